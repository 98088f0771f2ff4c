"""What mtbflint.yaml and the flags ask for."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import date
from typing import Any, NamedTuple

from mtbflint.model.claim import ASSUMABLE, FIGURES, Claim
from mtbflint.model.readings import Doubt, Money

DEFAULT_CONFIDENCE = 0.95


class Location(NamedTuple):
    path: str
    line: int
    column: int
    key: str


class Pin(NamedTuple):
    """An answer that a waiver accepted."""

    claim: str
    key: str
    text: str


class Waiver(NamedTuple):
    rule: str
    key: str
    claims: tuple[str, ...] | None
    reason: str
    by: str | None
    until: date | None
    location: Location
    level: str | None = None
    kind: str | None = None
    values: tuple[Pin, ...] = ()

    def answers(self, rule: str, key: str, level: str, kind: str) -> bool:
        under = key == self.key or key.startswith(f"{self.key}.")
        return (
            rule == self.rule
            and under
            and self.level in (None, level)
            and self.kind in (None, kind)
        )

    def lists(self, claim_id: str) -> bool:
        listed = self.claims or [pin.claim for pin in self.values]
        return not listed or claim_id in listed

    def expired(self, day: date) -> bool:
        return self.until is not None and self.until < day


class Typed(NamedTuple):
    """A setting's value, with the text that the report shows for it."""

    value: Any
    text: str


class Requirement(NamedTuple):
    """A figure that every bid must reach with its terms, or a limit on one of its other facts."""

    key: str  # mtbf, afr or fit; or else mttr or warranty, which have no terms
    value: float
    terms: Mapping[str, Any]  # by the key of a claim
    variant: str  # further words in the standard, such as "method 1"
    basis: str | None
    confidence: float | None

    @property
    def is_on_figure(self) -> bool:
        return self.key in FIGURES

    @property
    def is_for_counts(self) -> bool:
        """Whether only field data can answer: a basis says so, unless another method is named."""
        method = self.terms.get("method", "prediction.standard" not in self.terms and "field_data")
        return self.basis is not None and method == "field_data"


class Costs(NamedTuple):
    """What a failure costs the buyer, and the hours within which a higher price must be repaid."""

    per_failure: Money
    period: float


class Decision(NamedTuple):
    """What the buyer decided. Any part may still be blank."""

    chosen: str | None = None  # a claim's id
    reason: str | None = None
    by: str | None = None
    location: Location | None = None  # of `chosen`


@dataclass(frozen=True)
class Settings:
    title: str | None = None
    basis: str | None = None
    basis_location: Location | None = None
    confidence: float | None = None
    fleet: int | None = None
    decided: date | None = None
    scope: Mapping[str, Typed] = field(default_factory=dict)
    technology: str | None = None
    requires: tuple[Requirement, ...] = ()
    levels: Mapping[str, str] = field(default_factory=dict)  # by rule: off, on, warn or fail
    thresholds: Mapping[tuple[str, str], Typed] = field(default_factory=dict)
    synonyms: tuple[tuple[str, ...], ...] = ()
    waivers: tuple[Waiver, ...] = ()
    exclude: tuple[tuple[str, str], ...] = ()  # each a folder, and a pattern from there
    files: tuple[tuple[str, str], ...] = ()  # each a path and its SHA-256
    selected: tuple[str, ...] = ()  # rules that a flag asks for, though a file has them off
    damaged: bool = False
    doubts: tuple[Doubt, ...] = ()
    costs: Costs | None = None
    decision: Decision | None = None
    contact: str | None = None
    reply_by: date | None = None
    language: str | None = None

    def under(self, nearer: "Settings") -> "Settings":
        """Nearer values win; lists add up."""
        changes: dict[str, Any] = {"damaged": self.damaged or nearer.damaged}
        for name in (each.name for each in fields(self) if each.name != "damaged"):
            mine, theirs = getattr(self, name), getattr(nearer, name)
            if isinstance(theirs, Mapping):
                changes[name] = {**mine, **theirs}
            elif type(theirs) is tuple:
                changes[name] = mine + theirs
            else:
                changes[name] = mine if theirs is None else theirs
        if nearer.basis:
            changes["basis_location"] = nearer.basis_location
        for rule in nearer.selected:
            if changes["levels"].get(rule) == "off" and rule not in nearer.levels:
                del changes["levels"][rule]
        return Settings(**changes)

    def waiver_day(self, today: date) -> date:
        return self.decided or today

    def assumed_text(self, key: str) -> str:
        """The buyer's words for a key that `fill` has answered."""
        typed = self.scope.get(key.removeprefix("scope."))
        return typed.text if typed else self.technology or ""

    def fill(self, claim: Claim) -> Claim:
        """Say what is being bought for a claim that does not. Its `answers` stay its own."""
        own = claim.scope
        boundary = ("includes", "excludes")
        has_boundary = any(getattr(own, name) is not None for name in boundary)
        missing = {
            name: typed.value
            for name, typed in self.scope.items()
            if f"scope.{name}" in ASSUMABLE
            and getattr(own, name) is None
            and not (has_boundary and name in boundary)
        }
        if own.part and "part" not in self.scope:
            missing.pop("capacity", None)  # that of the whole is not the part's
        if self.technology and claim.failure_rate.technology is None:
            claim = replace(
                claim, failure_rate=replace(claim.failure_rate, technology=self.technology)
            )
        return replace(claim, scope=replace(own, **missing)) if missing else claim
