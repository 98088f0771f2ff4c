"""The short cuts in reading must give what the long ways do."""

import random

from jsonschema import Draft202012Validator

from mtbflint.reading.validation import lean_schema, violations
from mtbflint.values.numbers import read_count


def test_plain_numbers_read_as_those_that_take_the_long_way():
    chance = random.Random(16)
    for number in (chance.randrange(10 ** chance.randint(4, 9)) + 1000 for _ in range(200)):
        assert read_count(f"{number}") == read_count(f"{number} units")


def test_validating_part_by_part_finds_what_one_validator_finds():
    chance, whole = random.Random(16), Draft202012Validator(lean_schema("claim"))
    for _ in range(200):
        hours, units = (chance.choice([-1, 0, 0.5, 1, 400, 8784, 8785, "x"]) for _ in range(2))
        figure = {"operation": {"running_hours": hours}, "population": {"units": units}}
        claim = {"vendor": "V", "product": "P", **figure, "alternatives": [{}, figure]}
        expected = {tuple(error.absolute_path) for error in whole.iter_errors(claim)}
        assert {tuple(path) for path, _ in violations("claim", claim)} == expected
