# What the Brand X records cannot say. The definition is System A's in APC White Paper 112
# (Torell and Avelar); the rest is filled in.
vendor: Brand X
scope: {function: UPS, application: data center, capacity: 15 kVA, includes: [inverter, bypass, batteries]}
failure_rate: {technology: electronic}
failures:
  definition: {type_1: all}
  also_counts: {recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}
diagnosis: {completed: 100%}
process: {documented: yes, worldwide_tracking: yes, returns_categorized: yes, automated_tracking: yes}
operation: {duty: continuous}
