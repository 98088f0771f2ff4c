"""Keeps the first page to one page."""

import re

from markupsafe import Markup

# The most letters that each size of type has room for, as found by printing on A4 and on Letter.
_ROOM = {"large": 3_250, "medium": 4_300, "small": 6_000, "tiny": 7_700}
_LETTERS_A_ROW = 100  # a row of a table or a picture takes this much more room than its letters
_LETTERS_A_PARAGRAPH = 60  # its last line is about half empty


def type_size(page: Markup) -> str:
    """The largest size of type in which a first page fits on one sheet."""
    letters = len(page.striptags()) + _LETTERS_A_ROW * len(re.findall("<tr|<svg", page))
    letters += _LETTERS_A_PARAGRAPH * len(re.findall("<p[ >]|<h2", page))
    return next((size for size, room in _ROOM.items() if letters <= room), "tiniest")


def clip(text: str, most: int) -> str:
    text = re.sub(r"(?<=[0-9]) (?=°C|%|h\b)", "\N{NO-BREAK SPACE}", text)
    return (
        text
        if len(text) <= most
        else re.sub(r"[ ,;:]+[^ ]{0,20}$", "", text[:most])[: most - 1] + "…"
    )


def elide(name: str, most: int) -> str:
    """Long names often differ only at their ends."""
    return name if len(name) <= most else f"{name[: most // 2]}…{name[1 - most // 2 :]}"
