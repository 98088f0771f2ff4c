"""The workbook that goes with a letter, and its way back."""

import re
from pathlib import Path

import openpyxl
import pytest

import mtbflint
from mtbflint import checklist
from mtbflint.intake.workbook.conventions import GUIDANCE
from mtbflint.reading.claims import read_one_claim

from support import ROOT, changed, field, prediction, write

BOOK, CLAIM = "letters/maker-a.xlsx", "claims/a.yaml"
SAVED = ROOT / "tests/saved/0.2.0-returned"
FACTS = {"other.warranty": "3 years", "other.mttr": "4 h"}
AT_25 = prediction(mtbf="500,000 h", conditions__temperature="25 °C")
AT_40 = prediction(conditions__temperature="40 °C")


def send(cli, *claims, **more):
    write(*claims, **more)
    run = cli("questions", "--out", "letters", "--workbooks", "--force")
    assert run.status == 0, run.err


def numbered(texts):
    return [text for text in texts if re.match(r"\d+\. ", text or "")]


def rows(path=BOOK, sheet=0):
    return list(openpyxl.load_workbook(path).worksheets[sheet].iter_rows(values_only=True))


def answer(cli, answers, *flags, to=CLAIM):
    """Answers go by the row's reference, or by the start of its question."""
    book, left = openpyxl.load_workbook(BOOK), dict(answers)
    for row in (row for sheet in book for row in sheet.iter_rows()):
        for name in list(left):
            if row[-1].value == name or str(row[0].value).partition(". ")[2].startswith(name):
                row[1].value = left.pop(name)
    assert left == {}
    book.save(BOOK)
    run = cli("import", BOOK, "-o", to, "--force", *flags)
    assert run.status == 0, run.err
    return read_one_claim(to), run.words


def test_a_letter_quotes_the_figure_and_says_how_to_reply(cli):
    own = AT_25 | {"source": f"sheet.pdf, page 2 (SHA-256 {'ab' * 32})"}
    send(cli, own, AT_40, settings={"contact": "Kim, kim@example.org", "reply_by": "2027-02-01"})
    letter = Path("letters/maker-a.md").read_text("utf-8")
    said = ('"500,000 h"', "sheet.pdf, page 2.", "2027-02-01", "Kim, kim@example.org")
    assert [part for part in (*said, "maker-a.xlsx") if part not in letter] == []
    assert [part for part in said if part not in rows()[1][0]] == []
    assert "xlsx" not in cli("questions").out


@pytest.mark.parametrize("own", [AT_25, field(failures__definition=None, sample__lag=None)])
def test_the_first_sheet_has_the_letters_questions_and_no_others(own, cli):
    send(cli, own, AT_40)
    in_letter = numbered(Path("letters/maker-a.md").read_text("utf-8").splitlines())
    assert numbered(row[0] for row in rows()) == in_letter
    first, later = ({row[-1] for row in rows(sheet=n)[4:]} - {"section"} for n in (0, 1))
    assert (len(first) < 12, len(later) > 50, first & later) == (True, True, {None} & first)


def test_each_product_has_a_workbook_with_its_own_questions(cli):
    one = field(vendor="Ash", product="A 1") | FACTS
    send(
        cli,
        changed(one, {"process.documented": None}),
        one | {"product": "A/1", "other.mttr": None},
    )
    letter = Path("letters/ash.md").read_text("utf-8")
    assert "ash-a-1.xlsx and ash-a-1-2.xlsx" in letter
    asked = [numbered(row[0] for row in rows(f"letters/ash-a-1{n}.xlsx")) for n in ("", "-2")]
    assert [len(each) for each in asked] == [1, 2]
    assert asked[0] + asked[1] == numbered(letter.splitlines())


def test_missing_facts_are_asked_for_but_make_no_step(cli):
    write(field(), field() | FACTS)
    letters = cli("questions").out
    assert all(part in letters for part in ("warranty", "time to repair", "travel", "parts"))
    assert "Maker b" not in letters
    assert "open questions" not in cli("check").words


