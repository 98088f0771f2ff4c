"""What each basis counts, what a recount cures, and which basis is offered as the remedy."""

import pytest

import mtbflint
from mtbflint import checklist

from support import counts, field, judge, prediction, sets, write

STOPS = {"type_1": "best_practice"}
RECURRING = {"failures.also_counts.recurring": "yes"}
# One failure in every cell, so that a total is the number of cells counted.
EVERY_CELL = {f"failures.counts.{cell}": 1 for cell in checklist.CELLS}
REPEATS = {"failures.repeats.type_1.hardware": 100}


def full(definition="best_practice", **changes):
    return field(failures__total=None, failures__definition=definition, **changes) | EVERY_CELL


def recounts(comparison):
    return [claim.restated and claim.restated.failures for claim in comparison.claims]


def cured(comparison):
    notes = (f for f in comparison.findings if f.summary.startswith("No longer counts"))
    return [(note.rule, note.kind, note.claims) for note in notes]


@pytest.mark.parametrize(
    ("basis", "failures"),
    [("stated", None), ("Best-Practice", 10), ("all", 119), ("common", 5), ("a", 108), ("b", 10)],
)
def test_what_each_basis_counts(basis, failures):
    comparison = judge(full({"type_1": "all"}) | REPEATS | RECURRING, full() | REPEATS, basis=basis)
    assert recounts(comparison) == [failures, failures]
    assert [claim.measured.failures for claim in comparison.claims] == [108, 10]


@pytest.mark.parametrize("basis", ["load-drop", "load_drop", "Load drop"])
def test_load_drops_are_the_eight_causes_of_type_1_without_repeats(basis):
    comparison = judge(full("all") | REPEATS | RECURRING, full() | REPEATS, basis=basis)
    assert (comparison.basis, recounts(comparison)) == ("load_drop", [8, 8])


def test_a_claim_may_still_be_called_load_drop():
    comparison = judge(full(), named={"load-drop": full()}, settings={"basis": "load-drop"})
    assert recounts(comparison) == [8, 8]


def test_the_common_basis_has_repeats_if_all_count_them():
    claims = (full(definition) | REPEATS | RECURRING for definition in (STOPS, "all"))
    assert recounts(judge(*claims, basis="common")) == [105, 105]


def test_without_definitions_there_is_no_common_basis():
    comparison = judge(full(None), full(None), basis="common")
    assert (comparison.basis_in_force, recounts(comparison)) == (None, [None, None])


def test_a_total_will_do_only_on_the_claims_own_definition_and_known_hours():
    unfit = field() | RECURRING, field(population__units=None), field(failures__total=None)
    comparison = judge(field(), *unfit, field(failures__definition="all"), basis="best_practice")
    assert recounts(comparison) == [20, None, None, None, None]


def test_a_recount_prefers_counts_to_a_total_and_leaves_other_methods_alone():
    similar = field(**counts(5, 7), method="similar_item")
    assert recounts(judge(field(**counts(5, 7)), similar, basis="best_practice")) == [12, None]


def test_arithmetic_judges_what_was_stated_unless_there_is_only_the_recount():
    boastful = field(mtbf=900_000)
    assert judge(boastful, field(), basis="best_practice").rules["arithmetic"] == "fail"
    assert judge(full(None), full()).rules["arithmetic"] == "fail"
    assert judge(full(None), full(), basis="best_practice").rules["arithmetic"] == "pass"


@pytest.mark.parametrize(
    ("basis", "says"), [("c", "names no claim here"), ("b", "with no failures.definition")]
)
def test_a_basis_that_cannot_be_used_is_an_error(basis, says):
    write(field(), prediction(), settings=f"title: Chillers\nbasis: {basis}")
    report = mtbflint.check()
    (error,) = report.errors
    assert (error.path, error.line, says in error.message) == ("claims/mtbflint.yaml", 2, True)
    (error,) = mtbflint.check(basis=basis).errors
    assert (error.path, error.line) == ("claims", None)


