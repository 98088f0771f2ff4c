"""Tables of bids: where the bids are, and what their headers mean. All data are invented."""

import csv
import hashlib
import io
from datetime import date
from pathlib import Path

import openpyxl
import pytest

from mtbflint.intake.bids.table import read_bids
from mtbflint.model.errors import BadInput, UsageError
from mtbflint.reading.claims import read_claims

SAMPLE = Path(__file__).parents[2] / "samples" / "inbox" / "bids.csv"


@pytest.fixture
def save(tmp_path):
    def save(table, name="bids.csv", encoding="utf-8", delimiter=","):
        if not isinstance(table, str):
            csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(table)
            table = text.getvalue()
        (tmp_path / name).write_bytes(table.encode(encoding))
        return str(tmp_path / name)

    return save


@pytest.fixture
def workbook(tmp_path):
    def workbook(formats=(), **sheets):
        book = openpyxl.Workbook()
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        for place, pattern in formats:
            sheet[place].number_format = pattern
        book.save(tmp_path / "bids.xlsx")
        return str(tmp_path / "bids.xlsx")

    return workbook


def claims(path, **chosen):
    files = [read_claims(new.text.encode(), "a.yaml") for new in read_bids(path, chosen).claims]
    assert not any(file.errors for file in files)
    return [file.claims[0] for file in files]


def mtbfs(path, **chosen):
    return {claim.vendor: claim.mtbf for claim in claims(path, **chosen)}


def remarks(path):
    return "\n".join(read_bids(path, {}).remarks)


def refusal(path, **chosen):
    with pytest.raises(BadInput) as caught:
        read_bids(path, chosen)
    return str(caught.value)


def test_the_sample():
    first, second, third = claims(str(SAMPLE))
    assert (first.product, first.mtbf, first.conditions.temperature) == ("AP-240", 410_000, 40)
    assert (second.mtbf, second.written["mtbf"].bound) == (365_000, "min")
    assert (third.mtbf, third.prediction.standard.family) == (1_250_000, "SN 29500")
    assert first.draft
    assert first.answers["x-unit-price"] == "118.50"
    digest = hashlib.sha256(SAMPLE.read_bytes()).hexdigest()
    assert first.source == f"bids.csv, row 4, SHA-256 {digest}"
    assert "Unit price" in remarks(str(SAMPLE))


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_however_it_is_saved(save, encoding, delimiter, turned):
    rows = [
        ["Hersteller", "Produkt", "MTBF", "Umgebungstemperatur"],
        ["Müller", "M-1", "410.000 Stunden", "40 °C"],
        ["Brimvale", "B-1", "1,2 Mio. h", "25"],
    ]
    rows = [[f"sep={delimiter}"], ["Angebote"], [], *(zip(*rows, strict=True) if turned else rows)]
    found = claims(save(rows, encoding=encoding, delimiter=delimiter))
    assert [(c.vendor, c.mtbf, c.conditions.temperature) for c in found] == [
        ("Müller", 410_000, 40),
        ("Brimvale", 1_200_000, 25),
    ]


@pytest.mark.parametrize(
    ("header", "cell", "hours"),
    [
        ("MTBF (k hours)", "410", 410_000),
        ("MTBF (k hours)", "12000", 12_000_000),
        ("MTBF (k hours)", "1,250", 1_250_000),
        ("MTBF (k hours)", "> 187,7", 187_700),
        ("MTBF (k hours)", "410k", 410_000),
        ("MTBF (k hours)", "400-500", 400_000),
        ("MTBF [kh]", "410 @ 40 °C", 410_000),
        ("MTBF ('000 hrs)", "12000", 12_000_000),
        ("MTBF (x1000 h)", "410", 410_000),
        ("MTBF (10³ h)", "410", 410_000),
        ("MTBF in Mio. Std.", "1,2", 1_200_000),
        ("MTBF (milliers d'heures)", "410", 410_000),
        ("MTBF (years)", "50", 438_000),
        ("MTBF (years)", "410000 h", 410_000),
        ("MTBF (hours)", "1.2M", 1_200_000),
        ("MTBF (Stunden)", "410.000", 410_000),
        ("MTBF/h", "9000", 9_000),
        ("mtbf_hours", "9000", 9_000),
        ("Stated MTTF*", "410000", 410_000),
        ("Mean time between failures (MTBF), h", "410 000", 410_000),
    ],
)
def test_a_header_gives_the_unit(save, header, cell, hours):
    assert mtbfs(save([["Vendor", header], ["A", cell]])) == {"A": hours}


