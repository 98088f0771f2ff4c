"""`check` says what a data sheet or a table is, and how to make claims of it."""

import io
import itertools
import sys
import zipfile

import openpyxl
import pytest

import mtbflint
from mtbflint.intake.importer import Wishes, harvest_file

from support import field, put, shell, write

PDF = b"%PDF-1.7\n\x01\x02\x03"
BIDS = "Vendor,Product,MTBF\nAlderwick Power,AP-240,410000 h\n"


def zipped(*parts):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        for name, content in parts:
            archive.writestr(name, content)
    return saved.getvalue()


def workbook():
    saved = io.BytesIO()
    openpyxl.Workbook().save(saved)
    return saved.getvalue()


FILES = {
    "pdf": (PDF, "a PDF"),
    "large pdf": (PDF + b"x" * (2 << 20), "a PDF"),
    "pdf after a header": (b"\r\nsaved by a scanner\r\n" + PDF, "a PDF"),
    "xlsx": (workbook(), "an Excel workbook"),
    "docx": (zipped(("a.png", bytes(200_000)), ("word/document.xml", "")), "a Word document"),
    "html": ("<!DOCTYPE html>\n<html><p>\nMTBF: 410,000 h", "an HTML page"),
    "part of a page": ("<table><tr><td>MTBF<td>410,000 h</table>", "an HTML page"),
    "csv": (BIDS, "a CSV table"),
    "titled": ("Bids for hall 2\n\n" + BIDS.replace(",", ";"), "a CSV table"),
    "utf-16": (BIDS.replace(",", "\t").encode("utf-16"), "a CSV table"),
    "bars": (BIDS.replace(",", "|"), "a CSV table"),
    "bids in columns": (";Alderwick;Brimvale\nMTBF;410.000 h;1,2 Mio. h\n", "a CSV table"),
}


@pytest.mark.parametrize("name", ["bid", "bid.yaml"])
@pytest.mark.parametrize("case", FILES)
def test_a_file_is_known_by_its_content(case, name, cli):
    content, kind = FILES[case]
    put(name, content)
    run = cli("check", name)
    assert (run.status, run.err.count("error:")) == (2, 1)
    assert f"This is {kind}, not a claim." in run.err
    assert f"mtbflint import {name} -o claims/\n" in run.err


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("a.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(99), "Save it as .xlsx or .docx"),
        ("a.ods", zipped(("mimetype", "vnd.oasis.opendocument.spreadsheet")), "Save it as .xlsx"),
        ("a.txt", "HF-9 fan\nMTBF   70,000 h\n", "a text document"),
        ("a.csv", f"Product: power supply\n{BIDS}", "a CSV table"),
        ("my bid.pdf", PDF, 'import "my bid.pdf" -o claims/'),
        ("./-a.pdf", PDF, "import ./-a.pdf -o claims/"),
        ("claims/psu/a.pdf", PDF, "import claims/psu/a.pdf -o claims/psu/"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_advice_fits_the_file(name, content, says, cli):
    put(name, content)
    assert says in cli("check", name).err


@pytest.mark.parametrize(
    "text",
    [
        "",
        "vendor: A, Inc.\nproduct: P, large\nmtbf: many, many\n",
        "vendr: A, Inc.\nprodct: P, large\n",
        "vendor A\nmtbf 410,000 h\nfit 1,200\n",
        "# From a %PDF-1.7 file, <html> too\nvendor: A\n",
        '{"vendor": "A", "mtbf": 1,\n"fit": 2, "afr": 3,\n}',
        "vendor: A\nproduct: \x03\n",
    ],
)
def test_a_faulty_claim_keeps_its_own_errors(text):
    errors = mtbflint.check(put("a.yaml", text)).errors
    assert errors
    assert not any("mtbflint import" in error.message for error in errors)


TABLES = {
    "plain": BIDS,
    "title like a key": f"Product: power supply\n{BIDS}",
    "many notes": "Note: prices are net\n" * 6 + BIDS,
    "short row": "Product: supply\nVendor,MTBF,Product,Notes\nAlderwick Power,410000 h\n",
    "numbered": "#,Vendor,MTBF\n1,Alderwick Power,410000 h\n",
    "in columns": "Vendor:,Alderwick,Brimvale\nMTBF:,410000 h,365000 h\n",
    "quoted": 'Vendor,MTBF,Notes\n"Alderwick Power","410000 h","one\ntwo\nthree\nfour"\n',
}


@pytest.mark.parametrize("case", TABLES)
def test_check_knows_every_table_that_import_reads(case):
    for delimiter, name, encoding in itertools.product(
        ",;\t|", ["bids.csv", "bids.txt", "bids"], ["utf-8-sig", "utf-16"]
    ):
        put(name, TABLES[case].replace(",", delimiter).encode(encoding))
        assert "Alderwick" in harvest_file(name, Wishes(None, None, [], {})).claims[0].name
        [error] = mtbflint.check(name).errors
        assert error.message.endswith(f"mtbflint import {name} -o claims/")


def test_a_tag_in_a_cell_does_not_make_a_page_of_a_table(cli):
    put("bids.csv", "Vendor,MTBF,Notes\nAlderwick Power,410000 h,<p>pasted</p>\n")
    assert "This is a CSV table" in cli("check", "bids.csv").err
    assert "MTBF 410000 h (cell B2)" in cli("import", "bids.csv", "-o", "out/").words


@pytest.mark.parametrize("name", ["a.csv", "a.pdf", "a.txt"])
def test_a_faulty_claim_keeps_its_own_errors_under_any_name(name):
    put(name, "vendor: A, Inc.\nproduct: [P, large\nnotes: |\n  one, two\n  three, four\n")
    errors = mtbflint.check(name).errors
    assert errors
    assert not any("mtbflint import" in error.message for error in errors)


@pytest.mark.parametrize("name", ["a.csv", "a.pdf", "a.txt"])
def test_a_claim_opens_under_any_name(name):
    assert mtbflint.check(put(name, "vendor: A, Inc.\nproduct: P, large\n")).errors == ()


def test_a_folder_of_documents(cli):
    put("claims/README.md", "Well, one\nand, two\n")
    put("claims/psu/a.pdf", PDF)
    put("claims/psu/bids", BIDS)
    run = cli("check")
    assert (run.status, run.err.count("error:")) == (2, 1)
    assert "claims/psu: error: No claims found: a.pdf is a PDF and bids is a CSV table." in run.err
    assert "mtbflint import claims/psu/a.pdf claims/psu/bids -o claims/psu/\n" in run.err
    # The hook must let a buyer commit the data sheets first.
    assert cli("check", "--allow-empty").status == 0


def test_many_documents_get_a_short_command(cli):
    for number in range(30):
        put(f"data sheets/{number}.pdf", PDF)
    assert 'mtbflint import "data sheets/*.pdf" -o claims/\n' in cli("check", "data sheets").err


def test_documents_beside_or_below_claims_are_no_error(cli):
    write(field(), field())
    put("claims/c.pdf", PDF)
    put("claims/sheets/d.pdf", PDF)
    run = cli("check")
    assert run.status == 0
    assert "import turns data sheets, tables of bids and workbooks into claims" in run.words


def test_no_reader_of_documents_is_loaded():
    put("a.pdf", PDF)
    put("b.xlsx", workbook())
    script = (
        "import sys; from mtbflint.cli.main import main; main(['check', '-q', 'a.pdf', 'b.xlsx']);"
        "print([name for name in sys.modules if 'pdf' in name or 'openpyxl' in name])"
    )
    assert shell(sys.executable, "-c", script).out.endswith("[]\n")
