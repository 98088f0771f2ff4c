"""Words which suggest that a figure is for a part, or is with spares or the bypass."""

import re
from collections.abc import Iterator
from functools import lru_cache

from mtbflint.model.trade_names import PRODUCT, read_name
from mtbflint.values.lexicon import EACH, PARTS
from mtbflint.values.scanner import BYPASS, REDUNDANCY, take_terms

_NO = r"(?:no|non|not|none|without|w/o|excluding|kein\w*|nicht|nein|ohne|sans|aucune?|hors|false)"
_SPARE = r"(?:redundan(?:t\w*|cy|z)|redondan\w+|\bspare (?:power )?(?:module|unit)s?)"
_BYPASS = r"by[ -]?pass"
# Units that only can be set in parallel are not.
_TEAMED = (
    r"(?:parall[eè]l(?![ -]?(?:l?able|isable|capab|ready|port|interface|comput|process|schaltbar"
    r"|fähig))\w*|fault[ -]?toleran\w+|fehlertoleran\w+|tol[eé]ran\w+ (?:aux|de) pannes?)"
)
_PAIR = re.compile(r"(?i)\b(?:dual|twin|duplex|two|2 ?[x×]|doppel|zwei|deux)[ -]?(.+)")
_MINOR = (
    r"(?:fans?|blowers?|cooling|pumps?|control(?:s|lers?| boards?| logic)?|power suppl(?:y|ies)"
    r"|psus?|lüfter|steuerung(?:en)?|netzteile?|ventilateurs?|ventilation|alimentations?)"
)
_SPARE_MINOR = re.compile(
    rf"(?i)(?:(?:{_SPARE}|n ?\+ ?1) )*(?:(?:cooling|auxiliary|internal|hot-\w+) )?({_MINOR})"
    rf"(?: \(?(?:{_SPARE}|n ?\+ ?1)\)?)*"
)
_MENTION = rf"(?:{_SPARE}|{_TEAMED}|{_BYPASS})"
_DENIED = re.compile(
    rf"""(?ix) \b{_NO} [ -]? (?:(?:credit\ for|the|an?|any|stati\w+|automati\w+|parallel)\ ){{0,3}}
        {_MENTION} (?:\ (?:or|nor|oder|ou)\ {_MENTION})?
    | {_MENTION} (?:\ \w+)? [ :]+ (?:{_NO}|n)\b (?:\ (?:credited|used|considered))? (?=$|[,;)])
    | redundancy\ (?:module|unit)\b | {_BYPASS}\ (?:input|voltage|frequency)"""
)
_CREDIT = re.compile(rf"(?i){_SPARE}|{_BYPASS}|\b[n1-9] ?\+ ?[1-9]\b|\b2n\b")
# "Per port" and "per fan" are more often ratings, and a single module UPS is a whole one.
_PART = rf"(?:{PARTS.whole('always')}|module?\b(?! (?:ups|system)))"
_ONE_PART = re.compile(rf"(?i)\b{EACH} (?:[0-9]+ ?k\w+ )?{_PART}|{_PART} (?:only|alone)")
# Among the names of components and products, a bypass is a thing unless something passes to it.
_PASSING = re.compile(
    rf"(?i)\b(?:load|credit\w*)\b|\b(?:to|on|by|auf|sur|vers) (?:\w+ ){{0,2}}{_BYPASS}"
)


@lru_cache(maxsize=4096)
def credits_in(key: str, text: str, product: str = "") -> tuple[str, ...]:
    """The keys under `scope` that the text of another key seems to answer with a credit. To count a
    redundant minor component is no credit, unless that is the `product` itself.

    >>> credits_in("scope.function", "N+1 UPS without bypass")
    ('redundancy',)
    """
    if key == "scope.includes" and (minor := _SPARE_MINOR.fullmatch(text)):
        part, whole = read_name(minor[1], PRODUCT), read_name(product, PRODUCT)
        if not (part and whole and part.kinds == whole.kinds):
            return ()
    return tuple(_credits(key, _DENIED.sub(" ", text)))


def without_credits(text: str) -> str:
    """A text without its words for a spare or the bypass, whether it grants or denies them."""
    return _CREDIT.sub(" ", _DENIED.sub(" ", text))


def _names_several(key: str, text: str) -> bool:
    """A dual UPS is two of them, but a dual-input UPS and a twin-compressor chiller are one."""
    if key == "scope.function" and read_name(_PAIR.sub(r"\1", text), PRODUCT):
        name = (pair := _PAIR.search(text)) and read_name(pair[1], PRODUCT)
        if name and name.key and PRODUCT not in dict(name.qualifiers):
            return True
    elif key != "scope.application":
        return False
    return re.search(_TEAMED, text, re.IGNORECASE) is not None


def _credits(key: str, text: str) -> Iterator[str]:
    terms = take_terms(re.sub("[:,;] ", " ", text), "redundancy", "bypass")[1]
    said = [(term.key, term.reading.value) for term in terms]
    if key != "scope.excludes":
        counted = any(name == REDUNDANCY and value != "N" for name, value in said)
        if counted or _names_several(key, text) or re.search(_SPARE, text, re.IGNORECASE):
            yield "redundancy"
        if _ONE_PART.search(text):
            yield "part"
    is_named = key in ("scope.function", "scope.includes", "scope.excludes")
    is_equipped = key == "scope.function" and (BYPASS, True) in said
    if re.search(_BYPASS, text, re.IGNORECASE) and (
        not is_named or is_equipped or _PASSING.search(text)
    ):
        yield "bypass"
