"""Reported failures were diagnosed before the figure was calculated.

## What it checks

Field data only. A claim is settled if all returns were diagnosed, or over half were and the rest
were extrapolated. Where no share is given, it is settled if diagnosis is at the customer's
site, or if the vendor waited at least its own repair turnaround.

- Fails if a claim is unsettled, and half or less was diagnosed or the wait was shorter than the
  turnaround. Warns if it is unsettled in any other way.
- Warns if the wait was shorter than the turnaround and nothing was extrapolated, even where all
  returns were diagnosed: a unit in the post is not yet a return.
- Warns if returns were extrapolated from a share that is not given.
- Fails if the waits are far apart and the shorter is unsettled. Warns if the shorter is settled
  by its turnaround alone.

## Why it matters

A unit that is still in the post is not yet a failure. The vendor who calculates soonest counts
fewest.

## What to do

Ask what share of the returns had been diagnosed, or for a fresh calculation.

## Passes

```yaml
method: field_data
diagnosis: {site: vendor, delay: 6 weeks, turnaround: 6 weeks}
```

## Fails

```yaml
method: field_data
diagnosis: {site: vendor, delay: 2 weeks, turnaround: 6 weeks}
```
"""

from collections.abc import Callable, Iterator, Sequence

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Template,
    Threshold,
    differ,
    field_claims,
    mismatch,
    say,
    undisclosed,
    units,
    weakness,
    words,
)

ORDER = 7
SHOWS = (
    "diagnosis.site",
    "diagnosis.delay",
    "diagnosis.turnaround",
    "diagnosis.completed",
    "diagnosis.extrapolated",
)
THRESHOLDS = {
    "delay_ratio": Threshold("2", "factor", "Like products come back in like times."),
    "delay_gap": Threshold("4 weeks", "duration", "A smaller gap is within a month's shipping."),
}

_TOO_FEW = 0.5  # of the returns diagnosed; so few cannot stand for the rest
_UNCOUNTED = say("Returns not yet diagnosed are not counted.")
_ADVICE = say("Ask for a fresh calculation, with all returns diagnosed.")
_ASK = say("What is the figure once all the returns from the period have been diagnosed?")
_ASK_REPORTED = say(
    "Of all the failures that customers reported in the period, returned to you or not, "
    "what share had been diagnosed when the figure was calculated?"
)

select = field_claims


def _hasty(claim: Claim) -> bool | None:
    delay, turnaround = claim.delay, claim.diagnosis.turnaround
    return None if delay is None or turnaround is None else units.shorter(delay, turnaround)


def _settled_by(claim: Claim) -> str:
    """What shows that all failures were counted: share, site, turnaround or nothing."""
    diagnosis = claim.diagnosis
    if (share := diagnosis.completed) is not None:
        settled = share == 1 or (share > _TOO_FEW and diagnosis.extrapolated)
        return "share" if settled else "nothing"
    if diagnosis.site == "customer":
        return "site"
    return "turnaround" if _hasty(claim) is False else "nothing"


def _too_soon(claim: Claim, level: Level, advice: str, ask: str) -> Problem:
    delay, turnaround = claim.delay or 0, claim.diagnosis.turnaround or 0
    return weakness(
        claim,
        "diagnosis.delay",
        level,
        say(
            "The figure was calculated after {delay}, but a diagnosis takes {turnaround}, so the "
            "last failures were not counted.",
            delay=words.duration(delay),
            turnaround=words.duration(turnaround),
        ),
        advice,
        ask=ask,
        see=["diagnosis.calculated_on", "diagnosis.turnaround"],
        flatters=[claim],
        extent=turnaround - delay,
    )


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    completed, extrapolated = claim.diagnosis.completed, claim.diagnosis.extrapolated
    if _settled_by(claim) != "nothing":
        if _hasty(claim) and not (extrapolated and completed and completed < 1):
            advice = say("Ask what share of the reported failures had been diagnosed.")
            yield _too_soon(claim, "warn", advice, _ASK_REPORTED)
        if extrapolated and completed is None:
            why = say("Without it nobody can tell how much of the total is an estimate.")
            yield undisclosed(claim, "diagnosis.completed", "warn", why=why)
    elif completed is not None and completed <= _TOO_FEW:
        yield weakness(
            claim,
            "diagnosis.completed",
            "fail",
            say(
                "Only {share} of the returns were diagnosed: too few to rely on.",
                share=words.percent(completed),
            ),
            _ADVICE,
            ask=_ASK,
            flatters=[] if extrapolated else [claim],
            extent=1 - completed,
        )
    elif _hasty(claim):
        yield _too_soon(claim, "fail", _ADVICE, _ASK)
    elif completed is not None:
        what = say(
            "what became of the {share} of returns not yet diagnosed",
            share=words.percent(1 - completed),
        )
        left_out = [claim] if extrapolated is False else []
        yield undisclosed(
            claim, "diagnosis.completed", "warn", what, _UNCOUNTED, ask=_ASK, flatters=left_out
        )
    else:
        yield undisclosed(claim, "diagnosis.completed", "warn", why=_UNCOUNTED)


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    limits = context.limit("delay_ratio"), context.limit("delay_gap")

    def shorter_settled_by(reason: str) -> Callable[[tuple[float, str], tuple[float, str]], bool]:
        return lambda a, b: min(a, b)[1] == reason and units.far_apart(a[0], b[0], *limits)

    def value(claim: Claim) -> tuple[float, str] | None:
        return None if claim.delay is None else (claim.delay, _settled_by(claim))

    levels: dict[str, Level] = {"nothing": "fail", "turnaround": "warn"}
    for reason, level in levels.items():
        if split := differ(claims, value, shorter_settled_by(reason)):
            shown = split.describe(lambda claim: words.duration(claim.delay or 0))
            yield mismatch(
                split,
                "diagnosis.delay",
                level,
                say("The waits before calculating are far apart: {values}.", values=shown),
                say("Ask what share of the returns had been diagnosed."),
                ask=lambda claim: _ASK if _settled_by(claim) in levels else "",
                see=["diagnosis.calculated_on"],
                flatters=split.favoured(lambda one, other: (one.delay or 0) < (other.delay or 0)),
                how=Template("That flatters {who}, as a shorter wait misses late returns."),
            )
