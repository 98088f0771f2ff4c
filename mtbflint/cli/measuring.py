"""`measure`."""

import os
from argparse import Namespace
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import starmap

from mtbflint import words
from mtbflint.cli import streams
from mtbflint.cli.options import date_option, expanded
from mtbflint.cli.progress import Progress
from mtbflint.disk.files import file_stem, write_files
from mtbflint.disk.quoting import quoted_path
from mtbflint.intake.records.cautions import about_fleets
from mtbflint.intake.records.columns import chosen_columns
from mtbflint.intake.records.entities import Fleet, Request, Survey
from mtbflint.intake.records.filters import read_where
from mtbflint.intake.records.measurement import Measurement, measure_fleet, running_share
from mtbflint.intake.records.survey import is_log, open_tables, survey
from mtbflint.intake.records.tables import Table
from mtbflint.intake.writing import claim_text
from mtbflint.model.errors import Unreadable, UsageError, quote
from mtbflint.model.messages import joined, say, say_count, sentences
from mtbflint.model.schema import fields
from mtbflint.reading.claims import read_one_claim
from mtbflint.render.terminal import Page
from mtbflint.units import DAY, YEAR
from mtbflint.values.durations import read_duration
from mtbflint.values.kinds import is_silent

MOST_MODELS = 2_000
_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".parquet")
_MOST_FAILURES = fields().children["failures"].children["total"].maximum
_NO_UNIT = "--age-unit: {text} is not a unit. Use hours, days, weeks, months or years."
_NO_ENCODING = "--encoding: {text} is not known. Use one such as cp1251, cp1250 or shift_jis."
_NO_TABLES = "The folder {path} holds no CSV, xlsx or Parquet file. Check the name."
_NO_MODELS = "No model has time in the window and enough units. Check the flags."
_TOO_MANY_MODELS = (
    "There are {count:,} models, past the limit of {most:,}. "
    "Check the model column, or raise --min-units."
)
_TOO_MANY_FAILURES = "{model} is past the limit of {most:,} failures."
_NO_TEMPLATE = say(
    "Records cannot give scope, process or a definition of failure: see --template. If these are "
    "your own records, or one operator's, add --observer NAME."
)
_HEADINGS = ("model", "units", "unit-days", "failures", "AFR %", "shape (95 %)")


def _days(*flags: tuple[str, str | None]) -> tuple[int | None, int | None]:
    """The first and last day of a period, from its two flags and their texts."""
    first, last = (day.toordinal() if day else None for day in starmap(date_option, flags))
    if first and last and last < first:
        raise UsageError(say("{flag} is before its start. Check both dates.", flag=flags[1][0]))
    return first, last


def _request(options: Namespace) -> Request:
    window = _days(("--from", options.first_day), ("--to", options.last_day))
    built = _days(("--built-from", options.built_from), ("--built-to", options.built_to))
    try:
        age_unit = options.age_unit and read_duration(f"1 {options.age_unit}").value
    except Unreadable:
        raise UsageError(say(_NO_UNIT, text=quote(options.age_unit))) from None
    try:
        b"a".decode(options.encoding or "utf-8", "ignore")
    except (LookupError, UnicodeError):
        raise UsageError(say(_NO_ENCODING, text=quote(options.encoding))) from None
    return Request(
        *window,
        *built,
        age_unit=age_unit or None,
        date_order=options.date_order and options.date_order.replace("-", "_"),
        decimal={"point": ".", "comma": ","}.get(options.decimal),
        failed_values=tuple(v for text in options.failed_values for v in text.split(",")),
        where=tuple(map(read_where, options.where)),
        encoding=options.encoding,
    )


def _files(typed: Sequence[str], others: Sequence[str] = ()) -> Iterator[str]:
    """The files that were named. A folder stands for the tables in it, apart from `others`."""
    for path in expanded(typed):
        if not os.path.isdir(path):
            yield path
            continue
        names = (
            n for n in sorted(os.listdir(path)) if n.lower().endswith(_TABLES) and n[0] not in ".~"
        )
        inside = (os.path.join(path, name) for name in names)
        tables = [p for p in inside if os.path.realpath(p) not in map(os.path.realpath, others)]
        if not tables:
            raise UsageError(say(_NO_TABLES, path=path))
        yield from tables


