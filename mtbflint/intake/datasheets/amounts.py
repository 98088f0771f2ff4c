"""The amounts in a text that could be a figure, and the words that show one to be none.

Ten years or less in days, weeks or months is taken for a warranty or a period of study. An "about"
or a "typical" stays in the quote, and is no part of the figure.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from mtbflint.model.errors import BadValue
from mtbflint.model.readings import Bound
from mtbflint.units import YEAR
from mtbflint.values import lexicon
from mtbflint.values.figures import read_afr, read_fit, read_mtbf
from mtbflint.values.grammar import BOUND_BEFORE, as_bound, bound_before
from mtbflint.values.lexicon import BOUNDS_AFTER, HOUR, MULTIPLIERS, TIME_UNITS
from mtbflint.values.scanner import Span, handbook_parts, masked, scan, with_multipliers_spelt
from mtbflint.values.word_tables import LETTER, any_of, matches

# Outside these, a number beside the label is a test's length, a load or a slip.
_PLAUSIBLE = {"mtbf": (1_000, 1e11), "afr": (1e-6, 0.2), "fit": (1e-4, 1e6)}
# Fewer days, weeks or months than this are a warranty or the length of a study, and 4a is a note.
_LEAST_IN_OTHER_UNITS = 10 * YEAR
_READERS = {"mtbf": read_mtbf, "afr": read_afr, "fit": read_fit}

LOOK_ALIKE = re.compile(
    r"life|lebensdauer|durée de vie|\b[lb] ?10|enduran|warrant|guarant|garantie|burn-? ?in"
    r"|retention|mttr|repair|mttf ?[_(]?d\b|dangerous|pfh|13849|\bmission|interval|hold-? ?up"
    r"|soft error|\bseu\b"
    r"|run ?time|back-?up time|autonomy|tested|testing|test time|test duration|cycles|operations",
    re.IGNORECASE,
)
# The units of a product's other facts.
OTHER_UNIT = (
    r"(?:[kmcμ]?(?:g|m|v(?:[ad]c|p-?p|a)?|w|a|s|hz)|lbs?|oz|in|ft|rpm|dba?|°? ?[cf]|[tp]bw?)"
)
_LARGE_NUMBER = rf"(?i)(?<![\w.,/-])[0-9]{{2,3}}(?:[ ,.']?[0-9]{{3}})+(?![\w.,/-]| ?{OTHER_UNIT}\b)"

_NUMBER = r"[0-9]+(?:[ ,.'][0-9]+){0,12}"  # with no limit, a long row of numbers is slow
_WELL_FORMED = re.compile(
    r"[0-9]+(?:[.,][0-9]+)?|[0-9]{1,3}([ ,.'])[0-9]{3}(?:\1[0-9]{3})*(?:[.,][0-9]{1,2})?"
)
_POWER = r"(?: ?[x*] ?10 ?\^[0-9]{1,2}|e\+?[0-9]{1,2})"
# A small m before h is a millihenry.
_TIMES = rf"(?!(?-i:m)[^ a-gi-z]){MULTIPLIERS.pattern()}"
_TIME = (
    rf"{lexicon.OF}?(?:{lexicon.RUNNING})?(?P<time>{any_of(lexicon.SPELT_UNITS)}"
    rf"|(?<= )(?-i:{any_of(lexicon.TERSE_UNITS)})(?![ .-]?\w))(?!{LETTER})(?:(?<=std)\.|(?<=hr)\.)?"
)
_HEADING_TIME = any_of(word for word in TIME_UNITS.words(HOUR, YEAR) if word in lexicon.SPELT_UNITS)
_UNIT = rf"(?:(?:[x*] ?)?10 ?\^[0-9] ?|{_TIMES}[ .-]*{lexicon.OF}?)?{_HEADING_TIME}(?!{LETTER})"
_UNITS = {
    "mtbf": rf"{_POWER}?\+?[ -]?(?:{_TIMES}\+?[ .-]*)?{_TIME}(?!/)",
    "afr": (
        rf" ?{lexicon.PERCENT}(?: ?{lexicon.A_YEAR})?"
        r"(?! ?(?:load|cl\b|c\.l|conf|duty|rh\b|/ ?[0-9k]|of|lower|less|better))"
    ),
    "fit": (
        rf" ?(?:(?-i:FITs?|Fits?|fits?)\b|{lexicon.PER_BILLION_HOURS}(?!{LETTER}))"
        r"(?! ?/ ?(?![ 0-9])| per )"  # not per megabit
    ),
}
_AMOUNTS = {
    kind: rf"(?i)(?:{BOUND_BEFORE})?(?:(?<=[a-z]\.)(?(before)|(?!))|(?<![\w.^]))"
    rf"(?P<number>{_NUMBER})\0*(?P<unit>{unit})"
    # A bound's word may belong to the load, the temperature or the amount that follows it.
    rf"(?:,? ?\(?(?P<after>{BOUNDS_AFTER.whole()})(?!\.? ?(?:load|temp))"
    rf"(?! ?{_NUMBER}{unit.replace('?P<time>', '?:')})(?:(?<!,.{{4}})|(?!\.? ?[-+0-9]))\)?"
    rf"|(?P<plus> plus)(?= ?(?:$|[,.;|()@]| {lexicon.AT} | mt[bt]f)))?"
    for kind, unit in _UNITS.items()
}
BARE = re.compile(
    rf"(?:{BOUND_BEFORE})?{_NUMBER}{_POWER}?(?: ?{_TIMES})?(?: \[\w+\])?", re.IGNORECASE
)
# The second number of a range, a pair or a sum is no figure by itself.
_JOINED = re.compile(
    rf"(?:[0-9][km]? ?(?:[-/~x*+,.']|\.\.+|{lexicon.TO}|and|or)|±|\+/-) ?$|(?<![a-z ])-$", re.I
)
# What comes before a number that is a label's multiplier, or a part number such as 7200H.
_BEFORE_MULTIPLIER = re.compile(r"(?i)(?:(?<![a-z0-9])(?<![0-9] )x|[(\[](?:\*|in |en )) ?$")
_BEFORE_PART = re.compile(
    r"(?i)(?:\b(?:modell?|modèle|type|series|serie|série|p/n|no\.):? |(?<!mt[bt]f)(?<=[a-z])-)$"
)
_LONGEST_LEAD = 60
_DENIAL = rf"(?i)(?:{lexicon.NEGATIONS.whole()}|n't|cannot|unlikely)(?: {LETTER}+){{0,3}} $"
_COMPARISON = r"(?i)\b(?:than|als|bis|que) $"
_SIGNS: dict[Bound | None, str] = {"min": "at least ", "max": "at most ", None: ""}


class Amount(NamedTuple):
    start: int
    end: int
    text: str  # as a claim takes it, without its bound
    bound: Bound | None
    value: float | None  # None where it cannot be read for certain

    @property
    def written(self) -> str:
        return _SIGNS[self.bound] + self.text


def _masked(text: str) -> str:
    """Blot out what is no amount, so that a handbook's 217 cannot start the number after it."""
    text = re.sub(r"(?<=[0-9]) \[\w\](?= [a-z])", lambda mark: "\0" * len(mark[0]), text)
    return masked(text, (*handbook_parts(text), *scan(text, "confidence", "load", "redundancy")))


