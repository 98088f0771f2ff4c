"""Finds the tables of a returned workbook by their keys, whatever its headings say."""

import re
from collections.abc import Iterator, Mapping, Sequence

from mtbflint import checklist
from mtbflint.intake.workbook import conventions, old_forms
from mtbflint.intake.workbook.filled_cells import FormRow, Sheets, as_stored
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.model.schema import fields
from mtbflint.values.kinds import is_silent

ASKED = {f.key: f for f in fields().descendants() if f.question and not f.children}
FIGURE_KEYS = {"mtbf", "afr"}  # by these, the table of other figures is known


def is_the_form(shown: Sheets) -> bool:
    """Whether it is a vendor's workbook of any version, or what is left of one."""
    sheets = as_stored(shown).values()
    marked = (
        c.text.startswith(conventions.MARK)
        for rows in sheets
        for r in rows
        for c in r.cells.values()
    )
    return any(marked) or any(table_in(rows, conventions.ANSWER) for rows in sheets)


def table_in(
    rows: Sequence[FormRow], marker: str
) -> tuple[dict[str, int], Sequence[FormRow]] | None:
    """The columns by key, and the rows below their headings, if one column is `marker`.

    The keys move with their columns, so a vendor may add rows and columns anywhere.
    """
    for index, row in enumerate(rows):
        columns = {c.text: at for at, c in row.cells.items() if c.text in conventions.COLUMNS}
        if {marker, conventions.REFERENCE} <= columns.keys():
            below = [each for each in rows[index + 1 :] if each.cells]
            has_titles = below and _is_titles(below[0], columns)
            return columns, below[1:] if has_titles else below
        columns = {old_forms.column(c.text): at for at, c in row.cells.items()}
        if {marker, conventions.REFERENCE} <= columns.keys():
            return columns, rows[index + 1 :]
    return None


def _is_titles(row: FormRow, columns: Mapping[str, int]) -> bool:
    """Whether a row titles every column, and is none of the form's questions."""
    key = row.at(columns[conventions.REFERENCE]).text
    is_question = key in ASKED or key in checklist.CELLS or key == conventions.REPLY
    return set(columns.values()) <= row.cells.keys() and not is_question


def titles_figures(row: FormRow, keys: FormRow, earlier: FormRow) -> bool:
    """Whether a row is the first with only words for its figures, or repeats such a row."""
    columns = [at for at, cell in keys.cells.items() if cell.text in FIGURE_KEYS]
    texts = [row.at(at).text for at in columns]
    if earlier is not keys:
        return texts == [earlier.at(at).text for at in columns]
    follows_keys = row.number == keys.number + 1
    in_words = not any(is_silent(text) or re.search(r"\d", text) for text in texts)
    return texts == ["MTBF", "AFR"] or (follows_keys and in_words)


def is_banner(row: FormRow, columns: Mapping[str, int]) -> bool:
    """Whether a row only heads a part of the table."""
    label, reference = columns.get(conventions.LABEL), columns[conventions.REFERENCE]
    if row.at(reference).text == conventions.SECTION:
        return row.cells.keys() <= {label, reference}
    # Up to 0.2.0 it had no reference, but began with a key's title.
    return len(row.cells) == 1 and old_forms.is_banner(row.at(label).text)


def is_guidance(text: str) -> bool:
    """The form's own words, and not an answer typed over them."""
    return text.startswith(conventions.GUIDANCE) or old_forms.is_guidance(text)


def marks(sheets: Sheets) -> Iterator[str]:
    """The texts near the top of each sheet, where the form keeps its notes for import."""
    return (c.text for rows in sheets.values() for row in rows[:50] for c in row.cells.values())


def is_short(sheets: Sheets) -> bool:
    """Whether it is a workbook that went with a letter."""
    return conventions.SHORT_MARK in marks(sheets)


def as_sent(sheets: Sheets) -> dict[str, str]:
    """The method and the figure that were filled in when it went out, if both were."""
    methods = "|".join(ASKED["method"].choices)
    for text in marks(sheets):
        if mark := re.fullmatch(rf"{conventions.SENT_MARK} ({methods}) (\w+) (.+)", text):
            return {"method": mark[1], mark[2]: mark[3]}
    return {}


def check_version(sheets: Sheets) -> None:
    for text in marks(sheets):
        mark = re.fullmatch(f"{conventions.MARK} ([0-9]{{1,9}})", text)
        if mark and int(mark[1]) > conventions.VERSION:
            raise Unreadable(
                say("This workbook is from a later mtbflint. Please upgrade mtbflint.")
            )
