"""Tells what was struck out, raised, merged or hidden: one sentence for each cause."""

from collections import Counter
from collections.abc import Iterable

from mtbflint import words
from mtbflint.intake.tabular.shown import Cause, letters
from mtbflint.model.printing import printable

_MOST_PLACES = 4


class Notices:
    """Those of one sheet. Give it each cell once."""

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
        noun, said = cause.value
        count = self._counts[cause]
        if noun == "sheet":
            return f"{said}: sheet {self._sheet}."
        where = (
            f"the first at {places[0]}" if count > len(places) else f"at {words.listing(places)}"
        )
        return f"{said}: {words.count(count, noun)} of sheet {self._sheet}, {where}."
