"""Drafts and workbooks start with the questions that can be answered."""

import re
from pathlib import Path

import openpyxl
import pytest
import yaml

import mtbflint
from mtbflint.intake.workbook.filled_cells import read_sheets
from mtbflint.intake.workbook.returned import import_workbook
from mtbflint.model.claim import IMPORT_KEYS
from mtbflint.model.schema import claim_field, fields
from mtbflint.reading.claims import read_one_claim

from support import put

METHODS = fields().children["method"].choices


def keys_of(section, prefix=""):
    for name, value in section.items():
        yield prefix + name
        if isinstance(value, dict):
            yield from keys_of(value, f"{prefix}{name}.")


def drafted(cli, *flags):
    assert cli("new", "claims/a.yaml", "--force", *flags).status == 0
    assert mtbflint.check().errors == ()
    return Path("claims/a.yaml").read_text("utf-8")


def test_the_plain_draft_is_short_and_its_examples_can_be_typed_in(cli):
    draft = drafted(cli)
    assert len(draft.splitlines()) <= 75
    put("claims/a.yaml", re.sub(r"(?m)Example: (.+)\n( *\w+:)$", r"\n\2 \1", draft))
    claim = read_one_claim("claims/a.yaml")
    assert (claim.mtbf, claim.method, claim.conditions.temperature) == (898_462, "prediction", 40)


def test_a_method_gives_its_own_keys(cli):
    keys = set(keys_of(yaml.safe_load(drafted(cli, "--method", "test"))))
    assert {"test.units", "other.warranty"} <= keys
    assert not {"prediction", "population", "rejected"} & keys


@pytest.mark.parametrize("method", [None, "test"])
def test_the_full_draft_has_every_key(method, cli):
    draft = yaml.safe_load(drafted(cli, "--full", *(["--method", method] if method else [])))
    missing = {field.key for field in fields().descendants()} - set(keys_of(draft))
    # These are shown by an example or written by an import, and notes may stand anywhere.
    shown = ("alternatives", "failures.repeats.", *IMPORT_KEYS)
    assert {key for key in missing if not key.startswith(shown) and ".notes" not in key} == set()
    assert draft["method"] == method


def parts_of(path):
    """The keys under each method's heading, with those before any under ""."""
    parts, heading = {"": []}, ""
    for row in openpyxl.load_workbook(path)["Questions"].iter_rows(min_row=5, values_only=True):
        if found := re.search(r"only for .*?(PREDICTION|TEST|FIELD DATA)", row[0] or ""):
            heading = found[1].lower().replace(" ", "_")
        elif row[-1] not in (None, "section"):
            parts.setdefault(heading, []).append(row[-1])
    return parts


@pytest.mark.parametrize("method", [None, *METHODS])
def test_the_workbook_starts_with_the_questions_for_the_method(method, cli):
    put("a.yaml", f"vendor: V\nproduct: P\nmethod: {method or ''}\n")
    cli("form", "a.yaml", "-o", "a.xlsx")
    cli("form", "-o", "empty.xlsx")
    parts = parts_of("a.xlsx")
    everything = [key for keys in parts.values() for key in keys]
    assert sorted(everything) == sorted(k for keys in parts_of("empty.xlsx").values() for k in keys)
    assert len(set(everything)) == len(everything)
    for heading, keys in parts.items():
        for methods in (claim_field(key).methods for key in keys):
            assert heading == ("" if not methods or method in methods else methods[0])
    # No heading is taken for a vendor's remark.
    assert import_workbook("a.xlsx", read_sheets("a.xlsx"), {}).warnings == []


def test_a_method_that_is_only_implied_counts(cli):
    put("a.yaml", "vendor: V\nproduct: P\nprediction: {standard: SN 29500}\n")
    cli("form", "a.yaml", "-o", "a.xlsx")
    assert list(parts_of("a.xlsx")) == ["", "test", "field_data"]
