"""Files that come into the page, and those that leave it."""

import io
import json

import openpyxl
import pytest

from sitting import Sitting, holding, zipped
from support import SAMPLES, put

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
    rows = list(book["Questions"].iter_rows())
    head = next([c.value for c in row] for row in rows if "Reference" in [c.value for c in row])
    for row in rows:
        if (key := row[head.index("Reference")].value) in answers:
            row[head.index("Your answer")].value = answers[key]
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
    assert b"the MTBF was changed by hand from 410,000 hours" in sitting.download("report")
    assert sitting.type("mtbf", "410,000 hours").cell("source")["text"] == source


def test_a_vendors_new_figure_is_credited_to_its_workbook():
    sitting = holding(NAMES + "mtbf: 1M h\nsource: sheet.pdf\n")
    sitting.add(
        "a.xlsx", answered(sitting.download("workbook", place=sitting.place()), mtbf="2M h")
    )
    assert sitting.cell("source")["text"] == "The vendor's workbook a.xlsx; before it, sheet.pdf"
