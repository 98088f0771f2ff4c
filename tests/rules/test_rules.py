"""Each rule on both sides of each of its lines. The second claim carries the change."""

import pytest

from mtbflint.rulekit import rulebook
from mtbflint.testing import check_examples

from support import counts, field, judge, prediction

PASS, FAIL, WARN = set(), {"fail weakness"}, {"warn weakness"}
UNLIKE, SLIGHTLY_UNLIKE = {"fail mismatch"}, {"warn mismatch"}
SILENT, SLIGHTLY_SILENT = {"fail undisclosed"}, {"warn undisclosed"}

MEASURED = {"sample__operating_time": 8_000_000, "sample__lag": None}
RETURNED = {"diagnosis__site": "vendor"}
PART_TIME = {"operation__duty": "intermittent", "operation__running_hours": 1000}
DATES = {"sample__start": "2025-01-01", "sample__end": "2025-12-31"}
TEST = {"method": "test", "prediction__standard": None, "test__units": 1000, "test__duration": 1000}


def shape(low, high, technology="electronic"):
    span = {"failure_rate__weibull_shape_range": [low, high]}
    return field(**span, failure_rate__technology=technology)


def returned(**diagnosis):
    return field(**RETURNED, **{f"diagnosis__{key}": value for key, value in diagnosis.items()})


def available(share, mttr="4 h", mtbf="400,000 h"):
    return prediction(mtbf=mtbf, other__mttr=mttr, other__availability=share)


