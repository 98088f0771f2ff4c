"""What a buyer can conclude now, whatever the verdict. Unlike figures are never ranked."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from mtbflint import arithmetic, words
from mtbflint.deciding.analysis import Analysis
from mtbflint.deciding.nearest import Nearest
from mtbflint.deciding.order import Order
from mtbflint.engine.report import ComparableSet
from mtbflint.model.schema import title
from mtbflint.rulekit.problems import Problem
from mtbflint.wording import phrases, scale
from mtbflint.wording.advice import advice
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.rates import common_hours, rates

Kind = Literal["advice", "order_holds", "nearest", "scale", "stake", "evidence_needed"]

_MOST_SETS = 3


class Conclusion(NamedTuple):
    kind: Kind
    claims: tuple[str, ...]
    text: str


def conclude(analysis: Analysis, name: ClaimNames, *, nearest: bool = True) -> Iterator[Conclusion]:
    comparison = analysis.comparison
    yield Conclusion("advice", tuple(r.id for r in comparison.judged), advice(analysis, name))
    yield from (_order(order, name) for order in analysis.orders)
    if nearest and analysis.nearest:
        yield _nearest(analysis.nearest, name)
    if examples := list(scale.examples(comparison)):
        claims = sorted({each for finding, _ in examples for each in finding.claims})
        text = " ".join([scale.OPENING, *(text for _, text in examples), scale.CAUTION])
        yield Conclusion("scale", tuple(claims), text)
    for group in comparison.sets[:_MOST_SETS]:
        yield from _stake(analysis, group, name)
        if group.tested and not group.leader:
            yield _evidence_needed(analysis, group, name)


def _order(order: Order, name: ClaimNames) -> Conclusion:
    high, low = (
        f"{phrases.figure(claim)} at {' and '.join(phrases.term(claim, key) for key in order.keys)}"
        for claim in (order.higher, order.lower)
    )
    text = (
        f"{name(order.higher.id)} has the better prediction even on harsher terms: {high}, against "
        f"{low} for {name(order.lower.id)}. Equal terms would not change that order."
    )
    return Conclusion("order_holds", (order.higher.id, order.lower.id), text)


def _needs(problems: list[Problem], name: ClaimNames) -> list[str]:
    """What would remove each failure, with what both vendors must say told once."""
    unlike, unsound = [], []
    silent: dict[str, list[str]] = {}
    for problem in problems:
        about = title(problem.key)
        if problem.kind == "mismatch":
            values = dict.fromkeys(phrases.term(claim, problem.key) for claim in problem.claims)
            now = f" (now {' against '.join(values)})" if len(values) > 1 and all(values) else ""
            unlike.append(about + now)
        elif problem.kind == "weakness":
            unsound.append(f"{name(problem.claims[0].id)} had a sound answer on {about}")
        else:
            silent.setdefault(problem.summary, []).append(problem.claims[0].id)
    by_whom: dict[str, list[str]] = {}
    for what, ids in silent.items():
        by_whom.setdefault("both" if len(set(ids)) > 1 else name(ids[0]), []).append(what)
    said = [f"they agreed on {words.listing(dict.fromkeys(unlike), 3)}"] if unlike else []
    said += (f"{who} disclosed {words.listing(what, 3)}" for who, what in by_whom.items())
    return [*said, *dict.fromkeys(unsound)]


def _nearest(nearest: Nearest, name: ClaimNames) -> Conclusion:
    one, other = (
        f"{name(claim.id)} ({phrases.figure(claim)})" if claim.states_figure else name(claim.id)
        for claim in nearest.figures
    )
    text = f"The pair that comes nearest to being comparable is {one} and {other}."
    if needs := _needs(nearest.needs, name):
        text += f" They could be compared if {', and if '.join(needs[:3])}."
    else:
        text += " These two figures are alike, but others were used to match more claims."
    return Conclusion("nearest", tuple(claim.id for claim in nearest.figures), text)


def _stake(analysis: Analysis, group: ComparableSet, name: ClaimNames) -> Iterator[Conclusion]:
    fleet, running = analysis.comparison.settings.fleet, common_hours(analysis.comparison)
    yearly = {}
    for result in (analysis.results[each] for each in group.tested or group.claims):
        rate = rates(result, result.figures, running)
        if fleet and (value := rate.stated if rate.counted is None else rate.counted) is not None:
            yearly[result.id] = value * fleet / 100
    if len(yearly) < 2:
        return
    ordered = sorted(yearly, key=yearly.__getitem__)
    # A gap that the tests show comes before a wider one between two tiny fleets.
    shown = [(d.better, d.worse) for d in group.differences if d.significant]
    best, worst = max(
        shown or [(ordered[0], ordered[-1])], key=lambda pair: yearly[pair[1]] - yearly[pair[0]]
    )
    low, high, gap = map(words.number, (yearly[best], yearly[worst], yearly[worst] - yearly[best]))
    noun = "failure" if low == "1" else "failures"
    text = f"Among your {words.count(fleet or 0, 'unit')}, the figures make {low} {noun} a year "
    if low == high:
        text += "for each product."
    else:
        text += f"for {name(best)} and {high} for {name(worst)}: a gap of {gap} a year."
    claims = [analysis.results[each].claim for each in (best, worst)]
    if low != high and group.tested and not shown:
        text += " That gap could be chance."
    if not group.tested and any(map(arithmetic.lean, claims)):
        text += " A figure is only a bound, so the true gap is not known."
    if not all(claim.is_field for claim in claims):
        text += " These are not field data, and real fleets often fail several times as often."
    yield Conclusion("stake", (best, worst), text)


def _evidence_needed(analysis: Analysis, group: ComparableSet, name: ClaimNames) -> Conclusion:
    claims, gap, failures, unit_years = analysis.shortfall(group)
    between = (
        "These data" if len(group.claims) == 2 else f"Between {name.listing(claims)}, the data"
    )
    if gap:
        text = f"{between} could well miss a gap that is less than {words.number(gap)}-fold."
    else:
        text = f"{between} are too few to show even a large gap reliably."
    if unit_years:
        text += f" A twofold gap takes about {words.number(unit_years)} unit-years of each product."
    else:
        text += f" A twofold gap takes about {failures:.0f} failures of the worse product."
    return Conclusion("evidence_needed", claims, text)
