"""The conditions for leading a set, and what the report says stands in the way."""

import re

import pytest

import mtbflint
from mtbflint.engine.leader import obstacles

from support import counts, field, judge, leaders, prediction, write

RIVAL = {"failures__total": 70}
RECURRING = {"failures__also_counts__recurring": "yes"}
STOPS = "it stops working outright more often than a"


def ahead(*claims, **options):
    """The one set, in which b must be ahead: or a test could pass for the wrong reason."""
    (group,) = judge(*claims, **options).sets
    assert group.ahead == "b"
    assert group.leader == (None if group.obstacles else "b")
    return group


def counted(stops, faults, repeats=None, **changes):
    if repeats is not None:
        changes |= {"failures__repeats__type_1__hardware": repeats}
    return field(failures__total=None, **counts(stops, faults), **changes)


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("conditions.load", "50%"),
        ("conditions.temperature", 25),
        ("failure_rate.assumed_constant", "yes"),
        ("failure_rate.weibull_shape", 1),
        ("population.similar_design", "yes"),
        ("population.time_to_deploy", "1 month"),
        ("population.mean_age", "1 year"),
        ("sample.operating_time", 8_000_000),
        ("diagnosis.completed", "100%"),
        ("operation.running_hours", 8760),
    ],
)
def test_it_must_give_what_any_rival_gives(key, value):
    rival = field(**RIVAL) | {key: value}
    assert ahead(rival, field()).leader is None
    assert obstacles.unanswered((key,)) in ahead(rival, field(), field(**RIVAL)).bars
    assert ahead(rival, field() | {key: value}).obstacles == ()


@pytest.mark.parametrize(
    ("key", "value", "vague"),
    [
        ("failure_rate.weibull_shape", "1", "at least 1"),
        ("conditions.load", "50%", "at least 50%"),
        ("scope.capacity", "100 kW", "up to 100 kW"),
    ],
)
def test_a_bound_draws_no_finding_but_is_no_answer(key, value, vague):
    rival = field(**RIVAL) | {key: value}
    group = ahead(rival, field() | {key: vague})
    assert (group.provisional, group.bars) == (False, (obstacles.only_bounded((key,)),))
    assert ahead(rival, field() | {key: f"about {value}"}).leader == "b"


def test_a_condition_that_is_only_a_ceiling_is_no_answer_either():
    group = ahead(field(**RIVAL, conditions__load="50%"), field(conditions__load="up to 50%"))
    assert obstacles.only_bounded(("conditions.load",)) in group.bars


def test_a_bound_stands_in_the_way_even_where_no_rival_gives_a_value():
    group = ahead(field(**RIVAL), field(failure_rate__weibull_shape="at least 1"))
    assert group.obstacles == ("it gives only a bound for the Weibull shape",)


@pytest.mark.parametrize(
    "modest",
    [{"population.units": "over 1,000"}, {"failures.total": "at most 20"}, {"mtbf": "> 400,000 h"}],
)
def test_a_bound_that_can_only_understate_the_product_leaves_the_lead(modest):
    assert ahead(field(**RIVAL), field(**modest)).leader == "b"


@pytest.mark.parametrize(
    ("key", "bound"), [("failures.total", "at most 70"), ("population.units", "over 1,000")]
)
def test_a_rival_that_may_be_better_than_its_bound_is_asked_for_the_value(key, bound, cli):
    group = ahead(field(**RIVAL) | {key: bound}, field())
    assert group.bars == (obstacles.rival_bounded((("a", key),)),)
    assert group.obstacles[0].startswith("a may be better than a bound shows (")
    _, to_a, to_b = cli("questions").out.split("Dear Maker ")
    assert ("not a bound" in to_a, "not a bound" in to_b) == (True, False)


def test_a_rivals_bound_on_failures_that_nobody_counts_leaves_the_lead():
    rival = counted(5, 65, failures__counts__type_1__customer_misuse="at most 9")
    assert ahead(rival, counted(5, 15)).leader == "b"


def test_a_second_figure_cannot_shed_what_the_first_admits():
    second = {"failures": {"total": 19}, "failure_rate": {"weibull_shape": "unknown"}}
    group = ahead(field(**RIVAL), field(failure_rate__weibull_shape=3, alternatives=[second]))
    assert group.obstacles == (
        "it has not disclosed what another of its figures has (the Weibull shape)",
    )


def test_a_bound_whose_lean_is_known_is_an_answer():
    rival = field(**RIVAL, population__time_to_deploy="1 month")
    assert ahead(rival, field(population__time_to_deploy="under 1 month")).leader == "b"


