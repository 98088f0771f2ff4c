"""A bad entry of `requires` is an error on its own line, and is never held against a bid."""

import pytest
from purchases import sheet

from support import write

GOOD = "requires:\n  - {mtbf: 1000 h, temperature: 25}\n"
FIGURE = "mtbf: 1000 h"
WITHOUT_A_FIGURE = ("{temperature: 25}", "{}", "{mtbf: }", "1000 h", "[1000 h]")


def refused(cli, settings):
    write(sheet(500_000), settings=settings)
    run = cli("check", "claims", "--format", "json")
    assert run.status == 2
    assert {error["path"] for error in run.json["errors"]} == {"claims/mtbflint.yaml"}
    return run.json


@pytest.mark.parametrize(
    ("first", "bad"),
    [
        *(
            ("temperature: 25", figure)
            for figure in (
                "mtbf: plenty",
                "mtbf: 0",
                "mtbf: -5 h",
                "mtbf: [1000, 2000]",
                "mtbf: at most 1000 h",
                "mtbf: about 1000 h",
                "afr: at least 1%",
                "afr: 0%",
                "afr: 1",
                "fit: 0",
                "fit: over 500",
            )
        ),
        *(
            (FIGURE, term)
            for term in (
                "afr: 1%",
                "fit: 500",
                "temprature: 25",
                "method: guesswork",
                "standard: our own method",
                "standard: MIL-HDBK-217F (up to 25 °C)",
                "temperature: warm",
                "temperature: up to 40 °C",
                "temperature: 25 to 40 °C",
                "temperature: 25 °C with forced air",
                "temperature:",
                "temperature: unknown",
                "environment: office",
                "load: typical",
                "load: at least 50%",
                "load: 100% on one of four outputs",
                "includes: []",
                "includes: all except fans",
                "basis: common",
                "confidence: 100%",
                "confidence: high",
                "confidence:",
            )
        ),
    ],
)
def test_a_bad_key(first, bad, cli):
    report = refused(cli, f"{GOOD}  - {first}\n    {bad}\n")
    assert [error["line"] for error in report["errors"]] == [4]
    assert all(len(each["requires"]) <= 1 for each in report["comparisons"])


@pytest.mark.parametrize(
    ("other", "bad"),
    [
        ("method: field_data", "standard: SR-332"),
        ("method: test", "standard: SR-332"),
        ("temperature: 40", "standard: MIL-HDBK-217F (25 °C)"),
    ],
)
def test_keys_that_contradict_each_other(other, bad, cli):
    report = refused(cli, f"{GOOD}  - {FIGURE}\n    {other}\n    {bad}\n")
    assert [error["line"] for error in report["errors"]] == [5]


@pytest.mark.parametrize(
    ("settings", "lines"),
    [
        *((f"{GOOD}  - {entry}\n", [3]) for entry in WITHOUT_A_FIGURE),
        (f"{GOOD}  -\n", [3]),
        (f"{GOOD}  - {FIGURE}\n    mtbf: 2000 h\n", [4]),
        ("fleet: 5\nrequires: 1000 h\n", [2]),
        (f"{GOOD}  - {{afr: 0%}}\n  - {{fit: 5}}\n  - {{load: 50%}}\n", [3, 5]),
    ],
)
def test_every_misshapen_entry_is_told(settings, lines, cli):
    assert [error["line"] for error in refused(cli, settings)["errors"]] == lines


@pytest.mark.parametrize(
    "entry",
    ["mtbf: at least 1000 h", "afr: under 9%", "fit: at most 9000", "fit: 9000, notes: Ours"],
)
def test_a_limit_on_the_right_side_and_a_note_are_no_errors(entry, cli):
    write(sheet(500_000), settings=f"requires: [{{{entry}}}]\n")
    report = cli("check", "claims", "--format", "json").json
    assert report["errors"] == []
    assert report["comparisons"][0]["claims"][0]["requirements"][0]["status"] == "met"
