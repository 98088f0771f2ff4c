"""One bid's answers as a claim."""

from collections.abc import Iterable

from mtbflint.intake.bids.answers import Answer
from mtbflint.intake.bids.cells import Cell
from mtbflint.intake.bids.headers import Header, field_of
from mtbflint.intake.drafts import BadDraft, Draft, DraftFigure, NewClaim, Quote, text_of
from mtbflint.model.claim import FIGURES, NO_PRODUCT
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import joined, say
from mtbflint.model.schema import fold
from mtbflint.model.spelling import words_of
from mtbflint.values.kinds import read_value
from mtbflint.values.scanner import STANDARD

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
    terms = [_terms(figure, texts) for figure in figures]
    # With a figure, the shared answers are among its terms.
    own = {"product": NO_PRODUCT, **({} if figures else texts), "source": source, **kept}
    try:
        text = text_of(Draft(_HEADING, own, list(map(_drafted, figures, terms))))
    except BadDraft as error:
        cells = {answer.header.key: answer.cell for answer in (*shared.values(), *figures[:1])}
        raise _in_table(error, cells) from None
    name = " ".join(texts[key] for key in ("vendor", "product") if key in texts)
    return NewClaim(name, text, list(map(_understood, figures, terms)) or [say("no MTBF")])


def _in_table(error: BadDraft, cells: dict[str, Cell]) -> Unreadable:
    if cell := cells.get(error.key):
        return Unreadable(say("In {cell}, {fault}", cell=cell.place, fault=error.message), cell.row)
    cell = cells["vendor"]
    message = say("In the bid named in {cell}, {fault}", cell=cell.place, fault=error.message)
    return Unreadable(message, cell.row)


def _shared(answers: list[Answer], figures: list[Answer]) -> dict[str, Answer]:
    """By key, the answers that hold for every figure. They must not contradict one another."""
    shared: dict[str, Answer] = {}
    for answer in answers:
        key = answer.header.key
        if (first := shared.setdefault(key, answer)).text != answer.text:
            raise answer.cell.fault(
                "{value} gives what {other} gives. Keep one of them.",
                other=first.cell.place,
            )
        in_headers = [dict(figure.header.terms).get(key) for figure in figures]
        if figures and not any(
            said is None or _same(key, said, answer.text) for said in in_headers
        ):
            raise answer.cell.fault(
                "{value} disagrees with the header {header}. Mend one of them, or leave "
                "this one out with --column {name}=",
                on_page="{value} disagrees with the header {header}. Mend one of them.",
                header=quote(figures[0].header.text),
                name=key.rpartition(".")[2],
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


def _drafted(figure: Answer, terms: dict[str, str]) -> DraftFigure:
    line = Quote(figure.cell.place, f"{figure.header.text}: {figure.cell.text}")
    return DraftFigure({figure.header.key: figure.text}, terms, [line], figure.implies)


def _understood(figure: Answer, terms: dict[str, str]) -> str:
    said = [text for key, text in terms.items() if field_of(key).job == "judged"]
    what = joined([f"{figure.header.key.upper()} {figure.text}", *said])
    return say("{figure} ({place})", figure=what, place=figure.cell.place)
