"""A word that one reader knows, all know: claims, data sheets and tables of bids."""

import csv
import json
import re

import pytest

from mtbflint.intake.importer import Wishes, harvest_file
from mtbflint.intake.records.columns import age_unit_in
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import BadInput
from mtbflint.reading.claims import read_claims
from mtbflint.values import lexicon
from mtbflint.values.word_tables import WordTable

from support import put

YEAR = 8760
VALUES = {"mtbf": ("500000 h", 500_000), "afr": ("0.5%", 0.005), "fit": ("120 FIT", 120)}
HANDBOOKS = {
    "217Plus": ["217Plus", "RIAC 217+"],
    "MIL-HDBK-217": ["MIL-HDBK-217F", "MIL 217F Notice 2", "Military Handbook 217"],
    "SR-332": ["Telcordia SR-332 Issue 3", "Bellcore TR-332", "Telecordia"],
    "SN 29500": ["SN 29500", "SN29500"],
    "IEC 61709": ["IEC 61709", "CEI 61709"],
    "IEC 62380": ["IEC TR 62380", "RDF 2000", "UTE C 80-810"],
    "FIDES": ["FIDES 2009"],
    "HRD5": ["HRD5"],
    "GJB/Z 299": ["GJB/Z 299C"],
}


def facts(claim):
    """All that a line can say, without what it leaves unsaid."""
    bounds = [claim.written[key].bound for key in FIGURES if key in claim.written]
    load, standard = claim.conditions.load, claim.prediction.standard
    found = {key: getattr(claim, key) for key in (*FIGURES, "confidence")} | {
        "bound": bounds[0] if bounds else None,
        "temperature": claim.conditions.temperature,
        "measured_at": claim.conditions.measured_at,
        "environment": claim.conditions.environment,
        "load": load and load.amount,
        "technique": claim.prediction.technique,
        "handbook": standard and standard.family,
    }
    # A data sheet's "about" stays in its quote, and changes no value.
    return {key: value for key, value in found.items() if value not in (None, "about")}


def imported(name, **columns):
    try:
        (draft,) = harvest_file(name, Wishes("V", "P", (), columns)).claims
    except BadInput as refusal:
        return str(refusal)
    return facts(read_claims(draft.text.encode(), "claim.yaml").claims[0])


def typed(key, line):
    claims, errors = read_claims(f"vendor: V\nproduct: P\n{key}: {json.dumps(line)}".encode(), "a")
    return errors[0].message if errors else facts(claims[0])


