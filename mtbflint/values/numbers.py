"""Numbers in any country's notation, and the kinds of value that are a plain number.

One comma or dot before three digits is read by the first of these that fits. Anything else, such
as `288.520 h`, is refused as ambiguous.

- In a count, or in hours a year, it separates thousands: `2.000`.
- In a percentage or a Weibull shape, or after 0, it starts decimals: `0,975 %`.
- A comma before `K` or `thousand` separates thousands: `1,200K h`.
- Before any other multiplier, or as a dot before those two, it starts decimals: `1.250M h`.
- A comma separates thousands, unless the unit is a German or French word: `898,462 h`.
- A dot before a German word separates thousands: `288.520 Stunden`.
"""

import re
from decimal import Decimal
from typing import Literal, NamedTuple

from mtbflint.model.errors import BadValue
from mtbflint.model.readings import Bound
from mtbflint.values import lexicon
from mtbflint.values.grammar import LONGEST_VALUE, Reading, split_bound, tidy
from mtbflint.values.lexicon import MULTIPLIERS, PERCENT

# What one mark before exactly three digits is taken for: the kind of value or the language of
# its unit may settle it.
Habit = Literal["whole", "decimal", "english", "german", "french"]

LARGEST = 1e15
SMALLEST = 1e-12

DIGITS = (
    r"(?P<sign>[-+] ?)?(?P<digits>[0-9]+(?:[ ,.'_][0-9]+)*|[.,][0-9]+)"
    r"(?:(?:e| ?[x*] ?10 ?(?:\^|\*\*) ?|(?<=^10)\^)(?P<power>[-+]?[0-9]{1,3}))?"
)
NUMBER = rf"{DIGITS}(?: ?(?P<times>{MULTIPLIERS.pattern()})\.?)??"


class Number(NamedTuple):
    value: float
    step: float  # the worth of the last printed digit


def to_number(match: re.Match[str], habit: Habit, times: str | None = None) -> Number:
    """The value of a match of NUMBER or DIGITS."""
    digits, power = match["digits"], match["power"]
    times = (times or match.groupdict().get("times") or "").lower()
    if times.startswith("billion") and habit in ("german", "french"):
        raise BadValue("{value} is ambiguous: a billion differs by language. Write out the digits.")
    if times in ("k", "thousand", "thousands") and digits[-4:-3] == "," and not power:
        habit = "english" if habit in ("whole", "decimal") else habit
    elif times or power:
        habit = "decimal"
    if power and match[0].startswith("10^"):
        digits = "1"
    zeros = MULTIPLIERS[times].meaning if times else 0
    exact = Decimal(_plain(digits, habit)).scaleb(int(power or 0) + zeros)
    value = float(exact)
    if value > LARGEST:
        raise BadValue("{value} is out of range: far too large to be right. Check its digits.")
    if exact and value < SMALLEST:
        raise BadValue("{value} is out of range: far too small to be right. Check its digits.")
    step = 10.0 ** max(-300, min(300, int(exact.as_tuple().exponent)))
    return Number(-value if value and (match["sign"] or "").startswith("-") else value, step)


def _plain(digits: str, habit: Habit) -> str:
    """The digits with no grouping and with a decimal point."""
    if digits.isdecimal():
        return digits
    pieces = re.split(r"([^0-9])", digits)
    groups, marks = pieces[::2], pieces[1::2]
    if len(marks) == 1 and marks[0] in ",.":
        head, tail = groups
        return head + tail if _groups(head, marks[0], tail, habit) else f"{head or 0}.{tail}"
    fraction = ""
    if marks[-1] in ",." and marks[-1] not in marks[:-1]:
        marks.pop()
        fraction = "." + groups.pop()
    sizes = "".join(str(min(len(group), 9)) for group in groups)
    indian = marks[0] == "," and re.fullmatch("[12]2+3", sizes)
    if len(set(marks)) > 1 or digits[0] == "0" or not (re.fullmatch("[123]3+", sizes) or indian):
        raise BadValue(
            "{value} has digits in uneven groups. Check them, and write the number without "
            "separators."
        )
    return "".join(groups) + fraction


def _groups(head: str, mark: str, tail: str, habit: Habit) -> bool:
    """Whether a lone comma or dot groups thousands, rather than starting the decimals."""
    if habit == "decimal" or not head.strip("0"):
        return False
    could_group = len(head) <= 3 and head[0] != "0"
    if len(tail) != 3:
        slipped = mark == "," and could_group and (tail == "00" or len(tail) > 3)
        if slipped and habit in ("whole", "english"):
            raise BadValue(
                "{value} is ambiguous: the comma may be a decimal mark, or a digit may have "
                "slipped. Write the number without a comma."
            )
        return False
    grouping_mark = {"whole": mark, "english": ",", "german": "."}.get(habit)
    if could_group and mark == grouping_mark:
        return True
    if not could_group and mark != grouping_mark:
        return False
    raise ambiguous_mark(head, mark, tail)


