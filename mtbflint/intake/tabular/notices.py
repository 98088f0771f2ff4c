"""Tells what was struck out, raised, merged or hidden: one sentence for each cause."""

from collections import Counter
from collections.abc import Iterable

from mtbflint import words
from mtbflint.intake.tabular.shown import Cause, letters
from mtbflint.model.messages import say
from mtbflint.model.printing import printable

_MOST_PLACES = 4
_COUNTED = {Cause.HIDDEN_ROW: "row", Cause.HIDDEN_COLUMN: "column"}  # the rest count cells
_AT_PLACES = "{cause}: {count} of sheet {sheet}, at {places}."
_AT_FIRST = "{cause}: {count} of sheet {sheet}, the first at {places}."


class Notices:
    """Collects the notices of one sheet. Give it each cell once."""

    def __init__(self, sheet: str) -> None:
        self.spread: dict[int, int] = {}  # by column, the last row that took a merged value
        self._sheet = printable(sheet)
        self._counts: Counter[Cause] = Counter()
        self._places: dict[Cause, list[str]] = {}

    def add(self, causes: Iterable[Cause], row: int, column: int) -> None:
        for cause in causes:
            self._counts[cause] += 1
            if self._counts[cause] <= _MOST_PLACES:
                self._places.setdefault(cause, []).append(f"{letters(column)}{row}")

    def sentences(self) -> list[str]:
        return [self._sentence(cause, places) for cause, places in self._places.items()]

    def _sentence(self, cause: Cause, places: list[str]) -> str:
        if cause is Cause.HIDDEN_SHEET:
            return say("{cause}: sheet {sheet}.", cause=cause.value, sheet=self._sheet)
        count = words.count(self._counts[cause], _COUNTED.get(cause, "cell"))
        template, named = _AT_PLACES, words.listing(places)
        if self._counts[cause] > len(places):
            template, named = _AT_FIRST, places[0]
        return say(template, cause=cause.value, count=count, sheet=self._sheet, places=named)
