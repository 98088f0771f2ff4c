"""A claim as the rules see it. Times are hours, shares are fractions, undisclosed is None."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from mtbflint.model import vocabulary
from mtbflint.model.readings import (
    Contradiction,
    Money,
    Origin,
    Quantity,
    Span,
    Standard,
    Written,
    bounded,
    last_place,
)
from mtbflint.units import DAY

FIGURES = ("mtbf", "afr", "fit")
# What an import records of its document. The first four belong to one figure.
QUOTE_KEYS = ("quote", "quoted_from", "unread", "changed_from")
IMPORT_KEYS = (*QUOTE_KEYS, "guessed", "passed_over")
# What the settings say for a silent claim. Buying a spare does not give a silent figure one, and
# the same goes for a part and the bypass.
ASSUMABLE = (
    *("scope.function", "scope.application", "scope.capacity", "scope.includes", "scope.excludes"),
    "failure_rate.technology",
)

VENDOR_OF, NO_VENDOR, NO_PRODUCT = "Vendor of ", "Vendor not given", "Product name"


def is_placeholder(name: str) -> bool:
    """Whether a name is one that `new`, `import` or `measure` made up."""
    return name in (NO_VENDOR, NO_PRODUCT) or name.startswith(VENDOR_OF)


class Basis(NamedTuple):
    """A definition of failure that claims are recounted on. `claim.basis` holds it."""

    name: str
    """A keyword such as `best_practice`, or the id of the claim whose definition it is."""
    cells: frozenset[str]
    """The cells of the checklist that count."""
    recurring: bool
    """Whether repeat failures count."""


@dataclass(frozen=True)
class Prediction:
    """How a predicted figure was calculated."""

    standard: Standard | None = None
    technique: str | None = None


@dataclass(frozen=True)
class LabTest:
    """The laboratory test behind a figure."""

    units: int | None = None
    duration: float | None = None
    failures: int | None = None
    acceleration: float | None = None


@dataclass(frozen=True)
class Conditions:
    """The conditions for which a figure holds."""

    temperature: float | None = None
    measured_at: str | None = None
    environment: str | None = None
    load: Quantity | None = None
    other: Mapping[str, str] | None = None


@dataclass(frozen=True)
class Scope:
    """The value of `claim.scope`. `includes` and `excludes` hold the names as they were typed."""

    function: str | None = None
    application: str | None = None
    capacity: Quantity | None = None
    includes: tuple[str, ...] | None = None
    excludes: tuple[str, ...] | None = None
    redundancy: str | None = None
    bypass: bool | None = field(default=None, kw_only=True)
    part: str | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        # "Complete chiller" is no part of a chiller.
        if self.part and vocabulary.means_everything(self.part, self.function):
            object.__setattr__(self, "part", None)

    @property
    def covers_everything(self) -> bool:
        """Whether the figure covers whatever `omitted` does not name.

        >>> scope = read("scope: {includes: all except fans}").scope
        >>> scope.covers_everything, scope.covered, scope.omitted
        (True, (), ('fans',))
        """
        named = vocabulary.split_exceptions(self.includes or ())[0]
        whole = (vocabulary.means_everything(name, self.function) for name in named)
        return self.excludes == () or any(whole)

    @property
    def covered(self) -> tuple[str, ...]:
        """The components that it names as included."""
        return vocabulary.components(self.includes or (), self.function)

    @property
    def omitted(self) -> tuple[str, ...]:
        """The components that it names as left out."""
        excepted = vocabulary.split_exceptions(self.includes or ())[1]
        return vocabulary.separate(self.excludes) + excepted if self.excludes else excepted


@dataclass(frozen=True)
class FailureRate:
    """How the rate of failure changes with age."""

    technology: str | None = None
    assumed_constant: bool | None = None
    weibull_shape: float | None = None
    weibull_shape_range: tuple[float, float] | None = None
    service_life: float | None = None


@dataclass(frozen=True)
class Population:
    """The units whose failures were counted."""

    units: int | None = None
    built_from: date | None = None
    built_to: date | None = None
    similar_design: bool | None = None
    channel: str | None = None
    time_to_deploy: float | None = None
    mean_age: float | None = None


@dataclass(frozen=True)
class Sample:
    """The window in which failures were counted."""

    start: date | None = None
    end: date | None = None
    length: float | None = None
    lag: float | None = None
    operating_time: float | None = None


@dataclass(frozen=True)
class Failures:
    """`counts` and `repeats` go by cell (`type_1.hardware`), and hold the known cells only."""

    total: int | None = None
    definition: frozenset[str] | None = None
    also_counts: Mapping[str, bool] = field(default_factory=dict)
    counts: Mapping[str, int] = field(default_factory=dict)
    repeats: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Diagnosis:
    """Where and when the returned units were examined."""

    site: str | None = None
    calculated_on: date | None = None
    delay: float | None = None
    turnaround: float | None = None
    completed: float | None = None
    extrapolated: bool | None = None


@dataclass(frozen=True)
class Process:
    """How the vendor collects its field data."""

    documented: bool | None = None
    worldwide_tracking: bool | None = None
    returns_categorized: bool | None = None
    automated_tracking: bool | None = None


@dataclass(frozen=True)
class Operation:
    """How much of the time the units run."""

    duty: str | None = None
    running_hours: float | None = None


@dataclass(frozen=True)
class Calculation:
    """How the vendor turned its counts into a figure."""

    equation: int | None = None
    hours_per_year: float | None = None


@dataclass(frozen=True)
class Other:
    """What else a buyer may weigh beside the figure."""

    iso_9001: bool | None = None
    mttr: float | None = None
    availability: float | None = None
    tco: str | None = None
    warranty: float | None = None
    modular: bool | None = None
    production_volume: str | None = None
    references: str | None = None
    independent_evaluation: str | None = None
    l10_life: float | None = None
    mttf_dangerous: float | None = None
    price: Money | None = field(default=None, kw_only=True)
    lead_time: float | None = field(default=None, kw_only=True)


@dataclass(frozen=True, kw_only=True, repr=False)
class Claim:
    """One figure for one product. Attributes are named as the file's keys are.

    Times are hours, shares are fractions, and whatever is undisclosed is None.

    >>> claim = read("afr: 2%", "other: {mttr: 90 min}")
    >>> claim.afr, claim.other.mttr, claim.population.units
    (0.02, 1.5, None)
    """

    id: str
    """The name by which findings call the claim."""
    vendor: str
    product: str
    draft: bool = False
    rejected: str | None = None
    observer: str | None = None
    source: str | None = None
    mtbf: float | None = None
    afr: float | None = None
    fit: float | None = None
    quote: str | None = None
    quoted_from: str | None = None
    unread: Mapping[str, str] | None = None
    changed_from: Mapping[str, str] | None = None
    confidence: float | None = None
    method: str | None = None
    prediction: Prediction = Prediction()
    test: LabTest = LabTest()
    conditions: Conditions = Conditions()
    scope: Scope = Scope()
    failure_rate: FailureRate = FailureRate()
    population: Population = Population()
    sample: Sample = Sample()
    failures: Failures = field(default_factory=Failures)
    """`definition` is the set of cells that the figure counts. `counts` and `repeats` map cells to
    numbers, and `also_counts` maps side questions to answers. These three hold only what is known,
    so they may be empty but are never None.
    """
    diagnosis: Diagnosis = Diagnosis()
    process: Process = Process()
    operation: Operation = Operation()
    calculation: Calculation = Calculation()
    other: Other = Other()
    alternatives: tuple["Claim", ...] = ()
    guessed: tuple[str, ...] | None = None
    passed_over: Mapping[str, str] | None = None

    alternative: int = 0  # 0 for the main figure
    origin: Origin
    answers: Mapping[str, Any]
    """The values that the file gives, by dotted key. A key of your own, such as `x-price`, is here
    as text.
    """
    written: Mapping[str, Written]
    """A `Written` for each dotted key that was typed, even if its answer is unknown."""
    contradictions: tuple[Contradiction, ...] = ()
    """A `Contradiction` for each key to which the claim's texts give two values."""
    basis: Basis | None = None
    """The `Basis` in force, if there is one and this claim is field data. Otherwise it is None."""
    restated: bool = False

    def __repr__(self) -> str:
        return f"<Claim {self.id} from {self.origin.path}>"

    def text(self, key: str) -> str:
        """A value as it was typed, or the empty text.

        >>> read("other: {mttr: 90 min}").text("other.mttr")
        '90 min'
        """
        written = self.written.get(key)
        return written.text if written and (key in self.answers or written.in_words) else ""

    def value(self, key: str) -> Any:
        """The value of a dotted key as the rules see it, which the settings may have supplied."""
        section, _, name = key.partition(".")
        found = getattr(self, section)
        if name:
            name, _, entry = name.partition(".")
            found = getattr(found, name).get(entry) if entry else getattr(found, name)
        return found

    def is_assumed(self, key: str) -> bool:
        """Whether the settings supplied a key's value. It is then the buyer's word, and a finding
        must not give it as the vendor's.
        """
        return key in ASSUMABLE and key not in self.answers and self.value(key) is not None

    def unread_on(self, *keys: str) -> dict[str, str]:
        """The unread words that bear on any of these keys or sections, by their own key.

        >>> read("unread: {conditions.load: light}").unread_on("conditions", "mtbf")
        {'conditions.load': 'light'}
        """
        return {
            own: text
            for own, text in (self.unread or {}).items()
            if any(f"{own}.".startswith(f"{key}.") or key.startswith(f"{own}.") for key in keys)
        }

    def bound(self, key: str) -> str | None:
        """`min` or `max` if a value is only a bound, and else None."""
        bound = self.written[key].bound if key in self.answers else None
        return None if bound == "about" else bound

    def span(self, key: str) -> Span:
        """The values that a number of this claim can stand for. A count is exact, unless it is a
        bound. An MTBF may have been rounded down.

        >>> read("mtbf: 1,500,000 h").span("mtbf")
        Span(low=1450000.0, high=1600000.0)
        >>> read("failures: {total: at most 9}").span("failures.total")
        Span(low=0.0, high=9)
        """
        value, written = self.answers[key], self.written[key]
        step = 0 if isinstance(value, int) else written.step
        if key == "mtbf":
            step = last_place(value, written)
        elif key == "fit":
            step = max(last_place(value, written), min(step, 1))
        above = step if key == "mtbf" else step / 2
        return bounded(value - step / 2, value + above if step else value, written.bound)

    def place(self, key: str) -> Written:
        """Where a key stands; for an absent one, the section where it would."""
        while key and key not in self.written:
            key = key.rpartition(".")[0]
        return self.written[key] if key else Written("", self.origin.line, 1, self.origin.line)

    @property
    def unnamed(self) -> list[str]:
        return [key for key in ("vendor", "product") if is_placeholder(getattr(self, key))]

    @property
    def is_field(self) -> bool:
        """Whether the method is field data."""
        return self.method == "field_data"

    @property
    def counted_by(self) -> str | None:
        """The observer, if this figure is field data. A prediction is the maker's in any case."""
        return self.observer if self.is_field else None

    @property
    def states_figure(self) -> bool:
        """Whether it gives an MTBF, an AFR or a FIT rate. A recounted claim gives none."""
        return not (self.mtbf is None and self.afr is None and self.fit is None)

    @property
    def awaits_recount(self) -> bool:
        """Whether a basis is in force, and this claim lacks the data to be recounted on it."""
        return self.basis is not None and not self.restated

    @property
    def window_by_dates(self) -> float | None:
        """The hours from `sample.start` to `sample.end`, with both days included.

        >>> read("sample: {start: 2025-03-01, end: 2025-03-10}").window_by_dates
        240.0
        """
        between = _hours_between(self.sample.start, self.sample.end)
        return None if between is None else between + DAY

    @property
    def lag_by_dates(self) -> float | None:
        """The hours from `population.built_to` to `sample.start`."""
        return _hours_between(self.population.built_to, self.sample.start)

    @property
    def delay_by_dates(self) -> float | None:
        """The hours from `sample.end` to `diagnosis.calculated_on`."""
        return _hours_between(self.sample.end, self.diagnosis.calculated_on)

    @cached_property
    def window(self) -> float | None:
        """How long failures were counted: `sample.length`, or else `window_by_dates`."""
        return self.window_by_dates if self.sample.length is None else self.sample.length

    @property
    def lag(self) -> float | None:
        """The wait before counting: `sample.lag`, or else `lag_by_dates`."""
        return self.lag_by_dates if self.sample.lag is None else self.sample.lag

    @property
    def delay(self) -> float | None:
        """The wait before calculating: `diagnosis.delay`, or else `delay_by_dates`."""
        return self.delay_by_dates if self.diagnosis.delay is None else self.diagnosis.delay

    @property
    def age(self) -> float | None:
        """The units' age: `population.mean_age`, or else the lag plus half of the window and half
        of the build period.
        """
        if self.population.mean_age is not None:
            return self.population.mean_age
        lag, window = self.lag, self.window
        if lag is None or window is None:
            return None
        build = _hours_between(self.population.built_from, self.population.built_to) or 0
        return max(0.0, build / 2 + lag + window / 2)


def _hours_between(first: date | None, last: date | None) -> float | None:
    return None if first is None or last is None else (last - first).days * DAY


def field_claims(claims: Iterable[Claim]) -> list[Claim]:
    """The claims that rest on field data. `select = field_claims` keeps a rule to them."""
    return [claim for claim in claims if claim.is_field]
