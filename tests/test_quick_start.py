"""What is done for a quick start must behave as the ordinary way does."""

import copy
import dataclasses
import hashlib
import re

import pytest
from rich.cells import cell_len

from mtbflint.model.digests import sha256_of
from mtbflint.model.frozen import frozen
from mtbflint.model.patterns import lazy_pattern
from mtbflint.render.terminal import cells


@pytest.fixture(params=[frozen, dataclasses.dataclass(frozen=True)], ids=["ours", "ordinary"])
def kind(request):
    class Part:
        name: str
        count: int = 1
        notes: list = dataclasses.field(default_factory=list, repr=False, compare=False)

    return request.param(Part)


def test_fields_keep_their_order_and_defaults(kind):
    assert list(vars(kind(count=2, name="a")).items()) == [
        ("name", "a"),
        ("count", 2),
        ("notes", []),
    ]
    assert kind("a").notes is not kind("a").notes
    assert repr(kind("a")).endswith("Part(name='a', count=1)")


def test_equal_values_are_equal(kind):
    assert kind("a") == kind("a", 1, ["ignored"]) == copy.deepcopy(kind("a"))
    assert kind("a") not in (kind("b"), ("a", 1))
    assert len({kind("a"), kind("a"), kind("b")}) == 2
    assert dataclasses.replace(kind("a"), count=2) == kind("a", 2)


def test_nothing_can_be_changed(kind):
    with pytest.raises(dataclasses.FrozenInstanceError):
        kind("a").count = 2
    with pytest.raises(dataclasses.FrozenInstanceError):
        del kind("a").count


@pytest.mark.parametrize(
    ("values", "given"),
    [((), {}), (("a", 1, [], 4), {}), (("a",), {"name": "b"}), (("a",), {"size": 1})],
)
def test_wrong_arguments_are_refused(kind, values, given):
    with pytest.raises(TypeError):
        kind(*values, **given)


def test_a_lazy_pattern_keeps_its_flags():
    assert lazy_pattern("a", re.IGNORECASE).sub("-", "bAa") == "b--"


def test_the_digest_is_sha256():
    assert sha256_of(b"claim") == hashlib.sha256(b"claim").hexdigest()


def test_signs_are_as_wide_as_rich_says():
    for sign in "✓✗–−≥≤×÷°…’“”\ufffd漢":
        assert cells(f"a {sign}") == cell_len(f"a {sign}")
