- name: No figure and no data
  claims:
    a: {base: prediction, mtbf: absent}
    b: {}
    c: {base: prediction}
  findings:
    - is: fail undisclosed in mtbf of a
      says: 'Not disclosed: an MTBF, or the data to compute one. Ask the vendor.'
      asks a: What is the product's MTBF?

- name: An MTBF within 2 % of its data passes
  # 438,000 h × 1.02 = 446,760 h, and ÷ 1.02 = 429,412 h.
  claims:
    a: {mtbf: 446760 h}
    b: {mtbf: 429412 h}
  findings: []

- name: An MTBF up to 10 % better than its data warns
  # 446,800 ÷ 438,000 = 1.0201, and 481,800 ÷ 438,000 = 1.1.
  claims:
    a: {mtbf: 446800 h}
    b: {mtbf: 481800 h}
  findings:
    - is: warn weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states 446800 h, but its own data give an MTBF of 438,000 h. That flatters the
        figure by 2.01 %. Check the claim against its source, then ask the vendor for its working.
      asks a: We could not reconcile the figures that you gave. Can you send the calculation?
    - is: warn weakness in mtbf of b
      flatters: [b]
      at: {b: [mtbf, failures.total]}
      says: It states {stated}, but… | 481800 h | an MTBF of 438,000 h | 10 % | the figure
      asks b: We could not reconcile…

- name: An MTBF over 10 % better fails
  # 482,500 ÷ 438,000 = 1.102.
  claims:
    a: {mtbf: 482500 h}
  findings:
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 482500 h | an MTBF of 438,000 h | 10.2 % | the figure
      asks a: We could not reconcile…

- name: An MTBF worse than its data is only noted
  claims:
    a: {mtbf: 429400 h}
  findings:
    - is: note weakness in mtbf of a
      at: {a: [mtbf, failures.total]}
      says: It states 429400 h, but its own data give an MTBF of 438,000 h, which is better.

- name: The buyer's limit to fail lies under the limit to warn
  # 445,000 ÷ 438,000 = 1.016.
  settings: {rules: {arithmetic: {fail_above: 1%}}}
  claims:
    a: {mtbf: 445000 h}
  findings:
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 445000 h | an MTBF of 438,000 h | 1.6 % | the figure
      asks a: We could not reconcile…

- name: The buyer raises the limit to warn
  settings: {rules: {arithmetic: {warn_above: 5%}}}
  claims:
    a: {mtbf: 455000 h}
  findings: []

- name: An AFR agrees within half its last digit
  # 24 failures in 1,000 unit-years are 2.4 %, which is 20 % over 2 %.
  all: {failures.total: 24}
  claims:
    a: {afr: 2%}
    b: {afr: 2.0%}
    c: {afr: 3.0%}
  findings:
    - is: fail weakness in afr of b
      flatters: [b]
      at: {b: [afr, failures.total]}
      says: It states {stated}, but… | 2.0% | an AFR of 2.4 % | 20 % | the figure
      asks b: We could not reconcile…
    - is: note weakness in afr of c
      at: {c: [afr, failures.total]}
      says: It states {stated}, but… | 3.0% | an AFR of 2.4 %

- name: An AFR may be the share that fails in a year
  # 1 − exp(−0.5) = 39.35 %.
  claims:
    a: {afr: 39.35%, failures.total: 500}
  findings: []

- name: An AFR of zero
  all: {afr: 0%}
  claims:
    a: {failures.total: 0}
    b: {failures.total: 1}
  findings:
    - is: fail weakness in afr of b
      flatters: [b]
      at: {b: [afr, failures.total]}
      says: It states 0%, but its own data give an AFR of 0.1 %. That flatters the figure. Check
        the claim against its source, then ask the vendor for its working.
      asks b: We could not reconcile…

- name: A FIT rate against its data
  # 10⁹ ÷ 438,000 h = 2,283 FIT, which is 14.2 % over 2,000.
  claims:
    a: {fit: 2283}
    b: {fit: 2000}
    c: {fit: 2e3}
  findings:
    - is: fail weakness in fit of b
      flatters: [b]
      at: {b: [fit, failures.total]}
      says: It states {stated}, but… | 2000 FIT | an MTBF of 438,000 h | 14.2 % | the figure
      asks b: We could not reconcile…
    - is: fail weakness in fit of c
      flatters: [c]
      at: {c: [fit, failures.total]}
      says: It states {stated}, but… | 2e3 FIT | an MTBF of 438,000 h | 14.2 % | the figure
      asks c: We could not reconcile…

