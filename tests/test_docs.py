"""Runs what the manual shows.

In a console block, `...` stands for any lines. A block with a `title` is saved as that file, and
one with `add-to` is added to that file's end.
"""

import ast
import doctest
import re
import shutil
from pathlib import Path

import pytest

import mtbflint
from mtbflint import api, testing
from mtbflint.model import claim, messages, readings, schema, vocabulary
from mtbflint.model.names import Synonyms
from mtbflint.model.schema import fields
from mtbflint.reading.claims import read_claims
from mtbflint.rulekit import asking, context, mildness, problems, value_words
from tools.reference_pages import CLAIM_PARTS, HELPERS, pages

from support import ROOT, SAMPLES, program, put, shell

GUIDES = sorted((ROOT / "docs/guides").glob("*.md"))
PAGES = [*ROOT.glob("*.md"), SAMPLES / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'(?ms)^(`{3,})(\w+)(?: (title|add-to)="([^"]+)")?\n(.*?)^\1$')


def blocks(page):
    return [match.groups()[1:] for match in BLOCK.finditer(page.read_text("utf-8"))]


def confirm_and_price(price_lines):
    """What the guide to comparing has the buyer do in a text editor."""
    for name, line in price_lines.items():
        path = Path(f"claims/psu/{name}.yaml")
        put(path, path.read_text("utf-8").replace("draft: yes\n", "").replace("  price:\n", line))


@pytest.mark.parametrize(
    "name", ["README", "writing-rules", "importing", "measure", *(g.stem for g in GUIDES)]
)
def test_the_commands_do_what_the_page_says(name, tmp_path_factory):
    sh = program("sh")
    shutil.copytree(SAMPLES, "samples")
    home = {"PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("pre-commit"))}
    commands = 0
    for language, action, path, body in blocks(next(page for page in PAGES if page.stem == name)):
        if path:
            put(path, Path(path).read_text("utf-8") + body if action == "add-to" else body)
        if name == "compare" and body.startswith("  price:"):
            confirm_and_price({"alderwick-ap-240": body, "brimvale-bv-240": "  price: 97 EUR\n"})
        for step in re.split(r"(?m)^\$ ", body)[1:] if language == "console" else ():
            command, _, shown = step.partition("\n")
            run = shell(sh, "-c", f"({command}) 2>&1", env=home)
            assert run.status == int("NOT COMPARABLE" in shown and "DRAFT" not in shown), run.out
            assert re.search(
                ".*".join(map(re.escape, re.split(r" ?\.\.\.\n", shown))), run.out, re.S
            ), run.out
            commands += 1
    assert commands


def test_the_examples_of_claims_settings_and_python():
    shutil.copytree(SAMPLES, "samples")
    for number, (*_, body) in enumerate(blocks(ROOT / "docs/claims.md")):
        put(f"claims/{number}.yaml", body)
    put("claims/mtbflint.yaml", blocks(ROOT / "docs/settings.md")[0][-1])
    assert mtbflint.check().errors == ()
    exec(blocks(ROOT / "docs/commands.md")[0][-1], {})


def test_generated_pages_are_current():
    stale = [path.name for path, text in pages().items() if path.read_text("utf-8") != text]
    assert stale == [], "run make docs"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r'(?:\]\(|src=")(?!https:)([^)"#]*)#?([^)"]*)', prose(page))
    broken = [
        (name, anchor)
        for name, anchor in links
        if not (target := page.parent / name if name else page).exists()
        or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def prose(page):
    return BLOCK.sub("", page.read_text("utf-8"))


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def test_the_readme_leads_to_every_page():
    listed = set(re.findall(r"\]\(([^)#]+)", prose(ROOT / "README.md")))
    assert {page.relative_to(ROOT).as_posix() for page in PAGES} - listed == {"README.md"}


def read(*lines, id="a"):
    """What the examples in docs/api.md call `read`."""
    text = "\n".join(("vendor: V", "product: P", *lines))
    claims, errors = read_claims(text.encode(), f"{id}.yaml")
    assert not errors
    return claims[0]


@pytest.mark.parametrize(
    "module",
    [
        claim,
        readings,
        vocabulary,
        asking,
        context,
        mildness,
        problems,
        messages,
        schema,
        value_words,
        *HELPERS,
        testing,
    ],
    ids=lambda m: m.__name__,
)
def test_the_examples_in_docstrings(module):
    given = {"read": read, "words": api.words, "context": api.Context({}, Synonyms())}
    outcome = doctest.testmod(module, extraglobs=given, verbose=False)
    assert outcome.attempted and not outcome.failed


def api_entries():
    return set(re.findall(r"(?m)^(?:##+|-) `([\w.]+)", (ROOT / "docs/api.md").read_text("utf-8")))


def test_every_public_name_is_on_the_api_page():
    names = set(api.__all__)
    for module in (*HELPERS, testing):
        names |= {f"{module.__name__.rpartition('.')[2]}.{name}" for name in module.__all__}
    assert names - api_entries() == set(), "give each a docstring, and run make docs"


def test_whatever_a_built_in_rule_uses_is_on_the_api_page():
    """Attributes are matched by name alone, which errs towards asking for too much."""
    used = [
        node
        for path in (ROOT / "rules").glob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Attribute) and not node.attr.startswith("_")
    ]
    attributes = {node.attr for node in used}
    parts = [getattr(module, name) for module, names in CLAIM_PARTS.items() for name in names]
    needed = {
        f"{kind.__name__}.{name}"
        for kind in (api.Claim, api.Split, api.Context, *parts)
        for name in attributes & {*vars(kind), *kind.__annotations__}
    }
    needed |= {ast.unparse(node) for node in used if ast.unparse(node.value) in api.__all__}
    keys = re.search(r"follow the \[keys\].*", (ROOT / "docs/api.md").read_text("utf-8"))[0]
    listed = api_entries() | {f"Claim.{key}" for key in re.findall(r"`(\w+)`", keys)}
    listed |= {f"Scope.{key}" for key in fields().children["scope"].children}
    assert needed - listed == set(), "give each a docstring, and run make docs"
