"""What makes a count of failures unsound. Leaders and requirements share this one notion.

They differ in two ways. A waiver lifts the bar to a requirement, but not to a lead. And a weakness
that every rival shares bars no lead, but still bars a requirement.
"""

from mtbflint.engine.runner import Raised
from mtbflint.model.claim import FIGURES
from mtbflint.rulekit.problems import Problem
from mtbflint.rulekit.rulebook import Rule

# A weakness here is in the stated figure or in its terms, and leaves the count as good as it was.
_BESIDE_THE_COUNT = (*FIGURES, "method", "calculation.hours_per_year", "failures.definition")
_OF_THE_COUNT = ("population.", "sample.", "failures.", "diagnosis.", "operation.")


def weakens(each: Raised, rule: Rule) -> bool:
    """Whether a finding weakens one claim's evidence."""
    problem = each.problem
    if problem.kind == "mismatch" or (problem.kind == "undisclosed" and each.counts):
        return False  # these keep the whole group provisional
    usual = rule.built_in and problem.level != "note"
    return usual if problem.bars_lead is None else problem.bars_lead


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
