"""Tells from its content what a buyer's file is, and reads its claims."""

import hashlib
import os
import re
import zipfile
from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from mtbflint import words
from mtbflint.intake.datasheets import flowing, naming
from mtbflint.intake.datasheets.finder import find
from mtbflint.intake.datasheets.page import Page
from mtbflint.intake.datasheets.pdf import Pdf, read_pdf
from mtbflint.intake.datasheets.rows import models_in
from mtbflint.intake.datasheets.sheet_drafts import MOST_DOUBTS, Identity, by_model, new_claim
from mtbflint.intake.imported import Harvest
from mtbflint.intake.writing import VENDOR_OF
from mtbflint.model.errors import Unreadable, quote
from mtbflint.reading import decoding

LARGEST_MIB = 100

Form = Literal["pdf", "docx", "xlsx", "html", "text"]

_NOT_READ = (
    "This is no PDF, HTML page, .docx, .xlsx or text file, or it is damaged or has a password. "
    "Open it, and save it as one of those."
)


class Wishes(NamedTuple):
    """What the buyer said on the command line."""

    vendor: str | None
    product: str | None
    models: Sequence[str]
    columns: Mapping[str, str]


def form_of(path: str) -> Form:
    try:
        decoding.require_ordinary_file(path)
        size = os.path.getsize(path)
        with open(path, "rb") as file:
            start = file.read(4096)
    except OSError as error:
        raise Unreadable(decoding.cannot_open(path, error)) from None
    if not start:
        raise Unreadable("The file is empty. Download or save it again.")
    form = _zip_form(path) if start.startswith(b"PK\x03\x04") else _plain_form(start)
    if form == "text" and path.lower().endswith((".pdf", ".xlsx", ".docx")):
        raise Unreadable(_NOT_READ)
    require_size(size, flowing.LARGEST_MIB if form in ("html", "text") else LARGEST_MIB)
    return form


def require_size(size: int, largest_mib: int) -> None:
    if size > largest_mib << 20:
        raise Unreadable(
            f"The file is over the size limit of {largest_mib} MiB. "
            "Keep only the part that you need."
        )


def _zip_form(path: str) -> Form:
    try:
        with zipfile.ZipFile(path) as archive:
            return "docx" if "word/document.xml" in archive.namelist() else "xlsx"
    except Exception:  # a damaged file can raise anything from zipfile
        if path.lower().endswith(".xlsx"):
            return "xlsx"
        raise Unreadable(_NOT_READ) from None


def _plain_form(start: bytes) -> Form:
    if b"%PDF-" in start[:1024]:
        return "pdf"
    text = start.decode(decoding.encoding_of(start)[0], "ignore")
    if re.search("[\x00-\x08]", text) or text.startswith("{\\rtf"):
        raise Unreadable(_NOT_READ)
    return (
        "html" if re.search(r"(?i)<(?:!doctype html|html|body|table|div|p)[ >]", text) else "text"
    )


def _flowing_pages(path: str, form: Form) -> list[Page]:
    if form == "docx":
        return flowing.docx_pages(path)
    with open(path, "rb") as file:
        text = decoding.INVISIBLE.sub("", decoding.decode(file.read())).replace("\xa0", " ")
    text = re.sub("\r\r?\n?", "\n", text.removesuffix("\x1a"))
    return flowing.html_pages(text) if form == "html" else flowing.text_pages(text)


def read_sheet(
    path: str, form: Form, wishes: Wishes, pdf_reader: Callable[[str], Pdf] = read_pdf
) -> Harvest:
    pages, pictures = pdf_reader(path) if form == "pdf" else (_flowing_pages(path, form), [])
    found = find(pages)
    name = os.path.basename(path)
    stem = os.path.splitext(name)[0]
    with open(path, "rb") as file:
        sha256 = hashlib.file_digest(file, "sha256").hexdigest()
    vendor = wishes.vendor or naming.guess_vendor(pages, stem) or VENDOR_OF + stem
    product = wishes.product or naming.guess_product(pages, stem) or stem
    claims = []
    for model, figures in by_model(found, wishes.models, wishes.product or "").items():
        guessed = ["vendor"] * (not wishes.vendor) + ["product"] * (not (wishes.product or model))
        own = model if models_in(model) else f"{product}, {model}".removesuffix(", ")
        identity = Identity(vendor, own, guessed, f"{stem} {model}", name, sha256)
        claims.append(new_claim(identity, figures, found.doubts))
    remarks = [
        f"Passed over{f' on page {doubt.page}' if doubt.page else ''}: {quote(doubt.passage, 110)}"
        for doubt in found.doubts[:MOST_DOUBTS]
    ]
    if set(wishes.models) - {"all"} and not any(figure.model for figure in found.figures):
        remarks.append("--model was not used, as the sheet gives no figure by model.")
    if more := found.doubts[MOST_DOUBTS:]:
        remarks.append(f"Passed over {words.count(len(more), 'more passage')}.")
    if pictures and not found.figures:
        remarks.append(
            f"These pages have no text, and were not read: {words.listing(map(str, pictures), 8)}."
        )
    return Harvest(claims, remarks)
