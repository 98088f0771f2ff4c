"""Each claim's figures agree with one another and with its own data.

## What it checks

The figure is recomputed as the vendor says it was, with its equation and its hours. With a
confidence level the one-sided bound is expected; with no failures and no level, the 60 % bound.

- Fails if a figure is much better than its data give, and warns if it is a little better.
- Fails if the MTBF, AFR and FIT contradict each other, if the total contradicts the counts, if
  the window is over 10 % longer than its dates, or if there is no figure and no data.
- Warns if a duration is over a week from its dates, if the operating time is more than the
  units could have run, or if a bound such as "at least 20 failures" leans the vendor's way.
- Warns if the availability is higher than MTBF ÷ (MTBF + MTTR), with the claim's own figures.

A figure stands for every value that its rounding or its bound allows. An MTBF has at least two
significant digits and may have been rounded down, so 1,500,000 hours stands for 1,450,000 to
1,600,000. An AFR agrees within 2 % or half its last digit, with hours ÷ MTBF or with
1 − exp(−hours ÷ MTBF). Where only a bound in the data could explain a figure, as in "over 900
units", the rule warns and asks for the number.

## Why it matters

A slip in typing, or a generous rounding, moves a figure more than most real differences do.

## What to do

Check the claim against its source. If it was typed correctly, ask the vendor for its working.

## Passes

```yaml
mtbf: 898,462 h
population: {units: 2000}
sample: {length: 24 weeks}
failures: {total: 9}
```

## Fails

```yaml
mtbf: 2,000,000 h
population: {units: 2000}
sample: {length: 24 weeks}
failures: {total: 9}
```
"""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Template,
    Threshold,
    arithmetic,
    say,
    sentences,
    stats,
    undisclosed,
    units,
    weakness,
    words,
)

ORDER = 13
AS_STATED = True
SHOWS = ("mtbf", "afr", "fit")
THRESHOLDS = {
    "fail_above": Threshold("10%", "percent", "More than rounding to two figures can explain."),
    "warn_above": Threshold("2%", "percent", "More than the length of a year or month explains."),
}

_ADVICE = say("Check the claim against its source, then ask the vendor for its working.")
_ASK = say("We could not reconcile the figures that you gave. Can you send the calculation?")
_OVER_WINDOW = Template("how {count} ran {share} more hours than the window holds")
_OVER_RUNNING_HOURS = Template("how {count} ran {share} more than the stated running hours")
_NOT_AS_DATED = {
    "sample.length": Template("The window is given as {text}, but its dates make it {time}."),
    "sample.lag": Template(
        "The wait before counting is given as {text}, but its dates make it {time}."
    ),
    "diagnosis.delay": Template(
        "The wait before calculating is given as {text}, but its dates make it {time}."
    ),
}
_FIT_HOURS = 1e9
_ROUNDING = 1.02
_LONGEST_WINDOW = 1.1  # times what its dates give
_DATA = (
    "failures.",
    "population.units",
    "sample.length",
    "sample.operating_time",
    "test.",
    "operation.running_hours",
    "calculation.hours_per_year",
)
_FLATTERING_BOUNDS = {
    "min": (
        *("afr", "fit", "failures.", "test.failures"),
        *("population.time_to_deploy", "diagnosis.turnaround"),
    ),
    "max": (
        *("mtbf", "population.units", "sample.", "test.units", "test.duration"),
        *("test.acceleration", "operation.running_hours", "diagnosis.completed", "diagnosis.delay"),
    ),
}


def _contradiction(claim: Claim, key: str, level: Level, summary: str, *see: str) -> Problem:
    return weakness(claim, key, level, summary, _ADVICE, ask=_ASK, see=see)


def _stated(claim: Claim, key: str) -> str:
    text = claim.text(key)
    return say("{number} FIT", number=text) if key == "fit" and "fit" not in text.lower() else text


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    if not claim.states_figure and arithmetic.evidence(claim) is None:
        yield undisclosed(claim, "mtbf", "fail", say("an MTBF, or the data to compute one"))
    yield from _fit_matches_mtbf(claim)
    yield from _afr_matches_mtbf(claim)
    yield from _figures_follow_from_data(claim, context)
    yield from _total_matches_counts(claim)
    yield from _durations_match_dates(claim)
    yield from _operating_time_fits(claim)
    yield from _availability_fits(claim)
    yield from _bounds(claim)


