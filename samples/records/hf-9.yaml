format: 1
vendor: Hollowick Fans
product: HF-9
source: "Field records: fans.csv"
method: field_data
scope:
  function: fan
  application: data center
  includes: [motor, bearings]
failure_rate:
  technology: mechanical
  weibull_shape: 2.9928
  weibull_shape_range: [2.4039, 3.6593]
population:
  units: 110
  mean_age: 535.04 days
sample:
  start: 2022-01-04
  end: 2025-12-31
  operating_time: 109,164 unit days
failures:
  total: 69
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