def test_what_the_buyer_can_settle_is_not_asked(cli):
    keys = ("scope.function", "scope.application", "failure_rate.technology")
    bare = changed(AT_25, dict.fromkeys(keys))
    send(cli, bare, bare)
    assert {row[-1] for n in (0, 1) for row in rows(sheet=n)}.isdisjoint(keys)
    assert not re.search("kind of product|application|electronic", cli("questions").out)


def test_an_observers_claim_has_no_workbook(cli):
    send(cli, *[field(observer="Depot", process__documented=None)] * 2)
    assert list(Path("letters").glob("*.xlsx")) == []


def test_a_workbook_is_not_overwritten_unasked(cli):
    send(cli, AT_25)
    Path(BOOK).write_bytes(b"answers")
    assert "--force" in cli("questions", "--out", "letters", "--workbooks").err
    assert Path(BOOK).read_bytes() == b"answers"
    assert "--out" in cli("questions", "--workbooks").err


def test_a_figure_on_other_terms_is_a_further_figure(cli):
    send(cli, AT_25, AT_40)
    claim, _ = answer(cli, {"figure_1:mtbf": "300k h", "figure_1:conditions.temperature": "40 C"})
    figures = [(each.mtbf, each.conditions.temperature) for each in (claim, *claim.alternatives)]
    assert figures == [(500_000, 25), (300_000, 40)]


def test_a_further_figure_with_its_term_left_blank_does_not_inherit_it(cli):
    send(cli, AT_25, AT_40)
    [further] = answer(cli, {"figure_1:mtbf": "300k h"})[0].alternatives
    assert further.conditions.temperature is None


def test_a_further_figure_has_the_terms_of_the_one_that_was_quoted(cli):
    terms = {"prediction": {"standard": "SN 29500"}, "conditions": {"load": "50%"}}
    other = {"mtbf": "90,000 h", **terms}
    rival = AT_40 | {"prediction.standard": "SN 29500", "conditions.load": "50%"}
    send(cli, AT_25 | {"conditions.load": "100%", "alternatives": [other]}, rival)
    assert '"90,000 h"' in rows()[1][0]
    claim, said = answer(cli, {}, to="untouched.yaml")
    assert (len(claim.alternatives), "Kept" in said) == (1, False)
    claim, _ = answer(cli, {"figure_1:mtbf": "60k h", "figure_1:conditions.temperature": "40 C"})
    [new] = (each for each in claim.alternatives if each.mtbf == 60_000)
    assert (new.text("prediction.standard"), new.text("conditions.load")) == ("SN 29500", "50%")


@pytest.mark.parametrize("name", ["figure_1:mtbf", "Does the repair time"])
def test_a_reply_in_words_is_kept_and_casts_no_doubt_on_the_figure(name, cli):
    send(cli, AT_25, AT_40)
    claim, _ = answer(cli, {name: "Not before Q3 2027"})
    assert (claim.alternatives, claim.unread) == ((), None)
    assert "Not before Q3 2027" in claim.answers["notes"]


def test_field_data_that_came_back_are_not_asked_for_again(cli):
    send(cli, AT_25, AT_25)
    counts = {"population.units": "900", "sample.length": "1 year", "failures.total": "3"}
    answer(cli, {f"field_data:{key}": text for key, text in counts.items()})
    assert cli("questions").out.count("Do you have field data") == 1


def test_field_data_join_the_prediction_and_inherit_none_of_its_terms(cli):
    send(cli, AT_25 | {"scope.bypass": "yes"})
    counts = {"field_data:population.units": "900", "field_data:failures.total": "31 RMAs"}
    claim, _ = answer(cli, counts, "--partial")
    [new] = claim.alternatives
    assert (claim.method, claim.mtbf, claim.unread) == ("prediction", 500_000, None)
    assert (new.method, new.mtbf, new.population.units) == ("field_data", None, 900)
    assert (new.conditions.temperature, new.scope.bypass) == (None, None)
    assert new.unread == {"failures.total": "31 RMAs"}


