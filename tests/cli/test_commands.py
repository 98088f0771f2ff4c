"""The command line and the terminal report."""

import json
import os
import re
import select
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest

import mtbflint
from mtbflint.model.schema import fields

from support import (
    CLAIM_SAMPLES,
    COMMAND,
    LAUNCH,
    RULE_IDS,
    SCHEMAS,
    field,
    put,
    sample,
    shell,
    write,
)


def test_table_1_tells_its_story_on_one_screen(cli):
    run = cli("check", sample("table-1"))
    assert run.status == 1
    assert "flatters system-b by 125 %" in run.words
    assert "both are 898,462 h" in run.words
    assert run.out.splitlines()[-1].split()[-2:] == ["--basis", "best-practice"]
    assert len(run.out.splitlines()) <= 24


def test_two_bare_figures_get_one_screen(cli):
    run = cli("check", sample("bare-figures"))
    assert "UNDETERMINED" in run.out.splitlines()[0]
    assert "warranty" in run.out
    assert run.out.count("Not disclosed by") == run.out.count("(method)") == 1
    assert "mtbflint questions samples/bare-figures" in run.out
    assert len(run.out.splitlines()) <= 24


@pytest.mark.parametrize("name", CLAIM_SAMPLES)
def test_every_sample_fits_80_columns_and_the_report_schema(name, cli):
    assert max(map(len, cli("check", sample(name)).out.splitlines())) <= 80
    report = cli("check", sample(name), "--format", "json").json
    jsonschema.validate(report, cli("schema", "report").json)
    assert report["errors"] == []


def test_users_text_stays_text_in_colour(cli, monkeypatch):
    write(field(scope__function="[red]x[/y] :warning:"), field())
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("FORCE_COLOR", "1")
    coloured = cli("check").out
    monkeypatch.setenv("NO_COLOR", "1")
    plain = cli("check")
    assert "[red]x[/y] :warning:" in plain.words
    assert re.sub(r"\x1b\[[0-9;]*m", "", coloured) == plain.out != coloured


@pytest.mark.parametrize(
    ("units", "flags", "status"),
    [
        (200, [], 0),
        (200, ["--strict"], 1),
        (9, [], 1),
        (9, ["--fail-on", "never"], 0),
        ("x", ["--fail-on", "never"], 2),
    ],
)
def test_status(units, flags, status, cli):
    write(field(), field(population__units=units))
    assert cli("check", *flags).status == status


def test_no_claims_is_an_error_unless_allowed(cli):
    assert (cli("check").status, cli("check", "--allow-empty").status) == (2, 0)
    Path("claims").mkdir()
    assert "No claims found" in cli("check").err
    assert cli("check", "--allow-empty").status == 0
    assert cli("check", "clams", "--allow-empty").status == 2


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["check", "--confidence", "nan"],
        ["check", "--today", "soon"],
        ["check", "--select", "lagg"],
        ["check", "--basis", "nobody"],
        ["check", "--rules", "nowhere"],
        ["check", "-o", "claims/a.yaml"],
        ["check", "--format", "json", "-o", "claims/a.yaml"],
        ["explain", "nothing"],
        ["new", "x.yaml", "--method", "guess"],
        ["new", "mtbflint.yaml"],
    ],
)
def test_bad_usage(arguments, cli):
    write(field(), field())
    run = cli(*arguments)
    assert (run.status, bool(run.err)) == (2, True)
    assert mtbflint.check().errors == ()


def test_outputs_by_suffix_and_by_purchase(cli):
    write(field(), field(), folder="claims/hall 2")
    write(field(), "vendor: [", folder="claims/2030/pumps")
    run = cli("check", "-q", "-o", "all.json", "-o", "reports/{name}.html")
    assert len(run.out.splitlines()) == 2
    assert len(json.loads(Path("all.json").read_bytes())["comparisons"]) == 2
    pages = {path.name: "pumps" in path.read_text("utf-8") for path in Path("reports").iterdir()}
    assert pages == {"2030-pumps.html": True, "hall-2.html": False}


