"""A filled-in workbook as rows of cells that know their place."""

from collections.abc import Container, Iterator, Mapping
from typing import NamedTuple

from mtbflint.intake.tabular.shown import BLANK, Shown, letters
from mtbflint.intake.tabular.spreadsheet import sheet_titles, shown_rows
from mtbflint.intake.workbook import conventions
from mtbflint.model.errors import BadValue, Unreadable
from mtbflint.model.messages import say
from mtbflint.model.schema import Field

MOST_ROWS = 5_000


class FormCell(NamedTuple):
    sheet: str
    row: int
    column: int
    text: str = ""
    state: str = ""  # "date", "error", or "formula" where one has no stored result
    shown: Shown = BLANK

    @property
    def place(self) -> str:
        return say(
            "Sheet {sheet}, cell {cell}", sheet=self.sheet, cell=f"{letters(self.column)}{self.row}"
        )

    def answer(self, field: Field) -> str:
        if self.state == "error":
            raise BadValue("{value} is a spreadsheet error. Type the answer in its place.")
        if self.state == "formula" and field.kind not in ("name", "text", "prose", "list"):
            raise BadValue(
                "{value} is a formula with no stored result. Type the value in its place."
            )
        if self.state == "date" and field.kind not in ("date", "prose"):
            raise BadValue(
                "{value} is a date: the spreadsheet changed what was typed. Type it again after "
                "an apostrophe."
            )
        return self.text


class FormRow(NamedTuple):
    sheet: str
    number: int
    cells: dict[int, FormCell]  # those that show anything, by column
    unseen: dict[int, FormCell]  # those that are struck out, or under a merged cell

    def at(self, column: int | None) -> FormCell:
        at = -1 if column is None else column
        return (
            self.cells.get(at)
            or self.unseen.get(at)
            or FormCell(self.sheet, self.number, column or 0)
        )

    @property
    def every(self) -> list[FormCell]:
        return [cell for _, cell in sorted((self.cells | self.unseen).items())]


Sheets = Mapping[str, list[FormRow]]


def read_sheets(path: str) -> Sheets:
    return {
        title: list(_rows(path, title)) for title in sheet_titles(path, conventions.LARGEST_MIB)
    }


def _rows(path: str, title: str) -> Iterator[FormRow]:
    for count, (number, row) in enumerate(shown_rows(path, conventions.LARGEST_MIB, title)):
        if count == MOST_ROWS:
            raise Unreadable(
                say(
                    "Sheet {title} is past the limit of {most:,} rows. Remove it.",
                    title=title,
                    most=MOST_ROWS,
                )
            )
        cells = [
            FormCell(title, number, column, shown.text, shown.kind if shown.text else "", shown)
            for column, shown in enumerate(row)
            if shown.stored or (shown.under and shown.under.column == column)
        ]
        yield _row(title, number, cells)


def _row(sheet: str, number: int, cells: list[FormCell]) -> FormRow:
    seen = {cell.column: cell for cell in cells if cell.text}
    return FormRow(sheet, number, seen, {cell.column: cell for cell in cells if not cell.text})


def as_stored(sheets: Sheets, places: Container[str] | None = None) -> Sheets:
    """With these cells, or all, read with no regard to fonts, merging or bounds in formats."""

    def plain(cell: FormCell) -> FormCell:
        if places is not None and cell.place not in places:
            return cell
        stored, kind = cell.shown.stored, cell.shown.kind
        causes = cell.shown.causes if stored == cell.text else ()
        return cell._replace(text=stored, state=kind, shown=Shown(stored, stored, kind, causes))

    return {
        name: [_row(name, row.number, list(map(plain, row.every))) for row in rows]
        for name, rows in sheets.items()
    }
