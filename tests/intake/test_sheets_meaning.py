"""Each word beside a data sheet's figure is read, known to be harmless, or kept as unread.

All of the lines are invented.
"""

import json
import random
import re

import pytest

from mtbflint.intake.importer import Wishes, harvest_file
from mtbflint.reading.claims import read_claims
from mtbflint.values import lexicon
from mtbflint.values.leftovers import ORDINARY

from support import put


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def claim_of(text):
    if text.startswith("<"):
        path = put("sheet.html", text)
    else:
        path = put("sheet.txt", f"Technical data\n\n{text}\n")
    (draft,) = harvest_file(str(path), Wishes("V", "P", (), {})).claims
    return read_claims(draft.text.encode(), "claim.yaml").claims[0]


def pasted(line, more=""):
    return read_claims(f"vendor: V\nproduct: P\nmtbf: {json.dumps(line)}\n{more}".encode(), "a")


def facts(figure):
    known = {
        "mtbf": figure.mtbf,
        "bound": figure.bound("mtbf"),
        "method": figure.method,
        "celsius": figure.conditions.temperature and round(figure.conditions.temperature),
        "bypass": figure.scope.bypass,
        "redundancy": figure.scope.redundancy,
        "part": figure.scope.part,
        "unread": dict(figure.unread or {}) or None,
    }
    return {key: value for key, value in known.items() if value is not None}


def figures(text):
    claim = claim_of(text)
    return [facts(each) for each in (claim, *claim.alternatives) if each.mtbf]


UNDERSTOOD = {
    "MTBF (with static bypass): 500,000 h": {"bypass": True},
    "MTBF ohne Bypass: 500000 h": {"bypass": False},
    "MTBF avec by-pass : 500 000 h": {"bypass": True},
    "MTBF (N+1 configuration): 500,000 h": {"redundancy": "N+1"},
    "MTBF N+1 500,000 h": {"redundancy": "N+1"},
    "System MTBF in a 4+2 parallel redundant configuration: 500,000 h": {"redundancy": "N+2"},
    "MTBF single unit: 500,000 h": {"redundancy": "N"},
    "MTBF per power module: 500,000 h": {"part": "power module"},
    "MTBF je Modul: 500000 h (Felddaten)": {"part": "Modul", "method": "field_data"},
    "MTBF (observed): 500,000 h": {"method": "field_data"},
    "MTBF: 500,000 h, calculated from field data": {"method": "field_data"},
    "MTBF (Markov model): 500,000 h": {"method": "model"},
    "Berechnete MTBF: 500000 h": {"method": "prediction"},
    "MTBF (demonstrated): 500,000 h at 40 °C": {"celsius": 40},
    "MTBF: 500,000 h measured at 40 °C": {"celsius": 40},
    "MTBF 500,000 h (MIL-HDBK-217F) min.": {"bound": "min", "method": "prediction"},
    "MTBF 500,000 h (25 °C) max.": {"bound": "max", "celsius": 25},
    "MTBF: 500,000 hours plus": {"bound": "min"},
    "MTBF d'après SN 29500 : 500 000 h": {"method": "prediction"},
    "MTBF : 500 000 h mini": {"bound": "min"},
    "MTBF: 500,000 h at 298 K": {"celsius": 25},
    "MTBF: 500,000 h under full load, for reference only": {},
    "MTTF: 0.5 million device hours": {},
    "The UPS achieves a high MTBF of 500,000 hours.": {},
    "MTBF 500,000 h at 230 VAC input, 40 °C, 65% RH": {"celsius": 40},
    "Die MTBF des Netzteils beträgt 500000 Stunden bei 40 °C": {"celsius": 40},
    "Le MTBF de l'onduleur est de 500 000 heures": {},
}


@pytest.mark.parametrize("line", UNDERSTOOD)
def test_a_sheet_and_a_pasted_line_know_the_same_words(line):
    expected = {"mtbf": 500_000, **UNDERSTOOD[line]}
    assert figures(line) == [expected]
    assert not claim_of(line).passed_over
    claims, errors = pasted(line)
    assert (errors, [facts(claim) for claim in claims]) == ([], [expected])


