title: UPS for hall 2 (invented sample)
fleet: 40
costs:
  per_failure: 30,000 EUR
  period: 10 years
