"""From a figure's picture, through prices and the vendors' answers, to the decision."""

import re

import openpyxl
import pytest
from intake.sheet_support import COLUMNS, pdf, rows

from buyer import ALDERWICK, BRIMVALE, CORVANTA, SHEETS, TABLE, Buyer
from support import library, put

expect = library("playwright.sync_api").expect

A4 = (595.3, 841.9)
PRICES = """Vendor,Model,Price,Warranty,MTBF,Standard,Temperature
Alderwick Power,AP-240,118.50 EUR,5 years,"410,000 h",SN 29500,40 °C
Brimvale Electric,BV-240,97.00 EUR,3 years,"365,000 h",SN 29500,see note 7
"""
# The mark's middle as shares of the page, and the share of the pixels under it that have ink.
MARKED = """mark => {
    const canvas = mark.parentElement.querySelector("canvas");
    const [own, page] = [mark, canvas].map(each => each.getBoundingClientRect());
    const box = [own.x - page.x, own.y - page.y, own.width, own.height];
    const scaled = box.map(each => each * canvas.width / page.width);
    const {data} = canvas.getContext("2d").getImageData(...scaled);
    const ink = data.filter((value, at) => at % 4 === 0 && value < 128).length / (data.length / 4);
    return [box[0] / page.width, (box[1] + box[3] / 2) / page.height, ink];
}"""


@pytest.fixture
def buyer(tab):
    return Buyer(tab)


def test_a_figure_is_confirmed_against_its_picture(buyer):
    decoys = rows(("Switching cycles", "500,000"), ("Order number", "1,500,000"))
    figure = rows(("MTBF", "500,000 h, SN 29500, 40 °C"), top=30)
    buyer.drop(pdf(rows("Overview"), [*decoys, *figure]))
    buyer.press("confirm")
    expect(buyer.dialog.get_by_role("img", name="Page 2")).to_be_visible()
    expect(buyer.dialog.get_by_role("img", name="Page 1")).to_be_visible()
    expect(buyer.dialog).to_contain_text("Page 2: MTBF | 500,000 h")
    mark = buyer.dialog.locator("mark")
    expect(mark).to_be_in_viewport()
    left, middle, ink = mark.evaluate(MARKED)
    assert left * A4[0] == pytest.approx(COLUMNS[1], abs=3)
    assert (1 - middle) * A4[1] == pytest.approx(720 - 14 * 30 + 3, abs=4)
    assert 0.05 < ink < 0.5
    buyer.submit()
    assert not buyer.comparison()["draft"]


def test_a_claim_with_no_name_is_named_before_it_is_confirmed(buyer):
    buyer.drop(pdf(rows(("MTBF", "500,000 h")), name="rsp-500.pdf", head=()))
    expect(buyer.buttons("confirm")).to_have_count(0)
    buyer.press("name it")
    buyer.tab.keyboard.type("Quillon Power\n")
    buyer.wait()
    buyer.confirm("Quillon Power rsp-500")
    assert not buyer.comparison()["draft"]


def test_from_a_table_with_a_bad_cell_to_the_break_even_and_the_decision(buyer):
    buyer.drop(put("prices.csv", PRICES))
    cell = buyer.cell("Temperature", BRIMVALE)
    expect(cell).to_have_accessible_description(re.compile("see note 7"))
    buyer.press("show fault")
    expect(cell).to_be_focused()
    buyer.enter(cell, "40 °C")
    expect(buyer.buttons("dismiss")).to_have_count(0)

    buyer.press("costs")
    expect(buyer.field("failure")).to_be_focused()
    buyer.say(failure="400 EUR")
    expect(buyer.tab.locator("[aria-invalid]")).to_have_count(0)
    expect(buyer.verdict).to_contain_text("Comparable")
    buyer.say(period="5 years")
    # 8,760 h ÷ (21.50 ÷ (400 × 5))
    expect(buyer.answer).to_contain_text("815,000 h")
    expect(buyer.answer.get_by_text("Signature").first).to_be_hidden()

    for bid in (ALDERWICK, BRIMVALE):
        buyer.press("confirm", bid)
    buyer.say(chosen=BRIMVALE, why="It can be delivered in May.", by="Facilities")
    report = buyer.download("report")
    decision = report.read_text("utf-8").partition('class="decision"')[2].partition("</dl>")[0]
    assert [part for part in (BRIMVALE, "in May", "Facilities") if part not in decision] == []

    buyer.drop(report)
    expect(buyer.notices).to_contain_text(["not a data sheet"])
    buyer.press("remove", BRIMVALE)
    expect(buyer.field("chosen")).to_have_value("")
    expect(buyer.verdict).not_to_contain_text("No verdict")


def test_a_list_of_prices_finds_the_sheets_that_come_with_it(buyer):
    buyer.drop(put("prices.csv", "Vendor,Model,Price\nBrimvale,BV-240,97 EUR\n"), *SHEETS)
    expect(buyer.cell("Price", BRIMVALE)).to_have_value("97 EUR")
    expect(buyer.cell("Price", ALDERWICK)).to_have_value("")


def test_one_press_says_that_words_change_nothing(buyer):
    buyer.drop(TABLE)
    buyer.edit("MTBF", BRIMVALE, "The MTBF is 365,000 hours, our engineers believe")
    expect(buyer.grid).to_contain_text(re.compile("Not understood: “.*engineers believe”"))
    buyer.press("dismiss")
    expect(buyer.grid).not_to_contain_text("Not understood")
    assert "engineers believe" in buyer.download("report").read_text("utf-8")


def test_a_short_workbook_goes_out_and_comes_back_with_untidy_answers(buyer):
    note = "Haggle over the price"
    buyer.drop(TABLE)
    buyer.press("more questions")
    buyer.edit("Notes", BRIMVALE, note)
    buyer.say(contact="Pat Doe, Facilities", reply_by="2099-01-15")
    letter = buyer.download("letter", "Brimvale Electric").read_text("utf-8")
    assert [part for part in ("Pat Doe", "2099") if part not in letter] == []
    path = buyer.download("workbook", BRIMVALE)
    book = openpyxl.load_workbook(path)
    assert note not in str([list(sheet.values) for sheet in book])
    assert book.worksheets[0].max_row < 40
    cells = {row[-1].value: row[1] for sheet in book for row in sheet.iter_rows() if len(row) > 1}
    untidy = {"conditions.temperature": "20-25 C", "other.iso_9001": "Yes (ISO 9001)"}
    for key, text in {"mtbf": "290,000 h", **untidy}.items():
        cells[key].value = text
    book.save(path)

    buyer.drop(path)
    expect(buyer.notices).to_contain_text([re.compile("290,000.*365,000")])
    expect(buyer.bids).to_have_text([ALDERWICK, BRIMVALE, CORVANTA])
    cell = buyer.cell("Temperature", BRIMVALE)
    expect(cell).to_have_accessible_description(re.compile("20-25 C"))
    expect(buyer.cell("ISO 9001", BRIMVALE)).to_have_value("yes")
    expect(buyer.cell("Notes", BRIMVALE)).to_have_value(note)
    claims = buyer.comparison()["claims"]
    assert [claim["stated"]["mtbf_hours"] for claim in claims] == [410_000, 290_000, 1_250_000]
