"""The arithmetic in docs/verdicts.md, worked by hand."""

import pytest

from mtbflint import arithmetic

from support import counts, field, judge, prediction

LAB = {"test__units": 50, "test__duration": 2000, "test__failures": 4}
BENCH = {"mtbf": None, "prediction__standard": None, **LAB}
PART_TIME = {"operation__duty": "intermittent", "operation__running_hours": 400}
COUNTED = {"failures__total": None, **counts(5, 7)}
REPEATS = {"failures__repeats__type_1__hardware": 3}
EXTRAPOLATED = {"diagnosis__completed": "60%", "diagnosis__extrapolated": "yes"}


def result(claim):
    return judge(claim).claims[0]


def test_the_three_equations():
    assert arithmetic.afr_per_unit(7, 300, 2190) == pytest.approx(28 / 300)
    assert arithmetic.afr_per_operating_year(7, 21_900) == pytest.approx(2.8)
    assert arithmetic.mtbf_from_afr(0.07) == pytest.approx(125_142.857)
    assert arithmetic.mtbf_from_afr(0.07, 2400) == pytest.approx(34_285.714)


@pytest.mark.parametrize(
    ("claim", "failures", "hours"),
    [
        (field(), 20, 8_760_000),
        (field(method=None), 20, 8_760_000),
        (field(method="similar_item"), 20, 8_760_000),
        (field(population__units=333, sample__length="5 weeks"), 20, 333 * 8760 * 5 / 52),
        (field(sample__length="3 months", sample__operating_time=2_000_000), 20, 2_000_000),
        (field(sample__length="6 months", **PART_TIME), 20, 200_000),
        (field(operation__running_hours=8000), 20, 8_760_000),
        (field(operation__duty=None), 20, 8_760_000),
        (field(**LAB), 20, 8_760_000),
        (field(method=None, **LAB), 20, 8_760_000),
        (field(method="test", **LAB), 4, 100_000),
        (prediction(**BENCH), 4, 100_000),
        (prediction(**BENCH, test__acceleration=7), 4, 700_000),
        (prediction(**BENCH, **EXTRAPOLATED), 4, 100_000),
        (field(**COUNTED), 12, 8_760_000),
        (field(**COUNTED, failures__counts__type_0__shipping_damage=9), 12, 8_760_000),
        (field(**COUNTED, failures__definition={"type_1": ["hardware"]}), 5, 8_760_000),
        (field(**COUNTED, **REPEATS), 12, 8_760_000),
        (field(**COUNTED, **REPEATS, failures__also_counts__recurring=None), 12, 8_760_000),
        (field(**COUNTED, **REPEATS, failures__also_counts__recurring="yes"), 15, 8_760_000),
        (field(**counts(5, 7)), 20, 8_760_000),
        (field(**COUNTED, **EXTRAPOLATED), 12, 5_256_000),
        (field(**COUNTED, diagnosis__completed="60%"), 12, 8_760_000),
        (field(**EXTRAPOLATED), 20, 8_760_000),
    ],
)
def test_what_is_measured(claim, failures, hours):
    measured = result(claim).measured
    assert (measured.failures, measured.exposure_hours) == (failures, pytest.approx(hours))
    assert measured.mtbf_hours == pytest.approx(hours / failures)
    assert measured.afr == pytest.approx(8760 * failures / hours)


@pytest.mark.parametrize(
    "claim",
    [
        *(field(method=method, **LAB) for method in ("prediction", "model", "target")),
        field(population__units=None),
        field(sample__length=None),
        field(operation__duty="intermittent"),
        field(failures__total=None),
        field(**COUNTED, failures__definition=None),
        field(**COUNTED, failures__definition="all"),
        field(**COUNTED, failures__also_counts__recurring="yes"),
        field(**COUNTED, diagnosis__extrapolated="yes"),
        *(prediction(**BENCH | {key: None}, method="test") for key in LAB),
    ],
)
def test_nothing_is_estimated_in_a_vendors_place(claim):
    assert result(claim).measured is None


def test_no_failures_leave_only_a_lower_end():
    measured = result(field(failures__total=0)).measured
    assert (measured.mtbf_hours, measured.afr, measured.mtbf_upper) == (None, 0, None)
    assert measured.mtbf_lower == pytest.approx(2 * 8_760_000 / 7.37776)  # χ²(0.975, 2)


@pytest.mark.parametrize(
    ("stated", "mtbf", "afr", "year"),
    [
        ({}, None, None, 8760),
        ({"calculation__hours_per_year": 2400}, None, None, 8760),
        ({"mtbf": 500_000}, 500_000, 0.01752, None),
        ({"mtbf": 500_000, "calculation__hours_per_year": 2400}, 500_000, 0.0048, 2400),
        ({"afr": "0.7%"}, 8760 / 0.007, 0.007, None),
        ({"afr": "0.7%", "calculation__hours_per_year": 2400}, 2400 / 0.007, 0.007, 2400),
        ({"afr": "0%"}, None, 0, None),
        ({"fit": 300}, 1e9 / 300, 0.002628, None),
        ({"mtbf": 500_000, "fit": 300}, 500_000, 0.01752, None),
        ({"mtbf": 1_200_000, "afr": "0.72%"}, 1_200_000, 0.0072, 8760),
        ({"mtbf": 700_000, "afr": "0.34%"}, 700_000, 0.0034, 2380),
    ],
)
def test_what_is_stated_and_the_year_behind_it(stated, mtbf, afr, year):
    found = result(prediction(**{"mtbf": None, **stated}))
    figures = (found.stated.mtbf_hours, found.stated.afr, arithmetic.hours_per_year(found.claim))
    assert figures == pytest.approx((mtbf, afr, year))


@pytest.mark.parametrize(
    ("afr", "rate", "agrees"),
    [
        # Within 2 % of the rate.
        ("1.020%", 0.01, True),
        ("1.021%", 0.01, False),
        # Within 2 % of the share that fails, 1 − exp(−0.5) = 39.35 %.
        ("38.6%", 0.5, True),
        ("38.5%", 0.5, False),
        ("45.0%", 0.5, False),
        # Within half the last digit.
        ("0.3%", 0.0025, True),
        ("0.3%", 0.00249, False),
        ("0.3%", 0.0035, True),
        ("0.3%", 0.00352, False),
        ("1%", 0.014, True),
        ("0.0%", 0.0004, True),
        ("0.0%", 0.0006, False),
        # A plain zero is no rounding.
        ("0%", 0.0004, False),
        ("0%", 0, True),
    ],
)
def test_when_an_afr_agrees_with_a_rate(afr, rate, agrees):
    assert arithmetic.afr_agrees(result(field(afr=afr)).claim, rate) is agrees


def test_a_claim_that_states_no_figure_is_computed_by_equation_2():
    claims = field(), field(mtbf=438_000), field(mtbf=438_000, calculation__equation=None)
    assert [arithmetic.equation(result(claim).claim) for claim in claims] == [2, 1, None]


def test_a_recount_sums_the_cells_that_it_is_given():
    claim = result(field(**counts(5, 7), **REPEATS, **EXTRAPOLATED)).claim
    stops = ["type_1.hardware", "type_1.cascading"]
    assert arithmetic.recount(claim, stops) == (5, pytest.approx(5_256_000))
    assert arithmetic.recount(claim, stops, recurring=True).failures == 8
    assert arithmetic.recount(claim, ["type_0.shipping_damage"]) is None
