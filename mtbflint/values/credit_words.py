"""Words which suggest that a figure is for a part, or is with spares or the bypass."""

import re
from collections.abc import Iterator
from functools import lru_cache

_NO = r"(?:no|non|not|none|without|w/o|excluding|kein\w*|nicht|nein|ohne|sans|aucune?|hors|false)"
_SPARE = r"(?:redundan(?:t\w*|cy|z)|redondan\w+|\bspare (?:power )?(?:module|unit)s?)"
_BYPASS = r"by[ -]?pass"
_MENTION = rf"(?:{_SPARE}|{_BYPASS})"
_MODULE = r"(?:(?:[0-9]+ ?k\w+ )?(?:power |ups |leistungs)?modul)"
_DENIED = re.compile(
    rf"""(?ix) \b{_NO} [ -]? (?:(?:credit\ for|the|an?|any|stati\w+|automati\w+|parallel)\ ){{0,3}}
        {_MENTION} (?:\ (?:or|nor|oder|ou)\ {_MENTION})?
    | {_MENTION} (?:\ \w+)? [ :]+ (?:{_NO}|n)\b (?:\ (?:credited|used|considered))? (?=$|[,;)])
    | redundancy\ (?:module|unit)\b | {_BYPASS}\ (?:input|voltage|frequency)"""
)
_CREDITS = {
    "redundancy": re.compile(
        rf"(?i){_SPARE}|(?<![\w.+])(?:2N|N ?\+ ?[1-9N]|[1-9]\+[12](?![ -]?(?:port|x|sfp)))(?![\w+])"
    ),
    "bypass": re.compile(f"(?i){_BYPASS}"),
    "part": re.compile(rf"(?i)\b(?:per|each|one|pro|je|par) {_MODULE}|\bmodule (?:only|alone)"),
}
# Among the names of components and products, a bypass is a thing unless something passes to it.
_PASSING = re.compile(
    rf"(?i)\b(?:load|credit\w*)\b|\b(?:to|on|by|auf|sur|vers) (?:\w+ ){{0,2}}{_BYPASS}"
)
_EQUIPPED = re.compile(rf"(?i)\b(?:with|mit|avec) (?:\w+ ){{0,2}}{_BYPASS}")


@lru_cache(maxsize=4096)
def credits_in(key: str, text: str) -> tuple[str, ...]:
    """The keys under `scope` that the text of another key seems to answer with a credit.

    >>> credits_in("scope.function", "N+1 UPS without bypass")
    ('redundancy',)
    """
    return tuple(_credits(key, _DENIED.sub(" ", text)))


def _credits(key: str, text: str) -> Iterator[str]:
    for name, pattern in _CREDITS.items():
        if not pattern.search(text):
            continue
        if name == "bypass" and key in ("scope.function", "scope.includes", "scope.excludes"):
            if _PASSING.search(text) or (key == "scope.function" and _EQUIPPED.search(text)):
                yield name
        elif key != "scope.excludes":
            yield name
