"""Files that come into the page, and those that leave it."""

import io
import json
import zipfile

import openpyxl
import pytest
import yaml

from mtbflint.reading.claims import read_claims

from sitting import Sitting, holding, zipped
from support import ROOT, SAMPLES, put

NAMES = "vendor: V\nproduct: P\n"
BIDS = (SAMPLES / "inbox/bids.csv").read_bytes()


def test_an_edited_purchase_checks_the_same_once_it_is_saved(cli):
    sitting = Sitting()
    sitting.add("bids.csv", BIDS)
    sitting.type("mtbf", "420,000 h").do("confirm", places=[sitting.place()])
    for name, data in sitting.do("setting", key="fleet", text="40").files.items():
        put(f"purchase/{name}", data)
    checked = json.loads(cli("check", "purchase", "--format", "json").out)
    assert json.loads(sitting.download("data")) == checked
    assert [claim["draft"] for claim in checked["comparisons"][0]["claims"]] == [False, True, True]


def test_one_bad_cell_loses_no_bid():
    sitting = Sitting()
    table = "Vendor,MTBF,Temperature\nA,410000 h,40 °C\nB,365000 h,warm room\n"
    remarks = " ".join(sitting.add("bids.csv", table.encode())["remarks"])
    assert len(sitting.view["bids"]) == 2
    assert ("warm room" in remarks, "--" in remarks) == (True, False)


def test_the_same_file_is_not_added_twice():
    sitting = Sitting()
    sitting.add("bids.csv", BIDS)
    assert sitting.add("bids.csv", BIDS)["said"] == "Nothing was added."
    assert len(sitting.view["bids"]) == 3


def test_a_sheet_of_several_models_asks_which():
    sheet = (
        "<table><tr><th>Model</th><th>AB-1.5</th><th>AB-15</th></tr>"
        "<tr><td>MTBF</td><td>500,000 h</td><td>400,000 h</td></tr></table>"
    )
    sitting = Sitting()
    assert sitting.add("s.html", sheet) == {"choose": "models", "among": ["AB-1.5", "AB-15"]}
    sitting.add("s.html", sheet, ["AB-1.5"])
    assert [bid["figures"][0]["amount"] for bid in sitting.view["bids"]] == ["MTBF 500,000 h"]


def answered(workbook, **answers):
    book = openpyxl.load_workbook(io.BytesIO(workbook))
    for row in (row for sheet in book for row in sheet.iter_rows()):
        if row[-1].value in answers:
            row[1].value = answers[row[-1].value]
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def test_a_returned_workbook_replaces_its_bid_whatever_it_is_called():
    sitting = holding(NAMES + "mtbf: 1M h\nnotes: ours\nx-price: 9\n")
    returned = answered(sitting.download("workbook", place=sitting.place()), mtbf="900,000 h")
    assert "MTBF: 900,000 h (was 1,000,000 h)." in sitting.add("RE final.xlsx", returned)["remarks"]
    assert len(sitting.view["bids"]) == 1
    assert sitting.cell("notes")["text"] == "ours"
    assert "x-price: 9" in sitting.text("a.yaml")


def test_another_vendors_workbook_under_a_bids_name_replaces_nothing():
    sitting = holding(NAMES + "mtbf: 1M h\n")
    sent = sitting.download("workbook", place=sitting.place())
    sitting.add("a.xlsx", answered(sent, vendor="W", mtbf="2M h"))
    assert sorted(bid["name"] for bid in sitting.view["bids"]) == ["V P", "W P"]


