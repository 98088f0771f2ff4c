"""Joins a PDF's letters into words, whichever build of PDFium gave them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import Any

from mtbflint.intake.datasheets import pdf_notes
from mtbflint.intake.datasheets.pdf_facts import Page
from mtbflint.intake.datasheets.pdf_letters import Piece, pieces_of

# The most by which a letter may stray from its word, in heights of the letter.
_SHIFT, _RESIZE, _GAP = 1 / 10, 1 / 5, 1 / 6
_SPACE = 1 / 3
_LINE = 1 / 4  # a digit that is shifted by more is a script, or on another line
_RESTYLED = 1 / 25  # a digit that is shifted or resized by more starts another number
# Of a font that does not say which letters it draws, PDFium gives the bare codes. A few such are
# only symbols. Code 2 is its own mark for a hyphen.
_NO_LETTER, _MOST_UNKNOWN = re.compile(r"[\x01\x03-\x1b]"), 100

Word = list[Any]  # as `page.Word` has it


def _touches(last: Piece, piece: Piece) -> bool:
    is_near = -piece.size < piece.left - last.right < _GAP * piece.size
    return is_near and not last.ends and last.layer == piece.layer


def _is_next_word(last: Piece, piece: Piece) -> bool:
    """Whether only a space can lie between two plain words. They go as one, which is quicker."""
    is_near = _GAP < (piece.left - last.right) / piece.size < _SPACE
    return is_near and piece.ink is last.ink and len(piece.text) > 1 and last.text.isalpha()


def _words(pieces: Iterable[Piece]) -> Iterator[list[Word]]:
    """A page's words, in one list for each direction of writing."""
    layers: dict[int, list[Word]] = {}
    last, word = None, list[Any]()
    for piece in pieces:
        size, is_restyled = piece.size, False
        if last and last.ends and _is_next_word(last, piece):
            word[0] += f" {piece.text}"
            word[2], last = piece.right, piece
            continue
        if last and _touches(last, piece):
            shift, resize = abs(piece.baseline - word[3]) / size, abs(size - word[4]) / size
            if piece.ink is not last.ink and piece.text.isdecimal() and last.text.isdecimal():
                looks_alike = (piece.ink.font, piece.ink.colour) == (last.ink.font, last.ink.colour)
                is_restyled = shift < _LINE and (not looks_alike or max(shift, resize) > _RESTYLED)
            if shift < _SHIFT and resize < _RESIZE and not is_restyled:
                word[0] += piece.text
                word[2], last = max(piece.right, word[2]), piece
                continue
        word = [piece.text, piece.left, piece.right, piece.baseline, size, is_restyled]
        layers.setdefault(piece.layer, []).append(word)
        last = piece
    yield from layers.values()


def _left_out(pieces: Iterable[Piece]) -> Iterator[tuple[str, str]]:
    for reason, group in groupby(pieces, lambda piece: piece.unseen):
        if reason:
            text: list[str] = []
            last: Piece | None = None
            for piece in group:
                is_joined = last and (
                    not last.ends if reason == "slanted" else _touches(last, piece)
                )
                text.append(piece.text if is_joined else f" {piece.text}")
                last = piece
            yield reason, "".join(text)


def _shown(page: Page) -> list[Piece]:
    pieces = pieces_of(page)
    places = [piece.middle() for piece in pieces] if page.notes else []
    for note in page.notes:
        pdf_notes.apply(note, pieces, places)
    return pieces


def _mentions(wanted: str, text: str) -> bool:
    """A search that ignores case is slow, so one in small letters comes first."""
    small = text.replace("İ", "i").replace("ı", "i").casefold()
    return bool(re.search(wanted.lower(), small) and re.search(wanted, text, re.IGNORECASE))


def read(document: Iterable[Page], wanted: str, metadata: Mapping[str, str]) -> dict[str, Any]:
    """The words of the first page and of those that match, and what else is known of the pages."""
    result: dict[str, Any] = {
        "pages": [],
        "blank": [],
        "count": 0,
        "metadata": {key.lower(): text.strip() for key, text in metadata.items() if text.strip()},
        "covers": [],  # the text of the first two pages and the last two
        "left_out": [],
        "scanned": [],
        "scrambled": [],
        "typed_on": [],
    }
    for number, page in enumerate(document, 1):
        result["count"] = number
        result["covers"][2:] = [*result["covers"][2:][-1:], page.text]
        typed = "".join(map(pdf_notes.typed_text, page.notes))
        result["left_out"] += (("comment", pdf_notes.comment(note)) for note in page.notes)
        if not (text := "".join((page.text + typed).split())):
            result["blank"].append(number)
        elif len(_NO_LETTER.findall(text)) > _MOST_UNKNOWN:
            result["scrambled"].append(number)
        # Placing each letter is the slow part, and most pages state no figure.
        if number > 1 and not _mentions(wanted, text):
            continue
        pieces = _shown(page)
        seen = [piece for piece in pieces if not piece.unseen]
        result["pages"] += [[number, words] for words in _words(seen)]
        result["left_out"] += _left_out(pieces) if len(seen) < len(pieces) else ()
        if any(piece.ink.is_invisible for piece in seen):
            result["scanned"].append(number)
        if re.search("[0-9]", typed):
            result["typed_on"].append(number)
    return result
