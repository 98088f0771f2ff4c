- name: Three ways to be settled
  claims:
    a: {diagnosis.site: customer}
    b: {diagnosis.site: vendor, diagnosis.completed: 100%}
    c: {diagnosis.site: vendor, diagnosis.completed: 51%, diagnosis.extrapolated: yes}
  findings: []

- name: Half or less diagnosed fails, even on site or extrapolated
  claims:
    a: {diagnosis.completed: 50%, diagnosis.extrapolated: yes}
    b: {diagnosis.completed: 12.5%}
  findings:
    - is: fail weakness in diagnosis.completed of a
      says: 'Only 50 % of the returns were diagnosed: too few to rely on. Ask for a fresh calculation,
        with all returns diagnosed.'
      asks a: What is the figure once all the returns from the period have been diagnosed?
    - is: fail weakness in diagnosis.completed of b
      flatters: [b]
      says: 'Only 12.5 % of the returns were diagnosed: too few to rely on. That flatters the
        figure. Ask for a fresh calculation, with all returns diagnosed.'
      asks b: What is the figure…

- name: Over half diagnosed, and the rest unexplained
  claims:
    a: {diagnosis.completed: 51%}
    b: {diagnosis.completed: 99%, diagnosis.extrapolated: no}
  findings:
    - is: warn undisclosed in diagnosis.completed of a
      says: 'Not disclosed: what became of the 49 % of returns not yet diagnosed. Returns not
        yet diagnosed are not counted. Ask the vendor.'
      asks a: What is the figure…
    - is: warn undisclosed in diagnosis.completed of b
      flatters: [b]
      says: 'Not disclosed: what became of the 1 % of returns not yet diagnosed. Returns not yet
        diagnosed are not counted. That flatters the figure. Ask the vendor.'
      asks b: What is the figure…

- name: A wait shorter than the turnaround, past three days of slack
  all: {diagnosis.site: vendor, diagnosis.turnaround: 30 days}
  claims:
    a: {diagnosis.delay: 27 days}
    b: {diagnosis.delay: 26 days}
  findings:
    - is: fail weakness in diagnosis.delay of b
      flatters: [b]
      at: {b: [diagnosis.delay, diagnosis.turnaround]}
      says: The figure was calculated after 26 days, but a diagnosis takes 30 days, so the last
        failures were not counted. That flatters the figure. Ask for a fresh calculation, with
        all returns diagnosed.
      asks b: What is the figure…

- name: A hasty calculation fails though most returns were diagnosed
  # From 31 December to 10 January is 10 days.
  claims:
    a:
      sample.end: 2024-12-31
      diagnosis.calculated_on: 2025-01-10
      diagnosis.turnaround: 6 weeks
      diagnosis.completed: 80%
  findings:
    - is: fail weakness in diagnosis.delay of a
      flatters: [a]
      at: {a: [diagnosis.calculated_on, diagnosis.turnaround]}
      says: The figure was calculated… | 10 days | 6 weeks | the figure
      asks a: What is the figure…

- name: A calculation on the window's last day
  claims:
    a: {diagnosis.site: vendor, diagnosis.delay: 0 days, diagnosis.turnaround: 6 weeks}
  findings:
    - is: fail weakness in diagnosis.delay of a
      flatters: [a]
      at: {a: [diagnosis.delay, diagnosis.turnaround]}
      says: The figure was calculated… | 0 hours | 6 weeks | the figure
      asks a: What is the figure…

- name: Nothing shows that the returns were diagnosed
  all: {diagnosis.site: vendor}
  claims:
    a: {diagnosis.delay: 6 weeks}
    b: {diagnosis.turnaround: 6 weeks}
  findings:
    - is: warn undisclosed in diagnosis.completed of a
      says: 'Not disclosed: the share of returns diagnosed. Returns not yet diagnosed are not
        counted. Ask the vendor.'
      asks a: What share of the returned units had been diagnosed when the figure was calculated?
    - is: warn undisclosed in diagnosis.completed of b
      says: the share of returns…
      asks b: What share of the…

- name: Waits twice apart pass
  all: {diagnosis.site: vendor, diagnosis.turnaround: 5 weeks}
  claims:
    a: {diagnosis.delay: 5 weeks}
    b: {diagnosis.delay: 10 weeks}
  findings: []

- name: Waits four weeks apart pass
  all: {diagnosis.site: vendor, diagnosis.turnaround: 1 week}
  claims:
    a: {diagnosis.delay: 1 week}
    b: {diagnosis.delay: 5 weeks}
  findings: []

- name: The shorter wait is unsettled
  claims:
    a: {diagnosis.site: vendor, diagnosis.delay: 5 weeks}
    b: {diagnosis.delay: 11 weeks}
  findings:
    - is: fail mismatch in diagnosis.delay of a, b
      flatters: [a]
      says: 'The waits before calculating are far apart: 5 weeks (a) against 11 weeks (b). That
        flatters a, as a shorter wait misses late returns. Ask what share of the returns had been
        diagnosed.'
      asks a: What is the figure…
    - is: warn undisclosed in diagnosis.completed of a
      says: the share of returns…
      asks a: What share of the…

