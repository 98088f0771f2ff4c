"""Which of a bid's stated figures answers a requirement, and what that figure can prove."""

import pytest
from purchases import also, answer, reported, sheet, status, statuses, trial

from support import field, put

NEED = {"mtbf": "300,000 h", "standard": "Telcordia SR-332", "temperature": "40 °C"}
ANY_TERMS = {"mtbf": "300,000 h"}


@pytest.mark.parametrize(
    ("figure", "expected"),
    [
        ("300,000 h", "met"),
        ("299,999 h", "not_met"),
        ("> 300,000 h", "met"),
        ("> 250,000 h", "not_shown"),
        ("up to 900,000 h", "not_shown"),
        ("up to 250,000 h", "not_met"),
        (None, "not_shown"),
    ],
)
def test_a_figure_is_taken_as_printed(figure, expected):
    assert status(sheet(figure), NEED) == expected


# 1 % of 8,760 h is an MTBF of 876,000 h, and 1,000 FIT is 1,000,000 h.
@pytest.mark.parametrize(
    ("need", "stated", "expected"),
    [
        ({"afr": "1%"}, {"afr": "1%"}, "met"),
        ({"afr": "1%"}, {"afr": "1.01%"}, "not_met"),
        ({"afr": "1%"}, {"afr": "< 2%"}, "not_shown"),
        ({"afr": "1%"}, {"afr": "at least 0.5%"}, "not_shown"),
        ({"afr": "1%"}, {"mtbf": "876,000 h"}, "met"),
        ({"afr": "1%"}, {"mtbf": "875,999 h"}, "not_met"),
        ({"mtbf": "876,000 h"}, {"afr": "1%"}, "met"),
        ({"mtbf": "876,001 h"}, {"afr": "1%"}, "not_shown"),  # 1 % may be 0.9999 %
        ({"mtbf": "881,000 h"}, {"afr": "1.00%"}, "not_met"),
        ({"afr": "0.35%"}, {"mtbf": "2,500,000 h"}, "not_shown"),
        ({"afr": "0.33%"}, {"mtbf": "2,500,000 h"}, "not_met"),
        ({"fit": 1000}, {"fit": 1000}, "met"),
        ({"fit": 1000}, {"fit": 1001}, "not_met"),
        ({"fit": 1000}, {"mtbf": "1,000,000 h"}, "met"),
        ({"fit": 1000}, {"mtbf": "999,999 h"}, "not_met"),
        ({"mtbf": "1,000,000 h"}, {"fit": 1001}, "not_met"),
        # 0.4 % on a year of 2,400 h is 1.46 % on a full one.
        ({"afr": "1%"}, {"mtbf": "600,000 h", "afr": "0.4%"}, "not_met"),
        ({"afr": "1%"}, {"afr": "0.4%", "calculation__hours_per_year": 2400}, "not_met"),
    ],
)
def test_any_measure_answers_any_other(need, stated, expected):
    assert status(sheet(None, **stated), need) == expected


def test_a_figure_at_a_confidence_is_a_minimum():
    assert status(sheet(250_000, confidence="90%"), NEED) == "not_shown"
    assert status(sheet(350_000, confidence="90%"), NEED) == "met"


def test_a_target_meets_nothing_but_can_miss():
    target = {"method": "target", "prediction__standard": None}
    assert status(sheet(900_000, **target), ANY_TERMS) == "not_shown"
    assert status(sheet(250_000, **target), ANY_TERMS) == "not_met"


@pytest.mark.parametrize("flaw", [{"sample__lag": "0 weeks"}, {"failures__definition": None}])
def test_a_claim_that_fails_by_its_own_weakness_or_silence_meets_nothing(flaw):
    bids = reported(field(), field(**flaw), settings={"requires": [{"mtbf": "100,000 h"}]})
    assert statuses(bids) == {"a": ["met"], "b": ["not_shown"]}


def test_an_unsound_claim_can_still_miss():
    assert status(field(sample__lag="0 weeks"), {"mtbf": "2,000,000 h"}) == "not_met"


