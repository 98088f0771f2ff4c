"""CSV, xlsx and Parquet files as rows of text under a header, read as a stream."""

import os
import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from mtbflint import words
from mtbflint.intake.records import columns, duck
from mtbflint.intake.records.column_values import BLANK, NO_END
from mtbflint.intake.records.entities import Request
from mtbflint.intake.records.faults import RowFaults
from mtbflint.intake.records.filters import Where
from mtbflint.intake.tabular.shown import letters
from mtbflint.intake.tabular.spreadsheet import Uncalculated
from mtbflint.intake.tabular.text_rows import Grid, Rows
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import say

MOST_ROWS = 2_000_000

_HEADER_WITHIN = 50
_MOST_LISTED = 60
_DATE = re.compile(r"[0-9]{1,4}([-./ ])\w{1,9}\1[0-9]{2}")
_FEW_VALUES = 40  # a column with more is no list of kinds
_EMPTY = "The table is empty, or is not text. It needs a header, then its rows."
_NO_HEADER = (
    "No header is recognised. Name the columns serial, model, installed and so on, or say which is "
    "which with --column ROLE=HEADER. If the file is neither Unicode nor Windows-1252, add "
    "--encoding. Its columns: {headings}."
)
_TWO_SHEETS = (
    "The sheets {first} and {second} both hold such a table. Put the rows on one sheet, or save "
    "each sheet as a file of its own."
)
_UNCALCULATED = (
    "Cell {cell} holds the formula {formula}, which was never calculated. Open the workbook in "
    "Excel, save it, and measure it again."
)
_OF_FAILURES = re.compile(r"(?i)fail|ticket|repair|event|incident|fault|ausf[aä]ll|störung|panne")
_TOO_WIDE = "It has more values than the header. Put quotes round a value that holds a {mark!r}."


def _is_empty(cell: str) -> bool:
    return cell.strip().lower() in BLANK or ("9999" in cell and bool(NO_END.match(cell.strip())))


class _Header(NamedTuple):
    """A row that may be the header."""

    found: dict[str, list[int]]  # by role, the columns that may play it
    part: str
    number: int
    headings: list[str]


def _best_header(options: Sequence[_Header]) -> _Header:
    if not options:
        raise Unreadable(say(_EMPTY))
    best = max(options, key=lambda each: len(each.found.keys() - {"ticket"}))
    if not best.found.keys() - {"ticket"}:
        widest = max((each.headings for each in options), key=len)
        raise Unreadable(say(_NO_HEADER, headings=words.listing(map(quote, widest), _MOST_LISTED)))
    return best


def _likeliest_tickets(options: list[_Header]) -> list[_Header]:
    """In a workbook, the sheet of units may well have more of a ticket's roles than the tickets."""
    usable = [o for o in options if "serial" in o.found and o.found.keys() & {"date", "age"}]
    usable = [o for o in usable if not columns.candidates(o.headings, ["installed"], {})] or usable
    # Where both sheets give ages, only their names tell them apart.
    by_age = all("date" not in each.found for each in usable)
    return [o for o in usable if by_age and _OF_FAILURES.search(o.part)] or usable or options


class _OtherColumns:
    """Watches the columns that play no role."""

    def __init__(self, places: Sequence[int]) -> None:
        self.values = {at: Counter[str]() for at in places}  # while a column has few
        self._never_empty, self._never_filled = set(places), set(places)
        self._first: dict[int, str] = {}

    def watch(self, row: Sequence[str]) -> None:
        for at, values in list(self.values.items()):
            values[row[at].strip()] += 1
            if len(values) > _FEW_VALUES:
                del self.values[at]
        self._never_empty -= {at for at in self._never_empty if _is_empty(row[at])}
        for at in [at for at in self._never_filled if not _is_empty(row[at])]:
            self._first[at] = row[at].strip()
            self._never_filled.remove(at)

    def samples(self) -> list[tuple[int, str]]:
        """The first value of each column that is only partly filled."""
        return sorted(pair for pair in self._first.items() if pair[0] not in self._never_empty)


