"""`--where`, and the columns that suggest that it is needed."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from mtbflint import words
from mtbflint.model.errors import UsageError, quote
from mtbflint.model.messages import say, sentences

_WORK_TYPE = re.compile(
    r"(?i)type|categor|class|\bkind\b|(?<!p)art$|status|state$|resolution|reason"
)
_NO_FAILURE = re.compile(
    r"""(?ix) \b(?: prevent\w* | (?<!un-)(?:planned|scheduled) | routine | p?pm  # planned work
    | inspection | calibration | upgrade | installation | request
    | wartung | inspektion | préventi\w+
    | cancell?ed | storniert | duplicate | rejected | no\ fault\ found | nff  # void tickets
    | return\ to\ normal | cleared | recovery | acknowledged  # the end of an alarm
    )\b"""
)
_GONE = "retired|disposed|decommissioned|scrapped|removed"
_HAS_SERVED = re.compile(rf"(?i)\b(?:{_GONE})\b")
_NOT_RUNNING = re.compile(rf"(?i)\b(?:{_GONE}|stock|storage|spare|failed|lager)\b")
_MOST_WORDS = 4  # a longer value is a remark, and no kind of work
_NO_CONDITION = "--where takes HEADER=A,B or HEADER!=A,B, not {text}."
_NAME_FAILURES = 'Name all the values that are failures with --where "{heading}=A,B".'


class Where(NamedTuple):
    heading: str
    values: frozenset[str]
    keeps: bool  # the rows that have one of the values
    text: str

    def passes(self, cell: str) -> bool:
        return (folded(cell) in self.values) == self.keeps

    def understood(self, cells: Collection[str]) -> str:
        """What became of the column's values, so that a misspelt one shows."""
        said = []
        for verb, side in (("keeps", True), ("drops", False)):
            values = [quote(c, 30) if c else "empty" for c in cells if self.passes(c) is side]
            said += [f"{verb} {words.listing(values, 8) or 'nothing'}"]
        text = f"Of {quote(self.heading)}, it {'; it '.join(said)}."
        met, whole = set(map(folded, cells)), folded(self.text.partition("=")[2])
        if whole not in met and (absent := sorted(set(map(folded, whole.split(","))) - met)):
            text += f" Warning: no row has {words.listing(map(quote, absent))}."
        return text


def folded(text: str) -> str:
    return " ".join(text.casefold().split())


def read_where(text: str) -> Where:
    heading, sign, values = text.partition("=")
    if not sign or not heading.strip("! "):
        raise UsageError(say(_NO_CONDITION, text=quote(text)))
    # The whole too, for a value that holds a comma.
    named = frozenset(map(folded, (*values.split(","), values)))
    return Where(heading.removesuffix("!").strip(), named, not heading.endswith("!"), text)


def _listed(heading: str, values: Counter[str]) -> str:
    counts = (f"{quote(text, 30)} ({n:,})" for text, n in values.most_common())
    return say("The column {name} holds {all}.", name=quote(heading), all=words.listing(counts, 10))


def _matching(pattern: re.Pattern[str], values: Counter[str]) -> list[str]:
    short = (text for text in values if len(text.split()) <= _MOST_WORDS)
    return [text for text in short if not re.search("[0-9]:", text) and pattern.search(text)]


def planned_work(unused: Mapping[str, Counter[str]]) -> Iterator[str]:
    """Errors for tickets that are plainly not all failures."""
    for heading, values in unused.items():
        if _WORK_TYPE.search(heading) and _matching(_NO_FAILURE, values):
            risk = say("Each ticket would count as a failure.")
            yield sentences(_listed(heading, values), risk, say(_NAME_FAILURES, heading=heading))


def doubtful_tickets(unused: Mapping[str, Counter[str]]) -> Iterator[str]:
    for heading, values in unused.items():
        if (_WORK_TYPE.search(heading) and len(values) > 1) or _matching(_NO_FAILURE, values):
            yield (
                f"{_listed(heading, values)} Every ticket was counted as a failure. If some are "
                f'not, keep the others with --where "{heading}=A,B".'
            )


def doubtful_units(unused: Mapping[str, Counter[str]], roles: Sequence[str]) -> Iterator[str]:
    for heading, values in unused.items():
        if "end" not in roles and "age" not in roles and (idle := _matching(_NOT_RUNNING, values)):
            yield (
                f"{_listed(heading, values)} With no end dates, units marked {quote(idle[0])} "
                "count as running. Add an end column, and use --where for any that never ran."
            )


def dropped_after_service(met: Mapping[Where, Collection[str]]) -> Iterator[str]:
    """Warnings of retired units that were left out. `met` has the values that each --where met."""
    for where, cells in met.items():
        gone = (cell for cell in cells if _HAS_SERVED.search(cell) and not where.passes(cell))
        if cell := next(gone, None):
            yield (
                f"--where left out the units marked {quote(cell)}, with their time and their "
                "failures, which biases the rate. Keep them, and give their end dates."
            )
