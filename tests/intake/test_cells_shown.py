"""Cells that hold something other than they show, in each of the three uses of the reader."""

import zipfile
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from mtbflint.intake.bids.table import read_bids
from mtbflint.intake.tabular import merges
from mtbflint.intake.tabular.number_formats import show_number, show_text
from mtbflint.intake.tabular.text_rows import Grid
from mtbflint.intake.workbook.filled_cells import read_sheets
from mtbflint.intake.workbook.form import write_form
from mtbflint.intake.workbook.returned import import_workbook
from mtbflint.model.errors import BadInput, Unreadable
from mtbflint.reading.claims import read_claims

from support import program, succeed

STRUCK = Font(strike=True)


def rich(*parts):
    """A part that starts with ^ is raised, and one that starts with ~ is struck out."""
    fonts = {"^": InlineFont(vertAlign="superscript"), "~": InlineFont(strike=True)}
    return CellRichText([TextBlock(fonts[p[0]], p[1:]) if p[0] in fonts else p for p in parts])


def sheet_of(*rows):
    sheet = openpyxl.Workbook().active
    for row in rows:
        sheet.append(row)
    return sheet


def rewrite(path, change):
    with zipfile.ZipFile(path) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    with zipfile.ZipFile(path, "w") as book:
        for name, content in parts.items():
            book.writestr(name, change(content))


@pytest.fixture
def save(tmp_path):
    def save(sheet):
        sheet.parent.save(tmp_path / "a.xlsx")
        return str(tmp_path / "a.xlsx")

    return save


def records(path):
    grid = Grid(path)
    return [row for _, row in grid.all_rows("Sheet")], " ".join(grid.remarks)


@pytest.mark.parametrize(
    ("value", "pattern", "text"),
    [
        (898462, '#,"K"', "898462"),
        (898462, '#,##0," kh"', "898462 h"),
        (898462, '0.0,," Mio. Std."', "898462 Std."),
        (898462, "0.0,,\\M", "898462"),
        (898462, '0,",000"', "898462"),
        (24000, '0," months"', "24000 months"),
        (898, '0"K"', "898 K"),
        (898, '0",000"', "898,000"),
        (898462, '"> "#,##0" h"', "> 898462 h"),
        (898462, "\\≥0", "≥898462"),
        (898462, '"at least "General', "at least 898462"),
        (898462, '0"+"', "898462+"),
        (898462, '[>=1000000]0.0,,"M";[>=1000]0,"K";0', "898462"),
        (5, '[=1]0" year";0" years"', "5 years"),
        (5, '[>100]0" h"', "5"),
        (-5, '0" °C";[Red]-0" °C"', "-5 °C"),
        (-5, '0" h";(0" h")', "-5 h"),
        (0.5, '0.00"%"', "0.50 %"),
        (0.5, "0.0\\%", "0.5 %"),
        (0.005, '"<"0.00%', "<0.50%"),
        (0, '_(* #,##0_);_(* (#,##0);_(* "-"??_);_(@_)', "0"),
        (0, '0;;"n/a"', "n/a"),
        (7, ";;;", "7"),
        (3, '0" a;b"', "3 a;b"),
        (12, '"SN-"0000', "SN-0012"),
        (118.5, '"$"#,##0.00', "118.5"),
        (1500000, "0.00E+00", "1500000"),
        (12, "@", "12"),
    ],
)
def test_number_formats(value, pattern, text):
    assert show_number(value, pattern).text == text


@given(st.floats(-1e12, 1e12), st.text('0#?,.;"\\[]<>=%@_*Kh 1e+-', max_size=20))
def test_any_format_can_be_read(value, pattern):
    assert show_number(value, pattern).text
    assert "x" in show_text("x", pattern)[0]


@pytest.mark.parametrize(
    ("parts", "text", "said"),
    [
        (("500000", "^1"), "500000", "footnote"),
        (("500010", "^2", " h"), "500010 h", "footnote"),
        (("2025-03-10", "^1"), "2025-03-10", "footnote"),
        (("^a)", "500000"), "500000", "footnote"),
        (("1.5x10", "^6", " h"), "1.5x10^6 h", "power"),
        (("10", "^-", "^6"), "10^-6", "power"),
        (("25 ", "^o", "C"), "25 °C", ""),
        (("1", "^st", " May 2024"), "1st May 2024", ""),
        (("~9", "4"), "4", "struck out"),
    ],
)
def test_rich_text(save, parts, text, said):
    rows, remarks = records(save(sheet_of([rich(*parts)])))
    assert rows == [[text]]
    assert (said in remarks and "A1" in remarks) if said else not remarks


def test_shared_texts_as_libreoffice_saves_them(save, tmp_path):
    sheet = sheet_of([rich("~9", "4"), rich("500000", "^1"), "gone", "=2*3"], ["a"], [None, "b"])
    sheet["C1"].font = STRUCK
    sheet.merge_cells("A2:A3")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "saved", save(sheet)]
    succeed(program("soffice", "libreoffice"), profile, *map(str, convert))
    rows, _ = records(str(tmp_path / "saved/a.xlsx"))
    assert [list(filter(None, row)) for row in rows] == [["4", "500000", "6"], ["a"], ["a", "b"]]


def test_records_merge_downwards_and_keep_their_times(save, monkeypatch):
    monkeypatch.setattr(merges, "_CHUNK", 7)
    sheet = sheet_of(["Title"], ["a", datetime(2025, 3, 10, 9)], ["b"], [], ["c"])
    sheet["B5"] = datetime(2025, 3, 11)
    sheet.merge_cells("A1:B1")
    sheet.merge_cells("B2:B4")
    rows, remarks = records(save(sheet))
    nine = "2025-03-10 09:00"
    assert rows == [["Title", ""], ["a", nine], ["b", nine], ["c", "2025-03-11"]]
    assert remarks.endswith("1 cell of sheet Sheet, at B3.")


