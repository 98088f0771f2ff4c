"""Keeps the first page to one page."""

import re

from markupsafe import Markup

# The most letters that each size of type has room for, as found by printing on A4 and on Letter.
_ROOM = {"large": 2_900, "medium": 3_900, "small": 5_000}
_LETTERS_A_ROW = 100  # a row of a table or a picture takes this much more room than its letters


def type_size(page: Markup) -> str:
    """The largest size of type in which a first page fits on one sheet."""
    letters = len(page.striptags()) + _LETTERS_A_ROW * len(re.findall("<tr|<svg", page))
    return next((size for size, room in _ROOM.items() if letters <= room), "tiny")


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
