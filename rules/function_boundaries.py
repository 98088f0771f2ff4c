"""The products do the same job, and the figures cover the same parts.

## What it checks

- Fails if the function, application or redundancy differs, or if one claim includes a component
  that another excludes. `excludes: none` and `includes: all` include every component.
- Fails if only some figures are for a part, are with spares, or credit the bypass. A claim that is
  silent on spares or the bypass fails beside one that has them.
- Fails if a claim's other words suggest such a credit, as "parallel UPS" or "per module" does, and
  its `redundancy`, `bypass` or `part` does not state it. To include "redundant fans" is no credit.
- Fails if calculated figures with spares or a bypass have repair times that are far apart, and
  warns if they give none.
- Fails if a claim gives no function, or says neither what it includes nor what it excludes. For
  a prediction this only warns, as data sheets rarely say, and you know what you are buying.
- Knows the usual kinds of product and use in English, German and French, so "UPS system" and "USV"
  are one. It only warns of two names for one kind, such as "three-phase UPS" and "modular UPS". A
  "UPS battery" is no UPS, and an "Ethernet switch" is no "static transfer switch".
- Only warns of other functions if one ends with the other, or both with that in the settings.
- Warns if there is no application, if capacities are far apart or in different units, or if
  only some claims mention a component or their redundancy. For size, kVA stand beside kW, and
  tons of cooling, BTU/h and horsepower convert to kW.
- Warns of a bare list of components beside a claim for everything, as it may be a part.
- Warns of words that name nothing, such as `excludes: some parts`.
- Warns if a claim's function, application, capacity, redundancy, part or bypass is unlike what
  the settings say is being bought.

What the settings assume holds among the claims that are silent. Beside a claim that says
otherwise, a silent claim has not disclosed the answer, and nobody is said to be flattered. Nor is
anybody flattered by a bypass under `includes` or `excludes`, where it can mean two things.

External batteries may be no part of "the whole unit". So a claim that covers everything can be
compared with a rival's list, but it must name that rival's components before it can lead.

## Why it matters

A figure that leaves out the batteries never hears of a battery failure, and looks the better
for it. One module, a spare unit or a credit for the bypass can each raise a figure tenfold.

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

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Template,
    Threshold,
    differ,
    is_vague,
    mismatch,
    say,
    undisclosed,
    units,
    weakness,
    words,
)

from . import _components, _credits

ORDER = 1
SHOWS = (
    "scope.function",
    "scope.application",
    "scope.capacity",
    "scope.includes",
    "scope.excludes",
    "scope.redundancy",
    "scope.bypass",
    "scope.part",
)
THRESHOLDS = {
    "capacity_ratio": Threshold(
        "2", "factor", "Past twice the rating, a product usually has another design and more parts."
    ),
    "repair_ratio": Threshold(
        "1.5", "factor", "A figure with one spare moves by as much as the repair time does."
    ),
}

_ASK_FOR = {
    "function": Template(
        "Do you have a figure for the function that we are buying for ({wanted})?"
    ),
    "application": Template(
        "Do you have a figure for the application that we are buying for ({wanted})?"
    ),
    "capacity": Template(
        "Do you have a figure for the capacity that we are buying for ({wanted})?"
    ),
    "redundancy": _credits.ASK_FOR_REDUNDANCY,
}
_ASK_FOR_ANY = {
    "function": say("Do you have figures for any other function? If so, please send them all."),
    "application": say(
        "Do you have figures for any other application? If so, please send them all."
    ),
    "capacity": say("Do you have figures for any other capacity? If so, please send them all."),
}
_DIFFERS = {
    "function": Template("The function differs: {values}."),
    "application": Template("The application differs: {values}."),
}
_WORDED_DIFFERENTLY = {
    "function": Template("The function is worded differently: {values}."),
    "application": Template("The application is worded differently: {values}."),
}


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    level: Level = "warn" if claim.method == "prediction" else "fail"
    if claim.scope.function is None:
        yield undisclosed(claim, "scope.function", level)
    if not _components.has_boundary(claim):
        yield undisclosed(
            claim,
            "scope.includes",
            level,
            why=say("Whatever is left out makes the figure look better."),
        )
    if claim.scope.application is None:
        yield undisclosed(claim, "scope.application", "warn")
    yield from _vague_answers(claim)
    yield from _not_what_is_bought(claim, context)
    yield from _credits.check(claim, context)


def _vague_answers(claim: Claim) -> Iterator[Problem]:
    said = [(name, claim.answers.get(f"scope.{name}")) for name in ("function", "application")]
    if not (claim.is_assumed("scope.includes") or claim.is_assumed("scope.excludes")):
        said += (("excludes", each) for each in claim.scope.omitted)
    why = say("Two vendors can mean different things by it.")
    for name, text in said:
        if text and is_vague(text):
            what = say('what "{text}" stands for', text=text)
            yield undisclosed(claim, f"scope.{name}", "warn", what, why)


def _not_what_is_bought(claim: Claim, context: Context) -> Iterator[Problem]:
    for name in ("function", "application", "capacity", "redundancy"):
        wanted, own = context.buying(name), claim.answers.get(f"scope.{name}")
        if wanted and own is not None and not _suits(name, own, wanted[0], context):
            both = own.beside(wanted[0], in_size=True) if name == "capacity" else None
            yield weakness(
                claim,
                f"scope.{name}",
                "warn",
                say(
                    'The figure is for "{own}", but "{wanted}" is being bought.',
                    own=claim.text(f"scope.{name}"),
                    wanted=wanted[1],
                ),
                say("Ask for a figure for what you are buying."),
                ask=_ask_for(name, context),
                extent=both[0] - both[1] if both else 0,
            )


def _suits(name: str, own: Any, wanted: Any, context: Context) -> bool:
    if name == "capacity":
        return not _unlike_capacities(own, wanted, context)
    if name in _DIFFERS:
        return context.kinship(name, own, wanted) == "alike"
    return bool(
        own == wanted if name == "redundancy" else context.name(own) == context.name(wanted)
    )


def _ask_for(name: str, context: Context) -> str:
    wanted = context.buying(name)
    return _ASK_FOR[name](wanted=wanted[1]) if wanted else _ASK_FOR_ANY[name]


def _ask_unsuited(name: str, context: Context) -> Callable[[Claim], str]:
    """What to ask each vendor: nothing, if its figure is for what is being bought."""
    wanted = context.buying(name)
    return lambda claim: (
        ""
        if wanted and _suits(name, getattr(claim.scope, name), wanted[0], context)
        else _ask_for(name, context)
    )


def _stating(claims: Sequence[Claim], name: str) -> list[Claim]:
    return [claim for claim in claims if f"scope.{name}" in claim.answers]


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    yield from _same_text(_stating(claims, "function"), context, "function")
    yield from _same_text(_stating(claims, "application"), context, "application")
    yield from _capacities(_stating(claims, "capacity"), context)
    yield from _only_assumed(claims, context, "function", "fail")
    yield from _only_assumed(claims, context, "application", "fail")
    yield from _only_assumed(claims, context, "capacity", "warn")
    yield from _credits.compare(claims, context)
    yield from _components.compare(claims, context)


def _only_assumed(
    claims: Sequence[Claim], context: Context, name: str, level: Level
) -> Iterator[Problem]:
    """What is being bought does not answer for a silent claim against one that says otherwise."""
    key, wanted = f"scope.{name}", context.buying(name)
    if not (wanted and (silent := [claim for claim in claims if claim.is_assumed(key)])):
        return
    others = [
        c for c in _stating(claims, name) if not _suits(name, c.answers[key], wanted[0], context)
    ]
    if others:
        why = say('You assumed "{wanted}", but another claim says otherwise.', wanted=wanted[1])
        for claim in silent:
            yield undisclosed(claim, key, level, why=why, unlike=others)


def _related(name: str, one: str, other: str, context: Context) -> bool:
    """Whether two names may well be for one thing."""
    kinship, wanted = context.kinship(name, one, other), context.buying(name)
    if kinship == "unknown" and wanted:
        return name == "function" and all(context.is_kind_of(t, wanted[0]) for t in (one, other))
    return kinship in ("alike", "variants")


def _same_text(claims: Sequence[Claim], context: Context, name: str) -> Iterator[Problem]:
    def value(claim: Claim) -> Any:
        return getattr(claim.scope, name)

    def quoted(claim: Claim) -> str:
        return words.quoted(value(claim))

    def apart(related: bool, one: str, other: str) -> bool:
        unlike = context.name(one) != context.name(other)
        return unlike and _related(name, one, other, context) == related

    if len(set(map(value, claims))) < 2:
        return
    levels: dict[Level, Template] = {"fail": _DIFFERS[name], "warn": _WORDED_DIFFERENTLY[name]}
    # "N+1 UPS" is not just another wording of "UPS".
    plain = [c for c in claims if all(h[1] != f"scope.{name}" for h in _credits.hints(c, context))]
    for level, summary in levels.items():
        among = plain if level == "warn" else claims
        if split := differ(among, value, partial(apart, level == "warn")):
            by_meaning = differ(split.claims, lambda claim: context.name(value(claim))) or split
            yield mismatch(
                split,
                f"scope.{name}",
                level,
                summary(values=by_meaning.describe(quoted)),
                say(
                    "If these mean the same, list them under synonyms in mtbflint.yaml.",
                    on_page="If these mean the same, add them as names for one thing, in step 2.",
                ),
                ask=_ask_unsuited(name, context) if level == "fail" else None,
            )


def _unlike_capacities(one: Any, other: Any, context: Context) -> bool:
    both = one.beside(other, in_size=True)
    return (
        units.times_apart(both[0], both[1], context.limit("capacity_ratio"))
        if both
        else one != other
    )


def _is_smaller(one: Claim, other: Claim) -> bool:
    mine, theirs = one.scope.capacity, other.scope.capacity
    both = mine and theirs and mine.beside(theirs, in_size=True)
    return bool(both and both[0] < both[1])


def _capacities(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    if split := differ(
        claims, lambda c: c.scope.capacity, lambda a, b: _unlike_capacities(a, b, context)
    ):
        shown = split.describe(lambda claim: claim.text("scope.capacity"))
        yield mismatch(
            split,
            "scope.capacity",
            "warn",
            say(
                "The capacities are over {ratio:g} times apart, or in different units: {values}.",
                ratio=context.limit("capacity_ratio"),
                values=shown,
            ),
            say("Ask for figures on the rating that you are buying, in one unit."),
            ask=_ask_unsuited("capacity", context),
            flatters=split.favoured(_is_smaller),
            how=Template("That flatters {who}, as a smaller product has fewer parts to fail."),
        )
