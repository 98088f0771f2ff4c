"""The sheet's own words, which an import leaves in a claim's comments."""

import re
from typing import NamedTuple

from mtbflint import words
from mtbflint.intake.datasheets.sheet_drafts import GUESS
from mtbflint.model.claim import FIGURES
from web.backend.bids import Bid, BidFigure

_START = r"(?m)^ *# (?=(?:Page \d+|The sheet): \"|From cell [A-Z]+\d+, )"


class Quote(NamedTuple):
    place: str
    passage: str


def _joined(lines: str) -> str:
    return " ".join(line.strip().removeprefix("#").strip() for line in lines.splitlines())


def _quotes(comments: str) -> list[Quote]:
    parts = re.split(_START, comments)[1:]
    found = (re.fullmatch(r'(.+?): "(.*)"|From (.+?), (.*)', _joined(part)) for part in parts)
    return [
        Quote(each[1] or words.sentence(each[3]), each[2] or each[4] or "")
        for each in found
        if each
    ]


def has_any(text: str) -> bool:
    """Whether a claim file was imported."""
    return re.search(_START, text) is not None


def _above(bid: Bid, figure: BidFigure, key: str) -> str:
    if key not in figure.own.nodes:
        return ""
    at = bid.tree.start(figure.own.nodes[key])
    return bid.tree.text[bid.tree.comments_above(at) : bid.tree.line_start(at)]


def of_figure(bid: Bid, figure: BidFigure) -> list[Quote]:
    return [quote for key in FIGURES for quote in _quotes(_above(bid, figure, key))]


def passed_over(bid: Bid) -> list[Quote]:
    """The passages that speak of an MTBF, but gave no certain figure. They end the file."""
    tree = bid.tree
    is_last = bid.number == len(tree.roots) - 1
    return _quotes(tree.text[tree.line_end(tree.end(tree.roots[-1])) :]) if is_last else []


def is_guess(bid: Bid, key: str) -> bool:
    return bid.claim.draft and GUESS in _above(bid, bid.figures[0], key)
