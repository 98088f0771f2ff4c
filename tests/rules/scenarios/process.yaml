- name: Every answer is yes
  claims:
    a: {}
  findings: []

- name: No written process fails
  claims:
    a: {process.documented: no}
  findings:
    - is: fail weakness in process.documented of a
      says: Data are collected to no written process, so the count cannot be relied on. Ask how
        the count is checked.
      asks a: How do you make sure that every failure is recorded, and recorded correctly?

- name: Each other no warns, and only the vendor who said it
  claims:
    a: {process.worldwide_tracking: no}
    b: {process.returns_categorized: no}
    c: {process.automated_tracking: no}
  findings:
    - is: warn weakness in process.worldwide_tracking of a
      flatters: [a]
      says: Failures are not tracked worldwide, so some are missed. That flatters the figure.
        Ask how the count is checked.
      asks a: How do you make…
    - is: warn weakness in process.returns_categorized of b
      says: Returns are not categorised, so unused units may count as failures. Ask how the count
        is checked.
      asks b: How do you make…
    - is: warn weakness in process.automated_tracking of c
      says: Tracking is by hand, which invites errors in either direction. Ask how the count is
        checked.
      asks c: How do you make…

- name: Each open question warns
  claims:
    a: {process.documented: absent, process.worldwide_tracking: absent}
    b: {process.returns_categorized: absent, process.automated_tracking: absent}
  findings:
    - is: warn undisclosed in process.documented of a
      says: 'Not disclosed: whether the process is documented. Ask the vendor.'
      asks a: Do you collect and analyse field data to a documented process?
    - is: warn undisclosed in process.worldwide_tracking of a
      says: 'Not disclosed: whether tracking is worldwide. Ask the vendor.'
      asks a: Are failures in all regions tracked in one system?
    - is: warn undisclosed in process.returns_categorized of b
      says: 'Not disclosed: whether returns are categorised. Ask the vendor.'
      asks b: Are returns categorised, so that failures are told apart from unused units?
    - is: warn undisclosed in process.automated_tracking of b
      says: 'Not disclosed: whether tracking is automated. Ask the vendor.'
      asks b: Is the tracking automated, for example by scanning serial numbers?

- name: A prediction has no process to judge
  claims:
    a: {base: prediction}
  findings: []
