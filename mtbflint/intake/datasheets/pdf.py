"""A PDF's pages. Only `pdf_worker.py` imports the PDF library."""

import json
import os
import sys
from collections.abc import Mapping
from typing import Any, NamedTuple

from mtbflint.intake.datasheets.finder import WORTH_READING
from mtbflint.intake.datasheets.page import Page, Word
from mtbflint.model.errors import Unreadable

MOST_PAGES = 1_000
MOST_SECONDS = 30

_EXTRACT = "Save the pages that state the MTBF as a file of their own."
_FAULTS = {
    "password": "The PDF has a password. Open it, and print or save it as a PDF without one.",
    "damaged": "The PDF is damaged, or needs too much memory to read. Download it again, or open "
    "it and print it as a new PDF.",
    "pages": f"The PDF is past the limit of {MOST_PAGES:,} pages. {_EXTRACT}",
    "seconds": f"Reading the PDF is past the limit of {MOST_SECONDS} seconds. {_EXTRACT}",
}


class Pdf(NamedTuple):
    pages: list[Page]  # the first, and those that may state a figure
    pictures: list[int]  # the numbers of the pages that have no text


def pdf_from(result: Mapping[str, Any], *, by_hand: str) -> Pdf:
    """From a fault, or from what `pdf_words.read` gives. `by_hand` is the way round a scan."""
    if "fault" in result:
        raise Unreadable(_FAULTS[result["fault"]])
    if len(result["blank"]) == result["count"]:
        raise Unreadable(
            "The PDF has no text: it is a scan, or only pictures. Ask the vendor for the original, "
            f"or {by_hand}."
        )
    pages = [Page(number, [Word(*word) for word in words]) for number, words in result["pages"]]
    return Pdf(pages, result["blank"])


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
        raise Unreadable(_FAULTS["seconds"]) from None
    if b"ModuleNotFoundError" in done.stderr:
        raise Unreadable("Reading a PDF needs the package pypdfium2. Install mtbflint again.")
    result = json.loads('{"fault": "damaged"}' if done.returncode else done.stdout)
    return pdf_from(result, by_hand="type its figure into a draft from mtbflint new")