def readings(label, value, key):
    """What each of the three readers makes of one line."""
    put("sheet.txt", f"Technical data\n\n{label}: {value}\n")
    with open("bids.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("Vendor", "Product", label), ("V", "P", value)])
    return {
        "claim": typed(key, f"{label}: {value}"),
        "sheet": imported("sheet.txt"),
        "table": imported("bids.csv"),
    }


def bound(text, side):
    yield "MTBF", text.format("500000 h"), {"bound": "min" if side == "better" else side}
    yield "AFR", text.format("0.5%"), {"afr": 0.005, "bound": "max" if side == "better" else side}


def unit(word, hours):
    if hours != lexicon.MINUTE:  # no reader takes an MTBF in minutes
        yield "MTBF", f"20000 {word}", {"mtbf": 20_000 * hours}


def multiplier(word, power):
    yield "MTBF", f"2.5 {word} hours", {"mtbf": 2.5 * 10**power}
    yield f"MTBF ({word} hours)", "2.5", {"mtbf": 2.5 * 10**power}


def label(word, kind):
    key = "fit" if kind == "rate" else kind
    yield (f"{word} (FIT)" if kind == "rate" else word), VALUES[key][0], {key: VALUES[key][1]}


def after(text, **expected):
    """The words count in the value, and in the label."""
    return [("MTBF", f"500000 h, {text}", expected), (f"MTBF ({text})", "500000 h", expected)]


def idle(word, where):
    if where in ("citing", "figure"):
        yield f"MTBF {word}", "500000 h", {}
    else:
        yield "MTBF", f"500000 h, SN 29500 {word}", {"handbook": "SN 29500"}


CELSIUS = {"C": 50, "F": 10, "K": -223.15}
# For each table, the lines that try one of its words, with what each must give.
TRIALS = {
    "BOUNDS_BEFORE": lambda word, side: bound(f"{word} {{}}", side),
    "BOUNDS_AFTER": lambda word, side: bound(f"{{}} {word}", side),
    "NEGATIONS": lambda word, _: [
        *bound(f"{word} above {{}}", "max"),
        *bound(f"{word} lower than {{}}", "min"),
    ],
    "MULTIPLIERS": multiplier,
    "TIME_UNITS": unit,
    "LABELS": label,
    "CONFIDENCE": lambda word, _: after(f"90% {word}", confidence=0.9),
    "DEGREES": lambda word, _: after(f"40 {word} C", temperature=40),
    "SCALES": lambda word, scale: after(f"50 °{word}", temperature=CELSIUS[scale]),
    "PLACES": lambda word, place: after(f"40 °C {word}", temperature=40, measured_at=place),
    "LOADS": lambda word, share: after(word, load=share),
    # A data sheet's "benign" alone need not be the handbook's.
    "ENVIRONMENTS": lambda word, code: after(word, environment=code) if word != "benign" else [],
    "TECHNIQUES": lambda word, technique: after(word, technique=technique),
    # A data sheet's tests and targets are not the product's figure.
    "METHODS": lambda word, method: after(word) if method in ("prediction", "field_data") else [],
    "IDLE": idle,
}
TABLES = {name: each for name, each in vars(lexicon).items() if isinstance(each, WordTable)}
# Not every reader takes these: see test_choices.py and test_sheets_meaning.py.
for name in ("DUTIES", "NUMBER_WORDS", "COUNTED", "BYPASSES", "REDUNDANCIES", "PARTS"):
    del TABLES[name]


def disagreements(lines):
    found = []
    for label, value, said in lines:
        key = next((key for key in FIGURES if key in said), "mtbf")
        expected = {key: VALUES[key][1]} | {k: v for k, v in said.items() if v != "about"}
        found += [
            (label, value, *pair)
            for pair in readings(label, value, key).items()
            if pair[1] != expected
        ]
    return found


@pytest.mark.parametrize("name", TABLES)
def test_every_entry_reads_alike_in_a_claim_a_sheet_and_a_table(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = [line for each in TABLES[name].entries for line in TRIALS[name](*each[:2])]
    assert lines
    assert not (found := disagreements(lines)), "\n".join(map(str, found))


def test_every_handbook_reads_alike(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert HANDBOOKS.keys() == lexicon.HANDBOOKS.keys()
    spellings = [(name, family) for family, names in HANDBOOKS.items() for name in names]
    lines = [line for name, family in spellings for line in after(name, handbook=family)]
    assert not (found := disagreements(lines)), "\n".join(map(str, found))


def test_lines_whose_meaning_is_not_taken_from_the_lexicon(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = [
        ("MTBF", "at most 500000 h, 40 °C", {"bound": "max", "temperature": 40}),
        ("MTBF", "höchstens 500 Tsd. Std.", {"bound": "max"}),
        ("MTBF", "500000 h min. 25 °C", {"bound": "min", "temperature": 25}),
        ("Temps moyen de bon fonctionnement", "plus de 0,5 million d'heures", {"bound": "min"}),
        ("Mittlerer Ausfallabstand", "ca. 57 a", {"mtbf": 57 * YEAR}),
        ("MTBF", "600 months", {"mtbf": 50 * YEAR}),
        ("MTBF", "217+ years", {"mtbf": 217 * YEAR, "bound": "min"}),
        ("FIT", "better than 120 per billion hours", {"fit": 120, "bound": "max"}),
        ("AFR", "not to exceed 0.5%", {"afr": 0.005, "bound": "max"}),
        ("AFR", "0.5% per year", {"afr": 0.005}),
        ("FIT", "120 x 10^-9 /h", {"fit": 120}),
        ("MTBF", "no better than 500000 h", {"bound": "max"}),
        ("MTBF (x 1000 hours)", "500", {}),
        ("MTBF (1,000,000 h)", "0.5", {}),
        ("MTBF (Tsd. Std.)", "500", {}),
        ("MTBF-Wert", "500000 h", {}),
        ("MTBF", "500000 h (57 years)", {}),
        ("MTBF", "500000 h at a confidence level of 95%", {"confidence": 0.95}),
        ("MTBF", "500000 h, 90% lower confidence limit", {"confidence": 0.9}),
        ("MTBF", "500000 h in accordance with SN 29500", {"handbook": "SN 29500"}),
        ("MTBF", "500000 h bei 50 % Last und 40 °C", {"load": 50, "temperature": 40}),
        ("MTBF", "500000 h à 75 % de charge", {"load": 75}),
        (
            "MTBF",
            "500000 h à une température ambiante de 25 °C",
            {"temperature": 25, "measured_at": "ambient"},
        ),
    ]
    assert not (found := disagreements(lines)), "\n".join(map(str, found))


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Maximum MTBF: 500000 h", {"mtbf": 500_000, "bound": "max"}),
        ("MTBF (max.)    500000 h", {"mtbf": 500_000, "bound": "max"}),
        ("MTBF min.    500000 h", {"mtbf": 500_000, "bound": "min"}),
        ("MTBF (max. load)    500000 h", {"mtbf": 500_000, "load": 100}),
        ("The MTBF is calculated over 12 months.", {}),
        ("MTBF 500000 h over 36 months", {"mtbf": 500_000}),
        ("MTBF (QX-78K1.5)    500000 h", {"mtbf": 500_000}),
        ("MTBF    Method (4a)    500000 h", {"mtbf": 500_000}),
        ("MTBF tests of the 2400 W unit", {}),
        ("MTBF (hours) 500,000", {"mtbf": 500_000}),
        ("MTBF (years) 2", {}),
        ("MTBF (1000 h) 500", {"mtbf": 500_000}),
        ("MTBF x1000 h    500", {}),
        ("MTBF of the QX-7200H is 500000 h", {"mtbf": 500_000}),
        ("MTBF of model 7200H is 500000 h", {"mtbf": 500_000}),
        ("The AFR is not expected to exceed 0.5%.", {}),
        ("MTBF shorter than 500000 h", {}),
        ("MTBF bis 500000 h", {}),
    ],
)
def test_what_only_a_sheet_can_say(line, expected, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    put("sheet.txt", f"Technical data\n\n{line}\n")
    assert imported("sheet.txt") == expected


@pytest.mark.parametrize(
    ("label", "side"),
    [
        ("Minimum MTBF", "min"),
        ("Mindest-MTBF", "min"),
        ("MTBF (max.)", "max"),
        ("MTBF (hours, min.)", "min"),
        ("MTBF (min. hours)", "min"),
        ("MTBF (h) ≥", "min"),
        ("MTBF up to", "max"),
    ],
)
def test_a_labels_bound_is_the_figures(label, side, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    expected = {"mtbf": 500_000, "bound": side}
    value = "500000" if "h" in label else "500000 h"
    put("sheet.txt", f"Technical data\n\n{label}    {value}\n")
    put("bids.csv", f'Vendor,Product,"{label}"\nV,P,500000 h\n')
    assert typed("mtbf", f"{label} {value}") == imported("sheet.txt") == expected
    # Such a column may be the buyer's requirement, so it is read only when it is chosen.
    assert "No column is plainly" in imported("bids.csv")
    assert imported("bids.csv", mtbf=label) == expected


def test_repeated_words_and_digits_do_not_hang_a_reader(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "is not a length of time" in typed("mtbf", f"MTBF 5000 h {'acc. ' * 33}! 25 °C")
    put("sheet.txt", f"MTBF {'1 ' * 2500}5000 h\n")
    assert imported("sheet.txt") == {}


def test_a_claims_figure_is_not_taken_for_small_words_or_for_a_unit():
    assert typed("mtbf", "2 Tsd. a, SN 29500")["mtbf"] == 2_000 * YEAR
    assert typed("mtbf", "MTBF (1,000,000 h)") == {"mtbf": 1_000_000}


def test_a_label_and_its_figure_cannot_bound_it_both_ways():
    assert "both a minimum and a maximum" in typed("mtbf", "Minimum MTBF: up to 500000 h")


def test_records_know_the_units_of_time():
    assert all(age_unit_in(f"age ({word})") == word for word in lexicon.SPELT_UNITS)
    assert age_unit_in("age at year end") is None


def test_no_page_with_a_label_is_passed_over():
    labels = [word.replace(" ", "") for word in lexicon.LABELS.words()]
    assert [each for each in labels if not re.search(lexicon.WORTH_READING, each, re.I)] == []
