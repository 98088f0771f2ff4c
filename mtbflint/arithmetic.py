"""The paper's three equations, and the figures that follow from a claim."""

import math
from collections.abc import Collection
from typing import NamedTuple

from mtbflint import stats
from mtbflint.model.claim import FIGURES, Claim
from mtbflint.model.readings import Span, bounded
from mtbflint.units import YEAR

__all__ = [
    "CUSTOMARY_LEVEL",
    "Evidence",
    "afr_agrees",
    "afr_per_operating_year",
    "afr_per_unit",
    "equation",
    "evidence",
    "exposure",
    "failure_count",
    "hours_per_year",
    "implied_year",
    "mtbf_from_afr",
    "mtbf_span",
    "recount",
    "stated_afr",
    "stated_mtbf",
    "year_span",
]

BILLION = 1e9
ROUNDING = 0.02
_WHOLE_PERCENT = 0.01
CUSTOMARY_LEVEL = 0.6
"""The confidence at which a vendor that saw no failures is taken to quote, unless it says."""


class Evidence(NamedTuple):
    """Failures, and the operating hours in which they were seen."""

    failures: int
    """The number of failures."""
    exposure: float
    """The operating hours of all the units together."""

    @property
    def mtbf(self) -> float | None:
        """The hours per failure, or None if nothing failed.

        >>> Evidence(failures=4, exposure=1_000_000).mtbf
        250000.0
        """
        return self.exposure / self.failures if self.failures else None


def afr_per_unit(failures: float, units: float, window: float) -> float:
    """Equation 1: the failures per unit and calendar year. `window` is in hours.

    >>> afr_per_unit(failures=10, units=2000, window=4380)
    0.01
    """
    return failures / (units * window / YEAR)


def afr_per_operating_year(failures: float, operating_hours: float) -> float:
    """Equation 2: the failures per year of running. `operating_hours` are those of all units inside
    the window.

    >>> afr_per_operating_year(failures=10, operating_hours=8_760_000)
    0.01
    """
    return failures / (operating_hours / YEAR)


def mtbf_from_afr(afr: float, hours_in_year: float = YEAR) -> float:
    """Equation 3: the MTBF in hours that an annual failure rate amounts to.

    >>> mtbf_from_afr(0.01)
    876000.0
    """
    return hours_in_year / afr


def hours_run(claim: Claim) -> float | None:
    """The hours that one unit runs in a calendar year."""
    return claim.operation.running_hours if claim.operation.duty == "intermittent" else YEAR


def data_source(claim: Claim) -> str | None:
    """The section that holds the claim's data. A calculated figure rests on none."""
    if claim.method in ("field_data", "similar_item"):
        return "sample"
    if claim.method is None:
        return "test" if claim.test.units and not claim.population.units else "sample"
    return "test" if claim.method == "test" else None


def nominal_exposure(claim: Claim) -> float | None:
    """The operating hours if every unit ran throughout the window."""
    units, window, running = claim.population.units, claim.window, hours_run(claim)
    return units * window * running / YEAR if units and window and running else None


def exposure(claim: Claim) -> float | None:
    """The operating hours behind a claim, or None if they are not known.

    For a fleet, they are the measured time, or else the hours that the units would run in the
    window. For a laboratory test, they are multiplied by its acceleration.

    >>> exposure(read("population: {units: 100}", "sample: {length: 1 year}"))
    876000.0
    """
    source, test = data_source(claim), claim.test
    if source == "sample":
        return claim.sample.operating_time or nominal_exposure(claim)
    if source == "test" and test.units and test.duration:
        return test.units * test.duration * (test.acceleration or 1)
    return None


def counted(claim: Claim, cells: Collection[str], recurring: bool) -> int | None:
    """The sum of a claim's counts over some cells, if it gives them all."""
    failures = claim.failures
    tables = (failures.counts, failures.repeats) if recurring else (failures.counts,)
    try:
        return sum(table[cell] for table in tables for cell in cells) if failures.counts else None
    except KeyError:
        return None


