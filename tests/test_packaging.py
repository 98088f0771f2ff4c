"""Installs as a user would, outside the checkout."""

import sys
from pathlib import Path

import pytest

from support import CLAIM_SAMPLES, RULE_IDS, put, sample, shell, source_repository, succeed

SCRIPTS = Path("venv", "Scripts" if sys.platform == "win32" else "bin")
# The hours that the two data sheets in samples/inbox print.
PRINTED = {"alderwick-ap-240": [700_000, 410_000], "brimvale-bv-240": [365_000]}


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_an_install_checks_every_sample_and_imports_a_pdf(origin, workplace, monkeypatch):
    # Or the checkout could stand in for a file that the install lacks.
    monkeypatch.delenv("PYTHONPATH", raising=False)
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
    home = succeed(SCRIPTS / "python", "-c", "import mtbflint; print(mtbflint.__file__)").out
    assert Path(home.strip()).resolve().is_relative_to(Path("venv").resolve())

    for name in CLAIM_SAMPLES:
        sample(name)
    run = shell(SCRIPTS / "mtbflint", "check", "samples", "--format", "json", "-o", "report.html")
    assert (run.status, run.json["errors"]) == (1, [])
    ran = [sorted(each["rules"]) for each in run.json["comparisons"]]
    assert ran == [RULE_IDS] * len(CLAIM_SAMPLES)
    assert "What each vendor says" in Path("report.html").read_text("utf-8")
    shell(SCRIPTS / "mtbflint", "check", "samples", "--language", "de", "-o", "bericht.html")
    assert '<html lang="de">' in Path("bericht.html").read_text("utf-8")

    sheets = sorted(Path(sample("inbox")).glob("*.pdf"))
    succeed(SCRIPTS / "mtbflint", "import", *sheets, "-o", "claims/psu/")
    report = succeed(SCRIPTS / "mtbflint", "check", "--format", "json").json
    (comparison,) = report["comparisons"]
    figures = {
        claim["id"]: [figure["mtbf"]["value"] for figure in claim["understood"]]
        for claim in comparison["claims"]
    }
    assert (report["errors"], figures) == ([], PRINTED)

    put("log.csv", "date,serial,failed\n2030-01-01,1,0\n")
    assert '".[records]"' in shell(SCRIPTS / "mtbflint", "measure", "log.csv", "--out", "out").err
