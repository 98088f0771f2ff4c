"""A value in words: as it was understood, and so in nobody's own spelling."""

from collections.abc import Mapping
from typing import Any

from mtbflint import checklist, words
from mtbflint.model.claim import Claim
from mtbflint.model.messages import Template, joined, say
from mtbflint.model.readings import Money, Quantity, Standard
from mtbflint.model.schema import claim_field
from mtbflint.values.handbooks import is_published
from mtbflint.values.lexicon import ENVIRONMENT_NAMES
from mtbflint.values.quantities import is_understood

_PREFIXES = (("T", 1e12), ("G", 1e9), ("M", 1e6), ("k", 1e3))
_HOURS = Template("{number} h")
_UNITS = {"mtbf": _HOURS, "hours": _HOURS, "yearly_hours": _HOURS, "fit": Template("{number} FIT")}


def in_words(key: str, value: Any) -> str:
    """The value of a key of a claim, in the usual spelling.

    >>> in_words("conditions.temperature", 40.0), in_words("method", "field_data")
    ('40 °C', 'field data')
    """
    field = claim_field(key)
    kind = field.kind if field else ""
    match value:
        case bool():
            return say("yes") if value else say("no")
        case Standard():
            return value.name
        case Money():
            return words.money(*value)
        case Quantity():
            return _quantity(value)
        case frozenset():
            is_best = value == checklist.BEST_PRACTICE
            return say("best practice") if is_best else checklist.describe(value)
        case Mapping():
            return joined((f"{name}: {text}" for name, text in value.items()), "; ")
        case (low, high) if kind == "shape_range":
            return say("{low} to {high}", low=words.exact(low), high=words.exact(high))
        case int() | float():
            return _number(kind, value)
    return choice_in_words(value) if kind == "choice" else str(value)


def choice_in_words(choice: str) -> str:
    """One of a schema's choices, as a sentence spells it."""
    return say(choice.replace("_", " "))


def _number(kind: str, value: float) -> str:
    if kind == "temperature":
        return say("{degrees:.4g} °C", degrees=value)
    if kind == "duration":
        return words.duration(value)
    if kind in ("afr", "level", "share", "availability"):
        return words.level(value)
    return _UNITS[kind](number=words.exact(value)) if kind in _UNITS else words.exact(value)


def _quantity(quantity: Quantity) -> str:
    amount, unit = quantity.amount or 0, quantity.unit
    for prefix, size in _PREFIXES:
        # A German reader would take 1.101 kW for 1,101 kW.
        if amount >= size and amount % (size / 100) == 0 and not unit.startswith("%"):
            return joined((words.exact(amount / size), prefix + unit), " ")
    unit, _, supply = unit.partition(" at ")
    said = joined((words.exact(amount), unit), " ")
    return say("{load} at {supply}", load=said, supply=supply) if supply else said


def quotable(claim: Claim, key: str) -> str:
    """A standard or a condition as it was understood, and so in nobody's own words. A letter to a
    rival may quote it. It is the empty text if the value is absent or was not understood.

    >>> claim = read("prediction: {standard: 'Telcordia iss. 3, see our quote Q-7'}")
    >>> quotable(claim, "prediction.standard")
    'Telcordia SR-332 Issue 3'
    """
    value = claim.answers.get(key)
    if isinstance(value, Standard):
        known = is_published(value)
    elif isinstance(value, Quantity):
        known = is_understood(value)
    elif key == "conditions.environment":
        known = value in ENVIRONMENT_NAMES
    else:
        known = key == "conditions.temperature" and value is not None
    return in_words(key, value) if known else ""
