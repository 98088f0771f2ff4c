"""Whether the member with the lowest failure rate stops working more often than a rival."""

from collections.abc import Sequence

from mtbflint import arithmetic, checklist, stats
from mtbflint.arithmetic import Evidence
from mtbflint.model.claim import Claim


def fails_more_often(one: Evidence, other: Evidence) -> bool:
    return one.failures * other.exposure > other.failures * one.exposure


def _type_1_cells(claim: Claim) -> tuple[str, ...]:
    return checklist.of_type("type_1", claim.failures.definition or checklist.CELLS)


def _stoppages(claim: Claim, cells: Sequence[str], recurring: bool) -> Evidence | None:
    count, hours = arithmetic.counted(claim, cells, recurring), arithmetic.exposure(claim)
    if count is None or hours is None:
        return None
    return Evidence(count, hours * (arithmetic.diagnosed_share(claim) or 1))


def stops_more_often(claim: Claim, rival: Claim, confidence: float) -> bool:
    """Whether it is significantly worse on type 1 failures, with or without their repeats.

    The level is not divided among pairs, or a third bid could lift the veto.
    """
    for recurring in {False, arithmetic.counts_recurring(claim)}:
        own, theirs = (_stoppages(each, _type_1_cells(claim), recurring) for each in (claim, rival))
        worse = own and theirs and fails_more_often(own, theirs)
        if own and theirs and worse and stats.two_sided_p(*own, *theirs) < 1 - confidence:
            return True
    return False
