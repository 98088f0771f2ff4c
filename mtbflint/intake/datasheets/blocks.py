"""Which rows of a table belong to a label. A label may head its rows, or stand at their middle."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from mtbflint.intake.datasheets.amounts import LOOK_ALIKE, may_hold_amount
from mtbflint.intake.datasheets.conditions import (
    MARK,
    gives_terms,
    is_qualifier,
    other_words,
    terms_in,
)
from mtbflint.intake.datasheets.page import Cell, Line
from mtbflint.intake.datasheets.passages import is_prose
from mtbflint.intake.datasheets.rows import Row, models_in, read_row
from mtbflint.values.scanner import ANY_LABEL, scan

_MOST_LINES = 40
# Distances, in heights of the text. This one is across the page:
_INDENT = 1.5  # a cell that starts within this of the label is in its column
# And these are between baselines:
_LEVEL = 0.8  # nearer lines are side by side
_WRAPPED = 1.05  # a nearer line is the rest of a cell, whatever it says
_SQUEEZED = 1.1  # a nearer label has no row to itself
_NEXT_LINE = 1.9  # no line fits between nearer ones
_TABLE_ENDS = 3.2
_SET_OFF = 1.3  # times the gap between the lines of a cell


class _Strip(NamedTuple):
    """One line, from the label's column rightwards."""

    baseline: float
    label: Cell | None
    row: Row

    @property
    def cells(self) -> list[Cell]:
        return [self.label, *self.row.cells] if self.label else self.row.cells


class Block(NamedTuple):
    rows: list[Row]  # every row with an amount, from the top
    unsure: list[Row]  # those that may be a neighbour's


def _name_to_the_left(line: Line, label: Cell, row: Row) -> Cell | None:
    """The name of a row of its own, where the label stands among the table's values."""
    left = [cell for cell in line.cells if cell.right <= label.left]
    if not (left and row.values and other_words(left[-1].text)):
        return None
    # A value or a sentence there is another column of the page, if the amount has its own terms.
    is_a_name = not re.search("[0-9]", left[-1].text) and not is_prose(left[-1])
    has_terms = any(terms_in(cell.text) for cell in row.cells)
    return left[-1] if is_a_name or LOOK_ALIKE.search(left[-1].text) or not has_terms else None


def _strip(kind: str, line: Line, label: Cell, unit: str) -> _Strip | None:
    cells = [cell for cell in line.cells if cell.right > label.left]
    if not cells:
        return None
    row = read_row(kind, cells, unit)
    starts_here = cells[0].left < label.left + _INDENT * line.size or cells[0].overlaps(label)
    if starts_here and (name := _name_to_the_left(line, label, row)):
        return _Strip(line.baseline, name, row)
    if not starts_here or (row.values and not other_words(" ".join(c.text for c in row.before))):
        return _Strip(line.baseline, None, row if row.cells else Row(cells[:1], [], [], []))
    return _Strip(line.baseline, cells[0], read_row(kind, cells[1:], unit))


def _only_terms(strip: _Strip) -> bool:
    text = " ".join(cell.text for cell in strip.cells)
    is_new = re.search(ANY_LABEL, text, re.IGNORECASE)
    is_plain = not (strip.label and other_words(text))
    # Under a label, "Redundancy N+1" is the next row, and "Test" the next heading.
    if strip.label and text[0].isalnum() and not text[0].islower():
        is_plain &= not is_qualifier(text) and terms_in(text).keys() != {"method"}
    return not strip.row.values and not is_new and is_plain and gives_terms(text)


def _may_belong(strip: _Strip, is_wrapped: bool) -> bool:
    """Whether a line holds an amount or its terms, or else a label or a model for one."""
    if strip.row.values or _only_terms(strip):
        return True
    text = strip.cells[0].text
    if strip.label:
        return bool(LOOK_ALIKE.search(text) or re.search(ANY_LABEL, text, re.IGNORECASE))
    return is_wrapped or bool(models_in(text))


def _reach(kind: str, lines: Sequence[Line], label: Cell, unit: str) -> Iterator[_Strip]:
    """The lines that go on from the first, while they hold amounts of this kind or their labels."""
    last = lines[0]
    for line in lines[1 : _MOST_LINES + 1]:
        gap = abs(line.baseline - last.baseline)
        if gap > _TABLE_ENDS * lines[0].size:
            return
        if strip := _strip(kind, line, label, unit):
            if not _may_belong(strip, gap < _WRAPPED * line.size):
                return
            yield strip
            last = line


def _goes_on(first: _Strip, second: _Strip, size: float) -> bool:
    """Whether the second line is the rest of the cell that holds the first's amount."""
    if second.label or not (first.row.values and _only_terms(second)):
        return False
    is_next = second.baseline - first.baseline < _NEXT_LINE * size
    return is_next and second.row.cells[0].overlaps(first.row.values[0])


def _append(row: Row, cells: Sequence[Cell]) -> None:
    """Put cells at the end of a row, as if they had been printed there."""
    end = max(cell.right for cell in row.cells)
    row.after.extend(cell._replace(left=end + cell.left) for cell in cells)


def _qualifies(above: _Strip, strip: _Strip, below: Sequence[_Strip], size: float) -> bool:
    """Whether a line gives the terms of the row above: it is no footnote, and heads no others."""
    is_next = strip.baseline - above.baseline < _NEXT_LINE * size
    may_head = above.row.values and not strip.label and any(not row.label for row in below)
    return is_next and _only_terms(strip) and not may_head and not MARK.match(strip.cells[0].text)


