"""The units were in service before the counting began, and were of like age.

## What it checks

Field data only. Where operating time was measured, idle units add no hours, so only the age
is judged.

- Fails if counting began with no wait after the last unit was built, or sooner than the vendor
  says that units take to reach service.
- Warns if the wait is not given, or is under four months with nothing to show that this is
  enough. Direct sales need no such wait.
- Warns if the waits, or the units' ages, are far apart. Where no age is given, it is the wait
  plus half of the window and half of the period in which the units were built.

## Why it matters

A unit in a warehouse cannot fail, yet it counts in the population. The paper takes four months
as the usual time through distributors.

## What to do

Ask how long units take to reach service, and for a window that starts after that.

## Passes

```yaml
population: {time_to_deploy: 2 months}
sample: {lag: 10 weeks}
```

## Fails

```yaml
population: {time_to_deploy: 2 months}
sample: {lag: 6 weeks}
```
"""

from collections.abc import Iterator, Sequence

from mtbflint.api import (
    Claim,
    Context,
    Problem,
    Template,
    Threshold,
    differ,
    field_claims,
    mismatch,
    say,
    sentences,
    undisclosed,
    units,
    weakness,
    words,
)

ORDER = 4
SHOWS = ("sample.lag", "population.time_to_deploy", "population.mean_age")
THRESHOLDS = {
    "lag_ratio": Threshold("2", "factor", "Like products reach service in like times."),
    "lag_gap": Threshold("4 weeks", "duration", "A smaller gap is within a month's shipping."),
    "age_ratio": Threshold("2", "factor", "Fleets that far apart are at different stages of life."),
    "age_gap": Threshold("1 year", "duration", "Wear takes years to show."),
}

_USUAL_WAIT = 4 * units.MONTH
_DATES = ("population.built_to", "sample.start")
_IN_STOCK = say("Units that are still in stock cannot fail.")
_ASK_LATER = say(
    "Can you give the figure for a period that starts once all the units were in service?"
)

select = field_claims


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    lag, needed = claim.lag, claim.population.time_to_deploy
    if claim.sample.operating_time is not None:
        if claim.age is None:
            why = say("Failure rates change with age.")
            yield undisclosed(claim, "population.mean_age", "warn", why=why)
    elif lag is None:
        yield undisclosed(claim, "sample.lag", "warn", why=_IN_STOCK)
    elif lag <= 0 or (needed is not None and units.shorter(lag, needed)):
        if lag < 0:
            began = say("Counting began before the last unit was built.")
        elif lag == 0 or needed is None:
            began = say("Counting began with no wait after the last unit was built.")
        else:
            began = say(
                "Counting began after {lag}, but units need {needed} to deploy.",
                lag=words.duration(lag),
                needed=words.duration(needed),
            )
        yield weakness(
            claim,
            "sample.lag",
            "fail",
            sentences(began, _IN_STOCK),
            say("Ask for a later window."),
            ask=_ASK_LATER,
            see=[*_DATES, "population.time_to_deploy"],
            flatters=[claim],
            extent=(needed or 0) - lag,
        )
    elif (
        needed is None and claim.population.channel != "direct" and units.shorter(lag, _USUAL_WAIT)
    ):
        yield undisclosed(
            claim,
            "sample.lag",
            "warn",
            say("whether {time} is enough for units to reach service", time=words.duration(lag)),
            sentences(say("Distributors usually take four months."), _IN_STOCK),
            ask=say("How long does a unit typically spend in stock and distribution?"),
            see=_DATES,
        )


def _judged_lag(claim: Claim) -> float | None:
    lag = claim.lag
    return lag if claim.sample.operating_time is None and lag and lag > 0 else None


def _less_worn(one: Claim, other: Claim) -> bool:
    """Whether one fleet is the younger, and no shape shows that early failures offset that."""
    shapes = (c.failure_rate.weibull_shape for c in (one, other))
    return (one.age or 0) < (other.age or 0) and all(s is None or s >= 1 for s in shapes)


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    lag_limits = context.limit("lag_ratio"), context.limit("lag_gap")
    if split := differ(claims, _judged_lag, lambda a, b: units.far_apart(a, b, *lag_limits)):
        shown = split.describe(lambda claim: words.duration(claim.lag or 0))
        yield mismatch(
            split,
            "sample.lag",
            "warn",
            say(
                "The waits before counting are far apart: {values}. The shorter may count units "
                "that were still in stock; the longer skips early failures.",
                values=shown,
            ),
            say("Ask for like waits."),
            ask=lambda claim: say(
                "Can you give the figure for a period that starts about four months after the "
                "last unit was built?"
            ),
            see=_DATES,
        )
    age_limits = context.limit("age_ratio"), context.limit("age_gap")
    if split := differ(claims, lambda c: c.age, lambda a, b: units.far_apart(a, b, *age_limits)):
        shown = split.describe(lambda claim: words.duration(claim.age or 0))
        yield mismatch(
            split,
            "population.mean_age",
            "warn",
            say("The fleets' ages are far apart: {values}.", values=shown),
            say("Ask for figures on units of like age."),
            ask=lambda claim: say(
                "Can you break the failures and running time down by year of age?"
            ),
            see=["sample.lag", "population.built_from", *_DATES],
            flatters=split.favoured(_less_worn),
            how=Template("That flatters {who}, as younger units are less worn."),
        )
