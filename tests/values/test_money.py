"""Prices are read as people type them, and otherwise only shown."""

import pytest

from support import read


@pytest.mark.parametrize(
    ("typed", "amount", "currency"),
    [
        ("€48.500,00", 48_500, "EUR"),
        ("48,500 EUR", 48_500, "EUR"),
        ("$1,299", 1299, "$"),
        ("$1,299.99 USD", 1299.99, "USD"),
        ("20.000 €", 20_000, "EUR"),
        ("20 000,50 € HT", 20_000.5, "EUR"),
        ("48.500,- €", 48_500, "EUR"),
        ("0.125 EUR", 0.125, "EUR"),
        ("€97,00", 97, "EUR"),
        ("CHF 12'500.50", 12_500.5, "CHF"),
        ("£48.5k", 48_500, "GBP"),
        ("1.2 Mio. €", 1_200_000, "EUR"),
        ("118.50 euros per unit (excl. VAT)", 118.5, "EUR"),
        ("118,50 EUR/Stück", 118.5, "EUR"),
        ("₹1,25,000", 125_000, "INR"),
        ("9 500 kr", 9500, "kr"),
        ("48500", 48_500, None),
    ],
)
def test_a_price_is_read(typed, amount, currency):
    assert read(f'other: {{price: "{typed}"}}').other.price == (amount, currency)


@pytest.mark.parametrize(
    "typed",
    [
        "100-120 €",
        "1234.567 EUR",
        "119 EUR incl. VAT",
        "4,300 EUR for 200",
        "90 EUR per month",
        "$120 EUR",
        "0 EUR",
        "-5 EUR",
        "1,23,4 EUR",
        "50 cents",
        "%",
    ],
)
def test_any_other_price_is_kept_as_typed(typed):
    claim = read(f'other: {{price: "{typed}"}}')
    assert (claim.other.price, claim.text("other.price")) == (None, typed)


def test_a_starting_price_is_a_minimum():
    assert read("other: {price: at least 90 EUR}").bound("other.price") == "min"