def _fit_matches_mtbf(claim: Claim) -> Iterator[Problem]:
    span = arithmetic.mtbf_span(claim)
    if not (span and claim.mtbf and claim.fit):
        return
    fit = _FIT_HOURS / claim.mtbf
    is_close = abs(claim.fit - fit) <= (_ROUNDING - 1) * fit
    if not (is_close or claim.span("fit").inverse(_FIT_HOURS).meets(span)):
        numbers = {"number": words.number(fit), "text": claim.text("fit")}
        summary = say("The MTBF makes {number} FIT, not {text}.", **numbers)
        yield _contradiction(claim, "fit", "fail", summary, "mtbf")


def _afr_matches_mtbf(claim: Claim) -> Iterator[Problem]:
    span = arithmetic.mtbf_span(claim)
    if span is None or claim.afr is None:
        return
    mtbf, given = arithmetic.stated_mtbf(claim) or 1, claim.calculation.hours_per_year
    implied, year = arithmetic.implied_year(claim), arithmetic.year_span(claim)
    if implied and not given:
        if units.exceeds(implied.low, units.YEAR):
            summary = say(
                "The MTBF and AFR agree only if a year has {hours}.",
                hours=words.hours(mtbf * claim.afr),
            )
            yield _contradiction(claim, "afr", "fail", summary, "mtbf", "fit")
        return
    hours = given or units.YEAR
    # With no failures an AFR is 0, and a minimum MTBF is all that can be said.
    best = hours / span.high
    if not (implied.meets(year) if implied and year else arithmetic.afr_agrees(claim, best)):
        summary = say(
            "An MTBF of {hours} makes an AFR of {share}, not {text}.",
            hours=words.hours(mtbf),
            share=words.percent(hours / mtbf),
            text=claim.text("afr"),
        )
        yield _contradiction(claim, "afr", "fail", summary, "mtbf", "fit")


def _expected_rates(claim: Claim, hours: float) -> list[float]:
    """The yearly rate by each route that the vendor may have taken."""
    failures, exposure = arithmetic.evidence(claim) or (arithmetic.failure_count(claim), None)
    if failures is None:
        return []
    level = claim.confidence or (None if failures else arithmetic.CUSTOMARY_LEVEL)
    events = 1 / stats.mtbf_lower_bound(1, failures, level) if level else failures
    if claim.method == "test":
        return [events / exposure * hours] if exposure else []
    return _fleet_rates(claim, events, exposure, hours)


def _fleet_rates(claim: Claim, events: float, exposure: float | None, hours: float) -> list[float]:
    """The yearly rate by each equation that the claim allows."""
    rates, equation = [], claim.calculation.equation
    count, window = claim.population.units, claim.window
    if equation != 2 and count and window and (exposure or claim.is_field):
        # A count that omits extrapolated returns is set against the same share of the fleet.
        share = exposure / (arithmetic.exposure(claim) or 1) if exposure else 1
        rates.append(arithmetic.afr_per_unit(events, count * share, window))
    if exposure and (equation != 1 or not rates):
        rate = arithmetic.afr_per_operating_year(events, exposure)
        rates += [rate, rate * hours / units.YEAR]
    return rates


class _Gap(NamedTuple):
    """A stated figure that does not follow from the claim's data."""

    times: float  # how many times better it is than the data give
    key: str
    expected: str


def _gaps(claim: Claim) -> Iterator[_Gap]:
    """Each stated figure that no route gives, set against the nearest route."""
    hours = arithmetic.hours_per_year(claim) or units.YEAR
    if not (claim.states_figure and (rates := _expected_rates(claim, hours))):
        return
    span, afr = arithmetic.mtbf_span(claim), claim.afr
    if span and not any(span.holds(hours / rate) for rate in rates):
        mtbf = arithmetic.stated_mtbf(claim) or 1
        rate = min(rates, key=lambda rate: abs(mtbf * rate / hours - 1))
        expected = say("an MTBF of {hours}", hours=words.hours(hours / rate))
        yield _Gap(mtbf * rate / hours, "mtbf" if claim.mtbf else "fit", expected)
    if afr is None or any(arithmetic.afr_agrees(claim, rate) for rate in rates):
        return
    if afr or arithmetic.failure_count(claim):
        rate = min(rates, key=lambda rate: abs(rate - afr))
        expected = say("an AFR of {share}", share=words.percent(rate))
        yield _Gap(rate / afr if afr else math.inf, "afr", expected)


