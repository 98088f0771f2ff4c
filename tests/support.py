"""Invented claims, and short ways to write and judge them."""

import importlib
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

import mtbflint
from mtbflint.intake.writing import nested
from mtbflint.reading.claims import read_claims

ROOT = Path(__file__).resolve().parent.parent
# From the files, and not from the loader, which is under test.
RULE_IDS = sorted(path.stem.replace("_", "-") for path in ROOT.glob("rules/[!_]*.py"))
SAMPLES = ROOT / "samples"
CLAIM_SAMPLES = sorted(
    path.name
    for path in SAMPLES.iterdir()
    if path.is_dir() and path.name not in ("records", "inbox")
)
BIN = Path(sys.executable).parent
COMMAND = str(BIN / "mtbflint")
# How COMMAND is started. An install into a plain folder makes no script.
LAUNCH = [script] if (script := shutil.which(COMMAND)) else [sys.executable, "-m", "mtbflint"]
DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
SCHEMAS = ("claim", "settings", "report")

SCOPE = {
    "scope.function": "chiller",
    "scope.application": "data center",
    "scope.capacity": "100 kW",
    "scope.includes": ["controller", "fans"],
    "failure_rate.technology": "electronic",
}
# Passes every rule: 1,000 units for a year is 8,760,000 h, so the MTBF is 438,000 h.
FIELD = {
    **SCOPE,
    "method": "field_data",
    "population.units": 1000,
    "sample.length": "1 year",
    "sample.lag": "5 months",
    "failures.total": 20,
    "failures.definition": "best_practice",
    "failures.also_counts.recurring": "no",
    "failures.also_counts.without_contract": "yes",
    "failures.also_counts.force_majeure": "no",
    "failures.also_counts.custom_units": "yes",
    "diagnosis.site": "customer",
    "process.documented": "yes",
    "process.worldwide_tracking": "yes",
    "process.returns_categorized": "yes",
    "process.automated_tracking": "yes",
    "operation.duty": "continuous",
    "calculation.equation": 1,
    "calculation.hours_per_year": 8760,
}
PREDICTION = {
    **SCOPE,
    "mtbf": "500,000 h",
    "prediction.standard": "SR-332 Issue 4",
    "conditions.temperature": 30,
}
STARRED = ("cascading", "vendor_technician", "consumable", "since_fixed", "hardware")


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """Everything printed, without its line breaks."""
        return " ".join(f"{self.out} {self.err}".split())


def changed(base, changes):
    """Changes are written `population__units=5`; None removes a key."""
    answers = {**base, **{key.replace("__", "."): value for key, value in changes.items()}}
    return {key: value for key, value in answers.items() if value is not None}


def field(**changes):
    return changed(FIELD, changes)


def prediction(**changes):
    return changed(PREDICTION, changes)


def counts(stops, faults):
    """Counts for the ten best-practice cells, all of them hardware."""
    tables = {"type_1": stops, "type_2": faults}
    return {
        f"failures__counts__{kind}__{cause}": count if cause == "hardware" else 0
        for kind, count in tables.items()
        for cause in STARRED
    }


def as_yaml(name, claim):
    if isinstance(claim, str):
        return claim
    answers = {"vendor": f"Maker {name}", "product": f"Product {name}", **claim}
    return yaml.dump(nested(answers), Dumper=DUMPER, allow_unicode=True, sort_keys=False)


def put(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def write(*claims, folder="claims", settings=None, **named):
    shutil.rmtree(folder, ignore_errors=True)
    for name, claim in {**dict(zip("abcdefgh", claims, strict=False)), **named}.items():
        put(f"{folder}/{name}.yaml", as_yaml(name, claim))
    if settings is not None:
        text = settings if isinstance(settings, str) else yaml.safe_dump(settings)
        put(f"{folder}/mtbflint.yaml", text)


def judge(*claims, settings=None, named=None, **options):
    write(*claims, settings=settings, **(named or {}))
    report = mtbflint.check("claims", **options)
    assert report.errors == ()
    return report.comparisons[0]


def read(text):
    """One claim from the lines after its vendor and product."""
    claims, errors = read_claims(f"vendor: V\nproduct: P\n{text}\n".encode(), "claim.yaml")
    assert errors == []
    return claims[0]


def refusals(text):
    return read_claims(f"vendor: V\nproduct: P\n{text}\n".encode(), "claim.yaml").errors


def sets(comparison):
    return [sorted(group.claims) for group in comparison.sets]


def leaders(comparison):
    return {group.leader for group in comparison.sets} - {None}


def sample(name):
    """A copy of a sample in the working folder."""
    return shutil.copytree(SAMPLES / name, Path("samples", name), dirs_exist_ok=True).as_posix()


def shell(*arguments, env=None, **options):
    """A real process, with this environment's programs on PATH."""
    clean = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    identity = {
        f"GIT_{who}_{what}": value
        for who in ("AUTHOR", "COMMITTER")
        for what, value in (("NAME", "Test"), ("EMAIL", "test@example.invalid"))
    }
    path = {"PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}", "GIT_CONFIG_GLOBAL": os.devnull}
    if arguments[0] == COMMAND:
        arguments = (*LAUNCH, *arguments[1:])
    elif arguments[0] == "git":
        program("git")
    done = subprocess.run(
        list(map(str, arguments)),
        env={**clean, **identity, **path, **(env or {})},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=600,
        **options,
    )
    return Run(done.returncode, done.stdout, done.stderr)


def succeed(*arguments, **options):
    run = shell(*arguments, **options)
    assert run.status == 0, run.out + run.err
    return run


def program(*names):
    """A program's path. Without it the test is skipped, but in CI it fails."""
    __tracebackhide__ = True
    if path := next(filter(None, map(shutil.which, names)), None):
        return path
    return _lacking(f"{names[0]} is not on PATH; install it to run this test")


def library(name):
    """A module. Without it the test, or its whole file, is skipped, but in CI it fails."""
    __tracebackhide__ = True
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        return _lacking(f"{error.name} is not installed; install it to run this test")


def _lacking(reason):
    __tracebackhide__ = True  # so that the summary names the test
    if os.environ.get("MTBFLINT_REQUIRE_TOOLS"):
        pytest.fail(reason)
    pytest.skip(reason, allow_module_level=True)


def source_repository(folder):
    """The working tree's sources as a git repository of one commit."""
    ignored = shutil.ignore_patterns("__pycache__")
    for name in ("mtbflint", "rules", "schemas"):
        shutil.copytree(ROOT / name, folder / name, ignore=ignored)
    for name in ("pyproject.toml", "README.md", ".pre-commit-hooks.yaml"):
        shutil.copy(ROOT / name, folder)
    for arguments in (["init", "-q"], ["add", "-A"], ["commit", "-qm", "Sources"]):
        succeed("git", *arguments, cwd=folder)
    return succeed("git", "rev-parse", "HEAD", cwd=folder).out.strip()
