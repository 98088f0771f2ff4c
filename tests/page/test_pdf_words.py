"""The page gets the same words from a PDF as the command. Its script runs here under Node."""

import json
import os
import re
import sys
import zlib
from pathlib import Path

import pytest
from intake.sheet_support import pdf, plain, rows, scan
from intake.shown_pdfs import PDFS
from reportlab.pdfgen.canvas import Canvas

from mtbflint.intake.datasheets.finder import WORTH_READING, find
from mtbflint.intake.datasheets.pdf import read_pdf
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import Audience, worded
from web.backend import pdfs

from support import ROOT, SAMPLES, program, put, succeed


def run_script(*jobs):
    """For each path and limits, the payload and the progress told. One client reads them all."""
    node = program("node")
    if not (ROOT / "web" / "node_modules").is_dir():
        stop = pytest.fail if os.environ.get("MTBFLINT_REQUIRE_TOOLS") else pytest.skip
        stop("web/node_modules is missing; run make page to run this test")
    asked = json.dumps([[str(path), pdfs.LIMITS | limits] for path, limits in jobs])
    run = succeed(node, Path(__file__).with_name("pdf_reader.mjs"), input=asked)
    assert run.err == ""
    return [(Path(f"{n}.payload").read_bytes(), told) for n, told in enumerate(run.json)]


def payload_of(path, **limits):
    return run_script((path, limits))[0][0]


def refusal(read, source):
    with pytest.raises(Unreadable) as raised:
        read(source)
    return worded(raised.value.message, Audience(on_page=True))


def turned(page_degrees, text_degrees):
    canvas = Canvas("turned.pdf", pagesize=(600, 600))
    canvas.setPageRotation(page_degrees)
    canvas.translate(300, 300)
    canvas.drawString(0, 250, "Upright heading")
    canvas.rotate(text_degrees)
    canvas.scale(0.5, 0.5)
    canvas.setFont("Times-Roman", 18)
    canvas.drawString(0, 0, "MTBF")
    canvas.drawString(120, 0, "500,000 h")
    canvas.save()
    return "turned.pdf"


def by_hand(content, *, meanings=None, catalog="", name="made.pdf"):
    """Pages that reportlab will not draw. `meanings` gives characters another Unicode value."""

    def stream(data):
        packed = zlib.compress(data.encode())
        return b"<</Length %d/Filter/FlateDecode>>stream\n%s\nendstream" % (len(packed), packed)

    meanings = meanings or {"~": "~"}
    pairs = " ".join(
        f"<{ord(shown):02x}> <{meant.encode('utf-16-be', 'surrogatepass').hex()}>"
        for shown, meant in meanings.items()
    )
    page = "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 600]/Resources<</Font<</F 3 0 R>>>>"
    kids = " ".join(f"{5 + 2 * n} 0 R" for n in range(len(content)))
    objects = [
        f"<</Type/Catalog/Pages 2 0 R{catalog}>>".encode(),
        f"<</Type/Pages/Count {len(content)}/Kids[{kids}]>>".encode(),
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/ToUnicode 4 0 R>>",
        stream(f"begincmap {len(meanings)} beginbfchar {pairs} endbfchar endcmap"),
    ]
    for text in content:
        objects.append(f"{page}/Contents {len(objects) + 2} 0 R>>".encode())
        objects.append(stream(f"BT /F 9 Tf 14 TL 50 500 Td {text} ET"))
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % pair for pair in enumerate(objects, 1))
    return put(name, b"%PDF-1.7\n" + body + b"trailer <</Root 1 0 R>>\n%%EOF")


def narrow_space_in_a_form():
    canvas = Canvas("form.pdf")
    canvas.beginForm("row")
    canvas.addLiteral("BT /F1 9 Tf 50 500 Td (MTBF: 500)Tj 20 Tz ( )Tj 100 Tz (000 h)Tj ET")
    canvas.endForm()
    canvas.doForm("row")
    canvas.save()
    return "form.pdf"


INKLESS = "/Span<</ActualText<feff00ad>>>BDC 0 Tz ( )Tj 100 Tz EMC"
FIGURE = "(MTBF: 500,000 h)'"
READABLE = {
    "plain": plain,
    "raised power": lambda: pdf(rows(("MTBF^{1}", "5 x 10^{5} h"), "^{1} At 25 °C")),
    "copying barred": lambda: plain(password=""),
    "copying barred, short key": lambda: plain(password="", key_bits=40),
    "later page": lambda: pdf([], rows("Its benefits"), [], rows(("MTBF", "500,000 h"))),
    "broken word": lambda: pdf(rows("The calcu-", "lated MTBF is 500,000 h.")),
    "turned page": lambda: turned(90, 90),
    "turned text": lambda: turned(0, 90),
    "upside down": lambda: turned(0, 180),
    "turned back": lambda: turned(270, 270),
    "beyond the BMP": lambda: by_hand([f"(@@ # Model)' {FIGURE}"], meanings={"@": "𝐀", "#": "😀"}),
    "half a pair": lambda: by_hand([f"(a @ b)' {FIGURE}"], meanings={"@": "\ud835"}),
    "ligature": lambda: by_hand([f"(Speci@ed)' {FIGURE}"], meanings={"@": "ﬁ"}),
    "controls at the ends": lambda: by_hand([f"(@a)' {FIGURE} (b@)'"], meanings={"@": "\x03"}),
    "inkless hyphen": lambda: by_hand([f"(MTBF: 500)Tj {INKLESS} (000 h)Tj"]),
    "inkless control": lambda: by_hand(
        ["(MTBF:)Tj ( )Tj (500)Tj ( )Tj (000)Tj ( )Tj (h)Tj"], meanings={" ": "\x03"}
    ),
    "inkless text in a form": narrow_space_in_a_form,
    "endless script": lambda: by_hand(
        [FIGURE], catalog="/OpenAction<</S/JavaScript/JS(for(;;);)>>"
    ),
}


