"""Opens the tables, works out what kind of records they are, and has them surveyed."""

import os
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from mtbflint.intake.records import columns, daily_log, filters, unused
from mtbflint.intake.records.ages import with_age_unit
from mtbflint.intake.records.entities import Progress, Request, Survey
from mtbflint.intake.records.faults import RowFaults
from mtbflint.intake.records.fleets import survey_tables
from mtbflint.intake.records.spells import read_records
from mtbflint.intake.records.tables import Table
from mtbflint.model.errors import Unreadable, UsageError, quote, suggest
from mtbflint.model.messages import say, sentences

_NAMED_TWICE = "This file is named twice, and would count twice. Name it once."
_CENSORING = (
    "{name} marks the units that did not fail. Name it with --column censored={heading}, or add "
    "--failed-values."
)
_NO_COLUMN = "{flag}: no table has a column {name}. {mend}"
_NOT_IN_ALL = (
    "--where: {path} has no column {name}, though other tables of its kind do. Add the column, so "
    "that all are chosen from alike."
)
_WHOSE_ID = (
    "\"id\" may be the ticket's own number, and {name} the unit's. Say which names the unit with "
    "--column serial=HEADER."
)
_HEADER_GIVES = "Its header gives: {roles}. Set a role with --column ROLE=HEADER."
_NO_OUTCOMES = "--failed-values needs a column of outcomes. Add --column failed=HEADER."
_NO_UNIT_LEFT = (
    "--where leaves no unit. It applies to every table that has the column, so to choose among the "
    "tickets alone, name what to drop with HEADER!=A,B."
)
_MIXED = "Daily logs and tables of units cannot be mixed. Measure them apart."
_NOT_FOR_LOGS = "A daily log takes no --failures, --built-from or --built-to. Leave it out."


def open_tables(
    unit_paths: Sequence[str],
    event_paths: Sequence[str],
    chosen: Mapping[str, str],
    request: Request,
) -> tuple[list[Table], list[Table], Request]:
    """The tables of units and of events, and the request with what their headers add to it."""
    faults = RowFaults()
    events = _open(event_paths, columns.EVENT_ROLES, chosen, request, faults)
    units = _open(unit_paths, columns.UNIT_ROLES, chosen, request, faults, events)
    faults.stop_if_any()
    _check_named_columns(units, events, chosen, request)
    request = with_age_unit(request, [*units, *events])
    # With no word of failures, every unit would look faultless.
    needed = ["serial"] if events else [] if chosen.get("failed") == "" else ["failed"]
    for table in (*units, *events):
        _drop_idle_roles(table, request, is_event=table in events)
        if lacking := _lacking(table, request, needed, is_event=table in events):
            found = say(_HEADER_GIVES, roles=table.mapping(most=500))
            faults.add(table.path, None, sentences(lacking, found))
    for table in events:
        is_guessed = "serial" in table.columns and "serial" not in chosen
        if is_guessed and (rival := columns.rival_id(table.headings, table.columns["serial"])):
            faults.add(table.path, None, say(_WHOSE_ID, name=quote(rival)))
    if request.failed_values and not any({"failed", "censored"} & t.columns.keys() for t in units):
        raise UsageError(say(_NO_OUTCOMES))
    faults.stop_if_any()
    return units, events, request


def _open(
    paths: Sequence[str],
    roles: Sequence[str],
    chosen: Mapping[str, str],
    request: Request,
    faults: RowFaults,
    others: Sequence[Table] = (),
) -> list[Table]:
    tables, seen = [], set()
    for path in paths:
        try:
            if os.path.realpath(path) in seen:
                raise Unreadable(say(_NAMED_TWICE))
            seen.add(os.path.realpath(path))
            taken = [t.part for t in others if os.path.realpath(t.path) == os.path.realpath(path)]
            tables.append(Table(path, roles, chosen, request, taken))
        except Unreadable as error:
            faults.add(path, error.line, error.message)
    return tables


def _check_named_columns(
    units: Sequence[Table], events: Sequence[Table], chosen: Mapping[str, str], request: Request
) -> None:
    """Refuse a --column or a --where that does not suit the tables' headers."""
    if columns.is_censoring(failed := chosen.get("failed", "")) and not request.failed_values:
        raise UsageError(say(_CENSORING, name=quote(failed), heading=failed))
    headings = list(dict.fromkeys(h for table in (*units, *events) for h in table.headings))
    named = [(f"--column {role}", heading) for role, heading in chosen.items()]
    for flag, heading in (*named, *(("--where", where.heading) for where in request.where)):
        if heading and not columns.named(headings, heading):
            mend = suggest(heading, headings)
            raise UsageError(say(_NO_COLUMN, flag=flag, name=quote(heading), mend=mend))
    for where, tables in product(request.where, (units, events)):
        without = [t.path for t in tables if not columns.named(t.headings, where.heading)]
        if 0 < len(without) < len(tables):
            raise UsageError(say(_NOT_IN_ALL, path=without[0], name=quote(where.heading)))


