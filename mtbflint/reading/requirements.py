"""One entry of the settings' `requires`. Whatever cannot be held against a bid is an error."""

import re
from collections.abc import Iterator
from typing import Any

from mtbflint.model.claim import FIGURES, Scope
from mtbflint.model.errors import quote
from mtbflint.model.schema import is_remark
from mtbflint.model.settings import Requirement
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.layers import agree
from mtbflint.values.quantities import is_understood
from mtbflint.values.terms import ENVIRONMENT_NAMES

_CLAIM_KEYS = {
    "method": "method",
    "standard": "prediction.standard",
    "temperature": "conditions.temperature",
    "environment": "conditions.environment",
    "load": "conditions.load",
    "includes": "scope.includes",
}
_COUNTED = ("field_data", "test")
_ONE_VALUE = "gives a bound for a term. Give the one value: a figure on harsher terms also counts."


def read_requirement(reader: Reader, entry: Answers) -> Requirement | None:
    if entry.faulty:
        return None
    figures = [key for key in FIGURES if key in entry.written]
    if not figures:
        message = (
            'The requirement has no figure. Add one of mtbf, afr and fit, as in mtbf: "100,000 h".'
        )
        reader.fail(entry.line, 1, message)
        return None
    terms = {_CLAIM_KEYS[name]: v for name, v in entry.values.items() if name in _CLAIM_KEYS}
    faults = dict(_unusable(entry, figures))
    for name, cause in (*faults.items(), *(() if faults else _add_implied(entry, terms))):
        reader.fail_on(entry, name, cause)
    if entry.faulty:
        return None
    get, standard = entry.values.get, entry.written.get("standard")
    variant = standard.rest if standard else ""
    return Requirement(
        figures[0], entry.values[figures[0]], terms, variant, get("basis"), get("confidence")
    )


def _unusable(entry: Answers, figures: list[str]) -> Iterator[tuple[str, str]]:
    """Each key at fault, with the cause. A later cause for one key replaces an earlier one."""
    get, written = entry.values.get, entry.written
    for key in figures[1:]:
        yield key, f"is a second figure beside {figures[0]}. Give each its own entry."
    key = figures[0]
    if written[key].bound in ("about", "max" if key == "mtbf" else "min"):
        yield (
            key,
            f"is no limit for a claim to reach. Give the {'least' if key == 'mtbf' else 'most'}.",
        )
    if get(key) == 0:
        yield key, "cannot be shown by any data. Give a rate above 0."
    if get("environment") not in (None, *ENVIRONMENT_NAMES):
        yield (
            "environment",
            f"is no handbook environment. Use one of: {', '.join(ENVIRONMENT_NAMES)}.",
        )
    if (load := get("load")) and not is_understood(load):
        yield "load", "is no amount. Give a number with its unit, such as 100% or 10 A."
    for name in ("temperature", "environment", "load"):
        if name in written and written[name].bound:
            yield name, _ONE_VALUE
        elif name in written and written[name].rest:
            yield (
                name,
                f"has words that were not understood ({written[name].rest}). Move them to notes.",
            )
    scope = Scope(includes=get("includes"))
    if get("includes") and (scope.omitted or not (scope.covered or scope.covers_everything)):
        yield "includes", "does not say what must count. List the components, or write all."
    if get("standard") and (get("method") in _COUNTED or get("basis")):
        yield "standard", "is for predictions, but the entry asks for counted failures. Keep one."
    if get("standard") and re.search(r"(?i)\b(?:or|oder|ou)\b", written["standard"].text):
        yield "standard", "offers a choice, but figures by two standards are not alike. Name one."
    if get("method") == "target":
        yield "method", "can show nothing, as a target is only an aim. Ask for another method."
    if get("basis") and get("method") not in (None, "field_data"):
        yield "basis", "applies to field data only. Remove it, or ask for method: field_data."
    for name in (name for name in written if get(name) is None and not is_remark(name)):
        yield name, "gives no value, so it would ask for nothing. Fill it in, or remove it."
    if "standard" in written and written["standard"].in_words:
        yield (
            "standard",
            "names no published standard. Write one such as MIL-HDBK-217F or SN 29500.",
        )


def _add_implied(entry: Answers, terms: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """`MIL-HDBK-217F (25 °C)` asks for the temperature too."""
    for name, implied in entry.implies.items():
        for key, text, reading in implied:
            if reading.bound:
                yield name, _ONE_VALUE
            elif not agree(terms.setdefault(key, reading.value), reading.value, (None, None)):
                yield (
                    name,
                    f"gives {quote(text)}, which the rest of the entry contradicts. Keep one.",
                )
