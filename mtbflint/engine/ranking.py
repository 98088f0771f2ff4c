"""Orders a set's members, and tests them in pairs."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial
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

    @property
    def seen(self) -> Evidence:
        assert self.figures is not None
        return Evidence(self.figures.failures, self.figures.exposure_hours)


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


def rank(group: Sequence[Member], confidence: float, *, listed: bool = True) -> Ranking:
    """Unless the differences are to be `listed`, only who is ahead is worked out."""
    counted = sum(member.testable for member in group)
    group = sorted(group, key=lambda member: _standing(member, counted > 1 and member.testable))
    tested = group[:counted] if counted > 1 else []
    # Even where only the first member's pairs are tested, the data chose it from among all.
    pairs = counted * (counted - 1) // 2
    if not listed:
        beats = partial(_beats, pairs=pairs, confidence=confidence)
        heads = tested[:1] if counted > MOST_FULLY_TESTED else tested
        best = (one for one in heads if all(beats(one, o) for o in tested if o is not one))
        everyone = counted == len(group)
        return Ranking(group, everyone, (), next(best, None) if everyone else None)
    chosen: Iterable[tuple[Member, Member]] = combinations(tested, 2)
    if counted > MOST_FULLY_TESTED:
        chosen = ((tested[0], other) for other in tested[1:])
    differences = tuple(_test(*pair, pairs, confidence) for pair in chosen)

    winners = Counter(difference.better for difference in differences if difference.significant)
    ahead = next((member for member in tested if winners[member.id] == len(group) - 1), None)
    return Ranking(group, counted == len(group), differences, ahead)


def _beats(one: Member, other: Member, pairs: int, confidence: float) -> bool:
    return stoppages.fails_more_often(other.seen, one.seen) and (
        stats.two_sided_p(*other.seen, *one.seen) * pairs < 1 - confidence
    )


def _test(first: Member, second: Member, pairs: int, confidence: float) -> Difference:
    better, worse = (
        (second, first) if stoppages.fails_more_often(first.seen, second.seen) else (first, second)
    )
    alpha = 1 - confidence
    result = stats.compare_rates(*worse.seen, *better.seen, 1 - alpha / pairs)
    adjusted = min(1.0, result.p_value * pairs)
    return Difference(better.id, worse.id, *result, adjusted, adjusted < alpha)