def _figures_follow_from_data(claim: Claim, context: Context) -> Iterator[Problem]:
    if not (gaps := list(_gaps(claim))):
        return
    times, key, expected = max(gaps)
    said = {"stated": _stated(claim, key), "expected": expected}
    see = ["failures.total", "test.failures"]
    loose = [each for each in claim.written if each.startswith(_DATA) and claim.bound(each)]
    if not units.exceeds(times - 1, min(context.limit("warn_above"), context.limit("fail_above"))):
        if times * _ROUNDING < 1 and not loose:
            summary = say(
                "It states {stated}, but its own data give {expected}, which is better.", **said
            )
            yield weakness(claim, key, "note", summary, see=see)
    elif hopeful := [each for each in loose if _could_be_better(claim, each)]:
        why = say("It states {stated}, but its own data give {expected} at that bound.", **said)
        yield _only_a_bound(claim, hopeful[0], why, see=[key])
    else:
        yield weakness(
            claim,
            key,
            "fail" if units.exceeds(times - 1, context.limit("fail_above")) else "warn",
            say("It states {stated}, but its own data give {expected}.", **said),
            _ADVICE,
            ask=_ASK,
            see=see,
            flatters=[claim],
            how=_by(times - 1) if claim.afr != 0 else "",
            extent=times - 1,
        )


def _by(share: float) -> Template:
    return Template("That flatters {who} by {share}.", {"share": words.percent(share)})


def _only_a_bound(claim: Claim, key: str, why: str, **more: Any) -> Problem:
    what = say('the actual value behind "{text}"', text=claim.text(key))
    ask = say('You gave "{text}". What is the actual value?', text=claim.text(key))
    return undisclosed(claim, key, "warn", what, why, ask=ask, **more)


def _could_be_better(claim: Claim, key: str) -> bool:
    """Whether a bound leaves room for fewer failures or more hours."""
    if key == "calculation.hours_per_year":
        return True
    return claim.bound(key) == ("max" if "failures" in key else "min")


def _sum_of(claim: Claim, *tables: str) -> tuple[float, float]:
    """The least and the most that the counted cells come to. An unknown cell has no most."""
    cells = [(table, cell) for table in tables for cell in claim.failures.definition or ()]
    keys = (f"failures.{table}.{cell}" for table, cell in cells)
    spans = [claim.span(key) for key in keys if key in claim.answers]
    complete = all(cell in getattr(claim.failures, table) for table, cell in cells)
    return sum(s.low for s in spans), sum(s.high for s in spans) if complete else math.inf


def _extrapolated(claim: Claim, low: float, high: float) -> tuple[float, float]:
    """A range of diagnosed failures, scaled up to all returns if the vendor did so."""
    if not claim.diagnosis.extrapolated:
        return low, high
    if not claim.diagnosis.completed:
        return low, math.inf
    least, most = claim.span("diagnosis.completed")
    return max(low, low / min(most, 1) - 1), high / least + 1 if least else math.inf


def _total_matches_counts(claim: Claim) -> Iterator[Problem]:
    failures, diagnosis = claim.failures, claim.diagnosis
    total, cells = failures.total, failures.definition
    if total is None or cells is None or not failures.counts:
        return
    recurring = failures.also_counts.get("recurring")
    tables = ("counts", "repeats") if recurring else ("counts",)
    known = sum(getattr(failures, table).get(cell, 0) for table in tables for cell in cells)
    if total == known and not diagnosis.extrapolated:
        return
    sums = [_extrapolated(claim, *_sum_of(claim, *tables))]
    if recurring is None and failures.repeats:
        sums.append(_extrapolated(claim, *_sum_of(claim, "counts", "repeats")))
    given = claim.span("failures.total")
    if not any(low <= given.high and given.low <= high for low, high in sums):
        yield _wrong_total(claim, total, known, is_low=given.high < sums[0][0])


