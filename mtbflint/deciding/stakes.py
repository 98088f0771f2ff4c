"""How many failures a year the figures of a group make among the units that are being bought.

For predictions, the report warns that real fleets fail more often. Schroeder and Gibson (FAST
2007) found that drives rated at 0.88 % a year at most were commonly replaced at 2 to 4 %.
"""

from collections.abc import Mapping
from typing import NamedTuple

from mtbflint.deciding.rates import common_hours, rates
from mtbflint.engine.report import ClaimResult, ComparableSet, Comparison


class Forecast(NamedTuple):
    claim: str
    yearly: float
    is_ceiling: bool  # it has had no failure, so this is the most that its data allow

    @property
    def seen(self) -> float:
        return 0 if self.is_ceiling else self.yearly


class Stake(NamedTuple):
    """The two members of a group that are furthest apart."""

    best: Forecast
    worst: Forecast
    is_shown: bool  # by a test

    @property
    def gap(self) -> float | None:
        """In failures a year. A product that has not failed yet gives no rate to subtract."""
        return None if self.best.is_ceiling else self.worst.yearly - self.best.yearly


def _forecast(result: ClaimResult, fleet: int, running: float | None) -> Forecast | None:
    """None without a rate. A stated rate of zero is none, as no product lasts for ever."""
    rate = rates(result, result.figures, running)
    is_ceiling = rate.counted == 0
    per_hundred = rate.high if is_ceiling else rate.counted or rate.stated
    return Forecast(result.id, per_hundred * fleet / 100, is_ceiling) if per_hundred else None


def stake(
    comparison: Comparison, results: Mapping[str, ClaimResult], group: ComparableSet
) -> Stake | None:
    """None unless the settings give the fleet, and two members have a rate."""
    fleet = comparison.settings.fleet
    if not fleet or any(results[each].claim.unread for each in group.claims):
        return None
    running = common_hours(comparison)
    made = (_forecast(results[each], fleet, running) for each in group.tested or group.claims)
    forecasts = {each.claim: each for each in made if each}
    if len(forecasts) < 2:
        return None
    # A gap that the tests show comes before a wider one between two tiny fleets.
    shown = [(forecasts[d.better], forecasts[d.worse]) for d in group.differences if d.significant]
    if shown:
        return Stake(*max(shown, key=lambda pair: pair[1].seen - pair[0].seen), is_shown=True)
    ordered = sorted(forecasts.values(), key=lambda each: (each.seen, each.yearly))
    return Stake(ordered[0], ordered[-1], is_shown=False)