@pytest.mark.parametrize(
    ("header", "cell", "cause"),
    [
        ("MTBF", "248.630", "ambiguous"),
        ("MTBF", "410", "ambiguous"),
        ("MTBF (k hours)", "410000 h", "multiplies it by a thousand"),
        ("MTBF (k hours)", "1.2M", "multiplies it by a thousand"),
        ("MTBF (k hours)", "4.1E+05", "multiplies it by a thousand"),
        ("MTBF (Tsd. Stunden)", "1.250", "Write 1250"),
        ("MTBF (h)", "#REF!", "spreadsheet error"),
        ("MTBF (h)", "2027-01-02", "not a length of time"),
        ("MTBF (k hours)", "SN 29500: 12000", "must start with the number"),
        ("AFR", "0.7", "% sign"),
    ],
)
def test_a_doubtful_cell_is_refused(save, header, cell, cause):
    said = refusal(save([["Vendor", header], ["A", cell]]))
    assert f'Cell B2: "{cell}"' in said
    assert cause in said


@pytest.mark.parametrize("header", ["FIT", "MTBF (k hours)", "MTBF (years)"])
def test_between_semicolons_a_comma_may_be_a_decimal_mark(save, header):
    assert "ambiguous" in refusal(save(f"Vendor;{header}\nA;127,456\n"))


@pytest.mark.parametrize(
    "header",
    [
        "Required MTBF",
        "Minimum MTBF (h)",
        "MTTFd",
        "MTTF_D",
        "Lifetime",
        "Fan MTBF",
        "MTBF (10k h)",
        "MTBF score (%)",
        "MTBF at 25 °C / 40 °C",
        "Operating temperature",
        "Temperature (max)",
    ],
)
def test_a_lookalike_is_kept_but_not_read(save, header):
    path = save([["Vendor", header, "MTBF"], ["A", "70", "410000 h"]])
    (claim,) = claims(path)
    assert (claim.mtbf, claim.alternatives, claim.conditions.temperature) == (410_000, (), None)
    assert header in remarks(path)


def test_a_lookalike_alone_names_the_flag(save):
    assert "--column mtbf=" in refusal(save("Vendor,Required MTBF\nA,300000\n"))


def test_further_figures_keep_their_own_terms(save):
    rows = [
        ["Vendor", "MTBF at 25 °C (h)", "MTBF (SN 29500, 104 °F)", "Field AFR (%)", "FIT"],
        ["A", "700000", "410000", "0.7", "2439"],
        ["B", "n/a", "365000", "", "2740"],
    ]
    a, b = claims(save(rows))
    assert [f.conditions.temperature for f in (a, *a.alternatives)] == [25, 40, None, None]
    assert [a.mtbf, a.alternatives[0].mtbf, a.alternatives[1].afr] == [700_000, 410_000, 0.007]
    assert (b.mtbf, b.prediction.standard.family) == (365_000, "SN 29500")
    assert (b.alternatives[0].fit, b.alternatives[0].prediction.standard) == (2740, None)


def test_a_handbooks_revision_is_no_temperature(save):
    (claim,) = claims(save("Vendor,MTBF (MIL-HDBK-217F) [h]\nA,410000\n"))
    assert claim.prediction.standard.family == "MIL-HDBK-217"
    assert claim.conditions.temperature is None


def test_a_temperature_in_one_cell_is_not_lent_to_the_next(save):
    (claim,) = claims(save("Vendor,MTBF,AFR\nA,410000 h @ 40 °C,1%\n"))
    assert [f.conditions.temperature for f in (claim, *claim.alternatives)] == [40, None]


def test_terms_take_their_headers_units(save):
    (claim,) = claims(save("Vendor,MTBF,Temp. (°F),Load (%),Method\nA,410000,104,50,SR-332\n"))
    assert (claim.conditions.temperature, claim.conditions.load.amount) == (40, 50)
    assert claim.prediction.standard.family == "SR-332"


