"""The evidence that follows one claim: its timeline, its arithmetic, and its source lines."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from mtbflint import arithmetic, words
from mtbflint.engine.report import ClaimResult, Comparison, Measured
from mtbflint.model.claim import Claim
from mtbflint.model.settings import Location
from mtbflint.units import DAY, YEAR

_MOST_LINES = 4
_LONGEST_LINE = 200


class Stage(NamedTuple):
    name: str
    text: str
    x: float  # percentages of the longest timeline
    width: float


class Excerpt(NamedTuple):
    place: str
    lines: list[str]
    absent: str  # the key, if the claim lacks it


def _stages(claim: Claim) -> dict[str, tuple[float | None, str]]:
    population, sample = claim.population, claim.sample
    first, last = population.built_from, population.built_to
    build = ((last - first).days + 1) * DAY if first and last else None
    return {
        "build": (build, f"{first} to {last}" if build else ""),
        "lag": (claim.lag, ""),
        "window": (
            claim.window,
            f"{sample.start} to {sample.end}" if claim.window_by_dates else "",
        ),
        "delay": (claim.delay, ""),
    }


def timelines(comparison: Comparison) -> list[tuple[list[str], list[Stage]]]:
    """The stages of each dated field claim on one scale. Alike timelines share a row."""
    dated = (r for r in comparison.judged if r.claim.sample.start or r.claim.population.built_to)
    stages = {r.id: _stages(r.claim) for r in dated if r.claim.is_field}
    totals = {name: sum(max(t or 0, 0) for t, _ in own.values()) for name, own in stages.items()}
    rows: dict[tuple[Stage, ...], list[str]] = {}
    for name, own in stages.items():
        if not totals[name]:
            continue
        row, start = [], 0.0
        for stage, (time, dates) in own.items():
            width = 100 * max(time or 0, 0) / max(totals.values())
            text = "not given" if time is None else words.duration(time)
            row.append(Stage(stage, f"{text} ({dates})" if dates else text, start, width))
            start += width
        rows.setdefault(tuple(row), []).append(name)
    return [(names, list(row)) for row, names in rows.items()]


def _exposure_line(claim: Claim, exposure: float) -> str:
    total, test = f"{exposure:,.0f} h", claim.test
    if arithmetic.data_source(claim) == "test":
        factor = f" × acceleration {words.exact(test.acceleration)}" if test.acceleration else ""
        return f"Exposure = {test.units:,} units × {claim.text('test.duration')}{factor} = {total}"
    if claim.sample.operating_time:
        return f"Exposure = {claim.text('sample.operating_time')}, as measured = {total}"
    years = (claim.window or 0) / YEAR
    return (
        f"Exposure = {claim.population.units:,} units × {years:.4f} years × "
        f"{words.exact(arithmetic.hours_run(claim) or 0)} h a year = {total}"
    )


def _rate_lines(figures: Measured, exposure: float) -> Iterator[str]:
    if figures.exposure_hours < exposure:
        share = words.percent(figures.exposure_hours / exposure)
        yield f"Counts cover the {share} of returns diagnosed: {figures.exposure_hours:,.0f} h"
    yield (
        f"AFR (Equation 2) = {words.count(figures.failures, 'failure')} ÷ "
        f"({figures.exposure_hours:,.0f} h ÷ 8,760) = {words.percent(figures.afr)}"
    )
    if figures.mtbf_hours:
        yield f"MTBF (Equation 3) = 8,760 ÷ {figures.afr:.5g} = {words.hours(figures.mtbf_hours)}"
    else:
        yield f"With no failures the MTBF has only a lower bound: {words.hours(figures.mtbf_lower)}"


def _stated_lines(result: ClaimResult) -> Iterator[str]:
    """How the figures that the vendor did not state follow from the one that it did."""
    claim, stated = result.claim, result.stated
    year = words.exact(claim.calculation.hours_per_year or YEAR)
    mtbf = words.hours(stated.mtbf_hours or 0)
    if claim.fit and not claim.mtbf:
        yield f"Stated MTBF = 1,000,000,000 ÷ {words.exact(claim.fit)} FIT = {mtbf}"
    elif claim.afr and not claim.mtbf:
        yield f"Stated MTBF (Equation 3) = {year} ÷ {words.exact(claim.afr)} = {mtbf}"
    if claim.afr is None and stated.afr and stated.mtbf_hours:
        afr = words.percent(stated.afr)
        yield f"Stated AFR (Equation 3) = {year} ÷ {stated.mtbf_hours:,.0f} h = {afr}"


def _per_unit_lines(claim: Claim, failures: int) -> Iterator[str]:
    count, window = claim.population.units, claim.window
    if claim.is_field and claim.calculation.equation == 1 and count and window:
        afr = words.percent(arithmetic.afr_per_unit(failures, count, window))
        yield (
            f"AFR (Equation 1) = {words.count(failures, 'failure')} ÷ "
            f"({count:,} units × {window / YEAR:.4f} years) = {afr}"
        )


def working(result: ClaimResult, basis: str) -> list[str]:
    """A claim's arithmetic, one equation to a line."""
    claim, lines = result.claim, list(_stated_lines(result))
    if not (exposure := arithmetic.exposure(claim)):
        return lines
    if result.figures:
        lines.append(_exposure_line(claim, exposure))
    if result.measured:
        lines += _per_unit_lines(claim, result.measured.failures)
        lines += _rate_lines(result.measured, exposure)
    if result.restated and result.restated != result.measured:
        lines += [f"On {basis}: {line}" for line in _rate_lines(result.restated, exposure)]
    return lines


def excerpt(place: Location, claim: Claim | None) -> Excerpt:
    name = f"{place.path}:{place.line}"
    if claim is None or place.key not in claim.written:
        return Excerpt(name, [], place.key if claim else "")
    last = min(claim.written[place.key].last_line, place.line + _MOST_LINES - 1)
    lines = claim.origin.text.split("\n", last)[place.line - 1 : last]
    shown = (line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}…" for line in lines)
    return Excerpt(name, textwrap.dedent("\n".join(shown)).split("\n"), "")