def _wrong_total(claim: Claim, total: float, known: float, *, is_low: bool) -> Problem:
    key, diagnosis, expected = "failures.total", claim.diagnosis, words.exact(known)
    if diagnosis.extrapolated and diagnosis.completed:
        scaled = known / diagnosis.completed
        expected = say("{known:,}, or {scaled:,.0f} once extrapolated", known=known, scaled=scaled)
    summary = say(
        "The total is {given_total}, but the kinds that it counts add up to {expected}.",
        given_total=claim.text(key) if claim.bound(key) else words.exact(total),
        expected=expected,
    )
    see, flatters = ["failures.counts"], [claim] if is_low else []
    return weakness(claim, key, "fail", summary, _ADVICE, ask=_ASK, see=see, flatters=flatters)


def _durations_match_dates(claim: Claim) -> Iterator[Problem]:
    for key, by_dates, dates in (
        ("sample.length", claim.window_by_dates, ("sample.start", "sample.end")),
        ("sample.lag", claim.lag_by_dates, ("population.built_to", "sample.start")),
        ("diagnosis.delay", claim.delay_by_dates, ("sample.end", "diagnosis.calculated_on")),
    ):
        given = claim.answers.get(key)
        if given is None or by_dates is None:
            continue
        if claim.bound(key) == ("max" if given > by_dates else "min"):
            continue
        inflated = key == "sample.length" and units.exceeds(given, _LONGEST_WINDOW * by_dates)
        inflated = inflated and units.shorter(by_dates, given)
        if inflated or units.exceeds(abs(given - by_dates), units.WEEK):
            summary = _NOT_AS_DATED[key](text=claim.text(key), time=words.duration(by_dates))
            yield _contradiction(claim, key, "fail" if inflated else "warn", summary, *dates)


def _operating_time_fits(claim: Claim) -> Iterator[Problem]:
    time, count, window = claim.sample.operating_time, claim.population.units, claim.window
    if time is None:
        return
    why = say("Hours that no unit ran would make the figure look better.")
    if window is None:
        what = say("the period in which its operating time was measured")
        yield undisclosed(claim, "sample.length", "warn", what, why, see=["sample.operating_time"])
    elif count:
        running = claim.operation.duty == "intermittent" and claim.operation.running_hours
        most = count * window * (running / units.YEAR if running else 1)
        if units.exceeds(time, _ROUNDING * most):
            over = _OVER_RUNNING_HOURS if running else _OVER_WINDOW
            yield undisclosed(
                claim,
                "sample.operating_time",
                "warn",
                over(count=words.count(count, "unit"), share=words.percent(time / most - 1)),
                sentences(why, say("Fleets often give the count at the period's end.")),
                ask=say("How many different units ran at any time in the period?"),
                see=["population.units"],
            )


def _availability_fits(claim: Claim) -> Iterator[Problem]:
    key, span, repair = "other.availability", arithmetic.mtbf_span(claim), claim.other.mttr
    if not (span and repair and claim.other.availability):
        return
    # Shares of time out of service are compared, as the nines would hide the gap.
    quickest = claim.span("other.mttr").low
    least_down, most_down = quickest / (span.high + quickest), 1 - claim.span(key).low
    if least_down > most_down * _ROUNDING:
        down = repair / ((arithmetic.stated_mtbf(claim) or 1) + repair)
        summary = say(
            "It states an availability of {text}, but its MTBF and repair time give {share}.",
            text=claim.text(key),
            share=words.level(round(1 - down, 1 - math.floor(math.log10(down)))),
        )
        ask = say("Which MTBF and repair time does your availability rest on?")
        yield weakness(claim, key, "warn", summary, _ADVICE, ask=ask, see=["mtbf", "other.mttr"])


def _bounds(claim: Claim) -> Iterator[Problem]:
    for key, written in claim.written.items():
        flatters = written.bound and key.startswith(_FLATTERING_BOUNDS.get(written.bound, ()))
        if flatters and key in claim.answers:
            yield _only_a_bound(claim, key, say("The bound is the best case."), flatters=[claim])
