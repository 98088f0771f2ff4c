"""How much evidence the test between two rates needs. docs/statistics.md gives the method."""

import math
from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate

POWER = 0.8
WIDEST_GAP = 1000.0
# Past this many expected failures the normal approximation is within a part in a hundred.
_MOST_EXACT = 5_000
# That needs both counts to be large, so beside a small count the exact sum goes on for longer.
_FEW, _MOST_SUMMED = 100, 200_000
_CLOSE = 1.0005  # a search ends when its two ends are within this ratio


def _poisson(mean: float) -> tuple[int, list[float]]:
    """The first count that matters, and the probability of each from there on."""
    spread = 7 * math.sqrt(mean) + 7
    first = max(0, int(mean - spread))
    term = math.exp(first * math.log(mean) - mean - math.lgamma(first + 1))
    later = range(first + 1, int(mean + spread))
    return first, [term, *[term := term * mean / each for each in later]]


@lru_cache(maxsize=1)  # a search for the smallest gap asks for the same mean throughout
def _poisson_tails(mean: float) -> tuple[int, list[float]]:
    first, terms = _poisson(mean)
    return first, [*accumulate(reversed(terms))][::-1]


class _Thresholds:
    """For each count of the better product, the least count of the worse that is significant."""

    def __init__(self, odds: float, alpha: float) -> None:
        self._p, self._tail_needed = odds / (1 + odds), alpha / 2
        self._least: list[int] = []
        # The binomial's upper tail at the present two counts, and its first term.
        self._worse, self._tail, self._term = 0, 1.0, 1.0

    def of(self, start: int, end: int, most: int) -> list[int]:
        """Those for the counts from `start` to before `end`, as far as they are under `most`."""
        p, q = self._p, 1 - self._p
        while len(self._least) < end and self._worse < most:
            j = len(self._least)
            while self._tail >= self._tail_needed:
                self._tail -= q * self._term
                self._worse += 1
                self._term *= p * (self._worse + j) / self._worse
            self._least.append(self._worse)
            self._tail += self._term * q * self._worse / (j + 1)
            self._term *= q * (self._worse + j + 1) / (j + 1)
        return self._least[start : min(end, bisect_left(self._least, most))]


# Beside a count of 150,000, working these out afresh at each step of a search takes a second.
_thresholds = lru_cache(maxsize=32)(_Thresholds)


def power(expected: float, ratio: float, odds: float, alpha: float) -> float:
    """How often the test shows a true gap.

    The worse product is `expected` to have so many failures, at `ratio` times the better one's
    rate, and was watched for `odds` times as many hours.
    """
    fewer = expected / ratio / odds
    if expected + fewer > _MOST_EXACT and (
        min(expected, fewer) > _FEW or expected + fewer > _MOST_SUMMED
    ):
        from statistics import NormalDist

        gap = math.sqrt(expected + 3 / 8) - math.sqrt(odds * (fewer + 3 / 8))
        normal = NormalDist()
        return normal.cdf(2 * gap / math.sqrt(1 + odds) + normal.inv_cdf(alpha / 2))
    first, at_least = _poisson_tails(expected)
    start, chances = _poisson(fewer)
    needed = _thresholds(odds, alpha).of(start, start + len(chances), first + len(at_least))
    total = 0.0
    for chance, least in zip(chances, needed, strict=False):
        total += chance * at_least[least - first if least > first else 0]
    return total


def _first(power_at: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising power reaches POWER, which it does by `high`."""
    while high > low * _CLOSE:
        middle = math.sqrt(low * high)
        if power_at(middle) >= POWER:
            high = middle
        else:
            low = middle
    return high


def smallest_gap(expected: float, odds: float, alpha: float) -> float | None:
    """The least ratio of rates that would be shown four times in five, if there is one."""
    if not expected or power(expected, WIDEST_GAP, odds, alpha) < POWER:
        return None
    return _first(lambda ratio: power(expected, ratio, odds, alpha), 1, WIDEST_GAP)


@lru_cache(maxsize=64)
def failures_needed(ratio: float, alpha: float) -> float:
    """The failures to expect of the worse product, on equal hours, to show a gap that often."""
    return _first(lambda expected: power(expected, ratio, 1, alpha), 1, _MOST_EXACT / 2)
