"""Finds the figures on a document's pages. It would rather miss one than give a wrong one."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from mtbflint.intake.datasheets import tables
from mtbflint.intake.datasheets.amounts import (
    BARE,
    LOOK_ALIKE,
    Amount,
    amounts,
    is_unit,
)
from mtbflint.intake.datasheets.asides import asides, remarks_on
from mtbflint.intake.datasheets.conditions import (
    COUNTED,
    PLACE,
    Terms,
    is_qualifier,
    other_words,
    terms_in,
)
from mtbflint.intake.datasheets.examples import is_not_the_products
from mtbflint.intake.datasheets.footnotes import Footnote, Footnotes
from mtbflint.intake.datasheets.forms import without_requirements
from mtbflint.intake.datasheets.missed import missed_rows
from mtbflint.intake.datasheets.page import Cell, Line, Page
from mtbflint.intake.datasheets.passages import (
    Sighting,
    in_sentences,
    is_prose,
    may_count_stoppages,
    paragraph,
)
from mtbflint.intake.datasheets.rows import joined, unit_of_label
from mtbflint.intake.datasheets.title import product_words
from mtbflint.intake.datasheets.unread import Unread, unread_in
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable
from mtbflint.values.lexicon import WORTH_READING
from mtbflint.values.scanner import (
    ANY_LABEL,
    STANDARD,
    TEMPERATURE,
    bounds_at_labels,
    labels_of,
    late_bounds,
    with_multipliers_spelt,
)

MOST_LABELS = 300
_MOST_REMARKS = 5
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
    unread: Unread


class Doubt(NamedTuple):
    """A passage that names a figure, and from which none was taken."""

    page: int | None
    passage: str


class Found(NamedTuple):
    figures: list[Figure]
    doubts: list[Doubt]


class _Sheet(NamedTuple):
    """One page, and what the document calls its product."""

    lines: Sequence[Line]
    footnotes: Footnotes
    number: int | None
    names: frozenset[str]
    remarks: Sequence[Footnote]  # on all of its figures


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
    is_in_heading = len(lines[at].cells) > 2 or lines[at].cells[0].left < cell.left
    is_in_heading |= bool(LOOK_ALIKE.search(joined(rest)))
    heads_a_column = column and is_in_heading and not any(amounts(kind, joined(rest)))
    return found if found[0] and not heads_a_column else (column, found[1])


def _with_labels_bound(seen: Sighting) -> Amount:
    """The amount, with the bound that its label gives it if it has no firm one of its own."""
    spans = (*bounds_at_labels(seen.kind, seen.words), *late_bounds(seen.words))
    bounds = {span.kind for span in spans} - {"about"}
    if not bounds or seen.amount.bound in ("min", "max"):
        return seen.amount
    return seen.amount._replace(bound="max" if "max" in bounds else "min")


def _terms(seen: Sighting, note: str) -> Terms:
    """The terms that a figure's own words give it, and then those of its footnote."""
    noted = terms_in(note)
    if TEMPERATURE in seen.terms:
        noted.pop(PLACE, None)
    given = noted | seen.terms
    terms = {key: text for key, text in given.items() if text}
    if noted.get(STANDARD, "").startswith(terms.get(STANDARD, "-")):
        terms[STANDARD] = noted[STANDARD]  # the row says Telcordia, and the note which issue
    if TEMPERATURE not in terms:
        terms.pop(PLACE, None)
    if terms.get("method") in (COUNTED, "field_data", "test"):
        terms.pop(STANDARD, None)  # it would make the figure a prediction, so it stays unread
    elif "method" not in given and (STANDARD in terms or _CALCULATED.search(seen.words + note)):
        terms["method"] = "prediction"
    return terms


