"""From a filled-in workbook to a claim, read back by the same reader as any other."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from mtbflint import checklist, words
from mtbflint.intake.tabular import partial
from mtbflint.intake.tabular.notices import Notices
from mtbflint.intake.tabular.shown import Cause
from mtbflint.intake.tabular.typed import with_whole_hours
from mtbflint.intake.workbook import conventions
from mtbflint.intake.workbook.filled_cells import FormCell, FormRow, Sheets, as_stored
from mtbflint.intake.workbook.unreadable import set_aside
from mtbflint.intake.writing import causes_answer, claim_lines, definition_answer
from mtbflint.model.errors import BadInput, BadValue, InputError, MissingKey, Unreadable, quote
from mtbflint.model.messages import Key, say, sentences
from mtbflint.model.schema import Field, claim_field, fields, fold
from mtbflint.reading.claims import read_claims
from mtbflint.values.kinds import is_silent, read_value

_YES_NO = fields().children["draft"]
_ASKED = {f.key: f for f in fields().descendants() if f.question and not f.children}
_DEFINITION = "failures.definition"
_FIGURE_KEYS = {"mtbf", "afr"}  # by these, the table of other figures is known
_OLD_HEADINGS = {fold(heading): key for heading, key in conventions.OLD_HEADINGS.items()}
_OLD_BANNERS = {
    fold("The product and its figure"),
    *(fold(f.title) for f in fields().descendants()),
}
_NOT_THE_FORM = say(
    "This is not the workbook that mtbflint form writes. Have that one filled in.",
    on_page="This is not a vendor's workbook from this page. Have that one filled in.",
)


class Imported(NamedTuple):
    text: str
    warnings: list[str]
    vendor: str


def is_the_form(shown: Sheets) -> bool:
    """Whether it is a vendor's workbook of any version, or what is left of one."""
    sheets = as_stored(shown).values()
    marked = (
        c.text.startswith(conventions.MARK)
        for rows in sheets
        for r in rows
        for c in r.cells.values()
    )
    return any(marked) or any(_table(rows, conventions.ANSWER) for rows in sheets)


def import_workbook(
    path: str, sheets: Sheets, buyers_own: Mapping[str, Any], in_part: bool = False
) -> Imported:
    """`in_part` keeps an answer that cannot be read as unread words, where it would be an error."""
    try:
        return _as_shown_or_stored(path, sheets, buyers_own)
    except Unreadable as error:
        raise BadInput([InputError(path, None, None, error.message)]) from None
    except BadInput as refused:
        imported = _Importer(path).claim(sheets, buyers_own, in_part=True)
        if not in_part:
            raise partial.refusal(refused.errors) from None
        return imported


def _as_shown_or_stored(path: str, sheets: Sheets, buyers_own: Mapping[str, Any]) -> Imported:
    """A workbook whose stored values make a claim must import, whatever its cells show."""
    importer = _Importer(path)
    try:
        return importer.claim(sheets, buyers_own)
    except (BadInput, Unreadable):
        for places in (importer.faulty, None):
            stored = as_stored(sheets, places)
            with suppress(BadInput, Unreadable):
                imported = _Importer(path).claim(stored, buyers_own)
                imported.warnings.extend(_differences(sheets, stored))
                return imported
        raise


def _differences(shown: Sheets, stored: Sheets) -> Iterator[str]:
    for name, rows in shown.items():
        for row, other in zip(rows, stored[name], strict=True):
            for cell in row.every:
                read = other.at(cell.column)
                if (cell.text, cell.shown.under) != (read.text, read.shown.under):
                    yield sentences(_read_as_stored(cell, read.text), say("Check it."))


def _read_as_stored(cell: FormCell, stored: str) -> str:
    template = (
        "{place} was read as it is stored, {stored}, because the claim cannot be read with {shown}."
    )
    if Cause.STRUCK in cell.shown.causes:
        template = (
            "{place} was read as it is stored, {stored}, because the claim cannot be read without "
            "what is struck out."
        )
    elif cell.shown.under:
        template = (
            "{place} was read as it is stored, {stored}, because the claim cannot be read with the "
            "merged cell's value there."
        )
    return say(template, place=cell.place, stored=quote(stored), shown=quote(cell.text))


