"""Products that stand idle are rated per hour of running.

## What it checks

Field data only. For continuous duty either equation will do.

- Fails if an intermittent product is rated per unit (Equation 1) or does not say how, or if
  the duties differ.
- Warns if the duty is not given, if intermittent duty has no running hours, or if continuous
  duty has too few.
- Warns if running hours are far apart.

## Why it matters

The paper's cars run 400 hours a year. They fail at 0.65 % a year per car, and at 14 % per year
of running.

## What to do

Ask for the running hours, and for the figure by Equation 2.

## Passes

```yaml
afr: 14%
method: field_data
operation: {duty: intermittent, running_hours: 400}
calculation: {equation: 2}
```

## Fails

```yaml
afr: 0.65%
method: field_data
operation: {duty: intermittent, running_hours: 400}
calculation: {equation: 1}
```
"""

from collections.abc import Iterator, Sequence

from mtbflint.api import (
    Claim,
    Context,
    Problem,
    Threshold,
    arithmetic,
    differ,
    field_claims,
    ids,
    mismatch,
    undisclosed,
    units,
    weakness,
    words,
)

ORDER = 9
SHOWS = ("operation.duty", "operation.running_hours", "calculation.equation")
THRESHOLDS = {
    "running_ratio": Threshold(
        "2", "factor", "Faults of starting and standing are then spread over twice the hours."
    )
}

_IDLE = "Idle hours counted as running flatter the figure."
_ASK_PER_HOUR = "What is the failure rate per hour of actual running?"

select = field_claims


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    duty, running = claim.operation.duty, claim.operation.running_hours
    if duty is None:
        yield undisclosed(claim, "operation.duty", "warn", why=_IDLE)
    elif duty == "continuous":
        if running and running < 0.98 * units.YEAR:
            what = f"how continuous duty comes to only {words.hours(running)} a year"
            yield undisclosed(claim, "operation.duty", "warn", what, _IDLE)
    else:
        if arithmetic.equation(claim) is None:
            yield undisclosed(claim, "calculation.equation", "fail", why=_IDLE)
        elif arithmetic.equation(claim) == 1:
            much = f" {words.number(units.YEAR / running)} times over" if running else ""
            yield weakness(
                claim,
                "calculation.equation",
                "fail",
                "The product runs part of the time but is rated per unit (Equation 1). Idle hours "
                f"count as running, which flatters the MTBF{much}.",
                "Use Equation 2, which counts running hours only.",
                ask=_ASK_PER_HOUR,
                see=["operation.duty"],
            )
        if running is None:
            yield undisclosed(claim, "operation.running_hours", "warn")


def _running(claim: Claim) -> float | None:
    return claim.operation.running_hours if claim.operation.duty == "intermittent" else None


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    if split := differ(claims, lambda claim: claim.operation.duty):
        yield mismatch(
            split,
            "operation.duty",
            "fail",
            f"The duties differ: {split.describe(lambda claim: str(claim.operation.duty))}. "
            "Starting and stopping wear a product in other ways than running does.",
            "Ask for figures on the duty that you need.",
            ask=lambda claim: "Do you have separate figures for continuous and intermittent duty?",
        )
    ratio = context.limit("running_ratio")
    if split := differ(claims, _running, lambda a, b: units.times_apart(a, b, ratio)):
        busiest = max(split.groups, key=lambda group: _running(group[0]) or 0)
        shown = split.describe(lambda claim: words.hours(_running(claim) or 0))
        yield mismatch(
            split,
            "operation.running_hours",
            "warn",
            f"The yearly running hours are far apart: {shown}. That flatters {ids(busiest)}, whose "
            "faults of starting and standing are spread over more hours.",
            "Ask for figures on units that run as yours will.",
            ask=lambda claim: "Can you break the failures down by the units' yearly running hours?",
        )
