"""Writes the workbook: the schema's questions, the checklist, and room for other figures."""

import io
import math
from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from mtbflint import checklist, words
from mtbflint.intake.workbook import conventions
from mtbflint.intake.writing import answers_of
from mtbflint.model.claim import FIGURES, Claim, is_placeholder
from mtbflint.model.errors import UsageError
from mtbflint.model.messages import say
from mtbflint.model.schema import Field, claim_field, fields

_LONGEST_CELL = 32_767
_SPARE_ROWS = 12
_USUAL_COLUMNS = (
    *FIGURES,
    *("method", "prediction.standard", "conditions.temperature"),
    *("conditions.environment", "conditions.load", "confidence"),
    *("scope.redundancy", "scope.bypass", "scope.part"),
)
_ON_THE_CHECKLIST = ("failures.counts", "failures.repeats", "failures.definition")
_QUESTION_COLUMNS = {
    conventions.LABEL: "Question",
    conventions.ANSWER: "Your answer",
    conventions.HINT: "How to answer",
    conventions.REMARKS: "Remarks",
    conventions.REFERENCE: "Reference",
}
_CHECKLIST_COLUMNS = {
    conventions.LABEL: "Kind of failure",
    conventions.HINT: "Meaning",
    conventions.COUNTED: "Counted in your figure?",
    conventions.COUNTS: "First-time failures",
    conventions.REPEATS: "Repeat failures",
    conventions.REMARKS: "Remarks",
    conventions.REFERENCE: "Reference",
}
_ONLY_FOR = {
    "prediction": "Answer this part only for a PREDICTION from a handbook.",
    "test": "Answer this part only for a laboratory TEST.",
    "field_data": "Answer this part only for FIELD DATA, from this product or a similar one.",
}

_LINE = Side(style="thin", color="C5CBD3")
_BOX = Border(left=_LINE, right=_LINE, top=_LINE, bottom=_LINE)
_STYLES: dict[str, tuple[Font, str | None]] = {
    "title": (Font(name="Arial", size=15, bold=True), None),
    "text": (Font(name="Arial", size=10), None),
    "hint": (Font(name="Arial", size=9, color="535E6E"), None),
    "reference": (Font(name="Arial", size=8, color="6B7685"), None),
    "head": (Font(name="Arial", size=10, bold=True, color="FFFFFF"), "1C4F8F"),
    "method": (Font(name="Arial", size=12, bold=True, color="FFFFFF"), "1A1A1A"),
    "section": (Font(name="Arial", size=10, bold=True), "DFE7F2"),
    "answer": (Font(name="Arial", size=10), "FFF9DB"),
}


class _Sheet:
    def __init__(self, sheet: Any, title: str, widths: Sequence[int]) -> None:
        self._sheet = sheet
        self._widths = widths
        self._lists: dict[str, DataValidation] = {}
        self.row = 0
        sheet.title = title
        sheet.sheet_view.showGridLines = False
        sheet.page_setup.orientation = "landscape"
        sheet.page_setup.fitToHeight = 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width

    def add(self, *cells: tuple[str, str], choices: Sequence[Sequence[str]] = ()) -> None:
        """A row of (text, style). `choices` gives each column's drop-down list."""
        self.row += 1
        for column, (text, style) in enumerate(cells, 1):
            self._put(column, text, style)
        for column, options in enumerate(choices, 1):
            if options:
                self._drop_down(",".join(options)).add(f"{get_column_letter(column)}{self.row}")
        self._fit(max(_lines(c[0], w) for c, w in zip(cells, self._widths, strict=False)))

    def banner(self, text: str, style: str, columns: int) -> None:
        self.row += 1
        self._put(1, text, style)
        self._sheet.merge_cells(f"A{self.row}:{get_column_letter(columns)}{self.row}")
        self._fit(2 if style in ("title", "method") else _lines(text, sum(self._widths[:columns])))

    def section(self, text: str, style: str = "section") -> None:
        """A banner across a table, with the reference by which import tells it from a remark."""
        self.banner(text, style, len(self._widths) - 1)
        self._put(len(self._widths), conventions.SECTION, "reference")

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
        cell.alignment = Alignment(wrap_text=True, vertical="center")
        if colour:
            cell.fill = PatternFill("solid", fgColor=colour)
        if style == "answer":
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
    return sum(max(1, math.ceil(len(line) / width)) for line in text.split("\n"))


def _options(field: Field) -> list[str]:
    if field.kind == "yes_no":
        return ["yes", "no"]
    return [str(choice).replace("_", " ") for choice in field.choices]


def _hint(field: Field) -> str:
    if options := _options(field):
        return f"{conventions.PICK} the list: {words.listing(options, last='or')}."
    example = conventions.to_cell(
        field, field.examples[0] if field.kind != "shape_range" else ["0.9", "1.2"]
    )
    return f"{words.sentence(field.hint)}. {conventions.EXAMPLE} {example}"


def _cells_of(claim: Claim | None) -> dict[str, str]:
    """The vendor's answers, each as the text of a cell."""
    if claim is None:
        return {}
    answers = answers_of(claim)
    for key in ("vendor", "product"):
        if is_placeholder(answers[key]):
            del answers[key]
    if repeats := claim.failures.repeats:
        # In a file a cell left out is 0; in the workbook a blank is undisclosed.
        for cell in checklist.CELLS:
            answers.setdefault(
                f"failures.repeats.{cell}", "0" if cell in repeats else conventions.UNKNOWN
            )
    cells = {}
    for key, answer in answers.items():
        if (field := claim_field(key)) and conventions.is_vendors(key):
            cells[key] = conventions.to_cell(field, claim.answers[key] if field.choices else answer)
    return cells


