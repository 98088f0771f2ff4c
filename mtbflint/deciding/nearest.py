"""The two figures that come nearest to being comparable, and what stands between them.

No answer turns a prediction into field data, one kind of product into another, or a few units into
many, so such pairs are never named.
"""

from itertools import combinations, islice
from typing import NamedTuple

from mtbflint.deciding.rechecking import Rechecker
from mtbflint.engine.alternatives import distance, terms_of
from mtbflint.engine.conflicts import find_conflicts
from mtbflint.engine.runner import Raised
from mtbflint.model.claim import Claim
from mtbflint.rulekit.problems import Problem

MOST_FIGURES = 120

# No answer turns a prediction into field data, one product into another, or few units into many.
_BEYOND_ANSWERS = {
    ("mismatch", "method"),
    ("mismatch", "scope.function"),
    ("weakness", "population.units"),
    ("weakness", "failure_rate.weibull_shape"),
}


class Nearest(NamedTuple):
    figures: tuple[Claim, Claim]
    needs: list[Problem]  # the failures between them


def _is_beyond_answers(each: Raised) -> bool:
    problem = each.problem
    # A bid that is taken for what is being bought is no nearer to a rival for something else.
    is_assumed = problem.key == "scope.function" and problem.claims[0].is_assumed(problem.key)
    return is_assumed or (problem.kind, problem.key) in _BEYOND_ANSWERS


def nearest(rechecker: Rechecker) -> Nearest | None:
    """Among claims that share no set, and that answers could make comparable."""
    comparison = rechecker.comparison
    if len(rechecker.figures) < 2 or any(
        len(s.claims) == len(rechecker.figures) for s in comparison.sets
    ):
        return None
    own = rechecker.figures.values()
    used_first = (*(each[0] for each in own), *(figure for each in own for figure in each[1:]))
    figures = list(islice(used_first, MOST_FIGURES))
    entries = list(map(rechecker.entry, figures))
    raised, waivers = rechecker.runner.examine(entries).raised, rechecker.runner.waivers
    conflicts = find_conflicts(entries, raised, waivers)
    lasting = find_conflicts(entries, filter(_is_beyond_answers, raised), waivers)
    sound = [i for i in range(len(figures)) if not lasting.faults[i]]
    terms = list(map(terms_of, figures))

    def failures(pair: tuple[int, int]) -> int:
        i, j = pair
        between = sum(masks.get(i, 0) >> j & 1 for masks in conflicts.by_finding)
        return conflicts.faults[i] + conflicts.faults[j] + (between or conflicts.rivals[i] >> j & 1)

    pairs = {
        (i, j): failures((i, j))
        for i, j in combinations(sound, 2)
        if figures[i].id != figures[j].id
        and not lasting.rivals[i] >> j & 1
        and not rechecker.share_a_set(figures[i].id, figures[j].id)
    }
    fewest = min(pairs.values(), default=None)
    if fewest is None:
        return None
    close = (pair for pair, count in pairs.items() if count == fewest)
    i, j = min(close, key=lambda pair: distance(terms[pair[0]], terms[pair[1]]))
    one, other = sorted((figures[i], figures[j]), key=lambda figure: figure.id)
    return Nearest(
        (one, other), [each.problem for each in rechecker.examine(one, other) if each.fails]
    )
