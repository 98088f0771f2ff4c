"""The claims in any one of the buyer's files: a workbook, a table of bids or a data sheet."""

import os
from collections.abc import Callable, Mapping
from typing import Any

from mtbflint.intake import importer
from mtbflint.intake.bids.table import read_bids
from mtbflint.intake.datasheets.pdf import Pdf, read_pdf
from mtbflint.intake.imported import Harvest, NewClaim
from mtbflint.model.claim import IMPORT_KEYS
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say

_NO_TABLE = say(
    "No table of bids is recognised, and this is not the workbook that mtbflint form writes. Head "
    "the columns Vendor, Product and MTBF, or say which is which with --column KEY=HEADER.",
    on_page="No table of bids is recognised, and this is not a vendor's workbook from this page. "
    "Head the columns Vendor, Product and MTBF.",
)


def stem_of(path: str) -> str:
    return os.path.splitext(os.path.basename(path))[0]


def harvest_file(
    path: str,
    wishes: importer.Wishes,
    earlier_answers: Callable[[], Mapping[str, Any]] = dict,
    pdf_reader: Callable[[str], Pdf] = read_pdf,
) -> Harvest:
    """`earlier_answers` gives those of the claim that a returned workbook is to replace."""
    if os.path.isdir(path):
        raise Unreadable(f"This is a folder. Name its files, as in {os.path.join(path, '*.pdf')}.")
    form = importer.form_of(path)
    if form == "xlsx" and (returned := _workbook(path, earlier_answers)):
        return returned
    if form in ("xlsx", "text") and (bids := read_bids(path, wishes.columns)):
        if wishes.vendor or wishes.product or wishes.models:
            bids.remarks.append("--vendor, --product and --model apply only to data sheets.")
        return bids
    if form == "xlsx" or (form == "text" and path.lower().endswith((".csv", ".tsv"))):
        raise Unreadable(_NO_TABLE)
    return importer.read_sheet(path, form, wishes, pdf_reader)


def _workbook(path: str, earlier_answers: Callable[[], Mapping[str, Any]]) -> Harvest | None:
    from mtbflint.intake.workbook import conventions
    from mtbflint.intake.workbook.filled_cells import read_sheets
    from mtbflint.intake.workbook.returned import import_workbook, is_the_form

    sheets = read_sheets(path)
    if not is_the_form(sheets):
        return None
    earlier = earlier_answers()
    # The keys that never went into the workbook outlive the claim.
    own = {
        key: text
        for key, text in earlier.items()
        if not conventions.is_vendors(key) and key not in ("draft", "observer", *IMPORT_KEYS)
    }
    text, remarks, vendor = import_workbook(path, sheets, own)
    if earlier.get("vendor", vendor) != vendor:
        remarks.append(f"The vendor was {earlier['vendor']}, and is now {vendor}.")
    if "observer" in earlier:
        remarks.append(
            f"The observer was {earlier['observer']}, but these answers are the vendor's."
        )
    return Harvest([NewClaim(stem_of(path), text, [])], remarks, is_workbook=True)
