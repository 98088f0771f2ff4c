import re
from datetime import date
from html import unescape
from pathlib import Path

import pytest

import mtbflint
from mtbflint.render import FORMATS

from support import field, judge, leaders, put, write

THIN = field(population__units=40)
WAIVER = {"rule": "population-size", "key": "population", "reason": "A small series."}


def waived(**changes):
    return {"waivers": [WAIVER | changes]}


@pytest.mark.parametrize(
    ("changes", "status", "setup"),
    [
        ({}, "waived", None),
        ({"until": "2030-05-01"}, "waived", None),
        ({"until": "2030-04-30"}, "fail", "expired"),
        ({"claims": ["b"], "key": "Population.Units"}, "waived", None),
        ({"claims": ["a"]}, "fail", "unused"),
        ({"key": "population.similar_design"}, "fail", "unused"),
    ],
)
def test_what_a_waiver_covers(changes, status, setup):
    comparison = judge(field(), THIN, settings=waived(**changes), today=date(2030, 5, 1))
    assert comparison.rules["population-size"] == status
    warnings = [f.message for f in comparison.findings if f.rule == "setup"]
    assert [setup in message for message in warnings] == ([True] if setup else [])


def test_a_decided_purchase_is_judged_on_its_day_and_never_fails_the_run():
    write(field(), THIN, field(scope__function="pump"), settings=waived(until="2030-01-01"))
    assert mtbflint.check(today=date(2029, 1, 1)).exit_status() == 1
    put("mtbflint.yaml", "decided: 2029-12-01")
    report = mtbflint.check(today=date(2040, 1, 1))
    (comparison,) = report.comparisons
    assert (comparison.verdict, comparison.rules["population-size"]) == ("not_comparable", "waived")
    assert report.exit_status("warn") == 0


def test_nearer_values_win_waivers_add_up_and_flags_win_over_all(workplace):
    put(
        "mtbflint.yaml",
        "confidence: 80%\nfleet: 5\nrules: {process: off, population-size: {warn_below: 3000}}\n"
        "waivers: [{rule: population-size, key: population, claims: [b], reason: Known.}]",
    )
    nearer = {
        "confidence": "90%",
        "rules": {"process": "on", "population-size": {"fail_below": 10}},
    }
    comparison = judge(field(), THIN, settings=nearer | waived(claims=["a"]))
    assert (comparison.confidence, comparison.settings.fleet) == (0.9, 5)
    assert (comparison.rules["process"], comparison.rules["population-size"]) == ("pass", "waived")
    assert mtbflint.check(confidence="99%").comparisons[0].confidence == 0.99


def test_settings_above_the_repository_do_not_apply():
    put("mtbflint.yaml", "fleet: 5")
    write(field(), field(), folder="inner/claims")
    assert mtbflint.check("inner/claims").comparisons[0].settings.fleet == 5
    Path("inner/.git").mkdir()
    assert mtbflint.check("inner/claims").comparisons[0].settings.fleet is None


def test_a_shared_waiver_is_in_use_if_any_purchase_needs_it():
    write(field(), field(), folder="claims/sound")
    write(field(), THIN, folder="claims/thin")
    put("mtbflint.yaml", "waivers: [{rule: population-size, key: population, reason: Known.}]")
    assert [c.verdict for c in mtbflint.check().comparisons] == [
        "comparable",
        "comparable_with_caveats",
    ]


def test_rules_off_capped_and_raised():
    ahead = [field(failures__total=70), field()]
    for relaxed in (
        {"settings": {"rules": {"lag": "off"}}},
        {"ignore": ["lag"]},
        {"select": "method"},
    ):
        comparison = judge(*ahead, **relaxed)
        assert (comparison.rules["lag"], comparison.verdict) == ("off", "comparable_with_caveats")
        assert leaders(comparison) == set()
    capped = judge(field(), THIN, settings={"rules": {"population-size": {"level": "warn"}}})
    assert (capped.rules["population-size"], capped.sets[0].provisional) == ("warn", True)
    raised = {"rules": {"function-boundaries": {"level": "fail"}}}
    assert judge(field(), field(scope__capacity="1 MW"), settings=raised).sets == ()
    assert judge(*ahead, settings={"rules": {"lag": "off"}}, select=["lag"]).rules["lag"] == "pass"


