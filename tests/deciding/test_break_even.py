"""The break-even. Rates are worked by hand, and ranges come from scipy."""

import random

import pytest
from purchases import about, concluded, reported, sheet
from scipy.stats import chi2

import mtbflint

from support import field, write

COSTS = {"costs": {"per_failure": "400 EUR", "period": "5 years"}}
DEAR_FAILURES = {"costs": {"per_failure": "20,000 EUR", "period": "10 years"}}


def priced(price, hours=500_000, **changes):
    return sheet(hours, other__price=price, **changes)


def counted(failures, price, units=20_000, **changes):
    return field(
        population__units=units, failures__total=failures, other__price=f"{price} EUR", **changes
    )


def only(comparison):
    (found,) = concluded(comparison, "break_even")
    return found


def outcome(*claims, **settings):
    return only(reported(*claims, settings=DEAR_FAILURES | settings))["outcome"]


def test_it_has_an_answer_when_nothing_is_comparable():
    unlike = priced("€97,00", prediction__standard="MIL-HDBK-217F")
    comparison = reported(priced("118.50 EUR"), unlike, settings=COSTS | {"fleet": 200})
    found = only(comparison)
    assert (comparison["verdict"], found["claims"]) == ("not_comparable", ["b", "a"])
    assert found["failures_per_unit_year"] == pytest.approx(21.5 / 400 / 5)
    assert (round(found["mtbf_hours"]), found["outcome"]) == (814_884, "open")
    for part in ("EUR 21.50", "EUR 4,300 for your 200", "1.1 failures", "815,000 h"):
        assert part in found["text"]


def test_the_mtbf_that_rules_it_out_is_rounded_up():
    # 8,760 h × 2,000 ÷ 21.51 is 814,505 h, and ÷ 21.52 it is 814,126 h.
    found = only(reported(priced("121.52 EUR"), priced("100 EUR"), settings=COSTS))
    assert "above 815,000 h" in found["text"]


def test_each_dearer_claim_is_set_against_the_cheapest_that_misses_nothing():
    claims = (priced("50 EUR", 100_000), *(priced(f"{n} EUR") for n in (130, 100, 100, 110)))
    comparison = reported(*claims, settings=COSTS | {"requires": [{"mtbf": "300,000 h"}]})
    assert about(comparison, "break_even") == [["c", "e"], ["c", "b"]]
    assert "the lowest price is from Maker c" in concluded(comparison, "advice")[0]["text"]


def test_there_is_none_if_every_claim_misses():
    settings = COSTS | {"requires": [{"mtbf": "900,000 h"}]}
    assert not about(reported(priced("9 EUR"), priced("8 EUR"), settings=settings), "break_even")


@pytest.mark.parametrize(
    ("one", "other", "said"),
    [
        ("$120", "100 EUR", "never converted"),
        ("120 USD", "100 USD", "another currency"),
        ("from 120 EUR", "100 EUR", "shown as typed"),
        ("at least 120 EUR", "100 EUR", "shown as typed"),
        ("120 EUR incl. VAT", "100 EUR", "shown as typed"),
    ],
)
def test_a_price_is_never_converted_or_guessed(one, other, said):
    comparison = reported(priced(one), priced(other), settings=COSTS)
    assert not concluded(comparison, "break_even")
    assert said in concluded(comparison, "prices")[0]["text"]


def test_a_price_with_unread_words_is_not_compared():
    doubtful = priced("120 EUR") | {"unread": {"other.price": "for 100 or more"}}
    assert not about(reported(doubtful, priced("100 EUR"), settings=COSTS), "break_even")


@pytest.mark.parametrize(("price", "cost"), [("120", "400 EUR"), ("$120", "400 CAD")])
def test_a_currency_from_the_costs_is_stated_as_an_assumption(price, cost):
    settings = {"costs": {"per_failure": cost, "period": "5 years"}}
    comparison = reported(priced(price), priced(f"100 {cost[-3:]}"), settings=settings)
    assert only(comparison)["failures_per_unit_year"] == pytest.approx(0.01)
    assert about(comparison, "prices") == [["a"]]


@pytest.mark.parametrize(("cheap", "dear"), [(300, 60), (300, 280), (40, 0), (60, 300)])
def test_the_outcome_turns_at_the_ends_of_the_ranges(cheap, dear):
    def ends(failures):
        low = chi2.ppf(0.025, 2 * failures) / 2 if failures else 0
        return low / 20_000, chi2.ppf(0.975, 2 * failures + 2) / 2 / 20_000

    least, most = ends(cheap)[0] - ends(dear)[1], ends(cheap)[1] - ends(dear)[0]
    for rate in (max(r, 1e-4) for end in (least, most) for r in (end * 0.99, end * 1.01)):
        expected = "repays" if rate <= least else "does_not_repay" if rate > most else "open"
        price = f"{9000 + rate * 200_000:.2f}"
        assert outcome(counted(cheap, 9000), counted(dear, price)) == expected


WEAKNESSES = {
    "some regions": {"process__worldwide_tracking": "no"},
    "a bound": {"sample__length": "at least 1 year"},
    "a bypass": {"scope__bypass": "yes"},
    "an open question": {"sample__lag": None},
    "unread words": {"unread": {"mtbf": "eco mode"}},
}