def test_each_qualifier_and_harmless_word_is_known_to_both():
    parts = lexicon.PARTS.words()
    lines = {f"MTBF per {word}: 500000 h": {"part": word} for word in parts}
    lines |= {f"MTBF ({w}): 500000 h": {"bypass": m} for w, m, _ in lexicon.BYPASSES.entries}
    for word, meaning, _ in lexicon.REDUNDANCIES.entries:
        said = word if meaning else f"N+1 {word}"
        lines[f"MTBF ({said}): 500000 h"] = {"redundancy": meaning or "N+1"}
    harmless = {*lexicon.COUNTED.words(), *ORDINARY.words()} - {*ORDINARY.words("disclaiming")}
    lines |= {f"MTBF ({word}): 500000 h": {} for word in harmless if word != "d"}  # MTTF(d)
    for line, said in lines.items():
        expected = [{"mtbf": 500_000, **said}]
        assert (line, figures(line)) == (line, expected)
        assert (line, [facts(claim) for claim in pasted(line).claims]) == (line, expected)


UNREAD = {
    "MTBF (eco mode): 500,000 h": {"mtbf": "eco mode"},
    "MTBF    500,000 h    first year only": {"mtbf": "first year only"},
    "MTBF    500,000 h\n        (eco mode)\nWeight    4 kg": {"mtbf": "eco mode"},
    "MTBF*    500,000 h\n\n* With forced air": {"mtbf": "forced air"},
    "MTBF: 500,000 h excluding fans": {"scope.excludes": "excluding fans"},
    "MTBF (including bypass): 500,000 h": {"scope.bypass": "including bypass"},
    "MTBF: 500,000 h in 2019-2023": {"mtbf": "2019-2023"},
    "MTBF without N+1 redundancy: 500,000 h": {"scope.redundancy": "without N+1 redundancy"},
    "MTBF inkl. Bypass: 500000 h": {"scope.bypass": "inkl. Bypass"},
    "MTBF    500,000 h (8 hours per day)": {"mtbf": "8 hours per day"},
    "Component    MTBF\nRectifier    500,000 h": {"scope.part": "Rectifier"},
    "Item       MTBF\nGearbox    500,000 h": {"mtbf": "Gearbox"},
    "MTBF (redundant): 500,000 h": {"scope.redundancy": "redundant"},
    "MTBF (compressor): 500,000 h": {"scope.part": "compressor"},
    "Ethernet switch\nMTBF (power supply): 500,000 h": {"scope.part": "power supply"},
    "MTBF: 500,000 h at 20-25 °C": {"conditions.temperature": "20-25 °C"},
    "MTBF: 500,000 h, up to 40 °C": {"conditions.temperature": "up to 40 °C"},
    "MTBF (demonstrated): 500,000 h, SN 29500": {"prediction.standard": "SN 29500"},
    "MTBF (field replaceable): 500,000 h": {"method": "field replaceable"},
    "N+1 redundancy, MTBF 500,000 h": {"scope.redundancy": "N+1 redundancy"},
    "<table><tr><td>MTBF<br>Eco mode<td>500,000 h<tr><td>Weight<td>4 kg</table>": {
        "mtbf": "Eco mode"
    },
}


@pytest.mark.parametrize("text", UNREAD)
def test_other_words_are_kept_by_the_key_that_they_bear_on(text):
    assert figures(text) == [{"mtbf": 500_000, "unread": UNREAD[text]}]


