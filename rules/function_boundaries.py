"""The products do the same job, and the figures cover the same parts.

## What it checks

- Fails if the function or application differs, or if one claim includes a component that
  another excludes.
- Fails if a claim gives no function, or says neither what it includes nor what it excludes.
- Warns if there is no application, if capacities are far apart or in different units, or if
  only some claims mention a component.

## Why it matters

A figure that leaves out the batteries never hears of a battery failure, and looks the better
for it.

## What to do

Ask for a figure on the same boundary. If two words mean one thing, list them under `synonyms`
in mtbflint.yaml.

## Passes

```yaml
scope: {function: UPS, application: data center, includes: [inverter, batteries]}
---
scope: {function: UPS, application: Data-Centre, includes: [inverter, battery]}
```

## Fails

```yaml
scope: {function: UPS, application: data center, includes: [inverter, batteries]}
---
scope: {function: UPS, application: data center, includes: [inverter], excludes: [batteries]}
```
"""

from collections.abc import Iterator, Sequence
from itertools import islice

from mtbflint.api import (
    Claim,
    Context,
    Problem,
    Split,
    Threshold,
    differ,
    ids,
    mismatch,
    undisclosed,
    units,
    words,
)

ORDER = 1
SHOWS = (
    "scope.function",
    "scope.application",
    "scope.capacity",
    "scope.includes",
    "scope.excludes",
)
THRESHOLDS = {
    "capacity_ratio": Threshold(
        "2", "factor", "Past twice the rating, a product usually has another design and more parts."
    )
}


def _has_boundary(claim: Claim) -> bool:
    return claim.scope.includes is not None or claim.scope.excludes is not None


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    if claim.scope.function is None:
        yield undisclosed(claim, "scope.function", "fail")
    if not _has_boundary(claim):
        yield undisclosed(
            claim,
            "scope.includes",
            "fail",
            why="Whatever is left out flatters the figure.",
            ask="Which components and subsystems does the figure cover, and which does it omit?",
        )
    if claim.scope.application is None:
        yield undisclosed(claim, "scope.application", "warn")


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    yield from _same_text(claims, context, "function")
    yield from _same_text(claims, context, "application")
    yield from _capacities(claims, context)
    yield from _components([claim for claim in claims if _has_boundary(claim)], context)


def _same_text(claims: Sequence[Claim], context: Context, name: str) -> Iterator[Problem]:
    def text(claim: Claim) -> str:
        return f'"{getattr(claim.scope, name)}"'

    if split := differ(claims, lambda claim: context.name(getattr(claim.scope, name))):
        pair = ", ".join(text(group[0]) for group in split.groups[:2])
        yield mismatch(
            split,
            f"scope.{name}",
            "fail",
            f"The {name} differs: {split.describe(text)}.",
            f"Compare like with like. If these mean the same, put synonyms: [[{pair}]] in "
            "mtbflint.yaml.",
            ask=lambda claim: f"Do you have a figure for the exact {name} that we are buying for?",
        )


def _capacities(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    ratio = context.limit("capacity_ratio")

    def unlike(one: tuple[float | None, str], other: tuple[float | None, str]) -> bool:
        if one[1] != other[1] or one[0] is None or other[0] is None:
            return True
        return units.times_apart(one[0], other[0], ratio)

    if split := differ(claims, lambda claim: claim.scope.capacity, unlike):
        shown = split.describe(lambda claim: claim.text("scope.capacity") or "the tender's")
        yield mismatch(
            split,
            "scope.capacity",
            "warn",
            f"The capacities are over {ratio:g} times apart, or in different units: {shown}. "
            "A smaller product has fewer parts to fail.",
            "Ask for figures on the rating that you are buying, in one unit.",
            ask=lambda claim: "Do you have a figure for the rating that we are buying?",
        )


def _components(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    typed: dict[str | None, str] = {}
    included: dict[str | None, list[Claim]] = {}
    excluded: dict[str | None, list[Claim]] = {}
    mentions = []
    for claim in claims:
        own: dict[str | None, str] = {}
        for names, side in ((claim.scope.includes, included), (claim.scope.excludes, excluded)):
            keys = {context.name(name): name for name in names or ()}
            for key in keys:
                side.setdefault(key, []).append(claim)
            own |= keys
        for key, name in own.items():
            typed.setdefault(key, name)
        mentions.append(frozenset(own))

    for key in (key for key in excluded if key in included):
        yield _left_out(typed[key], included[key], excluded[key])

    # Claims that mention the same components share one list of those that mention more.
    fuller: dict[frozenset[str | None], list[Claim]] = {}
    for claim, mine in zip(claims, mentions, strict=True):
        if len(mine) == len(typed):
            continue
        if mine not in fuller:
            fuller[mine] = [c for c, theirs in zip(claims, mentions, strict=True) if theirs - mine]
        missing = list(islice((name for key, name in typed.items() if key not in mine), 20))
        yield undisclosed(
            claim,
            "scope.includes",
            "warn",
            f"whether it covers {words.listing(missing)}",
            "Another claim mentions that. If the claim calls it something else, list both names "
            "under synonyms in mtbflint.yaml.",
            ask=f"Does the figure count failures of: {', '.join(missing)}?",
            unlike=fuller[mine],
        )


def _left_out(name: str, including: list[Claim], excluding: list[Claim]) -> Problem:
    asked = {claim.id for claim in excluding}
    return mismatch(
        Split((tuple(including), tuple(excluding))),
        "scope.excludes",
        "fail",
        f'Failures of "{name}" are counted by {ids(including)} and left out by {ids(excluding)}. '
        f"That flatters {ids(excluding)}.",
        "Ask for a figure that includes them.",
        ask=lambda claim: (
            f"What is the figure when failures of {name} are included?" if claim.id in asked else ""
        ),
        see=["scope.includes"],
    )
