"""A PDF's pages, from the raw facts that src/pdf/ gets out of PDFium."""

import io
import json
import re
import time
from collections.abc import Iterable, Iterator, Sequence
from struct import Struct
from typing import Any, NamedTuple

from mtbflint.intake.datasheets import pdf_facts, pdf_words
from mtbflint.intake.datasheets.page import Document
from mtbflint.intake.datasheets.pdf import MOST_PAGES, MOST_SECONDS, pdf_from
from mtbflint.intake.datasheets.pdf_facts import Matrix, Note, Points, Rect
from mtbflint.values.lexicon import WORTH_READING

# Many browsers cannot heed case in only a part of a pattern, so such parts go by themselves.
_AS_WRITTEN = re.compile(r"\|\(\?-i:([^()]*)\)")

LIMITS: dict[str, object] = {
    "wanted": _AS_WRITTEN.sub("", WORTH_READING),
    "wantedAsWritten": "|".join(_AS_WRITTEN.findall(WORTH_READING)),
    "metadata": pdf_facts.METADATA,
    "mostPages": MOST_PAGES,
    "mostLetters": pdf_facts.MOST_LETTERS,
    "mostObjects": pdf_facts.MOST_OBJECTS,
    "mostNotes": pdf_facts.MOST_NOTES,
    "mostPoints": pdf_facts.MOST_POINTS,
    "mostSeconds": MOST_SECONDS,
    "mostBytes": 256 << 20,  # the letters of about a thousand full pages
}

# Each picks its fact out of a letter's record, which src/pdf/letters.ts lays out.
_RECORD_BYTES = 80
_CODE = Struct("<I")
_GENERATED = Struct("<4xi")
_BOX = Struct("<8x4f")
_MATRIX = Struct("<24x6f")
_ORIGIN = Struct("<48x2d")
_FONT_SIZE = Struct("<64xd")
_OWNER = Struct("<72xI")


class _Object(NamedTuple):
    """As src/pdf/objects.ts lists it."""

    kind: int
    children: Sequence[int]
    bounds: Rect
    transform: Matrix
    fill: Sequence[int]
    mode: int
    is_transparent: bool
    font: int
    outline: Points
    clips: Sequence[Points]


class _Page:
    """Asking about a letter that was not sent is an error, so no page is lost in silence."""

    def __init__(self, count: int, text: bytes, letters: bytes, drawing: bytes) -> None:
        self.count = count
        self.text = text.decode("utf-16-le", "ignore")
        self._letters = letters
        facts: dict[str, Any] = json.loads(drawing)
        self.box: Rect = facts["box"]
        self.notes: Sequence[Note] = [Note(*note) for note in facts["notes"]]
        self._top: Sequence[int] = facts["top"]
        self._objects = {handle: _Object(*each) for handle, *each in facts["objects"]}

    def code(self, at: int) -> int:
        return int(_CODE.unpack_from(self._letters, at * _RECORD_BYTES)[0])

    def is_generated(self, at: int) -> bool:
        return bool(_GENERATED.unpack_from(self._letters, at * _RECORD_BYTES)[0])

    def loose_box(self, at: int) -> Sequence[float]:
        return _BOX.unpack_from(self._letters, at * _RECORD_BYTES)

    def matrix(self, at: int) -> Matrix:
        return _MATRIX.unpack_from(self._letters, at * _RECORD_BYTES)

    def origin(self, at: int) -> tuple[float, float]:
        return _ORIGIN.unpack_from(self._letters, at * _RECORD_BYTES)

    def font_size(self, at: int) -> float:
        return float(_FONT_SIZE.unpack_from(self._letters, at * _RECORD_BYTES)[0])

    def owner(self, at: int) -> int:
        return int(_OWNER.unpack_from(self._letters, at * _RECORD_BYTES)[0])

    def children(self, holder: int) -> Sequence[int]:
        return self._top if holder == pdf_facts.PAGE else self._objects[holder].children

    def kind(self, handle: int) -> int:
        return self._objects[handle].kind

    def bounds(self, handle: int) -> Rect:
        return self._objects[handle].bounds

    def transform(self, handle: int) -> Matrix:
        return self._objects[handle].transform

    def fill(self, handle: int) -> Sequence[int]:
        return self._objects[handle].fill

    def mode(self, handle: int) -> int:
        return self._objects[handle].mode

    def is_transparent(self, handle: int) -> bool:
        return self._objects[handle].is_transparent

    def font(self, handle: int) -> int:
        return self._objects[handle].font

    def outline(self, handle: int) -> Points:
        return self._objects[handle].outline

    def clips(self, handle: int) -> Sequence[Points]:
        return self._objects[handle].clips


def _pages(sizes: Iterable[Sequence[int]], body: io.BytesIO) -> Iterator[_Page]:
    deadline = time.monotonic() + MOST_SECONDS
    for count, *parts in sizes:
        if time.monotonic() > deadline:
            raise TimeoutError
        yield _Page(count, *map(body.read, parts))


def pdf_of(payload: bytes) -> Document:
    """From what `readPdf` gave. Raises Unreadable wherever the command would."""
    body = io.BytesIO(payload)
    result = json.loads(body.readline())
    if "fault" not in result:
        try:
            words = pdf_words.read(_pages(result["pages"], body), WORTH_READING, result["metadata"])
            # The command's words come through JSON, which joins the halves of a surrogate pair.
            result = json.loads(json.dumps(words))
        except TimeoutError:
            result = {"fault": "seconds"}
        # A matrix may hold what is not a number.
        except (ValueError, TypeError, ArithmeticError, MemoryError):
            result = {"fault": "damaged"}
    return pdf_from(result)