@pytest.mark.parametrize("to", [CLAIM, "new.yaml"])
@pytest.mark.parametrize(("figure", "warns"), [("500,000 h", True), ("812,000 h", False)])
def test_a_prediction_that_comes_back_as_field_data_warns(figure, warns, to, cli):
    send(cli, AT_25)
    _, said = answer(cli, {"method": "field data", "mtbf": figure}, to=to)
    assert ("changed to field data" in said) == warns


def test_an_unchanged_figure_keeps_its_quote_and_its_unread_words(cli):
    other = {"mtbf": "90,000 h", "conditions": {"load": "100%"}, "unread": {"mtbf": "no fans"}}
    own = {"quote": "MTBF 500k", "unread": {"mtbf": "eco mode"}, "alternatives": [other]}
    send(cli, AT_25 | own)
    claim, _ = answer(cli, {"conditions.temperature": "20-25 C"}, "--partial")
    assert (claim.quote, claim.unread["mtbf"]) == ("MTBF 500k", "eco mode")
    assert claim.alternatives[0].unread["mtbf"] == "no fans"
    claim, _ = answer(cli, {"mtbf": "450,000 h", "conditions.temperature": "25 C"})
    assert (claim.quote, claim.unread) == (None, None)


def test_the_first_sheet_alone_replaces_no_claim(cli):
    send(cli, AT_25)
    book = openpyxl.load_workbook(BOOK)
    del book["More details"]
    book.save(BOOK)
    assert "whole workbook" in cli("import", BOOK, "-o", CLAIM, "--force", "--partial").err
    assert read_one_claim(CLAIM).mtbf == 500_000


def test_a_translated_workbook_imports(cli):
    send(cli, AT_25, AT_40)
    book = openpyxl.load_workbook(BOOK)
    for number, sheet in enumerate(book):
        sheet.title = f"Blatt {number}"
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            is_key, is_answer = cell.font.size == 8, cell.number_format == "@"
            if cell.value and not (is_key or is_answer):
                cell.value = f"{GUIDANCE} Hinweis" if cell.value[0] == GUIDANCE else "Wörter"
    book.save(BOOK)
    claim, said = answer(cli, {"other.warranty": "3 Jahre", "other.modular": "ja"})
    assert (claim.mtbf, claim.other.warranty, claim.other.modular) == (500_000, 3 * 8760, True)
    assert said == f"Wrote {CLAIM}."


def test_every_kind_of_failure_has_an_example_of_its_own(cli):
    send(cli, field(failures__definition=None))
    examples = {
        row[1].partition("Example: ")[2] for row in rows(sheet=2) if row[-1] in checklist.CELLS
    }
    letter = Path("letters/maker-a.md").read_text("utf-8")
    assert sum(bool(example) and example in letter for example in examples) == 19


def test_a_blank_workbook_of_0_2_0_is_taken_with_untidy_answers(cli):
    run = cli("import", SAVED / "blank-then-filled.xlsx", "-o", CLAIM, "--partial")
    claim = read_one_claim(CLAIM)
    assert (claim.vendor, claim.mtbf, claim.other.iso_9001) == ("Invented Power", 410_000, True)
    assert claim.unread == {"conditions.temperature": "20-25 C", "population.built_from": "2018"}
    assert ("notes" in claim.answers, run.status, mtbflint.check().errors) == (False, 0, ())


def test_a_pre_filled_workbook_of_0_2_0_imports_without_a_remark(cli):
    run = cli("import", SAVED / "pre-filled.xlsx", "-o", "a.yaml")
    claim = read_one_claim("a.yaml")
    assert (claim.mtbf, claim.other.mttr, run.words) == (1_078_000, 1.5, "Wrote a.yaml.")
    assert claim.failures.definition == checklist.BEST_PRACTICE
