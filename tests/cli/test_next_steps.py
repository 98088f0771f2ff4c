"""What the buyer can settle comes first, and doing as a step says cures what it promised."""

import re

import pytest
import yaml

from support import counts, field, prediction, put, write


def checked(cli):
    run = cli("check", "--format", "json")
    assert run.json["errors"] == []
    return run.json["comparisons"][0]


def open_keys(comparison):
    return {f["key"] for f in comparison["findings"] if f["level"] != "note"}


def named(*functions):
    return [prediction(scope__function=function) for function in functions]


# The claims, the settings so far, and the key that the buyer can settle.
SETTLED = {
    "a longer name": (named("Switch", "Ethernet switch"), {}, "scope.function"),
    "two names": (named("Switching regulator", "DC/DC converter"), {}, "scope.function"),
    "three names": (named("chiller", "cooler", "cold water plant"), {}, "scope.function"),
    "names that need quotes": (named('19" shelf: 2U', "rack, #2 [ü]"), {}, "scope.function"),
    "a missing function": (named("chiller", None), {}, "scope.function"),
    "two applications": (
        [prediction(), prediction(scope__application="server room")],
        {},
        "scope.application",
    ),
    "a missing application": (
        [prediction(), prediction(scope__application=None)],
        {},
        "scope.application",
    ),
    "no boundary": ([prediction(scope__includes=None)] * 2, {}, "scope.includes"),
    "a missing technology": (
        [*named("UPS"), prediction(scope__function="UPS", failure_rate__technology=None)],
        {},
        "failure_rate.technology",
    ),
    "beside an earlier scope": (
        [prediction(scope__function=None, scope__includes=None)] * 2,
        {"scope": {"function": "chiller"}},
        "scope.includes",
    ),
    "beside earlier synonyms": (
        named("chiller", "cooler", "cold water plant"),
        {"synonyms": [["chiller", "cooler"]]},
        "scope.function",
    ),
}


def first_step(name, cli):
    claims, settings, key = SETTLED[name]
    write(*claims, settings=settings or None)
    before = checked(cli)
    assert key in open_keys(before)
    assert before["next"][0]["who"] == "buyer"
    return before["next"][0]


def assert_cured(name, cli):
    after = checked(cli)
    assert SETTLED[name][2] not in open_keys(after)
    assert after["rules"]["function-boundaries"] == after["rules"]["constant-rate"] == "pass"


@pytest.mark.parametrize("name", SETTLED)
def test_applying_the_settings_cures_it(name, cli):
    step, settings = first_step(name, cli), dict(SETTLED[name][1])
    for key, value in step["settings"].items():
        settings[key] = settings.get(key, []) + value if isinstance(value, list) else value
    put("claims/mtbflint.yaml", yaml.safe_dump(settings))
    assert_cured(name, cli)


def paste(lines, settings=None):
    """As the step says: the lines take the place of the key that they start with."""
    kept = {key: value for key, value in (settings or {}).items() if f"{key}:" != lines[0]}
    put("claims/mtbflint.yaml", (yaml.safe_dump(kept) if kept else "") + "\n".join(lines) + "\n")


@pytest.mark.parametrize("name", SETTLED)
def test_pasting_the_lines_cures_it(name, cli):
    lines = first_step(name, cli)["lines"]
    assert "\n" + "\n".join(lines) + "\n" in cli("check").out
    assert ("replace" in cli("check").out) == bool(SETTLED[name][1])
    paste(lines, SETTLED[name][1])
    assert_cured(name, cli)


def test_applying_the_basis_makes_them_comparable(cli):
    narrow = field(
        **counts(5, 15), failures__total=5, failures__definition={"type_1": ["hardware"]}
    )
    write(field(**counts(5, 15)), narrow)
    before = checked(cli)
    assert before["verdict"] == "not_comparable"
    put("claims/mtbflint.yaml", yaml.safe_dump(before["next"][0]["settings"]))
    assert checked(cli)["verdict"] == "comparable"


@pytest.mark.parametrize(
    ("key", "answer"),
    [
        ("scope.function", "chiller"),
        ("scope.application", "marine"),
        ("failure_rate.technology", "electronic"),
    ],
)
def test_what_no_claim_says_is_left_for_the_buyers_own_words(key, answer, cli):
    write(*[prediction(**{"scope.function": "UPS", key: None})] * 2)
    step = checked(cli)["next"][0]
    assert (step["who"], step["settings"]) == ("buyer", None)
    blank = f"{key.partition('.')[2]}:"
    paste(re.sub(blank, f"{blank} {answer}", line) for line in step["lines"])
    assert key not in open_keys(checked(cli))


def test_a_blank_that_is_pasted_unfilled_assumes_nothing(cli):
    write(*named(None, None))
    paste(checked(cli)["next"][0]["lines"])
    assert "scope.function" in open_keys(checked(cli))


def test_no_function_is_proposed_where_the_others_disagree(cli):
    write(*named("chiller", "pump", None))
    (step,) = (each for each in checked(cli)["next"] if "scope:" in each["lines"])
    assert step["settings"] is None


def test_the_buyer_comes_before_the_observer_and_the_vendor(cli):
    write(
        field(observer="Depot", sample__lag=None),
        field(scope__function="cooler", process__documented=None),
    )
    steps = checked(cli)["next"]
    assert steps[0]["who"] == "buyer"
    assert sorted(step["who"] for step in steps[1:]) == ["observer", "vendor"]
    assert {(step["command"], step["settings"]) for step in steps[1:]} == {
        ("mtbflint questions claims", None)
    }


def test_the_boundary_of_field_data_is_for_the_vendor_to_give(cli):
    write(*[field(scope__includes=None)] * 2)
    steps = checked(cli)["next"]
    assert steps[0]["who"] == "vendor"
    assert not any(step["settings"] for step in steps)


@pytest.mark.parametrize(("settings", "suggested"), [(None, True), ({"fleet": 40}, False)])
def test_a_set_with_no_fleet_gets_a_step_that_suggests_it(settings, suggested, cli):
    write(field(), field(), settings=settings)
    steps = [step for step in checked(cli)["next"] if "fleet" in step["text"]]
    assert [(step["who"], step["settings"]) for step in steps] == [("buyer", None)] * suggested
