format: 1
decided: 2027-02-01
title: UPS for hall 2
basis: best_practice
confidence: 95%
fleet: 40
exclude: [templates/**]
scope: {function: UPS, application: data center}
synonyms: [[batteries, external battery pack]]
rules:
  population-size: {fail_below: 100, warn_below: 1000}
  process: off
  lag: {level: fail}
waivers:
  - rule: lag
    key: sample.lag
    claims: [brand-x]
    reason: Units ship straight to site; confirmed in writing.
    by: Facilities engineering
    until: 2027-06-30
