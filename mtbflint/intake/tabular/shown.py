"""What a cell shows, and the ways in which that may differ from what it holds."""

from enum import Enum
from typing import Literal, NamedTuple

from mtbflint.model.messages import say

Kind = Literal["", "date", "time", "error", "formula"]  # a formula here has no stored result


class Cause(Enum):
    """Why a cell may not be read as it looks, with the words that report it."""

    STRUCK = say("Text that is struck out was not read")
    FOOTNOTE = say("A raised mark was taken for a footnote, and left out")
    POWER = say("A raised number after 10 was read as a power")
    SCALED = say("A number that its format shows divided, as in thousands, was read in full")
    WORDED = say("A format shows words in place of a number, and the words were read")
    BLANKED = say("A value that is hidden by its format was read like any other")
    COVERED = say("A value that is hidden under a merged cell was not read")
    SPREAD = say("The value of a merged cell was read for the other cells that it covers")
    UNSPREAD = say("A merged cell was read only as the answer in its first row")
    HIDDEN_ROW = say("What is in a hidden row was read like the rest")
    HIDDEN_COLUMN = say("What is in a hidden column was read like the rest")
    HIDDEN_SHEET = say("A hidden sheet was read like any other")


class Merged(NamedTuple):
    """The first cell of a merged range, which alone stores its value."""

    row: int
    column: int
    shown: "Shown"


class Shown(NamedTuple):
    text: str = ""
    stored: str = ""  # the text with no regard to fonts, merging or a format's bounds
    kind: Kind = ""
    causes: tuple[Cause, ...] = ()
    clock: str = ""  # a date's time of day, unless that is midnight
    under: Merged | None = None  # only the reader of the table knows if its value applies here
    currency: str = ""  # as a number's format shows it


BLANK = Shown()


def letters(column: int) -> str:
    """A for column 0."""
    name, rest = "", column + 1
    while rest:
        rest, last = divmod(rest - 1, 26)
        name = chr(ord("A") + last) + name
    return name
