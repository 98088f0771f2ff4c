"""Figures in tables: beside their label, or in a column under it."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from mtbflint.intake.datasheets.amounts import (
    BARE,
    LOOK_ALIKE,
    amounts,
    is_scaled,
    is_unit,
    unit_in,
)
from mtbflint.intake.datasheets.blocks import block
from mtbflint.intake.datasheets.conditions import Terms, may_narrow, other_words, terms_in
from mtbflint.intake.datasheets.page import Cell, Line
from mtbflint.intake.datasheets.passages import Sighting, in_text, is_restated, own_opening
from mtbflint.intake.datasheets.rows import (
    Row,
    joined,
    models_in,
    read_row,
    unit_of_label,
    unit_of_row,
)
from mtbflint.model.readings import Bound
from mtbflint.values.lexicon import BOUNDS_AFTER, PARTS
from mtbflint.values.scanner import STANDARD, TEMPERATURE
from mtbflint.values.word_tables import matches

_RATING = re.compile(r"(?i)(?:[AD]C ?)?[0-9.]+ ?(?:[km]?[VW](?:[AD]C|A)?|[GT]B)")
_HEAD_OF_TERMS = (
    r"(?:test |operating |system )?(?:configuration|mode|conditions?|redundancy|method|basis"
    r"|standard|remarks?|comments?)|konfiguration|betriebsart|bedingung(?:en)?|bemerkung(?:en)?"
    r"|norm|norme|méthode|remarques?|components?|sub-?system|assembly|komponente|baugruppe"
    r"|composants?"
)
_HEAD_OF_REMARKS = f"{_HEAD_OF_TERMS}|notes?|hinweise?|scope|source|quelle"
_HEAD_OF_LIST = (
    r"(?:key |main )?(?:features|benefits|applications|highlights|approvals):?"
    r"|merkmale|vorteile|anwendungen|avantages|points forts"
)
_NO_LIMIT = r"nom\.?|nominal"


def _middle(cell: Cell) -> float:
    return (cell.left + cell.right) / 2


def _limit(lines: Sequence[Line], at: int, value: Cell) -> Bound | None:
    """What the nearest Min, Typ and Max heading makes of an amount under it."""
    for line in reversed(lines[max(0, at - 80) : at]):
        heads = [c for c in line.cells if c.text in BOUNDS_AFTER or matches(_NO_LIMIT, c.text)]
        if len(heads) > 1:
            under = [head.text for head in heads if head.overlaps(value)]
            if len(under) != 1 or under[0] not in BOUNDS_AFTER:
                return None
            side = BOUNDS_AFTER[under[0]].meaning
            return side if side in ("min", "max") else None
    return None


def _headings(
    lines: Sequence[Line], at: int, values: Sequence[Cell]
) -> tuple[list[str], list[str]]:
    """For amounts side by side: the terms just above them, or else the models atop the table.
    Then any of those heads that has no amount under it.
    """
    for distance, line in enumerate(reversed(lines[max(0, at - 120) : at])):
        heads = [min(line.cells, key=lambda c: abs(_middle(c) - _middle(v))) for v in values]
        texts = [head.text for head in heads]
        if len(set(texts)) < len(values) or not all(map(Cell.overlaps, heads, values)):
            continue
        left = " ".join(cell.text for cell in line.cells if cell.left < heads[0].left)
        is_named = re.match(r"(?i)model|type|part n|product|order|capacity", left)
        only_terms = all(terms_in(text) and not other_words(text) for text in texts)
        is_heading = only_terms and distance < 2 and not other_words(left)
        is_bare = not left and all(models_in(text) or _RATING.fullmatch(text) for text in texts)
        if is_heading or is_named or is_bare:
            return texts, [c.text for c in line.cells if c not in heads and models_in(c.text)]
    return [], []


def _in_row(kind: str, label: str, shared: Terms, row: Row) -> Iterator[Sighting]:
    text = joined(row.cells)
    models = [name for cell in row.before for name in models_in(cell.text)]
    found = list(amounts(kind, text))
    found[1:] = (
        amount
        for last, amount in pairwise(found)
        if not is_restated(amount, last, text[last.end : amount.start])
        and not LOOK_ALIKE.search(text[found[0].end : amount.end + 12])
    )
    sightings = list(in_text(kind, text, found))
    # A term that the row gives for any of its amounts may be the label's for only the first.
    shared = {key: v for key, v in shared.items() if not any(key in s.terms for s in sightings)}
    more = "".join(f" | {cell.text}" for cell in row.unplaced)
    for seen in sightings:
        terms = shared | seen.terms
        yield seen._replace(
            terms=terms,
            passage=f"{label} | {text}{more}",
            words=f"{label} | {seen.words}{more}",
            model=", ".join(models),
        )


def _is_a_list(kind: str, row: Row) -> bool:
    """Whether words stand between the amounts, so that they are not one to a column."""
    leads = [next(amounts(kind, value.text), None) for value in row.values]
    has_lead = [bool(amount and amount.start) for amount in leads]
    between = any(cell.left < row.values[-1].left for cell in row.after)
    return between or (any(has_lead[1:]) and not all(has_lead))


def _side_by_side(
    kind: str, lines: Sequence[Line], at: int, label: str, shared: Terms, row: Row
) -> Iterator[Sighting]:
    """A row with an amount in each of several columns, and nothing between them."""
    limits = [_limit(lines, at, value) for value in row.values]
    alike = len({value.text for value in row.values}) == 1
    own_terms = (
        all(terms_in(value.text) for value in row.values)
        and len({str(terms_in(v.text)) for v in row.values}) > 1
    )
    headings, bare = [""] * len(limits), list[str]()
    if not (alike or any(limits) or own_terms):
        headings, bare = _headings(lines, at, row.values)
    if bare or not headings:
        # Under heads that are not known, the amounts could be test hours or a warranty.
        note = f" (nothing stands under {', '.join(bare)})" if bare else ""
        for seen in islice(_in_row(kind, label, shared, row), 1):
            yield seen._replace(
                amount=seen.amount._replace(value=None), passage=seen.passage + note
            )
    for value, limit, heading in zip(row.values, limits, headings, strict=False):
        terms = terms_in(heading) if not other_words(heading) else {}
        head = f"{label} | {heading}" if terms else label
        for seen in _in_row(kind, head, shared | terms, row._replace(values=[value])):
            yield seen._replace(
                amount=seen.amount._replace(bound=seen.amount.bound or limit),
                model=seen.model if terms else heading or seen.model,
            )


def _is_next_column(lines: Sequence[Line], at: int, cells: Sequence[Cell]) -> bool:
    """Whether the cells that end a row are a list, or a table, that is only printed beside it."""
    said = joined(cells)
    if not cells or may_narrow(said) or terms_in(said) or re.search(PARTS.whole(), said, re.I):
        return False
    above = [c.text for line in lines[max(0, at - 40) : at] if (c := line.under(cells[0]))]
    if any(matches(_HEAD_OF_REMARKS, text) for text in above):
        return False
    near = [line for line in lines[max(0, at - 2) : at + 3] if line is not lines[at]]
    alike = [line for line in near if all(map(line.under, cells))]
    is_list = any(matches(_HEAD_OF_LIST, text) for text in above)
    # A column of remarks has no lines that its table lacks.
    has_own_lines = sum(line.cells[0].overlaps(cells[0]) for line in alike) > 1
    return is_list or has_own_lines or (len(cells) == 2 and len(alike) > 1)


def beside(
    kind: str, lines: Sequence[Line], at: int, label: Cell, rest: Sequence[Cell]
) -> tuple[list[Sighting], list[str]]:
    """The figures of the label's rows, and the rows that may or may not be its own."""
    unit = unit_of_label(kind, label.text)
    own = read_row(kind, rest, unit)
    if _is_next_column(lines, at, own.unplaced):
        own.unplaced.clear()
    found = block(kind, lines, at, label, own, unit_of_row(rest, unit))
    others = [cell for row in found.rows if row is not own for cell in row.cells]
    spanning = [cell for cell in own.before if not any(map(cell.overlaps, others))]
    heading = joined([label, *spanning])
    shared, sightings = terms_in(own_opening(heading)), []
    for row in found.rows:
        row = row._replace(before=[cell for cell in row.before if cell not in spanning])
        if _is_a_list(kind, row):
            read = _in_row(kind, heading, shared, row)
        else:
            read = _side_by_side(kind, lines, at, heading, shared, row)
        for seen in read:
            # "500 h" under "MTBF (x 1000)" is not 500 hours.
            scaled = is_scaled(unit) and unit.lower() not in seen.amount.text.lower()
            sightings.append(
                seen._replace(amount=seen.amount._replace(value=None)) if scaled else seen
            )
    return sightings, [f"{heading} | {joined(row.cells)}" for row in found.unsure]


