"""Temperatures on any scale, read as degrees Celsius."""

import re

from mtbflint.model.errors import BadValue, SelfContradiction
from mtbflint.values.grammar import Reading, Term, split_bound, tidy
from mtbflint.values.lexicon import AT, DEGREES, IS, PLACES, PLUS_OR_MINUS, SCALES, TO
from mtbflint.values.numbers import DIGITS, to_number

PLACE = rf"{PLACES.pattern()}(?: temp(?:erature|\.)?)?"
_PLACE = rf"\(?({PLACES.pattern()})\.?(?: temp(?:erature|\.)?)?\)?"
_TERM = re.compile(
    rf"{DIGITS} ?(?P<degree>{DEGREES.pattern()}|o(?= ?[cf]))? ?(?P<scale>{SCALES.pattern()})?",
    re.IGNORECASE,
)
_SAID_TWICE = re.compile(r"(.+?) ?(?:/ ?(.+)|\((.+)\))")
_RANGE = rf"(?i)[0-9].*?(?:-|~|±|\.\.| {TO} ) ?[-+]?[0-9]"
TOLERANCE = rf" ?\(?{PLUS_OR_MINUS} ?(?P<tolerance>[0-9]+(?:[.,][0-9])?)"
_WITH_TOLERANCE = (
    rf"(?i)\(?(?P<number>{DIGITS})(?P<own> ?°? ?[cfk]?)?{TOLERANCE}\)?(?P<unit> ?°? ?[cfk]?)\)?"
)
_MOST_TOLERANCE = 5  # degrees; a wider one is a range
_COLDEST, _HOTTEST = -273.15, 1000


def _celsius(match: re.Match[str]) -> float:
    value = to_number(match, "decimal").value
    scale = SCALES[match["scale"] or "c"].meaning
    return round({"C": value, "F": (value - 32) / 1.8, "K": value + _COLDEST}[scale], 6)


def _without_tolerance(text: str) -> str:
    """25 °C ± 2 °C is 25 °C."""
    found = re.fullmatch(_WITH_TOLERANCE, text)
    if not found or float(found["tolerance"].replace(",", ".")) > _MOST_TOLERANCE:
        return text
    return found["number"] + (found["own"] if found["own"].strip() else found["unit"]).rstrip()


def read_temperature(text: str, *, needs_scale: bool = False) -> Reading:
    """One temperature, with the place at which it is measured if the text gives that."""
    text = re.sub(rf"(?i)^(?:@|{AT} (?!least|most)) ?", "", tidy(text))
    implies: tuple[Term, ...] = ()
    place = re.match(rf"(?i){_PLACE} ?{IS}? ?(?=[^a-z])", text)
    if place := place or re.search(rf"(?i),? {_PLACE}$", text):
        name = PLACES[place[1]].meaning
        implies = (Term("conditions.measured_at", name, Reading(name)),)
        text = text[: place.start()] + text[place.end() :]
        text = re.sub(r"^\(([^()]*)\)$", r"\1", text)
    text, bound = split_bound(text)
    text = _without_tolerance(text)

    twice = _SAID_TWICE.fullmatch(text)
    parts = (twice[1], twice[2] or twice[3]) if twice else (text,)
    terms = [term for part in parts if (term := _TERM.fullmatch(part))]
    unscaled = any(not (term["scale"] or term["degree"]) for term in terms)
    if len(terms) < len(parts) or (unscaled and (needs_scale or twice)):
        if re.search(_RANGE, text):
            raise BadValue(
                "{value} is a range, not the one temperature at which the figure holds. "
                "Ask the vendor for that, and leave this out until then."
            )
        raise BadValue("{value} is not a temperature. Write one such as 40 °C or 104 °F.")
    first, last = _celsius(terms[0]), _celsius(terms[-1])
    if abs(first - last) > 1:
        raise SelfContradiction(
            "{value} contradicts itself: {one} is not {other}. Keep the one that is right.",
            one=f"{first:.4g} °C",
            other=f"{last:.4g} °C",
        )
    if not _COLDEST <= first <= _HOTTEST:
        raise BadValue("{value} is out of range. Write a temperature from -273 °C to 1,000 °C.")
    return Reading(first, bound, implies=implies)
