"""From a filled-in workbook to a claim, read back by the same reader as any other.

If a workbook makes no valid claim as it shows, but makes one from its stored values, those are
taken with a warning. The vendor's name may be struck out and not replaced, for example.
"""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from mtbflint.intake.tabular import partial
from mtbflint.intake.tabular.shown import Cause
from mtbflint.intake.workbook.answers import Answers
from mtbflint.intake.workbook.earlier_claim import carried_over, relabelled
from mtbflint.intake.workbook.filled_cells import FormCell, Sheets, as_stored
from mtbflint.intake.workbook.layout import as_sent, is_short
from mtbflint.intake.workbook.unreadable import set_aside
from mtbflint.intake.writing import claim_lines
from mtbflint.model.errors import BadInput, InputError, MissingKey, Unreadable, quote
from mtbflint.model.messages import Key, say, sentences
from mtbflint.reading.claims import read_claims


class Imported(NamedTuple):
    text: str
    warnings: list[str]
    vendor: str


def import_workbook(
    path: str, sheets: Sheets, earlier: Mapping[str, Any], in_part: bool = False
) -> Imported:
    """`earlier` has the answers of the claim that it replaces, if there is one.

    `in_part` keeps an answer that cannot be read as unread words, where it would be an error.
    """
    try:
        return _as_shown_or_stored(path, sheets, earlier)
    except Unreadable as error:
        raise BadInput([InputError(path, None, None, error.message)]) from None
    except BadInput as refused:
        imported = _Importer(path, sheets, earlier).claim(in_part=True)
        if not in_part:
            raise partial.refusal(refused.errors) from None
        return imported


def _as_shown_or_stored(path: str, sheets: Sheets, earlier: Mapping[str, Any]) -> Imported:
    """A workbook whose stored values make a claim must import, whatever its cells show."""
    faulty: set[str] = set()
    try:
        importer = _Importer(path, sheets, earlier)
        faulty = importer.read.faulty
        return importer.claim()
    except (BadInput, Unreadable):
        for places in (faulty, None):
            stored = as_stored(sheets, places)
            with suppress(BadInput, Unreadable):
                imported = _Importer(path, stored, earlier).claim()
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


class _Importer:
    def __init__(self, path: str, sheets: Sheets, earlier: Mapping[str, Any]) -> None:
        self._path = path
        self._earlier = earlier
        self._sent = as_sent(sheets)
        self._is_short = is_short(sheets)
        self._further: list[int] = []  # the further figures that are left, once some are set aside
        self.read = Answers(path, sheets)

    def claim(self, in_part: bool = False) -> Imported:
        read = self.read
        answers = carried_over(self._earlier, read.answers, self._is_short)
        read.warnings += relabelled(self._sent or self._earlier, read.answers)
        if read.remarks:
            remarks = say("From the vendor's workbook: {remarks}", remarks=" | ".join(read.remarks))
            earlier = str(answers.get("notes", ""))
            answers["notes"] = earlier if remarks in earlier else f"{earlier} {remarks}".strip()
            read.warnings.append(_kept_in_notes(len(read.remarks)))
        text = self._read_back(kept := answers)
        settled, told = set[str](), 0
        # Setting one answer aside may leave another without what it needs.
        while in_part and read.unread.keys() - settled:
            settled, told = set(read.unread), len(read.errors)
            kept, self._further = set_aside(answers, read.unread)
            text = self._read_back(kept)
        if read.errors[told:]:
            raise BadInput(dict.fromkeys(read.errors))
        return Imported(text, partial.remarks(read.errors) + read.warnings, kept["vendor"])

    def _read_back(self, answers: Mapping[str, Any]) -> str:
        """The claim's text. Its faults are recorded at their cells."""
        lines = claim_lines(
            answers, say("Imported from {name}.", name=os.path.basename(self._path))
        )
        text = "".join(f"{line}\n" for _, line in lines)
        for error in read_claims(text.encode(), "claim.yaml").errors:
            self._locate(error, lines)
        return text

    def _locate(self, error: InputError, lines: Sequence[tuple[str, str]]) -> None:
        if isinstance(error, MissingKey):
            message = say("the {key} is missing. Fill it in.", key=Key(error.key))
            self.read.fail(self.read.cells.get(error.key), message, error.key)
            return
        key = lines[min(error.line or 1, len(lines)) - 1][0]
        if self._further and (row := re.match(r"alternatives\.([0-9]+)", key)):
            key = f"alternatives.{self._further[int(row[1])]}{key[row.end() :]}"
        answered = key
        while answered and answered not in self.read.cells:
            answered = answered.rpartition(".")[0]
        self.read.fail(self.read.cells.get(answered), error.message, answered or key)


def _kept_in_notes(count: int) -> str:
    if count == 1:
        return say(
            "Kept 1 remark or added row in the claim's notes. No rule reads them: please do.",
            on_page="Kept 1 remark or added row in the claim's notes, shown below.",
        )
    return say(
        "Kept {count:,} remarks or added rows in the claim's notes. No rule reads them: please do.",
        on_page="Kept {count:,} remarks or added rows in the claim's notes, shown below.",
        count=count,
    )
