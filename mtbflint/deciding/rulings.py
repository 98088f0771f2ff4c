"""Whether a bid meets the buyer's requirement, misses it, or has not shown it.

If some of a claim's figures are on exactly the required terms, the lowest of those decides. A
figure that misses on milder terms contradicts one that meets, unless it is by another standard or
method, and the claim has then not shown the requirement.

An AFR for units that run part of the year counts only with the hours in that year, and an MTBF in
years must reach the requirement in running hours. A standby machine usually stands idle, so such
figures and its field data meet nothing until the claim gives its duty.
"""

import re
import sys
from collections.abc import Sequence
from itertools import chain
from typing import Literal, NamedTuple

from mtbflint import arithmetic, stats
from mtbflint.arithmetic import BILLION, Evidence
from mtbflint.deciding.rechecking import Rechecker
from mtbflint.deciding.scope_gaps import is_off_purchase, other_size, part_gaps, scope_gaps
from mtbflint.deciding.sound_counts import may_flatter_count
from mtbflint.deciding.term_gaps import Gap, gaps, is_no_harsher, unsettled
from mtbflint.engine import recounting
from mtbflint.engine.runner import Entry, Raised
from mtbflint.model.claim import Claim
from mtbflint.model.habits import usually_idle
from mtbflint.model.names import Synonyms
from mtbflint.model.readings import Span
from mtbflint.model.schema import judged_fields
from mtbflint.model.settings import Requirement
from mtbflint.units import DAY, MONTH, YEAR, exceeds
from mtbflint.values.harmless_words import is_part_time
from mtbflint.values.lexicon import HOUR, TIME_UNITS

Status = Literal["met", "not_met", "not_shown"]
# Why a figure proves less than its size and terms suggest.
Doubt = Literal[
    "target",
    "ceiling",
    "minimum",
    "no_count",
    "vague_count",
    "unsound",
    "unchecked",
    "at_odds",
    "short_year",
    "no_duty",
    "rounded",
    "unread",
    "unsettled",
]

_WORST_FIRST = ("not_met", "not_shown", "met")
_IN_HOURS = f"(?i){TIME_UNITS.whole(HOUR)}"
_IN_YEARS = f"(?i){TIME_UNITS.whole(DAY, MONTH, YEAR)}"


class Counted(NamedTuple):
    """What a figure's failures demonstrate, by one-sided bounds."""

    seen: Evidence
    confidence: float
    lower: float
    upper: float


class Ruling(NamedTuple):
    status: Status
    figure: Claim  # as the vendor stated it
    gaps: tuple[Gap, ...]
    printed_key: str | None  # the key of the stated figure that was compared
    reaches: bool | None  # whether that reaches the requirement, taken as printed
    counted: Counted | None
    doubts: tuple[Doubt, ...]
    raised: tuple[Raised, ...]  # what the rules find in this figure alone
    size: float  # as an MTBF, or else the repair time or the warranty
    bars: tuple[Raised, ...] = ()  # those of `raised` that make it unsound
    bought_size: str = ""  # the purchase's capacity as typed, if the figure is for another
    against: Claim | None = None  # the product's own figure that contradicts this one


def least_mtbf(need: Requirement) -> float:
    return {"mtbf": need.value, "afr": YEAR / need.value, "fit": BILLION / need.value}[need.key]


def hours_needed(need: Requirement, counted: Counted) -> float:
    """The further hours without a failure that would demonstrate the requirement."""
    return counted.seen.exposure * (least_mtbf(need) / counted.lower - 1)


def is_on_full_year(figure: Claim) -> bool:
    return abs((arithmetic.hours_per_year(figure) or YEAR) / YEAR - 1) <= 0.001


def printed(figure: Claim, need: Requirement) -> tuple[str, float] | None:
    """The stated figure that answers, as an MTBF. An AFR on a short year is no answer in itself."""
    year = arithmetic.hours_per_year(figure) or YEAR
    sizes = {"mtbf": figure.mtbf, "fit": figure.fit and BILLION / figure.fit}
    if figure.afr is not None:
        sizes["afr"] = year / figure.afr if figure.afr else float("inf")
    usual = [need.key] if need.key != "afr" or is_on_full_year(figure) else []
    return next(((key, size) for key in (*usual, *sizes) if (size := sizes.get(key))), None)


def _count_leans(figure: Claim) -> set[str]:
    """`min` if a bound in its data may understate the product, `max` if one may overstate it."""
    return {
        "min" if bound == field.understated_by else "max"
        for field in judged_fields()
        if field.understated_by and (bound := figure.bound(field.key))
    }


class _Standing(NamedTuple):
    """How a figure's size stands to the requirement, whatever its terms."""

    high: bool
    low: bool
    doubts: list[Doubt]