def _figure(
    seen: Sighting, peers: Sequence[Sighting], sheet: _Sheet, at: int, near: Sequence[Footnote]
) -> Figure | None:
    notes = sheet.footnotes.of(seen.words, at)
    said = " ".join([seen.passage, *(note.text for note in notes)])
    for note in (note for note in near if note.text not in said):
        # Several figures may share a standard, but nothing says whose any other term is.
        is_own = len(peers) == 1 or terms_in(note.words).keys() == {STANDARD}
        notes.append(note._replace(is_sure=note.is_sure and is_own))
    passage = " | ".join([seen.passage, *(note.text for note in notes)])
    if (
        seen.amount.value is None
        or is_not_the_products(seen.passage, sheet.names)
        or re.search("(?i)dangerous|13849", passage)
        or may_count_stoppages(seen, passage)
    ):
        return None
    terms = _terms(seen, " | ".join(note.words for note in notes if note.is_sure))
    unread = unread_in(seen, " | ".join(note.words for note in notes), terms, peers, sheet.names)
    amount = _with_labels_bound(seen)
    return Figure(seen.kind, amount, terms, seen.model, sheet.number, passage, unread)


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
    says_less = figure.terms.items() <= other.terms.items()
    says_less &= figure.unread.items() <= other.unread.items()
    return same and figure.model in ("", other.model) and says_less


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


def _at_label(
    sheet: _Sheet, at: int, cell: Cell, kinds: Sequence[str]
) -> tuple[list[Figure], list[str]]:
    """A label's figures, and the passages from which none was taken."""
    lines, peers, unsure = sheet.lines, list[Sighting](), list[str]()
    for kind in kinds:
        sightings, rows = _sightings(kind, lines, at, cell)
        peers += sightings
        unsure += rows
    left = [other.text for other in lines[at].cells if other.left < cell.left]
    if left and is_qualifier(left[-1]) and len(left) == 1 and not other_words(left[0]):
        # "Power module | MTBF | 900,000 h", unless it is another column of the page.
        peers = [s._replace(words=f"{left[0]} | {s.words}") for s in peers]
    near = [*asides(lines, at, cell), *sheet.remarks] if peers else []
    read = [(seen, _figure(seen, peers, sheet, at, near)) for seen in peers]
    figures = [figure for _, figure in read if figure]
    unsure += (seen.passage for seen, figure in read if not figure)
    if not figures and not unsure and _is_worth_quoting(cell, kinds):
        unsure = [joined([c for c in lines[at].cells if c.left >= cell.left][:5])]
    if missed := missed_rows(lines, at, cell, kinds, [*unsure, *(seen.passage for seen in peers)]):
        unsure = [each for each in unsure if each != cell.text]
        unsure.append(" | ".join(dict.fromkeys([cell.text, *missed])))
    return figures, unsure


def find(pages: Iterable[Page], named: str = "") -> Found:
    """The figures and the doubts. `named` holds any names that the buyer gave the product."""
    figures: list[Figure] = []
    doubts: list[Doubt] = []
    labels, names = 0, None
    for page in pages:
        # Most can be counted before the page is laid out, which is the slow part.
        _within_limit(sum(word.text.startswith(("MTBF", "MTTF")) for word in page.words))
        lines = without_requirements(page.lines)
        names = names or product_words(named, lines)
        found = list(islice(_labels(lines), MOST_LABELS + 1))
        said = dict.fromkeys(text for at, cell, _ in found for text in remarks_on(lines, at, cell))
        remarks = [Footnote(text, text, is_sure=len(found) <= 2) for text in said]
        sheet = _Sheet(lines, Footnotes(lines), page.number, names, remarks[:_MOST_REMARKS])
        for at, cell, kinds in found:
            labels += 1
            _within_limit(max(labels, len(figures)))
            taken, unsure = _at_label(sheet, at, cell, kinds)
            figures += taken
            doubts += (Doubt(page.number, passage) for passage in unsure)
    if any(not _A_PARTS.search(figure.passage) for figure in figures):
        doubts += (Doubt(f.page, f.passage) for f in figures if _A_PARTS.search(f.passage))
        figures = [figure for figure in figures if not _A_PARTS.search(figure.passage)]
    used = " ".join(figure.passage for figure in figures)
    return Found(
        _without_repeats(figures), [d for d in dict.fromkeys(doubts) if d.passage not in used]
    )
