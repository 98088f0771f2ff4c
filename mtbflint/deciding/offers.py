"""Who is cheapest, who has the longest warranty, and who repairs fastest."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mtbflint.engine.report import Comparison
from mtbflint.model.claim import Claim
from mtbflint.model.readings import Money
from mtbflint.values.money import is_sign_of

PRICE, WARRANTY, REPAIR, LEAD_TIME = (
    "other.price",
    "other.warranty",
    "other.mttr",
    "other.lead_time",
)
FACTS = (PRICE, WARRANTY, REPAIR, LEAD_TIME)


class Best(NamedTuple):
    """The claims that are best in one fact."""

    claims: tuple[str, ...]
    of_all: bool  # false if some claim's answer is missing, or was not understood


class Prices(NamedTuple):
    """The prices that were understood, by claim."""

    known: Mapping[str, Money]
    assumed: tuple[str, ...]  # the claims whose currency is taken from the buyer's costs

    def by_currency(self) -> dict[str | None, dict[str, float]]:
        found: dict[str | None, dict[str, float]] = {}
        for claim_id, (amount, currency) in self.known.items():
            found.setdefault(currency, {})[claim_id] = amount
        return found


def _is_understood(claim: Claim, key: str) -> bool:
    return claim.value(key) is not None and not claim.unread_on(key)


def prices(comparison: Comparison) -> Prices:
    """A price that is only a bound, such as "from 90 EUR", is no offer."""
    costs = comparison.settings.costs
    own = costs.per_failure.currency if costs else None
    known, assumed = {}, []
    for claim in (result.claim for result in comparison.judged):
        price = claim.other.price
        if price and _is_understood(claim, PRICE) and not claim.bound(PRICE):
            if own and (price.currency is None or is_sign_of(price.currency, own)):
                price = price._replace(currency=own)
                assumed.append(claim.id)
            known[claim.id] = price
    return Prices(known, tuple(assumed))


def _least(values: Mapping[str, float], among: int) -> Best | None:
    """None unless some value is worse than the least."""
    if len(set(values.values())) < 2:
        return None
    least = min(values.values())
    return Best(tuple(each for each in values if values[each] == least), len(values) == among)


def cheapest(offered: Prices, claim_ids: Sequence[str]) -> Best | None:
    """Among these claims. Currencies are never converted, so with several nobody is."""
    known = {each: offered.known[each] for each in claim_ids if each in offered.known}
    if len({price.currency for price in known.values()}) > 1:
        return None
    return _least({each: price.amount for each, price in known.items()}, len(claim_ids))


def best_time(comparison: Comparison, key: str) -> Best | None:
    """The longest warranty, or the shortest of another time. None if a bound leaves it open."""
    sign, may_be_better = (-1, "min") if key == WARRANTY else (1, "max")
    claims = [r.claim for r in comparison.judged if _is_understood(r.claim, key)]
    best = _least({claim.id: sign * claim.value(key) for claim in claims}, len(comparison.judged))
    bounded = ((claim.id, bound) for claim in claims if (bound := claim.bound(key)))
    if best and all((each in best.claims) == (bound == may_be_better) for each, bound in bounded):
        return best
    return None
