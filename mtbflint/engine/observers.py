"""One observer counts every product alike, so a silence that its claims share does no harm.

This is judged pair by pair. A shared silence on the components, the definition of failure, the
diagnosis, the process or the calculation is a note. So is one on the duty, and one on the number
of units is a warning, if the claims give their operating time. Only the buyer can name an
observer: it is never imported from a vendor's file.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from mtbflint.model.claim import Claim
from mtbflint.model.messages import say
from mtbflint.model.schema import claim_field
from mtbflint.model.spelling import letters_of
from mtbflint.rulekit.problems import Level, Problem

_ALIKE = say("One observer counted all of these products, and is taken to have counted them alike.")


def _eased_level(problem: Problem) -> Level | None:
    """The level that this problem has among one observer's claims, if it is such a silence."""
    (claim, *_), field = problem.claims, claim_field(problem.key)
    silent = problem.kind == "undisclosed" and problem.key not in claim.answers
    if not (silent and claim.counted_by and field and field.observed) or claim.awaits_recount:
        return None
    if problem.level == "fail" and problem.unlike:
        return None  # a rival has said otherwise, so they were not counted alike
    possible = field.observed_with is None or field.observed_with in claim.answers
    return cast(Level, field.observed) if possible else None


def eased(problems: Iterable[Problem], company: Sequence[Claim]) -> Iterator[Problem]:
    """Each of one rule's problems, as it counts in this company."""
    levels = [(problem, _eased_level(problem)) for problem in problems]
    sharing: dict[tuple[str, str], set[int]] = {}
    for problem in (problem for problem, level in levels if level):
        sharing.setdefault(_silence(problem), set()).add(id(problem.claims[0]))
    strangers = {
        silence: [claim for claim in company if id(claim) not in silent]
        for silence, silent in sharing.items()
    }
    for problem, level in levels:
        if level is None:
            yield problem
        elif not (others := strangers[_silence(problem)]):
            yield problem._replace(level=level, advice=_ALIKE, bars_lead=False)
        elif len(sharing[_silence(problem)]) > 1:
            # It counts in full, but only beside the others: those that share it can form a set.
            yield problem._replace(unlike=others)
        else:
            yield problem


def _silence(problem: Problem) -> tuple[str, str]:
    return letters_of(problem.claims[0].counted_by or ""), problem.key
