notes: The records, the vendors and these answers are all invented.
scope: {function: fan, application: data center, includes: [motor, bearings]}
failure_rate: {technology: mechanical}
failures:
  definition: best_practice
  also_counts: {recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}
diagnosis: {site: customer}
process: {documented: yes, worldwide_tracking: yes, returns_categorized: yes, automated_tracking: yes}
operation: {duty: continuous}
