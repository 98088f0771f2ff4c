"""The price, warranty, times and rating in a table of bids. All data are invented."""

import openpyxl
import pytest
from sheet_support import imported

from support import put

YEAR, WEEK = 8760, 8760 / 52


def bid(cli, headers, cells, *flags, units=None):
    lines = [f"Vendor;MTBF (h);{headers}", *([f";;{units}"] if units else []), f"A;410000;{cells}"]
    run, (claim,) = imported(cli, put("bids.csv", "\n".join(lines)), *flags)
    return claim, run.words


@pytest.mark.parametrize(
    ("header", "cell", "price"),
    [
        ("Unit price", "118.50", (118.5, None)),
        ("Price (EUR)", "118.50", (118.5, "EUR")),
        ("Price [€/unit]", "48.500,00", (48_500, "EUR")),
        ("Stückpreis netto in €", "20.000,-", (20_000, "EUR")),
        ("Prix unitaire HT (€)", "1 299", (1299, "EUR")),
        ("Price (EUR)", "£99", (99, "GBP")),
        ("Price USD", "1.2k each", (1200, "USD")),
        ("Price;Currency", "99;CHF", (99, "CHF")),
        ("Price;Unit price", "990;99", (99, None)),
        ("Total price", "990", None),
        ("Price (kEUR)", "48", None),
        ("Price incl. VAT", "99", None),
        ("Price score", "7", None),
        ("Price (EUR);Price (USD)", "99;110", None),
    ],
)
def test_a_price(cli, header, cell, price):
    assert bid(cli, header, cell)[0].other.price == price


def test_each_fact_has_its_key_and_its_x_key(cli):
    headers = "Price;Warranty;MTTR;Lead time;Rating"
    claim, said = bid(cli, headers, "90;3;30;6;15", units="EUR;years;min;weeks;kVA")
    other = claim.other
    assert (other.price, other.warranty, other.mttr) == ((90, "EUR"), 3 * YEAR, 0.5)
    assert (other.lead_time, claim.scope.capacity) == (6 * WEEK, (15_000, "VA"))
    assert [text for key, text in claim.answers.items() if key[:2] == "x-"] == [
        "90",
        "3",
        "30",
        "6",
        "15",
    ]
    assert 'price = "Price (EUR)"' in said


def test_words_are_kept_as_they_are(cli):
    claim, _ = bid(cli, "Lieferzeit (Wochen);Price (EUR)", "6-8;see lot 2")
    assert (claim.text("other.lead_time"), claim.other.lead_time) == ("6-8 Wochen", None)
    assert (claim.text("other.price"), claim.other.price) == ("see lot 2", None)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Warranty", "3"),
        ("Rating", "4"),
        ("Rating", "IP20"),
        ("Power", "230 V"),
        ("Rating", "3B"),
        ("Price", "#REF!"),
    ],
)
def test_a_fact_that_is_not_understood_refuses_nothing(cli, header, cell):
    claim, said = bid(cli, header, cell)
    assert claim.answers[f"x-{header.lower()}"] == cell
    assert not [key for key in claim.written if key.startswith(("other.", "scope."))]
    assert f'"{cell}" (cell C2)' in said


def test_a_parts_facts_are_not_the_products(cli):
    table = ",Product,Battery,\nVendor,MTBF (h),Warranty (years),Price\nA,410000,2,90\n"
    _, (claim,) = imported(cli, put("bids.csv", table))
    assert (claim.other.warranty, claim.other.price) == (None, None)


@pytest.mark.parametrize(
    "table",
    [
        "All prices in thousands\nVendor,MTBF (h),Price (EUR)\nA,410000,48\n",
        "Vendor,MTBF (h),Price (EUR),Notes\nA,410000,1,299\n",
    ],
)
def test_a_price_in_doubt_is_not_taken(cli, table):
    assert imported(cli, put("bids.csv", table))[1][0].other.price is None


def test_the_buyer_chooses_among_prices(cli):
    flags = ("--column", "price=Price (USD)", "--column", "warranty=")
    claim, _ = bid(cli, "Price (EUR);Price (USD);Warranty", "99;110;3 years", *flags)
    assert (claim.other.price, claim.other.warranty) == ((110, "USD"), None)


@pytest.mark.parametrize(
    ("pattern", "currency"),
    [("#,##0.00 [$€-407]", "EUR"), ('"£"#,##0', "GBP"), ("[$-407]0.00", None), ("0.00_€", None)],
)
def test_a_currency_in_a_number_format(cli, pattern, currency):
    sheet = openpyxl.Workbook().active
    for row in (["Vendor", "MTBF (h)", "Price"], ["A", 410_000, 118.125]):
        sheet.append(row)
    sheet["B2"].number_format = sheet["C2"].number_format = pattern
    sheet.parent.save("bids.xlsx")
    _, (claim,) = imported(cli, "bids.xlsx")
    assert (claim.mtbf, claim.other.price) == (410_000, (118.125, currency))
