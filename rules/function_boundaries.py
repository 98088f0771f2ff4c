"""The products do the same job, and the figures cover the same parts.

## What it checks

- Fails if the function, application or redundancy differs, or if one claim includes a component
  that another excludes. `excludes: none` and `includes: all` include every component.
- Fails if a claim gives no function, or says neither what it includes nor what it excludes. For
  a prediction this only warns, as data sheets rarely say, and you know what you are buying.
- Only warns of two functions if one ends with the other ("Ethernet switch" and "switch", but not
  "UPS battery" and "UPS"), or if both end with the function in the settings.
- Warns if there is no application, if capacities are far apart or in different units, or if
  only some claims mention a component or their redundancy.
- Warns of words that name nothing, such as `excludes: some parts`.
- Warns if a claim's function, application, capacity or redundancy is unlike what the settings
  say is being bought.

External batteries may be no part of "the whole unit". So a claim that covers everything can be
compared with a rival's list, but it must name that rival's components before it can lead.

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

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import islice
from typing import Any, NamedTuple

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Split,
    Template,
    Threshold,
    differ,
    ids,
    is_vague,
    joined,
    mismatch,
    say,
    sentences,
    undisclosed,
    units,
    weakness,
    words,
)

ORDER = 1
SHOWS = (
    "scope.function",
    "scope.application",
    "scope.capacity",
    "scope.includes",
    "scope.excludes",
    "scope.redundancy",
)
THRESHOLDS = {
    "capacity_ratio": Threshold(
        "2", "factor", "Past twice the rating, a product usually has another design and more parts."
    )
}

_SPARES = {"N": 0, "N+1": 1, "N+2": 2, "2N": 2, "2N+1": 3, "2(N+1)": 4}
_MOST_NAMED = 20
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
    "redundancy": Template("Do you have a figure for a system with {wanted} redundancy?"),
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
_WORDED_DIFFERENTLY = Template("The function is worded differently: {values}.")


def _has_boundary(claim: Claim) -> bool:
    scope = claim.scope
    return bool(scope.covered or scope.omitted or scope.covers_everything)


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    level: Level = "warn" if claim.method == "prediction" else "fail"
    if claim.scope.function is None:
        yield undisclosed(claim, "scope.function", level)
    if not _has_boundary(claim):
        yield undisclosed(
            claim,
            "scope.includes",
            level,
            why=say("Whatever is left out makes the figure look better."),
            ask=say(
                "Which components and subsystems does the figure cover, and which does it omit?"
            ),
        )
    if claim.scope.application is None:
        yield undisclosed(claim, "scope.application", "warn")
    yield from _vague_answers(claim)
    yield from _not_what_is_bought(claim, context)


def _vague_answers(claim: Claim) -> Iterator[Problem]:
    said = [(name, claim.answers.get(f"scope.{name}")) for name in ("function", "application")]
    why = say("Two vendors can mean different things by it.")
    for name, text in (*said, *(("excludes", each) for each in claim.scope.omitted)):
        if text and is_vague(text):
            what = say('what "{text}" stands for', text=text)
            yield undisclosed(claim, f"scope.{name}", "warn", what, why)


def _not_what_is_bought(claim: Claim, context: Context) -> Iterator[Problem]:
    for name in ("function", "application", "capacity", "redundancy"):
        wanted, own = context.buying(name), claim.answers.get(f"scope.{name}")
        if wanted and own is not None and not _suits(name, own, wanted[0], context):
            both = own.beside(wanted[0]) if name == "capacity" else None
            yield weakness(
                claim,
                f"scope.{name}",
                "warn",
                say(
                    'The figure is for "{own}", but "{wanted}" is being bought.',
                    own=_typed(claim, name, context),
                    wanted=wanted[1],
                ),
                say("Ask for a figure for what you are buying."),
                ask=_ask_for(name, context),
                extent=both[0] - both[1] if both else 0,
            )


def _suits(name: str, own: Any, wanted: Any, context: Context) -> bool:
    if name == "capacity":
        return not _unlike_capacities(own, wanted, context)
    if name == "function":
        return context.is_kind_of(own, wanted) or context.is_kind_of(wanted, own)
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


def _typed(claim: Claim, name: str, context: Context) -> str:
    wanted = context.buying(name)
    return claim.text(f"scope.{name}") or (wanted[1] if wanted else "")


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    yield from _same_text(claims, context, "function")
    yield from _same_text(claims, context, "application")
    yield from _capacities(claims, context)
    yield from _redundancy(claims, context)
    yield from _components([claim for claim in claims if _has_boundary(claim)], context)


def _related(name: str, one: str, other: str, context: Context) -> bool:
    """Whether two names may well be for one thing."""
    if name != "function":
        return False
    wanted = context.buying(name)
    both_wanted = wanted and all(context.is_kind_of(text, wanted[0]) for text in (one, other))
    return bool(both_wanted) or context.is_kind_of(one, other) or context.is_kind_of(other, one)


def _same_text(claims: Sequence[Claim], context: Context, name: str) -> Iterator[Problem]:
    def value(claim: Claim) -> Any:
        return getattr(claim.scope, name)

    def quoted(claim: Claim) -> str:
        return words.quoted(value(claim))

    def apart(related: bool, one: str, other: str) -> bool:
        unlike = context.name(one) != context.name(other)
        return unlike and _related(name, one, other, context) == related

    levels: dict[Level, Template] = {"fail": _DIFFERS[name], "warn": _WORDED_DIFFERENTLY}
    for level, summary in levels.items():
        if split := differ(claims, value, partial(apart, level == "warn")):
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
    both = one.beside(other)
    return (
        units.times_apart(both[0], both[1], context.limit("capacity_ratio"))
        if both
        else one != other
    )


def _is_smaller(one: Claim, other: Claim) -> bool:
    mine, theirs = one.scope.capacity, other.scope.capacity
    both = mine and theirs and mine.beside(theirs)
    return bool(both and both[0] < both[1])


def _capacities(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    if split := differ(
        claims, lambda c: c.scope.capacity, lambda a, b: _unlike_capacities(a, b, context)
    ):
        shown = split.describe(lambda claim: _typed(claim, "capacity", context))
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


def _redundancy(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    def spares(claim: Claim) -> int:
        return _SPARES[claim.scope.redundancy or "N"]

    if split := differ(claims, lambda claim: claim.scope.redundancy):
        yield mismatch(
            split,
            "scope.redundancy",
            "fail",
            say(
                "The redundancy differs: {values}.",
                values=split.describe(lambda c: str(c.scope.redundancy)),
            ),
            say("Ask for figures on one arrangement."),
            ask=_ask_unsuited("redundancy", context)
            if context.buying("redundancy")
            else lambda claim: (
                say("What is the figure for a single unit?") if spares(claim) else ""
            ),
            flatters=split.favoured(lambda one, other: spares(one) > spares(other)),
            how=Template("That flatters {who}, as a spare unit hides a failure."),
        )
    if giving := [claim for claim in claims if claim.scope.redundancy]:
        for claim in (claim for claim in claims if not claim.scope.redundancy):
            why = say("Another claim states it, and a spare unit hides a failure.")
            yield undisclosed(claim, "scope.redundancy", "warn", why=why, unlike=giving)


class _Boundary(NamedTuple):
    """The components that a claim names, each as `Context.name` gives it."""

    claim: Claim
    named: frozenset[str | None]
    omitted: frozenset[str | None]

    def covers(self, key: str | None) -> bool:
        return key not in self.omitted and (key in self.named or self.claim.scope.covers_everything)


def _components(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    typed: dict[str | None, str] = {}  # each component, as the first claim to name it does
    boundaries = []
    for claim in claims:
        names = {context.name(name): name for name in (*claim.scope.covered, *claim.scope.omitted)}
        typed.update({key: name for key, name in names.items() if key not in typed})
        omitted = frozenset(map(context.name, claim.scope.omitted))
        boundaries.append(_Boundary(claim, frozenset(names), omitted))
    left_out = frozenset().union(*(each.omitted for each in boundaries))
    for key in (key for key in typed if key in left_out):
        if including := [each.claim for each in boundaries if each.covers(key)]:
            excluding = [each.claim for each in boundaries if key in each.omitted]
            yield _left_out(typed[key], including, excluding, context)
    yield from _silences(boundaries, typed, left_out, context)


def _silences(
    boundaries: Sequence[_Boundary],
    typed: Mapping[str | None, str],
    left_out: frozenset[str | None],
    context: Context,
) -> Iterator[Problem]:
    """The claims that say less about their components than a rival does."""

    @cache
    def naming_more(named: frozenset[str | None]) -> list[Claim]:
        return [each.claim for each in boundaries if each.named - named]

    any_is_whole = any(each.claim.scope.covers_everything for each in boundaries)
    for claim, named, omitted in boundaries:
        is_whole = claim.scope.covers_everything
        # What a claim for everything says of a rival's exclusion is a mismatch already.
        settled = named | left_out if is_whole else named
        if missing := [name for key, name in typed.items() if key not in settled]:
            yield _unmentioned(claim, missing, naming_more(named), context)
        if any_is_whole and not is_whole and not omitted:
            why = say("Another claim covers everything, and this one lists only what it includes.")
            what = say("whether it leaves anything out")
            yield undisclosed(claim, "scope.excludes", "note", what, why, bars_lead=True)


def _unmentioned(
    claim: Claim, missing: Sequence[str], others: Sequence[Claim], context: Context
) -> Problem:
    named = list(islice(filter(context.may_quote, missing), _MOST_NAMED))
    questions = (
        [say("Does the figure count failures of: {names}?", names=joined(named))] if named else []
    )
    if len(named) < len(missing):
        questions.append(
            say("Can you list every component that the figure covers, and any that it omits?")
        )
    if claim.scope.covers_everything:
        what = say("whether everything includes {names}", names=words.listing(missing))
        why = say("Another claim names that, and a leader must name it too.")
    else:
        what = say("whether it covers {names}", names=words.listing(missing))
        why = say(
            "Another claim mentions that. If the claim calls it something else, list both names "
            "under synonyms in mtbflint.yaml.",
            on_page="Another claim mentions that. If the claim calls it something else, add both "
            "as names for one thing, in step 2.",
        )
    return undisclosed(
        claim,
        "scope.includes",
        "note" if claim.scope.covers_everything else "warn",
        what,
        why,
        ask=sentences(*questions),
        see=["scope.excludes"],
        unlike=others,
        bars_lead=True,
    )


def _left_out(
    name: str, including: list[Claim], excluding: list[Claim], context: Context
) -> Problem:
    def ask(claim: Claim) -> str:
        own = (each for each in claim.scope.omitted if context.name(each) == context.name(name))
        return next(
            (
                say("What is the figure when failures of {each} are included?", each=each)
                for each in own
            ),
            "",
        )

    return mismatch(
        Split((tuple(including), tuple(excluding))),
        "scope.excludes",
        "fail",
        say(
            'Failures of "{name}" are counted by {some} and left out by {others}.',
            name=name,
            some=ids(including),
            others=ids(excluding),
        ),
        say("Ask for a figure that includes them."),
        ask=ask,
        see=["scope.includes"],
        flatters=excluding,
    )
