"""One line of a table as a claim, with whatever cannot be read kept as unread words."""

from typing import NamedTuple

from mtbflint.intake.bids import answers, facts
from mtbflint.intake.bids.answers import Answer
from mtbflint.intake.bids.beside import bears_on_figure
from mtbflint.intake.bids.bid_drafts import BadAnswer, new_claim, own_keys
from mtbflint.intake.bids.cells import Cell, Line
from mtbflint.intake.bids.headers import Header
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.bids.units import Unit
from mtbflint.intake.drafts import NewClaim
from mtbflint.intake.tabular.partial import keep_unread
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say


class Bid(NamedTuple):
    claim: NewClaim
    faults: list[Unreadable]  # one for each thing that the claim leaves to the buyer
    keyless: list[Cell]  # a price, a warranty or the like that is only under its x- key


def _in_full(header: Header, cell: Cell) -> str:
    """A cell's words, with its header's if those say more than the key does."""
    says_more = header.unit != Unit() or header.terms or header.bound
    return f"{header.text}: {cell.text}" if says_more else cell.text


def _no_vendor(layout: Layout, cell: Cell, line: Line) -> Unreadable:
    message = say(
        "The bid in {line} has no vendor. Name one in {cell}, even if it is the same as "
        "the last, and put quotes round any number with a comma.",
        line=layout.name_of(line),
        cell=cell.place,
    )
    return Unreadable(message, cell.row)


def read_bid(layout: Layout, columns: facts.Columns, line: Line, source: str, commas: bool) -> Bid:
    """`commas` says that commas part the file's cells."""
    headers = list(layout.headers)
    if layout.heads is not None and "vendor" not in layout.keys:
        headers[layout.heads] = Header("", "vendor")
    faults, unread, cells = (
        list[Unreadable](),
        dict[str, str](),
        list(answers.filled(headers, line)),
    )
    try:
        if commas and layout.by_row:
            answers.refuse_split_number(headers, line)
    except Unreadable as error:
        # From the slip on, no cell need be under its own header.
        faults.append(error)
        keep_unread(unread, "mtbf", ",".join(cell.text for cell in line).strip(","))
        cells, columns = [pair for pair in cells if pair[0].key in ("vendor", "product")], {}
    if not faults and not any(header.key == "vendor" for header, _ in cells):
        faults.append(_no_vendor(layout, line[[h.key for h in headers].index("vendor")], line))
        if not layout.by_row and commas:  # a split number may have made this column
            raise faults[0]

    read: list[Answer] = []
    for header, cell in cells:
        try:
            read.append(answers.read_answer(header, cell, commas))
        except Unreadable as error:
            faults.append(error)
            keep_unread(unread, header.key, _in_full(header, cell))
    others = list(facts.read_facts(columns, headers, line, commas))
    read += (answer for _, answer in others if answer)
    keyless = [cell for cell, answer in others if not answer]
    pairs = list(zip(headers, line, strict=True))
    figure = next((answer.header.key for answer in read if answer.header.key in FIGURES), None)
    for header, cell in pairs:
        if figure and bears_on_figure(header, cell.text):
            keep_unread(unread, figure, cell.text)
    kept = own_keys((h, cell) for h, cell in pairs if h.key in ("", "unit") and cell.text)
    while True:
        try:
            return Bid(new_claim(read, kept, source, unread), faults, keyless)
        except BadAnswer as error:
            read.remove(bad := error.answer)
            if bad.header in columns.values():
                keyless.append(bad.cell)
            else:
                faults.append(error)
                keep_unread(unread, bad.header.key, _in_full(bad.header, bad.cell))
