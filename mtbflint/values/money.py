"""Sums of money, as people type them in English, German and French."""

import re

from mtbflint.model.errors import BadValue
from mtbflint.model.readings import Money
from mtbflint.values.grammar import Reading, split_bound, tidy
from mtbflint.values.numbers import NUMBER, to_number

# Several countries write $, ¥ or kr, so each of those stays a currency of its own.
_CODES_BY_SIGN = {
    "$": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "MXN"),
    "¥": ("JPY", "CNY"),
    "kr": ("SEK", "NOK", "DKK", "ISK"),
}
_OTHER_CODES = "EUR GBP CHF PLN CZK HUF RON TRY INR KRW BRL ZAR AED SAR QAR ILS MYR THB IDR PHP"
_CURRENCIES = {
    **{code.lower(): code for code in _OTHER_CODES.split()},
    **{code.lower(): code for codes in _CODES_BY_SIGN.values() for code in codes},
    **{sign: sign for sign in _CODES_BY_SIGN},
    **dict.fromkeys(("€", "euro", "euros"), "EUR"),
    **dict.fromkeys(("us$", "us $", "$us", "$ us", "us dollars"), "USD"),
    **dict.fromkeys(("c$", "ca$"), "CAD"),
    **dict.fromkeys(("a$", "au$"), "AUD"),
    "dollars": "$",
    "£": "GBP",
    "₹": "INR",
    "zł": "PLN",
    "rmb": "CNY",
}
CURRENCY = "|".join(map(re.escape, sorted(_CURRENCIES, key=len, reverse=True)))
# A quotation between firms is for one unit and before tax, unless it says otherwise.
AS_USUAL = r"""(?ix) [ ,(]* (?: (?<![a-z]) | (?=/) )
    (?: each | ea\.? | apiece | (?:per|pro|je|par|/)[ ]?(?:unit|piece|pc|stück|stk\.?|unité|pièce)
      | l'unité | net | netto | ht | hors[ ]taxes? | (?:ex(?:cl?)?\.?|excluding|plus|\+)[ ]?vat
      | zzgl\.?[ ]mwst\.? ) \)? (?![a-z])
"""
_SUM = rf"(?i)(?:(?P<before>{CURRENCY})\.? ?)?{NUMBER}(?:[,.]--?)?(?: ?(?P<after>{CURRENCY})\.?)?"


def _one_currency(*typed: str | None) -> str | None:
    """The currency of a sum, which may be given twice, as in "$120 USD"."""
    given = {_CURRENCIES[each.lower()] for each in typed if each}
    given -= {sign for sign in given if any(is_sign_of(sign, code) for code in given)}
    if len(given) > 1:
        raise BadValue("{value} names two currencies. Keep one.")
    return given.pop() if given else None


def is_sign_of(sign: str, code: str) -> bool:
    """Whether a sign that several countries share, such as $, can stand for a currency's code."""
    return code in _CODES_BY_SIGN.get(sign, ())


def read_money(text: str) -> Reading:
    bare, bound = split_bound(re.sub(AS_USUAL, "", tidy(text)))
    found = re.fullmatch(_SUM, bare)
    if not found or found["sign"]:
        raise BadValue("{value} is not a sum of money. Write one such as 400 EUR.")
    ends_in_a_group = re.search(r"[.,][0-9]{3}$", found["digits"])
    number = to_number(found, "whole" if ends_in_a_group else "decimal")
    currency = _one_currency(found["before"], found["after"])
    return Reading(Money(number.value, currency), bound, number.step)


def read_price(text: str) -> Reading:
    """A sum of money, or else words that are only shown. Nothing is sold for 0."""
    try:
        reading = read_money(text)
    except BadValue:
        return Reading(None, in_words=True)
    return reading if reading.value.amount else Reading(None, in_words=True)
