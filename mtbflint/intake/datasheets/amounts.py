"""The amounts in a text that could be a figure, and the words that show one to be none."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from mtbflint.model.errors import Unreadable
from mtbflint.model.readings import Bound
from mtbflint.values.figures import read_afr, read_fit, read_mtbf
from mtbflint.values.labels import take_standard
from mtbflint.values.terms import take_terms

# Outside these, a number beside the label is a test's length, a load or a slip.
_PLAUSIBLE = {"mtbf": (1_000, 1e11), "afr": (1e-6, 0.2), "fit": (1e-4, 1e6)}
_READERS = {"mtbf": read_mtbf, "afr": read_afr, "fit": read_fit}

LOOK_ALIKE = re.compile(
    r"life|lebensdauer|durée de vie|\b[lb] ?10|enduran|warrant|guarant|garantie|burn-? ?in"
    r"|retention|mttr|repair|mttf ?[_(]?d\b|dangerous|pfh|13849|\bmission|interval|hold-? ?up"
    r"|soft error|\bseu\b"
    r"|run ?time|back-?up time|autonomy|tested|testing|test time|test duration|cycles|operations",
    re.IGNORECASE,
)

_NUMBER = r"[0-9]+(?:[ ,.'][0-9]+)*"
_WELL_FORMED = re.compile(
    r"[0-9]+(?:[.,][0-9]+)?|[0-9]{1,3}([ ,.'])[0-9]{3}(?:\1[0-9]{3})*(?:[.,][0-9]{1,2})?"
)
_POWER = r"(?: ?[x*] ?10 ?\^[0-9]{1,2}|e\+?[0-9]{1,2})"
_TIMES = r"(?:k|(?-i:M)|mio\.?|mill?(?:ion(?:s|en)?|\.)?|thousand|billion)"
_TIME = r"(?:d'heures|hours?|hrs?\b\.?|h\b|stunden|std\b\.?|heures|years?|yrs?\b|jahre)"
UNIT = rf"(?:(?:[x*] ?)?10 ?\^[0-9] ?|{_TIMES}[ .-]*)?{_TIME}"
_BEFORE = (
    r"(?:(?P<min>>=?|=>|(?:at least|(?:more|greater|better|(?:no|not) less) than|in excess of|over"
    r"|above|exceed(?:s|ing)?|min(?:imum(?: of)?|\.)?:?|mindestens|über"
    r"|supérieure? à|plus de)(?= ))"
    r"|(?P<max><=?|(?:up to|(?:less|(?:no|not) more) than|below|under|max(?:imum|\.)?|bis zu)(?= ))"
    r"|(?:~|(?:about|around|approx(?:imately|\.)?|ca\.)(?= ))) ?"
)
_AFTER = (
    r"(?: ?\(?(?:(?P<least>min\b\.?|minimum|or more|or above)|(?P<most>max\b\.?|maximum))"
    r"(?!\.? ?(?:load|temp))\)?)?"
)
_UNITS = {
    "mtbf": rf"(?P<unit>{_POWER}?(?P<plus>\+)?[ -]?(?:{_TIMES}\+?[ .-]*)?"
    rf"(?:operating |power-on )?{_TIME})(?![a-z/])",
    "afr": r"(?P<unit> ?%)(?! ?(?:load|cl\b|c\.l|conf|duty|rh\b|/ ?[0-9k]|of|lower|less|better))",
    "fit": r"(?P<unit> ?(?:(?-i:FITs?|Fits?|fits?)\b"
    r"|(?:failures? ?)?(?:per|/) ?(?:billion|10 ?\^9) ?h\w*"
    r"|[x*] ?10 ?\^-9 ?(?:/ ?h|h ?\^-1)))(?! ?/| per )",
}
_AMOUNTS = {
    kind: re.compile(
        rf"(?:(?:(?<![a-z])|(?=[<>~])){_BEFORE})?(?<![\w.^])(?P<number>{_NUMBER})\0*{unit}{_AFTER}",
        re.I,
    )
    for kind, unit in _UNITS.items()
}
BARE = re.compile(rf"(?:{_BEFORE})?{_NUMBER}{_POWER}?(?: ?{_TIMES})?(?: \[\w+\])?", re.IGNORECASE)
# The second number of a range, a pair or a sum is no figure by itself.
_JOINED = re.compile(
    r"(?:[0-9][km]? ?(?:[-/~x*+,.']|\.\.+|to|and|or)|±|\+/-) ?$|(?<![a-z ])-$", re.I
)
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
    """The 217 of a handbook's name must not become the start of the number after it."""
    text = re.sub(r"(?<=[0-9]) \[\w\](?= [a-z])", lambda mark: "\0" * len(mark[0]), text)
    for term in (*take_standard(text)[1], *take_terms(text, "load")[1]):
        for part in (
            term.text,
            *re.findall(r"(?i)(?:issue|method|case|notice) \w+|\S{3,}", term.text),
        ):
            text = text.replace(part, "¦" * len(part))
    return text