def _table(rows: Sequence[FormRow], marker: str) -> tuple[dict[str, int], Sequence[FormRow]] | None:
    """The columns by key, and the rows below their headings, if one column is `marker`.

    The keys move with their columns, so a vendor may add rows and columns anywhere.
    """
    for index, row in enumerate(rows):
        columns = {c.text: at for at, c in row.cells.items() if c.text in conventions.COLUMNS}
        if {marker, conventions.REFERENCE} <= columns.keys():
            below = [each for each in rows[index + 1 :] if each.cells]
            has_titles = below and _is_titles(below[0], columns)
            return columns, below[1:] if has_titles else below
        columns = {_OLD_HEADINGS.get(fold(c.text), ""): at for at, c in row.cells.items()}
        if {marker, conventions.REFERENCE} <= columns.keys():
            return columns, rows[index + 1 :]
    return None


def _is_titles(row: FormRow, columns: Mapping[str, int]) -> bool:
    """Whether a row titles every column, and is none of the form's questions."""
    key = row.at(columns[conventions.REFERENCE]).text
    is_question = key in _ASKED or key in checklist.CELLS
    return set(columns.values()) <= row.cells.keys() and not is_question


def _titles_figures(row: FormRow, keys: FormRow, earlier: FormRow) -> bool:
    """Whether a row is the first with only words for its figures, or repeats such a row."""
    columns = [at for at, cell in keys.cells.items() if cell.text in _FIGURE_KEYS]
    texts = [row.at(at).text for at in columns]
    if earlier is not keys:
        return texts == [earlier.at(at).text for at in columns]
    follows_keys = row.number == keys.number + 1
    in_words = not any(is_silent(text) or re.search(r"\d", text) for text in texts)
    return texts == ["MTBF", "AFR"] or (follows_keys and in_words)


def _is_banner(row: FormRow, columns: Mapping[str, int]) -> bool:
    """Whether a row only heads a part of the table."""
    label, reference = columns.get(conventions.LABEL), columns[conventions.REFERENCE]
    if row.at(reference).text == conventions.SECTION:
        return row.cells.keys() <= {label, reference}
    # Up to 0.2.0 it had no reference, but began with a key's title.
    return len(row.cells) == 1 and fold(row.at(label).text.partition(".")[0]) in _OLD_BANNERS


def _is_guidance(text: str) -> bool:
    """The form's own words, and not an answer typed over them."""
    meanings = (cause.description for cause in checklist.CAUSES.values())
    return conventions.EXAMPLE in text or text.startswith(conventions.PICK) or text in meanings