def is_log(table: Table) -> bool:
    return "date" in table.columns


def _drop_idle_roles(table: Table, request: Request, *, is_event: bool) -> None:
    """Drop the roles that this kind of table does not use, so that they are not printed."""
    found = table.columns.keys()
    dated = {"installed", "start", "end", "date"}
    if request.age_unit:
        idle = dated
    elif not is_event and "date" in found and not found & {"installed", "start", "end"}:
        idle = set(columns.ROLES) - set(daily_log.ROLES)
    elif found & dated:
        idle = {"age", "entry_age"} | (set() if is_event else {"date"})
    else:
        return
    table.columns = {role: at for role, at in table.columns.items() if role not in idle}


def _lacking(table: Table, request: Request, needed: list[str], *, is_event: bool) -> str:
    found = set(table.columns) | ({"failed"} if "censored" in table.columns else set())
    if request.age_unit:
        needed = [*needed, "age"]
    elif "age" in found:
        return say("The table gives ages. Say in what unit, as in --age-unit days.")
    elif is_event or is_log(table):
        needed = ["date", "serial"] if is_event else list(set(daily_log.ROLES) - {"model"})
    elif not table.has_starts and not (request.first_day and request.last_day):
        needed = [*needed, "installed"]
    missing = sorted(set(needed) - found)
    said = [say("No column is found for: {roles}.", roles=", ".join(missing))]
    if "failed" in missing:
        said.append(say("Failures can also be in a table named with --failures."))
    if "installed" in missing:
        said.append(say("If every unit ran for the whole window, give --from and --to instead."))
    return sentences(*said) if missing else ""


def _doubts(units: Sequence[Table], events: Sequence[Table], request: Request) -> Iterator[str]:
    for table in units:
        yield from unused.about_units(table, request)
        yield from filters.dropped_after_service(table.met)
        if not unused.takes_removals_for_failures(table):
            yield from filters.doubtful_units(table.unused, list(table.columns))
        if not (table.has_starts or request.age_unit):
            yield (
                f"{table.path} gives no start dates, so each unit counts from --from. Any that "
                "came later make the failure rate look too low."
            )
    for table in events:
        yield from filters.doubtful_tickets(table.unchosen)
        yield from unused.about_tickets(table)
        if rival := columns.rival_id(table.headings, table.columns["serial"]):
            yield (
                f'In {table.path}, "id" was taken for the unit. If {quote(rival)} names the unit '
                "instead, the failures fell on the wrong ones."
            )
        if not table.kept:
            cause = "--where leaves it no rows" if table.filtered else "it has only a header"
            yield f"{table.path} gives no failure, as {cause}."


def survey(
    units: Sequence[Table], events: Sequence[Table], request: Request, progress: Progress
) -> Survey:
    if not any(map(is_log, units)):
        found = _survey_units(units, events, request, progress)
    elif not all(map(is_log, units)):
        raise UsageError(say(_MIXED))
    elif events or request.built_from or request.built_to:
        raise UsageError(say(_NOT_FOR_LOGS))
    else:
        found = daily_log.survey_log(units, request, progress)
    outcomes = ((t, t.columns.get(role)) for t in units for role in ("failed", "censored"))
    if any(t.filtered and at in dict(t.filters) for t, at in outcomes):
        found.notes.append(
            "Warning: --where chose rows by whether they failed, which biases the failure rate. "
            "To say which values are failures, use --failed-values instead."
        )
    return found


def _survey_units(
    units: Sequence[Table], events: Sequence[Table], request: Request, progress: Progress
) -> Survey:
    has_causes = any(table.columns.keys() & {"type", "cause"} for table in (*units, *events))
    spells, repairs = read_records(units, events, request, progress)
    if not spells and any(table.filtered for table in units):
        raise UsageError(say(_NO_UNIT_LEFT))
    faults = RowFaults()
    for table in units:
        for message in unused.stops(table):
            faults.add(table.path, None, message)
    faults.stop_if_any()
    found = survey_tables(spells, repairs, request, has_causes)
    found.notes.extend(f"Warning: {doubt}" for doubt in _doubts(units, events, request))
    return found
