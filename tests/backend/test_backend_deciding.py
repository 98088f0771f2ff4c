"""Unread words, names, costs and the decision, as the page edits them."""

import pytest
import yaml

from sitting import Sitting, holding

NAMES = "vendor: V\nproduct: P\n"
UNREAD = NAMES + "mtbf: 5,000 h\nunread: {conditions: {load: light}, scope: per module}\n"


def words_at(sitting, key, figure=0):
    return [each["words"] for each in sitting.cell(key, 0, figure).get("unread", ())]


def priced():
    sitting = holding(NAMES + "mtbf: 1M h\nother: {price: 100 EUR}\n")
    sitting.add("b.yaml", "vendor: W\nproduct: Q\nmtbf: 2M h\nother: {price: 120 EUR}\n")
    return sitting


def test_unread_words_show_at_their_cell_or_else_at_the_figure():
    sitting = holding(UNREAD)
    assert words_at(sitting, "conditions.load") == ["light"]
    assert words_at(sitting, "mtbf") == ["per module"]
    assert next(r for r in sitting.view["rows"] if r["key"] == "conditions.load")["matters"]


def test_an_answer_settles_only_the_words_of_its_own_key():
    sitting = holding(UNREAD).type("conditions.load", "").type("mtbf", "6,000 h")
    assert words_at(sitting, "conditions.load") == ["light"]
    sitting.type("conditions.load", "20%")
    assert yaml.safe_load(sitting.text("a.yaml"))["unread"] == {"scope": "per module"}


def test_words_that_change_nothing_stay_in_the_report():
    sitting = holding(NAMES + "mtbf: 1M h\nalternatives: [{mtbf: 2M h, unread: eco mode}]\n")
    assert (words_at(sitting, "mtbf"), words_at(sitting, "mtbf", 1)) == ([], ["eco mode"])
    sitting.do("dismiss", place=sitting.place(), figure=1, key="mtbf")
    assert "unread" not in sitting.text("a.yaml")
    assert b"eco mode" in sitting.download("report")


@pytest.mark.parametrize(
    ("key", "sentence", "meaning", "rest"),
    [
        ("mtbf", "The MTBF is 500,000 hours at 25 °C.", "500,000 h", []),
        ("mtbf", "It gives 500,000 hours, batteries aside", "500,000 h", ["batteries aside"]),
        ("conditions.load", "It was run at 50% in our lab", "50 %", ["It was run", "lab"]),
        ("population.units", "We tracked 2,000 units.", "2,000", ["We tracked"]),
        ("conditions.temperature", "It never holds at 25 °C", "25 °C", ["It never holds"]),
    ],
)
def test_a_cell_takes_a_sentence_and_keeps_what_it_cannot_read(key, sentence, meaning, rest):
    sitting = holding(NAMES).type(key, sentence)
    assert sitting.cell(key)["said"] == f"Read as {meaning}"
    kept = " ".join(words_at(sitting, key))
    assert (bool(kept), all(each in kept for each in rest)) == (bool(rest), True)


@pytest.mark.parametrize(
    ("key", "sentence"),
    [
        ("conditions.temperature", "It holds between 20 and 25 °C"),
        ("mtbf", "It lasts for 500 switching cycles"),
    ],
)
def test_no_sentence_is_cut_down_to_a_value_that_it_does_not_give(key, sentence):
    cell = holding(NAMES).type(key, sentence).cell(key)
    assert (cell["text"], "error" in cell) == (sentence, True)


def test_a_claim_with_a_made_up_name_cannot_be_confirmed():
    sitting = holding("vendor: Vendor of rsp-500\nproduct: P\ndraft: yes\n")
    assert "real names" in sitting.ask("confirm", places=[sitting.place()])["refused"][0]
    sitting.type("vendor", "V").do("confirm", places=[sitting.place()])
    assert not sitting.view["bids"][0]["draft"]


def test_one_cost_alone_is_no_fault_and_is_saved():
    sitting = priced().do("setting", key="costs.period", text="5 years")
    again = holding(sitting.download("saved"), "p.zip")
    assert (again.view["errors"], again.setting("costs.period")["text"]) == (0, "5 years")
    again.do("setting", key="costs.per_failure", text="400 EUR")
    both = {"costs": {"per_failure": "400 EUR", "period": "5 years"}}
    assert yaml.safe_load(again.text("mtbflint.yaml")).items() >= both.items()
    # 8,760 h ÷ (20 ÷ (400 × 5))
    assert "876,000 h" in again.view["verdict"]["firstPage"].split("Decision")[0]
    assert again.do("setting", key="costs.period", text="").view["errors"] == 0


