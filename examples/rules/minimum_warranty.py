"""The vendor stands behind its figure with a long enough warranty.

## What it checks

Fails if the warranty is shorter than the minimum, and warns if it is not given.

## Why it matters

A vendor that believes in a high MTBF loses little by offering a long warranty.

## Passes

```yaml
other: {warranty: 36 months}
```

## Fails

```yaml
other: {warranty: 1 year}
```
"""

from collections.abc import Iterator

from mtbflint.api import (
    Claim,
    Context,
    Problem,
    Threshold,
    say,
    undisclosed,
    units,
    weakness,
    words,
)

SHOWS = ("other.warranty",)
THRESHOLDS = {"least": Threshold("3 years", "duration", "Our purchasing policy asks for that.")}


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    warranty, least = claim.other.warranty, context.limit("least")
    if warranty is None:
        yield undisclosed(claim, "other.warranty", "warn", say("the length of the warranty"))
    elif units.shorter(warranty, least):
        given, needed = words.duration(warranty), words.duration(least)
        yield weakness(
            claim,
            "other.warranty",
            "fail",
            say("The warranty is {given}; we need {needed}.", given=given, needed=needed),
            say("Ask for a longer one."),
            ask=say("Can you extend the warranty to {needed}?", needed=needed),
        )
