"""The answers on a returned workbook's sheets, each with its cell."""

import os
import re
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import Any

from mtbflint import checklist
from mtbflint.intake.tabular import partial
from mtbflint.intake.tabular.notices import Notices
from mtbflint.intake.tabular.shown import Cause
from mtbflint.intake.tabular.typed import with_whole_hours
from mtbflint.intake.workbook import conventions
from mtbflint.intake.workbook.filled_cells import FormCell, FormRow, Sheets
from mtbflint.intake.workbook.layout import (
    ASKED,
    FIGURE_KEYS,
    as_sent,
    check_version,
    is_banner,
    is_guidance,
    is_short,
    marks,
    table_in,
    titles_figures,
)
from mtbflint.intake.workbook.legend import Legend
from mtbflint.intake.writing import causes_answer, definition_answer
from mtbflint.model.errors import BadValue, InputError, Unreadable, quote
from mtbflint.model.messages import say, sentences
from mtbflint.model.schema import Field, claim_field, fields
from mtbflint.values.kinds import is_silent, read_value

_YES_NO = fields().children["draft"]
_DEFINITION = "failures.definition"
# Field data inherit none of what a prediction or a test assumed.
_ASSUMED = (
    *("conditions.", "prediction.", "test.", "confidence", "calculation."),
    *("scope.bypass", "scope.redundancy", "scope.part", "scope.includes", "scope.excludes"),
)
_NOT_THE_FORM = say(
    "This is not the workbook that mtbflint form writes. Have that one filled in.",
    on_page="This is not a vendor's workbook from this page. Have that one filled in.",
)
_HALF_OF_IT = say(
    "The sheet {name} is missing, and with it the earlier answers. Ask for the whole workbook.",
    name=conventions.MORE,
)


