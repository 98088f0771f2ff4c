"""Temperatures on any scale, read as degrees Celsius."""

import re

from mtbflint.model.errors import SelfContradiction, Unreadable
from mtbflint.values.grammar import Reading, Term, split_bound, tidy
from mtbflint.values.numbers import DIGITS, to_number

_PLACES = {
    **dict.fromkeys(("ta", "tamb", "tu", "amb", "ambient", "ambiant", "ambiante"), "ambient"),
    **dict.fromkeys(("umgebung", "umgebungstemperatur"), "ambient"),
    **dict.fromkeys(("tc", "tcase", "case"), "case"),
    **dict.fromkeys(("tj", "junction", "device"), "device"),
    "inlet": "inlet",
}
PLACE_WORDS = "|".join(sorted(_PLACES, key=len, reverse=True))
_PLACE = rf"\(?({PLACE_WORDS})\.?(?: temp(?:erature|\.)?)?\)?"
_PLACE_BEFORE = re.compile(rf"{_PLACE} ?[=:]? ?(?=[^a-z])", re.IGNORECASE)
_PLACE_AFTER = re.compile(rf",? {_PLACE}$", re.IGNORECASE)
_TERM = re.compile(
    rf"{DIGITS} ?(?P<degree>°|o(?= ?[cf])|deg(?:rees?|rés?|\.)?|grad)? ?"
    r"(?P<scale>celsius|centigrade|fahrenheit|kelvin|[cfk])?",
    re.IGNORECASE,
)
_SAID_TWICE = re.compile(r"(.+?) ?(?:/ ?(.+)|\((.+)\))")
_RANGE = re.compile(r"[0-9].*?(?:-|~|\.\.| to | bis | à ) ?[-+]?[0-9]", re.IGNORECASE)


def _celsius(match: re.Match[str]) -> float:
    value = to_number(match, "decimal").value
    scale = (match["scale"] or "c")[0].lower()
    return round({"c": value, "f": (value - 32) / 1.8, "k": value - 273.15}[scale], 6)


def read_temperature(text: str, *, needs_scale: bool = False) -> Reading:
    text = re.sub(r"^(?:@|at (?!least|most)|bei |à ) ?", "", tidy(text), flags=re.IGNORECASE)
    implies: tuple[Term, ...] = ()
    if place := _PLACE_BEFORE.match(text) or _PLACE_AFTER.search(text):
        name = _PLACES[place[1].lower()]
        implies = (Term("conditions.measured_at", name, Reading(name)),)
        text = text[: place.start()] + text[place.end() :]
    text, bound = split_bound(text)

    twice = _SAID_TWICE.fullmatch(text)
    parts = (twice[1], twice[2] or twice[3]) if twice else (text,)
    terms = [term for part in parts if (term := _TERM.fullmatch(part))]
    unscaled = any(not (term["scale"] or term["degree"]) for term in terms)
    if len(terms) < len(parts) or (unscaled and (needs_scale or twice)):
        if _RANGE.search(text):
            raise Unreadable(
                "is a range, not the one temperature at which the figure holds. "
                "Ask the vendor for that, and leave this out until then."
            )
        raise Unreadable("is not a temperature. Write one such as 40 °C or 104 °F.")
    first, last = _celsius(terms[0]), _celsius(terms[-1])
    if abs(first - last) > 1:
        raise SelfContradiction(
            f"contradicts itself: {first:.4g} °C is not {last:.4g} °C. Keep the one that is right."
        )
    if not -273.15 <= first <= 1000:
        raise Unreadable("is out of range. Write a temperature from -273 °C to 1,000 °C.")
    return Reading(first, bound, implies=implies)
