"""No built-in rule pastes a sentence together, so each can be worded afresh for its reader."""

import ast
import re
from functools import cache
from pathlib import Path

import pytest
from scenario_files import files, load, run

from mtbflint.api import say, sentences, words
from mtbflint.model.messages import Joined, Message, Phrase, Restyled
from mtbflint.model.schema import fields
from mtbflint.rulekit.asking import Question

from support import ROOT


@cache
def written_templates():
    """The texts that stand whole in the source or the schema. A part of an f-string is none."""
    found = set()
    for path in (*ROOT.glob("rules/*.py"), *ROOT.glob("mtbflint/**/*.py")):
        nodes = list(ast.walk(ast.parse(path.read_bytes())))
        pasted = {id(p) for node in nodes if isinstance(node, ast.JoinedStr) for p in node.values}
        found |= {n.value for n in nodes if isinstance(n, ast.Constant) and id(n) not in pasted}
    for field in fields().descendants():
        choices = (str(choice).replace("_", " ") for choice in field.choices)
        found |= {field.title, field.label, field.question, *choices}
    return found | {f"{{count}} {noun}{ending}" for noun in found for ending in ("", "s")}


def pasted_parts(text, typed):
    """The parts of a text that are our own English, but no template. `typed` is the users' own."""
    match text:
        case Message():
            own = [] if text.template in written_templates() else [text.template]
            parts = [each for each in text.arguments.values() if isinstance(each, str)]
        case Joined():
            own, parts = [], text.parts
        case Question():
            own, parts = [], [text.text]
        case Restyled():
            own, parts = [], [text.original]
        case Phrase():
            return []
        case _:
            return [text] if re.search(r"\b[a-z]{3}", text) and text not in typed else []
    return own + [found for part in parts for found in pasted_parts(part, typed)]


def typed_texts(comparison):
    yield from (path.read_text(encoding="utf-8") for path in Path().glob("claims/*.yaml"))
    for claim in (result.claim for result in comparison.claims):
        yield from (text for each in claim.contradictions for text in each.texts)
        yield from (written.text for written in claim.written.values())
        yield from (f"{name}: {text}" for name, text in (claim.conditions.other or {}).items())


@pytest.mark.parametrize("rule", files())
def test_every_sentence_of_a_rule_is_a_template(rule):
    for scenario in load(files()[rule].read_text(encoding="utf-8")):
        comparison = run(rule, scenario)
        typed = " ".join(typed_texts(comparison))
        for finding in comparison.findings:
            for text in filter(None, (finding.summary, finding.advice, *finding.asks.values())):
                assert isinstance(text, Phrase), text
                assert pasted_parts(text, typed) == [], scenario["name"]


@pytest.mark.parametrize(
    "text",
    [
        say(f"The {'load'.lower()}s differ."),
        say("Counting began {when}.", when="before the last unit was built"),
        sentences(say("Ask for field data."), f"It ran {words.hours(5)}."),
    ],
)
def test_a_pasted_sentence_is_noticed(text):
    assert pasted_parts(text, typed="")