@pytest.mark.parametrize(
    "table",
    [
        "Comparison\n,Alder,Mean Field\nPrice,1,2\nMTBF (h),410000,365000\n",
        "Criterion,Unit,Required,Alder,Mean Field,Average\nMTBF,k hours,300,410,365,387.5\n",
        ",No.,Item,Alder,Mean Field,Notes\n,1,MTBF,410000,365000,checked\n",
        "Item,Soll,Bid 1,Bid 2\nVendor,any,Alder,Mean Field\nMTBF,300000,410000,365000\n",
        ",MTBF\nAlder,410000\nMean Field,365000\n",
        "Vendor,MTBF\n,k hours\nAlder,410\nMean Field,365\n",
        "Vendor,MTBF,Unit\nAlder,410,kh\nMean Field,365000,h\n",
        "Vendor,MTBF,Qty,Unit\nAlder,410000,5,pcs\nMean Field,365000,5,pcs\n",
        "Vendor,MTBF\nLot 1\nAlder,410000\nVendor,MTBF\nMean Field,365000\n* see the annex\n",
        "No.,Vendor,MTBF\n1,Alder,410000\n2,Mean Field,365000\nAverage,,387500\n",
    ],
)
def test_layouts(save, table):
    assert mtbfs(save(table)) == {"Alder": 410_000, "Mean Field": 365_000}


def test_a_header_of_two_lines(save):
    (claim,) = claims(save("Vendor,MTBF (h),\n,25 °C,40 °C\nA,700000,410000\n"))
    figures = [(f.mtbf, f.conditions.temperature) for f in (claim, *claim.alternatives)]
    assert figures == [(700_000, 25), (410_000, 40)]


def test_what_is_passed_over_is_said(save):
    path = save("Vendor,MTBF\nA,410000\nB,\nTotal,#REF!\nNote: prices are net\n")
    assert mtbfs(path) == {"A": 410_000, "B": None}
    assert 'row 4, which is no bid: "Total"' in remarks(path)
    assert "row 5" in remarks(path)


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("Vendor,MTBF (h),MTBF (years)\nA,438000,50\n", "--column mtbf=HEADER"),
        ("Bidder,Manufacturer,MTBF\nA,B,438000\n", "--column vendor=HEADER"),
        ("Who,MTBF\nA,438000\n", "--column vendor=HEADER"),
        ("Vendor,MTBF at 25 °C,Temperature\nA,438000,40\n", "disagrees with the header"),
        ("Vendor,MTBF,Temperature\nA,438000,-25 to 70 °C\n", "--column temperature="),
        ("Vendor,MTBF (h)\nA,410,500\n", "Put quotes"),
        ("Vendor,MTBF (h),Notes\nA,410,000\n", "Put quotes"),
        ("Vendor,Model,MTBF\nA,X,410000\n,Y,365000\n", "row 3 has no vendor"),
        ("Vendor,MTBF (h),Unit\nA,50,years\n", '"years" in cell C2'),
        ("Vendor,MTBF (h)\nA,12000\n* MTBF in thousands\n", "may give the unit"),
        ('Vendor,MTBF\nA,410000\nB,"365000\nC,500000\n', "quote is unclosed"),
        ("Vendor,MTBF (h),Price,Notes\nA,410,500,12\n", "Put quotes"),
        ("Item,A,B\nMTBF (h),410,500,365,500\n", "put quotes"),
        (",Required\nVendor,MTBF\nA,300000\n", "heads a requirement"),
        (",thousand hours\nVendor,MTBF\nA,12000\n", "may give the unit"),
        ("Vendor,MTBF,Standard\nA,410000,EN 62368-1\n", "--column standard="),
        ("Vendor,MTBF\nA,0 h\n", "B2"),
        ("Vendor,MTBF\n", "no bids"),
        pytest.param("Vendor,MTBF\n" + "A,410000\n" * 1000, "limit of 1,000 rows", id="long"),
    ],
)
def test_refusals(save, table, said):
    assert said in refusal(save(table))


def test_chosen_columns(save):
    path = save("Who,What,Q7.3 (kh),Q8 (years),Temperature\nA,X,410,5,-25 to 70\n")
    chosen = {"vendor": "who", "product": "What", "mtbf": "Q7.3 (kh)", "temperature": ""}
    (claim,) = claims(path, **chosen, **{"other.warranty": "Q8 (years)"})
    assert (claim.vendor, claim.product, claim.mtbf) == ("A", "X", 410_000)
    assert claim.other.warranty == 5 * 8760
    assert 'no header is called "Q9"' in refusal(path, mtbf="Q9")
    with pytest.raises(UsageError, match='Did you mean "mtbf"'):
        read_bids(path, {"mtfb": "Q7.3"})


