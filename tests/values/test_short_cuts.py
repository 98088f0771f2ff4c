"""The short cuts in reading must give what the long ways do."""

import itertools
import random

import pytest
from jsonschema import Draft202012Validator

from mtbflint.reading.validation import QuickCheck, lean_schema
from mtbflint.values.numbers import read_count


def test_plain_numbers_read_as_those_that_take_the_long_way():
    chance = random.Random(16)
    for number in (chance.randrange(10 ** chance.randint(4, 9)) + 1000 for _ in range(200)):
        assert read_count(f"{number}") == read_count(f"{number} units")


ODD_VALUES = [-1, 0, 0.5, 1, 2, 400, 8784, 8785, 1e16, "x", True, None, [], [{}] * 99, {}, {"x": 1}]


def paths(schema, above=()):
    for key, part in schema.get("properties", {}).items():
        yield (*above, key)
        yield from paths(part, (*above, key))
        yield from paths(part.get("items", {}), (*above, key, 0))


@pytest.mark.parametrize("name", ["claim", "settings"])
def test_nothing_is_plainly_valid_that_jsonschema_refuses(name):
    schema, outcomes = lean_schema(name), set()
    quick, validator = QuickCheck(schema), Draft202012Validator(schema)
    for path, value in itertools.product(paths(schema), ODD_VALUES):
        for step in reversed(path):
            value = [value] if step == 0 else {step: value}
        document = dict.fromkeys(schema.get("required", ()), "V") | value
        outcomes.add((quick.passes(document), validator.is_valid(document)))
    assert {(True, True), (False, False)} <= outcomes
    assert (True, False) not in outcomes
