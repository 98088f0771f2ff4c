"""The paper's remedy for unlike definitions: recount every vendor on one."""

from collections.abc import Sequence
from dataclasses import replace
from types import MappingProxyType

from mtbflint import arithmetic, checklist
from mtbflint.model.claim import Basis, Claim
from mtbflint.model.errors import Unreadable, quote, suggest
from mtbflint.model.messages import say, sentences
from mtbflint.model.schema import fold

STATED = "stated"
BEST_PRACTICE = Basis("best_practice", checklist.BEST_PRACTICE, recurring=False)
# A Type 1 failure stops the product, which for a UPS is to drop the load.
LOAD_DROP = Basis("load_drop", frozenset(checklist.of_type("type_1")), recurring=False)
ALL = Basis("all", frozenset(checklist.CELLS), recurring=True)
FIXED = {basis.name: basis for basis in (BEST_PRACTICE, LOAD_DROP, ALL)}
KEYWORDS = (STATED, "common", *FIXED)


def basis_name(typed: str) -> str:
    return next((keyword for keyword in KEYWORDS if fold(keyword) == fold(typed)), typed)


def own_basis(claim: Claim) -> Basis | None:
    cells = claim.failures.definition
    return None if cells is None else Basis(claim.id, cells, arithmetic.counts_recurring(claim))


def resolve(name: str, claims: Sequence[Claim]) -> Basis | None:
    """The basis that a name stands for among these claims. None means no recount."""
    if name == STATED:
        return None
    if name in FIXED:
        return FIXED[name]
    if name == "common":
        bases = [basis for claim in claims if (basis := own_basis(claim))]
        if not bases:
            return None
        cells = frozenset.intersection(*(basis.cells for basis in bases))
        return Basis(name, cells, all(basis.recurring for basis in bases))
    named = next((claim for claim in claims if claim.id == name), None)
    if named is None:
        mend = suggest(name, [*KEYWORDS, *(claim.id for claim in claims)])
        raise Unreadable(
            sentences(say("The basis {name} names no claim here.", name=quote(name)), mend)
        )
    if basis := own_basis(named):
        return basis
    raise Unreadable(
        say(
            "The basis {name} names a claim with no failures.definition. "
            "Add its definition, or use best_practice.",
            name=quote(name),
        )
    )


def _total_will_do(claim: Claim, basis: Basis) -> bool:
    own = own_basis(claim)
    return own is not None and own[1:] == basis[1:] and claim.failures.total is not None


def can_recount(claim: Claim, basis: Basis) -> bool:
    return arithmetic.recount(claim, basis.cells, basis.recurring) is not None or (
        _total_will_do(claim, basis) and arithmetic.exposure(claim) is not None
    )


def recounted(claim: Claim, basis: Basis | None) -> Claim:
    """A field claim as if it had stated no figure and had used the basis as its definition."""
    if basis is None or not claim.is_field:
        return claim
    if arithmetic.recount(claim, basis.cells, basis.recurring):
        also = MappingProxyType({**claim.failures.also_counts, "recurring": basis.recurring})
        failures = replace(claim.failures, definition=basis.cells, total=None, also_counts=also)
    elif can_recount(claim, basis):
        failures = replace(claim.failures, definition=basis.cells)
    else:
        return replace(claim, basis=basis)
    return replace(
        claim,
        mtbf=None,
        afr=None,
        fit=None,
        confidence=None,
        failures=failures,
        basis=basis,
        restated=True,
    )
