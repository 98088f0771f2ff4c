"""What the settings assume is the buyer's word: never a vendor's, and never held against one."""

import html
import json
import random
import re
from pathlib import Path

import pytest

import mtbflint
from mtbflint.render import render

from support import field, judge, leaders, prediction, sets, write

# Each marker is a value that only the settings give.
MARKER = re.compile(r"xylo|777|electrochemical", re.IGNORECASE)
BOUNDARIES = [
    {"includes": ["xylo pump", "fans"]},
    {"includes": "whole unit"},
    {"excludes": ["xylo pump", "fans"]},
    {"includes": "all except xylo pump"},
]
STATEMENTS = {
    "scope__function": ["chiller", "pump"],
    "scope__application": ["marine", "data center"],
    "scope__capacity": ["100 kW", "800 kW"],
    "scope__includes": [["controller", "fans"], ["controller"], "all"],
    "scope__excludes": [["batteries"], "none"],
    "failure_rate__technology": ["electronic", "mechanical"],
}
# A sentence may hold a marker if it names the buyer, or if it only asks.
THE_BUYERS = re.compile(
    r"(?i)assumed|being bought|buying|require|\?$|^(not disclosed|.* not disclosed):? whether"
    r"|whether (it covers|everything includes)|^the figure shall"
)


def purchase(seed):
    rng = random.Random(seed)
    base = rng.choice([field, prediction])
    claims = []
    for number in range(rng.randint(2, 4)):
        chance = rng.choice([0, 0.3, 0.8])
        said = {k: rng.choice(v) if rng.random() < chance else None for k, v in STATEMENTS.items()}
        figure = {"failures__total": 10 * 4**number} if base is field else {}
        claims.append(base(**said, **figure, conditions__load=rng.choice([None, "90 kW"])))
    scope = {"function": "xylo cooler", "application": "xylo plant", "capacity": "777 kW"}
    settings = {
        "scope": scope | rng.choice(BOUNDARIES),
        "technology": "electrochemical",
        "requires": [{"mtbf": "100,000 h"}, {"mtbf": "100,000 h", "includes": ["fans"]}],
    }
    write(*claims, settings=settings)
    report = mtbflint.check("claims")
    assert report.errors == ()
    return report


def texts_of(report, cli):
    (data,) = json.loads(render(report, "json"))["comparisons"]
    yield from (finding["message"] for finding in data["findings"])
    yield from (each["text"] for each in (*data["conclusions"], *data["next"]))
    yield from (each["reason"] for claim in data["claims"] for each in claim["requirements"])
    yield from (text for group in data["sets"] for text in group["obstacles"])
    page = re.sub(
        r"(?s)<(style|svg|pre)\b.*?</\1>|</?(?:b|a|code)\b[^>]*>", "", render(report, "html")
    )
    page = re.sub(r"(?i)\b[0-9a-f]{8,}\b", "", page)  # a file's hash may hold the marker's digits
    yield from map(html.unescape, re.split(r"<[^>]*>", page))
    yield from cli("questions").out.splitlines()


@pytest.mark.parametrize("seed", range(30))
def test_no_sentence_attributes_an_assumed_value_to_a_vendor(seed, cli):
    texts = texts_of(purchase(seed), cli)
    said = {each.strip() for text in texts for each in re.split(r"(?<=[.?]) (?=[A-Z])", text)}
    marked = set(filter(MARKER.search, said))
    assert marked
    assert {sentence for sentence in marked if not THE_BUYERS.search(sentence)} == set()


@pytest.mark.parametrize("seed", range(60))
def test_every_mismatch_stands_without_the_settings(seed):
    def accusations(report):
        found = report.comparisons[0].findings
        return {(f.key, f.claims, f.flatters) for f in found if f.kind == "mismatch" or f.flatters}

    assuming = accusations(purchase(seed))
    Path("claims/mtbflint.yaml").unlink()
    assert assuming == accusations(mtbflint.check("claims"))


def test_a_pass_on_assumptions_is_shown_as_assumed(cli):
    silent = field(failure_rate__technology=None)
    write(silent, field(), settings={"technology": "electronic", "scope": {"function": "chiller"}})
    assert (
        cli("check", "--format", "json").json["comparisons"][0]["rules"]["constant-rate"] == "pass"
    )
    assert re.findall(r"(\S+) \(assumed\)", cli("check").words) == ["constant-rate"]
    page = cli("check", "--format", "html").out
    assert page.count("~ Assumed") == page.count("technology: you assumed electronic") == 1


def test_an_assumption_that_no_rule_needs_marks_nothing(cli):
    write(field(), field(scope__capacity=None), settings={"scope": {"capacity": "100 kW"}})
    assert "(assumed)" not in cli("check").words


def test_an_assumption_makes_nobodys_evidence_weaker():
    ahead = field(failures__total=5, failure_rate__technology=None)
    (group,) = judge(ahead, field(failures__total=90), settings={"technology": "mechanical"}).sets
    assert group.obstacles[0].startswith("your settings leave a point open (you assumed that")


def test_an_assumed_whole_is_not_a_rivals_stronger_evidence():
    silent = field(failures__total=90, scope__includes=None)
    settings = {"scope": {"includes": "whole unit, controller, fans"}}
    (group,) = judge(field(failures__total=5), silent, settings=settings).sets
    assert group.obstacles == (
        "your settings leave a point open (it has not disclosed whether it leaves anything out)",
    )


def test_the_settings_give_no_figure_a_credit_and_no_part_the_size_of_the_whole():
    scope = {"redundancy": "N+1", "bypass": "yes", "part": "compressor"}
    own = judge(field(), settings={"scope": scope}).claims[0].claim.scope
    assert (own.redundancy, own.bypass, own.part) == (None, None, None)
    part = field(scope__part="compressor", scope__capacity=None)
    comparison = judge(part, settings={"scope": {"capacity": "100 kW"}})
    assert comparison.claims[0].claim.scope.capacity is None


@pytest.mark.parametrize(
    ("key", "credit", "plain"),
    [("part", "compressor", "none"), ("bypass", "yes", "no"), ("redundancy", "4+1", "N")],
)
@pytest.mark.parametrize("is_silent", [True, False])
def test_a_figure_with_a_credit_leads_none_without_even_if_waived(key, credit, plain, is_silent):
    claims = (
        field(failures__total=5) | {f"scope.{key}": credit},
        field(failures__total=90) | ({} if is_silent else {f"scope.{key}": plain}),
    )
    assert sets(judge(*claims)) == []
    waiver = {"rule": "function-boundaries", "key": "scope", "reason": "Accepted."}
    waived = judge(*claims, settings={"waivers": [waiver]})
    assert ([group.ahead for group in waived.sets], leaders(waived)) == (["a"], set())


def test_an_alternative_turns_off_a_part_and_the_bypass():
    whole = {"mtbf": "90,000 h", "scope": {"part": "none", "bypass": "no"}}
    both = prediction(scope__part="compressor", scope__bypass="yes", alternatives=[whole])
    comparison = judge(both, prediction())
    assert (comparison.claims[0].alternative, sets(comparison)) == (1, [["a", "b"]])


@pytest.mark.parametrize(
    ("function", "bypass", "asked"),
    [("UPS", None, True), ("modular UPS", None, True), ("UPS", "no", False), ("pump", None, False)],
)
def test_a_letter_about_a_ups_asks_about_the_bypass(function, bypass, asked, cli):
    claim = prediction(scope__function=function, scope__bypass=bypass)
    assert "scope.bypass" not in {finding.key for finding in judge(claim, claim).findings}
    assert ("passed to a bypass?" in cli("questions").words) == asked
