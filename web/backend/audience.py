"""The one place where messages are put into words for the page."""

import json
from collections.abc import Mapping
from typing import Any

from mtbflint.model.languages import ENGLISH, Language
from mtbflint.model.messages import Audience, addressed, say, worded
from mtbflint.model.schema import claim_field, fields
from web.backend.fields import label


def _title(key: str) -> str:
    """The page shows no keys, but only their labels."""
    field = claim_field(key) or fields("settings").find(key)
    return say("“{label}”", label=label(field)) if field else str(key)


def with_names(text: str, names: Mapping[str, str]) -> str:
    """A message in which these names stand for the claims' ids."""
    return addressed(text, Audience(names, on_page=True, title=_title))


def as_data(part: Any) -> Any:
    """What the script will send back to be saved, which must therefore not be translated."""
    return json.loads(json.dumps(part))


def for_the_page(part: Any, language: Language = ENGLISH) -> Any:
    """A reply, or a part of one, with every message worded."""
    if isinstance(part, dict):
        return {key: for_the_page(each, language) for key, each in part.items()}
    if isinstance(part, list):
        return [for_the_page(each, language) for each in part]
    return worded(part, Audience(on_page=True, title=_title, language=language))
