"""Numbers and lists for people: three significant figures, and never a very long list."""

import math
from collections.abc import Iterable
from datetime import date

from mtbflint.model.messages import Day, Number, Sum, joined, restyled, say, say_count
from mtbflint.units import DAY, MONTH, WEEK, YEAR

__all__ = [
    "count",
    "day",
    "duration",
    "exact",
    "hours",
    "level",
    "listing",
    "money",
    "number",
    "percent",
    "quoted",
    "sentence",
]

_UNITS = ((YEAR, "year", 2), (MONTH, "month", 6), (WEEK, "week", 3), (DAY, "day", 2))
_CONJUNCTIONS = {"and": say("and"), "or": say("or")}


def exact(value: float) -> str:
    """A figure quoted from a vendor, with all of its digits.

    >>> exact(898_462.0)
    '898,462'
    """
    if 0 < abs(value) < 1e-4:
        return Number(f"{value:.6g}")
    return Number(f"{value:,.6f}".rstrip("0").rstrip("."))


def number(value: float) -> str:
    """A number to three significant figures.

    >>> number(898_462), number(1.625)
    ('898,000', '1.63')
    """
    if value == 0:
        return Number("0")
    # A half rounds up, as people expect: 1.625 is 1.63.
    return exact(round(value * (1 + 1e-12), 2 - math.floor(math.log10(abs(value)))))


def hours(value: float) -> str:
    """A number of hours, to three significant figures.

    >>> hours(898_462)
    '898,000 h'
    """
    return say("{number} h", number=number(value))


def percent(fraction: float) -> str:
    """A fraction as a percentage, to three significant figures.

    >>> percent(0.0073)
    '0.73 %'
    """
    return say("{number} %", number=number(fraction * 100))


def level(fraction: float) -> str:
    """A confidence level as a percentage, unrounded.

    >>> level(0.9999), percent(0.9999)
    ('99.99 %', '100 %')
    """
    return say("{number} %", number=exact(fraction * 100))


def money(amount: float, currency: str | None) -> str:
    """A sum, with its cents if it has any.

    >>> money(48_500, "EUR"), money(21.5, "$"), money(0.125, None)
    ('EUR 48,500', '$21.50', '0.125')
    """
    cents = round(amount * 100.0, 4)
    has_cents = cents.is_integer() and cents % 100
    digits = Number(f"{amount:,.2f}") if has_cents else exact(amount)
    if currency is None:
        return digits
    gap = " " if currency.isalpha() else ""
    return Sum(f"{currency}{gap}{digits}", digits=digits, currency=currency)


def day(when: date) -> str:
    """A day of the calendar.

    >>> import datetime
    >>> day(datetime.date(2027, 1, 15))
    '2027-01-15'
    """
    return Day(when.isoformat(), day=when)


def whole(value: float) -> str:
    """A number to the nearest whole one."""
    return Number(f"{value:,.0f}")


def count(how_many: float, noun: str, plural: str = "") -> str:
    """A number with its noun. Give `plural` if adding an s is wrong.

    >>> count(1, "unit"), count(2000, "battery", "batteries")
    ('1 unit', '2,000 batteries')
    """
    one, many = (_after_count(name) for name in (noun, plural or f"{noun}s"))
    return say_count(how_many, one, many, count=exact(how_many))


def _after_count(noun: str) -> str:
    """The template for a number of things. A brace in their name is no placeholder."""
    return "{count} " + noun.replace("{", "{{").replace("}", "}}")


def duration(time: float) -> str:
    """A time in the unit that it is a whole number of, else in one that suits its size.

    >>> duration(17_520), duration(1000), duration(1.5)
    ('2 years', '5.9 weeks', '1.5 hours')
    """
    for size, noun, _ in _UNITS:
        amount = round(time / size, 6)
        if amount.is_integer() and 1 <= abs(amount) <= 52:
            return count(amount, noun)
    for size, noun, least in _UNITS:
        if abs(time) >= least * size:
            return count(round(time / size, 1), noun)
    return count(round(time, 2), "hour")


def listing(items: Iterable[str], most: int = 6, last: str = "and") -> str:
    """Items as a list in a sentence, cut short if there are more than `most`.

    >>> listing(["a", "b", "c"], last="or"), listing("abcdefg", most=3)
    ('a, b or c', 'a, b and 5 more')
    """
    names = list(items)
    if len(names) > most:
        names = [*names[: most - 1], say("{count:,} more", count=len(names) - most + 1)]
    if len(names) < 2:
        return joined(names)
    word = _CONJUNCTIONS.get(last, last)
    return say("{first} {word} {last}", first=joined(names[:-1]), word=word, last=names[-1])


def quoted(text: str) -> str:
    """Somebody's own words, in quotation marks.

    >>> quoted("whole unit")
    '"whole unit"'
    """
    return say('"{text}"', text=text)


def sentence(text: str) -> str:
    """The text with its first letter in upper case, and the rest unchanged.

    >>> sentence("the MTBF")
    'The MTBF'
    """
    return restyled(text, _capitalised)


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
