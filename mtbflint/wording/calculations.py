"""The evidence that follows one claim: its timeline, its arithmetic, and its source lines."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from mtbflint import arithmetic, words
from mtbflint.engine.report import ClaimResult, Comparison, Measured
from mtbflint.model.claim import Claim
from mtbflint.model.messages import say
from mtbflint.model.settings import Location
from mtbflint.units import DAY, YEAR

_MOST_LINES = 4
_LONGEST_LINE = 200
_STAGES = {"build": say("Build"), "lag": say("Lag"), "window": say("Window"), "delay": say("Delay")}


class Stage(NamedTuple):
    name: str
    text: str
    x: float  # percentages of the longest timeline
    width: float

    @property
    def title(self) -> str:
        return _STAGES[self.name]


class Excerpt(NamedTuple):
    place: str
    lines: list[str]
    absent: str  # the key, if the claim lacks it


def _stages(claim: Claim) -> dict[str, tuple[float | None, str]]:
    population, sample = claim.population, claim.sample
    first, last = population.built_from, population.built_to
    build = ((last - first).days + 1) * DAY if first and last else None
    return {
        "build": (build, say("{low} to {high}", low=first, high=last) if build else ""),
        "lag": (claim.lag, ""),
        "window": (
            claim.window,
            say("{low} to {high}", low=sample.start, high=sample.end)
            if claim.window_by_dates
            else "",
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
            text = say("not given") if time is None else words.duration(time)
            row.append(
                Stage(
                    stage,
                    say("{time} ({dates})", time=text, dates=dates) if dates else text,
                    start,
                    width,
                )
            )
            start += width
        rows.setdefault(tuple(row), []).append(name)
    return [(names, list(row)) for row, names in rows.items()]


def _all_hours(hours: float) -> str:
    return say("{number} h", number=words.whole(hours))


def _exposure_line(claim: Claim, exposure: float) -> str:
    total, test = _all_hours(exposure), claim.test
    if arithmetic.data_source(claim) == "test":
        return say(
            "Exposure = {units:,} units × {time} × acceleration {factor} = {total}"
            if test.acceleration
            else "Exposure = {units:,} units × {time} = {total}",
            units=test.units,
            time=claim.text("test.duration"),
            factor=words.exact(test.acceleration or 1),
            total=total,
        )
    if claim.sample.operating_time:
        time = claim.text("sample.operating_time")
        return say("Exposure = {time}, as measured = {total}", time=time, total=total)
    return say(
        "Exposure = {units:,} units × {years:.4f} years × {hours} h a year = {total}",
        units=claim.population.units,
        years=(claim.window or 0) / YEAR,
        hours=words.exact(arithmetic.hours_run(claim) or 0),
        total=total,
    )


def _rate_lines(figures: Measured, exposure: float) -> Iterator[str]:
    hours, year = _all_hours(figures.exposure_hours), words.exact(YEAR)
    if figures.exposure_hours < exposure:
        share = words.percent(figures.exposure_hours / exposure)
        yield say(
            "Counts cover the {share} of returns diagnosed: {hours}", share=share, hours=hours
        )
    yield say(
        "AFR (Equation 2) = {failures} ÷ ({hours} ÷ {year}) = {afr}",
        failures=words.count(figures.failures, "failure"),
        hours=hours,
        year=year,
        afr=words.percent(figures.afr),
    )
    if figures.mtbf_hours:
        mtbf = words.hours(figures.mtbf_hours)
        yield say(
            "MTBF (Equation 3) = {year} ÷ {afr:.5g} = {mtbf}", year=year, afr=figures.afr, mtbf=mtbf
        )
    else:
        bound = words.hours(figures.mtbf_lower)
        yield say("With no failures the MTBF has only a lower bound: {bound}", bound=bound)


def _stated_lines(result: ClaimResult) -> Iterator[str]:
    """How the figures that the vendor did not state follow from the one that it did."""
    claim, stated = result.claim, result.stated
    year = words.exact(claim.calculation.hours_per_year or YEAR)
    mtbf = words.hours(stated.mtbf_hours or 0)
    if claim.fit and not claim.mtbf:
        billion, fit = words.exact(1e9), words.exact(claim.fit)
        yield say(
            "Stated MTBF = {billion} ÷ {fit} FIT = {mtbf}", billion=billion, fit=fit, mtbf=mtbf
        )
    elif claim.afr and not claim.mtbf:
        afr = words.exact(claim.afr)
        yield say(
            "Stated MTBF (Equation 3) = {year} ÷ {afr} = {mtbf}", year=year, afr=afr, mtbf=mtbf
        )
    if claim.afr is None and stated.afr and stated.mtbf_hours:
        afr, mtbf = words.percent(stated.afr), _all_hours(stated.mtbf_hours)
        yield say(
            "Stated AFR (Equation 3) = {year} ÷ {mtbf} = {afr}", year=year, mtbf=mtbf, afr=afr
        )


def _per_unit_lines(claim: Claim, failures: int) -> Iterator[str]:
    count, window = claim.population.units, claim.window
    if claim.is_field and claim.calculation.equation == 1 and count and window:
        yield say(
            "AFR (Equation 1) = {failures} ÷ ({units:,} units × {years:.4f} years) = {afr}",
            failures=words.count(failures, "failure"),
            units=count,
            years=window / YEAR,
            afr=words.percent(arithmetic.afr_per_unit(failures, count, window)),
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
        lines += (
            say("On {basis}: {line}", basis=basis, line=line)
            for line in _rate_lines(result.restated, exposure)
        )
    return lines


def excerpt(place: Location, claim: Claim | None) -> Excerpt:
    name = f"{place.path}:{place.line}"
    if claim is None or place.key not in claim.written:
        return Excerpt(name, [], place.key if claim else "")
    last = min(claim.written[place.key].last_line, place.line + _MOST_LINES - 1)
    lines = claim.origin.text.split("\n", last)[place.line - 1 : last]
    shown = (line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}…" for line in lines)
    return Excerpt(name, textwrap.dedent("\n".join(shown)).split("\n"), "")