def _by_count(figure: Claim, counted: Counted, least: float) -> _Standing:
    leans = _count_leans(figure)
    high = counted.lower >= least and "max" not in leans
    low = counted.upper < least and "min" not in leans
    return _Standing(high, low, ["vague_count"] if leans and not (high or low) else [])


def _sizes(figure: Claim, key: str) -> Span:
    """The MTBFs that the printed digits of a figure can stand for."""
    span = figure.span(key)
    year = arithmetic.hours_per_year(figure) or YEAR
    if key != "mtbf":
        return span.inverse(BILLION if key == "fit" else year)
    is_rough = figure.written[key].bound == "about"  # so it was rounded, and not cut short
    return span._replace(high=2 * figure.answers[key] - span.low) if is_rough else span


def _may_count_idle_time(figure: Claim, key: str, least: float) -> bool:
    """Whether a figure may reach the requirement only because the units stand still."""
    running = figure.operation.running_hours or arithmetic.hours_run(figure) or 0
    if key == "afr":
        return arithmetic.hours_run(figure) != YEAR and is_on_full_year(figure)
    return _is_in_years(figure, key) and exceeds(least, figure.answers["mtbf"] * running / YEAR)


def _is_in_years(figure: Claim, key: str) -> bool:
    text = figure.text("mtbf") if key == "mtbf" else ""
    return bool(re.search(_IN_YEARS, text)) and not re.search(_IN_HOURS, text)


def _lacks_duty(figure: Claim, key: str) -> bool:
    """Whether a figure is by the year, for a product that usually stands idle for most of one."""
    is_told = figure.operation.duty or figure.operation.running_hours or not is_on_full_year(figure)
    return (key == "afr" or _is_in_years(figure, key)) and not is_told and usually_idle(figure)


def _as_printed(figure: Claim, need: Requirement, key: str, reaches: bool) -> _Standing:
    lean = arithmetic.lean(figure, key) or ("min" if figure.confidence else None)
    least, sizes = least_mtbf(need), _sizes(figure, key)
    is_rough = figure.written[key].bound == "about"
    if reaches:
        found: dict[Doubt, bool] = {
            "ceiling": lean == "max",
            "rounded": is_rough and exceeds(least, sizes.low),
            "short_year": _may_count_idle_time(figure, key, least),
            "no_duty": _lacks_duty(figure, key),
        }
        return _Standing(True, False, [doubt for doubt, holds in found.items() if holds])
    if lean == "min":
        return _Standing(False, False, ["minimum"])
    if (is_rough or key != need.key) and sizes.high > least:
        return _Standing(False, False, ["rounded"])
    return _Standing(False, True, [])


def _own_doubts(
    rechecker: Rechecker, figure: Claim, raised: Sequence[Raised], is_counted: bool
) -> tuple[list[Doubt], tuple[Raised, ...]]:
    """What keeps a figure of any size from meeting a requirement, and the findings that do."""
    rules = rechecker.runner.rules
    bars = tuple(
        each
        for each in raised
        if not (is_off_purchase(each) or each.problem.kind == "unread")
        and (each.fails or (is_counted and may_flatter_count(each, rules[each.rule])))
    )
    found: dict[Doubt, bool] = {
        "no_count": not is_counted and figure.method in ("field_data", "test"),
        "short_year": any(is_part_time(*each) for each in (figure.conditions.other or {}).items()),
        "target": figure.method == "target",
        "unsound": bool(bars),
        "unchecked": not rechecker.is_sound,
    }
    return [doubt for doubt, holds in found.items() if holds], bars


def _rule_on(rechecker: Rechecker, figure: Claim, need: Requirement) -> Ruling:
    """The ruling on one of a product's figures."""
    comparison, synonyms = rechecker.comparison, rechecker.synonyms
    required = recounting.FIXED.get(need.basis or "")
    # A basis that the rivals shape would let one bid's status turn on another's.
    recounted = recounting.recounted(figure, required or recounting.FIXED.get(comparison.basis))
    judged = recounted if recounted.restated else figure
    raised = tuple(rechecker.runner.examine([Entry(figure, judged)]).raised)
    apart = (
        *gaps(judged, need, required, synonyms),
        *scope_gaps(figure, need, comparison.settings, raised, synonyms),
    )
    key, size = printed(figure, need) or (None, 0.0)
    least, confidence = least_mtbf(need), need.confidence or comparison.confidence
    reaches = None if key is None else not exceeds(least, size)

    counted, standing = None, _Standing(False, False, [])
    if seen := arithmetic.evidence(judged):
        bounds = (stats.mtbf_lower_bound, stats.mtbf_upper_bound)
        lower, upper = (bound(seen.exposure, seen.failures, confidence) for bound in bounds)
        counted, size = Counted(seen, confidence, lower, upper), lower
        standing = _by_count(figure, counted, least)
    elif key:
        standing = _as_printed(figure, need, key, bool(reaches))
    # A figure that falls short even though it may be flattered falls short all the more.
    own, bars = ([], ()) if standing.low else _own_doubts(rechecker, figure, raised, bool(counted))
    doubts = tuple(dict.fromkeys((*standing.doubts, *own)))

    relations = {gap.relation for gap in apart}
    status: Status = "not_shown"
    if figure.unread:
        doubts = (*doubts, "unread")
    elif unsettled(figure):
        doubts = (*doubts, "unsettled")
    elif standing.high and not doubts and relations <= {"harsher"}:
        status = "met"
    elif standing.low and relations <= {"milder"}:
        status = "not_met"
    bought = other_size(figure, comparison.settings)
    return Ruling(status, figure, apart, key, reaches, counted, doubts, raised, size, bars, bought)


