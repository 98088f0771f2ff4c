"""Tells which texts belong together where a web page has boxes and no table.

A saved page often lacks the style sheet that sets its boxes side by side. So a value goes with a
label only where the nesting says so, and is otherwise kept apart from it.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from mtbflint.intake.datasheets.amounts import is_unit
from mtbflint.intake.datasheets.flowing import Block, Box, Table
from mtbflint.values.scanner import scan

_LONGEST_CELL, _MOST_LINES = 120, 8
# A number, with no more than a bound before it and a unit after it.
_VALUE = re.compile(r"\W*(?:[a-z.]+ ){0,2}[0-9][0-9 ,.'x×^⁰-⁹¹²³]*[^0-9]{0,16}(?: ?\[\w+\])?")


def _is_value(block: Block) -> bool:
    return isinstance(block, str) and len(block) < 40 and bool(_VALUE.fullmatch(block))


def _is_caption(text: str) -> bool:
    return not re.search("[0-9]", text.partition("[")[0]) and not is_unit(text)


def _as_cells(parts: Sequence[list[Block]]) -> list[str]:
    """The texts of these boxes, if each holds just one short one."""
    texts = [part[0] for part in parts if len(part) == 1 and isinstance(part[0], str)]
    is_plain = len(texts) == len(parts) and all(len(text) <= _LONGEST_CELL for text in texts)
    return texts if is_plain else []


def as_row(parts: Sequence[list[Block]]) -> Table:
    """Boxes side by side. A figure that is shown before its caption goes after it."""
    texts = _as_cells(parts)
    if len(texts) == 2 and _is_value(texts[0]) and _is_caption(texts[1]):
        parts = parts[::-1]
    return Table([[Box(part) for part in parts]])


def as_grid(parts: Sequence[list[Block]], columns: int) -> Table:
    starts = range(0, len(parts), columns)
    return Table([[Box(part) for part in parts[at : at + columns]] for at in starts])


def is_pair(parts: Sequence[list[Block]]) -> bool:
    """Whether two boxes are a label and its value, in either order."""
    return sorted(map(_is_value, _as_cells(parts))) == [False, True]


def may_be_row(parts: Sequence[list[Block]]) -> bool:
    return len(_as_cells([part or [""] for part in parts])) > 1


def _lines(blocks: Sequence[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Table):
            yield from (
                " ".join(x for box in row for x in _lines(box.blocks)) for row in block.rows
            )
        elif block:
            yield block if isinstance(block, str) else block.text


def in_cell(blocks: list[Block]) -> list[Block]:
    """A few boxes in a table's cell belong to its row and column, unless they have a label."""
    if all(isinstance(block, str) for block in blocks):
        return blocks
    lines = list(_lines(blocks))
    is_small = len(lines) <= _MOST_LINES and all(len(line) <= _LONGEST_CELL for line in lines)
    return [*lines] if is_small and not scan(" ".join(lines), "label") else blocks


def stacked(parts: Sequence[list[Block]]) -> Iterator[Block]:
    """Boxes one under another. A bare value is left under a text only if that must be its label."""
    for is_text, run in groupby(
        (block for part in parts for block in part), lambda block: isinstance(block, str)
    ):
        blocks = list(run)
        in_pairs = len(blocks) % 2 == 0 and not any(map(_is_value, blocks[::2]))
        before = ""
        for block in blocks:
            if is_text and not in_pairs and _is_value(block) and not before.endswith(":"):
                yield None
            yield block
            before = block if isinstance(block, str) else ""
