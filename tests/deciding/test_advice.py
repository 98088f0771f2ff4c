"""What the advice says of gaps, groups and stalemates, and the conclusions that guard it."""

import pytest
from purchases import about, concluded, reported, sheet, trial

from support import counts, field

WEAK = {"process__automated_tracking": "no"}
STOPS = {"failures__definition": {"type_1": "all"}}
EVERY = {"failures__definition": "all"}


def fleet(failures, units=20_000, **changes):
    """A year's field data, so 200 failures are 1 %."""
    return field(population__units=units, failures__total=failures, **changes)


def said(kind, *claims, **settings):
    """The text of a kind of conclusion, with each claim called by its id."""
    text = " ".join(each["text"] for each in concluded(reported(*claims, settings=settings), kind))
    for name in "abcdefgh":
        text = text.replace(f"Maker {name} Product {name}", name)
    return text


def advice(*claims, **settings):
    return said("advice", *claims, **settings)


def test_a_worse_product_is_named_where_nobody_leads():
    text = advice(fleet(60), fleet(66), fleet(600))
    assert "it should weigh. c fails 9.09 to 10 times as often as a and b." in text


def test_an_undercount_marks_no_rival_down():
    text = advice(fleet(60, **WEAK), fleet(66, **WEAK), fleet(600))
    assert text.startswith("Do not let MTBF decide yet. c shows 9.09 to 10 times the failure rate")


def test_a_sound_rival_can_show_a_product_worse_while_the_best_is_in_doubt():
    text = advice(fleet(20, **WEAK), fleet(100), fleet(600))
    assert "c fails 6 times as often as b. b shows 5 times the failure rate of a, but" in text


@pytest.mark.parametrize(
    ("third", "settings"),
    [(fleet(600, process__documented=None), {}), (fleet(600), {"rules": {"lag": "off"}})],
    ids=["an open question", "a rule is off"],
)
def test_what_would_bar_a_lead_also_bars_marking_a_product_down(third, settings):
    assert "doubts remain" in advice(fleet(60), fleet(66), third, **settings)


def test_the_advice_speaks_of_rates_and_not_of_counts():
    assert "b shows 2.67 times the failure rate of a" in advice(
        fleet(600, 200_000, **WEAK), fleet(40, 5000)
    )


def test_a_small_gap_is_called_small():
    """0.02 % of 20 units is 0.004 failures a year."""
    text = advice(fleet(9600, 2_000_000), fleet(10_000, 2_000_000), fleet=20)
    assert all(part in text for part in ("only a little", "1.04 times", "about 250 years"))


def test_a_small_gap_does_not_hide_a_wide_one():
    text = advice(fleet(9600, 2_000_000), fleet(10_000, 2_000_000), fleet(960))
    assert "1.04 to 10 times" in text and "little" not in text


def test_a_gap_too_small_for_three_digits_gets_more():
    assert "1.003 times" in advice(fleet(4_000_000, 90_000_000), fleet(4_012_000, 90_000_000))


def test_a_leader_without_failures_has_only_a_least_ratio():
    """Of 50 failures, a share under 1 - 0.025 ** (1 / 50) = 0.0711 is a's."""
    assert "at least 13.1 times" in advice(fleet(0), fleet(50))


def test_every_group_with_a_leader_is_covered():
    text = advice(
        *(fleet(160), fleet(320)),
        *(fleet(30, **STOPS), fleet(90, **STOPS)),
        *(fleet(100, **EVERY), fleet(400, **EVERY)),
    )
    assert "In one group, a fails less often than b, which fails 2 times" in text
    assert "In another, c fails less often than d, which fails 3 times" in text
    assert "e also leads a group." in text


def test_a_worse_product_is_named_beside_other_groups_leaders():
    text = advice(
        *(fleet(160), fleet(320)),
        *(fleet(30, **STOPS), fleet(90, **STOPS)),
        *(fleet(100, **EVERY), fleet(101, **EVERY), fleet(400, **EVERY)),
    )
    assert "g also fails more often than a rival." in text


def test_a_recount_that_shows_a_worse_product_says_so():
    narrow = {"failures__definition": {"type_1": "best_practice"}, "failures__total": 5}
    even = field(**counts(10, 10))
    text = advice(field(**narrow, **counts(5, 95)), even, even)
    assert "no claim leads, but the counts for a show 5 times the failure rate of b" in text


