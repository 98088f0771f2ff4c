"""Finds the messages in the Python, the templates, the schemas and the page's script."""

import ast
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from babel.messages.catalog import Catalog
from jinja2 import Environment, nodes

from mtbflint import checklist, words
from mtbflint.intake.workbook.examples import example
from mtbflint.model.languages import has_words
from mtbflint.model.messages import Message
from mtbflint.model.schema import Field, fields
from tools.languages.literals import Sources, Unresolved, called
from web.backend.bids import asked_fields
from web.backend.buying import ASKED_SETTINGS

ROOT = Path(__file__).resolve().parents[2]
_PYTHON = ("mtbflint/**/*.py", "rules/*.py", "web/backend/*.py")
# What the command says of its own work, and all of `measure`, is in English only.
_ENGLISH_ONLY = ("mtbflint/cli/", "mtbflint/intake/records/", "mtbflint/testing.py")
# These pass on a template that is found where they are called, or in a schema or a docstring.
_RELAYS = (
    "mtbflint/intake/workbook/examples.py",
    "mtbflint/model/messages.py",
    "mtbflint/model/schema.py",
    "mtbflint/model/errors.py:__init__",
    "mtbflint/rulekit/rulebook.py:__init__",
    "mtbflint/rulekit/value_words.py:choice_in_words",
    "mtbflint/values/kinds.py:_choice_name",
    "mtbflint/words.py:count",
)
_TAKE_A_TEMPLATE = ("say", "Template", "BadValue")
_SCRIPT_TEXT = r"""("(?:[^"\\\n]|\\.)*"|'[^'\\\n]*')"""

Template = str | tuple[str, str]  # the two are for one, and for many


class Found(NamedTuple):
    template: Template
    path: str
    line: int | None
    note: str = ""  # for the translator


class NotExtractable(Exception):
    """A message cannot go into a catalogue as it is written."""


def _counted(noun: str, plural: str = "") -> Template:
    message = words.count(2, noun, plural)
    assert isinstance(message, Message) and message.plural
    return message.plural[:2]


def _templates(call: ast.Call, sources: Sources, makers: set[str]) -> Iterator[Template]:
    name = called(call)
    if name in makers and call.args:
        yield from sources.texts(call.args[0])
        for each in call.keywords:
            yield from sources.texts(each.value) if each.arg == "on_page" else ()
    elif name == "say_count":
        if isinstance(pair := call.args[1], ast.Starred):
            forms = [ast.List(list(sources.parts(pair.value, place))) for place in (0, 1)]
            one, many = ([t for form in f.elts for t in sources.texts(form)] for f in forms)
        else:
            one, many = map(sources.texts, call.args[1:3])
        yield from zip(one, many, strict=True)
    elif ast.unparse(call.func) in ("words.count", "count") and len(call.args) > 1:
        given = [*call.args[1:], *(each.value for each in call.keywords)]
        yield from (_counted(*nouns) for nouns in zip(*map(sources.texts, given), strict=True))


def in_python(texts: dict[str, str]) -> Iterator[Found]:
    """The messages in some modules, which are given by their paths."""
    sources, faults = Sources(texts), []
    everything = [(path, node) for path, tree in sources.trees.items() for node in ast.walk(tree)]
    makers = set(_TAKE_A_TEMPLATE)
    for _, node in everything:
        if isinstance(node, ast.ClassDef) and makers & set(map(ast.unparse, node.bases)):
            makers.add(node.name)
    for path, node in everything:
        if isinstance(node, ast.Module) and re.fullmatch(r"rules/[^_].*", path):
            title = (ast.get_docstring(node) or "").partition("\n")[0]
            yield Found(title, path, 1, "The title of a rule.")
        if not isinstance(node, ast.Call):
            continue
        try:
            found = list(_templates(node, sources, makers))
        except (Unresolved, ValueError) as error:
            within = (f.name for f in sources.around(node) if isinstance(f, ast.FunctionDef))
            if path not in _RELAYS and f"{path}:{next(within, '')}" not in _RELAYS:
                faults.append(f"{path}:{node.lineno}: write the template out, and not as {error}")
            continue
        for template in found:
            given = (k for k in node.keywords if re.search(rf"\{{{k.arg}\b", str(template)))
            note = "; ".join(f"{{{k.arg}}} = {ast.unparse(k.value)[:60]}" for k in given)
            yield Found(template, path, node.lineno, note)
    if faults:
        raise NotExtractable("\n".join(faults))


