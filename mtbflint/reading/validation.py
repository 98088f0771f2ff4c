"""jsonschema's check of a document once it is read, with its errors in the user's words.

Importing jsonschema takes longer than all the rest of a small check. So a document that is
plainly valid is not shown to it.
"""

import math
from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any

from mtbflint.model.errors import BadValue
from mtbflint.model.schema import expanded_schema

_LIMITS = {
    "minimum": "{value} is out of range: it must be at least {limit:,}. Check it, or leave it out.",
    "exclusiveMinimum": (
        "{value} is out of range: it must be more than {limit:,}. Check it, or leave it out."
    ),
    "maximum": "{value} is out of range: it must be at most {limit:,}. Check it, or leave it out.",
}
_NOT_ALLOWED = BadValue(
    "{value} is not allowed here. Run mtbflint schema to see what is.",
    on_page="{value} is not allowed here.",
)
_CONSTRAINTS = {"type", "enum", "required", "maxItems", "additionalProperties", *_LIMITS}
_TYPES = {
    dict: {"object"},
    list: {"array"},
    str: {"string"},
    bool: {"boolean"},
    int: {"integer", "number"},
    float: {"number"},
    type(None): {"null"},
}

Violation = tuple[list[Any], BadValue | None]


def _constraints(schema: dict[str, Any]) -> dict[str, Any]:
    """A schema without its prose, as jsonschema visits every keyword."""
    kept = {keyword: value for keyword, value in schema.items() if keyword in _CONSTRAINTS}
    if isinstance(kept.get("type"), str):
        kept["type"] = [kept["type"]]
    if "properties" in schema:
        kept["properties"] = {k: _constraints(v) for k, v in schema["properties"].items()}
    if "items" in schema:
        kept["items"] = _constraints(schema["items"])
    return kept


@cache
def lean_schema(name: str) -> dict[str, Any]:
    return _constraints(expanded_schema(name))


class QuickCheck:
    """A lean schema, laid out once so that many values can be tested against it."""

    def __init__(self, schema: dict[str, Any]) -> None:
        self._schema = schema
        self._types = {
            kind
            for kind, names in _TYPES.items()
            if "type" not in schema or names.intersection(schema["type"])
        }
        self._choices = [(type(choice), choice) for choice in schema.get("enum", ())]
        self._required = set(schema.get("required", ()))
        self._least = schema.get("minimum", -math.inf)
        self._above = schema.get("exclusiveMinimum", -math.inf)
        self._most = schema.get("maximum", math.inf)

    @cached_property
    def _parts(self) -> "dict[str, QuickCheck]":
        return {key: QuickCheck(part) for key, part in self._schema.get("properties", {}).items()}

    @cached_property
    def _entry(self) -> "QuickCheck":
        return QuickCheck(self._schema.get("items", {}))

    def passes(self, value: Any) -> bool:
        """Whether a value is sure to be valid. Where it is not, jsonschema decides."""
        kind = type(value)
        if kind not in self._types:
            return False
        if self._choices:
            return (kind, value) in self._choices
        if kind is dict:
            parts = self._parts
            for key, each in value.items():
                if key not in parts or not parts[key].passes(each):
                    return False
            return bool(self._required <= value.keys())
        if kind is list:
            fits = len(value) <= self._schema.get("maxItems", math.inf)
            return fits and all(map(self._entry.passes, value))
        if kind is int or kind is float:
            return bool(self._least <= value <= self._most and value > self._above)
        return True


@cache
def _quick_check(name: str) -> QuickCheck:
    return QuickCheck(lean_schema(name))


def violations(name: str, document: dict[str, Any]) -> Iterator[Violation]:
    """Each fault's path, with what is wrong there. None means that the key is missing."""
    if _quick_check(name).passes(document):
        return
    from jsonschema import Draft202012Validator

    for error in Draft202012Validator(lean_schema(name)).iter_errors(document):
        path, limit = list(error.absolute_path), error.validator_value
        if error.validator == "required":
            yield from (([*path, key], None) for key in limit if key not in error.instance)
        elif error.validator in _LIMITS:
            yield path, BadValue(_LIMITS[error.validator], limit=limit)
        else:
            yield path, _NOT_ALLOWED
