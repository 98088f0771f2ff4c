"""Price, warranty and repair time in words, and what reliability would have to be worth."""

import math
from collections.abc import Iterator, Sequence

from mtbflint import checklist, words
from mtbflint.deciding import offers
from mtbflint.deciding.analysis import Analysis
from mtbflint.deciding.break_even import BreakEven, Spared
from mtbflint.deciding.offers import Best
from mtbflint.model.messages import say, say_count, sentences
from mtbflint.wording.claim_names import ClaimNames

_MOST_NAMES = 3
_BESTS = {
    offers.PRICE: say("the lowest price"),
    offers.WARRANTY: say("the longest warranty"),
    offers.REPAIR: say("the shortest repair time"),
}


def best_offers(analysis: Analysis, name: ClaimNames) -> Iterator[str]:
    """Who is best in each fact that is understood for two claims or more."""
    comparison = analysis.comparison
    everyone = [result.id for result in comparison.judged]
    cheapest = offers.cheapest(analysis.prices, everyone)
    found = {offers.PRICE: cheapest} | {
        key: offers.best_time(comparison, key) for key in (offers.WARRANTY, offers.REPAIR)
    }
    by_whom: dict[tuple[str, ...], list[str]] = {}
    for key, best in found.items():
        if best:
            by_whom.setdefault(best.claims, []).append(_fact(key, best))
    for claims, facts in by_whom.items():
        who, what = name.listing(claims, _MOST_NAMES), words.listing(facts)
        yield say_count(len(claims), "{who} has {what}.", "{who} have {what}.", who=who, what=what)
    meeting = [c for c, own in analysis.rulings.items() if all(r.status == "met" for r in own)]
    is_out = cheapest and set(cheapest.claims).isdisjoint(meeting)
    rest = offers.cheapest(analysis.prices, meeting) if is_out else None
    if rest and not any(analysis.open_terms.values()):
        who = name.listing(rest.claims, _MOST_NAMES)
        yield say("Of those that meet what you require, the lowest price is from {who}.", who=who)


def _fact(key: str, best: Best) -> str:
    return _BESTS[key] if best.of_all else say("{best} that is known", best=_BESTS[key])


def verdicts_on_price(analysis: Analysis, name: ClaimNames) -> Iterator[str]:
    """For the advice: the break-evens that counted failures have settled."""
    eligible = [each for each in analysis.break_evens if each.dearer not in analysis.missing]
    if repaying := [each.dearer for each in eligible if each.outcome == "repays"]:
        yield say_count(
            len(repaying),
            "{who} is worth its higher price.",
            "{who} are worth their higher prices.",
            who=name.listing(repaying, _MOST_NAMES),
        )
    if too_dear := [each.dearer for each in eligible if each.outcome == "does_not_repay"]:
        yield say_count(
            len(too_dear),
            "Reliability cannot repay the higher price of {who}.",
            "Reliability cannot repay the higher prices of {who}.",
            who=name.listing(too_dear, _MOST_NAMES),
        )


def lacking_prices(analysis: Analysis) -> str:
    """For the advice: what the buyer must get before prices can be compared."""
    if len(analysis.prices.by_currency()) > 1:
        return say("Get the prices in one currency.")
    has_price = any(result.claim.text(offers.PRICE) for result in analysis.comparison.judged)
    return "" if has_price else say("Enter the prices.")


def uncompared_prices(analysis: Analysis, name: ClaimNames) -> Iterator[tuple[list[str], str]]:
    """What a reader must know of the prices, each after the claims that it is about."""
    offered, costs = analysis.prices, analysis.comparison.settings.costs
    currencies = offered.by_currency()
    own = costs and costs.per_failure.currency
    if offered.assumed:
        text = say(
            "Prices from {who} are taken to be in {currency}, as your costs are.",
            who=name.listing(offered.assumed, _MOST_NAMES),
            currency=own,
        )
        yield list(offered.assumed), text
    if len(currencies) > 1:
        text = say("The prices are not all in one currency, and are never converted.")
        yield list(offered.known), text
    elif own and currencies and own not in currencies:
        text = say("Your costs are in another currency than the prices, so there is no break-even.")
        yield list(offered.known), text
    findings = (f for f in analysis.comparison.findings if f.counts and f.kind != "undisclosed")
    if len(offered.known) > 1 and any(f.key == "scope.capacity" for f in findings):
        text = say("The products are not all of one size, so check that each would do the job.")
        yield list(offered.known), text
    priced = (r.id for r in analysis.comparison.judged if r.claim.text(offers.PRICE))
    if in_words := [each for each in priced if each not in offered.known]:
        text = say(
            "Prices from {who} are shown as typed, and are not compared.",
            who=name.listing(in_words, _MOST_NAMES),
        )
        yield in_words, text


