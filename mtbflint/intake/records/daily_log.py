"""Reduces a daily log, with a row for each unit on each day, in DuckDB.

One scan packs each unit's days into bit sets of 60. They are all that the rest needs: to count
days in the window, to stop at a failure, and to find a day that is logged twice.
"""

import csv
import os
import re
import threading
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import UTC, date, datetime
from typing import Any

from mtbflint import checklist, words
from mtbflint.intake.records import column_values, duck
from mtbflint.intake.records.entities import Failure, Fleet, Progress, Request, Survey
from mtbflint.intake.records.faults import RowFaults, cause_of
from mtbflint.intake.records.outcomes import Outcomes
from mtbflint.intake.records.tables import Table
from mtbflint.intake.tabular.text_rows import LONGEST_LINE
from mtbflint.model.errors import BadValue, UsageError, quote
from mtbflint.model.messages import say, sentences

ROLES = ("date", "serial", "model", "failed")

_MOST_SPELLINGS = 1_000_000
_CHUNK = 1 << 20
_PROGRESS_EVERY = 0.25  # seconds
_TOO_MANY_DATES = "The log has over {most:,} different dates. Remove the times."
_LOGGED_TWICE = (
    "{unit} is logged twice for {day}, which overlaps row {row} of {path}. Keep one row for the "
    "day, marked as failed if either is."
)

_DAY = "({} - DATE '0001-01-01' + 1)::INTEGER"
# DuckDB's own cast would take any text that starts as a date does.
_ISO_DAY = """
CASE WHEN typeof({0}) IN ('DATE', 'TIMESTAMP', 'TIMESTAMP WITH TIME ZONE') THEN {0}::DATE
     WHEN regexp_full_match({0}::VARCHAR, '\\d{{4}}-\\d\\d-\\d\\d([ T]\\d\\d:\\d\\d(:\\d\\d)?Z?)?')
     THEN left({0}::VARCHAR, 10)::DATE END
"""
_PACK = """
CREATE OR REPLACE TABLE packed AS
SELECT serial, model, failed, day // 60 AS block, bit_or(1::BIGINT << (day % 60)) AS days,
       count(*) AS rows, count(day) AS dated, min(day) AS first, max(day) AS last
FROM ({}) GROUP BY ALL
"""
# Empty cells, doubtful years, and names with stray spaces, quotes or invisible characters.
_ODD = f"""
SELECT count(*) FROM packed
WHERE dated < rows OR serial IS NULL OR model IS NULL
   OR first <= {max(column_values.PLACEHOLDERS)} OR last > {date(2999, 12, 31).toordinal()}
   OR serial || model <> nfc_normalize(serial || model)
   OR NOT regexp_full_match(serial || ' ' || model, '[^\\pZ\\pC"]+( [^\\pZ\\pC"]+)+')
"""
_BLOCKS = """
CREATE TABLE blocks AS
SELECT serial, model, block, bit_or(days) AS days, sum(rows) AS rows,
       min(first) AS first, max(last) AS last,
       min(packed.first) FILTER (list_contains($yes::TEXT[], coalesce(failed, ''))) AS failed_on
FROM packed GROUP BY ALL
"""
_EXTENT = "SELECT min(first), max(last), sum(rows) FROM packed"
_GAPS = """
SELECT sum(missing) FROM (
    SELECT max(last) - min(first) + 1 - sum(rows) AS missing FROM blocks GROUP BY serial, model
)
"""
_FLEETS = """
WITH failures AS (
    SELECT serial, model, min(failed_on) AS day FROM blocks WHERE failed_on IS NOT NULL GROUP BY ALL
), clipped AS (
    SELECT serial, model, days, day,
           (1::BIGINT << greatest(0, least(60, $first - block * 60))) - 1 AS before,
           (1::BIGINT << greatest(0, least(60, $last + 1 - block * 60))) - 1 AS until,
           (1::BIGINT << greatest(0, least(60, day + 1 - block * 60))) - 1 AS alive
    FROM blocks LEFT JOIN failures USING (serial, model)
), units AS (
    SELECT model, sum(bit_count(days & ~before & until & alive)) AS time,
           sum(bit_count(days & ~alive)) AS late, bool_or(day BETWEEN $first AND $last) AS failed
    FROM clipped GROUP BY serial, model
)
SELECT model, count_if(time > 0), sum(time), count(*) FILTER (failed), count_if(late > 0), sum(late)
FROM units GROUP BY model ORDER BY model
"""