@pytest.mark.parametrize(
    ("claims", "reason"),
    [
        ((fleet(12, 85), fleet(60)), "The evidence for a fails a check (the number of units)."),
        ((fleet(12, 85), fleet(9, 60)), "Each claim fails a check"),
        ((sheet(500_000, 25), sheet(400_000)), "not on like terms"),
        ((sheet(500_000, None), sheet(400_000, None)), "Too little is known"),
        ((fleet(60), fleet(62)), "The gaps between the failure rates could be chance."),
        ((fleet(60), fleet(62), sheet(500_000)), "rates of a and b could be chance."),
        ((sheet(500_000), sheet(400_000), fleet(60)), "The figures for a and b are not counts"),
        ((trial(9000, 1, test__acceleration=5),) * 2, "The gaps cannot be tested."),
    ],
)
def test_the_true_reason_why_mtbf_decides_nothing(claims, reason):
    text = advice(*claims)
    assert reason in text
    assert ("like terms" in text) == ("like terms" in reason)


def test_no_failures_are_never_forecast():
    """No failure in 600 unit-years allows -ln(0.025) = 3.69, or 3.07 among 500 units."""
    text = said("stake", fleet(0, 600), fleet(50), fleet=500)
    assert "up to 3.07 failures a year" in text and "1.25 for b" in text


def test_nor_are_they_if_no_product_has_failed():
    text = said("stake", fleet(0, 600), fleet(0, 1200), fleet=500)
    assert "up to 1.54 failures" in text and "up to 3.07" in text


def test_a_stated_rate_of_zero_is_no_forecast():
    assert said("stake", sheet(None, afr="0%"), sheet(400_000), fleet=500) == ""


def in_service(failures=None, mtbf=None):
    """An alternative: 1,000 units for a year."""
    figure = {"method": "field_data", "prediction": {"standard": "unknown"}}
    if failures is not None:
        figure |= {"population": {"units": 1000}, "sample": {"length": "1 year"}}
        figure |= {"operation": {"duty": "continuous"}, "failures": {"total": failures}}
    return figure | ({"mtbf": mtbf} if mtbf else {})


@pytest.mark.parametrize(
    ("others", "shown"),
    [
        ([in_service(30)], "292,000 h (30 failures in 8,760,000 h)."),
        ([in_service(mtbf="270,000 h")], "270,000 h."),
        ([in_service(0)], "0 failures in 8,760,000 h."),
        ([in_service(3), in_service(30), in_service(0)], "292,000 h (30 failures in 8,760,000 h)."),
    ],
)
def test_field_data_are_shown_beside_the_prediction(others, shown):
    text = said("field_data", sheet(1_500_000, alternatives=others), sheet(1_100_000))
    assert "1,500,000 h" in text and text.endswith(f"field data show {shown}")


def test_the_field_data_furthest_below_their_prediction_come_first():
    near, far = (sheet(1_500_000, alternatives=[in_service(count)]) for count in (6, 60))
    assert about(reported(near, far, sheet(900_000)), "field_data") == [["b"], ["a"]]


def test_field_data_that_were_compared_are_not_repeated():
    claim = fleet(60, alternatives=[{"mtbf": "900,000 h", "method": "target"}])
    assert about(reported(claim, fleet(70)), "field_data") == []


@pytest.mark.parametrize(
    "other",
    [fleet(60), sheet(400_000, scope__function="pump")],
    ids=["field data", "another product"],
)
def test_the_nearest_pair_is_one_that_answers_could_make_comparable(other):
    far = sheet(700_000, 70, prediction__standard="SN 29500", conditions__environment="GF")
    near = sheet(400_000, conditions__environment="GB")
    assert about(reported(near, other), "nearest") == []
    assert about(reported(near, other, far), "nearest") == [["a", "c"]]


def test_no_answer_enlarges_a_fleet():
    assert about(reported(fleet(12, 85), fleet(60)), "nearest") == []


def test_a_yearly_rate_for_unknown_running_hours_is_no_forecast():
    idle = {"afr": "1%", "operation__duty": "intermittent", "calculation__equation": 1}
    assert said("stake", sheet(None, **idle), sheet(400_000), fleet=500) == ""
