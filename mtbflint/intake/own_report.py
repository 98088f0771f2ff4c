"""Tells our own report from a data sheet, as it is full of figures that no vendor printed there."""

import re

from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say

# Only HTML names its generator, so other reports are known by their words, in each language. Those
# stand without spaces, which a PDF puts where it likes. Saved reports have them: only add more.
_MARKS = (
    'name="generator"content="mtbflint"',
    r"mtbfcomparisons?·\d{4}-\d\d-\d\d|comparablemeansmeasuredalike",
    r"vendors.own\.nobodyhasverifiedthem",
    r"mtbf-vergleiche?·|anbietern\.niemandhatsienachgeprüft",
    r"comparaisons?demtbf·|fournisseurs\.personnenelesavérifiés",
)


def refuse_own_report(text: str) -> None:
    """Raises Unreadable if a document's text is that of a report, in any language."""
    if re.search("|".join(_MARKS), "".join(text.split()).lower()):
        raise Unreadable(
            say(
                "This is a report of mtbflint, and not a data sheet. Import the vendors' files.",
                on_page="This is a report of mtbflint, and not a data sheet. To go on with that "
                "purchase, add the zip file that you saved.",
            )
        )
