"""How much evidence the test between two rates needs. docs/statistics.md gives the method."""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate, count

POWER = 0.8
WIDEST_GAP = 1000.0
# Past this many expected failures the normal approximation is within a part in a hundred.
_MOST_EXACT = 5_000
# That needs both counts to be large, so beside a small count the exact sum goes on for longer.
_FEW, _MOST_SUMMED = 100, 200_000
_CLOSE, _MOST_SECANTS = 1.0005, 8
_USUAL_Z = 4.0  # for a first guess only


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

    def __getitem__(self, better: int) -> int:
        p, q = self._p, 1 - self._p
        while len(self._least) <= better:
            j = len(self._least)
            while self._tail >= self._tail_needed:
                self._tail -= q * self._term
                self._worse += 1
                self._term *= p * (self._worse + j) / self._worse
            self._least.append(self._worse)
            self._tail += self._term * q * self._worse / (j + 1)
            self._term *= q * (self._worse + j + 1) / (j + 1)
        return self._least[better]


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
    least, total = _thresholds(odds, alpha), 0.0
    start, chances = _poisson(fewer)
    for better, chance in enumerate(chances, start):
        index = max(0, least[better] - first)
        if index >= len(at_least):
            break
        total += chance * at_least[index]
    return total


def _first(power_at: Callable[[float], float], low: float, high: float, guess: float) -> float:
    """Where a rising power reaches POWER, to a part in 2,000. It does so by `high`.

    Secants from a good guess need fewer sums than halving does. Where a secant would
    leave what is known, or is slow to arrive, the range is halved instead.
    """
    x, earlier, turns = min(max(guess, low), high), None, count()
    while high > low * _CLOSE:
        excess = power_at(x) - POWER
        low, high = (low, x) if excess >= 0 else (x, high)
        step = -math.copysign(0.05, excess)
        if earlier and excess != earlier[1]:
            step = excess * math.log(x / earlier[0]) / (earlier[1] - excess)
        # A little past the root, so that the range closes from both sides.
        past = math.exp(max(-1, min(1, step)) - math.copysign(math.log(_CLOSE) / 3, excess))
        earlier, x = (x, excess), x * past
        if next(turns) > _MOST_SECANTS or not low < x < high:
            x = math.sqrt(low * high)
    return high


def smallest_gap(expected: float, odds: float, alpha: float) -> float | None:
    """The least ratio of rates that would be shown four times in five, if there is one."""
    if not expected or power(expected, WIDEST_GAP, odds, alpha) < POWER:
        return None
    guess = math.exp(min(5, _USUAL_Z * math.sqrt((1 + odds) / expected)))
    return _first(lambda ratio: power(expected, ratio, odds, alpha), 1, WIDEST_GAP, guess)


@lru_cache(maxsize=64)
def failures_needed(ratio: float, alpha: float) -> float:
    """The failures to expect of the worse product, on equal hours, to show a gap that often."""
    return _first(lambda expected: power(expected, ratio, 1, alpha), 1, _MOST_EXACT / 2, 60)