class _Importer:
    def __init__(self, path: str) -> None:
        self._path = path
        self._answers: dict[str, Any] = {}
        self._cells: dict[str, FormCell] = {}
        self._errors: list[InputError] = []
        self._unread: dict[str, str] = {}  # by key, the words that those errors are about
        self._further: list[int] = []  # the further figures that are left, once some are set aside
        self._remarks: list[str] = []
        self._warnings: list[str] = []
        self._merged: dict[str, Cause] = {}
        self.faulty: set[str] = set()  # the places of the errors

    def claim(
        self, sheets: Sheets, buyers_own: Mapping[str, Any], in_part: bool = False
    ) -> Imported:
        _check_version(sheets)
        found = set()
        for name, rows in sheets.items():
            if table := _table(rows, conventions.ANSWER):
                found.add(conventions.QUESTIONS)
                self._questions(*table)
            elif table := _table(rows, conventions.COUNTED):
                found.add(conventions.CHECKLIST)
                self._checklist(*table)
            elif self._other_figures(rows):
                found.add(conventions.FIGURES)
            elif rows:
                self._warnings.append(
                    say(
                        "Sheet {name} has none of the form's headings, and was not read.", name=name
                    )
                )
                continue
            self._warnings += self._notices(name, rows)
        if conventions.QUESTIONS not in found:
            raise Unreadable(_NOT_THE_FORM)
        for name in (
            name for name in (conventions.CHECKLIST, conventions.FIGURES) if name not in found
        ):
            self._warnings.append(
                say("The sheet {name} is missing, so the claim has nothing from it.", name=name)
            )

        answers = {**self._answers, **buyers_own}
        if self._remarks:
            remarks = f"From the vendor's workbook: {' | '.join(self._remarks)}"
            earlier = str(answers.get("notes", ""))
            answers["notes"] = earlier if remarks in earlier else f"{earlier} {remarks}".strip()
            count = words.count(len(self._remarks), "remark or added row", "remarks or added rows")
            self._warnings.append(
                say(
                    "Kept {count} in the claim's notes. No rule reads them: please do.",
                    on_page="Kept {count} in the claim's notes, shown below.",
                    count=count,
                )
            )
        text = self._read_back(kept := answers)
        settled, told = set[str](), 0
        # Setting one answer aside may leave another without what it needs.
        while in_part and self._unread.keys() - settled:
            settled, told = set(self._unread), len(self._errors)
            kept, self._further = set_aside(answers, self._unread)
            text = self._read_back(kept)
        if self._errors[told:]:
            raise BadInput(dict.fromkeys(self._errors))
        return Imported(text, partial.remarks(self._errors) + self._warnings, kept["vendor"])

    def _read_back(self, answers: Mapping[str, Any]) -> str:
        """The claim's text. Its faults are recorded at their cells."""
        lines = claim_lines(answers, f"Imported from {os.path.basename(self._path)}.")
        text = "".join(f"{line}\n" for _, line in lines)
        for error in read_claims(text.encode(), "claim.yaml").errors:
            self._locate(error, lines)
        return text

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

    def _fail(self, cell: FormCell | None, message: str, key: str, words: str = "") -> None:
        """Record an error in a key's answer. `words` are to be kept, if not just the cell's."""
        if key:
            partial.keep_unread(self._unread, key, words or (cell.text if cell else ""))
        if cell:
            self.faulty.add(cell.place)
            if Cause.STRUCK in cell.shown.causes:
                message = sentences(message, say("What is struck out there is not read."))
            message = say("{place}: {fault}", place=cell.place, fault=message)
        self._errors.append(InputError(self._path, None, None, message))

    def _locate(self, error: InputError, lines: Sequence[tuple[str, str]]) -> None:
        if isinstance(error, MissingKey):
            message = say("the {key} is missing. Fill it in.", key=Key(error.key))
            self._fail(self._cells.get(error.key), message, error.key)
            return
        key = lines[min(error.line or 1, len(lines)) - 1][0]
        if self._further and (row := re.match(r"alternatives\.([0-9]+)", key)):
            key = f"alternatives.{self._further[int(row[1])]}{key[row.end() :]}"
        answered = key
        while answered and answered not in self._cells:
            answered = answered.rpartition(".")[0]
        self._fail(self._cells.get(answered), error.message, answered or key)

    def _text(self, cell: FormCell, field: Field, key: str) -> str:
        try:
            return cell.answer(field)
        except BadValue as error:
            self._fail(cell, error.about(quote(cell.text)), key)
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
            self._cells.setdefault(field.key, cell)
        elif self._answers.setdefault(field.key, answer) != answer:
            first = self._cells[field.key]
            fault = say(
                "this question has another answer too ({place}). Keep one.", place=first.place
            )
            self._fail(cell, fault, field.key, f"{first.text}; {cell.text}")
        else:
            self._cells[field.key] = cell

    def _keyed_rows(
        self,
        columns: dict[str, int],
        rows: Sequence[FormRow],
        asked: Sequence[str],
        known: set[str],
    ) -> Iterator[tuple[str, FormRow]]:
        """The form's own rows. Whatever else the vendor wrote is kept as a remark."""
        forms = {columns.get(key) for key in (*asked, conventions.REFERENCE, conventions.LABEL)}
        hint = columns.get(conventions.HINT)
        for row in (row for row in rows if row.cells):
            key = row.at(columns[conventions.REFERENCE]).text
            if key in known:
                self._remarks += [
                    f"{key}: {cell.text}"
                    for at, cell in row.cells.items()
                    if at not in forms and not (at == hint and _is_guidance(cell.text))
                ]
                yield key, row
            elif not _is_banner(row, columns):
                self._remarks.append(": ".join(cell.text for cell in row.cells.values()))

    def _questions(self, columns: dict[str, int], rows: Sequence[FormRow]) -> None:
        for key, row in self._keyed_rows(columns, rows, [conventions.ANSWER], set(_ASKED)):
            self._take(_ASKED[key], row.at(columns[conventions.ANSWER]))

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
                self._fail(cell, error.about(quote(cell.text)), _DEFINITION, f"{name}: {cell.text}")
            for column, table in tables.items():
                if column in columns and (field := claim_field(f"failures.{table}.{name}")):
                    self._take(field, row.at(columns[column]))

        if any(key.startswith("failures.repeats.") for key in self._answers):
            # In a claim file a cell left out would be 0.
            for name in checklist.CELLS:
                self._answers.setdefault(f"failures.repeats.{name}", conventions.UNKNOWN)
        if counted:
            self._definition(counted)

    def _definition(self, counted: Mapping[str, bool]) -> None:
        cells = frozenset(name for name, answer in counted.items() if answer)
        blank = set(checklist.CELLS) - counted.keys()
        if not blank:
            self._answers[_DEFINITION] = definition_answer(cells)
            return
        self._answers[_DEFINITION] = {
            name: conventions.UNKNOWN
            if checklist.of_type(name, blank)
            else causes_answer(name, cells)
            for name in checklist.TYPES
        }
        self._answers["failures.notes"] = (
            f"Counted: {checklist.describe(cells)}. Left blank: {checklist.describe(blank)}."
        )
        self._warnings.append(
            say(
                "The checklist has no yes or no for {kinds}. A blank is not a no, so the "
                "definition of failure stays undisclosed.",
                kinds=checklist.describe(blank),
            )
        )

    def _other_figures(self, rows: Sequence[FormRow]) -> bool:
        """The row of keys is followed by one of titles, then by the figures."""
        keys = next((r for r in rows if {c.text for c in r.cells.values()} >= _FIGURE_KEYS), None)
        if keys is None:
            return False
        columns = {
            at: field
            for at, cell in keys.cells.items()
            if (field := claim_field(cell.text)) and conventions.is_vendors(cell.text)
        }
        entries: list[dict[str, Any]] = self._answers.get("alternatives", [])
        titles = keys
        for row in rows[rows.index(keys) + 1 :]:
            if _titles_figures(row, keys, titles):
                titles = row
                continue
            cells = dict(row.cells)
            for at, cell in row.unseen.items() if cells.keys() & columns.keys() else ():
                if at in columns and cell.shown.under and cell.shown.under.row > titles.number:
                    cells[at] = self._spread(cell)
                elif at in columns and Cause.STRUCK in cell.shown.causes:
                    # Withdrawn, which is not "as on the first sheet".
                    cells[at] = cell
            entry = {}
            for at, cell in cells.items():
                if field := columns.get(at):
                    # Here a blank means "as on the first sheet", so unknown must be spelled out.
                    key = f"alternatives.{len(entries)}.{field.key}"
                    entry[field.key] = self._answer(cell, field, key) or conventions.UNKNOWN
                    self._cells[key] = cell
                    self._cells.setdefault(f"alternatives.{len(entries)}", cell)
                else:
                    self._remarks.append(f"{cell.place}: {cell.text}")
            entries += [entry] if entry else []
        if entries:
            self._answers["alternatives"] = entries
        return True


def _check_version(sheets: Sheets) -> None:
    for cell in (
        cell for rows in sheets.values() for row in rows[:50] for cell in row.cells.values()
    ):
        mark = re.fullmatch(f"{conventions.MARK} ([0-9]{{1,9}})", cell.text)
        if mark and int(mark[1]) > conventions.VERSION:
            raise Unreadable(
                say("This workbook is from a later mtbflint. Please upgrade mtbflint.")
            )
