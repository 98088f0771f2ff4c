"""A sheet as cells that know their place, and what the spreadsheet did to them."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from mtbflint.intake.tabular.shown import Cause, Shown, letters
from mtbflint.intake.tabular.spreadsheet import MOST_COLUMNS, shown_rows
from mtbflint.intake.tabular.text_rows import Grid
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import Template, say
from mtbflint.model.printing import printable
from mtbflint.reading.decoding import INVISIBLE

MOST_ROWS = 1_000
LARGEST_MIB = 20

DATE = Template(
    "{value} is a date or a time: the spreadsheet changed what was typed. "
    "Retype it after an apostrophe."
)
_ERROR = Template("{value} is a spreadsheet error. Type the value in its place.")
_FORMULA = Template(
    "{value} is a formula with no stored result. Open the workbook in Excel and save it, or type "
    "the value in its place."
)
_SCALED = Template(
    "{value} is not what the cell shows: its format divides it. "
    "Give the cell a plain number format."
)
_SAVED_ERROR = re.compile(r"#(?:N/?[AV]|[A-ZÜ/0]+[!?]|#+)|Err:[0-9]+")


class Cell(NamedTuple):
    row: int
    column: int
    text: str = ""
    flaw: Template | None = None  # why the text is not what was meant
    under: tuple[int, int] | None = None  # the row and column of a cell merged over this one
    currency: str = ""  # as its number format shows it

    @property
    def letters(self) -> str:
        return letters(self.column)

    @property
    def place(self) -> str:
        return say("cell {address}", address=f"{self.letters}{self.row}")

    @property
    def placed(self) -> str:
        """The cell's text, followed by its place."""
        return say("{text} ({cell})", text=quote(self.text), cell=self.place)

    @property
    def shown(self) -> str:
        """The cell's place and text, with which an error about it starts."""
        address = f"{self.letters}{self.row}"
        return say("Cell {address}: {text}", address=address, text=quote(self.text))

    def fault(self, template: str, /, **arguments: Any) -> Unreadable:
        """An error about this cell, which the template calls `{value}`."""
        return Unreadable(say(template, value=self.shown, **arguments), self.row)


Line = list[Cell]  # a row or a column


def read_rows(grid: Grid, part: str) -> list[Line]:
    """Rows of one length, and one more than the limit if there are more."""
    if grid.form == "xlsx":
        rows = list(islice(_sheet_rows(grid.path, part), MOST_ROWS + 1))
    else:
        rows = [
            [_cell(number, at, text) for at, text in enumerate(row[:MOST_COLUMNS])]
            for number, row in grid.first_rows(part, MOST_ROWS + 1)
        ]
    width = max((cell.column + 1 for row in rows for cell in row if cell.text), default=0)
    return [row[:width] + [Cell(row[0].row, at) for at in range(len(row), width)] for row in rows]


def _cell(row: int, column: int, text: str, flaw: Template | None = None) -> Cell:
    text = printable(" ".join(INVISIBLE.sub("", text).split()))
    return Cell(row, column, text, flaw or (_ERROR if _SAVED_ERROR.fullmatch(text) else None))


def _sheet_rows(path: str, title: str) -> Iterator[Line]:
    for number, row in shown_rows(path, LARGEST_MIB, title):
        yield [
            _cell(number, at, cell.text, _flaw(cell))._replace(
                under=cell.under and cell.under[:2], currency=cell.currency
            )
            for at, cell in enumerate(row)
        ]


def _flaw(cell: Shown) -> Template | None:
    if Cause.SCALED in cell.causes:
        return _SCALED  # the header may give the same scale, as in MTBF (k hours)
    flaws = {"date": DATE, "time": DATE, "error": _ERROR, "formula": _FORMULA}
    return flaws.get(cell.kind) if cell.text else None