def _spanned(sightings: list[Sighting]) -> list[Sighting]:
    """Where the temperatures start again for each standard, one cell names it for those rows."""
    degrees = [seen.terms.get(TEMPERATURE) for seen in sightings]
    period = len(set(degrees))
    groups = [sightings[start : start + period] for start in range(0, len(degrees), period or 1)]
    naming = [[seen for seen in group if STANDARD in seen.terms] for group in groups]
    if (
        len(groups) < 2
        or degrees != degrees[:period] * len(groups)
        or any(len(n) != 1 for n in naming)
    ):
        return sightings
    return [
        seen._replace(model=max(each.model for each in group))
        if seen is named
        else seen._replace(
            terms={STANDARD: named.terms[STANDARD]} | seen.terms,
            passage=f"{seen.passage} | {named.passage.split(' | ')[1]}",
            words=f"{seen.words} | {named.passage.split(' | ')[1]}",
        )
        for group, (named,) in zip(groups, naming, strict=True)
        for seen in group
    ]


def below(kind: str, lines: Sequence[Line], at: int, label: Cell) -> list[Sighting]:
    return _spanned(list(_column(kind, lines, at, label)))


def _heads_terms(head: Cell | None) -> bool:
    return head is not None and matches(_HEAD_OF_TERMS, head.text)


