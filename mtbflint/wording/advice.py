"""For the purchase file: whether MTBF should weigh, and what must not be concluded."""

from collections.abc import Iterator, Sequence

from mtbflint import words
from mtbflint.arithmetic import lean
from mtbflint.deciding import stalemates
from mtbflint.deciding.analysis import Analysis
from mtbflint.deciding.contrasts import Contrast, Span, widest
from mtbflint.deciding.stalemates import Stalemate
from mtbflint.model.claim import FIGURES
from mtbflint.model.messages import Template, say, say_count, sentences
from mtbflint.model.schema import title
from mtbflint.wording import worth
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.pass_marks import pass_marks

_MOST_NAMES = 3
_MOST_DETAILS = 2  # further gaps get only names, and further stalemates nothing
_RARE = 0.2  # failures a year: a gap below this is told in years for each failure

# These close the advice only while no price, warranty or repair time can be compared.
_DECIDE = say("Decide on warranty, repair time and price.")
_WEIGH = say("Set that against warranty, repair time and price.")
_SETTLE = say("Settle those first, or decide on warranty, repair time and price.")
# Each as it is said of all the claims, and of some.
_STALEMATES = {
    "chance": (
        "The gaps between the failure rates could be chance.",
        "The gaps between the failure rates of {who} could be chance.",
    ),
    "untestable": ("The gaps cannot be tested.", "The gaps between {who} cannot be tested."),
    "uncounted": (
        "The compared figures are not counts of failures.",
        "The figures for {who} are not counts of failures.",
    ),
    "unknown": ("Too little is known of how the figures were obtained.",),
    "undescribed": ("Too little is known of what the figures describe.",),
    "unlike": ("The figures are not on like terms.",),
    "unread": (
        "Words beside each figure are still unread.",
        "Words beside the figure of {who} are still unread.",
    ),
    "unsound": (
        "Each claim fails a check of its own evidence ({what}).",
        "The evidence for {who} fails a check ({what}).",
    ),
}


def advice(analysis: Analysis, name: ClaimNames) -> str:
    comparison = analysis.comparison
    if comparison.unreadable or comparison.settings.damaged or "error" in comparison.rules.values():
        return say("Do not rely on this report until the errors in its input are mended.")
    if not comparison.judged:
        return say("No claim is left, so there is nothing to decide on.")
    marks = sentences(*pass_marks(analysis, name))
    if len(comparison.judged) == 1:
        alone = say("One MTBF says little without a rival or a required MTBF.")
        return marks if analysis.outcomes(FIGURES) else sentences(marks, alone, _DECIDE)
    *ranking, closing = _ranking(analysis, name)
    # What the gap is worth says more than how much it should weigh.
    if on_price := list(worth.verdicts_on_price(analysis, name)):
        ranking[:1] = on_price
    offered = list(worth.best_offers(analysis, name)) or [closing]
    life = _service_life(analysis, name)
    return sentences(marks, *ranking, life, *offered, worth.lacking_prices(analysis))


def _service_life(analysis: Analysis, name: ClaimNames) -> str:
    uneven = stalemates.with_uneven_rate(analysis.comparison)
    if not uneven:
        return ""
    return say(
        "One MTBF cannot describe {who}, whose failure rate changes with age, so ask for each "
        "product's service life.",
        who=name.listing(uneven, _MOST_NAMES),
    )


def _ranking(analysis: Analysis, name: ClaimNames) -> list[str]:
    """How much MTBF should weigh, why, and last what else to go by."""
    recount, has_leader = _recount(analysis, name)
    if analysis.contrasts:
        gaps = [*_contrasts(analysis, name), recount if has_leader else ""]
        return [_weight(analysis), *gaps, _WEIGH if analysis.contrasts[0].is_earned else _SETTLE]
    if recount:
        closing = _WEIGH if has_leader else _DECIDE
        return [say("Give the stated figures no weight."), recount, closing]
    found = analysis.stalemates[:_MOST_DETAILS]
    untried = analysis.orders or any(each.cause in ("untestable", "uncounted") for each in found)
    if analysis.outcomes(FIGURES) and not any(analysis.open_terms.values()):
        little = say("Beyond that, give MTBF little weight.")
        none = say("Beyond that, give MTBF no weight.")
    else:
        little, none = say("Give MTBF little weight."), say("Give MTBF no weight.")
    reasons = (_stalemate(each, analysis, name) for each in found)
    return [little if untried else none, *reasons, _DECIDE]


def _weight(analysis: Analysis) -> str:
    wide = [each for each in analysis.contrasts if each.is_earned and not each.span.is_small]
    if not wide and all(each.is_earned for each in analysis.contrasts):
        return say("MTBF should weigh only a little, as the gap is small.")
    if not wide:
        return say("Do not let MTBF decide yet.")
    if not analysis.contrasts[0].is_lead:
        return say("MTBF picks no winner, but it should weigh.")
    if analysis.holds_all(wide[0].group.claims):
        return say("MTBF should weigh in this decision.")
    return say("MTBF should weigh, but only among claims that can be compared.")


def _ratio(value: float) -> str:
    """To three digits, or to more if those would show no gap."""
    rounded = words.number(value)
    return words.exact(1 + float(f"{value - 1:.1g}")) if rounded == "1" else rounded


def _times(span: Span) -> str:
    least = _ratio(span.least)
    if span.most is None:
        return say("at least {least} times", least=least)
    if least == _ratio(span.most):
        return say("{least} times", least=least)
    return say("{least} to {most} times", least=least, most=_ratio(span.most))