def test_the_chosen_product_can_be_renamed_or_removed():
    sitting = priced().do("setting", key="decision.chosen", text="b").type("product", "R", 1)
    sitting.do("remove_bid", place=sitting.place(0))
    chosen = sitting.setting("decision.chosen")
    assert (chosen["text"], chosen["names"], sitting.view["errors"]) == ("b", {"b": "W R"}, 0)
    sitting.do("remove_bid", place=sitting.place(0))
    assert (sitting.setting("decision.chosen")["text"], sitting.view["errors"]) == ("", 0)


def test_a_loaded_choice_of_a_missing_product_can_be_made_again():
    sitting = priced()
    sitting.add("mtbflint.yaml", "decision: {chosen: gone}\n")
    assert "Choose again" in sitting.setting("decision.chosen")["error"]
    assert sitting.do("setting", key="decision.chosen", text="a").view["errors"] == 0


def test_a_list_of_prices_goes_to_the_claims_that_it_plainly_names():
    sitting = priced()
    sitting.add("c.yaml", "vendor: X Power\nproduct: R-1\n")
    table = "Vendor;Model;Price (EUR);Lead time\nX;R1;97;3 weeks\nW;Q;5;\nW;Q;4;\nW;P;1;\n"
    remarks = sitting.add("prices.csv", table)["remarks"]
    prices = [sitting.cell("other.price", bid)["text"] for bid in range(3)]
    assert prices == ["100 EUR", "120 EUR", "97 EUR"]
    assert sitting.cell("other.lead_time", 2)["text"] == "3 weeks"
    assert [each[:5] for each in remarks[1:]] == ["Row 3", "Row 4", "Row 5"]


@pytest.mark.parametrize(
    ("row", "price"),
    [("A dealer;P-24", "7 EUR"), ("V;P-24", "7 EUR"), ("V;P24", "100 EUR"), ("V;P fan", "100 EUR")],
)
def test_a_dealers_part_number_fits_the_claim_for_its_series(row, price):
    sitting = priced()
    sitting.add("prices.csv", f"Supplier;Model;Price (EUR)\n{row};7\n")
    assert sitting.cell("other.price")["text"] == price


@pytest.mark.parametrize("row", ["V,P,118,50", "V,P,1,299 EUR"])
def test_a_price_that_a_comma_split_is_not_taken(row):
    sitting = priced()
    sitting.add("prices.csv", f"Vendor,Model,Price\n{row}\n")
    assert sitting.cell("other.price")["text"] == "100 EUR"


def test_a_sheet_is_known_again_after_its_guessed_product_was_corrected():
    sheet = "Technical data\n\nMTBF 700,000 h at 25 °C\n"
    sitting = holding(sheet, "cd-40.txt").type("product", "CD-40 Plus")
    assert sitting.add("cd-40.txt", sheet)["said"] == "Nothing was added."


def test_typing_a_name_settles_its_guess_alone():
    sitting = holding("Technical data\n\nMTBF 700,000 h\n", "cd-40.txt").type("vendor", "Quillon")
    assert "A guess" not in sitting.cell("vendor").values()
    assert "A guess" in sitting.cell("product").values()
    assert "A guess" not in sitting.type("product", "CD-41").cell("product").values()
    assert "guess" not in sitting.text("cd-40.yaml")


@pytest.mark.parametrize(
    ("rows", "tone"), [("Z;Y;7", "warn"), ("Z;Y;7\nV;P;", "warn"), ("Z;Y;7\nV;P;100", "pass")]
)
def test_a_list_that_gave_no_price_is_a_warning(rows, tone):
    assert priced().add("prices.csv", f"Vendor;Model;Price (EUR)\n{rows}\n")["tone"] == tone


def test_the_costs_are_asked_for_once_there_are_two_claims():
    sitting = holding(NAMES)
    assert not sitting.setting("costs.period")["matters"]
    sitting.do("add_bid", vendor="W", product="Q")
    assert sitting.setting("costs.period")["matters"]


@pytest.mark.parametrize(("page", "shown"), [(3, [3, 1]), (1, [1])])
def test_a_sheets_first_page_is_shown_after_the_figures(page, shown):
    sitting = holding(f"{NAMES}mtbf: 1M h\nquote: MTBF 1M h\nquoted_from: page {page}\n")
    pictures = sitting.view["bids"][0]["pictures"]
    assert [each["page"] for each in pictures] == shown
    assert [len(each["figures"]) for each in pictures] == [1, 0][: len(shown)]


def test_our_own_report_is_no_data_sheet():
    reply = Sitting().add("report.html", priced().download("report"))
    assert "not a data sheet" in reply["refused"][0]


def test_no_hint_or_message_is_written_as_in_a_file():
    sitting = holding(NAMES + "sample: {start: 2025-06-01}\n").type("sample.end", "2025-01-01")
    assert "“First day of counting”" in sitting.cell("sample.end")["error"]
    asked = [*sitting.view["rows"], *sitting.view["buying"]["fields"]]
    assert [each["example"] for each in asked if {*"{["} & {*each["example"]}] == []
