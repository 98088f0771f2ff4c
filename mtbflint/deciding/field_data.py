"""A vendor's field data that were passed over for a figure that suits its rivals better."""

from typing import NamedTuple

from mtbflint import arithmetic
from mtbflint.engine.report import Comparison
from mtbflint.model.claim import Claim, field_claims


class UnusedFieldData(NamedTuple):
    compared: Claim
    field: Claim


def _mtbf(figure: Claim) -> float | None:
    """By its count, if it has one. Hours without a failure rank as if one had ended them."""
    seen = arithmetic.evidence(figure)
    return seen.exposure / max(seen.failures, 1) if seen else arithmetic.stated_mtbf(figure)


def unused_field_data(comparison: Comparison) -> list[UnusedFieldData]:
    """The lowest of each claim. Those that fall furthest below the compared figure come first."""
    shares: list[tuple[float, UnusedFieldData]] = []
    for result in comparison.judged:
        sized = [(size, each) for each in field_claims(result.unused) if (size := _mtbf(each))]
        compared = _mtbf(result.claim)
        if sized and compared and not result.claim.is_field:
            size, lowest = min(sized, key=lambda each: each[0])
            shares.append((size / compared, UnusedFieldData(result.claim, lowest)))
    return [each for _, each in sorted(shares, key=lambda each: each[0])]