@pytest.mark.parametrize("part", ["function", "application", "capacity", "includes"])
def test_what_the_settings_supply_is_not_given(part):
    key = f"scope.{part}"
    settings = {"scope": {part: field()[key]}}
    group = ahead(field(**RIVAL), field(**{key: None}), settings=settings)
    assert group.verdict == "comparable"
    assert (group.provisional, group.bars) == (False, (obstacles.unanswered((key,)),))


def test_a_range_for_the_shape_is_as_good_as_a_shape():
    rival = field(**RIVAL, failure_rate__weibull_shape=1)
    assert ahead(rival, field(failure_rate__weibull_shape_range=[0.9, 1.1])).leader == "b"


def test_it_must_give_its_stoppages_and_their_repeats_where_those_count():
    assert ahead(counted(5, 65), field()).bars == (obstacles.unanswered(("failures.counts",)),)
    assert ahead(counted(5, 65, 2), counted(5, 15)).leader == "b"
    rival, quiet = counted(5, 65, 2, **RECURRING), field(**counts(5, 15), **RECURRING)
    assert ahead(rival, quiet).bars == (obstacles.unanswered(("failures.repeats",)),)


def test_it_must_give_counts_only_for_the_kinds_of_failure_that_its_figure_counts():
    rival = counted(5, 65, failures__counts__type_1__customer_misuse=1)
    assert ahead(rival, counted(5, 15)).leader == "b"
    stoppages = {key: count for key, count in counts(5, 15).items() if "type_1" in key}
    assert ahead(rival, field(**stoppages)).bars == (obstacles.unanswered(("failures.counts",)),)


@pytest.mark.parametrize("site", ["vendor", "customer"])
def test_it_must_say_how_long_it_waited_if_a_rival_does(site):
    waited = {"diagnosis__delay": "1 week", "diagnosis__turnaround": "1 week"}
    rival = field(**RIVAL, **waited, diagnosis__site=site)
    assert ahead(rival, field()).bars == (
        obstacles.unanswered(("diagnosis.delay", "diagnosis.turnaround")),
    )
    assert ahead(rival, field(**waited)).leader == "b"


def test_keys_that_give_the_same_answer_count_as_one():
    dates = {"sample__length": None, "sample__start": "2025-01-01", "sample__end": "2025-12-31"}
    assert ahead(field(**RIVAL, **dates), field()).leader == "b"
    assert ahead(field(**RIVAL), field(**dates)).leader == "b"
    # 8,760,000 hours with 70 failures, and with 20.
    assert ahead(field(**RIVAL, mtbf=125_143), field(fit=2283)).leader == "b"
    assert ahead(field(**RIVAL, afr="7%"), field()).leader == "b"


def test_if_it_extrapolated_it_must_give_the_share():
    own = field(**counts(5, 15), diagnosis__extrapolated="yes")
    assert ahead(counted(5, 65), own).bars == (obstacles.open_questions(("diagnosis-delay",)),)
    assert ahead(counted(5, 65), own | {"diagnosis.completed": "100%"}).leader == "b"


@pytest.mark.parametrize("basis", ["common", "b", "a", "best_practice"])
def test_a_recount_does_not_answer_for_it_whether_repeats_count(basis):
    quiet = counted(5, 15, failures__also_counts__recurring=None)
    group = ahead(counted(5, 65), quiet, basis=basis)
    assert group.bars == (obstacles.unanswered(("failures.also_counts.recurring",)),)


def test_stoppages_that_recur_cost_the_lead():
    # Five first stoppages each, but with repeats b has 45 against 5.
    rival = counted(5, 195, 0, **RECURRING)
    assert ahead(rival, counted(5, 5, 40, **RECURRING)).obstacles == (STOPS,)
    assert ahead(rival, counted(5, 5, 1, **RECURRING)).leader == "b"


def test_repeats_that_do_not_count_do_not_cost_the_lead():
    assert ahead(counted(5, 195, 0), counted(5, 5, 40)).leader == "b"


def test_a_rivals_repeats_do_not_hide_more_first_stoppages():
    rival = counted(2, 195, 28, **RECURRING)
    assert ahead(rival, counted(30, 5, 0, **RECURRING)).obstacles == (STOPS,)


@pytest.mark.parametrize(
    ("stops", "confidence", "leads"),
    # Against none in equal hours, n stoppages have p = 2 ÷ 2ⁿ.
    [(5, "95%", True), (6, "95%", False), (4, "90%", True), (5, "90%", False)],
)
def test_more_stoppages_count_once_they_are_significant(stops, confidence, leads):
    group = ahead(counted(0, 90), counted(stops, 5), confidence=confidence)
    assert group.obstacles == (() if leads else (STOPS,))


