"""jsonschema's check of a document once it is read, with its errors in the user's words.

Claims repeat their keys and most of their answers. So each part is validated by itself, and a
part that has been seen before is not validated again.
"""

import math
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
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
_NESTED = (dict, list)

Violation = tuple[list[Any], BadValue | None]


def _constraints(schema: dict[str, Any]) -> dict[str, Any]:
    """A schema without its prose, as jsonschema visits every keyword."""
    kept = {keyword: value for keyword, value in schema.items() if keyword in _CONSTRAINTS}
    if "properties" in schema:
        kept["properties"] = {k: _constraints(v) for k, v in schema["properties"].items()}
    if "items" in schema:
        kept["items"] = _constraints(schema["items"])
    return kept


def lean_schema(name: str) -> dict[str, Any]:
    return _constraints(expanded_schema(name))


class _Part:
    """One level of a schema."""

    def __init__(self, schema: dict[str, Any]) -> None:
        self._schema = schema
        self._least, self._most = math.inf, -math.inf
        self._own = lru_cache(maxsize=1024, typed=True)(self._own_violations)

    @cached_property
    def _properties(self) -> "dict[Any, _Part]":
        return {key: _Part(part) for key, part in self._schema.get("properties", {}).items()}

    @cached_property
    def _items(self) -> "_Part":
        return _Part(self._schema.get("items", {}))

    @cached_property
    def _validator(self) -> Any:
        from jsonschema import Draft202012Validator

        own = {keyword: value for keyword, value in self._schema.items() if keyword in _CONSTRAINTS}
        return Draft202012Validator(own | {"properties": dict.fromkeys(self._properties, True)})

    def _own_violations(self, value: Any) -> list[Violation]:
        """The faults at this level. A section is given by its keys, and a list by its places."""
        if isinstance(value, tuple | range):
            value = dict.fromkeys(value) if isinstance(value, tuple) else list(value)
        # Limits allow a range, so a number between two that have passed passes too.
        is_number = type(value) in (int, float) and "enum" not in self._schema
        if is_number and self._least <= value <= self._most:
            return []
        found: list[Violation] = []
        for error in self._validator.iter_errors(value):
            if error.validator == "required":
                found += (([key], None) for key in error.validator_value if key not in value)
            elif error.validator in _LIMITS:
                found.append(([], BadValue(_LIMITS[error.validator], limit=error.validator_value)))
            else:
                found.append(([], _NOT_ALLOWED))
        if is_number and not found:
            self._least, self._most = min(self._least, value), max(self._most, value)
        return found

    def violations(self, value: Any) -> list[Violation]:
        inner: Iterable[tuple[Any, Any]]
        if type(value) is dict:
            found, inner = self._own(tuple(value)), value.items()
        elif type(value) is list:
            found, inner = self._own(range(len(value))), enumerate(value)
        else:
            return self._own(value)
        parts = self._properties
        for at, each in inner:
            part = self._items if type(at) is int else parts.get(at)
            check = part and (part.violations if isinstance(each, _NESTED) else part._own)
            if check and (own := check(each)):
                found = found + [([at, *path], cause) for path, cause in own]
        return found


@cache
def _root(name: str) -> _Part:
    return _Part(expanded_schema(name))


def violations(name: str, document: dict[str, Any]) -> list[Violation]:
    """Each fault's path, with what is wrong there. None means that the key is missing."""
    return _root(name).violations(document)