- name: The shorter wait is settled by its turnaround alone
  all: {diagnosis.site: vendor}
  claims:
    a: {diagnosis.delay: 11 weeks, diagnosis.completed: 100%}
    b: {diagnosis.delay: 5 weeks, diagnosis.turnaround: 5 weeks}
  findings:
    - is: warn mismatch in diagnosis.delay of a, b
      flatters: [b]
      says: The waits before calculating… | 11 weeks (a) against 5 weeks (b) | b
      asks b: What is the figure…

- name: Both are settled by their turnaround, so both are asked
  # From 31 December to 10 January is 10 days.
  all: {diagnosis.site: vendor, diagnosis.turnaround: 1 week}
  claims:
    a: {diagnosis.delay: 6 weeks}
    b: {sample.end: 2024-12-31, diagnosis.calculated_on: 2025-01-10}
  findings:
    - is: warn mismatch in diagnosis.delay of a, b
      flatters: [b]
      at: {b: [diagnosis.calculated_on]}
      says: The waits before calculating… | 6 weeks (a) against 10 days (b) | b
      asks a, b: What is the figure…

- name: A shorter wait settled by share or site is no fault
  claims:
    a: {diagnosis.site: vendor, diagnosis.delay: 1 year, diagnosis.turnaround: 5 weeks}
    b: {diagnosis.site: vendor, diagnosis.delay: 1 week, diagnosis.completed: 100%}
    c: {diagnosis.delay: 2 weeks}
  findings: []

- name: A wait between two others is left out
  claims:
    a: {diagnosis.delay: 11 weeks}
    b: {diagnosis.delay: 8 weeks}
    c: {diagnosis.site: vendor, diagnosis.delay: 5 weeks}
  sets: [[a, b], [b, c]]
  findings:
    - is: fail mismatch in diagnosis.delay of a, c
      flatters: [c]
      says: The waits before calculating… | 11 weeks (a) against 5 weeks (c) | c
      asks c: What is the figure…
    - is: warn undisclosed in diagnosis.completed of c
      says: the share of returns…
      asks c: What share of the…

- name: The buyer moves the limits
  settings: {rules: {diagnosis-delay: {delay_ratio: 1.2, delay_gap: 1 week}}}
  all: {diagnosis.site: vendor, diagnosis.turnaround: 4 weeks}
  claims:
    a: {diagnosis.delay: 4 weeks}
    b: {diagnosis.delay: 6 weeks}
  findings:
    - is: warn mismatch in diagnosis.delay of a, b
      flatters: [a]
      says: The waits before calculating… | 4 weeks (a) against 6 weeks (b) | a
      asks a, b: What is the figure…

- name: A prediction has no returns to judge
  claims:
    a: {base: prediction}
  findings: []

- name: Settled by share or by site, but calculated before the turnaround
  all: {diagnosis.delay: 1 day, diagnosis.turnaround: 3 months}
  claims:
    a: {diagnosis.site: vendor, diagnosis.completed: 100%}
    b: {diagnosis.site: customer}
  findings:
    - is: warn weakness in diagnosis.delay of a
      flatters: [a]
      at: {a: [diagnosis.delay, diagnosis.turnaround]}
      says: The figure was calculated after 1 day, but a diagnosis takes 3 months, so the last
        failures were not counted. That flatters the figure. Ask what share of the reported failures
        had been diagnosed.
      asks a: Of all the failures that customers reported in the period, returned to you or not,
        what share had been diagnosed when the figure was calculated?
    - is: warn weakness in diagnosis.delay of b
      flatters: [b]
      at: {b: [diagnosis.delay, diagnosis.turnaround]}
      says: The figure was calculated… | 1 day | 3 months | the figure
      asks b: Of all the failures…

- name: Extrapolating excuses a short wait only if something was extrapolated
  all:
    diagnosis.site: vendor
    diagnosis.delay: 2 weeks
    diagnosis.turnaround: 6 weeks
    diagnosis.extrapolated: yes
  claims:
    a: {diagnosis.completed: 80%}
    b: {diagnosis.completed: 100%}
  findings:
    - is: warn weakness in diagnosis.delay of b
      flatters: [b]
      at: {b: [diagnosis.delay, diagnosis.turnaround]}
      says: The figure was calculated… | 2 weeks | 6 weeks | the figure
      asks b: Of all the failures…

- name: A settled claim has three days of slack too
  all: {diagnosis.turnaround: 30 days}
  claims:
    a: {diagnosis.delay: 27 days}
    b: {diagnosis.delay: 26 days}
  findings:
    - is: warn weakness in diagnosis.delay of b
      flatters: [b]
      at: {b: [diagnosis.delay, diagnosis.turnaround]}
      says: The figure was calculated… | 26 days | 30 days | the figure
      asks b: Of all the failures…

- name: Extrapolated from a share that is not given
  claims:
    a: {diagnosis.extrapolated: yes}
    b: {diagnosis.extrapolated: no}
  findings:
    - is: warn undisclosed in diagnosis.completed of a
      says: 'Not disclosed: the share of returns diagnosed. Without it nobody can tell how much
        of the total is an estimate. Ask the vendor.'
      asks a: What share of the…