- name: A small FIT rate may be rounded to a whole number
  # In 2.3 × 10⁹ h, 8 failures are 3.48 FIT. 9 are 3.91 FIT, which is 30.4 % over 3.
  all:
    fit: 3
    population.units: 300000
    sample.operating_time: 2300000000 h
    calculation.equation: 2
  claims:
    a: {failures.total: 8}
    b: {failures.total: 9}
  findings:
    - is: fail weakness in fit of b
      flatters: [b]
      at: {b: [fit, failures.total]}
      says: It states {stated}, but… | 3 FIT | an MTBF of 256,000,000 h | 30.4 % | the figure
      asks b: We could not reconcile…

- name: Of two figures, the more flattering is named
  # 3.0 % is worse than the data, and 500,000 ÷ 438,000 = 1.142. 8,760 ÷ 500,000 = 1.75 %.
  claims:
    a: {mtbf: 500000 h, afr: 3.0%}
  findings:
    - is: fail weakness in afr of a
      at: {a: [afr, mtbf]}
      says: An MTBF of 500,000 h makes an AFR of 1.75 %, not 3.0%. Check the claim against its
        source, then ask the vendor for its working.
      asks a: We could not reconcile…
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 500000 h | an MTBF of 438,000 h | 14.2 % | the figure
      asks a: We could not reconcile…

- name: The vendor's own year is used
  # 8,000 h ÷ 2 % = 400,000 h, and 500,000 h is 25 % more.
  all: {calculation.hours_per_year: 8000}
  claims:
    a: {mtbf: 400000 h}
    b: {mtbf: 500000 h}
  findings:
    - is: fail weakness in mtbf of b
      flatters: [b]
      at: {b: [mtbf, failures.total]}
      says: It states {stated}, but… | 500000 h | an MTBF of 400,000 h | 25 % | the figure
      asks b: We could not reconcile…

- name: The vendor's own equation is used
  # Per unit the MTBF is 438,000 h. Per running hour it is 1,000,000 h ÷ 20 = 50,000 h.
  # 438,000 ÷ 50,000 = 8.76.
  all: {operation.duty: intermittent, operation.running_hours: 1000}
  claims:
    a: {mtbf: 438000 h, calculation.equation: 1}
    b: {mtbf: 438000 h, calculation.equation: 2}
    c: {mtbf: 50000 h, calculation.equation: 1}
  findings:
    - is: fail weakness in mtbf of b
      flatters: [b]
      at: {b: [mtbf, failures.total]}
      says: It states {stated}, but… | 438000 h | an MTBF of 50,000 h | 776 % | the figure
      asks b: We could not reconcile…
    - is: note weakness in mtbf of c
      at: {c: [mtbf, failures.total]}
      says: It states {stated}, but… | 50000 h | an MTBF of 438,000 h

- name: With no equation, the nearer result is used
  # 60,000 ÷ 50,000 = 1.2. Per running year the AFR is 17.52 %, which is 16.8 % over 15 %.
  all: {operation.duty: intermittent, operation.running_hours: 1000, calculation.equation: absent}
  claims:
    a: {mtbf: 438000 h}
    b: {mtbf: 60000 h}
    c: {afr: 15.0%}
    d: {afr: 2.0%}
  findings:
    - is: fail weakness in mtbf of b
      flatters: [b]
      at: {b: [mtbf, failures.total]}
      says: It states {stated}, but… | 60000 h | an MTBF of 50,000 h | 20 % | the figure
      asks b: We could not reconcile…
    - is: fail weakness in afr of c
      flatters: [c]
      at: {c: [afr, failures.total]}
      says: It states {stated}, but… | 15.0% | an AFR of 17.5 % | 16.8 % | the figure
      asks c: We could not reconcile…

- name: Equation 2 on a short year may be read in two ways
  # 8,000 h ÷ 438,000 h = 1.83 %, and 8,760 h ÷ 438,000 h = 2 %.
  all: {calculation.equation: 2, calculation.hours_per_year: 8000}
  claims:
    a: {afr: 1.83%}
    b: {afr: 2.00%}
  findings: []

- name: Equation 1 with no number of units falls back on the operating time
  # 8,000,000 h ÷ 20 = 400,000 h.
  claims:
    a: {mtbf: 500000 h, population.units: absent, sample.operating_time: 8000000 h}
  findings:
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 500000 h | an MTBF of 400,000 h | 25 % | the figure
      asks a: We could not reconcile…

- name: Equation 1 needs no running hours
  # 500,000 ÷ 438,000 = 1.142.
  claims:
    a: {mtbf: 500000 h, operation.duty: intermittent}
  findings:
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 500000 h | an MTBF of 438,000 h | 14.2 % | the figure
      asks a: We could not reconcile…

