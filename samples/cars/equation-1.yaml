vendor: Example carmaker
product: Car, by Equation 1
source: Torell and Avelar, "Performing Effective MTBF Comparisons for Data Center Infrastructure" (APC White Paper 112), step 5
notes: The paper's hypothetical example. What the file marks as filled in is not the paper's.
afr: 0.65%
method: field_data
population: {units: 10000, channel: direct}   # the channel is filled in
sample: {length: 8 weeks, lag: 4 months}      # the lag is filled in
operation: {duty: intermittent, running_hours: 400}
calculation: {equation: 1, hours_per_year: 8760}
failures:
  total: 10
  # All from here on is filled in.
  definition: best_practice
  also_counts: {recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}
scope: {function: car, application: private use, includes: [whole vehicle]}
failure_rate: {technology: mechanical, assumed_constant: yes}
diagnosis: {completed: 100%}
process: {documented: yes, worldwide_tracking: yes, returns_categorized: yes, automated_tracking: yes}