def _contrast(contrast: Contrast, name: ClaimNames) -> str:
    if contrast.is_lead:
        one = "{better} fails less often than {worse}, which fails {times} as often."
        many = "{better} fails less often than {worse}, which fail {times} as often."
    elif contrast.is_earned:
        one = "{worse} fails {times} as often as {better}."
        many = "{worse} fail {times} as often as {better}."
    else:
        one = "{worse} shows {times} the failure rate of {better}, but doubts remain."
        many = "{worse} show {times} the failure rate of {better}, but doubts remain."
    return say_count(
        len(contrast.worse),
        one,
        many,
        better=name.listing(contrast.better, _MOST_NAMES),
        worse=name.listing(contrast.worse, _MOST_NAMES),
        times=_times(contrast.span),
    )


def _contrasts(analysis: Analysis, name: ClaimNames) -> Iterator[str]:
    told, rest = analysis.contrasts[:_MOST_DETAILS], analysis.contrasts[_MOST_DETAILS:]
    for number, each in enumerate(told):
        statement = _contrast(each, name)
        if analysis.holds_all(each.group.claims) or (number and each.group is told[0].group):
            yield statement
        elif number:
            yield say("In another, {statement}", statement=statement)
        else:
            yield say("In one group, {statement}", statement=statement)
    if len(told) == 1:
        yield _rarity(analysis, told[0])
    yield from _by_name(rest, name)


def _by_name(contrasts: Sequence[Contrast], name: ClaimNames) -> Iterator[str]:
    if leaders := dict.fromkeys(each.better[0] for each in contrasts if each.is_lead):
        one, many = "{who} also leads a group.", "{who} also lead groups."
        yield say_count(len(leaders), one, many, who=name.listing(leaders, 2 * _MOST_NAMES))
    others = (each for each in contrasts if each.is_earned and not each.is_lead)
    if worse := dict.fromkeys(claim for each in others for claim in each.worse):
        one = "{who} also fails more often than a rival."
        many = "{who} also fail more often than a rival."
        yield say_count(len(worse), one, many, who=name.listing(worse, _MOST_NAMES))


def _rarity(analysis: Analysis, contrast: Contrast) -> str:
    """A wide ratio of two low rates can still come to next to nothing in a small fleet."""
    stake = analysis.stake(contrast.group)
    if not (stake and stake.gap and stake.gap < _RARE):
        return ""
    return say_count(
        len(contrast.better) * len(contrast.worse),
        "Among your {units}, the gap comes to one failure in about {years}.",
        "Among your {units}, the widest gap comes to one failure in about {years}.",
        units=words.count(analysis.comparison.settings.fleet or 0, "unit"),
        years=words.count(round(1 / stake.gap), "year"),
    )


def _recount(analysis: Analysis, name: ClaimNames) -> tuple[str, bool]:
    """What a recount shows, if it makes all the claims comparable, and whether it has a leader."""
    remedy = analysis.comparison.remedy
    group = remedy.group if remedy else None
    if group is None:
        return "", False
    contrast = widest(group)
    if contrast is None:
        return say("Once failures are recounted alike, no claim leads."), False
    if group.leader:
        template = Template(
            "Once failures are recounted alike, {better} has the lowest failure rate, and the "
            "rest fail {times} as often."
        )
    else:
        template = Template(
            "Once failures are recounted alike, no claim leads, but the counts for {worse} show "
            "{times} the failure rate of {better}."
        )
    said = template(
        better=name(contrast.better[0]),
        worse=name.listing(contrast.worse, _MOST_NAMES),
        times=_times(contrast.span),
    )
    return said, group.leader is not None


def _stalemate(stalemate: Stalemate, analysis: Analysis, name: ClaimNames) -> str:
    template = _STALEMATES[stalemate.cause][0 if analysis.holds_all(stalemate.claims) else 1]
    what = words.listing(dict.fromkeys(map(title, stalemate.keys)), _MOST_NAMES)
    return say(template, who=name.listing(stalemate.claims, _MOST_NAMES), what=what)


def cautions(analysis: Analysis, name: ClaimNames) -> Iterator[str]:
    """What a reader might conclude from the page, and must not."""
    comparison = analysis.comparison
    bids = len(comparison.judged)
    if not comparison.sets and analysis.orders:
        yield say("Unless it is said here, do not take a better figure for a better product.")
    elif not comparison.sets and bids > 1:
        yield say("Do not take a better-looking figure for a better product.")
    elif comparison.sets and analysis.left_out:
        who = name.listing(analysis.left_out, _MOST_NAMES)
        yield say(
            "Unless it is said here, do not rank {who} above or below the other claims."
            if analysis.orders
            else "Do not rank {who} above or below the other claims.",
            who=who,
        )
    elif comparison.sets and len(comparison.sets[0].claims) < bids:
        yield say("Do not rank a claim in one group against a claim in another.")
    untested = (group for group in comparison.sets if not group.tested)
    if any(lean(analysis.results[each].claim) for group in untested for each in group.claims[1:]):
        yield say("A figure that is only a minimum may be far higher, so do not call it worse.")
    if any(group.tested and not group.ahead for group in comparison.sets):
        yield say("Where no difference is shown, do not take the products to be equal.")
    if any(not each.is_earned for each in analysis.contrasts):
        yield say("Do not take the gap as proven while points are still open.")
    if any(r.claim.method in ("prediction", "model", "target") for r in comparison.judged):
        yield say("Do not expect units in service to fail as rarely as a calculation says.")
    if any(r.status == "not_shown" for rulings in analysis.rulings.values() for r in rulings):
        yield say("Do not assume that a claim which has not shown the requirement would miss it.")
    if any(group.leader for group in comparison.sets):
        yield say("Do not expect a product that fails less often to last longer.")
