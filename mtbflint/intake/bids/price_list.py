"""A table that names products and their prices, but gives no reliability figure."""

from collections.abc import Iterator
from typing import NamedTuple

from mtbflint.intake.bids import answers, facts
from mtbflint.intake.bids.cells import Line, read_rows
from mtbflint.intake.bids.headers import Header
from mtbflint.intake.bids.layout import header_of
from mtbflint.intake.tabular.text_rows import Grid
from mtbflint.model.claim import FIGURES

_HEADER_WITHIN = 20


class Offer(NamedTuple):
    row: int
    vendor: str  # either name may be empty
    product: str
    facts: dict[str, str]  # by key


def read_price_list(path: str) -> list[Offer]:
    """Empty if the file is no such table. Raises Unreadable at a row that is out of step."""
    grid = Grid(path)
    for part in grid.parts():
        rows = read_rows(grid, part)
        for at, labels in enumerate(rows[:_HEADER_WITHIN]):
            headers = [header_of(cell.text, {}) for cell in labels]
            keys = {header.key for header in headers}
            if keys & {*FIGURES} or any(header.unknown for header in headers):
                return []
            if not keys & {"vendor", "product"}:
                continue
            columns, _ = facts.find_columns(headers, (cell for row in rows for cell in row), {})
            if any(header.key == "other.price" for header in columns.values()):
                commas = grid.form == "csv" and part == ","
                return list(_offers(headers, columns, rows[at + 1 :], commas))
    return []


def _offers(
    headers: list[Header], columns: facts.Columns, lines: list[Line], commas: bool
) -> Iterator[Offer]:
    for line in lines:
        cells = {header.key: cell.text for header, cell in zip(headers, line, strict=True)}
        vendor, product = cells.get("vendor", ""), cells.get("product", "")
        if vendor or product:
            if commas:
                answers.refuse_split_number(headers, line)
            read = facts.read_facts(columns, headers, line, commas)
            given = {answer.header.key: answer.text for _, answer in read if answer}
            yield Offer(line[0].row, vendor, product, given)