def test_stoppages_are_set_against_the_hours_that_they_stand_for():
    assert ahead(counted(60, 10), counted(2, 18)).leader == "b"
    assert ahead(counted(10, 90), counted(100, 100, population__units=10_000)).leader == "b"
    assert ahead(counted(100, 900, population__units=10_000), counted(10, 10)).leader == "b"
    rival = counted(100, 900, diagnosis__completed="100%")
    partial = counted(100, 10, diagnosis__completed="60%", diagnosis__extrapolated="yes")
    assert ahead(rival, partial).obstacles == (STOPS,)


def test_every_obstacle_is_named():
    rivals = counted(1, 99, population__similar_design="yes", diagnosis__completed="100%")
    own = counted(19, 1, sample__lag=None, process__documented=None)
    group = ahead(rivals, own, rivals, counted(20, 80), ignore=["conditions"])
    stops, withheld, *of_the_set = group.obstacles
    assert stops == "it stops working outright more often than a and c"
    assert withheld.startswith("it has not disclosed what a rival has (")
    assert all(word in withheld for word in ("design", "diagnosed"))
    assert tuple(ask.key for ask in group.bars[1].questions) == (
        "population.similar_design",
        "sample.lag",
        "diagnosis.completed",
        "process.documented",
    )
    assert of_the_set == [
        "questions are still open (lag, process)",
        "a built-in rule is switched off or capped",
    ]


def test_a_test_in_the_laboratory_is_ahead_but_not_field_data():
    bench = prediction(mtbf=None, prediction__standard=None, test__units=1000, test__duration=1000)
    group = ahead(bench | {"test.failures": 70}, bench | {"test.failures": 20})
    assert group.obstacles == ("the figures are not field data",)
    hastened = bench | {"test.failures": 20, "test.acceleration": 99}
    assert judge(bench | {"test.failures": 70}, hastened).sets[0].differences == ()


def test_broken_settings_stand_in_the_way():
    write(field(**RIVAL), field(), settings="fleet: 0")
    (group,) = mtbflint.check().comparisons[0].sets
    assert group.obstacles == ("a rule or the settings could not be used",)
    assert (group.verdict, group.provisional) == ("undetermined", True)


@pytest.mark.parametrize(
    "everything",
    [
        {"scope__includes": "whole unit"},
        {"scope__includes": "all"},
        {"scope__includes": None, "scope__excludes": "none"},
    ],
)
def test_it_must_name_a_rivals_components_even_if_it_covers_everything(everything):
    group = ahead(field(**RIVAL), field(**everything))
    assert (group.verdict, group.leader) == ("comparable_with_caveats", None)
    assert "controller" in " ".join(group.obstacles)
    assert ahead(field(**RIVAL), field(scope__excludes="none")).leader == "b"
    assert ahead(field(**RIVAL, **everything), field(**everything)).leader == "b"


@pytest.mark.parametrize(
    ("theirs", "own", "leader"),
    [
        ({"mains": "poor"}, None, "b"),
        ({"mains": "poor"}, {"mains": "poor"}, "b"),
        ({"mains": "poor", "altitude": "900 m"}, {"mains": "poor"}, "b"),
        (None, {"mains": "conditioned"}, None),
        ({"mains": "poor"}, {"mains": "conditioned"}, None),
        ({"altitude": "900 m"}, {"mains": "conditioned"}, None),
    ],
)
def test_its_own_other_conditions_stand_in_the_way_but_not_a_rivals(theirs, own, leader):
    group = ahead(field(**RIVAL, conditions__other=theirs), field(conditions__other=own))
    assert group.leader == leader


def test_beside_a_rival_that_covers_everything_it_must_say_what_its_list_leaves_out():
    rival = field(**RIVAL, scope__includes="all")
    assert ahead(rival, field()).leader is None
    assert ahead(rival, field(scope__excludes="none")).leader == "b"


def test_a_claim_outside_the_set_does_not_stand_in_the_way():
    outsider = field(scope__function="pump", sample__lag=None, failure_rate__weibull_shape=1)
    assert ahead(field(**RIVAL), field(), outsider).verdict == "comparable"


def test_a_leader_beats_every_other_member():
    assert leaders(judge(field(**RIVAL), field(), field(failures__total=25))) == set()
    assert leaders(judge(field(**RIVAL), field(), field(failures__total=75))) == {"b"}


