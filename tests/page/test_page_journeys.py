"""What a buyer does with the page, from the files to the report."""

import re
import shutil
from pathlib import Path

import pytest
from intake.sheet_support import pdf, rows

from buyer import ALDERWICK, BRIMVALE, CORVANTA, SHEETS, TABLE, Buyer, zipped
from support import CLAIM_SAMPLES, SAMPLES, field, library, put, write

expect = library("playwright.sync_api").expect

FOR_THE_COMMAND = re.compile(r"(?i)ya?ml|(?<![\w-])--[a-z]+|mtbflint (?:check|import)")


@pytest.fixture
def buyer(tab):
    return Buyer(tab)


def stated(comparison):
    return {claim["product"]: claim["stated"]["mtbf_hours"] for claim in comparison["claims"]}


def test_from_two_data_sheets_to_the_report(buyer):
    seen = [buyer.words()]
    buyer.drop(*SHEETS)
    expect(buyer.bids).to_have_text([ALDERWICK, BRIMVALE])
    assert len(buyer.words().split()) < 600
    assert buyer.comparison()["draft"]
    seen.append(buyer.words())

    buyer.confirm(ALDERWICK)
    buyer.confirm(BRIMVALE)
    expect(buyer.buttons("confirm")).to_have_count(0)
    buyer.say(title="Hall 2", fleet="40", function="power supply", application="control cabinet")
    buyer.say(technology="electronic")
    buyer.press("suggestion")
    seen.append(buyer.words())

    buyer.press("requirement")
    terms = {"least MTBF": "500,000 h", "standard": "Telcordia SR-332", "temperature": "25 °C"}
    for purpose, text in terms.items():
        buyer.enter(buyer.field(purpose, buyer.requirement), text)
    seen.append(buyer.words())
    comparison = buyer.comparison()
    assert (comparison["draft"], comparison["fleet"]) == (False, 40)
    assert comparison["technology"] == "electronic"
    assert stated(comparison) == {"AP-240": 700_000, "BV-240": 365_000}
    statuses = [claim["requirements"][0]["status"] for claim in comparison["claims"]]
    assert statuses == ["met", "not_met"]

    report = buyer.download("report")
    assert report.name == "hall-2-report.html"
    for words in ("Hall 2", "700,000", "365,000", "500,000", "control cabinet"):
        assert words in report.read_text("utf-8")
    letter = buyer.download("letter", "Brimvale Electric").read_text("utf-8")
    assert "BV-240" in letter
    assert [secret for secret in ("Alderwick", "700,000") if secret in letter] == []
    clause = buyer.download("clause").read_text("utf-8")
    assert [term for term in ("500,000", "SR-332", "25 °C") if term not in clause] == []
    assert FOR_THE_COMMAND.findall("\n".join([*seen, letter, clause])) == []


def test_the_verdict_follows_each_edit_of_a_table_of_bids(buyer):
    buyer.drop(TABLE)
    expect(buyer.bids).to_have_text([ALDERWICK, BRIMVALE, CORVANTA])
    assert stated(buyer.comparison()) == {"AP-240": 410_000, "BV-240": 365_000, "CS-240": 1_250_000}
    expect(buyer.verdict).to_have_text("Not comparable")
    for bid in (BRIMVALE, CORVANTA):
        buyer.edit("Standard", bid, "Telcordia SR-332 Issue 4")
    buyer.edit("Load", CORVANTA, "100%")
    expect(buyer.verdict).to_have_text("Partly comparable")
    buyer.edit("Temperature", BRIMVALE, "40 °C")
    expect(buyer.verdict).to_have_text("Comparable with caveats")

    buyer.press("undo")
    expect(buyer.verdict).to_have_text("Partly comparable")
    expect(buyer.cell("Temperature", BRIMVALE)).to_have_value("25 °C")
    before = buyer.saved()
    buyer.press("remove", BRIMVALE)
    expect(buyer.bids).to_have_text([ALDERWICK, CORVANTA])
    buyer.press("undo")
    assert buyer.saved() == before


def test_a_bad_value_is_explained_at_its_cell_and_bars_the_report_until_mended(buyer):
    buyer.choose(*SHEETS)
    before = buyer.verdict.inner_text()
    cell = buyer.cell("MTBF", BRIMVALE)
    buyer.enter(cell, "365 bananas")
    expect(cell).to_have_value("365 bananas")
    expect(cell).to_have_attribute("aria-invalid", "true")
    expect(cell).to_have_accessible_description(re.compile("bananas"))
    expect(buyer.cell("MTBF", ALDERWICK)).not_to_have_attribute("aria-invalid", "true")
    expect(buyer.verdict).to_contain_text("No verdict")
    expect(buyer.conclusions).to_have_count(0)
    files = []
    buyer.tab.on("download", lambda file: files.append(file.suggested_filename))
    for purpose in filter(buyer.is_offered, ("report", "quick report", "letter")):
        buyer.press(purpose)
        expect(buyer.status).to_contain_text("First mend")
    assert FOR_THE_COMMAND.findall(buyer.words()) == []
    buyer.press("show fault")
    expect(cell).to_be_focused()

    buyer.enter(cell, "366k hours")
    expect(cell).to_have_accessible_description(re.compile("366,000 h"))
    expect(buyer.verdict).to_have_text(before)
    expect(buyer.conclusions).not_to_have_count(0)
    report = buyer.download("quick report")
    assert "366,000" in report.read_text("utf-8")
    assert files == [report.name]


