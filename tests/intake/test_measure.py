"""`measure` on invented records. The expected figures are worked by hand beside each table."""

import csv
import io
import os
from datetime import date, timedelta
from pathlib import Path

import duckdb
import openpyxl
import pytest

import mtbflint
from mtbflint.intake.records import spells
from mtbflint.reading.claims import read_one_claim

from support import put, sample

# 007: 31 days. 008: 10 days, then fails. 009: 5 + 12 days. In all 58 days and one failure.
UNITS = [
    ["serial", "model", "installed", "start", "end", "failed"],
    ["007", "Mödel", "2019-01-01", "", "", ""],
    ["008", "Mödel", "2019-01-04", "", "2019-01-31", "2019-01-13"],
    ["009", "Mödel", "2019-01-02", "", "2019-01-06", "no"],
    ["009", "Mödel", "2019-01-02", "2019-01-20", "", ""],
]


def days(first, last):
    return [date(2019, 1, 1) + timedelta(day - 1) for day in range(first, last + 1)]


LOG = [
    ["date", "serial_number", "model", "capacity", "failure"],
    *([str(day), "007", "Mödel", "4", "0"] for day in days(1, 31)),
    *([str(day), "008", "Mödel", "4", str(int(day.day == 13))] for day in days(4, 20)),
    *([str(day), "009", "Mödel", "4", "0"] for day in days(2, 6) + days(20, 31)),
]


