"""What weakens a claim's evidence. Leaders and requirements share this one notion."""

from mtbflint.engine.runner import Raised
from mtbflint.rulekit.rulebook import Rule


def weakens(each: Raised, rule: Rule) -> bool:
    """Whether a finding weakens one claim's evidence."""
    problem = each.problem
    if problem.kind in ("mismatch", "unread") or (problem.kind == "undisclosed" and each.counts):
        return False  # these keep the whole group provisional
    usual = rule.built_in and problem.level != "note"
    return usual if problem.bars_lead is None else problem.bars_lead
