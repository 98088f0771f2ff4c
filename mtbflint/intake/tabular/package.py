"""Opens an xlsx file: its sheets, styles and shared texts. Nothing in it is ever run."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import IO, Any, NamedTuple
from xml.etree.ElementTree import Element

from mtbflint.intake.tabular.rich_text import Font, Run, runs_of
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.reading.decoding import cannot_open, require_ordinary_file

_DAMAGED = "This is not an .xlsx workbook, or it is damaged or has a password. Save it as .xlsx."
_STRICT = "This Strict Open XML workbook cannot be read. Save it as an ordinary Excel Workbook."
_TOO_LARGE = (
    "The workbook unpacks to more than the size limit of {most} MiB. "
    "Remove pictures and unused sheets, or split it."
)
_USUAL_NAMES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": (
        b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    ),
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
}
# Built-in formats of East Asian and Thai versions of Excel, which openpyxl does not know.
_ASIAN_DATES, _THAI_DURATION = {*range(27, 37), *range(50, 59), *range(71, 82)}, 79


class Style(NamedTuple):
    pattern: str = "General"
    font: Font = Font()
    is_date: bool = False
    is_duration: bool = False


class _SheetPart(NamedTuple):
    part: str
    hidden: bool


def _part_key(name: str) -> str:
    """A part's name holds in any letter case, and some programs zip it with backslashes."""
    return name.replace("\\", "/").lstrip("/").lower()


class _Archive(zipfile.ZipFile):
    """Gives openpyxl the parts of a Strict Open XML file under the names that it knows."""

    strict = False

    @cached_property
    def _by_name(self) -> dict[str, zipfile.ZipInfo]:
        return {_part_key(entry.filename): entry for entry in self.infolist()}

    def holds(self, name: str) -> bool:
        return _part_key(name) in self._by_name

    def getinfo(self, name: str) -> zipfile.ZipInfo:
        return self._by_name[_part_key(name)]

    def read(self, name: str | zipfile.ZipInfo, pwd: bytes | None = None) -> bytes:
        content = super().read(name, pwd)
        for strict, usual in _USUAL_NAMES.items():
            if strict in content:
                self.strict, content = True, content.replace(strict, usual)
        return content


class Package:
    """An open workbook. openpyxl reads only the small parts, as it streams no rich text."""

    def __init__(self, file: IO[bytes], archive: _Archive) -> None:
        from openpyxl.reader.excel import ExcelReader
        from openpyxl.styles.stylesheet import apply_stylesheet
        from openpyxl.xml.constants import SHARED_STRINGS

        self.archive = archive
        reader: Any = ExcelReader(file, read_only=True, keep_links=False)
        reader.archive = archive
        with warnings.catch_warnings():
            # openpyxl warns of every feature that it does not keep.
            warnings.simplefilter("ignore")
            reader.read_manifest()
            reader.read_workbook()
            apply_stylesheet(archive, reader.wb)
            self.sheets: dict[str, _SheetPart] = {
                sheet.name: _SheetPart(link.target, sheet.state in ("hidden", "veryHidden"))
                for sheet, link in reader.parser.find_sheets()
                if archive.holds(link.target) and "chartsheet" not in link.Type
            }
        # openpyxl takes this flag to be set wherever it is absent.
        book = archive.read(reader.parser.workbook_part_name)
        self.awaits_calculation = bool(re.search(rb"""fullCalcOnLoad=["'](?:1|true)""", book))
        self.epoch = reader.wb.epoch
        self.styles = {str(at): style for at, style in enumerate(_styles(reader.wb))}
        self._texts = reader.package.find(SHARED_STRINGS)

    def elements(self, part: str) -> Iterator[Element]:
        """Each element as it ends, so that a part of any size can be streamed."""
        from defusedxml.ElementTree import iterparse

        with self.archive.open(part) as source:
            for _, element in iterparse(source):
                yield element

    @cached_property
    def texts(self) -> list[str | list[Run]]:
        if not self._texts:
            return []
        texts = []
        for element in self.elements(self._texts.PartName[1:]):
            if element.tag.endswith("}si"):
                texts.append(runs_of(element))
                element.clear()
        return texts


def _styles(book: Any) -> Iterator[Style]:
    from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE

    patterns = BUILTIN_FORMATS | dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))
    fonts = {
        at: Font(bool(font.strike), font.vertAlign == "superscript")
        for at, font in enumerate(book._fonts)
    }
    for at, style in enumerate(book._cell_styles):
        yield Style(
            patterns.get(style.numFmtId) or "General",
            fonts.get(style.fontId, Font()),
            at in book._date_formats or style.numFmtId in _ASIAN_DATES,
            at in book._timedelta_formats or style.numFmtId == _THAI_DURATION,
        )


@contextmanager
def open_package(path: str, largest: int) -> Iterator[Package]:
    """Open an xlsx file. `largest` is the most MiB that the file may unpack to."""
    try:
        require_ordinary_file(path)
        file = open(path, "rb")  # noqa: SIM115
    except OSError as error:
        raise Unreadable(cannot_open(path, error)) from None
    with file:
        archive = None
        try:
            archive = _Archive(file)
            # zipfile never unpacks more than an entry declares.
            if sum(entry.file_size for entry in archive.infolist()) > largest << 20:
                raise Unreadable(say(_TOO_LARGE, most=largest))
            yield Package(file, archive)
        except Unreadable:
            raise
        except Exception:  # a damaged file can raise anything from zipfile, XML or openpyxl
            raise Unreadable(say(_STRICT if archive and archive.strict else _DAMAGED)) from None