def _spelt(kind: str, number: str, unit: str) -> str:
    if kind != "mtbf":
        return f"{number}%" if kind == "afr" else f"{number} FIT"
    unit = re.sub(r"(?i)\+(?![0-9])|operating |power-on ", "", unit)
    if re.fullmatch(r"(?i)[ -]?(?:h|st)\S*", unit) and re.fullmatch(
        r"[1-9][0-9]{0,2}\.[0-9]{3}", number
    ):
        # No data sheet gives 90 hours to three decimals.
        number = number.replace(".", ",")
        unit = " h"
    return number + unit


def _value(kind: str, text: str, number: str) -> float | None:
    # 1.200 k hours is 1,200 hours to one reader, and 1,200,000 to another.
    if not _WELL_FORMED.fullmatch(number) or re.match(
        r"(?i)[0-9]+\.[0-9]{3} ?(?:k|. ?10 ?\^3)", text
    ):
        return None
    try:
        value: float = _READERS[kind](text).value
    except Unreadable:
        return None
    low, high = _PLAUSIBLE[kind]
    return value if low <= value <= high and number.replace(",", "") != "8760" else None


def amounts(kind: str, text: str) -> Iterator[Amount]:
    return iter(_remembered(kind, text))


@lru_cache(maxsize=4096)
def _remembered(kind: str, text: str) -> list[Amount]:
    return list(_amounts(kind, text)) if re.search("[0-9]", text) else []


def _amounts(kind: str, text: str) -> Iterator[Amount]:
    masked = _masked(text)
    for found in _AMOUNTS[kind].finditer(masked):
        spelt = _spelt(kind, found["number"], found["unit"])
        least = found["min"] or found["least"] or re.search(r"\+(?![0-9])", found["unit"])
        most = found["max"] or found["most"]
        if (found["min"] or "").lower() == "better than" and kind != "mtbf":
            least, most = None, True
        bound: Bound | None = "min" if least else "max" if most else None
        is_part = _JOINED.search(masked[: found.start() + (found[0][0] == "~")])
        value = None if is_part or (least and most) else _value(kind, spelt, found["number"])
        yield Amount(found.start(), found.end(), spelt, bound, value)


def unit_in(text: str) -> str:
    """The unit that a label or a heading gives its bare numbers."""
    text = re.sub(r"(?i)\b(thousand|million)s(?: of)? ", r"\1 ", take_standard(text)[0])
    text = re.sub(rf"(?i)({_TIME}) ?\(?([x*] ?10 ?\^[0-9])\)?", r"\2 \1", text)
    found = re.findall(rf"(?i)(?<![a-z0-9])(?<![0-9] ){UNIT}", text)
    rest = text.replace(found[0], "") if found else text
    # As in "MTBF (hours x 1000)", which this does not read.
    scaled = re.search(r"(?i)000|10 ?\^|[x*] ?10|\b(?:k|million|mio|thousand)s?\b", rest)
    if len(found) != 1 or scaled:
        return "?" if scaled else ""
    return re.sub(r"^10", "x 10", str(found[0]))


def is_unit(text: str) -> bool:
    bare = re.sub(r"(?i)\(y\)|[()\[\]]", "", text).strip()
    return bool(re.fullmatch(rf"(?i){UNIT}|{_TIME} ?[x*] ?10 ?\^?[0-9]+|%|fit", bare))
