"""An ordinary word costs no pass, and a reason holds nothing back. All data are invented."""

import pytest
from purchases import also, answer, reported, sheet, status, trial

from support import field

NEED = {"mtbf": "300,000 h"}
HOT = NEED | {"temperature": 40}
HIGH = 900_000


@pytest.mark.parametrize(
    ("includes", "expected"),
    [
        ("Gesamtgerät", "met"),
        ("komplette Anlage", "met"),
        ("l'appareil complet", "met"),
        ("complete chiller", "met"),
        ("whole unit including pumps and fans", "met"),
        ("entire chiller (incl. pumps)", "met"),
        ("complete compressor", "not_shown"),
        ("complete chiller controller", "not_shown"),
        ("compressor including fans", "not_shown"),
        ("whole unit, not including fans", "not_shown"),
        ("complete chiller including pumps except fans", "not_shown"),
    ],
)
def test_words_for_the_whole(includes, expected):
    claim = sheet(HIGH, scope__includes=includes)
    assert status(claim, NEED, scope={"includes": "whole unit"}) == expected


def test_a_comma_does_not_end_the_exceptions_to_the_whole():
    claim = sheet(HIGH, scope__includes="complete chiller including pumps except fans, valves")
    assert "leaves out fans and valves" in answer(claim, NEED)["reason"]


@pytest.mark.parametrize(
    "part", ["complete system", "Gesamtanlage", "entire chiller", "aucun", "keine"]
)
def test_the_whole_is_no_part(part):
    found = reported(sheet(HIGH, scope__part=part), sheet(HIGH), settings={"requires": [NEED]})
    assert found["claims"][0]["requirements"][0]["status"] == "met"
    assert "scope.part" not in {each["key"] for each in found["findings"]}


@pytest.mark.parametrize(
    ("key", "own", "bought", "expected"),
    [
        ("application", "emergency standby power", "standby", "met"),
        ("application", "Notstrom", "standby", "met"),
        ("application", "secours", "standby", "met"),
        ("application", "prime power", "standby", "not_shown"),
        ("function", "Layer 3 managed switch", "Ethernet switch", "met"),
        ("function", "Layer 3 managed switch", "static transfer switch", "not_shown"),
        ("capacity", "100 hp", "75 kW", "met"),
        ("capacity", "40 hp", "75 kW", "not_shown"),
        ("redundancy", "keine", "N", "met"),
        ("redundancy", "aucune", "sans redondance", "met"),
        ("excludes", "external batteries", "batteries", "met"),
        ("excludes", "batteries", "external batteries", "not_shown"),
        ("excludes", "rectifier/batteries", "batteries", "not_shown"),
    ],
)
def test_the_trades_words(key, own, bought, expected):
    assert status(sheet(HIGH, **{f"scope__{key}": own}), NEED, scope={key: bought}) == expected


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ("24 V, 10 A, 230 Vac input", "met"),
        ("Vin = 230 VAC, 24 V, 10 A", "met"),
        ("24 V, 5 A (230 Vac input)", "not_shown"),
    ],
)
def test_the_input_voltage_is_no_part_of_the_load(load, expected):
    claim = sheet(HIGH, conditions__load=load, scope__capacity="240 W")
    assert status(claim, NEED | {"load": "100%"}) == expected


@pytest.mark.parametrize(
    ("load", "warns"),
    [
        ("Volllast bei 230 V AC", False),
        ("100 % load at 230 VAC input", False),
        ("24 Vdc / 10 A", False),
        ("24 Vdc / 5 A", True),
        ("24 V, 10 A, 115 Vac input", True),
        ("full load, eco mode", True),
    ],
)
def test_wordings_of_one_load(load, warns):
    loads = ("full load, 230 Vac", load)
    found = reported(*(sheet(HIGH, conditions__load=x, scope__capacity="240 W") for x in loads))
    assert ("conditions.load" in {each["key"] for each in found["findings"]}) == warns


@pytest.mark.parametrize("temperature", [40, 50])
@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, "not_shown"),
        ({"conditions": {"temperature": 25, "load": "50%"}}, "not_shown"),
        ({"conditions": {"temperature": 25, "load": "100%"}}, "met"),
        ({"prediction": {"standard": "MIL-HDBK-217F"}}, "met"),
        ({"method": "model"}, "met"),
    ],
)
def test_a_miss_on_milder_terms_contradicts_a_pass(temperature, changes, expected):
    other = also(90_000, 25) | changes
    found = answer(sheet(HIGH, temperature, conditions__load="80%", alternatives=[other]), HOT)
    assert found["status"] == expected
    assert ("90,000 h" in found["reason"]) == (expected == "not_shown")


def test_a_count_on_milder_terms_contradicts_a_count():
    cooler = {"conditions": {"temperature": 25}, "test": {"failures": 200}}
    found = answer(trial(9_000_000, 2, alternatives=[cooler]) | {"conditions.temperature": 40}, HOT)
    assert found["status"] == "not_shown"
    assert "other data fall short" in found["reason"]


