"""Lines of styled text, fitted to a terminal's width and to the characters it can print."""

import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import TextIO

from mtbflint.model.errors import InputError
from mtbflint.model.languages import ENGLISH, NARROW_NO_BREAK, NO_BREAK
from mtbflint.model.messages import say, translated
from mtbflint.model.printing import printable

Span = tuple[str, str]  # a text, and its style as rich names it

_WIDEST = 100
_STAND_INS = {"✓": "+", "✗": "x", "–": "-", "−": "-", "≥": ">=", "≤": "<=", "×": "x", "÷": "/"}
_STAND_INS |= {"°": "", "…": "...", "’": "'", "“": '"', "”": '"', "\ufffd": "?"}
_STAND_INS |= {"„": '"', "«": '"', "»": '"', "ß": "ss", "œ": "oe", "Œ": "OE", "€": "EUR"}
# Counting these needs no table of widths, which is slow to import.
_ONE_CELL = frozenset([*map(chr, range(32, 127)), *_STAND_INS])
# A number stays with its unit, and its groups of digits stay together.
_BREAK = re.compile(r" (?!%|h\b|°?C\b|(?<=[0-9] )[0-9]{3}\b)")


def cells(text: str) -> int:
    if text.isascii() or _ONE_CELL.issuperset(text):
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


class Page:
    def __init__(self, width: int = 80, encoding: str = "utf-8") -> None:
        self.width = width
        self.lines: list[Sequence[Span]] = []
        self.language = ENGLISH  # of the lines that are still to come
        self._encoding = encoding

    @classmethod
    def for_stream(cls, stream: TextIO) -> "Page":
        try:
            width = int(os.environ.get("COLUMNS") or os.get_terminal_size(stream.fileno()).columns)
        except (OSError, ValueError):
            width = 80
        return cls(max(40, min(width or 80, _WIDEST)), stream.encoding or "utf-8")

    def fit(self, text: str) -> str:
        """One line that this terminal can print."""
        if self.language is not ENGLISH:
            text = translated(text, self.language)
        if text.isascii() and text.isprintable():
            return text
        text = printable(text).replace("\n", " ").replace("\t", " ")
        return text if self._prints(text) else "".join(map(self._stand_in, text))

    def _prints(self, text: str) -> bool:
        try:
            text.encode(self._encoding)
        except UnicodeError:
            return False
        return True

    def _stand_in(self, character: str) -> str:
        if self._prints(character):
            return character
        if character == NARROW_NO_BREAK:
            return self._stand_in(NO_BREAK)
        plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
        return _STAND_INS.get(character, plain or ascii(character)[1:-1])

    def line(self, *spans: Span | str) -> None:
        self.lines.append(
            [(self.fit(s), "") if isinstance(s, str) else (self.fit(s[0]), s[1]) for s in spans]
        )

    def gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append([])

    def flow(self, items: Iterable[Span], indent: int = 0, hang: int = 2) -> None:
        """Items two spaces apart, never broken."""
        line: list[Span] = []
        used = 0
        for text, style in items:
            text = self.fit(text)
            if line and used + 2 + cells(text) > self.width:
                self.lines.append(line)
                line, indent = [], hang
            lead = "  " if line else " " * indent
            used = (used if line else 0) + len(lead) + cells(text)
            line += [(lead, ""), (text, style)]
        if line:
            self.lines.append(line)

    def paragraph(self, text: str, indent: int = 0, style: str = "", lead: Span = ("", "")) -> None:
        """Wrapped text. Lines after the first line up behind `lead`."""
        label = self.fit(lead[0])
        margin = indent + cells(label)
        room = max(20, self.width - margin)
        text = self.fit(text)
        rows = [text]
        if len(text) * 2 > room and cells(text) > room:
            rows, used = [], room
            size_of = len if text.isascii() else cells
            for word in _BREAK.split(text):
                size = size_of(word)
                if used + 1 + size > room:
                    rows.append(word)
                    used = size
                else:
                    rows[-1] += " " + word
                    used += 1 + size
        self.lines.append([(" " * indent, ""), (label, lead[1]), (rows[0], style)])
        self.lines += ([(" " * margin, ""), (row, style)] for row in rows[1:])

    def errors(self, errors: Iterable[InputError]) -> None:
        for error in errors:
            # On one line, in the form that editors can jump to.
            place = (f"{error.place}: " if error.place else "", "bold")
            self.line(place, (say("{error}: ", error=say("error")), "bold red"), error.message)

    def table_width(self, rows: Sequence[Sequence[str]]) -> int:
        return sum(
            2 + max(cells(self.fit(text)) for text in column) for column in zip(*rows, strict=True)
        )

    def table(self, rows: Sequence[Sequence[str]], right: Sequence[bool]) -> None:
        """The first row is the head. A name too long for its column gets a line of its own."""
        fitted = [[self.fit(text) for text in row] for row in rows]
        widths = [max(map(cells, column)) for column in zip(*fitted, strict=True)]
        widths[0] = min(widths[0], max(6, self.width - sum(widths[1:]) - 2 * len(widths)))
        for number, row in enumerate(fitted):
            if cells(row[0]) > widths[0]:
                self.line("  ", row[0])
                row[0] = ""
            pads = (" " * (width - cells(text)) for text, width in zip(row, widths, strict=True))
            parts = (p + t if r else t + p for t, p, r in zip(row, pads, right, strict=True))
            self.lines.append([(f"  {'  '.join(parts)}".rstrip(), "" if number else "dim")])

    def plain(self) -> str:
        return "".join("".join(text for text, _ in line).rstrip() + "\n" for line in self.lines)

    def show(self, stream: TextIO) -> None:
        """Print the page. A pipe does without rich, which is as slow to import as a small check."""
        wants_colour = stream.isatty() or os.environ.get("FORCE_COLOR", "0") not in ("", "0")
        if (
            os.environ.get("NO_COLOR")
            or os.environ.get("TERM") == "dumb"
            or not (wants_colour and self.lines)
        ):
            stream.write(self.plain())
            return
        from rich.console import Console
        from rich.text import Text

        console = Console(file=stream, force_terminal=True, soft_wrap=True)
        console.print(Text("\n").join(Text.assemble(*line) for line in self.lines))
