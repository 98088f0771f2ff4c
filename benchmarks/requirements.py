"""How often a product exactly at the required figure is said to meet it, or to miss it.

Each count goes through the engine, in a claim that is sound in every other way.
"""

import math
import random
from collections import Counter
from dataclasses import replace
from datetime import date
from functools import cache

from benchmarks.leaders import poisson
from benchmarks.tenders import field_claim
from mtbflint.deciding.analysis import Analysis
from mtbflint.deciding.rulings import Status
from mtbflint.engine.comparison import Judge
from mtbflint.engine.report import Report
from mtbflint.model.names import Synonyms
from mtbflint.model.settings import Requirement, Settings
from mtbflint.reading.claims import read_claims
from mtbflint.reading.discovery import Group
from mtbflint.rulekit import rulebook

TRIALS = 2_000
AFR = 0.001
LEVELS = (0.6, 0.8, 0.9, 0.95)
EXPECTED = (1, 3, 5, 10, 25, 50, 100, 200)
STANDARD_ERRORS = 3

_BOOK = rulebook.load()
(_SOUND,), _ = read_claims(field_claim("sound", 1000, 10).encode(), "sound.yaml")


@cache
def status(failures: int, expected: int, level: float) -> Status:
    """The ruling on a year's count, in a fleet where the required rate makes `expected`."""
    population = replace(_SOUND.population, units=round(expected / AFR))
    claim = replace(
        _SOUND, population=population, failures=replace(_SOUND.failures, total=failures)
    )
    need = Requirement("afr", AFR, {"method": "field_data"}, "", None, level)
    group = Group("tender", "tender", (), [], Settings(requires=(need,)))
    comparison = Judge(group, _BOOK, Synonyms(), date.min).judge([claim], ()).comparison
    report = Report((), (comparison,), date.min, _BOOK.rules, ())
    (ruling,) = Analysis(report, comparison).rulings[claim.id]
    # A claim that could meet nothing would pass this benchmark for the wrong reason.
    assert not (ruling.doubts or ruling.gaps)
    return ruling.status


def most_allowed(level: float) -> float:
    """The share of wrong rulings that the level allows, with the error of sampling."""
    return 1 - level + STANDARD_ERRORS * math.sqrt(level * (1 - level) / TRIALS)


def main() -> None:
    rng = random.Random(112)
    print("A product exactly at the requirement: trials called met (and not_met)\n")
    heads = " | ".join(f"{100 * level:.0f} %" for level in LEVELS)
    print(f"| Failures expected | {heads} |\n|---|{'---|' * len(LEVELS)}")
    past = []
    for expected in EXPECTED:
        cells = []
        for level in LEVELS:
            seen = Counter(status(poisson(rng, expected), expected, level) for _ in range(TRIALS))
            met, missed = seen["met"] / TRIALS, seen["not_met"] / TRIALS
            cells.append(f"{100 * met:.1f} % ({100 * missed:.1f} %)")
            if max(met, missed) > most_allowed(level):
                past.append(f"{expected} expected at {100 * level:.0f} %")
        print(f"| {expected} | {' | '.join(cells)} |")
    if past:
        raise SystemExit(f"Wrong more often than the confidence allows: {', '.join(past)}.")


if __name__ == "__main__":
    main()
