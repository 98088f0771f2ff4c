"""What one set shows about which product is more reliable, in plain words."""

from collections.abc import Mapping

from mtbflint import arithmetic, words
from mtbflint.deciding.order import is_above
from mtbflint.engine.ranking import can_be_tested
from mtbflint.engine.report import ClaimResult, ComparableSet, Difference
from mtbflint.wording import phrases
from mtbflint.wording.claim_names import ClaimNames

Results = Mapping[str, ClaimResult]

_NOT_COUNTED = {
    "prediction": "a calculation",
    "model": "a calculation",
    "target": "a design target",
}


def describe_outcome(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    if not group.tested:
        return f"{_as_stated(group, results, name)} {_why_untested(group, results, name)}".strip()
    said = _tested(group, results, name)
    if not group.testable:
        said += f" Not all were tested, as {_lacks(group, results, name)}."
    return said


def _as_stated(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    first, *rest = (results[each].claim for each in group.claims)
    if not all(claim.states_figure for claim in (first, *rest)):
        return ""
    rivals = [claim for claim in rest if not is_above(first, claim)]
    second = (rivals or rest)[0]
    high, low = phrases.figure(first), phrases.figure(second)
    if arithmetic.stated_mtbf(first) == arithmetic.stated_mtbf(second) and high == low:
        said = f"{name(first.id)} and {name(second.id)} both state {high}."
    else:
        most = "better" if len(rest) == 1 else "best"
        said = f"{name(first.id)} states the {most} figure: {high}, "
        said += f"against {low} for {name(second.id)}."
    if not rivals:
        safe = arithmetic.lean(first) == "min"
        return f"{said} Its figure is a minimum, so that order is known." if safe else said
    if minimums := [claim.id for claim in rivals if arithmetic.lean(claim) == "min"]:
        verb = "gives" if len(minimums) == 1 else "give"
        who = name.listing(minimums, 3)
        return f"{said} But {who} {verb} only a minimum, so the order is not known."
    if arithmetic.lean(first) == "max":
        return f"{said} But these are only ceilings, so the order is not known."
    return said if high == low else f"{said} That is within their rounding."


def _why_untested(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    kind = _NOT_COUNTED.get(results[group.claims[0]].claim.method or "")
    if kind:
        degrees = {
            phrases.term(results[each].claim, "conditions.temperature") for each in group.claims
        }
        at = f" for {degrees.pop()}" if len(degrees) == 1 and all(degrees) else ""
        return f"Each figure is {kind}{at}, and not a count of failures."
    return f"The gaps cannot be tested, as {_lacks(group, results, name)}."


def _lack(result: ClaimResult) -> str:
    """What keeps a member from being tested."""
    claim = result.claim
    if result.figures:
        return "hours from an accelerated test are an assumption, not a count, for"
    if arithmetic.failure_count(claim) is None or not arithmetic.data_source(claim):
        return "no count of failures stands behind"
    if arithmetic.hours_run(claim) is None:
        return "the hours that the units ran in a year are not given for"
    return "the hours behind the failures are not given for"


def _lacks(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    lacking: dict[str, list[str]] = {}
    for each in group.claims:
        if not can_be_tested(results[each].claim, results[each].figures):
            lacking.setdefault(_lack(results[each]), []).append(each)
    return words.listing(
        f"{cause} {'the figures' if len(ids) == len(group.claims) else name.listing(ids, 3)}"
        for cause, ids in lacking.items()
    )


def _gap(difference: Difference, results: Results, name: ClaimNames) -> str:
    pair = difference.better, difference.worse
    better, worse = map(name, pair)
    ours, theirs = (figures.failures if (figures := results[i].figures) else 0 for i in pair)
    if not theirs:
        return f"Neither {better} nor {worse} had a failure."
    if difference.ratio is None:
        said = f"{better} had no failures against {theirs:,} for {worse}"
        return f"{said}." if difference.significant else f"{said}, but that could be chance."
    if difference.ratio < 1.005:
        return f"The rates measured for {better} and {worse} are the same."
    said = f"The MTBF of {better} is {words.number(difference.ratio)} times that of {worse}"
    if difference.significant:
        return f"{said} (at least {words.number(difference.lower)} times, allowing for chance)."
    return f"{said}, but on {ours:,} and {theirs:,} failures that could be chance."


def _tested(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    if group.ahead:
        nearest = min(
            (d for d in group.differences if d.better == group.ahead),
            key=lambda d: d.ratio or d.lower,
        )
        rivals = (
            name(nearest.worse) if len(group.claims) == 2 else "each of the others in this group"
        )
        beats = f"fails less often than {rivals}, by more than chance explains"
        if group.leader:
            return f"{name(group.leader)} leads: it {beats}. {_gap(nearest, results, name)}"
        because = name.worded(words.listing(group.obstacles))
        return (
            f"No leader yet. On these figures {name(group.ahead)} {beats}. "
            f"It does not lead, because {because}."
        )

    first = group.claims[0]
    own = [d for d in group.differences if first in (d.better, d.worse)]
    if beaten := [d.worse for d in own if d.significant and d.better == first]:
        level = [each for each in group.claims[1:] if each not in set(beaten)]
        return (
            f"No leader. {name(first)} fails less often than {name.listing(beaten, 3)}, by more "
            f"than chance explains, but is not shown to be better than {name.listing(level, 3)}."
        )
    if shown := [difference for difference in group.differences if difference.significant]:
        return f"No leader, though some pairs differ. {_gap(shown[0], results, name)}"
    widest = max(group.differences, key=lambda d: d.ratio or 0)
    return f"No difference is shown. {_gap(widest, results, name)}"