class Table(Grid):
    """A table of records. Its delimiter, sheet and header are those that name most roles."""

    def __init__(
        self,
        path: str,
        roles: Sequence[str],
        chosen: Mapping[str, str],
        request: Request,
        taken: Collection[str] = (),
    ) -> None:
        """`taken` names the sheets of this file that are read as another table."""
        super().__init__(path)
        self.encoding = (request.encoding, "strict") if request.encoding else self.encoding
        self.declined = {role for role, heading in chosen.items() if not heading}
        self.stem = os.path.splitext(os.path.basename(path))[0]
        self._find_header(roles, chosen, taken)
        self.filters = [
            (at, where)
            for where in request.where
            for at in columns.named(self.headings, where.heading)[:1]
        ]
        # These are known once the rows have been read.
        self.kept, self.filtered = 0, 0
        self.filtered_serials: set[str] = set()
        self.of_units_left_out = 0
        self.met: dict[Where, dict[str, None]] = {where: {} for _, where in self.filters}
        self.outcomes = ""
        self.unused: dict[str, Counter[str]] = {}
        self.partly_filled: dict[str, str] = {}  # by heading, one of its values

    def _find_header(
        self, roles: Sequence[str], chosen: Mapping[str, str], taken: Collection[str]
    ) -> None:
        """Choose the sheet or delimiter, and the row, that name most roles."""
        within = 1 if self.form == "parquet" else _HEADER_WITHIN
        options = [
            _Header(columns.candidates(row, roles, chosen), part, number, row)
            for part in self.parts()
            for number, row in self.first_rows(part, within)
        ]
        if self.form == "xlsx":
            options = [each for each in options if each.part not in taken] or options
        sheets = dict.fromkeys(each.part for each in options if self.form == "xlsx")
        if len(sheets) > 1 and roles == columns.EVENT_ROLES:
            options = _likeliest_tickets(options)
        found, self.part, self.header_row, self.headings = _best_header(options)
        self.columns = columns.settle(found, self.headings, self.header_row)
        others = [each for each in options if self.form == "xlsx" and each.part != self.part]
        for other in others:
            if other.found.keys() == found.keys():
                raise Unreadable(say(_TWO_SHEETS, first=self.part, second=other.part))
        self.unread_sheets = [sheet for sheet in sheets if sheet != self.part]

    @property
    def has_starts(self) -> bool:
        return "installed" in self.columns or "start" in self.columns

    @property
    def partly_dated(self) -> list[str]:
        return [heading for heading, text in self.partly_filled.items() if _DATE.match(text)]

    @property
    def unchosen(self) -> dict[str, Counter[str]]:
        """The unused columns that no --where has settled."""
        settled = {self.headings[at].strip() for at, _ in self.filters}
        return {name: values for name, values in self.unused.items() if name not in settled}

    def heading(self, role: str) -> str:
        return self.headings[self.columns[role]].strip()

    def all_rows(self, part: str) -> Rows:
        if self.form == "parquet":
            yield from enumerate(duck.parquet_rows(self.path))
        else:
            yield from super().all_rows(part)

    def rows(self, roles: Sequence[str], faults: RowFaults, *, watch: bool = False) -> Rows:
        """The rows under the header, each as the texts for `roles`. An absent role's is empty.

        `watch` counts the values of each other column that has few, into `unused`.
        """
        width = len(self.headings)
        wanted = [self.columns.get(role, width) for role in roles]
        spoken_for = set(self.columns.values())
        others = _OtherColumns([at for at in range(width) if watch and at not in spoken_for])
        self.kept = self.filtered = 0
        try:
            for number, row in self.all_rows(self.part):
                if number <= self.header_row:
                    continue
                if len(row) > width and self.form == "csv" and "".join(row[width:]).strip():
                    faults.add(self.path, number, say(_TOO_WIDE, mark=self.part))
                    continue
                row[width:] = [""] * (1 + max(0, width - len(row)))
                if self.form == "xlsx":
                    self._require_results(number, row)
                if self.filters and not self._passes(row):
                    self.filtered += 1
                    if watch and "serial" in self.columns:
                        self.filtered_serials.add(row[self.columns["serial"]].strip().casefold())
                    continue
                others.watch(row)
                self.kept += 1
                yield number, [row[at].strip() for at in wanted]
        except Unreadable as error:
            faults.add(self.path, error.line, error.message)
        self.unused = {self.headings[at].strip(): values for at, values in others.values.items()}
        self.partly_filled = {self.headings[at].strip(): text for at, text in others.samples()}
        faults.totals[self.path] = self.kept

    def _require_results(self, number: int, row: Sequence[str]) -> None:
        for at in (*self.columns.values(), *(at for at, _ in self.filters)):
            if isinstance(row[at], Uncalculated):
                cell = f"{letters(at)}{number}"
                raise Unreadable(say(_UNCALCULATED, cell=cell, formula=quote(row[at])), number)

    def _passes(self, row: Sequence[str]) -> bool:
        for at, where in self.filters:
            self.met[where][row[at].strip()] = None
        return all(where.passes(row[at]) for at, where in self.filters)

    def left_out(self) -> str:
        said = []
        if flags := words.listing(f"--where {where.text}" for _, where in self.filters):
            said += [f"{flags} left out {self.filtered:,} of {self.kept + self.filtered:,} rows."]
            said += [where.understood(met) for where, met in self.met.items()]
        if self.of_units_left_out:
            rows = words.count(self.of_units_left_out, "row")
            said += [f"Not counted: {rows} for units that --where left out."]
        return " ".join(said)

    def mapping(self, most: int = 20) -> str:
        played = sorted(self.columns.items(), key=lambda pair: pair[1])
        said = ", ".join(f"{role} = {self.headings[at].strip()}" for role, at in played)
        unused = [
            h.strip() for at, h in enumerate(self.headings) if at not in self.columns.values()
        ]
        if unused := list(filter(None, unused)):
            said += f". Not used: {', '.join(unused[:most])}{', ...' if len(unused) > most else ''}"
        if self.unread_sheets:
            said += f". Read sheet {self.part}, not {', '.join(self.unread_sheets)}"
        return said