def test_nothing_is_met_while_the_settings_are_damaged():
    put("mtbflint.yaml", "fleet: many\n")
    bids = reported(sheet(900_000), settings={"requires": [NEED]}, errors=True)
    assert statuses(bids) == {"a": ["not_shown"]}


@pytest.mark.parametrize(
    ("main", "others", "expected", "figure"),
    [
        ((900_000, 25), [(280_000, 40)], "not_met", 1),
        ((900_000, 25), [(320_000, 40)], "met", 1),
        ((320_000, 40), [(100_000, 60)], "met", 0),
        ((280_000, 40), [(320_000, 50)], "not_met", 0),
        ((320_000, 40), [(280_000, 25)], "not_shown", 0),
        ((900_000, 25), [(310_000, 50), (100_000, 70)], "met", 1),
        ((100_000, 70), [(280_000, 25)], "not_met", 1),
    ],
)
def test_any_figure_may_answer_and_exact_terms_decide(main, others, expected, figure):
    said = answer(sheet(*main, alternatives=[also(*each) for each in others]), NEED)
    assert (said["status"], said["figure"]) == (expected, figure)


@pytest.mark.parametrize(("lowest", "expected"), [(280_000, "not_met"), (320_000, "met")])
def test_of_several_on_the_exact_terms_the_lowest_decides(lowest, expected):
    others = [also(lowest, 40, load="100%"), also(700_000, 40, load="75%")]
    said = answer(sheet(900_000, conditions__load="50%", alternatives=others), NEED)
    assert (said["status"], said["figure"]) == (expected, 1)


def test_figures_on_either_side_are_not_interpolated():
    assert status(sheet(2_000_000, 39, alternatives=[also(299_000, 41)]), NEED) == "not_shown"


def test_figures_that_contradict_each_other_show_nothing():
    assert status(sheet(400_000, 50, alternatives=[also(200_000, 25)]), NEED) == "not_shown"


def test_a_bid_without_a_figure_names_none():
    assert answer(sheet(None), NEED)["figure"] is None


def test_each_entry_is_judged_in_its_order():
    needs = [{"mtbf": "100,000 h", "temperature": 25}, {"mtbf": "30,000 h", "temperature": 50}]
    bids = reported(sheet(187_700, 25), sheet(90_000, 25), settings={"requires": needs})
    assert statuses(bids) == {"a": ["met", "not_shown"], "b": ["not_met", "not_shown"]}


def test_a_purchase_has_the_requirements_of_the_folders_above():
    put("mtbflint.yaml", 'requires: [{mtbf: "950,000 h"}]\n')
    bids = reported(sheet(900_000), settings={"requires": [NEED]})
    assert statuses(bids) == {"a": ["not_met", "met"]}


def test_a_rejected_bid_is_not_judged():
    bids = reported(sheet(900_000), sheet(900_000, rejected="Late"), settings={"requires": [NEED]})
    assert statuses(bids) == {"a": ["met"], "b": []}


def test_only_a_requirement_without_terms_is_warned_of():
    bids = reported(sheet(900_000), settings={"requires": [ANY_TERMS, NEED]})
    assert [bool(each["warning"]) for each in bids["requires"]] == [True, False]


@pytest.mark.parametrize(
    ("claim", "named"),
    [
        (sheet(900_000, scope__includes=None, scope__excludes=["capacitors"]), "capacitors"),
        (trial(100_000, 0, test__acceleration=37), "37"),
    ],
    ids=["exclusion", "acceleration"],
)
def test_the_reason_for_met_names_what_flatters_it(claim, named):
    said = answer(claim, ANY_TERMS)
    assert said["status"] == "met"
    assert named in said["reason"]


def test_the_reason_for_not_shown_tells_the_figure_and_what_is_missing():
    high, low = (answer(sheet(n), NEED | {"load": "100%"})["reason"] for n in (900_000, 250_000))
    assert "900,000" in high and "load" in high and "short" not in high
    assert "250,000" in low and "load" in low and "short" in low
