format: 1
vendor: Dunmarrow Air
product: DA-120
source: "Field records: fans.csv"
method: field_data
scope:
  function: fan
  application: data center
  includes: [motor, bearings]
failure_rate:
  technology: mechanical
  weibull_shape: 1.1309
  weibull_shape_range: [0.6593, 1.7818]
population:
  units: 110
  mean_age: 594.89 days
sample:
  start: 2022-01-04
  end: 2025-12-31
  operating_time: 123,604 unit days
failures:
  total: 15
  definition: best_practice
  also_counts:
    recurring: no
    without_contract: yes
    force_majeure: no
    custom_units: yes
diagnosis:
  site: customer
process:
  documented: yes
  worldwide_tracking: yes
  returns_categorized: yes
  automated_tracking: yes
operation:
  duty: continuous
notes: The records, the vendors and these answers are all invented.
