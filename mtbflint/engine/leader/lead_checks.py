"""A lead is earned: everything that can keep the member that is ahead from leading its set.

A leader need not answer a rival's `conditions.other`, or the rival could block it with trivia.
"""

from collections.abc import Iterator, Mapping, Sequence

from mtbflint.engine.leader import disclosure, obstacles, stoppages
from mtbflint.engine.leader.obstacles import Obstacle
from mtbflint.engine.runner import Raised
from mtbflint.engine.soundness import weakens
from mtbflint.model.claim import Claim
from mtbflint.rulekit.rulebook import Rule

_SEVERITY = ("note", "warn", "fail")


def _as_bad(theirs: Raised, own: Raised) -> bool:
    a, b = theirs.problem, own.problem
    return (
        (theirs.rule, a.key, a.kind) == (own.rule, b.key, b.kind)
        and _SEVERITY.index(a.level) >= _SEVERITY.index(b.level)
        and a.extent * b.extent >= b.extent * b.extent * (1 - 1e-9)
    )


def _weaknesses(
    claim: Claim, rivals: Sequence[Claim], raised: Sequence[Raised], rules: Mapping[str, Rule]
) -> Iterator[Raised]:
    """Those that not every rival shares. A waiver accepts a weakness, and does not remove it."""
    by_claim: dict[str, list[Raised]] = {}
    for each in raised:
        if weakens(each, rules[each.rule]):
            by_claim.setdefault(each.problem.claims[0].id, []).append(each)
    for own in by_claim.get(claim.id, ()):
        # Two claims can each leave out something that the other states.
        by_company = own.problem.level == "note" and rules[own.rule].built_in
        shared = (any(_as_bad(theirs, own) for theirs in by_claim.get(r.id, ())) for r in rivals)
        if by_company or not all(shared):
            yield own


def _still_unlike(each: Raised, claim: Claim, rules: Mapping[str, Rule]) -> bool:
    """Whether a waived finding leaves the figures too unlike for this claim to lead."""
    problem = each.problem
    if problem.kind == "mismatch":
        flattered = any(other.id == claim.id for other in problem.flatters)
        return not each.counts and each.level != "note" and (problem.level == "fail" or flattered)
    silence = problem.kind == "undisclosed" and rules[each.rule].built_in
    return silence and each.waiver is not None and problem.level == "fail"


def bars(
    claim: Claim,
    rivals: Sequence[Claim],
    own_figures: Sequence[Claim],
    raised: Sequence[Raised],
    rules: Mapping[str, Rule],
    confidence: float,
) -> Iterator[Obstacle]:
    """All that keeps the claim from leading. `raised` is what the rules find in its group."""
    if not all(each.is_field for each in (claim, *rivals)):
        yield obstacles.NOT_FIELD_DATA
    if waived := [each.rule for each in raised if _still_unlike(each, claim, rules)]:
        yield obstacles.rests_on_waiver(dict.fromkeys(waived))
    if weak := list(_weaknesses(claim, rivals, raised, rules)):
        yield obstacles.weaker(claim.id, tuple((each.rule, each.problem) for each in weak))
    if worse_than := stoppages.rivals_that_stop_less(claim, rivals, confidence):
        yield obstacles.stops_more_often(worse_than)
    if keys := tuple(dict.fromkeys(disclosure.unanswered(claim, rivals, rules.values()))):
        yield obstacles.unanswered(keys)
    # Or a second figure could shed what the first admits.
    others = [f for f in own_figures if f.method == claim.method and len(own_figures) > 1]
    lacking = disclosure.unanswered(claim, others, rules.values()) if others else ()
    if shed := [key for key in lacking if key not in keys]:
        yield obstacles.unanswered(tuple(dict.fromkeys(shed)), by_itself=True)
    if loose := [(r.id, key) for r in rivals for key in dict.fromkeys(disclosure.understating(r))]:
        yield obstacles.rival_bounded(loose)
    if keys := tuple(dict.fromkeys(disclosure.only_bounded(claim, rules.values()))):
        yield obstacles.only_bounded(keys)
