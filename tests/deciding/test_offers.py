"""Who is best in price, warranty and repair time, and what speaks against the buyer's choice."""

import pytest
from purchases import concluded, reported, sheet

from support import field


def advice(key, *answers):
    claims = (sheet(500_000, **{f"other__{key}": answer}) for answer in answers)
    return concluded(reported(*claims), "advice")[0]["text"]


@pytest.mark.parametrize(
    ("key", "answers", "said"),
    [
        ("price", ("9 EUR", "€8,50"), "Product b has the lowest price."),
        ("price", ("9 EUR", "8 EUR", "ask us"), "Product b has the lowest price that is known."),
        ("price", ("8 EUR", "8 EUR", "9 EUR"), "Product b have the lowest price."),
        ("warranty", ("36 months", "2 years"), "Product a has the longest warranty."),
        ("warranty", ("at least 3 years", "2 years"), "Product a has the longest warranty."),
        ("mttr", ("1 h", "30 min"), "Product b has the shortest repair time."),
        ("mttr", ("under 1 h", "2 h"), "Product a has the shortest repair time."),
    ],
)
def test_the_advice_names_the_best(key, answers, said):
    assert said in advice(key, *answers)


@pytest.mark.parametrize(
    ("key", "answers"),
    [
        ("price", ("9 EUR", "8 USD")),
        ("price", ("9 EUR", "8")),
        ("price", ("9 EUR", "9 EUR")),
        ("price", ("9 EUR", None)),
        ("warranty", ("up to 5 years", "2 years")),
        ("warranty", ("3 years", "at least 2 years")),
        ("mttr", ("1 h", "under 4 h")),
    ],
)
def test_nobody_is_best_where_that_is_not_known(key, answers):
    assert "has the" not in advice(key, *answers)


def test_without_prices_the_advice_asks_for_them():
    assert "Enter the prices" in advice("warranty", "1 year", "2 years")
    assert "Enter the prices" not in advice("price", "9 EUR", None)


def objections(*claims, **settings):
    comparison = reported(*claims, settings={"decision": {"chosen": "b"}, **settings})
    return " ".join(each["text"] for each in concluded(comparison, "decision"))


REQUIRED = {"requires": [{"mtbf": "300,000 h", "temperature": 40}]}


@pytest.mark.parametrize(
    ("claims", "settings", "said"),
    [
        ((sheet(500_000), sheet(100_000)), REQUIRED, "misses a requirement"),
        ((sheet(500_000), sheet(500_000, 25)), REQUIRED, "has not shown"),
        ((field(), field(failures__total=90)), {}, "fail more often than Maker a"),
        ((field(sample__lag="1 week"), field(failures__total=90)), {}, "doubts remain"),
        ((sheet(900_000, 55), sheet(100_000)), {}, "worse prediction"),
        ((field(), field(rejected="Late.")), {}, "rejected"),
    ],
)
def test_what_speaks_against_the_choice_is_said(claims, settings, said):
    assert said in objections(*claims, **settings)


def test_nothing_is_said_against_a_sound_choice():
    assert objections(field(failures__total=90), field(), requires=[{"afr": "9%"}]) == ""
