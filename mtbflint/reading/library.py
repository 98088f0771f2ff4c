"""The reader of claims that other programs may call."""

import os

from mtbflint.model.claim import Claim
from mtbflint.model.errors import BadInput
from mtbflint.reading.claims import read_claim_file


def read_claims(path: str | os.PathLike[str]) -> list[Claim]:
    """The claims in one YAML file, in their order, for use with `mtbflint.arithmetic`.

    They are as the file gives them: no settings apply, no rule runs, and drafts and rejected claims
    are included. A file that cannot be opened, or has any fault, raises `mtbflint.BadInput`, whose
    `errors` are the faults as `InputError`s.
    """
    claims, errors = read_claim_file(os.fspath(path))
    if errors:
        raise BadInput(errors)
    return claims
