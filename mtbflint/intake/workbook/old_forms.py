"""The English of the workbooks that 0.1.0 and 0.2.0 wrote, which have fewer keys. Never edit it."""

from mtbflint.intake.workbook import conventions
from mtbflint.model.schema import fold

_HEADINGS = {
    fold("Question"): conventions.LABEL,
    fold("Kind of failure"): conventions.LABEL,
    fold("How to answer"): conventions.HINT,
    fold("Meaning"): conventions.HINT,
    fold("Reference"): conventions.REFERENCE,
    fold("Your answer"): conventions.ANSWER,
    fold("Counted in your figure?"): conventions.COUNTED,
    fold("First-time failures"): conventions.COUNTS,
    fold("Repeat failures"): conventions.REPEATS,
}
_BANNERS = (
    *("The product and its figure", "How the figure was obtained", "Prediction", "Test"),
    *("Conditions", "What the figure covers", "Failure rate", "Population", "Sample window"),
    *("Failures", "Also counted", "Diagnosis", "Process", "Operation", "Calculation"),
    *("Beyond MTBF", "Type 0", "Type 1", "Type 2"),
)
_MEANINGS = (
    "Damaged on the way to the customer.",
    "Caused while a vendor-certified installer put it in.",
    "Caused while anyone else put it in.",
    "Reported as a failure, but the product worked as designed.",
    "Brought down by the failure of a like unit.",
    "Caused in service by the vendor's own or certified technician.",
    "Caused in service by any other technician.",
    "Caused by the customer using it wrongly.",
    "A consumable, such as a battery or filter, gave out before its time.",
    "A hardware or firmware fault that a later design change cured.",
    "Any other hardware or firmware fault.",
)


def column(heading: str) -> str:
    """The key of the column with a heading, or the empty text."""
    return _HEADINGS.get(fold(heading), "")


def is_banner(text: str) -> bool:
    return fold(text.partition(".")[0]) in map(fold, _BANNERS)


def is_guidance(text: str) -> bool:
    return "Example:" in text or text.startswith("Pick from") or text in _MEANINGS
