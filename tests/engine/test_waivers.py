"""Waivers between pairs, and the account that is given of each waiver."""

from datetime import date

import pytest

import mtbflint
from mtbflint.engine.leader import obstacles

from support import changed, field, judge, prediction, put, sets, write

FUNCTION = {"rule": "function-boundaries", "key": "scope.function", "reason": "Alike."}
SIZE = {"rule": "population-size", "key": "population", "reason": "A small series."}
EXPIRED = {"until": "2030-04-30"}
TODAY = date(2030, 5, 1)


def under(waivers, *claims, **options):
    return judge(*claims, settings={"waivers": waivers}, today=TODAY, **options)


def states(comparison):
    return [use.state for use in comparison.waivers]


def warnings(comparison):
    return [finding.text for finding in comparison.findings if finding.rule == "setup"]


@pytest.mark.parametrize(
    ("pairs", "groups", "uses"),
    [
        (["ab"], ["ab", "cd"], ["used"]),
        (["ab", "bc"], ["ab", "bc", "cd"], ["used", "used"]),
        (["bc", "bd"], ["bcd"], ["used", "used"]),
        (["ab", "ac", "bc"], ["abc", "cd"], ["used"] * 3),
        (["abc", "ab"], ["abc", "cd"], ["used", "used"]),
        (["cd"], ["cd"], ["unused"]),
        (["a", "b"], ["cd"], ["unused", "unused"]),
    ],
)
def test_a_waiver_joins_only_the_claims_that_it_lists(pairs, groups, uses):
    claims = (field(scope__function=name) for name in ("fan", "cooler", "pump", "pump"))
    comparison = under([FUNCTION | {"claims": list(pair)} for pair in pairs], *claims)
    assert (sets(comparison), states(comparison)) == (list(map(list, groups)), uses)
    assert comparison.verdict == "not_comparable"


@pytest.mark.parametrize("changes", [EXPIRED, {"key": "scope.application"}, {"rule": "method"}])
def test_a_waiver_for_another_day_key_or_rule_joins_nobody(changes):
    claims = (field(scope__function=name) for name in ("fan", "cooler", "pump"))
    assert sets(under([FUNCTION | {"claims": ["a", "b"]} | changes], *claims)) == []


def test_a_pair_within_the_tolerance_does_not_use_its_waiver():
    claims = [prediction(conditions__temperature=degrees) for degrees in (30, 34, 60)]
    waiver = {"rule": "conditions", "key": "conditions", "reason": "Alike."}
    comparison = under([waiver | {"claims": list(pair)} for pair in ("ab", "bc")], *claims)
    assert (sets(comparison), states(comparison)) == ([["a", "b"], ["b", "c"]], ["unused", "used"])


def test_a_waiver_for_a_pairs_warning_is_in_use_beside_a_third():
    claims = (field(scope__capacity=size) for size in ("1 kW", "10 kW", "100 kW"))
    comparison = under([FUNCTION | {"key": "scope.capacity", "claims": ["a", "b"]}], *claims)
    assert (sets(comparison), states(comparison)) == ([["a", "b", "c"]], ["used"])


def test_a_waived_mismatch_is_a_caveat_and_allows_no_leader():
    comparison = under([FUNCTION], field(failures__total=70), field(scope__function="cooler"))
    (finding,) = comparison.findings
    assert (finding.level, finding.waiver.reason, finding.counts) == ("fail", "Alike.", False)
    assert (comparison.verdict, comparison.blocking) == ("comparable_with_caveats", set())
    (group,) = comparison.sets
    assert (group.ahead, group.leader) == ("b", None)
    assert group.obstacles == (
        "a waived finding still leaves the figures unlike (function-boundaries)",
    )


@pytest.mark.parametrize("definition", [None, {"type_1": "all"}])
@pytest.mark.parametrize("whose", [0, 1])
def test_a_waived_definition_that_is_missing_or_unlike_allows_no_leader(definition, whose):
    claims = [field(failures__total=70), field()]
    claims[whose] = changed(claims[whose], {"failures.definition": definition})
    waiver = {"rule": "failure-definition", "key": "failures.definition", "reason": "Known."}
    comparison = under([waiver], *claims)
    (group,) = comparison.sets
    assert (comparison.blocking, group.ahead, group.leader) == (set(), "b", None)
    assert obstacles.rests_on_waiver(("failure-definition",)) in group.bars


@pytest.mark.parametrize(("degrees", "leader"), [(20, None), (40, "b")])
def test_a_waived_warning_costs_the_lead_only_if_it_flatters_the_leader(degrees, leader):
    rival = field(failures__total=70, conditions__temperature=30)
    waiver = {"rule": "conditions", "key": "conditions", "reason": "Both are indoors."}
    (group,) = under([waiver], rival, field(conditions__temperature=degrees)).sets
    assert (group.provisional, group.ahead, group.leader) == (False, "b", leader)


def test_a_waived_silence_that_only_warns_allows_a_leader_if_all_share_it():
    waiver = {"rule": "lag", "key": "sample.lag", "reason": "Sold from stock."}
    quiet = field(sample__lag=None)
    (shared,) = under([waiver], quiet | {"failures.total": 70}, quiet).sets
    (alone,) = under([waiver], field(failures__total=70), quiet).sets
    assert (shared.leader, alone.ahead, alone.leader) == ("b", "b", None)


def test_an_unused_waiver_is_a_caveat_at_its_own_line():
    settings = "title: Chillers\nwaivers:\n  - {rule: lag, key: sample, reason: Known.}"
    comparison = judge(field(), field(), settings=settings)
    (finding,) = comparison.findings
    assert finding.summary == "The waiver for lag (sample) is unused: it covers no finding."
    assert [place[:2] for place in finding.locations] == [("claims/mtbflint.yaml", 3)]
    assert (comparison.verdict, comparison.blocking) == ("comparable_with_caveats", {"warn"})
    assert (comparison.rules["setup"], comparison.rules["lag"]) == ("warn", "pass")


def test_an_expired_waiver_says_when_and_improves_no_verdict():
    for changes, verdict in (
        ({"population__units": 9}, "not_comparable"),
        ({"population__units": None}, "undetermined"),
        ({"population__units": 200}, "comparable_with_caveats"),
    ):
        comparison = under([SIZE | EXPIRED], field(), field(**changes))
        assert warnings(comparison) == [
            "The waiver for population-size (population) expired after 2030-04-30. "
            "Renew it or remove it."
        ]
        assert (comparison.verdict, states(comparison)) == (verdict, ["expired"])
        assert "warn" in comparison.blocking


def test_a_rule_that_is_off_cannot_show_that_its_waiver_is_unused():
    off = {"ignore": ["population-size"]}
    assert warnings(under([SIZE], field(), field(), **off)) == []
    assert len(warnings(under([SIZE | EXPIRED], field(), field(), **off))) == 1


def test_a_shared_waiver_that_expires_is_reported_where_it_was_needed():
    write(field(), field(), folder="claims/sound")
    write(field(), field(population__units=40), folder="claims/thin")
    waiver = "{rule: population-size, key: population, reason: Known., until: 2030-04-30}"
    put("mtbflint.yaml", f"waivers: [{waiver}]")
    assert [len(warnings(each)) for each in mtbflint.check(today=TODAY).comparisons] == [0, 1]
