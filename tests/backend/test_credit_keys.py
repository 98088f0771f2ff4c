"""The keys for what a figure describes reach every place in which a claim is asked for."""

import io
from pathlib import Path

import openpyxl
import pytest

from sitting import Sitting
from support import prediction, put, write

KEYS = ("scope.part", "scope.bypass", "other.availability")


@pytest.mark.parametrize(
    ("flags", "names"),
    [([], ("part", "bypass")), (["--full"], ("part", "bypass", "availability"))],
)
def test_a_draft_has_them(flags, names, cli):
    cli("new", "claims/a.yaml", *flags)
    lines = Path("claims/a.yaml").read_text(encoding="utf-8").splitlines()
    assert {f"{name}:" for name in names} <= {line.strip() for line in lines}


def test_the_grid_and_the_workbook_have_them():
    sitting = Sitting().open("regulators")
    assert set(KEYS) <= {row["key"] for row in sitting.view["rows"]}
    book = openpyxl.load_workbook(io.BytesIO(sitting.download("workbook")))
    assert set(KEYS) <= {cell for sheet in book for row in sheet.values for cell in row}


def test_the_page_offers_the_basis():
    buying = Sitting().open("regulators").view["buying"]
    for form in (buying["fields"], buying["blankRequirement"]):
        (basis,) = (field for field in form if field["key"] == "basis")
        assert "load drop" in [choice.replace("_", " ") for choice in basis["choices"]]


@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ({"scope__part": "one fan"}, "for the whole product?"),
        ({"scope__bypass": "yes"}, "passed to a bypass?"),
        ({"other__availability": "99.99999 %", "other__mttr": "8 h"}, "availability"),
    ],
)
def test_a_letter_asks_about_them(changes, asked, cli):
    write(prediction(**changes), prediction())
    assert asked in cli("questions").words


def test_a_letter_names_the_basis(cli):
    need = {"mtbf": "300,000 h", "basis": "load-drop"}
    write(prediction(), prediction(), settings={"requires": [need]})
    assert "every failure that drops the load" in cli("questions").words


def test_the_clause_asks_for_them(cli):
    put("mtbflint.yaml", "requires: [{mtbf: 300000 h, basis: load-drop}]")
    text = cli("clause", ".").words
    for words in ("or for one part", "passed to a bypass", "those of Type 1"):
        assert words in text
