"""Which rules pass only because the settings answer for a silent claim."""

from dataclasses import replace

from mtbflint.deciding.rechecking import Rechecker
from mtbflint.engine.report import Comparison, Report
from mtbflint.model.claim import ASSUMABLE, Claim

ASSUMED = "assumed"  # shown in place of the status `pass`


def _without_assumptions(claim: Claim) -> Claim:
    for key in filter(claim.is_assumed, ASSUMABLE):
        section, _, name = key.partition(".")
        claim = replace(claim, **{section: replace(getattr(claim, section), **{name: None})})
    return claim


def resting_on_assumptions(report: Report, comparison: Comparison) -> dict[str, set[str]]:
    """By rule, the claims that it would object to if the settings did not answer for them."""
    claims = [result.claim for result in comparison.judged]
    helped = {claim.id for claim in claims if any(map(claim.is_assumed, ASSUMABLE))}
    if not helped:
        return {}
    found: dict[str, set[str]] = {}
    for each in Rechecker(report, comparison).examine(*map(_without_assumptions, claims)):
        names = helped.intersection(claim.id for claim in each.problem.claims)
        if names and each.level != "note":
            found.setdefault(each.rule, set()).update(names)
    return found


def shown_statuses(report: Report, comparison: Comparison) -> dict[str, str]:
    """Each rule's status, as a reader is told it."""
    resting = resting_on_assumptions(report, comparison)
    return {
        rule: ASSUMED if status == "pass" and rule in resting else status
        for rule, status in comparison.rules.items()
    }
