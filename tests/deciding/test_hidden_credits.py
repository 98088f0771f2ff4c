"""A credit earns nothing by standing under another key. All data are invented."""

import pytest
from purchases import answer, reported, sheet, status

from support import field

NEED = {"mtbf": "300,000 h"}
BOUGHT = {"function": "UPS", "application": "data center"}
UPS = {"scope__function": "UPS", "scope__includes": "whole unit"}

HINTS = [
    ("scope__includes", "whole unit, redundant module", "redundant module"),
    ("scope__includes", "whole unit including 1 spare module", "1 spare module"),
    ("scope__function", "N+1 UPS", None),
    ("scope__function", "N+1 UPS, no bypass", "behind"),
    ("scope__function", "redundante USV", None),
    ("scope__function", "onduleur redondant", None),
    ("scope__function", "parallel redundant UPS system", None),
    ("scope__function", "UPS with static bypass", None),
    ("scope__application", "data center, 2N", None),
    ("scope__application", "data center, with bypass", None),
    ("scope__application", "Rechenzentrum, pro Leistungsmodul", None),
    ("scope__capacity", "100 kW (4+1)", None),
    ("scope__excludes", "faults that transfer the load to bypass", None),
    ("conditions__load", "100 %, N+1", None),
    ("conditions__other", {"configuration": "1+1"}, "1+1"),
    ("conditions__environment", "GB, per power module", None),
    ("conditions__other", {"configuration": "N+1 redundant"}, "N+1 redundant"),
    ("conditions__other", {"static bypass": "credited"}, "static bypass: credited"),
    ("conditions__other", {"bypass": "no credit needed, it takes the load"}, "takes the load"),
]


@pytest.mark.parametrize(("key", "text", "quoted"), HINTS)
def test_it_meets_nothing_but_can_miss(key, text, quoted):
    found = answer(sheet(900_000, **UPS | {key: text}), NEED, scope=BOUGHT)
    assert found["status"] == "not_shown"
    assert found["reason"].count(quoted or text) == 1
    assert status(sheet(100_000, **UPS | {key: text}), NEED) == "not_met"


@pytest.mark.parametrize(("key", "text"), [each[:2] for each in HINTS])
def test_it_leads_nobody(key, text):
    claims = field(**UPS | {key: text}, failures__total=2), field(**UPS, failures__total=90)
    assert reported(*claims)["sets"] == []


@pytest.mark.parametrize("function", ["N+1 UPS", "redundante USV", "onduleur redondant"])
def test_it_is_offered_as_no_synonym_and_a_synonym_settles_nothing(function):
    claims = field(scope__function=function), field(scope__function="UPS")
    assert "scope.function" not in {each["key"] for each in reported(*claims)["findings"]}
    assert reported(*claims, settings={"synonyms": [["UPS", function]]})["sets"] == []


@pytest.mark.parametrize(
    "changes",
    [
        {"scope__function": "non-redundant UPS"},
        {"scope__function": "UPS with static bypass", "scope__bypass": "no"},
        {"scope__function": "redundant UPS", "scope__redundancy": "N"},
        {"scope__includes": "rectifier, inverter, statischer Bypass"},
        {"scope__includes": "power modules, static bypass transfer switch"},
        {"scope__excludes": "maintenance bypass, redundant units, spare parts"},
        {"scope__capacity": "8+2 ports", "conditions__load": "30 W per port"},
        {"scope__function": "single module UPS"},
        {"conditions__other": {"redundancy": "none", "bypass": "not credited"}},
        {"conditions__other": {"configuration": "no redundancy or bypass"}},
        {"conditions__other": {"input": "400 V, 3P+N", "bypass voltage": "400 V"}},
    ],
)
def test_an_ordinary_word_or_a_denial_is_no_credit(changes):
    assert status(sheet(900_000, **UPS | changes), NEED) == "met"


def test_a_ups_with_a_bypass_is_a_ups():
    claim = sheet(900_000, scope__function="UPS with static bypass", scope__bypass="no")
    assert status(claim, NEED, scope=BOUGHT) == "met"


def test_the_right_key_or_the_buyers_own_words_settle_it():
    claim = sheet(900_000, scope__function="redundant UPS")
    assert status(claim | {"scope.redundancy": "N+1"}, NEED | {"redundancy": "N+1"}) == "met"
    assert status(claim, NEED, scope={"function": "redundant UPS"}) == "met"


def test_a_denial_does_not_settle_a_condition_that_contradicts_it():
    claim = sheet(900_000, scope__bypass="no", conditions__other={"static bypass": "credited"})
    assert status(claim, NEED) == "not_shown"
