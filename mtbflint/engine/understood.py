"""What was understood of a figure, as plain values, so that a misreading can be seen."""

from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from mtbflint import checklist
from mtbflint.model.claim import Claim
from mtbflint.model.readings import Money, Quantity, Standard
from mtbflint.rulekit.value_words import in_words


class Understood(NamedTuple):
    text: str
    value: Any  # None if the words give no value
    bound: str | None


def plain(value: Any) -> Any:
    """A value as JSON holds it."""
    if isinstance(value, Standard):
        return value.family
    if isinstance(value, Money):
        return value.amount
    if isinstance(value, Quantity):
        in_percent = value.amount is not None and value.unit.startswith("%")
        return (value.amount or 0) / 100 if in_percent else value.amount
    if isinstance(value, frozenset):
        return [cell for cell in checklist.CELLS if cell in value]
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Mapping):
        return dict(value)
    return list(value) if isinstance(value, tuple) else value


def as_typed(claim: Claim, key: str) -> str:
    """An answer in one line, also where it was typed as a map."""
    value = claim.answers.get(key)
    if isinstance(value, Mapping):
        return in_words(key, value)
    if isinstance(value, frozenset):
        return claim.text(key) or checklist.describe(value)
    return claim.text(key)


def understood(claim: Claim) -> dict[str, Understood]:
    found = {
        key: Understood(as_typed(claim, key), plain(claim.answers.get(key)), written.bound)
        for key, written in claim.written.items()
        if key in claim.answers or written.in_words
    }
    if claim.method:
        found.setdefault("method", Understood("", claim.method, None))
    return found
