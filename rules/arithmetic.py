"""Each claim's figures agree with one another and with its own data.

## What it checks

The figure is recomputed as the vendor says it was, with its equation and its hours. With a
confidence level the one-sided bound is expected; with no failures and no level, the 60 % bound.

- Fails if a figure is much better than its data give, and warns if it is a little better.
- Fails if the MTBF, AFR and FIT contradict each other, if the total contradicts the counts, if
  the window is over 10 % longer than its dates, or if there is no figure and no data.
- Warns if a duration is over a week from its dates, if the operating time is more than the
  units could have run, or if a bound such as "at least 20 failures" leans the vendor's way.

An AFR agrees within 2 % or half its last digit, with hours ÷ MTBF or with
1 − exp(−hours ÷ MTBF).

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

from collections.abc import Iterator

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Threshold,
    arithmetic,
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

_ADVICE = "Check the claim against its source, then ask the vendor for its working."
_ASK = "We could not reconcile the figures that you gave. Can you send the calculation?"
_ROUNDING = 1.02
_CUSTOMARY_LEVEL = 0.6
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


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    if not claim.states_figure and arithmetic.evidence(claim) is None:
        yield undisclosed(claim, "mtbf", "fail", "an MTBF, or the data to compute one")
    yield from _figures_agree(claim)
    yield from _figures_follow_from_data(claim, context)
    yield from _total_matches_counts(claim)
    yield from _durations_match_dates(claim)
    yield from _operating_time_fits(claim)
    yield from _bounds(claim)


def _fit_rounding(claim: Claim) -> float:
    """A FIT of 25.5 is printed as 26, but 1e3 is no rounding of 1,480."""
    return min(claim.written["fit"].step, 1) / 2


def _figures_agree(claim: Claim) -> Iterator[Problem]:
    if claim.mtbf and claim.fit:
        fit = 1e9 / claim.mtbf
        if abs(claim.fit - fit) > max(0.02 * fit, _fit_rounding(claim)):
            summary = f"The MTBF makes {words.number(fit)} FIT, not {claim.text('fit')}."
            yield _contradiction(claim, "fit", "fail", summary, "mtbf")
    if not (claim.mtbf or claim.fit) or claim.afr is None:
        return
    mtbf, hours = arithmetic.stated_mtbf(claim) or 1, claim.calculation.hours_per_year
    if arithmetic.afr_agrees(claim, (hours or units.YEAR) / mtbf):
        return
    if hours or not claim.afr:
        summary = (
            f"An MTBF of {words.hours(mtbf)} makes an AFR of "
            f"{words.percent((hours or units.YEAR) / mtbf)}, not {claim.text('afr')}."
        )
        yield _contradiction(claim, "afr", "fail", summary, "mtbf", "fit")
    elif mtbf * claim.afr > units.YEAR:
        summary = f"The MTBF and AFR agree only if a year has {words.hours(mtbf * claim.afr)}."
        yield _contradiction(claim, "afr", "fail", summary, "mtbf", "fit")


def _expected_rates(claim: Claim, hours: float) -> list[float]:
    """The yearly rate by each route that the vendor may have taken."""
    failures, exposure = arithmetic.evidence(claim) or (arithmetic.failure_count(claim), None)
    if failures is None:
        return []
    level = claim.confidence or (None if failures else _CUSTOMARY_LEVEL)
    events = 1 / stats.mtbf_lower_bound(1, failures, level) if level else failures
    if claim.method == "test":
        return [events / exposure * hours] if exposure else []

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


def _figures_follow_from_data(claim: Claim, context: Context) -> Iterator[Problem]:
    hours = arithmetic.hours_per_year(claim) or units.YEAR
    rates = _expected_rates(claim, hours) if claim.states_figure else []
    if not rates:
        return
    # Each as (how many times better than its data, key, what the data give).
    results: list[tuple[float, str, str]] = []
    if claim.mtbf or claim.fit:
        mtbf = arithmetic.stated_mtbf(claim) or 1
        rate = min(rates, key=lambda rate: abs(mtbf * rate / hours - 1))
        key = "mtbf" if claim.mtbf else "fit"
        rounded = not claim.mtbf and abs(1 / mtbf - rate / hours) * 1e9 <= _fit_rounding(claim)
        if not rounded:
            results.append((mtbf * rate / hours, key, f"an MTBF of {words.hours(hours / rate)}"))
    if claim.afr is not None and not any(arithmetic.afr_agrees(claim, rate) for rate in rates):
        afr = claim.afr
        rate = min(rates, key=lambda rate: abs(rate - afr))
        if afr or arithmetic.failure_count(claim):
            times = rate / afr if afr else float("inf")
            results.append((times, "afr", f"an AFR of {words.percent(rate)}"))
    if not results:
        return

    times, key, expected = max(results)
    said = f"It states {claim.text(key)}, but its own data give {expected}"
    see = ("failures.total", "test.failures")
    if units.exceeds(times - 1, min(context.limit("warn_above"), context.limit("fail_above"))):
        level: Level = "fail" if units.exceeds(times - 1, context.limit("fail_above")) else "warn"
        much = f" by {words.percent(times - 1)}" if claim.afr != 0 else ""
        yield _contradiction(claim, key, level, f"{said}. That flatters it{much}.", *see)
    elif times * _ROUNDING < 1:
        yield weakness(claim, key, "note", f"{said}, which is better.", see=see)


def _total_matches_counts(claim: Claim) -> Iterator[Problem]:
    failures, diagnosis = claim.failures, claim.diagnosis
    total, cells, recurring = (
        failures.total,
        failures.definition,
        failures.also_counts.get("recurring"),
    )
    if total is None or cells is None or not failures.counts:
        return
    tables = (failures.counts, failures.repeats) if recurring else (failures.counts,)
    known = sum(table.get(cell, 0) for table in tables for cell in cells)
    complete = all(cell in table for table in tables for cell in cells)
    sums = [known]
    if recurring is None:
        sums.append(known + sum(failures.repeats.get(cell, 0) for cell in cells))
    if not diagnosis.extrapolated:
        expected, agrees = f"{known:,}", total in sums
    elif share := diagnosis.completed:
        expected = f"{known:,}, or {known / share:,.0f} once extrapolated"
        agrees = any(abs(total - each / share) <= 1 for each in sums)
    else:
        expected, agrees = f"{known:,}", True
    if total < known or (complete and not agrees):
        summary = f"The total is {total:,}, but the kinds that it counts add up to {expected}."
        yield _contradiction(claim, "failures.total", "fail", summary, "failures.counts")


def _durations_match_dates(claim: Claim) -> Iterator[Problem]:
    for key, name, given, by_dates in (
        ("sample.length", "window", claim.sample.length, claim.window_by_dates),
        ("sample.lag", "wait before counting", claim.sample.lag, claim.lag_by_dates),
        ("diagnosis.delay", "wait before calculating", claim.diagnosis.delay, claim.delay_by_dates),
    ):
        if given is None or by_dates is None:
            continue
        inflated = name == "window" and units.exceeds(given, 1.1 * by_dates)
        inflated = inflated and units.shorter(by_dates, given)
        if inflated or units.exceeds(abs(given - by_dates), units.WEEK):
            summary = (
                f"The {name} is given as {claim.text(key)}, but its dates make it "
                f"{words.duration(by_dates)}."
            )
            level: Level = "fail" if inflated else "warn"
            yield _contradiction(claim, key, level, summary, "sample.start", "sample.end")


def _operating_time_fits(claim: Claim) -> Iterator[Problem]:
    time, count, window = claim.sample.operating_time, claim.population.units, claim.window
    if time is None:
        return
    why = "Hours that no unit ran would flatter the figure."
    if window is None:
        what = "the period in which its operating time was measured"
        yield undisclosed(claim, "sample.length", "warn", what, why, see=["sample.operating_time"])
    elif count:
        running = claim.operation.duty == "intermittent" and claim.operation.running_hours
        most = count * window * (running / units.YEAR if running else 1)
        if units.exceeds(time, _ROUNDING * most):
            yield undisclosed(
                claim,
                "sample.operating_time",
                "warn",
                f"how {words.count(count, 'unit')} ran {words.percent(time / most - 1)} more "
                "hours than the window holds",
                f"{why} Fleets often give the count at the period's end.",
                ask="How many different units ran at any time in the period?",
                see=["population.units"],
            )


def _bounds(claim: Claim) -> Iterator[Problem]:
    for key, written in claim.written.items():
        flatters = written.bound and key.startswith(_FLATTERING_BOUNDS.get(written.bound, ()))
        if flatters and key in claim.answers:
            yield undisclosed(
                claim,
                key,
                "warn",
                f'the actual value behind "{written.text}"',
                "The truth may be worse than this bound.",
                ask=f'You gave "{written.text}". What is the actual value?',
            )
