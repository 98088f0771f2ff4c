"""jsonschema's check of a document once it is read, with its errors in the user's words."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from mtbflint.model.schema import expanded_schema

_LIMITS = {"minimum": "at least", "exclusiveMinimum": "more than", "maximum": "at most"}
_CONSTRAINTS = {"type", "enum", "required", "maxItems", "additionalProperties", *_LIMITS}


def _constraints(schema: dict[str, Any]) -> dict[str, Any]:
    """jsonschema visits every keyword, so the prose is left out."""
    kept = {keyword: value for keyword, value in schema.items() if keyword in _CONSTRAINTS}
    if "properties" in schema:
        kept["properties"] = {k: _constraints(v) for k, v in schema["properties"].items()}
    if "items" in schema:
        kept["items"] = _constraints(schema["items"])
    return kept


def lean_schema(name: str) -> dict[str, Any]:
    return _constraints(expanded_schema(name))


@cache
def _validator(name: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(lean_schema(name))


def violations(name: str, document: dict[str, Any]) -> Iterator[tuple[list[Any], str | None]]:
    """Each fault's path, with what is wrong there. None means that the key is missing."""
    for error in _validator(name).iter_errors(document):
        path = list(error.absolute_path)
        if error.validator == "required":
            missing = (key for key in error.validator_value if key not in error.instance)
            yield from (([*path, key], None) for key in missing)
        elif error.validator in _LIMITS:
            limit = f"{_LIMITS[error.validator]} {error.validator_value:,}"
            yield path, f"is out of range: it must be {limit}. Check it, or leave it out."
        else:
            yield path, "is not allowed here. Run mtbflint schema to see what is."
