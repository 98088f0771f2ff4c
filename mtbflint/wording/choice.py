"""The buyer's decision, and what the approver must know before signing it."""

from collections.abc import Iterator

from mtbflint.deciding.analysis import Analysis
from mtbflint.model.messages import say
from mtbflint.wording.claim_names import ClaimNames

_MOST_NAMES = 3


def chosen(analysis: Analysis) -> str | None:
    """The chosen claim's id, if it is one of this purchase's."""
    decision = analysis.comparison.settings.decision
    return decision.chosen if decision and decision.chosen in analysis.results else None


def objections(analysis: Analysis, name: ClaimNames) -> Iterator[str]:
    """Where the report speaks against the chosen claim."""
    claim_id = chosen(analysis)
    if claim_id is None:
        return
    if analysis.results[claim_id].rejected:
        yield say("The chosen product is also marked as rejected, and was not judged.")
        return
    statuses = {ruling.status for ruling in analysis.rulings[claim_id]}
    if "not_met" in statuses:
        yield say("The chosen product misses a requirement.")
    elif "not_shown" in statuses:
        yield say("The chosen product has not shown that it meets a requirement.")
    for contrast in (each for each in analysis.contrasts if claim_id in each.worse):
        yield say(
            "The chosen product is shown to fail more often than {better}."
            if contrast.is_earned
            else "The chosen product has a higher failure rate than {better}, but doubts remain.",
            better=name.listing(contrast.better, _MOST_NAMES),
        )
    for order in (each for each in analysis.orders if each.lower.id == claim_id):
        better = name(order.higher.id)
        yield say("The chosen product has a worse prediction than {better}.", better=better)
