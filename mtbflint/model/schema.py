"""The fields of a claim or settings file, as the JSON Schemas list them.

The engine holds no list of keys. A leader must answer every judged key that a rival does, and
these keywords give the exceptions:

- `x-methods`: the key matters only for these methods.
- `x-answered-by`: other keys that answer the same question, as `sample.start + sample.end` do for
  `sample.length`.
- `x-only-if`: the key matters only where this other key is yes.
- `x-optional`: a claim can lead without the key, even if a rival gives it.
- `x-safe-bound`: a leader may give this bound, as it can only understate the product.
- `x-understated-by`: a rival that gives this bound may be better than it looks, so none leads it.

`x-term` marks the keys by which a product's nearest figure is picked. `x-observed` gives a
finding's level where one observer's claims all leave the key out, and `x-observed-with` names any
key that they must give for that. A new kind of value needs an entry under `$defs`, and a grammar
in values/kinds.py.
"""

import json
import math
import re
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from typing import Any

from mtbflint.model import resources
from mtbflint.model.messages import Key, say

FORMAT_VERSION = 1

_INHERITED = ("x-methods", "x-job", "x-understated-by", "x-only-if", "x-safe-bound", "x-observed")
_SEPARATORS = re.compile(r"[\s_\-‐‑–]+")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A key or choice without its letter case and separators."""
    return _SEPARATORS.sub("", name).lower()


def is_users_own(key: str) -> bool:
    """Whether a key, dotted or not, is an x- key or lies under one."""
    return ".x-" in f".{key.lower()}"


def is_note(key: str) -> bool:
    return key.rpartition(".")[2].lower() == "notes"


def is_remark(key: str) -> bool:
    """Whether a key holds the user's own words, which answer no question of ours."""
    return is_note(key) or is_users_own(key)


class Field:
    """One key. A section has `children`; a list of entries has the children of one entry."""

    def __init__(self, name: str, key: str, schema: dict[str, Any]) -> None:
        self.name = name
        self.key = key
        self.kind: str = schema.get("x-kind", "section")
        self.examples: list[Any] = schema.get("examples", [])
        self.methods: list[str] = schema.get("x-methods", [])
        self.buyers_own: bool = schema.get("x-buyer", False)
        self.best_practice: bool = schema.get("x-best-practice", False)
        self.aliases: list[str] = schema.get("x-aliases", [])
        self.most_entries: int | None = schema.get("maxItems")
        self.job: str | None = schema.get("x-job")  # judged or shown; a section has none
        self.is_term: bool = schema.get("x-term", False)
        # Only the data behind a figure have this: the bound that makes the product look worse.
        self.understated_by: str | None = schema.get("x-understated-by")
        self.words: list[str] = schema.get("x-words", [])  # answers that are no value
        # These four say what a leader must disclose; the module's docstring explains them.
        self.optional: bool = schema.get("x-optional", False)
        self.only_if: str | None = schema.get("x-only-if")
        self.safe_bound: str | None = schema.get("x-safe-bound")
        self.answered_by = [keys.split(" + ") for keys in schema.get("x-answered-by", ())]
        # The level of a silence that one observer's claims share, and any key that this needs.
        self.observed: str | None = schema.get("x-observed")
        self.observed_with: str | None = schema.get("x-observed-with")
        self.maximum: float = schema.get("maximum", math.inf)
        self.choices: list[Any] = [c for c in schema.get("enum", ()) if c not in (None, "unknown")]
        self.spellings: dict[str, Any] = {
            fold(str(spelling)): choice
            for spelling, choice in (
                *((choice, choice) for choice in self.choices),
                *schema.get("x-spellings", {}).items(),
            )
        }
        self._schema = schema
        self._properties: dict[str, Any] = schema.get("items", schema).get("properties", {})

    @property
    def title(self) -> str:
        """What a sentence calls the key, such as "the number of units"."""
        return say(self._schema.get("title", self.name))

    @property
    def label(self) -> str:
        """What a heading calls the key, such as "number of units"."""
        return say(self._schema.get("x-label") or self.title)

    @property
    def description(self) -> str:
        """What the key means, or the empty text."""
        return say(self._schema.get("description", ""))

    @property
    def hint(self) -> str:
        """What kind of answer it takes."""
        hint = self._schema.get("x-hint")
        return say(hint) if hint else ", ".join(map(str, self.choices))

    @property
    def question(self) -> str:
        """What to ask a vendor for it, or the empty text."""
        return say(self._schema.get("x-question", ""))

    @cached_property
    def children(self) -> "dict[str, Field]":
        """Built on first use, as most runs never look under `alternatives`."""
        schema = self._schema
        # An entry is read as a document of its own, so its keys start again.
        prefix = f"{self.key}." if self.key and "items" not in schema else ""
        inherited = {name: schema[name] for name in _INHERITED if name in schema}
        return {
            child: Field(child, prefix + child, inherited | part)
            for child, part in self._properties.items()
            if "x-same-as" not in part
        }

    @cached_property
    def _by_spelling(self) -> "dict[str, Field]":
        found = {
            fold(spelling): child
            for child in self.children.values()
            for spelling in (child.name, *child.aliases)
        }
        for alias, part in self._properties.items():
            if "x-same-as" in part:
                found[alias] = self.children[part["x-same-as"]]
        return found

    @property
    def parts(self) -> "dict[str, Field]":
        """The children, without the notes."""
        return {name: child for name, child in self.children.items() if not is_note(name)}

    @property
    def takes_any_words(self) -> bool:
        """No verdict turns on a key that is only shown, so there any words will do."""
        return self.job == "shown" and not self.buyers_own

    def child(self, typed: str) -> "Field | None":
        return self.children.get(typed) or self._by_spelling.get(fold(typed))

    def find(self, dotted: str) -> "Field | None":
        field: Field | None = self
        for part in dotted.split("."):
            field = field and field.child(part)
        return field

    def descendants(self) -> Iterator["Field"]:
        for child in self.children.values():
            yield child
            if child.kind == "section":
                yield from child.descendants()