def survey_log(tables: Sequence[Table], request: Request, progress: Progress) -> Survey:
    with duck.connect() as (connection, scratch):
        try:
            with _watched(connection, progress):
                ready = _pack_directly(connection, tables, request)
            if not ready:
                _pack_row_by_row(connection, tables, request, scratch, progress)
            return _survey(connection, tables, request)
        except duck.duckdb().Error as error:
            cause = str(error).partition("\n")[0][:200]
            fault = say("DuckDB could not reduce the log ({cause}). Try a part of it.", cause=cause)
            raise UsageError(fault) from None


@contextmanager
def _watched(connection: Any, progress: Progress) -> Iterator[None]:
    connection.execute("SET enable_progress_bar = true; SET enable_progress_bar_print = false")
    finished = threading.Event()

    def watch() -> None:
        while not finished.wait(_PROGRESS_EVERY):
            share = connection.query_progress() if hasattr(connection, "query_progress") else -1
            progress(max(share, 0), 100 if share >= 0 else None, "Reducing the log")

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        finished.set()
        watcher.join()


def _scan(table: Table, number: int) -> str:
    """The query for a table. It holds no user's text: columns go by place, paths by parameter."""
    day, serial, model, failed = (
        f"c{table.columns[r]}" if r in table.columns else "" for r in ROLES
    )
    names = [f"c{at}" for at in range(len(table.headings))]
    if table.form == "parquet":
        source = f"read_parquet($files{number}, hive_partitioning = false) AS t({', '.join(names)})"
    else:
        first = (row[table.columns["date"] :][:1] for _, row in table.first_rows(table.part, 2)[1:])
        dated = "" if any(":" in "".join(cell) for cell in first) else day
        types = ", ".join(f"'{name}': '{'DATE' if name == dated else 'VARCHAR'}'" for name in names)
        source = (
            f"read_csv($files{number}, columns = {{{types}}}, delim = '{table.part}', "
            f"max_line_size = {LONGEST_LINE - 2}, "
            "header = true, dateformat = '%Y-%m-%d', "
            """quote = '"', escape = '"', auto_detect = false, hive_partitioning = false)"""
        )
    return (
        f"SELECT {_DAY.format(_ISO_DAY.format(day))} AS day, {serial}::VARCHAR AS serial, "
        f"{model or '$stem'}::VARCHAR AS model, {failed}::VARCHAR AS failed FROM {source}"
    )


def _has_split_quotes(path: str) -> bool:
    """Whether a quote is misplaced, as in `"a" "b"`, which DuckDB would join into one value."""
    with open(path, "rb") as file:
        while chunk := file.read(_CHUNK) + file.readline(_CHUNK):
            if b'"' in chunk and re.search(b'" +"', chunk):
                return True
    return False


def _is_plain_csv(table: Table) -> bool:
    is_utf8 = table.form == "csv" and table.encoding[0] == "utf-8-sig"
    return is_utf8 and table.header_row == 1 and not _has_split_quotes(table.path)


