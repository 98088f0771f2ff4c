"""Orders a set's members, tests them in pairs, and names a leader where the data show one."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from mtbflint import arithmetic, checklist, stats, words
from mtbflint.arithmetic import Evidence
from mtbflint.claim import Claim
from mtbflint.engine.examiner import Entry
from mtbflint.report import ComparableSet, Difference, Measured, Verdict
from mtbflint.schema import claim_field
from mtbflint.units import YEAR

MOST_FULLY_TESTED = 20

# Answers that no rule insists on, though giving one can cost a claim its lead. Each tuple
# holds the keys that give the same answer.
_TELLING_ANSWERS = (
    ("method",),
    ("scope.function",),
    ("scope.application",),
    ("scope.capacity",),
    ("scope.includes", "scope.excludes"),
    ("failure_rate.assumed_constant",),
    ("failure_rate.weibull_shape", "failure_rate.weibull_shape_range"),
    ("population.similar_design",),
    ("population.time_to_deploy",),
    ("population.mean_age",),
    ("sample.operating_time",),
    ("diagnosis.completed",),
)
# Under the common basis, silence on these changes the terms for everyone.
_TERMS = (("failures.definition",), ("failures.also_counts.recurring",))


def measure(claim: Claim, confidence: float) -> Measured | None:
    seen = arithmetic.evidence(claim)
    if seen is None:
        return None
    lower, upper = stats.mtbf_interval(seen.exposure, seen.failures, confidence)
    afr = seen.failures * YEAR / seen.exposure
    return Measured(seen.failures, seen.exposure, seen.mtbf, afr, lower, upper)


class Member(NamedTuple):
    entry: Entry
    figures: Measured | None

    @property
    def id(self) -> str:
        return self.entry.stated.id

    @property
    def seen(self) -> Evidence:
        assert self.figures is not None
        return Evidence(self.figures.failures, self.figures.exposure_hours)


def _can_be_tested(member: Member) -> bool:
    claim = member.entry.judged
    accelerated = arithmetic.data_source(claim) == "test" and (claim.test.acceleration or 1) != 1
    return member.figures is not None and not accelerated


def _standing(member: Member, testable: bool) -> float:
    figures = member.figures
    if testable and figures:
        return figures.mtbf_lower
    measured = figures and (figures.mtbf_hours or figures.mtbf_lower)
    return arithmetic.stated_mtbf(member.entry.judged) or measured or 0.0


def rank(
    group: Sequence[Member], verdict: Verdict, open_points: Sequence[str], confidence: float
) -> ComparableSet:
    """`open_points` says what, if anything, keeps the set provisional."""
    testable = all(map(_can_be_tested, group))
    group = sorted(group, key=lambda member: (-_standing(member, testable), member.id))
    # Even where only the first member's pairs are tested, the data chose it from among all.
    pairs = len(group) * (len(group) - 1) // 2
    tested = combinations(group, 2)
    if len(group) > MOST_FULLY_TESTED:
        tested = ((group[0], other) for other in group[1:])  # type: ignore[assignment]
    differences = tuple(_test(*pair, pairs, confidence) for pair in tested) if testable else ()

    winners = [difference.better for difference in differences if difference.significant]
    ahead = next(
        (m for m in group[:MOST_FULLY_TESTED] if winners.count(m.id) == len(group) - 1), None
    )
    obstacles: list[str] = []
    unanswered: tuple[str, ...] = ()
    if ahead:
        others = [member for member in group if member is not ahead]
        if not all(member.entry.judged.is_field for member in group):
            obstacles.append("the figures are not field data")
        obstacles += open_points
        if worse_than := list(_stops_more_often(ahead, others, pairs, confidence)):
            obstacles.append(
                f"it stops working outright more often than {words.listing(worse_than)}"
            )
        unanswered = tuple(_unanswered(ahead.entry, [member.entry for member in others]))
        if unanswered:
            titles = (field.title for key in unanswered if (field := claim_field(key)))
            obstacles.append(f"it has not disclosed what a rival has ({words.listing(titles)})")
    return ComparableSet(
        claims=tuple(member.id for member in group),
        verdict=verdict,
        provisional=bool(open_points),
        testable=testable,
        leader=ahead.id if ahead and not obstacles else None,
        differences=differences,
        ahead=ahead.id if ahead else None,
        obstacles=tuple(obstacles),
        unanswered=unanswered,
    )


def _fails_more_often(one: Evidence, other: Evidence) -> bool:
    return one.failures * other.exposure > other.failures * one.exposure


def _test(first: Member, second: Member, pairs: int, confidence: float) -> Difference:
    better, worse = (
        (second, first) if _fails_more_often(first.seen, second.seen) else (first, second)
    )
    alpha = 1 - confidence
    result = stats.compare_rates(*worse.seen, *better.seen, 1 - alpha / pairs)
    adjusted = min(1.0, result.p_value * pairs)
    return Difference(better.id, worse.id, *result, adjusted, adjusted < alpha)


def _type_1_cells(claim: Claim) -> tuple[str, ...]:
    return checklist.of_type("type_1", claim.failures.definition or checklist.CELLS)


def _stops_more_often(
    ahead: Member, others: Sequence[Member], pairs: int, confidence: float
) -> Iterator[str]:
    claim = ahead.entry.judged
    terms = _type_1_cells(claim), arithmetic.counts_recurring(claim)
    own = arithmetic.recount(claim, *terms)
    for other in others:
        theirs = arithmetic.recount(other.entry.judged, *terms)
        worse = own and theirs and _fails_more_often(own, theirs)
        if own and theirs and worse and stats.two_sided_p(*own, *theirs) * pairs < 1 - confidence:
            yield other.id


def _unanswered(ahead: Entry, others: Sequence[Entry]) -> Iterator[str]:
    """The keys that a rival answers and the member ahead does not."""
    claim, rivals = ahead.judged, [other.judged for other in others]
    cells = _type_1_cells(claim)
    tables = ("counts", "repeats") if arithmetic.counts_recurring(claim) else ("counts",)
    for table in tables:
        missing = set(cells) - getattr(claim.failures, table).keys()
        if any(missing & getattr(rival.failures, table).keys() for rival in rivals):
            yield f"failures.{table}"

    sets_terms = claim.basis is not None and claim.basis.name in ("common", claim.id)
    for keys in _TELLING_ANSWERS + (_TERMS if sets_terms else ()):
        gives = [any(key in each.answers for key in keys) for each in (claim, *rivals)]
        if not gives[0] and any(gives):
            yield keys[0]

    # A long delay of its own would show up a rival's short one, and keep the set provisional.
    unproven = (
        r for r in rivals if r.diagnosis.completed is None and r.diagnosis.site != "customer"
    )
    if claim.delay is None and any(rival.delay is not None for rival in unproven):
        yield "diagnosis.delay"
