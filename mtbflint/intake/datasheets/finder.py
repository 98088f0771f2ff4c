"""Finds the figures on a document's pages. It would rather miss one than give a wrong one."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mtbflint.intake.datasheets import tables
from mtbflint.intake.datasheets.amounts import BARE, LOOK_ALIKE, Amount, amounts, is_unit
from mtbflint.intake.datasheets.conditions import MARK, PLACE, Terms, other_words, terms_in
from mtbflint.intake.datasheets.page import Cell, Line, Page, lines_of
from mtbflint.intake.datasheets.passages import (
    NOT_THE_PRODUCTS,
    Sighting,
    in_sentences,
    is_prose,
    may_count_stoppages,
    paragraph,
)
from mtbflint.intake.datasheets.rows import joined, unit_of_label
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable
from mtbflint.values.lexicon import WORTH_READING
from mtbflint.values.scanner import (
    ANY_LABEL,
    STANDARD,
    TEMPERATURE,
    bounds_at_labels,
    labels_of,
    scan,
    with_multipliers_spelt,
)

MOST_LABELS = 300
_HINT = re.compile(WORTH_READING, re.IGNORECASE)
# These may be the product. Beside a figure that has no such word, they are a part of it.
_A_PARTS = re.compile(
    r"(?i)\b(?:supply|supplies|psu|adapter|charger|inverter|rectifier|controller|module|card|disk"
    rf"|drive|display|panel|transceiver|optics|pump|compressor) (?:{ANY_LABEL})"
)
# A label before its bare number, as in "MTBF (hours): 500000". One digit may be a footnote's mark.
_HEAD = re.compile(r".+: ")
_LONE_HEAD = re.compile(r".+(?:: |[)\]] (?=..))")
_CALCULATED = re.compile(r"(?i)calcul[aé]|predict|projected|comput|berechn|prognos|prévision")


class Figure(NamedTuple):
    kind: str  # mtbf, afr or fit
    amount: Amount
    terms: Terms
    model: str  # empty where it is for every model
    page: int | None
    passage: str


class Doubt(NamedTuple):
    """A passage that names a figure, and from which none was taken."""

    page: int | None
    passage: str


class Found(NamedTuple):
    figures: list[Figure]
    doubts: list[Doubt]


def _footnote(lines: Sequence[Line], passage: str) -> str:
    """The one note on the page that a mark in the passage points to, if it is about the figure."""
    notes = []
    for mark in dict.fromkeys("".join(groups) for groups in MARK.findall(passage)):
        opening = re.compile(
            rf"(?i)(?:notes? ?:? ?)?[(\[]?{re.escape(mark)}(?:[)\].:]+ ?| |$)(?![0-9])"
        )
        for at, line in enumerate(lines):
            for cell, following in zip(line.cells, [*line.cells[1:], None], strict=True):
                if found := opening.match(cell.text):
                    body = cell if found.end() < len(cell.text) else following
                    notes += [paragraph(lines, at, body)] if body else []
    about = [
        n
        for n in notes
        if scan(n, "label")
        or STANDARD in terms_in(n)
        or (terms_in(n) and not re.search("[a-z]", other_words(n)))
    ]
    return about[0] if len(about) == 1 and not any(amounts("mtbf", about[0])) else ""


def _parted(cell: Cell, at: int) -> tuple[Cell, Cell]:
    """A cell cut in two before one of its characters."""
    edge = cell.left + (cell.right - cell.left) * at / len(cell.text)
    return Cell(cell.text[:at].strip(), cell.left, edge), Cell(cell.text[at:], edge, cell.right)


def _sightings(
    kind: str, lines: Sequence[Line], at: int, cell: Cell
) -> tuple[list[Sighting], list[str]]:
    """The amounts that belong to a label, and the rows that may or may not."""
    rest = [other for other in lines[at].cells if other.left > cell.left]
    if rest and is_unit(rest[0].text) and re.search(r"[0-9] ?$", cell.text):
        cell = Cell(f"{cell.text} {rest.pop(0).text}", cell.left, cell.right)
    head = (_HEAD if rest else _LONE_HEAD).match(cell.text)
    if head and BARE.fullmatch(cell.text[head.end() :]) and unit_of_label(kind, head[0]):
        cell, value = _parted(cell, head.end())
        rest.insert(0, value)
    if rest and BARE.fullmatch(rest[0].text) and with_multipliers_spelt(cell.text) != cell.text:
        return tables.beside(kind, lines, at, cell, rest)  # "(1,000,000 h)" is its unit
    text = paragraph(lines, at, cell)
    label = next(iter(labels_of(kind, cell.text)), None)
    first = next(amounts(kind, cell.text), None)
    spoken = list(in_sentences(kind, text))
    if label and first and text == cell.text and not is_prose(cell):
        lead = cell.text[: first.start]
        if (
            first.start >= label.end
            and not other_words(lead)
            and len(spoken) == len(list(amounts(kind, text))) == 1
        ):
            # "MTBF: 500,000 h" is a row of a table, however closely it was set.
            name, value = _parted(cell, first.start)
            found = tables.beside(kind, lines, at, name, [value, *rest])
            if found[0]:
                return found
    if spoken or first:
        return spoken, []
    if LOOK_ALIKE.search(cell.text):
        return [], []
    found = tables.beside(kind, lines, at, cell, rest)
    column = tables.below(kind, lines, at, cell)
    heads_a_column = column and len(lines[at].cells) > 2 and not any(amounts(kind, joined(rest)))
    return found if found[0] and not heads_a_column else (column, found[1])


def _with_labels_bound(seen: Sighting) -> Amount:
    """The amount, with the bound that its label gives it if it has no firm one of its own."""
    bounds = {span.kind for span in bounds_at_labels(seen.kind, seen.passage)} - {"about"}
    if not bounds or seen.amount.bound in ("min", "max"):
        return seen.amount
    return seen.amount._replace(bound="max" if "max" in bounds else "min")


def _figure(seen: Sighting, lines: Sequence[Line], page: Page) -> Figure | None:
    note = _footnote(lines, seen.passage)
    passage = f"{seen.passage} | {note}" if note else seen.passage
    if (
        seen.amount.value is None
        or NOT_THE_PRODUCTS.search(seen.passage)
        or re.search("(?i)dangerous|13849", passage)
        or may_count_stoppages(seen, passage)
    ):
        return None
    noted = terms_in(note)
    if TEMPERATURE in seen.terms:
        noted.pop(PLACE, None)
    terms = {key: text for key, text in (noted | seen.terms).items() if text}
    if noted.get(STANDARD, "").startswith(terms.get(STANDARD, "-")):
        terms[STANDARD] = noted[STANDARD]  # the row says Telcordia, and the note which issue
    if TEMPERATURE not in terms:
        terms.pop(PLACE, None)
    if STANDARD in terms or _CALCULATED.search(passage):
        terms["method"] = "prediction"
    return Figure(seen.kind, _with_labels_bound(seen), terms, seen.model, page.number, passage)


def _labels(lines: Sequence[Line]) -> Iterator[tuple[int, Cell, list[str]]]:
    for at, line in enumerate(lines):
        for cell in (cell for cell in line.cells if _HINT.search(cell.text.replace(" ", ""))):
            if kinds := [kind for kind in FIGURES if labels_of(kind, cell.text)]:
                yield at, cell, kinds


def _is_worth_quoting(cell: Cell, kinds: Sequence[str]) -> bool:
    """Sentences speak of failure rates in general far more often than they give one."""
    return kinds != ["fit"] or not is_prose(cell) or bool(re.search("[0-9]", cell.text))


def _repeats(figure: Figure, other: Figure) -> bool:
    same = (figure.kind, figure.amount.value) == (other.kind, other.amount.value)
    return (
        same and figure.model in ("", other.model) and figure.terms.items() <= other.terms.items()
    )


def _without_repeats(figures: Sequence[Figure]) -> list[Figure]:
    """The front page's bare repeat adds nothing, unless it is the one that gives the bound."""
    kept: list[Figure] = []
    for at, figure in enumerate(figures):
        fuller = (
            n < at or not _repeats(other, figure)
            for n, other in enumerate(figures)
            if n != at and _repeats(figure, other)
        )
        if not any(fuller):
            bounds = (other.amount.bound for other in figures if _repeats(other, figure))
            bound = figure.amount.bound or next((b for b in bounds if b in ("min", "max")), None)
            kept.append(figure._replace(amount=figure.amount._replace(bound=bound)))
    return kept


