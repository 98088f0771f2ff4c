"""CSV and xlsx files as numbered rows of text, read as a stream, whatever the rows mean."""

import csv
import re
import unicodedata
from collections.abc import Generator, Iterable
from contextlib import closing
from itertools import islice

from mtbflint.intake.tabular.code_pages import is_japanese
from mtbflint.intake.tabular.markdown import without_markup
from mtbflint.intake.tabular.notices import Notices
from mtbflint.intake.tabular.spreadsheet import record_rows, sheet_titles
from mtbflint.model.errors import BadInput, InputError, Unreadable
from mtbflint.model.messages import say
from mtbflint.reading import decoding, file_kinds

LARGEST_MIB = 200
MOST_ERRORS = 50

LONGEST_LINE = 1 << 17
_FORMS = {file_kinds.PARQUET: "parquet", **dict.fromkeys(file_kinds.ZIPPED, "xlsx")}

Rows = Generator[tuple[int, list[str]], None, None]


class Faults:
    """Collects errors, and stops the run once there are enough to go on with."""

    def __init__(self) -> None:
        self._errors: dict[InputError, None] = {}

    def add(self, path: str, row: int | None, message: str) -> None:
        said = say("Row {row}: {fault}", row=row, fault=message) if row else message
        self.record(InputError(path, row, None, said))

    def record(self, error: InputError) -> None:
        self._errors[error] = None
        if len(self._errors) >= MOST_ERRORS:
            more = say("Stopped after {most} errors; there may be more.", most=MOST_ERRORS)
            raise BadInput([*self._errors, InputError(error.path, None, None, more)])

    def stop_if_any(self) -> None:
        if self._errors:
            raise BadInput(sorted(self._errors, key=lambda error: (error.path, error.line or 0)))


class Grid:
    """A file's rows. Only their meaning can tell which delimiter or sheet is the right one."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.remarks: list[str] = []  # on each sheet that all_rows() has read to its end
        self.spread: dict[int, int] = {}  # as in Notices
        self.kind, _, self.encoding = file_kinds.glimpse(path)
        if self.kind == file_kinds.OLD_OFFICE:
            raise Unreadable(
                say("This is an old .xls workbook, or has a password. Save it as .xlsx.")
            )
        self.form = _FORMS.get(self.kind, "csv")
        if self.form == "csv" and self.encoding[0] == "utf-8-sig" and is_japanese(path):
            self.encoding = ("cp932", "strict")

    def parts(self) -> Iterable[str]:
        """The delimiters or sheets to try."""
        if self.form != "xlsx":
            return file_kinds.DELIMITERS if self.form == "csv" else [""]
        return sheet_titles(self.path, LARGEST_MIB)

    def first_rows(self, part: str, most: int) -> list[tuple[int, list[str]]]:
        if self.form == "xlsx":
            return list(islice(record_rows(self.path, LARGEST_MIB, part, Notices(part)), most))
        rows: list[tuple[int, list[str]]] = []
        with closing(self.all_rows(part)) as every:
            try:
                rows.extend(islice(every, most))
            except Unreadable:
                # A wrong delimiter trips over quotes. A real fault comes up again in all_rows().
                if self.form != "csv":
                    raise
        return rows

    def all_rows(self, part: str) -> Rows:
        if self.form == "xlsx":
            notices = Notices(part)
            yield from record_rows(self.path, LARGEST_MIB, part, notices)
            self.spread = notices.spread
            self.remarks += [said for said in notices.sentences() if said not in self.remarks]
        else:
            yield from self._csv_rows(part)

    def _csv_rows(self, delimiter: str) -> Rows:
        encoding, errors = self.encoding
        number = 0
        with open(self.path, encoding=encoding, errors=errors, newline="") as file:
            lines = (_tidy_line(line) for line in iter(lambda: file.readline(LONGEST_LINE), ""))
            if delimiter == "|":
                lines = (without_markup(line) for line in lines)
            # Strict, or an unclosed quote would swallow every row after it.
            reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
            try:
                for row in reader:
                    if "".join(row).strip():
                        yield number + 1, row
                    number = reader.line_num
            except csv.Error:
                mend = say(
                    "A quote is unclosed or misplaced, or the row is too long. Mend the row."
                )
                raise Unreadable(mend, number + 1) from None
            except UnicodeError:
                raise Unreadable(decoding.NOT_TEXT) from None


_SPACE_AFTER_QUOTE = re.compile(r'(?<=[^,;|\t" ]") +(?=[,;|\t\r\n]|$)')


def _tidy_line(line: str) -> str:
    if len(line) == LONGEST_LINE:
        raise csv.Error
    if not line.isascii():
        line = decoding.INVISIBLE.sub("", line).replace("\xa0", " ")
        line = unicodedata.normalize("NFC", line)
    return _SPACE_AFTER_QUOTE.sub("", line) if '" ' in line else line.removesuffix("\x1a")