def run_measure(options: Namespace) -> int:
    request = _request(options)
    if options.observer is not None and is_silent(options.observer):
        raise UsageError(say("--observer needs the name of whoever kept the records."))
    template = read_one_claim(options.template, names_optional=True) if options.template else None
    share = running_share(template)
    with Progress(say("Reading records")) as progress:
        tickets = list(_files(options.failures))
        units, events, request = open_tables(
            list(_files(options.units, tickets)), tickets, chosen_columns(options.column), request
        )
        found = survey(units, events, request, progress.update)
        fleets = sorted(found.fleets, key=lambda fleet: fleet.model)
        kept = [fleet for fleet in fleets if fleet.time and fleet.units >= options.min_units]
        if not kept:
            raise UsageError(say(_NO_MODELS))
        if len(kept) > MOST_MODELS:
            raise UsageError(say(_TOO_MANY_MODELS, count=len(kept), most=MOST_MODELS))
        progress.update(0, None, say("Fitting shapes"))
        measured = [measure_fleet(fleet, found, request, template) for fleet in kept]

    files = _write_claims(measured, [*units, *events], options)

    page = streams.page()
    _describe_input(page, units, events, found)
    _describe_results(page, measured)
    notes = [*found.notes, *_warnings(fleets, [*units, *events])]
    notes += _left_out(fleets, kept, options.out, files)
    if share != 1:
        scaled = "Time is scaled to the {share} of it that the units run."
        notes.append(say(scaled, share=words.percent(share)))
    if template is None and not options.observer:
        notes.append(_NO_TEMPLATE)
    for note in notes:
        page.paragraph(note, lead=("* ", "cyan"))
    page.gap()
    one, many = "Wrote {count} claim into {folder}.", "Wrote {count:,} claims into {folder}."
    page.paragraph(say_count(len(files), one, many, folder=options.out))
    command = f"mtbflint check {quoted_path(options.out)}"
    page.line((say("Next: "), "bold"), (command, "bold cyan"))
    streams.show_page(page)
    return 0


def _warnings(fleets: Sequence[Fleet], tables: Sequence[Table]) -> Iterator[str]:
    for caution in about_fleets(fleets):
        yield say("Warning: {caution}", caution=caution)
    for table in tables:
        for remark in table.remarks:
            yield say("Warning: {remark} The file is {path}.", remark=remark, path=table.path)


def _left_out(
    fleets: Sequence[Fleet], kept: Sequence[Fleet], folder: str, written: set[str]
) -> Iterator[str]:
    """Notes on the folder's older claims, and on the models that got no claim."""
    others = set(os.listdir(folder or ".")) - written - {"mtbflint.yaml"}
    if older := sorted(name for name in others if name.endswith(".yaml")):
        files = words.listing(older)
        yield say("{folder} also holds {files}, not from this run.", folder=folder, files=files)
    names = {fleet.model for fleet in kept}
    if skipped := [fleet for fleet in fleets if fleet.model not in names]:
        models = joined(say("{model} ({units:,})", model=f.model, units=f.units) for f in skipped)
        yield say("Skipped, with too few units or no time: {models}.", models=models)


def _write_claims(
    measured: Sequence[Measurement], tables: Sequence[Table], options: Namespace
) -> set[str]:
    """Write a claim for each model, and return the files' names."""
    source = words.listing(dict.fromkeys(os.path.basename(table.path) for table in tables), 4)
    observer = {"observer": options.observer} if options.observer else {}
    taken: set[str] = set()
    files = {}
    for each in measured:
        if each.failures > _MOST_FAILURES:  # the claim could not be read back
            raise UsageError(say(_TOO_MANY_FAILURES, model=quote(each.model), most=_MOST_FAILURES))
        path = os.path.join(options.out, f"{file_stem(each.model, taken)}.yaml")
        files[path] = claim_text(each.answers | observer | {"source": f"Field records: {source}"})
    write_files(files, overwrite=options.force)
    return set(map(os.path.basename, files))


def _describe_input(
    page: Page, units: Sequence[Table], events: Sequence[Table], found: Survey
) -> None:
    alike: dict[tuple[str, str], list[str]] = {}
    for table in (*units, *events):
        kind = say("failures") if table in events else _kind_of_units(table)
        columns = say("{columns}.", columns=table.mapping())
        said = sentences(columns, table.outcomes, table.left_out())
        alike.setdefault((kind, said), []).append(table.path)
    for (kind, mapping), paths in alike.items():
        page.line((words.listing(paths, 3), "bold"), " ", say("({kind})", kind=kind))
        page.paragraph(mapping, 2)
    if found.window:
        first, last = map(date.fromordinal, found.window)
        page.line(say("Window: {first} to {last}", first=first, last=last))
    page.gap()


def _kind_of_units(table: Table) -> str:
    return say("daily log") if is_log(table) else say("units")


def _describe_results(page: Page, measured: Sequence[Measurement]) -> None:
    def row(name: str, parts: Sequence[Measurement], shape: str) -> list[str]:
        hours, failures = sum(m.hours for m in parts), sum(m.failures for m in parts)
        counts = (sum(m.units for m in parts), hours / DAY, failures)
        return [name, *(f"{n:,.0f}" for n in counts), f"{100 * failures * YEAR / hours:.4f}", shape]

    rows: list[list[str]] = [[say(heading) for heading in _HEADINGS]]
    for each in measured:
        shape = "{:.2f} ({:.2f}–{:.2f})".format(*each.shape) if each.shape else "–"
        rows.append(row(each.model, [each], shape))
    if len(measured) > 1:
        rows.append(row(say("all {count:,} together", count=len(measured)), measured, ""))
    page.table(rows, [False, True, True, True, True, False])
    page.gap()
    models: dict[str, list[str]] = {}
    for each in measured:
        for note in each.notes:
            models.setdefault(note, []).append(each.model)
    for note, names in models.items():
        said = say("{models}: {note}", models=words.listing(names, 3), note=note)
        page.paragraph(said, lead=("* ", "cyan"))