def test_a_saved_purchase_gives_the_same_data_in_a_new_tab_and_by_the_command(buyer, open_tab, cli):
    buyer.drop(*SHEETS)
    buyer.confirm(ALDERWICK)
    buyer.say(title="Hall 2", fleet="40", function="power supply")
    buyer.edit("MTBF", BRIMVALE, "380,000 h")
    data, saved = buyer.data(), buyer.download("save")
    shutil.unpack_archive(saved)
    run = cli("check", saved.stem, "--format", "json")
    assert run.json == data
    assert stated(run.json["comparisons"][0]) == {"AP-240": 700_000, "BV-240": 380_000}

    colleague = Buyer(open_tab())
    colleague.choose(saved)
    expect(colleague.field("title")).to_have_value("Hall 2")
    assert colleague.data() == data
    expect(colleague.grid).to_contain_text("Page 1: MTBF | 365K hrs, Telcordia SR-332 Issue 4")


def test_every_sample_gives_the_commands_data(buyer, cli):
    for name in CLAIM_SAMPLES:
        buyer.drop(zipped(shutil.copytree(SAMPLES / name, Path(name))))
        expected = cli("check", name, "--format", "json").out
        assert buyer.download("data").read_text("utf-8") == expected, name


def test_a_waiver_needs_a_reason_and_can_be_withdrawn(buyer):
    buyer.drop(zipped(SAMPLES / "table-1"))
    before = buyer.comparison()
    buyer.press("waive")
    for no_reason in ("", "   "):
        buyer.field("reason").fill(no_reason)
        buyer.submit()
        expect(buyer.dialog).to_be_visible()
    buyer.field("reason").fill("We count only hardware")
    buyer.submit()
    expect(buyer.answer).to_contain_text("We count only hardware")
    waived = buyer.comparison()
    assert {waiver["reason"] for waiver in waived["waivers"]} == {"We count only hardware"}
    assert {each["rule"] for each in waived["findings"] if each["waived"]} == {"failure-definition"}
    assert waived["verdict"] != before["verdict"] == "not_comparable"
    buyer.press("withdraw")
    assert buyer.comparison() == before


def test_the_buyers_steps_are_buttons(buyer, cli):
    buyer.drop(zipped(shutil.copytree(SAMPLES / "table-1", Path("table-1"))))
    expect(buyer.verdict).to_have_text("Not comparable")
    assert FOR_THE_COMMAND.findall(buyer.words()) == []
    buyer.press("recount")
    recounted = cli("check", "table-1", "--basis", "best-practice", "--format", "json").json
    assert buyer.comparison()["claims"] == recounted["comparisons"][0]["claims"]
    expect(buyer.verdict).to_have_text("Comparable")
    assert "539,000" in buyer.download("report").read_text("utf-8")

    buyer.download("save")
    write(field(), field(scope__function="cold water plant"))
    buyer.drop(zipped("claims"))
    expect(buyer.verdict).not_to_have_text("Comparable")
    buyer.press("synonyms")
    expect(buyer.verdict).to_have_text("Comparable")
    assert buyer.comparison()["synonyms"] == [["chiller", "cold water plant"]]


def test_models_are_chosen_from_a_sheet_of_several(buyer):
    models = ("Model", "QX-112", "QX-124", "QX-148")
    sheet = pdf(rows(models, ("MTBF", "610,000 h", "720,000 h", "830,000 h")))
    buyer.drop(sheet)
    buyer.press("cancel")
    expect(buyer.notices).to_contain_text(["Left out"])
    expect(buyer.bids).to_have_count(0)
    buyer.drop(sheet)
    buyer.tick("QX-124")
    buyer.tick("QX-148")
    buyer.submit()
    assert stated(buyer.comparison()) == {"QX-124": 720_000, "QX-148": 830_000}


def test_a_claim_file_keeps_its_comments_when_edited(buyer):
    buyer.drop(put("own.yaml", "# By phone\nvendor: V\nproduct: P\nmtbf: 5,000 h  # to check\n"))
    buyer.edit("MTBF", "V P", "6,000 h")
    (text,) = (text for name, text in buyer.saved().items() if name.endswith("/own.yaml"))
    assert [part for part in (b"# By phone", b"6,000 h", b"# to check") if part not in text] == []
