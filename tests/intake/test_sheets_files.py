"""Data sheets that cannot be read, several at once, and text that would do harm if obeyed."""

import html
import os
import re
import select
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest
import yaml
from sheet_support import claim_in, docx, imported, paragraph, pdf, plain, rows, scan

from hostile import LONG, MARKUP, TEMPLATE
from support import LAUNCH, put, shell

ENTITY = '<!DOCTYPE d [<!ENTITY e SYSTEM "other.txt">]>'
UNREADABLE = {
    "scan": (scan, "no text"),
    "password": (lambda: plain(password="secret"), "has a password"),
    "cut short": (lambda: put("cut.pdf", plain().read_bytes()[:600]), "damaged"),
    "only a header": (lambda: put("bare.pdf", b"%PDF-1.7\n" + bytes(range(256))), "damaged"),
    "too many pages": (lambda: pdf(*[[]] * 1_001), "1,000 pages"),
    "empty": (lambda: put("empty.pdf", b""), "empty"),
    "missing": (lambda: Path("missing.pdf"), "missing.pdf"),
    "large page": (lambda: put("large.html", "<p>" + "a " * (3 << 20)), "limit of 5 MiB"),
    "inflating docx": (lambda: docx(" " * (21 << 20)), "limit of 20 MiB"),
    "damaged docx": (lambda: docx("<w:p>"), "damaged"),
    "docx with an entity": (lambda: docx(paragraph("&e;"), prologue=ENTITY), "damaged"),
}


@pytest.mark.parametrize(("make", "cause"), UNREADABLE.values(), ids=UNREADABLE)
def test_an_unreadable_file_is_named_with_its_cause(cli, make, cause):
    run = cli("import", path := make(), "-o", "out/")
    assert (run.status, Path("out").exists()) == (2, False)
    assert path.name in run.words
    assert cause in run.words


def test_nothing_is_written_if_one_file_of_several_fails(cli):
    paths = [plain("a.pdf"), scan("b.pdf"), plain("c.pdf", password="secret")]
    run = cli("import", *paths, "-o", "out/")
    assert (run.status, Path("out").exists()) == (2, False)
    assert all(words in run.words for words in ("b.pdf", "c.pdf", "Nothing was written"))


def test_only_force_replaces_a_claim(cli):
    paths = [put(f"{name}.txt", "MTBF: 500,000 h") for name in "ab"]
    mine = put("out/b.yaml", "vendor: V\nproduct: P\nmtbf: 111,000 h\n")
    run = cli("import", *paths, "-o", "out/")
    assert (run.status, "--force" in run.words) == (2, True)
    assert (os.listdir("out"), claim_in(mine).mtbf) == (["b.yaml"], 111_000)
    _, claims = imported(cli, *paths, "--force")
    assert [claim.mtbf for claim in claims] == [500_000, 500_000]


def test_force_replaces_nothing_if_a_file_fails(cli):
    mine = put("out/a.yaml", "vendor: V\nproduct: P\nmtbf: 111,000 h\n")
    paths = put("a.txt", "MTBF: 500,000 h"), put("b.pdf", b"")
    assert cli("import", *paths, "--force", "-o", "out/").status == 2
    assert claim_in(mine).mtbf == 111_000


def test_one_claim_file_takes_one_sheet(cli):
    paths = [put(f"{name}.txt", "MTBF: 500,000 h") for name in "ab"]
    run = cli("import", *paths, "-o", "one.yaml")
    assert (run.status, "folder" in run.words, Path("one.yaml").exists()) == (2, True, False)
    assert cli("import", paths[0], "-o", "one.yaml").status == 0
    assert claim_in("one.yaml").mtbf == 500_000


def test_a_pattern_that_the_shell_left_is_expanded(cli):
    plain("bids [2]/a.pdf", 100_000)
    plain("bids [2]/b.pdf", 200_000)
    put("bids [2]/c.txt", "MTBF: 300,000 h")
    _, claims = imported(cli, "bids [2]/*.pdf", "bids [2]/a.pdf")
    assert [claim.mtbf for claim in claims] == [100_000, 200_000]


def test_a_pattern_without_a_match_is_named(cli):
    run = cli("import", "sheets/*.pdf", "-o", "out/")
    assert (run.status, "sheets/*.pdf" in run.words) == (2, True)


def test_sheets_of_one_name_keep_a_claim_each(cli):
    paths = put("a/sheet.txt", "MTBF: 100,000 h"), put("b/Sheet.txt", "MTBF: 200,000 h")
    assert sorted(claim.mtbf for claim in imported(cli, *paths)[1]) == [100_000, 200_000]


