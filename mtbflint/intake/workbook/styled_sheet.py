"""A worksheet that is written row by row, in the workbook's few styles."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from mtbflint.intake.workbook import conventions, legend
from mtbflint.model.errors import UsageError
from mtbflint.model.languages import ENGLISH, Language
from mtbflint.model.messages import joined, say, translated

_LONGEST_CELL = 32_767
_LINE = Side(style="thin", color="C5CBD3")
_BOX = Border(left=_LINE, right=_LINE, top=_LINE, bottom=_LINE)
_STYLES: dict[str, tuple[Font, str | None]] = {
    "title": (Font(name="Arial", size=15, bold=True), None),
    "text": (Font(name="Arial", size=10), None),
    "asked": (Font(name="Arial", size=10, bold=True), None),
    "part": (Font(name="Arial", size=10), None),
    "hint": (Font(name="Arial", size=9, color="535E6E"), None),
    "reference": (Font(name="Arial", size=8, color="6B7685"), None),
    "head": (Font(name="Arial", size=10, bold=True, color="FFFFFF"), "1C4F8F"),
    "method": (Font(name="Arial", size=12, bold=True, color="FFFFFF"), "1A1A1A"),
    "section": (Font(name="Arial", size=10, bold=True), "DFE7F2"),
    "answer": (Font(name="Arial", size=10), "FFF9DB"),
    "remark": (Font(name="Arial", size=10), None),
}


def guidance(text: str) -> tuple[str, str]:
    """The cell that tells how to answer."""
    return joined((conventions.GUIDANCE, text), " "), "hint"


class Book(Workbook):
    """A workbook whose sheets are all in one language."""

    def __init__(self, language: Language) -> None:
        super().__init__()
        self.language = language


class Sheet:
    def __init__(self, sheet: Any, title: str, widths: Sequence[int]) -> None:
        self._sheet = sheet
        self._widths = widths
        self._lists: dict[str, DataValidation] = {}
        self.row = 0
        self._language: Language = sheet.parent.language
        sheet.title = self._worded(title)
        sheet.sheet_view.showGridLines = False
        sheet.page_setup.orientation = "landscape"
        sheet.page_setup.fitToHeight = 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width

    def _worded(self, text: str) -> str:
        return str(translated(text, self._language))

    def add(self, *cells: tuple[str, str], choices: Sequence[Sequence[str]] = ()) -> None:
        """A row of (text, style). `choices` gives each column's drop-down list."""
        self.row += 1
        cells = tuple((self._worded(text), style) for text, style in cells)
        for column, (text, style) in enumerate(cells, 1):
            self._put(column, text, style)
        for column, options in enumerate(choices, 1):
            if options:
                offered = ",".join(map(self._worded, options))
                self._drop_down(offered).add(f"{get_column_letter(column)}{self.row}")
        self._fit(max(_lines(c[0], w) for c, w in zip(cells, self._widths, strict=False)))

    def banner(self, text: str, style: str, columns: int) -> None:
        self.row += 1
        text = self._worded(text)
        self._put(1, text, style)
        self._sheet.merge_cells(f"A{self.row}:{get_column_letter(columns)}{self.row}")
        self._fit(2 if style in ("title", "method") else _lines(text, sum(self._widths[:columns])))

    def section(self, text: str, style: str = "section") -> None:
        """A banner across a table, with the reference by which import tells it from a remark."""
        self.banner(text, style, len(self._widths) - 1)
        self._put(len(self._widths), conventions.SECTION, "reference")

    def mark(self, row: int, text: str) -> None:
        """A note for import, beside one of the banners at the top."""
        self._sheet.cell(row, len(self._widths), text).font = _STYLES["reference"][0]

    def add_legend(self) -> None:
        """Another note for import, in a narrow column of its own."""
        if self._language is not ENGLISH:
            cell = self._sheet.cell(1, len(self._widths) + 1, legend.written(self._language))
            cell.font, cell.alignment = _STYLES["reference"][0], Alignment(wrap_text=True)
            self._sheet.column_dimensions[cell.column_letter].width = 1

    def gap(self) -> None:
        self.row += 1

    def head(self, titles: Mapping[str, str]) -> None:
        """The columns' keys, and under them their titles."""
        self.add(*((key, "reference") for key in titles))
        self.add(*((title, "head") for title in titles.values()))
        self._sheet.freeze_panes = f"A{self.row + 1}"
        self._sheet.print_title_rows = f"{self.row}:{self.row}"

    def _fit(self, lines: int) -> None:
        self._sheet.row_dimensions[self.row].height = 6 + 13 * min(lines, 20)

    def _put(self, column: int, text: str, style: str) -> None:
        if len(text) > _LONGEST_CELL:
            raise UsageError(
                say("An answer is past a cell's limit of {most:,} characters.", most=_LONGEST_CELL)
            )
        cell = self._sheet.cell(self.row, column, text or None)
        if text:
            # openpyxl would store text that starts with = as a formula.
            cell.data_type = "s"
            cell.quotePrefix = text[0] in "=+-@"
        cell.font, colour = _STYLES[style]
        indent = 2 if style == "part" else 0
        cell.alignment = Alignment("left", "center", wrap_text=True, indent=indent)
        if colour:
            cell.fill = PatternFill("solid", fgColor=colour)
        if style in ("answer", "remark"):
            # As text, so that the spreadsheet keeps what is typed.
            cell.number_format, cell.border = "@", _BOX

    def _drop_down(self, options: str) -> DataValidation:
        if options not in self._lists:
            self._lists[options] = DataValidation(
                type="list", formula1=f'"{options}"', allow_blank=True
            )
            self._sheet.add_data_validation(self._lists[options])
        return self._lists[options]


def _lines(text: str, width: int) -> int:
    return sum(max(1, math.ceil(1.1 * len(line) / width)) for line in text.split("\n"))