@pytest.mark.parametrize("price", [10_000, 19_000])
@pytest.mark.parametrize("whose", [(0,), (1,), (0, 1)])
@pytest.mark.parametrize("weakness", WEAKNESSES)
def test_only_sound_counts_settle_it(weakness, whose, price):
    changes = [WEAKNESSES[weakness] if n in whose else {} for n in (0, 1)]
    assert outcome(counted(300, 9000), counted(60, price)) != "open"
    assert outcome(counted(300, 9000, **changes[0]), counted(60, price, **changes[1])) == "open"


def test_what_would_bar_a_lead_bars_a_repayment_but_not_its_opposite():
    fuller = counted(300, 9000, failure_rate__weibull_shape=1)
    assert [outcome(fuller, counted(60, p)) for p in (10_000, 19_000)] == ["open", "does_not_repay"]


def test_a_laboratory_count_settles_nothing():
    def tested(failures, price):
        test = {"test__units": 20_000, "test__duration": "1 year", "test__failures": failures}
        return priced(price, None, prediction__standard=None, method="test", **test)

    assert outcome(tested(300, "9000 EUR"), tested(60, "10000 EUR")) == "open"


def test_units_that_stand_idle_spare_fewer_failures_in_a_year():
    # The counts are those of a calendar year, however long a third product runs.
    idle = {"operation__duty": "intermittent", "operation__running_hours": 876}
    idle |= {"calculation__equation": 2}
    third = field(other__price="1 USD")
    pair = counted(300, 9000, **idle), counted(60, 13_000, **idle)
    assert outcome(*pair, third) == "does_not_repay"


@pytest.mark.parametrize(
    ("price", "opening"),
    [(10_000, "Maker b Product b is worth"), (19_000, "Reliability cannot repay")],
)
def test_a_settled_outcome_opens_the_advice(price, opening):
    comparison = reported(counted(300, 9000), counted(60, price), settings=DEAR_FAILURES)
    assert concluded(comparison, "advice")[0]["text"].startswith(opening)


def test_it_says_which_failures_were_counted():
    narrow = {"failures__definition": {"type_1": "all"}}
    settings = DEAR_FAILURES | {"rules": {}}
    whole = only(reported(counted(300, 9000), counted(60, 10_000), settings=settings))
    assert "All the usual kinds" in whole["text"]
    waiver = {"rule": "failure-definition", "key": "failures", "reason": "Only stops matter."}
    claims = counted(300, 9000, **narrow), counted(60, 19_000, **narrow)
    some = only(reported(*claims, settings=settings | {"waivers": [waiver]}))
    assert "were counted: all of type 1" in some["text"]


def test_no_stated_or_predicted_figure_changes_it():
    chance, compared = random.Random(24), set()
    for _ in range(30):
        gap, is_counted = chance.choice([50, 1000, 10_000]), chance.random() < 0.6
        failures = chance.choice([(300, 60), (20, 12), (60, 300)])

        def judged(scale, gap=gap, is_counted=is_counted, failures=failures):
            prices = 9000, 9000 + gap
            if is_counted:
                claims = [
                    counted(n, price, mtbf=f"{scale(0.998, 1.002) * 175_200_000 / n:.0f} h")
                    for n, price in zip(failures, prices, strict=True)
                ]
            else:
                claims = [priced(f"{p} EUR", round(scale(0.01, 90) * 500_000)) for p in prices]
            comparison = reported(*claims, settings=DEAR_FAILURES)
            findings = [(f["rule"], f["level"], f["key"]) for f in comparison["findings"]]
            found = only(comparison)
            return findings, found["failures_per_unit_year"], found["outcome"]

        before, after = judged(lambda *_: 1), judged(chance.uniform)
        if before[0] == after[0]:
            assert before == after
            compared.add(before[2])
    assert compared == {"repays", "does_not_repay", "open"}


@pytest.mark.parametrize(
    ("settings", "line", "says"),
    [
        ("costs:\n  per_failure: 400 EUR\n  period: soon", 3, "not a length of time"),
        ("costs:\n  per_failure: 400 EUR\n  period: 0 years", 3, "more than 0"),
        ("costs:\n  per_failure: 400 EUR", 2, "Add period"),
        ("costs:\n  period: 5 years", 2, "Add per_failure"),
        ("costs:\n  period: 5 years\n  per_failure: 400", 3, "no currency"),
        ("costs:\n  period: 5 years\n  per_failure: 0 EUR", 3, "more than 0"),
        ("costs:\n  period: 5 years\n  per_failure: a lot", 3, "not a sum of money"),
        ("costs:\n  period: 5 years\n  per_failure: over 9 EUR", 3, "only a bound"),
        ("title: T\ncosts: 400 EUR", 2, "needs keys"),
        ("decision:\n  by: Us\n  chosen: z", 3, "not in this purchase"),
        ("decision:\n  choice: a", 2, "not a known key"),
    ],
)
def test_a_bad_entry_gets_an_error_with_its_line(settings, line, says):
    write(priced("9 EUR"), priced("8 EUR"), settings=settings)
    (error,) = mtbflint.check("claims").errors
    assert (error.path, error.line, says in error.message) == ("claims/mtbflint.yaml", line, True)
