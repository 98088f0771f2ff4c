"""What the first two pages tell an approver and an auditor. test_browser.py prints them."""

import html
import re

import pytest

from mtbflint.model.schema import fields

from support import CLAIM_SAMPLES, RULE_IDS, field, prediction, sample, write

COSTS = {"costs": {"per_failure": "400 EUR", "period": "5 years"}}


@pytest.fixture
def pages(cli):
    def markup(*paths):
        report = cli("check", *paths, "--format", "html").out
        return re.findall(r'(?s)<section class="sheet (?:first|second).*?</section>', report)

    return markup


def text(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def table(markup):
    rows = re.findall(r"(?s)<tr>(.*?)</tr>", markup)
    return [[text(cell) for cell in re.findall(r"(?s)<t[hd]\b.*?</t[hd]>", row)] for row in rows]


def test_one_table_sets_the_facts_side_by_side(pages):
    facts = {"other__warranty": "5 years", "other__mttr": "2 h", "other__lead_time": "6 weeks"}
    write(
        prediction(other__price="€118,50", **facts),
        prediction(mtbf="900,000 h", conditions__temperature=25, other__price="ask us"),
        settings={"requires": [{"mtbf": "400,000 h", "temperature": 30}]},
    )
    assert list(zip(*table(pages()[0]), strict=True)) == [
        ("Product", "Maker a Product a", "Maker b Product b"),
        ("Price", "EUR 118.50", "ask us"),
        ("Warranty", "5 years", "–"),
        ("Repair time", "2 h", "–"),
        ("Lead time", "6 weeks", "–"),
        ("Stated figure", "MTBF 500,000 h", "MTBF 900,000 h"),
        ("Evidence", "Vendor's calculation 30 °C", "Vendor's calculation 25 °C"),
        ("Requirement", "Met", "Not shown"),
    ]


def test_the_table_shows_why_a_high_figure_has_not_met_a_requirement(pages):
    hot = {"mtbf": "450,000 h", "conditions": {"temperature": 40}}
    need = {"mtbf": "400,000 h", "temperature": 40}
    write(prediction(alternatives=[hot]), prediction(), settings={"requires": [need]})
    assert [row[2:] for row in table(pages()[0])[1:]] == [
        ["Vendor's calculation 30 °C", "Met 450,000 h, 40 °C"],
        ["Vendor's calculation 30 °C", "Not shown"],
    ]


def test_the_table_is_not_in_the_order_of_the_figures_and_has_no_empty_column(pages):
    write(*(prediction(mtbf=hours) for hours in (500_000, 900_000, 100_000)))
    head, *rows = table(pages()[0])
    assert (head, [row[0][-1] for row in rows]) == (
        ["Product", "Stated figure", "Evidence"],
        ["a", "b", "c"],
    )


def test_unlike_sizes_and_the_orders_total_are_shown(pages):
    small = prediction(scope__capacity="10 kW", other__price="9 EUR")
    write(small, prediction(other__price="41.20 EUR"), settings=COSTS | {"fleet": 150})
    assert [row[1:3] for row in table(pages()[0])] == [
        ["Rating", "Price"],
        ["10 kW", "EUR 9 EUR 1,350 for 150"],
        ["100 kW", "EUR 41.20 EUR 6,180 for 150"],
    ]
    assert "not all of one size" in text(pages()[0])


def test_a_count_is_shown_with_its_rate(pages):
    write(field(), field(population__units=50_000, failures__total=700))
    assert [row[-1] for row in table(pages()[0])[1:]] == [
        "Counted in service 20 failures, or 2 a year in 100",
        "Counted in service 700 failures, or 1.4 a year in 100",
    ]


def test_many_break_evens_make_a_table(pages):
    write(*(prediction(other__price=f"{n} EUR") for n in (100, 110, 120, 140)), settings=COSTS)
    assert [row[:3] for row in table(pages()[0])[-3:]] == [
        ["Maker b", "EUR 10", "0.5"],
        ["Maker c", "EUR 20", "1"],
        ["Maker d", "EUR 40", "2"],
    ]


def test_the_break_even_gets_a_picture_only_where_failures_were_counted(pages):
    pictured = []
    for kind in (field, prediction):
        write(kind(other__price="9 EUR"), kind(other__price="8 EUR"), settings=COSTS)
        pictured.append("<svg" in pages()[0])
    assert pictured == [True, False]


def test_the_decision_stands_over_the_lines_to_sign(pages, cli):
    decision = {"chosen": "b", "reason": "Delivery in May.", "by": "Facilities"}
    settings = {"decision": decision, "requires": [{"mtbf": "300,000 h"}]}
    write(prediction(), prediction(mtbf="100,000 h"), settings=settings)
    assert re.search(
        "misses a requirement.* Chosen Maker b Product b Reason Delivery in May. "
        "Prepared by Facilities Signature Date Approved by Signature Date",
        text(pages()[0]),
    )
    for run in (cli("check"), cli("check", "--format", "markdown")):
        assert ("Delivery in May" in run.words, "chosen product misses" in run.words) == (
            True,
            True,
        )


def test_an_untitled_report_takes_its_folders_name(pages):
    write(prediction(), prediction(), folder="claims/2027/pumps")
    assert re.search("<h1>(.*)</h1>", pages("claims")[0])[1] == "pumps"


IN_SERVICE = {"mtbf": "77,000 h", "method": "field_data", "prediction": {"standard": "unknown"}}


@pytest.mark.parametrize("rivals", [1, 40])
def test_open_terms_and_field_data_are_never_crowded_off(rivals, pages):
    light = prediction(conditions__load="10%", alternatives=[IN_SERVICE])
    heavy = {f"rival-{n}": prediction(conditions__load="90%") for n in range(rivals)}
    need = {"mtbf": "400,000 h", "standard": "SR-332"}
    write(light, settings={"requires": [need]}, **heavy)
    page = text(pages()[0])
    assert "field data show 77,000 h" in page
    assert "leaves open the load" in page


def test_the_second_page_quotes_each_vendor_with_its_source(pages):
    source = f"C:\\Bids\\2027\\ap-240.pdf (SHA-256 {'a' * 64})"
    quoted = {"quote": "MTBF | 320 k hours (typ.)", "quoted_from": "page 3", "source": source}
    write(prediction() | quoted | {"changed_from": {"mtbf": "320,000 h"}}, prediction())
    assert (
        '"MTBF | 320 k hours (typ.)" From page 3. The MTBF was changed by hand from 320,000 h. '
        "Source: ap-240.pdf."
    ) in text(pages()[1])


def test_what_is_open_is_told_once_and_under_its_vendor(pages):
    write(*(field(process__documented=None, sample__lag=lag) for lag in ("5 months", None)))
    page = text(pages()[1])
    assert re.search("Product b.*Still open.*wait.*for every vendor.*process", page)
    assert page.count("Not disclosed") == 2


WAIVER = {"rule": "lag", "key": "sample", "claims": ["bid-one"], "reason": "Agreed."}
RELAXED = {"process": "off", "window-length": "warn", "population-size": {"fail_below": 5}}
NEED = {"requires": [{"afr": "9%"}]}
PAIRS = {
    "a leader": (field(), field(failures__total=70), {"fleet": 50}),
    "a barred lead": (field(), field(failures__total=70, failure_rate__weibull_shape=1), {}),
    "an open question": (field(process__documented=None), field(failures__total=70), {}),
    "a weakness": (field(), field(population__units=9), NEED),
    "a silence": (field(), field(failures__definition=None), NEED),
    "a component left out": (field(), field(scope__includes=None, scope__excludes=["fans"]), {}),
    "a bypass": (field(), field(scope__includes=["fans", "bypass"]), {}),
    "a contradiction": (prediction(), prediction(mtbf="9,000 h at 55 °C"), {}),
    "unread words": (prediction(), prediction() | {"unread": {"conditions.load": "x"}}, NEED),
    "two definitions": (field(), field(failures__definition="all"), {}),
    "two methods": (field(), prediction(), {}),
    "an order": (prediction(conditions__temperature=55), prediction(mtbf="300,000 h"), {}),
    "a rejected bid": (field(), field(rejected="Late."), {}),
    "a waiver": (field(sample__lag="1 day"), field(), {"waivers": [WAIVER]} | NEED),
    "an unused waiver": (field(), field(), {"waivers": [WAIVER]}),
    "relaxed rules": (field(), field(failures__total=70), {"rules": RELAXED, "exclude": "x/*"}),
    "assumptions": (prediction(scope__includes=None), field(), {"scope": {"includes": "all"}}),
    "a basis": (field(), field(failures__definition="all"), {"basis": "bid-one"}),
    "a bad file": (field(), field(mtbf="soon"), {}),
}
KEYS = {f.key for name in ("claim", "settings") for f in fields(name).descendants()}
JARGON = "|".join(
    (
        *(rf"\b{re.escape(each)}\b" for each in (*KEYS, *RULE_IDS) if re.search("[._-]", each)),
        r"bid-one|bid-two|\.yaml|claims/|mtbflint | --[a-z]|\b[a-z]+_[a-z]+",
    )
)


@pytest.mark.parametrize("name", PAIRS)
def test_the_two_pages_hold_no_key_id_path_or_command(name, pages):
    one, other, settings = PAIRS[name]
    bids = {
        "bid-one": one | {"vendor": "Ashgrove", "product": "AG-1"},
        "bid-two": other | {"vendor": "Zephyrine", "product": "Quasar 9"},
    }
    write(**bids, settings=settings)
    both = text("".join(pages()))
    assert (re.findall(f".{{0,40}}(?:{JARGON})", both), "Ashgrove AG-1" in both) == ([], True)


@pytest.mark.parametrize("name", CLAIM_SAMPLES)
def test_nor_do_those_of_any_sample_though_its_annex_does(name, pages, cli):
    folder = sample(name)
    assert re.findall(f".{{0,40}}(?:{JARGON})", text("".join(pages(folder)))) == []
    assert f"mtbflint check {folder}" in text(cli("check", folder, "--format", "html").out)


def test_two_bids_of_one_name_are_told_apart(pages):
    same = {"vendor": "Ashgrove", "product": "AG-1"}
    write(prediction(**same), prediction(**same, conditions__temperature=55))
    names = [row[0] for row in table(pages()[0])[1:]]
    assert len(set(names)) == 2
    assert all("Ashgrove AG-1" in name for name in names)