class Answers:
    """What the sheets say by key, with the vendor's remarks and the faults found so far."""

    def __init__(self, path: str, sheets: Sheets) -> None:
        self._path = path
        self.answers: dict[str, Any] = {}
        self.cells: dict[str, FormCell] = {}
        self.errors: list[InputError] = []
        self.unread: dict[str, str] = {}  # by key, the words that those errors are about
        self.faulty: set[str] = set()  # the places of the errors
        self.remarks: list[str] = []
        self.warnings: list[str] = []
        self._merged: dict[str, Cause] = {}
        self._asked_figures: dict[str, dict[str, FormCell]] = {}  # by name, and then by key
        self._filled_in: set[str] = set()  # the places of their cells that were not asked for
        self._legend = Legend(marks(sheets))
        self._read(sheets)

    def _read(self, sheets: Sheets) -> None:
        check_version(sheets)
        found = []
        for name, rows in sheets.items():
            if table := table_in(rows, conventions.ANSWER):
                found.append(conventions.QUESTIONS)
                self._questions(*table)
            elif table := table_in(rows, conventions.COUNTED):
                found.append(conventions.CHECKLIST)
                self._checklist(*table)
            elif self._other_figures(rows):
                found.append(conventions.FIGURES)
            elif rows:
                self.warnings.append(
                    say(
                        "Sheet {name} has none of the form's headings, and was not read.", name=name
                    )
                )
                continue
            self.warnings += self._notices(name, rows)
        if conventions.QUESTIONS not in found:
            raise Unreadable(_NOT_THE_FORM)
        if is_short(sheets) and found.count(conventions.QUESTIONS) == 1:
            raise Unreadable(_HALF_OF_IT)
        for name, cells in self._asked_figures.items():
            self._asked_figure(name, cells, as_sent(sheets).get("method"))
        for name in (
            name for name in (conventions.CHECKLIST, conventions.FIGURES) if name not in found
        ):
            self.warnings.append(
                say("The sheet {name} is missing, so the claim has nothing from it.", name=name)
            )

    def _notices(self, sheet: str, rows: Sequence[FormRow]) -> list[str]:
        notices = Notices(sheet)
        for cell in (cell for row in rows for cell in row.every):
            merged = [self._merged[cell.place]] if cell.place in self._merged else []
            notices.add([*cell.shown.causes, *merged], cell.row, cell.column)
        return notices.sentences()

    def _spread(self, cell: FormCell) -> FormCell:
        """The cell with the value of one that is merged over it from above."""
        over = cell.shown.under
        if not over or over.column != cell.column or not over.shown.text:
            return cell
        self._merged[cell.place] = Cause.SPREAD
        return cell._replace(text=over.shown.text, state=over.shown.kind)

    def fail(self, cell: FormCell | None, message: str, key: str, words: str = "") -> None:
        """Record an error in a key's answer. `words` are to be kept, if not just the cell's."""
        if key:
            partial.keep_unread(self.unread, key, words or (cell.text if cell else ""))
        if cell:
            self.faulty.add(cell.place)
            if Cause.STRUCK in cell.shown.causes:
                message = sentences(message, say("What is struck out there is not read."))
            message = say("{place}: {fault}", place=cell.place, fault=message)
        self.errors.append(InputError(self._path, None, None, message))

    def _text(self, cell: FormCell, field: Field, key: str) -> str:
        try:
            return self._legend.in_english(field, cell.answer(field))
        except BadValue as error:
            self.fail(cell, error.about(quote(cell.text)), key)
            return ""

    def _answer(self, cell: FormCell, field: Field, key: str) -> Any:
        """A cell as a claim file would have it: choices and dates in their tidy spelling."""
        text = self._text(cell, field, key)
        text = with_whole_hours(text) if field.kind == "mtbf" else text
        if is_silent(text, field.kind):
            return None
        if field.kind in ("choice", "yes_no", "date"):
            try:
                value = read_value(field, text).value
            except Unreadable:
                return text  # refused, with the rest, when the claim is read back
            if value is None:
                return text  # words, in a key that is only shown
            if field.kind == "yes_no" and not text.isalpha():
                return text  # with its remark, as in "Yes (ISO 9001)"
            return ("yes" if value else "no") if field.kind == "yes_no" else str(value)
        return conventions.from_cell(field, text)

    def _take(self, field: Field, cell: FormCell) -> None:
        if self._spread(cell) is not cell:
            # The next question is another one, and a count over several kinds is their sum.
            self._merged[cell.place] = Cause.UNSPREAD
        answer = self._answer(cell, field, field.key)
        if answer is None:
            self.cells.setdefault(field.key, cell)
        elif self.answers.setdefault(field.key, answer) != answer:
            first = self.cells[field.key]
            fault = say(
                "this question has another answer too ({place}). Keep one.", place=first.place
            )
            self.fail(cell, fault, field.key, f"{first.text}; {cell.text}")
        else:
            self.cells[field.key] = cell

    def _keyed_rows(
        self,
        columns: dict[str, int],
        rows: Sequence[FormRow],
        asked: Sequence[str],
        known: Container[str],
    ) -> Iterator[tuple[str, FormRow]]:
        """The form's own rows. Whatever else the vendor wrote is kept as a remark."""
        forms = {columns.get(key) for key in (*asked, conventions.REFERENCE, conventions.LABEL)}
        hint = columns.get(conventions.HINT)
        for row in (row for row in rows if row.cells):
            key = row.at(columns[conventions.REFERENCE]).text
            if key in known:
                self.remarks += [
                    f"{key}: {cell.text}"
                    for at, cell in row.cells.items()
                    if at not in forms and not (at == hint and is_guidance(cell.text))
                ]
                yield key, row
            elif key == conventions.REPLY:
                label = row.at(columns.get(conventions.LABEL)).text
                self.remarks += [
                    f"{label} {cell.text}"
                    for at, cell in row.cells.items()
                    if at not in (columns.get(conventions.LABEL), columns[conventions.REFERENCE])
                    and not (at == hint and is_guidance(cell.text))
                ]
            elif not is_banner(row, columns):
                self.remarks.append(": ".join(cell.text for cell in row.cells.values()))

    def _questions(self, columns: dict[str, int], rows: Sequence[FormRow]) -> None:
        references = (row.at(columns[conventions.REFERENCE]).text for row in rows)
        matches = (re.fullmatch(conventions.OF_A_FIGURE, text) for text in references)
        further = {each[0]: each for each in matches if each and each[3] in ASKED}
        for key, row in self._keyed_rows(columns, rows, [conventions.ANSWER], {*ASKED, *further}):
            cell = row.at(columns[conventions.ANSWER])
            if of_figure := further.get(key):
                name, mark, term = of_figure.groups()
                self._asked_figures.setdefault(name, {})[term] = cell
                if mark == "=":
                    self._filled_in.add(cell.place)
            else:
                self._take(ASKED[key], cell)

    def _asked_figure(self, name: str, cells: Mapping[str, FormCell], method: str | None) -> None:
        """A further figure that the letter asked for. A reply such as "not yet" is only a remark.

        `method` is the main figure's as it was sent, which the vendor may since have changed.
        """
        if not _gives_a_figure(cells):
            typed = (c for c in cells.values() if c.text and c.place not in self._filled_in)
            self.remarks += [f"{cell.place}: {cell.text}" for cell in typed]
            return
        entry: dict[str, Any] = {"method": method} if method else {}
        if name == conventions.FIELD_DATA:
            entry = {key: conventions.UNKNOWN for key in self.answers if key.startswith(_ASSUMED)}
            entry["method"] = name
        entry["source"] = say("The vendor's workbook {name}", name=os.path.basename(self._path))
        entries = self.answers.setdefault("alternatives", [])
        entries.append(entry | self._entry(len(entries), cells))

    def _entry(self, number: int, cells: Mapping[str, FormCell]) -> dict[str, Any]:
        """A further figure's answers. It inherits what it leaves out, so unknown is spelled out."""
        entry = {}
        for name, cell in cells.items():
            key, field = f"alternatives.{number}.{name}", claim_field(name)
            assert field
            entry[name] = self._answer(cell, field, key) or conventions.UNKNOWN
            self.cells[key] = cell
            self.cells.setdefault(f"alternatives.{number}", cell)
        return entry

    def _checklist(self, columns: dict[str, int], rows: Sequence[FormRow]) -> None:
        tables = {conventions.COUNTS: "counts", conventions.REPEATS: "repeats"}
        counted: dict[str, bool] = {}
        for name, row in self._keyed_rows(
            columns, rows, [conventions.COUNTED, *tables], set(checklist.CELLS)
        ):
            cell = self._spread(row.at(columns[conventions.COUNTED]))
            try:
                answer = read_value(_YES_NO, self._text(cell, _YES_NO, _DEFINITION)).value
                if answer is not None and counted.setdefault(name, answer) != answer:
                    raise BadValue("{value} contradicts another row for the same kind. Keep one.")
            except BadValue as error:
                self.fail(cell, error.about(quote(cell.text)), _DEFINITION, f"{name}: {cell.text}")
            for column, table in tables.items():
                if column in columns and (field := claim_field(f"failures.{table}.{name}")):
                    self._take(field, row.at(columns[column]))

        if any(key.startswith("failures.repeats.") for key in self.answers):
            # In a claim file a cell left out would be 0.
            for name in checklist.CELLS:
                self.answers.setdefault(f"failures.repeats.{name}", conventions.UNKNOWN)
        if counted:
            self._definition(counted)

    def _definition(self, counted: Mapping[str, bool]) -> None:
        cells = frozenset(name for name, answer in counted.items() if answer)
        blank = set(checklist.CELLS) - counted.keys()
        if not blank:
            self.answers[_DEFINITION] = definition_answer(cells)
            return
        self.answers[_DEFINITION] = {
            name: conventions.UNKNOWN
            if checklist.of_type(name, blank)
            else causes_answer(name, cells)
            for name in checklist.TYPES
        }
        self.answers["failures.notes"] = say(
            "Counted: {counted}. Left blank: {blank}.",
            counted=checklist.describe(cells),
            blank=checklist.describe(blank),
        )
        self.warnings.append(
            say(
                "The checklist has no yes or no for {kinds}. A blank is not a no, so the "
                "definition of failure stays undisclosed.",
                kinds=checklist.describe(blank),
            )
        )

    def _other_figures(self, rows: Sequence[FormRow]) -> bool:
        """The row of keys is followed by one of titles, then by the figures."""
        keys = next((r for r in rows if {c.text for c in r.cells.values()} >= FIGURE_KEYS), None)
        if keys is None:
            return False
        columns = {
            at: field
            for at, cell in keys.cells.items()
            if (field := claim_field(cell.text)) and conventions.is_vendors(cell.text)
        }
        entries: list[dict[str, Any]] = self.answers.get("alternatives", [])
        titles = keys
        for row in rows[rows.index(keys) + 1 :]:
            if titles_figures(row, keys, titles):
                titles = row
                continue
            cells = dict(row.cells)
            for at, cell in row.unseen.items() if cells.keys() & columns.keys() else ():
                if at in columns and cell.shown.under and cell.shown.under.row > titles.number:
                    cells[at] = self._spread(cell)
                elif at in columns and Cause.STRUCK in cell.shown.causes:
                    # Withdrawn, which is not "as on the first sheet".
                    cells[at] = cell
            self.remarks += [f"{c.place}: {c.text}" for at, c in cells.items() if at not in columns]
            own = {columns[at].key: cell for at, cell in cells.items() if at in columns}
            entry = self._entry(len(entries), own)
            entries += [entry] if entry else []
        if entries:
            self.answers["alternatives"] = entries
        return True


def _gives_a_figure(cells: Mapping[str, FormCell]) -> bool:
    if "mtbf" not in cells:
        return any(re.search(r"\d", cell.text) for cell in cells.values())
    try:
        return read_value(ASKED["mtbf"], with_whole_hours(cells["mtbf"].text)).value is not None
    except Unreadable:
        return False
