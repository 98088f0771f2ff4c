"""The words after a standard, an environment or a load that leave a figure on the same terms,
and the other conditions that do not.
"""

import re
from bisect import bisect
from collections.abc import Sequence
from itertools import accumulate

from mtbflint.model.spelling import words_of
from mtbflint.units import DAY, YEAR
from mtbflint.values.dates import MONTHS
from mtbflint.values.lexicon import DUTIES, HOUR, PER, TIME_UNITS
from mtbflint.values.word_tables import any_of

# All of these match a text in the plain form of `Written.rest`.
_CHOICES = r"\b(method|case|quality level) ?([0-9]|i{1,3}|iv)\b"
_QUALITY = r"\b(?:quality(?: level)?|ql|qualitatsstufe|niveau de qualite)(?= ?[0-9i])"
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}
_MONTH = any_of(word for name in MONTHS for word in words_of(name))
_VOLTS = r"[0-9.]+\ ?v(?:\ ?[ad]c)?"
_INPUT = r"(?:input|line|mains|supply|vin)(?:\ voltage)?"
_HARMLESS = rf"""(?x) \b(?:
    (?:(?:dated|published|released|vom|du)\ )?
        (?:(?:[0-9]{{1,2}}\ )?{_MONTH}\ (?:[0-9]{{1,2}}\ )? | [01]?[0-9]\ )?
        (?:19|20)[0-9]{{2}} (?:\ [01][0-9]){{0,2}}                      # the edition's date
  | latest | current | neueste | derniere
  | black\ ?box                                                       # Method I's other name
  | (?:nominal|rated|nom|{_VOLTS})\ (?:{_VOLTS}\ )?{_INPUT} | {_INPUT}\ (?:nominal|nom|{_VOLTS})
  | (?:nominal|rated)\ voltage | {_VOLTS}
  | nenn(?:eingangs)?spannung | tension\ (?:d\ entree\ )?nominale
  | (?:natural|free\ air)\ convection | free\ air | still\ air
  | continuous(?:\ (?:operation|duty))? | 24\ ?x?\ ?7 | dauerbetrieb
  | [5-9][0-9]\ (?:u?cl|confidence(?:\ level)?)
)\b"""
_HOURS_PER = rf"([0-9][,. ]?[0-9]{{3}}|[0-9]{{1,3}}) ?{TIME_UNITS.pattern(HOUR)} ?{PER} ?"
# Each with its number for units that never stop.
_SHARES_OF_TIME = {
    _HOURS_PER + TIME_UNITS.whole(DAY): 24,
    _HOURS_PER + TIME_UNITS.whole(YEAR): 8700,
    r"(?:duty|einschaltdauer|facteur de marche)[^0-9]*([0-9]{1,3})(?:[.,][0-9]+)? ?%": 100,
}


def choices(rest: str) -> dict[str, str]:
    """The method, case and quality level that a standard's further words choose.

    >>> choices("method 1 case 3 quality level ii")
    {'method': '1', 'case': '3', 'quality level': '2'}
    """
    found = re.findall(_CHOICES, _one_spelling(rest))
    return {name: _ROMAN.get(number, number) for name, number in found}


def unknown_words(rest: str) -> str:
    """What is left of a value's further words without its choices and its harmless words.

    >>> unknown_words("method 1 january 2011 modified")
    'modified'
    """
    return " ".join(re.sub(_HARMLESS, " ", re.sub(_CHOICES, " ", _one_spelling(rest))).split())


def harmless_runs(words: Sequence[str]) -> list[range]:
    """The places of the harmless phrases among words that are in the plain form.

    >>> harmless_runs(["eco", "free", "air"])
    [range(1, 3)]
    """
    starts = list(accumulate((len(word) + 1 for word in words), initial=0))
    phrases = rf"(?x:{_HARMLESS.removeprefix('(?x)')})|{_CHOICES}|{_QUALITY} ?(?:[0-9]|i{{1,3}})\b"
    return [
        range(bisect(starts, found.start()) - 1, bisect(starts, found.end() - 1))
        for found in re.finditer(phrases, " ".join(words))
    ]


def is_part_time(name: str, text: str) -> bool:
    """Whether one of a figure's other conditions says that the units often stand still.

    >>> is_part_time("duty cycle", "8 h/day"), is_part_time("duty cycle", "24 h/day")
    (True, False)
    """
    said = f"{name} {text}".lower()
    for pattern, whole in _SHARES_OF_TIME.items():
        if found := re.search(pattern, said):
            return int(re.sub("[^0-9]", "", found[1])) < whole
    return re.search(DUTIES.whole("intermittent"), said) is not None


def _one_spelling(rest: str) -> str:
    return re.sub(_QUALITY, "quality level", rest)
