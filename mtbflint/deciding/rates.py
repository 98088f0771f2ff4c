"""Failures per 100 units in a calendar year."""

from typing import NamedTuple

from mtbflint import arithmetic
from mtbflint.engine.report import ClaimResult, Comparison, Measured


class Rates(NamedTuple):
    """Failures per 100 units a year."""

    stated: float | None
    counted: float | None
    low: float | None
    high: float | None


def common_hours(comparison: Comparison) -> float | None:
    """The yearly running hours for which every rate is drawn, so that none gains by idling."""
    return max(
        filter(None, (arithmetic.hours_run(r.claim) for r in comparison.judged)), default=None
    )


def rates(result: ClaimResult, figures: Measured | None, running: float | None) -> Rates:
    claim, stated = result.claim, None
    per_unit = claim.operation.duty == "intermittent" and claim.calculation.equation == 1
    if per_unit and result.stated.afr is not None:
        # Equation 1 has spread the failures over calendar years of this claim's own running.
        own = arithmetic.hours_run(claim)
        if own or not running:
            stated = 100 * result.stated.afr * (running / own if running and own else 1)
    elif running and result.stated.mtbf_hours:
        stated = 100 * running / result.stated.mtbf_hours
    elif result.stated.afr == 0:
        stated = 0
    if not (figures and running):
        return Rates(stated, None, None, None)
    counted, low, high = (
        100 * running / mtbf if mtbf else 0.0
        for mtbf in (figures.mtbf_hours, figures.mtbf_upper, figures.mtbf_lower)
    )
    return Rates(stated, counted, low, high)
