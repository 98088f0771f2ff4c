"""What the finder is fed: words with their places. And the lines and cells that they form."""

import re
import unicodedata
from bisect import bisect
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from mtbflint.values.grammar import one_spelling
from mtbflint.values.lexicon import RAISE, RAISED_DIGITS

_LONGEST_CELL = 2_000
_LONGEST_SCRIPT = 8  # letters; a script is a raised or lowered word
_MOST_BASELINES = 100  # searched for the scripts of a word
# Sizes and distances, in heights of the text.
_SCRIPT_SIZE = 0.85  # a script is smaller than this
_LEAST_SHIFT, _MOST_SHIFT = 0.1, 0.7  # of a script from its word's baseline
_SCRIPT_OVERLAP, _SCRIPT_GAP = 0.3, 0.5  # the most between a word and the script after it
_MARK_OVERLAP, _MARK_GAP = 0.1, 0.6  # the most between a footnote's number and its first word
_SPACE = 0.08  # a narrower gap is inside a word
_OVERPRINT = 0.2  # a word that is repeated within this is printed twice, to look bold
_CELL_GAP = 0.9  # a wider gap parts two cells
_SAME_LINE = 0.3  # nearer baselines are one line


_LEFT, _BASELINE = attrgetter("left"), attrgetter("baseline")
_RAISED = re.compile(f"[⁻⁺]?[{RAISED_DIGITS}]+")
_TEN = re.compile(r"(?<![0-9.,])10$")
_WHOLE_NUMBER = re.compile(r"(?:[0-9]{4}|[0-9][ ,.'][0-9]{3}|(?<![0-9.,])10)$")
_LAST_DIGITS = re.compile(r"[1-9][0-9]?\)?(?![ ,.']?[0-9]{3}|[.,]?[0-9])")
_LONGEST_END = 8  # letters; these patterns need no more of what comes before
# The Symbol font's signs, as Word and many PDFs give them.
_SYMBOLS = str.maketrans("\uf0b3\uf0a3\uf03e\uf03c\uf0bb\uf07e\uf0b1\uf0b4\uf0b0", "≥≤><≈~±×°")
_SYMBOL_AT_NUMBER = re.compile(
    "[\uf000-\uf0ff](?= ?[0-9])|(?:(?<=[0-9])|(?<=[0-9] ))[\uf000-\uf0ff]"
)


class Word(NamedTuple):
    """In any one unit. The baseline grows down the page."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    restyled: bool = False  # whether it looks unlike a word that it touches on its left


@dataclass(frozen=True)
class Page:
    number: int | None  # None in a document that has no pages
    words: Sequence[Word]

    @cached_property
    def lines(self) -> list["Line"]:
        return _lines(self.words)


class Document(NamedTuple):
    """What a reader makes of a file."""

    pages: list[Page]  # of a PDF, the first and those that may state a figure
    pictures: list[int]  # the numbers of the pages that have no text
    # What the file says of itself, by keys in lower case: title, author, subject, keywords, creator
    # (the program), company, and the names of a web page's meta tags, such as og:site_name.
    metadata: Mapping[str, str] = {}
    covers: Sequence[str] = ()  # the plain text of a PDF's first two pages and its last two
    remarks: Sequence[str] = ()  # on how it was read, and on what was not


class Cell(NamedTuple):
    """Words with no wide gap between them."""

    text: str
    left: float
    right: float

    def overlaps(self, other: "Cell") -> bool:
        return self.left < other.right and other.left < self.right


class Line(NamedTuple):
    cells: list[Cell]
    baseline: float
    size: float

    def under(self, cell: Cell) -> Cell | None:
        return next((own for own in self.cells if own.overlaps(cell)), None)


def _is_script(small: Word, word: Word) -> bool:
    """Whether a word is smaller than another, and raised or lowered from its line."""
    shift = abs(word.baseline - small.baseline)
    return small.size < _SCRIPT_SIZE * word.size and _LEAST_SHIFT < shift / word.size < _MOST_SHIFT


def _is_beside(small: Word, word: Word) -> bool:
    near = -_SCRIPT_OVERLAP * word.size < small.left - word.right < _SCRIPT_GAP * word.size
    return near and _is_script(small, word)


def _opens(mark: Word, word: Word) -> bool:
    """Whether it is the raised number or letter that starts a footnote."""
    near = -_MARK_OVERLAP * word.size < word.left - mark.right < _MARK_GAP * word.size
    is_raised = near and mark.baseline < word.baseline and _is_script(mark, word)
    return is_raised and bool(re.fullmatch("[0-9]+|[a-z]", mark.text))


def as_raised(before: str, text: str) -> str:
    """Raised text, in line. A 3 after a 10 is a power; elsewhere it marks a footnote."""
    plain, before = unicodedata.normalize("NFKC", text).strip(), before[-_LONGEST_END:]
    if _TEN.search(before) and re.fullmatch("[-−–+]?[0-9]{1,2}", plain):
        return plain.translate(RAISE)
    if plain in ("o", "O", "0", "°") and before.rstrip()[-1:].isdigit():
        return "°"
    if plain.isalpha() and len(plain) > 2:  # a unit in small letters, say
        return f" {plain}"
    return "".join(f" [{mark}]" for mark in re.findall(r"[^][(), ]+", plain))


def as_restyled(before: str, text: str) -> str:
    """Text that follows on in another style. A number never runs across the change.

    A digit or two after a whole number count as raised. Any other digits are parted by a stroke,
    which makes both numbers a doubt.
    """
    if not (before[-1:].isdecimal() and text[:1].isdecimal()):
        return text
    if (mark := _LAST_DIGITS.match(text)) and _WHOLE_NUMBER.search(before[-_LONGEST_END:]):
        return as_raised(before, mark[0]) + text[mark.end() :]
    return f"/{text}"


def _as_script(small: Word, word: Word) -> str:
    join = as_restyled if small.baseline > word.baseline else as_raised
    return join(word.text, small.text)


def _as_written(raised: re.Match[str]) -> str:
    """Digits that are raised by their own shape. With a sign they are a power of anything."""
    before = raised.string[max(0, raised.start() - _LONGEST_END) : raised.start()]
    return raised[0] if raised[0][0] in "⁻⁺⁰" else as_raised(before, raised[0])


def _neighbours(words: Sequence[Word]) -> dict[tuple[float, float], list[float]]:
    """By a word's baseline and size, the baselines on which it may have a script or be one."""
    kinds = {(word.baseline, word.size): word for word in words}
    keys = sorted(kinds)
    found: dict[tuple[float, float], set[float]] = {}
    for key, word in kinds.items():
        reach = _MOST_SHIFT * word.size
        first, last = (bisect(keys, (word.baseline + side * reach,)) for side in (-1, 1))
        for small in keys[first : min(last, first + _MOST_BASELINES)]:
            if _is_script(kinds[small], word):
                found.setdefault(small, set()).add(word.baseline)
                found.setdefault(key, set()).add(small[0])
    return {key: sorted(baselines) for key, baselines in found.items()}


