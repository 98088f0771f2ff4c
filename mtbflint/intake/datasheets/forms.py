"""A tender's form has the buyer's requirement in one column, and the vendor's offer in another."""

import re
from collections.abc import Iterator, Sequence

from mtbflint.intake.datasheets.amounts import amounts
from mtbflint.intake.datasheets.page import Cell, Line
from mtbflint.model.claim import FIGURES
from mtbflint.values.scanner import scan

# Whole heads, as a list of features may well say "offers" beside "no fan required".
_HEAD = r"(?i)(?:\S+ )?(?:{})(?: (?:by |of )?[^\s0-9]+){{0,2}}:?"
_DEMAND = _HEAD.format(
    r"required|requirements?|specified|demanded|soll(?:-?wert)?|gefordert|\w*forderung(?:en)?"
    r"|vorgabe|exigences?|exigée?|requise?"
)
_OFFER = _HEAD.format(
    r"offer|offered|proposed|proposal|(?:bidder|tenderer|vendor|supplier|your)\S* response"
    r"|ist(?:-?wert)?|angebot|angeboten|bieterangaben?|offre|offert|proposée?"
)
_LONGEST_HEAD, _MOST_COLUMNS = 40, 20
_TABLE_ENDS = 6  # in heights of the text, between baselines


def _demand(line: Line) -> Cell | None:
    """The head of the column of requirements, if the line has one of offers too."""
    if not 1 < len(line.cells) <= _MOST_COLUMNS:
        return None
    heads = [cell for cell in line.cells if len(cell.text) <= _LONGEST_HEAD]
    offers = [cell for cell in heads if re.fullmatch(_OFFER, cell.text)]
    demands = (c for c in reversed(heads) if c not in offers and re.fullmatch(_DEMAND, c.text))
    return next(demands, None) if offers else None


def _head_of(cell: Cell, heads: Line) -> Cell:
    """The head that overlaps a cell most, or else the nearest."""
    return max(
        heads.cells, key=lambda head: min(head.right, cell.right) - max(head.left, cell.left)
    )


def _asked(cell: Cell) -> Iterator[Cell]:
    """What a requirement is about, without how much it asks for."""
    starts = [amount.start for kind in FIGURES for amount in amounts(kind, cell.text)]
    if scan(text := cell.text[: min(starts, default=None)].strip(), "label"):
        yield cell._replace(text=text)
    elif not starts and not re.search("[0-9]", cell.text):
        yield cell


def without_requirements(lines: Sequence[Line]) -> list[Line]:
    kept: list[Line] = []
    heads = demand = None
    for before, line in zip([*lines[:1], *lines], lines, strict=False):
        if line.baseline - before.baseline > _TABLE_ENDS * before.size:
            heads = None
        if found := _demand(line):
            heads, demand = line, found
        elif heads:
            own = (_asked(c) if _head_of(c, heads) is demand else [c] for c in line.cells)
            line = line._replace(cells=[cell for cells in own for cell in cells])
        kept += [line] if line.cells else []
    return kept
