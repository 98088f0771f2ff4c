"""A PDF's pages, from the raw facts that src/pdf/ gets out of PDFium."""

import io
import json
import re
import time
from collections.abc import Iterable, Iterator
from struct import Struct

from mtbflint.intake.datasheets import pdf_words
from mtbflint.intake.datasheets.pdf import MOST_PAGES, MOST_SECONDS, Pdf, pdf_from
from mtbflint.values.lexicon import WORTH_READING

# Many browsers cannot heed case in only a part of a pattern, so such parts go by themselves.
_AS_WRITTEN = re.compile(r"\|\(\?-i:([^()]*)\)")

LIMITS: dict[str, object] = {
    "wanted": _AS_WRITTEN.sub("", WORTH_READING),
    "wantedAsWritten": "|".join(_AS_WRITTEN.findall(WORTH_READING)),
    "metadata": pdf_words.METADATA,
    "mostPages": MOST_PAGES,
    "mostLetters": pdf_words.MOST_LETTERS,
    "mostSeconds": MOST_SECONDS,
    "mostBytes": 256 << 20,  # the letters of about a thousand full pages
}

# Each picks its fact out of a letter's record, which src/pdf/letters.ts lays out.
_RECORD_BYTES = 72
_CODE = Struct("<I")
_GENERATED = Struct("<4xi")
_BOX = Struct("<8x4f")
_MATRIX = Struct("<24x4f")
_ORIGIN = Struct("<48x2d")
_FONT_SIZE = Struct("<64xd")


class _TextPage:
    """Asking about a letter that was not sent is an error, so no page is lost in silence."""

    def __init__(self, count: int, text: bytes, letters: bytes) -> None:
        self.count = count
        self.text = text.decode("utf-16-le", "ignore")
        self._letters = letters

    def code(self, at: int) -> int:
        return int(_CODE.unpack_from(self._letters, at * _RECORD_BYTES)[0])

    def is_generated(self, at: int) -> bool:
        return bool(_GENERATED.unpack_from(self._letters, at * _RECORD_BYTES)[0])

    def loose_box(self, at: int) -> tuple[float, float, float, float]:
        return _BOX.unpack_from(self._letters, at * _RECORD_BYTES)

    def matrix(self, at: int) -> tuple[float, float, float, float]:
        return _MATRIX.unpack_from(self._letters, at * _RECORD_BYTES)

    def origin(self, at: int) -> tuple[float, float]:
        return _ORIGIN.unpack_from(self._letters, at * _RECORD_BYTES)

    def font_size(self, at: int) -> float:
        return float(_FONT_SIZE.unpack_from(self._letters, at * _RECORD_BYTES)[0])


def _text_pages(sizes: Iterable[tuple[int, int, int]], body: io.BytesIO) -> Iterator[_TextPage]:
    deadline = time.monotonic() + MOST_SECONDS
    for count, text, letters in sizes:
        if time.monotonic() > deadline:
            raise TimeoutError
        yield _TextPage(count, body.read(text), body.read(letters))


def pdf_of(payload: bytes) -> Pdf:
    """From what `readPdf` gave. Raises Unreadable wherever the command would."""
    body = io.BytesIO(payload)
    result = json.loads(body.readline())
    if "fault" not in result:
        try:
            words = pdf_words.read(
                _text_pages(result["pages"], body), WORTH_READING, result["metadata"]
            )
            # The command's words come through JSON, which joins the halves of a surrogate pair.
            result = json.loads(json.dumps(words))
        except TimeoutError:
            result = {"fault": "seconds"}
        except (ValueError, MemoryError):  # a letter's matrix may hold what is not a number
            result = {"fault": "damaged"}
    return pdf_from(result)
