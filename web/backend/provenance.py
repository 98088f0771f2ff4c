"""Keeps a claim's `source` true once its figures are no longer those of the file that it names."""

import re

from mtbflint.model.schema import fields
from web.backend import keyed
from web.backend.keyed import Data

_CLAIM = fields()


def _source(claim: Data) -> str:
    return keyed.as_text(_CLAIM.children["source"], keyed.get(claim, _CLAIM, "source"))


def _opening(figure: int, key: str) -> str:
    return (
        f"; the {key.upper()}{f' of figure {figure + 1}' * bool(figure)} was changed by hand from "
    )


def as_imported(claim: Data, figure: int, key: str) -> str | None:
    """What the file gave, if the buyer has typed over it."""
    found = re.search(f"{re.escape(_opening(figure, key))}([^;]*)", _source(claim))
    return found[1] if found else None


def record_change(claim: Data, figure: int, key: str, before: str, after: str) -> None:
    """A slip of the finger must not pass for the sheet's figure, so it is confirmed again."""
    if before == after:
        return
    first = as_imported(claim, figure, key) or before.replace(";", ",") or "none"
    note = _opening(figure, key) + first
    source = _source(claim).replace(note, "")
    keyed.put(claim, _CLAIM, "source", source if after == first else source + note)
    keyed.put(claim, _CLAIM, "draft", "yes")


def credit_workbook(claim: Data, name: str) -> None:
    """For a workbook that came back with other answers, but with the source that went out."""
    earlier = f"; before it, {_source(claim)}" if _source(claim) else ""
    keyed.put(claim, _CLAIM, "source", keyed.one_line(f"The vendor's workbook {name}{earlier}"))
