"""Every vendor's year has the same number of hours.

## What it checks

Field data, and any claim that states an AFR. Where both an MTBF and an AFR are stated, their
product implies the hours.

- Fails if the claims' hours differ.
- Warns if they are not 8,760, or are neither given nor implied.

## Why it matters

MTBF is hours in a year divided by AFR. A drive rated for 2,400 hours a year shows a low AFR
because it is mostly switched off.

## What to do

Ask for the figures on a year of 8,760 hours. For field data, a `--basis` recomputes them so.

## Passes

```yaml
mtbf: 1,200,000 h
afr: 0.73%
```

## Fails

```yaml
mtbf: 1,200,000 h
afr: 0.73%
---
mtbf: 700,000 h
afr: 0.34%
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
    mismatch,
    undisclosed,
    units,
    weakness,
    words,
)

ORDER = 10
SHOWS = ("calculation.hours_per_year",)
THRESHOLDS = {
    "tolerance": Threshold("2%", "percent", "Allows leap years and rounding, but not 8,000 hours.")
}

_KEY = "calculation.hours_per_year"
_ADVICE = "Ask for the figures on a year of 8,760 hours."
_ASK = "What are the MTBF and AFR on a year of 8,760 hours?"


def select(claims: Sequence[Claim]) -> Sequence[Claim]:
    return [claim for claim in claims if claim.is_field or claim.afr is not None]


def _shown(claim: Claim) -> str:
    hours = arithmetic.hours_per_year(claim) or 0
    implied = claim.states_figure and claim.calculation.hours_per_year is None
    return f"{words.hours(hours)}, implied" if implied else f"{hours:,.0f} h"


def _unusual(claim: Claim, context: Context) -> bool:
    hours = arithmetic.hours_per_year(claim) or units.YEAR
    return units.exceeds(abs(hours / units.YEAR - 1), context.limit("tolerance"))


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    hours = arithmetic.hours_per_year(claim)
    if hours is None:
        yield undisclosed(claim, _KEY, "warn", why="Not every vendor's year has 8,760 hours.")
    elif _unusual(claim, context):
        flattered = "AFR beside its MTBF" if hours < units.YEAR else "MTBF beside its AFR"
        summary = f"Its year is not 8,760 h but {_shown(claim)}, which flatters its {flattered}."
        yield weakness(claim, _KEY, "warn", summary, _ADVICE, ask=_ASK, see=["mtbf", "afr"])


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    most = 1 + context.limit("tolerance")
    if split := differ(
        (claim for claim in claims if not claim.awaits_recount),
        arithmetic.hours_per_year,
        lambda a, b: units.times_apart(a, b, most),
    ):
        yield mismatch(
            split,
            _KEY,
            "fail",
            f"The hours in a year differ: {split.describe(_shown)}. A shorter year flatters the "
            "AFR, and a longer one the MTBF.",
            _ADVICE,
            ask=lambda claim: "" if arithmetic.hours_per_year(claim) == units.YEAR else _ASK,
            see=["afr"],
        )
