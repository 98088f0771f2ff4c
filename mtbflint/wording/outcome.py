"""What one set shows about which product is more reliable, in plain words."""

from collections.abc import Mapping, Sequence

from mtbflint import arithmetic, words
from mtbflint.deciding.order import is_above
from mtbflint.engine.ranking import can_be_tested
from mtbflint.engine.report import ClaimResult, ComparableSet, Difference
from mtbflint.model.claim import Claim
from mtbflint.model.messages import say, say_count, sentences
from mtbflint.wording import phrases
from mtbflint.wording.claim_names import ClaimNames

Results = Mapping[str, ClaimResult]

_MOST_NAMES = 3
_SAME_RATIO = 1.005  # below this, three digits show no gap
_NOT_COUNTED = {
    "prediction": say("a calculation"),
    "model": say("a calculation"),
    "target": say("a design target"),
}


def describe_outcome(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    if unread := [each for each in group.claims if results[each].claim.unread]:
        return say(
            "No figure is called the better one until the unread words of {who} are settled.",
            who=name.listing(unread, _MOST_NAMES),
        )
    if not group.tested:
        return sentences(_as_stated(group, results, name), _why_untested(group, results, name))
    said = _tested(group, results, name)
    if group.testable:
        return said
    cause = _lacks(group, results, name)
    return sentences(said, say("Not all were tested, as {cause}.", cause=cause))


def _as_stated(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    first, *rest = (results[each].claim for each in group.claims)
    if not all(claim.states_figure for claim in (first, *rest)):
        return ""
    rivals = [claim for claim in rest if not is_above(first, claim)]
    second = (rivals or rest)[0]
    high, low = phrases.figure(first), phrases.figure(second)
    if arithmetic.stated_mtbf(first) == arithmetic.stated_mtbf(second) and high == low:
        template = "{first} and {second} both state {high}."
    elif len(rest) == 1:
        template = "{first} states the better figure: {high}, against {low} for {second}."
    else:
        template = "{first} states the best figure: {high}, against {low} for {second}."
    said = say(template, first=name(first.id), second=name(second.id), high=high, low=low)
    return sentences(said, _how_sure(first, rivals, name))


def _how_sure(first: Claim, rivals: Sequence[Claim], name: ClaimNames) -> str:
    """Whether the order is known. `rivals` are the figures that the first is not clear of."""
    lean = arithmetic.lean(first)
    if not rivals:
        return say("Its figure is a minimum, so that order is known.") if lean == "min" else ""
    if minimums := [claim.id for claim in rivals if arithmetic.lean(claim) == "min"]:
        return say_count(
            len(minimums),
            "But {who} gives only a minimum, so the order is not known.",
            "But {who} give only a minimum, so the order is not known.",
            who=name.listing(minimums, _MOST_NAMES),
        )
    if lean == "max":
        return say("But these are only ceilings, so the order is not known.")
    is_same = phrases.figure(first) == phrases.figure(rivals[0])
    return "" if is_same else say("That is within their rounding.")


def _why_untested(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    kind = _NOT_COUNTED.get(results[group.claims[0]].claim.method or "")
    if not kind:
        return say("The gaps cannot be tested, as {cause}.", cause=_lacks(group, results, name))
    degrees = {phrases.term(results[each].claim, "conditions.temperature") for each in group.claims}
    if len(degrees) > 1 or not all(degrees):
        return say("Each figure is {kind}, and not a count of failures.", kind=kind)
    return say(
        "Each figure is {kind} for {degrees}, and not a count of failures.",
        kind=kind,
        degrees=degrees.pop(),
    )


def _lack(result: ClaimResult) -> str:
    """The template for what keeps a member from being tested."""
    claim = result.claim
    if result.figures:
        return "hours from an accelerated test are an assumption, not a count, for {who}"
    if arithmetic.failure_count(claim) is None or not arithmetic.data_source(claim):
        return "no count of failures stands behind {who}"
    if arithmetic.hours_run(claim) is None:
        return "the hours that the units ran in a year are not given for {who}"
    return "the hours behind the failures are not given for {who}"


def _lacks(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    lacks = {
        each: _lack(results[each])
        for each in group.claims
        if not can_be_tested(results[each].claim, results[each].figures)
    }

    def who(lack: str) -> str:
        ids = [each for each, own in lacks.items() if own == lack]
        is_all = len(ids) == len(group.claims)
        return say("the figures") if is_all else name.listing(ids, _MOST_NAMES)

    return words.listing(say(lack, who=who(lack)) for lack in dict.fromkeys(lacks.values()))


def _gap(difference: Difference, results: Results, name: ClaimNames) -> str:
    pair = difference.better, difference.worse
    ours, theirs = (figures.failures if (figures := results[i].figures) else 0 for i in pair)
    ratio = difference.ratio
    if not theirs:
        template = "Neither {better} nor {worse} had a failure."
    elif ratio is None and difference.significant:
        template = "{better} had no failures against {theirs:,} for {worse}."
    elif ratio is None:
        template = (
            "{better} had no failures against {theirs:,} for {worse}, but that could be chance."
        )
    elif ratio < _SAME_RATIO and difference.significant:
        template = "The rates measured for {better} and {worse} are all but the same."
    elif ratio < _SAME_RATIO:
        template = "The rates measured for {better} and {worse} are the same."
    elif difference.significant:
        template = (
            "The MTBF of {better} is {ratio} times that of {worse} (at least {least} times, "
            "allowing for chance)."
        )
    else:
        template = (
            "The MTBF of {better} is {ratio} times that of {worse}, but on {ours:,} and "
            "{theirs:,} failures that could be chance."
        )
    return say(
        template,
        better=name(difference.better),
        worse=name(difference.worse),
        ours=ours,
        theirs=theirs,
        ratio=words.number(ratio or 0),
        least=words.number(difference.lower) if difference.significant else "",
    )


def _ahead(ahead: str, group: ComparableSet, results: Results, name: ClaimNames) -> str:
    wins = (each for each in group.differences if each.better == ahead)
    nearest = min(wins, key=lambda each: each.ratio or each.lower)
    others = say("each of the others in this group")
    rivals = others if len(group.claims) > 2 else name(nearest.worse)
    if group.leader:
        leads = say(
            "{ahead} leads: it fails less often than {rivals}, by more than chance explains.",
            ahead=name(ahead),
            rivals=rivals,
        )
        return sentences(leads, _gap(nearest, results, name))
    return say(
        "No leader yet. On these figures {ahead} fails less often than {rivals}, by more than "
        "chance explains. It does not lead, because {because}.",
        because=name.worded(words.listing(group.obstacles)),
        ahead=name(ahead),
        rivals=rivals,
    )


def _tested(group: ComparableSet, results: Results, name: ClaimNames) -> str:
    if group.ahead:
        return _ahead(group.ahead, group, results, name)
    first, *rest = group.claims
    shown = [difference for difference in group.differences if difference.significant]
    if beaten := dict.fromkeys(each.worse for each in shown if each.better == first):
        return say(
            "No leader. {first} fails less often than {beaten}, by more than chance explains, but "
            "is not shown to be better than {level}.",
            first=name(first),
            beaten=name.listing(beaten, _MOST_NAMES),
            level=name.listing((each for each in rest if each not in beaten), _MOST_NAMES),
        )
    if shown:
        return sentences(say("No leader, though some pairs differ."), _gap(shown[0], results, name))
    widest = max(group.differences, key=lambda each: each.ratio or 0)
    return sentences(say("No difference is shown."), _gap(widest, results, name))
