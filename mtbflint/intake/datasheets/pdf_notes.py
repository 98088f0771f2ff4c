"""Applies a PDF page's annotations and form fields to its letters."""

import re
from collections.abc import Iterator

from mtbflint.intake.datasheets.pdf_facts import Note
from mtbflint.intake.datasheets.pdf_letters import Piece, turned
from mtbflint.intake.datasheets.pdf_paint import Ink, around, holds

_FREE_TEXT, _STRIKE_OUT, _WIDGET, _REDACT = 3, 12, 20, 28
_CHOICES, _TEXT_FIELD = (4, 5), 6  # a choice may be shown in other words than its value
_SIZE = 10  # in points, of a text that has no look of its own


def typed_text(note: Note) -> str:
    """What a note writes on the page."""
    if note.subtype == _WIDGET:
        return note.value if note.field in (*_CHOICES, _TEXT_FIELD) else ""
    return note.contents if note.subtype == _FREE_TEXT else ""


def comment(note: Note) -> str:
    """What a note says only when it is opened."""
    return "" if note.subtype in (_WIDGET, _FREE_TEXT) else note.contents


def _digits(text: str) -> str:
    return re.sub("[^0-9]", "", text)


def _set(note: Note, turns: int) -> Iterator[Piece]:
    left, right, top, bottom = turned(note.rect, turns)
    lines = [" ".join(line.split()) for line in typed_text(note).splitlines() if line.strip()]
    first = min((top + bottom) / 2 + 0.3 * _SIZE, top + 1.5 * _SIZE) - 0.6 * _SIZE * (
        len(lines) > 1
    )
    for number, line in enumerate(lines):
        end = min(right, left + len(line) * _SIZE / 2)
        piece = Piece(line, turns, (left, end, first + 1.2 * _SIZE * number, _SIZE), Ink())
        piece.ends = True
        yield piece


def apply(note: Note, pieces: list[Piece], places: list[tuple[float, float]]) -> None:
    """`places` has the middles of the page's own pieces, which come first."""
    text = typed_text(note)
    if note.subtype in (_STRIKE_OUT, _REDACT):
        rects = [around(list(zip(q[::2], q[1::2], strict=True))) for q in note.marked]
    elif text.strip():
        rects = []
    else:
        return
    inside = [
        piece
        for rect in rects or [around([note.rect[:2], note.rect[2:]])]
        for piece, place in zip(pieces, places, strict=False)
        if holds(rect, *place) and not piece.unseen
    ]
    if not text:
        for piece in inside:
            piece.unseen = "struck"
        return
    # A program that fills a form may leave it to the viewer to draw the new value.
    shown = "".join(piece.text for piece in inside)
    is_drawn = re.search(r"[^\W_]", shown) and (
        note.field in _CHOICES or _digits(text) in _digits(shown)
    )
    if not is_drawn:
        for piece in inside:
            piece.unseen = "hidden"
        pieces += _set(note, pieces[0].layer % 4 if pieces else 0)