def test_a_zip_of_several_purchases_opens_one_with_the_settings_above_it():
    saved = zipped(
        {
            "claims/mtbflint.yaml": "technology: mechanical\n",
            "claims/fans/a.yaml": NAMES,
            "claims/fans/offer.pdf": "",
            "claims/fans/._a.yaml": "\0",
            "claims/fans-2/mtbflint.yaml": "fleet: 3\n",
            "claims/fans-2/b.yaml": NAMES,
        }
    )
    sitting = Sitting()
    assert sitting.add("all.zip", saved)["among"] == ["claims/fans", "claims/fans-2"]
    assert "offer.pdf" in sitting.add("all.zip", saved, ["claims/fans"])["remarks"][0]
    assert [path for path, _ in sitting.purchase["files"]] == [
        "claims/fans/a.yaml",
        "claims/mtbflint.yaml",
    ]
    assert sitting.cell("failure_rate.technology")["standIn"] == "mechanical"


@pytest.mark.parametrize("name", ["../../a.yaml", "/a.yaml", "..\\a.yaml", "a.yaml"])
def test_no_name_in_a_zip_leaves_the_purchase(name):
    sitting = holding(zipped({name: NAMES}), "p.zip")
    assert [path for path, _ in sitting.purchase["files"]] == ["purchase/a.yaml"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("p.zip", zipped({"a.yaml": NAMES})[:40], "damaged"),
        ("p.zip", zipped({"a.yaml": "#" * (2 << 20)}), "past a limit"),
        ("p.zip", zipped({"sheet.pdf": ""}), "no saved purchase"),
        ("b.yaml", "vendor: [V\n", "Line "),
        ("b.pdf", b"", "empty"),
        ("b.xlsx", b"PK\x03\x04 cut", "damaged"),
        ("b.csv", "a,b\n1,2\n", "Head the columns Vendor, Product and MTBF."),
        ("b" * 300 + ".pdf", b"%PDF-", "too long"),
    ],
    ids=range(8),
)
def test_a_bad_file_is_refused_with_its_cause(name, content, cause):
    sitting = holding(NAMES)
    assert cause in sitting.add(name, content)["refused"][0]
    assert list(sitting.files) == ["a.yaml"]


def test_notepads_txt_is_dropped_from_a_claims_name():
    assert list(holding(NAMES, "a.yaml.txt").files) == ["a.yaml"]


def test_a_letter_is_a_page_in_which_names_stay_text():
    sitting = Sitting().open("bare-figures").type("vendor", "B&R <img src=x> *a*")
    letter = sitting.download("letter", number=0).decode()
    assert "Dear B&amp;R &lt;img src=x&gt; *a* team" in letter


def test_a_figure_typed_over_an_imported_one_is_not_credited_to_the_file():
    sitting = Sitting()
    sitting.add("bids.csv", BIDS)
    source = sitting.do("confirm", places=[sitting.place()]).cell("source")["text"]
    sitting.type("mtbf", "4,100,000 h").type("mtbf", "4,200,000 h")
    assert sitting.view["bids"][0]["draft"]
    assert sitting.cell("mtbf")["caution"].endswith("it was 410,000 hours.")
    assert b"The MTBF was changed by hand from 410,000 hours" in sitting.download("report")
    assert sitting.type("mtbf", "410,000 hours").cell("source")["text"] == source
    assert "caution" not in sitting.cell("mtbf")
    assert b"by hand" not in sitting.download("report")


def test_a_vendors_new_figure_is_credited_to_its_workbook():
    sitting = holding(NAMES + "mtbf: 1M h\nsource: sheet.pdf\n")
    sitting.add(
        "a.xlsx", answered(sitting.download("workbook", place=sitting.place()), mtbf="2M h")
    )
    assert sitting.cell("source")["text"] == "The vendor's workbook a.xlsx; before it, sheet.pdf"


def test_a_typed_figure_that_comes_back_unchanged_is_credited_to_the_workbook():
    sitting = holding(NAMES + "mtbf: 1M h\nquote: MTBF 1M h\nsource: sheet.pdf\n")
    sitting.type("mtbf", "2M h").add("a.xlsx", sitting.download("workbook", place=sitting.place()))
    assert sitting.cell("source")["text"] == "The vendor's workbook a.xlsx; before it, sheet.pdf"
    assert sitting.view["bids"][0]["figures"][0]["quotes"] == []


