"""Every key is either judged or only shown, and does what its job says."""

import ast

import pytest

from mtbflint import checklist
from mtbflint.model.schema import fields, judged_fields

from support import FIELD, PREDICTION, ROOT, field, judge, prediction

KEYS = {each.key: each for each in fields().descendants() if each.kind != "section"}
# It holds further figures, which are made of the other keys.
del KEYS["alternatives"]

NO_FIGURE = prediction(mtbf=None)
BENCH = prediction(
    mtbf=None, prediction__standard=None, test__units=1000, test__duration=1000, test__failures=9
)
DATED = field(
    sample__length=None,
    sample__lag=None,
    population__built_from="2024-05-01",
    population__built_to="2024-07-31",
    sample__start="2025-01-01",
    sample__end="2025-12-31",
)
RETURNED = {"diagnosis.site": "vendor", "diagnosis.turnaround": "6 weeks"}
PART_TIME = field(
    operation__duty="intermittent", operation__running_hours=4000, calculation__equation=2
)
EVERY_CELL = field(
    failures__total=None, failures__definition="all", failures__also_counts__recurring="yes"
) | {f"failures.{table}.{cell}": 1 for table in ("counts", "repeats") for cell in checklist.CELLS}

# For each judged key: a claim in which it matters, its value in both claims, and another value.
CONTEXTS = {
    "observer": (field(failures__definition=None), "Depot", "Another depot"),
    "mtbf": (NO_FIGURE, 500_000, 600_000),
    "afr": (NO_FIGURE, "1%", "2%"),
    "fit": (NO_FIGURE, 2000, 3000),
    "confidence": (PREDICTION, "90%", "60%"),
    "method": (FIELD, "field_data", "similar_item"),
    "prediction.standard": (PREDICTION, "SN 29500", "MIL-HDBK-217F"),
    "prediction.technique": (PREDICTION, "parts_count", "parts_stress"),
    "test.units": (BENCH, 1000, 2000),
    "test.duration": (BENCH, 1000, 2000),
    "test.failures": (BENCH, 9, 10),
    "test.acceleration": (BENCH, 2, 50),
    "conditions.temperature": (PREDICTION, 40, 25),
    "conditions.measured_at": (PREDICTION, "ambient", "case"),
    "conditions.environment": (PREDICTION, "GF", "GB"),
    "conditions.load": (PREDICTION, "100%", "50%"),
    "conditions.other": (FIELD, {"mains": "poor"}, {"mains": "conditioned"}),
    "scope.function": (FIELD, "chiller", "pump"),
    "scope.application": (FIELD, "data center", "marine"),
    "scope.capacity": (FIELD, "100 kW", "900 kW"),
    "scope.includes": (FIELD, ["controller", "fans"], ["controller"]),
    "scope.excludes": (field(scope__includes=None), "none", ["fans"]),
    "scope.redundancy": (FIELD, "N", "2N"),
    "scope.bypass": (FIELD, "no", "yes"),
    "scope.part": (FIELD, "none", "one compressor"),
    "failure_rate.technology": (FIELD, "electronic", "mechanical"),
    "failure_rate.assumed_constant": (FIELD, "yes", "no"),
    "failure_rate.weibull_shape": (FIELD, 1, 3),
    "failure_rate.weibull_shape_range": (FIELD, [0.9, 1.1], [2, 3]),
    "population.units": (FIELD, 1000, 2000),
    "population.built_from": (DATED, "2024-05-01", "2012-01-01"),
    "population.built_to": (DATED, "2024-07-31", "2024-12-31"),
    "population.similar_design": (FIELD, "yes", "no"),
    "population.channel": (field(sample__lag="1 month"), "direct", "distributor"),
    "population.time_to_deploy": (FIELD, "1 month", "9 months"),
    "population.mean_age": (FIELD, "1 year", "6 years"),
    "sample.start": (DATED, "2025-01-01", "2025-03-01"),
    "sample.end": (DATED, "2025-12-31", "2025-09-30"),
    "sample.length": (FIELD, "1 year", "6 months"),
    "sample.lag": (FIELD, "5 months", "0 days"),
    "sample.operating_time": (FIELD, 8_000_000, 4_000_000),
    "failures.total": (FIELD, 20, 21),
    "failures.definition": (FIELD, "best_practice", "all"),
    "failures.also_counts.recurring": (FIELD, "yes", "no"),
    "failures.also_counts.without_contract": (FIELD, "yes", "no"),
    "failures.also_counts.force_majeure": (FIELD, "yes", "no"),
    "failures.also_counts.custom_units": (FIELD, "yes", "no"),
    **{key: (EVERY_CELL, 1, 2) for key in EVERY_CELL if key.endswith(checklist.CELLS)},
    "diagnosis.site": (FIELD, "customer", "vendor"),
    "diagnosis.calculated_on": (DATED | RETURNED, "2026-03-01", "2026-01-02"),
    "diagnosis.delay": (FIELD | RETURNED, "6 weeks", "1 week"),
    "diagnosis.turnaround": (
        FIELD | RETURNED | {"diagnosis.delay": "6 weeks"},
        "6 weeks",
        "5 months",
    ),
    "diagnosis.completed": (FIELD, "100%", "30%"),
    "diagnosis.extrapolated": (field(diagnosis__completed="70%"), "yes", "no"),
    "process.documented": (FIELD, "yes", "no"),
    "process.worldwide_tracking": (FIELD, "yes", "no"),
    "process.returns_categorized": (FIELD, "yes", "no"),
    "process.automated_tracking": (FIELD, "yes", "no"),
    "operation.duty": (FIELD, "continuous", "intermittent"),
    "operation.running_hours": (PART_TIME, 4000, 3000),
    "calculation.equation": (PART_TIME | {"mtbf": 200_000}, 2, 1),
    "calculation.hours_per_year": (field(mtbf=400_000), 8760, 8000),
}

