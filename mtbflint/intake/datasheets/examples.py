"""Tells a passage that states the product's figure from one that only speaks of a figure."""

import re

from mtbflint.values.scanner import ANY_LABEL, masked, scan

_EXAMPLE = (
    r"\bmeans\b|example|e\.g\.|for instance|\bif\b|suppos|imagine|\bsay\b|\bwould\b|does not"
    r"|\bconsider\b|^(?:an?|eine?|un) mt[bt]f .*\b(?:correspond|equ[ai]|impl|translat|entspr|équiv)"
    r"|beispiel|\bz\. ?b\.|\bbspw|bedeutet|heißt|angenommen|\bwenn\b|\bfalls\b|\bwürde"
    r"|exemple|\bp\. ?ex\b|signifie|veut (?:pas )?dire|\bsi\b"
)
_GENERALITY = (
    r"\b(?:often|usually|commonly|generally|in general|normally|most(?<!at most)|many|some"
    r"|(?:of )?(?:this|that|such) (?:kind|sort)|typically (?:have|achieve|reach|offer)"
    r"|(?:is|are) (?:not un)?(?:common|usual)|industry (?:average|norm)|rule of thumb"
    r"|^a typical(?! mt[bt]f)|^typische(?! mt[bt]f)"
    r"|oft|häufig|meist(?:ens|en)?|viele|üblich\w*|in der regel|dieser art|solche"
    r"|souvent|généralement|en général|habituellement|la plupart|de ce (?:type|genre))\b"
)
_COMPARISON = (
    r"previous|predecessor|compet|compared|conventional|\bversus\b|\bvs\b|improv|increas"
    r"|vorgänger|wettbewerb|herkömmlich|verglichen|précédent|concurren|classiques"
)
_DEMAND = r"requir|\bgoal|target|\bshall\b|\bmust\b|geforder|\bmuss\b|\bexig|\bdoit\b"
# These wear out, so their figure is seldom on a footing with the product's.
_WEARING_PART = (
    r"(?<!excluding )(?<!without )(?<!including )"
    r"(?:\bfans?|batter(?:y|ies)|laser|lamp|backlight|\bled|capacitors?|relays?|motor)(?:'s)?"
    rf"(?: \w+)?[ :(]+(?:{ANY_LABEL})"
    rf"|(?:{ANY_LABEL})[ (]+(?:(?:of|for) (?:the )?)?(?:fan(?!less)|batter|laser|lamp|backlight)"
)


def is_not_the_products(passage: str, names: frozenset[str]) -> bool:
    """Whether it is an example, a generality, a comparison, a demand or a wearing part's figure.

    `names` are the words for the product itself: on a fan's own sheet, the fan is no part.
    """
    text = masked(passage, scan(passage, "handbook"))
    if re.search(f"{_EXAMPLE}|{_GENERALITY}|{_COMPARISON}|{_DEMAND}", text, re.IGNORECASE):
        return True
    part = re.search(_WEARING_PART, text, re.IGNORECASE)
    return part is not None and names.isdisjoint(
        re.findall("fan|battery|laser|lamp|motor|relay", part[0].lower())
    )
