"""Installs as a user would, outside the checkout."""

import sys
from pathlib import Path

import pytest

from support import CLAIM_SAMPLES, put, sample, shell, source_repository, succeed

SCRIPTS = Path("venv", "Scripts" if sys.platform == "win32" else "bin")


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_an_install_checks_every_sample(origin, workplace):
    source = workplace / "source"
    source_repository(source)
    if origin == "wheel":
        # The wheel is built from the sdist, which tests both.
        succeed(sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", source)
        assert list(Path("dist").glob("*.tar.gz"))
        (requirement,) = Path("dist").glob("*.whl")
    else:
        requirement = f"git+{source.as_uri()}"
    succeed(sys.executable, "-m", "venv", "venv")
    succeed(SCRIPTS / "pip", "install", "--quiet", "--no-compile", requirement)

    for name in CLAIM_SAMPLES:
        sample(name)
    run = shell(SCRIPTS / "mtbflint", "check", "samples", "--format", "json", "-o", "report.html")
    assert (run.status, run.json["errors"]) == (1, [])
    assert [len(each["rules"]) for each in run.json["comparisons"]] == [13] * len(CLAIM_SAMPLES)
    assert "Who can be compared?" in Path("report.html").read_text("utf-8")

    put("log.csv", "date,serial,failed\n2030-01-01,1,0\n")
    assert '".[records]"' in shell(SCRIPTS / "mtbflint", "measure", "log.csv", "--out", "out").err
