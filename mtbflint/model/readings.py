"""What was read from a claim's text: its values, where they stand, and how exact they are."""

import math
from typing import Literal, NamedTuple

Bound = Literal["min", "max", "about"]

# A ton of cooling is 12,000 BTU/h (NIST SP 811).
_COOLING_WATTS = {"BTU/h": 0.2930711, "ton": 12_000 * 0.2930711}


class Written(NamedTuple):
    """How and where a value was typed. `claim.written` holds one for each key.

    >>> written = read("mtbf: at least 1.2M h").written["mtbf"]
    >>> written.text, written.bound
    ('at least 1.2M h', 'min')
    """

    text: str
    """The value as it was typed."""
    line: int
    column: int
    last_line: int
    bound: Bound | None = None
    """`min`, `max` or `about` if the value was typed as a bound or an estimate, and else None."""
    step: float = 0.0
    """The worth of the last printed digit, which is 0.0001 for `0.73%`."""
    implied: bool = False
    """Whether the value was taken from another key, as the 40 °C of `mtbf: 1M h @ 40 °C` is."""
    rest: str = ""
    """The words of a standard, environment or load that were not understood, in a plain form."""
    in_words: bool = False
    """Whether the answer is words that give no value, as `warranty: lifetime` is."""
    source: str = ""  # the key that an implied value was taken from


class Doubt(NamedTuple):
    """A place in a file that other YAML programs would read differently."""

    path: str
    line: int
    column: int
    key: str
    summary: str
    advice: str


class Origin(NamedTuple):
    path: str
    sha256: str
    text: str
    line: int
    doubts: tuple[Doubt, ...] = ()


class Quantity(NamedTuple):
    """The value of `scope.capacity` or `conditions.load`.

    >>> read("scope: {capacity: 20 kW}").scope.capacity
    Quantity(amount=20000.0, unit='W')
    """

    amount: float | None
    """The number of units. It is None if the value is words alone."""
    unit: str
    """The unit without its prefix, or else the words."""

    @property
    def watts(self) -> float | None:
        """The power, if it is given in watts, or in amperes at a voltage."""
        unit, _, volts = self.unit.partition(" at ")
        if self.amount is None or not (unit == "W" or (unit == "A" and volts)):
            return None
        return self.amount * (float(volts.removesuffix(" V")) if unit == "A" else 1)

    def _power(self, *, in_size: bool) -> float | None:
        unit = self.unit.partition(" at ")[0]
        each = 1.0 if in_size and unit == "VA" else _COOLING_WATTS.get(unit)
        return self.watts if each is None or self.amount is None else self.amount * each

    def beside(self, other: "Quantity", *, in_size: bool = False) -> tuple[float, float] | None:
        """Both amounts in one unit, or None if they cannot be set side by side. Tons of cooling
        and BTU/h convert to watts. VA are not watts, but stand beside them if `in_size` says that
        only the size of a product is being judged.

        >>> load = read("conditions:", "  load: 24 V, 10 A").conditions.load
        >>> load.beside(read("conditions: {load: 120 W}").conditions.load)
        (240.0, 120.0)
        """
        if self.amount is None or other.amount is None:
            return None
        mine, theirs = self._power(in_size=in_size), other._power(in_size=in_size)
        if mine is not None and theirs is not None:
            return mine, theirs
        alike = self.unit.partition(" at ")[0] == other.unit.partition(" at ")[0]
        return (self.amount, other.amount) if alike else None


class Money(NamedTuple):
    """The value of `other.price`.

    >>> read("other:", "  price: €48.500,00").other.price
    Money(amount=48500.0, currency='EUR')
    """

    amount: float
    """The number of units of the currency."""
    currency: str | None
    """Its code, or a sign such as $ that several countries share. It is None if none is given."""


class Standard(NamedTuple):
    """The value of `prediction.standard`.

    >>> read("prediction: {standard: MIL-HDBK-217F}").prediction.standard
    Standard(family='MIL-HDBK-217', edition='F')
    """

    family: str
    """The handbook, whatever its edition."""
    edition: str | None
    """The edition, or None if it is not given."""

    @property
    def name(self) -> str:
        """The handbook with its edition, in the usual spelling."""
        edition = self.edition or ""
        if self.family == "SR-332":
            publisher, _, issue = (edition or "Telcordia").partition(" ")
            return f"{publisher} {'SR' if publisher == 'Telcordia' else 'TR'}-332 {issue}".strip()
        return f"{self.family}{' ' * edition[:1].isdigit()}{edition}"


class Contradiction(NamedTuple):
    """Two values that one figure gives for the same key. `claim.contradictions` lists them."""

    key: str
    """The key that has two values."""
    texts: tuple[str, str]
    """The two values as they were typed."""
    sources: tuple[str, str]
    """The keys in which they were typed."""


class Span(NamedTuple):
    """All the values that a printed number can stand for. `claim.span` gives one."""

    low: float
    """The least. It is 0 for a maximum."""
    high: float
    """The most. It is infinite for a minimum."""

    def holds(self, value: float) -> bool:
        """Whether a value lies within it."""
        return self.meets(Span(value, value))

    def meets(self, other: "Span") -> bool:
        """Whether the two have a value in common."""
        return self.low <= other.high * (1 + 1e-9) and other.low <= self.high * (1 + 1e-9)

    def inverse(self, scale: float) -> "Span":
        """`scale` divided by each value, as when a rate becomes an MTBF."""
        return Span(*(scale / end if end else math.inf for end in (self.high, self.low)))


def bounded(low: float, high: float, bound: Bound | None) -> Span:
    return Span(0.0 if bound == "max" else max(low, 0.0), math.inf if bound == "min" else high)


def last_place(value: float, written: Written) -> float:
    """The worth of a figure's last significant digit. 2,000,000 is taken to have two."""
    step = written.step
    if not (step and value):
        return 0.0
    least_digits = 1 if written.bound == "about" else 2
    while value / step < 10 ** (least_digits - 1) * (1 - 1e-9):
        step /= 10
    while (digits := round(value / step)) % 10 == 0 and digits >= 10**least_digits:
        step *= 10
    return step