- name: Partial data, or data beside a prediction, are not recomputed
  all: {mtbf: 900000 h}
  claims:
    a: {failures.total: absent}
    b: {sample.length: absent}
    c:
      base: prediction
      method: prediction
      failures.total: 20
      population.units: 1000
      sample.length: 1 year
    d: {base: prediction, method: test, test.failures: 3}
  findings: []

- name: Counts that omit extrapolated returns stand for part of the fleet
  # 75 % of 8,760,000 h ÷ 15 = 438,000 h. 584,000 h is a third more.
  all:
    counts: {stops: 5, faults: 10}
    failures.total: absent
    diagnosis.completed: 75%
    diagnosis.extrapolated: yes
  claims:
    a: {mtbf: 438000 h}
    b: {mtbf: 584000 h}
  findings:
    - is: fail weakness in mtbf of b
      flatters: [b]
      says: It states {stated}, but… | 584000 h | an MTBF of 438,000 h | 33.3 % | the figure
      asks b: We could not reconcile…

- name: A test with no failures is held to the 60 % bound
  # 1,000,000 h ÷ −ln 0.4 = 1,091,357 h, and 2,000,000 h is 83.3 % more.
  all: {base: prediction, method: test, test.units: 1000, test.duration: 1000 h, test.failures: 0}
  claims:
    a: {mtbf: 1091000 h}
    b: {mtbf: 2000000 h}
  findings:
    - is: fail weakness in mtbf of b
      flatters: [b]
      at: {b: [mtbf, test.failures]}
      says: It states {stated}, but… | 2000000 h | an MTBF of 1,090,000 h | 83.3 % | the figure
      asks b: We could not reconcile…

- name: A stated confidence level is used
  # 1,000,000 h ÷ −ln 0.1 = 434,294 h, and 1,091,000 h is 151 % more.
  all:
    base: prediction
    method: test
    test.units: 1000
    test.duration: 1000 h
    test.failures: 0
    confidence: 90%
  claims:
    a: {mtbf: 434000 h}
    b: {mtbf: 1091000 h}
  findings:
    - is: fail weakness in mtbf of b
      flatters: [b]
      at: {b: [mtbf, test.failures]}
      says: It states {stated}, but… | 1091000 h | an MTBF of 434,000 h | 151 % | the figure
      asks b: We could not reconcile…

- name: A best estimate is passed off as a bound
  # χ²(0.9, 42) = 54.09, so the bound is 17,520,000 h ÷ 54.09 = 323,900 h.
  # 438,000 h is 35.2 % more.
  claims:
    a: {mtbf: 438000 h, confidence: 90%}
  findings:
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 438000 h | an MTBF of 324,000 h | 35.2 % | the figure
      asks a: We could not reconcile…

- name: The FIT rate contradicts the MTBF by over 2 %
  # 10⁹ ÷ 500,000 h = 2,000 FIT. Rounding allows 495,000 to 510,000 h, or 1,961 to 2,020 FIT.
  all: {base: prediction}
  claims:
    a: {fit: 2040}
    b: {fit: 2041}
    c: {fit: 1959}
  findings:
    - is: fail weakness in fit of b
      at: {b: [fit, mtbf]}
      says: The MTBF makes 2,000 FIT, not 2041. Check the claim against its source, then ask the
        vendor for its working.
      asks b: We could not reconcile…
    - is: fail weakness in fit of c
      at: {c: [fit, mtbf]}
      says: The MTBF makes {number}… | 2,000 | 1959
      asks c: We could not reconcile…

- name: A FIT rate may differ from the MTBF by half its last digit
  # 10⁹ ÷ 400,000,000 h = 2.5 FIT, and 10⁹ ÷ 410,000,000 h = 2.44 FIT.
  all: {base: prediction}
  claims:
    a: {mtbf: 400000000 h, fit: 3}
    b: {mtbf: 410000000 h, fit: 3}
    c: {mtbf: 400000000 h, fit: 2.6}
  findings:
    - is: fail weakness in fit of b
      at: {b: [fit, mtbf]}
      says: The MTBF makes {number}… | 2.44 | 3
      asks b: We could not reconcile…
    - is: fail weakness in fit of c
      at: {c: [fit, mtbf]}
      says: The MTBF makes {number}… | 2.5 | 2.6
      asks c: We could not reconcile…

