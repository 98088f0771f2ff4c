"""The page serves a screen reader, a phone, and a buyer without a mouse."""

import pytest

from browsing import LAPTOP, OVERHANG, downloaded
from buyer import ALDERWICK, BRIMVALE, SHEETS, Buyer, zipped
from support import SAMPLES, library

Axe = library("axe_playwright_python.sync_playwright").Axe
expect = library("playwright.sync_api").expect

PHONE = {"width": 390, "height": 844}
# Colours depend on the scheme and layout on the width, so two runs cover the four.
LOOKS = {"laptop, light": (LAPTOP, "light"), "phone, dark": (PHONE, "dark")}


def faults_of(tab):
    found = Axe().run(tab).response["violations"]
    faults = [
        f"{each['id']} at {node['target']}"
        for each in found
        if each["impact"] in ("serious", "critical")
        for node in each["nodes"]
    ]
    return faults + ["scrolls sideways"] * (tab.evaluate(OVERHANG) > 0)


@pytest.mark.parametrize(("viewport", "scheme"), LOOKS.values(), ids=LOOKS)
def test_no_screen_has_a_serious_fault_or_scrolls_sideways(open_tab, viewport, scheme):
    tab = open_tab(viewport=viewport, color_scheme=scheme, reduced_motion="reduce")
    buyer, faults = Buyer(tab), {}

    def look_at_dialog(purpose):
        buyer.press(purpose)
        expect(buyer.dialog).to_be_visible()
        faults[purpose] = faults_of(tab)
        buyer.press("cancel")

    buyer.wait()
    faults["welcome"] = faults_of(tab)
    look_at_dialog("by hand")
    buyer.drop(zipped(SAMPLES / "table-1"))
    for purpose in ("definition", "waive", "whole report"):
        look_at_dialog(purpose)
    buyer.drop(*SHEETS)
    buyer.press("confirm", BRIMVALE)
    expect(buyer.dialog.locator("mark")).to_be_in_viewport()
    faults["picture"] = faults_of(tab)
    buyer.press("cancel")
    buyer.press("requirement")
    faults["workspace"] = faults_of(tab)
    buyer.edit("MTBF", BRIMVALE, "365 bananas")
    faults["bad value"] = faults_of(tab)
    look_at_dialog("start again")
    assert {screen: found for screen, found in faults.items() if found} == {}


def test_the_whole_journey_by_keyboard(tab):
    buyer = Buyer(tab)
    with tab.expect_file_chooser() as chooser:
        buyer.key_in(buyer.button("choose files"))
    chooser.value.set_files(SHEETS)
    expect(buyer.bids).to_have_count(2)
    buyer.wait()
    for bid in (ALDERWICK, BRIMVALE):
        buyer.key_in(buyer.button("confirm", bid))
        buyer.key_in(buyer.dialog.locator("[type=submit]"))
    expect(buyer.buttons("confirm")).to_have_count(0)
    # Tab selects a cell's text, so that typing replaces it.
    buyer.key_in(buyer.cell("MTBF", BRIMVALE), "380,000 h")
    expect(buyer.cell("MTBF", BRIMVALE)).to_be_focused()
    answers = {"title": "Hall 2", "function": "power supply", "application": "control cabinet"}
    for purpose, text in answers.items():
        buyer.key_in(buyer.field(purpose), text, "Tab")
    buyer.key_in(buyer.button("suggestion"))
    buyer.key_in(buyer.field("technology"), key="ArrowDown")
    expect(buyer.field("technology")).to_have_value("electronic")
    buyer.key_in(buyer.button("requirement"))
    buyer.key_in(buyer.field("least MTBF"), "500,000 h")

    if buyer.button("findings").get_attribute("aria-expanded") == "false":
        buyer.key_in(buyer.button("findings"))
    buyer.key_in(buyer.button("waive"))
    buyer.key_in(buyer.field("reason"), "Nobody has field data")
    expect(buyer.dialog).to_have_count(0)
    buyer.key_in(buyer.button("whole report"))
    expect(buyer.dialog).to_be_visible()
    tab.keyboard.press("Escape")
    expect(buyer.button("whole report")).to_be_focused()
    buyer.key_in(buyer.field("chosen"), key="ArrowDown")
    buyer.key_in(buyer.field("why"), "It lasts")
    _, report = downloaded(tab, lambda: buyer.key_in(buyer.button("report")))
    typed = (*answers.values(), "380,000", "500,000", "It lasts", "Nobody has field data")
    assert [text for text in typed if text not in report.decode()] == []
