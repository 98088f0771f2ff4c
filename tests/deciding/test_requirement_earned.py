"""A requirement is met only by a sound figure for what is being bought. All data are invented."""

import random

import pytest
from purchases import answer, reported, sheet, status, statuses

from support import changed, field, put

NEED = {"mtbf": "300,000 h"}
COUNTED = {"mtbf": "250,000 h", "method": "field_data"}
HIGH, LOW = 900_000, 100_000


def both(need=NEED, scope=None, **changes):
    """The statuses of a figure that reaches the requirement, and of one that falls short."""
    settings = {"scope": scope} if scope else {}
    return tuple(status(sheet(hours, **changes), need, **settings) for hours in (HIGH, LOW))


EXACT, MILDER = ("met", "not_met"), ("not_shown", "not_met")
HARSHER, OTHER = ("met", "not_shown"), ("not_shown", "not_shown")
WHOLE = {"includes": "whole unit"}
BAR_BATTERIES = {**WHOLE, "excludes": ["batteries"]}


@pytest.mark.parametrize(
    ("bought", "claimed", "expected"),
    [
        ({"capacity": "500 kW"}, {"capacity": "50 kW"}, MILDER),
        ({"capacity": "20 kW"}, {"capacity": "100 kW"}, OTHER),
        ({"capacity": "110 kW"}, {}, EXACT),
        ({"application": "office"}, {}, OTHER),
        ({"function": "pump"}, {}, OTHER),
        ({"includes": ["fans"]}, {}, EXACT),
        ({"includes": ["fans", "pumps"]}, {}, OTHER),
        ({"includes": ["pumps"]}, {"excludes": ["pumps"]}, MILDER),
        (WHOLE, {}, OTHER),
        (WHOLE, {"excludes": "none"}, EXACT),
        (WHOLE, {"includes": None}, EXACT),
        (WHOLE, {"includes": "all except fans"}, MILDER),
        (BAR_BATTERIES, {"includes": "all except batteries"}, EXACT),
        (BAR_BATTERIES, {"includes": None, "excludes": ["batteries"]}, EXACT),
        (BAR_BATTERIES, {"includes": None, "excludes": ["batteries", "fans"]}, MILDER),
        (BAR_BATTERIES, {"includes": ["fans"], "excludes": ["batteries"]}, OTHER),
        ({"excludes": ["batteries"]}, {"excludes": ["pumps"]}, MILDER),
        (None, {"includes": ["compressor"]}, OTHER),
        (None, {"includes": ["chiller"]}, EXACT),
        (None, {"part": "one compressor"}, MILDER),
        ({"part": "compressor"}, {"part": "Compressors"}, EXACT),
        ({"part": "compressor"}, {"part": "fan"}, OTHER),
        ({"part": "compressor"}, {}, OTHER),
        (None, {"bypass": True}, MILDER),
        (None, {"bypass": False}, EXACT),
        ({"bypass": True}, {"bypass": True}, EXACT),
        ({"bypass": True}, {"bypass": False}, HARSHER),
        ({"bypass": True}, {}, HARSHER),
        (None, {"redundancy": "N+1"}, MILDER),
        (None, {"redundancy": "N"}, EXACT),
        ({"redundancy": "N+1"}, {"redundancy": "N+1"}, EXACT),
        ({"redundancy": "N+1"}, {"redundancy": "N+2"}, MILDER),
        ({"redundancy": "N+1"}, {"redundancy": "N"}, OTHER),
        ({"redundancy": "N+1"}, {}, OTHER),
        ({"redundancy": "2N"}, {"redundancy": "N+2"}, OTHER),
    ],
)
def test_the_purchase_binds_and_grants_credit(bought, claimed, expected):
    changes = {f"scope__{name}": value for name, value in claimed.items()}
    assert both(scope=bought, **changes) == expected


@pytest.mark.parametrize(
    ("granted", "bought", "claimed", "expected"),
    [
        ({"bypass": True}, None, {"bypass": True}, EXACT),
        ({"bypass": False}, {"bypass": True}, {"bypass": True}, MILDER),
        ({"redundancy": "N+1"}, None, {"redundancy": "N+1"}, EXACT),
        ({"redundancy": "N+1"}, None, {"redundancy": "N"}, HARSHER),
        ({"redundancy": "N+1"}, None, {"redundancy": "2N"}, MILDER),
        ({"redundancy": "N"}, {"redundancy": "N+1"}, {"redundancy": "N"}, EXACT),
    ],
)
def test_a_requirement_grants_or_withholds_credit(granted, bought, claimed, expected):
    changes = {f"scope__{name}": value for name, value in claimed.items()}
    assert both(NEED | granted, bought, **changes) == expected


def test_a_silence_on_the_bypass_is_not_worded_as_a_statement():
    assert "without" not in answer(sheet(HIGH), NEED | {"bypass": True})["reason"]


def test_calling_its_lowest_figure_a_parts_does_not_shed_it():
    lowest = {"mtbf": f"{LOW:,} h", "scope": {"part": "one fan"}}
    assert status(sheet(HIGH, alternatives=[lowest]), NEED) == "not_met"


