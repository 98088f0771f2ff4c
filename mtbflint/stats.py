"""Exact intervals and tests for counts of failures, on the standard library alone.

Each is a Poisson or binomial tail, summed outward from its largest term and inverted by
Newton's method. docs/statistics.md gives the method.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

__all__ = ["RateRatio", "compare_rates", "mtbf_interval", "mtbf_lower_bound"]

_LOG_ROOT_2PI = 0.5 * math.log(2 * math.pi)
_NEGLIGIBLE = 1e-17
_MOST_STEPS, _LONGEST_STEP = 200, 2.0  # of Newton's method, in log x
_SAFE_CORRECTION = 0.3  # Halley's is safe near the root, where it makes convergence cubic
_LAST_STEP = 1e-5  # what remains after so small a step is below 1e-14
_STIRLING_FROM = 50


class RateRatio(NamedTuple):
    """One failure rate over another, as `compare_rates` returns it."""

    ratio: float | None
    """The best estimate. It is None if the other fleet had no failures."""
    lower: float
    """The lower end of the interval."""
    upper: float | None
    """The upper end of the interval. It is None if the other fleet had no failures."""
    p_value: float
    """The two-sided p-value of the test that the rates are equal."""


def mtbf_lower_bound(exposure: float, failures: int, confidence: float) -> float:
    """The one-sided bound that vendors quote: 2T ÷ χ²(confidence, 2r + 2), for r failures in T
    operating hours.

    >>> round(mtbf_lower_bound(1_000_000, 0, confidence=0.6))
    1091357
    """
    return exposure / _poisson_mean(failures + 1, 1 - confidence, at_least=False)


def mtbf_upper_bound(exposure: float, failures: int, confidence: float) -> float:
    """The one-sided upper bound: 2T ÷ χ²(1 − confidence, 2r). With no failures it is infinite."""
    if not failures:
        return math.inf
    return exposure / _poisson_mean(failures, 1 - confidence, at_least=True)


def mtbf_interval(
    exposure: float, failures: int, confidence: float = 0.95
) -> tuple[float, float | None]:
    """The two-sided interval of an MTBF, from failures counted over a fixed time. With no failures,
    the upper end is None.

    >>> [round(end) for end in mtbf_interval(1_000_000, 10)]
    [54376, 208534]
    """
    tail = (1 - confidence) / 2
    lower = exposure / _poisson_mean(failures + 1, tail, at_least=False)
    return lower, exposure / _poisson_mean(failures, tail, at_least=True) if failures else None


def compare_rates(
    failures: int,
    exposure: float,
    other_failures: int,
    other_exposure: float,
    confidence: float = 0.95,
) -> RateRatio:
    """The first rate over the other, with its conditional (Clopper–Pearson) interval.

    The p-value is twice the smaller tail, so that it always agrees with the interval.

    >>> found = compare_rates(30, 1_000_000, 10, 1_000_000)
    >>> found.ratio, found.lower > 1, found.p_value < 0.05
    (3.0, True, True)
    """
    tail = (1 - confidence) / 2
    scale = other_exposure / exposure
    lower = _least_odds(failures, other_failures, tail) * scale if failures else 0.0
    p_value = two_sided_p(failures, exposure, other_failures, other_exposure)
    if not other_failures:
        return RateRatio(None, lower, None, p_value)
    upper = scale / _least_odds(other_failures, failures, tail)
    ratio = rate_ratio(failures, exposure, other_failures, other_exposure)
    return RateRatio(ratio, lower, upper, p_value)


def rate_ratio(failures: int, exposure: float, other: int, other_exposure: float) -> float | None:
    """The first rate over the other, or None if the other fleet had no failures."""
    return failures / other * (other_exposure / exposure) if other else None


def two_sided_p(failures: int, exposure: float, other: int, other_exposure: float) -> float:
    odds = exposure / other_exposure
    tails = [(failures, other, odds), (other, failures, 1 / odds)]
    likely, unlikely = tails if failures > other * odds else tails[::-1]
    smaller = _log_binomial_tail(*likely)
    # The two tails overlap, so one that is under a half is the smaller.
    if smaller > -math.log(2):
        smaller = min(smaller, _log_binomial_tail(*unlikely))
    return min(1.0, 2 * math.exp(smaller))


def _solve(
    log_tail: Callable[[float], tuple[float, float, float]], tail: float, start: float
) -> float:
    """Where a tail takes a value. Its logarithm is concave in log x, so Newton converges.

    `log_tail` gives that logarithm, its slope, and its curvature over its slope.
    """
    target, x = math.log(tail), start
    for _ in range(_MOST_STEPS):
        value, slope, bend = log_tail(x)
        step = max(-_LONGEST_STEP, min(_LONGEST_STEP, (target - value) / slope))
        correction = step * bend / 2
        x *= math.exp(step / (1 + correction) if abs(correction) < _SAFE_CORRECTION else step)
        if abs(step) < _LAST_STEP and abs(correction) < _LAST_STEP:
            break
    return x


@lru_cache(maxsize=8192)
def _poisson_mean(k: int, tail: float, *, at_least: bool) -> float:
    """The mean at which P(X ≥ k), or else P(X < k), equals `tail`."""

    def log_tail(mean: float) -> tuple[float, float, float]:
        log_term = _log_poisson(k, mean)
        total = term = 1.0
        upper_is_small = mean < k
        if upper_is_small:
            j = k
            while term > _NEGLIGIBLE:
                j += 1
                term *= mean / j
                total += term
        else:
            total = 0.0
            for j in range(k, 0, -1):
                term *= j / mean
                total += term
                if term < _NEGLIGIBLE * total:
                    break
        value = log_term + math.log(total)
        if upper_is_small != at_least:
            value = math.log1p(-math.exp(value))
        slope = (k if at_least else -k) * math.exp(log_term - value)
        return value, slope, k - mean - slope

    spread = _rough_z(tail) / math.sqrt(k + 1)
    return _solve(log_tail, tail, k * math.exp(-spread if at_least else spread))


@lru_cache(maxsize=8192)
def _least_odds(k: int, rest: int, tail: float) -> float:
    """The odds at which k or more successes in k + rest trials have probability `tail`."""

    def log_tail(odds: float) -> tuple[float, float, float]:
        first = _log_binomial(k, rest, odds)
        is_falling = (rest + 1) * odds <= k + 1
        value = first + _log_sum(k, rest, odds) if is_falling else _log_binomial_tail(k, rest, odds)
        slope = k / (1 + odds) * math.exp(first - value)
        return value, slope, k - (k + rest + 1) * odds / (1 + odds) - slope

    # The odds are a ratio of two gamma variables, whose logarithms' cumulants give a close start.
    z, one, other = _rough_z(tail), 1 / (k - 0.5), 1 / (rest + 0.5)
    skew = (other - one) * (z * z - 1) / 6
    return _solve(log_tail, tail, other / one * math.exp(skew - z * math.sqrt(one + other)))


def _rough_z(tail: float) -> float:
    """Roughly the normal quantile, as a starting point: Abramowitz and Stegun, 26.2.22."""
    t = math.sqrt(-2 * math.log(tail))
    return t - (2.30753 + 0.27061 * t) / (1 + (0.99229 + 0.04481 * t) * t)


def _log_binomial_tail(k: int, rest: int, odds: float) -> float:
    """log P(X ≥ k) in k + rest trials."""
    if k == 0:
        return 0.0
    if (rest + 1) * odds > k + 1:
        return math.log1p(-math.exp(_log_falling_tail(rest + 1, k - 1, 1 / odds)))
    return _log_falling_tail(k, rest, odds)


def _log_falling_tail(k: int, rest: int, odds: float) -> float:
    return _log_binomial(k, rest, odds) + _log_sum(k, rest, odds)


def _log_sum(k: int, rest: int, odds: float) -> float:
    """The tail from k, over its first term."""
    total = term = 1.0
    # Counting in floats is quicker, and as exact.
    left, taken = float(rest), k + 1.0
    while left:
        term *= left * odds / taken
        left -= 1.0
        taken += 1.0
        total += term
        if term < _NEGLIGIBLE:
            break
    return math.log(total)


def _log_binomial(k: int, rest: int, odds: float) -> float:
    """log P(X = k) in k + rest trials, from two Poisson counts given their sum."""
    n = k + rest
    return (
        _log_poisson(k, n * odds / (1 + odds))
        + _log_poisson(rest, n / (1 + odds))
        - _log_poisson(n, n)
    )


def _log_poisson(k: int, mean: float) -> float:
    if k < _STIRLING_FROM:
        return k * math.log(mean) - mean - math.lgamma(k + 1)
    # Stirling's series, arranged so that nothing large cancels: lgamma(10⁶) alone errs by 10⁻⁹.
    excess = (mean - k) / k
    log_ratio = math.log1p(excess) if excess > -0.5 else math.log(mean / k)
    correction = (1 / 12 - (1 / 360 - 1 / (1260 * k * k)) / (k * k)) / k
    return k * (log_ratio - excess) - 0.5 * math.log(k) - _LOG_ROOT_2PI - correction