def diagnosed_share(claim: Claim) -> float | None:
    """The share of the exposure that counts stand for: they omit what was extrapolated."""
    return claim.diagnosis.completed if claim.diagnosis.extrapolated else 1.0


def recount(claim: Claim, cells: Collection[str], recurring: bool = False) -> Evidence | None:
    """The claim's evidence had it counted these cells, or None if it lacks the counts or the hours.
    With `recurring`, repeat failures count too.
    """
    failures = counted(claim, cells, recurring)
    hours, share = exposure(claim), diagnosed_share(claim)
    return Evidence(failures, hours * share) if failures is not None and hours and share else None


def counts_recurring(claim: Claim) -> bool:
    return claim.failures.also_counts.get("recurring", False)


def failure_count(claim: Claim) -> int | None:
    """The failures behind a claim: those of its test, its total, or else the sum of the cells that
    it counts. It is None if the claim gives none of these.
    """
    if data_source(claim) == "test":
        return claim.test.failures
    failures = claim.failures
    if failures.total is not None or failures.definition is None:
        return failures.total
    if not diagnosed_share(claim):
        return None
    return counted(claim, failures.definition, counts_recurring(claim))


def evidence(claim: Claim) -> Evidence | None:
    """What the claim's own data show on its own definition, or None if they are incomplete.

    >>> evidence(read("sample: {operating_time: 900000 h}", "failures: {total: 3}"))
    Evidence(failures=3, exposure=900000.0)
    """
    failures, hours = failure_count(claim), exposure(claim)
    if failures is None or hours is None:
        return None
    from_counts = data_source(claim) == "sample" and claim.failures.total is None
    return Evidence(failures, hours * (diagnosed_share(claim) or 1) if from_counts else hours)


def given_mtbf(claim: Claim) -> float | None:
    """The MTBF that the claim states outright, or as a FIT rate."""
    return claim.mtbf or (BILLION / claim.fit if claim.fit else None)


def stated_mtbf(claim: Claim) -> float | None:
    """The MTBF that the claim states, whether as an MTBF, a FIT rate or an AFR, or else None.

    >>> stated_mtbf(read("fit: 500")), stated_mtbf(read("afr: 1%"))
    (2000000.0, 876000.0)
    """
    if mtbf := given_mtbf(claim):
        return mtbf
    return mtbf_from_afr(claim.afr, claim.calculation.hours_per_year or YEAR) if claim.afr else None


def stated_afr(claim: Claim) -> float | None:
    """The AFR that the claim states, whether as an AFR, an MTBF or a FIT rate, or else None.

    >>> stated_afr(read("mtbf: 876,000 h"))
    0.01
    """
    mtbf = given_mtbf(claim)
    if claim.afr is not None or mtbf is None:
        return claim.afr
    return (claim.calculation.hours_per_year or YEAR) / mtbf


def afr_agrees(claim: Claim, rate: float) -> bool:
    """Whether the stated AFR can stand for a yearly failure rate, or for the share of units that
    fail in a year at that rate. The claim must state an AFR.

    >>> afr_agrees(read("afr: 0.7%"), 0.0073), afr_agrees(read("afr: 0.70%"), 0.0073)
    (True, False)
    """
    span = afr_span(claim)
    return any(span.holds(expected) for expected in (rate, -math.expm1(-rate)))


def afr_span(claim: Claim) -> Span:
    afr, written = claim.afr or 0.0, claim.written["afr"]
    if afr == 0 and written.step >= _WHOLE_PERCENT and not written.bound:
        # A plain 0 % says that nothing failed; it is no rounding of 0.4 %.
        return Span(0, 0)
    low, high = claim.span("afr")
    return Span(min(low, afr / (1 + ROUNDING)), max(high, afr / (1 - ROUNDING)))


