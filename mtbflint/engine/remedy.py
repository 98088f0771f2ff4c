"""Looks for a basis that would cure a failure.

Of the bases that most claims can be recounted on, the best practice and then the widest is
preferred, so that the vendor who discloses least does not dictate the terms.
"""

from collections.abc import Iterable, Sequence

from mtbflint.engine import recounting
from mtbflint.engine.conflicts import arises_among
from mtbflint.engine.runner import Raised
from mtbflint.model.claim import Basis, Claim, field_claims

_MOST_DEFINITIONS = 12
_MOST_TRIED = 3


def candidates(claims: Sequence[Claim]) -> list[Basis]:
    """Those that most claims can meet: the best practice, then the widest."""
    field = field_claims(claims)
    own = [
        recounting.own_basis(claim)
        for claim in field
        if recounting.basis_name(claim.id) not in recounting.KEYWORDS
    ]
    distinct: dict[tuple[object, ...], Basis] = {}
    for basis in (
        recounting.BEST_PRACTICE,
        recounting.ALL,
        recounting.resolve("common", claims),
        *own,
    ):
        if basis and len(distinct) < _MOST_DEFINITIONS:
            distinct.setdefault(basis[1:], basis)
    met = {b: sum(recounting.can_recount(claim, b) for claim in field) for b in distinct.values()}
    return sorted(
        (basis for basis, count in met.items() if count >= min(2, len(claims))),
        key=lambda b: (-met[b], b is not recounting.BEST_PRACTICE, -len(b.cells), not b.recurring),
    )[:_MOST_TRIED]


def _failures(raised: Iterable[Raised], among: set[str]) -> set[tuple[str, str, str, str]]:
    """The failures that concern these claims alone."""
    failing = (each for each in raised if each.fails and arises_among(each.problem, among))
    return {
        (rule, problem.key, problem.kind, "" if problem.split else problem.claims[0].id)
        for rule, problem, _, _ in failing
    }


def cures(before: Iterable[Raised], after: Iterable[Raised], recounted: set[str]) -> bool:
    """Whether a recount removes a failure of the recounted claims, and adds none."""
    return _failures(after, recounted) < _failures(before, recounted)
