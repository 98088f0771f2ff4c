"""Tells the buyer of text that a document holds but does not show, if it could be a figure."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Literal, NamedTuple

from mtbflint.intake.datasheets.amounts import amounts
from mtbflint.model.errors import quote
from mtbflint.model.messages import Template, say
from mtbflint.values.lexicon import WORTH_READING

Reason = Literal["hidden", "struck", "comment", "slanted", "drawing"]

_MOST_REMARKS = 5
_LEAD, _LONGEST = 30, 110  # letters of a quote: before its label or number, and in all
_LARGE_NUMBER = r"[0-9]{5}|[0-9][ ,.'][0-9]{3}(?![0-9])"
_REMARKS: dict[Reason, Template] = {
    "hidden": Template("This text is hidden, covered or off the page, so it was not read: {text}"),
    "struck": Template("This text is struck out, so it was not read: {text}"),
    "comment": Template("This is a comment on the document, so it was not read: {text}"),
    "slanted": Template("This text is slanted like a watermark, so it was not read: {text}"),
    "drawing": Template("This text is part of a drawing, so it was not read: {text}"),
}


class LeftOut(NamedTuple):
    reason: Reason
    text: str


def _worth_quoting(left: LeftOut) -> str:
    """The part that names a figure or could be one. Web pages hide a great deal else."""
    text = " ".join(left.text.split())
    if not re.search("[0-9]", text):
        return ""
    label = re.search(WORTH_READING, text, re.IGNORECASE)
    if not (found := label or re.search(_LARGE_NUMBER, text)):
        return ""
    part = text[max(0, found.start() - _LEAD) :][: 2 * _LONGEST]
    is_deliberate = left.reason in ("struck", "comment")
    return part if label or is_deliberate or any(amounts("mtbf", part)) else ""


def remarks_on(left_out: Iterable[LeftOut]) -> Iterator[str]:
    worth = (
        _REMARKS[left.reason](text=quote(part, _LONGEST))
        for left in dict.fromkeys(left_out)
        if (part := _worth_quoting(left))
    )
    yield from islice(worth, _MOST_REMARKS)
    if next(worth, None):
        yield say("More text of these kinds was not read.")
