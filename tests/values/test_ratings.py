"""Volts and amperes, as a load and as a capacity."""

import pytest

from mtbflint.model.schema import claim_field
from mtbflint.values.kinds import read_value

TEN_AMPERES_AT_24_VOLTS = [
    *("24 V, 10 A", "24V,10A", "24V 10A", "24V10A", "24 V / 10 A", "24V/10A", "24 V; 10 A"),
    *("24 V x 10 A", "24 V × 10 A", "24 V and 10 A", "24 V - 10 A", "24 V (10 A)", "24 V @ 10 A"),
    *("10 A at 24 V", "10 A @ 24 V", "10A/24V", "10 A, 24 V", "10 A (24 VDC)"),
    *("24 V DC, 10 A", "24 VDC 10 A", "DC 24 V, 10 A", "24 volts, 10 amps", "24,0 V, 10,0 A"),
    *("24 V, 10000 mA", "24 V, 10 A, 240 W"),
]


def value(key, text):
    return read_value(claim_field(key), text).value


@pytest.mark.parametrize("text", TEN_AMPERES_AT_24_VOLTS)
def test_however_they_are_joined(text):
    assert value("conditions.load", text) == (10, "A at 24 V")
    assert value("scope.capacity", text) == (240, "W")


@pytest.mark.parametrize(
    ("text", "capacity"),
    [("230 V AC, 10 A", (2300, "VA")), ("400 V, 15 kVA", (15_000, "VA")), ("10 A", (10, "A"))],
)
def test_a_capacity_that_is_not_in_watts(text, capacity):
    assert value("scope.capacity", text) == capacity


@pytest.mark.parametrize("key", ["conditions.load", "scope.capacity"])
def test_two_outputs_are_not_taken_for_one(key):
    assert value(key, "5 V, 2 A and 12 V, 1 A").amount is None


@pytest.mark.parametrize(
    ("one", "other", "amounts"),
    [
        ("24 V, 10 A", "0.12 kW", (240, 120)),
        ("24 V, 10 A", "12 V, 10 A", (240, 120)),
        ("24 V, 10 A", "5 A", (10, 5)),
        ("10 A", "240 W", None),
        ("240 VA", "240 W", None),
        ("1 ton", "6,000 BTU/h", pytest.approx((3516.853, 1758.426))),  # NIST SP 811, B.8
        ("heavy", "240 W", None),
        ("240 W", "heavy", None),
    ],
)
def test_two_loads_side_by_side(one, other, amounts):
    assert value("conditions.load", one).beside(value("conditions.load", other)) == amounts


@pytest.mark.parametrize(
    "text",
    [
        *("105.5 kVA", "400 V, 105.5 kVA", "30 tons", "30 TR", "30 RT", "30-ton"),
        *("30 tons of cooling", "30 refrigeration tons", "30 tons (105 kW)", "105.5 kW / 30 TR"),
        *("360,000 BTU/h", "360 kBTU/hr", "360000 BTUH", "360 MBH"),
    ],
)
def test_sizes_that_stand_beside_kilowatts(text):
    both = value("scope.capacity", text).beside(value("scope.capacity", "100 kW"), in_size=True)
    assert both == pytest.approx((105_500, 100_000), rel=1e-3)


@pytest.mark.parametrize("text", ["30 tonnes", "360 MBTU/h", "100 kWh", "100 A"])
def test_sizes_that_do_not(text):
    size = value("scope.capacity", text)
    assert size.beside(value("scope.capacity", "100 kW"), in_size=True) is None
