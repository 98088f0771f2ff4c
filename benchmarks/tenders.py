"""Invented claims for the benchmarks."""

import random
from collections import Counter
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

_CAUSES = ("cascading", "vendor_technician", "consumable", "since_fixed", "hardware")
_CAUSE_WEIGHTS = (1, 1, 2, 2, 6)
# What a tender buys: the function, the unit of its capacity, and the components that count.
_PRODUCTS = (
    ("UPS", "kVA", ("inverter", "bypass", "batteries")),
    ("PDU", "kW", ("breakers", "meter", "outlets")),
    ("air conditioner", "kW", ("compressor", "fans", "controller")),
    ("power supply", "W", ("converter", "fan", "capacitors")),
    ("generator", "kVA", ("engine", "alternator", "starter")),
)


class Terms(NamedTuple):
    """The answers in which bids differ, besides their counts."""

    function: str = "UPS"
    capacity: str = "15 kVA"
    includes: str = "inverter, bypass, batteries"
    start: date = date(2025, 1, 1)
    days: int = 365
    lag: str = "18 weeks"
    time_to_deploy: str = "10 weeks"


_ONE_YEAR = Terms()


def field_claim(
    name: str, units: int, failures: int, terms: Terms = _ONE_YEAR, *, narrow: bool = False
) -> str:
    """Field data with no stated figure. A `narrow` definition counts only what drops the load."""
    end = terms.start + timedelta(terms.days - 1)
    return f"""\
vendor: Vendor {name}
product: Model {name}
method: field_data
scope:
  function: {terms.function}
  application: data center
  capacity: {terms.capacity}
  includes: [{terms.includes}]
failure_rate: {{technology: electronic, assumed_constant: yes}}
population: {{units: {units}, channel: distributor, time_to_deploy: {terms.time_to_deploy}}}
sample: {{start: {terms.start}, end: {end}, lag: {terms.lag}}}
diagnosis: {{site: customer}}
process:
  documented: yes
  worldwide_tracking: yes
  returns_categorized: yes
  automated_tracking: yes
operation: {{duty: continuous}}
calculation: {{equation: 1, hours_per_year: 8760}}
failures:
  total: {failures}
  definition: {"{type_1: best_practice}" if narrow else "best_practice"}
  also_counts: {{recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}}
"""


def _counts(rng: random.Random, failures: int) -> str:
    counts = Counter(rng.choices(_CAUSES, _CAUSE_WEIGHTS, k=failures))
    return ", ".join(f"{cause}: {counts[cause]}" for cause in _CAUSES)


def _days_or_weeks(rng: random.Random, least: int, most: int) -> str:
    days = rng.randint(least, most)
    return rng.choice((f"{days} days", f"{days // 7} weeks"))


def _bid(
    rng: random.Random, number: int, product: tuple[str, str, tuple[str, ...]], size: float
) -> str:
    """A detailed claim with figures of its own, near enough to its rivals' to be comparable."""
    function, unit, components = product
    terms = Terms(
        function,
        capacity=f"{size * rng.uniform(0.9, 1.2):.1f} {unit}",
        includes=", ".join(rng.sample(components, len(components))),
        start=date(2022, 1, 1) + timedelta(rng.randrange(730)),
        days=rng.randint(365, 550),
        lag=_days_or_weeks(rng, 98, 168),
        time_to_deploy=_days_or_weeks(rng, 42, 84),
    )
    units, stops, others = rng.randint(1_000, 9_000), rng.randint(8, 40), rng.randint(1, 80)
    narrow = number % 10 == 2
    failures = stops if narrow else stops + others
    return f"""\
{field_claim(str(number), units, failures, terms, narrow=narrow)}\
  counts:
    type_1: {{{_counts(rng, stops)}}}
    type_2: {{{_counts(rng, others)}}}
mtbf: {units * terms.days * 24 // failures:,} h
"""


def write_tenders(folder: Path, claims: int) -> None:
    """Write folders of five bids. One in ten has a narrow definition, which fails its tender."""
    rng = random.Random(claims)
    for first in range(0, claims, 5):
        tender = folder / f"tender-{first // 5}"
        tender.mkdir(parents=True, exist_ok=True)
        product, size = rng.choice(_PRODUCTS), rng.uniform(10, 500)
        for number in range(first, min(first + 5, claims)):
            text = _bid(rng, number, product, size)
            (tender / f"bid-{number}.yaml").write_text(text, encoding="utf-8")
