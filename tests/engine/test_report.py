"""What a check hands back: findings and their places, statuses, and what blocks a run."""

from dataclasses import FrozenInstanceError
from pathlib import Path

import pytest

import mtbflint
from mtbflint.model.errors import UsageError

from support import field, judge, leaders, prediction, put, sets, write

DRAFT = {"draft": "yes"}
THIN, SMALL = field(population__units=40), field(population__units=200)


def own_rule(body, *claims, function="check(claim, context)", **options):
    source = f'"""Ours."""\nfrom mtbflint.api import *\ndef {function}:\n    {body}\n'
    put("team/ours.py", source)
    write(*claims, settings=options.pop("settings", None))
    return mtbflint.check(rules="team", **options)


@pytest.mark.parametrize(
    ("claims", "blocking"),
    [
        ([field(), field()], set()),
        ([field(), SMALL], {"warn"}),
        ([field(), THIN], {"fail"}),
        ([field()], {"warn"}),
        ([field(), field(), THIN | DRAFT], set()),
        ([field(), field(), field(scope__function="pump") | DRAFT], set()),
        ([field(), SMALL, THIN | DRAFT], {"warn"}),
        ([field(), THIN, SMALL | DRAFT], {"fail"}),
        ([field(), THIN | DRAFT], {"warn"}),
        ([THIN, field() | DRAFT], {"fail", "warn"}),
        ([SMALL, field() | DRAFT], {"warn"}),
        ([THIN | DRAFT, THIN | DRAFT], set()),
    ],
)
def test_the_exit_status_is_what_it_would_be_without_drafts(claims, blocking):
    write(*claims)
    report = mtbflint.check()
    assert report.comparisons[0].blocking == blocking
    statuses = [report.exit_status(level) for level in ("fail", "warn", "never")]
    assert statuses == ["fail" in blocking, bool(blocking), 0]


def test_a_draft_that_narrows_the_common_basis_does_not_fail_the_others():
    narrow = field(failures__definition={"type_1": "best_practice"}) | DRAFT
    comparison = judge(field(), field(), narrow, basis="common")
    assert (comparison.verdict, comparison.blocking) == ("undetermined", set())


def test_only_a_draft_that_is_still_in_makes_the_comparison_one():
    assert judge(field(), field() | DRAFT).draft
    assert not judge(field(), field(), field(rejected="Late.") | DRAFT).draft


@pytest.mark.parametrize(
    ("claims", "summary"),
    [
        ([field()], "There is only one claim to compare."),
        ([field(), field(rejected="Late.")], "There is only one claim to compare."),
        ([field(rejected="Late.")], "There is no claim left to compare."),
    ],
)
def test_too_few_claims(claims, summary):
    comparison = judge(*claims)
    (finding,) = comparison.findings
    assert (finding.rule, finding.summary, comparison.rules["setup"]) == ("setup", summary, "warn")
    assert [place[:3] for place in finding.locations] == [("claims/a.yaml", 1, 1)]


@pytest.mark.parametrize("readable", [1, 2])
def test_a_file_that_cannot_be_read_leaves_the_verdict_open(readable):
    write(*[field()] * readable, z="[")
    report = mtbflint.check()
    (comparison,) = report.comparisons
    assert (comparison.verdict, comparison.unreadable) == ("undetermined", ("claims/z.yaml",))
    assert (comparison.findings, report.exit_status("never")) == ((), 2)


def test_the_second_claim_with_an_id_is_refused():
    write(field(), field(id="a"))
    report = mtbflint.check()
    (error,) = report.errors
    assert (error.path, "claims/a.yaml has it too" in error.message) == ("claims/b.yaml", True)
    assert [claim.path for claim in report.comparisons[0].claims] == ["claims/a.yaml"]


def test_findings_come_worst_first_and_waived_last():
    poor = field(
        scope__application=None,
        scope__capacity="1 MW",
        population__units=200,
        sample__lag="0 days",
        failures__definition=None,
        process__documented="no",
        method="field_data",
        operation__duty="intermittent",
        operation__running_hours=400,
    )
    waiver = {"rule": "lag", "key": "sample", "reason": "Known."}
    findings = judge(field(), poor, settings={"waivers": [waiver]}).findings
    assert list(dict.fromkeys((f.waived, f.level, f.kind) for f in findings))[:7] == [
        (False, "fail", "mismatch"),
        (False, "fail", "weakness"),
        (False, "fail", "undisclosed"),
        (False, "warn", "mismatch"),
        (False, "warn", "weakness"),
        (False, "warn", "undisclosed"),
        (True, "fail", "weakness"),
    ]


@pytest.mark.parametrize(
    ("key", "see", "places"),
    [
        ("sample.lag", [], [(4, "sample.lag")]),
        ("sample.lag", ["sample.end", "sample.length"], [(4, "sample.lag"), (5, "sample.length")]),
        ("sample.end", ["sample.length"], [(5, "sample.length")]),
        ("sample.end", ["afr"], [(3, "sample.end")]),
        ("afr", [], [(1, "afr")]),
        ("other.modular", ["other.tco"], [(6, "other.modular")]),
    ],
)
def test_a_finding_points_at_its_keys_or_at_where_they_would_go(key, see, places):
    claim = (
        "vendor: V\nproduct: P\nsample:\n  lag: 1 year\n  length: 1 year\n"
        "other: {modular: yes, tco: low}\n"
    )
    report = own_rule(f"yield weakness(claim, {key!r}, 'warn', 'Odd.', see={see})", claim)
    (finding,) = (f for f in report.comparisons[0].findings if f.rule == "ours")
    assert [(place.line, place.key) for place in finding.locations] == places


