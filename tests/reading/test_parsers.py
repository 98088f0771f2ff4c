"""The page has only PyYAML's pure parser, and must read a file as the command does."""

import random

import pytest
import yaml

from mtbflint.model.errors import Unreadable
from mtbflint.reading import decoding, nodes
from mtbflint.reading.pure_yaml import PureLoader

SOUND = [
    "vendor: V\nproduct: P\nscope:\n  includes: [fans, controller]\n",
    'conditions: {temperature: 25 °C, load: "80 %"}\n',
    "alternatives:\n  - mtbf: 1 h\n  - source: 'p. 3'\n# a remark\n---\nvendor: W\n",
    "notes: |\n  one\n  two\nsource: >-\n  three\n",
    "vendor: &name V\nproduct: *name\nincludes: [fans,\n  controller]",
]
SLIPS = [*"?:,[]{}#&*!|>'\"%@`-\\ \n\té😀", ": ", " #", "\n  ", "- ", "---", "a.b/c?d=1", "\\ud800"]


def plain(node):
    if node.items is None:
        return node.text
    if node.is_mapping:
        return [(plain(key), plain(value)) for key, value in node.pairs()]
    return [plain(item) for item in node.items]


def values(text):
    try:
        return [plain(root) for root in nodes.documents(decoding.clean(text))]
    except Unreadable:
        return None


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("[fans?, b]", ["fans?", "b"]),
        ("{source: example.com/a?page=2}", [("source", "example.com/a?page=2")]),
        ("[a,\tb]", ["a", "b"]),
        (">#a remark\n  text", "text"),
        ("[1:2]", ["1:2"]),
    ],
)
def test_both_open(written, value):
    assert values(f"key: {written}") == [[("key", value)]]


@pytest.mark.parametrize("text", ["a: [fans:]", "a: {b:}", 'a: "\\ud800"', "%note\n---\na: b"])
def test_both_refuse(text):
    assert values(text) is None


@pytest.mark.skipif(not yaml.__with_libyaml__, reason="PyYAML was built without libyaml")
@pytest.mark.parametrize("parser", [PureLoader], ids=["pure"], indirect=True)
def test_a_file_with_slips_reads_as_in_libyaml(monkeypatch):
    chance = random.Random(1)
    texts = []
    for text in SOUND * 600:
        for _ in range(chance.randint(1, 3)):
            place = chance.randint(0, len(text))
            text = text[:place] + chance.choice(SLIPS) + text[place + chance.randint(0, 1) :]
        texts.append(text)
    pure = {text: values(text) for text in texts}
    monkeypatch.setattr(nodes, "Loader", yaml.CBaseLoader)
    assert [text for text in texts if values(text) != pure[text]] == []
