import pytest
from scipy import stats as oracle

from mtbflint.stats import compare_rates, mtbf_interval, mtbf_lower_bound

COUNTS = (0, 1, 2, 3, 7, 20, 49, 50, 51, 333, 10_000, 123_456, 1_000_000)
LEVELS = (0.6, 0.8, 0.9, 0.95, 0.99, 0.9999)


def close(value):
    return pytest.approx(value, rel=1e-8, abs=1e-300)


def test_published_intervals():
    # NIST/SEMATECH e-Handbook 8.4.5.1, and the example in R's poisson.test.
    assert mtbf_interval(800, 2, 0.9) == pytest.approx((127.0690, 2251.229), rel=1e-6)
    assert mtbf_interval(800, 0, 0.9) == (pytest.approx(267, abs=0.5), None)
    lower, upper = mtbf_interval(24.19893, 137)
    assert (1 / upper, 1 / lower) == pytest.approx((4.753125, 6.692709), rel=1e-6)
    # The reliability package's reliability_test_planner.
    assert mtbf_lower_bound(19_520, 7, 0.8) == close(1907.6398111904953)


@pytest.mark.parametrize(
    ("failures", "at_60", "at_90"),
    [(0, 1.833, 4.605), (1, 4.045, 7.779), (3, 8.351, 13.362), (10, 23.031, 30.813)],
)
def test_freescales_chi_squared_table(failures, at_60, at_90):
    found = [round(2 / mtbf_lower_bound(1, failures, level), 3) for level in (0.6, 0.9)]
    assert found == [at_60, at_90]


@pytest.mark.parametrize(
    ("failures", "afr", "printed"),
    [(1, 9.01, [0.2, 50.2]), (8, 7.77, [3.4, 15.3]), (47, 26.65, [19.6, 35.4])],
)
def test_backblazes_ranges_for_the_first_quarter_of_2015(failures, afr, printed):
    assert [round(1 / end, 1) for end in mtbf_interval(failures / afr, failures)][::-1] == printed


def test_published_rate_ratios():
    # Fay's vignettes for rateratio.test and exactci.
    result = compare_rates(2, 17877, 9, 16660)
    assert (result.lower, result.upper) == pytest.approx((0.02177406, 1.00054910), abs=1e-8)
    assert round(result.p_value, 5) == 0.05011
    result = compare_rates(2, 17877, 10, 20000)
    assert (result.lower, result.upper) == pytest.approx((0.02383738, 1.04995468), abs=1e-8)


@pytest.mark.parametrize("failures", COUNTS)
def test_intervals_match_scipy(failures):
    for level in LEVELS:
        tail = (1 - level) / 2
        lower, upper = mtbf_interval(1e9, failures, level)
        assert lower == close(2e9 / oracle.chi2.isf(tail, 2 * failures + 2))
        assert upper == (close(2e9 / oracle.chi2.ppf(tail, 2 * failures)) if failures else None)
        one_sided = 2e9 / oracle.chi2.ppf(level, 2 * failures + 2)
        assert mtbf_lower_bound(1e9, failures, level) == close(one_sided)


def least_odds(tail, k, rest):
    return oracle.beta.ppf(tail, k, rest + 1) / oracle.beta.isf(tail, rest + 1, k)


@pytest.mark.parametrize("one", COUNTS)
@pytest.mark.parametrize("other", COUNTS)
def test_rate_ratios_match_scipy(one, other):
    for level, skew in zip(LEVELS, (1, 1.003, 0.9, 2, 0.01, 100), strict=True):
        exposure = (one + 1) / (other + 1) * skew
        tail, total, share = (1 - level) / 2, one + other, exposure / (exposure + 1)
        result = compare_rates(one, exposure, other, 1, level)
        assert result.lower == (close(least_odds(tail, one, other) / exposure) if one else 0)
        assert result.upper == (
            close(1 / least_odds(tail, other, one) / exposure) if other else None
        )
        tails = (
            oracle.binom.sf(one - 1, total, share),
            oracle.binom.sf(other - 1, total, 1 / (exposure + 1)),
        )
        assert result.p_value == pytest.approx(min(1, 2 * min(tails)), rel=1e-8, abs=1e-280)


def test_no_failures_on_either_side():
    assert compare_rates(0, 1, 0, 1) == (None, 0, None, 1)
    assert compare_rates(6, 1, 0, 1).p_value == close(2 / 2**6)