@pytest.mark.parametrize(
    ("problem", "message"),
    [
        ("weakness(a, 'afr', 'warn', 'Odd.', 'Mend it.')", "a: Odd. Mend it."),
        ("weakness(a, 'afr', 'warn', 'Odd.')", "a: Odd."),
        ("undisclosed(a, 'afr', 'warn', 'its age')", "a: Not disclosed: its age. Ask the vendor."),
        (
            "undisclosed(b, 'afr', 'warn', 'its age', 'It matters.')",
            "b: Not disclosed: its age. It matters. Ask the vendor.",
        ),
        ("mismatch(differ(claims, id), 'afr', 'warn', 'Unlike.', 'Ask.')", "Unlike. Ask."),
    ],
)
def test_how_a_message_is_put_together(problem, message):
    body = f"a, b = claims; yield {problem}"
    report = own_rule(body, field(), field(), function="compare(claims, context)")
    assert [finding.message for finding in report.comparisons[0].findings] == [message]


@pytest.mark.parametrize(
    ("slip", "says"),
    [
        ("weakness(claim, 'afr', 'fatal', 'Odd.')", "a level must be"),
        ("weakness(claim, 'afr', 'warn', 5)", "must be text"),
        ("weakness(claim.id, 'afr', 'warn', 'Odd.')", "must be about claims"),
        ("undisclosed(claim, 'afr', 'warn', unlike=['b'])", "must be about claims"),
        ("'Odd.'", "must yield what"),
        ("__import__('sys').exit()", "SystemExit"),
    ],
)
def test_a_rule_that_slips_is_blamed_and_nobody_leads(slip, says):
    report = own_rule(f"yield {slip}", field(failures__total=70), field())
    (error,), (comparison,) = report.errors, report.comparisons
    assert (error.path, says in error.message) == ("team/ours.py", True)
    assert (comparison.rules["ours"], comparison.verdict) == ("error", "undetermined")
    assert leaders(comparison) == set()


@pytest.mark.parametrize("level", ["warn", "fail"])
def test_a_note_is_neither_raised_nor_waived(level):
    waiver = {"rule": "ours", "key": "afr", "reason": "Known."}
    settings = {"rules": {"ours": {"level": level}}, "waivers": [waiver]}
    body = "yield weakness(claim, 'afr', 'note', 'Odd.')"
    (comparison,) = own_rule(body, field(), field(), settings=settings).comparisons
    notes = [(f.level, f.waived) for f in comparison.findings if f.rule == "ours"]
    assert notes == [("note", False)] * 2
    assert (comparison.waivers[0].state, sets(comparison)) == ("unused", [["a", "b"]])


def test_switching_off_a_rule_of_ones_own_is_a_caveat_but_allows_a_leader():
    report = own_rule("return []", field(failures__total=70), field(), ignore=["ours"])
    (comparison,) = report.comparisons
    assert (comparison.verdict, leaders(comparison)) == ("comparable_with_caveats", {"b"})


def test_silence_that_fails_beside_some_claims_conflicts_with_those_alone():
    told = field(scope__includes=["controller", "fans", "pump"])
    strict = {"rules": {"function-boundaries": {"level": "fail"}}}
    for claims, groups in (
        ([field(), told, field(), told], [["a", "c"], ["b", "d"]]),
        ([told, told, field(), field(), field()], [["c", "d", "e"], ["a", "b"]]),
    ):
        assert sets(judge(*claims, settings=strict)) == groups


def test_a_rule_reports_whom_it_examined():
    comparison = judge(field(), prediction(), field(rejected="Late."))
    assert (comparison.examined["process"], comparison.examined["method"]) == ({"a"}, {"a", "b"})
    assert judge(prediction(), prediction()).rules["process"] == "not_applicable"


def test_the_report_records_its_flags_and_tells_its_progress():
    write(field(), field(), folder="claims/one")
    write(field(), folder="claims/two")
    told = []
    report = mtbflint.check(
        Path("claims"),
        basis="common",
        confidence=0.9,
        ignore=["lag", "process"],
        progress=lambda *step: told.append(step),
    )
    assert report.flags == ("--basis", "common", "--confidence", "0.9", "--ignore", "lag,process")
    assert told == [(1, 3), (2, 3), (3, 3)]
    assert mtbflint.check().flags == ()


def test_finding_no_claims_is_an_error_unless_that_is_allowed():
    assert mtbflint.check(allow_empty=True).errors == ()
    assert [error.path for error in mtbflint.check("gone", allow_empty=True).errors] == ["gone"]
    Path("claims").mkdir()
    (error,) = mtbflint.check().errors
    assert (error.path, error.message.startswith("No claims found.")) == ("claims", True)
    put("mtbflint.yaml", "fleet: 0")
    assert [error.path for error in mtbflint.check([], allow_empty=True).errors] == [
        "mtbflint.yaml"
    ]
    write(field())
    assert len(mtbflint.check(allow_empty=True).comparisons) == 1


@pytest.mark.parametrize("option", [{"confidence": "high"}, {"select": "lagg"}, {"ignore": "lagg"}])
def test_a_bad_argument_is_raised(option):
    with pytest.raises(UsageError, match=r"high|lagg"):
        mtbflint.check(**option)


def test_a_report_cannot_be_changed():
    write(field(failures__total=70), field(sample__lag=None))
    report = mtbflint.check()
    (comparison,) = report.comparisons
    (group,), claim = comparison.sets, comparison.claims[0]
    parts = [report, comparison, group, claim, claim.stated, claim.measured]
    for part in (*parts, *comparison.findings, *group.differences, *group.bars):
        with pytest.raises(FrozenInstanceError):
            part.anything = None
