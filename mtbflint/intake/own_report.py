"""Tells our own report from a data sheet, as it is full of figures that no vendor printed there."""

import re

from mtbflint.model.errors import Unreadable
from mtbflint.model.languages import LANGUAGES
from mtbflint.model.messages import say, sentences, translated

# Without spaces, which a PDF puts where it likes. Saved reports have these words, so only add more.
_MARKS = re.compile(
    r"(?i)·mtbflint|MTBFcomparisons?·\d{4}-\d\d-\d\d|Comparablemeansmeasuredalike"
    r"|vendors.own\.Nobodyhasverifiedthem"
)
# A printed report has our name above its title. Markdown and plain text are known by these words.
_CAVEAT = sentences(say("The figures are the vendors' own."), say("Nobody has verified them."))


def _squeezed(text: str) -> str:
    return "".join(text.split())


def refuse_own_report(text: str) -> None:
    """Raises Unreadable if a document's text is that of a report, in any language."""
    text = _squeezed(text)
    caveats = (_squeezed(translated(_CAVEAT, language)) for language in LANGUAGES.values())
    if _MARKS.search(text) or any(caveat in text for caveat in caveats):
        raise Unreadable(
            say(
                "This is a report of mtbflint, and not a data sheet. Import the vendors' files.",
                on_page="This is a report of mtbflint, and not a data sheet. To go on with that "
                "purchase, add the zip file that you saved.",
            )
        )
