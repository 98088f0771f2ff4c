"""How many failures a dearer product must spare the buyer to repay its price.

The rate uses no vendor's figure, and only counted failures settle whether it is reached.
"""

from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple

from mtbflint import arithmetic
from mtbflint.deciding.contrasts import would_lead
from mtbflint.deciding.offers import Prices
from mtbflint.deciding.rates import rates
from mtbflint.deciding.rechecking import Rechecker
from mtbflint.deciding.rulings import demonstrates_its_rate
from mtbflint.engine.report import ClaimResult, ComparableSet
from mtbflint.model.readings import Money
from mtbflint.units import YEAR

Outcome = Literal["repays", "does_not_repay", "open"]


class Spared(NamedTuple):
    """The failures that the dearer product spares for each unit and year, by the counts."""

    least: float
    most: float


class BreakEven(NamedTuple):
    cheapest: str
    dearer: str
    gap: Money  # for each unit
    rate: float  # the failures that each unit must spare in a year
    outcome: Outcome
    spared: Spared | None  # None unless both counts are sound, and on like terms

    @property
    def mtbf(self) -> float:
        """Above this real MTBF, the cheapest has too few failures for any product to spare."""
        return YEAR / self.rate


def _spared(cheap: ClaimResult, dear: ClaimResult, running: float) -> Spared:
    ours, theirs = (rates(each, each.figures, running) for each in (dear, cheap))
    return Spared(
        ((theirs.low or 0) - (ours.high or 0)) / 100, ((theirs.high or 0) - (ours.low or 0)) / 100
    )


def _counted(rechecker: Rechecker, cheap: ClaimResult, dear: ClaimResult) -> Spared | None:
    """If the two run for unlike hours, each end is taken on the hours that make it widest."""
    hours = [arithmetic.hours_run(each.claim) for each in (cheap, dear)]
    are_sound = all(
        each.claim.is_field and each.figures and demonstrates_its_rate(rechecker, each.claim)
        for each in (cheap, dear)
    )
    if not (are_sound and all(hours)):
        return None
    ends = [_spared(cheap, dear, running or 0) for running in hours]
    return Spared(min(each.least for each in ends), max(each.most for each in ends))


def _settled_group(rechecker: Rechecker, *claim_ids: str) -> ComparableSet | None:
    groups = (each for each in rechecker.comparison.sets if not each.provisional)
    return next((each for each in groups if set(claim_ids) <= set(each.claims)), None)


def _outcome(
    rechecker: Rechecker, cheap: ClaimResult, dear: ClaimResult, rate: float
) -> tuple[Outcome, Spared | None]:
    group = _settled_group(rechecker, cheap.id, dear.id)
    spared = group and _counted(rechecker, cheap, dear)
    if not (group and spared):
        return "open", None
    if spared.most < rate:
        return "does_not_repay", spared
    if spared.least < rate:
        return "open", spared
    earned = would_lead(rechecker, group, [dear.id, cheap.id])
    return ("repays", spared) if earned else ("open", None)


def break_evens(
    rechecker: Rechecker, offered: Prices, missing: Collection[str]
) -> Iterator[BreakEven]:
    """One for each claim that is dearer than the cheapest that is not `missing` a requirement.
    Only prices in the currency of the buyer's costs take part.
    """
    costs = rechecker.comparison.settings.costs
    if costs is None:
        return
    (cost, currency), years = costs.per_failure, costs.period / YEAR
    amounts = offered.by_currency().get(currency, {})
    results = {result.id: result for result in rechecker.comparison.judged}
    by_price = sorted(amounts, key=amounts.__getitem__)
    cheap = next((each for each in by_price if each not in missing), None)
    if cheap is None:
        return
    for dear in by_price:
        # Rounded, as 118.50 less 97.10 is not quite 21.40 in binary.
        if (gap := round(amounts[dear] - amounts[cheap], 9)) > 0:
            rate = gap / (cost * years)
            outcome = _outcome(rechecker, results[cheap], results[dear], rate)
            yield BreakEven(cheap, dear, Money(gap, currency), rate, *outcome)
