"""The real pre-commit, through real commits."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

from support import (
    COMMAND,
    ROOT,
    as_yaml,
    field,
    program,
    put,
    shell,
    source_repository,
    succeed,
    write,
)


@pytest.fixture
def commit(workplace, tmp_path_factory):
    home = {"PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("pre-commit"))}
    succeed("git", "init", "-q")

    def run():
        succeed("pre-commit", "install", env=home)
        succeed("git", "add", "-A")
        return shell("git", "commit", "-m", "Change", env=home)

    return run


def test_the_first_commit_after_init_goes_in(commit):
    succeed(COMMAND, "init")
    run = commit()
    assert (run.status, "Passed" in run.err) == (0, True)


def test_the_published_hooks(commit, tmp_path_factory):
    source = tmp_path_factory.mktemp("source")
    revision = source_repository(source)
    succeed(COMMAND, "init", "--hook-repo", source, "--hook-rev", revision)
    assert commit().status == 0

    write(field(), field(), field(), folder="claims/chillers")
    assert commit().status == 0

    # One edit conflicts with files that the commit does not touch.
    put("claims/chillers/c.yaml", as_yaml("c", field(scope__application="marine")))
    stopped = commit()
    assert (stopped.status, stopped.err.count("NOT COMPARABLE")) == (1, 1)

    for excuse in ({"draft": "yes"}, {"rejected": "Made for ships."}):
        put("claims/chillers/c.yaml", as_yaml("c", field(scope__application="marine", **excuse)))
        assert commit().status == 0

    write(field(), field(population__units=9), folder="claims/old", settings="decided: 2020-01-01")
    assert commit().status == 0

    put("claims/chillers/mtbflint.yaml", "basis: a\nrules: {population-size: {fail_below: 5000}}")
    assert commit().status == 1
    put("claims/chillers/mtbflint.yaml", "basis: a")
    assert commit().status == 0

    # A commit that only deletes is checked too: the basis has lost its claim.
    Path("claims/chillers/a.yaml").unlink()
    assert commit().status == 1

    hooks = Path(".pre-commit-config.yaml")
    hooks.write_text(hooks.read_text().replace("id: mtbflint-changed", "id: mtbflint"))
    assert commit().status == 1

    hooks.write_text(hooks.read_text().replace("id: mtbflint", "id: mtbflint-validate"))
    shutil.rmtree("claims/chillers")
    write(field(), field(population__units=9), folder="claims/pumps")
    assert commit().status == 0
    put("claims/pumps/c.yaml", "vendor: [")
    assert commit().status == 1


@pytest.fixture
def repository(workplace):
    """Two purchases that pass, and one that fails, all committed."""
    succeed(program("git"), "init", "-q")
    write(field(), field(), field(), folder="claims/hall/ups", settings="basis: a")
    write(field(), field(), folder="claims/hall/ups-2")
    write(field(), field(population__units=9), folder="claims/pumps")
    succeed("git", "add", "-A")
    succeed("git", "commit", "-qm", "Start")


def checked(cli, *arguments):
    """The hook's status, and the purchases that it judged."""
    succeed("git", "add", "-A")
    run = cli("hook", *arguments)
    return run.status, set(re.findall(r"(?m)^claims/(\S+)  [A-Z]", run.out))


EVERY_PURCHASE = {"hall/ups", "hall/ups-2", "pumps"}


@pytest.mark.parametrize(
    ("path", "text", "expected"),
    [
        ("claims/hall/ups/d.yaml", as_yaml("d", field()), (0, {"hall/ups"})),
        ("claims/hall/ups/d.yaml", as_yaml("d", field(population__units=9)), (1, {"hall/ups"})),
        ("claims/hall/mtbflint.yaml", "fleet: 3", (0, {"hall/ups", "hall/ups-2"})),
        ("claims/hall/mtbflint.yaml", "fleet: many", (2, {"hall/ups", "hall/ups-2"})),
        ("mtbflint.yaml", "fleet: 3", (1, EVERY_PURCHASE)),
        (".pre-commit-config.yaml", "repos: []", (1, EVERY_PURCHASE)),
    ],
    ids=["sound", "weak", "settings", "bad settings", "top settings", "configuration"],
)
def test_a_change_affects_its_own_purchases(repository, cli, path, text, expected):
    put(path, text)
    assert checked(cli) == expected


def test_a_deletion_and_a_move_affect_the_purchase_that_is_left(repository, cli):
    Path("claims/hall/ups/a.yaml").rename("claims/hall/ups-2/z.yaml")
    assert checked(cli) == (2, {"hall/ups", "hall/ups-2"})