def test_scope_and_synonyms():
    settings = {"scope": {"function": "cooler"}, "synonyms": [["cooler", "chiller"]]}
    assert judge(field(), field(scope__function=None), settings=settings).verdict == "comparable"
    assert judge(field(), field(scope__function="pump"), settings=settings).sets == ()


@pytest.mark.parametrize("pattern", ["old/**", "old", "old/", "**/junk.yaml", "j*.yaml", "old/*"])
def test_exclude(pattern):
    write(field(), field(), settings={"exclude": [pattern]})
    put("claims/old/deeper/junk.yaml", "[")
    assert mtbflint.check().errors == ()


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        ("titel: x", 1, '"title"'),
        ("fleet: 0", 1, "out of range"),
        ("rules:\n  procss: off", 2, '"process"'),
        ("rules:\n  lag: sometimes", 2, "not a level"),
        ("rules:\n  lag: {lag_gapp: 1 week}", 2, '"lag_gap"'),
        ("rules:\n  lag: {lag_gap: 4}", 2, "no unit"),
        ("rules:\n  population-size: {warn_below: 1,000}", 2, "comma"),
        ("waivers:\n  - rule: lag\n    key: sample.lag", 2, "reason is missing"),
        ("waivers:\n  - {rule: lag, reason: x}", 2, "key is missing"),
        ("waivers:\n  - {rule: lag, key: sample.lagg, reason: x}", 2, '"sample.lag"'),
        ("waivers:\n  - {rule: lag, key: sample, reason: x, claims: []}", 2, "ids"),
        ("waivers:\n  - {rule: lag, key: sample, reason: x, until: 03/04/2030}", 2, "ambiguous"),
        ("\nbasis: nobody", 2, "nobody"),
        ("plugins: [evil.py]", 1, "not a known key"),
        ("format: 2", 1, "upgrade"),
    ],
)
def test_a_fault_in_the_settings_is_an_error_and_names_no_leader(text, line, says):
    write(field(failures__total=70), field(), settings=text)
    report = mtbflint.check()
    (error,) = report.errors
    assert (error.path, error.line, says in error.message) == ("claims/mtbflint.yaml", line, True)
    (comparison,) = report.comparisons
    assert (comparison.verdict, leaders(comparison)) == ("undetermined", set())


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_shows_what_was_relaxed(form, cli):
    rules = {"process": "off", "lag": {"lag_ratio": 7.5}}
    write(field(), THIN, settings=waived() | {"rules": rules})
    said = " ".join(unescape(cli("check", "--format", form).out).split())
    assert "A small series." in said
    assert "7.5" in said
    assert re.search(r'Switched off: process|"process": "off"', said)


def test_the_waiver_that_verbose_prints_works_once_it_has_a_reason(cli):
    write(field(), THIN)
    pasted = re.search(r"(?s)  - rule:.*?reason:", cli("check", "-v").out)[0]
    put("mtbflint.yaml", f"waivers:\n{pasted}")
    assert cli("check").status == 2
    put("mtbflint.yaml", f"waivers:\n{pasted} Agreed.")
    assert cli("check").status == 0


def test_a_set_held_together_by_waivers_for_pairs_is_comparable():
    waiver = {"rule": "function-boundaries", "key": "scope", "reason": "Alike."}
    waivers = [waiver | {"claims": ["a", other]} for other in "bc"]
    (group,) = judge(
        field(scope__function="cooler"), field(), field(), settings={"waivers": waivers}
    ).sets
    assert (len(group.claims), group.verdict) == (3, "comparable_with_caveats")
