"""A message is worded for its reader without a search of its text."""

import copy
import dataclasses
import json
import pickle

import pytest
import yaml

import mtbflint
from mtbflint.api import Question, ids, say, sentences, words
from mtbflint.model.messages import Audience, worded

from support import field, prediction, put, read, write

NAMES = ("Acme", "Zenith")
PAIRS = {
    "terms": (prediction(), prediction(prediction__standard="SN 29500", conditions__temperature=9)),
    "definitions": (field(), field(failures__definition="all")),
}


def texts(claim_ids, claims):
    write(**dict(zip(claim_ids, claims, strict=True)))
    return [finding.message for finding in mtbflint.check("claims").comparisons[0].findings]


@pytest.mark.parametrize("claim_ids", [("a", "b"), ("a", "the"), ("25", "at")])
@pytest.mark.parametrize("pair", PAIRS)
def test_findings_read_as_if_the_names_had_been_the_ids(claim_ids, pair):
    expected = texts(NAMES, PAIRS[pair])
    audience = Audience(dict(zip(claim_ids, NAMES, strict=True)))
    assert "Acme" in " ".join(expected)
    assert [worded(text, audience) for text in texts(claim_ids, PAIRS[pair])] == expected


def test_the_report_names_the_products_in_its_reasons(cli):
    write(field(), field(scope__function="pump"))
    page = cli("check", "claims", "--format", "html").out
    assert "(Maker a Product a)" in page and "(Maker b Product b)" in page
    assert "Maker Maker" not in page


def test_the_page_has_its_own_wording():
    text = sentences("Plain.", say("Add --fleet {n}.", on_page="Type {n}.", n=3))
    assert (text, worded(text, Audience(on_page=True))) == (
        "Plain. Add --fleet 3.",
        "Plain. Type 3.",
    )


def test_braces_in_a_users_words_are_only_braces():
    assert worded(say("It says {text}.", text="{who} {0}"), Audience()) == "It says {who} {0}."
    assert words.count(2, "{odd} part") == "2 {odd} parts"


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_a_message_can_be_copied_as_any_text_can(duplicate):
    text = Question(words.sentence(say("is {who} sure?", who=ids([read("")]))), cells=["x"])
    again = duplicate(text)
    assert (again, again.cells) == ("Is claim sure?", {"x"})
    assert worded(again, Audience({"claim": "Acme"})) == "Is Acme sure?"


SAVERS = {
    "safe_dump": lambda value: yaml.safe_load(yaml.safe_dump(value)),
    "dump": lambda value: yaml.safe_load(yaml.dump(value)),
    "libyaml": lambda value: yaml.safe_load(yaml.dump(value, Dumper=yaml.CSafeDumper)),
    "json": lambda value: json.loads(json.dumps(value)),
    "pickle": lambda value: pickle.loads(pickle.dumps(value)),
    "deepcopy": copy.deepcopy,
}


@pytest.mark.parametrize("saved", SAVERS.values(), ids=SAVERS)
def test_findings_and_errors_can_be_saved_as_plain_text_can(saved):
    write(*PAIRS["terms"], *PAIRS["definitions"])
    put("claims/slips.yaml", "vendor: A\nmtbf: soon\nmethd: test\nconfidence: 900 %\nafr: yes\n")
    report = mtbflint.check("claims")
    findings = report.comparisons[0].findings
    said = [[finding.summary, finding.advice, finding.message] for finding in findings]
    said += map(dataclasses.asdict, report.errors)
    assert findings and report.errors
    assert saved(said) == said
