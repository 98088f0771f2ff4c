"""Every finding, with its arguments. After a deliberate change, run `make scenarios`."""

import ast
import traceback
from pathlib import Path

import pytest
from scenario_files import KEYS, files, findings_block, load, rewritten, run

from mtbflint.rulekit import problems, rulebook

from support import sets

SCENARIOS = {rule: load(path.read_text(encoding="utf-8")) for rule, path in files().items()}


@pytest.mark.parametrize("rule", SCENARIOS)
def test_the_scenarios_of_a_rule(rule):
    seen = set()
    for scenario in SCENARIOS[rule]:
        assert scenario.keys() <= KEYS
        comparison = run(rule, scenario)
        found = load(findings_block(rule, comparison, seen))["findings"]
        assert found == scenario["findings"], scenario["name"]
        if "sets" in scenario:
            assert sorted(sets(comparison)) == scenario["sets"], scenario["name"]


def test_every_rule_has_a_file():
    assert set(SCENARIOS) == set(rulebook.built_in().rules)


def sources_of(rule):
    """The rule's file, and those of the parts that it imports."""
    path = Path(rulebook.built_in().rules[rule].path)
    imports = (n for n in ast.parse(path.read_bytes()).body if isinstance(n, ast.ImportFrom))
    return [
        path,
        *(path.with_name(f"{part.name}.py") for n in imports if n.level for part in n.names),
    ]


def raising_lines(source):
    """The lines that make a problem, outright or through a helper that returns one."""
    nodes = list(ast.walk(ast.parse(source)))
    makers = {"weakness", "undisclosed", "mismatch"} | {
        node.name
        for node in nodes
        if isinstance(node, ast.FunctionDef) and getattr(node.returns, "id", "") == "Problem"
    }
    calls = (node for node in nodes if isinstance(node, ast.Call))
    return {call.lineno for call in calls if ast.unparse(call.func).split(".")[-1] in makers}


@pytest.mark.parametrize("rule", SCENARIOS)
def test_every_place_that_raises_a_finding_has_a_scenario(rule, monkeypatch):
    paths, make, reached = sources_of(rule), problems.Problem, set()

    def traced(*fields, **named):
        stack = traceback.walk_stack(None)
        reached.update((frame.f_code.co_filename, line) for frame, line in stack)
        return make(*fields, **named)

    monkeypatch.setattr(problems, "Problem", traced)
    lines = {(str(path), line) for path in paths for line in raising_lines(path.read_bytes())}
    assert lines
    for scenario in SCENARIOS[rule]:
        if scenario["findings"] and not lines <= reached:
            run(rule, scenario)
    assert not lines - reached, "No scenario reaches these lines."


def test_a_rewrite_changes_the_findings_and_nothing_else():
    layout = (
        "# Above.\n- name: Sound\n  claims: {{a: {{}}}}  # Beside.\n{}  # Below.\n\n"
        "- name: Silent\n{}  claims:\n    a: {{process.documented: absent}}\n"
    )
    stale = "  findings:\n    - level: fail\n      message: >-\n        Old words.\n"
    text = rewritten("process", layout.format(stale, "  findings:\n"))
    silent = findings_block("process", run("process", load(text)[1]), set())
    assert "undisclosed in process.documented" in silent
    assert text == layout.format("  findings: []\n", silent)


def test_a_rewrite_refuses_a_scenario_with_no_place_for_its_findings():
    with pytest.raises(ValueError, match="every scenario of process"):
        rewritten("process", "- name: Sound\n  claims: {a: {}}\n")