def test_a_waiver_accepts_another_size_but_grants_no_credit():
    def waived(key, **changes):
        waivers = [{"rule": "function-boundaries", "key": key, "reason": "Same design."}]
        scope = {"capacity": "500 kW", "redundancy": "N"}
        return status(sheet(HIGH, **changes), NEED, scope=scope, waivers=waivers)

    assert waived("scope.capacity") == "met"
    assert waived("scope", scope__redundancy="N+1") == "not_shown"


WEAKNESSES = {
    "diagnosis-delay": {
        "diagnosis.site": "vendor",
        "diagnosis.completed": "55%",
        "diagnosis.extrapolated": "no",
    },
    "population-size": {"population.similar_design": "no"},
    "process": {"process.worldwide_tracking": "no"},
    "lag": {"sample.lag": "1 week"},
    "arithmetic": {"sample.operating_time": "48,000,000 h", "calculation.equation": 2},
    "constant-rate": {"failure_rate.technology": "mechanical"},
}


@pytest.mark.parametrize("rule", WEAKNESSES)
def test_a_weak_count_meets_nothing_even_if_rivals_share_it_until_it_is_waived(rule):
    weak = changed(field(), WEAKNESSES[rule])
    assert status(field(), COUNTED) == "met"
    shared = reported(weak, weak, settings={"requires": [COUNTED]})
    assert statuses(shared) == {"a": ["not_shown"], "b": ["not_shown"]}
    keys = {each["key"] for each in shared["findings"] if each["rule"] == rule}
    waivers = [{"rule": rule, "key": key, "reason": "Accepted."} for key in keys]
    assert status(weak, COUNTED, waivers=waivers) == "met"


def test_a_weak_count_can_still_miss():
    weak = changed(field(failures__total=90), WEAKNESSES["process"])
    assert status(weak, COUNTED) == "not_met"


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"failures__definition": {"type_1": ["hardware"]}}, "Omits 9 of 10"),
        ({"process__automated_tracking": None}, "has not disclosed"),
    ],
)
def test_any_other_warning_is_named_in_the_reason(changes, named):
    found = answer(field(**changes), COUNTED)
    assert found["status"] == "met"
    assert named in found["reason"]


def test_more_hours_are_promised_only_if_nothing_else_is_in_the_way():
    short = {"mtbf": "400,000 h", "method": "field_data"}
    assert "would do" in answer(field(), short)["reason"]
    assert "would do" not in answer(field(process__worldwide_tracking="no"), short)["reason"]
    assert "would do" not in answer(field(scope__bypass=True), short)["reason"]


@pytest.mark.parametrize(
    ("required", "claimed", "expected"),
    [
        ("SR-332", "SR-332 Issue 3 (January 2011)", EXACT),
        ("SR-332", "SR-332 Issue 4, March 2016, Method I (black box), Quality Level II", EXACT),
        ("SR-332, quality level 2", "SR-332 Issue 4, Quality Level II", EXACT),
        ("SR-332, quality level 2", "SR-332 Issue 4, Quality Level III", OTHER),
        ("SR-332 Method I", "SR-332 Issue 4, Case 3, Method 1", EXACT),
        ("MIL-HDBK-217F", "MIL-HDBK-217F Notice 2 (28 February 1995), nominal input", EXACT),
        ("MIL-HDBK-217F", "MIL-HDBK-217F, 230 VAC input, natural convection", EXACT),
        ("SN 29500", "SN 29500, Nennspannung, Dauerbetrieb", EXACT),
        ("MIL-HDBK-217F", "MIL-HDBK-217F, forced air", OTHER),
        ("MIL-HDBK-217F", "MIL-HDBK-217F, input stage only", OTHER),
        ("MIL-HDBK-217F modified", "MIL-HDBK-217F", OTHER),
    ],
)
def test_harmless_words_deny_nothing(required, claimed, expected):
    assert both(NEED | {"standard": required}, prediction__standard=claimed) == expected


def test_unknown_words_are_quoted_for_the_buyer():
    claim = sheet(HIGH, prediction__standard="SR-332 Issue 3 (2011), eco mode")
    assert '"eco mode"' in answer(claim, NEED | {"standard": "SR-332"})["reason"]


@pytest.mark.parametrize(
    ("required", "load", "capacity", "expected"),
    [
        ("100%", "24 V, 10 A", "240 W", EXACT),
        ("100%", "24 V, 3.3 A", "80 W", EXACT),
        ("100%", "24 V, 5 A", "240 W", MILDER),
        ("120 W", "100%", "240 W", HARSHER),
        ("100%", "24 V, 10 A", None, OTHER),
        ("100%", "240 W", "240 VA", OTHER),
        ("100%", "full load, nominal input", None, EXACT),
        ("100%", "full load, eco mode", None, OTHER),
    ],
)
def test_a_load_is_a_share_of_the_claims_own_rating(required, load, capacity, expected):
    need = NEED | {"load": required}
    assert both(need, conditions__load=load, scope__capacity=capacity) == expected


