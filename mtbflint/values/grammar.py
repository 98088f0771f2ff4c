"""What every grammar returns, and the steps that they share."""

import re
import unicodedata
from typing import Any, NamedTuple

from mtbflint.model.errors import BadValue
from mtbflint.model.readings import Bound
from mtbflint.values.lexicon import BOUNDS_AFTER, BOUNDS_BEFORE, NEGATIONS, RAISED_DIGITS, Side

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
BOTH_BOUNDS = "{value} is both a minimum and a maximum. Keep the one that the vendor means."

_SUPERSCRIPT = re.compile(f"[{RAISED_DIGITS}⁺⁻]+")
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
    """A value in one spelling, ready for a grammar."""
    if len(text) > LONGEST_VALUE:
        raise BadValue(
            "{value} is longer than the limit of {limit} characters. Move the remarks to notes.",
            limit=LONGEST_VALUE,
        )
    return one_spelling(text)


def one_spelling(text: str) -> str:
    """One spelling for spaces, dashes, apostrophes, degrees and powers."""
    if not text.isascii():
        # Before NFKC, which would turn 10⁶ into 106.
        text = _SUPERSCRIPT.sub(lambda power: "^" + unicodedata.normalize("NFKC", power[0]), text)
        text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).translate(_LOOKALIKES)
    return " ".join(text.split())


BOUND_BEFORE = rf"(?:(?P<not>{NEGATIONS.whole()}) )?(?P<before>{BOUNDS_BEFORE.whole()})\.?:? ?"
_OPPOSITES: dict[Bound | None, Bound] = {"min": "max", "max": "min"}
_AFTER = re.compile(
    rf"(?<![a-z]{{2}}(?=[a-z])),? ?\(?({BOUNDS_AFTER.pattern()})\)?$", re.IGNORECASE
)
_PLUS = re.compile(r"(?<=[\dkm])\+(?= |$)|(?<=[a-z.]) plus$", re.IGNORECASE)


def as_bound(side: Side, better: Bound | None) -> Bound | None:
    """The bound that a word gives, where `better` is the one that "better than" would."""
    return better if side == "better" else side


def bound_before(found: re.Match[str], better: Bound | None) -> Bound | None:
    """The bound that a match of BOUND_BEFORE gives."""
    bound = as_bound(BOUNDS_BEFORE[found["before"]].meaning, better)
    return _OPPOSITES.get(bound) if found["not"] else bound


def split_bound(text: str, better: Bound | None = None) -> tuple[str, Bound | None]:
    """Take `>`, `about`, a trailing `min.` and the like off a tidied text.

    `better` is the bound that "better than" gives this kind of value, if it gives one.
    """
    bounds: set[Bound] = set()
    before = None if text[:1].isdigit() else re.match(BOUND_BEFORE, text, re.IGNORECASE)
    if before and (bound := bound_before(before, better)):
        bounds.add(bound)
        text = text[before.end() :]
    in_minutes = text[-3:].lower() == "min" and text[:-3].rstrip()[-1:].isdigit()
    after = None if in_minutes else _AFTER.search(text)
    if after and (bound := as_bound(BOUNDS_AFTER[after[1]].meaning, better)):
        bounds.add(bound)
        text = text[: after.start()]
    if _PLUS.search(text):
        bounds.add("min")
        text = _PLUS.sub("", text, count=1)
    if {"min", "max"} <= bounds:
        raise BadValue(BOTH_BOUNDS)
    return text.strip(), max(bounds, default=None)


def is_bound(text: str) -> bool:
    """Whether a text that no grammar reads starts as a minimum or a maximum does."""
    before = re.match(BOUND_BEFORE, tidy(text[:LONGEST_VALUE]), re.IGNORECASE)
    is_limit = before is not None and bound_before(before, "min") in _OPPOSITES
    return is_limit and bool(re.search("[0-9]", text))