@pytest.mark.parametrize(
    "text",
    [
        "Efficiency 96 %, MTBF 500,000 h, weight 12 kg, 3-year limited warranty",
        "Humidity: 5 to 95 % MTBF: 500,000 h Weight: 4 kg",
        "MTBF    500,000 h\nRedundancy    N+1",
        *(f"MTBF*    500,000 h\n\n* {word}" for word in ORDINARY.words("disclaiming")),
        "MTBF    500,000 h    Warranty    5 years",
        "Axial fan AF-120\nFan MTTF: 500,000 hours",
        "Solar inverter SI-5\nMTBF of the inverter: 500,000 h (57 years)",
    ],
)
def test_the_products_name_and_its_other_facts_are_not_unread(text):
    assert figures(text) == [{"mtbf": 500_000}]


SEVERAL = {
    "MTBF 200,000 h without bypass, 900,000 h with bypass": [{"bypass": False}, {"bypass": True}],
    "MTBF: 200,000 h (eco mode), 900,000 h (online)": [{"unread": {"mtbf": "eco mode"}}, {}],
    "MTBF per module    200,000 h\nMTBF    900,000 h": [{"part": "module"}, {}],
    "MTBF (N+1): at 40 °C 200,000 h, at 25 °C 900,000 h": [
        {"redundancy": "N+1", "celsius": 40},
        {"redundancy": "N+1", "celsius": 25},
    ],
    "MTBF (calculated): 200,000 h at 25 °C, MTBF (demonstrated): 900,000 h": [
        {"method": "prediction", "celsius": 25},
        {},
    ],
    "Configuration    MTBF\nSingle UPS       200,000 h\n2N               900,000 h": [
        {"redundancy": "N"},
        {"redundancy": "2N"},
    ],
    "MTBF inverter only: 200,000 h; MTBF with bypass: 900,000 h": [
        {"unread": {"scope.part": "inverter only"}},
        {"bypass": True},
    ],
    "MTBF [h]    Power module    200,000\n            System (N+1)    900,000": [
        {"part": "Power module"},
        {"redundancy": "N+1"},
    ],
    "MTBF    Online mode    200,000 h\n        Eco mode       900,000 h": [
        {},
        {"unread": {"mtbf": "Eco mode"}},
    ],
}


@pytest.mark.parametrize("text", SEVERAL)
def test_each_figure_keeps_its_own_words(text):
    first, second = SEVERAL[text]
    assert figures(text) == [{"mtbf": 200_000, **first}, {"mtbf": 900_000, **second}]


def test_an_amount_that_was_not_taken_lends_no_terms():
    (figure,) = figures("MTBF 200,000 h in eco mode, 900,000 h with bypass")
    assert "bypass" not in figure
    assert "900,000 h with bypass" in figure["unread"].values()


def test_a_pasted_qualifier_is_not_inherited():
    (claim,), _ = pasted("900,000 h per module, with bypass", "alternatives: [{mtbf: 200000}]")
    assert facts(claim.alternatives[0]) == {"mtbf": 200_000}


def test_a_pasted_demonstrated_figure_is_no_prediction():
    (claim,), _ = pasted("500,000 h (demonstrated)", "method: prediction")
    assert [each.key for each in claim.contradictions] == ["method"]


@pytest.mark.parametrize("line", ["500,000 h (eco mode)", "500,000 h without fans", "90.000 h"])
def test_a_pasted_line_keeps_nothing_unread(line):
    assert len(pasted(line).errors) == 1


def test_two_figures_on_the_same_terms_doubt_each_other():
    first, second = figures("MTBF: 950,000 h, 40 °C\nWeight: 2 kg\nMTBF: 412,000 h, 40 °C")
    assert "412,000 h" in first["unread"]["mtbf"]
    assert "950,000 h" in second["unread"]["mtbf"]


@pytest.mark.parametrize("other", ["over 400,000 h", "57 years", "900,000 h at 25 °C"])
def test_figures_that_can_both_be_true_are_no_doubt(other):
    found = figures(f"MTBF: {other}\nWeight: 2 kg\nMTBF: 500,000 h")
    assert [figure.get("unread") for figure in found] == [None, None]


