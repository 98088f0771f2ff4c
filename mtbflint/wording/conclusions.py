"""What a buyer can conclude now, whatever the verdict. Unlike figures are never ranked."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from mtbflint import arithmetic, words
from mtbflint.deciding.analysis import Analysis
from mtbflint.deciding.field_data import UnusedFieldData
from mtbflint.deciding.nearest import Nearest
from mtbflint.deciding.order import Order
from mtbflint.deciding.stakes import Stake
from mtbflint.engine.report import ComparableSet
from mtbflint.model.claim import Claim
from mtbflint.model.messages import say, say_count, sentences
from mtbflint.model.schema import title
from mtbflint.rulekit.problems import Problem
from mtbflint.wording import choice, phrases, scale, worth
from mtbflint.wording.advice import advice
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.pass_marks import describe_open_terms

Kind = Literal[
    "advice",
    "open_terms",
    "field_data",
    "order_holds",
    "nearest",
    "scale",
    "stake",
    "evidence_needed",
    "break_even",
    "prices",
    "decision",
]

_MOST_SETS = 3
_MOST_NEEDS = 3


class Conclusion(NamedTuple):
    kind: Kind
    claims: tuple[str, ...]
    text: str
    figures: Mapping[str, object] = {}  # further fields of its JSON


def _on_prices(analysis: Analysis, name: ClaimNames) -> Iterator[Conclusion]:
    for each in analysis.break_evens:
        text: str = sentences(
            worth.break_even(analysis, each, name), worth.which_failures(analysis, [each])
        )
        figures = {"failures_per_unit_year": each.rate, "mtbf_hours": each.mtbf}
        claims = (each.cheapest, each.dearer)
        yield Conclusion("break_even", claims, text, figures | {"outcome": each.outcome})
    for about, text in worth.uncompared_prices(analysis, name):
        yield Conclusion("prices", tuple(about), text)


def conclude(analysis: Analysis, name: ClaimNames, *, nearest: bool = True) -> Iterator[Conclusion]:
    comparison = analysis.comparison
    yield Conclusion("advice", tuple(r.id for r in comparison.judged), advice(analysis, name))
    for text in choice.objections(analysis, name):
        yield Conclusion("decision", (choice.chosen(analysis) or "",), text)
    yield from _on_prices(analysis, name)
    for number, terms in analysis.open_terms.items():
        if differing := sorted({figure.id for term in terms for figure in term.figures}):
            yield Conclusion("open_terms", tuple(differing), describe_open_terms(analysis, number))
    yield from (_field_data(each, name) for each in analysis.unused_field_data)
    yield from (_order(order, name) for order in analysis.orders)
    if nearest and analysis.nearest:
        yield _nearest(analysis.nearest, name)
    if examples := list(scale.examples(comparison)):
        claims = sorted({each for finding, _ in examples for each in finding.claims})
        text = sentences(scale.OPENING, *(text for _, text in examples), scale.CAUTION)
        yield Conclusion("scale", tuple(claims), text)
    for group in comparison.sets[:_MOST_SETS]:
        if stake := analysis.stake(group):
            yield _stake(analysis, group, stake, name)
        if group.tested and not group.leader:
            yield _evidence_needed(analysis, group, name)


def _figure_or_count(figure: Claim) -> str:
    """What a figure states, and the count behind it if it gives one."""
    stated, seen = phrases.figure(figure), arithmetic.evidence(figure)
    if seen is None:
        return stated
    count = say(
        "{failures} in {hours}",
        failures=words.count(seen.failures, "failure"),
        hours=words.hours(seen.exposure),
    )
    size = stated or (seen.mtbf and words.hours(seen.mtbf))
    return say("{figure} ({count})", figure=size, count=count) if size else count


def _field_data(unused: UnusedFieldData, name: ClaimNames) -> Conclusion:
    text = say(
        "For {who}, the figure that is compared is {compared}, but its field data show {field}.",
        who=name(unused.compared.id),
        compared=_figure_or_count(unused.compared),
        field=_figure_or_count(unused.field),
    )
    return Conclusion("field_data", (unused.compared.id,), text)


def _order(order: Order, name: ClaimNames) -> Conclusion:
    high, low = (
        say(
            "{figure} at {terms}",
            figure=phrases.figure(claim),
            terms=words.listing(phrases.term(claim, key) for key in order.keys),
        )
        for claim in (order.higher, order.lower)
    )
    text = say(
        "{higher} has the better prediction even on harsher terms: {high}, against {low} for "
        "{lower}. Equal terms would not change that order.",
        higher=name(order.higher.id),
        high=high,
        low=low,
        lower=name(order.lower.id),
    )
    return Conclusion("order_holds", (order.higher.id, order.lower.id), text)


def _unlike_term(problem: Problem) -> str:
    values = list(dict.fromkeys(phrases.term(claim, problem.key) for claim in problem.claims))
    if len(values) != 2 or not all(values):
        return title(problem.key)
    one, other = values
    return say("{term} (now {one} against {other})", term=title(problem.key), one=one, other=other)


def _needs(problems: list[Problem], name: ClaimNames) -> Iterator[str]:
    """What would remove each failure, with what both vendors must say told once."""
    if unlike := dict.fromkeys(_unlike_term(p) for p in problems if p.kind == "mismatch"):
        yield say("They must agree on {terms}.", terms=words.listing(unlike, _MOST_NEEDS))
    silent: dict[str, set[str]] = {}
    unsound: dict[str, dict[str, None]] = {}
    for problem in problems:
        if problem.kind == "undisclosed":
            silent.setdefault(problem.summary, set()).add(problem.claims[0].id)
        elif problem.kind == "weakness":
            unsound.setdefault(problem.claims[0].id, {})[title(problem.key)] = None
    by_whom: dict[tuple[str, ...], list[str]] = {}
    for what, ids in silent.items():
        by_whom.setdefault(tuple(sorted(ids)), []).append(what)
    for who, missing in by_whom.items():
        one, both = "{who} must disclose {what}.", "Both must disclose {what}."
        what = words.listing(missing, _MOST_NEEDS)
        yield say_count(len(who), one, both, who=name(who[0]), what=what)
    if any(problem.kind == "unread" for problem in problems):
        yield say("You must settle the unread words.")
    for claim_id, keys in unsound.items():
        what = words.listing(keys, _MOST_NEEDS)
        yield say("{who} needs a sound answer on {what}.", who=name(claim_id), what=what)


def _nearest(nearest: Nearest, name: ClaimNames) -> Conclusion:
    one, other = (
        say("{who} ({figure})", who=name(claim.id), figure=phrases.figure(claim))
        if claim.states_figure
        else name(claim.id)
        for claim in nearest.figures
    )
    pair = say(
        "The pair that comes nearest to being comparable is {one} and {other}.",
        one=one,
        other=other,
    )
    needs = sentences(*_needs(nearest.needs, name)) or say(
        "These two figures are alike, but others were used to match more claims."
    )
    return Conclusion("nearest", tuple(each.id for each in nearest.figures), sentences(pair, needs))


def _yearly_failures(stake: Stake, fleet: int, name: ClaimNames) -> str:
    low, high = words.number(stake.best.yearly), words.number(stake.worst.yearly)
    shown = float(low.replace(",", ""))
    if stake.worst.is_ceiling:
        template = (
            "Neither {best} nor {worst} has failed so far, but among your {units} the data still "
            "allow up to {failures} a year for the first, and up to {high} for the second."
        )
    elif stake.best.is_ceiling:
        template = (
            "{best} has not failed so far, but among your {units} its data still allow up to "
            "{failures} a year. The figures make {high} for {worst}."
        )
    elif low == high:
        template = (
            "Among your {units}, the figures make {failures} a year for {best} and {worst} alike."
        )
    else:
        template = (
            "Among your {units}, the figures make {failures} a year for {best} and {high} for "
            "{worst}: a gap of {gap} a year."
        )
    return say(
        template,
        units=words.count(fleet, "unit"),
        failures=say_count(shown, "{count} failure", "{count} failures", count=low),
        high=high,
        gap=words.number(stake.gap or 0),
        best=name(stake.best.claim),
        worst=name(stake.worst.claim),
    )


def _stake(analysis: Analysis, group: ComparableSet, stake: Stake, name: ClaimNames) -> Conclusion:
    pair = stake.best.claim, stake.worst.claim
    claims = [analysis.results[each].claim for each in pair]
    said = [_yearly_failures(stake, analysis.comparison.settings.fleet or 0, name)]
    differ = words.number(stake.best.seen) != words.number(stake.worst.seen)
    if differ and group.tested and not stake.is_shown:
        said.append(say("The gap could be chance."))
    if not group.tested and any(map(arithmetic.lean, claims)):
        said.append(say("A figure is only a bound, so the true gap is not known."))
    if not all(claim.is_field for claim in claims):
        said.append(
            say("These are not field data, and real fleets often fail several times as often.")
        )
    return Conclusion("stake", pair, sentences(*said))


def _evidence_needed(analysis: Analysis, group: ComparableSet, name: ClaimNames) -> Conclusion:
    claims, gap, failures, unit_years = analysis.shortfall(group)
    if gap and analysis.holds_all(claims):
        template = "These data could well miss a gap that is less than {gap}-fold."
    elif gap:
        template = "Between {who}, the data could well miss a gap that is less than {gap}-fold."
    elif analysis.holds_all(claims):
        template = "These data are too few to show even a large gap reliably."
    else:
        template = "Between {who}, the data are too few to show even a large gap reliably."
    reach = say(template, who=name.listing(claims), gap=words.number(gap or 0))
    if unit_years:
        needed = say(
            "A twofold gap takes about {years} unit-years of each product.",
            years=words.number(unit_years),
        )
    else:
        needed = say(
            "A twofold gap takes about {failures:.0f} failures of the worse product.",
            failures=failures,
        )
    return Conclusion("evidence_needed", claims, sentences(reach, needed))
