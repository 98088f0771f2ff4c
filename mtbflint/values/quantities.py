"""Capacities and loads: a number and a unit without its SI prefix, or else words."""

import re
from contextlib import suppress

from mtbflint.model.errors import BadValue
from mtbflint.model.readings import Quantity
from mtbflint.model.spelling import fingerprint, words_of
from mtbflint.values.grammar import Reading, split_bound, tidy
from mtbflint.values.lexicon import A_YEAR, LOADS, PERCENT, RATED, RATING
from mtbflint.values.numbers import DIGITS, to_number

_BASE_UNITS = {
    spelling: unit
    for unit, spellings in {
        "VA": "va",
        "W": "w watt watts",
        "A": "a amp amps ampere amperes ampère ampères adc aac",
        "V": "v volt volts vdc vac",
        "Wh": "wh",
        "Ah": "ah",
        "Hz": "hz",
        "B": "b byte bytes o octet octets",
        "bit/s": "bps bit/s",
        "BTU/h": "btu/h btu/hr btu/hour btuh",
    }.items()
    for spelling in spellings.split()
}
_TONS = re.compile(
    r"(?i)tr|rt|usrt|(?:refrigeration |cooling )?tons?(?: (?:of )?(?:cooling|refrigeration))?"
    r"|kältetonnen?|tonnes? de (?:réfrigération|froid)"
)
# In watts: the mechanical horsepower, and the metric one (NIST SP 811).
_HORSEPOWER = dict.fromkeys(("hp", "bhp", "horsepower"), 745.6999)
_HORSEPOWER |= dict.fromkeys(("ps", "cv"), 735.4988)
_PREFIXES = {
    "": 1.0,
    "μ": 1e-6,
    "u": 1e-6,
    "k": 1e3,
    "m": 1e6,
    "g": 1e9,
    "t": 1e12,
    "p": 1e15,
    "milli": 1e-3,
    "kilo": 1e3,
    "mega": 1e6,
    "giga": 1e9,
    "tera": 1e12,
    "ki": 2.0**10,
    "mi": 2.0**20,
    "gi": 2.0**30,
    "ti": 2.0**40,
}
_HAS_MILLI = ("W", "A", "V", "Wh", "Ah")

_TERM = re.compile(
    rf"{DIGITS}[ -]?(?P<unit>[^0-9 .,()/^'_+-][^0-9(),]*(?:\^?[23](?:/\w+)?)?)?", re.I
)
_OF_LOAD = (
    rf"(?:(?:of|der|des|de) )?(?:(?:the|its|la) )?(?:{RATED} ?)*(?:{RATING}(?:e?s)?(?: {RATED})?)?"
)
_PERCENT = re.compile(rf"{PERCENT} ?(?:{_OF_LOAD}|(?P<of>.+))", re.IGNORECASE)
_TWO_RATINGS = re.compile(r"(.+?) ?(?:/ ?([0-9].*)|\(([0-9].*)\))")
_VOLTS = re.compile(
    r"(?:\b[ad]c ?)?(?<![0-9.])(?<![0-9],)(?P<volts>[0-9]+(?:[.,][0-9]+)? ?k?v(?:olts?)?)"
    r"(?: ?[ad]c)?(?![a-wyz])",
    re.IGNORECASE,
)
_SOME_VOLTS = r"[0-9]+ ?v(?: ?[ad]c)?"
_INPUT = re.compile(
    rf"(?i)\(?(?<![0-9.-])(?P<said>{_SOME_VOLTS} (?:input|mains)|(?:input|vin)[ :=]+{_SOME_VOLTS})"
    r"\b\)?"
)
_JOINERS = re.compile(
    r"(?i)[;@&*(]|,(?![0-9])|(?<![0-9]),|/(?= ?[0-9;])|(?<= )/|\b(?:at|and|x)(?![a-z])"
    r"|(?<=[aw]) (?=[0-9])"
)
# Every rating is for a plain load and for some temperature, and may say which output it rates.
_PLAIN_LOAD = re.compile(
    r"(?i),? ?\(?\b(?<!no[nt].)(?<!nicht.)(?:linear(?:er?)?|r[eé]sistive|ohmscher?|linéaire)"
    r"\b(?:\)|(?= |$))"
)
_OF_A_CAPACITY = re.compile(
    rf"""(?ix) (?<=kw) \ ?(?:f|r|th|e|el)\b
    | \ \(? (?:at|@|bei|à) \ ? \+?[0-9]{{2,3}} \ ?°\ ?[cf] (?:\ ambient)? \)?
    | \ \(? (?:{RATED}\ ?)?
        (?:cooling(?:\ capacity)? | (?:kälte|kühl|wirk)leistung | (?:puissance\ )?frigorifiques?
        | froid | {RATING} | {RATED}) \)? (?=$|\ (?:at|@|bei|à))"""
)
_ONE_OUTPUT = (["A", "W"], ["W", "A"], ["VA", "W"], ["W", "VA"])


