"""The terms that a requirement leaves to the vendors, and that they have chosen differently.

A term is open if neither the requirement nor the settings' scope names it, and the figures differ
in it so much that a rule fails. Silence does not make it open, and nor does a waived difference.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mtbflint.deciding.order import LOAD, TEMPERATURE
from mtbflint.deciding.rechecking import Rechecker
from mtbflint.deciding.rulings import Ruling
from mtbflint.engine import recounting
from mtbflint.engine.runner import Entry
from mtbflint.model.claim import Claim
from mtbflint.model.settings import Requirement
from mtbflint.rulekit.mildness import is_milder

METHOD, STANDARD, ENVIRONMENT = "method", "prediction.standard", "conditions.environment"
DEFINITION, COMPONENTS = "failures.definition", "scope.includes"

# A figure with spares, with the bypass or for a part meets nothing unless that is granted. So
# those are never open.
_TERMS = {
    *(METHOD, STANDARD, TEMPERATURE, ENVIRONMENT, LOAD, DEFINITION, COMPONENTS, "confidence"),
    *("scope.function", "scope.application", "other.mttr"),
}
_PART_OF = {"scope.excludes": COMPONENTS, "failures.also_counts.recurring": DEFINITION}


class OpenTerm(NamedTuple):
    key: str
    figures: tuple[Claim, ...]  # those that differ in it

    @property
    def harshest(self) -> Claim:
        """The figure whose value is the fairest to ask of all, or the first if none is harsher."""
        found = self.figures[0]
        for figure in self.figures:
            if _is_harsher(self.key, figure, found):
                found = figure
        return found

    @property
    def usual_method(self) -> str:
        """The method of most figures, and field data in a tie. A target can meet nothing."""
        uses = Counter(each.method or "" for each in self.figures if each.method != "target")
        return max(uses, key=lambda method: (uses[method], method == "field_data"))


def _is_harsher(key: str, one: Claim, other: Claim) -> bool:
    if key == TEMPERATURE:
        return bool(one.value(key) > other.value(key))
    if key == LOAD:
        both = one.value(key).beside(other.value(key))
        return bool(both and both[0] > both[1])
    return key == ENVIRONMENT and is_milder(other.value(key), one.value(key))


def _named(rechecker: Rechecker, need: Requirement) -> set[str]:
    """What the requirement and the settings' scope fix."""
    scope = (f"scope.{name}" for name in rechecker.comparison.settings.scope)
    named = {_PART_OF.get(key, key) for key in (*need.terms, *scope)}
    if need.basis:
        named.add(DEFINITION)
    if STANDARD in need.terms:
        named.add(METHOD)
    return named


def _has_method(figure: Claim, need: Requirement) -> bool:
    """A figure by another method than is asked for answers nothing, whatever its terms."""
    if need.basis:
        return figure.is_field
    if METHOD in need.terms:
        return bool(figure.method == need.terms[METHOD])
    return STANDARD not in need.terms or figure.method not in ("field_data", "test")


def _entries(rechecker: Rechecker, need: Requirement, rulings: Sequence[Ruling]) -> Iterator[Entry]:
    """The figures as they were ruled on, which is never on a basis that the rivals shape."""
    basis = recounting.FIXED.get(need.basis or rechecker.comparison.basis)
    for ruling in rulings:
        if ruling.size and _has_method(ruling.figure, need):
            yield Entry(ruling.figure, recounting.recounted(ruling.figure, basis))


def open_terms(
    rechecker: Rechecker, need: Requirement, rulings: Sequence[Ruling]
) -> list[OpenTerm]:
    """The unnamed terms in which the figures that answered are too unlike to be compared."""
    unnamed = _TERMS - _named(rechecker, need)
    found: dict[str, OpenTerm] = {}
    for each in rechecker.runner.examine(list(_entries(rechecker, need, rulings))).raised:
        key = _PART_OF.get(each.problem.key, each.problem.key)
        if each.fails and each.problem.kind == "mismatch" and key in unnamed:
            found.setdefault(key, OpenTerm(key, tuple(each.problem.claims)))
    return list(found.values())