def _absorb(strip: _Strip, rows: Sequence[_Strip], size: float) -> None:
    """Add a wrapped line to the row that it is the rest of. The first rule that fits decides."""
    nearest = min(rows, key=lambda row: abs(row.baseline - strip.baseline))
    above = [row for row in rows if row.baseline < strip.baseline]
    # 1. It ends an amount's cell of two lines, and their label stands between them.
    if len(above) > 1 and not nearest.row.values and _goes_on(above[-2], strip, size):
        _append(above[-2].row, strip.cells)
    # 2. It is level with a row.
    elif abs(nearest.baseline - strip.baseline) < _LEVEL * size:
        nearest.row.before.extend(strip.cells)
    # 3. It gives the terms of the row above, under the amount or elsewhere.
    elif above and _qualifies(above[-1], strip, rows[len(above) :], size):
        if _goes_on(above[-1], strip, size):
            _append(above[-1].row, strip.cells)
        else:
            above[-1].row.before.extend(strip.cells)


def _unwrapped(strips: Sequence[_Strip], size: float) -> list[_Strip]:
    """The lines that have an amount or a label, each with what was wrapped from it."""
    rows = [
        strip for strip in strips if strip.row.values or (strip.label and not _only_terms(strip))
    ]
    for strip in strips:
        if rows and strip not in rows:
            _absorb(strip, rows, size)
    return rows


def _if_heading(strips: Sequence[_Strip], size: float) -> list[int] | None:
    """The place of each line's label, if every label stands on its first row."""
    owners: list[int] = []
    for at, strip in enumerate(strips):
        if not strip.label and not owners:
            return None
        # A label squeezed in between two rows stands at their middle.
        gap = strip.baseline - strips[at - 1].baseline
        if at and strip.label and not strip.row.values and gap < _SQUEEZED * size:
            return None
        owners.append(at if strip.label else owners[-1])
    return owners


def _if_centred(strips: Sequence[_Strip], size: float) -> list[int] | None:
    """The place of each line's label, if every label stands at the middle of its rows."""
    owners: list[int] = []
    while (top := len(owners)) < len(strips):
        at = next((n for n in range(top, len(strips)) if strips[n].label), None)
        if at is None:
            return None
        bottom = 2 * strips[at].baseline - strips[top].baseline
        end = at
        while (
            end + 1 < len(strips)
            and not strips[end + 1].label
            and strips[end + 1].baseline < bottom + _LEVEL * size
        ):
            end += 1
        if strips[end].baseline < bottom - _LEVEL * size:
            return None
        owners += [at] * (end + 1 - top)
    return owners


def _rest_of_cells(
    lines: Sequence[Line], label: Cell, strip: _Strip, next_row: Sequence[_Strip]
) -> Iterator[Cell]:
    """What is wrapped from a row's cells onto the next line, and was not taken for its terms."""
    at = bisect_left(lines, strip.baseline, key=lambda line: line.baseline)
    span = Cell("", label.left, max(cell.right for cell in strip.cells))
    below = [line for line in lines[at + 1 : at + 6] if line.under(span)]
    if not below or (gap := below[0].baseline - strip.baseline) > _NEXT_LINE * lines[at].size:
        return
    cells = [cell for cell in below[0].cells if cell.overlaps(span)]
    text = " ".join(cell.text for cell in cells)
    is_a_row = any(row.baseline == below[0].baseline for row in next_row)
    if is_a_row or MARK.match(text) or scan(text, "label") or may_hold_amount("mtbf", text):
        return
    is_open = re.match(r"\(|[a-zà-ÿ]+\b", cells[0].text) and not re.search(r": \S", text)
    is_indented = not cells[0].overlaps(label) and cells[0].left > label.left
    # Lines of one cell are nearer to each other than to the next row.
    is_apart = len(below) < 2 or below[1].baseline - below[0].baseline > gap - _LEVEL / 8
    is_set_off = len(lines[at].cells) > 1 and len(cells) == 1 and _is_set_off(lines, at, below)
    if (is_open and (len(cells) == 1 or is_indented)) or (is_indented and is_apart) or is_set_off:
        taken = {cell.text for cell in strip.row.cells}
        yield from (cell for cell in cells if cell.text not in taken)


def _is_set_off(lines: Sequence[Line], at: int, below: Sequence[Line]) -> bool:
    """Whether a line and the next are plainly nearer to each other than the rows around them."""
    gaps = [after.baseline - before.baseline for before, after in pairwise(below[:2])]
    gaps += [lines[at].baseline - lines[at - 1].baseline] if at else []
    return all(gap > _SET_OFF * (below[0].baseline - lines[at].baseline) for gap in gaps)


def block(kind: str, lines: Sequence[Line], at: int, label: Cell, own: Row, unit: str) -> Block:
    """The rows of a label. `own`, the row on its line, gains the cells wrapped from it."""
    size, first = lines[at].size, _Strip(lines[at].baseline, label, own)
    above = list(_reach(kind, lines[at::-1][: _MOST_LINES + 1], label, unit))[::-1]
    below = _reach(kind, lines[at : at + _MOST_LINES + 1], label, unit)
    strips = _unwrapped([*above, first, *below], size)
    if first not in strips:
        return Block([own] if own.values else [], [])
    here = strips.index(first)
    readings = [each for each in (_if_heading(strips, size), _if_centred(strips, size)) if each]
    rows, unsure = [], []
    for n, strip in enumerate(strips):
        votes = [owners[n] == here for owners in readings]
        if strip.row.values and (n == here or (votes and all(votes))):
            rows.append(strip.row)
            strip.row.unplaced.extend(_rest_of_cells(lines, label, strip, strips[n + 1 : n + 2]))
        elif strip.row.values and not strip.label and (any(votes) or not votes):
            unsure.append(strip.row)
    return Block(rows, unsure)
