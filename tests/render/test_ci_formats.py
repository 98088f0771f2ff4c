import os
import re
from xml.etree import ElementTree

from hostile import write_hostile
from support import RULE_IDS, field, put, write

FOLDER = "claims/salle à côté, 50%"
THIN = field(population__units=9)


def test_sarif_has_what_github_requires(cli, monkeypatch):
    write(field(), THIN, "vendor: [", folder=f"buying/{FOLDER}")
    monkeypatch.chdir("buying")
    (run,) = cli("check", "--format", "sarif").json["runs"]
    rules = run["tool"]["driver"]["rules"]
    assert all(
        rule[part]["text"]
        for rule in rules
        for part in ("shortDescription", "fullDescription", "help")
    )
    assert [rules[result["ruleIndex"]]["id"] for result in run["results"]] == [
        "input",
        "population-size",
    ]
    result = run["results"][1]
    place = result["locations"][0]["physicalLocation"]
    assert (
        place["artifactLocation"]["uri"]
        == "buying/claims/salle%20%C3%A0%20c%C3%B4t%C3%A9%2C%2050%25/b.yaml"
    )
    assert set(place["region"]) == {"startLine", "startColumn", "endLine", "endColumn"}
    assert (result["level"], list(result["partialFingerprints"])) == (
        "error",
        ["mtbflintFinding/v1"],
    )


def test_junit_counts_its_cases(cli):
    write(field(), THIN, folder=FOLDER)
    write_hostile("claims/hostile")
    root = ElementTree.fromstring(cli("check", "--format", "junit").out)
    suite = root.find(f"testsuite[@name='{FOLDER}']")
    skipped = [case.get("name") for case in suite.findall("testcase[skipped]")]
    counts = [int(suite.get(name)) for name in ("tests", "failures", "errors", "skipped")]
    assert counts == [len(RULE_IDS), 1, 0, len(skipped)]
    assert ("conditions" in skipped, "lag" in skipped) == (True, False)
    assert root.get("errors") == "1"


def test_what_does_not_fail_the_run_is_no_error_in_ci(cli):
    write(field(), field(), THIN | {"draft": "yes"}, folder="claims/open")
    write(field(), THIN, folder="claims/closed", settings={"decided": "2020-01-01"})
    assert re.findall(r"(?m)^::(\w+)", cli("check", "--format", "github").out) == [
        "warning",
        "notice",
    ]
    assert "<failure" not in cli("check", "--format", "junit").out


def test_junit_gives_each_error_its_own_name(cli):
    put("claims/a.yaml", "vendor: A\nproduct: B\nmtbf: soon\nscope: {one: 1, two: 2}\n")
    root = ElementTree.fromstring(cli("check", "--format", "junit").out)
    names = [case.get("name") for case in root.findall("testsuite[@name='input']/testcase")]
    assert names == ["claims/a.yaml", "claims/a.yaml (2)", "claims/a.yaml (3)"]


def test_a_waived_finding_is_on_record_but_opens_no_alert(cli):
    waiver = {"rule": "population-size", "key": "population.units", "reason": "A pilot."}
    write(field(), THIN, settings={"waivers": [waiver]})
    (run,) = cli("check", "--format", "sarif").json["runs"]
    (waived,) = run["properties"]["waivedResults"]
    assert (run["results"], waived["ruleId"]) == ([], "population-size")
    assert waived["suppressions"] == [{"kind": "external", "justification": "A pilot."}]


def test_github_gets_the_most_important_first_and_a_count_of_the_rest(cli):
    for number in range(10):
        write(field(), THIN, folder=f"claims/a{number}")
        write(field(), THIN, folder=f"claims/b{number}", settings={"decided": "2020-01-01"})
    assert "mtbflint summary" not in cli("check", "--format", "github").out
    write(field(), field(scope__function="Generator"), folder="claims/z")
    lines = cli("check", "--format", "github").out.splitlines()
    assert [line.split()[0] for line in lines] == ["::error"] * 11 + ["::notice"] * 11
    assert "file=claims/z/" in lines[0]
    assert lines[11].endswith("This step's log has 1 more error and 1 more notice.")


def test_text_cannot_break_out_of_an_annotation(cli):
    # Windows allows neither a colon nor a line break in a name.
    write_hostile("claims/a,title=x%0A" if os.name == "nt" else "claims/a,title=x::y\n::error::z")
    run = cli("check", "--format", "github")
    form = r"::(error|warning|notice) file=[^,:]+,line=\d+,col=\d+,title=mtbflint [a-z-]+::.+"
    assert len(run.out.splitlines()) > 5
    assert all(re.fullmatch(form, line) for line in run.out.splitlines())
    assert ("%250A" in run.out, run.err) == (True, "")