@pytest.mark.parametrize(
    ("rivals", "failures", "adjusted"),
    # As above, p = 2 ÷ 2ⁿ; two, three and four claims make one, three and six pairs.
    [(1, 5, 2 / 32), (1, 6, 2 / 64), (2, 6, 6 / 64), (2, 7, 6 / 128), (3, 7, 12 / 128), (3, 2, 1)],
)
def test_a_difference_allows_for_the_number_of_pairs(rivals, failures, adjusted):
    (group,) = judge(field(failures__total=0), *[field(failures__total=failures)] * rivals).sets
    first = group.differences[0]
    assert (first.better, first.worse) == ("a", "b")
    assert (first.p_value, first.p_adjusted) == pytest.approx((2 / 2**failures, adjusted))
    assert (first.significant, group.ahead) == ((True, "a") if adjusted < 0.05 else (False, None))
    # Clopper–Pearson, when all n fall on one side: the share is at least ⁿ√(α ÷ 2 ÷ pairs).
    share = (0.025 / len(group.differences)) ** (1 / failures)
    assert first.lower == pytest.approx(share / (1 - share))


def test_the_better_of_a_pair_has_the_lower_rate_wherever_it_is_listed():
    large = field(population__units=100_000, failures__total=2000)
    (group,) = judge(large, field(failures__total=16)).sets
    (difference,) = group.differences
    assert (group.claims, difference.better, difference.worse) == (("a", "b"), "b", "a")
    assert difference.ratio == pytest.approx(1.25)


def test_twenty_members_are_all_tested_in_pairs():
    (group,) = judge(named={f"r{n:02}": field() for n in range(20)}).sets
    assert len(group.differences) == 190
    assert all(difference.better < difference.worse for difference in group.differences)


def test_members_with_a_count_are_tested_and_listed_before_one_without():
    uncounted = field(failures__total=None, mtbf=9_000_000)
    (group,) = judge(field(**RIVAL), field(), uncounted).sets
    (difference,) = group.differences
    assert (difference.better, difference.worse, difference.significant) == ("b", "a", True)
    assert difference.p_adjusted == difference.p_value
    assert (group.claims, group.tested, group.testable) == (("b", "a", "c"), ("b", "a"), False)
    assert (group.ahead, group.leader) == (None, None)


def test_an_untestable_set_is_listed_by_stated_figure_and_else_by_its_data():
    low, high = (field(failures__total=None, mtbf=hours) for hours in (400_000, 500_000))
    (group,) = judge(low, field(), high).sets
    assert (group.claims, group.tested, group.differences) == (("c", "b", "a"), (), ())
    assert judge(low, field(failures__total=0), high).sets[0].claims == ("b", "c", "a")


@pytest.mark.parametrize(
    ("figure", "order"),
    [
        ({"mtbf": "up to 5,000,000 h"}, "cab"),
        ({"mtbf": None, "fit": "at least 200"}, "cab"),
        ({"mtbf": None, "afr": "> 0.1%"}, "cab"),
        ({"mtbf": "over 5,000,000 h"}, "bca"),
        ({"mtbf": None, "fit": "under 200"}, "bca"),
    ],
)
def test_a_ceiling_is_listed_after_every_figure(figure, order):
    (group,) = judge(prediction(), prediction(**figure), prediction(mtbf=600_000)).sets
    assert group.claims == tuple(order)


@pytest.mark.parametrize(("factor", "testable"), [(1, True), (2, False), (0.5, False)])
def test_only_plain_hours_of_a_test_are_testable(factor, testable):
    lab = {"test__units": 1000, "test__duration": 1000, "test__failures": 9}
    bench = prediction(mtbf=None, prediction__standard=None, **lab)
    assert judge(bench, bench | {"test.acceleration": factor}).sets[0].testable is testable
    assert judge(field(), field(test__acceleration=factor)).sets[0].testable


@pytest.mark.parametrize(
    ("rival", "own", "question"),
    [
        ({"population__similar_design": "yes"}, {}, "of the same design as the product offered"),
        ({}, {"sample__lag": "at least 5 months"}, "Please give the value itself"),
        ({"failure_rate__weibull_shape": 1}, {}, "Weibull shape"),
        ({}, {"failure_rate__weibull_shape": "at least 1"}, "Weibull shape.* not a bound"),
    ],
)
def test_its_letter_asks_for_what_would_let_it_lead(rival, own, question, cli):
    assert ahead(field(**RIVAL, **rival), field(**own)).leader is None
    assert re.search(question, cli("questions").out.partition("Dear Maker b")[2])
