"""A document's own words, as a claim's keys hold them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mtbflint.model.errors import shortened
from mtbflint.model.messages import Template, joined, say, sentences

_LONGEST_QUOTE = 300
_IMPORTED_NOTE = r'(?<!\S)(?:Page ([0-9]+)|The sheet) says "([^"]*)"\.(?!\S)'
# A claim's file names a place in English, whatever the purchase's language.
_PLACES = {
    r"page (?P<number>[0-9]+)": Template("page {number}"),
    r"pages (?P<numbers>[0-9]+)": Template("pages {numbers}"),
    r"row (?P<number>[0-9]+)": Template("row {number}"),
    r"column (?P<letters>[A-Z]+)": Template("column {letters}"),
    r"cell (?P<address>[A-Z]+[0-9]+)": Template("cell {address}"),
    r"sheet (?P<name>.+)": Template("sheet {name}"),
    r"The vendor's workbook (?P<name>.+)": Template("The vendor's workbook {name}"),
}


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


def places_in_words(text: str) -> str:
    """A list of places, or a source that ends in one, so that it can be translated."""
    if both := re.fullmatch(r"The vendor's workbook (.+?); before it, (.+)", text):
        template = "The vendor's workbook {name}; before it, {earlier}"
        return say(template, name=both[1], earlier=places_in_words(both[2]))
    return joined(map(_place_in_words, text.split(", ")))


def _place_in_words(text: str) -> str:
    for pattern, template in _PLACES.items():
        if found := re.fullmatch(pattern, text):
            return template(**found.groupdict())
    return say("the sheet") if text == "the sheet" else text


def note_in_words(note: str) -> str:
    """A claim's note, in which the sentences that an import wrote can be translated."""
    parts, end = [], 0
    for found in re.finditer(_IMPORTED_NOTE, note):
        page, passage = found.groups()
        said = (
            say('Page {page} says "{passage}".', page=page, passage=passage)
            if page
            else say('The sheet says "{passage}".', passage=passage)
        )
        parts += [note[end : found.start()].strip(), said]
        end = found.end()
    return sentences(*parts, note[end:].strip()) if parts else note


def _passages(quotes: Sequence[Quote]) -> str:
    passages = (shortened(each.passage, _LONGEST_QUOTE) for each in quotes)
    return " … ".join(dict.fromkeys(passages))
