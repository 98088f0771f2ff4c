"""The unit that a header gives, and a cell's text with that unit put in."""

import re
from typing import NamedTuple

from mtbflint.model.errors import BadValue
from mtbflint.model.messages import say
from mtbflint.units import YEAR
from mtbflint.values import lexicon
from mtbflint.values.grammar import split_bound, tidy
from mtbflint.values.lexicon import AT, BOUNDS_AFTER, HOUR, MULTIPLIERS, TIME_UNITS, TO
from mtbflint.values.money import CURRENCY, read_price
from mtbflint.values.numbers import DIGITS, ambiguous_mark
from mtbflint.values.scanner import masked, scan
from mtbflint.values.word_tables import any_of, matches

_TIMES = "|".join(
    [MULTIPLIERS.pattern(), *(f"(?:{digits})" for digits in lexicon.MULTIPLIERS_IN_DIGITS.values())]
)
# "MTBF a 25 C" is not in years, but "MTBF (a)" is.
_TIME = (
    any_of([*lexicon.SPELT_UNITS, "y"])
    + rf"|(?:(?<=[(\[])|(?<=[0-9] )|(?<=[0-9])){any_of(lexicon.TERSE_UNITS)}(?![ .-]?\w)"
)
_OF_TIME = (
    rf"(?:(?:[x*] ?)?(?P<times>{_TIMES})\.? ?{lexicon.OF}?)?"
    rf"(?:(?:{lexicon.RUNNING})?(?P<word>{_TIME})\.?)?(?<! )(?![\w^])"
)
_IN_HEADER = re.compile(rf"(?<![\w^.,'-])(?=\S){_OF_TIME}", re.IGNORECASE)
_IN_CELL = re.compile(rf" ?{_OF_TIME}", re.IGNORECASE)
_NUMBER = re.compile(rf"{DIGITS}(?: ?(?:-|{TO}) ?[0-9]+(?:[ ,.'][0-9]+)*)?\+?", re.IGNORECASE)
_THREE_DIGITS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,])")


class Unit(NamedTuple):
    times: str = ""  # a multiplier, as a claim takes it
    word: str = ""
    doubt: str = ""  # words that may be a unit, but are not understood

    @property
    def is_hours(self) -> bool:
        return not (self.times or self.doubt) and matches(TIME_UNITS.pattern(HOUR), self.word)


PER_MILLION = Unit(word="per million hours")


def _multiplier(typed: str | None) -> str:
    """One spelling for a thousand and for a million, however they were typed."""
    for power, name in ((lexicon.THOUSAND, "k"), (lexicon.MILLION, "million")):
        spellings = f"{MULTIPLIERS.pattern(power)}|{lexicon.MULTIPLIERS_IN_DIGITS[power]}"
        if matches(spellings, typed or ""):
            return name
    return (typed or "").lower()


def take_time_unit(text: str) -> tuple[str, Unit]:
    """A tidied header without its multiplier and unit of time, and those."""
    # The MIL of a handbook's name is no million.
    found = [each for each in _IN_HEADER.finditer(masked(text, scan(text, "handbook"))) if each[0]]
    times = [_multiplier(match["times"]) for match in found if match["times"]]
    words = [match["word"] for match in found if match["word"]]
    # "Hours / 1000" and "per 1000 hours" are not read alike by everyone.
    if len(times) > 1 or len(words) > 1 or re.search(rf"(?i)(?!a ){lexicon.PER} ?[0-9]", text):
        return text, Unit()
    for match in reversed(found):
        text = f"{text[: match.start()]} {text[match.end() :]}"
    return text, Unit("".join(times), "".join(words))


def with_unit(text: str, unit: Unit) -> str:
    """For a value that is not a time: a bare number takes the header's unit."""
    tidied = tidy(text)
    number = _NUMBER.search(tidied)
    no_unit = rf"$| ?[(@]| {AT}\b| {BOUNDS_AFTER.whole()}"
    if not number or not re.match(no_unit, tidied[number.end() :]):
        return text
    _refuse_doubt(unit)
    return _put(tidied, number.end(), unit.word) if unit.word else text


def take_currency(text: str) -> tuple[str, str]:
    """The one currency that a header names, and its other words."""
    pattern = rf"(?i)(?<![a-z])(?:{CURRENCY})(?![a-z])"
    found = re.findall(pattern, text)
    is_one = len({read_price(f"1 {each}").value for each in found}) == 1
    return (found[0], re.sub(pattern, " ", text)) if is_one else ("", text)


def with_currency(text: str, currency: str) -> str:
    """A price with this currency, unless it has its own."""
    price = read_price(text).value
    if not (currency and price) or price.currency:
        return text
    *_, number = _NUMBER.finditer(tidied := tidy(text))
    end = number.end() + len(re.split(r"(?i) |(?<![a-z])(?=[(/])", tidied[number.end() :])[0])
    return _put(tidied, end, currency)


def as_fit(text: str) -> str:
    """Failures per million hours, as failures per billion with the same significant digits."""
    found = re.fullmatch(r"([<>≤≥~]?=? ?)([0-9]{1,6}(?:[.,][0-9]{1,9})?)", text)
    if not found:
        raise BadValue(
            "{value} is in failures per million hours, so it must be a bare number, as 2.5."
        )
    refuse_three_digits(found[2], commas_group=False)
    return f"{found[1]}{found[2].replace(',', '.')}e3"


def with_time_unit(text: str, unit: Unit, commas_group: bool) -> str:
    """A length of time with its header's unit, unless it has its own."""
    tidied = tidy(text)
    number = _NUMBER.search(tidied)
    if not number or unit == Unit():
        return text
    if split_bound(tidied[: number.start()] + "1", "min")[0] != "1":
        # After other words, the first number may be part of a standard's name.
        if not unit.is_hours:
            raise BadValue(
                "{value} takes its unit from its header, so it must start with the number."
            )
        return text
    own = _IN_CELL.match(tidied, number.end())
    own_times = _multiplier(own and own["times"])
    own_word = own["word"] if own else None
    if unit.times and (own_times or own_word or number["power"]) and own_times != unit.times:
        raise BadValue(
            "{value} has a unit or a power of its own, but its header multiplies it by a "
            "{multiplier}. Write the bare number, or take the multiplier out of the header and "
            "give every cell "
            "its unit.",
            multiplier=say("thousand") if unit.times == "k" else unit.times,
        )
    if own_word:
        return text
    _refuse_doubt(unit)
    if own and own_times:
        return _put(tidied, own.end(), unit.word)
    # Both readings of 1.250 are plausible in thousands of hours, and in years.
    if unit.times == "k" or matches(TIME_UNITS.pattern(YEAR), unit.word):
        refuse_three_digits(number[0], commas_group, dots_too=unit.times == "k")
    return _put(tidied, number.end(), f"{unit.times} {unit.word}".strip())


def refuse_three_digits(text: str, commas_group: bool, *, dots_too: bool = False) -> None:
    found = _THREE_DIGITS.search(text)
    if found and (dots_too if found[1] == "." else not commas_group):
        raise ambiguous_mark(*found[0].partition(found[1]))


def _refuse_doubt(unit: Unit) -> None:
    if unit.doubt:
        raise BadValue(
            "{value} has no unit, and {words} may change what it means. Write the value in full "
            "with its unit, or give the header a plain unit, as in MTBF (hours).",
            words=unit.doubt,
        )


def _put(text: str, at: int, unit: str) -> str:
    return f"{text[:at]}{' ' if unit not in ('', '%') else ''}{unit}{text[at:]}"