def _unit(typed: str) -> tuple[float, str]:
    """The size of a unit's prefix, and the unit without it."""
    if percent := _PERCENT.fullmatch(typed):
        return 1.0, f"% {fingerprint(percent['of'])}" if percent["of"] else "%"
    if typed.lower() in _HORSEPOWER:
        return _HORSEPOWER[typed.lower()], "W"
    if _TONS.fullmatch(typed):
        return 1.0, "ton"
    if typed.upper() in ("MBH", "MBTU/H", "MBTU/HR", "MBTUH"):
        # The trade's M is the Roman thousand in MBH, and may be either in the others.
        return (1e3, "BTU/h") if typed.upper() == "MBH" else (1.0, "mbtuh")
    name = re.sub(f"(?i) ?{A_YEAR}$", "", typed)
    per_year = "/year" if name != typed else ""
    for prefix, size in _PREFIXES.items():
        rest = name[len(prefix) :]
        if name.lower().startswith(prefix) and (unit := _BASE_UNITS.get(rest.lower())):
            if prefix == "m" and unit in _HAS_MILLI:
                if name == "mw" or name in ("MA", "MV", "MAH"):
                    raise BadValue(
                        "{value} is ambiguous: milli or mega? Write it in {unit}.", unit=unit
                    )
                size = 1e-3 if name[0] == "m" else size
            return size, unit + per_year
    return 1.0, fingerprint(name) + per_year


def _quantity(text: str) -> Quantity | None:
    term = _TERM.fullmatch(text)
    if not term:
        return None
    if not term["unit"]:
        raise BadValue("{value} has no unit. Add one, as in 15 kVA, 20 A or 50%.")
    size, unit = _unit(term["unit"].strip())
    amount = to_number(term, "decimal" if unit.startswith("%") else "english").value
    if amount < 0:
        raise BadValue("{value} is out of range: it cannot be negative. Check its sign.")
    return Quantity(amount * size, unit)


def _one_of_two(*parts: str) -> Quantity | None:
    """`15 kVA / 12 kW` and `30 tons (105 kW)` are each one power rated two ways."""
    if not all((term := _TERM.fullmatch(part)) and term["unit"] for part in parts):
        return None
    first, second = map(_quantity, parts)
    if not (first and second) or first.unit == second.unit:
        return None
    return first if first.beside(second, in_size=True) else None


def _at_voltage(text: str) -> Quantity | None:
    """In `24 V, 10 A`, however the two are joined, the volts are a condition."""
    volts = list(_VOLTS.finditer(text))
    if len(volts) != 1:
        return None
    around = f"{text[: volts[0].start()]} ; {text[volts[0].end() :]}"
    parts = (part.strip(" -=()") for part in _JOINERS.split(around))
    try:
        voltage = _quantity(volts[0]["volts"])
        ratings = [_quantity(re.sub(r"(?i) [ad]c$", "", part)) for part in parts if part]
    except BadValue:
        return None
    first = ratings[0] if ratings else None
    if not (voltage and first and is_understood(first)):
        return None
    if len(ratings) > 1 and [rating and rating.unit for rating in ratings] not in _ONE_OUTPUT:
        return None
    return Quantity(first.amount, f"{first.unit} at {voltage.amount:g} V")


def is_understood(quantity: Quantity) -> bool:
    """Whether it is an amount of a unit that is known."""
    unit = quantity.unit.partition(" at ")[0].removesuffix("/year")
    return quantity.amount is not None and unit in ("%", "ton", *_BASE_UNITS.values())


def read_rating(text: str) -> Reading:
    bare, bound = split_bound(tidy(text))
    ratings = _TWO_RATINGS.fullmatch(bare)
    try:
        both = ratings and _one_of_two(ratings[1], ratings[2] or ratings[3])
        rating = _at_voltage(bare) or both or _quantity(bare)
    except BadValue:
        # Saved claims hold such texts as "50 or higher", which were kept as words.
        if not re.search(r"[^\W\d]{2}", tidy(text).replace(bare, "")):
            raise
        rating = None
    return Reading(rating, bound) if rating else Reading(Quantity(None, fingerprint(text)))


def _first_understood(*spellings: str) -> Reading | None:
    for spelling in spellings:
        with suppress(BadValue):
            if is_understood((reading := read_rating(spelling)).value):
                return reading
    return None


def read_capacity(text: str) -> Reading:
    reading = _first_understood(text, _OF_A_CAPACITY.sub("", tidy(text))) or read_rating(text)
    rating: Quantity = reading.value
    if rating.watts is not None:
        apparent = rating.unit.startswith("A ") and re.search(r"(?i)V ?AC\b|\bAC [0-9]", text)
        return reading._replace(value=Quantity(rating.watts, "VA" if apparent else "W"))
    if rating.unit.startswith("VA at "):
        return reading._replace(value=Quantity(rating.amount, "VA"))
    return reading


def read_load(text: str) -> Reading:
    """In `24 V, 10 A, 230 Vac input`, the second voltage is no part of the load."""
    supply = _INPUT.search(text)
    if supply and (load := _at_voltage(tidy(_INPUT.sub(" ", text, 1)))):
        return Reading(load, rest=" ".join(words_of(supply["said"])))
    return _read_load(text)


def _read_load(text: str) -> Reading:
    words = _PLAIN_LOAD.sub("", tidy(text)).strip()
    words = re.sub(r"(?i)^at |(?<=^full)$", lambda at: "" if at[0] else " load", words)
    words = re.sub(r"(?i)^(?:[ip] ?(?:out|o)|load|output) ?[=:] ?", "", words)
    as_share = re.sub(
        rf"(?i)\b{LOADS.pattern()}\b", lambda said: f"{LOADS[said[0]].meaning:g}%", words, count=1
    )
    return _first_understood(as_share, words) or read_rating(text)