@pytest.mark.parametrize(("place", "expected"), [("inlet", EXACT), ("case", OTHER)])
def test_inlet_air_is_ambient(place, expected):
    assert both(NEED | {"temperature": 40}, conditions__measured_at=place) == expected


@pytest.mark.parametrize(
    ("definition", "expected"),
    [
        ({"type_1": "all"}, EXACT),
        ("all", HARSHER),
        ({"type_1": ["hardware"]}, MILDER),
        (None, OTHER),
    ],
)
def test_a_prediction_answers_a_basis_by_its_stated_definition(definition, expected):
    need = NEED | {"standard": "SR-332", "basis": "load-drop"}
    assert both(need, failures__definition=definition) == expected


@pytest.mark.parametrize(
    ("key", "stated", "expected"),
    [
        ("mttr", "240 min", "met"),
        ("mttr", "5 h", "not_met"),
        ("mttr", "< 4 h", "met"),
        ("mttr", "< 8 h", "not_shown"),
        ("mttr", "at least 2 h", "not_shown"),
        ("mttr", "at least 8 h", "not_met"),
        ("mttr", "next business day", "not_shown"),
        ("mttr", None, "not_shown"),
        ("warranty", "36 months", "met"),
        ("warranty", "24 months", "not_met"),
        ("warranty", "up to 5 years", "not_shown"),
        ("warranty", "up to 2 years", "not_met"),
        ("warranty", "at least 2 years", "not_shown"),
        ("warranty", "lifetime", "not_shown"),
    ],
)
def test_a_repair_time_or_a_warranty(key, stated, expected):
    need = {key: "4 h" if key == "mttr" else "3 years"}
    assert status(sheet(HIGH, **{f"other__{key}": stated}), need) == expected


def test_the_worst_of_a_products_repair_times_decides():
    slower = {"mtbf": "400,000 h", "other": {"mttr": "8 h"}}
    claim = sheet(HIGH, other__mttr="30 min", alternatives=[slower])
    assert status(claim, {"mttr": "4 h"}) == "not_met"


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("{availability: 99.999%}", "mtbf and mttr"),
        ("{mttr: 4 h, temperature: 40}", "term of an MTBF"),
        ("{mttr: at least 4 h}", "Give the most"),
        ("{warranty: up to 3 years}", "Give the least"),
    ],
)
def test_what_cannot_be_required(entry, said, cli):
    put("mtbflint.yaml", f"requires: [{entry}]")
    run = cli("clause", ".")
    assert run.status == 2
    assert said in " ".join(run.err.split())


def test_the_clause_says_what_is_granted(cli):
    put(
        "mtbflint.yaml",
        "scope: {includes: whole unit, excludes: batteries, bypass: yes}\n"
        "requires: [{mtbf: 300000 h, redundancy: N+1, basis: load-drop}, {mttr: 30 min}]",
    )
    text = cli("clause", ".").out
    wanted = ("at most N+1", "drops the load", "at most 30 minutes", "leave out: batteries")
    assert [words for words in (*wanted, "passed to the bypass") if words not in text] == []


ADMISSIONS = [
    *WEAKNESSES.values(),
    {"scope.part": "one module"},
    {"scope.bypass": "yes"},
    {"scope.redundancy": "N+1"},
    {"scope.redundancy": "2N"},
    {"process.returns_categorized": "no"},
]


def any_claim(chance):
    if chance.random() < 0.5:
        claim = sheet(chance.choice([LOW, HIGH, "> 200,000 h"]), chance.choice([25, 40, 50]))
    else:
        claim = field(failures__total=chance.choice([2, 20, 30, 90]))
    silent = chance.sample(["process.worldwide_tracking", "sample.lag", "scope.includes"], 1)
    return changed(claim, dict.fromkeys(silent if chance.random() < 0.3 else ()))


def any_settings(chance):
    """They grant no credit."""
    terms = chance.choice([{}, {"temperature": 40}, {"basis": "best_practice"}, {"bypass": "no"}])
    scope = chance.choice([{}, WHOLE, {"capacity": "100 kW", "redundancy": "N"}])
    return {"requires": [{"mtbf": "250,000 h"} | terms], "scope": scope}


def test_no_admission_turns_a_status_into_met():
    chance, seen = random.Random(22), set()
    for _ in range(60):
        claim, settings = any_claim(chance), any_settings(chance)
        pair = (claim, changed(claim, chance.choice(ADMISSIONS)))
        (before,), (after,) = statuses(reported(*pair, settings=settings)).values()
        assert after != "met" or before == "met", (pair, settings)
        seen.add((before, after))
    assert {("met", "not_shown"), ("not_met", "not_met"), ("not_shown", "not_shown")} <= seen


def test_a_status_never_depends_on_what_a_rival_admits():
    chance = random.Random(23)
    for _ in range(30):
        claim, settings = any_claim(chance), any_settings(chance)
        rivals = [changed(any_claim(chance), chance.choice(ADMISSIONS)) for _ in range(3)]
        seen = [
            reported(claim, *others, settings=settings)["claims"][0]["requirements"]
            for others in ([claim, claim, claim], rivals)
        ]
        assert seen[0] == seen[1], (claim, rivals, settings)
