"""Whether a bid meets the buyer's requirement, misses it, or has not shown it."""

from typing import Literal, NamedTuple

from mtbflint import arithmetic, stats
from mtbflint.arithmetic import BILLION, Evidence
from mtbflint.deciding.rechecking import Rechecker
from mtbflint.deciding.term_gaps import Gap, gaps
from mtbflint.engine import recounting
from mtbflint.engine.runner import Entry, Raised
from mtbflint.model.claim import Claim
from mtbflint.model.schema import judged_fields
from mtbflint.model.settings import Requirement
from mtbflint.units import YEAR, exceeds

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
    "other_product",
]

_BASES = {basis.name: basis for basis in (recounting.BEST_PRACTICE, recounting.ALL)}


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
    size: float  # as an MTBF


def least_mtbf(need: Requirement) -> float:
    return {"mtbf": need.value, "afr": YEAR / need.value, "fit": BILLION / need.value}[need.key]


def hours_needed(need: Requirement, counted: Counted) -> float:
    """The further hours without a failure that would demonstrate the requirement."""
    return counted.seen.exposure * (least_mtbf(need) / counted.lower - 1)


def is_on_full_year(figure: Claim) -> bool:
    return abs((arithmetic.hours_per_year(figure) or YEAR) / YEAR - 1) <= 0.001


def _is_for_another_product(each: Raised) -> bool:
    about = each.problem.key in ("scope.function", "scope.redundancy")
    return about and each.problem.kind == "weakness" and not each.waiver


def _printed(figure: Claim, need: Requirement) -> tuple[str, float] | None:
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


def _rule_on(rechecker: Rechecker, figure: Claim, need: Requirement) -> Ruling:
    required = _BASES.get(need.basis or "")
    # A basis that the rivals shape would let one bid's status turn on another's.
    basis = required or _BASES.get(rechecker.comparison.basis)
    recounted = recounting.recounted(figure, basis)
    judged = recounted if recounted.restated else figure
    raised = tuple(rechecker.runner.examine([Entry(figure, judged)]).raised)
    apart = tuple(gaps(judged, need, required, rechecker.synonyms))
    key, size = _printed(figure, need) or (None, 0.0)
    least, confidence = least_mtbf(need), need.confidence or rechecker.comparison.confidence
    reaches = None if key is None else not exceeds(least, size)

    counted = None
    doubts: list[Doubt] = []
    if seen := arithmetic.evidence(judged):
        bounds = (stats.mtbf_lower_bound, stats.mtbf_upper_bound)
        lower, upper = (bound(seen.exposure, seen.failures, confidence) for bound in bounds)
        counted, size, leans = Counted(seen, confidence, lower, upper), lower, _count_leans(figure)
        high, low = lower >= least and "max" not in leans, upper < least and "min" not in leans
        doubts += ["vague_count"] if leans and not (high or low) else []
    else:
        lean = (key and arithmetic.lean(figure, key)) or ("min" if figure.confidence else None)
        high, low = reaches is True, reaches is False and lean != "min"
        doubts += ["minimum"] if reaches is False and not low else []
        doubts += ["ceiling"] if high and lean == "max" else []
        part_time = key == "afr" and arithmetic.hours_run(figure) != YEAR
        doubts += ["short_year"] if high and part_time and is_on_full_year(figure) else []
        doubts += ["no_count"] if not low and figure.method in ("field_data", "test") else []
    if not low:
        doubts += ["target"] if figure.method == "target" else []
        doubts += ["other_product"] if any(map(_is_for_another_product, raised)) else []
        doubts += ["unsound"] if any(each.fails for each in raised) else []
        doubts += [] if rechecker.is_sound else ["unchecked"]

    relations = {gap.relation for gap in apart}
    status: Status = "not_shown"
    if high and not doubts and relations <= {"harsher"}:
        status = "met"
    elif low and relations <= {"milder"}:
        status = "not_met"
    return Ruling(status, figure, apart, key, reaches, counted, tuple(doubts), raised, size)


def ruling(rechecker: Rechecker, claim_id: str, need: Requirement) -> Ruling:
    """Figures on the exact terms decide, and of several the lowest."""
    figures = sorted(rechecker.figures[claim_id], key=lambda figure: figure.alternative)
    rulings = [_rule_on(rechecker, figure, need) for figure in figures]
    with_figure = [each for each in rulings if each.size] or rulings
    if exact := [each for each in with_figure if not each.gaps]:
        return min(exact, key=lambda each: (each.status != "not_met", each.size))
    decided = {each.status: each for each in reversed(rulings) if each.status != "not_shown"}
    if len(decided) > 1:
        return decided["met"]._replace(status="not_shown", doubts=("at_odds",))
    return next(iter(decided.values()), min(with_figure, key=lambda each: len(each.gaps)))
