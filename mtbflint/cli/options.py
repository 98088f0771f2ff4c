"""Flags whose values are read as a claim's values are."""

import glob
import os
from collections.abc import Iterator, Sequence
from datetime import date

from mtbflint.model.errors import BadValue, UsageError, quote
from mtbflint.model.messages import say
from mtbflint.values.dates import parse_date

# Windows hides these, as other systems hide the names that start with a dot.
_HIDDEN = ("~$", "desktop.ini", "thumbs.db")


def date_option(flag: str, text: str | None) -> date | None:
    try:
        return None if text is None else parse_date(text)
    except BadValue as error:
        fault = error.about(quote(text or ""))
        raise UsageError(say("{flag}: {fault}", flag=flag, fault=fault)) from None


def expanded(typed: Sequence[str]) -> Iterator[str]:
    """The paths that patterns stand for. Windows' shells leave sheets/*.pdf to the program."""
    spellings: dict[str, str] = {}
    for path in typed:
        if os.sep == "\\":
            # "hall 2\", as the Tab key completes it, arrives with a quote for its backslash.
            path = path.removesuffix('"')
        for found in _matches(path) or [path]:
            # Windows takes either slash and either case, so one file could pass for two.
            yield spellings.setdefault(os.path.normcase(found), found)


def expanded_claims(typed: Sequence[str]) -> list[str]:
    """As `expanded`, but claims/* leaves out the README that init puts beside the purchases."""
    return [
        path
        for word in typed
        for path in expanded([word])
        if not (word.endswith("*") and path.lower().endswith(".md"))
    ]


def _matches(pattern: str) -> list[str]:
    if not any(sign in pattern for sign in "*?[") or os.path.lexists(pattern):
        return []
    # Brackets are more often part of a name than a choice of letters.
    found = glob.glob(pattern.replace("[", "[[]")) or glob.glob(pattern)
    return sorted(p for p in found if not os.path.basename(p).lower().startswith(_HIDDEN))


def claim_path(path: str) -> str:
    """The file to write a claim to: one that check will find."""
    name = path.replace("\\", "/").rpartition("/")[2].lower()
    if name in ("", "mtbflint", "mtbflint.yaml", "mtbflint.yml") or name.startswith("."):
        fault = say("{path} cannot be a claim's file. Name it after the vendor.", path=quote(path))
        raise UsageError(fault)
    return path if name.endswith((".yaml", ".yml")) else f"{path}.yaml"
