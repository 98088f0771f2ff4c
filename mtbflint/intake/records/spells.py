"""From tables of units and of events to spells and events. No row is passed over."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from datetime import UTC, datetime
from functools import partial
from itertools import islice
from typing import TypeVar

from mtbflint.intake.records import column_values, filters
from mtbflint.intake.records.entities import Event, Progress, Request, Spell
from mtbflint.intake.records.faults import Heading, RowFaults
from mtbflint.intake.records.outcomes import Outcomes, is_date_like
from mtbflint.intake.records.tables import MOST_ROWS, Table
from mtbflint.intake.tabular.text_rows import LARGEST_MIB
from mtbflint.model.errors import BadValue, Unreadable, quote
from mtbflint.model.messages import say
from mtbflint.values.grammar import tidy
from mtbflint.values.numbers import read_count

Record = TypeVar("Record")
Texts = dict[str, str]

_DATES = ("built", "installed", "start", "end", "failed", "date")
_AGES = ("age", "entry_age")
_OUTCOMES = ("failed", "censored")
_PROGRESS_EVERY = 10_000  # rows
_CLOCK = re.compile("(?!0?0:00)[0-9]+:[0-9].*")  # a time of day other than midnight
_TOO_LARGE = "The table is past the size limit of {mib} MiB or {n:,} rows. Split it, or use count."
_NO_MODEL = say("The model is empty. Fill it in, unless the row is a total: delete that.")
_NO_START = say(
    "It has no start or installed date. Fill one in. If it is not known, add a start column with "
    "the day since when the unit has been watched."
)
_NO_END = say("It failed, but has no end date. Give the day on which it failed.")
_ENDS_LATER = say("It failed, but its end date is in the future. Give the day on which it failed.")
_OUTCOMES_DISAGREE = say(
    "The failed and censored columns disagree. Correct the one that is wrong, or ignore the second "
    "with --column censored="
)


def _count(text: str) -> int:
    if "^" in tidy(text):
        raise BadValue("{value} is a power, or else has a footnote mark. Write the plain number.")
    return int(read_count(text).value)


def _load(table: Table, faults: RowFaults) -> list[tuple[int, list[str]]]:
    """All of a table's rows, unless there are too many to hold."""
    if os.path.getsize(table.path) <= LARGEST_MIB << 20:
        rows = list(islice(table.rows(list(table.columns), faults, watch=True), MOST_ROWS + 1))
        if len(rows) <= MOST_ROWS:
            return rows
    faults.add(table.path, None, say(_TOO_LARGE, mib=LARGEST_MIB, n=MOST_ROWS))
    faults.stop_if_any()
    return []


