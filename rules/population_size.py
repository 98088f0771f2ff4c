"""Enough units of the same design were watched.

## What it checks

Field data only.

- Fails if the number of units is very small, or is not given.
- Warns if it is small, or if the units are not of one design.

## Why it matters

A few units come from a few batches and stand at a few sites. Their luck says little about the
units that you will receive.

## What to do

Ask for more months of production in the population.

## Passes

```yaml
method: field_data
population: {units: 2000}
```

## Fails

```yaml
method: field_data
population: {units: 50}
```
"""

from collections.abc import Iterator

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Threshold,
    field_claims,
    say,
    undisclosed,
    weakness,
    words,
)

ORDER = 3
SHOWS = ("population.units", "population.similar_design")
THRESHOLDS = {
    "fail_below": Threshold("100", "count", "Under 100 units, one failure is over 1 % of them."),
    "warn_below": Threshold("500", "count", "At 1 % a year, 500 units give only five failures."),
}

_LEVELS: tuple[Level, ...] = ("fail", "warn")

select = field_claims


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    count = claim.population.units
    if count is None:
        yield undisclosed(claim, "population.units", "fail")
    elif levels := [level for level in _LEVELS if count < context.limit(f"{level}_below")]:
        least = words.count(context.limit(f"{levels[0]}_below"), "unit")
        yield weakness(
            claim,
            "population.units",
            levels[0],
            say(
                "The figure rests on {count}. Under {least}, luck looms large.",
                count=words.count(count, "unit"),
                least=least,
            ),
            say("Ask for a larger population."),
            ask=say("Can you give the figure for a population of at least {least}?", least=least),
            bars_lead=False,  # the test between rates allows for a small fleet
        )
    if claim.population.similar_design is False:
        yield weakness(
            claim,
            "population.similar_design",
            "warn",
            say("The units are not of one design, so the figure may describe other products."),
            say("Ask for the offered design alone."),
            ask=say("Can you give the figure for units of the offered design alone?"),
        )
