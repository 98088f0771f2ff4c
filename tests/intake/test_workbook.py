import zipfile
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings

from mtbflint.intake.workbook.filled_cells import read_sheets
from mtbflint.intake.workbook.form import write_form
from mtbflint.intake.workbook.returned import import_workbook
from mtbflint.model.claim import IMPORT_KEYS
from mtbflint.reading.claims import read_claims, read_one_claim

from strategies import ANY_ANSWERS, readable
from support import ROOT, SAMPLES, as_yaml, field, program, put, succeed

AWKWARD = field(
    vendor='=HYPERLINK("http://example.invalid")',
    product="0012",
    source="+p. 2: table #4\nsecond line",
    mtbf="> 1,2 Mio. Std. @ 40 °C",
    scope__includes=["battery, external", 'the "main" board; rear'],
    scope__excludes="none",
    conditions__other={"input: AC": "230 V; 50 Hz", "humidity": "50%"},
    failure_rate__weibull_shape_range=[0.9, 1.2],
    failures__repeats={"type_1": {"hardware": 2, "consumable": "unknown"}},
    alternatives=[
        {"afr": "0.50%", "failures": {"definition": {"type_1": ["hardware"]}, "total": 3}},
        {"mtbf": "2M h (25 °C)", "sample": {"lag": "unknown"}, "notes": "SECRET"},
    ],
    **{"id": "SECRET", "notes": "SECRET", "rejected": "SECRET", "x-price": "SECRET"},
    other__price="SECRET",
    scope__notes="SECRET",
)
OWN = ("id", "draft", "rejected", "observer", "origin", "answers", "written", "alternatives")
OWN += IMPORT_KEYS


def meaning(claim):
    figures = [claim, *claim.alternatives]
    return [
        (
            {name: value for name, value in vars(figure).items() if name not in OWN},
            {
                key: (w.bound, w.step)
                for key, w in figure.written.items()
                if w.bound or key == "afr"
            },
        )
        for figure in figures
    ]


def fill(path, answers, sheet="Questions", column=2):
    """Answers go by the row's reference; each is a value, or a value and its number format."""
    book = openpyxl.load_workbook(path)
    for row in book[sheet].iter_rows():
        if row[-1].value in answers:
            answer = answers[row[-1].value]
            value, pattern = answer if isinstance(answer, tuple) else (answer, "General")
            row[column - 1].value, row[column - 1].number_format = value, pattern
    book.save(path)


def save_in_libreoffice(*books):
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    convert = ["--headless", "--convert-to", "xlsx", "--outdir", "saved", *books]
    succeed(program("soffice", "libreoffice"), profile, *convert)


@pytest.fixture
def form(cli):
    cli("form", "-o", "form.xlsx")
    fill("form.xlsx", {"vendor": "V", "product": "P"})
    return "form.xlsx"


def test_answers_survive_libreoffice_and_added_rows(cli):
    sources = [put("awkward.yaml", as_yaml("a", AWKWARD)), SAMPLES / "table-1/system-b.yaml"]
    sources.append(SAMPLES / "data-sheet-grids/rockwell.yaml")
    for source in sources:
        assert cli("form", source, "-o", f"{source.stem}.xlsx").status == 0
    books = [f"{source.stem}.xlsx" for source in sources]
    save_in_libreoffice(*books)
    for source, name in zip(sources, books, strict=True):
        book = openpyxl.load_workbook(f"saved/{name}")
        for sheet in book:
            for merged in list(sheet.merged_cells.ranges):
                sheet.unmerge_cells(str(merged))
            sheet.insert_rows(7, 2)
            sheet.insert_rows(1)
        book["Questions"]["A8"], book["Questions"]["B8"] = "Colour", "grey"
        book.save(name)
        assert cli("import", name, "-o", f"back/{source.name}").status == 0
        back = read_one_claim(f"back/{source.name}")
        assert meaning(back) == meaning(read_one_claim(str(source)))
        assert "Colour: grey" in back.answers["notes"]


@settings(max_examples=15)
@given(ANY_ANSWERS)
def test_any_claim_survives(answers):
    answers = answers | {"other.price": "unknown"}  # the buyer keeps that
    (claim,), _ = read_claims(as_yaml("a", readable(answers)).encode(), "a.yaml")
    path = str(put("form.xlsx", write_form(claim)))
    imported = import_workbook(path, read_sheets(path), {})
    assert imported.warnings == []
    assert meaning(read_claims(imported.text.encode(), "a.yaml").claims[0]) == meaning(claim)


def test_the_buyers_keys_stay_out_and_outlive_an_import(cli):
    put("a.yaml", as_yaml("a", AWKWARD))
    cli("form", "a.yaml", "-o", "a.xlsx")
    with zipfile.ZipFile("a.xlsx") as book:
        everything = b"".join(map(book.read, book.namelist()))
    assert b"SECRET" not in everything
    assert b"<f>" not in everything
    assert b"dataValidation" in everything
    assert cli("import", "a.xlsx", "-o", "a.yaml").status == 2
    assert cli("import", "a.xlsx", "-o", "a.yaml", "--force").status == 0
    assert Path("a.yaml").read_text("utf-8").count("SECRET") == 6


