"""One bid's answers as a claim."""

from collections.abc import Iterable
from typing import Any

from mtbflint.intake.bids.answers import Answer
from mtbflint.intake.bids.cells import Cell
from mtbflint.intake.bids.headers import STANDARD, Header, field_of
from mtbflint.intake.imported import NewClaim
from mtbflint.intake.writing import NO_PRODUCT, claim_lines, comment
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.names import words_of
from mtbflint.model.schema import fold
from mtbflint.reading.claims import read_claims
from mtbflint.values.kinds import read_value

_HEADING = "Read from a table of bids. Check it against the table, and then remove the draft line."
_LONGEST_KEPT = 2_000


def own_keys(others: Iterable[tuple[Header, Cell]]) -> dict[str, str]:
    """The cells that answer no key, under x- keys."""
    kept: dict[str, str] = {}
    taken: set[str] = set()
    for header, cell in others:
        name = "-".join(words_of(header.text[:60])).replace(".", "-")
        key = f"x-{name or 'cell'}"
        while key == "x-cell" or fold(key) in taken:
            key += f"-{cell.letters.lower()}{cell.row}"
        taken.add(fold(key))
        kept[key] = cell.text[:_LONGEST_KEPT] + ("..." if cell.text[_LONGEST_KEPT:] else "")
    return kept


def new_claim(answers: list[Answer], kept: dict[str, str], source: str) -> NewClaim:
    figures = [answer for answer in answers if answer.header.key in FIGURES]
    shared = _shared([answer for answer in answers if answer not in figures], figures)
    texts = {key: answer.text for key, answer in shared.items()}
    keys: dict[str, Any] = {"product": NO_PRODUCT, **texts, "draft": "yes", "source": source}
    cells = {key: answer.cell for key, answer in shared.items()}
    understood = ["no MTBF"]
    if figures:
        terms = [_terms(figure, texts) for figure in figures]
        keys = {key: text for key, text in keys.items() if key not in texts or key in terms[0]}
        keys |= {**terms[0], figures[0].header.key: figures[0].text}
        cells[figures[0].header.key] = figures[0].cell
        inherited = {**dict.fromkeys(figures[0].implies), **terms[0]}
        if others := list(zip(figures, terms, strict=True))[1:]:
            keys["alternatives"] = [_alternative(*other, inherited) for other in others]
        understood = [_understood(*pair) for pair in zip(figures, terms, strict=True)]
    lines = claim_lines(keys | kept, _HEADING)
    name = " ".join(texts[key] for key in ("vendor", "product") if key in texts)
    return NewClaim(name, _checked(_annotated(lines, figures), cells), understood)


def _shared(answers: list[Answer], figures: list[Answer]) -> dict[str, Answer]:
    shared: dict[str, Answer] = {}
    for answer in answers:
        key = answer.header.key
        if (first := shared.setdefault(key, answer)).text != answer.text:
            raise answer.cell.fault(f"gives what {first.cell.place} gives. Keep one of them.")
        in_headers = [dict(figure.header.terms).get(key) for figure in figures]
        if figures and not any(
            said is None or _same(key, said, answer.text) for said in in_headers
        ):
            raise answer.cell.fault(
                f"disagrees with the header {quote(figures[0].header.text)}. Mend one of them, or "
                f"leave this one out with --column {key.rpartition('.')[2]}="
            )
    return shared


def _same(key: str, one: str, other: str) -> bool:
    values = [read_value(field_of(key), text).value for text in (one, other)]
    first, second = (getattr(value, "family", value) for value in values)
    return bool(first == second)


def _terms(figure: Answer, shared: dict[str, str]) -> dict[str, str]:
    """The figure's own header comes before a column that all figures share."""
    terms = dict(shared)
    for key, text in figure.header.terms:
        if key not in shared or not _same(key, text, shared[key]):
            terms[key] = text
    if ("method", "field_data") in figure.header.terms:
        terms.pop(STANDARD, None)
    return terms


def _alternative(
    figure: Answer, terms: dict[str, str], inherited: dict[str, str | None]
) -> dict[str, str]:
    lacking = {key: "unknown" for key in inherited if key not in (*terms, *figure.implies)}
    own = {key: text for key, text in terms.items() if inherited.get(key) != text}
    return {figure.header.key: figure.text, **lacking, **own}


def _understood(figure: Answer, terms: dict[str, str]) -> str:
    said = [text for key, text in terms.items() if field_of(key).job == "judged"]
    what = ", ".join([f"{figure.header.key.upper()} {figure.text}", *said])
    return f"{what} ({figure.cell.place})"


def _annotated(lines: list[tuple[str, str]], figures: list[Answer]) -> list[tuple[str, str]]:
    """Each figure after a comment that quotes its cell."""
    by_key = {
        f"alternatives.{number - 1}.{figure.header.key}" if number else figure.header.key: figure
        for number, figure in enumerate(figures)
    }
    annotated = []
    for key, line in lines:
        if figure := by_key.get(key):
            said = f"From {figure.cell.place}, {figure.header.text}: {figure.cell.text}"
            annotated += [("", each) for each in comment(said, "  " if "." in key else "")]
        annotated.append((key, line))
    return annotated


def _checked(lines: list[tuple[str, str]], cells: dict[str, Cell]) -> str:
    text = "".join(f"{line}\n" for _, line in lines)
    for error in read_claims(text.encode(), "bid.yaml").errors:
        key = lines[min(error.line or 1, len(lines)) - 1][0]
        cell = cells.get(key)
        where = cell.place if cell else f"the bid named in {cells['vendor'].place}"
        raise Unreadable(f"In {where}, {error.message}", (cell or cells["vendor"]).row)
    return text
