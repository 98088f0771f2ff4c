"""A PDF's pages. Only `pdfium_page.py` imports the PDF library."""

from collections.abc import Mapping
from typing import Any

from mtbflint.intake.datasheets.left_out import LeftOut, remarks_on
from mtbflint.intake.datasheets.page import Document, Page, Word
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import Template, say
from mtbflint.values.lexicon import WORTH_READING
from mtbflint.words import listing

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
    "library": "Reading a PDF needs the package pypdfium2, from release 5. Install mtbflint again.",
}
_NOTICES = {
    "scanned": Template(
        "These pages are a scan, whose text was guessed by a program (OCR): {pages}. Check every "
        "digit against the picture."
    ),
    "scrambled": Template(
        "Some text on these pages is in a font that cannot be read: {pages}. Look there yourself "
        "for the warranty, and for any figure."
    ),
    "typed_on": Template(
        "These pages have filled fields or text that was typed on afterwards, which was read as "
        "part of them: {pages}. Check that it is the vendor's."
    ),
}
_SCAN = say(
    "The PDF has no text: it is a scan, or only pictures. Ask the vendor for the original, or type "
    "its figure into a draft from mtbflint new.",
    on_page="The PDF has no text: it is a scan, or only pictures. Ask the vendor for the original, "
    "or add the claim by hand.",
)


def pdf_from(result: Mapping[str, Any]) -> Document:
    """The pages in what `pdf_words.read` gives."""
    if "fault" in result:
        raise Unreadable(say(_FAULTS[result["fault"]], pages=MOST_PAGES, seconds=MOST_SECONDS))
    if len(result["blank"]) == result["count"]:
        raise Unreadable(_SCAN)
    pages = [Page(number, list(map(Word._make, words))) for number, words in result["pages"]]
    remarks = list(remarks_on(LeftOut(*each) for each in result["left_out"]))
    for key, remark in _NOTICES.items():
        if result[key]:
            remarks.append(remark(pages=listing(map(str, result[key]), 8)))
    return Document(pages, result["blank"], result["metadata"], result["covers"], remarks)


def read_pdf(path: str) -> Document:
    # The page imports this module too, and has no processes.
    from mtbflint.intake.datasheets import pdf_process

    return pdf_from(pdf_process.ask(MOST_SECONDS, path, WORTH_READING, MOST_PAGES))
