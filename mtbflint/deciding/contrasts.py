"""Who is shown to fail more often than whom, and by how much, whether or not anybody leads.

A product is called worse only beside a rival that would lead if the two stood alone. So a vendor
that counts too few of its own failures cannot have an honest rival marked down.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mtbflint.deciding.rechecking import Rechecker
from mtbflint.engine.conflicts import arises_among
from mtbflint.engine.leader import lead_checks
from mtbflint.engine.ranking import MOST_FULLY_TESTED
from mtbflint.engine.report import ComparableSet, Difference

SMALL_RATIO = 1.1  # enough data make any gap significant, but one under a tenth decides little


class Span(NamedTuple):
    """How many times as often some products fail as others."""

    least: float
    most: float | None  # None if a product had no failure. Then `least` is a confidence bound.

    @property
    def is_small(self) -> bool:
        return self.most is not None and self.most < SMALL_RATIO


class Contrast(NamedTuple):
    """In one group, each of `worse` has a significantly higher rate than each of `better`."""

    group: ComparableSet
    better: tuple[str, ...]
    worse: tuple[str, ...]
    is_earned: bool  # by the standard that a leader must meet

    @property
    def is_lead(self) -> bool:
        return self.group.leader is not None

    @property
    def span(self) -> Span:
        better, worse = set(self.better), set(self.worse)
        return span_of(d for d in self.group.differences if d.better in better and d.worse in worse)


def span_of(differences: Iterable[Difference]) -> Span:
    pairs = list(differences)
    ratios = [each.ratio for each in pairs if each.ratio is not None]
    if len(ratios) < len(pairs):
        return Span(min(each.lower for each in pairs), None)
    return Span(min(ratios), max(ratios))


def beaten(group: ComparableSet) -> dict[str, list[str]]:
    """The members that each is significantly better than. Whoever beats the most comes first."""
    found: dict[str, list[str]] = {}
    for each in group.differences:
        if each.significant:
            found.setdefault(each.better, []).append(each.worse)
    return dict(sorted(found.items(), key=lambda item: -len(item[1]))[:MOST_FULLY_TESTED])


def widest(group: ComparableSet) -> Contrast | None:
    """The member that beats the most others, taken on the counts alone."""
    for better, worse in beaten(group).items():
        return Contrast(group, (better,), tuple(worse), is_earned=group.leader is not None)
    return None


def would_lead(rechecker: Rechecker, group: ComparableSet, claim_ids: list[str]) -> bool:
    """Whether the first would lead if the rest were its only rivals. An undercount must accuse
    nobody.
    """
    runner, among = rechecker.runner, set(claim_ids)
    raised = [each for each in group.raised if arises_among(each.problem, among)]
    if any(each.counts and each.problem.kind != "weakness" for each in raised):
        return False
    if runner.relaxed(built_in_only=True) or not rechecker.is_sound:
        return False
    claim, *rivals = (rechecker.entry(rechecker.figures[each][0]).judged for each in claim_ids)
    own, confidence = rechecker.figures[claim.id], rechecker.comparison.confidence
    return not any(lead_checks.bars(claim, rivals, own, raised, runner.rules, confidence))


def _without_leader(rechecker: Rechecker, group: ComparableSet) -> Iterator[Contrast]:
    """Each member that is beaten is named once, and against sound evidence if there is any."""
    wins = beaten(group)
    earns = {each: would_lead(rechecker, group, [each, *worse]) for each, worse in wins.items()}
    named: set[str] = set()
    for first in sorted(wins, key=lambda each: not earns[each]):
        if worse := [each for each in wins[first] if each not in named]:
            named.update(worse)
            alike = (b for b in wins if earns[b] == earns[first] and set(worse) <= set(wins[b]))
            yield Contrast(group, tuple(alike), tuple(worse), earns[first])


def contrasts(rechecker: Rechecker) -> list[Contrast]:
    """Every lead, then the other gaps that are earned, then those that only the counts show."""
    found: dict[tuple[object, ...], Contrast] = {}
    for group in rechecker.comparison.sets:
        if any(rechecker.figures[each][0].unread for each in group.claims):
            continue
        lead = widest(group) if group.leader else None
        for each in [lead] if lead else _without_leader(rechecker, group):
            # Groups can overlap, and so show the same gap twice.
            found.setdefault((each.better, each.worse, each.is_lead), each)
    return sorted(found.values(), key=lambda each: (not each.is_lead, not each.is_earned))
