"""One invented data sheet for each layout, and the figures that it states."""

import hashlib
from pathlib import Path

import pytest
from sheet_support import docx, figures, imported, paragraph, pdf, plain, rows, word_table

from support import SAMPLES, put

SR, MIL = "SR-332", "MIL-HDBK-217"
ABOVE = ("Operating temperature", "-25 to +70 °C")
BELOW = ("Weight", "680 g")
LIFE = [
    ("Life expectancy", "88,000 h", "at 40 °C"),
    ("", "250,000 h", "at 25 °C"),
]
THREE = [
    ("", "900,000 h", "SR-332, 25 °C"),
    ("", "520,000 h", "SR-332, 40 °C"),
    ("", "210,000 h", "MIL-HDBK-217F, 40 °C"),
]
ALL_THREE = [
    {"mtbf": 900_000, "standard": SR, "celsius": 25},
    {"mtbf": 520_000, "standard": SR, "celsius": 40},
    {"mtbf": 210_000, "standard": MIL, "celsius": 40},
]

LAYOUTS = {
    "same line": (
        rows(ABOVE, ("MTBF", "365K hrs min. MIL-HDBK-217F (25°C)"), BELOW),
        [{"mtbf": 365_000, "bound": "min", "standard": MIL, "celsius": 25}],
    ),
    "every term": (
        rows(ABOVE, ("MTBF", "1.2 million hours", "SR-332, ground benign, 80 % load, 30 °C")),
        [{"mtbf": 1_200_000, "standard": SR, "celsius": 30, "environment": "GB", "load": 0.8}],
    ),
    "terms of other rows": (
        rows(("Efficiency", "94 %", "full load, 25 °C"), ("MTBF", "500,000 h"), ABOVE),
        [{"mtbf": 500_000}],
    ),
    "two figures on a line": (
        rows(("MTBF", "1500K hrs Telcordia SR-332 (25°C); 230K hrs MIL-HDBK-217F (40°C)")),
        [
            {"mtbf": 1_500_000, "standard": SR, "celsius": 25},
            {"mtbf": 230_000, "standard": MIL, "celsius": 40},
        ],
    ),
    "label at the top of its rows": ([*rows(ABOVE, *THREE, BELOW), (50, 1, "MTBF")], ALL_THREE),
    "label centred on three rows": ([*rows(ABOVE, *THREE, BELOW), (50, 2, "MTBF")], ALL_THREE),
    "label centred on two rows": (
        [*rows(ABOVE, *THREE[:2], BELOW), (50, 1.5, "MTBF")],
        ALL_THREE[:2],
    ),
    "label at the top, under lives": ([*rows(*LIFE, *THREE, BELOW), (50, 2, "MTBF")], ALL_THREE),
    "label at the top, over lives": ([*rows(ABOVE, *THREE, *LIFE), (50, 1, "MTBF")], ALL_THREE),
    "label centred, under lives": (
        [*rows(("", *LIFE[0][1:]), LIFE[1], *THREE), (50, 0.5, "Lifetime"), (50, 3, "MTBF")],
        ALL_THREE,
    ),
    "label centred, over lives": (
        [*rows(*THREE, ("", *LIFE[0][1:]), LIFE[1]), (50, 1, "MTBF"), (50, 3.5, "Lifetime")],
        ALL_THREE,
    ),
    "unit in its own cell": (
        rows(("Hold-up time", "20", "ms"), ("MTBF", "850", "kHrs"), ("Weight", "680", "g")),
        [{"mtbf": 850_000}],
    ),
    "unit in the label": (rows(ABOVE, ("MTBF (hours)", "2,500,000"), BELOW), [{"mtbf": 2_500_000}]),
    "Min. in its own cell": (
        rows(ABOVE, ("MTBF", "Min.", "300,000 h"), BELOW),
        [{"mtbf": 300_000, "bound": "min"}],
    ),
    "Min. in a cell after the figure": (
        rows(ABOVE, ("MTBF", "300,000 h", "Min."), BELOW),
        [{"mtbf": 300_000, "bound": "min"}],
    ),
    "Min. over its column": (
        rows(
            ("Parameter", "Min.", "Typ.", "Max.", "Unit"),
            ("Input voltage", "90", "230", "264", "V"),
            ("MTBF", "300,000", "", "", "hours"),
        ),
        [{"mtbf": 300_000, "bound": "min"}],
    ),
    "column under a header": (
        rows(("Model", "Power", "MTBF", "Lifetime"), ("QX-100", "100 W", "640,000 h", "70,000 h")),
        [{"mtbf": 640_000}],
    ),
    "sentence after one with a temperature": (
        rows("The supply runs at up to 70 °C. Its MTBF is 450,000 hours at 40 °C."),
        [{"mtbf": 450_000, "celsius": 40}],
    ),
    "sentence": (
        rows(
            "The supply is cooled by a fan. Its mean time between failures is",
            "450,000 hours at 40 °C according to MIL-HDBK-217F. The fan lasts",
            "60,000 hours at full load.",
        ),
        [{"mtbf": 450_000, "standard": MIL, "celsius": 40}],
    ),
    "footnote": (
        [
            *rows(("Efficiency^{1}", "94 %"), ("MTBF^{2}", "750,000 h"), BELOW),
            *rows("1. At full load and 50 °C.", "2. Telcordia SR-332 at 30 °C.", top=30),
        ],
        [{"mtbf": 750_000, "standard": SR, "celsius": 30}],
    ),
    "raised power": (rows(ABOVE, ("MTBF", "480 × 10^{3} h"), BELOW), [{"mtbf": 480_000}]),
    "raised mark on the number": (
        [*rows(ABOVE, ("MTBF", "480,000^{3} h"), BELOW), *rows("3. At 40 °C.", top=30)],
        [{"mtbf": 480_000, "celsius": 40}],
    ),
    "raised mark on a number that ends in 10": (
        [*rows(ABOVE, ("MTBF (hours)", "480,210^{1}"), BELOW), *rows("1. At 40 °C.", top=30)],
        [{"mtbf": 480_210, "celsius": 40}],
    ),
    "raised power beside a note of that number": (
        [*rows(("MTBF", "2.5 × 10^{6} h"), ("Ripple^{6}", "50 mV")), *rows("6. At 40 °C.", top=30)],
        [{"mtbf": 2_500_000}],
    ),
    "two tables side by side": (
        [
            *rows(ABOVE, ("MTBF", "500,000 h"), BELOW),
            *rows(
                ("Efficiency", "94 %"),
                ("Fan life", "60,000 h at 40 °C"),
                ("Ripple", "50 mV"),
                columns=(320, 420),
            ),
        ],
        [{"mtbf": 500_000}],
    ),
    "two columns of prose": (
        [
            *rows("The supply is built to last, with an MTBF of", "820,000 hours at 25 °C."),
            *rows(
                "70,000 hours is the life of its capacitors",
                "at full load and 50 °C.",
                columns=[320],
            ),
        ],
        [{"mtbf": 820_000, "celsius": 25}],
    ),
    "MTTF": (rows(ABOVE, ("MTTF", "2,000,000 hours"), BELOW), [{"mtbf": 2_000_000}]),
    "FIT": (rows(ABOVE, ("Failure rate", "120 FIT at 55 °C")), [{"fit": 120, "celsius": 55}]),
    "AFR beside its MTBF": (
        rows(("MTBF", "1,752,000 h"), ("AFR", "0.5 %"), BELOW),
        [{"mtbf": 1_752_000, "afr": 0.005}],
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_gives_its_figures_and_no_others(cli, layout):
    cells, stated = LAYOUTS[layout]
    _, (claim,) = imported(cli, pdf(cells))
    assert figures(claim) == stated


@pytest.mark.parametrize(
    "table",
    [
        [("Life expectancy L10", "70,000 h at 40 °C"), ("Endurance", "100,000 h")],
        [("MTBF (L10)", "70,000 h at 40 °C")],
        [("MTTFd", "150 years")],
        [("MTTF d", "1,300,000 h")],
        [("MTBF", "TBD"), ("Lifetime", "50,000 h")],
        [("MTBF", "TBD", "Lifetime", "50,000 h")],
        ["For the MTBF, ask us. The warranty ends after 26,000 hours."],
    ],
    ids=str,
)
def test_a_look_alike_is_no_mtbf(cli, table):
    run, (claim,) = imported(cli, pdf(rows(ABOVE, *table, BELOW)))
    assert figures(claim) == []
    assert "no MTBF" in run.words


def test_a_bare_repeat_on_the_front_page_adds_no_figure(cli):
    path = pdf(rows("• High MTBF of 900,000 h"), rows(BELOW), [*rows(*THREE), (50, 0, "MTBF")])
    _, (claim,) = imported(cli, path)
    assert figures(claim) == ALL_THREE
    assert "page 3" in claim.source


def test_a_claim_is_a_short_draft_that_cites_its_sheet(cli):
    path = pdf(rows(BELOW), rows(("MTBF", "500,000 h at 25 °C")))
    run, (claim,) = imported(cli, path)
    lines = Path("out/sheet.yaml").read_text("utf-8").splitlines()
    assert (claim.draft, claim.vendor, claim.product) == (True, "Quillon Power", "QX-100")
    for part in ("sheet.pdf", "page 2", hashlib.sha256(path.read_bytes()).hexdigest()):
        assert part in claim.source
    assert (claim.quote, claim.quoted_from) == ("MTBF | 500,000 h at 25 °C", "page 2")
    assert len(lines) < 40
    assert "Guessed" in run.words


def test_names_that_are_given_are_no_guess(cli):
    run, (claim,) = imported(cli, plain(), "--vendor", "Tarn", "--product", "T-1")
    assert (claim.vendor, claim.product, "Guessed" in run.words) == ("Tarn", "T-1", False)


@pytest.mark.parametrize("key_bits", [128, 256], ids=["RC4", "AES"])
def test_a_pdf_that_only_forbids_copying_is_read(cli, key_bits):
    if key_bits == 256:
        pytest.importorskip("pyaes", reason="reportlab needs pyaes to write AES")
    _, (claim,) = imported(cli, plain(password="", key_bits=key_bits))
    assert claim.mtbf == 500_000


MODELS = {
    "a column each": rows(
        ("Model", "QX-112", "QX-124", "QX-148"),
        ("Output voltage", "12 V", "24 V", "48 V"),
        ("MTBF", "610,000 h", "720,000 h", "830,000 h"),
    ),
    "a row each": rows(
        ("Model", "Output", "MTBF"),
        ("QX-112", "12 V", "610,000 h"),
        ("QX-124", "24 V", "720,000 h"),
        ("QX-148", "48 V", "830,000 h"),
    ),
}


@pytest.mark.parametrize("cells", MODELS.values(), ids=MODELS)
class TestFiguresThatDifferByModel:
    @pytest.mark.parametrize("choice", [(), ("--model", "QX-1")])
    def test_the_models_are_listed_until_one_is_chosen(self, cli, cells, choice):
        run = cli("import", pdf(cells), *choice, "-o", "out/")
        assert (run.status, Path("out").exists()) == (2, False)
        assert all(word in run.words for word in ("QX-112", "QX-124", "QX-148", "--model"))

    def test_one_is_chosen(self, cli, cells):
        _, (claim,) = imported(cli, pdf(cells), "--model", "qx-124")
        assert (claim.product, figures(claim)) == ("QX-124", [{"mtbf": 720_000}])

    def test_all_give_a_claim_each(self, cli, cells):
        _, claims = imported(cli, pdf(cells), "--model", "all")
        stated = {"QX-112": 610_000, "QX-124": 720_000, "QX-148": 830_000}
        assert {claim.product: claim.mtbf for claim in claims} == stated

    def test_a_mistyped_model_beside_a_right_one_is_named(self, cli, cells):
        run = cli("import", pdf(cells), "--model", "QX-112", "--model", "QX-999", "-o", "out/")
        assert "QX-999" in run.words


TWO = [{"mtbf": 900_000, "celsius": 25}, {"mtbf": 520_000, "celsius": 40}]


def test_html(cli):
    page = """<!doctype html><script>let a = "MTBF 111,000 h"</script><!-- MTBF 222,000 h -->
    <table><tr><th rowspan=2>MTBF<td>900 &times; 10<sup>3</sup>&nbsp;h<td>25&nbsp;&deg;C
    <tr><td><del>333,000 h</del> <b>520,000</b> h<td>40 °C
    <tr><th>Lifetime<td>88,000 h<td>50 °C</table>"""
    _, (claim,) = imported(cli, put("sheet.html", page))
    assert figures(claim) == TWO


def test_docx(cli):
    table = word_table(
        ("MTBF", "900 × 10^{3} h", "25 °C"),
        ("", "520,000 h", "40 °C"),
        ("Lifetime", "88,000 h", "50 °C"),
    )
    _, (claim,) = imported(cli, docx(paragraph("QX-100") + table))
    assert figures(claim) == TWO


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_text(cli, encoding):
    lines = [
        "QX-100",
        "MTBF       900,000 h   25 °C",
        "           520,000 h   40 °C",
        "Lifetime   88,000 h    50 °C",
    ]
    _, (claim,) = imported(cli, put("sheet.txt", "\r\n".join(lines).encode(encoding)))
    assert figures(claim) == TWO


def test_the_content_tells_what_a_file_is(cli):
    word = docx(paragraph("MTBF: 600,000 h"), "b.pdf")
    _, claims = imported(cli, plain("a.txt"), word, put("c.pdf", "<p>MTBF: 700,000 h</p>"))
    assert [claim.mtbf for claim in claims] == [500_000, 600_000, 700_000]


def test_the_sample_sheets(cli):
    _, (first, second) = imported(cli, *SAMPLES.glob("inbox/*.pdf"))
    terms = {"standard": SR, "environment": "GB", "load": 1, "celsius": 25}
    assert figures(first) == [{**terms, "mtbf": 700_000}, {**terms, "mtbf": 410_000, "celsius": 40}]
    assert figures(second) == [{**terms, "mtbf": 365_000}]
    assert (first.vendor, first.product) == ("Alderwick Power", "AP-240")
    assert (second.vendor, second.product) == ("Brimvale Electric", "BV-240")
