"""Answers in words: those that a question offers, and any in a key that is only shown."""

import pytest

from mtbflint.intake.workbook.filled_cells import read_sheets
from mtbflint.intake.workbook.form import write_form
from mtbflint.intake.workbook.returned import import_workbook
from mtbflint.model.schema import claim_field, fields
from mtbflint.reading.claims import read_claims

from support import as_yaml, put, refusals

# Each phrase stands in its key's question, word for word.
OFFERED = {
    "confidence": {"a best estimate": None},
    "method": {
        "from field data": "field_data",
        "a handbook prediction": "prediction",
        "a test": "test",
        "a similar product": "similar_item",
        "a system model": "model",
        "as a design target": "target",
    },
    "prediction.technique": {"by parts count": "parts_count", "by parts stress": "parts_stress"},
    "conditions.measured_at": {place: place for place in ("ambient", "inlet", "case", "device")},
    "conditions.environment": {"ground benign": "GB", "ground fixed": "GF"},
    "scope.application": {use: use for use in ("data center", "industrial", "marine")},
    "scope.redundancy": {"a single unit": "N", "a single unit (N)": "N", "N+1": "N+1", "2N": "2N"},
    "failure_rate.technology": {
        "mainly electronic": "electronic",
        **{kind: kind for kind in ("electromechanical", "mechanical", "electrochemical")},
    },
    "population.channel": {"sold direct": "direct", "through distributors": "distributor"},
    "diagnosis.site": {"at the customer's site": "customer", "returned to you": "vendor"},
    "operation.duty": {"continuously": "continuous", "intermittently": "intermittent"},
    "calculation.equation": {
        "per unit": 1,
        "per unit (1)": 1,
        "per year of actual operation": 2,
        "per year of actual operation (2)": 2,
    },
}
IN_WORDS = {
    "other.warranty": "Lifetime",
    "other.mttr": "Not repairable",
    "other.iso_9001": "Audit pending",
    "other.modular": "Partly",
    "other.l10_life": "No moving parts",
    "other.mttf_dangerous": "Not a safety device",
    "failure_rate.service_life": "Depends on the climate",
    "confidence": "Best estimate",
}
ASKED = [field for field in fields().descendants() if field.question]


def claim_of(answers):
    claims, errors = read_claims(as_yaml("a", answers).encode(), "a.yaml")
    assert errors == []
    return claims[0]


@pytest.mark.parametrize(("key", "phrase"), [(k, phrase) for k in OFFERED for phrase in OFFERED[k]])
def test_a_phrase_that_the_question_offers(key, phrase):
    assert phrase in claim_field(key).question
    assert claim_of({key: phrase}).value(key) == OFFERED[key][phrase]


def test_every_choice_has_its_phrases():
    assert {field.key for field in ASKED if field.choices} <= OFFERED.keys()


@pytest.mark.parametrize("field", [f for f in ASKED if f.choices], ids=lambda field: field.key)
def test_every_entry_of_a_drop_down_list(field):
    typed = [str(choice).replace("_", " ") for choice in field.choices]
    assert [claim_of({field.key: text}).value(field.key) for text in typed] == field.choices


@pytest.mark.parametrize("field", [f for f in ASKED if f.examples], ids=lambda field: field.key)
def test_every_example_in_a_hint(field):
    for example in field.examples:
        assert claim_of({field.key: example}).value(field.key) is not None


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("test.acceleration", "none", 1),
        ("conditions.measured_at", "junction", "device"),
        ("prediction.technique", "Parts Count Method", "parts_count"),
    ],
)
def test_a_natural_answer_to_a_question(key, text, value):
    assert claim_of({key: text}).value(key) == value


@pytest.mark.parametrize(("key", "text"), IN_WORDS.items())
def test_words_give_no_value_and_are_kept(key, text):
    claim = claim_of({key: text})
    assert (claim.value(key), claim.text(key)) == (None, text)


def test_a_number_is_still_read_and_silence_is_no_answer():
    claim = claim_of({"other.warranty": "3 years", "other.mttr": "n/a"})
    assert (claim.other.warranty, claim.text("other.mttr")) == (3 * 8760, "")


@pytest.mark.parametrize("text", ["sample: {length: Lifetime}", "confidence: high"])
def test_a_judged_key_takes_no_other_words(text):
    (error,) = refusals(text)
    assert error.line == 3


def test_words_survive_form_and_import():
    answers = {**IN_WORDS, "prediction.standard": "in-house method"}
    path = str(put("form.xlsx", write_form(claim_of(answers))))
    imported = import_workbook(path, read_sheets(path), {})
    assert imported.warnings == []
    (back,), _ = read_claims(imported.text.encode(), "a.yaml")
    assert {key: (back.value(key), back.text(key)) for key in answers} == {
        key: (None, text) for key, text in answers.items()
    }
