"""A weakness costs the lead, unless every rival has it no less badly."""

import pytest

from support import field, judge

WAITED = {"diagnosis.delay": "2 weeks"}
RETURNED = {
    "diagnosis.site": "vendor",
    "diagnosis.turnaround": "5 months",
    "diagnosis.completed": "100%",
}
PATIENT = RETURNED | {"diagnosis.delay": "6 months"}


def contest(own, *rivals, **options):
    """The one set, in which b is ahead: 20 failures against 70 for each rival."""
    first, *others = (field(failures__total=70, **rival) for rival in rivals)
    (group,) = judge(first, field(**own), *others, **options).sets
    assert group.ahead == "b"
    return group


def weaker_by(group):
    """The rules whose findings cost b the lead."""
    rules = [rule for bar in group.bars for rule in bar.rules]
    assert group.leader == (None if rules else "b")
    return rules


@pytest.mark.parametrize(
    ("key", "sound", "weak", "rule"),
    [
        ("population.similar_design", "yes", "no", "population-size"),
        ("process.worldwide_tracking", "yes", "no", "process"),
        ("process.automated_tracking", "yes", "no", "process"),
        ("process.returns_categorized", "yes", "no", "process"),
        ("failure_rate.weibull_shape", 1, 1.4, "constant-rate"),
        ("diagnosis.turnaround", "2 weeks", "8 weeks", "diagnosis-delay"),
    ],
)
def test_only_a_weakness_that_some_rival_lacks_costs_the_lead(key, sound, weak, rule):
    sound, weak = WAITED | {key: sound}, WAITED | {key: weak}
    assert weaker_by(contest(weak, sound)) == [rule]
    assert weaker_by(contest(weak, weak, sound)) == [rule]
    assert weaker_by(contest(weak, weak, weak)) == []
    assert weaker_by(contest(sound, weak)) == []


def test_it_stays_in_its_set_which_is_not_provisional():
    group = contest({"process__automated_tracking": "no"}, {})
    assert (group.verdict, group.provisional) == ("comparable_with_caveats", False)


def test_another_weakness_under_the_same_rule_is_not_the_same():
    group = contest({"process__automated_tracking": "no"}, {"process__worldwide_tracking": "no"})
    assert weaker_by(group) == ["process"]


def test_a_narrow_definition_that_all_share_leaves_the_lead():
    narrow = {"failures__definition": {"type_1": "all"}}
    group = contest(narrow, narrow)
    assert (group.verdict, group.leader) == ("comparable_with_caveats", "b")


@pytest.mark.parametrize(
    ("key", "own", "theirs", "leader"),
    [
        ("failure_rate.weibull_shape", 1.3, 1.4, "b"),
        ("failure_rate.weibull_shape", 1.4, 1.3, None),
        ("failure_rate.weibull_shape", 0.75, 0.7, "b"),
        ("failure_rate.weibull_shape", 0.7, 0.75, None),
        # Wearing out and early failures are different weaknesses.
        ("failure_rate.weibull_shape", 1.3, 0.7, None),
        ("diagnosis.turnaround", "6 weeks", "9 weeks", "b"),
        ("diagnosis.turnaround", "9 weeks", "6 weeks", None),
    ],
)
def test_a_rival_must_have_the_weakness_no_less_badly(key, own, theirs, leader):
    assert contest(WAITED | {key: own}, WAITED | {key: theirs}).leader == leader


def test_few_failures_and_a_small_fleet_are_allowed_for_by_the_test():
    comparison = judge(field(failures__total=70), field(failures__total=2, population__units=300))
    assert {finding.rule for finding in comparison.findings} == {"population-size", "window-length"}
    assert comparison.sets[0].leader == "b"


@pytest.mark.parametrize(
    ("own", "theirs", "rule"),
    [
        (
            {"failure_rate__weibull_shape": 3.4, "failure_rate__weibull_shape_range": [1.2, 9]},
            {},
            "constant-rate",
        ),
        ({"diagnosis__delay": "1 day", "diagnosis__turnaround": "3 months"}, {}, "diagnosis-delay"),
        (RETURNED | {"diagnosis.delay": "1 day"}, PATIENT, "diagnosis-delay"),
    ],
    ids=["a wide range", "counted before the repairs", "returns still in the post"],
)
def test_a_reassuring_answer_beside_it_does_not_excuse_a_weakness(own, theirs, rule):
    comparison = judge(field(failures__total=70, **theirs), field(**own))
    assert comparison.rules[rule] in ("warn", "fail")
    assert [group.leader for group in comparison.sets] in ([], [None])


def test_a_young_fleet_does_not_lead_one_that_was_built_over_many_years():
    dated = {
        "sample__length": None,
        "sample__lag": None,
        "sample__start": "2025-05-01",
        "sample__end": "2026-04-30",
        "population__built_to": "2024-12-31",
    }
    young = dated | {"population__built_from": "2024-10-01"}
    assert contest(young, young).leader == "b"
    assert contest(young, dated | {"population__built_from": "2012-01-01"}).leader is None


@pytest.mark.parametrize("key", ["process.documented", "process.worldwide_tracking"])
def test_a_waiver_accepts_a_weakness_and_does_not_remove_it(key):
    waived = {"waivers": [{"rule": "process", "key": key, "reason": "Audited."}]}
    assert weaker_by(contest({key: "no"}, {}, settings=waived)) == ["process"]
    assert weaker_by(contest({key: "no"}, {key: "no"}, settings=waived)) == []


def test_a_rivals_warning_does_not_match_a_waived_failure():
    waived = {"waivers": [{"rule": "constant-rate", "key": "failure_rate", "reason": "Known."}]}
    worn, tired = ({"failure_rate__weibull_shape": shape} for shape in (3, 1.4))
    assert weaker_by(contest(worn, tired, settings=waived)) == ["constant-rate"]
    assert weaker_by(contest(tired, worn, settings=waived)) == []


def test_the_report_names_two_weaknesses_and_counts_the_rest():
    names = ("worldwide_tracking", "returns_categorized", "automated_tracking")
    (two,), (three,) = (
        contest({f"process.{name}": "no" for name in names[:count]}, {}).obstacles
        for count in (2, 3)
    )
    assert two.startswith("its evidence is weaker than a rival's (")
    assert two.count(";") == 1
    assert three == two.removesuffix(")") + "; and 1 more)"
