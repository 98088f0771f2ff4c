"""The largest groups of claims with no conflict inside: maximal cliques, by Bron–Kerbosch.

A group is held as one bit for each claim, and claims with the same conflicts are searched as one.
"""

from collections.abc import Sequence

from mtbflint.engine.conflicts import members

MOST_SETS = 20
# Counted in steps, not seconds, so that the same input gives the same sets on any machine.
_MOST_STEPS = 3_000_000


def largest_sets(eligible: int, rivals: Sequence[int]) -> tuple[list[list[int]], bool]:
    """Up to MOST_SETS sets, largest first and then by index, and whether these are all."""
    friends = [eligible & ~rival & ~(1 << i) for i, rival in enumerate(rivals)]
    # Claims with the same conflicts always go together, so one of them can stand for all.
    by_conflicts: dict[int, int] = {}
    for i in members(eligible):
        by_conflicts[rivals[i] & eligible] = by_conflicts.get(rivals[i] & eligible, 0) | 1 << i
    twins = {next(members(group)): group for group in by_conflicts.values()}
    spokesmen = sum(1 << i for i in twins)

    found: list[tuple[int, list[int]]] = []
    complete, steps = True, 0
    stack = [(0, eligible, 0)]
    while stack:
        chosen, candidates, passed = stack.pop()
        if len(found) == MOST_SETS and (chosen | candidates).bit_count() < -found[-1][0]:
            complete = False
            continue
        reach = {i: (friends[i] & candidates) for i in members((candidates | passed) & spokesmen)}
        steps += len(reach) + 5
        if steps > _MOST_STEPS and found:
            complete = False
            break
        if any(reach[i] == candidates for i in members(passed & spokesmen)):
            continue  # whatever is built here could still take a claim that was passed over

        for i in members(candidates & spokesmen):
            if reach[i] | 1 << i == candidates:
                chosen |= twins[i]
                passed &= friends[i]
        candidates &= ~chosen
        if not candidates:
            if not passed and chosen.bit_count() > 1:
                found = sorted([*found, (-chosen.bit_count(), list(members(chosen)))])
                steps += len(found[-1][1])
                complete = complete and len(found) <= MOST_SETS
                del found[MOST_SETS:]
            continue

        def size(i: int, reach: dict[int, int] = reach) -> int:
            return reach[i].bit_count()

        pivot = max(members((candidates | passed) & spokesmen), key=size)
        apart = candidates & spokesmen & ~friends[pivot]
        branches = []
        for i in sorted(members(apart), key=size, reverse=True):
            rest = friends[i] & ~twins[i]
            branches.append((chosen | twins[i], candidates & rest, passed & rest))
            candidates &= ~twins[i]
            passed |= twins[i]
        stack += reversed(branches)
    return [group for _, group in found], complete
