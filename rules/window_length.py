"""Failures were counted for long enough to trust the rate.

## What it checks

Field data only. Windows of different lengths are no fault.

- Fails if all the units together ran for much less than the stated MTBF, or if neither a window
  nor an operating time is given.
- Warns if the window is under a month, if few failures were seen, or if their number is not
  given.

## Why it matters

A rate is only as firm as the number of failures behind it. Ten units watched for a month cannot
show an MTBF of twenty years.

## What to do

Ask for a longer window, or more units.

## Passes

```yaml
population: {units: 2000}
sample: {length: 24 weeks}
failures: {total: 15}
```

## Fails

```yaml
mtbf: 200,000 h
population: {units: 10}
sample: {length: 1 month}
failures: {total: 0}
```
"""

from collections.abc import Iterator

from mtbflint.api import (
    Claim,
    Context,
    Problem,
    Threshold,
    arithmetic,
    field_claims,
    say,
    undisclosed,
    units,
    weakness,
    words,
)

ORDER = 5
SHOWS = ("sample.length", "sample.operating_time", "failures.total")
THRESHOLDS = {
    "least_exposure": Threshold(
        "50%", "percent", "In under half an MTBF, most fleets would see no failure at all."
    ),
    "least_failures": Threshold(
        "8", "count", "With fewer, the 90 % range reaches past a factor of two."
    ),
}

_ADVICE = say("Ask for a longer window.")
_ASK = say("Can you give the figure over a longer period, or for more units?")

select = field_claims


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    yield from _too_short(claim, context)
    yield from _too_few_failures(claim, context)


def _too_short(claim: Claim, context: Context) -> Iterator[Problem]:
    window = claim.window
    exposure, stated = arithmetic.exposure(claim), arithmetic.stated_mtbf(claim)
    if window is None and claim.sample.operating_time is None:
        yield undisclosed(claim, "sample.length", "fail")
    elif exposure and stated and units.exceeds(stated * context.limit("least_exposure"), exposure):
        yield weakness(
            claim,
            "sample.length",
            "fail",
            say(
                "All the units together ran {hours}, far too little to show an MTBF of {mtbf}.",
                hours=words.hours(exposure),
                mtbf=words.hours(stated),
            ),
            _ADVICE,
            ask=_ASK,
            see=["sample.operating_time", "mtbf", "afr"],
        )
    elif window is not None and units.shorter(window, units.MONTH):
        yield weakness(
            claim,
            "sample.length",
            "warn",
            say(
                "Failures were counted for only {time}, so luck looms large.",
                time=words.duration(window),
            ),
            _ADVICE,
            ask=_ASK,
            see=["sample.start", "sample.end"],
            extent=units.MONTH - window,
        )


def _too_few_failures(claim: Claim, context: Context) -> Iterator[Problem]:
    failures = arithmetic.failure_count(claim)
    if failures is None:
        why = say("Without it nobody can tell a real difference from chance.")
        yield undisclosed(claim, "failures.total", "warn", why=why)
    elif failures < context.limit("least_failures"):
        summary = say("No failures at all, too few to fix the rate.")
        if failures:
            count = words.count(failures, "failure")
            summary = say("Only {count}, too few to fix the rate.", count=count)
        # It bars no lead, as the test between rates allows for few failures.
        yield weakness(claim, "failures.total", "warn", summary, _ADVICE, ask=_ASK, bars_lead=False)