def provenance_of(sitting):
    """What the page shows of the two bids that were changed by hand in the saved purchase."""
    table, sheet = (sitting.view["bids"][at] for at in (0, 2))
    figures = [
        (
            [tuple(each.values()) for each in figure["quotes"]],
            figure["cells"]["mtbf"].get("caution"),
        )
        for figure in (*table["figures"], *sheet["figures"])
    ]
    return figures, sheet["passedOver"], sitting.cell("vendor", 2)["caution"]


def test_a_purchase_that_0_2_0_saved_keeps_its_quotes_and_its_changes():
    saved = (ROOT / "tests/saved/0.2.0/purchase.zip").read_bytes()
    sitting = holding(saved, "purchase.zip")
    wrapped = (
        "MTBF: 700,000 h to SN 29500 at 25 °C, for the converter with its control panel, its fans "
        'and its "standard" filter'
    )
    changed = "Changed by hand. From the file, it was {}.".format
    expected = (
        [
            ([("Cell D4", "MTBF (hours): 410,000")], changed("410,000 hours")),
            ([("The sheet", wrapped)], None),
            ([("The sheet", "MTBF: | 410,000 h to SN 29500 at 40 °C")], changed("410,000 h")),
        ],
        [{"place": "The sheet", "passage": "Ask us for the MTBF of the 690 V types."}],
        "Type the real name.",
    )
    assert provenance_of(sitting) == expected
    with zipfile.ZipFile(io.BytesIO(saved)) as archive:
        assert sitting.files["corvane.yaml"] == archive.read("drives/corvane.yaml")

    # The first edit of a claim moves all this to its keys.
    sitting.type("conditions.load", "50%").type("mtbf", "390,000 h", 2, 1)
    assert (provenance_of(sitting), sitting.view["errors"]) == (expected, 0)
    claim = yaml.safe_load(sitting.text("corvane.yaml"))
    assert (claim["quote"], "by hand" in claim["source"]) == (wrapped, False)
    assert claim["alternatives"][0]["changed_from"] == {"mtbf": "410,000 h"}
    assert "caution" not in sitting.type("mtbf", "410,000 h", 2, 1).cell("mtbf", 2, 1)


def test_an_import_keeps_the_sheets_words_as_data():
    sheet = "Technical data\n\nMTBF 700,000 h at 25 °C\n\nAsk us for the MTBF of other types.\n"
    sitting = holding(sheet, "cd-40.txt")
    claim = yaml.safe_load(sitting.text("cd-40.yaml"))
    assert claim["quote"] == "MTBF | 700,000 h at 25 °C"
    assert claim["guessed"] == ["vendor", "product"]
    [bid] = sitting.view["bids"]
    assert bid["figures"][0]["quotes"] == [{"place": "The sheet", "passage": claim["quote"]}]
    assert [each["passage"] for each in bid["passedOver"]] == [
        "Ask us for the MTBF of other types."
    ]


def test_a_letter_names_its_short_workbook_which_is_taken_with_untidy_answers():
    sitting = holding(NAMES + "mtbf: 1M h\n")
    assert "a.xlsx" in sitting.download("letter", number=0).decode()
    sent = sitting.download("workbook", place=sitting.place())
    assert openpyxl.load_workbook(io.BytesIO(sent)).worksheets[0].max_row < 25
    untidy = {"conditions.temperature": "20-25 C", "population.built_from": "2018"}
    sitting.add("a.xlsx", answered(sent, **untidy, **{"other.iso_9001": "Yes (ISO 9001)"}))
    [claim] = read_claims(sitting.text("a.yaml").encode(), "a.yaml").claims
    assert (claim.mtbf, claim.other.iso_9001, claim.unread) == (1e6, True, untidy)
