"""Invented claims for the benchmarks."""

import random
from pathlib import Path


def field_claim(
    name: str, units: int, failures: int, *, detailed: bool, narrow: bool = False
) -> str:
    """A year of field data. `detailed` adds the stated figure and the counts."""
    stops = failures // 3
    total = stops if narrow else failures
    zeros = "cascading: 0, vendor_technician: 0, consumable: 0, since_fixed: 0"
    counts = f"""\
  counts:
    type_1: {{{zeros}, hardware: {stops}}}
    type_2: {{{zeros}, hardware: {failures - stops}}}
mtbf: {units * 8760 // max(total, 1):,} h
"""
    return f"""\
vendor: Vendor {name}
product: Model {name}
method: field_data
scope:
  function: UPS
  application: data center
  capacity: 15 kVA
  includes: [inverter, bypass, batteries]
failure_rate: {{technology: electronic, assumed_constant: yes}}
population: {{units: {units}, channel: distributor, time_to_deploy: 10 weeks}}
sample: {{start: 2025-01-01, end: 2025-12-31, lag: 18 weeks}}
diagnosis: {{site: customer}}
process:
  documented: yes
  worldwide_tracking: yes
  returns_categorized: yes
  automated_tracking: yes
operation: {{duty: continuous}}
calculation: {{equation: 1, hours_per_year: 8760}}
failures:
  total: {total}
  definition: {"{type_1: best_practice}" if narrow else "best_practice"}
  also_counts: {{recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}}
{counts if detailed else ""}"""


def write_tenders(folder: Path, claims: int) -> None:
    """Folders of five. One claim in ten has a narrow definition, which fails its tender."""
    rng = random.Random(claims)
    for number in range(claims):
        path = folder / f"tender-{number // 5}" / f"bid-{number}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        units, failures = rng.randint(1_000, 9_000), rng.randint(9, 120)
        text = field_claim(str(number), units, failures, detailed=True, narrow=number % 10 == 2)
        path.write_text(text, encoding="utf-8")
