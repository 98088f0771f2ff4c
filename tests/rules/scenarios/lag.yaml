- name: No wait before counting
  claims:
    a: {sample.lag: 0 days}
    b: {sample.lag: -2 weeks, population.time_to_deploy: 2 months}
  findings:
    - is: fail weakness in sample.lag of a
      flatters: [a]
      says: Counting began with no wait after the last unit was built. Units that are still in
        stock cannot fail. That flatters the figure. Ask for a later window.
      asks a: Can you give the figure for a period that starts once all the units were in service?
    - is: fail weakness in sample.lag of b
      flatters: [b]
      at: {b: [sample.lag, population.time_to_deploy]}
      says: Counting began before the last unit was built. Units that are still in stock cannot
        fail. That flatters the figure. Ask for a later window.
      asks b: Can you give the…

- name: Counting began before the last unit was built, by the dates
  claims:
    a: {sample.lag: absent, population.built_to: 2025-02-01, sample.start: 2025-01-01}
  findings:
    - is: fail weakness in sample.lag of a
      flatters: [a]
      at: {a: [population.built_to, sample.start]}
      says: Counting began before the… | the figure
      asks a: Can you give the…

- name: A wait shorter than the time to deploy, past three days of slack
  # A week is 365 ÷ 52 days, so 96 days are 13.7 weeks and 100 days are 14.2.
  all: {population.time_to_deploy: 100 days}
  claims:
    a: {sample.lag: 97 days}
    b: {sample.lag: 96 days}
  findings:
    - is: fail weakness in sample.lag of b
      flatters: [b]
      at: {b: [sample.lag, population.time_to_deploy]}
      says: Counting began after 13.7 weeks, but units need 14.2 weeks to deploy. Units that are
        still in stock cannot fail. That flatters the figure. Ask for a later window.
      asks b: Can you give the…

- name: A short wait that covers the time to deploy
  claims:
    a: {sample.lag: 1 hour, population.time_to_deploy: 1 hour}
  findings: []

- name: The wait is not given
  claims:
    a: {}
    b: {sample.lag: absent}
  findings:
    - is: warn undisclosed in sample.lag of b
      says: 'Not disclosed: the wait before counting began. Units that are still in stock cannot
        fail. Ask the vendor.'
      asks b: How long after the last unit was built did you start counting failures?

- name: A wait under four months needs a reason
  # Four months are 121.7 days, less three days of slack. 118 days are 16.8 weeks.
  claims:
    a: {sample.lag: 119 days}
    b: {sample.lag: 118 days}
    c: {sample.lag: 118 days, population.channel: direct}
  findings:
    - is: warn undisclosed in sample.lag of b
      says: 'Not disclosed: whether 16.8 weeks is enough for units to reach service. Distributors
        usually take four months. Units that are still in stock cannot fail. Ask the vendor.'
      asks b: How long does a unit typically spend in stock and distribution?

- name: A short wait given by its dates
  # 31 + 28 = 59 days, or 8.4 weeks.
  claims:
    a:
      sample.lag: absent
      population.built_to: 2025-01-01
      sample.start: 2025-03-01
      population.channel: distributor
  findings:
    - is: warn undisclosed in sample.lag of a
      at: {a: [population.built_to, sample.start]}
      says: whether {time} is enough… | 8.4 weeks
      asks a: How long does a…

- name: Waits over twice apart
  claims:
    a: {}
    b: {sample.lag: 11 months}
  findings:
    - is: warn mismatch in sample.lag of a, b
      says: 'The waits before counting are far apart: 5 months (a) against 11 months (b). The
        shorter may count units that were still in stock; the longer skips early failures. Ask
        for like waits.'
      asks a, b: Can you give the figure for a period that starts about four months after the
        last unit was built?

- name: Two like waits against a third
  all: {population.channel: direct}
  claims:
    a: {sample.lag: 6 weeks}
    b: {sample.lag: 1 week}
    c: {sample.lag: 6 weeks}
  findings:
    - is: warn mismatch in sample.lag of a, b, c
      says: The waits before counting… | 6 weeks (a and c) against 1 week (b)
      asks a, b, c: Can you give the…

