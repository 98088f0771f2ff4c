"""The paper's first steps on spells and events: the population, the window, the failures.

Spells add up, and a day on which one ends and the next starts counts once. A ticket on a unit's
`failed` day is that same failure.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from mtbflint import words
from mtbflint.intake.records.cautions import about_failures, about_twins, about_window
from mtbflint.intake.records.entities import Event, Failure, Fleet, Request, Spell, Survey
from mtbflint.intake.records.faults import RowFaults
from mtbflint.model.errors import UsageError, quote
from mtbflint.model.messages import say

Unit = list[Spell]
UnitKey = tuple[str, object]  # its model, and its serial or else its row

_NOTES = {
    "unbuilt": "{} left out of the population by build date.",
    "idle": "{} with no time in the window.",
    "outside": "{} outside the window or the population, and not counted.",
    "seen": "{} seen again after failing. Time stops at the failure.",
    "twice": "{} listed twice, with the same serial and ticket or time, and counted once.",
    "merged": "{} on the day that the unit failed for good, and counted as that same failure.",
}
_NO_UNIT = (
    "The serial {serial} is in no table of units. Check its leading zeros, and that the table "
    "lists every unit, whether retired or running."
)
_SEVERAL_UNITS = "The serial {serial} belongs to several models. Add a model column."
_OVERLAP = (
    "It overlaps {row}, for the same serial. Correct the dates or the serial, or join the two "
    "rows, keeping any failure."
)
_NOT_IN_SERVICE = "{serial} was not in service then, by row {row} of {path}. Check both."


def survey_tables(
    spells: Sequence[Spell], events: Sequence[Event], request: Request, has_causes: bool
) -> Survey:
    if not spells:
        raise UsageError(say("The tables have a header but no rows. Add a row for each unit."))
    surveyor = _Surveyor(spells, events, request)
    units: dict[UnitKey, Unit] = {}
    for spell in spells:
        units.setdefault((spell.model, spell.serial or (spell.path, spell.row)), []).append(spell)
    repairs = surveyor.match(events, units)
    for key, unit in units.items():
        surveyor.add(sorted(unit, key=_in_order), repairs.get(key, []))
    surveyor.faults.stop_if_any()

    notes = [
        _NOTES[name].format(
            words.count(count, "failure" if name in ("outside", "merged", "twice") else "unit")
        )
        for name, count in surveyor.tally.items()
        if count
    ]
    cautions = [
        *about_failures(spells, events),
        *about_twins(spells, events, bool(surveyor.window)),
    ]
    if surveyor.window:
        cautions += about_window(spells, events, request, surveyor.window)
    notes += [f"Warning: {caution}" for caution in cautions]
    return Survey(list(surveyor.fleets.values()), surveyor.window, has_causes, notes)


def _in_order(spell: Spell) -> tuple[float, float]:
    return spell.start, math.inf if spell.end is None else spell.end


def _spell_at(unit: Unit, time: float) -> Spell | None:
    return next((s for s in unit if s.start <= time and (s.end is None or time <= s.end)), None)


def _add_time(fleet: Fleet, unit: Unit, spans: Sequence[tuple[float, float, Spell]]) -> None:
    """Add a unit to a fleet, with the times and the ages at which it was watched."""
    first = unit[0]
    fleet.vendors.add(first.vendor)
    fleet.units += max(spell.size for spell in unit)
    fleet.time += sum((end - start) * spell.size for start, end, spell in spans)
    if first.built:
        fleet.built.append(first.built)
    ages = [(a - s.zero, b - s.zero, s.size) for a, b, s in spans if s.zero is not None]
    if len(ages) < len(spans):
        fleet.ageless += first.size
    for age_in, age_out, size in ages:
        fleet.spells[age_in, age_out] += size
    if ages:
        fleet.lives[ages[0][0], ages[-1][1]] += first.size


class _Surveyor:
    def __init__(self, spells: Sequence[Spell], events: Sequence[Event], request: Request) -> None:
        self.faults = RowFaults()
        self.fleets: dict[str, Fleet] = {}
        self.tally: Counter[str] = Counter()
        self.window: tuple[int, int] | None = None
        self._request = request
        self._first, self._last = 0.0, math.inf
        # A day lasts until the next begins; an age is an instant.
        self._last_day = 0 if request.age_unit else 1
        if not request.age_unit:
            latest = max([*(spell.last_seen for spell in spells), *(e.time for e in events)])
            self._first = request.first_day or min(spell.start for spell in spells)
            self._last = request.last_day or latest
            self.window = (int(self._first), int(self._last))

    def match(self, events: Sequence[Event], keys: Iterable[UnitKey]) -> dict[UnitKey, list[Event]]:
        """Each unit's events, in order of time."""
        if not events:
            return {}
        models: dict[object, list[str]] = {}
        for model, serial in keys:
            models.setdefault(serial, []).append(model)
        spelt: dict[str, list[object]] = {}
        for serial in models:
            spelt.setdefault(str(serial).casefold(), []).append(serial)
        tickets: set[tuple[object, ...]] = set()
        matched: dict[UnitKey, list[Event]] = {}
        for event in sorted(events, key=lambda event: event.time):
            if len(alike := spelt.get(event.serial.casefold(), [])) == 1:
                event = event._replace(serial=str(alike[0]))
            if event.ticket and (event.serial, event.model, event.ticket) in tickets:
                self.tally["twice"] += 1
                continue
            tickets.add((event.serial, event.model, event.ticket))
            found = models.get(event.serial, [])
            if len(found) > 1:
                found = [model for model in found if model == event.model] or found
            if len(found) == 1:
                matched.setdefault((found[0], event.serial), []).append(event)
            else:
                fault = say(_SEVERAL_UNITS if found else _NO_UNIT, serial=quote(event.serial))
                self.faults.add(event.path, event.row, fault)
        return matched

    def _part_spells(self, unit: Unit) -> None:
        """Count once the day on which a unit was moved. Any other overlap is a fault."""
        for at, (earlier, later) in enumerate(pairwise(list(unit)), 1):
            is_copy = _in_order(earlier) == _in_order(later)
            if self._last_day and later.start == earlier.end and not is_copy:
                unit[at] = later._replace(start=later.start + 1)
            elif earlier.end is None or later.start < earlier.end + self._last_day:
                elsewhere = "" if earlier.path == later.path else f" of {earlier.path}"
                fault = say(_OVERLAP, row=f"row {earlier.row}{elsewhere}")
                self.faults.add(later.path, later.row, fault)

    def add(self, unit: Unit, events: list[Event]) -> None:
        """Add a unit's time and failures in the window to its model's fleet."""
        first = unit[0]
        self._part_spells(unit)
        if not self._in_population(first):
            self.tally["unbuilt"] += first.size
            self.tally["outside"] += len(events) + sum(s.size for s in unit if s.failed)
            return

        watched = [
            (max(s.start, self._first), min(self._last if s.end is None else s.end, self._last), s)
            for s in unit
        ]
        spans = [(a, b + self._last_day, s) for a, b, s in watched if b + self._last_day > a]
        failures = list(self._failures(unit, events))
        self.tally["seen"] += any(s.failed and s.last_seen != s.end for s in unit)
        if not (spans or failures):
            self.tally["idle"] += first.size
            return

        fleet = self.fleets[first.model] = self.fleets.get(first.model) or Fleet(first.model)
        _add_time(fleet, unit, spans)
        for failure, size in failures:
            fleet.failures[failure] += size

    def _in_population(self, spell: Spell) -> bool:
        earliest, latest = self._request.built_from, self._request.built_to
        if not (earliest or latest):
            return True
        if spell.built is None:
            message = "It has no build date, which --built-from and --built-to need. Fill it in."
            self.faults.add(spell.path, spell.row, say(message))
            return False
        return (earliest or spell.built) <= spell.built <= (latest or spell.built)

    def _age(self, spell: Spell, time: float) -> float | None:
        return None if spell.zero is None else time - spell.zero + self._last_day

    def _failures(self, unit: Unit, events: list[Event]) -> Iterator[tuple[Failure, int]]:
        """A unit's failures in the window, each with the number of units that it stands for."""
        final = {spell.end: spell for spell in unit if spell.failed}
        modes: set[str] = set()
        for event in events:
            repeat, cells = event.mode in modes, event.cells
            modes.update(filter(None, [event.mode]))
            if (same := final.get(event.time)) and same.size == 1:
                del final[event.time]
                self.tally["merged"] += 1
                cells = cells & same.cells or cells
            if not self._first <= event.time <= self._last:
                self.tally["outside"] += 1
            elif spell := _spell_at(unit, event.time):
                yield Failure(cells, repeat, self._age(spell, event.time)), 1
            elif event.time < unit[0].start and all(cell.startswith("type_0") for cell in cells):
                yield Failure(cells, repeat, None), 1
            else:
                serial, last = quote(event.serial), unit[-1]
                fault = say(_NOT_IN_SERVICE, serial=serial, row=last.row, path=last.path)
                self.faults.add(event.path, event.row, fault)
        for time, spell in final.items():
            if time is not None and self._first <= time <= self._last:
                yield Failure(spell.cells, False, self._age(spell, time)), spell.size
            else:
                self.tally["outside"] += spell.size
