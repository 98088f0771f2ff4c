"""The footnotes that a figure's marks point to."""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from mtbflint.intake.datasheets.amounts import amounts
from mtbflint.intake.datasheets.conditions import MARK, other_words, terms_in
from mtbflint.intake.datasheets.page import Cell, Line
from mtbflint.intake.datasheets.passages import paragraph
from mtbflint.values.scanner import STANDARD, scan

_OPENING = re.compile(
    r"(?i)(?:notes? ?:? ?)?[(\[]?(?P<mark>[0-9]{1,2}[a-z]?|\*[0-9*]?|[†‡]|[a-z](?=\]))"
    r"(?:[)\].:]+ ?| |$|(?<=[*†‡]))(?![0-9])"
)
_MOST_CANDIDATES = 20  # for one mark; any more are a table's numbers


class Footnote(NamedTuple):
    text: str
    words: str  # without its mark
    is_sure: bool  # it is plainly about the figure, so its terms are the figure's


class _Candidate(NamedTuple):
    line: int
    body: Cell
    opening: str


def _is_about_a_figure(note: str) -> bool:
    only_terms = terms_in(note) and not re.search("[a-z]", other_words(note))
    return bool(scan(note, "label") or STANDARD in terms_in(note) or only_terms)


class Footnotes:
    """Those of one page."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self._lines = lines

    @cached_property
    def _by_mark(self) -> dict[str, list[_Candidate]]:
        by_mark: dict[str, list[_Candidate]] = {}
        for at, line in enumerate(self._lines):
            for cell, following in zip(line.cells, [*line.cells[1:], None], strict=True):
                found = _OPENING.match(cell.text)
                if found and (body := cell if found.end() < len(cell.text) else following):
                    candidate = _Candidate(at, body, found[0])
                    by_mark.setdefault(found["mark"].lower(), []).append(candidate)
        return by_mark

    def _note(self, mark: str, at: int) -> Footnote | None:
        """The one note that is about a figure, or else the next that plainly has this mark."""
        others = (each for each in self._by_mark.get(mark.lower(), ()) if each.line != at)
        about, below = [], []
        for each in sorted(others, key=lambda each: each.line < at)[:_MOST_CANDIDATES]:
            text = paragraph(self._lines, each.line, each.body)
            note = Footnote(text, text.removeprefix(each.opening), is_sure=False)
            if _is_about_a_figure(text):
                about.append(note)
            elif each.line > at and not each.opening.strip().isdigit():
                below.append(note)
        if len(about) == 1:
            return about[0]._replace(is_sure=not any(amounts("mtbf", about[0].text)))
        return next(iter(about or below), None)

    def of(self, words: str, at: int) -> list[Footnote]:
        """The notes that the marks point to, among the words of a figure on this line."""
        marks = dict.fromkeys("".join(groups) for groups in MARK.findall(words))
        return list(filter(None, (self._note(mark, at) for mark in marks)))
