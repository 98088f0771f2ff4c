"""In a made-up language with letters of its own, any Latin word has bypassed the catalogue."""

import dataclasses
import functools
import html
import io
import re
import sys
from datetime import date
from pathlib import Path

import openpyxl
import pytest
import yaml

import mtbflint
from mtbflint.deciding.analysis import Analysis
from mtbflint.intake.workbook.form import write_short_form
from mtbflint.model.claim import ASSUMABLE
from mtbflint.model.schema import fields
from mtbflint.render import render, text_report
from mtbflint.render.markdown_report import render_clause, render_letter
from mtbflint.render.terminal import Page
from mtbflint.rulekit.rulebook import built_in
from mtbflint.values.lexicon import ENVIRONMENT_NAMES
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.clause import clause
from mtbflint.wording.grouping import waiver_to_paste
from mtbflint.wording.summary import Summary
from mtbflint.wording.vendor_questions import letters
from tools.languages.extraction import ROOT

from made_up import CYRILLIC, SAMPLES, speaking
from support import field, prediction, write

# One worker extracts the messages, once.
pytestmark = pytest.mark.xdist_group("languages")

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
SCENARIOS = sorted((ROOT / "tests/rules/scenarios").glob("*.yaml"))
# Signs, units, the names of handbooks and of their environments are the same in every language.
NAMES = "mtbflint SHA MTBF AFR FIT kW kVA VA MW Telcordia SR Issue MIL HDBK Notice SN IEC EUR USD"
NAMES += " case"  # a claim's answer, quoted in its usual spelling
NAMES += " " + " ".join([*ENVIRONMENT_NAMES, *ENVIRONMENT_NAMES.values()])


@pytest.fixture(autouse=True)
def _german_is_made_up():
    with speaking():
        yield


def latin_words(text):
    return set(re.findall(r"[a-z]{2,}", text.lower()))


@functools.cache
def schemas_names():
    return {field.name for name in ("claim", "settings") for field in fields(name).descendants()}


def typed_in(data):
    """The values in a file and the keys that its author made up, without its comments."""
    if isinstance(data, dict):
        data = [*data.values(), *(data.keys() - schemas_names())]
    return " ".join(map(typed_in, data)) if isinstance(data, list) else data or ""


@functools.cache
def keys_and_ids():
    names = [field.key for field in fields().descendants()]
    names += [*built_in().rules, "setup", "synonyms", "waivers"]
    # The record of the settings quotes their keys and defaults.
    names += [f"{key.partition('.')[2]}:" for key in ASSUMABLE]
    rules = built_in().rules.values()
    names += [str(each.default) for rule in rules for each in rule.thresholds.values()]
    longest_first = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    return re.compile(rf"\b(?:[0-9a-f]{{64}}|[\w-]+\.yaml|{longest_first}|\w+_\w+)(?!\w)", re.ASCII)


def english_in(text, folder):
    """The Latin words that are nobody's own, and no key, rule id or path, each with its line."""
    files = [*Path(folder).glob("*.yaml")]
    own = [yaml.load(path.read_text("utf-8"), LOADER) for path in files]
    typed = " ".join([typed_in(own), *map(str, Path(folder).iterdir())])
    allowed = latin_words(f"{NAMES} {typed} {typed.replace('-', '')}")
    lines = (keys_and_ids().sub(" ", line) for line in set(text.splitlines()))
    return {word: line.strip() for line in lines for word in latin_words(line) - allowed}


def as_read(page):
    """A page's text and labels, without its quotations of files and commands."""
    page = re.sub(r"(?s)<(style|code)\b.*?</\1>", " ", page)
    labels = re.findall(r'aria-label="([^"]*)"', page)
    return html.unescape(" ".join([re.sub(r"<[^>]*>", " ", page), *labels]))


