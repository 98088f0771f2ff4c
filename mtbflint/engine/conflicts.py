"""Which claims cannot share a set. A group of claims is an integer with a bit for each."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from mtbflint.engine.runner import Entry, Raised
from mtbflint.engine.waiver_matching import accepts
from mtbflint.model.claim import Claim
from mtbflint.model.settings import Waiver
from mtbflint.rulekit.problems import Problem


class Conflicts(NamedTuple):
    rivals: list[int]  # for each entry, those that it conflicts with
    unsound: int  # entries with a failure of their own
    waivers_used: set[Waiver]
    by_finding: list[dict[int, int]]  # the same as `rivals`, for each failing mismatch apart
    faults: Counter[int]  # for each entry, its failures of its own


def members(group: int) -> Iterator[int]:
    while group:
        lowest = group & -group
        yield lowest.bit_length() - 1
        group ^= lowest


def arises_among(problem: Problem, claim_ids: set[str]) -> bool:
    """Whether a problem of a group would remain if only these of its members were left."""

    def has_one(claims: Iterable[Claim]) -> bool:
        return any(claim.id in claim_ids for claim in claims)

    if problem.split:
        return sum(map(has_one, problem.split.groups)) > 1
    return has_one(problem.claims) and (not problem.unlike or has_one(problem.unlike))


def find_conflicts(
    entries: Sequence[Entry], raised: Iterable[Raised], waivers: Sequence[Waiver]
) -> Conflicts:
    index = {(entry.stated.id, entry.stated.alternative): i for i, entry in enumerate(entries)}

    def group(claims: Iterable[Claim]) -> int:
        return reduce(or_, (1 << index[claim.id, claim.alternative] for claim in claims), 0)

    rivals, unsound, used = [0] * len(entries), 0, set()
    by_finding: list[dict[int, int]] = []
    faults: Counter[int] = Counter()
    silent_beside: dict[int, tuple[Sequence[Claim], int]] = {}
    for each in raised:
        problem = each.problem
        if each.level == "note" or each.waiver:
            continue
        if split := problem.split:
            # A waiver for two claims holds for that pair, even once a third joins the finding.
            pardons = {
                waiver: group(claim for claim in problem.claims if accepts(waiver, claim))
                for waiver in waivers
                if waiver.answers(each.rule, problem.key, each.level, problem.kind)
            }
            if not (pardons or each.fails):
                continue
            groups = [group(claims) for claims in split.groups]
            everyone = reduce(or_, groups)
            by_finding.append({})
            for number, own in enumerate(groups):
                apart = everyone & ~own
                if split.rivals:
                    apart = reduce(or_, map(groups.__getitem__, split.rivals[number]))
                for member in members(own):
                    pardoned = {w: g & apart for w, g in pardons.items() if g >> member & 1}
                    used |= {waiver for waiver, others in pardoned.items() if others}
                    if each.fails:
                        by_finding[-1][member] = apart & ~reduce(or_, pardoned.values(), 0)
                        rivals[member] |= by_finding[-1][member]
        elif each.fails and problem.unlike:
            _, silent = silent_beside.get(id(problem.unlike), ((), 0))
            silent_beside[id(problem.unlike)] = (problem.unlike, silent | group(problem.claims))
        elif each.fails:
            unsound |= group(problem.claims)
            faults.update(members(group(problem.claims)))

    # Silence that fails only beside certain claims is a conflict with those, not a fault.
    for speakers, silent in silent_beside.values():
        speaking = group(speakers)
        for one, other in ((silent, speaking), (speaking, silent)):
            for member in members(one):
                rivals[member] |= other & ~(1 << member)
    return Conflicts(rivals, unsound, used, by_finding, faults)
