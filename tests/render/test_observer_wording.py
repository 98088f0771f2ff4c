"""Questions about the counting go to the observer, and the small print says who counted."""

from pathlib import Path

import pytest

from support import field, prediction, write

FACTS = {"other.warranty": "3 years", "other.mttr": "4 h"}
WATCHED = field(observer="Harbour Depot", process__documented=None, sample__lag=None) | FACTS


def letters(cli):
    assert cli("questions", "--out", "letters").status == 0
    return {path.stem: path.read_text("utf-8") for path in Path("letters").iterdir()}


def test_one_letter_goes_to_the_observer_and_none_to_the_makers(cli):
    write(WATCHED, WATCHED)
    ((name, letter),) = letters(cli).items()
    assert name == "harbour-depot"
    assert all(part in letter for part in ("Dear Harbour Depot", "Maker a", "Maker b"))
    assert letter.count("documented process") == 1


def test_the_maker_is_still_asked_about_its_product(cli):
    write(WATCHED | {"other.warranty": "3 years"}, WATCHED | {"scope.function": "pump"})
    sent = letters(cli)
    assert "function" in sent["maker-b"]
    assert "documented process" not in sent["maker-b"]
    assert "documented process" in sent["harbour-depot"]


def test_each_observer_hears_only_of_its_own_claims(cli):
    write(WATCHED, WATCHED | {"observer": "Hill Farm"}, field(process__documented=None))
    sent = letters(cli)
    assert sorted(sent) == ["harbour-depot", "hill-farm", "maker-c"]
    for name, own in (("harbour-depot", "a"), ("hill-farm", "b"), ("maker-c", "c")):
        assert [each for each in "abc" if f"Product {each}" in sent[name]] == [own]
    assert "Harbour" not in sent["hill-farm"] + sent["maker-c"]


def test_questions_about_a_prediction_go_to_its_maker(cli):
    write(*[prediction(observer="Harbour Depot", conditions__temperature=None)] * 2)
    assert sorted(letters(cli)) == ["maker-a", "maker-b"]


@pytest.mark.parametrize("form", ["html", "markdown"])
@pytest.mark.parametrize(
    ("claims", "observers", "vendors"),
    [
        ([WATCHED, WATCHED], True, False),
        ([WATCHED, field()], True, True),
        ([field()] * 2, False, True),
    ],
)
def test_the_small_print_says_whose_figures_they_are(claims, observers, vendors, form, cli):
    write(*claims)
    lines = cli("check", "--format", form).out.replace("&#39;", "'").splitlines()
    small_print = next(line for line in lines if "verified" in line)
    assert ("Harbour Depot" in small_print, "vendors' own" in small_print) == (observers, vendors)