def test_a_chosen_header_with_a_strange_unit_is_not_taken_for_hours(save):
    assert "10k" in refusal(save("Vendor,MTBF (10k h)\nA,41\n"), mtbf="MTBF (10k h)")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", ""),
        ("a.csv", "serial,model,installed\n1,X,2025-01-01\n"),
        ("a.csv", "Parameter,Value\nMTBF,410000 h\n"),
        ("a.txt", "Model\tX-1\nMTBF\t410000 h\n"),
        ("a.txt", "HF-9 fan\nMTBF 410,000 h, at 40 C\n"),
        ("a.pdf", "%PDF-1.7\n\x00\x01\x02"),
        ("a.docx", "PK\x03\x04"),
    ],
)
def test_other_files_hold_no_table(save, name, text):
    assert read_bids(save(text, name), {}) is None


def test_text_stays_text(save):
    odd = 'a: [b] # "c"\n--- &d \x1b[31m'
    (claim,) = claims(save([["Vendor", "MTBF", odd, "P", "p"], [odd, "410000", "*x", "1", "2"]]))
    assert claim.vendor == 'a: [b] # "c" --- &d \ufffd[31m'
    assert [text for key, text in claim.answers.items() if key[:2] == "x-"] == ["*x", "1", "2"]


def test_twins_get_names_of_their_own(save):
    harvest = read_bids(save("Vendor,Model,MTBF\nA,X,410000\nA,X,365000\n"), {})
    assert [claim.name for claim in harvest.claims] == ["A X", "A X row 3"]


def test_a_workbook(workbook):
    rows = [["Tender"], [], [None, "Vendor", "MTBF (kh)", "AFR (%)"], [None, "A", 1.253, 0.0073]]
    path = workbook([("D4", "0.00%")], Cover=[["Invented"]], Bids=rows)
    (claim,) = claims(path)
    assert (claim.mtbf, claim.alternatives[0].afr) == (1253, 0.0073)
    assert "sheet Bids, row 4" in claim.source
    assert "Cover" in remarks(path)


@pytest.mark.parametrize(
    ("value", "pattern", "cause"),
    [
        (date(2027, 2, 1), "d-mmm", "is a date"),
        ("#DIV/0!", "General", "spreadsheet error"),
        ("=1+1", "General", "no stored result"),
        (410_000, "#,##0,", "its format divides it"),
    ],
)
def test_what_a_spreadsheet_changed_is_refused(workbook, value, pattern, cause):
    path = workbook([("B2", pattern)], Bids=[["Vendor", "MTBF (kh)"], ["A", value]])
    assert cause in refusal(path)


def test_two_sheets_of_bids_are_refused(workbook):
    rows = [["Vendor", "MTBF"], ["A", 410_000]]
    assert "both hold a table" in refusal(workbook(One=rows, Two=rows))


def turn(table):
    return list(zip(*csv.reader(io.StringIO(table)), strict=True))


@pytest.mark.parametrize(
    "table",
    [
        "Criterion,A,,B,\n,Score,Value,Score,Value\nMTBF (kh),7,250,9,300\n",
        "Criterion,A,A,B,B\nCriterion,Score (0-9),Value,Score,Value\nMTBF (kh),7,250,9,300\n",
        ",A,,B,\nCriterion,Value,Points,Value,Points\nMTBF (kh),250,7,300,9\n",
        "Criterion,A,,B,\n,Required,Offered,Required,Offered\nMTBF (kh),100,250,100,300\n",
        "Item,A,,,B,,\n,Soll,Ist,Punkte,Soll,Ist,Punkte\nMTBF (kh),100,250,7,100,300,9\n",
        "Vendor,A,,B,\n,Score,Value,Score,Value\nMTBF (kh),7,250,9,300\n",
        ",Score,,Value,\nVendor,A,B,A,B\nMTBF (kh),7,9,250,300\n",
        "Criterion,A,A score,B,B score\nMTBF (kh),250,7,300,9\n",
        "Vendor,,MTBF (kh)\nA,Score,7\n,Value,250\nB,Score,9\n,Value,300\n",
        "Vendor,MTBF (kh),\n,Required,Offered\nA,100,250\nB,100,300\n",
        "Vendor,MTBF (kh),MTBF (kh)\nVendor,Score,Value\nA,7,250\nB,9,300\n",
        ",Required,Offered\nVendor,MTBF (kh),MTBF (kh)\nA,100,250\nB,100,300\n",
    ],
)
def test_of_two_rows_of_heads_the_offer_is_read(save, table):
    assert [(c.vendor, c.mtbf) for c in claims(save(table))] == [("A", 250_000), ("B", 300_000)]


