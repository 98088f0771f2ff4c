"""What `measure` is asked for, what it reads, and what it finds for each model."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from mtbflint.intake.records.filters import Where
from mtbflint.values.dates import Order

Progress = Callable[[float, float | None, str], None]


class Request(NamedTuple):
    """What the flags ask for. Days are ordinals."""

    first_day: int | None = None
    last_day: int | None = None
    built_from: int | None = None
    built_to: int | None = None
    age_unit: float | None = None  # in hours
    date_order: Order | None = None
    decimal: str | None = None
    failed_values: tuple[str, ...] = ()
    where: tuple[Where, ...] = ()
    encoding: str | None = None


class Spell(NamedTuple):
    """One row of a table of units. Times are days, both included, or else ages."""

    path: str
    row: int
    serial: str
    model: str
    vendor: str
    size: int
    built: int | None
    zero: float | None  # the time at which its age is nought
    start: float
    end: float | None  # None: still running
    failed: bool  # at its end
    cells: frozenset[str]
    last_seen: float
    has_cause: bool


class Event(NamedTuple):
    path: str
    row: int
    serial: str
    model: str
    time: float
    cells: frozenset[str]
    mode: str
    ticket: str  # its number, or else its time of day, where the table has either


class Failure(NamedTuple):
    cells: frozenset[str]  # the checklist's cells that it could be in
    repeat: bool
    age: float | None


@dataclass
class Fleet:
    """One model's time and failures in the window. Times are in the records' own unit."""

    model: str
    vendors: set[str] = field(default_factory=set)
    units: int = 0
    time: float = 0
    failures: Counter[Failure] = field(default_factory=Counter)
    # How many were watched from one age to another: by spell, and by unit from first to last.
    spells: Counter[tuple[float, float]] = field(default_factory=Counter)
    lives: Counter[tuple[float, float]] = field(default_factory=Counter)
    ageless: int = 0
    built: list[int] = field(default_factory=list)


class Survey(NamedTuple):
    fleets: list[Fleet]
    window: tuple[int, int] | None
    has_causes: bool
    notes: list[str]
