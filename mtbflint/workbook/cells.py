"""A filled-in workbook as rows of cells that know their place."""

from collections.abc import Iterator
from datetime import date
from itertools import islice
from typing import Any, NamedTuple

from openpyxl.utils import get_column_letter

from mtbflint.errors import Unreadable
from mtbflint.schema import Field
from mtbflint.spreadsheet import cell_text, open_workbook, rows_of
from mtbflint.workbook import layout

MOST_ROWS = 5_000


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int
    text: str = ""
    state: str = ""  # "date", "error", or "formula" where one has no stored result

    @property
    def place(self) -> str:
        return f"Sheet {self.sheet}, cell {get_column_letter(self.column + 1)}{self.row}"

    def answer(self, field: Field) -> str:
        if self.state == "error":
            raise Unreadable("is a spreadsheet error. Type the answer in its place.")
        if self.state == "formula" and field.kind not in ("name", "text", "prose", "list"):
            raise Unreadable("is a formula with no stored result. Type the value in its place.")
        if self.state == "date" and field.kind not in ("date", "prose"):
            raise Unreadable(
                "is a date: the spreadsheet changed what was typed. Type it again after "
                "an apostrophe."
            )
        return self.text


class Row(NamedTuple):
    sheet: str
    number: int
    cells: dict[int, Cell]  # those that hold anything, by column

    def at(self, column: int | None) -> Cell:
        return self.cells.get(-1 if column is None else column) or Cell(
            self.sheet, self.number, column or 0
        )


def read_sheets(path: str) -> dict[str, list[Row]]:
    """Formulas are read beside their stored results, or one with none would look blank."""
    with (
        open_workbook(path, layout.LARGEST_MIB, formulas=True) as typed,
        open_workbook(path, layout.LARGEST_MIB) as stored,
    ):
        return {
            sheet.title: list(_rows(sheet, results))
            for sheet, results in zip(typed.worksheets, stored.worksheets, strict=True)
        }


def _rows(sheet: Any, results: Any) -> Iterator[Row]:
    rows = list(islice(rows_of(sheet), MOST_ROWS + 1))
    if len(rows) > MOST_ROWS:
        raise Unreadable(f"Sheet {sheet.title} is past the limit of {MOST_ROWS:,} rows. Remove it.")
    stored = dict(islice(rows_of(results), MOST_ROWS))
    for number, row in rows:
        cells = {}
        for column, cell in enumerate(row):
            state = ""
            if cell.data_type == "f":
                result = stored.get(number, [])[column : column + 1]
                if not result or result[0].value is None:
                    text = cell.value if isinstance(cell.value, str) else "="
                    cells[column] = Cell(sheet.title, number, column, text, "formula")
                    continue
                cell = result[0]
            if cell.data_type == "e" or isinstance(cell.value, date):
                state = "error" if cell.data_type == "e" else "date"
            if text := cell_text(cell):
                cells[column] = Cell(sheet.title, number, column, text, state)
        if cells:
            yield Row(sheet.title, number, cells)
