"""The annex's chart: failures per 100 units in a calendar year, placed along one axis.

Every rate is drawn for the same running hours a year, which are the most that any claim runs.
Otherwise a product would look better for standing idle.
"""

import math
from functools import partial
from typing import NamedTuple

from mtbflint import arithmetic, words
from mtbflint.deciding.rates import Rates, common_hours, rates
from mtbflint.engine.report import ClaimResult, Comparison, Measured
from mtbflint.model.messages import say
from mtbflint.units import YEAR
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.phrases import basis_words, stated_afr, stated_mtbf

MOST_ROWS = 40
# Past this spread, the smaller figures would be lost on a straight scale.
_LINEAR_SPREAD = 25
_LINEAR_STEPS, _LOGARITHMIC_STEPS = 4, 5  # the most between the first tick and the last


class Bar(NamedTuple):
    id: str
    name: str
    states: str
    leads: bool
    rates: Rates
    value: str
    spread: str
    fleet: tuple[str, str]


class Band(NamedTuple):
    title: str
    rows: list[Bar]


class Chart(NamedTuple):
    title: str
    rows: list[Bar]
    ticks: list[float]
    logarithmic: bool
    omitted: int
    part_time: float | None  # the running hours a year, unless that is all year

    def x(self, rate: float) -> str:
        first, last = self.ticks[0], self.ticks[-1]
        if self.logarithmic:
            share = math.log(max(rate, first) / first) / math.log(last / first)
        else:
            share = rate / last
        return f"{100 * min(share, 1):.2f}%"


def _texts(rate: Rates, scale: float) -> tuple[str, str]:
    if rate.counted is not None:
        low, high = (words.number(scale * (end or 0)) for end in (rate.low, rate.high))
        return words.number(scale * rate.counted), say("{low} to {high}", low=low, high=high)
    return (
        ("", "") if rate.stated is None else (words.number(scale * rate.stated), say("as stated"))
    )


def _row(
    result: ClaimResult,
    figures: Measured | None,
    leads: bool,
    name: ClaimNames,
    running: float | None,
    units: int,
) -> Bar:
    rate = rates(result, figures, running)
    value, spread = _texts(rate, 1)
    if not value:
        has_figure = figures or result.stated.mtbf_hours
        spread = say("running hours unknown") if has_figure else say("no figure")
    fleet = _texts(rate, units / 100)
    claim = result.claim
    if rate.counted is None and value and (lean := arithmetic.lean(claim)):
        spread = say("or fewer") if lean == "min" else say("or more")
        fleet = (fleet[0], spread)
    amount = stated_mtbf(result) if claim.mtbf else stated_afr(result)
    states = amount and say("MTBF {amount}" if claim.mtbf else "AFR {amount}", amount=amount)
    return Bar(result.id, name(result.id), states, leads, rate, value, spread, fleet)


def _band(comparison: Comparison, name: ClaimNames) -> Band | None:
    """The figures to chart. They are like ones only, as an axis invites a ranking."""
    results = {result.id: result for result in comparison.judged}
    row = partial(
        _row, name=name, running=common_hours(comparison), units=comparison.settings.fleet or 0
    )
    remedy = comparison.remedy
    if comparison.sets:
        group = comparison.sets[0]
        title = (
            say("Can be compared") if len(comparison.sets) == 1 else say("Group 1: can be compared")
        )
        rows = [row(results[n], results[n].figures, n == group.leader) for n in group.claims]
        return Band(say("{title} (provisional)", title=title) if group.provisional else title, rows)
    if remedy and remedy.verdict.startswith("comparable"):
        recounted = (row(results[n], figures, False) for n, figures in remedy.restated.items())
        unmarked = [
            each._replace(states="", rates=each.rates._replace(stated=None)) for each in recounted
        ]
        return Band(say("If recounted on {basis}", basis=basis_words(remedy.basis, name)), unmarked)
    return None


def _ticks(values: list[float]) -> tuple[list[float], bool]:
    """Round ticks that span the values, and whether the scale is logarithmic."""
    least, most = min(values), max(values)
    if most / least <= _LINEAR_SPREAD:
        unit = 10 ** math.floor(math.log10(most / _LINEAR_STEPS))
        step = next(unit * each for each in (1, 2, 5, 10) if unit * each * _LINEAR_STEPS >= most)
        return [step * n for n in range(math.ceil(most / step) + 1)], False
    first, last = math.floor(math.log10(least)), math.ceil(math.log10(most))
    stride = math.ceil((last - first) / _LOGARITHMIC_STEPS)
    return [10.0**power for power in range(first, last + stride, stride)], True


def build_chart(comparison: Comparison, name: ClaimNames) -> Chart | None:
    band = _band(comparison, name)
    if band is None:
        return None
    rows = band.rows[:MOST_ROWS]
    values = [v for row in rows for v in (row.rates.stated, row.rates.counted, row.rates.high) if v]
    if not values:
        return None
    ticks, logarithmic = _ticks(values)
    if logarithmic:
        ticks, _ = _ticks(values + [row.rates.low for row in rows if row.rates.low])
    running = common_hours(comparison)
    part_time = None if running == YEAR else running
    return Chart(band.title, rows, ticks, logarithmic, len(band.rows) - len(rows), part_time)