class _RecordReader:
    def __init__(
        self, table: Table, request: Request, faults: RowFaults, progress: Progress
    ) -> None:
        self._table, self._faults, self._progress = table, faults, progress
        self._request = request
        # A day's slack, as the records may be from another time zone.
        self._tomorrow = datetime.now(UTC).toordinal() + 1
        self._by_age = request.age_unit is not None
        self._roles = list(table.columns)
        self._rows = _load(table, faults)

        def column(role: str) -> dict[str, None]:
            at = self._roles.index(role)
            return dict.fromkeys(texts[at] for _, texts in self._rows)

        self._dates = {
            role: column_values.DateColumn(column(role), request.date_order)
            for role in _DATES
            if role in self._roles
        }
        self._outcomes: dict[str, Outcomes] = {}
        for role in (role for role in _OUTCOMES if role in self._roles):
            # --failed-values speaks of the first of the two columns.
            chosen = () if self._outcomes else request.failed_values
            self._outcomes[role] = Outcomes(column(role), chosen, censored=role == "censored")
        table.outcomes = next((each.understood() for each in self._outcomes.values()), "")
        ages = (text for role in _AGES if role in self._roles for text in column(role))
        # Those who write decimal commas do not separate their columns with commas.
        self._ages = column_values.NumberColumn(
            ages, request.decimal, "." if table.part == "," else None
        )

    def records(self, build: Callable[[int, Texts], Record]) -> Iterator[Record]:
        for done, (number, texts) in enumerate(self._rows):
            if not done % _PROGRESS_EVERY:
                self._progress(done, len(self._rows), f"Reading {self._table.stem}")
            try:
                yield build(number, dict(zip(self._roles, texts, strict=True)))
            except Unreadable as error:
                self._faults.add(self._table.path, number, error.message)

    def _value(self, texts: Texts, role: str, read: Callable[[str], Record]) -> Record | None:
        text = texts.get(role, "")
        if text.lower() in column_values.BLANK:
            return None
        try:
            return read(text)
        except BadValue as error:
            heading, fault = Heading(self._table.heading(role)[:40]), error.about(quote(text))
            raise Unreadable(say("{heading}: {fault}", heading=heading, fault=fault)) from None

    def _day(self, texts: Texts, role: str) -> int | None:
        if role not in texts or (role == "end" and column_values.NO_END.match(texts[role])):
            return None
        return self._value(texts, role, partial(self._past_day, role))

    def _past_day(self, role: str, text: str) -> int:
        day = self._dates[role].read(text)
        if day > self._tomorrow and not self._request.last_day:
            raise BadValue(
                "{value} is in the future, and days to come are not service. Set --to to the "
                "last day that the records cover."
            )
        return day

    def _failed(self, texts: Texts, *, may_be_date: bool = False) -> bool | None:
        """Whether a row's unit failed. None if the cell is the day of the failure."""
        said = {role: column.failed(texts[role]) for role, column in self._outcomes.items()}
        for role in (role for role, failed in said.items() if failed is None):
            if may_be_date and role == "failed" and column_values.NO_END.match(texts[role]):
                said[role] = False
            elif not (may_be_date and role == "failed" and is_date_like(texts[role])):
                heading = self._table.heading(role)
                raise Unreadable(self._outcomes[role].unknown(heading, texts[role]))
        if len({failed is not False for failed in said.values()}) > 1:
            raise Unreadable(_OUTCOMES_DISAGREE)
        return next(iter(said.values()), False)

    def _age(self, texts: Texts, role: str) -> float | None:
        # A spreadsheet's duration comes with its unit.
        unit = " h" if self._request.age_unit == 1 else ""
        return self._value(texts, role, lambda text: self._ages.read(text.removesuffix(unit)))

    def spell(self, number: int, texts: Texts) -> Spell:
        model = " ".join(texts.get("model", self._table.stem).split())
        if not model:
            raise Unreadable(_NO_MODEL)
        size = self._value(texts, "count", _count)
        if "count" in texts and (size is None or size < 1):
            raise Unreadable(say("The count must be 1 or more. Fill it in."))
        times = self._ages_of(texts) if self._by_age else self._days_of(texts)
        zero, start, end, failed, last_seen = times
        kinds = (texts.get("type", ""), texts.get("cause", "")) if failed else ("", "")
        return Spell(
            self._table.path,
            number,
            texts.get("serial", ""),
            model,
            texts.get("vendor", ""),
            size or 1,
            self._day(texts, "built"),
            zero,
            start,
            end,
            failed,
            column_values.possible_cells(*kinds),
            last_seen,
            texts.get("cause", "").lower() not in column_values.BLANK,
        )

    def _ages_of(self, texts: Texts) -> tuple[float, float, float, bool, float]:
        start, end = self._age(texts, "entry_age") or 0.0, self._age(texts, "age")
        if end is None:
            raise Unreadable(say("The age is empty. Give the unit's age when it was last seen."))
        if end < start:
            raise Unreadable(say("The age is below the entry age. Check both."))
        return 0.0, start, end, bool(self._failed(texts)), end

    def _service(self, texts: Texts) -> tuple[int | None, int, int | None]:
        """The days on which a unit was installed, first watched and last watched."""
        installed, end = self._day(texts, "installed"), self._day(texts, "end")
        start = self._day(texts, "start") or installed
        if not self._table.has_starts:
            start = min(self._request.first_day or 0, end or self._tomorrow)
        if start is None:
            raise Unreadable(_NO_START)
        if installed and start < installed:
            raise Unreadable(say("It starts before it was installed. Check both dates."))
        if end and end < start:
            raise Unreadable(say("It ends before it starts. Check both dates."))
        return installed, start, end

    def _days_of(self, texts: Texts) -> tuple[int | None, int, int | None, bool, int]:
        installed, start, end = self._service(texts)
        failed = self._failed(texts, may_be_date=True)
        if failed and end is None:
            raise Unreadable(_NO_END)
        if failed and end and end > self._tomorrow:
            raise Unreadable(_ENDS_LATER)
        if failed is not None:
            return installed, start, end, failed, end or start
        day = self._day(texts, "failed") or 0
        start = start if self._table.has_starts else min(start, day)
        if not start <= day <= (end or day):
            raise Unreadable(say("It failed before its start or after its end. Check the dates."))
        return installed, start, day, True, end or day

    def event(self, number: int, texts: Texts) -> Event:
        time = self._age(texts, "age") if self._by_age else self._day(texts, "date")
        if time is None or not texts["serial"]:
            when = "age" if self._by_age else "date"
            raise Unreadable(
                say("A failure needs its serial and its {when}. Fill them in.", when=when)
            )
        kinds = column_values.possible_cells(texts.get("type", ""), texts.get("cause", ""))
        mode = filters.folded(texts.get("mode", ""))
        model = " ".join(texts.get("model", "").split())
        mode = "" if mode in (*column_values.BLANK, "unknown") else mode
        clock = _CLOCK.search(texts.get("date", "").replace("00:00:00", ""))
        ticket = "" if texts.get("ticket", "").lower() in column_values.BLANK else texts["ticket"]
        ticket = ticket or (f"{time} {clock[0]}" if clock else "")
        return Event(self._table.path, number, texts["serial"], model, time, kinds, mode, ticket)


def read_records(
    units: Sequence[Table], events: Sequence[Table], request: Request, progress: Progress
) -> tuple[list[Spell], list[Event]]:
    faults = RowFaults()
    spells: list[Spell] = []
    repairs: list[Event] = []
    for table in units:
        reader = _RecordReader(table, request, faults, progress)
        spells += reader.records(reader.spell)
    # A unit that --where leaves out takes its tickets with it.
    left_out = {serial for table in units for serial in table.filtered_serials}
    left_out -= {spell.serial.casefold() for spell in spells} if left_out else set()
    for table in events:
        reader = _RecordReader(table, request, faults, progress)
        for event in reader.records(reader.event):
            if event.serial.casefold() in left_out:
                table.of_units_left_out += 1
            else:
                repairs.append(event)
        for message in filters.planned_work(table.unchosen):
            faults.add(table.path, None, message)
    faults.stop_if_any()
    return spells, repairs
