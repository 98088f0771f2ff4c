"""What is asked of PDFium about a page. `pdfium_page.py` answers for the command, and
web/backend/pdfs.py for the page, so that all judgement is made once, in the same code.
"""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

MOST_LETTERS = MOST_OBJECTS = 100_000  # on one page
MOST_NOTES = 1_000
MOST_POINTS = 64  # of an outline; one that has more is given as empty
METADATA = ("Title", "Author", "Subject", "Keywords", "Creator")

TEXT, PATH, IMAGE, SHADING, FORM = 1, 2, 3, 4, 5  # the kinds of object
PAGE = 0  # stands for the object that holds all the others

Rect = Sequence[float]  # left, bottom, right and top
Matrix = Sequence[float]  # a to f
Points = Sequence[Sequence[float]]


class Note(NamedTuple):
    """An annotation or a form's field, other than a link or one that is not shown."""

    subtype: int
    rect: Rect
    contents: str
    field: int  # the kind of field, or -1
    value: str
    marked: Sequence[Sequence[float]]  # the four corners of each stretch of text that it marks


class Page(Protocol):
    """Letters go by their places in turn, and objects by their handles. The objects include what
    the notes look like. An object's bounds and clips are in the space of the one that holds it.
    """

    count: int
    text: str  # it may have more or fewer characters than the page has letters
    box: Rect  # the part that is shown
    notes: Sequence[Note]

    def code(self, at: int, /) -> int: ...

    def is_generated(self, at: int, /) -> bool: ...

    def loose_box(self, at: int, /) -> Sequence[float]:
        """Left, top, right and bottom."""

    def matrix(self, at: int, /) -> Matrix: ...

    def origin(self, at: int, /) -> tuple[float, float]: ...

    def font_size(self, at: int, /) -> float: ...

    def owner(self, at: int, /) -> int:
        """The object that draws a letter."""

    def children(self, holder: int, /) -> Sequence[int]: ...

    def kind(self, handle: int, /) -> int: ...

    def bounds(self, handle: int, /) -> Rect: ...

    def transform(self, handle: int, /) -> Matrix: ...

    def fill(self, handle: int, /) -> Sequence[int]:
        """Red, green, blue and alpha, or nothing."""

    def mode(self, handle: int, /) -> int:
        """A text's render mode, or a path's fill mode."""

    def is_transparent(self, handle: int, /) -> bool: ...

    def font(self, handle: int, /) -> int: ...

    def outline(self, handle: int, /) -> Points:
        """A path's points, before its own transform."""

    def clips(self, handle: int, /) -> Sequence[Points]: ...
