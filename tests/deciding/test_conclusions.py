"""When each kind of conclusion is drawn, whom it is about, and the figures in it."""

import re

import pytest
from purchases import about, also, concluded, reported, sheet
from reference_power import scipy_power

import mtbflint
from mtbflint.deciding.analysis import Analysis

from support import counts, field, put, write

NARROW = {"failures__definition": {"type_1": "best_practice"}, "failures__total": 5}
PURCHASES = {
    "comparable": (field(), field()),
    "comparable_with_caveats": (sheet(500_000), sheet(400_000)),
    "undetermined": (sheet(500_000, None), sheet(400_000, None)),
    "not_comparable": (sheet(500_000, 25), sheet(400_000)),
}


def text(comparison, kind):
    (only,) = concluded(comparison, kind)
    return only["text"]


def number(pattern, said):
    return float(re.search(rf"(\d[\d,.]*){pattern}", said)[1].replace(",", ""))


@pytest.mark.parametrize("verdict", PURCHASES)
def test_without_a_leader_the_advice_turns_to_other_grounds(verdict):
    comparison = reported(*PURCHASES[verdict])
    assert (comparison["verdict"], comparison["conclusions"][0]["kind"]) == (verdict, "advice")
    said = text(comparison, "advice")
    assert all(ground in said for ground in ("warranty", "repair time", "price"))
    assert "Maker" not in said


def test_the_advice_names_the_leader_first():
    said = text(reported(field(failures__total=90), field()), "advice")
    assert said.index("Maker b") < said.index("Maker a")


def test_the_advice_names_who_leads_after_a_recount():
    bids = field(**NARROW, **counts(5, 85)), field(**counts(10, 10))
    said = text(reported(*bids), "advice")
    assert "Maker b" in said and "Maker a" not in said


def test_the_advice_says_who_meets_the_requirement():
    settings = {"requires": [{"mtbf": "450,000 h"}]}
    said = text(reported(sheet(400_000), sheet(500_000), settings=settings), "advice")
    assert re.search(r"Product b meets.*Product a", said)


@pytest.mark.parametrize("claim", [field(), field(rejected="Late")], ids=["one", "none"])
def test_without_a_rival_there_is_only_advice(claim):
    comparison = reported(claim, settings={"fleet": 100})
    assert [each["kind"] for each in comparison["conclusions"]] == ["advice"]


def test_the_advice_warns_of_errors():
    put("mtbflint.yaml", "fleet: many\n")
    assert "errors" in text(reported(field(failures__total=90), field(), errors=True), "advice")


def test_a_bid_in_no_set_is_left_out():
    write(field(), sheet(500_000), field(), field(rejected="Late"))
    report = mtbflint.check("claims")
    assert Analysis(report, report.comparisons[0]).left_out == ["b"]


def test_the_nearest_pair_has_the_fewest_obstacles():
    far = sheet(700_000, 70, prediction__standard="SN 29500")
    comparison = reported(far, sheet(500_000, 25), sheet(400_000, 40))
    assert about(comparison, "nearest") == [["b", "c"]]
    assert all(term in text(comparison, "nearest") for term in ("temperature", "25 °C", "40 °C"))


def test_the_nearest_figure_may_be_an_alternative():
    other = also(333_000, 30) | {"prediction": {"standard": "SR-332 Issue 4"}}
    far = sheet(700_000, 70, prediction__standard="SN 29500", alternatives=[other])
    said = text(reported(far, sheet(400_000)), "nearest")
    assert "333,000" in said and "700,000" not in said


def test_the_nearest_pair_is_not_one_that_is_already_comparable():
    (pair,) = about(reported(sheet(500_000), sheet(400_000), sheet(900_000, 25)), "nearest")
    assert "c" in pair


def test_the_nearest_pair_may_lack_only_an_answer():
    assert "temperature" in text(reported(*PURCHASES["undetermined"]), "nearest")


def test_no_pair_is_nearest_if_the_figures_searched_are_all_comparable():
    alike = {f"bid-{n:03}": sheet(500_000) for n in range(120)}
    assert about(reported(**alike, last=sheet(500_000, 25)), "nearest") == []


# The makers' figures for the products that wording/scale.py names.
@pytest.mark.parametrize(
    ("one", "other", "figures"),
    [
        ({"temperature": 25}, {}, ("19,408,000", "7,837,000")),
        ({"temperature": 70}, {}, ("9,137,677", "2,949,896")),
        ({"prediction__standard": "SN 29500"}, {}, ("886,000", "397,900")),
        (
            {"conditions__environment": "GB"},
            {"conditions__environment": "GF"},
            ("444,000", "100,000"),
        ),
    ],
)
def test_the_scale_of_a_mismatch_is_an_example_and_no_factor(one, other, figures):
    comparison = reported(sheet(600_000, **one), sheet(410_000, **other))
    said = text(comparison, "scale")
    assert about(comparison, "scale") == [["a", "b"]]
    assert tuple(re.findall(r"\d+(?:,\d{3})+", said)) == figures
    assert not re.search(r"×|\d times|fold", said)