def test_named_files_count_and_no_change_at_all_checks_everything(repository, cli):
    assert checked(cli, "claims/pumps/a.yaml") == (1, {"pumps"})
    assert checked(cli) == (1, EVERY_PURCHASE)


def test_a_change_to_a_teams_rule_affects_every_purchase(repository, cli):
    put("ours/own.py", '"""Own."""\ndef check(claim, context): return ()')
    assert checked(cli, "--rules", "ours") == (1, EVERY_PURCHASE)


def test_a_waiver_that_another_purchase_needs_is_not_called_unused(repository, cli):
    put("mtbflint.yaml", "waivers: [{rule: population-size, key: population.units, reason: Ours}]")
    succeed("git", "add", "-A")
    succeed("git", "commit", "-qm", "Waive")
    put("claims/hall/ups-2/c.yaml", as_yaml("c", field()))
    assert checked(cli, "--strict") == (0, {"hall/ups-2"})


def test_a_hook_that_checks_nothing_says_so(repository, cli):
    put("tenders/a.yaml", as_yaml("a", field()))
    succeed("git", "add", "-A")
    run = cli("hook")
    said = " ".join(run.err.split())
    assert (run.status, run.out) == (0, "")
    assert "Nothing was checked" in said
    assert "guards only claims: tenders/a.yaml" in said


@pytest.mark.parametrize("entry", [["hook"], ["check", "--allow-empty"]])
def test_renaming_the_guarded_folder_stops_the_commit(repository, cli, entry):
    Path("claims").rename("tenders")
    run = cli(*entry)
    assert run.status == 2
    assert "There are claims in tenders/hall/ups" in run.err


def test_without_git_everything_is_checked(cli, monkeypatch):
    write(field(), field(population__units=9), folder="claims/pumps")
    monkeypatch.setenv("PATH", "")
    assert cli("hook", "README.md").status == 1


def test_a_commit_cannot_rest_on_settings_that_it_leaves_out(repository, cli, monkeypatch):
    monkeypatch.setenv("GIT_INDEX_FILE", str(Path(".git/index").resolve()))
    put("claims/pumps/notes.md", "No verdict turns on this.")
    assert checked(cli) == (0, set())
    put("claims/pumps/mtbflint.yaml", "rules: {population-size: off}")
    run = cli("hook", "claims/pumps/a.yaml")
    assert (run.status, "git does not track them" in run.err) == (2, True)
    assert checked(cli) == (0, {"pumps"})


def test_bids_that_first_meet_in_a_merge_are_checked(commit, tmp_path_factory):
    succeed(COMMAND, "init")
    assert commit().status == 0
    for branch, use in (("one", "marine"), ("other", "data center")):
        succeed("git", "switch", "-qc", branch, *(["HEAD~"] if branch == "other" else []))
        put(f"claims/ups/{branch}.yaml", as_yaml(branch, field(scope__application=use)))
        succeed("git", "add", "-A")
        succeed("git", "commit", "-qm", "Bid", "--no-verify")
    home = {"PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("pre-commit"))}
    merge = shell("git", "merge", "--no-edit", "one", env=home)
    assert (merge.status, "NOT COMPARABLE" in merge.err) == (1, True)


def test_init_in_a_subfolder_guards_that_folder(commit, tmp_path_factory):
    succeed(COMMAND, "init", "our procurement")
    assert commit().status == 0
    write(field(), field(population__units=9), folder="our procurement/claims/pumps")
    assert "NOT COMPARABLE" in commit().err
    succeed("git", "commit", "-qm", "Anyway", "--no-verify")
    put("README.md", "Unrelated")
    assert commit().status == 0
    home = {"PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("pre-commit"))}
    assert "NOT COMPARABLE" in shell("pre-commit", "run", "--all-files", env=home).out


@pytest.mark.parametrize(
    "existing",
    [
        "repos:\n-   repo: meta\n    hooks:\n    -   id: identity\n",  # as sample-config indents
        "repos:\n- repo: meta\n  hooks:\n  - id: identity\n",
        "repos:\n    - repo: meta\n      hooks:\n          - id: identity\n",
    ],
)
def test_the_printed_lines_fit_the_configuration_that_is_there(cli, existing):
    put(".pre-commit-config.yaml", existing)
    first, added = yaml.safe_load(existing + cli("init").out)["repos"]
    published = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text("utf-8"))[0]
    assert first == {"repo": "meta", "hooks": [{"id": "identity"}]}
    assert (added["hooks"][0] | {"language": "python"}).items() <= published.items()