def test_a_cured_fault_stays_as_a_note_that_asks_nothing():
    claims = full(STOPS), full()
    (before,) = (f for f in judge(*claims).findings if f.kind == "mismatch")
    comparison = judge(*claims, basis="best_practice")
    (note,) = (f for f in comparison.findings if f.kind == "mismatch")
    assert note.text == (
        f"No longer counts under the basis best_practice. As stated: {before.summary}"
    )
    assert (note.level, note.asks, note.counts) == ("note", {}, False)
    assert (comparison.verdict, comparison.blocking) == ("comparable", set())
    assert (comparison.rules["failure-definition"], comparison.remedy) == ("pass", None)


def test_a_fault_is_cured_claim_by_claim():
    comparison = judge(
        full(STOPS), field(failures__total=5), field(failures__total=5), basis="best_practice"
    )
    assert [each for each in cured(comparison) if each[0] == "window-length"] == [
        ("window-length", "weakness", ("a",))
    ]


def test_neither_silence_nor_a_fault_that_remains_is_called_cured():
    assert cured(judge(full(None), full(), basis="best_practice")) == []
    assert cured(judge(full(), full(scope__function="pump"), basis="best_practice")) == []


@pytest.mark.parametrize(
    ("claims", "basis", "failures"),
    [
        # The best practice, though all could meet a wider basis.
        ([full(STOPS) | REPEATS, full("all") | REPEATS], "best_practice", {"a": 10, "b": 10}),
        # The basis that most can meet, though it is not the best practice.
        ([full(), full(), field(failures__definition="all")], "c", {"a": 19, "b": 19, "c": 20}),
        # One that only some can meet.
        (
            [full(), full(STOPS), field(failures__definition=None)],
            "best_practice",
            {"a": 10, "b": 10},
        ),
    ],
)
def test_the_remedy_and_what_it_would_show(claims, basis, failures):
    remedy = judge(*claims).remedy
    assert remedy.basis == basis
    assert {name: figures.failures for name, figures in remedy.restated.items()} == failures
    assert remedy.verdict == judge(*claims, basis=basis).verdict


@pytest.mark.parametrize(("one", "other", "basis"), [(RECURRING, {}, "a"), ({}, RECURRING, "b")])
def test_of_two_remedies_with_the_same_cells_the_wider_counts_repeats(one, other, basis):
    stops = {key: count for key, count in counts(20, 0).items() if "type_1" in key}
    claim = field(**stops, failures__total=None, failures__definition=STOPS) | REPEATS
    assert judge(claim | one, claim | other).remedy.basis == basis


def test_a_lone_claim_can_have_a_remedy_but_no_verdict():
    assert judge(full(None)).remedy[:2] == ("best_practice", "undetermined")


@pytest.mark.parametrize(
    "claims",
    [
        [full(), full()],
        [field(), field(failures__definition="all")],
        [full(None), prediction()],
        [full(), full(population__units=9)],
        [full(), full(), field(failures__definition=None)],
    ],
)
def test_no_remedy_is_offered_that_cures_nothing_between_two_claims(claims):
    assert judge(*claims).remedy is None


def test_no_remedy_is_offered_that_trades_one_failure_for_another():
    # Only the common basis can be met, and on it a would leave out hardware faults too.
    cascades = field(failures__total=None, failures__counts__type_1__cascading=10)
    wide = {
        "failures.definition": {"type_1": ["cascading", "hardware"]},
        "failures.counts.type_1.hardware": 10,
    }
    narrow = {"failures.definition": {"type_1": ["cascading"]}}
    assert judge(cascades | wide, cascades | narrow).remedy is None


def test_a_rejected_claim_does_not_narrow_the_common_basis():
    comparison = judge(full(), full(), full(STOPS, rejected="Late."), basis="common")
    assert (recounts(comparison), sets(comparison)) == ([10, 10, None], [["a", "b"]])