LINES = {
    "function-boundaries": [
        (field(scope__function="Chillers"), PASS),
        (field(scope__application="Data-Centre"), PASS),
        (field(scope__application="marine"), UNLIKE),
        (field(scope__includes=["controller"]), SLIGHTLY_SILENT),
        (field(scope__function=None), SILENT),
        (field(scope__application=None), SLIGHTLY_SILENT),
        (field(scope__capacity="0.2 MW"), PASS),
        (field(scope__capacity="201 kW"), SLIGHTLY_UNLIKE),
    ],
    "constant-rate": [
        (field(failure_rate__assumed_constant="yes"), PASS),
        (field(failure_rate__assumed_constant="no"), FAIL),
        *((field(failure_rate__weibull_shape=value), PASS) for value in (0.8, 1.25)),
        *((field(failure_rate__weibull_shape=value), WARN) for value in (0.67, 0.79, 1.26, 1.5)),
        *((field(failure_rate__weibull_shape=value), FAIL) for value in (0.66, 1.51)),
        (shape(1, 3), PASS),
        (shape(1.2, 3), WARN),
        (shape(1.4, 3), WARN),
        (shape(1.6, 3), FAIL),
        (shape(0.67, 1.5, "mechanical"), PASS),
        (shape(0.66, 1.5, "mechanical"), WARN),
        (field(scope__function="UPS", failure_rate__technology=None), SLIGHTLY_SILENT),
        (field(scope__function="chiller", failure_rate__technology=None), WARN),
    ],
    "population-size": [
        (field(population__units=500), PASS),
        (field(population__units=499), WARN),
        (field(population__units=100), WARN),
        (field(population__units=99), FAIL),
        (field(population__similar_design="yes"), PASS),
        (field(population__similar_design="no"), WARN),
    ],
    "lag": [
        (field(sample__lag="0 days"), FAIL),
        (field(sample__lag="-2 weeks"), FAIL),
        (field(sample__lag="97 days", population__time_to_deploy="100 days"), PASS),
        (field(sample__lag="96 days", population__time_to_deploy="100 days"), FAIL),
        (field(sample__lag="119 days"), PASS),
        (field(sample__lag="118 days"), SLIGHTLY_SILENT),
        (field(sample__lag="118 days", population__channel="direct"), PASS),
        (field(sample__lag="10 months"), PASS),
        (field(sample__lag="11 months"), SLIGHTLY_UNLIKE),
        (
            field(sample__lag="1 week", population__channel="direct"),
            field(sample__lag="5 weeks", population__channel="direct"),
            PASS,
        ),
        (
            field(sample__lag="1 week", population__channel="direct"),
            field(sample__lag="6 weeks", population__channel="direct"),
            SLIGHTLY_UNLIKE,
        ),
        (field(**MEASURED), SLIGHTLY_SILENT),
        (field(**MEASURED, population__mean_age="23 months"), PASS),
        (field(**MEASURED, population__mean_age="24 months"), SLIGHTLY_UNLIKE),
        (field(population__mean_age="3 years"), field(population__mean_age="6 years"), PASS),
        (field(sample__operating_time=8_000_000, sample__lag="0 days"), PASS),
    ],
    "window-length": [
        (field(mtbf=17_520_000), PASS),
        (field(mtbf=17_530_000), FAIL),
        (field(sample__length=None), SILENT),
        (field(sample__length=None, **MEASURED), PASS),
        (field(sample__length="28 days"), PASS),
        (field(sample__length="27 days"), WARN),
        (field(failures__total=8), PASS),
        (field(failures__total=7), WARN),
        (field(failures__total=None), SLIGHTLY_SILENT),
    ],
    "failure-definition": [
        (field(failures__definition={"type_1": "best_practice", "type_2": "best practice"}), PASS),
        (field(failures__also_counts__custom_units="no"), UNLIKE),
        (field(failures__also_counts__custom_units=None), SLIGHTLY_SILENT),
        (field(failures__definition={"type_1": "all", "type_2": "unknown"}), SILENT),
        (*[field(failures__definition={"type_1": ["hardware"]})] * 2, WARN),
        (*[field(failures__definition={"type_2": "all"})] * 2, FAIL),
    ],
    "diagnosis-delay": [
        (returned(), SLIGHTLY_SILENT),
        (returned(completed="100%"), PASS),
        (returned(completed="99%"), SLIGHTLY_SILENT),
        (returned(completed="51%", extrapolated="yes"), PASS),
        (returned(completed="50%", extrapolated="yes"), FAIL),
        (field(diagnosis__completed="50%"), FAIL),
        (returned(delay="27 days", turnaround="30 days"), PASS),
        (returned(delay="26 days", turnaround="30 days"), FAIL),
        (returned(delay="10 weeks", completed="100%"), returned(delay="5 weeks"), SLIGHTLY_SILENT),
        (
            returned(delay="11 weeks", completed="100%"),
            returned(delay="5 weeks"),
            SLIGHTLY_SILENT | UNLIKE,
        ),
        (
            returned(delay="11 weeks"),
            returned(delay="5 weeks", turnaround="5 weeks"),
            SLIGHTLY_SILENT | SLIGHTLY_UNLIKE,
        ),
        (field(diagnosis__delay="1 year"), returned(delay="1 week", completed="100%"), PASS),
    ],
    "process": [
        (field(), PASS),
        (field(process__documented="no"), FAIL),
        (field(process__worldwide_tracking="no"), WARN),
        (field(process__returns_categorized="no"), WARN),
        (field(process__automated_tracking="no"), WARN),
        (field(process__documented=None), SLIGHTLY_SILENT),
    ],
    "equation-choice": [
        (field(afr="2%", calculation__equation=2), PASS),
        (field(afr="2%", calculation__equation=None), PASS),
        (field(operation__running_hours=8585), PASS),
        (field(operation__running_hours=8584), SLIGHTLY_SILENT),
        (field(**PART_TIME), field(**PART_TIME, afr="2%"), FAIL),
        (field(**PART_TIME), field(**PART_TIME, afr="17.5%", calculation__equation=2), PASS),
        (field(**PART_TIME), field(**PART_TIME, afr="2%", calculation__equation=None), SILENT),
        (field(**PART_TIME), field(operation__duty="intermittent"), SLIGHTLY_SILENT),
        (field(**PART_TIME), field(**PART_TIME | {"operation__running_hours": 1500}), PASS),
        (
            field(**PART_TIME),
            field(**PART_TIME | {"operation__running_hours": 1501}),
            SLIGHTLY_UNLIKE,
        ),
    ],
    "hours-per-year": [
        (field(afr="2%", calculation__hours_per_year=8935), PASS),
        (field(afr="2%", calculation__hours_per_year=8936), UNLIKE | WARN),
        (*[field(afr="2%", calculation__hours_per_year=8585)] * 2, PASS),
        (*[field(afr="2%", calculation__hours_per_year=8584)] * 2, WARN),
        (field(afr="2%", calculation__hours_per_year=None), PASS),
        (field(afr="2%", calculation__hours_per_year=None, failures__total=None), SLIGHTLY_SILENT),
        (field(calculation__hours_per_year=None), PASS),
        (field(afr="2%", mtbf=438_000, calculation__hours_per_year=None), PASS),
        (field(afr="2%", mtbf=120_000, calculation__hours_per_year=None), UNLIKE | WARN),
    ],
    "method": [
        (field(method=None), PASS),
        (prediction(), prediction(prediction__standard="Telcordia issue 4"), WARN),
        (prediction(), prediction(prediction__standard="FIDES"), WARN | UNLIKE),
        (prediction(), prediction(method="prediction", prediction__standard=None), WARN | SILENT),
        (field(confidence=90), field(confidence="0.9"), PASS),
        (field(confidence=90), field(confidence=60), UNLIKE),
        (field(confidence=90), SLIGHTLY_SILENT),
    ],
    "conditions": [
        (prediction(), prediction(conditions__temperature=34.9), PASS),
        (prediction(), prediction(conditions__temperature="95 °F"), UNLIKE),
        (prediction(), prediction(conditions__temperature="30 °C ambient"), PASS),
        (prediction(), prediction(conditions__temperature=None), SILENT),
        (prediction(), prediction(conditions__temperature=None, method="target"), SLIGHTLY_SILENT),
        (field(conditions__temperature=20), field(conditions__temperature=30), SLIGHTLY_UNLIKE),
        (field(conditions__temperature=20), prediction(), UNLIKE),
        (field(conditions__temperature=20), SLIGHTLY_SILENT),
        *(
            (
                prediction(**{f"conditions__{key}": one}),
                prediction(**{f"conditions__{key}": other}),
                result,
            )
            for key, one, other, result in (
                ("environment", "GB", "Ground, benign", PASS),
                ("environment", "GB", "GF", UNLIKE),
                ("environment", "GB", None, SLIGHTLY_SILENT),
                ("load", "1 kW", "1100 W", PASS),
                ("load", "1 kW", "1101 W", UNLIKE),
                ("load", "1 kW", "50%", SLIGHTLY_UNLIKE),
                ("load", "typical", "Typical", SLIGHTLY_SILENT),
                ("load", "typical", "heavy", SLIGHTLY_UNLIKE),
                ("measured_at", "ambient", "case", SLIGHTLY_UNLIKE),
                ("measured_at", "ambient", None, SLIGHTLY_SILENT),
            )
        ),
    ],
    "arithmetic": [
        # 4 h in 400,004 h is 0.001 %. The MTBF may be up to 410,000 h, and the repair 3.5 h.
        (available("99.9991%"), PASS),
        (available("99.9993%"), WARN),
        (available("five nines"), PASS),
        (available("six nines"), WARN),
        (available("> 99.9999%"), WARN),
        (available("up to 99.9999%"), PASS),
        (available("99.9999%", mttr="< 4 h"), PASS),
        (available("99.9999%", mttr="next business day"), PASS),
        (available("99.9999%", mtbf="> 400,000 h"), PASS),
        (available("very high"), PASS),
        (field(mtbf=446_760), PASS),
        (field(mtbf=446_800), WARN),
        (field(mtbf=481_800), WARN),
        (field(mtbf=481_900), FAIL),
        (field(mtbf=400_000), {"note weakness"}),
        (field(afr="2%", failures__total=24), PASS),
        (field(afr="2.0%", failures__total=24), FAIL),
        (field(afr="39.35%", failures__total=500), PASS),  # 1 − exp(−0.5)
        (field(afr="0%", failures__total=0), PASS),
        (field(afr="0%", failures__total=1), FAIL),
        (field(mtbf=400_000, calculation__hours_per_year=8000), PASS),
        (field(fit=2283), PASS),
        (field(fit=2000), FAIL),
        (field(fit="2e3"), FAIL),
        (prediction(fit=2040), PASS),
        (prediction(fit=2050), FAIL),
        (prediction(afr="1.75%"), PASS),
        (prediction(afr="1.00%"), PASS),
        (prediction(afr="1.00%", calculation__hours_per_year=8760), FAIL),
        (prediction(afr="1.80%"), FAIL),
        (prediction(mtbf=None), SILENT),
        # χ²(0.6, 2) = 1.833 and χ²(0.9, 2) = 4.605, from Freescale's published table.
        (prediction(**TEST, test__failures=0, mtbf=round(2e6 / 1.833)), PASS),
        (prediction(**TEST, test__failures=0, mtbf=round(2e6 / 4.605), confidence=90), PASS),
        (prediction(**TEST, test__failures=0, mtbf=round(2e6 / 1.833), confidence=90), FAIL),
        (field(**counts(5, 15)), PASS),
        (field(**counts(5, 14)), FAIL),
        (field(failures__counts__type_1__hardware=20), PASS),
        (field(failures__counts__type_1__hardware=21), FAIL),
        (field(**counts(5, 10), diagnosis__completed="75%", diagnosis__extrapolated="yes"), PASS),
        (field(**counts(5, 10), diagnosis__completed="90%", diagnosis__extrapolated="yes"), FAIL),
        (field(**DATES, sample__length="372 days"), PASS),
        (field(**DATES, sample__length="373 days"), WARN),
        (field(**DATES, sample__length="401 days"), WARN),
        (field(**DATES, sample__length="402 days"), FAIL),
        (field(**DATES, population__built_to="2024-08-01"), PASS),
        (field(**DATES, population__built_to="2024-10-01"), WARN),
        (field(**DATES, diagnosis__calculated_on="2026-01-31", diagnosis__delay="1 month"), PASS),
        (field(**DATES, diagnosis__calculated_on="2026-01-31", diagnosis__delay="2 months"), WARN),
        (field(sample__operating_time=8_935_200), PASS),
        (field(sample__operating_time=8_936_000), SLIGHTLY_SILENT),
        (field(**MEASURED, sample__length=None), SLIGHTLY_SILENT),
        (field(failures__total="at most 20", population__units="over 1000"), PASS),
        (field(failures__total="at least 20"), SLIGHTLY_SILENT),
        (field(population__units="up to 1000"), SLIGHTLY_SILENT),
        (prediction(mtbf="> 500,000 h"), PASS),
        (prediction(mtbf="up to 500,000 h"), SLIGHTLY_SILENT),
    ],
}


@pytest.mark.parametrize(("rule", "line"), [(r, line) for r in LINES for line in LINES[r]])
def test_a_line(rule, line):
    *claims, expected = line
    comparison = judge(*[field(), *claims][-2:])
    assert {f"{f.level} {f.kind}" for f in comparison.findings if f.rule == rule} == expected


def test_every_rule_has_lines():
    assert list(LINES) == list(rulebook.load().rules)


def test_field_rules_do_not_apply_to_predictions():
    statuses = judge(prediction(), prediction()).rules
    applied = {rule for rule, status in statuses.items() if status != "not_applicable"}
    assert applied == {"function-boundaries", "constant-rate", "method", "conditions", "arithmetic"}
    assert judge(field(), field()).rules["conditions"] == "not_applicable"


@pytest.mark.parametrize("rule", LINES)
def test_the_manual_has_its_headings_and_true_examples(rule):
    manual = rulebook.load().rules[rule].manual
    headings = [line[3:] for line in manual.splitlines() if line.startswith("## ")]
    assert headings == ["What it checks", "Why it matters", "What to do", "Passes", "Fails"]
    check_examples(rule)
