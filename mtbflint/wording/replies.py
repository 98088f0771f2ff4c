"""Which keys of a claim would answer a question, so that a workbook can give each a cell."""

from typing import Literal, NamedTuple

from mtbflint.deciding.rulings import Ruling
from mtbflint.model.claim import Claim
from mtbflint.model.schema import question
from mtbflint.model.settings import Requirement

_BOUNDARY = ("scope.includes", "scope.excludes")
_COUNT = ("population.units", "sample.length", "failures.total")
_PREDICTED = (
    *("prediction.standard", "conditions.temperature"),
    *("conditions.environment", "conditions.load"),
)
_TERMS = ("prediction.", "conditions.", "scope.", "confidence")
_COUNTING_METHODS = ("field_data", "similar_item", "test")


class Reply(NamedTuple):
    """With no keys, the answer is in the vendor's own words."""

    keys: tuple[str, ...] = ()
    # New terms must come with a new figure, or they would relabel the one that was quoted.
    figure: Literal["quoted", "further", "field_data"] = "quoted"


_FIELD_DATA = Reply(_COUNT, "field_data")


def _further(claim: Claim, keys: list[str]) -> Reply:
    if claim.method in _COUNTING_METHODS:  # other terms would need other counts as well
        return Reply()
    terms = (each for key in keys for each in (_BOUNDARY if key in _BOUNDARY else [key]))
    return Reply(("mtbf", *dict.fromkeys(filter(question, terms))), "further")


def to_question(claim: Claim, key: str, kind: str, text: str) -> Reply:
    """The reply to a question that a finding of some kind raised."""
    if not question(key):
        return Reply()
    if key == "method" and claim.method is None:
        return Reply((key, *_PREDICTED, *_COUNT))
    if kind == "undisclosed" or text == question(key):
        return Reply(_BOUNDARY if key == _BOUNDARY[0] else (key,))
    if key == "method":
        return _FIELD_DATA if kind == "weakness" else Reply()
    return _further(claim, [key]) if key.startswith(_TERMS) else Reply()


def to_requirement(claim: Claim, need: Requirement, ruling: Ruling) -> Reply:
    """The reply that would show a requirement."""
    if not need.is_on_figure:
        return Reply((f"other.{need.key}",))
    if not claim.is_field and (need.basis or need.terms.get("method") == "field_data"):
        return _FIELD_DATA
    if ruling.gaps:
        return _further(claim, [gap.key for gap in ruling.gaps])
    if claim.is_field and {"no_count", "vague_count"} & set(ruling.doubts):
        return Reply(("failures.total", "sample.operating_time"))
    return Reply()
