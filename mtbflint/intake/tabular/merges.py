"""Merged ranges, and the cells that they cover."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from typing import IO, NamedTuple

from mtbflint.intake.tabular.shown import BLANK, Cause, Merged, Shown
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say

MOST_RANGES = 1_000_000

_CHUNK = 1 << 20
_LONGEST_TAG = 400  # so much of a chunk is searched again with the next
_RANGE = re.compile(
    rb"""<(?:\w{1,40}:)?mergeCell\s [^<>]{0,200}? ref\s?=\s?["']
    \$?([A-Z]{1,3}) \$?([0-9]{1,7}) :     # the first cell's column and row
    \$?([A-Z]{1,3}) \$?([0-9]{1,7}) ["']  # the last cell's""",
    re.VERBOSE,
)
_TOO_MANY = "A sheet has over {most:,} merged cells. Unmerge them."


class _Range(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@lru_cache(maxsize=1024)
def column_of(letters: str) -> int:
    """The number of a column, which is 0 for A."""
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(each) - 64) * 26**at for at, each in enumerate(letters.upper()[::-1])) - 1


def _ranges(source: IO[bytes]) -> Iterator[_Range]:
    """A sheet's merged ranges. They follow the rows, and a search is quicker than two parses."""
    rest = b""
    while chunk := source.read(_CHUNK):
        text, end = rest + chunk, 0
        if b"mergeCell" in text:
            for found in _RANGE.finditer(text):
                left, top, right, bottom = (part.decode() for part in found.groups())
                yield _Range(int(top), column_of(left), int(bottom), column_of(right))
                end = found.end()
        rest = text[max(end, len(text) - _LONGEST_TAG) :]


class Merges:
    """Marks the cells that merged ranges cover, as a sheet's rows are read downwards."""

    def __init__(self, source: IO[bytes], width: int) -> None:
        self._width = width
        self._waiting = sorted(islice(_ranges(source), MOST_RANGES + 1), reverse=True)
        if len(self._waiting) > MOST_RANGES:
            raise Unreadable(say(_TOO_MANY, most=MOST_RANGES))
        self._open: dict[int, tuple[int, Shown]] = {}  # by column: the last row, a covered cell

    def _open_ranges(self, number: int, row: list[Shown]) -> None:
        while self._waiting and self._waiting[-1].top <= number:
            top, left, bottom, right = self._waiting.pop()
            # Ranges never overlap in a sound file.
            if left in self._open and self._open[left][0] >= top:
                continue
            if top == number and left < len(row) and row[left].stored:
                covered = bottom, Shown(under=Merged(top, left, row[left]))
                self._open |= dict.fromkeys(range(left, min(right + 1, self._width)), covered)

    def cover(self, number: int, row: list[Shown]) -> None:
        """Mark, in place, the cells of a row that lie under a merged cell."""
        self._open_ranges(number, row)
        if not self._open or not any(cell.stored for cell in row):
            return
        for column, (bottom, cell) in list(self._open.items()):
            if bottom < number:
                del self._open[column]
            elif cell.under and cell.under[:2] != (number, column):
                row += [BLANK] * (column + 1 - len(row))
                # Some programs keep what a cell held before it was merged.
                stored = row[column].stored
                lost = () if stored == cell.under.shown.stored else (Cause.COVERED,)
                row[column] = Shown("", stored, "", lost, "", cell.under) if stored else cell
