"""What the grid and the forms say of each answer."""

import ast
import re

import pytest

from sitting import Sitting, holding
from support import ROOT, SAMPLES

NAMES = "vendor: V\nproduct: P\n"


def test_a_figure_is_read_back_with_its_bound_and_its_terms():
    sitting = holding(NAMES).type("mtbf", "> 1.2M hrs @ 104 °F")
    assert sitting.cell("mtbf")["said"] == "Read as at least 1,200,000 h"
    assert sitting.cell("conditions.temperature")["standIn"] == "40 °C"


def test_a_refused_answer_is_told_at_its_cell_and_the_rest_is_still_read():
    sitting = holding(NAMES + "conditions: {load: full load}\n").type("mtbf", "lots")
    assert sitting.cell("mtbf")["text"] == "lots"
    assert sitting.cell("mtbf")["error"].startswith('"lots" ')
    assert sitting.cell("conditions.load")["said"] == "Read as 100 %"
    assert (sitting.view["errors"], sitting.view["brokenFiles"]) == (1, [])
    for what in ("report", "clause"):
        assert "First mend" in sitting.ask("download", what=what)["refused"][0]
    assert (
        "First mend"
        in sitting.ask("download", what="workbook", place=sitting.place())["refused"][0]
    )
    assert sitting.type("mtbf", "1M h").view["errors"] == 0


def test_faults_between_answers_and_missing_names_have_a_cell():
    sitting = holding(NAMES + "sample: {start: 2025-06-01}\n").type("sample.end", "2025-01-01")
    assert "is before" in sitting.cell("sample.end")["error"]
    assert "is needed" in sitting.type("vendor", "").cell("vendor")["error"]
    assert sitting.view["brokenFiles"] == []


def test_a_fault_that_no_cell_can_mend_names_the_file_and_line():
    view = holding(NAMES + "mtfb: 1M h\n").view
    assert view["bids"] == []
    assert view["brokenFiles"][0]["faults"][0].startswith('Line 3: "mtfb" is not a known key')


def test_only_the_questions_that_matter_are_open():
    rows = {row["key"]: row["matters"] for row in Sitting().open("regulators").view["rows"]}
    assert rows["conditions.temperature"]
    first = [key for key, matters in rows.items() if matters][:8]
    assert {"scope.capacity", "other.price", "other.warranty", "other.mttr"} <= set(first)
    assert not rows["other.iso_9001"]
    assert "population.units" not in rows


def test_what_is_being_bought_is_asked_once_and_stands_for_each_bid():
    sitting = Sitting()
    sitting.add("bids.csv", (SAMPLES / "inbox/bids.csv").read_bytes())
    assert sitting.view["bids"][0]["figures"][0]["quotes"] == [
        {"place": "Cell D4", "passage": "MTBF (hours): 410,000"}
    ]
    assert sitting.setting("scope.function")["needed"]
    sitting.do("setting", key="scope.function", text="power supply")
    assert "needed" not in sitting.setting("scope.function")
    assert sitting.cell("scope.function", 2)["standIn"] == "power supply"


def test_the_folder_follows_the_title():
    sitting = holding(NAMES)
    for title, folder in (("UPS: hall 2", "ups-hall-2"), ("Pumps", "pumps"), ("", "purchase")):
        assert sitting.do("setting", key="title", text=title).purchase["folder"] == folder
        assert sitting.place()[0] == f"{folder}/a.yaml"


def test_a_requirement_is_built_field_by_field():
    sitting = holding(NAMES).do("require", number=0, key="temperature", text="40 °C")
    [need] = sitting.view["buying"]["requirements"]
    assert (
        need["fields"][0]["error"] == "The requirement has no figure. Give one, such as 100,000 h."
    )
    sitting.do("require", number=0, key="mtbf", text="500k")
    assert "at least 500,000 h" in sitting.view["buying"]["requirements"][0]["said"]
    assert b"500,000" in sitting.download("clause")
    for key in ("mtbf", "temperature"):
        sitting.do("require", number=0, key=key, text="")
    assert (sitting.view["buying"]["requirements"], sitting.view["errors"]) == ([], 0)


@pytest.mark.parametrize("sample", ["regulators", "table-1", "bare-figures", "backblaze-16tb"])
def test_every_finding_can_be_waived_and_the_waiver_withdrawn(sample):
    sitting = Sitting().open(sample)
    findings = sitting.view["verdict"]["findings"]
    waivers = [waiver for finding in findings for waiver in finding["waivers"]]
    sitting.do("waive", waivers=waivers, reason="Agreed: #1", by="")
    assert waivers
    assert (sitting.view["verdict"]["findings"], sitting.view["errors"]) == ([], 0)
    assert sitting.view["buying"]["waivers"][0]["text"].endswith("Reason: Agreed: #1")
    sitting.do("withdraw", name="waivers", number=0)
    assert len(sitting.view["verdict"]["findings"]) == 1


def test_the_recount_step_makes_the_papers_two_systems_comparable():
    sitting = Sitting().open("table-1")
    [step] = [each for each in sitting.view["verdict"]["steps"] if each["means"] == "settings"]
    assert sitting.view["verdict"]["kind"] == "not_comparable"
    assert (
        sitting.do("take_step", settings=step["settings"]).view["verdict"]["kind"] == "comparable"
    )


@pytest.mark.parametrize("earlier", ["", "synonyms: [a, b]\n", "synonyms:\n- a, b\n"])
def test_synonyms_add_to_those_that_are_there(earlier):
    sitting = holding(earlier, "mtbflint.yaml").do("take_step", settings={"synonyms": [["c", "d"]]})
    assert sitting.view["buying"]["synonyms"] == ["a, b"] * bool(earlier) + ["c, d"]


def test_the_ticked_kinds_of_failure_are_what_the_figure_counts():
    sitting, cells = holding(NAMES), ["type_1.hardware", "type_2.consumable"]
    sitting.do("define", place=sitting.place(), figure=0, cells=cells)
    assert sitting.view["bids"][0]["figures"][0]["counted"] == cells


def test_a_wrong_choice_is_answered_with_the_pages_own_spellings():
    error = holding(NAMES).type("method", "tea leaves").cell("method")["error"]
    assert "field data, prediction, test, similar item" in error


def _texts_for_the_page(node):
    """The texts in some source, less docstrings and the templates that the page does not use."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.Constant):
        yield str(node.value)
    own = [each.value for each in getattr(node, "keywords", ()) if each.arg == "on_page"]
    for child in own or ast.iter_child_nodes(node):
        yield from _texts_for_the_page(child)


def test_no_message_about_a_table_sends_the_buyer_to_a_flag():
    paths = [*(ROOT / "mtbflint/intake/bids").glob("*.py"), ROOT / "mtbflint/intake/importer.py"]
    said = [text for path in paths for text in _texts_for_the_page(ast.parse(path.read_bytes()))]
    assert any("add the table again" in text for text in said)
    # Those that start with the flag can only follow from its use.
    assert [text for text in said if re.search(r"\w --column", text)] == []
