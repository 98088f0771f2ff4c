"""`mtbf`, `afr` and `fit` take a data sheet's whole line."""

import pytest

from support import put, read, refusals

SR, MIL = "SR-332", "MIL-HDBK-217"


def terms(claim):
    standard, conditions = claim.prediction.standard, claim.conditions
    known = {
        "standard": standard and standard.family,
        "celsius": conditions.temperature,
        "environment": conditions.environment,
        "load": conditions.load and conditions.load.amount / 100,
    }
    return {key: value for key, value in known.items() if value is not None}


@pytest.mark.parametrize(
    ("key", "line", "value", "bound", "stated"),
    [
        ("mtbf", "MTBF: 227000 hours @ 40°C", 227_000, None, {"celsius": 40}),
        ("mtbf", "MTBF = 500,000 h", 500_000, None, {}),
        ("mtbf", "MTBF >= 500,000 h", 500_000, "min", {}),
        ("mtbf", "MTBF\t500,000 h\t25 °C", 500_000, None, {"celsius": 25}),
        ("mtbf", "MTBF (hours) 2,500,000", 2_500_000, None, {}),
        ("mtbf", "Mean time between failures (MTBF): 1.2 million hours", 1_200_000, None, {}),
        ("mtbf", "MTBF at 40 °C: 410,000 h", 410_000, None, {"celsius": 40}),
        ("mtbf", "MTBF at least 300,000 h at full load", 300_000, "min", {"load": 1}),
        ("mtbf", "840000 h (25°C, 20% load)", 840_000, None, {"celsius": 25, "load": 0.2}),
        ("mtbf", "MTBF 500,000 h at 104 °F", 500_000, None, {"celsius": 40}),
        (
            "mtbf",
            "190.5K hrs min. MIL-HDBK-217F (25℃)",
            190_500,
            "min",
            {"standard": MIL, "celsius": 25},
        ),
        (
            "mtbf",
            "MTBF | 700,000 h | Telcordia SR-332 Issue 4, ground benign, full load, 25 °C",
            700_000,
            None,
            {"standard": SR, "celsius": 25, "environment": "GB", "load": 1},
        ),
        (
            "mtbf",
            "MTBF > 500 000 h nach SN 29500 bei 40 °C",
            500_000,
            "min",
            {"standard": "SN 29500", "celsius": 40},
        ),
        ("afr", "AFR: 0.35%", 0.0035, None, {}),
        ("afr", "Annualized failure rate (AFR) < 0.5 % at 40 °C", 0.005, "max", {"celsius": 40}),
        ("afr", "AFR at 50 % load: 0.8 %", 0.008, None, {"load": 0.5}),
        ("fit", "FIT rate: 120 at 55 °C", 120, None, {"celsius": 55}),
        ("fit", "Failure rate 85 FIT, SR-332, 40 °C", 85, None, {"standard": SR, "celsius": 40}),
    ],
)
def test_a_line_gives_its_figure_and_its_terms(key, line, value, bound, stated):
    claim = read(f'{key}: "{line}"')
    assert getattr(claim, key) == pytest.approx(value)
    assert (claim.bound(key), terms(claim)) == (bound, stated)


@pytest.mark.parametrize(
    ("key", "line", "named"),
    [
        (
            "mtbf",
            "100,000 hours excluding fans",
            "excluding fans",
        ),
        ("mtbf", "MTBF 100,000 h at 25 °C without battery", "without battery"),
        ("mtbf", "Controller MTBF: 100,000 h, SR-332", "Controller"),
        ("mtbf", "MTBF 100,000 h, MIL-HDBK-217F, hoped", "hoped"),
        ("mtbf", "MTBF 100,000 h, not at full load", "not"),
        ("afr", "AFR 0.5 % at 40 °C, first year only", "first year only"),
        ("fit", "120 FIT at 55 °C, soft errors", "soft errors"),
        ("mtbf", "L10 70,000 h at 40 °C", "L10"),
        ("mtbf", "MTTFd 150 years at 40 °C", "dangerous"),
        ("mtbf", "Lifetime 88,000 h at 40 °C", "lifetime"),
    ],
)
def test_words_that_are_not_understood_are_refused_by_name(key, line, named):
    (error,) = refusals(f'{key}: "{line}"')
    assert named in error.message.replace(line, "")


@pytest.mark.parametrize(
    "line",
    [
        "MTBF 700,000 h at 25 °C, 410,000 h at 40 °C",
        "1500K hrs Telcordia SR-332; 230K hrs MIL-HDBK-217F",
        "MTBF 700,000 h, 25 °C, 40 °C",
        "MTBF 700,000 h, half load, full load",
        "MTBF per MIL-HDBK-217F at 25 °C",
        "MTBF: TBD",
        "AFR 0.5 % at 25 °C",
    ],
)
def test_a_line_without_one_clear_mtbf_is_refused(line):
    assert len(refusals(f'mtbf: "{line}"')) == 1


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("prediction: {standard: SR-332}", "prediction.standard"),
        ("conditions: {temperature: 40 °C}", "conditions.temperature"),
        ("conditions: {load: 50 %}", "conditions.load"),
    ],
)
def test_a_pasted_term_that_contradicts_its_key_is_reported(cli, typed, key):
    text = f"mtbf: MTBF 500,000 h, MIL-HDBK-217F, full load, 25 °C\n{typed}"
    assert [each.key for each in read(text).contradictions] == [key]
    run = cli("check", put("claims/a.yaml", f"vendor: V\nproduct: P\n{text}\n"))
    assert (run.status, key in run.words) == (1, True)


@pytest.mark.parametrize("typed", ["MIL-HDBK-217F", "MIL HDBK 217 F", "MIL-HDBK-217"])
def test_a_pasted_standard_may_be_typed_as_well(typed):
    claim = read(f"mtbf: 500,000 h per MIL-HDBK-217F\nprediction: {{standard: {typed}}}")
    assert (claim.contradictions, terms(claim)) == ((), {"standard": MIL})


@pytest.mark.parametrize(
    "main",
    [
        "mtbf: MTBF 700,000 h, SR-332, full load, 25 °C",
        "mtbf: 700000\nprediction: {standard: SR-332}\nconditions: {load: 100%, temperature: 25}",
    ],
    ids=["pasted", "typed"],
)
def test_an_alternative_has_its_own_pasted_terms_and_inherits_the_rest(main):
    claim = read(
        f"{main}\nalternatives:\n"
        "  - mtbf: MTBF 410,000 h, SR-332, full load, 40 °C\n"
        "  - mtbf: 190K hrs MIL-HDBK-217F, full load (25 °C)\n"
        "  - mtbf: 800,000 h at 50 % load"
    )
    layers = claim, *claim.alternatives
    assert [(each.mtbf, terms(each)) for each in layers] == [
        (700_000, {"standard": SR, "celsius": 25, "load": 1}),
        (410_000, {"standard": SR, "celsius": 40, "load": 1}),
        (190_000, {"standard": MIL, "celsius": 25, "load": 1}),
        (800_000, {"standard": SR, "celsius": 25, "load": 0.5}),
    ]
    assert not any(each.contradictions for each in layers)
