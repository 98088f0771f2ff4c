"""What was released keeps working. Add to these expectations; never take from them."""

import shutil
from dataclasses import dataclass
from datetime import date
from importlib import import_module

import pytest
import yaml

import mtbflint
from mtbflint.reading.claims import read_one_claim
from mtbflint.rulekit import rulebook

from support import ROOT

SAVED = ROOT / "tests" / "saved" / "format-1"
PUBLIC = {
    "mtbflint": "InputError Report UsageError __version__ check BadInput read_claims",
    "mtbflint.api": "Claim Context Level Problem Split Threshold arithmetic checklist differ ids "
    "field_claims mismatch most_wanted stats undisclosed units weakness words "
    "is_milder is_vague quotable Question Key Template in_words is_ceiling joined label say "
    "say_count sentences credits_in spares usually_idle usually_wears",
    "mtbflint.arithmetic": "Evidence afr_agrees afr_per_operating_year afr_per_unit equation "
    "evidence exposure failure_count hours_per_year mtbf_from_afr recount stated_afr stated_mtbf "
    "CUSTOMARY_LEVEL implied_year mtbf_span year_span",
    "mtbflint.checklist": "BEST_PRACTICE CELLS SIDE_QUESTIONS describe in_full",
    "mtbflint.stats": "RateRatio compare_rates mtbf_interval mtbf_lower_bound",
    "mtbflint.testing": "Outcome check_examples run_rule",
    "mtbflint.units": "DAY MONTH WEEK YEAR exceeds far_apart shorter times_apart",
    "mtbflint.words": "count duration hours level listing number percent sentence exact quoted "
    "day money",
}
COMMANDS = "check questions init new rules explain schema form import measure clause hook"
HOOKS = {"mtbflint": "check", "mtbflint-validate": "check", "mtbflint-changed": "hook"}
THRESHOLDS = {
    "function-boundaries": "capacity_ratio",
    "constant-rate": "fail_below fail_above warn_below warn_above",
    "population-size": "fail_below warn_below",
    "lag": "lag_ratio lag_gap age_ratio age_gap",
    "window-length": "least_exposure least_failures",
    "diagnosis-delay": "delay_ratio delay_gap",
    "equation-choice": "running_ratio",
    "hours-per-year": "tolerance",
    "method": "acceleration_ratio",
    "conditions": "temperature_gap load_tolerance",
    "arithmetic": "fail_above warn_above",
}


@pytest.mark.parametrize("name", PUBLIC)
def test_public_names(name):
    module = import_module(name)
    assert {each for each in module.__all__ if hasattr(module, each)} >= set(PUBLIC[name].split())


@pytest.mark.parametrize("command", COMMANDS.split())
def test_command_names(command, cli):
    run = cli(command, "--help")
    assert run.status == 0
    assert f"mtbflint {command}" in run.out


def test_a_frozen_dataclass_can_extend_a_claims_scope():
    (claim,) = mtbflint.read_claims(path=SAVED / "every-key.yaml")

    @dataclass(frozen=True)
    class SitedScope(type(claim.scope)):
        site: str = ""

    scope = SitedScope("UPS", includes=("fans",), site="Hall 2")
    assert (scope.function, scope.covered, scope.site) == ("UPS", ("fans",), "Hall 2")


def test_hook_ids():
    hooks = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())
    assert {hook["id"]: hook["entry"].split()[1] for hook in hooks}.items() >= HOOKS.items()


def test_threshold_names():
    rules = rulebook.load().rules
    assert all(
        rules[rule].thresholds.keys() >= set(names.split()) for rule, names in THRESHOLDS.items()
    )


def test_a_claim_and_settings_of_format_1():
    report = mtbflint.check(shutil.copytree(SAVED, "claims"))
    (comparison,) = report.comparisons
    assert report.errors == ()
    assert (comparison.settings.decided, comparison.basis) == (date(2027, 2, 1), "best_practice")
    claim = comparison.claims[0].claim
    assert (claim.mtbf, claim.alternatives[0].mtbf, len(claim.failures.counts)) == (
        898_462,
        2.5e6,
        19,
    )


def test_the_public_reader_opens_a_claim_of_format_1():
    (claim,) = mtbflint.read_claims(path=SAVED / "every-key.yaml")
    assert claim.mtbf == 898_462


def test_a_workbook_of_format_1(cli):
    assert cli("import", SAVED / "every-key.xlsx", "-o", "back.yaml").status == 0
    saved, back = (read_one_claim(str(path)) for path in (SAVED / "every-key.yaml", "back.yaml"))
    vendors = {k: v for k, v in saved.answers.items() if k not in ("id", "notes", "x-price")}
    assert dict(back.answers) == vendors
    assert back.alternatives[0].conditions == saved.alternatives[0].conditions
