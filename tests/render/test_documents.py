"""The HTML and Markdown reports and the letters, as text."""

import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

import mtbflint
from mtbflint.render import FORMATS
from mtbflint.wording.chart import build_chart
from mtbflint.wording.claim_names import ClaimNames

from hostile import LONG, MARKUP, TEMPLATE, write_hostile
from support import COMMAND, changed, counts, field, judge, prediction, put, sample, shell, write

PLAIN_TAGS = {"h1", "h2", "h3", "p", "ul", "ol", "li", "strong", "code", "hr"}
PLAIN_TAGS |= {"table", "thead", "tbody", "tr", "th", "td"}


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = set(), [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data


def test_users_text_stays_text_in_html(cli):
    page = Parsed(cli("check", write_hostile(), "--format", "html").out)
    assert not page.tags & {"script", "img"}
    assert all(
        value[0] == "#" or value == "data:," for name, value in page.attributes if name == "href"
    )
    assert not any(name.startswith("on") for name, _ in page.attributes)
    assert all(text in page.text for text in (MARKUP, TEMPLATE, LONG, "javascript:alert(1)"))


@pytest.mark.parametrize("arguments", [["check", "--format", "markdown"], ["questions"]])
def test_users_text_stays_text_in_markdown(arguments, cli):
    write_hostile()
    parser = MarkdownIt("commonmark").enable("table")
    parser.validateLink = lambda url: True
    page = Parsed(parser.render(cli(*arguments).out))
    assert page.tags <= PLAIN_TAGS
    assert all(text in page.text for text in (MARKUP, TEMPLATE, LONG))


def test_the_same_input_gives_the_same_bytes():
    sample("table-1"), sample("backblaze-16tb"), sample("data-sheet-grids")
    write_hostile("samples/hostile")
    suffixes = ("txt", "json", "html", "md", "sarif", "xml")
    assert len(suffixes) == len(FORMATS) - 1
    for seed in "12":
        outputs = [word for suffix in suffixes for word in ("-o", f"{seed}/report.{suffix}")]
        env = {"PYTHONHASHSEED": seed}
        shell(COMMAND, "check", "samples", "--today", "2030-01-01", *outputs, env=env)
    for name in (f"report.{suffix}" for suffix in suffixes):
        assert Path("1", name).read_bytes() == Path("2", name).read_bytes()


def test_every_link_in_the_report_has_its_target(cli):
    page = Parsed(cli("check", sample("table-1"), sample("backblaze-16tb"), "--format", "html").out)
    anchors = [value for name, value in page.attributes if name == "id"]
    links = {value[1:] for name, value in page.attributes if name == "href" and value[0] == "#"}
    assert len(anchors) == len(set(anchors))
    assert links
    assert links <= set(anchors)


def chart_of(comparison):
    return build_chart(comparison, ClaimNames.in_full(comparison))


def test_the_chart_is_in_calendar_years():
    # The terms differ, so the stated figures share an axis only with the other rules off.
    (cars,) = mtbflint.check(sample("cars"), select=["arithmetic"]).comparisons
    # The paper: 0.65 % of the cars fail in a calendar year, whichever equation is quoted.
    rates = [(row.rates.counted, row.rates.stated) for row in chart_of(cars).rows]
    assert rates == [pytest.approx((0.65, 0.65), rel=0.02)] * 2


def test_a_chart_of_a_recount_leaves_out_the_unlike_stated_figures():
    (cars,) = mtbflint.check(sample("cars")).comparisons
    rates = [(row.rates.counted, row.rates.stated) for row in chart_of(cars).rows]
    assert rates == [(pytest.approx(0.65, rel=0.02), None)] * 2


def test_the_fleet_scales_the_rate():
    row = chart_of(judge(field(), field(), settings={"fleet": 250})).rows[0]
    assert (row.value, row.fleet[0]) == ("2", "5")


def running(hours, failures):
    return field(
        operation__duty="intermittent",
        operation__running_hours=hours,
        calculation__equation=2,
        failures__total=failures,
    )


def test_every_rate_on_a_chart_is_for_the_same_running_hours():
    # a fails once in 10,000 running hours and b once in 12,500, but b runs longer each year.
    chart = chart_of(judge(running(3500, 350), running(5000, 400)))
    assert chart.part_time == 5000
    assert [(row.id, row.leads) for row in chart.rows] == [("b", True), ("a", False)]
    assert [row.rates.counted for row in chart.rows] == pytest.approx([40, 50])


def test_a_rate_stated_per_unit_is_drawn_for_those_hours_too():
    per_unit = running(3000, 300) | {"calculation.equation": 1, "afr": "30%"}
    chart = chart_of(judge(per_unit, running(5000, 400), ignore=["equation-choice"]))
    assert [row.rates.stated for row in chart.rows if row.id == "a"] == pytest.approx([50])


def test_the_page_says_for_which_hours_a_part_time_chart_is_drawn(cli):
    write(running(3000, 300), running(5000, 400))
    assert "5,000 running hours a year" in Parsed(cli("check", "--format", "html").out).text
    assert chart_of(judge(field(), field())).part_time is None


def test_a_letter_holds_nothing_of_a_rival(cli):
    write(
        prediction(vendor="Ashgrove", product="AG-1", scope__includes=["fans"]),
        prediction(
            vendor="Zephyrine Works",
            product="Quasar 9",
            id="rival-id",
            mtbf="7,654,321 h",
            conditions__temperature=55,
            prediction__standard="Zephyrine house method",
            scope__includes=["fans", "Quasar booster"],
        ),
        settings={"title": "Zephyrine against Ashgrove"},
    )
    assert cli("questions", "--out", "letters").status == 0
    letter = Path("letters/ashgrove.md").read_text("utf-8").lower()
    assert not any(word in letter for word in ("zephyrine", "quasar", "7,65", "rival", "scope."))
    assert "at 55 °c" in letter
    assert "Ashgrove" not in Path("letters/zephyrine-works.md").read_text("utf-8")


def test_a_letter_asks_for_the_counts_that_allow_a_recount(cli):
    write(
        field(**counts(5, 15)),
        field(failures__definition={"type_1": "all"}, process__documented=None),
    )
    letter = cli("questions").out.partition("Dear Maker b")[2]
    assert 0 < letter.index("How many first-time failures") < letter.index("documented process")
    assert "The product stops working." in letter


def test_a_vendors_name_cannot_steer_its_letter(cli):
    write(*(prediction(vendor=name) for name in ("../../up", "/etc/x", "CON")))
    cli("questions", "--out", "letters")
    names = sorted(path.name for path in Path("letters").iterdir())
    assert names == ["con-file.md", "etc-x.md", "up.md"]


@pytest.mark.parametrize(("vendor", "part"), [("QZ", "QZ bypass"), ("Zephyrine", "ZephyrineGuard")])
def test_a_short_or_embedded_name_stays_out_of_a_letter_too(vendor, part, cli):
    write(prediction(), prediction(vendor=vendor, scope__includes=["fans", part]))
    cli("questions", "--out", "letters")
    assert vendor not in Path("letters/maker-a.md").read_text("utf-8")


def test_questions_that_start_alike_are_both_asked(cli):
    put(
        "team/recalls.py",
        """'''Recalls are disclosed.'''
from mtbflint.api import undisclosed

def check(claim, context):
    for key, rest in (("x-when", "If so, when?"), ("x-paid", "If so, who paid?")) * 2:
        yield undisclosed(claim, key, "warn", ask=f"Was there a recall? {rest}")
""",
    )
    write(field())
    letter = cli("questions", "--rules", "team").out
    assert letter.count("Was there a recall? If so, when?") == 1
    assert letter.count("Was there a recall? If so, who paid?") == 1


def test_the_wider_of_two_requests_for_counts_is_the_one_sent(cli):
    narrow = field(failures__definition={"type_1": ["hardware"]})
    write(field(failures__definition="all"), narrow)
    letter = cli("questions").out.partition("Dear Maker b")[2]
    assert letter.count("How many first-time failures") == 1
    assert "All of type 0; all of type 1; all of type 2." in letter


def letter_to(name, cli):
    assert cli("questions", "--out", "letters").status == 0
    return Path(f"letters/{name}.md").read_text("utf-8")


def test_a_question_about_several_products_is_asked_once(cli):
    quiet = field(vendor="Ashgrove", process__documented=None)
    write(quiet | {"product": "AG-1"}, changed(quiet, {"product": "AG-2", "sample.lag": None}))
    _, both, second = letter_to("ashgrove", cli).split("\n## ")
    assert both.startswith("AG-1 and AG-2\n")
    assert second.startswith("AG-2\n")
    assert (both.count("documented process"), second.count("documented process")) == (1, 0)
    assert second.count("?") == 1


def test_a_letter_names_what_is_being_bought(cli):
    scope = {"function": "chiller", "capacity": "100 kW", "application": "data center"}
    write(field(), field(scope__application="marine"), settings={"scope": scope})
    opening = letter_to("maker-b", cli).partition("\n## ")[0]
    assert "We are buying: chiller, 100 kW, for data center use." in opening
    write(field(), field(scope__application="marine"))
    assert "We are buying" not in letter_to("maker-b", cli)


@pytest.mark.parametrize("method", ["target", "prediction", "model", "similar_item", "test"])
def test_a_vendor_with_field_data_is_not_asked_for_a_weaker_method(method, cli):
    weaker = prediction(method=method, prediction__standard=None, conditions__temperature=None)
    write(field(process__documented=None, other={"warranty": "1 year", "mttr": "4 h"}), weaker)
    (asked,) = re.findall(r"(?m)^\d+\. .*", letter_to("maker-a", cli))
    assert "documented process" in asked
    assert "field data" in letter_to("maker-b", cli)


def test_a_rivals_own_handbook_is_not_quoted(cli):
    write(
        prediction(vendor="QZ Systems", prediction__standard="QZ handbook, see offer K-5512"),
        prediction(),
    )
    assert not re.search(r"QZ|5512", letter_to("maker-b", cli))
