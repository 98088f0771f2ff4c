"""Joins a PDF's letters into words, whichever build of PDFium gave them. `pdf_worker.py` loads
it as a loose module, so it imports nothing of mtbflint.
"""

import math
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Protocol

MOST_LETTERS = 100_000  # on one page
METADATA = ("Title", "Author", "Subject", "Keywords", "Creator")
# The most by which a letter may stray from its word, in heights of the letter.
_SHIFT, _RESIZE, _GAP = 1 / 10, 1 / 5, 1 / 6

Word = list[Any]  # text, left, right, baseline, size


class TextPage(Protocol):
    """What PDFium says of a page's letters, up to MOST_LETTERS of them."""

    count: int
    text: str  # it may have more or fewer characters than the page has letters

    def code(self, at: int) -> int: ...

    def is_generated(self, at: int) -> bool: ...

    def loose_box(self, at: int) -> tuple[float, float, float, float]:
        """Left, top, right and bottom."""

    def matrix(self, at: int) -> tuple[float, float, float, float]:
        """a, b, c and d."""

    def origin(self, at: int) -> tuple[float, float]: ...

    def font_size(self, at: int) -> float: ...


class _Placer:
    """Finds where letters stand. Asking PDFium is slow, so as little is asked as will do."""

    def __init__(self, page: TextPage) -> None:
        self._page = page
        self._band: tuple[float, float] | None = None
        self._size, self._baseline = 1.0, 0.0
        self.turns = 0  # the quarter turns that make the last letter upright

    def place(self, at: int) -> tuple[float, float, float, float]:
        """Its left, right, baseline and size."""
        page = self._page
        left, top, right, bottom = page.loose_box(at)
        # An upright letter with the last one's top and bottom has its baseline and size too.
        if self.turns or self._band != (top, bottom):
            a, b, c, d = page.matrix(at)
            x, y = page.origin(at)
            self._band = (top, bottom)
            self._size = abs(page.font_size(at)) * math.hypot(c, d) or 1.0
            self.turns = round(math.atan2(b, a) / (math.pi / 2)) % 4
            self._baseline = x if self.turns % 2 else -y
        if self.turns % 2:
            left, right = bottom, top
        if self.turns > 1:
            return -right, -left, -self._baseline, self._size
        return left, right, self._baseline, self._size


def _letters(page: TextPage) -> Iterator[tuple[int, Word]]:
    """A page's letters, each after its quarter turns. A plain word on one line comes as one."""
    text = page.text
    if len(text) != page.count:
        codes = map(page.code, range(page.count))
        text = "".join(chr(code) if 0 < code <= sys.maxunicode else "\0" for code in codes)
    # The library marks a hyphen at the end of a line with a code of its own.
    text, placer = re.sub("[\x02\ufffe]", "-", text), _Placer(page)
    for run in re.finditer(r"([A-Za-z][a-z]+)( ?)|[^\0]", text):
        start, word = run.start(), run[1]
        if word:
            first, last = placer.place(start), placer.place(start + len(word) - 1)
            if first[2:] == last[2:] and 0 < last[1] - first[0] < len(word) * first[3]:
                yield placer.turns, [word + run[2], first[0], *last[1:]]
                continue
        for at in range(start, run.end()):
            if not text[at].isspace():
                place = placer.place(at)
                yield placer.turns, [text[at], *place]
            elif not page.is_generated(at):
                yield 0, [" ", 0, 0, 0, 0]


def _continues(word: Word, letter: Word) -> bool:
    _, left, _, baseline, size = letter
    is_alike = abs(baseline - word[3]) < _SHIFT * size and abs(size - word[4]) < _RESIZE * size
    return bool(is_alike and -size < left - word[2] < _GAP * size)


def _words(page: TextPage) -> Iterator[list[Word]]:
    """A page's words, in one list for each direction of writing."""
    by_direction: dict[int, list[Word]] = {}
    last: Word | None = None
    for turns, letter in _letters(page):
        text, _, right, _, _ = letter
        if text.isspace():
            last = None
        elif last and _continues(last, letter):
            last[0] += text
            last[2] = max(right, last[2])
        else:
            by_direction.setdefault(turns, []).append(last := letter)
        if last and text[-1] == " ":
            last[0], last = last[0][:-1], None
    yield from by_direction.values()


def read(document: Iterable[TextPage], wanted: str, metadata: Mapping[str, str]) -> dict[str, Any]:
    """The words of the first page and of those that match, and which pages have no text."""
    pages, blank, number = [], [], 0
    covers: list[str] = []  # the text of the first two pages and the last two
    for number, page in enumerate(document, 1):
        text = "".join(page.text.split())
        covers[2:] = [*covers[2:][-1:], page.text]
        if not text:
            blank.append(number)
        # Placing each letter is the slow part, and most pages state no figure.
        if number == 1 or re.search(wanted, text, re.IGNORECASE):
            pages += [[number, words] for words in _words(page)]
    said = {key.lower(): text.strip() for key, text in metadata.items() if text.strip()}
    return {"pages": pages, "blank": blank, "count": number, "metadata": said, "covers": covers}
