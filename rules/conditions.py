"""The figures assume the same temperature, environment and load.

## What it checks

Applies once any claim states a condition, or has a known method other than field data.

- Fails if temperatures or loads are far apart, or environments differ. Between two field claims
  this is a warning, as fleets run where they run.
- Fails if a prediction gives no temperature. For other methods but field data, warns.
- Fails if one claim gives two values for a condition, as `MIL-HDBK-217F (25 °C)` beside a
  temperature of 40 °C does.
- Warns if temperatures are measured at different places, if loads are in different units or
  words, if `other` conditions of the same name differ, or if only some claims state a condition.
- Warns if one load is a different share of each product's capacity.
- Warns if a temperature or load is only a ceiling, such as "up to 40 °C".
- Warns if two claims use the same words, such as "typical", that give no load or environment.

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

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from mtbflint.api import (
    Claim,
    Context,
    Key,
    Level,
    Problem,
    Split,
    Template,
    Threshold,
    differ,
    field_claims,
    in_words,
    is_ceiling,
    is_milder,
    is_vague,
    label,
    mismatch,
    most_wanted,
    quotable,
    say,
    undisclosed,
    units,
    weakness,
    words,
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


class _Sentences(NamedTuple):
    differ: Template
    flatters: Template
    advice: str
    ask_for: Template
    ask_for_any: str


_SAID = {
    "temperature": _Sentences(
        Template("The temperatures differ: {values}."),
        Template("That flatters {who}, as cooler parts fail less."),
        say("Ask for figures at one temperature."),
        Template("Can you also give the figure at {value}?"),
        say("Do you have figures for any other temperature? If so, please send them all."),
    ),
    "environment": _Sentences(
        Template("The environments differ: {values}."),
        Template("That flatters {who}, as a milder environment gives a higher MTBF."),
        say("Ask for figures at one environment."),
        Template("Can you also give the figure for the environment {value}?"),
        say("Do you have figures for any other environment? If so, please send them all."),
    ),
    "load": _Sentences(
        Template("The loads differ: {values}."),
        Template("That flatters {who}, as a lighter load gives a higher MTBF."),
        say("Ask for figures at one load."),
        Template("Can you also give the figure at a load of {value}?"),
        say("Do you have figures for any other load? If so, please send them all."),
    ),
}
# A case is warmer than the air around it, and a device is warmer than its case.
_DEPTH = {"ambient": 0, "inlet": 0, "case": 1, "device": 2}
_SUPPLY = re.compile(r"(?:input |vin )?\b([0-9.]+) ?v(?: ?[ad]c)?\b(?: input)?")


def _calculated(claim: Claim) -> bool:
    return claim.method not in (None, "field_data")


def _states(claim: Claim, name: str) -> bool:
    # Data sheets mean ambient unless they say otherwise, so "25 °C ambient" raises no question.
    if name == "measured_at" and claim.conditions.measured_at == "ambient":
        return not claim.written["conditions.measured_at"].implied
    return getattr(claim.conditions, name) is not None


def _has_terms(claim: Claim) -> bool:
    stated = claim.conditions.other or any(_states(claim, name) for name in _NAMES)
    return bool(_calculated(claim) or stated or claim.contradictions)


def select(claims: Sequence[Claim]) -> Sequence[Claim]:
    return claims if any(map(_has_terms, claims)) else []


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    if _calculated(claim) and claim.conditions.temperature is None:
        level: Level = "fail" if claim.method == "prediction" else "warn"
        yield undisclosed(claim, "conditions.temperature", level, why=say("Cooler looks better."))
    for key, (one, other), sources in claim.contradictions:
        name, first, second = label(key), *map(Key, sources)
        yield weakness(
            claim,
            key,
            "fail",
            say(
                'It gives the {name} twice: "{one}" in {first}, and "{other}" in {second}.',
                name=name,
                one=one,
                first=first,
                other=other,
                second=second,
            ),
            say(
                "Check the claim against its source. A second figure belongs under alternatives.",
                on_page="Check the claim against its source. For another figure, use Add a figure.",
            ),
            ask=say(
                'We have both "{one}" and "{other}" as the {name}. Which does the figure assume?',
                one=one,
                other=other,
                name=name,
            ),
            see=sources,
        )
    for key in ("conditions.temperature", "conditions.load"):
        if claim.bound(key) == "max":
            name, text = label(key), claim.text(key)
            yield undisclosed(
                claim,
                key,
                "warn",
                say('the actual {name} behind "{text}"', name=name, text=text),
                say("A ceiling allows any milder value."),
                ask=say(
                    'You gave "{text}". For exactly what {name} was the figure worked out?',
                    text=text,
                    name=name,
                ),
                flatters=[claim],
            )


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    gap, most = context.limit("temperature_gap"), 1 + context.limit("load_tolerance")

    def far(one: Any, other: Any) -> bool:
        both = one.beside(other)
        return both is not None and units.times_apart(both[0], both[1], most)

    yield from _far_apart(
        claims,
        "temperature",
        lambda c: c.conditions.temperature,
        lambda a, b: abs(a - b) > gap - 1e-6,
    )
    yield from _far_apart(
        claims, "environment", lambda c: context.name(c.conditions.environment), lambda a, b: True
    )
    yield from _far_apart(claims, "load", lambda c: c.conditions.load, far)
    yield from _shares_of_capacity(claims, most)
    yield from _unlike_words(claims, context, most)
    yield from _empty_words(claims, context)
    yield from _places(claims)
    yield from _other_conditions(claims, context)
    for name in _NAMES:
        yield from _only_some(claims, name)


def _typed(name: str) -> Callable[[Claim], str]:
    if name == "temperature":
        return lambda claim: quotable(claim, "conditions.temperature")
    return lambda claim: claim.text(f"conditions.{name}")


def _is_milder(name: str, one: Claim, other: Claim) -> bool:
    mine, theirs = (getattr(claim.conditions, name) for claim in (one, other))
    if name == "environment":
        return is_milder(mine, theirs)
    both = (mine, theirs) if name == "temperature" else mine.beside(theirs)
    return bool(both[0] < both[1])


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
            summary = _SAID[name].differ(values=split.describe(_typed(name)))
            milder = split.favoured(partial(_is_milder, name))
            yield _unlike(split, name, level, summary, milder)


def _unlike(
    split: Split, name: str, level: Level, summary: str, milder: Sequence[Claim] = ()
) -> Problem:
    key, said = f"conditions.{name}", _SAID[name]
    wanted = most_wanted(split, lambda claim: quotable(claim, key))

    def ask(claim: Claim) -> str:
        if wanted(claim) and wanted(claim) != quotable(claim, key):
            return said.ask_for(value=wanted(claim))
        return said.ask_for_any

    return mismatch(
        split, key, level, summary, said.advice, ask=ask, flatters=milder, how=said.flatters
    )


def _share(claim: Claim) -> float:
    """Its load as a share of its own capacity, or 0 if that is not known."""
    load, capacity = claim.conditions.load, claim.answers.get("scope.capacity")
    both = load and capacity and load.beside(capacity)
    return both[0] / both[1] if both and both[1] else 0


def _shares_of_capacity(claims: Sequence[Claim], most: float) -> Iterator[Problem]:
    """20 kVA is full load for one product, and half load for one of twice the size."""

    def unlike(one: tuple[Any, float], other: tuple[Any, float]) -> bool:
        both = one[0].beside(other[0])
        same_load = both is not None and not units.times_apart(both[0], both[1], most)
        return same_load and units.times_apart(one[1], other[1], most)

    if split := differ(
        claims, lambda c: (c.conditions.load, _share(c)) if _share(c) else None, unlike
    ):
        shown = split.describe(lambda claim: words.percent(_share(claim)))
        yield mismatch(
            split,
            "conditions.load",
            "warn",
            say(
                "The same load is a different share of each product's capacity: {values}.",
                values=shown,
            ),
            say("Accept this if it is the load at which you will run either product."),
            ask=lambda claim: (
                say("Can you also give the figure at full load?") if _share(claim) < 1 else ""
            ),
            see=["scope.capacity"],
            flatters=split.favoured(lambda one, other: _share(one) < _share(other)),
            how=_SAID["load"].flatters,
        )


class _LoadTerms(NamedTuple):
    unit: str | None  # or else its words
    in_watts: bool
    share: float
    output: str  # the voltage at which it is drawn
    supply: frozenset[str]  # any other voltages
    rest: str


def _load_terms(claim: Claim, context: Context) -> _LoadTerms | None:
    if (load := claim.conditions.load) is None:
        return None
    unit, _, volts = load.unit.partition(" at ")
    rest, share = claim.written["conditions.load"].rest, _share(claim)
    if unit == "%":
        share, rest, volts = (load.amount or 0) / 100, f"{rest} {volts.lower()}", ""
    name = context.name(claim.text("conditions.load")) if load.amount is None else unit
    supply, rest = frozenset(_SUPPLY.findall(rest)), " ".join(_SUPPLY.sub("", rest).split())
    return _LoadTerms(name, load.watts is not None, share, volts, supply, rest)


def _unlike_loads(most: float, a: _LoadTerms, b: _LoadTerms) -> bool:
    if a.rest != b.rest or (a.supply and b.supply and a.supply != b.supply):
        return True
    if "%" in (a.unit, b.unit) and a.unit != b.unit:
        return not (a.share and b.share) or units.times_apart(a.share, b.share, most)
    if a.in_watts and b.in_watts:
        return False
    return a.unit != b.unit or bool(a.output and b.output and a.output != b.output)


def _unlike_words(claims: Sequence[Claim], context: Context, most: float) -> Iterator[Problem]:
    """Terms that cannot be set side by side, though they may be the same."""
    if split := differ(claims, lambda c: _load_terms(c, context), partial(_unlike_loads, most)):
        summary = say(
            "The loads are in different terms: {values}.", values=split.describe(_typed("load"))
        )
        yield _unlike(split, "load", "warn", summary)

    def environment_terms(claim: Claim) -> tuple[str, str] | None:
        code = claim.conditions.environment
        return None if code is None else (code, claim.written["conditions.environment"].rest)

    if split := differ(claims, environment_terms, lambda a, b: a[0] == b[0]):
        shown = split.describe(_typed("environment"))
        yield _unlike(
            split,
            "environment",
            "warn",
            say("The environments are qualified differently: {values}.", values=shown),
        )


def _empty_words(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    """Two vendors' "typical" loads need not be the same load."""
    for name in ("environment", "load"):
        key = f"conditions.{name}"
        saying: dict[str | None, list[Claim]] = {}
        for claim in claims:
            value, text = getattr(claim.conditions, name), claim.text(key)
            if value is None or quotable(claim, key) or context.is_explained(text):
                continue
            # A fleet's environment is the name of a place, but a calculation needs its factor.
            if value.amount is None if name == "load" else _calculated(claim) or is_vague(text):
                saying.setdefault(context.name(text), []).append(claim)
        for group in (group for group in saying.values() if len(group) > 1):
            for claim in group:
                yield undisclosed(
                    claim,
                    key,
                    "warn",
                    say('what {name} "{text}" stands for', name=label(key), text=claim.text(key)),
                    say("Another claim uses the same words, but may mean something else by them."),
                    ask=say(
                        'Exactly what {name} do you mean by "{text}"?',
                        name=label(key),
                        text=claim.text(key),
                    ),
                    unlike=group,
                )


