"""What a claim says it covers, and which names mean one thing."""

import pytest

from mtbflint.model.names import Synonyms

from support import read, refusals


@pytest.mark.parametrize(
    ("answers", "everything", "covered", "omitted"),
    [
        ("excludes: none", True, (), ()),
        ("includes: all", True, (), ()),
        ("includes: Whole unit", True, (), ()),
        ("includes: [all, batteries]", True, ("batteries",), ()),
        ("includes: all, excludes: [fans]", True, (), ("fans",)),
        ("includes: all except fans", True, (), ("fans",)),
        ("includes: all except fans and batteries", True, (), ("fans", "batteries")),
        ("includes: 'all except fans, batteries'", True, (), ("fans", "batteries")),
        ("includes: everything but the fans", True, (), ("fans",)),
        ("includes: whole unit (excluding fans)", True, (), ("fans",)),
        ("includes: 'whole unit, fans not included'", True, (), ("fans",)),
        ("includes: inverter without fans", False, ("inverter",), ("fans",)),
        ("includes: inverter and fans", False, ("inverter", "fans"), ()),
        ("excludes: fans and batteries", False, (), ("fans", "batteries")),
        ("includes: [inverter, fans ✗, 'bypass?']", False, ("inverter",), ("fans",)),
        ("includes: [all fans]", False, ("all fans",), ()),
        ("includes: [notch filter, wireless card]", False, ("notch filter", "wireless card"), ()),
        ("includes: main components", False, (), ()),
        ("excludes: [fans]", False, (), ("fans",)),
        ("excludes: unknown", False, (), ()),
    ],
)
def test_a_boundary(answers, everything, covered, omitted):
    scope = read(f"scope: {{{answers}}}").scope
    assert (scope.covers_everything, scope.covered, scope.omitted) == (everything, covered, omitted)


@pytest.mark.parametrize(
    ("text", "redundancy"),
    [
        *((text, "N") for text in ("N", "none", "no", "single unit", "non-redundant")),
        *((text, "N+1") for text in ("N+1", "n + 1", "N+1 redundant")),
        *((text, "2N") for text in ("2N", "2 N", "N+N")),
        *((text, text) for text in ("N+2", "2N+1", "2(N+1)")),
        ("unknown", None),
    ],
)
def test_redundancy(text, redundancy):
    assert read(f"scope: {{redundancy: {text}}}").scope.redundancy == redundancy


@pytest.mark.parametrize("text", ["yes", "redundant"])
def test_redundancy_of_no_stated_degree_is_refused(text):
    (error,) = refusals(f"scope: {{redundancy: {text}}}")
    assert "not a known choice" in error.message


@pytest.mark.parametrize(
    ("text", "name", "same"),
    [
        ("Static transfer switch (STS)", "static transfer switch", True),
        ("STS (static transfer switch)", "static transfer switch", True),
        ("Static transfer switches (STSs)", "static transfer switch", True),
        ("Uninterruptible power supply (UPS)", "UPS", True),
        ("Hard disk (HDD)", "hard drive", True),
        ("Battery (external)", "battery", False),
        ("Power supply (AC)", "power supply", False),
        ("Battery pack (UPS)", "UPS", False),
        ("Battery pack (UPS)", "battery pack", False),
    ],
)
def test_only_an_abbreviation_in_brackets_is_dropped(text, name, same):
    assert (Synonyms().key(text) == Synonyms().key(name)) is same


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("1+1", "N+1"),
        ("2+1", "N+1"),
        ("10 + 2 redundant", "N+2"),
        ("2+2", "N+2"),
        ("3+3", "2N"),
        ("4+0", "N"),
        ("N+1 (4+1)", "N+1"),
        ("2(N+1)", "2(N+1)"),
        ("2N+1", "2N+1"),
    ],
)
def test_units_and_spares_in_numbers(typed, meant):
    assert read(f"scope: {{redundancy: '{typed}'}}").scope.redundancy == meant


@pytest.mark.parametrize("typed", ["N+1 (4+2)", "5+3", "0+1", "N (1+1)", "1+1 (optional)"])
def test_a_redundancy_that_is_not_one_choice_is_refused(typed):
    (error,) = refusals(f"scope: {{redundancy: '{typed}'}}")
    assert "not a known choice" in error.message


@pytest.mark.parametrize("typed", ["none", "no", "The whole UPS", "complete system", "n/a"])
def test_words_for_the_whole_name_no_part(typed):
    assert read(f"scope: {{part: {typed}}}").scope.part is None
