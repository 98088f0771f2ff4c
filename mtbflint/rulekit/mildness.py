"""Which terms are the milder."""

from contextlib import suppress

from mtbflint.model.errors import Unreadable
from mtbflint.values.grammar import split_bound, tidy

_SPARES = {"N": 0, "N+1": 1, "N+2": 2, "2N": 2, "2N+1": 3, "2(N+1)": 4}
# The steps that hold for nearly every kind of part in MIL-HDBK-217's environment factors.
_NEXT_HARSHER = {
    "GB": ("GF",),
    "GF": ("GM", "NS", "AIC", "ARW"),
    "NS": ("NU",),
    "AIC": ("AIF", "AUC"),
    "AIF": ("AUF",),
    "AUC": ("AUF",),
}


def is_milder(environment: str | None, other: str | None) -> bool:
    """Whether one environment is known to be easier on a product than another.

    >>> is_milder("GB", "GM"), is_milder("GM", "GB"), is_milder("office", "GM")
    (True, False, False)
    """
    return any(
        harsher == other or is_milder(harsher, other)
        for harsher in _NEXT_HARSHER.get(environment or "", ())
    )


def spares(redundancy: str | None) -> int:
    """A rank for how far a redundancy hides a failure. It is 0 for a single unit, and for None.

    >>> spares(None), spares("N+1") < spares("2N")
    (0, True)
    """
    return _SPARES[redundancy or "N"]


def is_ceiling(text: str) -> bool:
    """Whether a text gives only the most that a value can be.

    >>> is_ceiling("up to 80 % RH"), is_ceiling("80 % RH")
    (True, False)
    """
    with suppress(Unreadable):
        return split_bound(tidy(text))[1] == "max"
    return False
