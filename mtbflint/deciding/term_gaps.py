"""How a figure's terms stand to those that the buyer requires. No tolerance applies."""

import re
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from mtbflint.deciding.order import LOAD, PLACE, TEMPERATURE, place
from mtbflint.model.claim import Basis, Claim, Scope
from mtbflint.model.names import Synonyms, words_of
from mtbflint.model.readings import Standard
from mtbflint.model.settings import Requirement
from mtbflint.rulekit.mildness import is_milder

# Other: stated, but cannot be set beside what is required. Absent: not stated.
Relation = Literal["exact", "harsher", "milder", "other", "absent"]

_METHOD_AND_CASE = re.compile(r"(?:(?:method|case) [0-9] ?)*")


class Gap(NamedTuple):
    key: str
    relation: Relation


def _by_amount(own: float, wanted: float, bound: str | None) -> Relation:
    level = abs(own - wanted) <= 1e-6 * max(1, abs(wanted))
    if bound == "max":
        return "milder" if level or own < wanted else "other"
    if bound == "min":
        return "harsher" if level or own > wanted else "other"
    return "exact" if level else "harsher" if own > wanted else "milder"


def _standard(
    figure: Claim, own: Standard, wanted: Standard, variant: str, synonyms: Synonyms
) -> bool:
    """F Notice 2 is edition F, but Issue 3 is not Issue 4, and a changed handbook is another."""
    rest = figure.written["prediction.standard"].rest
    edition = words_of(wanted.edition or "")
    return (
        figure.method not in ("field_data", "test")
        and synonyms.key(own.family) == synonyms.key(wanted.family)
        and words_of(own.edition or "")[: len(edition)] == edition
        and f"{rest} ".startswith(f"{variant} ".lstrip())
        and _METHOD_AND_CASE.fullmatch(rest[len(variant) :].strip()) is not None
    )


def _components(scope: Scope, wanted: Scope, synonyms: Synonyms) -> Relation:
    covered, omitted = (set(map(synonyms.key, names)) for names in (scope.covered, scope.omitted))
    if omitted & set(map(synonyms.key, wanted.covered)) or (omitted and wanted.covers_everything):
        return "milder"
    unnamed = [name for name in wanted.covered if synonyms.key(name) not in covered]
    # External batteries may be no part of the whole unit.
    outside = any("external" in words_of(name) for name in unnamed)
    if unnamed and omitted:
        return "other"  # "battery pack" may be the batteries that are required
    complete = not (unnamed or wanted.covers_everything)
    return "exact" if complete or (scope.covers_everything and not outside) else "absent"


def _term(figure: Claim, key: str, need: Requirement, synonyms: Synonyms) -> Relation:
    wanted: Any = need.terms[key]
    if key == "scope.includes":
        return _components(figure.scope, Scope(includes=wanted), synonyms)
    own = figure.value(key)
    if own is None:
        return "absent"
    if key == "prediction.standard":
        return "exact" if _standard(figure, own, wanted, need.variant, synonyms) else "other"
    if key == TEMPERATURE:
        same_place = place(figure) == need.terms.get(PLACE, "ambient")
        return _by_amount(own, wanted, figure.bound(key)) if same_place else "other"
    if key in figure.written and figure.written[key].rest:
        return "other"
    if key == LOAD:
        both = own.beside(wanted)
        volts = {load.unit.partition(" at ")[2] for load in (own, wanted)} - {""}
        if both is None or len(volts) > 1:
            return "other"
        return _by_amount(both[0], both[1], figure.bound(key))
    if key == "conditions.environment" and is_milder(own, wanted) != is_milder(wanted, own):
        return "milder" if is_milder(own, wanted) else "harsher"
    return "exact" if own == wanted else "other"


def _definition(figure: Claim, basis: Basis) -> Relation:
    """A figure that cannot be recounted may still count more kinds, or fewer."""
    cells, repeats = figure.failures.definition, figure.failures.also_counts.get("recurring")
    if not figure.is_field:
        return "other"
    if figure.restated or (cells == basis.cells and bool(repeats) == basis.recurring):
        return "exact"
    if cells is not None and cells >= basis.cells and bool(repeats) >= basis.recurring:
        return "harsher"
    narrower = cells is not None and cells <= basis.cells and (repeats is False or basis.recurring)
    return "milder" if narrower else "absent"


def gaps(
    figure: Claim, need: Requirement, basis: Basis | None, synonyms: Synonyms
) -> Iterator[Gap]:
    """Each required term that the figure is not exactly on."""
    found = [Gap(key, _term(figure, key, need, synonyms)) for key in need.terms if key != PLACE]
    if basis:
        found.append(Gap("failures.definition", _definition(figure, basis)))
    return (gap for gap in found if gap.relation != "exact")
