"""Where the table is: its headers, and whether a bid is a row or a column."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from mtbflint.intake.bids.cells import Cell, Line
from mtbflint.intake.bids.headers import Header, is_called, read_as, read_header
from mtbflint.intake.bids.vocabulary import is_beside_offer, is_corner, is_offer, names_no_bid
from mtbflint.model.claim import FIGURES
from mtbflint.model.messages import say

_HEADER_WITHIN = 50
_LABELS_WITHIN = 6


class Layout(NamedTuple):
    """Seen as if each bid were a row. `lines` follow the header, and run parallel to it."""

    by_row: bool
    labels: Line
    headers: list[Header]
    lines: list[Line]
    titles: list[Cell]
    heads: int | None  # where each line has its own name, if not under a vendor's header

    @property
    def keys(self) -> set[str]:
        return {header.key for header in self.headers if header.key}

    @property
    def has_figure(self) -> bool:
        return not self.keys.isdisjoint(FIGURES)

    @property
    def merit(self) -> tuple[bool, bool, int, bool]:
        return self.has_figure, "vendor" in self.keys, len(self.keys), self.heads is not None

    def name_of(self, line: Line) -> str:
        """The row or column that a line is."""
        return _row(line[0]) if self.by_row else _column(line[0])

    @property
    def across(self) -> str:
        """What a header heads."""
        return say("column") if self.by_row else say("row")

    def headed_by(self, at: int) -> str:
        """The column or row that a header heads."""
        return _column(self.labels[at]) if self.by_row else _row(self.labels[at])

    def header_at(self, at: int) -> str:
        """A header's text, with its place."""
        return self.labels[at]._replace(text=self.headers[at].text).placed


def _row(cell: Cell) -> str:
    return say("row {number}", number=cell.row)


def _column(cell: Cell) -> str:
    return say("column {letters}", letters=cell.letters)


def header_of(text: str, chosen: Mapping[str, str]) -> Header:
    for key, wanted in chosen.items():
        if wanted and is_called(text, wanted):
            return read_as(text, key)
    header = read_header(text)
    return Header(text) if header.key in chosen else header


def layouts(rows: list[Line], chosen: Mapping[str, str]) -> Iterator[Layout]:
    """Each way to read the rows that gives a figure, or something like one."""
    columns = [list(column) for column in zip(*rows, strict=True)]
    for by_row, lines, within in ((True, rows, _HEADER_WITHIN), (False, columns, _LABELS_WITHIN)):
        for at, labels in enumerate(lines[:within]):
            headers = [header_of(cell.text, chosen) for cell in labels]
            if not any(header.key in FIGURES or header.unknown for header in headers):
                continue
            after = [line for line in lines[at + 1 :] if any(cell.text for cell in line)]
            if by_row:
                titles = [cell for line in lines[:at] for cell in line if cell.text]
                yield Layout(True, labels, headers, after, titles, _row_heads(headers, after))
            elif after:
                layout = _by_column(labels, headers, after)
                left = [cell for line in lines[:at] for cell in line if cell.text]
                yield layout._replace(titles=layout.titles + left)


def _row_heads(headers: list[Header], lines: list[Line]) -> int | None:
    """Names down the left side, under an empty corner."""
    first = next((at for at in range(len(headers)) if any(line[at].text for line in lines)), None)
    if first is None or headers[first].text or any(h.key == "vendor" for h in headers):
        return None
    return first if all(_is_name(line[first]) for line in lines if line[first].text) else None


def _is_name(cell: Cell) -> bool:
    return bool(re.match(r"\W*[0-9]?[^\W\d]", cell.text)) and not cell.flaw


def _by_column(labels: Line, headers: list[Header], lines: list[Line]) -> Layout:
    played = [at for at, header in enumerate(headers) if header.key or header.unknown]
    used = [line for line in lines if any(line[at].text for at in played)]
    above = [
        at
        for at in range(played[0])
        if _holds_names(used, at) and not labels[at].text.endswith(":")
    ]
    cornered = [at for at in above if is_corner(labels[at].text)]
    heads = next(iter(cornered or above), None)
    vendor = any(header.key == "vendor" for header in headers)
    if heads and not vendor and heads - 1 in above and _holds_subheads(used, heads):
        heads -= 1
    # Value, Min and Max head the columns of a data sheet.
    if heads is not None and not vendor and all(names_no_bid(line[heads].text) for line in used):
        heads = None
    start = next(
        at for at in range(len(labels)) if at in (heads, played[0]) or _is_full(used, at, heads)
    )
    titles = [cell for line in (labels, *lines) for cell in line[:start] if cell.text]
    lines = [line[start:] for line in lines if any(cell.text for cell in line[start:])]
    heads = None if heads is None else heads - start
    return Layout(False, labels[start:], headers[start:], lines, titles, heads)


def _holds_names(lines: list[Line], at: int) -> bool:
    names = sum(_is_name(line[at]) for line in lines)
    return 2 * names >= max(len(lines), 1) or (names > 0 and _holds_subheads(lines, at + 1))


def _holds_subheads(lines: list[Line], at: int) -> bool:
    """As Score and Value do, under each vendor's name."""
    texts = [line[at].text for line in lines]
    return sum(map(is_offer, texts)) > 1 and any(map(is_beside_offer, texts))


def _is_full(lines: list[Line], at: int, heads: int | None) -> bool:
    return heads is None and len(lines) > 1 and all(line[at].text for line in lines)
