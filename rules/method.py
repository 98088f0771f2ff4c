"""The figures were obtained in the same way.

## What it checks

- Fails if the methods, the families of prediction standard or the confidence levels differ.
- Fails if a claim gives no method, or is a prediction with no standard.
- Warns if a figure is not field data, if editions or techniques differ, or if only some claims
  give a confidence level.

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

from collections.abc import Iterator, Sequence

from mtbflint.api import (
    Claim,
    Context,
    Problem,
    differ,
    mismatch,
    most_wanted,
    undisclosed,
    weakness,
    words,
)

ORDER = 11
SHOWS = ("method", "prediction.standard", "prediction.technique", "confidence")

_NAMES = {
    "field_data": "field data",
    "prediction": "a handbook prediction",
    "test": "a laboratory test",
    "similar_item": "a similar product",
    "model": "a system model",
    "target": "a design target",
}
_ASK_FIELD = (
    "Do you have field data for this product? If so, how many units were in service, over what "
    "period, and how many failed?"
)
_ASK_METHOD = (
    "How was the figure obtained: from field data, a prediction, a test, or as a design target? "
    "For field data, please give the number of units, the period, the number of failures and "
    "what counted as one. For a prediction, please give the standard and its edition, and the "
    "temperature, environment and load."
)


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    if claim.method is None:
        why = "Figures from different methods can differ many times over."
        yield undisclosed(claim, "method", "fail", why=why, ask=_ASK_METHOD)
    elif not claim.is_field:
        summary = f"The figure comes from {_NAMES[claim.method]}, not from these units in service."
        advice = "Ask for field data."
        yield weakness(claim, "method", "warn", summary, advice, ask=_ASK_FIELD, see=[claim.method])
    if claim.method == "prediction" and claim.prediction.standard is None:
        yield undisclosed(claim, "prediction.standard", "fail")


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    def name(claim: Claim) -> str:
        return _NAMES[claim.method or ""]

    if split := differ(claims, lambda claim: claim.method):
        wanted = most_wanted(split, name)
        yield mismatch(
            split,
            "method",
            "fail",
            f"The methods differ: {split.describe(name)}. They measure different things.",
            "Ask for figures by one method, and for field data if there are any.",
            ask=lambda claim: f"Can you also give a figure based on {wanted(claim)}?",
            see=["prediction", "test"],
        )
    yield from _standards([c for c in claims if c.method not in ("field_data", "test")], context)
    yield from _confidence([claim for claim in claims if not claim.awaits_recount])


def _standards(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    def family(claim: Claim) -> str | None:
        return claim.prediction.standard and context.name(claim.prediction.standard.family)

    def edition(claim: Claim) -> tuple[str | None, str] | None:
        standard = claim.prediction.standard
        return (family(claim), standard.edition) if standard and standard.edition else None

    def typed(claim: Claim) -> str:
        return claim.text("prediction.standard")

    if split := differ(claims, family):
        wanted = most_wanted(split, typed)
        yield mismatch(
            split,
            "prediction.standard",
            "fail",
            f"The standards differ: {split.describe(typed)}. No factor converts one to another.",
            "Ask for predictions to one standard.",
            ask=lambda claim: f"Can you also give the prediction to {wanted(claim)}?",
        )
    if split := differ(claims, edition, lambda a, b: a[0] == b[0]):
        wanted_edition = most_wanted(split, typed)
        yield mismatch(
            split,
            "prediction.standard",
            "warn",
            f"The editions differ: {split.describe(typed)}. Each has its own rates for parts.",
            "Ask for predictions to one edition.",
            ask=lambda claim: f"Can you also give the prediction to {wanted_edition(claim)}?",
        )
    if split := differ(claims, lambda claim: claim.prediction.technique):
        shown = split.describe(lambda claim: str(claim.prediction.technique).replace("_", " "))
        yield mismatch(
            split,
            "prediction.technique",
            "warn",
            f"The techniques differ: {shown}. Parts stress usually gives the higher figure.",
            "Ask for one technique.",
            ask=lambda claim: "Can you give the prediction by both parts count and parts stress?",
        )


def _confidence(claims: Sequence[Claim]) -> Iterator[Problem]:
    def level(claim: Claim) -> str:
        return words.level(claim.confidence or 0)

    if split := differ(claims, lambda claim: claim.confidence):
        wanted = most_wanted(split, level)
        yield mismatch(
            split,
            "confidence",
            "fail",
            f"The confidence levels differ: {split.describe(level)}. That flatters the lower.",
            "Ask for figures at one level.",
            ask=lambda claim: f"What is the figure at {wanted(claim)} confidence?",
        )
    if giving := [claim for claim in claims if claim.confidence is not None]:
        for claim in claims:
            if claim.confidence is None:
                why = "Another claim is a lower bound, and a best estimate looks better beside it."
                yield undisclosed(claim, "confidence", "warn", why=why, unlike=giving)
