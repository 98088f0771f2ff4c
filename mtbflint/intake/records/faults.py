"""One error for each cause, however many rows share it."""

from collections.abc import Hashable

from mtbflint import words
from mtbflint.intake.tabular.text_rows import MOST_ERRORS, Faults
from mtbflint.model.messages import Message, Phrase, say, sentences

_MOST_NAMED = 4
_IN_ROWS = "This holds for {count:,} rows: {rows}."
_IN_SOME_ROWS = "This holds for {count:,} of the {total:,} rows: {rows}."


class Heading(Phrase):
    """A column's heading in a message. Faults in different columns are reported apart."""


def cause_of(text: object) -> Hashable:
    """What messages share that differ only in the cells that they quote: their templates."""
    if isinstance(text, Message):
        return text.template, *map(cause_of, text.arguments.values())
    return text if isinstance(text, Heading) else None


class RowFaults(Faults):
    def __init__(self) -> None:
        super().__init__()
        self.totals: dict[str, int] = {}  # the rows of each file, once they are known
        # By file and cause: the first row's message, the first few rows, and how many there are.
        self._causes: dict[tuple[str, Hashable], tuple[str, list[int], int]] = {}

    def add(self, path: str, row: int | None, message: str) -> None:
        if row is None:
            super().add(path, row, message)
            return
        key = path, cause_of(message) or message
        first, rows, count = self._causes.get(key, (message, [], 0))
        self._causes[key] = (first, [*rows, row][:_MOST_NAMED], count + 1)
        if len(self._causes) >= MOST_ERRORS:
            self.stop_if_any()

    def stop_if_any(self) -> None:
        for (path, _), (message, rows, count) in self._causes.items():
            if count > 1:
                total, others = self.totals.get(path), ["others"] if count > len(rows) else []
                named = words.listing([*map(str, rows), *others])
                template = _IN_ROWS if total is None else _IN_SOME_ROWS
                message = sentences(message, say(template, count=count, total=total, rows=named))
            super().add(path, rows[0], message)
        super().stop_if_any()
