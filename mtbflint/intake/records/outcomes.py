"""Which values of a `failed` or `censored` column mean a failure. The column settles that.

In `failed`, F means false if the column also holds T or true, and failed if it also holds a word
such as S or Censored.
"""

import re
from collections.abc import Collection, Iterable

from mtbflint import words
from mtbflint.intake.records.column_values import BLANK
from mtbflint.intake.records.faults import Heading
from mtbflint.intake.records.filters import folded
from mtbflint.model.errors import quote
from mtbflint.model.messages import say
from mtbflint.values.kinds import YES_NO

_TRUTHS = YES_NO | dict.fromkeys(("1", "1.0", "1,0", "x", "t"), True)
_TRUTHS |= dict.fromkeys(("0", "0.0", "0,0"), False)
_FAILED = {"failed", "failure", "fail", "faulty", "defective", "dead", "ausfall", "ausgefallen"}
_FAILED |= {"defekt", "panne", "en panne"}
_SURVIVED = {"censored", "right censored", "c", "suspended", "suspension", "s", "survived", "ok"}
_SURVIVED |= {"running", "working", "active", "alive", "in service", "in betrieb", "en service"}
_UNKNOWN = (
    "{heading}: {text} {fault}. The column holds {values}. "
    "Name those that mean a failure with --failed-values A,B."
)


def is_date_like(text: str) -> bool:
    """Whether a text may be a date. A fault code such as E1001 may not."""
    numbers = re.findall("[0-9]+", text[:40])
    return len("".join(numbers)) > 3 and (len(numbers) > 1 or (text.isdigit() and len(text) > 4))


class Outcomes:
    def __init__(
        self, texts: Iterable[str], chosen: Collection[str], *, censored: bool = False
    ) -> None:
        self._texts = list(dict.fromkeys(text.strip() for text in texts))
        self._chosen, self._censored = set(map(folded, chosen)), censored
        seen = set(map(folded, self._texts))
        is_false, is_failed = not seen.isdisjoint(("t", "true")), not seen.isdisjoint(_SURVIVED)
        # F is false beside T, and failed beside S. Not censored is failed too.
        self._f = True if censored else None if is_false == is_failed else is_failed

    def failed(self, text: str) -> bool | None:
        """Whether a text means a failure. None where it does not say, as a date does not."""
        word = folded(text)
        if self._chosen:
            return True if word in self._chosen else None if is_date_like(word) else False
        if word in _TRUTHS:
            return _TRUTHS[word] != self._censored
        if word in BLANK:
            return None if self._censored else False
        if word in _FAILED or word in _SURVIVED:
            return word in _FAILED
        return self._f if word == "f" else None

    def unknown(self, heading: str, text: str) -> str:
        """The error for a text that does not say."""
        fault = "could mean failed or false" if folded(text) == "f" else "is neither yes nor no"
        name, values = Heading(heading[:40]), words.listing(map(quote, self._texts), 8)
        return say(_UNKNOWN, heading=name, text=quote(text), fault=fault, values=values)

    def understood(self) -> str:
        sides: dict[bool | None, list[str]] = {True: [], False: [], None: []}
        for text in self._texts:
            sides[self.failed(text)].append(quote(text, 20) if text else "an empty cell")
        if sides[None]:
            sides[True].append("a date")
        said = f"Counted as a failure: {words.listing(sides[True], 8) or 'no row'}."
        if sides[False]:
            said += f" Not counted: {words.listing(sides[False], 8)}."
        if absent := sorted(self._chosen - set(map(folded, self._texts))):
            said += (
                f" Warning: no row has {words.listing(map(quote, absent))} from --failed-values."
            )
        return said
