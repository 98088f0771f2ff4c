"""The words by which a sheet calls its own product. Beside a figure, they say nothing new."""

import re
from collections.abc import Sequence
from itertools import takewhile

from mtbflint.intake.datasheets.page import Line
from mtbflint.intake.datasheets.rows import joined
from mtbflint.model.spelling import words_of
from mtbflint.values.leftovers import kinds_of_product
from mtbflint.values.scanner import scan

_LONGEST_TITLE = 10  # words
_MOST_LINES = 40
_LARGER = 1.1  # times the page's usual size
# These would change a figure, even where the title has them too.
_NO_NAME = re.compile(
    r"(?i)\b(?:\w*mode|eco|only|not|per|module|by-?pass|red[uo]nd\w*|parall\w*|[ei][xn][ck]l\w*"
    r"|without|ohne|sans|hors|[0-9]+)\b"
)


def product_words(named: str, lines: Sequence[Line]) -> frozenset[str]:
    """Those of the buyer's own names, and of the first page's opening and largest lines."""
    usual = sorted(line.size for line in lines)[len(lines) // 2] if lines else 0
    top = [(line.size, joined(line.cells)) for line in lines[:_MOST_LINES]]
    opening = takewhile(lambda text: not scan(text, "label"), (text for _, text in top[:2]))
    largest = sorted((each for each in top if each[0] > _LARGER * usual), key=lambda each: -each[0])
    texts = (*opening, *(text for _, text in largest[:2] if not scan(text, "label")))
    title = " ".join(text for text in texts if len(text.split()) <= _LONGEST_TITLE)
    numbers = re.findall(r"\b[A-Z]+(?:-[0-9]+)+\b", f"{named} {title}")  # such as QX-100
    whole = (" ".join(words_of(number)) for number in numbers)
    return kinds_of_product(_NO_NAME.sub(" ", f"{named} {title}")).union(whole)
