"""Products that stand idle are rated per hour of running.

## What it checks

Field data, and other claims once one of them gives its duty. For continuous duty either
equation will do.

- Fails if field data for an intermittent product are rated per unit (Equation 1) or do not say
  how, or if two fleets' duties differ.
- Fails if a fleet's duty is not given, and it is of generators or of other machines in standby use.
- Warns if any other fleet's duty is not given, if intermittent duty has no running hours, or if
  continuous duty has too few.
- Warns if running hours are far apart.
- Outside field data, warns if the duties differ, or if one claim is for intermittent duty and
  another does not say.

## Why it matters

The paper's cars run 400 hours a year. They fail at 0.65 % a year per car, and at 14 % per year
of running. A standby generator also fails by starts and by age, so one that is test-run for longer
shows fewer failures per hour of running without being any better.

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
    Level,
    Problem,
    Split,
    Template,
    Threshold,
    arithmetic,
    differ,
    field_claims,
    in_words,
    mismatch,
    say,
    sentences,
    undisclosed,
    units,
    usually_idle,
    weakness,
    words,
)

ORDER = 9
SHOWS = ("operation.duty", "operation.running_hours", "calculation.equation")
THRESHOLDS = {
    "running_ratio": Threshold(
        "1.5",
        "factor",
        "Faults of starting and standing are then spread over half as many hours again.",
    )
}

_IDLE = say("Idle hours that count as running make a figure look better.")
_ALL_YEAR = 0.98 * units.YEAR
_ASK_PER_HOUR = say("What is the failure rate per hour of actual running?")


def _duty(claim: Claim) -> str | None:
    """The duty as stated, or as a data sheet's running hours imply it."""
    duty, running = claim.operation.duty, claim.operation.running_hours
    if duty is None and running and not claim.is_field:
        return "continuous" if running >= _ALL_YEAR else "intermittent"
    return duty


def select(claims: Sequence[Claim]) -> Sequence[Claim]:
    others_say = any(_duty(claim) for claim in claims if not claim.is_field)
    return claims if others_say else field_claims(claims)


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    duty, running = claim.operation.duty, claim.operation.running_hours
    if duty is None and claim.is_field:
        if usually_idle(claim):
            why = sentences(say("Such a product usually stands idle."), _IDLE)
            yield undisclosed(claim, "operation.duty", "fail", say("the units' duty"), why)
        else:
            yield undisclosed(claim, "operation.duty", "warn", why=_IDLE)
    elif duty == "continuous":
        if running and running < _ALL_YEAR:
            what = say(
                "how continuous duty comes to only {hours} a year", hours=words.hours(running)
            )
            ask = say("Were the hours in which the units stood idle counted as running?")
            see = ["operation.running_hours"]
            yield undisclosed(claim, "operation.duty", "warn", what, _IDLE, ask=ask, see=see)
    elif claim.is_field:
        if arithmetic.equation(claim) is None:
            yield undisclosed(claim, "calculation.equation", "fail", why=_IDLE)
        elif arithmetic.equation(claim) == 1:
            yield _rated_per_unit(claim, running)
        if running is None:
            yield undisclosed(claim, "operation.running_hours", "warn")


def _rated_per_unit(claim: Claim, running: float | None) -> Problem:
    times = {"times": words.number(units.YEAR / (running or 1))}
    return weakness(
        claim,
        "calculation.equation",
        "fail",
        say(
            "The product runs part of the time but is rated per unit (Equation 1), so "
            "idle hours count as running."
        ),
        say("Use Equation 2, which counts running hours only."),
        ask=_ASK_PER_HOUR,
        see=["operation.duty", "operation.running_hours"],
        flatters=[claim],
        how=Template("That flatters {who} {times} times over.", times) if running else "",
        extent=units.YEAR - (running or 0),
    )


def _running(claim: Claim) -> float | None:
    return claim.operation.running_hours if _duty(claim) == "intermittent" else None


def _duty_in_words(claim: Claim) -> str:
    return in_words("operation.duty", _duty(claim))


def _unlike_duties(split: Split, level: Level) -> Problem:
    return mismatch(
        split,
        "operation.duty",
        level,
        say(
            "The duties differ: {values}. Starting and stopping wear a product in other ways than "
            "running does.",
            values=split.describe(_duty_in_words),
        ),
        say("Ask for figures on the duty that you need."),
        ask=lambda claim: say("Do you have separate figures for continuous and intermittent duty?"),
        see=["operation.running_hours"],
    )


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    if split := differ(field_claims(claims), _duty):
        yield _unlike_duties(split, "fail")
    others = [claim for claim in claims if not claim.is_field]
    if split := differ(others, _duty):
        yield _unlike_duties(split, "warn")
    if resting := [claim for claim in others if _duty(claim) == "intermittent"]:
        why = say("Another claim is for a product that runs only part of the time.")
        for claim in (claim for claim in others if not _duty(claim)):
            yield undisclosed(claim, "operation.duty", "warn", why=why, unlike=resting)
    ratio = context.limit("running_ratio")
    if split := differ(claims, _running, lambda a, b: units.times_apart(a, b, ratio)):
        shown = split.describe(lambda claim: words.hours(_running(claim) or 0))
        yield mismatch(
            split,
            "operation.running_hours",
            "warn",
            say("The yearly running hours are far apart: {values}.", values=shown),
            say("Ask for figures on units that run as yours will."),
            ask=lambda claim: say(
                "Can you break the failures down by the units' yearly running hours?"
            ),
            flatters=split.favoured(
                lambda one, other: (_running(one) or 0) > (_running(other) or 0)
            ),
            how=Template(
                "That flatters {who}, whose faults of starting and standing are spread over more "
                "hours."
            ),
        )