def _is_another_time(cell: Cell, head: Cell | None) -> bool:
    """Whether it gives a life, a warranty or the like, and so names no row."""
    return bool(head and LOOK_ALIKE.search(head.text)) and not models_in(cell.text)


def _column(kind: str, lines: Sequence[Line], at: int, label: Cell) -> Iterator[Sighting]:
    """The figures in a column that the label heads, or that its unit heads further right."""
    unit, column, heading = unit_of_label(kind, label.text), label, label.text
    right = [cell for cell in lines[at].cells if cell.left > label.left][:3]
    if head := next((cell for cell in right if is_unit(cell.text)), None):
        unit, column = unit_in(head.text), head
    start = label.left - lines[at].size if head else -1e9
    has_started, last = False, lines[at]
    for line in lines[at + 1 : at + 120]:
        if line.baseline - last.baseline > (6 if has_started else 4) * lines[at].size:
            return
        if (cell := line.under(column)) is None:
            continue
        last, values = line, read_row(kind, [cell], unit).values
        if not values and not has_started and (is_unit(cell.text) or not other_words(cell.text)):
            heading += f" {cell.text}"
            unit = unit_of_label(kind, heading)
            continue
        if not values and re.fullmatch(r"(?i)-+|n/a|tbd", cell.text):
            continue
        left = [c for c in line.cells if start < c.left < cell.left]
        if not values or LOOK_ALIKE.search(joined([*left[:1], cell])):
            return
        text = values[0].text
        is_plain = BARE.fullmatch(cell.text) or next(amounts(kind, text)).end >= len(text) - 1
        if not is_plain and has_started:
            return
        has_started = True
        left = [c for c in left if not _is_another_time(c, lines[at].under(c))]
        # Only the label's own small table gives terms: a product table's other columns are ratings.
        name = left[0].text if left else ""
        is_about_terms = head or (terms_in(name) and not other_words(name))
        terms = [c for c in left if is_about_terms and terms_in(c.text)]
        # But a column that is headed as a figure's terms speaks of it in any table.
        others = [c for c in line.cells if c not in (cell, *terms) and c.left > start]
        said = [c for c in others if _heads_terms(lines[at].under(c))]
        is_about_terms = is_about_terms or bool(left and left[0] in said)
        before = [*terms, *(c for c in left[:1] if models_in(c.text) and c not in said)]
        row = Row([*before, *said], values, [], [])
        for seen in _in_row(kind, heading, terms_in(heading), row):
            yield seen if is_about_terms or seen.model else seen._replace(model=name[:60])