def test_a_chosen_header_over_required_and_offered(save):
    path = save("Vendor,Q7 (h),\n,Required,Offered\nA,100000,250000\n")
    assert mtbfs(path, mtbf="Q7 (h)") == {"A": 250_000}


@pytest.mark.parametrize("names", ["A,,B,", "A,A,B,B"])
@pytest.mark.parametrize("pair", ["Grade,Value", "Score,Grade", "Value,Unit", "Score,Required"])
def test_unclear_subheads_are_refused(save, names, pair):
    table = f"Criterion,{names}\n,{pair},{pair}\nMTBF (kh),7,250,9,300\n"
    assert "unclear which is the offer" in refusal(save(table))


def test_a_tiny_mtbf_needs_a_unit_of_its_own(save):
    assert "under 1,000 hours" in refusal(save("Vendor,MTBF (h)\nA,999\n"))
    assert mtbfs(save("Vendor,MTBF (h)\nA,999 h\nB,1000\n")) == {"A": 999, "B": 1000}


@pytest.mark.parametrize(
    ("table", "temperature"),
    [
        ("Item,A\nReliability,\nMTBF,250000\nStorage,\nTemperature,85\n", None),
        ("Item,A\nMTBF,250000\nEnvironment,\nTemperature,85\n", None),
        ("Item,A\nStorage,Storage\nTemperature,85\nReliability,\nMTBF,250000\n", None),
        ("Group,Item,A\nReliability,MTBF,250000\nStorage,Humidity,90\n,Temperature,85\n", None),
        (",Reliability,Storage,\nVendor,MTBF,Humidity,Temperature\nA,250000,90,85\n", None),
        ("Item,A\nReliability,\nMTBF,250000\nTemperature,40\nStorage,\nTemperature,85\n", 40),
        ("Item,A\nMTBF,250000\nBasis of prediction,\nTemperature,40\n", 40),
        ("No.,Item,A\nR-1,MTBF,250000\nR-2,Temperature,40\n", 40),
    ],
)
def test_a_term_under_another_heading_is_not_the_figures(save, table, temperature):
    (claim,) = claims(path := save(table))
    assert (claim.mtbf, claim.conditions.temperature) == (250_000, temperature)
    assert ("not taken as the temperature" in remarks(path)) == ("85" in table)


@pytest.mark.parametrize(
    "table",
    [
        "Item,A\nFan,\nMTBF,70000\n",
        "Item,A\nFan,\nReliability,\nMTBF,70000\n",
        "Group,Item,A\nBattery,Mass,3\n,MTBF,70000\n",
        ",Battery,\nVendor,Mass,MTBF\nA,3,70000\n",
    ],
)
def test_a_parts_figure_is_read_only_on_request(save, table):
    assert "a part's figure" in refusal(save(table))
    assert mtbfs(save(table), mtbf="MTBF") == {"A": 70_000}


def test_the_products_figure_is_told_from_a_parts(save):
    (claim,) = claims(path := save(",System,Fan,\nVendor,MTBF,Model,MTBF\nA,250000,F1,70000\n"))
    assert (claim.mtbf, claim.alternatives) == (250_000, ())
    assert claim.product != "F1"
    assert 'under "Fan"' in remarks(path)


