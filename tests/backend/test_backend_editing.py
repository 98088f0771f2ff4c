"""An edit changes one answer, and leaves every other key and comment. PyYAML is the oracle."""

import random
import re

import pytest
import yaml

from web.backend.editing import with_data

from sitting import Sitting, holding

NAMES = "vendor: V\nproduct: P\n"


def loaded(text):
    return list(yaml.load_all(text, yaml.BaseLoader))


@pytest.mark.parametrize(
    ("before", "key", "typed", "after"),
    [
        ("mtbf: 1M h  # page 2\n", "mtbf", "2M h", "mtbf: 2M h  # page 2\n"),
        ("mtbf:\nx-price: 3\n", "mtbf", "> 2M h", 'mtbf: "> 2M h"\nx-price: 3\n'),
        ("MTTF: 1M h\n", "mtbf", "2M h", "MTTF: 2M h\n"),
        ("# the sheet\nmtbf: 1M h\n", "mtbf", " ", "# the sheet\nmtbf:\n"),
        ("mtbf: 1M h", "conditions.load", "50%", "mtbf: 1M h\nconditions:\n  load: 50%\n"),
        ("conditions: unknown\n", "conditions.load", "50%", "conditions:\n  load: 50%\n"),
        (
            "sample: {lag: 1 week}\n",
            "sample.length",
            "1,000 h",
            'sample: {lag: 1 week, length: "1,000 h"}\n',
        ),
        (
            "sample: {lag: 1 week, length: 2 years}\n",
            "sample.lag",
            "",
            "sample: {length: 2 years}\n",
        ),
        (
            "sample: {lag: 1 week, length: 2 years}\n",
            "sample.length",
            "",
            "sample: {lag: 1 week}\n",
        ),
        ("sample:\n    lag: 1 week # phoned\n", "sample.lag", "", "# phoned\n"),
        (
            "scope:\n  includes:\n  - fan # noisy\n",
            "scope.includes",
            "fan, pump",
            "scope:\n  includes:\n  - fan # noisy\n  - pump\n",
        ),
        ("notes: |\n  one # two\n\nmtbf: 1M h\n", "notes", "three", "notes: three\n\nmtbf: 1M h\n"),
        ("notes: lot #5\n", "notes", "new", "notes: new # 5\n"),
        ("mtbf: 1M h\n", "mtbf", "2\u202f000\u00a0000\u200b h", "mtbf: 2 000 000 h\n"),
    ],
)
def test_only_the_answer_changes(before, key, typed, after):
    assert holding(NAMES + before).type(key, typed).text("a.yaml") == NAMES + after


def test_windows_line_ends_are_kept_and_an_unedited_file_keeps_its_bytes():
    data = (NAMES + "conditions: {temperature: 40 °C}\n").replace("\n", "\r\n").encode("cp1252")
    sitting = holding(data)
    assert sitting.type("conditions.temperature", "40 °C").files["a.yaml"] == data
    edited = sitting.type("mtbf", "1M h").text("a.yaml")
    assert edited == data.decode("cp1252") + "mtbf: 1M h\r\n"


def test_an_answer_under_an_alias_changes_for_that_bid_alone():
    text = (
        "# ours\nvendor: V\nproduct: P\nconditions: &hot {temperature: 40 °C, load: 50%}\n"
        "alternatives:\n  - {mtbf: 1M h, conditions: *hot}\n"
        "  - mtbf: 2M h\n    conditions: {<<: *hot, load: 75%}  # light\n"
    )
    edited = holding(text).type("conditions.temperature", "25 °C", figure=1).text("a.yaml")
    claim = yaml.safe_load(edited)
    assert [each["conditions"] for each in (claim, *claim["alternatives"])] == [
        {"temperature": "40 °C", "load": "50%"},
        {"temperature": "25 °C", "load": "50%"},
        {"temperature": "40 °C", "load": "75%"},
    ]
    assert re.findall("#.*", edited) == ["# ours", "# light"]


def test_a_claim_in_a_file_of_several_is_edited_and_removed_alone():
    sitting = holding(f"id: one\n{NAMES}---\n# second\nid: two\n{NAMES}").type("mtbf", "1M h", 1)
    assert [claim.get("mtbf") for claim in loaded(sitting.text("a.yaml"))] == [None, "1M h"]
    sitting.do("remove_bid", place=sitting.place(0))
    assert [claim["id"] for claim in loaded(sitting.text("a.yaml"))] == ["two"]
    assert "# second" in sitting.text("a.yaml")


def test_a_removed_figure_takes_its_quoted_line_with_it():
    quoted = '  # Page {0}: "MTBF {0}M h"\n  - mtbf: {0}M h\n'
    sitting = holding(f"{NAMES}mtbf: 1M h\nalternatives:\n{quoted.format(2)}{quoted.format(3)}")
    sitting.do("remove_figure", place=sitting.place(), figure=1)
    assert sitting.view["bids"][0]["figures"][1]["quotes"] == [
        {"place": "Page 3", "passage": "MTBF 3M h"}
    ]


def test_emptying_a_term_of_a_further_figure_does_not_silence_the_others():
    sitting = holding(
        NAMES + "conditions: {temperature: 25 °C, load: 50%}\n"
        "alternatives:\n  - conditions:\n      temperature: 40 °C\n    mtbf: 1M h\n"
    ).type("conditions.temperature", "", figure=1)
    assert sitting.cell("conditions.load", figure=1)["standIn"] == "50 %"


def test_random_data_is_written_as_it_was_wanted():
    chance = random.Random(15)
    texts = ["", "a", "1,000 h", "> 5", "x: y", "# no", "[a]", "é'\"", "- b", "null", "010", "a?"]

    def value(depth):
        kind = chance.randrange(4 if depth else 1)
        if kind == 2:
            return [value(depth - 1) for _ in range(chance.randrange(3))]
        return mapping(depth - 1) if kind == 3 else chance.choice(texts)

    def mapping(depth):
        return {key: value(depth) for key in chance.sample("abcde", chance.randint(1, 4))}

    for _ in range(300):
        old, new = mapping(3), mapping(3)
        text = yaml.safe_dump(old, default_flow_style=chance.choice([None, True, False]), width=999)
        commented = "".join(f"{line}  # c{n}\n" for n, line in enumerate(text.splitlines()))
        assert loaded(with_data(f"# top\n{commented}", [old | new])) == [old | new]


@pytest.mark.parametrize("sample", ["ups-tender", "regulators", "table-1"])
def test_whatever_is_typed_stays_in_its_cell(sample):
    chance, sitting = random.Random(sample), Sitting().open(sample)
    before = sitting.files
    typed = ["", "12", "-3", "2020-01-01", "40 °C", "a: b; A: c", "{x}", "*y", "1M h @ 40 °C", "no"]
    for _ in range(25):
        bid = chance.randrange(len(sitting.view["bids"]))
        row = chance.choice([row for row in sitting.view["rows"] if row["perFigure"]])
        figure = chance.randrange(len(sitting.view["bids"][bid]["figures"]))
        sitting.type(row["key"], text := chance.choice(typed), bid, figure)
        assert sitting.view["brokenFiles"] == []
        text = text.replace(";", ",") if row["kind"] == "list" else text
        assert row["choices"] or sitting.cell(row["key"], bid, figure).get("text", "") == text
    for name, data in before.items():
        assert set(re.findall(rb"# .*", data)) <= set(re.findall(rb"# .*", sitting.files[name]))
