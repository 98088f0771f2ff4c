"""Prints a PDF's words as JSON. It runs as a process of its own, so that a file which exhausts
the library's memory or time cannot take the command with it. Of mtbflint it loads only
`pdf_words.py`, and not through the package, which may not be on this process's path.
"""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from ctypes import c_double, create_string_buffer
from typing import TYPE_CHECKING, Any

import pypdfium2
from pypdfium2 import raw

if TYPE_CHECKING:
    from mtbflint.intake.datasheets import pdf_words
else:
    sys.path.append(os.path.dirname(__file__))  # last, so that it hides no other module
    import pdf_words

MOST_MEMORY = 2 << 30


class _PdfiumPage:
    def __init__(self, textual: Any) -> None:
        self._page = textual.raw
        self._box, self._matrix = raw.FS_RECTF(), raw.FS_MATRIX()
        self._x, self._y = c_double(), c_double()
        self.count: int = min(raw.FPDFText_CountChars(self._page), pdf_words.MOST_LETTERS)
        self.text: str = textual.get_text_range(count=self.count)

    def code(self, at: int) -> int:
        return int(raw.FPDFText_GetUnicode(self._page, at))

    def is_generated(self, at: int) -> bool:
        return bool(raw.FPDFText_IsGenerated(self._page, at))

    def loose_box(self, at: int) -> tuple[float, float, float, float]:
        raw.FPDFText_GetLooseCharBox(self._page, at, box := self._box)
        return box.left, box.top, box.right, box.bottom

    def matrix(self, at: int) -> tuple[float, float, float, float]:
        raw.FPDFText_GetMatrix(self._page, at, matrix := self._matrix)
        return matrix.a, matrix.b, matrix.c, matrix.d

    def origin(self, at: int) -> tuple[float, float]:
        raw.FPDFText_GetCharOrigin(self._page, at, self._x, self._y)
        return self._x.value, self._y.value

    def font_size(self, at: int) -> float:
        return float(raw.FPDFText_GetFontSize(self._page, at))


def _text_pages(document: Any) -> Iterator[_PdfiumPage]:
    for page in document:
        textual = page.get_textpage()  # the library closes it once nothing names it
        yield _PdfiumPage(textual)
        page.close()


def _meta_text(document: Any, key: str) -> str:
    size = raw.FPDF_GetMetaText(document, key.encode(), None, 0)
    raw.FPDF_GetMetaText(document, key.encode(), buffer := create_string_buffer(size), size)
    return buffer.raw[:-2].decode("utf-16-le", "ignore")


def read(path: str, wanted: str, most_pages: int) -> dict[str, Any]:
    try:
        document = pypdfium2.PdfDocument(path)
    except pypdfium2.PdfiumError:
        locked = raw.FPDF_GetLastError() in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        return {"fault": "password" if locked else "damaged"}
    if len(document) > most_pages:
        return {"fault": "pages"}
    metadata = {key: _meta_text(document, key) for key in pdf_words.METADATA}
    return pdf_words.read(_text_pages(document), wanted, metadata)


if __name__ == "__main__":
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # a lower limit is in force already
            resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    print(json.dumps(read(sys.argv[1], sys.argv[2], int(sys.argv[3]))))