@pytest.mark.parametrize("make", READABLE.values(), ids=READABLE)
def test_words_and_places_are_the_commands(make):
    read = pdfs.pdf_of(payload_of(path := make()))
    assert read == read_pdf(str(path))
    assert [figure.amount.value for figure in find(read.pages).figures] == [500_000]


def test_what_is_hidden_struck_or_typed_on_is_the_commands():
    paths = [make().rename(f"{number}.pdf") for number, (make, _) in enumerate(PDFS.values())]
    payloads = run_script(*((path, {}) for path in paths))
    for name, path, (payload, _) in zip(PDFS, paths, payloads, strict=True):
        own, commands = pdfs.pdf_of(payload), read_pdf(str(path))
        assert (find(own.pages), own.remarks) == (find(commands.pages), commands.remarks), name


def test_the_samples_are_read_in_turn_as_by_the_command():
    paths = sorted((SAMPLES / "inbox").glob("*.pdf"))
    read = [pdfs.pdf_of(payload) for payload, _ in run_script(*((path, {}) for path in paths))]
    assert read == [read_pdf(str(path)) for path in paths]
    assert {bool(find(each.pages).figures) for each in read} == {True}


UNREADABLE = {
    "password": lambda: plain(password="secret"),
    "cut short": lambda: put("cut.pdf", plain().read_bytes()[:600]),
    "only a header": lambda: put("bare.pdf", b"%PDF-1.7\n" + bytes(range(256))),
    "empty": lambda: put("empty.pdf", b""),
    "no pages": lambda: by_hand([]),
    "lost page": lambda: put("lost.pdf", by_hand([FIGURE]).read_bytes().replace(b"[5 0", b"[9 0")),
    "too many pages": lambda: pdf(*[[]] * 1_001),
}


@pytest.mark.parametrize("make", UNREADABLE.values(), ids=UNREADABLE)
def test_a_bad_file_gets_the_commands_message_and_spoils_no_other(make):
    (bad, _), (good, _) = run_script((path := make(), {}), (plain("good.pdf"), {}))
    assert refusal(pdfs.pdf_of, bad) == refusal(read_pdf, str(path))
    assert pdfs.pdf_of(good) == read_pdf("good.pdf")


def test_a_scan_is_to_be_added_by_hand():
    message = refusal(pdfs.pdf_of, payload_of(scan()))
    assert "it is a scan" in message
    assert message.endswith("or add the claim by hand.")


def test_a_slow_file_is_given_up_and_the_next_is_read():
    slow = by_hand([FIGURE * 2_000] * 20)
    (late, _), (good, _) = run_script((slow, {"mostSeconds": 0.001}), (plain(), {}))
    assert "limit of 30 seconds" in refusal(pdfs.pdf_of, late)
    assert pdfs.pdf_of(good) == read_pdf("sheet.pdf")


def test_joining_the_letters_has_a_time_limit_too(monkeypatch):
    monkeypatch.setattr(pdfs, "MOST_SECONDS", -1)
    assert "limit of 30 seconds" in refusal(pdfs.pdf_of, payload_of(plain()))


def test_too_many_letters_are_refused():
    assert "too much memory" in refusal(pdfs.pdf_of, payload_of(plain(), mostBytes=1_000))


def test_progress_is_told_for_each_page():
    ((_, told),) = run_script((pdf([], [], []), {}))
    assert told == [[1, 3], [2, 3], [3, 3]]


def test_the_script_sends_the_letters_of_every_page_that_python_wants():
    everything = "".join(map(chr, range(sys.maxunicode + 1)))
    spaces = [f"MT{space}BF" for space in re.findall(r"\s", everything)]
    spellings = [
        word.replace(letter, other)
        for word in ("m.t.b.f", "mttf", "failure", "ausfall", "ausfäll", "pannes")
        for letter in set(word) - {"."}
        for other in re.findall(f"(?i){letter}", everything)
    ]
    texts = ["First", *spaces, *spellings, "MT\ud835BF", "A F R", "FIT", "benefit", "afresh"]
    odd = sorted({letter for text in texts for letter in text if not " " <= letter <= "~"})
    codes = {letter: chr(0xA1 + n) for n, letter in enumerate(odd)}
    shown = (text.translate(str.maketrans(codes)).encode("latin-1").hex() for text in texts)
    path = by_hand([f"<{text}>'" for text in shown], meanings={v: k for k, v in codes.items()})
    payload = payload_of(path)
    numbers = [page.number for page in pdfs.pdf_of(payload).pages]
    assert numbers == [page.number for page in read_pdf(str(path)).pages]
    assert len(numbers) > len(spellings)
    sizes = json.loads(payload.partition(b"\n")[0])["pages"]
    assert [letters for _, _, letters, _ in sizes[-2:]] == [0, 0]


def test_the_pattern_holds_nothing_that_javascript_reads_otherwise():
    """Such as \\b, \\w and \\d, which know only ASCII there."""
    for key in ("wanted", "wantedAsWritten"):
        assert re.fullmatch(r"(?:[\w\[\]|?]|\\\.|\.\{0,\d+\})+", pdfs.LIMITS[key]), WORTH_READING
