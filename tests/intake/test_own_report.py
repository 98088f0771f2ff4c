"""Our own report is full of figures, but is no data sheet."""

import pytest
from languages.made_up import speaking

from support import SAMPLES, put


@pytest.mark.parametrize(("form", "name"), [("html", "report.html"), ("markdown", "report.md")])
@pytest.mark.parametrize("language", ["en", "de", "fr"])
def test_import_refuses_a_report(cli, form, name, language):
    folder = str(SAMPLES / "ups-tender")
    put(name, cli("check", folder, "--format", form, "--language", language).out)
    assert "not a data sheet" in cli("import", name, "-o", "claims").err


def test_a_report_is_known_after_its_translation_has_changed(cli):
    with speaking():
        report = cli("check", str(SAMPLES / "ups-tender"), "--format", "html", "--language", "de")
    assert "not a data sheet" in cli("import", str(put("a.html", report.out)), "-o", "claims").err
