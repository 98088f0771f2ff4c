"""How a figure's terms stand to those that the buyer requires. No tolerance applies."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from mtbflint.deciding.order import LOAD, PLACE, TEMPERATURE, place
from mtbflint.model.claim import Basis, Claim
from mtbflint.model.names import Synonyms
from mtbflint.model.readings import Quantity, Standard
from mtbflint.model.settings import Requirement
from mtbflint.model.spelling import words_of
from mtbflint.rulekit.mildness import is_milder
from mtbflint.values.credit_words import credits_in
from mtbflint.values.further_conditions import is_harmless
from mtbflint.values.harmless_words import choices, is_part_time, unknown_words

# Other: stated, but cannot be set beside what is required. Absent: not stated.
# Unread: stated with words that are not known.
Relation = Literal["exact", "harsher", "milder", "other", "absent", "unread"]

_STANDARD = "prediction.standard"
_OWN_TERMS = (
    *("method", _STANDARD, "prediction.technique"),
    *(TEMPERATURE, PLACE, "conditions.environment", LOAD),
)
# The air that a product draws in is its ambient air.
_SAME_PLACE = {"inlet": "ambient"}
# A rating is rounded, so 3.3 A at 24 V is the full load of an 80 W unit.
_ROUNDED_RATING = 0.02


class Gap(NamedTuple):
    key: str
    relation: Relation


def _by_amount(own: float, wanted: float, bound: str | None, slack: float = 1e-6) -> Relation:
    """How a term stands to the required one, where more of it is harsher."""
    level = abs(own - wanted) <= slack * max(1, abs(wanted))
    if bound == "max":
        return "milder" if level or own < wanted else "other"
    if bound == "min":
        return "harsher" if level or own > wanted else "other"
    return "exact" if level else "harsher" if own > wanted else "milder"


def _standard(figure: Claim, own: Standard, need: Requirement, synonyms: Synonyms) -> Relation:
    """F Notice 2 is edition F, but Issue 3 is not Issue 4, and a changed handbook is another."""
    wanted, rest = need.terms[_STANDARD], figure.written[_STANDARD].rest
    edition = words_of(wanted.edition or "")
    if (
        figure.method in ("field_data", "test")
        or synonyms.key(own.family) != synonyms.key(wanted.family)
        or words_of(own.edition or "")[: len(edition)] != edition
        or not choices(need.variant).items() <= choices(rest).items()
    ):
        return "other"
    if unknown_words(rest) == unknown_words(need.variant):
        return "exact"
    return "unread" if unknown_words(rest) else "other"


def _as_share(load: Quantity, figure: Claim) -> float | None:
    """A load in per cent of the rating that the claim itself gives."""
    if load.unit.partition(" at ")[0] == "%":
        return load.amount
    rating: Quantity | None = figure.answers.get("scope.capacity")
    both = rating and not figure.bound("scope.capacity") and _in_one_unit(load, rating)
    return 100 * both[0] / both[1] if both and both[1] else None


def _in_one_unit(one: Quantity, other: Quantity) -> tuple[float, float] | None:
    """Both amounts, if no power factor stands between them."""
    is_apparent = {each.unit.startswith("VA") for each in (one, other)}
    return one.beside(other) if len(is_apparent) == 1 else None


def is_same_rating(one: Quantity, other: Quantity) -> bool:
    both = _in_one_unit(one, other)
    return _by_amount(*both, None, _ROUNDED_RATING) == "exact" if both else one == other


def _load(figure: Claim, own: Quantity, wanted: Quantity) -> Relation:
    volts = {load.unit.partition(" at ")[2] for load in (own, wanted)} - {""}
    if len(volts) > 1:
        return "other"
    if both := _in_one_unit(own, wanted):
        return _by_amount(*both, figure.bound(LOAD))
    mine, theirs = _as_share(own, figure), _as_share(wanted, figure)
    if mine is None or theirs is None:
        return "other"
    return _by_amount(mine, theirs, figure.bound(LOAD), _ROUNDED_RATING)


def _term(figure: Claim, key: str, need: Requirement, synonyms: Synonyms) -> Relation:
    wanted: Any = need.terms[key]
    own = figure.value(key)
    if own is None:
        return "absent"
    if key == _STANDARD:
        return _standard(figure, own, need, synonyms)
    if key == TEMPERATURE:
        places = {_SAME_PLACE.get(p, p) for p in (place(figure), need.terms.get(PLACE, "ambient"))}
        return _by_amount(own, wanted, figure.bound(key)) if len(places) == 1 else "other"
    if key in figure.written and unknown_words(figure.written[key].rest):
        return "unread"
    if key == LOAD:
        return _load(figure, own, wanted)
    if key == "conditions.environment" and is_milder(own, wanted) != is_milder(wanted, own):
        return "milder" if is_milder(own, wanted) else "harsher"
    return "exact" if own == wanted else "other"


def _definition(figure: Claim, need: Requirement, basis: Basis) -> Relation:
    """How the failures that a figure counts stand to those that must count."""
    cells, repeats = figure.failures.definition, figure.failures.also_counts.get("recurring")
    if need.is_for_counts and not figure.is_field:
        return "other"
    if not figure.is_field:
        repeats = basis.recurring  # a calculation has no repeats to count or to leave out
    if figure.restated or (cells == basis.cells and bool(repeats) == basis.recurring):
        return "exact"
    if cells is not None and cells >= basis.cells and bool(repeats) >= basis.recurring:
        return "harsher"
    narrower = cells is not None and cells <= basis.cells and (repeats is False or basis.recurring)
    return "milder" if narrower else "absent"


def unsettled(figure: Claim) -> dict[str, str]:
    """Its other conditions that may move it either way. A short day or a hidden credit can only
    raise it, and is a bar of its own.
    """

    def hides_credit(said: str) -> bool:
        entered = (figure.value(f"scope.{name}") for name in credits_in("conditions.other", said))
        return any(value in (None, False, "N") for value in entered)

    return {
        name: text
        for name, text in (figure.conditions.other or {}).items()
        if not (is_harmless(name, text) or is_part_time(name, text))
        and not hides_credit(f"{name}: {text}")
    }


def is_no_harsher(figure: Claim, other: Claim, synonyms: Synonyms) -> bool:
    """Whether a figure was obtained as another was, on the same terms or on milder ones."""
    terms = {key: value for key in _OWN_TERMS if (value := other.value(key)) is not None}
    variant = other.written[_STANDARD].rest if _STANDARD in terms else ""
    apart = gaps(figure, Requirement("mtbf", 0, terms, variant, None, None), None, synonyms)
    # Silence and words that are not known explain nothing.
    return {gap.relation for gap in apart} <= {"milder", "absent", "unread"}


def gaps(
    figure: Claim, need: Requirement, basis: Basis | None, synonyms: Synonyms
) -> Iterator[Gap]:
    """Each required term that the figure is not exactly on, apart from what it describes."""
    keys = (key for key in need.terms if key != PLACE and not key.startswith("scope."))
    found = [Gap(key, _term(figure, key, need, synonyms)) for key in keys]
    if basis:
        found.append(Gap("failures.definition", _definition(figure, need, basis)))
    return (gap for gap in found if gap.relation != "exact")