@pytest.mark.parametrize("hours", [HIGH, 100_000, "up to 900,000 h"])
@pytest.mark.parametrize(
    ("own", "is_named"),
    [("250 kW", True), ("500 kVA", True), ("up to 500 kW", True), ("0.5 MW", False), (None, False)],
)
def test_the_reason_names_any_other_size(hours, own, is_named):
    said = answer(sheet(hours, scope__capacity=own), NEED, scope={"capacity": "500 kW"})["reason"]
    assert (f"It is for {own}, and you are buying 500 kW." in said) == is_named


def test_a_bare_list_is_quoted_and_warned_of_beside_the_whole():
    claims = sheet(HIGH, scope__includes="board, display"), sheet(HIGH, scope__includes="all")
    found = reported(*claims, settings={"requires": [NEED]})
    listed, whole = (each["requirements"][0]["reason"] for each in found["claims"])
    assert "only board and display" in listed
    assert "only" not in whole
    assert [f["level"] for f in found["findings"] if f["key"] == "scope.excludes"] == ["warn"]


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"conditions__other": {"altitude": "900 m"}}, '"altitude: 900 m"'),
        ({"conditions__load": "ECO mode"}, '"ECO mode"'),
        ({"conditions__other": {"input voltage": "230 V"}}, None),
        ({"conditions__load": "full load, nominal input"}, None),
    ],
)
def test_conditions_that_may_matter_are_named(changes, named):
    found = answer(sheet(HIGH, **changes), NEED)
    assert found["status"] == "met"
    assert f"assumes {named}" in found["reason"] if named else "assumes" not in found["reason"]


def test_harsher_terms_stand_only_in_the_way_of_a_miss():
    def said(hours):
        return answer(sheet(hours, 50), HOT, scope={"application": "office"})["reason"]

    assert "50 °C" not in said(HIGH)
    assert "50 °C" in said(100_000)


@pytest.mark.parametrize(
    ("silent", "said"),
    [
        ("scope__application", "what the figures describe"),
        ("failures__definition", "were obtained"),
    ],
)
def test_the_advice_says_what_is_not_known(silent, said):
    rival = field(scope__application="office" if "scope" in silent else "data center")
    found = reported(
        field(**{silent: None}), rival, settings={"scope": {"application": "data center"}}
    )
    assert said in found["conclusions"][0]["text"]


def part_time(hours):
    return {"operation": {"duty": "intermittent", "running_hours": hours}}


@pytest.mark.parametrize(
    ("mtbf", "changes", "expected"),
    [
        ("80 years", {}, "met"),
        ("80 years", part_time(2000), "not_shown"),  # 160,000 running hours
        ("80 years", part_time(4000), "met"),
        ("80 years", {"operation__duty": "intermittent"}, "not_shown"),
        (HIGH, part_time(2000), "met"),
        (HIGH, {"conditions__other": {"duty cycle": "8 h/day"}}, "not_shown"),
        (HIGH, {"conditions__other": {"duty cycle": "25 %"}}, "not_shown"),
        (HIGH, {"conditions__other": {"power-on": "2,400 hours per year"}}, "not_shown"),
        (HIGH, {"conditions__other": {"Betriebsart": "Aussetzbetrieb"}}, "not_shown"),
        (HIGH, {"conditions__other": {"duty cycle": "24 h/day"}}, "met"),
        (HIGH, {"conditions__other": {"duty cycle": "100 %"}}, "met"),
        (HIGH, {"conditions__other": {"power-on": "8,760 h/year"}}, "met"),
    ],
)
def test_idle_time_meets_nothing(mtbf, changes, expected):
    assert status(sheet(mtbf, **changes), NEED) == expected


@pytest.mark.parametrize(
    ("mtbf", "expected"),
    [
        ("about 0.15M h", "not_shown"),
        ("about 0.16M h", "met"),
        ("about 0.14M h", "not_met"),
        ("0.15M h", "met"),
    ],
)
def test_a_rough_figure_neither_passes_nor_fails_by_its_rounding(mtbf, expected):
    assert status(sheet(mtbf), {"mtbf": "150,000 h"}) == expected


def test_a_rough_figure_just_short_has_not_missed():
    assert status(sheet("about 0.15M h"), {"mtbf": "152,000 h"}) == "not_shown"


def test_a_parts_repair_time_is_not_the_products():
    need, part = {"mttr": "4 h"}, sheet(HIGH, scope__part="one fan", other__mttr="30 min")
    found = answer(part, need)
    assert (found["status"], "one fan" in found["reason"]) == ("not_shown", True)
    assert status(part, need, scope={"part": "one fan"}) == "met"
    whole = {"mtbf": "400,000 h", "scope": {"part": "none"}}
    assert status(part | {"alternatives": [whole]}, need) == "met"


@pytest.mark.parametrize(("includes", "is_assumed"), [(None, True), (["fans", "board"], False)])
def test_a_pass_on_the_buyers_own_boundary_says_so(includes, is_assumed):
    claim, need = sheet(HIGH, scope__includes=includes), NEED | {"includes": "fans"}
    found = answer(claim, need, scope={"includes": "fans, board"})
    assert (found["status"], "your own assumption" in found["reason"]) == ("met", is_assumed)
