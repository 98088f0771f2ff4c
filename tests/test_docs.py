"""Runs what the manual shows. In a console block, `...` stands for any lines."""

import re
import shutil

import pytest

import mtbflint
from tools.reference_pages import pages

from support import ROOT, SAMPLES, put, shell

PAGES = [ROOT / "README.md", SAMPLES / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r'(?ms)^(`{3,})(\w+)(?: title="([^"]+)")?\n(.*?)^\1$')


def blocks(page):
    return [match.groups()[1:] for match in BLOCK.finditer(page.read_text("utf-8"))]


@pytest.mark.parametrize("name", ["README", "walkthrough", "writing-rules", "workbook", "measure"])
def test_the_commands_do_what_the_page_says(name, tmp_path_factory):
    shutil.copytree(SAMPLES, "samples")
    home = {"PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("pre-commit"))}
    commands = 0
    for language, title, body in blocks(next(page for page in PAGES if page.stem == name)):
        if title:
            put(title, body)
        for step in re.split(r"(?m)^\$ ", body)[1:] if language == "console" else ():
            command, _, shown = step.partition("\n")
            run = shell("sh", "-c", f"({command}) 2>&1", env=home)
            assert run.status == int("NOT COMPARABLE" in shown), run.out
            assert re.search(".*".join(map(re.escape, shown.split("...\n"))), run.out, re.S), (
                run.out
            )
            commands += 1
    assert commands


def test_the_examples_of_claims_settings_and_python():
    shutil.copytree(SAMPLES, "samples")
    for number, (_, _, body) in enumerate(blocks(ROOT / "docs/claims.md")):
        put(f"claims/{number}.yaml", body)
    put("claims/mtbflint.yaml", blocks(ROOT / "docs/settings.md")[0][2])
    assert mtbflint.check().errors == ()
    exec(blocks(ROOT / "docs/commands.md")[0][2], {})


def test_generated_pages_are_current():
    stale = [path.name for path, text in pages().items() if path.read_text("utf-8") != text]
    assert stale == [], "run make docs"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")(?!https:)([^)"#]+)', page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