def write_form(claim: Claim | None) -> bytes:
    book = Workbook()
    book.properties.creator = "mtbflint"
    known = _cells_of(claim)
    _questions(book.active, known, claim.method if claim else None)
    _checklist(book.create_sheet(), known, claim.failures.definition if claim else None)
    _other_figures(book.create_sheet(), known, claim.alternatives if claim else ())
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _questions(worksheet: Any, known: dict[str, str], method: str | None) -> None:
    sheet = _Sheet(worksheet, conventions.QUESTIONS, (62, 34, 42, 26, 30))
    sheet.banner("Questions about your reliability figure", "title", 4)
    where = (
        "You can stop at the first black heading below: the rest is for other kinds of figure."
        if method
        else "The general questions come first. After them, answer only those under the black "
        "heading that fits your figure."
    )
    sheet.banner(
        "Please fill in the yellow cells, with units. Leave a cell blank if you do not know: a "
        f"blank is never taken for zero or no. {where} For field data, also fill in the sheet "
        f"{conventions.CHECKLIST}. If the product has more than one figure, add them on the sheet "
        f"{conventions.FIGURES}. Please leave the small grey references as they are.",
        "text",
        4,
    )
    worksheet.cell(1, 5, f"{conventions.MARK} {conventions.VERSION}").font = _STYLES["reference"][0]
    sheet.head(_QUESTION_COLUMNS)
    sheet.section("The product and its figure. Give any of MTBF, AFR and FIT.")
    later: dict[str, list[Field]] = {}
    for field in fields().children.values():
        if not field.methods or method in field.methods:
            _ask(sheet, field, known)
        else:
            later.setdefault(field.methods[0], []).append(field)
    start = words.sentence(fields().children["method"].title)
    for name, sections in later.items():
        sheet.gap()
        sheet.section(f"{start}. {_ONLY_FOR[name]}", "method")
        for section in sections:
            _ask(sheet, section, known, headed=len(sections) > 1)


def _ask(sheet: _Sheet, top: Field, known: dict[str, str], *, headed: bool = True) -> None:
    """The rows for one key or section of a claim."""
    is_section = top.kind == "section"
    if is_section and headed:
        about = "" if top.name in ("prediction", "test", "other") else f" {top.description}"
        sheet.section(f"{top.title}.{about}")
    for field in top.descendants() if is_section else [top]:
        if field.question and not field.key.startswith(_ON_THE_CHECKLIST):
            sheet.add(
                (field.question, "text"),
                (known.get(field.key, ""), "answer"),
                (_hint(field), "hint"),
                ("", "answer"),
                (field.key, "reference"),
                choices=[(), _options(field)],
            )


def _checklist(worksheet: Any, known: dict[str, str], definition: frozenset[str] | None) -> None:
    sheet = _Sheet(worksheet, conventions.CHECKLIST, (24, 58, 15, 13, 13, 26, 28))
    sheet.banner("What counts as a failure?", "title", 6)
    sheet.banner(
        "Answer yes or no in all 19 rows. Then give the number of failures diagnosed in "
        "the period, "
        "whether or not your figure counts them: 0 for none, blank if you do not know. A repeat is "
        "the same fault on the same unit again. The checklist follows Torell and Avelar, "
        "Performing "
        "Effective MTBF Comparisons for Data Center Infrastructure (APC White Paper 112).",
        "text",
        6,
    )
    sheet.head(_CHECKLIST_COLUMNS)
    for name, section in checklist.TYPES.items():
        sheet.section(f"{words.sentence(section.title)}. {section.description}")
        for cell in checklist.of_type(name):
            cause = checklist.CAUSES[cell]
            counted = "" if definition is None else "yes" if cell in definition else "no"
            counts = (known.get(f"failures.{table}.{cell}", "") for table in ("counts", "repeats"))
            sheet.add(
                (words.sentence(cause.title), "text"),
                (cause.description, "hint"),
                *((text, "answer") for text in (counted, *counts, "")),
                (cell, "reference"),
                choices=[(), (), ("yes", "no")],
            )


def _differences(known: dict[str, str], figure: Claim) -> dict[str, str]:
    own = _cells_of(figure)
    silenced = {k: conventions.UNKNOWN for k in known if k not in {*figure.answers, *FIGURES}}
    # The usual conditions are written out, so that editing the first sheet cannot change them.
    changed = {k: text for k, text in own.items() if k in _USUAL_COLUMNS or known.get(k) != text}
    return {key: text for key, text in silenced.items() if key not in own} | changed


def _other_figures(worksheet: Any, known: dict[str, str], figures: Sequence[Claim]) -> None:
    rows = [_differences(known, figure) for figure in figures]
    keys = dict.fromkeys([*_USUAL_COLUMNS, *(key for row in rows for key in row)])
    columns = [field for key in keys if (field := claim_field(key))]
    sheet = _Sheet(worksheet, conventions.FIGURES, [19] * len(columns))
    sheet.banner("Other figures for the same product", "title", 8)
    sheet.banner(
        "One row for each further figure, such as one at another temperature or to "
        "another standard. "
        "Give the figure, and whatever differs from your answers on the first sheet. A blank "
        "condition is taken to be the same as there; write unknown if it is not known.",
        "text",
        8,
    )
    sheet.head({field.key: words.sentence(field.label) for field in columns})
    for row in [*rows, *[{}] * _SPARE_ROWS]:
        cells = ((row.get(field.key, ""), "answer") for field in columns)
        sheet.add(*cells, choices=[_options(field) for field in columns])
