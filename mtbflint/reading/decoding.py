"""From bytes to clean text, however the file was saved.

A file is UTF-8, UTF-16 or UTF-32, and a byte that is not valid UTF-8 is Windows-1252. A detector
would guess from statistics, and a short claim with one `°` gives it little to go on.
"""

import codecs
import os
import re
import stat

from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.reading import nodes

LARGEST_FILE = 1 << 20
_USUAL_FILE = 1 << 14
NOT_TEXT = say("The file is damaged, or is not text. Save it again as UTF-8.")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("\r\r?\n|[\r\x85\u2028\u2029]")
_ODD_SPACE = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_TABBED = re.compile(r"(?m)^ *\t[ \t]*+[^#\n]")
_SPACED = re.compile(r"(?m)^ [ \t]*+[^#\n]")


def require_ordinary_file(path: str) -> None:
    """Refuse a pipe or a device, as opening one could wait for ever."""
    if not stat.S_ISREG(os.stat(path).st_mode):
        raise Unreadable(say("This is not an ordinary file. Name a file, or remove this one."))


def read_bytes(path: str) -> bytes:
    try:
        require_ordinary_file(path)
        with open(path, "rb") as file:
            # In two steps, as most files are far too small to be worth so large a buffer.
            data = file.read(_USUAL_FILE)
            if len(data) == _USUAL_FILE:
                data += file.read(LARGEST_FILE + 1 - len(data))
    except OSError as error:
        raise Unreadable(cannot_open(path, error)) from None
    if len(data) > LARGEST_FILE:
        raise Unreadable(
            say("The file is over the size limit of 1 MiB. Split it into smaller files.")
        )
    return data


def cannot_open(path: str, error: OSError) -> str:
    if isinstance(error, PermissionError):
        return say(
            "You have no permission to read this. Change its permissions, or close it elsewhere."
        )
    if os.path.islink(path):
        return say("This link leads nowhere, or round in a loop. Mend the link or remove it.")
    if isinstance(error, FileNotFoundError):
        return say("No such file or folder. Check the name.")
    return say(
        "This cannot be read ({cause}). Check that it opens in an editor.", cause=error.strerror
    )


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start : error.start + 1]
    return byte.decode("cp1252", "ignore") or chr(byte[0]), error.start + 1


codecs.register_error("mtbflint-windows-1252", _as_windows_1252)


def encoding_of(start: bytes) -> tuple[str, str]:
    """The encoding and error handler for a file that starts so.

    UTF-8, UTF-16 or UTF-32, marked or not. A byte that is not UTF-8 is Windows-1252.
    """
    start = start[:400]
    if marked := next((name for mark, name in _MARKS if start.startswith(mark)), None):
        return marked, "strict"
    if len(start) > 1 and start.count(0) * 4 > len(start):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be", "strict"
    return "utf-8-sig", "mtbflint-windows-1252"


def decode(data: bytes) -> str:
    try:
        return data.decode(*encoding_of(data))
    except UnicodeDecodeError:
        raise Unreadable(NOT_TEXT) from None


def control_character(character: str) -> str:
    return say(
        "There is a control character (U+{code:04X}) here, which may not show. "
        "Retype the line, or save the file as plain text.",
        code=ord(character),
    )


def clean(text: str) -> str:
    """Give YAML plain line ends and spaces. Lines keep their numbers."""
    if text.isascii() and text.replace("\n", " ").isprintable():
        return text
    text = _LINE_END.sub("\n", text.removesuffix("\x1a"))
    if not text.isascii():
        # YAML takes a non-breaking space for a letter, and would silently un-nest the line.
        text = _ODD_SPACE.sub(" ", INVISIBLE.sub("", text))
    if control := CONTROL.search(text):
        raise Unreadable(control_character(control[0]), *_position(text, control.start()))
    return _without_tabs(text) if "\t" in text else text


def _without_tabs(text: str) -> str:
    """Turn tabs into spaces, or refuse them where their width would decide the indentation."""
    spaced = text.replace("\t", " ")
    if not (_TABBED.search(text) and _SPACED.search(text)):
        return spaced
    texts, parsed = nodes.long_texts(spaced)
    if not parsed:
        # As a space, a tab that opens a block's first line would deepen the whole block.
        trimmed = re.sub(r"(?m)^( +)\t[ \t]*", r"\1", text).replace("\t", " ")
        others, parsed = nodes.long_texts(trimmed)
        if parsed:
            spaced, texts = trimmed, others
    keys = _without_texts(text, texts)
    if (tabbed := _TABBED.search(keys)) and _SPACED.search(keys):
        message = say(
            "The indentation is ambiguous: this line has a tab where others have spaces. "
            "Replace the tabs with spaces."
        )
        raise Unreadable(message, *_position(keys, tabbed.start()))
    return spaced


def _without_texts(text: str, texts: list[tuple[str, int, int]]) -> str:
    """Empty the lines that continue a text, whatever the width of a tab."""
    lines = text.split("\n")
    for style, first, end in texts:
        if end <= first + 1:
            continue
        indent = lines[first].removesuffix(lines[first].lstrip())
        # Under a key that is indented with tabs, a line of spaces may be meant as the next key.
        needed = indent if style in "|>" and "\t" in indent else ""
        for number in range(first + 1, min(end, len(lines))):
            if lines[number].startswith(needed):
                lines[number] = ""
    return "\n".join(lines)


def _position(text: str, index: int) -> tuple[int, int]:
    return text.count("\n", 0, index) + 1, index - text.rfind("\n", 0, index)
