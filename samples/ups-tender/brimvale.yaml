vendor: Brimvale Electric
product: BV-20X
source: Invented for this sample, as are the vendor and every figure.
mtbf: 499,000 h
method: field_data

scope:
  function: UPS
  application: data center
  capacity: 20 kVA
  includes: [rectifier, inverter, bypass, batteries]
failure_rate: {technology: electronic, assumed_constant: yes, service_life: 12 years}
population:
  units: 4100
  built_from: 2024-05-01
  built_to: 2025-01-31
  channel: distributor
  time_to_deploy: 12 weeks
sample: {start: 2025-07-01, end: 2026-06-30}
failures:
  total: 72
  definition: best_practice
  also_counts: {recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}
  counts:
    type_1: {cascading: 2, vendor_technician: 2, consumable: 6, since_fixed: 3, hardware: 13}
    type_2: {cascading: 1, vendor_technician: 3, consumable: 16, since_fixed: 5, hardware: 21}
diagnosis: {site: customer}
process: {documented: yes, worldwide_tracking: yes, returns_categorized: yes, automated_tracking: yes}
operation: {duty: continuous}
calculation: {equation: 1, hours_per_year: 8760}
other:
  price: 14,200 EUR
  warranty: 5 years
  mttr: 2 hours
  lead_time: 6 weeks
  iso_9001: yes