def _places(claims: Sequence[Claim]) -> Iterator[Problem]:
    def place(claim: Claim) -> str:
        return claim.conditions.measured_at or ""

    if split := differ(claims, lambda claim: claim.conditions.measured_at):
        ask = say("To what ambient temperature does the figure correspond?")
        shown = split.describe(lambda claim: in_words("conditions.measured_at", place(claim)))
        yield mismatch(
            split,
            "conditions.measured_at",
            "warn",
            say("The temperature is measured in different places: {values}.", values=shown),
            say("Ask for figures by ambient temperature."),
            ask=lambda claim: "" if place(claim) == "ambient" else ask,
            flatters=split.favoured(lambda one, other: _DEPTH[place(one)] > _DEPTH[place(other)]),
            how=Template("That flatters {who}, as the air around it is cooler still."),
        )


def _other_conditions(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    stating: dict[str | None, dict[int, tuple[Claim, str, str]]] = {}
    for claim in claims:
        for name, text in (claim.conditions.other or {}).items():
            stating.setdefault(context.name(name), {})[id(claim)] = (claim, name, text)
    alone: dict[int, list[str]] = {}
    for said in stating.values():
        yield from _one_other_condition(said, context)
        if len(said) < len(claims):
            for number, (_, name, text) in said.items():
                alone.setdefault(number, []).append(in_words("conditions.other", {name: text}))
    # Only its own extra conditions count against a claim, or a rival could block it with trivia.
    for claim in (claim for claim in claims if id(claim) in alone):
        yield weakness(
            claim,
            "conditions.other",
            "note",
            say(
                "It assumes conditions that not every rival states ({names}).",
                names=words.listing(alone[id(claim)], 4),
            ),
            ask=say("What is the figure without the further conditions that you stated?"),
            bars_lead=True,
        )


def _condition_key(text: str, context: Context) -> object:
    """Unlike names, amounts differ by a sign or a capital: -48 V is not 48 V, nor mV MV."""
    if not re.search("[0-9]", text):
        return context.name(text)
    spaced = re.sub(r"(?i)(?<=v)(?=[ad]c\b)", " ", text.replace("−", "-"))
    numbers = re.findall(r"[<>≤≥±]|(?:(?<![\w%°])-)?[0-9]+(?:[.,][0-9]+)*", spaced)
    names = (
        n if re.fullmatch("[mM][A-Z][a-z]?", n) else n.lower()
        for n in re.findall(r"[^\W\d]+|%", spaced)
    )
    return tuple(numbers), tuple(sorted(names))


def _one_other_condition(
    said: dict[int, tuple[Claim, str, str]], context: Context
) -> Iterator[Problem]:
    def value(claim: Claim) -> object:
        return _condition_key(said[id(claim)][2], context)

    if len(said) < 2:
        return
    for claim, name, text in said.values():
        if is_vague(text) or is_ceiling(text):
            what = say('the actual {name} behind "{text}"', name=name, text=text)
            ask = say(
                'You gave "{text}" for {name}. Exactly what does the figure assume?',
                text=text,
                name=name,
            )
            yield undisclosed(claim, "conditions.other", "warn", what, ask=ask)
    if split := differ((claim for claim, _, _ in said.values()), value):
        name = said[id(split.claims[0])][1]
        shown = split.describe(lambda claim: words.quoted(said[id(claim)][2]))
        yield mismatch(
            split,
            "conditions.other",
            "warn",
            say("Another condition differs, {name}: {values}.", name=name, values=shown),
            say("Ask for figures on the conditions of your site."),
            ask=lambda claim: say(
                "How does the figure change with {name}?", name=said[id(claim)][1]
            ),
        )


def _only_some(claims: Sequence[Claim], name: str) -> Iterator[Problem]:
    stating = [claim for claim in claims if _states(claim, name)]
    if not stating:
        return
    for claim in claims:
        already_asked = name == "temperature" and _calculated(claim)
        if getattr(claim.conditions, name) is None and not already_asked:
            why = say("Another claim states it.")
            yield undisclosed(claim, f"conditions.{name}", "warn", why=why, unlike=stating)
