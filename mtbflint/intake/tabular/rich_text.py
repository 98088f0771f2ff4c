"""Text in several fonts, of which some may be struck out or raised."""

import re
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple
from xml.etree.ElementTree import Element

from mtbflint.intake.tabular.shown import Cause
from mtbflint.reading.decoding import CONTROL

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_TEN = re.compile(
    r"""(?<![\d.,/:-])   # not the end of a longer number or a date
        (?<![^\W\dxX])  # nor of a word, though an x may stand for times
        10$""",
    re.VERBOSE,
)
_CONTEXT = 8  # characters before raised text that may say what it is
_POWER = re.compile(r"[-+−–]?[0-9]{1,2}")
# What is raised by custom, and belongs to the text: what precedes it, and the mark.
_CUSTOMS = (
    (r".*(?<![^\W\d])[cm]?m", "[23]"),
    (r".*\d", "st|nd|rd|th|er|re|e|ème"),
    (r".*", "[®™©°º+%]|TM"),
)


class Font(NamedTuple):
    struck: bool = False
    raised: bool = False


class Run(NamedTuple):
    text: str
    font: Font | None  # None for the cell's own


def runs_of(element: Element) -> str | list[Run]:
    """A shared or inline text. Phonetic guides are left out."""
    space = element.tag[: element.tag.find("}") + 1]
    plain = unescaped(element.findtext(f"{space}t"))
    runs = [
        Run(unescaped(run.findtext(f"{space}t")), _font(run.find(f"{space}rPr"), space))
        for run in element.findall(f"{space}r")
    ]
    return [Run(plain, None), *runs] if runs else plain


def unescaped(text: str | None) -> str:
    """A text with each _x000D_ as its character. A control character only parts two words."""
    if not text or "_x" not in text:
        return text or ""
    text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return CONTROL.sub(" ", re.sub("\r\n?|\v", "\n", text))


def _font(element: Element | None, space: str) -> Font | None:
    if element is None:
        return None
    strike, height = element.find(f"{space}strike"), element.find(f"{space}vertAlign")
    return Font(
        strike is not None and strike.get("val") not in ("0", "false"),
        height is not None and height.get("val") == "superscript",
    )


def meant(runs: list[Run], own: Font) -> tuple[str, tuple[Cause, ...]]:
    """The text without what is struck out and without footnote marks."""
    styled = [(run.text, run.font or own) for run in runs if run.text]
    causes = [Cause.STRUCK for text, font in styled if font.struck and text.strip()]
    kept = ((text, font.raised) for text, font in styled if not font.struck)
    pieces = [("".join(text for text, _ in run), up) for up, run in groupby(kept, itemgetter(1))]
    text, more = _on_one_line(pieces)
    return text, tuple(dict.fromkeys(causes + more))


def _on_one_line(pieces: list[tuple[str, bool]]) -> tuple[str, list[Cause]]:
    """Join texts, each of which is raised or not, with the raised ones lowered."""
    texts, causes = [text for text, _ in pieces], []
    # With nothing on the line beside it, raised text is only small.
    has_line = any(text.strip() and not raised for text, raised in pieces)
    for at, (text, raised) in enumerate(pieces):
        if has_line and raised and text.strip():
            before = texts[at - 1][-_CONTEXT:] if at else ""
            texts[at], more = _lowered(before, text, "".join(texts[at + 1 : at + 2]))
            causes += more
    return "".join(texts), causes


def _lowered(before: str, raised: str, after: str) -> tuple[str, list[Cause]]:
    """What raised text means on the line: a degree sign, a power, itself, or nothing."""
    mark = raised.strip()
    if mark in ("o", "O", "0") and re.match(r" ?[CF]\b", after):
        return "°", []
    if _TEN.search(before) and _POWER.fullmatch(mark):
        return f"^{raised.lstrip()}", [Cause.POWER]
    if any(re.fullmatch(lead, before, re.S) and re.fullmatch(own, mark) for lead, own in _CUSTOMS):
        return raised, []
    apart = raised != mark or (before[-1:].isdigit() and after[:1].isdigit())
    return " " if apart else "", [Cause.FOOTNOTE]
