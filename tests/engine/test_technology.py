"""`technology` in the settings stands for claims that do not say."""

import pytest

from support import judge, prediction, write

SILENT = prediction(scope__function="UPS", failure_rate__technology=None)


@pytest.mark.parametrize(
    ("settings", "status"),
    [({}, "warn"), ({"technology": "electronic"}, "pass"), ({"technology": "mechanical"}, "warn")],
)
def test_it_is_judged_as_if_the_claim_had_said_it(settings, status):
    comparison = judge(SILENT, SILENT, settings=settings)
    assert comparison.rules["constant-rate"] == status
    silences = [f for f in comparison.findings if f.rule == "constant-rate"]
    assert any(f.kind == "undisclosed" for f in silences) == (not settings)


def test_a_claims_own_word_stands():
    own = prediction(failure_rate__technology="mechanical")
    comparison = judge(SILENT, own, settings={"technology": "electronic"})
    assert [f.claims for f in comparison.findings if f.rule == "constant-rate"] == [("b",)]


@pytest.mark.parametrize(("claim", "listed"), [(SILENT, True), (prediction(), False)])
def test_it_is_on_the_record_if_it_was_used(claim, listed, cli):
    write(claim, claim, settings={"technology": "electronic"})
    assert ("technology: electronic" in cli("check").words) == listed


def test_an_unknown_technology_is_an_error_with_its_line(cli):
    write(SILENT, SILENT, settings="fleet: 3\ntechnology: marzipan\n")
    run = cli("check")
    assert (run.status, "mtbflint.yaml:2" in run.words) == (2, True)
