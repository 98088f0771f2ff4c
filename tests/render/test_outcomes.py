"""What a group is said to show, in every format."""

import re

import pytest

from support import field, prediction, write


@pytest.mark.parametrize(
    ("one", "other", "tested"),
    [
        (field(), field(failures__total=22), True),
        (prediction(), prediction(), False),
        (prediction(), prediction(mtbf="300,000 h"), False),
        (prediction(), prediction(conditions__temperature=55), False),
        (field(), field(afr="2%", failures__total=None), False),
    ],
)
def test_no_difference_is_said_only_of_tested_pairs(one, other, tested, cli):
    write(one, other)
    told = (cli("check", "--format", each).words for each in ("html", "text", "markdown"))
    assert ["No difference is shown" in each for each in told] == [tested] * 3


def test_of_two_like_predictions_the_higher_is_named_as_a_calculation(cli):
    write(prediction(), prediction(mtbf="700,000 h"))
    assert re.search("b states the better figure.*calculation", cli("check").words)


@pytest.mark.parametrize(
    ("higher", "lower", "known"),
    [("> 700,000 h", "500,000 h", True), ("700,000 h", "> 500,000 h", False)],
)
def test_with_a_minimum_it_says_whether_the_order_is_known(higher, lower, known, cli):
    write(prediction(mtbf=higher), prediction(mtbf=lower))
    said = cli("check").words
    assert ("order is known" in said, "order is not known" in said) == (known, not known)


@pytest.mark.parametrize("others", [1, 2])
def test_only_one_group_is_on_the_chart(others, cli):
    write(*[prediction()] * 3, *[prediction(conditions__temperature=55)] * others)
    (chart,) = re.findall(r"(?s)<figure.*?</figure>", cli("check", "--format", "html").out)
    assert [each for each in "abcde" if f"Product {each}" in chart] == ["a", "b", "c"]
