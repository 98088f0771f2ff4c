"""Reads xlsx cells as the text that a person meant, whatever the spreadsheet made of it."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from mtbflint.intake.tabular.merges import Merges, column_of
from mtbflint.intake.tabular.notices import Notices
from mtbflint.intake.tabular.package import Package, open_package
from mtbflint.intake.tabular.shown import BLANK, Cause, Shown
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say

MOST_SHEETS = 30
MOST_COLUMNS = 500
MOST_ROWS = 1_048_576


class Uncalculated(str):
    """A formula that has no stored result."""

    __slots__ = ()


def sheet_titles(path: str, largest: int) -> list[str]:
    """The names of a workbook's sheets. `largest` is the most MiB that the file may unpack to."""
    with open_package(path, largest) as package:
        if len(package.sheets) > MOST_SHEETS:
            fault = say("The workbook is past the limit of {n} sheets. Split it.", n=MOST_SHEETS)
            raise Unreadable(fault)
        return list(package.sheets)


def shown_rows(path: str, largest: int, title: str) -> Iterator[tuple[int, list[Shown]]]:
    """The rows that store anything. A hidden sheet, row or column is a cause in its first cell."""
    with open_package(path, largest) as package:
        sheet = package.sheets[title]
        with package.archive.open(sheet.part) as source:
            merges = Merges(source, MOST_COLUMNS)
        hidden_columns: set[int] = set()
        pending = [Cause.HIDDEN_SHEET] if sheet.hidden else []
        number = 0
        for element in package.elements(sheet.part):
            if element.tag.endswith("}col") and _is_hidden(element, "width"):
                hidden_columns.update(_columns(element))
            elif element.tag.endswith("main}row"):
                number = int(float(element.get("r", number + 1)))
                if number > MOST_ROWS:
                    raise ValueError(number)
                row = _cells(element, package)
                hidden = [Cause.HIDDEN_ROW] if _is_hidden(element, "ht") else []
                element.clear()
                merges.cover(number, row)
                if (pending or hidden or hidden_columns) and any(cell.text for cell in row):
                    _mark_hidden(row, pending + hidden, hidden_columns)
                    pending = []
                if any(cell.stored for cell in row):
                    yield number, row


def record_rows(
    path: str, largest: int, title: str, notices: Notices
) -> Iterator[tuple[int, list[str]]]:
    """Rows that are each a record: a cell merged over several applies to all, and times stay."""
    for number, row in shown_rows(path, largest, title):
        filled = any(cell.text for cell in row)
        texts = []
        for column, cell in enumerate(row):
            if cell.causes:
                notices.add(cell.causes, number, column)
            if filled and cell.under and cell.under.column == column and cell.under.shown.text:
                notices.add([Cause.SPREAD], number, column)
                notices.spread[column] = number
                cell = cell.under.shown
            text = f"{cell.text} {cell.clock}" if cell.clock else cell.text
            texts.append(Uncalculated(text) if text and cell.kind == "formula" else text)
        if filled:
            yield number, texts


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or element.get(size) in ("0", "0.0")


def _columns(element: Element) -> range:
    first = int(element.get("min", 1))
    return range(max(first, 1) - 1, min(int(element.get("max", first)), MOST_COLUMNS))


def _cells(element: Element, package: Package) -> list[Shown]:
    # It imports openpyxl, which a CSV file should not have to wait for.
    from mtbflint.intake.tabular.contents import show_cell

    space = element.tag.removesuffix("row")
    row: list[Shown] = []
    column = -1
    for cell in element.findall(f"{space}c"):
        place = cell.get("r")
        column = column_of(place.rstrip("0123456789").strip("$")) if place else column + 1
        if column < MOST_COLUMNS:
            row += [BLANK] * (column + 1 - len(row))
            row[column] = show_cell(cell, space, package)
    return row


def _mark_hidden(row: list[Shown], causes: list[Cause], columns: set[int]) -> None:
    """Give `causes` to a row's first text. Mark each of `columns` once, and take it out."""
    for column, cell in enumerate(row):
        if cell.text and column in columns:
            causes.append(Cause.HIDDEN_COLUMN)
            columns.remove(column)
        if cell.text and causes:
            row[column], causes = cell._replace(causes=(*cell.causes, *causes)), []
