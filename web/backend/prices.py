"""Gives the rows of a list of prices to the claims that are already there."""

import re
from collections import Counter
from collections.abc import Sequence

from mtbflint.intake.bids.price_list import Offer
from mtbflint.model.claim import Claim, is_placeholder
from mtbflint.model.messages import joined, say
from mtbflint.model.spelling import letters_of, model_key
from web.backend import changes
from web.backend.purchase import Purchase
from web.backend.trees import Tree


def _is_for(offer: Offer, claim: Claim) -> bool:
    if offer.product and model_key(offer.product) != model_key(claim.product):
        return False
    if not offer.vendor or is_placeholder(claim.vendor):
        return bool(offer.product)
    # One list says "Recom" where the sheet says "Recom Power".
    shorter, longer = sorted(map(letters_of, (offer.vendor, claim.vendor)), key=len)
    return bool(shorter) and longer.startswith(shorter)


def _is_of_series(offer: Offer, claim: Claim) -> bool:
    """A distributor lists IRM-15-24 under its own name, where the maker's sheet is for IRM-15."""
    return bool(re.fullmatch(rf"(?i){re.escape(claim.product)}(?:-[\w.]+)?", offer.product))


def _fitting(offer: Offer, claims: Sequence[Claim]) -> list[Claim]:
    exact = [claim for claim in claims if _is_for(offer, claim)]
    is_a_rival = any(_is_for(offer._replace(product=""), claim) for claim in claims)
    near = (c for c in claims if not is_a_rival or _is_for(offer._replace(product=""), c))
    return exact or [claim for claim in near if _is_of_series(offer, claim)]


def with_prices(
    purchase: Purchase, claims: Sequence[Claim], offers: Sequence[Offer]
) -> tuple[Purchase, list[str], bool]:
    """Also says what became of each row, and whether any price was taken.

    A row is taken only if it and a claim fit no other.
    """
    fitting = [_fitting(offer, claims) for offer in offers]
    rivals = Counter(id(claim) for own in fitting for claim in own)
    trees = {path: Tree(purchase.text(path)) for path in {claim.origin.path for claim in claims}}
    remarks: list[str] = []
    took_any = False
    for offer, own in zip(offers, fitting, strict=True):
        name = joined((offer.vendor, offer.product), " ")
        if len(own) != 1 or rivals[id(own[0])] > 1:
            template = "Row {row} ({name}) does not fit exactly one claim. Type its price yourself."
            remarks.append(say(template, row=offer.row, name=name))
            continue
        origin = own[0].origin
        place = origin.path, [root.line for root in trees[origin.path].roots].index(origin.line)
        for key, text in offer.facts.items():
            purchase = changes.answer(purchase, place, 0, key, text)
        if "other.price" in offer.facts:
            took_any = True
            remarks.append(say("{name}: {facts}.", name=name, facts=joined(offer.facts.values())))
        else:
            template = "Row {row} ({name}) has no price that could be read. Type it yourself."
            remarks.append(say(template, row=offer.row, name=name))
    return purchase, remarks, took_any
