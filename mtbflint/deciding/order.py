"""Orders that hold between predictions, although their terms differ.

Cooling a product or lightening its load only raises its prediction. So the figure on harsher terms
stays the higher, provided that:

- nothing else differs, and neither claim gives a term that the other leaves out;
- the figures are further apart than their rounding;
- the lower is no minimum and has no confidence level, and the higher is no ceiling;
- neither product has a second figure on the same terms that would upset the order;
- the temperatures are for the same place, and the loads can be set side by side.
"""

from collections.abc import Iterator
from itertools import combinations, product, starmap
from operator import attrgetter
from typing import NamedTuple

from mtbflint import arithmetic
from mtbflint.deciding.rechecking import Rechecker
from mtbflint.engine.runner import Raised
from mtbflint.model.claim import Claim
from mtbflint.model.schema import judged_fields

MOST_CLAIMS = 12
TEMPERATURE, LOAD, PLACE = "conditions.temperature", "conditions.load", "conditions.measured_at"

_TERM_SECTIONS = ("confidence", "prediction.", "conditions.", "scope.", "operation.")
_SAID_EITHER_WAY = (PLACE, "scope.includes", "scope.excludes")


class Order(NamedTuple):
    """The higher figure is also the one on the harsher terms."""

    higher: Claim
    lower: Claim
    keys: tuple[str, ...]  # the terms that differ


def place(claim: Claim) -> str:
    return claim.conditions.measured_at or "ambient"


def is_above(one: Claim, other: Claim) -> bool:
    """Whether every value that one stated figure can stand for is over all of the other's."""
    mine, theirs = arithmetic.stated_span(one), arithmetic.stated_span(other)
    return mine is not None and theirs is not None and mine.low > theirs.high


def _loads(one: Claim, other: Claim) -> tuple[float, float] | None:
    """10 A is a heavy load for one product and a light one for another."""
    mine, theirs = one.conditions.load, other.conditions.load
    if mine is None or theirs is None:
        return (0, 0) if mine is theirs else None
    both = mine.beside(theirs)
    same_size = one.scope.capacity is not None and one.scope.capacity == other.scope.capacity
    sized = None not in (one.scope.capacity, other.scope.capacity)
    in_percent = mine.unit.startswith("%")
    return (
        both if both and (in_percent or same_size or (both[0] == both[1] and not sized)) else None
    )


def _harsher_in(one: Claim, other: Claim) -> tuple[str, ...]:
    """The terms in which it is harsher, provided that it is milder in none."""
    hot, cool, loads = one.conditions.temperature, other.conditions.temperature, _loads(one, other)
    if hot is None or cool is None or loads is None or place(one) != place(other):
        return ()
    pairs = {TEMPERATURE: (hot, cool), LOAD: loads}
    unsure = any(one.bound(key) == "max" or other.bound(key) == "min" for key in pairs)
    if unsure or any(mine < theirs for mine, theirs in pairs.values()):
        return ()
    return tuple(key for key, (mine, theirs) in pairs.items() if mine > theirs)


def _terms_given(claim: Claim) -> set[str]:
    keys = (f.key for f in judged_fields() if f.key.startswith(_TERM_SECTIONS))
    given = {key for key in keys if claim.value(key) is not None}
    has_boundary = not given.isdisjoint(_SAID_EITHER_WAY[1:])
    return given.difference(_SAID_EITHER_WAY) | ({"scope.includes"} if has_boundary else set())


def _spoils(each: Raised, keys: tuple[str, ...]) -> bool:
    problem = each.problem
    if problem.key == PLACE:
        return False  # the places are known to agree
    if problem.kind == "mismatch":
        # A load that also differs in its voltage or its words flatters nobody that is known.
        return problem.key not in keys or not problem.flatters
    one_sided = bool(problem.unlike) or (problem.level == "note" and bool(problem.bars_lead))
    return problem.level == "fail" or one_sided


def _on_its_terms(rechecker: Rechecker, figure: Claim) -> list[Claim]:
    """A product's second figure on the same terms is as much its word as the first."""
    terms = attrgetter("method", "prediction", "conditions", "scope")
    return [each for each in rechecker.figures[figure.id] if terms(each) == terms(figure)]


def _order(rechecker: Rechecker, higher: Claim, lower: Claim) -> Order | None:
    # A figure at a confidence is a minimum.
    if not higher.method == lower.method == "prediction" or lower.confidence:
        return None
    if higher.unread or lower.unread:
        return None
    if not all(starmap(is_above, product(*(_on_its_terms(rechecker, f) for f in (higher, lower))))):
        return None
    keys = _harsher_in(higher, lower)
    if not keys or _terms_given(higher) != _terms_given(lower):
        return None
    raised = rechecker.examine(higher, lower)
    unlike = any(each.problem.kind == "mismatch" for each in raised)
    return (
        Order(higher, lower, keys) if unlike and not any(_spoils(r, keys) for r in raised) else None
    )


def orders(rechecker: Rechecker) -> Iterator[Order]:
    """At most one for each two claims whose figures are not on like terms."""
    unlike = [
        f for f in rechecker.comparison.findings if f.kind == "mismatch" and f.level == "fail"
    ]
    predicted = [
        own for own in rechecker.figures.values() if any(f.method == "prediction" for f in own)
    ]
    if not unlike or not rechecker.is_sound or rechecker.runner.relaxed(built_in_only=True):
        return
    for one, other in combinations(predicted[:MOST_CLAIMS], 2):
        pairs = (turn for pair in product(one, other) for turn in (pair, pair[::-1]))
        found = [order for pair in pairs if (order := _order(rechecker, *pair))]
        # Figures that contradict each other show no order.
        if len({order.higher.id for order in found}) == 1 and any(
            r.problem.split and r.problem.level == "fail"
            for r in rechecker.examine(one[0], other[0])
        ):
            yield found[0]
