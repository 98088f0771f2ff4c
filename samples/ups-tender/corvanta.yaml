vendor: Corvanta Systems
product: Keystone 18
source: Invented for this sample, as are the vendor and every figure.
mtbf: 420,000 h
method: field_data

scope:
  function: UPS
  application: data center
  capacity: 18 kVA
  includes: [rectifier, inverter, bypass, batteries]
failure_rate: {technology: electronic, assumed_constant: yes, service_life: 12 years}
population:
  units: 2300
  built_from: 2025-01-06
  built_to: 2025-08-15
  channel: distributor
  time_to_deploy: 12 weeks
sample: {start: 2026-01-01, end: 2026-06-30}
failures:
  total: 24
  definition: best_practice
  also_counts: {recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}
  counts:
    type_1: {cascading: 0, vendor_technician: 1, consumable: 2, since_fixed: 1, hardware: 5}
    type_2: {cascading: 1, vendor_technician: 0, consumable: 6, since_fixed: 2, hardware: 6}
diagnosis: {site: customer}
process: {documented: yes, worldwide_tracking: yes, returns_categorized: yes, automated_tracking: yes}
operation: {duty: continuous}
calculation: {equation: 1, hours_per_year: 8760}
other:
  price: 17,600 EUR
  warranty: 2 years
  mttr: 6 hours
  lead_time: 4 weeks
  iso_9001: yes
