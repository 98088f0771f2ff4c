"""The claims in any one of the buyer's files: a workbook, a table of bids or a data sheet."""

import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from mtbflint.intake.datasheets import flowing
from mtbflint.intake.datasheets.page import Document
from mtbflint.intake.datasheets.pdf import read_pdf
from mtbflint.intake.datasheets.sheet_drafts import read_sheet
from mtbflint.intake.drafts import Harvest, NewClaim, stem_of
from mtbflint.intake.own_report import refuse_own_report
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.reading import decoding, file_kinds
from mtbflint.reading.file_kinds import PAGE, PDF, TABLE_SUFFIXES, TEXT, WORD, WORKBOOK, Kind

LARGEST_MIB = 100

_NOT_READ = say(
    "This is no PDF, HTML page, .docx, .xlsx or text file, or it is damaged or has a password. "
    "Open it, and save it as one of those."
)
_NO_TABLE = say(
    "No table of bids is recognised, and this is not the workbook that mtbflint form writes. Head "
    "the columns Vendor, Product and MTBF, or say which is which with --column KEY=HEADER.",
    on_page="No table of bids is recognised, and this is not a vendor's workbook from this page. "
    "Head the columns Vendor, Product and MTBF.",
)


class Wishes(NamedTuple):
    """What the buyer said on the command line."""

    vendor: str | None
    product: str | None
    models: Sequence[str]
    columns: Mapping[str, str]
    partial: bool = False  # a cell that cannot be read is kept as unread words


def harvest_file(
    path: str,
    wishes: Wishes,
    earlier_answers: Callable[[], Mapping[str, Any]] = dict,
    pdf_reader: Callable[[str], Document] = read_pdf,
) -> Harvest:
    """Read a file of any kind.

    `earlier_answers` gives those of the claim that a returned workbook is to replace.
    """
    kind = _readable_kind(path)
    if kind in (PAGE, TEXT):
        refuse_own_report(file_kinds.glimpse(path).text)
    if kind == WORKBOOK and (returned := _workbook(path, earlier_answers, wishes.partial)):
        return returned
    if kind in (WORKBOOK, TEXT) and (bids := _bids(path, wishes)):
        return bids
    if kind == WORKBOOK or (kind == TEXT and path.lower().endswith(TABLE_SUFFIXES)):
        raise Unreadable(_NO_TABLE)
    sheet = pdf_reader(path) if kind == PDF else _read_flowing(path, kind)
    refuse_own_report("".join(word.text for page in sheet.pages[:1] for word in page.words))
    harvest = read_sheet(path, sheet, wishes.vendor, wishes.product, wishes.models)
    harvest.remarks.extend(sheet.remarks)
    return harvest


def _readable_kind(path: str) -> Kind:
    if os.path.isdir(path):
        pattern = os.path.join(path, "*.pdf")
        raise Unreadable(say("This is a folder. Name its files, as in {files}.", files=pattern))
    kind = file_kinds.glimpse(path).kind
    if kind == file_kinds.EMPTY:
        raise Unreadable(say("The file is empty. Download or save it again."))
    is_misnamed = kind == TEXT and path.lower().endswith((".pdf", ".xlsx", ".docx"))
    if kind not in file_kinds.IMPORTED or is_misnamed:
        raise Unreadable(_NOT_READ)
    require_size(
        os.path.getsize(path), flowing.LARGEST_MIB if kind in (PAGE, TEXT) else LARGEST_MIB
    )
    return kind


def require_size(size: int, largest_mib: int) -> None:
    if size > largest_mib << 20:
        message = say(
            "The file is over the size limit of {most} MiB. Keep only the part that you need.",
            most=largest_mib,
        )
        raise Unreadable(message)


def _read_flowing(path: str, kind: Kind) -> Document:
    if kind == WORD:
        from mtbflint.intake.datasheets.word import read_word

        return read_word(path)
    with open(path, "rb") as file:
        data = file.read()
    if kind == TEXT:
        return Document(flowing.text_pages(flowing.clean(decoding.decode(data))), [])
    from mtbflint.intake.datasheets.saved_pages import read_saved_page

    return read_saved_page(data, is_archive=kind == file_kinds.WEB_ARCHIVE)


def _bids(path: str, wishes: Wishes) -> Harvest | None:
    from mtbflint.intake.bids.table import read_bids

    bids = read_bids(path, wishes.columns, wishes.partial)
    if bids and (wishes.vendor or wishes.product or wishes.models):
        bids.remarks.append(say("--vendor, --product and --model apply only to data sheets."))
    return bids


def _workbook(
    path: str, earlier_answers: Callable[[], Mapping[str, Any]], in_part: bool
) -> Harvest | None:
    from mtbflint.intake.workbook.filled_cells import read_sheets
    from mtbflint.intake.workbook.layout import is_the_form
    from mtbflint.intake.workbook.returned import import_workbook

    sheets = read_sheets(path)
    if not is_the_form(sheets):
        return None
    earlier = earlier_answers()
    text, remarks, vendor = import_workbook(path, sheets, earlier, in_part)
    if earlier.get("vendor", vendor) != vendor:
        remarks.append(
            say("The vendor was {was}, and is now {now}.", was=earlier["vendor"], now=vendor)
        )
    if "observer" in earlier:
        remarks.append(
            say(
                "The observer was {was}, but these answers are the vendor's.",
                was=earlier["observer"],
            )
        )
    return Harvest([NewClaim(stem_of(path), text, [])], remarks, is_workbook=True)
