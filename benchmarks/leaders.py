"""How often a leader is named among equal products, and how often a better one is found.

Each tender goes through the engine, with claims that are sound in every other way.
"""

import random
from dataclasses import replace
from datetime import date

from benchmarks.tenders import field_claim
from mtbflint.engine.comparison import Judge
from mtbflint.model.names import Synonyms
from mtbflint.model.settings import Settings
from mtbflint.reading.claims import read_claims
from mtbflint.reading.discovery import Group
from mtbflint.rulekit import rulebook

TENDERS = 2_000
AFR = 0.01

_BOOK = rulebook.load()
_GROUP = Group("tender", "tender", (), [], Settings())
(_SOUND,), _ = read_claims(field_claim("sound", 1000, 10).encode(), "sound.yaml")


def poisson(rng: random.Random, mean: float) -> int:
    count, time = 0, rng.expovariate(1)
    while time < mean:
        count, time = count + 1, time + rng.expovariate(1)
    return count


def tender(
    rng: random.Random, rates: list[float], least_units: int, spread: float
) -> tuple[str | None, bool]:
    """The leader, and whether any pair differs. Fleets are log-uniform over the spread."""
    claims = []
    for number, rate in enumerate(rates):
        units = round(least_units * spread ** rng.random())
        population = replace(_SOUND.population, units=units)
        failures = replace(_SOUND.failures, total=poisson(rng, rate * units))
        claims.append(replace(_SOUND, id=str(number), population=population, failures=failures))
    (group,) = Judge(_GROUP, _BOOK, Synonyms(), date.min).judge(claims, ()).comparison.sets
    assert not group.provisional
    return group.leader, any(difference.significant for difference in group.differences)


def main() -> None:
    rng = random.Random(112)
    print("Equal products: tenders with a leader (and with any pair called different)\n")
    print("| Products | Equal fleets | Up to 10× apart | Up to 100× apart |\n|---|---|---|---|")
    worst = 0.0
    for products in range(2, 7):
        cells = []
        for spread in (1, 10, 100):
            results = [tender(rng, [AFR] * products, 2_000, spread) for _ in range(TENDERS)]
            led = 100 * sum(leader is not None for leader, _ in results) / TENDERS
            cells.append(f"{led:.1f} % ({100 * sum(any_ for _, any_ in results) / TENDERS:.1f} %)")
            worst = max(worst, led)
        print(f"| {products} | {' | '.join(cells)} |")

    print("\nOne product twice as good: tenders in which it leads\n")
    print(
        "| Failures expected per rival | 2 products | 3 products | 6 products |\n|---|---|---|---|"
    )
    for expected in (10, 25, 50, 100, 200):
        cells = []
        for products in (2, 3, 6):
            rates = [AFR / 2] + [AFR] * (products - 1)
            found = sum(
                tender(rng, rates, round(expected / AFR), 1)[0] == "0" for _ in range(TENDERS)
            )
            cells.append(f"{100 * found / TENDERS:.0f} %")
        print(f"| {expected} | {' | '.join(cells)} |")
    if worst > 5:
        raise SystemExit(f"A leader was named in {worst:.1f} % of equal tenders.")


if __name__ == "__main__":
    main()
