"""A requirement that leaves a term to the vendors is no pass mark until it names that term."""

import pytest
import yaml
from purchases import about, also, concluded, reported, sheet, statuses, trial

from support import counts, field, write

NEED = {"mtbf": "400,000 h"}
NARROW = {"failures__definition": {"type_1": "best_practice"}, "failures__total": 5}
LOADS = sheet(450_000, conditions__load="10%"), sheet(380_000, conditions__load="100%")
DEFINITIONS = field(**NARROW, **counts(5, 85)), field(**counts(10, 10))


def asked(claims, need=NEED, **settings):
    return reported(*claims, settings={"requires": [need], **settings})


def lines(comparison):
    steps = (step for step in comparison["next"] if "requirement" in step["text"])
    return [line for step in steps for line in step["lines"]]


def test_the_statuses_stand_but_the_advice_names_neither_claim():
    comparison = asked(LOADS)
    assert statuses(comparison) == {"a": ["met"], "b": ["not_met"]}
    advice, conclusion = (each["text"] for each in comparison["conclusions"][:2])
    assert "the load" in advice and "Maker" not in advice
    assert "the load (10 % or 100 %)" in conclusion


@pytest.mark.parametrize(
    ("claims", "line"),
    [
        (LOADS, "load: 100 %"),
        (LOADS[::-1], "load: 100 %"),
        ((sheet(450_000, 25), sheet(380_000, 55)), "temperature: 55 °C"),
        (
            [sheet(450_000, conditions__environment=each) for each in ("GB", "GF")],
            "environment: GF",
        ),
        (
            (sheet(450_000, prediction__standard="SN 29500"), sheet(380_000)),
            "standard: SN 29500",
        ),
        ((sheet(450_000), field()), "method: field_data"),
        ((sheet(450_000), sheet(380_000, 25), field()), "method: prediction"),
        ((sheet(450_000, method="target"), trial(900_000, 0)), "method: test"),
        (DEFINITIONS, "basis: best_practice"),
        (
            (sheet(450_000, scope__includes=None, scope__excludes=["fans"]), sheet(380_000)),
            "includes: whole unit",
        ),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_the_next_step_gives_a_line_that_closes_the_term(claims, line):
    before = asked(claims)
    assert lines(before) == [line]
    assert len(about(before, "open_terms")) == 1
    assert line not in lines(asked(claims, NEED | yaml.safe_load(line)))


@pytest.mark.parametrize(
    ("claims", "need", "settings"),
    [
        (LOADS, {"load": "50%"}, {}),
        ((sheet(450_000, 40), sheet(380_000, 42)), {}, {}),
        ((LOADS[0], sheet(380_000)), {}, {}),
        ((sheet(450_000), sheet(None, 25)), {}, {}),
        ((sheet(450_000), *DEFINITIONS), {"standard": "SR-332"}, {}),
        ((*LOADS, field()), {"method": "field_data"}, {}),
        ((*LOADS, field()), {"basis": "best_practice"}, {}),
        (DEFINITIONS, {}, {"basis": "best_practice"}),
        (
            (sheet(450_000), sheet(380_000, scope__function="pump")),
            {},
            {"scope": {"function": "chiller"}},
        ),
    ],
    ids=[
        *("named", "close enough", "one is silent", "one has no figure"),
        *("a standard rules out field data", "another method", "a basis asks for field data"),
        *("the settings recount", "the scope names it"),
    ],
)
def test_a_term_is_not_open(claims, need, settings):
    comparison = asked(claims, NEED | need, **settings)
    assert about(comparison, "open_terms") == []
    assert comparison["conclusions"][0]["text"].startswith("Use MTBF as a pass mark.")


def test_a_basis_that_the_rivals_shape_closes_nothing():
    assert about(asked(DEFINITIONS, basis="common"), "open_terms") == [["a", "b"]]


def test_it_is_the_figures_that_answered_that_count():
    """They are compared at 25 °C, but answer at 40 °C, where only their loads differ."""
    light, heavy = (
        sheet(900_000, 25, alternatives=[also(450_000, 40, load=load)]) for load in ("10%", "90%")
    )
    assert lines(asked((light, heavy), NEED | {"temperature": 40})) == ["load: 90 %"]


def test_a_term_that_no_requirement_can_name_is_left_to_the_vendors():
    claims = [sheet(450_000, failures__definition=each) for each in ("all", {"type_1": "all"})]
    comparison = asked(claims)
    assert (about(comparison, "open_terms"), lines(comparison)) == ([["a", "b"]], [])
    assert "get figures that agree on what counts as a failure" in comparison["next"][0]["text"]


def test_a_repair_time_or_a_warranty_has_no_terms_and_is_no_mtbf_pass_mark():
    quick = LOADS[0] | {"other.mttr": "1 h", "other.warranty": "1 year"}
    slow = LOADS[1] | {"other.mttr": "9 h", "other.warranty": "5 years"}
    comparison = reported(
        quick, slow, settings={"requires": [{"mttr": "4 h"}, {"warranty": "2 years"}]}
    )
    advice = comparison["conclusions"][0]["text"]
    assert about(comparison, "open_terms") == []
    assert advice.startswith("The repair time is a pass mark. Maker a Product a meets it.")
    assert "The warranty is a pass mark. Maker b Product b meets it." in advice
    assert "MTBF as a pass mark" not in advice


def test_a_kind_of_product_is_for_the_scope_to_name():
    comparison = asked((sheet(450_000), sheet(380_000, scope__function="pump")))
    assert any(step["text"].startswith("Say what you are buying") for step in comparison["next"])


def test_each_requirement_is_told_by_its_number():
    needs = [NEED | {"load": "50%"}, {"afr": "3%"}]
    (only,) = concluded(reported(*LOADS, settings={"requires": needs}), "open_terms")
    assert only["text"].startswith("Requirement 2 ")


def test_the_terminal_says_where_the_line_goes(cli):
    write(*LOADS, settings={"requires": [NEED]})
    assert "add to its entry under requires: load: 100 %" in cli("check").words