@pytest.mark.parametrize(
    "line",
    [
        "An MTBF of, for instance, 500,000 hours is no life.",
        "Eine MTBF von beispielsweise 500.000 h sagt wenig.",
        "Un MTBF de 500 000 heures, par exemple, est élevé.",
        "Supplies of this kind often have an MTBF above 500,000 hours.",
        "Industrial supplies typically have an MTBF of 500,000 hours.",
        "Netzteile erreichen in der Regel eine MTBF von 500.000 h.",
        "A typical UPS has an MTBF of 500,000 hours.",
        "An MTBF of 500,000 hours corresponds to 57 years.",
        "The MTBF shall be 500,000 hours.",
    ],
)
def test_an_example_or_a_generality_is_only_quoted(line):
    claim = claim_of(line)
    assert (claim.mtbf, "500" in str(claim.passed_over)) == (None, True)


def test_amounts_that_were_not_taken_are_quoted():
    claim = claim_of("MTBF\n\n\n\nSN 29500\n\n\n\n8,100,000h\n\nAt 40 °C\n\n13,500,000h")
    said = f"{claim.quote} {claim.passed_over}"
    assert ("8,100,000h" in said, "13,500,000h" in said) == (True, True)


# The braces enclose a figure's label, cell, sentence or footnote.
PLACES = [
    "{MTBF: 500,000 h, SN 29500, 40 °C}",
    "{Calculated MTBF (MIL-HDBK-217F, at 25 °C, ground benign)}    {> 500,000 h}",
    "{MTBF with bypass}    {500,000 h min.}    {Telcordia SR-332 Issue 3, full load}",
    "{MTBF (hours)}    {500,000}\nWeight    4 kg",
    "{The UPS has an MTBF of 500,000 hours at 40 °C and a 3-year warranty}.",
    "{Efficiency 95 %, MTBF 500,000 h, weight 4 kg}",
    "{MTBF: 500,000 h at 25 °C, 300,000 h at 40 °C}",
    "{MTBF: at 25 °C 500,000 h; at 40 °C 300,000 h}",
    "{Die MTBF beträgt 500.000 h nach SN 29500 bei 40 °C}.",
    "{MTBF par module : 500 000 heures à pleine charge}",
    "MTBF [1]    500,000 h\n\n[1] {Telcordia SR-332 at 30 °C}",
    "<table><tr><td>{MTBF}<td>{500,000 h at 25 °C}<tr><td><td>{300,000 h at 40 °C}</table>",
    "<table><tr><td>Model<td>Power<td>{MTBF at 40 °C}<tr><td>P<td>9 W<td>{500,000 h}</table>",
]


@pytest.mark.parametrize("template", PLACES)
def test_a_word_that_the_lexicon_lacks_is_never_lost(template):
    """It is among the unread words, or else the figure is not taken and its passage is quoted."""
    chance = random.Random(template)
    whole = len(figures(re.sub("[{}]", "", template)))
    assert whole
    gaps = [
        at
        for own in re.finditer("{.*?}", template)
        for at in range(own.start() + 1, own.end())
        if at == own.start() + 1 or template[at] in " }"
    ]
    for at in gaps:
        word = "".join(chance.choice("bgjvz") + chance.choice("aiou") for _ in range(3))
        word = chance.choice((str.lower, str.title, str.upper))(word)
        put_in = chance.choice(("{}", "{}", "({})")).format(word)
        put_in = f"{put_in} " if template[at - 1] == "{" else f" {put_in}"
        text = re.sub("[{}]", "", template[:at] + put_in + template[at:])
        claim = claim_of(text)
        unread = [each.unread for each in (claim, *claim.alternatives)]
        assert word in f"{unread} {claim.passed_over}", text
        assert word in str(unread) or len(figures(text)) < whole, text


@pytest.mark.parametrize("line", ["MTBF = 298K, 25 °C", "MTBF > 298K hrs (25 °C), max. load"])
def test_neither_kelvin_nor_a_late_bound_takes_a_figures_own_words(line):
    (claim,), _ = pasted(line)
    assert (claim.mtbf, claim.conditions.temperature) == (298_000, 25)
