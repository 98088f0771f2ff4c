"""One error for each cause, however many rows share it."""

from mtbflint import words
from mtbflint.intake.tabular.text_rows import MOST_ERRORS, Faults
from mtbflint.model.errors import InputError


class RowFaults(Faults):
    def __init__(self) -> None:
        super().__init__()
        self.totals: dict[str, int] = {}  # the rows of each file, once they are known
        # By file and cause: the first row's message, the first few rows, and how many there are.
        self._causes: dict[tuple[str, str], tuple[str, list[int], int]] = {}

    def add(self, path: str, row: int | None, message: str, cause: str = "") -> None:
        """`cause` is what rows have in common whose messages quote different cells."""
        if row is None:
            super().add(path, row, message)
            return
        first, rows, count = self._causes.get((path, cause or message), (message, [], 0))
        self._causes[path, cause or message] = (first, [*rows, row][:4], count + 1)
        if len(self._causes) >= MOST_ERRORS:
            self.stop_if_any()

    def stop_if_any(self) -> None:
        for (path, _), (message, rows, count) in self._causes.items():
            said = f"Row {rows[0]}: {message}"
            if count > 1:
                total = f" of the {self.totals[path]:,}" if path in self.totals else ""
                which = words.listing([*map(str, rows), *["others"] * (count > len(rows))])
                said += f" This holds for {count:,}{total} rows: {which}."
            self.record(InputError(path, rows[0], None, said))
        super().stop_if_any()