# These say which file and which bid it is, and whether the buyer has it judged yet, or at all.
NAMING = {"format", "id", "rejected", "unread"}
SHOWN_VALUES = {
    "yes_no": ("yes", "no"),
    "duration": ("1 year", "9 years"),
    "life": ("1 year", "30 years"),
    "repair_time": ("1 h", "9 days"),
}


def outcome(*claims):
    """Without the sentences, in which a key could be quoted and yet not judged."""
    comparison = judge(*claims)
    findings = {(f.rule, f.level, f.kind, f.key, f.claims) for f in comparison.findings}
    figures = [(result.stated, result.measured) for result in comparison.claims]
    return findings, figures, [(group.claims, group.leader) for group in comparison.sets]


def test_every_key_has_a_job():
    assert {key for key, each in KEYS.items() if each.job not in ("judged", "shown")} == set()


def test_every_judged_key_has_a_context():
    assert set(CONTEXTS) == {each.key for each in judged_fields()}


@pytest.mark.parametrize("key", CONTEXTS)
def test_changing_a_judged_key_changes_a_finding_or_a_figure(key):
    context, value, other = CONTEXTS[key]
    claim = context | {key: value}
    assert outcome(claim, claim | {key: other})[:2] != outcome(claim, claim)[:2]


@pytest.mark.parametrize(
    "key", [key for key, each in KEYS.items() if each.job == "shown" and key not in NAMING]
)
def test_changing_a_shown_key_changes_no_finding_figure_or_leader(key):
    value, other = SHOWN_VALUES.get(KEYS[key].kind, ("Some words", "Quite different words"))
    base = {"prediction": PREDICTION, "test": BENCH}.get(key.partition(".")[0], FIELD)
    rival = (field(failures__total=70) if base is FIELD else base) | {key: value}
    alike = outcome(rival, base | {key: value})
    assert outcome(rival, base | {key: other}) == alike
    assert outcome(rival, base) == alike


def keys_named_in(source):
    """The keys of a claim that stand in it as text."""
    known = {each.key for each in fields().descendants()}
    nodes = ast.walk(ast.parse(source))
    return {node.value for node in nodes if isinstance(node, ast.Constant) and node.value in known}


def test_the_engine_holds_no_list_of_keys():
    assert keys_named_in("ASKED = {'sample.lag': 1, 'mtbf': 2, 'tea': 3}") == {"sample.lag", "mtbf"}
    modules = (ROOT / "mtbflint" / "engine").rglob("*.py")
    named = {path.stem: keys_named_in(path.read_bytes()) for path in modules}
    assert "disclosure" in named
    # A module may point at one key, such as the id that is a duplicate, but at none in a section.
    assert {
        name: keys for name, keys in named.items() if len(keys) > 1 or "." in "".join(keys)
    } == {}