def _pack_directly(connection: Any, tables: Sequence[Table], request: Request) -> bool:
    """Pack clean files the quick way. False if anything about them is unusual."""
    layouts: dict[object, list[Table]] = {}
    for table in tables:
        if table.filters or not (table.form == "parquet" or _is_plain_csv(table)):
            return False
        layouts.setdefault((table.form, table.part, *table.headings), []).append(table)
    scans = " UNION ALL ".join(_scan(alike[0], n) for n, alike in enumerate(layouts.values()))
    parameters: dict[str, Any] = {"stem": tables[0].stem} if "$stem" in scans else {}
    for number, alike in enumerate(layouts.values()):
        parameters[f"files{number}"] = [duck.local(table.path) for table in alike]
    try:
        connection.execute(_PACK.format(scans), parameters)
    except duck.duckdb().InterruptException:
        raise KeyboardInterrupt from None
    except duck.duckdb().Error:
        return False
    (odd,) = connection.execute(_ODD).fetchone()
    outcomes = Outcomes(texts := _failed_texts(connection), request.failed_values)
    is_clean = all(
        text.isascii() and '"' not in text and outcomes.failed(text) is not None for text in texts
    )
    return not odd and is_clean


def _failed_texts(connection: Any) -> list[str]:
    found = connection.execute("SELECT DISTINCT failed FROM packed").fetchall()
    return sorted((text or "" for (text,) in found), key=str.strip)


