"""Whether the member with the lowest failure rate stops working more often than a rival."""

from collections.abc import Collection, Sequence

from mtbflint import arithmetic, checklist, stats
from mtbflint.arithmetic import Evidence
from mtbflint.model.claim import Claim

_TYPE_1 = frozenset(checklist.of_type("type_1"))


def fails_more_often(one: Evidence, other: Evidence) -> bool:
    return one.failures * other.exposure > other.failures * one.exposure


def _stoppages(claim: Claim, cells: Collection[str], recurring: bool) -> Evidence | None:
    count, hours = arithmetic.counted(claim, cells, recurring), arithmetic.exposure(claim)
    if count is None or hours is None:
        return None
    return Evidence(count, hours * (arithmetic.diagnosed_share(claim) or 1))


def rivals_that_stop_less(claim: Claim, rivals: Sequence[Claim], confidence: float) -> list[str]:
    """The rivals that are significantly better on type 1 failures, with or without their repeats.

    The level is not divided among pairs, or a third bid could lift the veto.
    """
    cells = _TYPE_1 & (claim.failures.definition or _TYPE_1)
    ways = {False, arithmetic.counts_recurring(claim)}
    counts = {recurring: _stoppages(claim, cells, recurring) for recurring in ways}

    def is_better(rival: Claim, recurring: bool) -> bool:
        own, theirs = counts[recurring], _stoppages(rival, cells, recurring)
        if not (own and theirs and fails_more_often(own, theirs)):
            return False
        return stats.two_sided_p(*own, *theirs) < 1 - confidence

    return [rival.id for rival in rivals if any(is_better(rival, way) for way in ways)]
