"""The words beside a figure in a table of bids are never lost. All data are invented."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sheet_support import imported

from mtbflint.intake.bids.table import read_bids
from mtbflint.reading.claims import read_claims

from support import put


def bid(cli, headers, cells, *flags):
    return imported(cli, put("bids.csv", f"Vendor;{headers}\nA;{cells}\n"), *flags)[1][0]


@pytest.mark.parametrize("in_header", [True, False])
@pytest.mark.parametrize(
    ("words", "key", "value"),
    [
        ("per module", "scope.part", "module"),
        ("with bypass", "scope.bypass", True),
        ("(ohne Bypass)", "scope.bypass", False),
        ("(N+1)", "scope.redundancy", "N+1"),
        ("(observed)", "method", "field_data"),
        ("(calculated)", "method", "prediction"),
    ],
)
def test_known_words_go_to_their_keys(cli, words, key, value, in_header):
    pair = (f"MTBF {words}", "900000 h") if in_header else ("MTBF", f"900000 h {words}")
    claim = bid(cli, *pair)
    assert (claim.mtbf, claim.answers[key], claim.unread) == (900_000, value, None)


def test_each_column_keeps_its_own_words(cli):
    headers = "MTBF with bypass (h);MTBF without bypass (h);MTBF per module (h)"
    claim = bid(cli, headers, "1200000;150000;900000")
    figures = [(f.mtbf, f.scope.bypass, f.scope.part) for f in (claim, *claim.alternatives)]
    assert figures == [(1_200_000, True, None), (150_000, False, None), (900_000, None, "module")]


@pytest.mark.parametrize(
    ("headers", "cells"), [("MTBF demonstrated", "900000"), ("MTBF;Method", "900000;Demonstrated")]
)
def test_a_demonstrated_figure_is_no_prediction(cli, headers, cells):
    claim = bid(cli, headers, cells)
    assert (claim.mtbf, claim.method) == (900_000, None)
    assert "demonstrated" in claim.text("mtbf")


@pytest.mark.parametrize(
    "table",
    [
        ",With bypass,Without bypass\nVendor,MTBF (h),MTBF (h)\nA,1200000,150000\n",
        "Vendor,MTBF (h),\n,with bypass,without bypass\nA,1200000,150000\n",
    ],
)
def test_words_above_or_below_a_header(cli, table):
    _, (claim,) = imported(cli, put("bids.csv", table))
    figures = [(f.mtbf, f.scope.bypass) for f in (claim, *claim.alternatives)]
    assert figures == [(1_200_000, True), (150_000, False)]


def test_words_in_a_column_of_units(cli):
    assert bid(cli, "MTBF (h);Unit", "900000;per module").scope.part == "module"


def test_a_column_of_methods_says_more_than_a_header(cli):
    assert bid(cli, "Calculated MTBF;Basis", "900000;Field").method == "field_data"
    assert bid(cli, "Demonstrated MTBF;Basis", "900000;Lab test", "--force").method == "test"


def test_the_standard_is_the_calculated_figures(cli):
    claim = bid(cli, "MTBF calculated;MTBF demonstrated;Standard", "400000;900000;SR-332")
    assert (claim.method, claim.prediction.standard.family) == ("prediction", "SR-332")
    assert (claim.alternatives[0].method, claim.alternatives[0].prediction.standard) == (None, None)


@pytest.mark.parametrize(
    ("header", "cell", "unread"),
    [
        ("MTBF (Velvet mode)", "900000", {"mtbf": "Velvet mode"}),
        ("MTBF (k hours)", "900 in Velvet mode", {"mtbf": "Velvet mode"}),
        ("MTBF", "900,000 h excluding fans", {"scope.excludes": "excluding fans"}),
        ("MTBF (h) excl. fans", "900000", {"scope.excludes": "excl. fans"}),
        ("MTBF", "900000 h (TBC)", {"mtbf": "TBC"}),
        ("System MTBF (h)", "900000", None),
        ("Vendor's expected MTBF (h)", "900000", "refused"),
        ("7.3 MTBF (h)", "900000", None),
        ("Target MTBF (h)", "900000", "refused"),
        ("Fan MTBF (h)", "900000", "refused"),
        ("MTBF (h)", "900000 h service life", "refused"),
        ("MTBF (h)", "900000 h, was 450000 last year", "refused"),
    ],
)
def test_unknown_words_are_kept(cli, header, cell, unread):
    if unread == "refused":
        table = put("bids.csv", f"Vendor;{header}\nA;{cell}\n")
        assert cli("import", table, "-o", "out/").status == 2
    else:
        claim = bid(cli, header, cell)
        assert (claim.mtbf, claim.unread) == (900_000, unread)


def test_a_chosen_header_keeps_its_words_too(cli):
    claim = bid(cli, "MTBF;MTBF Velvet", "1;900000", "--column", "mtbf=MTBF Velvet")
    assert (claim.mtbf, claim.unread) == (900_000, {"mtbf": "Velvet"})


@settings(max_examples=60)
@given(st.integers(0, 4), st.integers(0, 6), st.booleans(), st.sampled_from(["{}", "({})", "{},"]))
def test_an_unknown_word_is_never_lost(in_header, in_cell, is_header, form):
    header, cell = ["MTBF", "(h)", "at", "40°C"], [">", "900000", "h,", "SR-332,", "with", "bypass"]
    (header if is_header else cell).insert(in_header if is_header else in_cell, form.format("Zorb"))
    path = put("bids.csv", f"Vendor;{' '.join(header)}\nA;{' '.join(cell)}\n")
    (new,) = read_bids(str(path), {}, in_part=True).claims
    (claim,) = read_claims(new.text.encode(), "a.yaml").claims
    assert "Zorb" in " ".join(claim.unread.values())
    assert claim.mtbf in (None, 900_000)


@pytest.mark.parametrize("comment", ["MTBF hors ventilateurs", "per power module", "excl. fans"])
def test_a_comment_that_may_limit_the_figure_is_kept_unread(cli, comment):
    assert bid(cli, "MTBF;Comments", f"900000 h;{comment}").unread == {"mtbf": comment}


@pytest.mark.parametrize("comment", ["Price excludes batteries", "Good support", "Best MTBF"])
def test_other_comments_leave_the_figure_alone(cli, comment):
    assert bid(cli, "MTBF;Comments", f"900000 h;{comment}").unread is None
