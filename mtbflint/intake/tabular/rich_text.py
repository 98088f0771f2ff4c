"""Text in several fonts, of which some may be struck out or raised."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from mtbflint.intake.tabular.shown import Cause

_TEN = re.compile(r"(?<![\d.,/:-])(?<![^\W\dxX])10$")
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
    plain = _unescaped(element.findtext(f"{space}t"))
    runs = [
        Run(_unescaped(run.findtext(f"{space}t")), _font(run.find(f"{space}rPr"), space))
        for run in element.findall(f"{space}r")
    ]
    return [Run(plain, None), *runs] if runs else plain


def _unescaped(text: str | None) -> str:
    return (text or "").replace("x005F_", "")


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
    causes: dict[Cause, None] = {}
    pieces: list[tuple[list[str], bool]] = []
    for text, font in ((run.text, run.font or own) for run in runs if run.text):
        if font.struck:
            causes |= {Cause.STRUCK: None} if text.strip() else {}
        elif pieces and pieces[-1][1] == font.raised:
            pieces[-1][0].append(text)
        else:
            pieces.append(([text], font.raised))
    texts = ["".join(parts) for parts, _ in pieces]
    # With nothing on the line beside it, raised text is only small.
    if any(text.strip() and not raised for text, (_, raised) in zip(texts, pieces, strict=True)):
        for at in (at for at, (_, raised) in enumerate(pieces) if raised and texts[at].strip()):
            before, after = texts[at - 1][-8:] if at else "", "".join(texts[at + 1 : at + 2])
            texts[at], cause = _lowered(before, texts[at], after)
            causes |= {cause: None} if cause else {}
    return "".join(texts), tuple(causes)


def _lowered(before: str, raised: str, after: str) -> tuple[str, Cause | None]:
    mark = raised.strip()
    if mark in ("o", "O", "0") and re.match(r" ?[CF]\b", after):
        return "°", None
    if _TEN.search(before) and _POWER.fullmatch(mark):
        return f"^{raised.lstrip()}", Cause.POWER
    if any(re.fullmatch(lead, before, re.S) and re.fullmatch(own, mark) for lead, own in _CUSTOMS):
        return raised, None
    apart = raised != mark or (before[-1:].isdigit() and after[:1].isdigit())
    return " " * apart, Cause.FOOTNOTE
