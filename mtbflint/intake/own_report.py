"""Tells our own report from a data sheet, as it is full of figures that no vendor printed there."""

import re
from collections.abc import Iterator

from mtbflint.model.errors import Unreadable
from mtbflint.model.languages import ENGLISH, LANGUAGES
from mtbflint.model.messages import say, sentences, translated

# Without spaces, which a PDF puts where it likes. Saved reports have these words, so only add more.
_MARKS = re.compile(
    r'(?i)name="generator"content="mtbflint"'
    r"|MTBFcomparisons?·\d{4}-\d\d-\d\d|Comparablemeansmeasuredalike"
    r"|vendors.own\.Nobodyhasverifiedthem"
)
# Only HTML names its generator. A printed report, Markdown and plain text are known by their words.
_HEADINGS = (say("MTBF comparison"), say("MTBF comparisons"))
_CAVEAT = sentences(say("The figures are the vendors' own."), say("Nobody has verified them."))


def _squeezed(text: str) -> str:
    return "".join(text.split()).casefold()


def _words_of_reports() -> Iterator[str]:
    for language in LANGUAGES.values():
        yield translated(_CAVEAT, language)
        if language is not ENGLISH:
            yield from (f"{translated(heading, language)} ·" for heading in _HEADINGS)


def refuse_own_report(text: str) -> None:
    """Raises Unreadable if a document's text is that of a report, in any language."""
    text = _squeezed(text)
    if _MARKS.search(text) or any(_squeezed(words) in text for words in _words_of_reports()):
        raise Unreadable(
            say(
                "This is a report of mtbflint, and not a data sheet. Import the vendors' files.",
                on_page="This is a report of mtbflint, and not a data sheet. To go on with that "
                "purchase, add the zip file that you saved.",
            )
        )
