"""What differs on Windows. Where the system is another, its ways are imitated."""

import errno
import io
import ntpath
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from mtbflint.cli import options
from mtbflint.cli.main import main
from mtbflint.disk import quoting
from mtbflint.disk.quoting import quoted, quoted_path
from mtbflint.reading import discovery

from support import field, program, put, sample, shell, write

SPELLINGS = {
    "claims/ups-2": "claims/ups-2",
    "Kühler": "Kühler",
    "hall 2": '"hall 2"',
    "R&D": '"R&D"',
    "lag,process": '"lag,process"',
    "O'Neill (old); #2 ^@~": '"O\'Neill (old); #2 ^@~"',
    "80%": '"80%"',
    "10% or 20%": '"10% or 20%"',
    "in $ 2030!": '"in $ 2030!"',
    "US$5 bids": 'US"$"5" bids"',
    "a!b": 'a"!"b',
    "a%PATH%b": 'a"%"PATH"%b"',
    "a\\b c": '"a\\b c"',
    "": '""',
}
# cmd.exe cannot be given these in a way that the other two shells take.
STUBBORN = ["a`b` & c", "$(echo x)", "${x}$$", "a b\\", "a\\\\b\\$c", '19" rack', "“a”", "a!!"]
ECHO = "import sys; print(ascii(sys.argv[1:]))"


@pytest.mark.parametrize("word", SPELLINGS)
def test_a_word_gets_the_quotes_that_every_shell_takes(word):
    assert quoted(word) == SPELLINGS[word]


def test_sh_reads_every_word_back():
    words = [*SPELLINGS, *STUBBORN]
    line = " ".join(map(quoted, [sys.executable, "-c", ECHO, *words]))
    assert shell(program("sh"), "-c", line).out.strip() == ascii(words)


@pytest.mark.skipif(os.name != "nt", reason="needs cmd.exe")
def test_cmd_reads_every_word_back():
    put("words.py", ECHO)
    line = " ".join([f'"{sys.executable}" words.py', *map(quoted, SPELLINGS)])
    done = subprocess.run(line, shell=True, capture_output=True, text=True)
    assert done.stdout.strip() == ascii(list(SPELLINGS))


def test_paths_are_quoted_with_forward_slashes(monkeypatch):
    monkeypatch.setattr(quoting, "os", SimpleNamespace(sep="\\"))
    paths = ["my claims\\ups\\", "-a", "$a"]
    assert list(map(quoted_path, paths)) == ['"my claims/ups/"', "./-a", './"$"a']


def test_suggested_commands_use_double_quotes(cli):
    write(field(), field(sample__lag=None), folder="R&D hall")
    run = cli("check", "R&D hall", "--ignore", "process,population-size")
    assert 'mtbflint questions "R&D hall" --ignore "process,population-size"\n' in run.out
    put("units.csv", "serial,model,installed,failed\n1,A,2020-01-01,2021-01-01\n2,A,2020-01-01,\n")
    run = cli("measure", "units.csv", "--to", "2022-01-01", "--out", "my fleet")
    assert 'mtbflint check "my fleet"\n' in run.out


def compared(run):
    assert run.json["errors"] == []
    return {each["name"]: [c["id"] for c in each["claims"]] for each in run.json["comparisons"]}


def test_wildcards_are_expanded(cli):
    write(field(), field(), field(), folder="claims/ups", settings={"fleet": 3})
    write(field(), field(), folder="claims/fans [old]")
    for litter in ("README.md", "desktop.ini", "ups/.a.yaml", "ups/~$a.yaml"):
        put(f"claims/{litter}", "[")
    fans, ups = {"claims/fans [old]": ["a", "b"]}, {"claims/ups": ["a", "b", "c"]}
    for pattern, expected in {
        "claims/*": fans | ups,
        "claims/ups/*.yaml": ups,
        "claims/ups/[ac].yaml": {"claims/ups": ["a", "c"]},
        "claims/fans [old]/?.yaml": fans,
    }.items():
        assert compared(cli("check", pattern.replace("/", os.sep), "--format", "json")) == expected
    assert cli("questions", "claims/u*").status == 0
    run = cli("check", "claims/*.yml")
    assert (run.status, "claims/*.yml: error: No such file" in run.err) == (2, True)


