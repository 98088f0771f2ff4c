"""Merged ranges, and the cells that they cover."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import IO, NamedTuple

from mtbflint.intake.tabular.shown import BLANK, Cause, Merged, Shown
from mtbflint.model.errors import Unreadable

MOST_RANGES = 1_000_000

_CHUNK = 1 << 20
_RANGE = re.compile(
    rb"<(?:\w{1,40}:)?mergeCell\s[^<>]{0,200}?ref\s?=\s?[\"']"
    rb"\$?([A-Z]{1,3})\$?([0-9]{1,7}):\$?([A-Z]{1,3})\$?([0-9]{1,7})[\"']"
)


class _Range(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@lru_cache(maxsize=1024)
def column_of(letters: str) -> int:
    """0 for A."""
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(each) - 64) * 26**at for at, each in enumerate(letters.upper()[::-1])) - 1


def _ranges(source: IO[bytes]) -> Iterator[_Range]:
    """They are listed after the rows. To search the bytes is far quicker than to parse twice."""
    rest = b""
    while chunk := source.read(_CHUNK):
        text, end = rest + chunk, 0
        for found in _RANGE.finditer(text) if b"mergeCell" in text else ():
            left, top, right, bottom = (part.decode() for part in found.groups())
            yield _Range(int(top), column_of(left), int(bottom), column_of(right))
            end = found.end()
        rest = text[max(end, len(text) - 400) :]


class Merges:
    """Follows a sheet's rows downwards."""

    def __init__(self, source: IO[bytes], width: int) -> None:
        self._width = width
        self._waiting: list[_Range] = []
        for each in _ranges(source):
            self._waiting.append(each)
            if len(self._waiting) > MOST_RANGES:
                raise Unreadable(f"A sheet has over {MOST_RANGES:,} merged cells. Unmerge them.")
        self._waiting.sort(reverse=True)
        self._open: dict[int, tuple[int, Shown]] = {}  # by column: the last row, a covered cell

    def cover(self, number: int, row: list[Shown]) -> None:
        while self._waiting and self._waiting[-1].top <= number:
            top, left, bottom, right = self._waiting.pop()
            # Ranges never overlap in a sound file.
            if left in self._open and self._open[left][0] >= top:
                continue
            if top == number and left < len(row) and row[left].stored:
                covered = bottom, Shown(under=Merged(top, left, row[left]))
                self._open |= dict.fromkeys(range(left, min(right + 1, self._width)), covered)
        if not self._open or not any(cell.stored for cell in row):
            return
        for column, (bottom, cell) in list(self._open.items()):
            if bottom < number:
                del self._open[column]
            elif cell.under and cell.under[:2] != (number, column):
                row += [BLANK] * (column + 1 - len(row))
                # Some programs keep what a cell held before it was merged.
                stored = row[column].stored
                lost = (Cause.COVERED,) * (stored != cell.under.shown.stored)
                row[column] = Shown("", stored, "", lost, "", cell.under) if stored else cell
