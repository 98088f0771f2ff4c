"""What a letter says around its questions: the purchase, the vendor's figure, and the reply."""

import re

from mtbflint.model.claim import FIGURES, Claim
from mtbflint.model.messages import Template, joined, say
from mtbflint.model.settings import Settings

_BOUGHT = {
    "function": Template("{text}"),
    "part": Template("{text} alone"),
    "capacity": Template("{text}"),
    "redundancy": Template("{text} redundancy"),
    "application": Template("for {text} use"),
}
_STATED = {
    "mtbf": Template('For the {product}, we have noted an MTBF of "{figure}".'),
    "afr": Template('For the {product}, we have noted an annual failure rate of "{figure}".'),
    "fit": Template('For the {product}, we have noted a FIT rate of "{figure}".'),
}
_DIGEST = r" ?\(SHA-256 [0-9a-f]+\)"


def buying(settings: Settings) -> str:
    """What is being bought, in the buyer's own words, or the empty text."""
    scope = settings.scope
    return joined(form(text=scope[name].text) for name, form in _BOUGHT.items() if name in scope)


def quoted(claim: Claim, product: str, with_source: bool) -> list[str]:
    """The figure as it was typed, and where it comes from."""
    key = next((key for key in FIGURES if claim.text(key)), None)
    if key is None:
        return []
    said: list[str] = [_STATED[key](product=product, figure=claim.text(key))]
    if with_source and (source := re.sub(_DIGEST, "", claim.source or "").strip(" .\n")):
        said.append(say("Its source is: {source}.", source=source))
    return said


def deadline(settings: Settings) -> str:
    day = settings.reply_by
    return say("Please reply by {day}.", day=day) if day else ""


def closing(settings: Settings) -> list[str]:
    """When and to whom a workbook is to be sent back."""
    contact = settings.contact
    sender = say("Please send this file back to: {contact}", contact=contact) if contact else ""
    return [deadline(settings), sender]
