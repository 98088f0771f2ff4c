"""Lengths of time in English, German and French, read as hours."""

import re
from typing import NamedTuple

from mtbflint.model.errors import BadValue, SelfContradiction
from mtbflint.model.readings import Bound
from mtbflint.values.grammar import Reading, split_bound, tidy
from mtbflint.values.lexicon import A_YEAR, MINUTE, OF, RUNNING, TIME_UNITS, TO
from mtbflint.values.numbers import NUMBER, to_number

_TERM = re.compile(
    rf"{NUMBER}(?:[ -]?{OF}?(?:{RUNNING})?"
    rf"(?P<unit>{TIME_UNITS.pattern()})(?:\.|\(s\))?)?",
    re.IGNORECASE,
)
_CLOCK = re.compile(r"([0-9]{1,12}):([0-5][0-9])(?::([0-5][0-9]))?(?: ?h)?")
_SAID_TWICE = r"(?i)(.+?) ?(?:(?:/|=| or ) ?(.+)|\((.+)\))"
_RANGE = rf"(?i)(?:between |from |von |de )?(.+?) ?(?:(?<!e)-|~|\.\.\.?| and | {TO} ) ?([0-9].*)"
_OF_ANY_WARRANTY = r"""(?ix) [,(]? [ ]? \b
    (?: (?:limited|standard|full|product|factory|manufacturer'?s?) | warranty(?:[ ]of)? | guarantee
      | (?:hersteller|werks|produkt)?(?:garantie|gewährleistung)(?:[ ]de)? | constructeur
      | (?:on[ ])?parts[ ](?:and|&)[ ]labou?r | pièces[ ]et[ ]main[ -]d'(?:œ|oe)uvre
      | on[- ]?site | vor[ ]ort | sur[ ]site
      | (?:from|after)[ ](?:the[ ])?(?:date[ ]of[ ])?
        (?:delivery|purchase|shipment|installation|commissioning|start-?up)
      | ab[ ](?:lieferung|kaufdatum|inbetriebnahme)
      | à[ ](?:compter|partir)[ ]de[ ]la[ ](?:livraison|mise[ ]en[ ]service)
    ) \b \)?
"""
# Two ways of giving one time may differ by this share, as each is rounded.
_AGREEMENT = 0.02
# A range any wider has probably lost a multiplier at its low end.
_WIDEST_RANGE = 100


class Time(NamedTuple):
    hours: float
    step: float
    unit: float | None  # None for a bare number


def _time(match: re.Match[str], whole: bool = False, like: re.Match[str] | None = None) -> Time:
    """One number with its unit. The low end of a range borrows both from the high end, `like`."""
    word, times = match["unit"], None
    if like and not word:
        word = like["unit"]
        plain = not match["times"] and not match["power"]
        if plain and like["times"] and len(re.split("[.,]", match["digits"])[0]) <= 3:
            # 2-3 million, but not 500,000-1 million.
            borrowed = to_number(match, "english", like["times"]).value
            grouped = re.fullmatch(r"[0-9]+([ ,.'_][0-9]{3})+", match["digits"])
            if not grouped or borrowed <= to_number(like, "english").value:
                times = like["times"]
    unit = TIME_UNITS[word or "h"]
    number = to_number(match, "whole" if whole else unit.language, times)
    return Time(
        number.value * unit.meaning, number.step * unit.meaning, unit.meaning if word else None
    )


def _said_twice(text: str) -> Time | None:
    """`513550 h/58 years`: the first counts, and the second must agree."""
    both = re.fullmatch(_SAID_TWICE, text)
    first = both and _TERM.fullmatch(both[1])
    second = both and _TERM.fullmatch(split_bound(both[2] or both[3])[0])
    if not (first and second and first["unit"] and second["unit"]):
        return None
    one, other = _time(first), _time(second)
    finer_step = max(min(time.step, time.unit or 1) for time in (one, other))
    if abs(one.hours - other.hours) > max(_AGREEMENT * abs(one.hours), finer_step):
        raise SelfContradiction(
            "{value} contradicts itself: {one} is not {other}. Keep the one that is right.",
            one=f"{one.hours:,.0f} h",
            other=f"{other.hours:,.0f} h",
        )
    return one


def _ends(text: str) -> tuple[Time, Time] | None:
    """The start and the end of a range, or None if the text is no range."""
    ends = re.fullmatch(_RANGE, text)
    first = ends and _TERM.fullmatch(ends[1])
    second = ends and _TERM.fullmatch(ends[2])
    if not (first and second):
        return None
    low, high = _time(first, like=second), _time(second)
    if low.hours > high.hours:
        raise BadValue("{value} is a range that ends below its start. Write the low end first.")
    if low.hours * _WIDEST_RANGE < high.hours:
        raise BadValue(
            "{value} is ambiguous: its two ends are far apart. Write the low end in full."
        )
    return low, high


def read_time(
    text: str,
    *,
    whole: bool = False,
    ranges: bool = False,
    minutes: bool = False,
    better: Bound | None = None,
) -> tuple[Reading, bool]:
    """The hours, and whether a unit was written."""
    text = tidy(text)
    # `30 min.` is minutes where minutes are allowed; `4 h min.` is always a minimum.
    in_minutes = minutes and re.search(r"[0-9] ?min\.$", text, re.IGNORECASE)
    bare, bound = split_bound(text[:-1] if in_minutes else text, better)
    time: Time | None
    if clock := _CLOCK.fullmatch(bare):
        time = Time(int(clock[1]) + int(clock[2]) / 60 + int(clock[3] or 0) / 3600, MINUTE, 1.0)
    elif term := _TERM.fullmatch(bare):
        time = _time(term, whole)
    elif ends := _ends(bare):
        if not ranges:
            raise BadValue("{value} is a range. Write one value, and put the range in notes.")
        # The worse end is all that a range promises, and of a repair time that is the longer.
        bound = bound or ("max" if minutes else "min")
        time = ends[1] if minutes and bound != "min" else ends[0]
    else:
        time = _said_twice(bare)
    if time is None:
        raise BadValue(
            "{value} is not a length of time. Write one number and its unit, such as 250,000 "
            "hours or 24 weeks, and put any remark in notes."
        )
    if time.unit == MINUTE and not minutes:
        raise BadValue(
            "{value} is ambiguous: minutes, or a minimum? Write it in hours, as 500 h min."
        )
    return Reading(time.hours, bound, time.step), time.unit is not None


def read_hours(text: str) -> Reading:
    return read_time(text)[0]


def read_yearly_hours(text: str) -> Reading:
    return read_time(re.sub(f"(?i) ?{A_YEAR}$", "", tidy(text)), whole=True)[0]


def length_of_warranty(text: str) -> str:
    """The text without the words that leave a warranty as long as it says."""
    return re.sub(_OF_ANY_WARRANTY, " ", tidy(text)).strip(" ,.:") or text


def read_warranty(text: str) -> Reading:
    length = length_of_warranty(text)
    return read_duration(length, ranges=split_bound(length)[1] != "max")


def read_duration(text: str, *, ranges: bool = False, minutes: bool = False) -> Reading:
    reading, has_unit = read_time(text, ranges=ranges, minutes=minutes)
    if not has_unit and minutes:
        raise BadValue("{value} has no unit. Add minutes, hours or days.")
    if not has_unit:
        raise BadValue("{value} has no unit. Add hours, days, weeks, months or years.")
    return reading
