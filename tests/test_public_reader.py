"""`mtbflint.read_claims`. The figures are those of the paper's Table 1."""

import sys

import pytest

import mtbflint
from mtbflint import api, arithmetic

from support import SAMPLES, put, succeed

NAMES = "vendor: V\nproduct: P\n"


def faults(path):
    with pytest.raises(mtbflint.BadInput) as raised:
        mtbflint.read_claims(path)
    errors = raised.value.errors
    assert all(isinstance(error, mtbflint.InputError) for error in errors)
    assert str(raised.value).splitlines() == list(map(str, errors))
    return errors


@pytest.mark.parametrize("spelling", [str, lambda path: path], ids=["str", "Path"])
@pytest.mark.parametrize(
    ("name", "failures", "mtbf"), [("system-a", 9, 898_462), ("system-b", 4, 2_021_538)]
)
def test_the_arithmetic_gives_the_papers_figures(name, failures, mtbf, spelling):
    (claim,) = mtbflint.read_claims(spelling(SAMPLES / "table-1" / f"{name}.yaml"))
    assert isinstance(claim, api.Claim)
    assert (claim.id, arithmetic.stated_mtbf(claim)) == (name, mtbf)
    evidence = arithmetic.evidence(claim)
    assert (evidence.failures, round(evidence.mtbf)) == (failures, mtbf)


def test_several_claims_come_in_the_files_order_drafts_included():
    path = put("two.yaml", f"id: z\n{NAMES}draft: yes\n---\nid: a\n{NAMES}")
    assert [claim.id for claim in mtbflint.read_claims(path)] == ["z", "a"]


def test_no_settings_apply():
    put("mtbflint.yaml", "scope: {function: UPS}\nexclude: [a.yaml]\n")
    (claim,) = mtbflint.read_claims(put("a.yaml", NAMES))
    assert claim.scope.function is None


def test_every_fault_is_raised_with_its_place_even_beside_a_sound_claim():
    path = put("a.yaml", f"id: a\n{NAMES}---\nid: b\n{NAMES}mtbf: soon\ncolour: red\n")
    assert [(error.path, error.line) for error in faults(path)] == [("a.yaml", 8), ("a.yaml", 9)]


@pytest.mark.parametrize("path", ["missing.yaml", "empty.yaml", "folder"])
def test_what_holds_no_claim_is_bad_input(path):
    put("empty.yaml", "")
    put("folder/a.yaml", NAMES)
    assert [error.path for error in faults(path)] == [path]


def test_a_data_sheet_is_pointed_to_import():
    (error,) = faults(SAMPLES / "inbox" / "alderwick-ap-240.pdf")
    assert "mtbflint import" in error.message


def test_the_reader_is_loaded_on_first_use_and_without_the_engine():
    script = (
        "import sys, mtbflint\n"
        "assert 'mtbflint.reading' not in sys.modules\n"
        "mtbflint.read_claims\n"
        "assert 'mtbflint.engine' not in sys.modules\n"
    )
    succeed(sys.executable, "-c", script)
