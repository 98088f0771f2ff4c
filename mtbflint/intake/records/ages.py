"""The unit of age, from `--age-unit` or from the headers. They must agree."""

import re
from collections.abc import Sequence

from mtbflint.intake.records.columns import age_unit_in
from mtbflint.intake.records.entities import Request
from mtbflint.intake.records.tables import Table
from mtbflint.model.errors import UsageError, quote
from mtbflint.values.durations import read_duration
from mtbflint.values.lexicon import MULTIPLIERS

_DATED = ("installed", "start", "end", "date")
_SCALED = re.compile(
    rf"(?i)000|10\^|(?<![a-z]){MULTIPLIERS.pattern()}(?:h|hrs|hours)?(?![a-z])|cycles|miles|\bkm\b"
)


def with_age_unit(request: Request, tables: Sequence[Table]) -> Request:
    if not request.age_unit and any(role in t.columns for t in tables for role in _DATED):
        return request
    unit, source = request.age_unit, "--age-unit"
    for heading in (
        t.heading(role) for t in tables for role in ("age", "entry_age") if role in t.columns
    ):
        if _SCALED.search(heading):
            raise UsageError(
                f"The column {quote(heading)} is not in plain hours, days, weeks, months or years. "
                "Convert it, and rename it."
            )
        if word := age_unit_in(heading):
            own = read_duration(f"1 {word}").value
            if unit and own != unit:
                raise UsageError(
                    f"The column {quote(heading)} is in {word}, but {source} gives another unit. "
                    "Correct the one that is wrong."
                )
            unit, source = own, source if unit else quote(heading)
    if unit and (request.first_day or request.last_day):
        raise UsageError("Records by age have no calendar, so --from and --to cannot apply.")
    return request._replace(age_unit=unit)