def as_csv(table, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(table)
    return text.getvalue()


def with_dates(table, form):
    return [
        [f"{date.fromisoformat(c):{form}}" if c[:4] == "2019" else c for c in row] for row in table
    ]


def as_xlsx(table):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Read me first"])
    sheet = book.create_sheet()
    for row in [["Asset export"], [], *table]:
        sheet.append([date.fromisoformat(c) if c[:4] == "2019" else c for c in row])
    book.save(saved)
    return saved.getvalue()


def as_parquet(table):
    put("plain.csv", as_csv(table))
    duckdb.sql("COPY (FROM 'plain.csv') TO 'plain.parquet'")
    return Path("plain.parquet").read_bytes()


SAVED = {
    "clean": as_csv,
    "semicolons": lambda table: as_csv(table, delimiter=";"),
    "tabs, in UTF-16": lambda table: as_csv(table, delimiter="\t").encode("utf-16"),
    "Windows-1252": lambda table: as_csv(table).encode("cp1252"),
    "a mark and quotes": lambda table: as_csv(table, quoting=csv.QUOTE_ALL).encode("utf-8-sig"),
    "a title": lambda table: "Asset export, by model\n\n" + as_csv(table),
    "empty rows": lambda table: as_csv([*table[:2], [], [""] * 5, *table[2:], []]),
    "padding": lambda table: as_csv([[f" {cell} " for cell in row] for row in table]),
    "headings": lambda table: as_csv(
        [[cell.upper().replace("_", " ") for cell in table[0]], *table[1:]]
    ),
    "day first": lambda table: as_csv(with_dates(table, "%d %b %Y")),
    "dots": lambda table: as_csv(with_dates(table, "%d.%m.%Y"), delimiter=";"),
    "xlsx": as_xlsx,
    "Parquet": as_parquet,
}


@pytest.fixture
def measure(cli):
    def run(table, *flags, **tables):
        for name, rows_ in {"units": table, **tables}.items():
            put(f"{name}.csv", as_csv(rows_) if isinstance(rows_, list) else rows_)
        events = ["--failures", "events.csv"] if "events" in tables else []
        return cli("measure", "units.csv", *events, "--out", "out", "--force", *flags)

    return run


def only_claim():
    (path,) = Path("out").iterdir()
    return read_one_claim(str(path))


def totals():
    claim = only_claim()
    return claim.population.units, claim.sample.operating_time / 24, claim.failures.total


@pytest.mark.parametrize("how", SAVED)
@pytest.mark.parametrize("table", [UNITS, LOG], ids=["units", "log"])
def test_records_read_alike_however_they_are_saved(table, how, measure):
    run = measure(SAVED[how](table))
    assert (run.status, only_claim().product, totals()) == (0, "Mödel", (3, 58, 1))
    assert "1 unit seen again after failing" in run.words


@pytest.mark.parametrize("table", [UNITS, LOG], ids=["units", "log"])
@pytest.mark.parametrize(
    ("first", "last", "expected"),
    [("05", "13", (3, 9 + 9 + 2, 1)), ("07", "12", (2, 6 + 6, 0)), ("14", "31", (2, 18 + 12, 0))],
)
def test_the_window_includes_both_its_days(table, first, last, expected, measure):
    measure(table, "--from", f"2019-01-{first}", "--to", f"2019-01-{last}")
    assert totals() == expected


def test_a_log_in_many_files_over_many_months(cli):
    for month in range(1, 13):
        own = [day for day in days(1, 365) if day.month == month]
        table = [
            [str(day), unit, "M", int((unit, day) == ("b", date(2019, 7, 1)))]
            for day in own
            for unit in "ab"
        ]
        table = [["date", "serial", "model", "failed"], *table]
        put(f"it's [{month}].csv", as_csv(table if month % 2 else [row[::-1] for row in table]))
    cli("measure", *Path().glob("*.csv"), "--out", "out")
    assert totals() == (2, 365 + 182, 1)


def test_day_and_month_are_settled_for_each_column(measure):
    table = [
        ["installed", "end", "failed"],
        ["01/02/2019", "03/01/2019", ""],
        ["13/02/2019", "02/14/2019", ""],
    ]
    measure(table)
    assert totals() == (2, 29 + 2, 0)
    assert measure(table[:2]).err.count("--date-order day-first") == 1
    measure(table[:2], "--date-order", "month-first")
    assert totals() == (1, 59, 0)


def test_the_decimal_mark_is_settled_for_the_column(measure):
    measure("age;failed\n1.250;1\n2,5;0\n", "--age-unit", "days")
    assert totals() == (2, 1252.5, 1)
    assert "--decimal" in measure("age;failed\n1.250;1\n", "--age-unit", "days").err
    measure("age;failed;count\n1.250;1;4\n", "--age-unit", "days", "--decimal", "point")
    assert totals() == (4, 5, 4)


def test_mean_age_is_weighted_by_time(measure):
    measure("age,entry_age,failed\n10,0,0\n130,100,0\n", "--age-unit", "days")
    assert only_claim().population.mean_age == (10 * 5 + 30 * 115) / 40 * 24


def test_repeats_same_day_failures_and_the_final_one(measure):
    events = [["serial", "date", "type", "cause", "mode"]] + [
        [serial, f"2019-01-{day}", kind, "hardware", mode]
        for serial, day, kind, mode in [
            ("007", "05", "II", "fan"),
            ("007", "09", "2", "Fan"),
            ("009", "03", "Type 2", ""),
            ("009", "03", "type_2", ""),
            ("008", "13", "1", "board"),
        ]
    ]
    measure(UNITS, events=events)
    failures = only_claim().failures
    assert (failures.total, failures.repeats["type_2.hardware"]) == (5, 1)
    assert {cell: n for cell, n in failures.counts.items() if n} == {
        "type_1.hardware": 1,
        "type_2.hardware": 3,
    }


def test_a_failure_of_unknown_kind_counts_and_leaves_its_cells_unknown(measure):
    put("template.yaml", "failures: {definition: best_practice}")
    events = "serial,date,type,cause\n007,2019-01-05,2,\n007,2019-01-06,1,customer misuse\n"
    run = measure([*UNITS[:2], UNITS[3]], "--template", "template.yaml", events=events)
    failures = only_claim().failures
    assert (failures.total, failures.counts["type_1.customer_misuse"]) == (1, 1)
    assert "type_2.hardware" not in failures.counts
    assert "1 failure of unknown kind" in run.words


def test_intermittent_duty_scales_the_time(measure):
    put("template.yaml", "operation: {duty: intermittent}")
    assert "running_hours" in measure(UNITS, "--template", "template.yaml").err
    put("template.yaml", "operation: {duty: intermittent, running_hours: 876}")
    measure(UNITS, "--template", "template.yaml")
    assert totals() == (3, pytest.approx(5.8), 1)


def test_brand_x_gives_the_papers_table_1(cli):
    records = sample("records")
    window = ["--from", "2004-02-02", "--to", "2004-07-16"]
    built = ["--built-from", "2003-09-01", "--built-to", "2003-11-21"]
    tables = [f"{records}/brand-x-units.csv", "--failures", f"{records}/brand-x-tickets.csv"]
    cli(
        "measure",
        *tables,
        *window,
        *built,
        "--template",
        f"{records}/brand-x-template.yaml",
        "--out",
        "out",
    )
    paper = read_one_claim(f"{sample('table-1')}/system-a.yaml")
    assert totals() == (2000, 2000 * 166, 9)
    assert only_claim().failures == paper.failures
    assert mtbflint.check("out").comparisons[0].rules["arithmetic"] == "pass"


@pytest.mark.parametrize(
    ("table", "row", "says"),
    [
        (UNITS, ["010", "M", "someday", "", "", ""], "not a full date"),
        (UNITS, ["010", "M", "", "", "", ""], "no start"),
        (UNITS, ["010", "", "2019-01-01", "", "", ""], "model is empty"),
        (UNITS, ["010", "M", "2019-01-09", "", "2019-01-08", ""], "ends before"),
        (UNITS, ["010", "M", "2019-01-01", "", "", "yes"], "no end date"),
        (UNITS, ["010", "M", "2019-01-01", "", "2019-01-02", "2019-01-03"], "after its end"),
        (UNITS, ["009", "Mödel", "2019-01-05", "", "2019-01-07", ""], "overlaps row 4"),
        (UNITS, ["010", "M", "2019-01-01", "", "", "", "extra"], "more values"),
        (LOG, ["2019-01-31", "007", "Mödel", "4", "0"], "twice"),
        (LOG, ["2019-02-31", "007", "Mödel", "4", "0"], "calendar"),
        (LOG, ["30-02-01", "007", "Mödel", "4", "0"], "ambiguous"),
        (LOG, ["", "007", "Mödel", "4", "0"], "not a full date"),
        (LOG, ["2019-02-01", "", "Mödel", "4", "0"], "empty"),
        (LOG, ["2019-02-01", "007", "Mödel", "4", "maybe"], "neither yes nor no"),
    ],
)
def test_a_bad_row_is_an_error_with_its_number_and_nothing_is_written(table, row, says, measure):
    run = measure([*table, row])
    assert (run.status, Path("out").exists()) == (2, False)
    assert f"Row {len(table) + 1}:" in run.err
    assert says in run.err


@pytest.mark.parametrize(
    ("table", "flags", "says"),
    [
        ("", [], "empty"),
        ("a,b\n1,2\n", [], "No header"),
        ("serial,installed\n1,2019-01-01\n", [], "failed"),
        ("serial,installed,failed\n", [], "no rows"),
        ("age,failed\n1,0\n", [], "--age-unit"),
        ('installed,failed\n"2019-01-01,\n2019-01-02,\n', [], "quote"),
        ("installed,failure,failure date\n", [], "ambiguous"),
        (UNITS, ["--column", "serial=sérial no"], "no table has"),
        (UNITS, ["--built-to", "2019-01-01"], "build date"),
        (UNITS, ["units.csv"], "twice"),
        (UNITS, ["--min-units", "4"], "No model"),
    ],
)
def test_tables_that_cannot_be_measured(table, flags, says, measure):
    run = measure(table, *flags)
    assert (run.status, says in run.err) == (2, True)


def test_an_event_needs_a_unit_in_service(measure):
    run = measure(UNITS, events="serial,date\n7,2019-01-05\n009,2019-01-10\n")
    assert "leading zeros" in run.err
    assert "not in service" in run.err


def test_the_size_limit(measure, monkeypatch):
    monkeypatch.setattr(spells, "MOST_ROWS", 3)
    assert "size limit" in measure(UNITS).err


def test_a_models_name_cannot_steer_its_file_or_overwrite_another(cli):
    models = ["../../up", "/etc/x", "mtbflint", ".hidden", "A/B", "a b", "unknown", "#1: [x]"]
    put(
        "units.csv",
        as_csv([["model", "installed", "failed"], *([m, "2019-01-01", ""] for m in models)]),
    )
    put("out/up.yaml", "earlier")
    assert cli("measure", "units.csv", "--out", "out").status == 2
    assert os.listdir("out") == ["up.yaml"]
    assert "first day" in cli("measure", "units.csv", "--out", "out", "--force").words
    report = mtbflint.check("out")
    assert (report.errors, len(report.comparisons[0].claims)) == ((), len(models))
    assert sorted(os.listdir()) == [".git", "out", "units.csv"]


@pytest.mark.parametrize(
    ("table", "events", "says"),
    [
        ("count,installed,end,failed\n9,2019-01-01,2019-01-05,1", "", "is 9 failures"),
        ("installed,failed,cause\n2019-01-01,,hardware", "", "none is counted, in row 2"),
        ("serial,installed\n1,2009-01-01", "serial,date\n1,2019-01-01", "set --from"),
        ("installed,failed\n2019-01-01,\n2019-01-01,2019-02-01", "", "set --to"),
        ("model,installed,failed\nUPS 2,2019-01-01,\nups-2,2019-01-01,", "", "counted apart"),
        ("vendor,installed,failed\nA,2019-01-01,\nB,2019-01-01,", "", "several vendors"),
        ("date,serial,failed\n2019-01-01,1,0\n2019-01-08,1,0", "", "6 days missing"),
    ],
)
def test_records_that_may_mislead_draw_a_warning(table, events, says, measure):
    run = measure(table, **({"events": events} if events else {}))
    assert (run.status, says in run.words) == (0, True)


def test_a_window_is_no_wider_than_its_log(measure):
    measure(LOG, "--from", "2018-01-01", "--to", "2020-01-01")
    assert only_claim().window == 31 * 24


def test_two_digit_years_need_the_order(measure):
    table = "installed,end,failed\n15-Jan-19,1/20/19,"
    assert "--date-order" in measure(table).err
    measure(table, "--date-order", "month-first")
    assert (totals(), only_claim().sample.start) == ((1, 6, 0), date(2019, 1, 15))


def test_a_workbook_loses_no_failure_to_a_formula_or_a_second_sheet(measure):
    assert (
        "Row 8"
        in measure(as_xlsx([*UNITS, ["1", "M", "2019-01-01", "", "", "=DATE(2019,1,2)"]])).err
    )
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(UNITS)))
    book.copy_worksheet(book.worksheets[1])
    book.save("two.xlsx")
    assert "both hold" in measure(Path("two.xlsx").read_bytes()).err


def test_the_sample_claims_are_what_measure_writes(cli):
    records = Path(sample("records"))
    cli(
        "measure",
        records / "fans.csv",
        "--template",
        records / "fans-template.yaml",
        "--out",
        "out",
    )
    written = {path.name: path.read_bytes() for path in Path("out").iterdir()}
    assert written == {name: (records / name).read_bytes() for name in ("da-120.yaml", "hf-9.yaml")}
    assert mtbflint.check(records).comparisons[0].rules["constant-rate"] == "fail"
