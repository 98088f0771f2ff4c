- name: Windows of different lengths are no fault
  claims:
    a: {sample.length: 28 days}
    b: {sample.length: 5 years}
  findings: []

- name: Neither a window nor an operating time
  all: {sample.length: absent}
  claims:
    a: {sample.operating_time: 8000000 h}
    b: {}
  findings:
    - is: fail undisclosed in sample.length of b
      says: 'Not disclosed: the counting period. Ask the vendor.'
      asks b: Over how long a period were failures counted?

- name: The fleet ran for under half the stated MTBF
  # 1,000 units × 8,760 h = 8,760,000 h, which is half of 17,520,000 h.
  claims:
    a: {mtbf: 17520000 h}
    b: {mtbf: 17600000 h}
  findings:
    - is: fail weakness in sample.length of b
      at: {b: [sample.length, mtbf]}
      says: All the units together ran 8,760,000 h, far too little to show an MTBF of 17,600,000
        h. Ask for a longer window.
      asks b: Can you give the figure over a longer period, or for more units?

- name: The same from an operating time and an AFR
  # 8,760 h ÷ 1 % = 876,000 h.
  claims:
    a: {sample.length: absent, sample.operating_time: 400000 h, afr: 1%}
  findings:
    - is: fail weakness in sample.length of a
      at: {a: [sample.operating_time, afr]}
      says: All the units together… | 400,000 h | 876,000 h
      asks a: Can you give the…

- name: A window under a month warns
  # A month is 30.4 days, less three days of slack.
  claims:
    a: {sample.length: 27 days}
  findings:
    - is: warn weakness in sample.length of a
      says: Failures were counted for only 27 days, so luck looms large. Ask for a longer window.
      asks a: Can you give the…

- name: A short window given by its dates
  # Both days count: 20 days.
  claims:
    a: {sample.length: absent, sample.start: 2025-03-01, sample.end: 2025-03-20}
  findings:
    - is: warn weakness in sample.length of a
      at: {a: [sample.start, sample.end]}
      says: Failures were counted for… | 20 days
      asks a: Can you give the…

- name: Too little running outranks a short window
  # 10 units × 240 h = 2,400 h.
  claims:
    a: {mtbf: 200000 h, population.units: 10, sample.length: 10 days}
  findings:
    - is: fail weakness in sample.length of a
      at: {a: [sample.length, mtbf]}
      says: All the units together… | 2,400 h | 200,000 h
      asks a: Can you give the…

- name: Fewer than eight failures
  claims:
    a: {failures.total: 8}
    b: {failures.total: 7}
    c: {failures.total: 1}
    d: {failures.total: 0}
  findings:
    - is: warn weakness in failures.total of b
      says: Only 7 failures, too few to fix the rate. Ask for a longer window.
      asks b: Can you give the…
    - is: warn weakness in failures.total of c
      says: Only {count}, too few… | 1 failure
      asks c: Can you give the…
    - is: warn weakness in failures.total of d
      says: No failures at all, too few to fix the rate. Ask for a longer window.
      asks d: Can you give the…

- name: The number of failures is not given
  all: {failures.total: absent}
  claims:
    a: {counts: {stops: 5, faults: 15}}
    b: {}
  findings:
    - is: warn undisclosed in failures.total of b
      says: 'Not disclosed: the number of failures. Without it nobody can tell a real difference
        from chance. Ask the vendor.'
      asks b: How many failures lie behind the figure?

- name: The buyer moves both limits
  settings: {rules: {window-length: {least_exposure: 100%, least_failures: 21}}}
  claims:
    a: {mtbf: 9000000 h}
  findings:
    - is: fail weakness in sample.length of a
      at: {a: [sample.length, mtbf]}
      says: All the units together… | 8,760,000 h | 9,000,000 h
      asks a: Can you give the…
    - is: warn weakness in failures.total of a
      says: Only {count}, too few… | 20 failures
      asks a: Can you give the…

- name: A prediction has no window to judge
  claims:
    a: {base: prediction}
  findings: []
