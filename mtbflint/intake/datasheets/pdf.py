"""A PDF's pages. Only `pdf_worker.py` imports the PDF library."""

import json
import os
import sys
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from mtbflint.intake.datasheets.page import Page, Word
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.values.lexicon import WORTH_READING

MOST_PAGES = 1_000
MOST_SECONDS = 30

_FAULTS = {
    "password": "The PDF has a password. Open it, and print or save it as a PDF without one.",
    "damaged": "The PDF is damaged, or needs too much memory to read. Download it again, or open "
    "it and print it as a new PDF.",
    "pages": "The PDF is past the limit of {pages:,} pages. Save the pages that state the MTBF as "
    "a file of their own.",
    "seconds": "Reading the PDF is past the limit of {seconds} seconds. Save the pages that state "
    "the MTBF as a file of their own.",
}
_SCAN = say(
    "The PDF has no text: it is a scan, or only pictures. Ask the vendor for the original, or type "
    "its figure into a draft from mtbflint new.",
    on_page="The PDF has no text: it is a scan, or only pictures. Ask the vendor for the original, "
    "or add the claim by hand.",
)


class Pdf(NamedTuple):
    pages: list[Page]  # the first, and those that may state a figure
    pictures: list[int]  # the numbers of the pages that have no text
    # What the file says of itself, by keys in lower case: title, author, subject, keywords, creator
    # (the program), company, and the names of a web page's meta tags, such as og:site_name.
    metadata: Mapping[str, str] = {}
    covers: Sequence[str] = ()  # the plain text of a PDF's first two pages and its last two
    remarks: Sequence[str] = ()  # on how it was read, and on what was not


def pdf_from(result: Mapping[str, Any]) -> Pdf:
    """The pages in what `pdf_words.read` gives."""
    if "fault" in result:
        raise Unreadable(say(_FAULTS[result["fault"]], pages=MOST_PAGES, seconds=MOST_SECONDS))
    if len(result["blank"]) == result["count"]:
        raise Unreadable(_SCAN)
    pages = [Page(number, [Word(*word) for word in words]) for number, words in result["pages"]]
    return Pdf(pages, result["blank"], result["metadata"], result["covers"])


def read_pdf(path: str) -> Pdf:
    import subprocess  # the page imports this module too, and has no processes

    worker = os.path.join(os.path.dirname(__file__), "pdf_worker.py")
    # -P keeps every folder of the user's off the module path.
    command = [sys.executable, "-P", worker, os.path.abspath(path), WORTH_READING, str(MOST_PAGES)]
    try:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=MOST_SECONDS
        )
    except subprocess.TimeoutExpired:
        return pdf_from({"fault": "seconds"})
    if b"ModuleNotFoundError" in done.stderr:
        raise Unreadable(say("Reading a PDF needs the package pypdfium2. Install mtbflint again."))
    return pdf_from({"fault": "damaged"} if done.returncode else json.loads(done.stdout))