def demonstrates_its_rate(rechecker: Rechecker, figure: Claim) -> bool:
    """Whether a count is exact, and nothing but its size could keep it from a requirement."""
    any_mtbf = Requirement("mtbf", sys.float_info.min, {}, "", None, None)
    found = _rule_on(rechecker, figure, any_mtbf)
    return found.status == "met" and found.counted is not None and not _count_leans(figure)


def _rule_on_fact(rechecker: Rechecker, figure: Claim, need: Requirement) -> Ruling:
    """The ruling on a repair time, which must be short enough, or a warranty."""
    key = f"other.{need.key}"
    value = figure.value(key)
    if (is_unread := bool(figure.unread_on(key))) or value is None:
        unread: tuple[Doubt, ...] = ("unread",) if is_unread else ()
        return Ruling("not_shown", figure, (), None, None, None, unread, (), 0.0)
    is_repair = need.key == "mttr"
    reaches = not (exceeds(value, need.value) if is_repair else exceeds(need.value, value))
    # "Under 4 h" and "at least 3 years" may be better than they say.
    bound = figure.bound(key)
    may_be_better = bound == ("max" if is_repair else "min")
    status: Status = "met" if reaches else "not_met"
    doubts: tuple[Doubt, ...] = ()
    if bound and may_be_better != reaches:
        status, doubts = "not_shown", ("ceiling" if reaches else "minimum",)
    # One module is swapped sooner than the whole product is mended.
    apart = (
        part_gaps(figure, rechecker.comparison.settings, rechecker.synonyms) if is_repair else ()
    )
    if apart and status == "met":
        status = "not_shown"
    return Ruling(status, figure, apart, key, reaches, None, doubts, (), value)


def _is_on_the_terms(ruling: Ruling) -> bool:
    """Whether a figure is on the required terms, even if it takes a credit on top of them."""
    return all(gap.relation == "milder" and gap.key.startswith("scope.") for gap in ruling.gaps)


def _unless_contradicted(met: Ruling, missed: Sequence[Ruling], synonyms: Synonyms) -> Ruling:
    """A product cannot do worse on milder terms. By another standard or method, it can."""
    for each in missed:
        if is_no_harsher(each.figure, met.figure, synonyms):
            return met._replace(status="not_shown", doubts=("at_odds",), against=each.figure)
    return met


def ruling(rechecker: Rechecker, claim_id: str, need: Requirement) -> Ruling:
    """The ruling on a product. Figures on the exact terms decide, and of several the lowest."""
    figures = sorted(rechecker.figures[claim_id], key=lambda figure: figure.alternative)
    if not need.is_on_figure:
        facts = [_rule_on_fact(rechecker, figure, need) for figure in figures]
        stated = [each for each in facts if each.printed_key] or facts
        telling = [each for each in stated if each.status == "not_met" or not each.gaps] or stated
        return min(telling, key=lambda each: _WORST_FIRST.index(each.status))
    rulings = [_rule_on(rechecker, figure, need) for figure in figures]
    with_figure = [each for each in rulings if each.size] or rulings
    missed = [each for each in rulings if each.status == "not_met"]
    if any(not each.gaps for each in with_figure):
        # Or a vendor could shed its lowest figure by saying that it is for a part.
        exact = filter(_is_on_the_terms, with_figure)
        found = min(exact, key=lambda each: (each.status != "not_met", each.size, len(each.gaps)))
    else:
        met = (each for each in rulings if each.status == "met")
        found = next(chain(met, missed), min(with_figure, key=lambda each: len(each.gaps)))
    if found.status != "met":
        return found
    return _unless_contradicted(found, missed, rechecker.synonyms)
