"""One bad cell does not lose a table of bids or a workbook. All data are invented."""

import openpyxl
import pytest
from sheet_support import claim_in, imported

from mtbflint.model.claim import is_placeholder

from support import put

GOOD = "Vendor,Product,MTBF (h),Temperature\nAlder,A-1,410000,40 °C\n"


def refused(cli, path):
    run = cli("import", path, "-o", "out/")
    assert run.status == 2
    return run.words


@pytest.mark.parametrize(
    ("row", "mtbf", "unread"),
    [
        ("Brim,B-1,365000,warm room", 365_000, {"conditions.temperature": "warm room"}),
        ("Brim,B-1,365000,ditto", 365_000, {"conditions.temperature": "ditto"}),
        ("Brim,B-1,very high,", None, {"mtbf": "MTBF (h): very high"}),
        ("Brim,B-1,#REF!,", None, {"mtbf": "MTBF (h): #REF!"}),
        ("Brim,B-1,0,", None, {"mtbf": "MTBF (h): 0"}),
        ("Brim,B-1,365,000,40", None, {"mtbf": "Brim,B-1,365,000,40"}),
    ],
)
def test_a_bad_cell_is_refused_or_kept_unread(cli, row, mtbf, unread):
    path = put("bids.csv", f"{GOOD}{row}\n")
    assert "add --partial" in refused(cli, path)
    run, (good, bad) = imported(cli, path, "--partial")
    assert (good.mtbf, good.conditions.temperature, good.unread) == (410_000, 40, None)
    assert (bad.vendor, bad.mtbf, bad.conditions.temperature) == ("Brim", mtbf, None)
    assert bad.unread == unread
    assert "Left for you to settle" in run.words


def test_an_unread_term_bears_on_every_figure(cli):
    table = "Vendor,MTBF,AFR,FIT,Load\nAlder,410000,0.7 %,some,-5 %\n"
    _, (claim,) = imported(cli, put("bids.csv", table), "--partial")
    assert claim.unread == {"fit": "some", "conditions.load": "-5 %"}
    assert claim.alternatives[0].unread == {"conditions.load": "-5 %"}


def test_a_term_that_contradicts_the_header_is_unread(cli):
    table = "Vendor,MTBF at 25 °C,Temperature\nAlder,410000,40 °C\n"
    _, (claim,) = imported(cli, put("bids.csv", table), "--partial")
    assert (claim.mtbf, claim.conditions.temperature) == (410_000, 25)
    assert claim.unread == {"conditions.temperature": "40 °C"}


def test_a_bid_with_no_vendor_gets_a_placeholder(cli):
    _, (_, nameless) = imported(cli, put("bids.csv", f"{GOOD},B-1,365000,40\n"), "--partial")
    assert is_placeholder(nameless.vendor)
    assert nameless.mtbf == 365_000


def test_a_table_that_cannot_be_laid_out_is_not_offered_the_flag(cli):
    assert "--partial" not in refused(cli, put("bids.csv", "Vendor,MTBF,MTBF (h)\nA,1,2\n"))


@pytest.mark.parametrize(
    ("header", "cell", "hours"),
    [
        ("MTBF", "661.000 h", 661_000),
        ("MTBF (h)", "> 661.000", 661_000),
        ("MTBF", "661.000h at 40 °C", 661_000),
        ("MTBF", "1.661.000 h", 1_661_000),
        ("MTBF", "1.661 million h", 1_661_000),
        ("MTBF", "TBC", None),
        ("MTBF", "to be confirmed", None),
    ],
)
def test_ordinary_answers_need_no_flag(cli, header, cell, hours):
    _, (claim,) = imported(cli, put("bids.csv", f"Vendor;{header}\nAlder;{cell}\n"))
    assert (claim.mtbf, claim.unread) == (hours, None)


def returned(cli, answers, checklist=(), further=()):
    cli("form", "-o", "form.xlsx")
    book = openpyxl.load_workbook("form.xlsx")
    answers = {"vendor": "V", "product": "P", "mtbf": "410000 h", **answers}
    for sheet, own, column in (
        ("Questions", answers, 1),
        ("Failure checklist", dict(checklist), 2),
    ):
        for row in book[sheet].iter_rows():
            if row[-1].value in own:
                row[column].value = own[row[-1].value]
    sheet = book["Other figures"]
    keys = next(row for row in sheet.iter_rows() if "afr" in [cell.value for cell in row])
    for number, entry in enumerate(further, keys[0].row + 2):
        for cell in (cell for cell in keys if cell.value in entry):
            sheet.cell(number, cell.column, entry[cell.value])
    book.save("form.xlsx")
    return "form.xlsx"


def in_part(cli, path):
    assert "add --partial" in refused(cli, path)
    return imported(cli, path, "--partial")[1][0]


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("conditions.temperature", "20-25 C"),
        ("process.documented", "Yes, except in Asia"),
        ("population.units", "=A1"),
        ("method", "gut feeling"),
    ],
)
def test_a_workbook_keeps_a_bad_answer_unread(cli, key, text):
    claim = in_part(cli, returned(cli, {key: text, "other.warranty": "3 years"}))
    assert (claim.mtbf, claim.other.warranty) == (410_000, 3 * 8760)
    assert claim.unread == {key: text}
    assert key not in claim.answers


def test_a_workbooks_ordinary_answers_need_no_flag(cli):
    answers = {
        "mtbf": "661.000 h",
        "method": "Field",
        "population.units": "TBC",
        "process.documented": "Yes (ISO 9001)",
        "other.iso_9001": "Yes - certified to ISO 9001:2015",
    }
    _, (claim,) = imported(cli, returned(cli, answers))
    assert (claim.mtbf, claim.method, claim.population.units) == (661_000, "field_data", None)
    assert (claim.process.documented, claim.other.iso_9001, claim.unread) == (True, True, None)


def test_a_workbook_with_no_name_gets_a_placeholder(cli):
    assert is_placeholder(in_part(cli, returned(cli, {"vendor": None})).vendor)


def test_an_unread_row_of_the_checklist_leaves_the_definition_open(cli):
    claim = in_part(cli, returned(cli, {}, {"type_1.hardware": "sometimes"}))
    assert claim.failures.definition is None
    assert claim.unread == {"failures.definition": "type_1.hardware: sometimes"}


def test_further_figures_neither_lose_nor_inherit_what_is_unread(cli):
    further = [
        {"mtbf": "plenty", "conditions.temperature": "25"},
        {"mtbf": "300000 h", "conditions.temperature": "hot"},
        {"mtbf": "200000 h"},
    ]
    answers = {"conditions.temperature": "40", "method": "gut feeling"}
    claim = in_part(cli, returned(cli, answers, further=further))
    hot, plain = claim.alternatives
    assert claim.unread == {"method": "gut feeling", "mtbf": "mtbf: plenty, temperature: 25"}
    assert (hot.mtbf, hot.conditions.temperature) == (300_000, None)
    assert hot.unread == {"conditions.temperature": "hot", "method": "gut feeling"}
    assert (plain.conditions.temperature, plain.unread) == (40, {"method": "gut feeling"})


def test_a_better_workbook_clears_the_unread_words(cli):
    in_part(cli, returned(cli, {"conditions.temperature": "20-25 C"}))
    book = openpyxl.load_workbook("form.xlsx")
    next(r for r in book["Questions"].iter_rows() if r[1].value == "20-25 C")[1].value = "25 C"
    book.save("form.xlsx")
    assert cli("import", "form.xlsx", "-o", "out/", "--force").status == 0
    claim = claim_in("out/form.yaml")
    assert (claim.conditions.temperature, claim.unread) == (25, None)
