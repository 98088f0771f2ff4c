"""The figures were obtained in the same way.

## What it checks

- Fails if the methods, the families of prediction standard or the confidence levels differ.
- Fails if a claim gives no method, or is a prediction with no published standard. Words such as
  "in-house method" name none, unless `synonyms` lists them.
- Warns if a figure is not field data, or is a test that lacks its units, duration or failures.
- Warns if editions, techniques or further words such as "Method III" differ, or if tests were
  accelerated by factors that are far apart.
- Warns if only some claims give an edition, a technique or a confidence level.

## Why it matters

A prediction adds up handbook rates for parts; field data count what broke. One module reads 7.8
million hours by SN 29500 and 3.7 million by MIL-HDBK-217, and no factor converts them.

## What to do

Ask for field data. Failing that, ask every vendor for a prediction to one standard, and put
each product's further figures under `alternatives`.

## Passes

```yaml
method: field_data
---
method: field_data
```

## Fails

```yaml
prediction: {standard: SN 29500}
---
prediction: {standard: MIL-HDBK-217F}
```
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from mtbflint.api import (
    Claim,
    Context,
    Level,
    Problem,
    Split,
    Template,
    Threshold,
    differ,
    in_words,
    mismatch,
    most_wanted,
    quotable,
    say,
    undisclosed,
    units,
    weakness,
    words,
)

ORDER = 11
SHOWS = ("method", "prediction.standard", "prediction.technique", "confidence")
THRESHOLDS = {
    "acceleration_ratio": Threshold(
        "2", "factor", "The assumed factor then accounts for a twofold gap by itself."
    )
}

# The strongest evidence comes first.
_NAMES = {
    "field_data": say("field data"),
    "test": say("a laboratory test"),
    "similar_item": say("a similar product"),
    "prediction": say("a handbook prediction"),
    "model": say("a system model"),
    "target": say("a design target"),
}
_ASK_FIELD = say(
    "Do you have field data for this product? If so, how many units were in service, over "
    "what period, and how many failed?"
)
_STANDARD, _TECHNIQUE = "prediction.standard", "prediction.technique"
_PRIVATE = re.compile(r"\b(in ?house|internal|own|proprietary|custom|company|adjusted|adapted)\b")
_BEST_ESTIMATE = 0.5  # as a level of confidence: it is as likely too high as too low
_ASK_HOW_APPLIED = say(
    "Which method and case of the standard did you use, and did you change any of its rates or "
    "factors?"
)
_ASK_METHOD = say(
    "How was the figure obtained: from field data, a prediction, a test, or as a design "
    "target? For field data, please give the number of units, the period, the number of "
    "failures and what counted as one. For a prediction, please give the standard and its "
    "edition, and the temperature, environment and load."
)


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    if claim.method is None:
        why = say("Figures from different methods can differ many times over.")
        yield undisclosed(claim, "method", "fail", why=why, ask=_ASK_METHOD)
    elif not claim.is_field:
        summary = say(
            "The figure comes from {method}, not from these units in service.",
            method=_NAMES[claim.method],
        )
        advice = say("Ask for field data.")
        yield weakness(claim, "method", "warn", summary, advice, ask=_ASK_FIELD, see=[claim.method])
    if claim.method == "prediction" and claim.prediction.standard is None:
        yield _no_standard(claim)
    for name in ("units", "duration", "failures"):
        if claim.method == "test" and getattr(claim.test, name) is None:
            why = say("Without it nobody can tell what the test showed.")
            yield undisclosed(claim, f"test.{name}", "warn", why=why)


def _no_standard(claim: Claim) -> Problem:
    if not (text := claim.text(_STANDARD)):
        return undisclosed(claim, _STANDARD, "fail")
    return undisclosed(
        claim,
        _STANDARD,
        "fail",
        say('which published standard "{text}" stands for', text=text),
        say(
            "Two vendors' own methods are not one standard. If you know what it is, list both "
            "names under synonyms in mtbflint.yaml.",
            on_page="Two vendors' own methods are not one standard. If you know what it is, add "
            "both as names for one thing, in step 2.",
        ),
    )


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    if split := differ(claims, lambda claim: claim.method):
        present = {claim.method for claim in split.claims}
        best = next(method for method in _NAMES if method in present)
        question = say("Can you also give a figure based on {method}?", method=_NAMES[best])
        yield mismatch(
            split,
            "method",
            "fail",
            say(
                "The methods differ: {values}. They measure different things.",
                values=split.describe(lambda claim: _NAMES[claim.method or ""]),
            ),
            say("Ask for figures by one method, and for field data if there are any."),
            ask=lambda claim: (
                "" if claim.method == best else _ASK_FIELD if best == "field_data" else question
            ),
            see=["prediction", "test"],
        )
    calculated = [claim for claim in claims if claim.method not in ("field_data", "test")]
    yield from _standards(calculated, context)
    yield from _missing_editions(calculated, context)
    yield from _techniques(calculated)
    yield from _acceleration([claim for claim in claims if claim.method == "test"], context)
    yield from _confidence([claim for claim in claims if not claim.awaits_recount])


def _family(context: Context, claim: Claim) -> str | None:
    return claim.prediction.standard and context.name(claim.prediction.standard.family)


def _edition(context: Context, claim: Claim) -> tuple[str | None, str] | None:
    standard = claim.prediction.standard
    return (_family(context, claim), standard.edition) if standard and standard.edition else None


def _variant(context: Context, claim: Claim) -> tuple[str | None, str, str] | None:
    if claim.prediction.standard is None:
        return None
    # Two vendors' own changes to a handbook are not the same changes.
    rest = claim.written[_STANDARD].rest
    return _family(context, claim), rest, claim.vendor if _PRIVATE.search(rest) else ""


def _ask_for_rivals(split: Split) -> Callable[[Claim], str]:
    wanted = most_wanted(split, lambda claim: quotable(claim, _STANDARD))
    return lambda claim: (
        say("Can you also give the prediction to {value}?", value=wanted(claim))
        if wanted(claim)
        else say("Do you have predictions to any other standard? If so, please send them all.")
    )


def _standards(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    def unlike(split: Split, level: Level, text: str, advice: str, question: str = "") -> Problem:
        said = say(text, values=split.describe(lambda claim: claim.text(_STANDARD)))
        ask = (lambda claim: question) if question else _ask_for_rivals(split)
        return mismatch(split, _STANDARD, level, said, advice, ask=ask)

    if split := differ(claims, partial(_family, context)):
        summary = "The standards differ: {values}. No factor converts one to another."
        yield unlike(split, "fail", summary, say("Ask for predictions to one standard."))
    if split := differ(claims, partial(_edition, context), lambda a, b: a[0] == b[0]):
        summary = "The editions differ: {values}. Each has its own rates for parts."
        yield unlike(split, "warn", summary, say("Ask for predictions to one edition."))
    if split := differ(claims, partial(_variant, context), lambda a, b: a[0] == b[0]):
        summary = "The standard may have been applied in different ways: {values}."
        advice = say("Ask each vendor how it applied the standard.")
        yield unlike(split, "warn", summary, advice, _ASK_HOW_APPLIED)


def _missing_editions(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    family, edition = partial(_family, context), partial(_edition, context)
    dated: dict[str | None, list[Claim]] = {}
    for claim in filter(edition, claims):
        dated.setdefault(family(claim), []).append(claim)
    for claim in claims:
        if family(claim) in dated and not edition(claim):
            yield undisclosed(
                claim,
                _STANDARD,
                "warn",
                say("the edition of the standard"),
                say("Another claim gives its edition, and each has its own rates for parts."),
                ask=say("Which edition of the standard did you use?"),
                unlike=dated[family(claim)],
            )


def _techniques(claims: Sequence[Claim]) -> Iterator[Problem]:
    if split := differ(claims, lambda claim: claim.prediction.technique):
        shown = split.describe(lambda claim: in_words(_TECHNIQUE, claim.prediction.technique))
        ask = say("Can you give the prediction by both parts count and parts stress?")
        yield mismatch(
            split,
            _TECHNIQUE,
            "warn",
            say("The techniques differ: {values}.", values=shown),
            say("Ask for one technique."),
            ask=lambda claim: ask,
            flatters=[c for c in split.claims if c.prediction.technique == "parts_stress"],
            how=Template("That flatters {who}, as parts stress usually gives the higher figure."),
        )
    if giving := [claim for claim in claims if claim.prediction.technique]:
        why = say("Another claim gives it, and parts stress usually gives the higher figure.")
        for claim in claims:
            if claim.method == "prediction" and not claim.prediction.technique:
                yield undisclosed(claim, _TECHNIQUE, "warn", why=why, unlike=giving)


def _acceleration(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    def factor(claim: Claim) -> float:
        return claim.test.acceleration or 1

    ratio = context.limit("acceleration_ratio")
    if split := differ(claims, factor, lambda a, b: units.times_apart(a, b, ratio)):
        shown = split.describe(lambda c: say("none") if factor(c) == 1 else words.number(factor(c)))
        yield mismatch(
            split,
            "test.acceleration",
            "warn",
            say("The tests' acceleration factors are far apart: {values}.", values=shown),
            say("Ask how each factor was derived."),
            ask=lambda claim: (
                say("How was the acceleration factor derived?") if factor(claim) != 1 else ""
            ),
            flatters=split.favoured(lambda one, other: factor(one) > factor(other)),
            how=Template("That flatters {who}, whose hours are more assumed than run."),
        )


def _confidence(claims: Sequence[Claim]) -> Iterator[Problem]:
    def level(claim: Claim) -> float | None:
        return claim.confidence or (_BEST_ESTIMATE if claim.text("confidence") else None)

    def shown(claim: Claim) -> str:
        return words.level(claim.confidence) if claim.confidence else say("a best estimate")

    if split := differ(claims, level):
        highest = words.level(max(claim.confidence or 0 for claim in split.claims))
        yield mismatch(
            split,
            "confidence",
            "fail",
            say("The confidence levels differ: {values}.", values=split.describe(shown)),
            say("Ask for figures at one level."),
            ask=lambda claim: (
                say("What is the figure at {highest} confidence?", highest=highest)
                if shown(claim) != highest
                else ""
            ),
            flatters=split.favoured(lambda one, other: (level(one) or 0) < (level(other) or 0)),
            how=Template("That flatters {who}, as a lower level gives a higher MTBF."),
        )
    if giving := [claim for claim in claims if claim.confidence is not None]:
        why = say("Another claim is a lower bound, and a best estimate looks better beside it.")
        for claim in claims:
            if level(claim) is None:
                yield undisclosed(claim, "confidence", "warn", why=why, unlike=giving)
