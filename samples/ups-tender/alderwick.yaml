vendor: Alderwick Power
product: Sentinel 20
source: Invented for this sample, as are the vendor and every figure.
mtbf: 1,078,000 h
method: field_data

scope:
  function: UPS
  application: data center
  capacity: 20 kVA
  includes: [rectifier, inverter, bypass, batteries]
failure_rate: {technology: electronic, assumed_constant: yes, service_life: 12 years}
population:
  units: 6400
  built_from: 2024-03-01
  built_to: 2025-02-14
  channel: distributor
  time_to_deploy: 12 weeks
sample: {start: 2025-07-01, end: 2026-06-30}
failures:
  total: 52
  definition: best_practice
  also_counts: {recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}
  counts:
    type_1: {cascading: 1, vendor_technician: 1, consumable: 3, since_fixed: 2, hardware: 9}
    type_2: {cascading: 2, vendor_technician: 1, consumable: 12, since_fixed: 4, hardware: 17}
diagnosis: {site: customer}
process: {documented: yes, worldwide_tracking: yes, returns_categorized: yes, automated_tracking: yes}
operation: {duty: continuous}
calculation: {equation: 1, hours_per_year: 8760}
other:
  price: 14,900 EUR
  warranty: 3 years
  mttr: 4 hours
  lead_time: 8 weeks
  iso_9001: yes
