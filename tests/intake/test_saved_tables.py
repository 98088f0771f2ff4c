"""Tables as other programs save them. All data are invented."""

import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from sheet_support import claim_in, imported

from mtbflint.intake.tabular.text_rows import Grid

from support import put

LIVES = ["serial", "model", "installed", "end", "failed"]
FLAG = b'fullCalcOnLoad="1"'


def book(*changes, rename=str, **sheets):
    """A workbook, with each (old, new) changed in its XML."""
    made = openpyxl.Workbook()
    made.remove(made.active)
    for title, rows in sheets.items():
        sheet = made.create_sheet(title)
        for row in rows:
            sheet.append(row)
    made.save("a.xlsx")
    with zipfile.ZipFile("a.xlsx") as old:
        parts = {name: old.read(name).replace(b"<v />", b"<v></v>") for name in old.namelist()}
    for before, after in changes:
        assert any(before in content for content in parts.values()), before
        parts = {name: content.replace(before, after) for name, content in parts.items()}
    with zipfile.ZipFile("a.xlsx", "w") as new:
        for name, content in parts.items():
            new.writestr(rename(name), content)
    return "a.xlsx"


def rows_of(path):
    return [row for _, row in Grid(path).all_rows("S")]


def measured(cli, *arguments):
    run = cli("measure", *arguments, "--out", "out")
    assert run.status == 0, run.words
    return {claim.product: claim.failures.total for claim in map(claim_in, Path("out").iterdir())}


@pytest.mark.parametrize(
    ("kind", "stored", "asks", "text"),
    [
        ("n", "<v>0</v>", True, "=1-1"),
        ("b", "<v>0</v>", True, "=1-1"),
        ("str", "<v></v>", True, "=1-1"),
        ("str", "", False, "=1-1"),
        ("n", "<v>7</v>", True, "7"),
        ("n", "<v>0</v>", False, "0"),
        ("str", "<v></v>", False, ""),
    ],
)
def test_a_formula_has_a_result_only_if_it_was_calculated(kind, stored, asks, text):
    cell = (b'"><f>1-1</f><v></v>', f'" t="{kind}"><f>1-1</f>{stored}'.encode())
    path = book(cell, (FLAG, FLAG if asks else b""), S=[["x", "=1-1"]])
    assert rows_of(path) == [["x", text]]


@pytest.mark.parametrize("flags", [(), ("--failed-values", "1")])
def test_measure_counts_no_uncalculated_formula(cli, flags):
    row = ["K1", "KV-1", "2025-01-01", "2025-06-30", "=F2"]
    path = book((b"<v></v>", b"<v>0</v>"), S=[LIVES, row])
    run = cli("measure", path, *flags, "--out", "out")
    assert run.status == 2
    assert 'Cell E2 holds the formula "=F2", which was never calculated' in run.words


def test_an_uncalculated_formula_in_an_unused_column_does_no_harm(cli):
    row = ["K1", "KV-1", "2025-01-01", "2025-06-30", "yes", "=D2-C2"]
    assert measured(cli, book(S=[[*LIVES, "span"], row])) == {"KV-1": 1}


@pytest.mark.parametrize(
    ("stored", "text"),
    [
        ("Tarn_x000d_\nPower", "Tarn\nPower"),
        ("Tarn_x000B_Power", "Tarn\nPower"),
        ("Tarn_x0001_Power", "Tarn Power"),
        ("M_x00FC_ller", "Müller"),
        ("A_x005F_x0041_", "A_x0041_"),
        ("_xD835__xDC00_ _xD835_", "\U0001d400 \ufffd"),
    ],
)
def test_escaped_characters(stored, text):
    assert rows_of(book((b"NAME", stored.encode()), S=[["NAME"]])) == [[text]]


