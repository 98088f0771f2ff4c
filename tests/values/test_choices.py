"""The ordinary words for a method, a duty and an availability."""

import pytest

from mtbflint.model.errors import BadValue
from mtbflint.model.schema import claim_field, fields
from mtbflint.values.kinds import read_value
from mtbflint.values.lexicon import DUTIES, METHODS

METHOD, DUTY = claim_field("method"), claim_field("operation.duty")
REQUIRED_METHOD = fields("settings").find("requires.method")


@pytest.mark.parametrize(
    ("field", "table"), [(METHOD, METHODS), (REQUIRED_METHOD, METHODS), (DUTY, DUTIES)]
)
def test_every_word_is_read_as_its_choice(field, table):
    assert {entry.meaning for entry in table.entries} == set(field.choices)
    for word, meaning, _ in table.entries:
        assert read_value(field, word.title()).value == meaning, word


@pytest.mark.parametrize(
    ("field", "text", "choice"),
    [
        (METHOD, "calculated value", "prediction"),
        (METHOD, "based on field returns", "field_data"),
        (METHOD, "calculated from field data", "field_data"),
        (METHOD, "aus Felddaten", "field_data"),
        (METHOD, "retour d’expérience", "field_data"),
        (METHOD, "Markov analysis", "model"),
        (DUTY, "continuous operation (24 × 7)", "continuous"),
        (DUTY, "24 hours a day", "continuous"),
        (DUTY, "round the clock", "continuous"),
        (DUTY, "24/7-Betrieb", "continuous"),
        (DUTY, "service continu", "continuous"),
    ],
)
def test_a_choice_among_other_words(field, text, choice):
    assert read_value(field, text).value == choice


@pytest.mark.parametrize(
    ("field", "text"),
    [
        *((METHOD, text) for text in ("measured", "calculated, field data", "not tested", "()")),
        *(
            (DUTY, text)
            for text in ("continuous (8 h a day)", "24/5", "non continuous", "operation")
        ),
    ],
)
def test_words_that_do_not_settle_it(field, text):
    with pytest.raises(BadValue):
        read_value(field, text)


@pytest.mark.parametrize(
    "text", ["99.999%", "99,999 %", "0.99999", "five nines", "5 9s", "5-nines"]
)
def test_an_availability(text):
    assert read_value(claim_field("other.availability"), text).value == pytest.approx(0.99999, 1e-9)
