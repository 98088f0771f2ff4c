"""What a file is when it is no claim, and the command that makes claims of it."""

import csv
import os
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mtbflint import words
from mtbflint.disk.quoting import quoted_path
from mtbflint.model.errors import InputError, Unreadable
from mtbflint.reading import decoding
from mtbflint.reading.discovery import DEFAULT_FOLDER

_GLIMPSE = 1 << 16
_MOST_LINES = 50
_MOST_NAMED = 5
_OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_PAGE = re.compile(r"(?i)\s*<(?:!doctype html|!--|\?xml|[a-z][a-z0-9]*[\s/>])")
_TAG = re.compile(r"(?i)<(?:!doctype html|html|head|body|title|table|div|p|h1)[\s>]")
_CLAIM_KEY = re.compile(r"""(?im)(?:^|\{)[ \t-]{0,40}["']?(?:vendor|product|mtbf)["']? ?:""")
_YAML_LINE = re.compile(r"\s*(?:[#{\[]|- |---|[\w.-]+:(?:\s|$))")


class Kind(NamedTuple):
    name: str
    save_as: str = ""  # what it must become before import can read it


PDF, PAGE, TEXT = Kind("a PDF"), Kind("an HTML page"), Kind("a text document")
WORKBOOK, WORD, TABLE = Kind("an Excel workbook"), Kind("a Word document"), Kind("a CSV table")
_OLD = Kind("an old or password-protected Office file", ".xlsx or .docx, with no password")
_ZIPPED = {
    b"opendocument.spreadsheet": Kind("an OpenDocument spreadsheet", ".xlsx"),
    b"opendocument.text": Kind("an OpenDocument text", ".docx"),
    # Before the workbook, as a Word document may have one inside it.
    b"word/document": WORD,
    b"xl/workbook": WORKBOOK,
}


def kind_of(path: str) -> Kind | None:
    """Judged by the file's two ends. None for whatever may be a claim with a slip in it."""
    try:
        decoding.require_ordinary_file(path)
        with open(path, "rb") as file:
            start = file.read(_GLIMPSE)
            if start.startswith(b"PK\x03\x04"):
                # A zip file lists its parts at its end.
                file.seek(max(0, file.seek(0, os.SEEK_END) - _GLIMPSE))
                ends = start + file.read(_GLIMPSE)
                return next((kind for part, kind in _ZIPPED.items() if part in ends), None)
    except (OSError, Unreadable):
        return None
    if start.startswith(b"%PDF-"):
        return PDF
    if start.startswith(_OLD_OFFICE):
        return _OLD
    encoding, handler = decoding.encoding_of(start)
    text = start.decode(encoding, "replace" if handler == "strict" else handler)
    return _kind_of_text(text, os.path.splitext(path)[1].lower())


def _kind_of_text(text: str, suffix: str) -> Kind | None:
    if _PAGE.match(text) and _TAG.search(text):
        return PAGE
    lines = [line for line in text.splitlines() if line.strip()][:_MOST_LINES]
    # A table's title may be "Product: 240 W supply", so there the name has a say.
    if suffix in (".csv", ".tsv") and _is_table(lines):
        return TABLE
    if _CLAIM_KEY.search(text) or 2 * sum(map(bool, map(_YAML_LINE.match, lines))) >= len(lines):
        return None
    if "%PDF-" in text[:1024]:
        return PDF
    if decoding.CONTROL.search("".join(lines).removesuffix("\x1a")):
        return None
    if _is_table(lines):
        return TABLE
    return TEXT if suffix == ".txt" else None


def _is_table(lines: Sequence[str]) -> bool:
    """Most rows have the same number of cells, and one of them could be the headers."""
    for separator in ",;\t":
        try:
            rows = list(csv.reader(lines, delimiter=separator))
        except csv.Error:
            continue
        widths = Counter(len(row) for row in rows if len(row) > 1)
        for width, count in widths.most_common(1):
            # The comma of "mtbf 410,000 h" parts no headers.
            headed = any(
                len(row) == width and sum(not cell.strip()[:1].isdigit() for cell in row) > 1
                for row in rows
            )
            if headed and count > 1 and 2 * count >= len(rows):
                return True
    return False


def not_a_claim(path: str, kind: Kind) -> str:
    said = f"This is {kind.name}, not a claim."
    if kind.save_as:
        return f"{said} Save it as {kind.save_as}, then run: {_command(['FILE'], path)}"
    if kind == TABLE:
        said += " Field records are for mtbflint measure. If it is a table of bids, import it with:"
    else:
        said += " Make claims of it with:"
    return f"{said} {_command([quoted_path(path)], path)}"


def only_documents(folders: Mapping[str, Sequence[str]]) -> list[InputError]:
    """What to do about folders that hold documents or tables, where claims were looked for."""
    errors = []
    for folder, paths in folders.items():
        # A README's prose can have a comma in every line.
        kinds = {p: kind for p in paths if not p.lower().endswith(".md") and (kind := kind_of(p))}
        if kinds:
            errors.append(InputError(folder, None, None, _advice(kinds)))
    return errors


def _advice(kinds: Mapping[str, Kind]) -> str:
    named = (f"{os.path.basename(path)} is {kind.name}" for path, kind in kinds.items())
    said = f"No claims found: {words.listing(named, _MOST_NAMED)}."
    first = next(iter(kinds))
    ready = [path for path, kind in kinds.items() if not kind.save_as]
    if not ready:
        return f"{said} Save as {kinds[first].save_as}, then run: {_command(['FILE'], first)}"
    files = list(map(quoted_path, ready)) if len(ready) <= _MOST_NAMED else _patterns(ready)
    return f"{said} Make claims with: {_command(files, first)}"


def _patterns(paths: Sequence[str]) -> list[str]:
    patterns = []
    for path in paths:
        folder, suffix = os.path.dirname(path), os.path.splitext(path)[1]
        pattern = f"{folder or os.curdir}/*{suffix}"
        # The star may stand inside quotes, as import expands it.
        if quoted_path(starless := pattern.replace("/*", "/")) != starless:
            pattern = quoted_path(pattern)
        patterns.append(pattern if suffix else quoted_path(path))
    return list(dict.fromkeys(patterns))


def _command(files: Sequence[str], beside: str) -> str:
    """A file that is already in a purchase's folder gets its claims there."""
    folder = os.path.dirname(beside)
    target = folder if DEFAULT_FOLDER in folder.split("/") else DEFAULT_FOLDER
    return f"mtbflint import {' '.join(files)} -o {quoted_path(f'{target}/')}"
