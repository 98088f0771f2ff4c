"""The result of a check. Attributes that the JSON report also has are named as it names them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple

from mtbflint import stats
from mtbflint.engine.leader.obstacles import Obstacle
from mtbflint.engine.understood import Understood, understood
from mtbflint.engine.waiver_matching import WaiverDraft, draft
from mtbflint.model.claim import Basis, Claim
from mtbflint.model.errors import InputError
from mtbflint.model.languages import Language, chosen
from mtbflint.model.messages import ClaimId, say, sentences
from mtbflint.model.settings import Location, Settings, Waiver
from mtbflint.rulekit.problems import Kind, Level, Problem
from mtbflint.rulekit.rulebook import SETUP, Rule

if TYPE_CHECKING:
    from mtbflint.engine.runner import Raised

Verdict = Literal["comparable", "comparable_with_caveats", "undetermined", "not_comparable"]
Status = Literal["pass", "waived", "warn", "fail", "not_applicable", "off", "error"]
FailOn = Literal["fail", "warn", "never"]


@dataclass(frozen=True)
class Stated:
    """The figures that the vendor gave."""

    mtbf_hours: float | None
    afr: float | None


@dataclass(frozen=True)
class Measured:
    """What a count of failures shows, with the interval of its MTBF."""

    failures: int
    exposure_hours: float
    mtbf_hours: float | None
    afr: float
    mtbf_lower: float
    mtbf_upper: float | None


@dataclass(frozen=True)
class ClaimResult:
    """One claim as it was judged."""

    id: str
    path: str
    sha256: str
    vendor: str
    product: str
    draft: bool
    rejected: str | None
    observer: str | None
    alternative: int
    stated: Stated
    measured: Measured | None
    restated: Measured | None
    claim: Claim  # the figure that was used, as stated
    unused: tuple[Claim, ...]  # the product's other figures

    @property
    def every_figure(self) -> list[Claim]:
        """The main one first."""
        return sorted((self.claim, *self.unused), key=lambda figure: figure.alternative)

    @property
    def understood(self) -> list[dict[str, Understood]]:
        return list(map(understood, self.every_figure))

    @property
    def figures(self) -> Measured | None:
        """What the claim is ranked on."""
        return self.restated or self.measured


@dataclass(frozen=True)
class Finding:
    """What a rule found, with where it stands and any waiver."""

    rule: str
    level: Level
    kind: Kind
    key: str
    claims: tuple[str, ...]
    locations: tuple[Location, ...]
    summary: str  # for something undisclosed, a noun phrase
    advice: str
    asks: Mapping[str, str]
    waiver: Waiver | None = None  # the one that covers it
    flatters: tuple[str, ...] = ()
    problem: Problem | None = field(default=None, repr=False, compare=False)

    @property
    def waiver_to_add(self) -> WaiverDraft | None:
        """The waiver that would accept it. The JSON report calls this `waiver`."""
        if not (self.problem and self.counts) or self.rule == SETUP or self.kind == "unread":
            return None
        return draft(self.rule, self.problem, self.level)

    @property
    def waived(self) -> bool:
        return self.waiver is not None

    @property
    def counts(self) -> bool:
        """Whether it is an open failure or warning."""
        return self.level != "note" and self.waiver is None

    @property
    def text(self) -> str:
        """The message without the name of the claim that it is about."""
        if self.kind != "undisclosed":
            return sentences(self.summary, self.advice)
        observed = self.problem and self.problem.claims[0].counted_by
        ask = say("Ask the observer.") if observed else say("Ask the vendor.")
        return sentences(say("Not disclosed: {what}.", what=self.summary), self.advice, ask)

    @property
    def message(self) -> str:
        """The text, after the id of the claim if it is about one."""
        if self.kind == "mismatch" or len(self.claims) != 1:
            return self.text
        return say("{claim}: {text}", claim=ClaimId(self.claims[0]), text=self.text)


@dataclass(frozen=True)
class Difference:
    """The test of two rates. Its interval is worked out when asked for, as few are printed."""

    better: str
    worse: str
    ratio: float | None
    p_value: float
    p_adjusted: float
    significant: bool
    counts: tuple[int, float, int, float]  # failures and hours of the worse, then of the better
    confidence: float  # of the interval

    @cached_property
    def _interval(self) -> stats.RateRatio:
        return stats.compare_rates(*self.counts, self.confidence)

    @property
    def lower(self) -> float:
        return self._interval.lower

    @property
    def upper(self) -> float | None:
        return self._interval.upper


@dataclass(frozen=True)
class ComparableSet:
    """Claims that can be compared with each other, in their order."""

    claims: tuple[str, ...]
    verdict: Verdict
    provisional: bool
    testable: bool  # every member has a count
    leader: str | None
    differences: tuple[Difference, ...]
    ahead: str | None  # significantly better than every other member
    bars: tuple[Obstacle, ...]  # why the member that is ahead does not lead
    raised: Sequence["Raised"] = field(default=(), repr=False, compare=False)  # in this company

    @property
    def obstacles(self) -> tuple[str, ...]:
        return tuple(bar.text for bar in self.bars)

    @property
    def tested(self) -> tuple[str, ...]:
        """The members that have a count, if at least two have."""
        pairs = {name for each in self.differences for name in (each.better, each.worse)}
        return tuple(name for name in self.claims if name in pairs)


class Remedy(NamedTuple):
    """A basis that would cure a failure, and what it would show."""

    basis: str
    verdict: Verdict
    restated: Mapping[str, Measured]
    leader: str | None = None  # of all the bids
    group: ComparableSet | None = None  # all the bids, if they could then be compared


class WaiverUse(NamedTuple):
    waiver: Waiver
    state: Literal["used", "expired", "unused"]


@dataclass(frozen=True)
class Comparison:
    """The verdict on one purchase, with all that led to it."""

    name: str
    basis: str
    verdict: Verdict
    rules: Mapping[str, Status]
    claims: tuple[ClaimResult, ...]
    findings: tuple[Finding, ...]
    sets: tuple[ComparableSet, ...]
    confidence: float
    short_name: str
    paths: tuple[str, ...]
    basis_in_force: Basis | None
    examined: Mapping[str, frozenset[str]]  # by rule, the claims that it looked at
    sets_complete: bool  # false if there may be more sets than those listed
    remedy: Remedy | None
    unreadable: tuple[str, ...]
    blocking: frozenset[Level]  # levels of the open findings, had there been no drafts
    settings: Settings
    passed_over: tuple[str, ...] = ()  # workbooks and documents among the claims
    waivers: tuple[WaiverUse, ...] = ()

    @property
    def draft(self) -> bool:
        return any(claim.draft for claim in self.judged)

    @cached_property
    def judged(self) -> tuple[ClaimResult, ...]:
        return tuple(claim for claim in self.claims if claim.rejected is None)


@dataclass(frozen=True)
class Report:
    """The result of a whole check."""

    errors: tuple[InputError, ...]
    comparisons: tuple[Comparison, ...]
    today: date
    rules: Mapping[str, Rule]
    flags: tuple[str, ...]  # those that shaped the result, as the command takes them
    asked_language: str | None = None  # by a flag or by the page, in place of the settings' own

    def language(self, comparison: Comparison | None = None) -> Language:
        """That of one purchase, or else the one that all share. Failing that, it is English."""
        purchases = [comparison] if comparison else self.comparisons
        codes = {each.settings.language for each in purchases}
        return chosen(self.asked_language, codes.pop() if len(codes) == 1 else None)

    def exit_status(self, fail_on: FailOn = "fail") -> int:
        """2 for bad input, 1 if an open purchase has a finding at `fail_on` or worse, else 0."""
        if self.errors:
            return 2
        gates = {"fail": {"fail"}, "warn": {"fail", "warn"}, "never": set()}[fail_on]
        return int(any(c.blocking & gates for c in self.comparisons if not c.settings.decided))