def _spelt(kind: str, number: str, unit: str) -> str:
    """The amount as a claim takes it."""
    if kind != "mtbf":
        return f"{number}%" if kind == "afr" else f"{number} FIT"
    unit = re.sub(rf"(?i)\+(?![0-9])|{lexicon.RUNNING}", "", unit)
    in_hours = matches(rf"[ -]?{TIME_UNITS.pattern(HOUR)}\.?", unit)
    if in_hours and re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", number):
        return f"{number.replace('.', ',')} h"  # no data sheet gives 90 hours to three decimals
    return number + unit


def _value(kind: str, text: str, number: str) -> float | None:
    """The amount's value, or None if it is uncertain or no plausible figure."""
    # 1.200 k hours is 1,200 hours to one reader, and 1,200,000 to another.
    thousands = rf"(?:{MULTIPLIERS.pattern(lexicon.THOUSAND)}|. ?10 ?\^3)"
    if not _WELL_FORMED.fullmatch(number) or matches(rf"[0-9]+\.[0-9]{{3}} ?{thousands}.*", text):
        return None
    try:
        value: float = _READERS[kind](text).value
    except BadValue:
        return None
    low, high = _PLAUSIBLE[kind]
    return value if low <= value <= high and number.replace(",", "") != "8760" else None


def _bounds(kind: str, found: re.Match[str]) -> set[Bound]:
    """The bounds that the words around an amount give it."""
    better: Bound = "min" if kind == "mtbf" else "max"
    bounds = [bound_before(found, better)] if found["before"] else []
    if found["after"]:
        bounds.append(as_bound(BOUNDS_AFTER[found["after"]].meaning, better))
    if found["plus"] or re.search(r"\+(?![0-9])", found["unit"]):
        bounds.append("min")
    # Every figure in a data sheet is an estimate, and the quote keeps the word that says so.
    return {bound for bound in bounds if bound and bound != "about"}


def amounts(kind: str, text: str) -> Iterator[Amount]:
    """The amounts in a text that have the unit of this kind of figure."""
    return iter(_remembered(kind, text))


