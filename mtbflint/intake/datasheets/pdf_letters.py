"""Finds where a PDF page's letters stand, and which of them the page does not show."""

import math
import re
import sys
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence

from mtbflint.intake.datasheets.pdf_facts import Page, Rect
from mtbflint.intake.datasheets.pdf_paint import Ink, Paint

_RUN = re.compile(r"([A-Za-z][a-z]+|[^\s\0])(\s*)")  # a plain word or any one letter
_MOST_SLANT = math.radians(5)  # a scan is seldom more askew
_LEAST_SIZE, _LEAST_WATERMARK = 1, 36  # in points
# In heights of the letter:
_MIDDLE = 0.3  # above the baseline
_LOWEST_STRIKE, _HIGHEST_STRIKE = 0.12, 0.55
_OVERSHOOT = 1.5  # of a line past the text that it strikes out; a table's rule goes further
_WATERMARK = 4  # added to the quarter turns, to keep it apart from the text that it lies across


class Piece:
    """A letter, or a whole word. Its places are those on a page that is turned to read it."""

    __slots__ = ("baseline", "ends", "ink", "layer", "left", "right", "size", "text", "unseen")

    def __init__(self, text: str, layer: int, place: Sequence[float], ink: Ink) -> None:
        self.text, self.layer, self.ink = text, layer, ink
        self.left, self.right, self.baseline, self.size = place
        self.unseen = ""  # or why it is left out
        self.ends = False  # whether a space follows

    def middle(self) -> tuple[float, float]:
        """On the page as it is."""
        along, down = (self.left + self.right) / 2, self.baseline - _MIDDLE * self.size
        return ((along, -down), (down, along), (-along, down), (-down, -along))[self.layer % 4]


def turned(rect: Rect, turns: int) -> tuple[float, float, float, float]:
    """A rectangle's left, right, top and bottom, as a piece has them."""
    left, bottom, right, top = rect
    along, down = ((bottom, top), (left, right)) if turns % 2 else ((left, right), (-top, -bottom))
    return (-along[1], -along[0], -down[1], -down[0]) if turns % 4 > 1 else (*along, *down)


class _Placer:
    """Asking PDFium is slow, so as little is asked as will do."""

    def __init__(self, page: Page, paint: Paint) -> None:
        self._page, self._paint = page, paint
        self._owner, self._ink = -1, Ink()
        self._until = -1  # the letters up to here are known to be that object's
        self._size, self._baseline = 1.0, 0.0
        self._turns, self._layer, self._unseen = 0, 0, ""

    def _start(self, at: int, owner: int) -> None:
        """The letters of one object share all but their places along the line."""
        page = self._page
        a, b, c, d, *_ = page.matrix(at)
        x, y = page.origin(at)
        self._owner, self._ink = owner, self._paint.ink(owner)
        self._size = abs(page.font_size(at)) * math.hypot(c, d) or 1.0
        turns = round((angle := math.atan2(b, a)) / (math.pi / 2))
        self._turns = turns % 4
        self._baseline = (x if turns % 2 else -y) * (-1 if self._turns > 1 else 1)
        self._layer = self._turns + _WATERMARK * (
            self._size >= _LEAST_WATERMARK and self._ink.is_pale
        )
        is_slanted = abs(angle - turns * math.pi / 2) > _MOST_SLANT
        self._unseen = "slanted" if is_slanted else "hidden" if self._size < _LEAST_SIZE else ""

    def enter(self, first: int, last: int) -> None:
        """Start a line. One object often draws all of it."""
        if (owner := self._page.owner(first)) and owner == self._page.owner(last):
            self._start(first, owner)
            self._until = last

    def piece(self, text: str, at: int) -> Piece | None:
        """The letters from `at` on, unless they are several that cannot be taken as one."""
        page, last = self._page, at + len(text) - 1
        if at > self._until and ((owner := page.owner(at)) != self._owner or not owner):
            self._start(at, owner)
        ink = self._ink
        is_watched = ink.within or ink.outside
        left, top, right, bottom = page.loose_box(at)
        if last != at:
            if (
                is_watched
                or self._turns
                or (last > self._until and page.owner(last) != self._owner)
            ):
                return None
            right = page.loose_box(last)[2]
            if not 0 < right - left < len(text) * self._size:
                return None
        elif self._turns:
            left, right, _, _ = turned((left, bottom, right, top), self._turns)
        piece = Piece(text, self._layer, (left, right, self._baseline, self._size), ink)
        is_hidden = is_watched and not ink.shows(*piece.middle())
        piece.unseen = "hidden" if is_hidden else self._unseen
        return piece


def _placed(page: Page, paint: Paint) -> Iterator[Piece]:
    text = page.text
    if len(text) != page.count:
        codes = map(page.code, range(page.count))
        text = "".join(chr(code) if 0 < code <= sys.maxunicode else "\0" for code in codes)
    # The library marks a hyphen at the end of a line with a code of its own.
    text, placer = re.sub("[\x02\ufffe]", "-", text), _Placer(page, paint)
    for line in re.finditer(r"[^\s\0][^\r\n]*\s*", text):
        placer.enter(line.start(), line.start() + len(line[0].rstrip()) - 1)
        for run in _RUN.finditer(text, *line.span()):
            (letters, spaces), start = run.groups(), run.start()
            if not (piece := placer.piece(letters, start)):
                places = range(start, start + len(letters))
                *first, piece = filter(None, map(placer.piece, letters, places))
                yield from first
            if spaces:
                is_word = len(letters) > 1 and spaces[0] == " "
                piece.ends = is_word or not all(map(page.is_generated, range(*run.span(2))))
            yield piece


def _strike(pieces: Sequence[Piece], lines: Iterable[Rect]) -> None:
    """Mark the pieces that a line runs through, if it ends where they do."""
    by_line: dict[int, dict[tuple[float, float], list[Piece]]] = {}
    for piece in pieces:
        by_line.setdefault(piece.layer, {}).setdefault((piece.baseline, piece.size), []).append(
            piece
        )
    for layer, rows in by_line.items():
        keys, tallest = sorted(rows), max(size for _, size in rows)
        for left, right, top, bottom in (turned(line, layer) for line in lines):
            height = (top + bottom) / 2
            near = keys[
                bisect(keys, (height,)) : bisect(keys, (height + _HIGHEST_STRIKE * tallest,))
            ]
            crossed = [
                piece
                for baseline, size in (near if right - left > bottom - top else ())
                if _LOWEST_STRIKE < (baseline - height) / size < _HIGHEST_STRIKE
                for piece in rows[baseline, size]
                if left < (piece.left + piece.right) / 2 < right
            ]
            if (
                crossed
                and max(
                    min(piece.left for piece in crossed) - left,
                    right - max(piece.right for piece in crossed),
                )
                < _OVERSHOOT * crossed[0].size
            ):
                for piece in crossed:
                    piece.unseen = piece.unseen or "struck"


def pieces_of(page: Page) -> list[Piece]:
    paint = Paint(page)
    pieces = list(_placed(page, paint))
    if paint.lines:
        _strike(pieces, paint.lines)
    # Invisible text belongs to a picture of the same words, or to letters that are drawn as shapes.
    if not all(piece.ink.is_invisible for piece in pieces):
        for piece in pieces:
            if piece.ink.is_invisible and not piece.ink.on_picture:
                piece.unseen = "hidden"
    return pieces