def mtbf_span(claim: Claim) -> Span | None:
    """The values that the stated MTBF or FIT rate can stand for, as MTBFs, or None without either.

    >>> mtbf_span(read("fit: at most 500")).holds(3_000_000)
    True
    """
    if claim.mtbf:
        return claim.span("mtbf")
    return claim.span("fit").inverse(BILLION) if claim.fit else None


def stated_span(claim: Claim) -> Span | None:
    """The MTBFs that the stated figure can stand for, whichever way it is stated."""
    year = claim.calculation.hours_per_year or YEAR
    return mtbf_span(claim) or (claim.span("afr").inverse(year) if claim.afr else None)


def lean(claim: Claim, key: str = "") -> str | None:
    """`min` if a stated figure is only the least that the product reaches, or `max` if it is only
    the best. An AFR or FIT rate leans the other way from its own bound.
    """
    key = key or next((key for key in FIGURES if getattr(claim, key) is not None), "")
    bound = claim.bound(key)
    return bound if key == "mtbf" or bound is None else "max" if bound == "min" else "min"


def implied_year(claim: Claim) -> Span | None:
    """The hours in a year that would link the stated MTBF to the stated AFR, or None without both.

    >>> implied_year(read("mtbf: 2,000,000 h", "afr: under 0.5%")).holds(8760)
    True
    """
    mtbf = mtbf_span(claim)
    if mtbf is None or not claim.afr:
        return None
    low, high = claim.span("afr")
    # An AFR may be the share of units that fail, which is a little under their rate.
    high = -math.log1p(-high) if high < 1 else math.inf
    face, exact = (given_mtbf(claim) or 0) * claim.afr, afr_span(claim)
    near = [face / claim.afr * end for end in exact]
    return Span(min(mtbf.low * low, near[0]), max(mtbf.high * high, near[1]))


def _data_show_year(claim: Claim) -> bool:
    """Whether the claim's data give its figures on 8,760 hours."""
    seen, span = evidence(claim), mtbf_span(claim)
    if seen is None:
        return False
    level = claim.confidence or (None if seen.failures else CUSTOMARY_LEVEL)
    mtbf = stats.mtbf_lower_bound(seen.exposure, seen.failures, level) if level else seen.mtbf or 0
    if span and not (span.holds(mtbf) or abs((given_mtbf(claim) or 0) / mtbf - 1) <= ROUNDING):
        return False
    rates = (YEAR / mtbf, YEAR * seen.failures / seen.exposure)
    return claim.afr is None or any(afr_agrees(claim, rate) for rate in rates)


def year_span(claim: Claim) -> Span | None:
    """The hours that the year behind the claim's figure may have, or None if nothing shows them.

    >>> year_span(read("afr: 1%", "sample: {operating_time: 876000}", "failures: {total: 1}"))
    Span(low=8760.0, high=8760.0)
    """
    if claim.states_figure and (given := claim.calculation.hours_per_year):
        return bounded(given, given, claim.written["calculation.hours_per_year"].bound)
    if not claim.states_figure or _data_show_year(claim):
        return Span(YEAR, YEAR)
    return implied_year(claim)


def hours_per_year(claim: Claim) -> float | None:
    """The hours in the year behind the claim's figure: as given, or else 8,760 if its figures or
    data allow that, or else as its MTBF and AFR imply. It is None if nothing shows them.

    >>> round(hours_per_year(read("mtbf: 600,000 h", "afr: 0.4%")))
    2400
    """
    span = year_span(claim)
    if span is None or (claim.states_figure and claim.calculation.hours_per_year):
        return claim.calculation.hours_per_year
    return YEAR if span.holds(YEAR) else (given_mtbf(claim) or 0) * (claim.afr or 0)


def equation(claim: Claim) -> int | None:
    """The equation behind the claim's figure (1 or 2), or None if it does not say. A claim that
    states no figure is computed by Equation 2.
    """
    return claim.calculation.equation if claim.states_figure else 2