- name: The AFR contradicts the MTBF on the vendor's year
  # 8,000 h ÷ 500,000 h = 1.6 %.
  all: {base: prediction, calculation.hours_per_year: 8000}
  claims:
    a: {afr: 1.60%}
    b: {afr: 1.00%}
    c: {afr: 1.00%, mtbf: absent, fit: 2000}
  findings:
    - is: fail weakness in afr of b
      at: {b: [afr, mtbf]}
      says: An MTBF of {hours}… | 500,000 h | 1.6 % | 1.00%
      asks b: We could not reconcile…
    - is: fail weakness in afr of c
      at: {c: [afr, fit]}
      says: An MTBF of {hours}… | 500,000 h | 1.6 % | 1.00%
      asks c: We could not reconcile…

- name: With no year given, only a year that is too long is a contradiction
  # 500,000 h × 1.8 % = 9,000 h. A short year is left to hours-per-year.
  # 2,000 FIT may be 2,050, or 487,805 h: × 1.795 % that is 8,756 h, and × 1.805 % it is 8,805 h.
  all: {base: prediction}
  claims:
    a: {afr: 1.75%}
    b: {afr: 1.00%}
    c: {afr: 1.80%}
    d: {afr: 1.80%, mtbf: absent, fit: 2000}
    e: {afr: 1.81%, mtbf: absent, fit: 2000}
  findings:
    - is: fail weakness in afr of c
      at: {c: [afr, mtbf]}
      says: The MTBF and AFR agree only if a year has 9,000 h. Check the claim against its source,
        then ask the vendor for its working.
      asks c: We could not reconcile…
    - is: fail weakness in afr of e
      at: {e: [afr, fit]}
      says: The MTBF and AFR… | 9,050 h
      asks e: We could not reconcile…

- name: No year makes an AFR of zero
  # 8,760 h ÷ 500,000 h = 1.75 %.
  claims:
    a: {base: prediction, afr: 0%}
  findings:
    - is: fail weakness in afr of a
      at: {a: [afr, mtbf]}
      says: An MTBF of {hours}… | 500,000 h | 1.75 % | 0%
      asks a: We could not reconcile…

- name: The total must equal complete counts
  claims:
    a: {counts: {stops: 5, faults: 15}}
    b: {counts: {stops: 5, faults: 14}}
    c: {counts: {stops: 1000, faults: 500}, failures.total: 1200}
  findings:
    - is: fail weakness in failures.total of b
      at: {b: [failures.total, failures.counts]}
      says: The total is 20, but the kinds that it counts add up to 19. Check the claim against
        its source, then ask the vendor for its working.
      asks b: We could not reconcile…
    - is: fail weakness in failures.total of c
      flatters: [c]
      at: {c: [failures.total, failures.counts]}
      says: The total is 1,200, but the kinds that it counts add up to 1,500. That flatters the
        figure. Check the claim against its source, then ask the vendor for its working.
      asks c: We could not reconcile…

- name: The total may exceed partial counts
  claims:
    a: {failures.counts.type_1.hardware: 19}
    b: {failures.counts.type_1.hardware: 20}
    c: {failures.counts.type_1.hardware: 21}
  findings:
    - is: fail weakness in failures.total of c
      flatters: [c]
      at: {c: [failures.total, failures.counts]}
      says: The total is {given_total},… | 20 | 21 | the figure
      asks c: We could not reconcile…

- name: Counts outside the definition, or with none, are not added
  claims:
    a: {failures.counts.type_0.shipping_damage: 50}
    b: {failures.counts.type_1.hardware: 50, failures.definition: absent}
  findings: []

- name: Repeats are in the total only if they count
  # 5 + 12 first failures, and 3 repeats.
  all: {counts: {stops: 5, faults: 12}, failures.repeats.type_1.hardware: 3}
  claims:
    a: {failures.also_counts.recurring: yes}
    b: {failures.also_counts.recurring: no}
    c: {failures.also_counts.recurring: yes, failures.total: 17}
  findings:
    - is: fail weakness in failures.total of b
      at: {b: [failures.total, failures.counts]}
      says: The total is {given_total},… | 20 | 17
      asks b: We could not reconcile…
    - is: fail weakness in failures.total of c
      flatters: [c]
      at: {c: [failures.total, failures.counts]}
      says: The total is {given_total},… | 17 | 20 | the figure
      asks c: We could not reconcile…

- name: If the vendor does not say whether repeats count, either sum will do
  all:
    counts: {stops: 5, faults: 12}
    failures.repeats.type_1.hardware: 3
    failures.also_counts.recurring: absent
  claims:
    a: {failures.total: 17}
    b: {failures.total: 20}
    c: {failures.total: 19}
  findings:
    - is: fail weakness in failures.total of c
      at: {c: [failures.total, failures.counts]}
      says: The total is {given_total},… | 19 | 17
      asks c: We could not reconcile…