@pytest.mark.parametrize("number", [27, 31, 36, 50, 58, 71, 81])
def test_the_date_formats_of_asian_versions(number):
    path = book((b'<xf numFmtId="164"', b'<xf numFmtId="%d"' % number), S=[[date(2024, 1, 2)]])
    assert rows_of(path) == [["2024-01-02"]]


@pytest.mark.parametrize("rename", [str.upper, lambda name: name.replace("/", "\\")])
def test_the_names_of_parts_in_any_spelling(rename):
    assert rows_of(book(rename=rename, S=[["Tarn", 5]])) == [["Tarn", "5"]]


@pytest.mark.parametrize(
    ("units", "tickets"),
    [
        (["Asset ID", "Model", "Type", "Site"], ["Asset ID", "Failure date"]),
        (["Asset ID", "Model"], ["Asset ID", "Failure date", "Model", "Cause"]),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_units_and_tickets_in_one_workbook(cli, units, tickets, order):
    assets = [units, *([serial, "KV-1"] for serial in ("K1", "K2"))]
    sheets = [("One", assets), ("Two", [tickets, ["K2", "2025-06-03"]])]
    path = book(**dict(sheets[::order]))
    window = ("--from", "2025-01-01", "--to", "2025-12-31")
    assert measured(cli, path, "--failures", path, *window) == {"KV-1": 1}
    assert claim_in("out/kv-1.yaml").source == "Field records: a.xlsx"


def test_sheets_of_ages_are_told_apart_by_their_names(cli):
    head = ["serial", "age (days)"]
    path = book(Units=[head, ["K1", 700], ["K2", 700]], Repairs=[head, ["K2", 90]])
    assert list(measured(cli, path, "--failures", path).values()) == [1]


def lives(model, encoding):
    return put(
        "t.csv", f"{','.join(LIVES)}\nL1,{model},2025-01-01,2025-06-30,yes\n".encode(encoding)
    )


@pytest.mark.parametrize(
    ("model", "encoding"),
    [("電源ユニット", "cp932"), ("Gerät „Süd“", "cp1252"), ("ユニット", "utf-8")],
)
def test_japanese_is_told_from_western_text(cli, model, encoding):
    assert measured(cli, lives(model, encoding)) == {model: 1}


@pytest.mark.parametrize(
    ("model", "encoding"),
    [("電源", "cp932"), ("电源模块", "gbk"), ("전원", "cp949"), ("Złącze", "cp1250")],
)
def test_another_code_page_draws_a_warning(cli, model, encoding):
    assert "--encoding" in cli("measure", lives(model, encoding), "--out", "out").words


@pytest.mark.parametrize(
    "table",
    [
        "| Vendor | MTBF (h) |\n|--|--|\n| Tarn | 412,000 |\n",
        "# Bids\n\nVendor | MTBF (h)\n:-- | --:\nTarn | 412,000\n",
        "| **Vendor** | MTBF<br>(h) |\n|:-:|-|\n| [Tarn](https://tarn.example) | **412,000** |\n",
        "| Vendor | MTBF (h) |\n|--|--|\n| Tarn | ~~950,000~~ 412,000 |\n",
        "| Vendor | MTBF (eco mode) |\n|--|--|\n| Tarn | 412,000 h |\n",
        "+---+---+\n| Vendor | MTBF (h) |\n+===+===+\n| Tarn | `412000` |\n+---+---+\n",
        "Vendor,Price,MTBF\n,EUR,k hours\nTarn,90,412\n",
        "Vendor,Model,Power,MTBF\n-,-,[W],[kh]\nTarn,T-1,90,412\n",
        "Vendor,Price,MTBF (h),Temperature\n,€,,°C\nTarn,90,412000,40\n",
        "Item,,Tarn\nPrice,EUR,90\nMTBF,k hours,412\n",
    ],
)
def test_a_rule_or_a_row_of_units_is_no_bid(cli, table):
    _, (claim,) = imported(cli, put("bids.md" if "|" in table else "bids.csv", table))
    assert (claim.vendor, claim.mtbf) == ("Tarn", 412_000)
