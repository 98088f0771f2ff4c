"""How a team's own rule can keep a claim from leading, and say whom a finding flatters."""

import pytest

import mtbflint
from mtbflint.engine.leader import obstacles

from support import field, judge, put, write

RECALLED = {"x-recalled": "yes"}


def rule(body="pass", head=""):
    put(
        "team/recalls.py",
        '"""Recalls."""\n'
        "from mtbflint.api import undisclosed, weakness\n"
        f"{head}\n"
        "def check(claim, context):\n"
        '    if claim.text("x-recalled") not in ("", "no"):\n'
        f"        {body}\n",
    )


def weak(level="warn", more=""):
    rule(f'yield weakness(claim, "x-recalled", "{level}", "It was recalled.", {more})')


def compare(theirs, own, **options):
    return judge(field(failures__total=70) | theirs, field() | own, rules="team", **options)


def contest(theirs, own, **options):
    (group,) = compare(theirs, own, **options).sets
    assert (group.claims, group.ahead) == (("b", "a"), "b")
    return group


@pytest.mark.parametrize("level", ["warn", "note"])
def test_a_weakness_can_bar_the_lead_and_leave_the_claim_in_its_set(level):
    weak(level, "bars_lead=True")
    group = contest({}, RECALLED)
    assert (group.leader, group.provisional) == (None, False)
    assert group.obstacles == ("its evidence is weaker than a rival's (it was recalled)",)
    assert contest(RECALLED, {}).leader == contest(RECALLED, RECALLED).leader == "b"


@pytest.mark.parametrize(("theirs", "leader"), [("3", "b"), ("2", "b"), ("1", None), ("-3", None)])
def test_the_extent_says_whether_a_rival_has_it_as_badly(theirs, leader):
    weak(more='bars_lead=True, extent=float(claim.text("x-recalled"))')
    assert contest({"x-recalled": theirs}, {"x-recalled": "2"}).leader == leader


def test_a_silence_that_is_only_a_note_can_bar_the_lead():
    rule('yield undisclosed(claim, "x-cause", "note", "the cause", bars_lead=True)')
    (obstacle,) = contest({}, RECALLED).obstacles
    assert obstacle == "its evidence is weaker than a rival's (it has not disclosed the cause)"


def test_the_vendor_is_asked_what_would_lift_the_bar(cli):
    weak("note", 'bars_lead=True, ask="Has the fault been mended?"')
    contest({}, RECALLED)
    assert "Has the fault been mended?" in cli("questions", "--rules", "team").out


@pytest.mark.parametrize(("key", "value"), [("x-recalled", "no"), ("other.mttr", "4 h")])
def test_a_leader_must_answer_what_the_rule_judges_if_a_rival_does(key, value):
    rule(head=f"JUDGES = ({key!r},)")
    told = {key: value}
    group = contest(told, {})
    assert (group.verdict, group.bars) == ("comparable", (obstacles.unanswered((key,)),))
    assert [contest(*pair).leader for pair in ((told, told), ({}, told), ({}, {}))] == ["b"] * 3
    assert contest(told, {}, ignore=["recalls"]).leader == "b"


def test_keys_in_a_tuple_give_the_same_answer():
    rule(head='JUDGES = (("x-recall", "x-recalls"),)')
    assert contest({"x-recall": "2019"}, {"x-recalls": "2019, 2021"}).leader == "b"
    assert contest({"x-recalls": "2019, 2021"}, {}).bars == (obstacles.unanswered(("x-recall",)),)


def test_a_bound_or_mere_words_are_no_answer_to_it():
    rule(head='JUDGES = ("other.mttr",)')
    told = {"other.mttr": "4 h"}
    assert contest(told, {"other.mttr": "over 1 h"}).bars == (
        obstacles.only_bounded(("other.mttr",)),
    )
    assert contest(told, {"other.mttr": "very quick"}).bars == (
        obstacles.unanswered(("other.mttr",)),
    )


def test_a_bound_is_no_answer_to_a_key_of_the_teams_own():
    rule(head='JUDGES = ("x-recalls",)')
    group = contest({"x-recalls": "2"}, {"x-recalls": "at least 1"})
    assert group.bars == (obstacles.only_bounded(("x-recalls",)),)
    assert group.obstacles == ("it gives only a bound for x-recalls",)


def test_it_can_say_whom_a_finding_flatters():
    weak(more='flatters=[claim], how=" a little"')
    (finding,) = compare({}, RECALLED).findings
    assert finding.flatters == ("b",)
    assert finding.text == "It was recalled. That flatters the figure a little."


@pytest.mark.parametrize("slip", ['extent="much"', "flatters=[claim.origin]"])
def test_a_slip_in_these_arguments_is_blamed_on_the_rule(slip):
    weak(more=slip)
    write(field(), field() | RECALLED)
    report = mtbflint.check(rules="team")
    assert [error.path for error in report.errors] == ["team/recalls.py"]
    assert report.comparisons[0].verdict == "undetermined"


def test_without_these_a_warning_changes_no_leader_and_flatters_nobody():
    weak()
    comparison = compare({"x-audited": "yes", "other.mttr": "4 h"}, RECALLED)
    assert [(f.text, f.flatters) for f in comparison.findings] == [("It was recalled.", ())]
    assert (comparison.verdict, comparison.sets[0].leader) == ("comparable_with_caveats", "b")


def test_without_these_a_failure_ejects_the_claim_and_its_waiver_restores_the_lead():
    weak("fail")
    assert compare({}, RECALLED).sets == ()
    waived = {"waivers": [{"rule": "recalls", "key": "x-recalled", "reason": "Mended."}]}
    assert contest({}, RECALLED, settings=waived).leader == "b"


def test_without_these_a_silence_holds_the_lead_until_it_is_waived():
    rule('yield undisclosed(claim, "x-cause", "warn")')
    assert contest({}, RECALLED).bars == (obstacles.open_questions(("recalls",)),)
    waived = {"waivers": [{"rule": "recalls", "key": "x-cause", "reason": "Long ago."}]}
    assert contest({}, RECALLED, settings=waived).leader == "b"
