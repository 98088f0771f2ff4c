"""The values in a table's cells. Date order and decimal mark are settled for each column.

Two-digit years need `--date-order`, and run from 1969 to 2068. A date in text counts on the day
that is written, and a Parquet timestamp with a zone on its day in UTC, so the computer's time zone
changes nothing.
"""

import re
from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from mtbflint import checklist, words
from mtbflint.model.errors import BadValue, Unreadable, quote, suggest
from mtbflint.model.messages import say
from mtbflint.model.schema import fold
from mtbflint.values.dates import AmbiguousDate, Order, parse_date
from mtbflint.values.grammar import tidy
from mtbflint.values.numbers import DIGITS, Habit, to_number

BLANK = frozenset({"", "-", "–", "na", "n/a", "null", "none", "nan", "nat"})

# What systems write where they have no date.
PLACEHOLDERS = tuple(
    date(*day).toordinal() for day in ((1900, 1, 1), (1901, 1, 1), (1904, 1, 1), (1970, 1, 1))
)
NO_END = re.compile(r"9999-12-31|31[./]12[./]9999|12/31/9999")

_SLASHED = re.compile(r"(?<![0-9/-])([0-9]{1,2})[-/]([0-9]{1,2})[-/][0-9]{4}")
_NUMBER = re.compile(DIGITS, re.IGNORECASE)
_DAY_NUMBER = re.compile(r"[2-6][0-9]{4}(?:[.,][0-9]+)?")  # a spreadsheet's, from 1954 to 2091
_MOST_SEARCHED = 100  # characters of a cell
_MOST_DIGITS = 12
_MONTHS = 12


def _order_shown(text: str) -> Order | None:
    """The order of day and month that a date shows beyond doubt."""
    if not (parts := _SLASHED.search(text[:_MOST_SEARCHED])):
        return None
    first, second = (int(part) > _MONTHS for part in parts.groups())
    return None if first == second else "day_first" if first else "month_first"


class DateColumn:
    """Reads days as ordinals. One 16/07/2004 settles every 03/04/2004 in its column."""

    def __init__(self, texts: Iterable[str], order: Order | None) -> None:
        self._order = order
        self._told = order is not None
        self._mixed = ""
        self._days: dict[str, int] = {}
        evidence: dict[Order, str] = {}
        if order is None:
            for text in texts:
                if shown := _order_shown(text):
                    evidence.setdefault(shown, text)
        if len(evidence) == 1:
            (self._order,) = evidence
        elif evidence:
            self._mixed = words.listing(map(quote, evidence.values()))

    def read(self, text: str) -> int:
        if text in self._days:
            return self._days[text]
        if self._mixed and _SLASHED.search(text[:_MOST_SEARCHED]):
            mixed = "{value} is ambiguous: its column has both {dates}. Write the dates one way."
            raise BadValue(mixed, dates=self._mixed)
        if _DAY_NUMBER.fullmatch(text):
            raise BadValue(
                "{value} is a spreadsheet's day number. Format the column as dates, and save it "
                "again."
            )
        try:
            day = parse_date(text, self._order, short_years=self._told).toordinal()
        except AmbiguousDate:
            raise BadValue(
                "{value} is ambiguous, and its column does not show the order of day, month and "
                "year. Add --date-order day-first or --date-order month-first."
            ) from None
        if day in PLACEHOLDERS:
            raise BadValue(
                "{value} is what a system writes where it has no date. Give the real one."
            )
        return self._days.setdefault(text, day)


class NumberColumn:
    """Reads ages. One 34,3 shows that the column's 1.250 is over a thousand."""

    def __init__(self, texts: Iterable[str], decimal: str | None, likely: str | None) -> None:
        marks = {decimal} if decimal else {mark for text in texts if (mark := _decimal_mark(text))}
        self._decimal = marks.pop() if len(marks) == 1 else None
        self._likely = None if marks else likely

    def read(self, text: str) -> float:
        if text.isascii() and text.isdigit() and len(text) <= _MOST_DIGITS:
            return float(text)
        match = _NUMBER.fullmatch(tidy(text))
        if not match:
            raise BadValue(
                "{value} is not a number. Write the age alone; its unit goes in --age-unit."
            )
        habit: Habit = "decimal"
        if len(re.findall("[.,]", text)) == 1 and _decimal_mark(text) is None:
            mark = "." if "." in text else ","
            if self._decimal is None and mark != self._likely:
                raise BadValue(
                    "{value} is ambiguous: its mark could be for thousands or for decimals. "
                    "Add --decimal point or --decimal comma."
                )
            habit = "decimal" if mark == (self._decimal or self._likely) else "whole"
        value = to_number(match, habit).value
        if value < 0:
            raise BadValue("{value} is negative, which no age can be. Check it.")
        return value


def _decimal_mark(text: str) -> str | None:
    """The decimal mark that a number shows beyond doubt."""
    marks = re.findall("[.,]", text[:_MOST_SEARCHED])
    if not marks or re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", text):
        return None
    return {".": ",", ",": "."}[marks[0]] if marks.count(marks[-1]) > 1 else marks[-1]


_TYPES = {
    fold(spelling).removeprefix("type"): name
    for name, field in checklist.TYPES.items()
    for spelling in (name, *field.aliases)
}
_CAUSES = {
    fold(spelling): field.name
    for field in checklist.CAUSES.values()
    for spelling in (field.name, field.title)
}
_NO_TYPE = (
    "The type {text} is not 0, 1 or 2. If the column holds something else, such as the model, "
    "give it that role or leave it out with --column type="
)
_NO_CAUSE = (
    "The cause {text} is not in the checklist. {mend} To leave the column out, add --column cause="
)
_NOT_OF_TYPE = "The cause {text} does not go with that type. Check both."


@lru_cache(maxsize=1024)
def possible_cells(type_text: str, cause_text: str) -> frozenset[str]:
    """The checklist's cells that a failure could be in: one, where both are known."""
    cells = set(checklist.CELLS)
    if type_text.lower() not in (*BLANK, "unknown"):
        name = _TYPES.get(re.sub(r"^type|[.,]0$", "", fold(type_text)))
        if name is None:
            raise Unreadable(say(_NO_TYPE, text=quote(type_text)))
        cells &= set(checklist.of_type(name))
    if cause_text.lower() not in (*BLANK, "unknown"):
        cause = _CAUSES.get(fold(cause_text))
        if cause is None:
            mend = suggest(cause_text, dict.fromkeys(_CAUSES.values()))
            raise Unreadable(say(_NO_CAUSE, text=quote(cause_text), mend=mend))
        cells = {cell for cell in cells if cell.endswith(f".{cause}")}
    if not cells:
        raise Unreadable(say(_NOT_OF_TYPE, text=quote(cause_text)))
    return frozenset(cells)
