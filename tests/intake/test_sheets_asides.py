"""What stands near a figure is its own only where it speaks of it. All sheets are invented."""

import pytest
from sheet_support import docx, figures, imported, pdf, rows, word_table

FIGURE = ("MTBF", "400,000 h")


def claim(cli, cells, *flags):
    return imported(cli, pdf(cells), *flags)[1][0]


def unread(found):
    return " ".join((found.unread or {}).values())


@pytest.mark.parametrize(
    "row", [("Warranty", "3 years"), ("Filter", "4,000 h"), ("Capacitors", "50,000 h at 40 °C")]
)
def test_a_label_among_the_values_does_not_own_the_next_row(cli, row):
    table = [("Reliability", "MTBF: 500,000 h"), row]
    _, claims = imported(cli, pdf(rows(*table)), docx(word_table(*table), "other.docx"))
    assert [figures(each) for each in claims] == [[{"mtbf": 500_000}]] * 2


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (["MTBF: 400,000 h. This figure does not include the fans."], "fans"),
        ([FIGURE, "Dieser Wert gilt ohne Lüfter."], "Lüfter"),
        ([FIGURE, ("Weight", "3 kg"), "Note: The MTBF applies to the logic only."], "logic"),
        ([FIGURE, "Fans are excluded from this figure."], "Fans"),
        ([FIGURE, ("Test conditions", "25 °C")], "25 °C"),
        ([("MTBF†", "400,000 h"), ("Weight", "3 kg"), "† Logic only."], "Logic"),
        (["Power module", ("Rating", "25 kW"), FIGURE], "Power module"),
        (["Reliability (eco mode)", FIGURE], "eco mode"),
    ],
)
def test_an_unmarked_remark_is_kept_with_the_figure(cli, table, words):
    found = claim(cli, rows(*table))
    assert found.mtbf == 400_000
    assert words in unread(found)


@pytest.mark.parametrize(
    "table",
    [
        [FIGURE, ("Standard", "Telcordia SR-332")],
        [FIGURE, ("Weight", "3 kg"), "The MTBF is calculated to Telcordia SR-332."],
        [FIGURE, ("Berechnungsgrundlage", "Telcordia SR-332")],
        [FIGURE, ("MTBF standard", "Telcordia SR-332")],
        ["Reliability (Telcordia SR-332)", FIGURE],
    ],
)
def test_an_unmarked_standard_is_read(cli, table):
    found = claim(cli, rows(*table))
    assert (figures(found), unread(found)) == ([{"mtbf": 400_000, "standard": "SR-332"}], "")


@pytest.mark.parametrize(
    "table",
    [
        ["Reliability test", FIGURE],
        [FIGURE, ("Standards", "EN 62368-1")],
        [FIGURE, "The MTBF is a statistic, and does not predict the life of one unit."],
        ["The QX-100 has an MTBF of 400,000 h."],
        ["Its MTBF is 400,000", "hours."],
        [("Life", "MTBF"), ("70,000 h", "400,000 h")],
        [("MTBF", "Life"), ("400,000 h", "70,000 h")],
        [("Weight", "1 kg", "Features"), (*FIGURE, "Active PFC"), ("Width", "4 cm", "Hot swap")],
        [
            ("Weight", "1 kg", "Colour", "Black"),
            (*FIGURE, "Housing", "Metal"),
            ("Width", "4 cm", "Mounting", "Rail"),
        ],
    ],
)
def test_other_neighbours_leave_the_figure_plain(cli, table):
    found = claim(cli, rows(*table), "--product", "QX-100")
    assert (figures(found), found.method, unread(found)) == ([{"mtbf": 400_000}], None, "")


@pytest.mark.parametrize(("head", "words"), [("Notes", "Logic side"), ("Features", "Eco mode")])
def test_a_cell_that_may_limit_the_figure_is_not_taken_for_another_column(cli, head, words):
    table = [("Item", "Value", head), (*FIGURE, words), ("Width", "4 cm", "Packed")]
    assert unread(claim(cli, rows(*table))) == words
