vendor: Brand X
product: 15 kVA UPS, System B
source: Torell and Avelar, "Performing Effective MTBF Comparisons for Data Center Infrastructure" (APC White Paper 112), Table 1
notes: The paper's hypothetical example. Its dates, counts and figures are the paper's; what the file marks as filled in is not.
mtbf: 2,021,538 h
afr: 0.433%
method: field_data

scope:
  function: UPS
  capacity: 15 kVA
  application: data center                  # filled in
  includes: [inverter, bypass, batteries]   # filled in
failure_rate: {technology: electronic, assumed_constant: yes}   # filled in
population:
  units: 2000
  built_from: 2003-09-01
  built_to: 2003-11-21
  channel: distributor
  time_to_deploy: 10 weeks
sample: {start: 2004-02-02, end: 2004-07-16, length: 24 weeks}
failures:
  total: 4
  definition: {type_1: [normal_operation, since_fixed, hardware]}
  # Filled in, but for recurring.
  also_counts: {recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}
  counts:
    type_0: {shipping_damage: 0, certified_installation: 0, uncertified_installation: 0}
    type_1: {normal_operation: 0, cascading: 1, vendor_technician: 1, third_party_technician: 0,
             customer_misuse: 1, consumable: 2, since_fixed: 1, hardware: 3}
    type_2: {normal_operation: 2, cascading: 1, vendor_technician: 1, third_party_technician: 1,
             customer_misuse: 1, consumable: 2, since_fixed: 1, hardware: 2}
  repeats: {type_1: {hardware: 0}}
diagnosis: {completed: 100%}
calculation: {equation: 1, hours_per_year: 8760}

# Filled in.
process: {documented: yes, worldwide_tracking: yes, returns_categorized: yes, automated_tracking: yes}
operation: {duty: continuous}
