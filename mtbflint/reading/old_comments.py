"""Reads the comments in which release 0.2.0 kept what now has keys, such as a figure's quote.

The wording below is that of files which users have saved, so it must never change.
"""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import Any

from mtbflint.model.claim import FIGURES
from mtbflint.model.quotes import Quote, by_place, quote_keys
from mtbflint.model.schema import fields
from mtbflint.reading.nodes import Node

_GUESS = "A guess: correct it if it is wrong."
_QUOTE_START = re.compile(r'(?m)^ *# (?=(?:Page \d+|The sheet): "|From cell [A-Z]+\d+, )')
_QUOTE = re.compile(r'(.+?): "(.*)"|From (.+?), (.*)')  # a sheet's form, or a table's


def quotes_by_figure(lines: Sequence[str], root: Node) -> list[dict[str, Any]]:
    """The keys that quote each figure of a claim. `lines` are those of its file."""
    return [
        quote_keys([each for key in FIGURES for each in _quotes(_above(lines, node, key))])
        for node in (root, *_alternatives(root))
    ]


def guessed(lines: Sequence[str], root: Node) -> list[str]:
    return [key for key in ("vendor", "product") if _GUESS in _above(lines, root, key)]


def without_guess(text: str, key: str) -> str:
    """A file's text, without the comment that calls this name a guess."""
    return re.sub(rf"(?m)^# {re.escape(_GUESS)}\n(?={key}:)", "", text)


def passed_over(ending: str) -> dict[str, str]:
    """From the comments that end a file."""
    return by_place(_quotes(ending))


def _value(node: Node, key: str) -> Node | None:
    claim = fields()
    return next((v for k, v in node.pairs() if claim.child(k.text) is claim.children[key]), None)


def _alternatives(root: Node) -> list[Node]:
    given = _value(root, "alternatives")
    if given is None:
        return []
    return [given] if given.is_mapping else [item for item in given.items or () if item.is_mapping]


def _above(lines: Sequence[str], node: Node, key: str) -> str:
    """The comments that stand directly above a key."""
    if (value := _value(node, key)) is None:
        return ""
    upwards = (lines[at] for at in reversed(range(min(value.line - 1, len(lines)))))
    return "\n".join(reversed([*takewhile(lambda line: line.lstrip()[:1] == "#", upwards)]))


def _quotes(comments: str) -> list[Quote]:
    quotes = []
    for lines in _QUOTE_START.split(comments)[1:]:
        text = " ".join(line.strip().removeprefix("#").strip() for line in lines.splitlines())
        if found := _QUOTE.fullmatch(text):
            quotes.append(
                Quote(found[1].lower(), found[2]) if found[1] else Quote(found[3], found[4])
            )
    return quotes
