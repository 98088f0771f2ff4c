"""One word for one thing: claim, group and recount, and never bid, set or restate."""

import re

import pytest

from support import sample

# "Set" is still a verb, and a buyer's own spreadsheet is still a table of bids.
RETIRED = re.compile(
    r"(?<!table of )(?<!tables of )\bbids?\b|\brestat\w+"
    r"|\bsets\b|\b(?:a|one|each|no|its|the|same|comparable) set\b|\bset \d",
    re.IGNORECASE,
)
SAMPLES = ["backblaze-16tb", "bare-figures", "cars", "regulators", "table-1", "ups-tender"]


def retired(text):
    return RETIRED.findall(" ".join(text.split()))


@pytest.mark.parametrize("name", SAMPLES)
def test_in_the_reports(name, cli):
    folder = sample(name)
    text, page = cli("check", "-v", folder).out, cli("check", "--format", "html", folder).out
    assert "MTBF" in text
    assert "MTBF" in page
    assert retired(text) == []
    assert retired(re.sub(r"<style.*?</style>|<[^>]*>", " ", page, flags=re.DOTALL)) == []


def test_in_the_help(cli):
    overview = cli("--help")
    assert "MTBF (mean time between failures)" in overview.words
    commands = re.findall(r"^    (\w+)", overview.out, re.MULTILINE)
    assert "check" in commands
    assert retired(overview.out + "".join(cli(each, "--help").out for each in commands)) == []