def on_the_terminal(report, verbosity):
    """Without the lines that are to be pasted into a file or a shell."""
    page = Page(width=10_000)
    text_report.lay_out(report, page, verbosity)
    comparison = report.comparisons[0]
    steps = Summary(Analysis(report, comparison), ClaimNames.by_id(comparison)).steps
    pasted = [line for step in steps for line in (*step.lines, step.command or "")]
    pasted += (line for finding in comparison.findings for line in waiver_to_paste(finding))
    pasted = set(map(str.strip, pasted))
    return "\n".join(line for line in page.plain().splitlines() if line.strip() not in pasted)


def as_plain(markdown):
    return re.sub(r"`[^`]*`", " ", html.unescape(markdown).replace("\\", ""))


def in_cells(workbook):
    """The sheets' names, lists and cells, without the small grey references."""
    texts = []
    for sheet in openpyxl.load_workbook(io.BytesIO(workbook)):
        texts += [sheet.title, *(each.formula1 for each in sheet.data_validations.dataValidation)]
        texts += (c.value for row in sheet.rows for c in row if c.value and c.font.size > 8)
    return "\n".join(texts)


def outputs(report, workbooks):
    yield as_read(render(report, "html"))
    yield as_plain(render(report, "markdown"))
    yield on_the_terminal(report, 0)
    yield on_the_terminal(report, 1)
    [comparison] = report.comparisons
    drafted = letters(Analysis(report, comparison))
    yield from (as_plain(render_letter(letter)) for letter in drafted)
    if comparison.settings.requires:
        yield as_plain(render_clause(clause(comparison.settings), report.language()))
    for letter in drafted[:workbooks]:
        yield from (in_cells(write_short_form(each)) for each in [*letter.requests.values()][:1])


def left_in_english(folder, workbooks=0, **options):
    report = mtbflint.check(str(folder), today=date(2027, 1, 15), **options)
    assert not report.errors
    report = dataclasses.replace(report, asked_language="de", comparisons=report.comparisons[:1])
    text = "\n".join(outputs(report, workbooks))
    assert set(text) & set(CYRILLIC)
    return english_in(text, folder)


@pytest.mark.parametrize("folder", SAMPLES, ids=lambda path: path.name)
def test_no_english_is_left_for_a_sample(folder):
    left = left_in_english(folder, workbooks=2)
    assert not left, "\n".join(map(str, left.items()))


@pytest.mark.parametrize("path", SCENARIOS, ids=lambda path: path.stem)
def test_no_english_is_left_for_a_scenario(path, monkeypatch):
    monkeypatch.setattr("sys.path", [str(path.parents[1]), *sys.path])
    import scenario_files

    left = {}
    for number, scenario in enumerate(scenario_files.load(path.read_text("utf-8"))):
        Path(str(number)).mkdir()
        with monkeypatch.context() as patch:
            patch.chdir(str(number))
            scenario_files.run(path.stem, scenario)
            left |= left_in_english("claims", select=[path.stem])
    assert not left, "\n".join(map(str, left.items()))


@pytest.mark.parametrize("basis", [None, "load_drop"])
def test_no_english_is_left_for_a_purchase_with_every_setting(basis):
    settings = {
        "fleet": 40,
        "contact": "Einkauf",
        "reply_by": "2027-02-01",
        "decided": "2027-01-10",
        "costs": {"per_failure": "5000 EUR", "period": "10 Jahre"},
        "requires": [{"mtbf": "100000 h", "basis": "best_practice"}, {"warranty": "3 Jahre"}],
        "decision": {"chosen": "b", "reason": "Preis", "by": "Einkauf"},
        "waivers": [{"rule": "lag", "key": "sample.lag", "reason": "Egal", "until": "2027-06-01"}],
        "rules": {"diagnosis-delay": "off"},
    }
    prices = [{"other.price": f"{sum_} EUR"} for sum_ in (900, 1250.5, 9000)]
    claims = [*(field(**each) for each in prices), prediction(), field(rejected="Zu spät")]
    write(*claims, settings=settings)
    left = left_in_english("claims", workbooks=1, basis=basis)
    assert not left, "\n".join(map(str, left.items()))