- name: An extrapolated total may be one off
  # 15 ÷ 75 % = 20. The share may be 74.5 % to 75.5 %, which makes 19.9 to 20.1.
  all: {counts: {stops: 5, faults: 10}, diagnosis.extrapolated: yes, diagnosis.completed: 75%}
  claims:
    a: {failures.total: 21}
    b: {failures.total: 22}
    c: {failures.total: 18}
  findings:
    - is: fail weakness in failures.total of b
      at: {b: [failures.total, failures.counts]}
      says: The total is {given_total},… | 22 | 15, or 20 once extrapolated
      asks b: We could not reconcile…
    - is: fail weakness in failures.total of c
      flatters: [c]
      at: {c: [failures.total, failures.counts]}
      says: The total is {given_total},… | 18 | 15, or 20 once extrapolated | the figure
      asks c: We could not reconcile…

- name: Extrapolated from an unknown share, the total need only cover the counts
  all: {counts: {stops: 5, faults: 10}, diagnosis.extrapolated: yes}
  claims:
    a: {failures.total: 30}
    b: {failures.total: 14}
  findings:
    - is: fail weakness in failures.total of b
      flatters: [b]
      at: {b: [failures.total, failures.counts]}
      says: The total is {given_total},… | 14 | 15 | the figure
      asks b: We could not reconcile…

- name: A window over a week from its dates warns, and over 10 % longer fails
  # 365 days × 1.1 = 401.5 days.
  all: {sample.start: 2025-01-01, sample.end: 2025-12-31}
  claims:
    a: {sample.length: 372 days}
    b: {sample.length: 373 days}
    c: {sample.length: 401 days}
    d: {sample.length: 402 days}
    e: {sample.length: 6 months}
  findings:
    - is: fail weakness in sample.length of d
      at: {d: [sample.length, sample.start, sample.end]}
      says: The window is given as 402 days, but its dates make it 1 year. Check the claim against
        its source, then ask the vendor for its working.
      asks d: We could not reconcile…
    - is: warn weakness in sample.length of b
      at: {b: [sample.length, sample.start, sample.end]}
      says: The window is given… | 373 days | 1 year
      asks b: We could not reconcile…
    - is: warn weakness in sample.length of c
      at: {c: [sample.length, sample.start, sample.end]}
      says: The window is given… | 401 days | 1 year
      asks c: We could not reconcile…
    - is: warn weakness in sample.length of e
      at: {e: [sample.length, sample.start, sample.end]}
      says: The window is given… | 6 months | 1 year
      asks e: We could not reconcile…

- name: A short window has three days of slack
  all: {sample.start: 2025-01-01, sample.end: 2025-01-10}
  claims:
    a: {sample.length: 13 days}
    b: {sample.length: 14 days}
  findings:
    - is: fail weakness in sample.length of b
      at: {b: [sample.length, sample.start, sample.end]}
      says: The window is given… | 14 days | 10 days
      asks b: We could not reconcile…

- name: The waits are held to their dates, and only warn
  # From 1 December to 1 January is 31 days, and from 31 December to 10 January is 10.
  all: {sample.start: 2025-01-01, sample.end: 2025-12-31}
  claims:
    a: {population.built_to: 2024-12-01}
    b: {diagnosis.calculated_on: 2026-01-10, diagnosis.delay: 2 months}
  findings:
    - is: warn weakness in sample.lag of a
      at: {a: [sample.lag, population.built_to, sample.start]}
      says: The wait before counting is given as 5 months, but its dates make it 31 days. Check
        the claim against its source, then ask the vendor for its working.
      asks a: We could not reconcile…
    - is: warn weakness in diagnosis.delay of b
      at: {b: [diagnosis.delay, sample.end, diagnosis.calculated_on]}
      says: The wait before calculating is given as 2 months, but its dates make it 10 days. Check
        the claim against its source, then ask the vendor for its working.
      asks b: We could not reconcile…

- name: An operating time with no period
  claims:
    a: {sample.operating_time: 8000000 h, sample.length: absent}
  findings:
    - is: warn undisclosed in sample.length of a
      at: {a: [sample.operating_time]}
      says: 'Not disclosed: the period in which its operating time was measured. Hours that no
        unit ran would make the figure look better. Ask the vendor.'
      asks a: Over how long a period were failures counted?

- name: An operating time over 2 % more than the units could run
  # 8,760,000 h × 1.02 = 8,935,200 h, and 8,936,000 h is 2.01 % more.
  claims:
    a: {sample.operating_time: 8935200 h}
    b: {sample.operating_time: 8936000 h}
  findings:
    - is: warn undisclosed in sample.operating_time of b
      at: {b: [sample.operating_time, population.units]}
      says: 'Not disclosed: how 1,000 units ran 2.01 % more hours than the window holds. Hours
        that no unit ran would make the figure look better. Fleets often give the count at the
        period''s end. Ask the vendor.'
      asks b: How many different units ran at any time in the period?

