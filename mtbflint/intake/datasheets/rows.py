"""One row of a table: which of its cells are amounts, and which say what they are for."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mtbflint.intake.datasheets.amounts import (
    BARE,
    LOOK_ALIKE,
    amounts,
    is_scaled,
    is_unit,
    unit_in,
)
from mtbflint.intake.datasheets.conditions import gives_terms, other_words, terms_in
from mtbflint.intake.datasheets.page import Cell
from mtbflint.values.lexicon import BOUNDS_BEFORE
from mtbflint.values.scanner import scan

_PART_NUMBER = re.compile(r"(?=\S*[0-9])(?=(?:\S*[A-Z]){2}|[A-Z]\S{3})[A-Z0-9][A-Za-z0-9./+_-]{3,}")
_RATING = re.compile(r"(?i)[0-9./-]+ ?[km]?(?:v(?:[ad]c)?|va|a|w|hz)")
_LONGEST_REMARK = 8  # words
_BARE_UNITS = {"afr": "%", "fit": "FIT"}


class Row(NamedTuple):
    before: list[Cell]
    values: list[Cell]  # each with its unit, wherever that was printed
    after: list[Cell]
    unplaced: list[Cell]  # those that may say what the amounts are for, but give no terms

    @property
    def cells(self) -> list[Cell]:
        return [*self.before, *self.values, *self.after]


def models_in(text: str) -> list[str]:
    """The part numbers, if the text holds nothing else."""
    names = [name for name in re.split(r"[,; ]+", text) if name]
    like = all(_PART_NUMBER.fullmatch(name) and not _RATING.fullmatch(name) for name in names)
    return names if like and not terms_in(text) and not is_unit(text) else []


def _is_condition(text: str) -> bool:
    """Anything else may be the label of another column of the page."""
    if LOOK_ALIKE.search(text) or re.search(r"(?i)\btb[adc]\b|\bn/a\b", text):
        return False
    is_known = terms_in(text) or is_unit(text) or not other_words(text)
    return bool(is_known or re.search(r"(?i)[0-9]|\bmode\b|betrieb\b|[ck]onfiguration", text))


def _unit_of(text: str) -> str:
    return text.strip("()[]") if text.strip("()[]").upper() in ("%", "FIT") else unit_in(text)


def _as_value(kind: str, cell: Cell, unit: str) -> Cell | None:
    if BARE.fullmatch(cell.text):
        # A unit that is not known makes the number a doubt, and not a figure.
        number, bracket, mark = cell.text.partition(" [")
        text = f"{number} {unit}{bracket}{mark}"
        return cell._replace(text=text) if any(amounts(kind, text)) else None
    first = next(amounts(kind, cell.text), None)
    if first is None or not _is_condition(cell.text[: first.start]):
        return None
    tail = re.split("[,;(]", cell.text[first.end :])[0]
    return None if LOOK_ALIKE.search(tail) or tail.startswith(" of ") else cell


def unit_of_row(cells: Sequence[Cell], unit: str) -> str:
    """A unit in a cell of its own, unless the label's has a multiplier."""
    units = [own for cell in cells if is_unit(cell.text) and (own := _unit_of(cell.text))]
    return units[0] if units and not is_scaled(unit) else unit


def read_row(kind: str, cells: Sequence[Cell], unit: str = "") -> Row:
    """`cells` are those to the right of the label, and `unit` is the label's or the heading's."""
    unit = unit_of_row(cells, unit)
    row, limits = Row([], [], [], []), []
    for at, cell in enumerate(cells):
        if scan(cell.text, "label"):
            break
        if value := _as_value(kind, cell, unit):
            row.values.append(value)
        elif cell.text in BOUNDS_BEFORE and BOUNDS_BEFORE[cell.text].meaning != "about":
            limits.append(cell)
        elif is_unit(cell.text) or not re.search(r"\w", cell.text):
            continue
        elif (
            (BARE.fullmatch(cell.text) and len(cell.text) > 2)
            or not _is_condition(cell.text)
            or (row.values and not _is_about_value(cell.text))
        ):
            row.unplaced.extend(_remarks(cells[at:]) if row.values else ())
            break
        else:
            (row.after if row.values else row.before).append(cell)
    if len(limits) == len(row.values):
        for at, (limit, value) in enumerate(zip(limits, row.values, strict=True)):
            if value.text[0].isdigit():
                row.values[at] = value._replace(text=f"{limit.text} {value.text}")
    else:
        row.unplaced.extend(limits)
    return row


def _remarks(cells: Sequence[Cell]) -> Sequence[Cell]:
    """The cells that end a row, unless they are a table or a text that is printed beside it."""
    is_table = any(re.search("[0-9]", c.text) and not gives_terms(c.text) for c in cells[1:])
    is_text = len(cells[0].text.split()) > _LONGEST_REMARK
    return () if is_table or is_text or BARE.fullmatch(cells[0].text) else cells


def _is_about_value(text: str) -> bool:
    """Past the amount, a cell must start with a term: the next column may give a rating."""
    opening = " ".join(text.split()[:2])
    return (
        not other_words(text)
        or gives_terms(text)
        or bool(terms_in(text) and len(other_words(opening)) < 8)
    )


def unit_of_label(kind: str, label: str) -> str:
    if kind == "mtbf":
        return unit_in(label)
    said = {"afr": r"[(\[ ]%[)\]]|in %", "fit": r"(?i:failure).*FIT|FIT.*(?i:rate|failure|value)"}[
        kind
    ]
    return _BARE_UNITS[kind] if re.search(said, label) else ""


def joined(cells: Iterator[Cell] | Sequence[Cell]) -> str:
    return " | ".join(cell.text for cell in sorted(cells, key=lambda cell: cell.left))