def per_hundred(rate: float) -> str:
    """Failures for each unit as those in 100 units, to two digits. A half rounds up."""
    hundred = 100 * rate
    digits = 1 - math.floor(math.log10(abs(hundred))) if hundred else 0
    return words.exact(round(hundred * (1 + 1e-12), max(digits, 0)))


def threshold(found: BreakEven) -> str:
    """Rounded up, so that every MTBF above it is above the exact one too."""
    step = 10 ** (math.floor(math.log10(found.mtbf)) - 2)
    return words.hours(math.ceil(found.mtbf / step * (1 - 1e-12)) * step)


def period(analysis: Analysis) -> str:
    costs = analysis.comparison.settings.costs
    assert costs
    return words.duration(costs.period)


def premise(analysis: Analysis) -> str:
    """The buyer's own number, on which every break-even rests."""
    costs = analysis.comparison.settings.costs
    assert costs
    return say(
        "This rests on your cost of {cost} for one failure.", cost=words.money(*costs.per_failure)
    )


def _extra(found: BreakEven, fleet: int | None, name: ClaimNames) -> str:
    if fleet and fleet > 1:
        template = (
            "{dearer} costs {gap} more than {cheapest} for each unit, or {total} for your {fleet}."
        )
    else:
        template = "{dearer} costs {gap} more than {cheapest} for each unit."
    return say(
        template,
        dearer=name(found.dearer),
        cheapest=name(found.cheapest),
        gap=words.money(*found.gap),
        total=words.money(round(found.gap.amount * (fleet or 1), 6), found.gap.currency),
        fleet=words.exact(fleet or 1),
    )


def which_failures(analysis: Analysis, found: Sequence[BreakEven]) -> str:
    """The kinds of failure behind the counts that bear on these break-evens."""
    comparison = analysis.comparison
    result = next((analysis.results[each.cheapest] for each in found if each.spared), None)
    if result is None:
        return ""
    basis = comparison.basis_in_force
    cells = basis.cells if basis and result.restated else result.claim.failures.definition
    if cells is None:
        return say("Only the failures that {who} recorded are counted.", who=result.observer)
    if cells >= checklist.BEST_PRACTICE:
        return say("All the usual kinds of failure were counted.")
    return say(
        "Only these kinds of failure were counted: {kinds}.", kinds=checklist.describe(cells)
    )


def _by_the_counts(found: BreakEven, spared: Spared) -> str:
    if spared.most <= 0:
        return say("Counted failures show that it spares none.")
    if found.outcome == "repays":
        template = "Counted failures show that it spares at least {least}, worth {low} a unit."
    elif found.outcome == "does_not_repay":
        template = "Counted failures show that it spares at most {most}, worth {high} a unit."
    elif spared.least <= 0:
        template = "The counts cannot tell yet: it may spare none, or as many as {most}."
    else:
        template = "The counts cannot tell yet: it spares between {least} and {most}."
    low, high = (
        words.money(float(f"{found.gap.amount * rate / found.rate:.3g}"), found.gap.currency)
        for rate in spared
    )
    least, most = map(per_hundred, spared)
    return say(template, least=least, most=most, low=low, high=high)


def out_of_reach(found: BreakEven, name: ClaimNames) -> str:
    return say(
        "The vendors' figures cannot settle that. The answer would be no if {cheapest} proved a "
        "real MTBF above {hours}, in units that run all year.",
        cheapest=name(found.cheapest),
        hours=threshold(found),
    )


def introduction(analysis: Analysis, found: BreakEven, name: ClaimNames) -> str:
    """For a table of break-evens, which all have the same cheapest claim."""
    return say(
        "To repay its price in {period}, a dearer product must fail less often than {cheapest}, "
        "by this much. Only counted failures can show that it does. The MTBFs are for units that "
        "run all year.",
        period=period(analysis),
        cheapest=name(found.cheapest),
    )


def break_even(analysis: Analysis, found: BreakEven, name: ClaimNames) -> str:
    """What the dearer product must spare, and what is known of whether it does."""
    needed = say_count(
        float(per_hundred(found.rate).replace(",", "")),
        "To repay that in {period}, it must spare you {failures} failure a year in 100 units.",
        "To repay that in {period}, it must spare you {failures} failures a year in 100 units.",
        period=period(analysis),
        failures=per_hundred(found.rate),
    )
    known = _by_the_counts(found, found.spared) if found.spared else out_of_reach(found, name)
    return sentences(_extra(found, analysis.comparison.settings.fleet, name), needed, known)
