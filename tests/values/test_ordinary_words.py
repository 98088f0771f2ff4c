"""A tolerance, room temperature, a share of the rating, and a method after a figure."""

import pytest

from mtbflint.model.errors import BadValue
from mtbflint.model.schema import claim_field
from mtbflint.reading.claims import read_claims
from mtbflint.values.kinds import read_value

from support import judge, prediction

TEMPERATURE, LOAD = claim_field("conditions.temperature"), claim_field("conditions.load")


def read(text):
    claims, errors = read_claims(f"vendor: V\nproduct: P\n{text}\n".encode(), "a.yaml")
    assert not errors
    return claims[0]


@pytest.mark.parametrize(
    "text",
    [
        *("25 °C ± 2 °C", "25±2°C", "25 °C +/- 5 K", "(25 ± 2) °C", "25 °C (±2 °C)", "77 ± 4 °F"),
        *("room temperature (25 °C)", "25 °C (room temperature)", "Raumtemperatur 25 °C"),
        *("température ambiante (25 °C)", "Ta = 25 °C ± 0,5 °C"),
    ],
)
def test_25_degrees(text):
    assert read_value(TEMPERATURE, text)[:2] == (25, None)
    assert read(f"mtbf: 300,000 h at {text}").conditions.temperature == 25


@pytest.mark.parametrize("text", ["25 ± 2 °C", "25 °C ± 2 °C"])
def test_a_tolerance_beside_a_standard_is_no_temperature(text):
    assert read(f"prediction:\n  standard: SN 29500, {text}").conditions.temperature == 25


@pytest.mark.parametrize("text", ["room temperature", "25 °C ± 20 °C", "25 °C ± 10 %"])
def test_no_temperature_is_guessed(text):
    with pytest.raises(BadValue):
        read_value(TEMPERATURE, text)


@pytest.mark.parametrize(
    "words",
    [
        *("of rated output", "of the rated output power", "rated current", "of nominal capacity"),
        *("der Nennleistung", "Nennlast", "de la puissance nominale"),
    ],
)
def test_a_share_of_the_rating(words):
    assert read_value(LOAD, f"100 % {words}").value == (100, "%")


def test_a_share_of_something_else():
    assert read_value(LOAD, "100 % of peak output").value != (100, "%")


@pytest.mark.parametrize(
    ("text", "method"),
    [
        ("mtbf: 2,500,000 hours (projected)", "prediction"),
        ("mtbf: 'Predicted MTBF: 2.5M h at 40 °C'", "prediction"),
        ("mtbf: 2,5 Mio. Stunden (Felddaten)", "field_data"),
        ("mtbf: 2.5M h (design target)", "target"),
        ("mtbf: 2.5M h (projected)\nmethod: target", "target"),
        ("mtbf: 2.5M h (projected)\ntest: {units: 100}", "test"),
        ("mtbf: 2.5M h (calculated)\nsample: {length: 1 year}", "field_data"),
    ],
)
def test_a_word_after_the_figure_gives_the_method_unless_the_claim_does(text, method):
    claim = read(text)
    assert (claim.mtbf, claim.method, claim.contradictions) == (2_500_000, method, ())


def test_an_alternative_does_not_inherit_the_word():
    assert (
        read("mtbf: 2.5M h (projected)\nalternatives: [{mtbf: 1M h}]").alternatives[0].method
        is None
    )


def test_a_projected_figure_cannot_pass_for_field_data():
    claim = {"mtbf": "2.5M h (projected)", "method": "field data"}
    failed = [f.summary for f in judge(claim, prediction()).findings if f.level == "fail"]
    assert any('"field data" in method, and "projected" in mtbf' in said for said in failed)


def test_a_target_cannot_pass_for_a_prediction():
    (contradiction,) = read("mtbf: MTBF 100,000 h, MIL-HDBK-217F, target").contradictions
    assert contradiction.texts == ("prediction", "target")


@pytest.mark.parametrize(
    ("word", "method"), [("calculated", None), ("target", None), ("field data", "field_data")]
)
def test_a_word_after_a_required_figure(word, method):
    comparison = judge(prediction(), settings={"requires": [{"mtbf": f"1M h ({word})"}]})
    assert comparison.settings.requires[0].terms.get("method") == method


@pytest.mark.parametrize("typed", ["50 or higher", "nicht unter 80.000 h"])
def test_a_bound_in_words_never_makes_a_saved_rating_an_error(typed):
    assert read(f"scope: {{capacity: {typed}}}").scope.capacity.amount is None


@pytest.mark.parametrize(
    ("typed", "years"),
    [
        ("3-year limited warranty", 3),
        ("24 months from commissioning", 2),
        ("3 Jahre Garantie", 3),
        ("Garantie de 3 ans, pièces et main-d'œuvre", 3),
        ("3 years (parts and labour)", 3),
        ("24 months parts, 12 labour", None),
        ("5 years if registered", None),
        ("3 years extended warranty", None),
        ("limited lifetime warranty", None),
        ("standard", None),
    ],
)
def test_a_warranty_in_the_usual_words(typed, years):
    claim = read(f'other: {{warranty: "{typed}"}}')
    assert (claim.other.warranty, claim.text("other.warranty")) == (years and years * 8760, typed)
