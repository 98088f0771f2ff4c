"""The one place where messages are put into words for the page."""

from collections.abc import Mapping
from typing import Any

from mtbflint.model.messages import Audience, worded
from mtbflint.model.schema import claim_field, fields
from web.backend.fields import label


def _title(key: str) -> str:
    """The page shows no keys, but only their labels."""
    field = claim_field(key) or fields("settings").find(key)
    return f"“{label(field)}”" if field else str(key)


def for_the_page(part: Any, names: Mapping[str, str] | None = None) -> Any:
    """A reply, or a part of one, with every message worded. `names` stand for claims' ids."""
    if isinstance(part, dict):
        return {key: for_the_page(each, names) for key, each in part.items()}
    if isinstance(part, list):
        return [for_the_page(each, names) for each in part]
    return worded(part, Audience(names or {}, on_page=True, title=_title))