def _with_scripts(words: Sequence[Word]) -> list[Word]:
    """Join each raised or lowered word to the word before it."""
    kept = sorted(words, key=_LEFT)
    if len({word.size for word in kept}) == 1:
        return kept
    neighbours = _neighbours(kept)
    latest: dict[float, int] = {}  # on each baseline, the word that is furthest right so far
    joined: set[int] = set()
    for at, small in enumerate(kept):
        host = None
        if near := neighbours.get((small.baseline, small.size)):
            before = [latest[line] for line in near if line in latest]
            for i in (i for i in before if _opens(kept[i], small)):
                mark = f"[{kept[i].text}] "
                kept[i] = small._replace(text=mark, left=kept[i].left, right=small.left)
            host = next((i for i in before if _is_beside(small, kept[i])), None)
        if host is None or len(small.text) > _LONGEST_SCRIPT:
            latest[small.baseline] = at
            continue
        word = kept[host]
        kept[host] = word._replace(text=word.text + _as_script(small, word), right=small.right)
        joined.add(at)
    return [word for at, word in enumerate(kept) if at not in joined]


def _cell(words: Sequence[Word]) -> Cell:
    text = words[0].text
    for before, word in pairwise(words):
        touches = word.left - before.right < _SPACE * word.size
        if word.restyled and word.left - before.right < _SCRIPT_GAP * word.size:
            text += as_restyled(text, word.text)
        else:
            text += word.text if touches else f" {word.text}"
    if text.isascii():
        return Cell(" ".join(text[:_LONGEST_CELL].split()), words[0].left, words[-1].right)
    text = _SYMBOL_AT_NUMBER.sub(lambda sign: sign[0].translate(_SYMBOLS), text[:_LONGEST_CELL])
    # Bullets and the other private characters of symbol fonts say nothing.
    text = _RAISED.sub(_as_written, re.sub("[•◆◇■□●○▪►✓\ue000-\uf8ff]", " ", text))
    return Cell(one_spelling(text), words[0].left, words[-1].right)


def _cells(words: Sequence[Word]) -> Iterator[Cell]:
    last, *others = sorted(words, key=_LEFT)
    run = [last]
    for word in others:
        if word.text == last.text and word.left - last.left < _OVERPRINT * word.size:
            continue
        gap = (word.left - last.right) / _CELL_GAP
        if gap > word.size or gap > last.size:
            yield _cell(run)
            run = []
        run.append(last := word)
    yield _cell(run)


def _lines(words: Sequence[Word]) -> list[Line]:
    rows: list[list[Word]] = []
    words = _with_scripts(words) if words else []
    for word in sorted(words, key=_BASELINE):
        first = rows[-1][0] if rows else None
        if first and word.baseline - first.baseline < _SAME_LINE * min(word.size, first.size):
            rows[-1].append(word)
        else:
            rows.append([word])
    lines = (
        Line([cell for cell in _cells(row) if cell.text], row[0].baseline, max(w.size for w in row))
        for row in rows
    )
    return [line for line in lines if line.cells]