- name: Waits far apart by their dates
  # 2024 has 366 days, or 12.0 months.
  claims:
    a: {}
    b: {sample.lag: absent, population.built_to: 2024-01-01, sample.start: 2025-01-01}
  findings:
    - is: warn mismatch in sample.lag of a, b
      at: {b: [population.built_to, sample.start]}
      says: The waits before counting… | 5 months (a) against 12 months (b)
      asks a, b: Can you give the…

- name: Measured operating time needs no wait
  all: {sample.operating_time: 8000000 h}
  claims:
    a: {sample.lag: 0 days}
    b: {sample.lag: 1 week}
    c: {sample.lag: 6 months}
  findings: []

- name: Measured operating time needs an age
  claims:
    a: {sample.operating_time: 8000000 h, sample.lag: absent}
  findings:
    - is: warn undisclosed in population.mean_age of a
      says: 'Not disclosed: the units'' mean age. Failure rates change with age. Ask the vendor.'
      asks a: What was the mean age of the units while failures were being counted?

- name: Ages a year apart pass
  # With no mean age, it is the wait plus half the window: 5 + 6 = 11 months.
  claims:
    a: {}
    b: {population.mean_age: 23 months}
  findings: []

- name: Ages over a year and over twice apart
  claims:
    a: {}
    b: {population.mean_age: 2 years}
  findings:
    - is: warn mismatch in population.mean_age of a, b
      flatters: [a]
      at: {a: [sample.lag], b: [population.mean_age, sample.lag]}
      says: 'The fleets'' ages are far apart: 11 months (a) against 2 years (b). That flatters
        a, as younger units are less worn. Ask for figures on units of like age.'
      asks a, b: Can you break the failures and running time down by year of age?

- name: Only the fleets that are far apart are named
  claims:
    a: {population.mean_age: 7 years}
    b: {population.mean_age: 4 years}
    c: {population.mean_age: 3 years}
  findings:
    - is: warn mismatch in population.mean_age of a, c
      flatters: [c]
      at: {a: [population.mean_age, sample.lag], c: [population.mean_age, sample.lag]}
      says: The fleets' ages are… | 7 years (a) against 3 years (c) | c
      asks a, c: Can you break the…

- name: The buyer moves the limits
  settings: {rules: {lag: {lag_ratio: 1.1, lag_gap: 1 week, age_ratio: 1.05, age_gap: 1 week}}}
  claims:
    a: {}
    b: {sample.lag: 6 months}
  findings:
    - is: warn mismatch in sample.lag of a, b
      says: The waits before counting… | 5 months (a) against 6 months (b)
      asks a, b: Can you give the…
    - is: warn mismatch in population.mean_age of a, b
      flatters: [a]
      at: {a: [sample.lag], b: [sample.lag]}
      says: The fleets' ages are… | 11 months (a) against 1 year (b) | a
      asks a, b: Can you break the…

- name: A prediction has no wait to judge
  claims:
    a: {base: prediction}
  findings: []

- name: Age includes half the build period
  # Both wait 121 days and watch for 365. Half of 4,748 days makes 7.34 years, and half of 91
  # days makes 11.5 months.
  all: {sample.lag: absent, population.built_to: 2024-12-31, sample.start: 2025-05-01}
  claims:
    a: {population.built_from: 2012-01-01}
    b: {population.built_from: 2024-10-01}
  findings:
    - is: warn mismatch in population.mean_age of a, b
      flatters: [b]
      at: {a: [population.built_from, population.built_to, sample.start], b: [population.built_from,
          population.built_to, sample.start]}
      says: The fleets' ages are… | 7.3 years (a) against 11.5 months (b) | b
      asks a, b: Can you break the…

- name: A stated age outranks the build period
  all: {population.built_to: 2024-12-31, population.mean_age: 1 year}
  claims:
    a: {population.built_from: 2012-01-01}
    b: {population.built_from: 2024-10-01}
  findings: []

- name: Youth flatters nobody where a shape shows early failures
  claims:
    a: {}
    b: {population.mean_age: 3 years, failure_rate.weibull_shape: 0.9}
  findings:
    - is: warn mismatch in population.mean_age of a, b
      at: {a: [sample.lag], b: [population.mean_age, sample.lag]}
      says: 'The fleets'' ages are far apart: 11 months (a) against 3 years (b). Ask for figures
        on units of like age.'
      asks a, b: Can you break the…
