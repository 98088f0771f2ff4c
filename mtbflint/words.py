"""Numbers and lists for people: three significant figures, and never a very long list."""

import math
from collections.abc import Iterable

from mtbflint.units import DAY, MONTH, WEEK, YEAR

__all__ = ["count", "duration", "hours", "level", "listing", "number", "percent", "sentence"]


def exact(value: float) -> str:
    """A figure quoted from a vendor, with all of its digits."""
    if 0 < abs(value) < 1e-4:
        return f"{value:.6g}"
    return f"{value:,.6f}".rstrip("0").rstrip(".")


def number(value: float) -> str:
    if value == 0:
        return "0"
    # A half rounds up, as people expect: 1.625 is 1.63.
    return exact(round(value * (1 + 1e-12), 2 - math.floor(math.log10(abs(value)))))


def hours(value: float) -> str:
    return f"{number(value)} h"


def percent(fraction: float) -> str:
    return f"{number(fraction * 100)} %"


def level(fraction: float) -> str:
    """A confidence level, unrounded: 99.99 % must not print as 100 %."""
    return f"{exact(fraction * 100)} %"


def count(how_many: float, noun: str, plural: str = "") -> str:
    return f"{exact(how_many)} {noun if how_many == 1 else plural or noun + 's'}"


def duration(time: float) -> str:
    """A time in the unit that it is a whole number of, else in one that suits its size."""
    units = ((YEAR, "year", 2), (MONTH, "month", 6), (WEEK, "week", 3), (DAY, "day", 2))
    for size, noun, _ in units:
        amount = round(time / size, 6)
        if amount.is_integer() and 1 <= abs(amount) <= 52:
            return count(amount, noun)
    for size, noun, least in units:
        if abs(time) >= least * size:
            return count(round(time / size, 1), noun)
    return count(round(time, 2), "hour")


def listing(items: Iterable[str], most: int = 6, last: str = "and") -> str:
    """`a, b and c`, or `a, b and 40 more`."""
    names = list(items)
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1:,} more"]
    return f"{', '.join(names[:-1])} {last} {names[-1]}" if len(names) > 1 else "".join(names)


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
