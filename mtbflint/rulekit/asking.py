"""A question for a vendor that knows what it asks for."""

from collections.abc import Iterable

from mtbflint.model.messages import Audience, Phrase, worded


class Question(Phrase):
    """A question's text, with the cells of the checklist that it asks about.

    It serves wherever a rule gives `ask`. A letter leaves out a question if another with the same
    `topic` asks about all of its `cells`, and it explains the checklist if any question has cells.

    >>> few = Question("How many stopped?", topic="counts", cells=["type_1.hardware"])
    >>> both = Question("How many?", topic="counts", cells=[*few.cells, "type_2.hardware"])
    >>> both.covers(few)
    True
    """

    text: str
    topic: str
    """What the question is about. It is the whole text, unless a topic is given."""
    cells: frozenset[str]
    """The cells of the checklist that it asks about."""

    def __new__(cls, text: str, *, topic: str = "", cells: Iterable[str] = ()) -> "Question":
        return super().__new__(cls, text, text=text, topic=topic or text, cells=frozenset(cells))

    def worded(self, audience: Audience) -> str:
        return str(worded(self.text, audience))

    def covers(self, other: "Question") -> bool:
        """Whether an answer to this question answers the other too."""
        return self.topic == other.topic and self.cells >= other.cells
