"""Orders a set's members, and tests them in pairs."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

from mtbflint import arithmetic, stats
from mtbflint.arithmetic import Evidence
from mtbflint.engine.leader import stoppages
from mtbflint.engine.report import Difference, Measured
from mtbflint.engine.runner import Entry
from mtbflint.model.claim import Claim
from mtbflint.units import YEAR

MOST_FULLY_TESTED = 20

_Count = tuple[str, Evidence]  # a claim's id, and what its data show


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
    def testable(self) -> bool:
        return can_be_tested(self.entry.judged, self.figures)


class Ranking(NamedTuple):
    members: list[Member]
    testable: bool
    differences: tuple[Difference, ...]
    ahead: Member | None  # significantly better than every other member


def can_be_tested(claim: Claim, figures: Measured | None) -> bool:
    accelerated = arithmetic.data_source(claim) == "test" and (claim.test.acceleration or 1) != 1
    return figures is not None and not accelerated


def _standing(member: Member, tested: bool) -> tuple[bool, bool, float, str]:
    """Members that are tested come first, and a ceiling comes after every figure."""
    figures, claim = member.figures, member.entry.judged
    if tested and figures:
        return False, False, -figures.mtbf_lower, member.id
    measured = figures and (figures.mtbf_hours or figures.mtbf_lower)
    mtbf = arithmetic.stated_mtbf(claim) or measured or 0.0
    return True, arithmetic.lean(claim) == "max", -mtbf, member.id


def rank(group: Sequence[Member], confidence: float) -> Ranking:
    """Order a group and find who is ahead."""
    counted = sum(member.testable for member in group)
    group = sorted(group, key=lambda member: _standing(member, counted > 1 and member.testable))
    tested = group[:counted] if counted > 1 else []
    counts = [(m.id, Evidence(f.failures, f.exposure_hours)) for m in tested if (f := m.figures)]
    # Even where only the first member's pairs are tested, the data chose it from among all.
    pairs = counted * (counted - 1) // 2
    chosen: Iterable[tuple[_Count, _Count]] = combinations(counts, 2)
    if counted > MOST_FULLY_TESTED:
        chosen = ((counts[0], other) for other in counts[1:])
    differences = tuple(_test(*pair, pairs, confidence) for pair in chosen)
    wins = Counter(difference.better for difference in differences if difference.significant)
    ahead = next((member for member in tested if wins[member.id] == len(group) - 1), None)
    return Ranking(group, counted == len(group), differences, ahead)


def _test(first: _Count, second: _Count, pairs: int, confidence: float) -> Difference:
    """Test whether two rates differ, allowing for the number of `pairs` in their group."""
    if stoppages.fails_more_often(first[1], second[1]):
        first, second = second, first
    (better, fewer), (worse, more) = first, second
    counts = (*more, *fewer)
    p_value, alpha = stats.two_sided_p(*counts), 1 - confidence
    adjusted = min(1.0, p_value * pairs)
    return Difference(
        better=better,
        worse=worse,
        ratio=stats.rate_ratio(*counts),
        p_value=p_value,
        p_adjusted=adjusted,
        significant=adjusted < alpha,
        counts=counts,
        confidence=1 - alpha / pairs,
    )
