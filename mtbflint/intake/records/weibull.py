"""The Weibull shape of failure ages, with its profile-likelihood range.

One likelihood, Σ log h(age at failure) − Σ (H(age out) − H(age in)), serves lives with late
entry and repaired units alike. With the scale profiled out it is concave in the shape.

A unit's age in is its first day less `installed`, and its age out is its last day less
`installed`, plus one. A range that has no end is cut at 0.0001 or 500.
"""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from operator import mul
from typing import NamedTuple

LEAST_FAILURES = 8
_LOWEST, _HIGHEST = 0.05, 20.0  # of the estimate
_FLOOR, _CEILING = 1e-4, 500  # of its range
_MOST_STEPS, _CLOSE_ENOUGH, _NEARLY_ZERO = 200, 1e-8, 1e-9  # for the root finder
_DROP = 3.841458820694124 / 2  # half of χ² at 95 %, with one degree of freedom


class Shape(NamedTuple):
    estimate: float
    low: float
    high: float


class NoShape(Exception):
    """Why the records cannot show a shape."""


def _median(weights: Mapping[tuple[float, float], int], end: int) -> float:
    half, passed = sum(weights.values()) / 2, 0
    ordered = sorted((ages[end], weight) for ages, weight in weights.items())
    for index, (age, weight) in enumerate(ordered):
        passed += weight
        if passed >= half:
            return age if passed > half else (age + ordered[index + 1][0]) / 2
    return 0.0


def _require_enough(
    failures: Mapping[float, int], lives: Mapping[tuple[float, float], int]
) -> None:
    if sum(failures.values()) < LEAST_FAILURES:
        raise NoShape(f"that takes {LEAST_FAILURES} failures")
    if min(failures) <= 0:
        raise NoShape("a failure is at age zero")
    if 2 * _median(lives, 0) > _median(lives, 1):
        raise NoShape(
            "units were watched for under half their age, so it would follow the calendar"
        )


def fit_shape(
    failures: Mapping[float, int],
    spells: Mapping[tuple[float, float], int],
    lives: Mapping[tuple[float, float], int] | None = None,
) -> Shape:
    """Fit failures by age, and units by (age in, age out). `lives` joins each unit's spells."""
    _require_enough(failures, lives or spells)
    count = sum(failures.values())
    oldest = max(age_out for _, age_out in spells)
    net: Counter[float] = Counter()
    for (age_in, age_out), size in spells.items():
        net[age_out] += size
        net[age_in] -= size
    logs = [math.log(age / oldest) for age, size in net.items() if age and size]
    sizes = [size for age, size in net.items() if age and size]
    mean_log = sum(math.log(age / oldest) * n for age, n in failures.items()) / count

    def terms(shape: float) -> list[float]:
        return [size * math.exp(shape * log) for size, log in zip(sizes, logs, strict=True)]

    def likelihood(shape: float) -> float:
        return count * (math.log(shape / math.fsum(terms(shape))) + shape * mean_log)

    def slope(shape: float) -> float:
        hazard = terms(shape)
        return 1 / shape + mean_log - math.fsum(map(mul, hazard, logs)) / math.fsum(hazard)

    best = _root(slope, _LOWEST, _HIGHEST)
    if best is None:
        raise NoShape(f"no shape from {_LOWEST:g} to {_HIGHEST:g} fits best")
    peak = likelihood(best)

    def past_the_drop(shape: float) -> float:
        # The square root is nearly straight in log shape, which suits the root finder.
        return math.sqrt(max(0.0, peak - likelihood(shape))) - math.sqrt(_DROP)

    # With late entry the likelihood can stay high all the way down to 0.
    low, high = _root(past_the_drop, _FLOOR, best), _root(past_the_drop, best, _CEILING)
    return Shape(best, low or _FLOOR, high or _CEILING)


def _root(function: Callable[[float], float], low: float, high: float) -> float | None:
    """A root, by the Illinois method in log x. None if the ends do not bracket one."""
    a, b, at_a, at_b = math.log(low), math.log(high), function(low), function(high)
    if at_a * at_b > 0:
        return None
    for _ in range(_MOST_STEPS):
        if abs(b - a) < _CLOSE_ENOUGH or abs(at_b) < _NEARLY_ZERO:
            break
        c = b - at_b * (b - a) / (at_b - at_a)
        at_c = function(math.exp(c))
        a, at_a = (b, at_b) if at_c * at_b < 0 else (a, at_a / 2)
        b, at_b = c, at_c
    return math.exp(b)
