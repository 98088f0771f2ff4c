"""Every vendor's year has the same number of hours.

## What it checks

Field data, and any claim that states an AFR. Where both an MTBF and an AFR are stated, their
product implies a range of hours, as wide as their rounding or bounds allow. So 2,000,000 hours
and "under 0.5 %" fit a year of 8,760 hours. A claim whose own data give its figure on 8,760 hours
need not say so.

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
    Template,
    Threshold,
    arithmetic,
    differ,
    mismatch,
    say,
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
_ADVICE = say("Ask for the figures on a year of 8,760 hours.")
_ASK = say("What are the MTBF and AFR on a year of 8,760 hours?")


def select(claims: Sequence[Claim]) -> Sequence[Claim]:
    return [claim for claim in claims if claim.is_field or claim.afr is not None]


def _shown(claim: Claim) -> str:
    hours = arithmetic.hours_per_year(claim) or 0
    if claim.calculation.hours_per_year is None and hours != units.YEAR:
        return say("{hours}, implied", hours=words.hours(hours))
    return say("{hours:,.0f} h", hours=hours)


def _apart(one: tuple[float, float], other: tuple[float, float], context: Context) -> bool:
    lower, higher = sorted((one, other))
    return units.exceeds(higher[0], lower[1] * (1 + context.limit("tolerance")))


def _excess(claim: Claim, context: Context) -> float:
    """The hours by which its year is longer than usual, or 0 if it may be the usual one."""
    low, high = arithmetic.year_span(claim) or (units.YEAR, units.YEAR)
    gap = min(high - units.YEAR, 0) or max(low - units.YEAR, 0)
    return gap if units.exceeds(abs(gap) / units.YEAR, context.limit("tolerance")) else 0


def _is_flattered(claim: Claim, context: Context) -> bool:
    """Whether an unusual year makes the claim look better, so far as its data show.

    A short year lowers an AFR that follows from an MTBF; a long one raises an MTBF from an AFR.
    """
    excess, seen = _excess(claim, context), arithmetic.evidence(claim)
    rate = seen.failures / seen.exposure if seen else None
    if excess < 0 and claim.afr:
        lowered = rate is None or claim.afr < rate * units.YEAR
        return lowered and not (rate and arithmetic.afr_agrees(claim, rate * units.YEAR))
    span = arithmetic.mtbf_span(claim)
    return excess > 0 and span is not None and (rate is None or span.low * rate > 1)


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    if arithmetic.year_span(claim) is None:
        yield undisclosed(claim, _KEY, "warn", why=say("Not every vendor's year has 8,760 hours."))
    elif excess := _excess(claim, context):
        yield weakness(
            claim,
            _KEY,
            "warn",
            say("Its year is not 8,760 h but {year}.", year=_shown(claim)),
            _ADVICE,
            ask=_ASK,
            see=["mtbf", "afr"],
            flatters=[claim] if _is_flattered(claim, context) else [],
            how=Template(
                "That flatters {who} given as its MTBF."
                if excess > 0
                else "That flatters {who} given as its AFR."
            ),
            extent=excess,
        )


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    on_terms = (claim for claim in claims if not claim.awaits_recount)
    if split := differ(on_terms, arithmetic.year_span, lambda a, b: _apart(a, b, context)):
        alike_in_words = differ(split.claims, _shown) or split
        yield mismatch(
            split,
            _KEY,
            "fail",
            say("The hours in a year differ: {values}.", values=alike_in_words.describe(_shown)),
            _ADVICE,
            ask=lambda claim: "" if arithmetic.hours_per_year(claim) == units.YEAR else _ASK,
            see=["mtbf", "afr"],
            flatters=[claim for claim in split.claims if _is_flattered(claim, context)],
        )
