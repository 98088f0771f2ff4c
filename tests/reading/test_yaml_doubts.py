"""Merges, anchors and tabs, with PyYAML as the oracle."""

import pytest
import yaml

from mtbflint.reading import decoding, nodes
from mtbflint.reading.claims import read_claims

HEAD = "vendor: A\nproduct: B\n"
SITES = HEAD + "x-a: &a {temperature: 25}\nx-b: &b {temperature: 40}\nx-c: &c {load: 50%}\n"


def opened(text):
    claims, errors = read_claims(text.encode(), "a.yaml")
    assert not errors
    return claims


@pytest.mark.parametrize(
    "lines",
    [
        ["<<: *a", "<<: *b"],
        ["<<: *b", "<<: [*c, *a]"],
        ["<<: {<<: *a, <<: *b}"],
        ["<<: *a", "<<: *c"],
        ["<<: *a", "<<: {temperature: 25}"],
        ["<<: *a", "<<: *b", "<<: *a"],
        ["<<: *a", "<<: [*a, *b]"],
        ["<<: *a", "<<: *b", "temperature: 30"],
        ["<<: [*a, *b]"],
    ],
    ids=str,
)
def test_merges_are_in_doubt_where_pyyaml_takes_another_value(lines):
    text = SITES + "conditions:\n" + "".join(f"  {line}\n" for line in lines)
    (claim,) = opened(text)
    taken = claim.conditions.temperature
    # Some releases of PyYAML drop every << but the last. A key that only one gives is in no doubt.
    theirs = yaml.safe_load(text)["conditions"].get("temperature", taken)
    assert bool(claim.origin.doubts) == (taken != theirs)
    assert nodes.plain(next(nodes.documents(text)))["conditions"]["temperature"] == f"{taken:g}"


def test_a_bad_value_in_the_second_merge_is_no_error():
    (claim,) = opened(SITES + "conditions:\n  <<: *a\n  <<: {temperature: [1, 2]}\n")
    (doubt,) = claim.origin.doubts
    assert (claim.conditions.temperature, doubt.line, doubt.column) == (25, 8, 3)
    assert 'The first was followed, which gives "25" on line 3' in doubt.summary


def test_plain_data_merges_keys_however_they_are_spelt():
    (root,) = nodes.documents("{Load: 9 A, <<: [{load: 5 A, b: c}, text]}")
    assert nodes.plain(root) == {"Load": "9 A", "b": "c"}


def test_an_anchor_of_an_earlier_document_is_used_and_doubted():
    text = f"id: a\n{SITES}conditions: *b\n---\nid: b\n{HEAD}conditions: *a\n"
    with pytest.raises(yaml.YAMLError, match="undefined alias"):
        list(yaml.safe_load_all(text))
    first, second, third = opened(f"{text}---\nid: c\n{SITES}conditions: *a\n")
    (doubt,) = second.origin.doubts
    assert (second.conditions.temperature, doubt.line, doubt.column) == (25, 12, 13)
    assert "line 4 was used" in doubt.summary
    assert first.origin.doubts == third.origin.doubts == ()


@pytest.mark.parametrize("after", ["", "\n", "\nscope:\n  function: UPS\n"])
@pytest.mark.parametrize(
    "notes",
    [
        "|\n  one\n  \ttwo",
        ">-\n  one\n\n  \t\ttwo: 2\n  three",
        "|\n  \tone\n  two",
        "&n |  # pasted\n  one\n  \ttwo",
        '"one\n\ttwo\n  three"',
        "'one\n  \ttwo'",
    ],
)
def test_a_tab_inside_a_text_is_read(notes, after):
    text = f"{HEAD}notes: {notes}{after}"
    opened(text)
    data, wanted = nodes.plain(next(nodes.documents(decoding.clean(text)))), yaml.safe_load(text)
    assert data.pop("notes").split() == wanted.pop("notes").split()
    assert data == wanted


def test_a_file_indented_with_tabs_may_have_spaces_in_a_text():
    (claim,) = opened(HEAD + "notes: |\n  one\nconditions:\n\ttemperature: 25\n")
    assert claim.conditions.temperature == 25


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("scope:\n\tfunction: |\n\t\tUPS\n    application: IT\n", 4, "tab"),
        ("scope:\n  function: |\n    UPS\n\t\tapplication: IT\n", 6, "tab"),
        ("scope:\n  function: |\n    UPS\n  \tapplication: IT\n", 6, "tab"),
        ("notes: |\n  a\n  \tb\nscope:\n  function: UPS\n\tapplication: IT\n", 8, "tab"),
        ("notes: |\n  a\n  \tb\nmtbf: 1M\nsource: 'open\n", 7, "never closes"),
    ],
)
def test_a_tab_that_could_move_a_key_is_still_refused(text, line, cause):
    (error,) = read_claims((HEAD + text).encode(), "a.yaml").errors
    assert (error.line, cause in error.message) == (line, True)