def test_an_unknown_heading_over_a_figure_is_mentioned(save):
    assert "whole product" in remarks(save("Item,A\nRectifier,\nMTBF,70000\n"))
    assert "whole product" not in remarks(save("Item,A\n2. Reliability,\nMTBF,70000\n"))
    assert "whole product" not in remarks(save("Bids for fans\nVendor,MTBF\nA,70000\n"))


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    "name",
    [
        "Minimum acceptable",
        "Current supplier (for reference)",
        "Existing model",
        "Alder (for comparison)",
        "Pass mark",
        "Benchmark",
    ],
)
def test_a_yardstick_is_no_vendor(save, name, turned):
    table = f"Vendor,MTBF\n{name},100000\nCurrent Power,250000\nMark (incumbent),300000\n"
    path = save(turn(table) if turned else table)
    assert list(mtbfs(path)) == ["Current Power", "Mark (incumbent)"]
    assert name in remarks(path)


@pytest.mark.parametrize("ditto", ["ditto", "Dito", '"', "''", "〃", '-"-', "same as above"])
def test_a_ditto_is_no_vendor(save, ditto):
    rows = [["Vendor", "MTBF"], ["A", "250000"], [ditto, "300000"]]
    assert "points to another cell" in refusal(save(rows))


@pytest.mark.parametrize("title", ["MTBF comparison at 40 °C", "All to Telcordia SR-332"])
def test_terms_in_a_title_are_mentioned(save, title):
    assert f'"{title}" (cell A1) is not applied' in remarks(save(f"{title}\nVendor,MTBF\nA,9 kh\n"))
    assert "title" not in remarks(str(SAMPLE))


@pytest.mark.parametrize(
    "header",
    ["Failure rate (per million hours)", "FPMH", "Failures/10^6 h", "Ausfallrate pro Mio. h"],
)
def test_failures_per_million_hours(save, header):
    path = save(f"Vendor;{header}\nA;2.5\nB;0,04\nC;< 4\nD;1.250\n")
    assert [claim.fit for claim in claims(path)] == pytest.approx([2500, 40, 4000, 1250])
    assert "may change what it means" in refusal(path, mtbf=header)


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("Vendor,Failure rate\nA,2.5\n", "in no unit that is known"),
        ("Vendor,MTBF\nA,250000\nFan,\nA,70000\n", "are a part's"),
        ("Vendor,FPMH\nA,2500 FIT\n", "bare number"),
        ("Vendor;FPMH\nA;1,250\n", "ambiguous"),
        ("Vendor,FIT (per million hours)\nA,2.5\n", "million hours"),
        ("Vendor,MTBF (h)\nA,250000*\n", 'footnote mark, "*"'),
        ("Vendor,MTBF (h)\nA,300000 (1)\n", 'footnote mark, "(1)"'),
        ("Vendor,MTBF (h)\nA,300000²\n", "footnote mark"),
        ("Vendor,MTBF (h)\nA,250000\nLot 2\nVendor,MTBF (years)\nC,200\n", "a second table"),
    ],
)
def test_the_real_cause_is_given(save, table, said):
    assert said in refusal(save(table))


@pytest.mark.parametrize("method", ["retour d'expérience", "Retour d’expérience", "Felddaten"])
def test_field_data_in_other_languages(save, method):
    (claim,) = claims(save(f"Fournisseur;MTBF;Méthode\nA;250000;{method}\n"))
    assert claim.method == "field_data"


def test_a_garbled_name_draws_a_remark(save):
    assert "CSV UTF-8" in remarks(save("Vendor,MTBF\nЗавод,250000\n", encoding="cp1251"))
    assert "CSV UTF-8" not in remarks(save("Vendor,MTBF\nЗавод,250000\nSähkö Créée,9 kh\n"))


def test_a_unit_in_brackets_is_not_bracketed_again(save):
    assert '"MTBF (years)"' in remarks(save("Vendor,MTBF\n,(years)\nA,50\n"))


@pytest.mark.parametrize(
    ("table", "is_a_bid"),
    [
        ("Vendor,Model,MTBF (h)\nA,A-1,500000\nDelta,RT-10K,200000\nB,B-1,700000\n", True),
        ("Vendor,MTBF (h)\nA,500000\nB,700000\nDelta,600000\n", True),
        ("Vendor,MTBF (h)\nA,500000\nB,700000\nDelta,200000\n", False),
        ("Vendor,Model,MTBF (h)\nA,A-1,500000\nB,B-1,700000\nDelta,,+40%\n", False),
    ],
)
def test_delta_is_a_vendor_unless_its_row_is_the_gap_between_others(save, table, is_a_bid):
    assert ("Delta" in mtbfs(save(table))) == is_a_bid