def test_a_file_that_is_named_twice_gets_one_spelling(monkeypatch):
    monkeypatch.setattr(options, "os", SimpleNamespace(sep="\\", path=ntpath))
    assert set(options.expanded(["bids\\a.pdf", "Bids/a.pdf"])) == {"bids\\a.pdf"}


def test_a_quoted_folder_may_end_in_a_backslash(monkeypatch):
    monkeypatch.setattr(options, "os", SimpleNamespace(sep="\\", path=ntpath))
    assert list(options.expanded(['claims\\hall 2"'])) == ["claims\\hall 2"]


@pytest.mark.parametrize(
    ("files", "folder"),
    [
        (["A:\\c.yaml", "C:\\claims\\ups\\a.yaml", "c:\\claims\\fans\\b.yaml"], "C:\\claims"),
        (
            ["E:\\bids\\a.yaml", "\\\\server\\share\\b.yaml", "D:\\bids\\c.yaml"],
            "\\\\server\\share\\",
        ),
    ],
)
def test_files_on_two_drives_form_one_comparison(files, folder, monkeypatch):
    path = SimpleNamespace(**vars(ntpath) | {"lexists": bool, "realpath": str, "abspath": str})
    monkeypatch.setattr(discovery, "os", SimpleNamespace(path=path, getcwd=lambda: "C:\\work"))
    (group,) = discovery.Finder(SimpleNamespace(at=lambda folder: folder)).groups(files)
    assert (len(group.files), group.settings) == (3, folder)


@pytest.mark.parametrize(("asked", "encoding"), [("", "utf-8"), ("cp1252", "cp1252")])
def test_piped_text_is_utf_8_unless_another_encoding_is_asked_for(asked, encoding, monkeypatch):
    write(field(vendor="Müller", scope__function=None), field(), field(mtbf="Größe"))
    monkeypatch.setenv("PYTHONIOENCODING", asked)
    pipes = {name: io.TextIOWrapper(io.BytesIO(), "cp1252") for name in ("stdout", "stderr")}
    for name, pipe in pipes.items():
        monkeypatch.setattr(sys, name, pipe)
    put("claims/mtbflint.yaml", "title: Kühler")
    main(["check"])
    assert "Kühler" in pipes["stdout"].buffer.getvalue().decode(encoding)
    assert "Größe" in pipes["stderr"].buffer.getvalue().decode(encoding)


class Refusing(io.StringIO):
    def __init__(self, number):
        super().__init__()
        self.number = number

    def write(self, text):
        raise OSError(self.number, os.strerror(self.number))


@pytest.mark.parametrize("form", ["text", "json"])
@pytest.mark.parametrize(("number", "status"), [(errno.EINVAL, 1), (errno.ENOSPC, 2)])
def test_the_report_is_written_whatever_befalls_the_output(number, status, form, monkeypatch):
    monkeypatch.setattr(sys, "stdout", Refusing(number))
    assert main(["check", sample("table-1"), "--format", form, "-o", "r.md"]) == status
    assert Path("r.md").exists()


REPORTS = ("-o", "old.md", "-o", "new.md", "-o", "open.md", "-o", "last.md")


def reports():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


@pytest.fixture
def earlier():
    """Three reports, one of them open in another program."""
    write(field(), field())
    for name in ("old.md", "open.md", "last.md"):
        put(name, "earlier")
    replace = os.replace

    def refuse(source, target):
        if target == "open.md":
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(source, target)

    with open("open.md", "rb"), pytest.MonkeyPatch.context() as patch:
        if os.name != "nt":
            patch.setattr(os, "replace", refuse)
        yield reports()


def test_one_open_file_leaves_all_as_they_were(earlier, cli):
    run = cli("check", *REPORTS)
    assert (run.status, reports()) == (2, earlier)
    assert "open.md cannot be written" in run.err
    assert "No file was written or changed." in run.err
    assert "COMPARABLE" in run.out


def test_a_file_that_cannot_be_taken_back_is_named(earlier, cli, monkeypatch):
    unlink = os.unlink

    def refuse(path):
        if path == "new.md":
            raise PermissionError(errno.EACCES, "Access is denied")
        unlink(path)

    monkeypatch.setattr(os, "unlink", refuse)
    assert "Written: new.md. Not written: old.md, open.md, last.md." in cli("check", *REPORTS).err
    assert reports().keys() - earlier.keys() == {"new.md"}
    assert reports().items() > earlier.items()
