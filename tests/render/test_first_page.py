"""What the first page tells an approver. test_browser.py prints it."""

import html
import re

import pytest

from support import CLAIM_SAMPLES, field, prediction, sample, write

NO_DIFFERENCE = "No difference is shown"


@pytest.fixture
def first_page(cli):
    def markup(*paths):
        report = cli("check", *paths, "--format", "html").out
        return re.search(r'(?s)<section class="sheet first.*?</section>', report)[0]

    return markup


def text(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def table(markup):
    rows = re.findall(r"(?s)<tr>(.*?)</tr>", markup)
    return [[text(cell) for cell in re.findall(r"(?s)<t[hd]\b.*?</t[hd]>", row)] for row in rows]


def axis(markup):
    return text("".join(re.findall(r"(?s)<figure.*?</figure>", markup)))


def test_it_opens_with_the_advice_then_the_requirement_then_who_can_be_compared(first_page, cli):
    write(prediction(), prediction(), settings={"requires": [{"mtbf": "123,000 h"}]})
    page = first_page()
    opening = text(re.search(r"(?s)</h1>.*?</p>", page)[0])
    conclusions = cli("check", "--format", "json").json["comparisons"][0]["conclusions"]
    assert [each["text"] for each in conclusions if each["kind"] == "advice"] == [opening]
    headings = re.findall(r"<dt>(.*?)</dt>", page)
    assert ("requirement" in headings[0], "compared" in headings[1]) == (True, True)
    assert "123,000 h" in text(page.split("<dt>")[1])


IN_SERVICE = {"mtbf": "77,000 h", "method": "field_data", "prediction": {"standard": "unknown"}}


@pytest.mark.parametrize("rivals", [1, 40])
def test_open_terms_and_field_data_are_never_crowded_off(rivals, first_page):
    light = prediction(conditions__load="10%", alternatives=[IN_SERVICE])
    heavy = {f"rival-{n}": prediction(conditions__load="90%") for n in range(rivals)}
    need = {"mtbf": "400,000 h", "standard": "SR-332"}
    write(light, settings={"requires": [need]}, **heavy)
    page = text(first_page())
    assert "field data show 77,000 h" in page
    assert "leaves open the load" in page


WAIVER = {"rule": "lag", "key": "sample", "claims": ["bid-one"], "reason": "Agreed."}
PAIRS = {
    "a leader": (field(), field(failures__total=70), {"fleet": 50}),
    "no leader": (field(), field(failures__total=22), {}),
    "a barred lead": (field(), field(failures__total=70, failure_rate__weibull_shape=1), {}),
    "a weakness": (field(), field(population__units=9), {}),
    "a silence": (field(), field(failures__definition=None), {}),
    "a component left out": (field(), field(scope__includes=None, scope__excludes=["fans"]), {}),
    "two definitions": (field(), field(failures__definition="all"), {}),
    "two methods": (field(), prediction(), {}),
    "like predictions": (prediction(), prediction(mtbf="> 300,000 h"), {"fleet": 50}),
    "an order": (prediction(conditions__temperature=55), prediction(mtbf="300,000 h"), {}),
    "a requirement": (
        prediction(),
        prediction(mtbf="90,000 h"),
        {"requires": [{"mtbf": "100,000 h"}]},
    ),
    "a rejected bid": (field(), field(rejected="Late."), {}),
    "a waiver": (field(sample__lag=None), field(), {"waivers": [WAIVER]}),
    "a basis": (field(), field(failures__definition="all"), {"basis": "bid-one"}),
}


@pytest.mark.parametrize("name", PAIRS)
def test_bids_are_called_by_vendor_and_product(name, first_page):
    one, other, settings = PAIRS[name]
    bids = {
        "bid-one": one | {"vendor": "Ashgrove", "product": "AG-1"},
        "bid-two": other | {"vendor": "Zephyrine", "product": "Quasar 9"},
    }
    write(**bids, settings=settings)
    page = text(first_page())
    assert re.findall(r".{0,40}bid-(?:one|two)", page) == []
    assert ("Ashgrove AG-1" in page, "Zephyrine Quasar 9" in page) == (True, True)


def test_two_bids_of_one_name_are_told_apart(first_page):
    same = {"vendor": "Ashgrove", "product": "AG-1"}
    write(prediction(**same), prediction(**same, conditions__temperature=55))
    names = [row[0] for row in table(first_page())[1:]]
    assert len(set(names)) == 2
    assert all("Ashgrove AG-1" in name for name in names)


@pytest.mark.parametrize("name", CLAIM_SAMPLES)
def test_it_holds_no_shell_command(name, first_page, cli):
    folder = sample(name)
    assert re.findall(r"mtbflint +[a-z]+| --[a-z]+", text(first_page(folder))) == []
    assert f"mtbflint check {folder}" in text(cli("check", folder, "--format", "html").out)


def test_unlike_figures_get_a_table_with_the_differing_term_marked_and_no_axis(first_page):
    write(prediction(), prediction(mtbf="900,000 h", conditions__temperature=55))
    page = first_page()
    _, *rows = table(page)
    assert [row[:2] for row in rows] == [
        ["Maker a Product a", "MTBF 500,000 h"],
        ["Maker b Product b", "MTBF 900,000 h"],
    ]
    assert [[cell for cell in row if "≠" in cell] for row in rows] == [["≠ 30 °C"], ["≠ 55 °C"]]
    assert "<svg" not in page


def test_the_table_is_not_in_the_order_of_the_figures(first_page):
    terms = ((500_000, 25), (900_000, 40), (100_000, 55))
    write(*(prediction(mtbf=hours, conditions__temperature=degrees) for hours, degrees in terms))
    assert [row[0][-1] for row in table(first_page())[1:]] == ["a", "b", "c"]


def test_a_missing_term_is_marked_too(first_page):
    write(prediction(), prediction(conditions__temperature=None))
    page = first_page()
    assert [sum(cell.startswith("?") for cell in row) for row in table(page)[1:]] == [0, 1]
    assert axis(page) == ""


@pytest.mark.parametrize("others", [1, 2])
def test_only_one_set_is_on_the_axis(others, first_page):
    write(*[prediction()] * 3, *[prediction(conditions__temperature=55)] * others)
    page = first_page()
    assert [each for each in "abcde" if f"Product {each}" in axis(page)] == ["a", "b", "c"]
    assert "Maker d Product d" in [row[0] for row in table(page)]


def test_like_figures_need_no_table(first_page):
    write(field(), field())
    page = first_page()
    assert (table(page), "Product b" in axis(page)) == ([], True)


@pytest.mark.parametrize(
    ("one", "other", "tested"),
    [
        (field(), field(failures__total=22), True),
        (prediction(), prediction(), False),
        (prediction(), prediction(mtbf="300,000 h"), False),
        (prediction(), prediction(conditions__temperature=55), False),
        (field(), field(afr="2%", failures__total=None), False),
    ],
)
def test_no_difference_is_said_only_of_tested_pairs(one, other, tested, first_page, cli):
    write(one, other)
    told = (text(first_page()), cli("check").words, cli("check", "--format", "markdown").words)
    assert [NO_DIFFERENCE in each for each in told] == [tested] * 3


def outcome(page):
    return text(re.search(r"(?s)more reliable\?</dt>(.*?)</dd>", page)[1])


def test_of_two_like_predictions_the_higher_is_named_as_a_calculation(first_page):
    write(prediction(), prediction(mtbf="700,000 h"))
    said = outcome(first_page())
    assert said.startswith("Maker b Product b")
    assert "calculation" in said


@pytest.mark.parametrize(
    ("higher", "lower", "known"),
    [("> 700,000 h", "500,000 h", True), ("700,000 h", "> 500,000 h", False)],
)
def test_with_a_minimum_it_says_whether_the_order_is_known(higher, lower, known, first_page):
    write(prediction(mtbf=higher), prediction(mtbf=lower))
    said = outcome(first_page())
    assert ("is known" in said, "not known" in said) == (known, not known)
