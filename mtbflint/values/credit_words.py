"""Words which suggest that a figure is for a part, or is with spares or the bypass."""

import re
from collections.abc import Iterator
from functools import lru_cache

from mtbflint.values.lexicon import EACH, PARTS
from mtbflint.values.scanner import BYPASS, REDUNDANCY, take_terms

_NO = r"(?:no|non|not|none|without|w/o|excluding|kein\w*|nicht|nein|ohne|sans|aucune?|hors|false)"
_SPARE = r"(?:redundan(?:t\w*|cy|z)|redondan\w+|\bspare (?:power )?(?:module|unit)s?)"
_BYPASS = r"by[ -]?pass"
_MENTION = rf"(?:{_SPARE}|{_BYPASS})"
_DENIED = re.compile(
    rf"""(?ix) \b{_NO} [ -]? (?:(?:credit\ for|the|an?|any|stati\w+|automati\w+|parallel)\ ){{0,3}}
        {_MENTION} (?:\ (?:or|nor|oder|ou)\ {_MENTION})?
    | {_MENTION} (?:\ \w+)? [ :]+ (?:{_NO}|n)\b (?:\ (?:credited|used|considered))? (?=$|[,;)])
    | redundancy\ (?:module|unit)\b | {_BYPASS}\ (?:input|voltage|frequency)"""
)
# "Per port" and "per fan" are more often ratings, and a single module UPS is a whole one.
_PART = rf"(?:{PARTS.whole('always')}|module?\b(?! (?:ups|system)))"
_ONE_PART = re.compile(rf"(?i)\b{EACH} (?:[0-9]+ ?k\w+ )?{_PART}|{_PART} (?:only|alone)")
# Among the names of components and products, a bypass is a thing unless something passes to it.
_PASSING = re.compile(
    rf"(?i)\b(?:load|credit\w*)\b|\b(?:to|on|by|auf|sur|vers) (?:\w+ ){{0,2}}{_BYPASS}"
)


@lru_cache(maxsize=4096)
def credits_in(key: str, text: str) -> tuple[str, ...]:
    """The keys under `scope` that the text of another key seems to answer with a credit.

    >>> credits_in("scope.function", "N+1 UPS without bypass")
    ('redundancy',)
    """
    return tuple(_credits(key, _DENIED.sub(" ", text)))


def _credits(key: str, text: str) -> Iterator[str]:
    terms = take_terms(re.sub("[:,;] ", " ", text), "redundancy", "bypass")[1]
    said = [(term.key, term.reading.value) for term in terms]
    if key != "scope.excludes":
        counted = any(name == REDUNDANCY and value != "N" for name, value in said)
        if counted or re.search(_SPARE, text, re.IGNORECASE):
            yield "redundancy"
        if _ONE_PART.search(text):
            yield "part"
    is_named = key in ("scope.function", "scope.includes", "scope.excludes")
    is_equipped = key == "scope.function" and (BYPASS, True) in said
    if re.search(_BYPASS, text, re.IGNORECASE) and (
        not is_named or is_equipped or _PASSING.search(text)
    ):
        yield "bypass"