- name: Intermittent units can run only their running hours
  # 1 unit × 1,000 h, against 1,500 h.
  all: {population.units: 1, operation.running_hours: 1000, sample.operating_time: 1500 h}
  claims:
    a: {operation.duty: intermittent}
    b: {operation.duty: continuous}
  findings:
    - is: warn undisclosed in sample.operating_time of a
      at: {a: [sample.operating_time, population.units]}
      says: 'Not disclosed: how 1 unit ran 50 % more than the stated running hours. Hours that
        no unit ran would make the figure look better. Fleets often give the count at the period''s
        end. Ask the vendor.'
      asks a: How many different units…

- name: Bounds that lean the buyer's way pass
  claims:
    a: {failures.total: at most 20, population.units: over 1000}
    b: {base: prediction, mtbf: at least 500000 h}
    c: {failures.total: about 20}
  findings: []

- name: Lower bounds that lean the vendor's way
  claims:
    a:
      failures.total: at least 20
      population.time_to_deploy: at least 1 month
      diagnosis.turnaround: over 2 weeks
    b: {base: prediction, mtbf: absent, afr: over 1%}
    c: {base: prediction, mtbf: absent, fit: over 2000}
  findings:
    - is: warn undisclosed in population.time_to_deploy of a
      flatters: [a]
      says: 'Not disclosed: the actual value behind "at least 1 month". The bound is the best
        case. That flatters the figure. Ask the vendor.'
      asks a: You gave "at least 1 month". What is the actual value?
    - is: warn undisclosed in failures.total of a
      flatters: [a]
      says: the actual value behind… | at least 20 | the figure
      asks a: You gave "{text}". What… | at least 20
    - is: warn undisclosed in diagnosis.turnaround of a
      flatters: [a]
      says: the actual value behind… | over 2 weeks | the figure
      asks a: You gave "{text}". What… | over 2 weeks
    - is: warn undisclosed in afr of b
      flatters: [b]
      says: the actual value behind… | over 1% | the figure
      asks b: You gave "{text}". What… | over 1%
    - is: warn undisclosed in fit of c
      flatters: [c]
      says: the actual value behind… | over 2000 | the figure
      asks c: You gave "{text}". What… | over 2000

- name: Upper bounds that lean the vendor's way
  claims:
    a:
      population.units: up to 1000
      sample.length: up to 1 year
      operation.running_hours: up to 8760
      diagnosis.completed: up to 100%
      diagnosis.delay: up to 6 weeks
    b: {base: prediction, mtbf: up to 500000 h}
  findings:
    - is: warn undisclosed in population.units of a
      flatters: [a]
      says: the actual value behind… | up to 1000 | the figure
      asks a: You gave "{text}". What… | up to 1000
    - is: warn undisclosed in sample.length of a
      flatters: [a]
      says: the actual value behind… | up to 1 year | the figure
      asks a: You gave "{text}". What… | up to 1 year
    - is: warn undisclosed in diagnosis.completed of a
      flatters: [a]
      says: the actual value behind… | up to 100% | the figure
      asks a: You gave "{text}". What… | up to 100%
    - is: warn undisclosed in diagnosis.delay of a
      flatters: [a]
      says: the actual value behind… | up to 6 weeks | the figure
      asks a: You gave "{text}". What… | up to 6 weeks
    - is: warn undisclosed in operation.running_hours of a
      flatters: [a]
      says: the actual value behind… | up to 8760 | the figure
      asks a: You gave "{text}". What… | up to 8760
    - is: warn undisclosed in mtbf of b
      flatters: [b]
      says: the actual value behind… | up to 500000 h | the figure
      asks b: You gave "{text}". What… | up to 500000 h

- name: Bounds on a test that lean the vendor's way
  claims:
    a:
      base: prediction
      method: test
      mtbf: absent
      test.units: up to 100
      test.duration: up to 1000 h
      test.acceleration: up to 5
      test.failures: at least 2
  findings:
    - is: warn undisclosed in test.units of a
      flatters: [a]
      says: the actual value behind… | up to 100 | the figure
      asks a: You gave "{text}". What… | up to 100
    - is: warn undisclosed in test.duration of a
      flatters: [a]
      says: the actual value behind… | up to 1000 h | the figure
      asks a: You gave "{text}". What… | up to 1000 h
    - is: warn undisclosed in test.acceleration of a
      flatters: [a]
      says: the actual value behind… | up to 5 | the figure
      asks a: You gave "{text}". What… | up to 5
    - is: warn undisclosed in test.failures of a
      flatters: [a]
      says: the actual value behind… | at least 2 | the figure
      asks a: You gave "{text}". What… | at least 2

