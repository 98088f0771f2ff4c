"""Which rows of a table belong to a label. A label may head its rows, or stand at their middle."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mtbflint.intake.datasheets.amounts import LOOK_ALIKE
from mtbflint.intake.datasheets.conditions import MARK, gives_terms, other_words
from mtbflint.intake.datasheets.page import Cell, Line
from mtbflint.intake.datasheets.rows import Row, models_in, read_row
from mtbflint.values.labels import ANY_LABEL

_MOST_LINES = 40


class Band(NamedTuple):
    """One line, from the label's column rightwards."""

    baseline: float
    label: Cell | None
    row: Row


class Block(NamedTuple):
    rows: list[Row]  # every row with an amount, from the top
    unsure: list[Row]  # those that may be a neighbour's


def _band(kind: str, line: Line, label: Cell, unit: str) -> Band | None:
    cells = [cell for cell in line.cells if cell.right > label.left]
    if not cells:
        return None
    row = read_row(kind, cells, unit)
    starts_here = cells[0].left < label.left + 1.5 * line.size or cells[0].overlaps(label)
    if not starts_here or (row.values and not other_words(" ".join(c.text for c in row.before))):
        return Band(line.baseline, None, row if row.cells else Row(cells[:1], [], []))
    return Band(line.baseline, cells[0], read_row(kind, cells[1:], unit))


def _only_terms(band: Band) -> bool:
    cells = [band.label, *band.row.cells] if band.label else band.row.cells
    text = " ".join(cell.text for cell in cells)
    is_new = re.search(ANY_LABEL, text, re.IGNORECASE)
    is_plain = not (band.label and other_words(text))
    return not band.row.values and not is_new and is_plain and gives_terms(text)


def _reach(kind: str, lines: Sequence[Line], label: Cell, unit: str) -> Iterator[Band]:
    """The lines that go on from the first, while they hold amounts of this kind or their labels."""
    last = lines[0]
    for line in lines[1 : _MOST_LINES + 1]:
        if abs(line.baseline - last.baseline) > 3.2 * lines[0].size:
            return
        if (band := _band(kind, line, label, unit)) is None:
            continue
        names_one = band.label and (
            LOOK_ALIKE.search(band.label.text) or re.search(ANY_LABEL, band.label.text, re.I)
        )
        is_near = abs(line.baseline - last.baseline) < 1.05 * line.size
        is_model = not band.label and band.row.cells and models_in(band.row.cells[0].text)
        if not (
            band.row.values
            or names_one
            or _only_terms(band)
            or is_model
            or (is_near and not band.label)
        ):
            return
        yield band
        last = line


def _goes_on(first: Band, second: Band, size: float) -> bool:
    """Whether the second line is the rest of the cell that holds the first's amount."""
    if second.label or not (first.row.values and _only_terms(second)):
        return False
    is_next = second.baseline - first.baseline < 1.9 * size
    return is_next and second.row.cells[0].overlaps(first.row.values[0])


def _append(row: Row, cells: Sequence[Cell]) -> None:
    end = max(cell.right for cell in row.cells)
    row.after.extend(cell._replace(left=end + cell.left) for cell in cells)


def _absorb(bands: list[Band], size: float) -> list[Band]:
    """A line without an amount is the rest of a cell that was wrapped."""
    kept = [band for band in bands if band.row.values or (band.label and not _only_terms(band))]
    for band in (band for band in bands if band not in kept and kept):
        host = min(kept, key=lambda other: abs(other.baseline - band.baseline))
        above = [other for other in kept if other.baseline < band.baseline]
        # A label at the middle of a cell of two lines stands between them.
        if len(above) > 1 and not host.row.values and _goes_on(above[-2], band, size):
            _append(above[-2].row, band.row.cells)
            continue
        if abs(host.baseline - band.baseline) >= 0.8 * size:
            # Terms on a line of their own could as well head the rows below.
            heads = any(other.baseline > band.baseline and not other.label for other in kept)
            is_next = above and band.baseline - above[-1].baseline < 1.9 * size
            is_note = MARK.match((band.label or band.row.cells[0]).text)
            if (
                not (is_next and _only_terms(band))
                or is_note
                or (heads and above[-1].row.values and not band.label)
            ):
                continue
            host = above[-1]
            if _goes_on(host, band, size):
                _append(host.row, band.row.cells)
                continue
        host.row.before.extend([band.label, *band.row.cells] if band.label else band.row.cells)
    return kept


def _if_heading(bands: Sequence[Band], size: float) -> list[int] | None:
    """The place of each line's label, if every label stands on its first row."""
    owners: list[int] = []
    for at, band in enumerate(bands):
        if not band.label and not owners:
            return None
        # A label squeezed in between two rows stands at their middle.
        gap = band.baseline - bands[at - 1].baseline
        if at and band.label and not band.row.values and gap < 1.1 * size:
            return None
        owners.append(at if band.label else owners[-1])
    return owners


def _if_centred(bands: Sequence[Band], size: float) -> list[int] | None:
    owners: list[int] = []
    while (top := len(owners)) < len(bands):
        at = next((n for n in range(top, len(bands)) if bands[n].label), None)
        if at is None:
            return None
        bottom = 2 * bands[at].baseline - bands[top].baseline
        end = at
        while (
            end + 1 < len(bands)
            and not bands[end + 1].label
            and bands[end + 1].baseline < bottom + 0.8 * size
        ):
            end += 1
        if bands[end].baseline < bottom - 0.8 * size:
            return None
        owners += [at] * (end + 1 - top)
    return owners


def block(kind: str, lines: Sequence[Line], at: int, label: Cell, own: Row, unit: str) -> Block:
    """`own` is the row on the label's line. It gains the cells that were wrapped from it."""
    size, first = lines[at].size, Band(lines[at].baseline, label, own)
    above = list(_reach(kind, lines[at::-1][: _MOST_LINES + 1], label, unit))[::-1]
    bands = _absorb(
        [*above, first, *_reach(kind, lines[at : at + _MOST_LINES + 1], label, unit)], size
    )
    if first not in bands:
        return Block([own] if own.values else [], [])
    here = bands.index(first)
    readings = [each for each in (_if_heading(bands, size), _if_centred(bands, size)) if each]
    rows, unsure = [], []
    for n, band in enumerate(bands):
        votes = [owners[n] == here for owners in readings]
        if band.row.values and (n == here or (votes and all(votes))):
            rows.append(band.row)
        elif band.row.values and not band.label and (any(votes) or not votes):
            unsure.append(band.row)
    return Block(rows, unsure)