def test_the_stake_of_field_data():
    """3 % and 9 % a year of 500 units are 15 and 45 failures."""
    bids = field(failures__total=90), field(failures__total=30)
    comparison = reported(*bids, settings={"fleet": 500})
    said = text(comparison, "stake")
    assert about(comparison, "stake") == [["b", "a"]]
    assert re.findall(r"\d+", said) == ["500", "15", "45", "30"]
    assert "chance" not in said and "several times" not in said


def test_a_stake_that_could_be_chance_says_so():
    comparison = reported(field(), field(failures__total=24), settings={"fleet": 500})
    assert "chance" in text(comparison, "stake")


def test_the_stake_of_predictions_is_flagged():
    """1,000 units run for 8,760,000 h a year."""
    said = text(reported(sheet(876_000), sheet(292_000), settings={"fleet": 1000}), "stake")
    assert re.findall(r"\d[\d,]*", said) == ["1,000", "10", "30", "20"]
    assert "several times" in said


def test_without_a_fleet_a_step_suggests_it():
    bids = PURCHASES["comparable"]
    without, given = reported(*bids), reported(*bids, settings={"fleet": 500})
    assert about(without, "stake") == []
    assert [step["who"] for step in without["next"] if "fleet" in step["text"]] == ["buyer"]
    assert [step for step in given["next"] if "fleet" in step["text"]] == []


def test_the_evidence_needed_by_two_bids():
    """A twofold gap takes 49.8 failures, which at 5 % a year is 996 unit-years."""
    comparison = reported(field(failures__total=50), field(failures__total=45))
    said = text(comparison, "evidence_needed")
    assert about(comparison, "evidence_needed") == [["b", "a"]]
    assert number("-fold", said) == pytest.approx(2, abs=0.02)
    assert number(" unit-years", said) == pytest.approx(996, abs=5)


def test_the_evidence_needed_allows_for_every_pair_and_for_unequal_hours():
    large = field(population__units=4000, failures__total=100)
    comparison = reported(field(), large, field(failures__total=90), settings={"confidence": "90%"})
    said, alpha = text(comparison, "evidence_needed"), 0.1 / 3
    assert about(comparison, "evidence_needed") == [["a", "b"]]
    assert scipy_power(100, number("-fold", said), 4, alpha) == pytest.approx(0.8, abs=0.01)
    failures = 0.025 * number(" unit-years", said)
    assert scipy_power(failures, 2, 1, alpha) == pytest.approx(0.8, abs=0.01)


def test_without_a_failure_the_evidence_needed_is_in_failures():
    said = text(reported(field(failures__total=0), field(failures__total=0)), "evidence_needed")
    assert number(" failures", said) == 50
    assert "-fold" not in said


@pytest.mark.parametrize(
    ("kind", "bids", "settings"),
    [
        ("nearest", (field(), field(), field()), None),  # one set holds every bid
        ("scale", (sheet(600_000), sheet(410_000)), None),
        ("scale", (sheet(600_000), sheet(410_000, scope__function="pump")), None),
        ("scale", (sheet(600_000), sheet(410_000, None)), None),
        ("stake", PURCHASES["not_comparable"], {"fleet": 500}),
        ("evidence_needed", (field(), field(failures__total=90)), None),  # there is a leader
        ("evidence_needed", PURCHASES["comparable_with_caveats"], None),  # nothing was tested
    ],
)
def test_a_conclusion_is_not_drawn_without_cause(kind, bids, settings):
    assert about(reported(*bids, settings=settings), kind) == []


def test_three_drives_that_one_operator_watched():
    """Backblaze's counts for the third quarter of 2025."""
    seen = [("3,125,133", 57), ("1,416,127", 21), ("3,555,491", 50)]
    common = {"observer": "Backblaze", "method": "field_data", "sample.length": "3 months"}
    common |= {"scope.function": "hard drive", "scope.application": "data center"}
    comparison = reported(
        *(
            common | {"sample.operating_time": f"{days} drive days", "failures.total": failures}
            for days, failures in seen
        )
    )
    assert about(comparison, "evidence_needed") == [["c", "b"]]
    gap = number("-fold", text(comparison, "evidence_needed"))
    assert scipy_power(21, gap, 1_416_127 / 3_555_491, 0.05 / 3) == pytest.approx(0.8, abs=0.01)