def test_each_cause_is_said_once_and_only_of_the_sheet_that_is_read(save):
    sheet = sheet_of(*[[n, n, n] for n in range(9)])
    sheet.parent.create_sheet("Other")["A1"] = rich("1", "^1")
    sheet.sheet_state = "hidden"
    sheet.column_dimensions.group("B", "F", hidden=True)
    sheet.row_dimensions.group(3, 20, hidden=True)
    sheet["A2"].number_format, sheet["A1"].font = ";;;", STRUCK
    grid = Grid(save(sheet))
    for _ in range(2):
        grid.first_rows("Other", 50)
        assert len(list(grid.all_rows("Sheet"))) == 9
    assert [remark.partition(": ")[2] for remark in grid.remarks] == [
        "1 cell of sheet Sheet, at A1.",
        "sheet Sheet.",
        "2 columns of sheet Sheet, at B1 and C1.",
        "1 cell of sheet Sheet, at A2.",
        "7 rows of sheet Sheet, the first at A3.",
    ]


def test_strict_open_xml(save):
    sheet = sheet_of(["a", datetime(2025, 3, 10), 0.5])
    sheet.parent.iso_dates, sheet["C1"].number_format = True, "0%"
    path = save(sheet)
    for name in (b"spreadsheetml/", b"officeDocument/"):
        old, new = b"schemas.openxmlformats.org/%s2006/" % name, b"purl.oclc.org/ooxml/" + name
        rewrite(path, lambda content, old=old, new=new: content.replace(old, new))
    assert records(path) == ([["a", "2025-03-10", "50%"]], "")
    rewrite(path, lambda content: content.replace(b"</sheetData>", b""))
    with pytest.raises(Unreadable, match="Strict Open XML"):
        records(path)


@pytest.mark.parametrize("by_row", [True, False])
def test_a_cell_merged_over_bids_answers_for_each(save, by_row):
    rows = [
        ["Vendor", "Product", "MTBF (h)", "Temperature"],
        ["Alder", "A1", rich("410000", "^1"), "40 °C"],
        [None, "A2", rich("~9", "365000"), None],
    ]
    sheet = sheet_of(*(rows if by_row else zip(*rows, strict=True)))
    for cells in ("A2:A3", "D2:D3") if by_row else ("B1:C1", "B4:C4"):
        sheet.merge_cells(cells)
    harvest = read_bids(save(sheet), {})
    claims = [read_claims(new.text.encode(), "a.yaml").claims[0] for new in harvest.claims]
    assert [(c.vendor, c.mtbf, c.conditions.temperature) for c in claims] == [
        ("Alder", 410000, 40),
        ("Alder", 365000, 40),
    ]
    assert all(word in " ".join(harvest.remarks) for word in ("footnote", "struck", "merged"))


class Form:
    def __init__(self, path):
        self.path = path
        path.write_bytes(write_form(None))
        self.book = openpyxl.load_workbook(path)
        self.answers = {row[-1].value: row[1] for row in self.book["Questions"].iter_rows()}
        for key, value in {"vendor": "V", "product": "P", "mtbf": 500000}.items():
            self.answers[key].value = value

    def imported(self):
        self.book.save(self.path)
        text, warnings, _ = import_workbook(str(self.path), read_sheets(str(self.path)), {})
        return read_claims(text.encode(), "a.yaml").claims[0], " ".join(warnings)


@pytest.fixture
def form(tmp_path):
    return Form(tmp_path / "form.xlsx")


def test_a_struck_answer_is_no_answer(form):
    cell = form.answers["failures.total"]
    cell.value, cell.font = 9, STRUCK
    claim, said = form.imported()
    assert claim.failures.total is None
    assert f"struck out was not read: 1 cell of sheet Questions, at {cell.coordinate}." in said


def test_what_can_be_read_only_as_stored_still_imports(form):
    form.answers["vendor"].font = STRUCK
    form.answers["mtbf"].number_format = '"h "0'
    form.answers["failures.total"].value = rich("~9", "4")
    claim, said = form.imported()
    assert (claim.vendor, claim.mtbf, claim.failures.total) == ("V", 500000, 4)
    assert 'B6 was read as it is stored, "V"' in said


def test_an_error_mentions_what_is_struck_out(form):
    form.answers["mtbf"].value = rich("~500000", " see letter, 12")
    with pytest.raises(BadInput) as raised:
        form.imported()
    assert "struck out" in raised.value.errors[0].message


def test_a_merged_answer_is_not_given_to_the_next_question(form):
    form.book["Questions"].merge_cells("B9:B10")
    claim, said = form.imported()
    assert "afr" not in claim.answers
    assert "only as the answer in its first row" in said


def test_a_merged_yes_is_for_every_row_and_a_merged_count_is_not(form):
    sheet = form.book["Failure checklist"]
    top = next(row[0].row for row in sheet.iter_rows() if row[-1].value == "type_1.consumable")
    for column, value in (("C", "yes"), ("D", 3)):
        sheet[f"{column}{top}"] = value
        sheet.merge_cells(f"{column}{top}:{column}{top + 1}")
    claim, said = form.imported()
    assert sum(claim.failures.counts.values()) == 3
    assert f"that it covers: 1 cell of sheet Failure checklist, at C{top + 1}." in said
