"""The amounts near a label that were not taken, so that none is passed over in silence."""

from collections.abc import Iterator, Sequence

from mtbflint.intake.datasheets.amounts import LOOK_ALIKE, may_hold_amount
from mtbflint.intake.datasheets.conditions import MARK, other_words
from mtbflint.intake.datasheets.page import Cell, Line
from mtbflint.intake.datasheets.rows import joined
from mtbflint.model.spelling import letters_of
from mtbflint.values.scanner import scan

_MOST_LINES = 20


def _amounts_under(lines: Sequence[Line], at: int, cell: Cell, kind: str) -> Iterator[list[Cell]]:
    """The rows with an amount that start at a label, as far as the next subject."""
    for n, line in enumerate(lines[at : at + _MOST_LINES]):
        cells = [other for other in line.cells if other.right > cell.left]
        ends = [end for end, other in enumerate(cells, 1) if may_hold_amount(kind, other.text)]
        text = joined(cells[: max(ends, default=None)])
        is_named = bool(cells) and cells[0].overlaps(cell) and bool(other_words(cells[0].text))
        is_next_subject = scan(text, "label") or (is_named and not (ends and ends[0] == 1))
        name = joined([other for other in line.cells if n and other not in cells][-1:])
        if LOOK_ALIKE.search(f"{name} {text}") or (n and is_next_subject):
            return
        if ends:
            yield cells[: ends[-1]]


def missed_rows(
    lines: Sequence[Line], at: int, cell: Cell, kinds: Sequence[str], quoted: Sequence[str]
) -> list[str]:
    """The label's rows whose last amount is in none of the passages, however those were cut."""
    said = " ".join(map(letters_of, dict.fromkeys(quoted)))
    rows = (row for kind in kinds for row in _amounts_under(lines, at, cell, kind))
    # A passage has a bare number's unit before its mark.
    return [joined(row) for row in rows if letters_of(MARK.sub("", row[-1].text)) not in said]
