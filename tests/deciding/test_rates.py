"""Failures per 100 units in a calendar year. All data are invented."""

import pytest
from purchases import sheet

from mtbflint.deciding.rates import rates

from support import judge


@pytest.mark.parametrize(
    ("own", "common", "expected"), [(400, 800, 2.0), (None, None, 1.0), (None, 800, None)]
)
def test_a_rate_per_unit_is_drawn_for_the_common_running_hours(own, common, expected):
    idle = {"operation__duty": "intermittent", "calculation__equation": 1}
    (result,) = judge(sheet(None, afr="1%", **idle, operation__running_hours=own)).judged
    assert rates(result, None, common).stated == pytest.approx(expected)