def in_jinja(path: str, text: str) -> Iterator[Found]:
    def texts(node: nodes.Node | None) -> list[str]:
        if isinstance(node, nodes.CondExpr):
            return texts(node.expr1) + texts(node.expr2)
        if not isinstance(node, nodes.Const):
            raise NotExtractable(f"{path}:{node and node.lineno}: write the template out")
        return [node.value]

    for node in Environment().parse(text).find_all((nodes.Call, nodes.Filter)):
        found: list[Template] = []
        match node:
            case nodes.Call(node=nodes.Name(name="_")):
                found += texts(node.args[0])
            case nodes.Call(node=nodes.Name(name="say_count")):
                found += zip(texts(node.args[1]), texts(node.args[2]), strict=True)
            case nodes.Filter(name="counted"):
                found += (_counted(*nouns) for nouns in zip(*map(texts, node.args), strict=True))
        yield from (Found(template, path, node.lineno) for template in found)


def in_script(path: str, text: str) -> Iterator[Found]:
    for call in re.finditer(r"(?<![\w.`])(?<!function )say(Count)?\(\s*", text):
        line = text.count("\n", 0, call.start()) + 1
        two = rf"[^\"']+,\s*{_SCRIPT_TEXT},\s*{_SCRIPT_TEXT}"
        given = re.match(rf"(?:{two if call[1] else _SCRIPT_TEXT})\s*[,)]", text[call.end() :])
        if not given:
            raise NotExtractable(f"{path}:{line}: write the template out, in one pair of quotes")
        one, *many = (json.loads(s) if s[0] == '"' else s[1:-1] for s in given.groups())
        yield Found((one, many[0]) if many else one, path, line)


def _below(field: Field) -> Iterator[Field]:
    for child in field.children.values():
        yield child
        yield from _below(child)


def in_schema(name: str) -> Iterator[Found]:
    path = f"schemas/{name}.schema.json"
    on_page = {*asked_fields(), *ASKED_SETTINGS}
    for field in _below(fields(name)):
        for part in ("title", "label", "question", "description", "hint"):
            if isinstance(text := getattr(field, part), Message):
                yield Found(str(text), path, None, f"The {part} of {field.key}.")
        is_asked = field.question or field in on_page
        if is_asked and field.examples and not (field.choices or field.children):
            note = f"An example for {field.key}. mtbflint must be able to read it."
            yield Found(str(example(field)), path, None, note)
        for choice in (*field.choices, *field.words[:1]):
            note = f"An answer to {field.key}."
            yield Found(str(choice).replace("_", " "), path, None, note)


def _files(*patterns: str) -> dict[str, str]:
    paths = sorted(path for pattern in patterns for path in ROOT.glob(pattern))
    texts = {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in paths}
    return {path: text for path, text in texts.items() if not path.startswith(_ENGLISH_ONLY)}


def _everywhere() -> Iterator[Found]:
    yield from in_schema("claim")
    yield from in_schema("settings")
    for cause in (cell.partition(".")[2].replace("_", " ") for cell in checklist.CELLS):
        yield Found(cause, "mtbflint/wording/meanings.py", None, "A cause, before its count.")
    yield from in_python(_files(*_PYTHON))
    for path, text in _files("mtbflint/render/templates/*.j2").items():
        yield from in_jinja(path, text)
    for path, text in _files("web/src/**/*.ts", "web/src/**/*.tsx").items():
        yield from in_script(path, text)


def extract() -> Catalog:
    """Every message that needs a translator, with where it is used."""
    catalogue = Catalog(project="mtbflint")
    faults = []
    for template, path, line, note in _everywhere():
        if not has_words("".join(template)):
            continue
        earlier = catalogue.get(template)
        if earlier and earlier.id != template:
            faults.append(f"{path}:{line}: {template} clashes with {earlier.id}. Reword it.")
        notes = [note] if note and not (earlier and len(earlier.auto_comments) > 2) else []
        catalogue.add(template, locations=[(path, line or 0)], auto_comments=notes)
    if faults:
        raise NotExtractable("\n".join(faults))
    return catalogue
