"""What kind of file a path holds, judged by its content."""

import re
from typing import NamedTuple

from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.reading import decoding

DELIMITERS = ",;\t|"  # of a table that is saved as text
TABLE_SUFFIXES = (".csv", ".tsv")

_GLIMPSE = 1 << 16
_OPENING = 1 << 12
_PDF_MARK_WITHIN = 1 << 10  # a scanner or a mail program may put lines of its own first
_MEDIA_TYPE_WITHIN = 128  # it is the first part of an OpenDocument file, and is not compressed
_MARKUP = re.compile(r"(?i)\s*<(?:!doctype html|!--|\?xml|[a-z][a-z0-9]*[\s/>])")
_TAG = re.compile(r"(?i)<(?:!doctype html|html|head|body|title|table|div|p|h1)[\s>]")
_HEADERS = re.compile(r"(?:[\w-]+:.*\n(?:[ \t].*\n)*+)++")
_MIME = re.compile(r"(?im)^(?:mime-version: *1|content-type: *multipart/)")
_NOT_PLAIN = re.compile(r"\A\{\\rtf|[\x00-\x08]")


class Kind(NamedTuple):
    name: str
    save_as: str = ""  # what it must become before import can read it


PDF = Kind(say("a PDF"))
PAGE = Kind(say("an HTML page"))
WEB_ARCHIVE = Kind(say("a saved web page or message"))
TEXT = Kind(say("a text document"))
WORD = Kind(say("a Word document"))
WORKBOOK = Kind(say("an Excel workbook"))
IMPORTED = (PDF, PAGE, WEB_ARCHIVE, TEXT, WORD, WORKBOOK)

OLD_OFFICE = Kind(
    say("an old or password-protected Office file"), say(".xlsx or .docx, with no password")
)
OPEN_SPREADSHEET = Kind(say("an OpenDocument spreadsheet"), ".xlsx")
OPEN_TEXT = Kind(say("an OpenDocument text"), ".docx")
ZIP = Kind(say("a zip file"))
ZIPPED = (WORD, WORKBOOK, OPEN_SPREADSHEET, OPEN_TEXT, ZIP)
PARQUET = Kind(say("a Parquet file"))
EMPTY = Kind(say("an empty file"))
UNKNOWN = Kind(say("a file of no known kind"))


class Glimpse(NamedTuple):
    """What the start of a file shows."""

    kind: Kind
    text: str
    encoding: tuple[str, str]  # with its error handler


def glimpse(path: str) -> Glimpse:
    """Look at the start of a file. Raises Unreadable if it cannot be opened."""
    try:
        decoding.require_ordinary_file(path)
        with open(path, "rb") as file:
            start = file.read(_GLIMPSE)
    except OSError as error:
        raise Unreadable(decoding.cannot_open(path, error)) from None
    encoding, handler = decoding.encoding_of(start)
    # Taking each byte of a packed file for Windows-1252 is slow, and tells nothing.
    is_packed = start.startswith((b"%PDF-", b"PK\x03\x04"))
    text = start.decode(encoding, "replace" if handler == "strict" or is_packed else handler)
    return Glimpse(_kind(path, start, text), text, (encoding, handler))


def _kind(path: str, start: bytes, text: str) -> Kind:
    if not start:
        return EMPTY
    if start.startswith(b"PK\x03\x04"):
        return _kind_of_zip(path, start)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        return OLD_OFFICE
    if start.startswith(b"PAR1") and b"\x00" in start:
        return PARQUET
    if b"%PDF-" in start[:_PDF_MARK_WITHIN]:
        return PDF
    # Some programs leave control characters in a web page.
    if _NOT_PLAIN.search(text[:_OPENING]) and not _TAG.match(text):
        return UNKNOWN
    if (headers := _HEADERS.match(text)) and _MIME.search(headers[0]):
        return WEB_ARCHIVE
    return PAGE if _is_page(path, text) else TEXT


def _is_page(path: str, text: str) -> bool:
    if _MARKUP.match(text):
        return bool(_TAG.search(text)) or path.lower().endswith((".html", ".htm"))
    # A table's cell may hold a tag that was pasted with its text.
    return not path.lower().endswith(TABLE_SUFFIXES) and bool(_TAG.search(text[:_OPENING]))


def _kind_of_zip(path: str, start: bytes) -> Kind:
    import zipfile

    if b"opendocument.spreadsheet" in start[:_MEDIA_TYPE_WITHIN]:
        return OPEN_SPREADSHEET
    if b"opendocument.text" in start[:_MEDIA_TYPE_WITHIN]:
        return OPEN_TEXT
    try:
        with zipfile.ZipFile(path) as archive:
            parts = archive.namelist()
    except Exception:  # a damaged file can raise anything from zipfile
        parts = []
    if any(re.fullmatch(r"(?i)word/document[0-9]*\.xml", part) for part in parts):
        return WORD
    # By its name too, so that the reader of workbooks can say what is wrong with a damaged one.
    if path.lower().endswith(".xlsx") or any(part.startswith("xl/") for part in parts):
        return WORKBOOK
    return ZIP
