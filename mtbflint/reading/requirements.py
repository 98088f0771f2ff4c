"""One entry of the settings' `requires`. Whatever cannot be held against a bid is an error."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import Any

from mtbflint.model.claim import FIGURES, Scope
from mtbflint.model.errors import BadValue, quote
from mtbflint.model.messages import Key, joined, say
from mtbflint.model.schema import is_remark
from mtbflint.model.settings import Requirement
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.layers import agree
from mtbflint.values.harmless_words import unknown_words
from mtbflint.values.lexicon import ENVIRONMENT_NAMES, IDLE
from mtbflint.values.quantities import is_understood

_CLAIM_KEYS = {
    "method": "method",
    "standard": "prediction.standard",
    "temperature": "conditions.temperature",
    "environment": "conditions.environment",
    "load": "conditions.load",
    "includes": "scope.includes",
    "redundancy": "scope.redundancy",
    "bypass": "scope.bypass",
}
_LIMITS = (*FIGURES, "mttr", "warranty")
_AT_LEAST = ("mtbf", "warranty")
_COUNTED = ("field_data", "test")
_ONE_VALUE = BadValue(
    "{value} gives a bound for a term. Give the one value: a figure on harsher terms also counts."
)

Faults = Iterator[tuple[str, BadValue]]  # each key at fault, with the cause


def read_requirement(reader: Reader, entry: Answers) -> Requirement | None:
    """The requirement in an entry, or None after its faults are recorded."""
    if entry.faulty:
        return None
    figures = [key for key in _LIMITS if key in entry.written]
    if not figures:
        message = say(
            "The requirement has no figure. Add one of mtbf, afr, fit, mttr and warranty, as in "
            'mtbf: "100,000 h".',
            on_page="The requirement has no figure. Give one, such as 100,000 h.",
        )
        reader.fail(entry.line, 1, message)
        return None
    terms = {_CLAIM_KEYS[name]: v for name, v in entry.values.items() if name in _CLAIM_KEYS}
    # A later cause for one key replaces an earlier one.
    faults = dict(
        chain(
            _in_figures(entry, figures), _in_terms(entry), _in_method(entry), _without_value(entry)
        )
    )
    for name, cause in faults.items() or _add_implied(entry, terms):
        reader.fail_on(entry, name, cause)
    if entry.faulty:
        return None
    get, standard = entry.values.get, entry.written.get("standard")
    variant = standard.rest if standard else ""
    return Requirement(
        figures[0], entry.values[figures[0]], terms, variant, get("basis"), get("confidence")
    )


def _in_figures(entry: Answers, figures: list[str]) -> Faults:
    key, *others = figures
    for other in others:
        yield (
            other,
            BadValue(
                "{value} is a second figure beside {first}. Give each its own entry.",
                first=Key(key),
            ),
        )
    bound = entry.written[key].bound
    if key in _AT_LEAST and bound in ("about", "max"):
        yield key, BadValue("{value} is no limit for a claim to reach. Give the least.")
    if key not in _AT_LEAST and bound in ("about", "min"):
        yield key, BadValue("{value} is no limit for a claim to reach. Give the most.")
    if key in FIGURES and entry.values.get(key) == 0:
        yield key, BadValue("{value} cannot be shown by any data. Give a rate above 0.")
    if key not in FIGURES:
        cause = BadValue(
            "{value} is a term of an MTBF, and not of {key}. Move it to an entry with mtbf.",
            key=Key(key),
        )
        terms = (*_CLAIM_KEYS, "basis", "confidence")
        yield from ((name, cause) for name in terms if name in entry.written)


def _in_terms(entry: Answers) -> Faults:
    get, written = entry.values.get, entry.written
    if get("environment") not in (None, *ENVIRONMENT_NAMES):
        cause = BadValue(
            "{value} is no handbook environment. Use one of: {names}.",
            names=joined(ENVIRONMENT_NAMES),
        )
        yield "environment", cause
    if (load := get("load")) and not is_understood(load):
        cause = BadValue("{value} is no amount. Give a number with its unit, such as 100% or 10 A.")
        yield "load", cause
    for name in ("temperature", "environment", "load"):
        if name in written and written[name].bound:
            yield name, _ONE_VALUE
        elif name in written and (rest := unknown_words(written[name].rest)):
            cause = BadValue(
                "{value} has words that were not understood ({rest}). Move them to notes.",
                rest=rest,
            )
            yield name, cause
    scope = Scope(includes=get("includes"))
    if get("includes") and (scope.omitted or not (scope.covered or scope.covers_everything)):
        cause = BadValue("{value} does not say what must count. List the components, or write all.")
        yield "includes", cause


def _in_method(entry: Answers) -> Faults:
    get = entry.values.get
    if get("standard") and get("method") in _COUNTED:
        cause = BadValue(
            "{value} is for predictions, but the entry asks for counted failures. Keep one."
        )
        yield "standard", cause
    if get("standard") and re.search(r"(?i)\b(?:or|oder|ou)\b", entry.written["standard"].text):
        cause = BadValue(
            "{value} offers a choice, but figures by two standards are not alike. Name one."
        )
        yield "standard", cause
    if get("method") == "target":
        cause = BadValue(
            "{value} can show nothing, as a target is only an aim. Ask for another method."
        )
        yield "method", cause


def _without_value(entry: Answers) -> Faults:
    for name, written in entry.written.items():
        if name == "standard" and written.in_words:
            cause = BadValue(
                "{value} names no published standard. Write one such as MIL-HDBK-217F or SN 29500."
            )
            yield name, cause
        elif entry.values.get(name) is None and not is_remark(name):
            cause = BadValue(
                "{value} gives no value, so it would ask for nothing. Fill it in, or remove it.",
                on_page="{value} gives no value, so it would ask for nothing. Fill it in, or leave "
                "it empty.",
            )
            yield name, cause


def _add_implied(entry: Answers, terms: dict[str, Any]) -> Faults:
    """Add the terms that a value implies, such as the temperature of `MIL-HDBK-217F (25 °C)`."""
    for name, implied in entry.implies.items():
        for key, text, reading in implied:
            if key == "method" and (text in IDLE or reading.value == "target"):
                continue  # every figure is "calculated", and a requirement is the buyer's target
            if reading.bound:
                yield name, _ONE_VALUE
            elif not agree(terms.setdefault(key, reading.value), reading.value, (None, None)):
                cause = BadValue(
                    "{value} gives {term}, which the rest of the entry contradicts. Keep one.",
                    term=quote(text),
                )
                yield name, cause
