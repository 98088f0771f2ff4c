"""Our own report is full of figures, but is no data sheet."""

import pytest

from support import SAMPLES, put


@pytest.mark.parametrize(("form", "name"), [("html", "report.html"), ("markdown", "report.md")])
def test_import_refuses_a_report(cli, form, name):
    put(name, cli("check", str(SAMPLES / "ups-tender"), "--format", form).out)
    assert "not a data sheet" in cli("import", name, "-o", "claims").err
