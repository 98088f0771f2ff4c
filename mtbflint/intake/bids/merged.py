"""A cell that is merged over several bids answers for each of them."""

from mtbflint.intake.bids.cells import LARGEST_MIB, Cell
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.tabular.notices import Notices
from mtbflint.intake.tabular.shown import Cause
from mtbflint.intake.tabular.spreadsheet import shown_rows


def spread(layout: Layout) -> Layout:
    """Only from bid to bid: a title, a header or a footnote is merged just to make room."""
    cells = {(cell.row, cell.column): cell for line in layout.lines for cell in line}

    def filled(cell: Cell) -> Cell:
        first = cells.get(cell.under) if cell.under else None
        if not first or (first.column != cell.column if layout.by_row else first.row != cell.row):
            return cell
        return cell._replace(text=first.text, flaw=first.flaw, currency=first.currency)

    return layout._replace(lines=[list(map(filled, line)) for line in layout.lines])


def sheet_remarks(path: str, title: str, bids: list[list[Cell]]) -> list[str]:
    """What was struck out, raised, hidden or merged."""
    notices = Notices(title)
    for number, row in shown_rows(path, LARGEST_MIB, title):
        for column, shown in enumerate(row):
            notices.add(shown.causes, number, column)
    for cell in (cell for line in bids for cell in line if cell.under and cell.text):
        notices.add([Cause.SPREAD], cell.row, cell.column)
    return notices.sentences()