def _pack_row_by_row(
    connection: Any, tables: Sequence[Table], request: Request, scratch: str, progress: Progress
) -> None:
    """Pack files the slow way, which reads any spelling and names the row of each fault."""
    faults = RowFaults()
    clean = os.path.join(scratch, "log.csv")
    with open(clean, "w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file)
        # Each spelling of a date, with its number and where it first stands.
        spellings: dict[str, tuple[int, str, int]] = {}
        outcomes: dict[str, tuple[Table, int]] = {}
        for done, table in enumerate(tables):
            progress(done, len(tables) if len(tables) > 1 else None, "Reading the log row by row")
            for row, (day, serial, model, failed) in table.rows(ROLES, faults):
                model = " ".join(model.split()) if "model" in table.columns else tables[0].stem
                outcomes.setdefault(failed, (table, row))
                if not (serial and model):
                    faults.add(table.path, row, say("The serial or model is empty. Fill it in."))
                elif len(spellings) + len(outcomes) > _MOST_SPELLINGS:
                    raise UsageError(say(_TOO_MANY_DATES, most=_MOST_SPELLINGS))
                else:
                    number = spellings.setdefault(day, (len(spellings) + 1, table.path, row))[0]
                    writer.writerow((number, serial, model, failed))

    meanings = Outcomes(outcomes, request.failed_values)
    for text, (table, row) in outcomes.items():
        if meanings.failed(text) is None:
            faults.add(table.path, row, meanings.unknown(table.heading("failed"), text))
            break
    days = _read_days(spellings, request, faults)
    faults.stop_if_any()
    scan = """SELECT ($days::INTEGER[])[number] AS day, serial, model, failed FROM read_csv($clean,
        columns = {'number': 'INTEGER', 'serial': 'TEXT', 'model': 'TEXT', 'failed': 'TEXT'},
        header = false, delim = ',', quote = '"', escape = '"', auto_detect = false)"""
    connection.execute(_PACK.format(scan), {"days": days, "clean": duck.local(clean)})


def _read_days(
    spellings: Mapping[str, tuple[int, str, int]], request: Request, faults: RowFaults
) -> list[int]:
    """The day of each spelling. Those that cannot be read give one fault for each cause."""
    column, days = column_values.DateColumn(spellings, request.date_order), []
    by_cause: dict[Hashable, tuple[str, int, str, int]] = {}
    for text, (_, path, row) in spellings.items():
        try:
            days.append(column.read(text))
        except BadValue as error:
            said = say("date: {fault}", fault=error.about(quote(text)))
            first = by_cause.get(cause_of(said), (path, row, said, 0))
            by_cause[cause_of(said)] = (*first[:3], first[3] + 1)
    for path, row, fault, count in by_cause.values():
        more = say("This holds for {count:,} different dates.", count=count) if count > 1 else ""
        faults.add(path, row, sentences(fault, more))
    return days


def _refuse_days_logged_twice(connection: Any, tables: Sequence[Table], request: Request) -> None:
    query = "SELECT serial, model FROM blocks WHERE bit_count(days) < rows ORDER BY ALL LIMIT 1"
    if not (unit := connection.execute(query).fetchone()):
        return
    faults = RowFaults()
    rows, spellings = [], set()
    for table in tables:
        for row, (day, serial, model, _) in table.rows(ROLES, faults):
            spellings.add(day)
            if serial == unit[0] and " ".join(model.split()) in ("", unit[1]):
                rows.append((day, table.path, row))
    column = column_values.DateColumn(spellings, request.date_order)
    query = "SELECT sum(rows - bit_count(days)), sum(rows) FROM blocks"
    copies, total = connection.execute(query).fetchone()
    more = say("This holds for {copies:,} of the {total:,} rows.", copies=copies, total=total)
    first: dict[int, tuple[str, int]] = {}
    for day, path, row in rows:
        if (earlier := first.setdefault(column.read(day), (path, row))) != (path, row):
            said = say(_LOGGED_TWICE, unit=quote(unit[0]), day=day, path=earlier[0], row=earlier[1])
            faults.add(path, row, sentences(said, more if copies > 1 else ""))
            break
    faults.stop_if_any()


def _window(connection: Any, tables: Sequence[Table], request: Request) -> tuple[int, int]:
    """The first and last day that were asked for and that the log covers."""
    first, last, rows = connection.execute(_EXTENT).fetchone()
    if not rows and any(table.filtered for table in tables):
        raise UsageError(say("--where leaves no row. Check its values."))
    if not rows:
        fault = say("The log has a header but no rows. Add a row for each unit on each day.")
        raise UsageError(fault)
    return max(first, request.first_day or first), min(last, request.last_day or last)


def _survey(connection: Any, tables: Sequence[Table], request: Request) -> Survey:
    outcomes = Outcomes(texts := _failed_texts(connection), request.failed_values)
    for table in tables:
        table.outcomes = outcomes.understood()
    connection.execute(_BLOCKS, {"yes": [text for text in texts if outcomes.failed(text)]})
    _refuse_days_logged_twice(connection, tables, request)
    window = _window(connection, tables, request)
    found = connection.execute(_FLEETS, {"first": window[0], "last": window[1]}).fetchall()

    unknown = Failure(frozenset(checklist.CELLS), repeat=False, age=None)
    fleets = [
        Fleet(model, units=units, time=time, failures=+Counter({unknown: failed}), ageless=units)
        for model, units, time, failed, _, _ in found
        if units
    ]
    revived, late = (sum(row[at] for row in found) for at in (4, 5))
    notes = []
    if late:
        said = f"{words.count(revived, 'unit')} seen again after failing"
        notes.append(f"{said}, in {words.count(late, 'row')}. Time stops at the failure.")
    notes += _notes_on_days(connection, fleets, window[1], late)
    return Survey(fleets, window, False, notes)


def _notes_on_days(connection: Any, fleets: Sequence[Fleet], end: int, late: int) -> Iterator[str]:
    """Say which days were not counted, and which look wrong. `late` rows follow a failure."""
    first, last, rows = connection.execute(_EXTENT).fetchone()
    if end > datetime.now(UTC).toordinal() + 1:
        yield (
            f"Warning: the log runs into the future, to {date.fromordinal(last)}. Check its "
            "dates, or set --to to the last day that it covers."
        )
    if outside := rows - late - sum(fleet.time for fleet in fleets):
        yield f"{words.count(outside, 'row')} outside the window, and not counted."
    if gaps := connection.execute(_GAPS).fetchone()[0]:
        lead = "Warning: " if gaps > rows else ""
        yield (
            f"{lead}Each row is one day, so the {words.count(gaps, 'day')} missing between units' "
            "first and last rows are not counted."
        )
    if first < last and not outside and rows == sum(fleet.units for fleet in fleets) > 1:
        yield (
            "Warning: no unit has more than one row, so each counts for one day. If the date is "
            "when a unit was installed, say so with --column installed=HEADER."
        )