def _within_limit(mentions: int) -> None:
    if mentions > MOST_LABELS:
        raise Unreadable(
            f"The document is past the limit of {MOST_LABELS} mentions of a figure. "
            "Save the pages for your product as a file of their own."
        )


def find(pages: Iterable[Page]) -> Found:
    figures: list[Figure] = []
    doubts: list[Doubt] = []
    labels = 0
    for page in pages:
        # Most can be counted before the page is laid out, which is the slow part.
        _within_limit(sum(word.text.startswith(("MTBF", "MTTF")) for word in page.words))
        lines = lines_of(page)
        for at, cell, kinds in _labels(lines):
            labels += 1
            _within_limit(max(labels, len(figures)))
            before, unsure = len(figures), []
            for kind in kinds:
                sightings, rows = _sightings(kind, lines, at, cell)
                read = [(seen, _figure(seen, lines, page)) for seen in sightings]
                figures += (figure for _, figure in read if figure)
                unsure += [*rows, *(seen.passage for seen, figure in read if not figure)]
            if len(figures) == before and not unsure and _is_worth_quoting(cell, kinds):
                unsure = [joined([c for c in lines[at].cells if c.left >= cell.left][:5])]
            doubts += (Doubt(page.number, passage) for passage in unsure)
    if any(not _A_PARTS.search(figure.passage) for figure in figures):
        doubts += (Doubt(f.page, f.passage) for f in figures if _A_PARTS.search(f.passage))
        figures = [figure for figure in figures if not _A_PARTS.search(figure.passage)]
    used = " ".join(figure.passage for figure in figures)
    return Found(
        _without_repeats(figures), [d for d in dict.fromkeys(doubts) if d.passage not in used]
    )