@lru_cache(maxsize=4096)
def _remembered(kind: str, text: str) -> list[Amount]:
    return list(_amounts(kind, text)) if re.search("[0-9]", text) else []


def _is_no_amount(found: re.Match[str]) -> bool:
    """Whether it is a label's unit, as in "MTBF (1000 h)", or a part number."""
    before, number = found.string[: found.start("number")], found["number"]
    if found["unit"] in ("H", "KH", "MH") and number.isdigit() and _BEFORE_PART.search(before):
        return True
    if matches(lexicon.MULTIPLIERS_IN_DIGITS[lexicon.THOUSAND], number):
        return bool(
            _BEFORE_MULTIPLIER.search(before)
            or (before.endswith(("(", "[")) and matches(f" ?{_HEADING_TIME}", found["unit"]))
        )
    is_million = matches(lexicon.MULTIPLIERS_IN_DIGITS[lexicon.MILLION], number)
    return is_million and bool(_BEFORE_MULTIPLIER.search(before))


def _has_unread_bound(found: re.Match[str]) -> bool:
    """Whether it follows a comparison that the lexicon lacks, or a denial some words away."""
    lead = found.string[max(0, found.start() - _LONGEST_LEAD) : found.start()]
    return bool(re.search(_DENIAL if found["before"] else _COMPARISON, lead))


def _amounts(kind: str, text: str) -> Iterator[Amount]:
    text = _masked(text)
    # Compiling the whole pattern is slow, and most sheets give only an MTBF.
    if kind != "mtbf" and not re.search(_UNITS[kind], text, re.IGNORECASE):
        return
    for found in re.finditer(_AMOUNTS[kind], text):
        if kind == "mtbf" and _is_no_amount(found):
            continue
        spelt = _spelt(kind, found["number"], found["unit"])
        value, bounds = _value(kind, spelt, found["number"]), _bounds(kind, found)
        is_usual = kind != "mtbf" or matches(_HEADING_TIME, found["time"])
        if not is_usual and (value or 0) <= _LEAST_IN_OTHER_UNITS:
            continue
        is_part = _JOINED.search(text[: found.start() + (found[0][0] == "~")])
        if is_part or _has_unread_bound(found) or {"min", "max"} <= bounds:
            value = None
        yield Amount(found.start(), found.end(), spelt, max(bounds, default=None), value)


def may_hold_amount(kind: str, text: str) -> bool:
    """Whether it has an amount, or else a number that is large enough to be an MTBF in hours."""
    is_large = kind == "mtbf" and re.search(_LARGE_NUMBER, _masked(text))
    return bool(is_large) or any(amounts(kind, text))


def unit_in(text: str) -> str:
    """The unit that a label or a heading gives its bare numbers, or "?" if it is not understood."""
    text = re.sub(
        r"(?i)\b(thousand|million)s(?: of)? (?=\w)",
        r"\1 ",
        with_multipliers_spelt(masked(text, scan(text, "handbook", "temperature"))),
    )
    text = re.sub(rf"(?i)({_HEADING_TIME}) ?\(?([x*] ?10 ?\^[0-9])\)?", r"\2 \1", text)
    found = re.findall(rf"(?i)(?<![a-z0-9])(?<![0-9] ){_UNIT}", text)
    rest = text.replace(found[0], "") if found else text
    # As in "MTBF (hours x 1000)", which this does not read.
    if re.search(rf"(?i)000|10 ?\^|[x*] ?10|\b(?!m\b|mil\b){MULTIPLIERS.whole()}", rest):
        return "?"
    return re.sub(r"^10", "x 10", found[0]) if len(found) == 1 else ""


def units_in(text: str) -> Iterator[Span]:
    """The units that stand by themselves, as a label or a heading gives them."""
    times = "|".join(lexicon.MULTIPLIERS_IN_DIGITS.values())
    unit = (
        rf"(?:(?:[x*] ?)?(?:{times}) ?|{_TIMES}s? {lexicon.OF})?{_UNIT}(?: ?\(?[x*] ?10 ?\^[0-9])?"
    )
    for found in re.finditer(rf"(?i)(?<![a-z0-9])(?<![0-9] )(?:{unit}|fits?\b)", text):
        yield Span("unit", *found.span(), found[0])


def is_scaled(unit: str) -> bool:
    """Whether a heading's unit has a multiplier, or may have one."""
    return bool(re.match(rf"(?i)[x?]|{MULTIPLIERS.pattern()}", unit))


def is_unit(text: str) -> bool:
    """Whether a cell holds a unit and nothing else."""
    bare = re.sub(r"(?i)\(y\)|[()\[\]]", "", text).strip()
    return matches(rf"{_UNIT}\.?|{_HEADING_TIME} ?[x*] ?10 ?\^?[0-9]+|%|fit", bare)
