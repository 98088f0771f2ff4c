"""What every grammar returns, and the steps that they share."""

import re
import unicodedata
from typing import Any, NamedTuple

from mtbflint.model.errors import Unreadable
from mtbflint.model.readings import Bound

# Keeps every pattern quick, whatever is pasted.
LONGEST_VALUE = 200


class Reading(NamedTuple):
    value: Any
    bound: Bound | None = None
    step: float = 0.0
    implies: "tuple[Term, ...]" = ()  # other keys that the same text answers
    rest: str = ""  # words that were not understood
    in_words: bool = False  # an answer, though it gives no value


class Term(NamedTuple):
    """A value for one key, found in the text of another."""

    key: str
    text: str
    reading: Reading


SILENCE = Reading(None)

_SUPERSCRIPT = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+")
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("’‘ʼ`´′", "'"),
        **dict.fromkeys("‐‑‒–—−", "-"),
        **dict.fromkeys("º˚⁰ᵒ", "°"),
        **dict.fromkeys("≥≧⩾", ">="),
        **dict.fromkeys("≤≦⩽", "<="),
        **dict.fromkeys("≈∼〜", "~"),
        **dict.fromkeys("×⋅·", "x"),
    }
)


def tidy(text: str) -> str:
    if len(text) > LONGEST_VALUE:
        raise Unreadable(
            f"is longer than the limit of {LONGEST_VALUE} characters. Move the remarks to notes."
        )
    return one_spelling(text)


def one_spelling(text: str) -> str:
    """One spelling for spaces, dashes, apostrophes, degrees and powers."""
    if not text.isascii():
        # Before NFKC, which would turn 10⁶ into 106.
        text = _SUPERSCRIPT.sub(lambda power: "^" + unicodedata.normalize("NFKC", power[0]), text)
        text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).translate(_LOOKALIKES)
    return " ".join(text.split())


_BEFORE = re.compile(
    r"(?:(?P<min>>=?|=>|(?:at least|(?:no|not) less than|more than|greater than|in excess of|over"
    r"|above|exceeds|exceeding|minimum(?: of)?|min|mindestens|mind|über|mehr als|größer als"
    r"|au moins|plus de|supérieure? à)(?![a-z])\.?)"
    r"|(?P<max><=?|=<|(?:at most|(?:no|not) more than|less than|fewer than|up to|under|below"
    r"|maximum(?: of)?|maximal|max|höchstens|bis zu|unter|weniger als|au plus|moins de|jusqu'à"
    r"|inférieure? à)(?![a-z])\.?)"
    r"|(?P<about>~|(?:about|around|approximately|approx|roughly|circa|ca|typically|typical|typ"
    r"|etwa|rund|ungefähr|environ|env)(?![a-z])\.?)) ?",
    re.IGNORECASE,
)
_AFTER = re.compile(
    r"(?<![a-z]{2}(?=[a-z])),? ?\(?(?:(?P<min>min\.|minimum|or more|(?<=[^\d ] )min|(?<=\()min)"
    r"|(?P<max>max\.?|maximum|or less)|(?P<about>typ\.?|typical|approx\.?))\)?$",
    re.IGNORECASE,
)
_PLUS = re.compile(r"(?<=[\dkm])\+(?= |$)", re.IGNORECASE)
_BOUNDS: dict[str | None, Bound] = {"min": "min", "max": "max", "about": "about"}


def split_bound(text: str) -> tuple[str, Bound | None]:
    """Take `>`, `about`, a trailing `min.` and the like off a tidied text."""
    bounds: set[Bound] = set()
    if not text[:1].isdigit() and (before := _BEFORE.match(text)):
        bounds.add(_BOUNDS[before.lastgroup])
        text = text[before.end() :]
    if after := _AFTER.search(text):
        bounds.add(_BOUNDS[after.lastgroup])
        text = text[: after.start()]
    if _PLUS.search(text):
        bounds.add("min")
        text = _PLUS.sub("", text, count=1)
    if {"min", "max"} <= bounds:
        raise Unreadable("is both a minimum and a maximum. Keep the one that the vendor means.")
    return text.strip(), max(bounds, default=None)


def is_bound(text: str) -> bool:
    """Whether a text that no grammar reads starts as a minimum or a maximum does."""
    before = _BEFORE.match(tidy(text[:LONGEST_VALUE]))
    return before is not None and before.lastgroup != "about" and bool(re.search("[0-9]", text))
