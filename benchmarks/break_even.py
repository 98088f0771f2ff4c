"""How often a break-even's outcome is wrong, for a product that spares exactly what it must.

At that point either settled outcome is as good as wrong, so this is the worst case. Each pair of
counts goes through the engine, in claims that are sound in every other way.
"""

import random
from collections import Counter
from dataclasses import replace
from datetime import date
from functools import cache

from benchmarks.leaders import poisson
from benchmarks.requirements import TRIALS, most_allowed
from benchmarks.tenders import field_claim
from mtbflint.deciding.analysis import Analysis
from mtbflint.deciding.break_even import Outcome
from mtbflint.engine.comparison import Judge
from mtbflint.engine.report import Report
from mtbflint.model.claim import Claim
from mtbflint.model.names import Synonyms
from mtbflint.model.readings import Money
from mtbflint.model.settings import Costs, Settings
from mtbflint.reading.claims import read_claims
from mtbflint.reading.discovery import Group
from mtbflint.rulekit import rulebook
from mtbflint.units import YEAR

UNITS = 10_000
LEVELS = (0.6, 0.8, 0.95)
EXPECTED = ((5, 1), (20, 10), (100, 2), (100, 80))  # of the cheap product, and of the dear one

_BOOK = rulebook.load()


def _claim(name: str, failures: int, price: float) -> Claim:
    text = f"{field_claim(name, UNITS, failures)}other: {{price: {price} EUR}}\n"
    return replace(read_claims(text.encode(), f"{name}.yaml").claims[0], id=name)


@cache
def outcome(cheap: int, dear: int, spared: int, level: float) -> Outcome:
    """A failure costs as much as there are units, so the price's gap is the failures to spare."""
    claims = [_claim("cheap", cheap, 100), _claim("dear", dear, 100 + spared)]
    settings = Settings(confidence=level, costs=Costs(Money(UNITS, "EUR"), YEAR))
    judge = Judge(Group("tender", "tender", (), [], settings), _BOOK, Synonyms(), date.min)
    comparison = judge.judge(claims, ()).comparison
    (found,) = Analysis(
        Report((), (comparison,), date.min, _BOOK.rules, ()), comparison
    ).break_evens
    # Counts that could settle nothing would pass this benchmark for the wrong reason.
    assert found.spared
    return found.outcome


def main() -> None:
    rng = random.Random(112)
    print("A product exactly at the break-even: trials called repays (and does_not_repay)\n")
    heads = " | ".join(f"{100 * level:.0f} %" for level in LEVELS)
    print(f"| Failures expected | {heads} |\n|---|{'---|' * len(LEVELS)}")
    past = []
    for cheap, dear in EXPECTED:
        cells = []
        for level in LEVELS:
            counts = ((poisson(rng, cheap), poisson(rng, dear)) for _ in range(TRIALS))
            seen = Counter(outcome(*each, cheap - dear, level) for each in counts)
            repays, does_not = seen["repays"] / TRIALS, seen["does_not_repay"] / TRIALS
            cells.append(f"{100 * repays:.1f} % ({100 * does_not:.1f} %)")
            if repays + does_not > most_allowed(level):
                past.append(f"{cheap} and {dear} expected at {100 * level:.0f} %")
        print(f"| {cheap} and {dear} | {' | '.join(cells)} |")
    if past:
        raise SystemExit(f"Wrong too often: {', '.join(past)}.")


if __name__ == "__main__":
    main()
