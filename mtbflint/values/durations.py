"""Lengths of time in English, German and French, read as hours."""

import re
from typing import NamedTuple

from mtbflint.model.errors import SelfContradiction, Unreadable
from mtbflint.units import DAY, MONTH, WEEK, YEAR
from mtbflint.values.grammar import Reading, split_bound, tidy
from mtbflint.values.numbers import NUMBER, Habit, to_number

MINUTE = 1 / 60

_WORDS: tuple[tuple[float, str, str, str], ...] = (
    (MINUTE, "min mins minute minutes", "minuten", "mn"),
    (1.0, "h hr hrs hour hours poh", "std stdn stunde stunden betriebsstunden", "heure heures"),
    (DAY, "d day days", "tag tage tagen", "jour jours"),
    (WEEK, "w wk wks week weeks", "wo woche wochen", "sem semaine semaines"),
    (MONTH, "mo mos mon mth mths month months", "monat monate monaten", "mois"),
    (YEAR, "y yr yrs year years a", "jahr jahre jahren", "an ans année années annee annees"),
)
_LANGUAGES: tuple[Habit, ...] = ("english", "german", "french")
_UNITS = {
    word: (size, language)
    for size, *spellings in _WORDS
    for language, words in zip(_LANGUAGES, spellings, strict=True)
    for word in words.split()
}
_TERM = re.compile(
    rf"{NUMBER}(?:[ -]?(?:d' ?|de |(?:drive|unit|device|operating|running|power[ -]on)[ -])?"
    rf"(?P<unit>{'|'.join(sorted(_UNITS, key=len, reverse=True))})(?:\.|\(s\))?)?",
    re.IGNORECASE,
)
_CLOCK = re.compile(r"([0-9]{1,12}):([0-5][0-9])(?::([0-5][0-9]))?(?: ?h)?")
_SAID_TWICE = re.compile(r"(.+?) ?(?:(?:/|=| or ) ?(.+)|\((.+)\))", re.IGNORECASE)
_RANGE = re.compile(
    r"(?:between |from |von |de )?(.+?) ?(?:(?<!e)-|~|\.\.\.?| to | and | bis | à ) ?([0-9].*)",
    re.IGNORECASE,
)
_A_YEAR = re.compile(r" ?(?:(?:/|per |a |pro |par ) ?(?:year|yr|jahr|an|a)|p\. ?a\.)$", re.I)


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
    size, language = _UNITS[word.lower()] if word else (None, _LANGUAGES[0])
    number = to_number(match, "whole" if whole else language, times)
    return Time(number.value * (size or 1), number.step * (size or 1), size)


def _said_twice(text: str) -> Time | None:
    """`513550 h/58 years`: the first counts, and the second must agree."""
    both = _SAID_TWICE.fullmatch(text)
    first = both and _TERM.fullmatch(both[1])
    second = both and _TERM.fullmatch(split_bound(both[2] or both[3])[0])
    if not (first and second and first["unit"] and second["unit"]):
        return None
    one, other = _time(first), _time(second)
    finer_step = max(min(time.step, time.unit or 1) for time in (one, other))
    if abs(one.hours - other.hours) > max(0.02 * abs(one.hours), finer_step):
        raise SelfContradiction(
            f"contradicts itself: {one.hours:,.0f} h is not {other.hours:,.0f} h. "
            "Keep the one that is right."
        )
    return one


def _low_end(text: str) -> Time | None:
    ends = _RANGE.fullmatch(text)
    first = ends and _TERM.fullmatch(ends[1])
    second = ends and _TERM.fullmatch(ends[2])
    if not (first and second):
        return None
    low, high = _time(first, like=second), _time(second)
    if low.hours > high.hours:
        raise Unreadable("is a range that ends below its start. Write the low end first.")
    if low.hours * 100 < high.hours:
        raise Unreadable("is ambiguous: its two ends are far apart. Write the low end in full.")
    return low


def read_time(
    text: str, *, whole: bool = False, ranges: bool = False, minutes: bool = False
) -> tuple[Reading, bool]:
    """The hours, and whether a unit was written."""
    text = tidy(text)
    # `30 min.` is minutes where minutes are allowed; `4 h min.` is always a minimum.
    in_minutes = minutes and re.search(r"[0-9] ?min\.$", text, re.IGNORECASE)
    bare, bound = split_bound(text[:-1] if in_minutes else text)
    time: Time | None
    if clock := _CLOCK.fullmatch(bare):
        time = Time(int(clock[1]) + int(clock[2]) / 60 + int(clock[3] or 0) / 3600, MINUTE, 1.0)
    elif term := _TERM.fullmatch(bare):
        time = _time(term, whole)
    elif time := _low_end(bare):
        if not ranges:
            raise Unreadable("is a range. Write one value, and put the range in notes.")
        bound = bound or "min"
    else:
        time = _said_twice(bare)
    if time is None:
        raise Unreadable(
            "is not a length of time. Write one number and its unit, such as 250,000 hours or "
            "24 weeks, and put any remark in notes."
        )
    if time.unit == MINUTE and not minutes:
        raise Unreadable("is ambiguous: minutes, or a minimum? Write it in hours, as 500 h min.")
    return Reading(time.hours, bound, time.step), time.unit is not None


def read_hours(text: str) -> Reading:
    return read_time(text)[0]


def read_yearly_hours(text: str) -> Reading:
    return read_time(_A_YEAR.sub("", tidy(text)), whole=True)[0]


def read_duration(text: str, *, ranges: bool = False, minutes: bool = False) -> Reading:
    reading, has_unit = read_time(text, ranges=ranges, minutes=minutes)
    if not has_unit:
        units = "minutes, hours or days" if minutes else "hours, days, weeks, months or years"
        raise Unreadable(f"has no unit. Add {units}.")
    return reading