def test_a_failed_write_leaves_the_earlier_report_whole():
    resource = pytest.importorskip("resource", reason="needs resource limits")
    put("report.html", "earlier")
    small_disk = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))  # noqa: E731
    run = shell(COMMAND, "check", sample("table-1"), "-o", "report.html", preexec_fn=small_disk)
    assert (run.status, "cannot be written" in run.err) == (2, True)
    assert Path("report.html").read_text() == "earlier"
    assert sorted(os.listdir()) == [".git", "report.html", "samples"]


def test_python_gets_typed_objects_and_no_output(capsys):
    report = mtbflint.check([Path(sample("table-1"))], basis="best_practice")
    assert report.comparisons[0].claims[1].restated.failures == 15
    assert capsys.readouterr() == ("", "")
    with pytest.raises(mtbflint.UsageError):
        mtbflint.check(confidence=5)


@pytest.mark.parametrize("method", [None, *fields().children["method"].choices])
def test_a_new_draft_reads_and_does_not_block(method, cli):
    assert (
        cli("new", "claims/ups/acme #1.yaml", *(["--method", method] if method else [])).status == 0
    )
    path = Path("claims/ups/acme #1.yaml")
    schema = re.match(r"# yaml-language-server: \$schema=(\S+)", path.read_text("utf-8"))[1]
    assert json.loads((path.parent / schema).read_bytes())["title"] == "mtbflint claim"
    assert cli("check", "--strict").status == 0
    assert cli("new", path).status == 2
    assert cli("new", path, "--force").status == 0


def test_the_examples_in_a_draft_can_be_typed_in(cli):
    cli("new", "claims/a.yaml", "--full")
    draft = Path("claims/a.yaml").read_text("utf-8")
    filled, count = re.subn(r"(?m)Example: (.+)\n( *\w+:)$", r"\n\2 \1", draft)
    assert count > 30
    put("claims/a.yaml", filled)
    assert mtbflint.check().errors == ()


def test_init_keeps_what_is_there(cli):
    put("mtbflint.yaml", "fleet: 3")
    put(".pre-commit-config.yaml", "repos: []")
    run = cli("init")
    assert "id: mtbflint" in run.out
    assert Path("mtbflint.yaml").read_text() == "fleet: 3"
    assert cli("init", "--force").status == cli("check", "--allow-empty").status == 0
    assert Path(".pre-commit-config.yaml").read_text() == "repos: []"


def test_reference_commands(cli):
    assert sorted(re.findall(r"(?m)^([a-z-]+)  ", cli("rules").out)) == RULE_IDS
    said = cli("explain", "Population_Size").out
    assert all(part in said for part in ("Passes", "Fails", "fail_below: 100"))
    assert [cli("schema", name).json["title"] for name in SCHEMAS] == [
        f"mtbflint {n}" for n in SCHEMAS
    ]


def test_check_imports_nothing_that_only_other_commands_need():
    script = (
        "import sys; from mtbflint.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"
    )
    loaded = set(shell(sys.executable, "-c", script, "check", sample("table-1")).out.split())
    assert "yaml" in loaded
    assert not loaded & {"jsonschema", "jinja2", "openpyxl", "duckdb", "scipy", "rich.console"}


def test_a_slow_run_shows_progress_on_a_terminal():
    pty = pytest.importorskip("pty", reason="needs a pseudo-terminal")
    write(field(), field())
    # The rule holds the run until the bar has been seen, so nothing here depends on speed.
    put(
        "team/wait.py",
        '"""Waits."""\nimport sys\ndef compare(claims, context):\n    sys.stdin.readline()',
    )
    terminal, its_end = pty.openpty()
    arguments = [*LAUNCH, "check", "--rules", "team"]
    options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": its_end}
    with subprocess.Popen(arguments, env={**os.environ, "TERM": "xterm"}, **options) as process:
        os.close(its_end)
        seen = b""
        while b"Checking claims" not in seen and select.select([terminal], [], [], 60)[0]:
            seen += os.read(terminal, 1000)
        report, _ = process.communicate(b"\n")
    os.close(terminal)
    assert b"Checking claims" in seen
    assert report.startswith(b"claims  COMPARABLE")


def test_an_unexpected_fault_is_no_verdict():
    script = "from mtbflint.cli import main; main.main = lambda: 1 / 0; main.run()"
    run = shell(sys.executable, "-c", script)
    assert (run.status, "ZeroDivisionError" in run.err, "Traceback" in run.err) == (2, True, False)
