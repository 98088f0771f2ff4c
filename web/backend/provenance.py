"""Where a claim's figures came from: the document's own words, and what has changed since."""

import re
from collections.abc import Sequence
from typing import Any

from mtbflint import words
from mtbflint.model.claim import FIGURES
from mtbflint.model.messages import say
from mtbflint.model.quotes import places_in_words
from mtbflint.model.schema import fields
from web.backend import keyed
from web.backend.keyed import Data

_CLAIM = fields()


def _quote(place: str, passage: str) -> dict[str, str]:
    return {
        "place": words.sentence(places_in_words(place) or say("the document")),
        "passage": passage,
    }


def quotes(figure: Data) -> list[dict[str, str]]:
    """The line that a figure was read from, if it has one."""
    passage = keyed.text(figure, _CLAIM, "quote")
    return [_quote(keyed.text(figure, _CLAIM, "quoted_from"), passage)] if passage else []


def passed_over(claim: Data) -> list[dict[str, str]]:
    """The passages that speak of an MTBF, but gave no certain figure."""
    return [_quote(*each) for each in keyed.texts(claim, "passed_over").items()]


def digest(claim: Data) -> str:
    """The SHA-256 by which a claim's source names the file that was read."""
    found = re.search(r"SHA-256 ([0-9a-f]{64})", keyed.text(claim, _CLAIM, "source"))
    return found[1] if found else ""


def _page_numbers(place: str) -> list[int]:
    return [int(number) for number in re.findall(r"(?i)page (\d{1,6})", place)]


def pictures(figures: Sequence[Data]) -> list[dict[str, Any]]:
    """The pages of a claim's PDF that are worth seeing, and the figures to mark on each."""
    pages: dict[int, list[dict[str, str]]] = {}
    for figure in figures:
        passage = keyed.text(figure, _CLAIM, "quote")
        amounts = [as_imported(figure, key) or keyed.text(figure, _CLAIM, key) for key in FIGURES]
        for number in _page_numbers(keyed.text(figure, _CLAIM, "quoted_from")):
            marks = ({"amount": amount, "passage": passage} for amount in amounts if amount)
            pages.setdefault(number, []).extend(marks)
    # The first page comes too, as it has the product's names and often its warranty.
    for number in (*_page_numbers(" ".join(keyed.texts(figures[0], "passed_over"))), 1):
        pages.setdefault(number, [])
    return [{"page": number, "figures": own} for number, own in pages.items()]


def is_imported(claim: Data) -> bool:
    """Whether an import quoted any passage for the claim."""
    figures = [claim, *keyed.entries(claim, _CLAIM, "alternatives")]
    return bool(passed_over(claim) or any(map(quotes, figures)))


def as_imported(figure: Data, key: str) -> str | None:
    """What the file gave, if the buyer has typed over it."""
    return keyed.texts(figure, "changed_from").get(key)


def record_change(claim: Data, figure: Data, key: str, before: str, after: str) -> None:
    """Note a figure that is typed over, and make its claim a draft again.

    A slip of the finger must not pass for the sheet's figure.
    """
    if before == after:
        return
    first = as_imported(figure, key) or before or "none"
    keyed.put_text(figure, "changed_from", key, None if after == first else first)
    keyed.put(claim, _CLAIM, "draft", "yes")


def credit_workbook(claim: Data, name: str) -> None:
    """Name as the source a workbook that came back with other answers, but with the old source."""
    source = f"The vendor's workbook {name}"  # places_in_words translates it
    if earlier := keyed.text(claim, _CLAIM, "source"):
        source += f"; before it, {earlier}"
    keyed.put(claim, _CLAIM, "source", keyed.one_line(source))
