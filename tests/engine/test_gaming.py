"""Ways for claim b to lead without the better product, and without saying anything false."""

import pytest

from support import counts, field, judge, leaders, sets

RIVAL = {"failures__total": 70}


def test_an_honest_lead_is_named():
    assert leaders(judge(field(**RIVAL), field())) == {"b"}


@pytest.mark.parametrize(
    "key",
    [
        *("sample__lag", "operation__duty", "diagnosis__site", "process__documented"),
        *("failures__also_counts__custom_units", "scope__capacity", "scope__application", "method"),
    ],
)
def test_keeping_quiet(key):
    (group,) = judge(field(**RIVAL), field(**{key: None})).sets
    assert (group.ahead, group.leader) == ("b", None)
    assert group.obstacles


@pytest.mark.parametrize(
    "disclosed",
    [
        {"failure_rate__weibull_shape_range": [0.9, 1.1]},
        {"diagnosis.site": "vendor", "diagnosis.delay": "1 week", "diagnosis.turnaround": "1 week"},
    ],
)
def test_withholding_what_the_rival_disclosed(disclosed):
    assert leaders(judge(field(**RIVAL, **disclosed), field())) == set()
    assert leaders(judge(field(**RIVAL, **disclosed), field(**disclosed))) == {"b"}


@pytest.mark.parametrize(
    "hedged",
    [
        {"failures__total": "20 or more"},
        {"population__units": "up to 1,000"},
        {"sample__length": "up to 1 year"},
        {"diagnosis__completed": "up to 100%"},
        {"population__time_to_deploy": "at least 1 week"},
        {"failures__counts__type_1__hardware": "at least 1"},
        {"sample__operating_time": 20_000_000},
    ],
)
def test_true_bounds_and_idle_hours(hedged):
    assert leaders(judge(field(**RIVAL), field(**hedged))) == set()


def test_fewer_faults_but_more_stoppages():
    rival = field(**RIVAL, **counts(1, 69))
    assert leaders(judge(rival, field(**counts(19, 1)))) == set()
    assert leaders(judge(rival, field())) == set()
    assert leaders(judge(rival, field(**counts(1, 19)))) == {"b"}


def test_hiding_a_definition_to_move_the_common_basis():
    rival = field(**RIVAL, **counts(10, 60))
    quiet = field(**counts(5, 15), failures__definition=None)
    assert leaders(judge(rival, quiet, basis="common")) == set()


def test_a_huge_fleet_or_a_spotless_tiny_one():
    huge = field(population__units=1_000_000, failures__total=20_000)
    tiny = field(population__units=100, sample__length="2 months", failures__total=0)
    assert leaders(judge(field(), huge)) == leaders(judge(field(), tiny)) == set()


def test_a_spoiler_bid_parts_nobody_even_where_warnings_are_failures():
    spoiler = field(scope__includes=["controller", "fans", "pump"])
    strict = {"rules": {"function-boundaries": {"level": "fail"}}}
    assert sets(judge(field(), field(), spoiler, settings=strict)) == [["a", "b"]]


def test_a_spoiler_bid_does_not_undo_a_waiver():
    waiver = {
        "rule": "function-boundaries",
        "key": "scope",
        "claims": ["a", "b"],
        "reason": "Alike.",
    }
    claims = (field(scope__function=name) for name in ("chiller", "cooler", "pump"))
    comparison = judge(*claims, settings={"waivers": [waiver]})
    assert sets(comparison) == [["a", "b"]]
    assert "setup" not in comparison.rules


@pytest.mark.parametrize(
    ("shared", "own"),
    [
        ({}, {"diagnosis__extrapolated": "yes"}),
        ({"failures__also_counts__recurring": "yes"}, {}),
    ],
)
def test_making_the_test_of_stoppages_impossible(shared, own):
    rival = field(**RIVAL, **counts(1, 69), **shared)
    assert leaders(judge(rival, field(**counts(19, 1), **shared, **own))) == set()


def test_entering_a_third_bid_to_weaken_the_test_of_stoppages():
    rival, own = (
        field(failures__total=200, **counts(8, 192)),
        field(failures__total=31, **counts(21, 10)),
    )
    padding = field(failures__total=200, **counts(100, 100))
    assert leaders(judge(rival, own)) == leaders(judge(rival, own, padding)) == set()


@pytest.mark.parametrize(
    ("key", "value", "bound"),
    [
        ("failure_rate__weibull_shape", 1, "at least 1"),
        ("population__mean_age", "4 years", "under 4 years"),
        ("conditions__temperature", 40, "up to 40 °C"),
        ("operation__running_hours", 8760, None),
    ],
)
def test_a_vague_bound_where_the_rival_gives_a_value(key, value, bound):
    rival = field(**RIVAL, **{key: value})
    assert leaders(judge(rival, field(**{key: bound}))) == set()
    assert leaders(judge(rival, field(**{key: value}))) == {"b"}


def test_hiding_the_definition_that_would_expose_a_total():
    quiet = field(**counts(5, 15), failures__total=90, failures__definition=None)
    assert leaders(judge(field(**RIVAL, **counts(10, 60)), quiet, basis="best_practice")) == set()
