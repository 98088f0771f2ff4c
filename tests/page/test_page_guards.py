"""Bad files, hostile text and slips of the hand cost the buyer nothing."""

import zipfile
from html import unescape
from pathlib import Path

import openpyxl
import pytest
from intake.sheet_support import pdf, rows

from buyer import ALDERWICK, BRIMVALE, SHEETS, TABLE, Buyer, zipped
from hostile import MARKUP, TEMPLATE, write_hostile
from support import SAMPLES, library, put

expect = library("playwright.sync_api").expect

IMAGE = "<img src=x onerror=alert(1)>"
FORMULA = "=SUM(1,2)"
ACTIVE = "script, img, iframe, [onerror], [href^='javascript:']"
RECORD_PROGRESS = """
window.progressShown = [];
new MutationObserver(() => {
    const bar = document.querySelector("progress");
    if (bar?.checkVisibility()) progressShown.push(bar.value);
}).observe(document, {subtree: true, childList: true, attributes: true});
"""


@pytest.fixture
def buyer(tab):
    return Buyer(tab)


def assert_only_text(buyer, *texts):
    """In the page, the report, the letters and the workbooks."""
    drawn = buyer.tab.locator(".page")
    buyer.press("whole report")
    for text in texts:
        expect(buyer.dialog).to_contain_text(text)
    expect(drawn.locator(ACTIVE)).to_have_count(0)
    buyer.press("cancel")
    for purpose in ("report", "letter"):
        html = buyer.download(purpose).read_text("utf-8")
        count = """([html, active]) =>
            new DOMParser().parseFromString(html, "text/html").querySelectorAll(active).length"""
        assert buyer.tab.evaluate(count, [html, ACTIVE]) == 0
        assert IMAGE in unescape(html)
    book = openpyxl.load_workbook(buyer.download("workbook"))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert [cell.value for cell in cells if cell.data_type == "f"] == []
    return [cell.value for cell in cells]


def test_hostile_text_in_a_cell_a_file_name_or_a_pdf_stays_text(buyer):
    line = f"500,000 h {IMAGE} <script>alert(1)</script>"
    buyer.drop(SHEETS[0], pdf(rows(("MTBF", line)), name=f"{IMAGE}.pdf"))
    expect(buyer.notices.last).to_contain_text(f"{IMAGE}.pdf")
    buyer.buttons("confirm").or_(buyer.buttons("sheet")).last.click()
    expect(buyer.dialog).to_contain_text(line)
    buyer.press("cancel")
    buyer.edit("Environment", ALDERWICK, FORMULA)
    buyer.edit("Product", ALDERWICK, MARKUP)
    expect(buyer.bids.first).to_have_text(f"Alderwick Power {MARKUP}")
    buyer.say(title=TEMPLATE)
    cells = assert_only_text(buyer, MARKUP, TEMPLATE, f"{IMAGE}.pdf")
    assert {FORMULA, MARKUP} <= set(cells)

    buyer.say(fleet=IMAGE)
    expect(buyer.field("fleet")).to_have_attribute("aria-invalid", "true")
    expect(buyer.tab.locator(".page").locator(ACTIVE)).to_have_count(0)


def test_hostile_text_in_a_saved_purchase_stays_text(buyer):
    folder = Path(write_hostile())
    buyer.drop(zipped(folder))
    expect(buyer.verdict).to_contain_text("No verdict")
    expect(buyer.tab.locator(".page").locator(ACTIVE)).to_have_count(0)
    (folder / "e.yaml").unlink()
    buyer.drop(zipped(folder))
    assert_only_text(buyer, MARKUP, TEMPLATE)


def bomb(name, member):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(member, b" " * (64 << 20))
    return Path(name)


def test_a_damaged_or_oversized_file_gets_a_message_and_loses_no_work(buyer):
    buyer.drop(TABLE)
    buyer.edit("MTBF", BRIMVALE, "380,000 h")
    book, before = buyer.download("workbook").read_bytes(), buyer.saved()
    bad = [
        (put("cut.pdf", SHEETS[0].read_bytes()[:600]), 0, "damaged"),
        (put("cut.xlsx", book[: len(book) // 2]), 0, "damaged"),
        (put("cut.zip", zipped(SAMPLES / "table-1").read_bytes()[:900]), 0, "damaged"),
        (bomb("bomb.zip", "purchase/bid.yaml"), 0, "limit"),
        (bomb("bomb.docx", "word/document.xml"), 0, "MiB"),
        (put("huge.pdf", b"%PDF-1.7\n"), 3_000, "MiB"),
    ]
    for path, padding_mib, why in bad:
        buyer.drop(path, padding_mib=padding_mib)
        (said,) = buyer.notices.all_inner_texts()
        assert [part for part in (path.name, "Not added", why) if part not in said] == [], said
    assert buyer.saved() == before

    buyer.drop(Path("cut.pdf"), pdf(rows(("MTBF", "500,000 h"))))
    expect(buyer.notices).to_contain_text(["Not added", "QX-100"])
    expect(buyer.bids).to_have_count(4)


def test_unsaved_work_is_not_given_up_without_asking(buyer):
    asked = []

    def stay(question):
        asked.append(question.type)
        question.dismiss()

    def would_ask():
        leaving = "!dispatchEvent(new Event('beforeunload', {cancelable: true}))"
        return buyer.tab.evaluate(leaving)

    assert not would_ask()
    buyer.choose(TABLE)
    assert would_ask()
    buyer.download("save")
    assert not would_ask()
    buyer.cell("MTBF", BRIMVALE).fill("380,000 h")
    assert would_ask()
    buyer.edit("MTBF", BRIMVALE, "380,000 h")

    buyer.drop(zipped(SAMPLES / "table-1"))
    buyer.press("cancel")
    buyer.press("start again")
    buyer.press("cancel")
    buyer.tab.on("dialog", stay)
    with buyer.tab.expect_event("dialog"):
        buyer.tab.close(run_before_unload=True)
    expect(buyer.cell("MTBF", BRIMVALE)).to_have_value("380,000 h")

    buyer.download("save")
    with buyer.tab.expect_event("close"):
        buyer.tab.close(run_before_unload=True)
    assert asked == ["beforeunload"]


def test_progress_is_shown_while_it_starts(open_tab):
    buyer = Buyer(open_tab(before=lambda blank: blank.add_init_script(RECORD_PROGRESS)))
    buyer.wait()
    shown = buyer.tab.evaluate("progressShown")
    assert shown == sorted(shown)
    assert len(set(shown)) > 2
    expect(buyer.progress).to_have_count(0)
