"""The worked figures of Torell and Avelar, APC White Paper 112."""

import pytest

import mtbflint
from mtbflint import arithmetic, checklist, units

from support import sample


def claims(name, **options):
    (comparison,) = mtbflint.check(sample(name), **options).comparisons
    return comparison, *comparison.claims


def test_the_three_equations():
    afr = arithmetic.afr_per_unit(9, 2000, 24 * units.WEEK)
    assert afr == pytest.approx(0.00975)
    assert round(arithmetic.mtbf_from_afr(afr)) == 898_462
    assert arithmetic.afr_per_unit(10, 10_000, 8 * units.WEEK) == pytest.approx(0.0065)
    assert round(arithmetic.afr_per_operating_year(10, 10_000 * 400 * 8 / 52), 2) == 0.14


def test_table_1_as_stated():
    comparison, a, b = claims("table-1")
    assert comparison.verdict == "not_comparable"
    assert (a.measured.failures, round(a.measured.afr, 5)) == (9, 0.00975)
    assert (b.measured.failures, round(b.measured.afr, 5)) == (4, 0.00433)
    assert [round(c.measured.mtbf_hours) for c in (a, b)] == [898_462, 2_021_538]
    assert b.measured.mtbf_hours / a.measured.mtbf_hours == pytest.approx(2.25)
    assert comparison.remedy.basis == "best_practice"


def test_b_on_the_definition_of_a():
    comparison, _, b = claims("table-1", basis="system-a")
    assert (b.restated.failures, round(b.restated.mtbf_hours)) == (9, 898_462)
    assert b.restated.afr == pytest.approx(0.00975)
    assert b.stated.mtbf_hours == 2_021_538
    assert comparison.sets[0].differences[0].ratio == pytest.approx(1)
    assert any(f.level == "note" and f.kind == "mismatch" for f in comparison.findings)


@pytest.mark.parametrize(("basis", "failures"), [("best-practice", 15), ("common", 4), ("all", 20)])
def test_other_bases_add_up_the_papers_counts(basis, failures):
    _, a, b = claims("table-1", basis=basis)
    assert a.restated.failures == b.restated.failures == failures


def test_cars_under_each_equation():
    comparison, per_unit, per_year = claims("cars")
    assert (per_unit.stated.afr, per_year.stated.afr) == (0.0065, 0.14)
    assert round(per_unit.measured.afr, 2) == round(per_year.measured.afr, 2) == 0.14
    assert comparison.rules["arithmetic"] == "pass"
    failing = {f.claims for f in comparison.findings if f.rule == "equation-choice"}
    assert failing == {("equation-1",)}


def test_the_checklist_has_nineteen_cells_and_ten_in_the_best_practice():
    assert (len(checklist.CELLS), len(checklist.BEST_PRACTICE)) == (19, 10)
