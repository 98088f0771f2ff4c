"""Silence does no better than an admission, and plain words deny nothing. All data are invented."""

import pytest
from purchases import about, answer, concluded, reported, sheet, status

from support import field

NEED = {"mtbf": "20,000 h"}
UPS = {"function": "UPS", "capacity": "500 kW"}
STEADY = {"failure_rate__weibull_shape_range": [0.9, 1.1]}


def levels(comparison, key):
    return {each["level"] for each in comparison["findings"] if each["key"] == key}


@pytest.mark.parametrize(
    ("function", "application", "expected"),
    [
        ("diesel generator", "data center", "not_shown"),
        ("Netzersatzanlage", "Rechenzentrum", "not_shown"),
        ("pump", "emergency standby", "not_shown"),
        ("flywheel", "backup power", "not_shown"),
        ("generator", "prime power", "met"),
        ("pump", "industrial", "met"),
        ("UPS", "backup power", "met"),
        ("standby UPS", "office", "met"),
    ],
)
def test_silence_on_duty_passes_only_where_units_usually_run(function, application, expected):
    scope = {"scope__function": function, "scope__application": application}
    assert status(field(**scope, **STEADY, operation__duty=None), NEED) == expected


def test_a_silent_fleet_of_generators_is_not_set_beside_an_honest_one():
    same = {"scope__function": "generator", "failures__total": 40, **STEADY}
    honest = field(**same, operation__duty="intermittent", operation__running_hours=50)
    assert reported(field(**same, operation__duty=None), honest)["sets"] == []


def test_a_generators_figure_by_the_year_needs_its_duty():
    by_year = sheet("30 years", scope__function="generator")
    assert "usually stands idle" in answer(by_year, NEED)["reason"]
    assert status(by_year | {"operation.duty": "continuous"}, NEED) == "met"
    assert status(sheet(None, afr="1%", scope__function="generator"), NEED) == "not_shown"
    assert status(sheet(260_000, scope__function="generator"), NEED) == "met"


@pytest.mark.parametrize("function", ["chiller", "CRAC unit", "Pumpe", "batterie", "HDD"])
@pytest.mark.parametrize("technology", [None, "mechanical"])
def test_a_kind_that_wears_does_so_whether_or_not_its_vendor_says_so(function, technology):
    changes = {"scope__function": function, "failure_rate__technology": technology}
    found = answer(field(**changes), NEED)
    assert found["status"] == "not_shown"
    assert ("The product is" in found["reason"]) == (technology == "mechanical")
    assert status(field(**changes, **STEADY), NEED) == "met"


@pytest.mark.parametrize("function", ["UPS", "SSD", "drive", "chiller controller"])
def test_other_kinds_are_not_said_to_wear(function):
    assert status(field(scope__function=function, failure_rate__technology=None), NEED) == "met"


@pytest.mark.parametrize(
    "function",
    [
        *("parallel UPS system", "USV-Parallelanlage", "dual UPS system", "twin online UPS"),
        *("fault-tolerant UPS", "onduleurs en parallèle", "Doppel-USV"),
    ],
)
def test_a_name_for_several_units_is_a_credit(function):
    found = answer(sheet(900_000, scope__function=function), NEED)
    assert found["status"] == "not_shown"
    assert f'the redundancy behind "{function}"' in found["reason"]


@pytest.mark.parametrize(
    "function",
    [
        *("dual-conversion UPS", "dual input UPS", "parallel-capable UPS", "non-parallel UPS"),
        *("twin compressor chiller", "parallel shaft gearbox", "Doppelwandler-USV"),
    ],
)
def test_a_name_for_one_unit_is_none(function):
    assert status(sheet(900_000, scope__function=function), NEED) == "met"


@pytest.mark.parametrize(
    ("function", "component", "expected"),
    [
        ("UPS", "redundant fans", "met"),
        ("UPS", "N+1 cooling fans", "met"),
        ("USV", "redundante Lüfter", "met"),
        ("server", "redundant power supplies", "met"),
        ("power supply", "redundant power supplies", "not_shown"),
        ("UPS", "redundant power modules", "not_shown"),
    ],
)
def test_counting_a_redundant_minor_component_is_no_credit(function, component, expected):
    claim = sheet(900_000, scope__function=function, scope__includes=["chassis", component])
    assert status(claim | {"scope.redundancy": "N"}, NEED) == expected


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("configuration", "two units in parallel"),
        ("Konfiguration", "Halblastparallelbetrieb"),
        ("Betriebsart", "mit Netzrückschaltung"),
        ("power-on hours", "2400 per year"),
        ("Hinweis", "ohne Lüfter und Batterien"),
        ("humidity", "50 %, without fans"),
        ("operating time", "2400"),
        ("units", "2"),
        ("output power", "10 %"),
        ("output", "50 %"),
    ],
)
@pytest.mark.parametrize("hours", [900_000, 9_000])
def test_a_further_condition_is_the_buyers_to_settle(name, text, hours):
    found = answer(sheet(hours, conditions__other={name: text}), NEED)
    assert found["status"] == "not_shown"
    assert found["reason"].count(text) == 1
    assert "for you to settle" in found["reason"]


@pytest.mark.parametrize(
    "other",
    [
        {"humidity": "5-95 % RH, non-condensing", "altitude": "up to 1,000 m"},
        {"input voltage": "230 VAC, 50 Hz", "mounting": "vertical", "power factor": "0.9"},
        {"Aufstellhöhe": "bis 1000 m über NN", "Einbaulage": "senkrecht", "humidité": "50 %"},
        {"cooling": "natural convection", "mode": "double conversion, no bypass credit"},
        {"configuration": "single unit, non-redundant"},
        {"power-on hours": "8760 per year", "duty cycle": "100 %", "workload": "550 TB/year"},
    ],
)
def test_a_harmless_condition_denies_nothing(other):
    assert status(sheet(900_000, conditions__other=other), NEED) == "met"


