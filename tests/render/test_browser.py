"""The HTML report in a real Chromium."""

import random
from functools import partial

import pytest
import yaml

from mtbflint.intake.own_report import refuse_own_report
from mtbflint.model.errors import Unreadable
from mtbflint.model.languages import LANGUAGES
from mtbflint.model.messages import say, translated
from mtbflint.wording.summary import WHAT_MTBF_IS

from hostile import write_hostile
from support import CLAIM_SAMPLES, field, library, prediction, program, sample, succeed, write

Axe = library("axe_playwright_python.sync_playwright").Axe
sync_playwright = library("playwright.sync_api").sync_playwright

pytestmark = pytest.mark.xdist_group("browser")


def forty():
    rng = random.Random(4)
    names = (f"a-rather-long-name-for-model-number-{n}" for n in range(40))
    fleets = {
        name: field(
            population__units=10 ** rng.randint(2, 5), failures__total=rng.choice([0, 3, 90])
        )
        for name in names
    }
    write(**fleets, settings={"fleet": 120})
    return "claims"


def crowded():
    waiver = {"rule": "lag", "key": "sample", "reason": "Agreed with the site. " * 9}
    write(
        *(prediction(conditions__temperature=degrees) for degrees in (30, 33, 36, 39)),
        field(sample__lag=None),
        field(scope__function=None, draft="yes"),
        field(population__units=5),
        field(rejected="Arrived after the deadline. " * 9),
        settings={"waivers": [waiver], "rules": {"process": "off"}, "fleet": 9},
    )
    return "claims"


REQUIRES = [
    {"mtbf": "100,000 h", "standard": "SR-332 Issue 4", "temperature": 40, "load": "100%"},
    {"afr": "1%", "method": "field_data", "basis": "best_practice", "confidence": "90%"},
    {"fit": 5000},
    {"mtbf": "2,000,000 h", "includes": ["controller", "fans", "external batteries"]},
]


def requiring(make, count):
    def made():
        folder = make()
        with open(f"{folder}/mtbflint.yaml", "a", encoding="utf-8") as settings:
            yaml.safe_dump({"requires": REQUIRES[:count]}, settings)
        return folder

    return made


DECIDED = {
    "fleet": 400,
    "title": "Power supplies for the new pumping stations",
    "costs": {"per_failure": "400 EUR", "period": "5 years"},
    "decision": {"chosen": "a", "reason": "It can be delivered in May. " * 12, "by": "Facilities"},
}


def tender(bids):
    """Data sheets with names as long as real ones. The first two are on like terms."""
    sheets = (
        prediction(
            vendor=f"Ashgrove Industrial Power {n}",
            product=f"AG-2400-{n} DIN rail supply",
            mtbf=f"{900 - 90 * n},000 h",
            conditions__temperature=(40, 40, 25, 55, None, 70)[n % 6],
            scope__includes=None,
            other__price=f"{1100 + 7 * n}.50 EUR",
            other__warranty="24 months parts, 12 labour" if n % 2 else "3 years",
            other__mttr="next business day",
            other__lead_time="10 weeks",
        )
        for n in range(bids)
    )
    write(**dict(zip("abcdefghi", sheets, strict=False)), settings=DECIDED)
    return "claims"


def counted(bids):
    """Counted failures, which settle each break-even and give it a picture."""
    fleets = (
        field(population__units=9000, failures__total=300 // (n + 1), other__price=f"{n + 1}0 EUR")
        for n in range(bids)
    )
    write(**dict(zip("abcdefghi", fleets, strict=False)), settings=DECIDED)
    return "claims"


MADE = {"forty": forty, "crowded": crowded, "hostile": write_hostile}
MADE |= {f"{name}, required": requiring(make, 4) for name, make in MADE.items()}
MADE |= {
    f"{bids} sheets, {count} required": requiring(partial(tender, bids), count)
    for bids, count in ((1, 1), (2, 1), (2, 3), (3, 2), (4, 1), (6, 3), (9, 1), (9, 4))
}
MADE |= {f"{bids} counts": partial(counted, bids) for bids in (2, 3, 5, 9)}


@pytest.fixture(scope="module")
def browser():
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


def folder_of(name):
    return MADE[name]() if name in MADE else sample(name)


@pytest.fixture(params=[*CLAIM_SAMPLES, *MADE])
def report(request, cli, workplace):
    cli("check", folder_of(request.param), "-o", "report.html")
    return (workplace / "report.html").as_uri()


def test_it_asks_for_nothing_logs_nothing_and_fits_a_phone(browser, report):
    with browser.new_context(viewport={"width": 375, "height": 800}) as context:
        page, requests, complaints = context.new_page(), [], []
        page.on("request", lambda request: requests.append(request.url))
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda what: complaints.append(what))
        page.goto(report)
        assert (requests, complaints) == ([report], [])
        assert page.evaluate("document.documentElement.scrollWidth") <= 375
        with_script = page.inner_text("body")
    with browser.new_context(
        viewport={"width": 375, "height": 800}, java_script_enabled=False
    ) as context:
        page = context.new_page()
        page.goto(report)
        assert page.inner_text("body") == with_script
    assert "The record" in with_script


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize(
    "report", ["table-1", "ups-tender", "regulators", "crowded", "hostile"], indirect=True
)
def test_axe_finds_nothing_serious(browser, report, scheme):
    with browser.new_context(color_scheme=scheme) as context:
        page = context.new_page()
        page.goto(report)
        found = Axe().run(page).response["violations"]
    assert [each["id"] for each in found if each["impact"] in ("serious", "critical")] == []


@pytest.fixture(scope="module")
def printer(browser):
    """One tab for all the printing, as opening one takes longer than a print."""
    with browser.new_context() as context:
        yield context.new_page()


def squeezed(text):
    return "".join(text.split()).casefold()


@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("name", [*CLAIM_SAMPLES, *MADE])
def test_the_first_printed_page_stands_alone(printer, cli, workplace, name, code):
    pdftotext = program("pdftotext")
    cli("check", folder_of(name), "--language", code, "-o", "report.html")
    printer.goto((workplace / "report.html").as_uri())
    # The lines to sign are last, so if they are there nothing has run over.
    wanted = [WHAT_MTBF_IS, say("Approved by")]
    wanted = [squeezed(translated(text, LANGUAGES[code])) for text in wanted]
    next_page = squeezed(printer.locator(".second h2").first.text_content())
    for paper in ("A4", "Letter"):
        printer.pdf(path="report.pdf", format=paper, page_ranges="1")
        first = succeed(pdftotext, "-raw", "report.pdf", "-").out
        assert [text for text in wanted if text not in squeezed(first)] == [], paper
        assert next_page not in squeezed(first), paper
    with pytest.raises(Unreadable, match="not a data sheet"):
        refuse_own_report(first)
