"""A document's own words, as a claim's keys hold them."""

from collections.abc import Sequence
from typing import NamedTuple

from mtbflint.model.errors import shortened

_LONGEST_QUOTE = 300


class Quote(NamedTuple):
    """A document's own words."""

    place: str  # such as "page 2" or "cell D4"
    passage: str


def quote_keys(quotes: Sequence[Quote]) -> dict[str, str]:
    """The keys that quote one figure's lines."""
    if not quotes:
        return {}
    places = dict.fromkeys(each.place for each in quotes)
    return {"quote": _passages(quotes), "quoted_from": ", ".join(places)}


def by_place(quotes: Sequence[Quote]) -> dict[str, str]:
    """Passages as the key `passed_over` holds them."""
    places = dict.fromkeys(each.place for each in quotes)
    return {place: _passages([q for q in quotes if q.place == place]) for place in places}


def _passages(quotes: Sequence[Quote]) -> str:
    passages = (shortened(each.passage, _LONGEST_QUOTE) for each in quotes)
    return " … ".join(dict.fromkeys(passages))
