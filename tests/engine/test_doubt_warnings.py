"""A reading that is in doubt reaches the report."""

import pytest

import mtbflint

from support import as_yaml, field, put, write

MERGES = "<<: {notes: one}\n<<: {notes: two}\n"


def doubted():
    (comparison,) = mtbflint.check(["claims"]).comparisons
    (finding,) = (each for each in comparison.findings if each.rule == "setup")
    assert (comparison.verdict, finding.level) == ("comparable_with_caveats", "warn")
    return finding.locations[0][:2], "warn" in comparison.blocking


@pytest.mark.parametrize("draft", ["no", "yes"])
def test_a_doubt_in_a_claim_warns(draft):
    write(field(), field())
    put("claims/c.yaml", MERGES + as_yaml("c", field(draft=draft)))
    assert doubted() == (("claims/c.yaml", 2), draft == "no")


@pytest.mark.parametrize(
    ("text", "line"), [(MERGES.replace("notes", "title"), 2), ("--- &a\n---\ntitle: *a\n", 3)]
)
def test_a_doubt_in_inherited_settings_warns(text, line):
    write(field(), field(), field(draft="yes"))
    put("mtbflint.yaml", text)
    assert doubted() == (("mtbflint.yaml", line), True)