def test_cells_that_the_spreadsheet_converted(form, cli):
    converted = {
        "afr": (0.00975, "0.00%"),
        "diagnosis.completed": (1, "0%"),
        "sample.start": (datetime(2004, 4, 3), "mm/dd/yyyy"),
        "test.duration": (timedelta(hours=1000), "[h]:mm"),
        "other.warranty": (3, '0 "years"'),
        "fit": 127.125,
        "process.documented": True,
        "product": (12, "0000"),
        "source": "=not a formula",
    }
    fill(form, converted)
    assert cli("import", form, "-o", "a.yaml").status == 0
    assert dict(read_one_claim("a.yaml").answers) == {
        "format": 1,
        "vendor": "V",
        "product": "0012",
        "source": "=not a formula",
        "afr": 0.00975,
        "fit": 127.125,
        "test.duration": 1000,
        "other.warranty": 3 * 8760,
        "sample.start": datetime(2004, 4, 3).date(),
        "diagnosis.completed": 1,
        "process.documented": True,
    }


def test_a_blank_is_never_a_no_or_a_zero(form, cli):
    fill(form, {"type_1.hardware": "yes"}, "Failure checklist", 3)
    fill(form, {"type_1.hardware": 2}, "Failure checklist", 5)
    assert "A blank is not a no" in cli("import", form, "-o", "a.yaml").words
    failures = read_one_claim("a.yaml").failures
    assert (failures.definition, dict(failures.repeats)) == (None, {"type_1.hardware": 2})


def test_errors_name_the_sheet_and_cell(form, cli):
    wrong = {
        "vendor": None,
        "mtbf": 164,
        "afr": "=1/2",
        "fit": "#REF!",
        "product": (datetime(2030, 1, 2), "d-mmm"),
    }
    fill(form, wrong)
    fill(form, {"type_0.shipping_damage": "few"}, "Failure checklist", 4)
    run = cli("import", form, "-o", "a.yaml")
    for said in (
        "B6: the vendor",
        'B7: "2030-01-02" is a date',
        "B9: mtbf",
        'B10: "=1/2"',
        'B11: "#REF!"',
    ):
        assert f"Sheet Questions, cell {said}" in run.err
    assert "Sheet Failure checklist, cell D6" in run.err
    assert (run.status, Path("a.yaml").exists()) == (2, False)


def test_workbooks_that_cannot_be_read(form, cli):
    openpyxl.Workbook().save("other.xlsx")
    put("text.xlsx", "not a workbook")
    put("bomb.xlsx", Path(form).read_bytes())
    with zipfile.ZipFile("bomb.xlsx", "a", zipfile.ZIP_DEFLATED) as book:
        book.writestr("padding", bytes(21 << 20))
    fill(form, {"mtbflint workbook 1": "mtbflint workbook 2"}, column=5)
    for name, says in {
        "other": "not the workbook",
        "text": "damaged",
        "bomb": "20 MiB",
        "form": "upgrade",
        "gone": "No such",
    }.items():
        run = cli("import", f"{name}.xlsx", "-o", "a.yaml")
        assert (run.status, says in run.err) == (2, True)


def test_a_misplaced_answer_and_a_missing_sheet_are_not_lost_silently(form, cli):
    fill(form, {"mtbf": "250,000 h"}, column=3)
    book = openpyxl.load_workbook(form)
    del book["Failure checklist"]
    book.save(form)
    assert "Failure checklist is missing" in cli("import", form, "-o", "a.yaml").words
    assert "mtbf: 250,000 h" in read_one_claim("a.yaml").answers["notes"]


def test_a_formula_gives_its_stored_result(form, cli):
    fill(form, {"mtbf": "=250*1000", "afr": '=IF(1,"","x")'})
    save_in_libreoffice(form)
    assert cli("import", f"saved/{form}", "-o", "a.yaml").status == 0
    claim = read_one_claim("a.yaml")
    assert (claim.mtbf, claim.afr) == (250_000, None)


def test_columns_are_found_by_their_keys_under_any_headings(cli):
    source = put("awkward.yaml", as_yaml("a", AWKWARD))
    cli("form", source, "-o", "a.xlsx")
    book = openpyxl.load_workbook("a.xlsx")
    for sheet in book:
        for merged in list(sheet.merged_cells.ranges):
            sheet.unmerge_cells(str(merged))
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            if cell.value and cell.font.bold:
                cell.value = "Überschrift"
        sheet.insert_cols(2)
    book.save("a.xlsx")
    imported = import_workbook("a.xlsx", read_sheets("a.xlsx"), {})
    assert imported.warnings == []
    [back] = read_claims(imported.text.encode(), "a.yaml").claims
    assert meaning(back) == meaning(read_one_claim(str(source)))


@pytest.mark.parametrize("row", [3, 4], ids=["keys", "headings"])
def test_either_the_keys_or_the_headings_may_be_deleted(row, form):
    fill(form, {"mtbf": "250,000 h"})
    book = openpyxl.load_workbook(form)
    for cell in book["Questions"][row]:
        cell.value = None
    book.save(form)
    imported = import_workbook(form, read_sheets(form), {})
    assert (imported.warnings, "250,000 h" in imported.text) == ([], True)


def test_a_workbook_that_0_2_0_wrote_gives_its_claim_back():
    path = str(ROOT / "tests/saved/0.2.0/every-key.xlsx")
    imported = import_workbook(path, read_sheets(path), {})
    assert imported.warnings == []
    [back] = read_claims(imported.text.encode(), "a.yaml").claims
    assert meaning(back) == meaning(
        read_one_claim(str(ROOT / "tests/saved/format-1/every-key.yaml"))
    )
