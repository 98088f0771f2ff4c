"""Words around a table that would change its figures, if they were meant for them."""

from mtbflint.intake.bids.cells import Cell, Line
from mtbflint.intake.bids.headers import read_header
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.bids.units import Unit
from mtbflint.intake.bids.vocabulary import REQUIRED, SCALE_NOTE
from mtbflint.model.claim import FIGURES
from mtbflint.model.spelling import words_of

_MOVE = "{value} may give the unit of the figures. Move it into their header, as in MTBF (k hours)."


def refuse_scale_in_notes(layout: Layout, aside: list[Line]) -> None:
    units = [header.unit for header in layout.headers if header.key == "mtbf"]
    labels = [c for c, h in zip(layout.labels, layout.headers, strict=True) if not h.key]
    # Where bids are columns, footnotes stand among the labels.
    notes = [*layout.titles, *(cell for line in aside for cell in line)]
    for cell in notes + ([] if layout.by_row else labels):
        found = SCALE_NOTE.search(cell.text[:500])
        if found and not all(unit.word if found["years"] else unit.times for unit in units):
            raise cell.fault(_MOVE)


def refuse_upper_headers(layout: Layout, chosen: bool) -> None:
    """A cell just above a figure's header, or to the left of its label, may be part of it."""
    titles = {(cell.row, cell.column): cell for cell in layout.titles}
    for label, header in zip(layout.labels, layout.headers, strict=True):
        cell = titles.get(_before(label, layout.by_row))
        if not cell or header.key not in FIGURES:
            continue
        unit = read_header(f"MTBF ({cell.text})")
        if unit.key and unit.unit not in (Unit(), header.unit) and not unit.unit.is_hours:
            raise cell.fault(_MOVE)
        if not chosen and REQUIRED.search(" ".join(words_of(cell.text[:200]))):
            raise cell.fault(
                "{value} suggests that {cell} heads a requirement. If it heads the vendors' own "
                "figures, say so with --column {key}=HEADER.",
                on_page="{value} suggests that {cell} heads a requirement. If it heads the "
                "vendors' own figures, "
                "change its heading in the table, and add the table again.",
                cell=label.place,
                key=header.name,
            )


def _before(label: Cell, by_row: bool) -> tuple[int, int]:
    return (label.row - 1, label.column) if by_row else (label.row, label.column - 1)
