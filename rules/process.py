"""The vendor collects its failure data in a sound, written way.

## What it checks

Field data only.

- Fails if the process is not documented.
- Warns if tracking is not worldwide or not automated, if returns are not categorised, or if any
  of the four questions is unanswered.

## Why it matters

A failure that nobody records makes the figure better. No statistics can find it afterwards.

## What to do

Ask how a failure gets from a customer's call into the figure.

## Passes

```yaml
method: field_data
process:
  {documented: yes, worldwide_tracking: yes, returns_categorized: yes, automated_tracking: yes}
```

## Fails

```yaml
method: field_data
process: {documented: no}
```
"""

from collections.abc import Iterator

from mtbflint.api import Claim, Context, Problem, field_claims, say, undisclosed, weakness

ORDER = 8

_IF_NOT = {
    "documented": say(
        "Data are collected to no written process, so the count cannot be relied on."
    ),
    "worldwide_tracking": say("Failures are not tracked worldwide, so some are missed."),
    "returns_categorized": say(
        "Returns are not categorised, so unused units may count as failures."
    ),
    "automated_tracking": say("Tracking is by hand, which invites errors in either direction."),
}
SHOWS = tuple(f"process.{name}" for name in _IF_NOT)

select = field_claims


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    for name, summary in _IF_NOT.items():
        answer = getattr(claim.process, name)
        if answer is None:
            yield undisclosed(claim, f"process.{name}", "warn")
        elif not answer:
            yield weakness(
                claim,
                f"process.{name}",
                "fail" if name == "documented" else "warn",
                summary,
                say("Ask how the count is checked."),
                ask=say(
                    "How do you make sure that every failure is recorded, and recorded correctly?"
                ),
                flatters=[claim] if name == "worldwide_tracking" else [],
            )