def schema_text(name: str) -> str:
    return (resources.folder("schemas") / f"{name}.schema.json").read_text(encoding="utf-8")


@cache
def expanded_schema(name: str) -> dict[str, Any]:
    """The schema with every $ref written out, which also halves the time to validate."""
    root = json.loads(schema_text(name))

    def expand(schema: dict[str, Any]) -> dict[str, Any]:
        result = {key: value for key, value in schema.items() if key not in ("$ref", "$defs")}
        if "properties" in result:
            result["properties"] = {k: expand(v) for k, v in result["properties"].items()}
        if "items" in result:
            result["items"] = expand(result["items"])
        if "$ref" in schema:
            return {**referred(schema["$ref"]), **result}
        return result

    @cache
    def referred(reference: str) -> dict[str, Any]:
        _, group, target = reference.split("/")
        return expand(root[group][target])

    return expand(root)


@cache
def _root(name: str) -> Field:
    return Field("", "", expanded_schema(name))


def fields(name: str = "claim") -> Field:
    return _root(name)


@cache
def claim_field(key: str) -> Field | None:
    return fields().find(key)


def title(key: str) -> str:
    """What a sentence calls a key of a claim. A team's own key is its own name."""
    field = claim_field(key)
    return field.title if field else Key(key)


def label(key: str) -> str:
    """What a heading calls a key of a claim.

    >>> label("sample.lag"), label("x-price")
    ('wait before counting', 'x-price')
    """
    field = claim_field(key)
    return field.label if field else Key(key)


def question(key: str) -> str:
    """What to ask a vendor for a key, or the empty text."""
    field = claim_field(key)
    return field.question if field else ""


@cache
def judged_fields() -> tuple[Field, ...]:
    """The keys that bear on a figure."""
    return tuple(f for f in fields().descendants() if f.job == "judged" and f.kind != "section")
