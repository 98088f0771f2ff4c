"""The figures assume the same temperature, environment and load.

## What it checks

Applies once any claim states a condition, or has a known method other than field data.

- Fails if temperatures or loads are far apart, or environments differ. Between two field claims
  this is a warning, as fleets run where they run.
- Fails if a prediction gives no temperature. For other methods but field data, warns.
- Warns if temperatures are measured at different places, if loads are in different units or
  words, or if only some claims state a condition.

## Why it matters

One module reads 7.8 million hours at 40 °C and 19.4 million at 25 °C.

## What to do

Ask for figures at the conditions of your site, and put each product's further figures under
`alternatives`.

## Passes

```yaml
conditions: {temperature: 40 °C}
---
conditions: {temperature: 104 °F}
```

## Fails

```yaml
conditions: {temperature: 40 °C}
---
conditions: {temperature: 25 °C}
```
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Split,
    Threshold,
    differ,
    field_claims,
    ids,
    mismatch,
    most_wanted,
    undisclosed,
    units,
)

ORDER = 12
_NAMES = ("temperature", "measured_at", "environment", "load")
SHOWS = tuple(f"conditions.{name}" for name in _NAMES)
THRESHOLDS = {
    "temperature_gap": Threshold(
        "5", "factor", "In °C. Five degrees can move a prediction by a fifth or more."
    ),
    "load_tolerance": Threshold("10%", "percent", "Allows for ratings that are rounded."),
}

_ASK = {
    "temperature": "Can you also give the figure at {}?",
    "environment": "Can you also give the figure for the environment {}?",
    "load": "Can you also give the figure at a load of {}?",
}


def _calculated(claim: Claim) -> bool:
    return claim.method not in (None, "field_data")


def _states(claim: Claim, name: str) -> bool:
    # Data sheets mean ambient unless they say otherwise, so "25 °C ambient" raises no question.
    if name == "measured_at" and claim.conditions.measured_at == "ambient":
        return not claim.written["conditions.measured_at"].implied
    return getattr(claim.conditions, name) is not None


def select(claims: Sequence[Claim]) -> Sequence[Claim]:
    relevant = (_calculated(c) or any(_states(c, name) for name in _NAMES) for c in claims)
    return claims if any(relevant) else []


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    if _calculated(claim) and claim.conditions.temperature is None:
        level: Level = "fail" if claim.method == "prediction" else "warn"
        yield undisclosed(claim, "conditions.temperature", level, why="Cooler looks better.")


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    gap, most = context.limit("temperature_gap"), 1 + context.limit("load_tolerance")

    def heavier(one: Any, other: Any) -> bool:
        if one.unit != other.unit or one.amount is None or other.amount is None:
            return False
        return units.times_apart(one.amount, other.amount, most)

    yield from _far_apart(
        claims,
        "temperature",
        lambda c: c.conditions.temperature,
        lambda a, b: abs(a - b) > gap - 1e-6,
    )
    yield from _far_apart(
        claims, "environment", lambda c: context.name(c.conditions.environment), lambda a, b: True
    )
    yield from _far_apart(claims, "load", lambda c: c.conditions.load, heavier)

    if split := differ(
        claims, lambda c: context.name(c.conditions.load and c.conditions.load.unit)
    ):
        summary = f"The loads are in different terms: {split.describe(_typed('load'))}."
        yield _unlike(split, "load", "warn", summary)
    if split := differ(claims, lambda claim: claim.conditions.measured_at):
        yield mismatch(
            split,
            "conditions.measured_at",
            "warn",
            f"The temperature is measured in different places: "
            f"{split.describe(_typed('measured_at'))}. A case or device is warmer than the air, "
            "so a figure at its temperature is flattered.",
            "Ask for figures by ambient temperature.",
            ask=lambda claim: "To what ambient temperature does the figure correspond?",
        )
    for name in _NAMES:
        yield from _only_some(claims, name)


def _typed(name: str) -> Callable[[Claim], str]:
    if name == "temperature":
        return lambda claim: f"{claim.conditions.temperature:.4g} °C"
    return lambda claim: claim.text(f"conditions.{name}")


def _far_apart(
    claims: Sequence[Claim],
    name: str,
    value: Callable[[Claim], Any],
    apart: Callable[[Any, Any], bool],
) -> Iterator[Problem]:
    def with_method(claim: Claim) -> tuple[Any, bool] | None:
        found = value(claim)
        return None if found is None else (found, claim.is_field)

    def fails(a: tuple[Any, bool], b: tuple[Any, bool]) -> bool:
        return not (a[1] and b[1]) and a[0] != b[0] and apart(a[0], b[0])

    splits: dict[Level, Split | None] = {
        "fail": differ(claims, with_method, fails),
        "warn": differ(field_claims(claims), value, apart),
    }
    for level, split in splits.items():
        if split:
            summary = f"The {name}s differ: {split.describe(_typed(name))}."
            if name == "temperature":
                coolest = min(split.groups, key=lambda group: value(group[0]))
                summary += f" That flatters the cooler, {ids(coolest)}."
            else:
                summary += f" That flatters the {'lighter' if name == 'load' else 'milder'}."
            yield _unlike(split, name, level, summary)


def _unlike(split: Split, name: str, level: Level, summary: str) -> Problem:
    wanted = most_wanted(split, _typed(name))
    return mismatch(
        split,
        f"conditions.{name}",
        level,
        summary,
        f"Ask for figures at one {name}.",
        ask=lambda claim: _ASK[name].format(wanted(claim)),
    )


def _only_some(claims: Sequence[Claim], name: str) -> Iterator[Problem]:
    stating = [claim for claim in claims if _states(claim, name)]
    for claim in claims if stating else ():
        already_asked = name == "temperature" and _calculated(claim)
        if getattr(claim.conditions, name) is None and not already_asked:
            why = "Another claim states it."
            yield undisclosed(claim, f"conditions.{name}", "warn", why=why, unlike=stating)