def ambiguous_mark(head: str, mark: str, tail: str) -> BadValue:
    """The error for a comma or dot before three digits, with the two ways to mend it."""
    small = f"{head}.{tail}0" if tail[-1] != "0" else f"{head}.{tail}".rstrip("0").rstrip(".")
    return BadValue(
        "{value} is ambiguous: its comma could mark thousands or decimals. "
        "Write {large} for the large number, or {small} for the small one."
        if mark == ","
        else "{value} is ambiguous: its dot could mark thousands or decimals. "
        "Write {large} for the large number, or {small} for the small one.",
        large=head + tail,
        small=small,
    )


def _read(text: str, pattern: str, habit: Habit, mend: str, better: Bound | None = None) -> Reading:
    """A number with its bound. `mend` is the error's template if the pattern does not match."""
    bare, bound = split_bound(tidy(text), better)
    match = re.fullmatch(pattern, bare, re.IGNORECASE)
    if not match:
        raise BadValue(mend)
    number = to_number(match, habit)
    return Reading(number.value, bound, number.step)


_COUNT = NUMBER + (
    r"(?: (?:units?|systems?|drives?|devices?|pieces|pcs\.?|samples|failures?|stück|geräte"
    r"|einheiten|ausfälle|ausfall|unités?|pièces|pannes?|défaillances?))?"
)


def read_count(text: str) -> Reading:
    if text.isascii() and text.isdigit() and len(text) < 10:
        return Reading(int(text), step=1.0)
    if text.lower() == "none":
        raise BadValue(
            "{value} is ambiguous. Write 0 if there were none, or unknown if nobody has said."
        )
    mend = "{value} is not a whole number. Write digits, such as 2000, and put any remark in notes."
    reading = _read(text, _COUNT, "whole", mend)
    if not reading.value.is_integer():
        raise BadValue(mend)
    return reading._replace(value=int(reading.value))


def read_factor(text: str) -> Reading:
    return _read(
        text, f"{NUMBER} ?x?", "english", "{value} is not a number. Write one such as 2.5."
    )


def read_shape(text: str) -> Reading:
    return _read(text, DIGITS, "decimal", "{value} is not a number. Write one such as 1.05.")


def read_fit(text: str) -> Reading:
    mend = "{value} is not a FIT rate. Write the failures per billion hours, such as 127.4."
    return _read(
        text, f"{NUMBER}(?: ?(?:fits?|{lexicon.PER_BILLION_HOURS}))?", "english", mend, "max"
    )


_PERCENTAGE = (
    rf"{DIGITS}(?: ?{PERCENT}(?: ?(?:{lexicon.A_YEAR}|annually|afr"
    rf"|{lexicon.CONFIDENCE.pattern()}))?)?"
)


def _percentage(text: str, better: Bound | None = None) -> tuple[Reading, bool]:
    """The number as a fraction, and whether it had its percent sign."""
    mend = "{value} is not a percentage. Write one such as 0.975%, and put any remark in notes."
    reading = _read(text, _PERCENTAGE, "decimal", mend, better)
    signed = re.search(PERCENT, tidy(text), re.IGNORECASE) is not None
    fraction = float(Decimal(repr(reading.value)) / 100)
    return Reading(fraction, reading.bound, reading.step / 100), signed


def read_percent(text: str, better: Bound | None = None) -> Reading:
    reading, signed = _percentage(text, better)
    if not signed and reading.value > 0:
        typed = reading.value * 100
        raise BadValue(
            "{value} is ambiguous without a % sign. Write {percentage}% if it is a percentage, "
            "or {fraction}% if it is a fraction.",
            percentage=f"{typed:g}",
            fraction=f"{typed * 100:g}",
        )
    return reading


def read_share(text: str) -> Reading:
    """Part of a whole, so 90 and 0.9 can only mean 90 %."""
    reading, signed = _percentage(text)
    if not signed and reading.value == 0.01:
        raise BadValue("{value} is ambiguous without a % sign. Write 100% or 1%.")
    if not signed and reading.value < 0.01:
        reading = reading._replace(value=round(reading.value * 100, 12), step=reading.step * 100)
    if not 0 <= reading.value <= 1:
        raise BadValue("{value} is out of range. Write a share from 0% to 100%.")
    return reading


def read_level(text: str) -> Reading:
    """A confidence level, with or without the words that say what it is."""
    named = lexicon.CONFIDENCE.whole()
    said = rf"(?i)\b(?:an? )?(?:{named}|(?:one[- ]sided|lower|bound|level|at)\b),?"
    reading = read_share(re.sub(said, "", text[: 2 * LONGEST_VALUE]).strip(" ,()") or text)
    if not 0.5 <= reading.value <= 0.999999:
        raise BadValue("{value} is out of range. Write a level from 50% to 99.9999%, such as 95%.")
    return reading
