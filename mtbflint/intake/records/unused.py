"""Columns that play no role, and that would change the figure if they did."""

import re
from collections import Counter
from collections.abc import Iterator

from mtbflint import words
from mtbflint.intake.records.entities import Request
from mtbflint.intake.records.tables import Table
from mtbflint.model.errors import quote
from mtbflint.model.messages import say

_COUNT = re.compile(
    r"""(?ix) \b(?: (?:number|no\.?)\ of | number\ in | freq\w* | count | qty | quantity | n
    | menge | nombre )\b"""
)
_REPEATED = re.compile(r"(?i)\b(?:last|latest|total|breakdowns|failures|letzte\w*|derni\w+)\b")
_REMOVAL = re.compile(
    r"(?i)retire|remov|out of service|decommis|dispos|delet|réforme|au(?:ß|ss)erbetr"
)
_MODEL = re.compile(r"(?i)model|modèle|\btyp")
_NO_FAILURE_FLAG = re.compile(
    r"""(?ix) (?:is[\ _]?)?
    (?: (?:un)?planned | preventive | scheduled | pm  # planned work
    | void | cancell?ed | duplicate ) [\ ?]*$  # void tickets"""
)
_PARENT = re.compile(r"(?i)parent|duplicate of|master|related")
_MERGED_COUNT = (
    "The count in row {row} is merged with the rows above, so it could be for each or for all "
    "together. Give each row its own count."
)
_MAY_COUNT = (
    "{name} may give the number of units that each row stands for. "
    'If so, add --column "count={heading}". If not, add --column count='
)


def _are_counts(values: Counter[str]) -> bool:
    return all(text.isdecimal() for text in values) and bool(values.keys() - {"0", "1"})


def _may_hold_counts(table: Table) -> bool:
    return not table.columns.keys() & {"serial", "count"} and "count" not in table.declined


def takes_removals_for_failures(table: Table) -> bool:
    return "failed" in table.columns and bool(_REMOVAL.search(table.heading("failed")))


def stops(table: Table) -> Iterator[str]:
    """Errors for a table of units."""
    if (row := table.spread.get(table.columns.get("count", -1), 0)) > table.header_row:
        yield say(_MERGED_COUNT, row=row)
    if _may_hold_counts(table):
        for heading, values in table.unused.items():
            if _COUNT.search(heading.replace("_", " ")) and _are_counts(values):
                yield say(_MAY_COUNT, name=quote(heading), heading=heading)


def about_units(table: Table, request: Request) -> Iterator[str]:
    if not request.age_unit and "end" not in table.columns and table.partly_dated:
        dated = words.listing(map(quote, table.partly_dated), 4)
        yield (
            f"Only some units have a date under {dated}. If that is when they left service, "
            "the failure rate is too low: add --column end=HEADER."
        )
    for heading, values in table.unused.items():
        if _may_hold_counts(table) and _are_counts(values):
            yield (
                f"Each row counts as one unit. If {quote(heading)} is the number of units, "
                f'add --column "count={heading}".'
            )
        if "model" not in table.columns and _MODEL.search(heading) and len(values) > 1:
            yield (
                f"All rows count as one model, although {quote(heading)} has {len(values)} values. "
                f'To part them, add --column "model={heading}".'
            )
    failed = table.heading("failed") if "failed" in table.columns else ""
    if _REPEATED.search(failed.replace("_", " ")):
        yield (
            f"{quote(failed)} suggests units that are repaired, but each was counted only to one "
            "failure. List every failure in a table of its own, and name that with --failures."
        )
    if takes_removals_for_failures(table):
        yield (
            f"{quote(failed)} was taken for a failure. If units also leave for other reasons, "
            "make it the end, and name the column that says why with --column failed=HEADER."
        )


def about_tickets(table: Table) -> Iterator[str]:
    for heading, values in table.unchosen.items():
        if _NO_FAILURE_FLAG.match(heading) and len(values) > 1:
            yield (
                f"Tickets were counted whatever they have under {quote(heading)}. If that marks "
                f'some as no failure, leave those out with --where "{heading}!=A,B".'
            )
    for heading in filter(_PARENT.search, table.partly_filled):
        yield (
            f"Some tickets have a value under {quote(heading)}. If those repeat another ticket, "
            f'leave them out with --where "{heading}=".'
        )
