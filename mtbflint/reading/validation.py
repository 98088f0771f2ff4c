"""jsonschema's check of a document once it is read, with its errors in the user's words.

Importing jsonschema takes longer than all the rest of a small check. So a document that is
plainly valid is not shown to it.
"""

import math
from collections.abc import Iterator
from functools import cache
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


def is_plainly_valid(schema: dict[str, Any], value: Any) -> bool:
    """Whether a value is sure to pass a lean schema. Where it is not, jsonschema decides."""
    kind = type(value)
    if "type" in schema and (kind not in _TYPES or _TYPES[kind].isdisjoint(schema["type"])):
        return False
    if "enum" in schema:
        return any(type(each) is kind and each == value for each in schema["enum"])
    if kind is dict:
        parts = schema.get("properties", {})
        for key, each in value.items():
            if key not in parts or not is_plainly_valid(parts[key], each):
                return False
        return "required" not in schema or value.keys() >= set(schema["required"])
    if kind is list:
        fits = len(value) <= schema.get("maxItems", math.inf)
        return fits and all(is_plainly_valid(schema.get("items", {}), each) for each in value)
    if kind is int or kind is float:
        least, most = schema.get("minimum", -math.inf), schema.get("maximum", math.inf)
        return bool(least <= value <= most and value > schema.get("exclusiveMinimum", -math.inf))
    return kind in _TYPES


def violations(name: str, document: dict[str, Any]) -> Iterator[Violation]:
    """Each fault's path, with what is wrong there. None means that the key is missing."""
    if is_plainly_valid(lean_schema(name), document):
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
