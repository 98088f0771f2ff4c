"""Words that were not understood: which cell shows them, and how they come and go."""

from collections.abc import Iterator
from typing import Any

from mtbflint.model.errors import BadValue
from mtbflint.model.languages import Language
from mtbflint.model.messages import say, translated
from mtbflint.model.readings import Quantity
from mtbflint.model.schema import Field, claim_field, fields
from mtbflint.values.kinds import read_value
from mtbflint.values.quantities import is_understood
from web.backend import keyed
from web.backend.keyed import Data

_CLAIM = fields()
_SENTENCE = range(4, 41)  # in words; anything shorter that is refused is more likely a slip
_NOT_ONE_VALUE = ("list", "texts", "definition", "shape_range", "name", "rejection")


def _flat(given: Any, path: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    if isinstance(given, dict):
        for name, value in given.items():
            yield from _flat(value, (*path, name))
    elif given:
        key = ".".join(path) or "mtbf"
        field = claim_field(key)
        yield field.key if field else key, keyed.as_text(_CLAIM.children["notes"], given)


def put(figure: Data, key: str, words: str) -> str:
    """Set or, with the empty text, remove the unread words of a key. Gives those that it had."""
    unread = dict(_flat(keyed.get(figure, _CLAIM, "unread"), ()))
    if (before := unread.get(key, "")) != words:
        kept = {name: text for name, text in (unread | {key: words}).items() if text}
        keyed.put(figure, _CLAIM, "unread", kept or None)
    return before


def dismiss(claim: Data, figure: Data, key: str, language: Language) -> None:
    """The words move to the notes, so that the report still shows them."""
    if words := put(figure, key, ""):
        said = say('The buyer says that "{words}" changes nothing.', words=words)
        note = translated(said, language)
        keyed.put(claim, _CLAIM, "notes", f"{keyed.text(claim, _CLAIM, 'notes')} {note}".strip())


def value_and_rest(field: Field, text: str) -> tuple[str, str]:
    """Part a vendor's sentence into the longest stretch that is a value, and the other words.

    The stretch has every digit, so that no range or second figure is cut down to one number.
    A text that can be read whole, or has no such stretch, is left as it is.
    """
    words = text.split()
    digits = [at for at, word in enumerate(words) if any(map(str.isdigit, word))]
    if field.kind in _NOT_ONE_VALUE or len(words) not in _SENTENCE or not digits:
        return text, ""
    if _reads(field, text) is not None:
        return text, ""
    ends = [(a, b) for a in range(digits[0] + 1) for b in range(digits[-1] + 1, len(words) + 1)]
    for start, end in sorted(ends, key=lambda pair: pair[0] - pair[1]):
        value = " ".join(words[start:end]).rstrip(".,;")
        # A bare number would take a unit that the sentence may not mean.
        has_unit = field.kind in ("count", "date") or value.strip("0123456789., ")
        if has_unit and _reads(field, value):
            rest = (" ".join(part).rstrip(".") for part in (words[:start], words[end:]))
            return value, " … ".join(filter(None, rest))
    return text, ""


def _reads(field: Field, text: str) -> bool | None:
    """Whether a text gives a value, or None if it is refused or is an amount in words."""
    try:
        value = read_value(field, text).value
    except BadValue:
        return None
    if isinstance(value, Quantity) and (value.amount is None or not is_understood(value)):
        return None
    return value is not None
