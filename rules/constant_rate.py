"""Failures come at a steady rate, whatever a unit's age.

## What it checks

- Fails if the vendor says that the rate is not constant, or if the Weibull shape (its whole
  range, where one is given) is far from 1.
- Warns if the shape is somewhat off 1, unless its range holds 1. So a shape of 3.4 with a
  range of 1.2 to 9 draws a warning.
- Warns if the product is not electronic, or its technology is not given, unless a range for
  the shape shows that the rate is near constant. A known kind such as a chiller, a generator, a
  battery or a hard drive is taken to be not electronic, unless the claim or the settings say it is.

## Why it matters

An MTBF is one number for all ages. For a product that wears out, it describes only the age at
which the units happened to be watched.

## What to do

Ask for a Weibull shape with its range, or for the service life, and compare units of like age.

## Passes

```yaml
failure_rate: {technology: mechanical, weibull_shape: 1.05, weibull_shape_range: [0.9, 1.2]}
```

## Fails

```yaml
failure_rate: {technology: mechanical, weibull_shape: 3.4}
```
"""

import math
from collections.abc import Iterator

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Template,
    Threshold,
    in_words,
    say,
    undisclosed,
    usually_wears,
    weakness,
    words,
)

ORDER = 2
SHOWS = (
    "failure_rate.technology",
    "failure_rate.assumed_constant",
    "failure_rate.weibull_shape",
    "failure_rate.weibull_shape_range",
)
THRESHOLDS = {
    "fail_below": Threshold("0.67", "factor", "The rate then halves as age grows eightfold."),
    "fail_above": Threshold("1.5", "factor", "The rate then doubles as age grows fourfold."),
    "warn_below": Threshold("0.8", "factor", "The rate then falls 13 % as age doubles."),
    "warn_above": Threshold("1.25", "factor", "The rate then rises 19 % as age doubles."),
}

_ADVICE = say("Ask for the failure rate by age.")
_ASK_SHAPE = say("What Weibull shape, with its confidence range, do your failure data give?")
_ASK_BY_AGE = say("What is the failure rate in each year of the service life?")
_RISING = Template(
    "The Weibull shape is {shape}, not 1: the failure rate rises with age, so a young fleet looks "
    "better than it will be."
)
_FALLING = Template(
    "The Weibull shape is {shape}, not 1: the failure rate falls with age, so a fleet past its "
    "early failures looks better than a new one."
)
_WEARS = Template("The product is {kind}, so it may wear out, which young units hide.")
_TAKEN_TO_WEAR = Template(
    "You assumed that the product is {kind}, so it may wear out, which young units hide."
)
_USUALLY_WEARS = say(
    "Products of this kind are not purely electronic, so they may wear out, which young units hide."
)
_LEVELS: tuple[Level, ...] = ("fail", "warn")


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    rate = claim.failure_rate
    if rate.assumed_constant is False:
        summary = say("The failure rate is not constant, so no single MTBF describes the product.")
        key = "failure_rate.assumed_constant"
        yield weakness(claim, key, "fail", summary, _ADVICE, ask=_ASK_BY_AGE)
    yield from _shape(claim, context)

    span = rate.weibull_shape_range
    if span and context.limit("fail_below") <= span[0] and span[1] <= context.limit("fail_above"):
        return
    key = "failure_rate.technology"
    if rate.technology is None and not usually_wears(claim):
        why = say("A steady failure rate can be taken on trust only for electronics.")
        yield undisclosed(claim, key, "warn", why=why)
    elif rate.technology != "electronic":
        wears = _TAKEN_TO_WEAR if claim.is_assumed(key) else _WEARS
        yield weakness(
            claim,
            key,
            "warn",
            wears(kind=in_words(key, rate.technology)) if rate.technology else _USUALLY_WEARS,
            _ADVICE if span else say("Ask for a Weibull shape and range."),
            ask=_ASK_BY_AGE if span else _ASK_SHAPE,
        )


def _level(context: Context, low: float, high: float) -> Level | None:
    for level in _LEVELS:
        if low > context.limit(f"{level}_above") or high < context.limit(f"{level}_below"):
            return level
    return None


def _shape(claim: Claim, context: Context) -> Iterator[Problem]:
    rate = claim.failure_rate
    if not (rate.weibull_shape or rate.weibull_shape_range):
        return
    # Keeping the estimate back must not help, so the middle of the range stands for it.
    estimate = rate.weibull_shape or math.sqrt(math.prod(rate.weibull_shape_range or ()))
    low, high = rate.weibull_shape_range or (estimate, estimate)
    level = _level(context, low, high)
    if not level and not low <= 1 <= high and _level(context, estimate, estimate):
        level = "warn"
    if not level:
        return
    shape = words.number(low) if low == high else say("{low:.3g} to {high:.3g}", low=low, high=high)
    yield weakness(
        claim,
        "failure_rate.weibull_shape" if rate.weibull_shape else "failure_rate.weibull_shape_range",
        level,
        (_RISING if low > 1 else _FALLING)(shape=shape),
        _ADVICE,
        ask=_ASK_BY_AGE,
        see=["failure_rate.weibull_shape_range"],
        extent=math.log(estimate),
    )
