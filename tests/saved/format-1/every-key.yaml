format: 1
id: brand-x
vendor: Brand X
product: 15 kVA UPS
source: Data sheet, rev. B, page 2
mtbf: 898,462 h
afr: 0.975%
fit: 127.4
confidence: 60%
method: field_data
prediction:
  standard: Telcordia SR-332 Issue 3
  technique: parts_count
test:
  units: 1,000
  duration: 1,000 h
  failures: 0
  acceleration: 49.9
conditions:
  temperature: 40 °C
  measured_at: ambient
  environment: Ground Benign
  load: 50%
  other:
    humidity: 50% RH
scope:
  function: UPS
  application: data center
  capacity: 15 kVA
  includes: inverter, bypass, batteries
  excludes: external batteries
failure_rate:
  technology: electronic
  assumed_constant: yes
  weibull_shape: 1.05
  weibull_shape_range: [0.9, 1.2]
  service_life: 10 years
population:
  units: 2,000
  built_from: 2003-09-01
  built_to: 2003-11-21
  similar_design: yes
  channel: direct
  time_to_deploy: 10 weeks
  mean_age: 2 years
sample:
  start: 2004-02-02
  end: 2004-07-16
  length: 24 weeks
  lag: 18 weeks
  operating_time: 8,000,000 h
failures:
  total: 9
  definition: best_practice
  also_counts:
    recurring: yes
    without_contract: yes
    force_majeure: yes
    custom_units: yes
  counts:
    type_0:
      shipping_damage: 1
      certified_installation: 1
      uncertified_installation: 1
    type_1:
      normal_operation: 1
      cascading: 1
      vendor_technician: 1
      third_party_technician: 1
      customer_misuse: 1
      consumable: 1
      since_fixed: 1
      hardware: 1
    type_2:
      normal_operation: 1
      cascading: 1
      vendor_technician: 1
      third_party_technician: 1
      customer_misuse: 1
      consumable: 1
      since_fixed: 1
      hardware: 1
  repeats:
    type_0:
      shipping_damage: 0
      certified_installation: 0
      uncertified_installation: 0
    type_1:
      normal_operation: 0
      cascading: 0
      vendor_technician: 0
      third_party_technician: 0
      customer_misuse: 0
      consumable: 0
      since_fixed: 0
      hardware: 0
    type_2:
      normal_operation: 0
      cascading: 0
      vendor_technician: 0
      third_party_technician: 0
      customer_misuse: 0
      consumable: 0
      since_fixed: 0
      hardware: 0
diagnosis:
  site: customer
  calculated_on: 2004-09-01
  delay: 6 weeks
  turnaround: 4 weeks
  completed: 100%
  extrapolated: yes
process:
  documented: yes
  worldwide_tracking: yes
  returns_categorized: yes
  automated_tracking: yes
operation:
  duty: continuous
  running_hours: 400
calculation:
  equation: 1
  hours_per_year: 8,760
other:
  iso_9001: yes
  mttr: 4 hours
  tco: EUR 41,000 over 10 years
  warranty: 3 years
  modular: yes
  production_volume: 9,000 a year
  references: Two hospitals, on request
  independent_evaluation: Type-tested in 2025
  l10_life: 60,000 h
  mttf_dangerous: 306 years
alternatives:
  - mtbf: "2.5M h @ 25 °C"
notes: Invented, to give every key of format 1.
x-price: 41,000
