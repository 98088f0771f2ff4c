"""The short cuts past the grammars must read as the grammars do."""

import random

from mtbflint.values.figures import read_mtbf
from mtbflint.values.numbers import read_count


def test_plain_numbers_read_as_those_that_take_the_long_way():
    chance = random.Random(16)
    for number in (chance.randrange(10 ** chance.randint(4, 9)) + 1000 for _ in range(200)):
        assert read_mtbf(f"{number:,} h") == read_mtbf(f"{number:,} hrs")
        assert read_mtbf(f"{number:,} h").value == number
        assert read_count(f"{number}") == read_count(f"{number} units")
