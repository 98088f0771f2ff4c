"""Input past the limits, and hostile surroundings. Each must end cleanly."""

import os
import subprocess
from pathlib import Path

import pytest

from mtbflint.reading import decoding

from support import COMMAND, LAUNCH, field, put, sample, shell, write

HEAD = "vendor: V\nproduct: P\n"
BOMB = "x-0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"x-{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 12)
)
CHAIN = "x-0: &a0 [x]\n" + "".join(f"x-{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 60))
PAST = {
    "1 MiB": "#" * 2**20,
    "32 levels": "x-deep: " + "[" * 400_000,
    "limit of 32": CHAIN,
    "100,000 nodes": BOMB,
    "100 alternatives": "alternatives:\n" + "  - {fit: 9}\n" * 101,
    "aliases expanded": f"x-a: &a {'w' * 500_000}\nnotes: [{'*a,' * 90_000}]",
    "cycle": "x-self: &a [*a]",
    "200 characters": "mtbf: " + "9" * 900_000,
    "over 100 errors": "".join(f"key{n}: 1\n" for n in range(40_000)),
}


def limited(which, amount):
    resource = pytest.importorskip("resource", reason="needs resource limits")
    return lambda: resource.setrlimit(getattr(resource, which), (amount, amount))


@pytest.mark.parametrize("name", PAST)
def test_a_limit_is_refused_by_name_within_1_gib(name):
    put("claims/a.yaml", HEAD + PAST[name])
    # Windows has no such limit, but the refusal can still be seen there.
    limit = None if os.name == "nt" else limited("RLIMIT_AS", 2**30)
    run = shell(COMMAND, "check", preexec_fn=limit)
    assert run.status == 2
    assert name in run.err
    assert max(map(len, run.err.splitlines())) < 400


def test_input_at_the_limits_is_read(cli):
    deep = "x-deep: " + "[" * 31 + "]" * 31 + "\n"
    text = HEAD + deep + "alternatives:\n" + "  - {fit: 9}\n" * 100
    put("claims/a.yaml", text.ljust(2**20, "#"))
    assert cli("check", "--format", "json").json["errors"] == []


@pytest.mark.skipif(os.name == "nt", reason="needs symbolic links and named pipes")
def test_links_that_dangle_or_loop_and_a_pipe(cli):
    write(field(), field())
    Path("claims/gone.yaml").symlink_to("nowhere")
    Path("claims/loop.yaml").symlink_to("loop.yaml")
    Path("claims/again").symlink_to(".")
    Path("claims/up").symlink_to("..")
    os.mkfifo("claims/pipe.yaml")
    run = cli("check", "--format", "json")
    assert [Path(error["path"]).stem for error in run.json["errors"]] == ["gone", "loop", "pipe"]
    assert [len(comparison["claims"]) for comparison in run.json["comparisons"]] == [2]


def test_an_unreadable_file(cli, monkeypatch):
    def denied(*arguments):
        raise PermissionError(13, "Permission denied")

    write(field())
    # Permissions do not stop root, which CI may be.
    monkeypatch.setattr(decoding, "open", denied, raising=False)
    run = cli("check")
    assert (run.status, "permission" in run.err) == (2, True)


def test_more_files_than_may_be_open():
    write(**{f"c{n}": field() for n in range(80)})
    run = shell(COMMAND, "check", "-q", preexec_fn=limited("RLIMIT_NOFILE", 24))
    assert (run.status, run.err) == (0, "")


def test_an_ascii_console():
    write(field(vendor="Müller 電機", scope__function=None), field(conditions__temperature="40 °C"))
    run = shell(COMMAND, "check", env={"PYTHONIOENCODING": "ascii"})
    assert (run.status, run.err, run.out.isascii()) == (1, "", True)
    assert "Muller" in run.out


@pytest.mark.parametrize("form", ["text", "json"])
def test_a_closed_pipe_keeps_the_status_and_the_file(form):
    reader, writer = os.pipe()
    os.close(reader)
    arguments = [*LAUNCH, "check", sample("ups-tender"), "--format", form, "-q", "-o", "r.md"]
    done = subprocess.run(arguments, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")
    assert Path("r.md").exists()


@pytest.mark.skipif(os.name == "nt", reason="needs file names that are bytes")
def test_a_file_name_that_is_not_text():
    write(field())
    try:
        Path(os.fsdecode(b"claims/caf\xe9\x1b[2J.yaml")).write_text(HEAD)
    except OSError:
        pytest.skip("this file system takes only valid names")
    outputs = [word for suffix in ("html", "xml", "sarif", "md") for word in ("-o", f"r.{suffix}")]
    run = shell(COMMAND, "check", *outputs)
    assert run.status == 1
    assert "\x1b" not in run.out + run.err
