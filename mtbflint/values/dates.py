"""Calendar days in English, German and French."""

import re
from datetime import date
from typing import Literal

from mtbflint.model.errors import BadValue
from mtbflint.values.grammar import Reading, tidy

Order = Literal["day_first", "month_first"]

_MONTH_NAMES = (
    "january jan januar jänner janvier janv",
    "february feb februar février fevrier févr fevr fév fev",
    "march mar märz maerz mär mrz mars",
    "april apr avril avr",
    "may mai",
    "june jun juni juin",
    "july jul juli juillet juil",
    "august aug août aout",
    "september sep sept septembre",
    "october oct oktober okt octobre",
    "november nov novembre",
    "december dec dezember dez décembre decembre déc",
)
MONTHS = {name: n for n, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}

_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|[a-z]+tag|mittwoch|[a-z]+di|dimanche)\.?,? "
_TIME = (
    r"(?:t|,? |, at | at )[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?"
    r"(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[-+][0-9]{1,2}(?::?[0-9]{2})?))?"
)
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th|er)?"
_NAME = r"(?P<month>[^\W\d_]+)\.?"
_FORMS = (
    r"(?P<year>[0-9]{4})(?P<mark>[-/.])(?P<month>[0-9]{1,2})(?P=mark)(?P<day>[0-9]{1,2})",
    r"(?P<year>[0-9]{4})(?P<month>[0-9]{2})(?P<day>[0-9]{2})",
    rf"(?P<day>[0-9]{{1,2}})\. ?(?P<month>[0-9]{{1,2}})\. ?{_YEAR}",
    rf"(?P<first>[0-9]{{1,2}})(?P<mark>[-/])(?P<second>[0-9]{{1,2}})(?P=mark){_YEAR}",
    rf"{_DAY}\.?(?:[-/ ]| of )?{_NAME},?[-/ ]?{_YEAR}",
    rf"{_NAME}[- ]{_DAY}(?:, ?|[- ]){_YEAR}",
    rf"(?P<year>[0-9]{{4}})[-/ ]{_NAME}[-/ ]{_DAY}",
)


class AmbiguousDate(BadValue):
    """Day, month and year could stand in another order."""


def parse_date(text: str, order: Order | None = None, *, short_years: bool = False) -> date:
    """`order` settles dates such as 03/04/2004, and is then binding on all of that form."""
    lowered = tidy(text).lower()
    for form in _FORMS:
        if match := re.fullmatch(f"(?:{_WEEKDAY})?{form}(?:{_TIME})?", lowered):
            parts = match.groupdict()
            if short_years and len(parts["year"]) == 2:
                parts["year"] = ("20" if parts["year"] < "69" else "19") + parts["year"]
            return _date(parts, order)
    raise BadValue("{value} is not a full date. Write year, month and day, such as 2004-02-16.")


def _date(parts: dict[str, str], order: Order | None) -> date:
    if len(parts["year"]) == 2:
        raise AmbiguousDate("{value} is ambiguous with a two-digit year. Write it as 2004-02-16.")
    year = int(parts["year"])
    if "first" in parts:
        day, month = int(parts["first"]), int(parts["second"])
        if order is None and day != month and 1 <= day <= 12 and 1 <= month <= 12:
            raise AmbiguousDate(
                "{value} is ambiguous. Write {day_first} if the day comes first, "
                "or {month_first} if the month does.",
                day_first=f"{year}-{month:02}-{day:02}",
                month_first=f"{year}-{day:02}-{month:02}",
            )
        if order == "month_first" or (order is None and month > 12):
            day, month = month, day
    else:
        name = parts["month"]
        day, month = int(parts["day"]), int(name) if name.isdecimal() else MONTHS.get(name, 0)
    if not 1900 <= year <= 2999:
        raise BadValue("{value} is out of range. Check the year, and write it as 2004-02-16.")
    try:
        return date(year, month, day)
    except ValueError:
        raise BadValue(
            "{value} is not a day in the calendar. Check it; write it as 2004-02-16."
        ) from None


def read_date(text: str) -> Reading:
    return Reading(parse_date(text))
