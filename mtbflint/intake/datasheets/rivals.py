"""Two different figures on the same terms, for one product, are a doubt about both."""

from collections.abc import Sequence

from mtbflint.intake.datasheets.amounts import Amount
from mtbflint.intake.datasheets.finder import Figure
from mtbflint.model.messages import say

_AGREEMENT = 1.02  # 500,000 h and 57 years are one figure, rounded two ways


def _allows(bounded: Amount, other: Amount) -> bool:
    """A front page's "over 500,000 h" is true of the 540,000 h inside."""
    assert bounded.value and other.value
    ratio = other.value / bounded.value
    if bounded.bound == other.bound or not bounded.bound:
        return 1 / _AGREEMENT <= ratio <= _AGREEMENT
    return ratio >= 1 if bounded.bound == "min" else ratio <= 1


def _disagree(one: Figure, other: Figure) -> bool:
    is_alike = (one.kind, one.terms, one.unread) == (other.kind, other.terms, other.unread)
    return is_alike and not (_allows(one.amount, other.amount) or _allows(other.amount, one.amount))


def with_unread(figure: Figure, words: str) -> Figure:
    """The figure, with more unread words that bear on its amount."""
    said = filter(None, (figure.unread.get(figure.kind), words))
    return figure._replace(unread={**figure.unread, figure.kind: "; ".join(said)})


def _with_doubt(figure: Figure, figures: Sequence[Figure]) -> Figure:
    rival = next((other for other in figures if _disagree(figure, other)), None)
    if rival is None:
        return figure
    doubt = say("the sheet also gives {figure} on the same terms", figure=rival.amount.written)
    return with_unread(figure, str(doubt))


def with_rivals(figures: Sequence[Figure]) -> list[Figure]:
    """One product's figures, each with any that contradicts it among its unread words."""
    return [_with_doubt(figure, figures) for figure in figures]
