"""A team's own rules, from a folder and from an installed package."""

import ast
import shutil
import sys
from pathlib import Path

import pytest

from mtbflint.render import FORMATS
from mtbflint.testing import check_examples, run_rule

from support import COMMAND, ROOT, field, put, shell, write

EXAMPLES = ROOT / "examples" / "rules"
WARRANTY = EXAMPLES / "minimum_warranty.py"
CLAIMS = (field(other__warranty="5 years"), field(other__warranty="2 years"))


def test_the_test_helper():
    check_examples(WARRANTY)
    outcome = run_rule(WARRANTY, "other: {warranty: 4 years}", thresholds={"least": "5 years"})
    assert (outcome.status, outcome.findings[0].claims) == ("fail", ("a",))
    with pytest.raises(Exception, match="no unit"):
        run_rule(WARRANTY, "other: {warranty: 4}")


@pytest.mark.parametrize("form", FORMATS)
def test_every_report_shows_it(form, cli):
    write(*CLAIMS)
    run = cli("check", "--rules", EXAMPLES, "--format", form)
    assert (run.status, "minimum-warranty" in run.out) == (1, True)


def test_thresholds_waivers_letters_and_manual(cli):
    write(*CLAIMS)
    assert "extend the warranty to 3 years" in cli("questions", "--rules", EXAMPLES).out
    assert "least: 3 years" in cli("explain", "minimum-warranty", "--rules", EXAMPLES).out
    assert "minimum-warranty" in cli("rules", "--rules", EXAMPLES).out
    for settings in (
        "rules: {minimum-warranty: {least: 24 months}}",
        "waivers: [{rule: minimum-warranty, key: other, reason: Bought apart.}]",
    ):
        put("mtbflint.yaml", settings)
        assert cli("check", "--rules", EXAMPLES).status == 0


@pytest.mark.parametrize("target", ["team.minimum_warranty", "team"])
def test_an_installed_package(target, workplace):
    put("site/team/__init__.py", "")
    shutil.copy(WARRANTY, "site/team")
    put("site/team-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: team\nVersion: 1\n")
    put(
        "site/team-1.dist-info/entry_points.txt", f"[mtbflint.rules]\nminimum-warranty = {target}\n"
    )
    write(*CLAIMS)
    run = shell(COMMAND, "check", "--format", "json", env={"PYTHONPATH": str(workplace / "site")})
    assert run.json["comparisons"][0]["rules"]["minimum-warranty"] == "fail"


@pytest.mark.parametrize(
    "source",
    [
        "def check(:",
        "import no_such_module",
        "raise SystemExit(0)",
        '"""No function."""',
        '"""Crashes."""\ndef check(claim, context):\n    print("noise")\n    return 1 / 0',
        '"""Yields text."""\ndef check(claim, context):\n    yield "bad"',
        '"""Selects text."""\ndef select(claims): return "x"\ndef check(claim, context): pass',
    ],
)
def test_a_broken_rule_is_named_and_the_others_run(source, cli):
    put("team/shaky.py", source)
    write(field(), field(population__units=200))
    run = cli("check", "--rules", "team", "--format", "json")
    (error,) = run.json["errors"]
    (comparison,) = run.json["comparisons"]
    assert (run.status, error["path"], "shaky" in error["message"]) == (2, "team/shaky.py", True)
    assert (comparison["rules"]["shaky"], comparison["rules"]["population-size"]) == (
        "error",
        "warn",
    )
    assert comparison["verdict"] == "undetermined"
    assert [path.name for path in Path("team").iterdir()] == ["shaky.py"]


def test_a_rule_cannot_replace_a_built_in_one(cli):
    put("team/lag.py", WARRANTY.read_bytes())
    assert "Another rule has that id" in cli("rules", "--rules", "team").err


def test_no_file_under_check_runs(workplace):
    write(field(), field())
    for name in ("rules/evil.py", "claims/evil.py", "yaml.py", "jsonschema.py"):
        put(name, "open('ran', 'w')")
    assert shell(COMMAND, "check").status == 0
    assert shell(sys.executable, "-m", "mtbflint", "check").status == 0
    assert not Path("ran").exists()


def test_built_in_rules_use_only_the_public_api():
    for path in (ROOT / "rules").glob("*.py"):
        imports = (
            n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.ImportFrom)
        )
        assert {n.module for n in imports if "mtbflint" in (n.module or "")} == {"mtbflint.api"}
