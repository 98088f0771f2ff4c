"""Tells which of a PDF page's letters can be seen, from what is painted under and over them."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from mtbflint.intake.datasheets.pdf_facts import (
    FORM,
    IMAGE,
    MOST_OBJECTS,
    PAGE,
    PATH,
    TEXT,
    Matrix,
    Page,
    Points,
    Rect,
)

_UNMOVED = (1, 0, 0, 1, 0, 0)
_FILLED, _INVISIBLE = 0, 3  # render modes
_BLACK, _WHITE = (0, 0, 0, 255), (255, 255, 255, 255)
_TILES = (191, 191, 191, 255)  # PDFium's colour for a pattern, which may have holes
_PALE = 170  # of 255, in every channel
# In points:
_THIN = 6  # the most for a line through a text, with its pen's width
_SLACK = 0.5

_TALLEST_PATCH = 5  # in heights of the text under it
_MOST_BANDS = 64


class _Frame(NamedTuple):
    """What a form does to the objects in it."""

    matrix: Matrix
    clips: Sequence[Points]  # on the page
    is_transparent: bool


class _Shape(NamedTuple):
    turn: int
    rect: Rect
    handle: int
    kind: int
    frame: _Frame


class Ink(NamedTuple):
    """How one text object is painted."""

    font: int = 0
    colour: Sequence[int] = _BLACK
    is_invisible: bool = False  # as the text of a scan is
    on_picture: bool = False
    within: Sequence[Rect] = ()  # a letter must be inside all of these,
    outside: Sequence[Rect] = ()  # and in none of these

    @property
    def is_pale(self) -> bool:
        return min(self.colour[:3]) > _PALE or self.colour[3] < _PALE

    def shows(self, x: float, y: float) -> bool:
        inside = all(holds(rect, x, y) for rect in self.within)
        return inside and not any(holds(rect, x, y) for rect in self.outside)


def holds(rect: Rect, x: float, y: float) -> bool:
    return rect[0] <= x <= rect[2] and rect[1] <= y <= rect[3]


def around(points: Points) -> Rect:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _middle(rect: Rect) -> tuple[float, float]:
    return (rect[0] + rect[2]) / 2, (rect[1] + rect[3]) / 2


def _area(rect: Rect) -> float:
    return (rect[2] - rect[0]) * (rect[3] - rect[1])


def _meet(one: Rect, other: Rect) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def _encloses(outer: Rect, inner: Rect) -> bool:
    return (
        outer[0] <= inner[0]
        and outer[1] <= inner[1]
        and inner[2] <= outer[2]
        and inner[3] <= outer[3]
    )


def _moved(points: Points, matrix: Matrix) -> Points:
    a, b, c, d, e, f = matrix
    return [(a * x + c * y + e, b * x + d * y + f) for x, y in points]


def _then(first: Matrix, second: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    [(x, y)] = _moved([(e, f)], second)
    p, q, r, s, _, _ = second
    return a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s, x, y


def _is_rectangle(points: Points) -> bool:
    if len(points) not in (4, 5):
        return False
    left, bottom, right, top = around(points)
    corners = ((x, y) for x in (left, right) for y in (bottom, top))
    return all(any(abs(x - p) + abs(y - q) < _SLACK for p, q in points) for x, y in corners)


class Paint:
    def __init__(self, page: Page) -> None:
        self._page = page
        self._texts: dict[int, tuple[int, _Frame]] = {}  # each one's turn to be painted
        self._inks: dict[int, Ink] = {}
        self._bands: dict[int, list[_Shape]] = {}  # the shapes at each height of the page
        self._band_height = (page.box[3] - page.box[1]) / _MOST_BANDS or 1
        self._solids: dict[int, Rect | None] = {}
        self.lines: list[Rect] = []  # the thin shapes, which may strike a text out
        objects = self._objects(PAGE, _Frame(_UNMOVED, (), is_transparent=False))
        for turn, (handle, kind, frame) in zip(range(MOST_OBJECTS), objects, strict=False):
            if kind == TEXT:
                self._texts[handle] = turn, frame
            else:
                self._add(_Shape(turn, self._bounds(handle, frame), handle, kind, frame))

    def _objects(self, holder: int, frame: _Frame) -> Iterator[tuple[int, int, _Frame]]:
        page = self._page
        for handle in page.children(holder):
            if (kind := page.kind(handle)) == FORM:
                matrix = _then(page.transform(handle), frame.matrix)
                is_transparent = frame.is_transparent or page.is_transparent(handle)
                inner = _Frame(matrix, self._clips(handle, frame), is_transparent)
                yield from self._objects(handle, inner)
            else:
                yield handle, kind, frame

    def _clips(self, handle: int, frame: _Frame) -> Sequence[Points]:
        own = self._page.clips(handle)
        return [*frame.clips, *(_moved(clip, frame.matrix) for clip in own)] if own else frame.clips

    def _bounds(self, handle: int, frame: _Frame) -> Rect:
        left, bottom, right, top = rect = self._page.bounds(handle)
        if frame.matrix is _UNMOVED:
            return rect
        return around(_moved([(x, y) for x in (left, right) for y in (bottom, top)], frame.matrix))

    def _heights(self, rect: Rect) -> range:
        """The bands of the page that a rectangle reaches into."""
        bottom, step = self._page.box[1], self._band_height
        low, high = (rect[1] - bottom) / step, (rect[3] - bottom) / step
        return range(
            int(low) if low > 0 else 0, (int(high) if high < _MOST_BANDS else _MOST_BANDS) + 1
        )

    def _add(self, shape: _Shape) -> None:
        left, bottom, right, top = shape.rect
        narrow, long = sorted((right - left, top - bottom))
        if narrow < _THIN and long > 2 * narrow and shape.kind == PATH:
            is_filled = self._page.mode(shape.handle)
            if not is_filled or (narrow < _THIN / 2 and self._colour(shape) != _WHITE):
                self.lines.append(shape.rect)
                return
        if narrow > _THIN / 2:
            for band in self._heights(shape.rect):
                self._bands.setdefault(band, []).append(shape)

    def _colour(self, shape: _Shape) -> Sequence[int]:
        return tuple(self._page.fill(shape.handle))

    def _solid(self, shape: _Shape) -> Rect | None:
        """The part of the page that a shape hides for certain."""
        if shape.handle not in self._solids:
            page, solid = self._page, None
            is_clear = shape.frame.is_transparent or page.is_transparent(shape.handle)
            is_filled = shape.kind == PATH and page.mode(shape.handle)
            if is_filled and not is_clear and self._colour(shape) != _TILES:
                matrix = _then(page.transform(shape.handle), shape.frame.matrix)
                edges = [_moved(page.outline(shape.handle), matrix)]
                edges += self._clips(shape.handle, shape.frame)
                if all(map(_is_rectangle, edges)):
                    left, bottom, right, top = zip(*map(around, edges), strict=True)
                    solid = max(left), max(bottom), min(right), min(top)
            self._solids[shape.handle] = solid
        return self._solids[shape.handle]

    def _is_backdrop(self, shape: _Shape) -> bool:
        return 2 * _area(shape.rect) > _area(self._page.box)

    @cached_property
    def _text_bands(self) -> dict[int, list[_Shape]]:
        bands: dict[int, list[_Shape]] = {}
        for handle, (turn, frame) in self._texts.items():
            text = _Shape(turn, self._bounds(handle, frame), handle, TEXT, frame)
            for band in self._heights(text.rect):
                bands.setdefault(band, []).append(text)
        return bands

    @cached_property
    def _owners(self) -> set[int]:
        return set(map(self._page.owner, range(self._page.count)))

    def _texts_over(self, turn: int, text: Rect) -> Iterator[_Shape]:
        """The texts that are painted after this turn, with their middles on this one."""
        for band in self._heights(text):
            for other in self._text_bands.get(band, ()):
                if other.turn > turn and holds(text, *_middle(other.rect)):
                    yield other

    def _is_redrawn(self, turn: int, text: Rect) -> bool:
        """Of two equal texts in one place, PDFium gives the letters of only the first."""
        return any(
            math.dist(other.rect, text) < _SLACK and other.handle not in self._owners
            for other in self._texts_over(turn, text)
        )

    def _patches(self, over: Sequence[_Shape], text: Rect) -> Iterator[Rect]:
        """A picture or a round shape may be see-through, so it must look like a correction."""
        for shape in over:
            is_filled = shape.kind != PATH or self._page.mode(shape.handle)
            if self._is_backdrop(shape) or not is_filled:
                continue
            if solid := self._solid(shape):
                yield solid
            elif shape.rect[3] - shape.rect[1] < _TALLEST_PATCH * (text[3] - text[1]):
                is_pasted = shape.kind == IMAGE and _encloses(shape.rect, text)
                written = (_middle(other.rect) for other in self._texts_over(shape.turn, text))
                if is_pasted or any(holds(shape.rect, *place) for place in written):
                    yield shape.rect

    def _blends_in(self, colour: Sequence[int], under: Sequence[_Shape], text: Rect) -> bool:
        """PDFium calls a gradient white, so only a white backdrop is taken for the paper."""
        if not under:
            return colour == _WHITE
        top = max(under)
        if top.kind != PATH or self._colour(top) != colour:
            return False
        if colour == _WHITE and not self._is_backdrop(top):
            return False
        return bool((solid := self._solid(top)) and _encloses(solid, text))

    def ink(self, handle: int) -> Ink:
        if (ink := self._inks.get(handle)) is None:
            ink = self._inks[handle] = self._ink(handle) if handle in self._texts else Ink()
        return ink

    def _near(self, rect: Rect) -> list[_Shape]:
        left, bottom, right, top = rect
        near = {}
        for band in self._heights(rect):
            for shape in self._bands.get(band, ()):
                own = shape.rect
                if own[0] < right and left < own[2] and own[1] < top and bottom < own[3]:
                    near[shape.turn] = shape
        return list(near.values())

    def _ink(self, handle: int) -> Ink:
        page, (turn, frame) = self._page, self._texts[handle]
        rect, mode = self._bounds(handle, frame), page.mode(handle)
        colour = tuple(page.fill(handle)) or _BLACK
        edges = [] if _encloses(page.box, rect) else [page.box]
        for clip in self._clips(handle, frame):
            # Some programs paint a text in slices, so a clip that leaves any of it hides nothing.
            if clip and not _meet(edge := around(clip), rect):
                edges.append(edge)
        under: list[_Shape] = []
        over: list[_Shape] = []
        for shape in self._near(rect):
            (under if shape.turn < turn else over).append(shape)
        outside = list(self._patches(over, rect)) if over else []
        if mode == _FILLED and self._blends_in(colour, under, rect):
            outside.append(page.box)
        if (edges or outside) and self._is_redrawn(turn, rect):
            edges, outside = [], []
        is_invisible = mode == _INVISIBLE or (mode == _FILLED and not colour[3])
        on_picture = is_invisible and any(shape.kind == IMAGE for shape in under + over)
        return Ink(page.font(handle), colour, is_invisible, on_picture, edges, outside)
