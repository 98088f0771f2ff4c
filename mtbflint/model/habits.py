"""What is usual for a claim's kind of product, whether or not the claim says so."""

from mtbflint.model import trade_words
from mtbflint.model.claim import Claim
from mtbflint.model.trade_names import PRODUCT, USE, read_name


def _kinds(claim: Claim) -> frozenset[str]:
    name = read_name(claim.scope.function or "", PRODUCT)
    return name.kinds if name else frozenset()


def usually_wears(claim: Claim) -> bool:
    """Whether a claim is for a known kind of product that is not electronic, such as a pump."""
    return bool(_kinds(claim)) and _kinds(claim) <= trade_words.WEARING


def usually_idle(claim: Claim) -> bool:
    """Whether a claim is for a generator, or for a machine in standby use. Electronics that stand
    by, as a UPS does, are running all the while.
    """
    texts = (claim.scope.function or "", PRODUCT), (claim.scope.application or "", USE)
    names = [name for each in texts if (name := read_name(*each))]
    said = {word for name in names for word in (*name.kinds, *(q[1] for q in name.qualifiers))}
    if "standby" in said:
        return usually_wears(claim) or not _kinds(claim)
    return "generator" in said and "prime" not in said


def core_components(claim: Claim) -> list[str]:
    """The components without which a product is not of its kind."""
    kinds = _kinds(claim)
    return [name for kind, core in trade_words.CORES.items() if kind in kinds for name in core]
