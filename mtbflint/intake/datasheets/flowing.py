"""Gives places to the words of documents that have none. The readers of HTML and of Word both
hand it paragraphs and tables.
"""

import re
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from mtbflint.intake.datasheets.page import Page, Word, as_raised, as_restyled
from mtbflint.reading import decoding

LARGEST_MIB = 5
DEEPEST = 200  # elements within elements

_LETTER, _LINE, _COLUMN = 0.5, 1.2, 5_000.0  # in heights of the text
_ROW_GAP = 0.8  # in lines: enough that no row is taken for the rest of the last
_FAR = 8  # in lines: no label reaches across this
_LONGEST_MARK = 8  # letters; a longer raised text is only set higher
_MOST_COLUMNS = 100  # that spanning cells may fill


class Run(NamedTuple):
    """A piece of a paragraph. Runs of one look are one text, however the file cuts it up."""

    text: str
    look: Hashable = None
    raised: bool = False


@dataclass
class Box:
    """A table's cell, and how many columns and rows it spans."""

    blocks: list["Block"]
    across: int = 1
    down: int = 1


class Table(NamedTuple):
    rows: list[list[Box]]


class Typed(NamedTuple):
    """Text whose columns are lined up with spaces."""

    text: str


# A text is a paragraph, whose tabs part columns. None keeps the blocks on either side apart.
Block = str | Table | Typed | None


def clean(text: str) -> str:
    text = decoding.INVISIBLE.sub("", text).replace("\xa0", " ")
    return re.sub("\r\r?\n?", "\n", text.removesuffix("\x1a"))


def in_symbol_font(text: str) -> str:
    """The Symbol font shows ³ as ≥, and so on. Such signs get the private codes that say so."""
    return re.sub("[\xa1-\xff]", lambda sign: chr(0xF000 + ord(sign[0])), text)


def text_of(runs: Iterable[Run]) -> str:
    """A paragraph's text, in which no number runs on into a mark or another number."""
    parts = [""]
    shown = (run for run in runs if run.text)
    for (raised, _), alike in groupby(shown, lambda run: (run.raised, run.raised or run.look)):
        text, before = "".join(run.text for run in alike), "".join(parts[-4:])
        if raised and 0 < len(text.strip()) <= _LONGEST_MARK:
            end = text[len(text.rstrip()) :]
            parts.append(as_raised(before, text) + end)
        elif before.endswith("]") and text[0].isalnum():
            parts.append(f" {text}")
        else:
            parts.append(as_restyled(before, text))
    return "".join(parts)


def _typed_words(text: str, top: float = 0) -> list[Word]:
    return [
        Word(cell[0], _LETTER * cell.start(), _LETTER * cell.end(), top + _LINE * row, 1)
        for row, line in enumerate(text.splitlines())
        for cell in re.finditer(r"\S+(?: \S+)*", re.sub(r"\t|\|", " \t", line).expandtabs())
    ]


def text_pages(text: str) -> list[Page]:
    """Lay out plain text. A form feed starts a page, and two spaces or a tab part two cells."""
    sheets = text.split("\f")
    return [
        Page(number if len(sheets) > 1 else None, _typed_words(sheet))
        for number, sheet in enumerate(sheets, 1)
    ]


def _unwrapped(blocks: Iterable[Block]) -> list[Block]:
    """A table of one cell is only a frame."""
    return [
        inner
        for block in blocks
        for inner in (
            _unwrapped(block.rows[0][0].blocks)
            if isinstance(block, Table) and [len(row) for row in block.rows] == [1]
            else [block]
        )
    ]


def _lines(blocks: Sequence[Block]) -> list[str] | None:
    """The lines of a cell, or None if it has columns of its own."""
    texts = [block for block in blocks if isinstance(block, str)]
    if len(texts) < len(blocks):
        return None
    text = "\n".join(texts).rstrip()
    if "\t" in text:
        text = re.sub(r"(?<=[0-9]) ?\t+ ?(?=[0-9])", "; ", text)
    return text.split("\n") if text else []


class _Layout:
    """Sets each paragraph and each row of a table well apart from the next."""

    def __init__(self) -> None:
        self.words: list[Word] = []
        self._top = 0.0

    def _put(self, text: str, column: int, line: int) -> None:
        if text := " ".join(text.split()):
            left = column * _COLUMN
            self.words.append(Word(text, left, left + _COLUMN / 2, self._top + line * _LINE, 1))

    def _feed(self, lines: int) -> None:
        self._top += (lines + _ROW_GAP) * _LINE if lines else 0

    def add(self, blocks: Iterable[Block], first: int = 0) -> None:
        """Set blocks one under another, from the column `first`."""
        for block in blocks:
            if block is None:
                self._feed(_FAR)
            elif isinstance(block, Table):
                self._table(block, first)
            elif isinstance(block, Typed):
                self.words += _typed_words(block.text, self._top)
                self._feed(block.text.count("\n") + 1)
            else:
                lines = [line for line in block.split("\n") if line.strip()]
                for number, line in enumerate(lines):
                    for column, text in enumerate(line.split("\t"), first):
                        self._put(text, column, number)
                self._feed(len(lines))

    def _table(self, table: Table, first: int) -> None:
        # A cell that spans rows speaks for each, and so does an amount that spans columns.
        above: dict[int, tuple[list[str], int]] = {}  # by column, its lines and its last row
        for number, row in enumerate(table.rows):
            above = {column: cell for column, cell in above.items() if cell[1] >= number}
            cells = {column: lines for column, (lines, _) in above.items()}
            nested, column = {}, first
            for box in row:
                while column in cells:
                    column += 1
                blocks = _unwrapped(box.blocks)
                if (lines := _lines(blocks)) is None:
                    nested[column], lines = blocks, []
                is_shared = box.across > 1 and column > first and re.search("[0-9]", "".join(lines))
                for own in range(column, max(column + 1, min(column + box.across, _MOST_COLUMNS))):
                    cells[own] = lines if own == column or is_shared else []
                    if box.down > 1 and own < _MOST_COLUMNS:
                        above[own] = cells[own][:_FAR], number + box.down - 1
            self._row({column: lines for column, lines in cells.items() if lines}, nested, first)

    def _row(self, cells: dict[int, list[str]], nested: dict[int, list[Block]], first: int) -> None:
        height = max(map(len, cells.values()), default=0)
        is_labelled = len(nested) == height == 1 and max(cells) < min(nested)
        if nested and not is_labelled:
            # The row only arranges the page, and nothing says that its cells belong together.
            for column in sorted(cells | nested):
                self.add([None, *(nested.get(column) or cells[column]), None], first)
            return
        for column, lines in cells.items():
            for number, line in enumerate(lines):
                self._put(line, column, number)
        top = self._top
        for column, blocks in nested.items():
            self.add(blocks, column)
        if self._top == top:
            self._feed(height)


def page_of(blocks: Iterable[Block]) -> Page:
    layout = _Layout()
    layout.add(blocks)
    return Page(None, layout.words)
