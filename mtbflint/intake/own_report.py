"""Tells our own report from a data sheet, as it is full of figures that no vendor printed there."""

import re

from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say

# Without spaces, which a PDF puts where it likes. Saved reports have these words, so only add more.
_MARKS = re.compile(
    r"(?i)MTBFcomparisons?·\d{4}-\d\d-\d\d|Comparablemeansmeasuredalike"
    r"|vendors.own\.Nobodyhasverifiedthem"
)


def refuse_own_report(text: str) -> None:
    """Raises Unreadable if a document's text is that of a report."""
    if _MARKS.search("".join(text.split())):
        raise Unreadable(
            say(
                "This is a report of mtbflint, and not a data sheet. Import the vendors' files.",
                on_page="This is a report of mtbflint, and not a data sheet. To go on with that "
                "purchase, add the zip file that you saved.",
            )
        )
