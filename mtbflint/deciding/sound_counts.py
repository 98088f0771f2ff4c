"""Whether a count of failures is sound enough to demonstrate a rate.

It builds on what bars a lead, and differs in two ways. A waiver lifts the bar here, but not to a
lead. And a weakness that every rival shares bars no lead, but is still a bar here.
"""

from mtbflint.engine.runner import Raised
from mtbflint.engine.soundness import weakens
from mtbflint.model.claim import FIGURES
from mtbflint.rulekit.problems import Problem
from mtbflint.rulekit.rulebook import Rule

# A weakness here is in the stated figure or in its terms, and leaves the count as good as it was.
_BESIDE_THE_COUNT = (*FIGURES, "method", "calculation.hours_per_year", "failures.definition")
_OF_THE_COUNT = ("population.", "sample.", "failures.", "diagnosis.", "operation.")


def may_flatter_count(each: Raised, rule: Rule) -> bool:
    """Whether an open finding shows that the count itself may be too good."""
    problem = each.problem
    if not each.counts or problem.key in _BESIDE_THE_COUNT:
        return False
    return weakens(each, rule) or bool(problem.flatters) or _needs_explaining(problem)


def _needs_explaining(problem: Problem) -> bool:
    """Whether a question arises from the data themselves, such as impossible hours, and not from
    a silence.
    """
    claim, key = problem.claims[0], problem.key
    is_given = claim.lag is not None if key == "sample.lag" else key in claim.answers
    return problem.kind == "undisclosed" and key.startswith(_OF_THE_COUNT) and is_given