- name: The stated figure is still audited under a basis
  # 500,000 ÷ 438,000 = 1.142.
  settings: {basis: best_practice}
  claims:
    a: {mtbf: 500000 h}
  findings:
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 500000 h | an MTBF of 438,000 h | 14.2 % | the figure
      asks a: We could not reconcile…

- name: A FIT rate that is double, or half, what its MTBF makes
  # 10⁹ ÷ 500,000 h = 2,000 FIT.
  all: {base: prediction}
  claims:
    a: {fit: 4000}
    b: {fit: 1000}
    c: {fit: 2000}
  findings:
    - is: fail weakness in fit of a
      at: {a: [fit, mtbf]}
      says: The MTBF makes {number}… | 2,000 | 4000
      asks a: We could not reconcile…
    - is: fail weakness in fit of b
      at: {b: [fit, mtbf]}
      says: The MTBF makes {number}… | 2,000 | 1000
      asks b: We could not reconcile…

- name: A FIT rate may agree with an MTBF that was rounded down
  # 1,500,000 h stands for up to 1,600,000 h, which is 625 FIT. At face value it is 667 FIT.
  all: {base: prediction, mtbf: 1500000 h}
  claims:
    a: {fit: 626}
    b: {fit: 624}
  findings:
    - is: fail weakness in fit of b
      at: {b: [fit, mtbf]}
      says: The MTBF makes {number}… | 667 | 624
      asks b: We could not reconcile…

- name: An MTBF of two digits may be rounded either way
  # 87,600,000 h ÷ 55 = 1,592,727 h, ÷ 60 = 1,460,000 h, ÷ 54 = 1,622,222 h, ÷ 61 = 1,436,066 h.
  # 1,500,000 h stands for 1,450,000 to 1,600,000 h, and is 4.45 % over the last.
  all: {population.units: 10000, mtbf: 1500000 h}
  claims:
    a: {failures.total: 55}
    b: {failures.total: 60}
    c: {failures.total: 54}
    d: {failures.total: 61}
  findings:
    - is: warn weakness in mtbf of d
      flatters: [d]
      at: {d: [mtbf, failures.total]}
      says: It states {stated}, but… | 1500000 h | an MTBF of 1,440,000 h | 4.45 % | the figure
      asks d: We could not reconcile…
    - is: note weakness in mtbf of c
      at: {c: [mtbf, failures.total]}
      says: It states {stated}, but… | 1500000 h | an MTBF of 1,620,000 h

- name: A round MTBF still has two digits
  # 8,760,000 h ÷ 5 = 1,752,000 h, and 2,000,000 h is 14.2 % more.
  claims:
    a: {mtbf: 2000000 h, failures.total: 5}
  findings:
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 2000000 h | an MTBF of 1,750,000 h | 14.2 % | the figure
      asks a: We could not reconcile…

- name: A true bound on a figure passes, and a false one fails
  # The data give 438,000 h and 2 %. 500,000 h is 14.2 % more, and 2 % is 33.3 % over 1.5 %.
  claims:
    a: {mtbf: over 300000 h, afr: 2.00%}
    b: {mtbf: 438000 h, afr: under 3%}
    c: {mtbf: over 500000 h}
    d: {afr: under 1.5%}
  findings:
    - is: fail weakness in mtbf of c
      flatters: [c]
      at: {c: [mtbf, failures.total]}
      says: It states {stated}, but… | over 500000 h | an MTBF of 438,000 h | 14.2 % | the figure
      asks c: We could not reconcile…
    - is: fail weakness in afr of d
      flatters: [d]
      at: {d: [afr, failures.total]}
      says: It states {stated}, but… | under 1.5% | an AFR of 2 % | 33.3 % | the figure
      asks d: We could not reconcile…

- name: An AFR bound must still fit its MTBF
  # 8,760 h ÷ 2,000,000 h = 0.438 %.
  all: {base: prediction, mtbf: 2000000 h, calculation.hours_per_year: 8760}
  claims:
    a: {afr: under 0.5%}
    b: {afr: under 0.3%}
  findings:
    - is: fail weakness in afr of b
      at: {b: [afr, mtbf]}
      says: An MTBF of {hours}… | 2,000,000 h | 0.438 % | under 0.3%
      asks b: We could not reconcile…

