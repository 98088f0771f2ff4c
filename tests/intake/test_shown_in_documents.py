"""A Word document or a web page is read as it is shown."""

from email.message import EmailMessage

import pytest
from sheet_support import figures, imported
from shown_documents import WEB, WORD, boxes, p, page, run, word

from support import put

DOCUMENTS = {f"Word: {name}": case for name, case in WORD.items()} | WEB


@pytest.mark.parametrize(("make", "figure", "remark"), DOCUMENTS.values(), ids=DOCUMENTS)
def test_only_what_is_shown_is_read(cli, make, figure, remark):
    told, (claim,) = imported(cli, make())
    assert (figures(claim), claim.unread) == ([figure], None)
    assert remark in told.words if remark else "not read" not in told.words


DOUBTS = {
    "a grid without its styles": lambda: page(boxes("Life", "MTBF", "90,000 h", "500,000 h")),
    "terms, and then definitions": lambda: page("<dl><dt>Life<dt>MTBF<dd>90,000 h<dd>500,000 h"),
    "tables side by side": lambda: page(
        "<table><tr><td><table><tr><td>Model<td>MTBF</table>"
        "<td><table><tr><td>90,000 h<td>Fan</table></table>"
    ),
    "digits in two elements": lambda: page("<p>MTBF: <span>3</span><span>12,000 h</span>"),
    "digits in two styles": lambda: word(p("MTBF: ", run("3", "<b/>"), "12,000 h")),
}


@pytest.mark.parametrize("make", DOUBTS.values(), ids=DOUBTS)
def test_a_value_that_may_be_anothers_is_only_quoted(cli, make):
    told, (claim,) = imported(cli, make())
    assert (figures(claim), "Passed over" in told.words) == ([], True)


def test_a_documents_own_metadata_is_read():
    from mtbflint.intake.datasheets.saved_pages import read_saved_page
    from mtbflint.intake.datasheets.word import read_word

    head = b'<head><title>QX-100</title><meta property="og:site_name" content="Quillon"></head>'
    said = read_saved_page(head, is_archive=False).metadata
    assert said == {"title": "QX-100", "og:site_name": "Quillon"}
    assert read_word(word(p("QX-100"))).metadata == {"company": "Quillon Power"}


def test_a_message_is_read_and_its_attachments_are_named(cli):
    message = EmailMessage()
    message.set_content("MTBF: 500,000 h at 40 °C", cte="base64")
    message.add_attachment("MTBF: 900,000 h", filename="old.txt")
    told, (claim,) = imported(cli, put("offer.eml", bytes(message)))
    assert figures(claim) == [{"mtbf": 500_000, "celsius": 40}]
    assert "attachments were not read" in told.words


def test_a_page_may_leave_its_fonts_open_and_be_cut_short(cli):
    _, (claim,) = imported(cli, page("<font size=2>a<br>" * 999 + "<p>MTBF: 500,000 h</p><a href="))
    assert claim.mtbf == 500_000


REFUSED = {
    "deep elements": (lambda: page("<div>" * 999), "damaged"),
    "deep styles": (lambda: page("<p>a", "@media all{" * 9_999), "damaged"),
    "many styles": (lambda: page("<p>a" * 3_000, "* p {color: red}" * 3_000), "too many styles"),
    "deep Word": (lambda: word("<sdt>" * 9_999 + "</sdt>" * 9_999), "damaged"),
}


@pytest.mark.parametrize(("make", "cause"), REFUSED.values(), ids=REFUSED)
def test_a_document_past_the_limits_gets_an_error(cli, make, cause):
    told = cli("import", make(), "-o", "out/")
    assert (told.status, cause in told.words) == (2, True)