def test_a_granted_credit_does_not_settle_the_words_beside_it():
    def granted(text):
        claim = sheet(900_000, scope__redundancy="N+1", conditions__other={"configuration": text})
        return status(claim, NEED | {"redundancy": "N+1"})

    assert (granted("N+1 redundant"), granted("N+1, without batteries")) == ("met", "not_shown")


def test_a_short_day_bars_a_count_too():
    assert status(field(conditions__other={"duty cycle": "8 h/day"}), NEED) == "not_shown"


@pytest.mark.parametrize(
    ("key", "bought", "own"),
    [
        ("function", "power supply", "power supply module"),
        ("function", "power supply", "hot-swap power supply module"),
        ("application", "emergency standby", "backup power"),
    ],
)
def test_another_name_for_what_is_bought_only_warns(key, bought, own):
    claims = [sheet(900_000, **{f"scope__{key}": text}) for text in (own, bought)]
    assert levels(reported(*claims), f"scope.{key}") <= {"warn"}
    assert status(claims[0], NEED, scope={key: bought}) == "met"


@pytest.mark.parametrize(
    ("key", "text", "expected"),
    [
        ("conditions__load", "100 % linear load", "met"),
        ("conditions__load", "full resistive load", "met"),
        ("conditions__load", "100 % (linear)", "met"),
        ("conditions__load", "50 % linear load", "not_shown"),
        ("conditions__load", "100 % non-linear load", "not_shown"),
        ("scope__capacity", "500 kW Kälteleistung", "met"),
        ("scope__capacity", "500 kWf", "met"),
        ("scope__capacity", "500 kW cooling capacity at 35 °C", "met"),
        ("scope__capacity", "500 kW at 40 °C", "met"),
        ("scope__capacity", "50 kW at 40 °C", "not_shown"),
        ("conditions__temperature", "40 °C inlet air", "met"),
        ("conditions__temperature", "25 °C inlet air", "not_shown"),
    ],
)
def test_a_plain_word_beside_an_amount_leaves_it_as_it_is(key, text, expected):
    claim = sheet(900_000, **{"scope__capacity": "500 kW", "conditions__load": "100 %", key: text})
    need = NEED | {"load": "100 %", "temperature": "40 °C"}
    assert status(claim, need, scope={"capacity": "500 kW"}) == expected


@pytest.mark.parametrize(
    ("key", "text", "required", "expected"),
    [
        ("mttr", "1-2 hours", "4 hours", "met"),
        ("mttr", "30 to 60 min", "1 hour", "met"),
        ("mttr", "2-8 hours", "4 hours", "not_shown"),
        ("mttr", "at least 1-2 hours", "4 hours", "not_shown"),
        ("warranty", "3-5 years", "3 years", "met"),
        ("warranty", "2-5 years", "3 years", "not_shown"),
        ("warranty", "up to 2-5 years", "3 years", "not_shown"),
    ],
)
def test_a_range_promises_its_worse_end(key, text, required, expected):
    assert status(sheet(900_000, **{f"other__{key}": text}), {key: required}) == expected


def test_the_reason_names_the_failures_that_are_not_counted():
    said = "It does not count failures of units without a service contract."
    assert said in answer(field(failures__also_counts__without_contract="no"), NEED)["reason"]
    assert said not in answer(field(failures__also_counts__without_contract="yes"), NEED)["reason"]


def test_a_bid_that_is_assumed_to_be_the_product_is_not_near_one_for_something_else():
    claims = sheet(900_000, scope__function="UPS controller"), sheet(900_000, scope__function=None)
    assert not concluded(reported(*claims, settings={"scope": UPS}), "nearest")
    cooler = sheet(900_000, 25, scope__function="UPS")
    assert about(reported(*claims, cooler, settings={"scope": UPS}), "nearest") == [["b", "c"]]


def test_too_many_hours_are_set_against_the_stated_running_hours():
    claim = field(
        failures__total=0,
        calculation__equation=2,
        sample__operating_time="100,000 h",
        operation__duty="intermittent",
        operation__running_hours=50,
    )
    assert "ran 100 % more than the stated running hours" in answer(claim, NEED)["reason"]


def test_a_stated_figure_is_converted_beside_a_count_too():
    claim = field(mtbf=None, afr="0.34%", calculation__hours_per_year=2400, scope__includes=None)
    # 0.34 % × 8,760 ÷ 2,400
    assert "(that is an AFR of 1.24 %)" in answer(claim, {"afr": "0.5%", "load": "100 %"})["reason"]


@pytest.mark.parametrize(
    ("function", "component", "expected"),
    [
        ("UPS", "inverter", "not_shown"),
        ("USV", "Gleichrichter", "not_shown"),
        ("UPS", "inverter modules", "not_shown"),
        ("UPS", "power modules", "not_shown"),
        ("chiller", "screw compressors", "not_shown"),
        ("generator", "diesel engine", "not_shown"),
        ("generator", "starter motor", "met"),
        ("UPS", "batteries", "met"),
        ("UPS", "inverter fans", "met"),
    ],
)
def test_a_figure_without_the_products_core_meets_nothing(function, component, expected):
    claim = sheet(900_000, scope__function=None, scope__includes=None, scope__excludes=[component])
    assert status(claim, NEED, scope={"function": function}) == expected
    assert status(claim, NEED, scope={"function": function, "excludes": [component]}) == "met"