- name: An AFR of zero beside a minimum MTBF
  # With no failures the 60 % bound is 8,760,000 h ÷ −ln 0.4 = 9,560,000 h.
  claims:
    a: {mtbf: over 9000000 h, afr: 0%, failures.total: 0}
  findings: []

- name: A bound in the data that could explain the figure draws a question
  # At the bounds: 900 × 8,760 h ÷ 20 = 394,200 h, 8,760,000 h ÷ 25 = 350,400 h,
  # and 8,000 h ÷ 2 % = 400,000 h.
  all: {mtbf: 438000 h}
  claims:
    a: {population.units: over 900}
    b: {failures.total: at most 25}
    c: {calculation.hours_per_year: at least 8000}
  findings:
    - is: warn undisclosed in population.units of a
      at: {a: [population.units, mtbf]}
      says: 'Not disclosed: the actual value behind "over 900". It states 438000 h, but its own
        data give an MTBF of 394,000 h at that bound. Ask the vendor.'
      asks a: You gave "{text}". What… | over 900
    - is: warn undisclosed in failures.total of b
      at: {b: [failures.total, mtbf]}
      says: the actual value behind… | at most 25 | 438000 h | an MTBF of 350,000 h
      asks b: You gave "{text}". What… | at most 25
    - is: warn undisclosed in calculation.hours_per_year of c
      at: {c: [calculation.hours_per_year, mtbf]}
      says: the actual value behind… | at least 8000 | 438000 h | an MTBF of 400,000 h
      asks c: You gave "{text}". What… | at least 8000

- name: A bound in the data that cannot explain the figure is no excuse
  # 438,000 ÷ 350,400 = 1.25.
  claims:
    a: {mtbf: 438000 h, failures.total: at least 25}
  findings:
    - is: fail weakness in mtbf of a
      flatters: [a]
      at: {a: [mtbf, failures.total]}
      says: It states {stated}, but… | 438000 h | an MTBF of 350,000 h | 25 % | the figure
      asks a: We could not reconcile…
    - is: warn undisclosed in failures.total of a
      flatters: [a]
      says: the actual value behind… | at least 25 | the figure
      asks a: You gave "{text}". What… | at least 25

- name: A figure worse than its bounded data is not noted
  claims:
    a: {mtbf: 300000 h, failures.total: at most 20}
  findings: []

- name: A rounded share of returns widens the extrapolated total
  # 850 ÷ 85.5 % = 994.2 and 850 ÷ 84.5 % = 1,005.9, and the total may be one off.
  all: {counts: {stops: 425, faults: 425}, diagnosis.extrapolated: yes, diagnosis.completed: 85%}
  claims:
    a: {failures.total: 994}
    b: {failures.total: 1006}
    c: {failures.total: 993}
    d: {failures.total: 1007}
  findings:
    - is: fail weakness in failures.total of c
      flatters: [c]
      at: {c: [failures.total, failures.counts]}
      says: The total is {given_total},… | 993 | 850, or 1,000 once extrapolated | the figure
      asks c: We could not reconcile…
    - is: fail weakness in failures.total of d
      at: {d: [failures.total, failures.counts]}
      says: The total is {given_total},… | 1,007 | 850, or 1,000 once extrapolated
      asks d: We could not reconcile…

- name: A total that is a bound need only allow the counts
  all: {counts: {stops: 5, faults: 15}}
  claims:
    a: {failures.total: at most 25}
    b: {failures.total: at most 19}
  findings:
    - is: fail weakness in failures.total of b
      flatters: [b]
      at: {b: [failures.total, failures.counts]}
      says: The total is {given_total},… | at most 19 | 20 | the figure
      asks b: We could not reconcile…

- name: A duration that is a bound need only allow its dates
  # From 1 August to 1 January is 153 days, or 5 months.
  all: {sample.start: 2025-01-01, population.built_to: 2024-08-01}
  claims:
    a: {sample.lag: at least 3 months}
    b: {sample.lag: at least 7 months}
  findings:
    - is: warn weakness in sample.lag of b
      at: {b: [sample.lag, population.built_to, sample.start]}
      says: The wait before counting… | at least 7 months | 21.8 weeks
      asks b: We could not reconcile…

- name: More nines than the MTBF and the repair time give
  all: {base: prediction}
  claims:
    a: {mtbf: '400,000 h', other.mttr: 4 h, other.availability: 99.9999%}
  findings:
    - is: warn weakness in other.availability of a
      at: {a: [other.availability, mtbf, other.mttr]}
      says: It states an availability of 99.9999%, but its MTBF and repair time give 99.999 %.
        Check the claim against its source, then ask the vendor for its working.
      asks a: Which MTBF and repair time does your availability rest on?