CONTROLS = "\x1b[2J\x1b]0;title\x1b\\ \x9b31m \u202e \x7f"
BREAKS = "".join(f"x{end}rejected: yes" for end in "\x85\u2028\u2029\x0b\x1c")
YAML = "!!python/name:os.getcwd &a *a {b: [c]} # [bold red]d[/] [/e]"
HOSTILE = {
    "markup": MARKUP,
    "template": TEMPLATE,
    "long": LONG,
    "yaml": YAML,
    "controls": CONTROLS,
    "breaks": BREAKS,
}
KEYS = {"format", "vendor", "product", "draft", "source", "mtbf", "quote", "quoted_from", "guessed"}


def assert_only_text(run):
    """No control reaches the terminal or a claim, and no claim gains an answer."""
    texts = [path.read_text("utf-8") for path in Path("out").iterdir()]
    for text in (run.out, run.err, *texts):
        kinds = {c: unicodedata.category(c) for c in text.replace("\n", "")}
        assert [c for c, kind in kinds.items() if kind in ("Cc", "Cf", "Zl", "Zp")] == []
    for answers in map(yaml.safe_load, texts):
        for key in ("prediction", "conditions", "other"):
            assert not any(answers.pop(key).values())
        assert {key for key, value in answers.items() if value} - {"passed_over", "unread"} == KEYS
        assert all(
            isinstance(answers[key], str) for key in ("vendor", "product", "source", "quote")
        )


@pytest.mark.parametrize("text", HOSTILE.values(), ids=HOSTILE)
def test_a_documents_text_stays_text(cli, text):
    lines = [f"QX-100 {text}", f"MTBF: 500,000 h. {text}", f"MTBF: ask {text}", f"© Quillon {text}"]
    paths = [put("a.html", "".join(f"<p>{html.escape(line)}</p>" for line in lines))]
    if text.isprintable():
        paths.append(pdf([(50, 3 * n, line) for n, line in enumerate(lines)], head=[]))
    run, claims = imported(cli, *paths)
    assert {claim.mtbf for claim in claims} == {500_000}
    assert_only_text(run)


@pytest.mark.parametrize("text", HOSTILE.values(), ids=HOSTILE)
def test_a_files_name_stays_text(cli, text):
    name = text.replace("/", "")[:200]
    if os.name == "nt":  # it allows fewer signs, and shorter paths
        name = re.sub(r'[\x00-\x1f<>:"\\|?*]', "", name)[:100]
    run, (claim,) = imported(cli, put(f"{name}.txt", "MTBF: 500,000 h"))
    assert claim.mtbf == 500_000
    assert_only_text(run)
    assert_only_text(cli("import", put(f"{name}.pdf", b""), "-o", "out/"))


def test_a_models_name_cannot_leave_the_folder(cli):
    table = rows(("Model", "../../QX-1", "..\\QX-2:*"), ("MTBF", "610,000 h", "720,000 h"))
    run, claims = imported(cli, pdf(table), "--model", "all")
    assert [claim.mtbf for claim in claims] == [610_000, 720_000]
    assert sorted(os.listdir()) == [".git", "out", "sheet.pdf"]
    assert all(path.stem.replace("-", "").isalnum() for path in Path("out").iterdir())
    assert_only_text(run)


def test_a_sheet_cannot_become_the_settings_file(cli):
    imported(cli, put("mtbflint.txt", "MTBF: 500,000 h"))
    assert not Path("out/mtbflint.yaml").exists()


def test_several_files_show_progress_on_a_terminal():
    pty = pytest.importorskip("pty", reason="needs a pseudo-terminal")
    sheet = plain().read_bytes()
    # More than any machine reads before the bar is due. The run is ended once it shows.
    paths = [put(f"{number}.pdf", sheet) for number in range(300)]
    terminal, its_end = pty.openpty()
    arguments, env = [*LAUNCH, "import", *paths, "-o", "out/"], {**os.environ, "TERM": "xterm"}
    with subprocess.Popen(arguments, env=env, stdout=subprocess.DEVNULL, stderr=its_end) as process:
        os.close(its_end)
        seen = b""
        while b" of 300" not in seen and select.select([terminal], [], [], 60)[0]:
            seen += os.read(terminal, 1000)
        process.terminate()
    os.close(terminal)
    assert b"Reading file" in seen
    assert not Path("out").exists()


def test_check_never_imports_the_pdf_library(cli):
    imported(cli, plain("a.pdf"), put("b.txt", "MTBF: 600,000 h"))
    # A stand-in for the library leaves a mark, in whichever process it is imported.
    put("trap/pypdfium2_raw.py", "open('imported', 'w').close()")
    command, env = (sys.executable, "-m", "mtbflint"), {"PYTHONPATH": os.path.abspath("trap")}
    assert "mtbflint import" in shell(*command, "check", "out", "a.pdf", env=env).words
    assert not Path("imported").exists()
    shell(*command, "import", "a.pdf", "-o", "again/", env=env)
    assert Path("imported").exists()
