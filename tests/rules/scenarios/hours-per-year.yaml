- name: Years within 2 % of 8,760 hours pass
  # 8,760 h × 1.02 = 8,935.2 h.
  all: {afr: 2%}
  claims:
    a: {}
    b: {calculation.hours_per_year: 8935}
  findings: []

- name: A year just too long flatters nobody who states no MTBF
  all: {afr: 2%}
  claims:
    a: {}
    b: {calculation.hours_per_year: 8936}
  findings:
    - is: fail mismatch in calculation.hours_per_year of a, b
      at: {a: [calculation.hours_per_year, afr], b: [calculation.hours_per_year, afr]}
      says: 'The hours in a year differ: 8,760 h (a) against 8,936 h (b). Ask for the figures
        on a year of 8,760 hours.'
      asks b: What are the MTBF and AFR on a year of 8,760 hours?
    - is: warn weakness in calculation.hours_per_year of b
      at: {b: [calculation.hours_per_year, afr]}
      says: Its year is not 8,760 h but 8,936 h. Ask for the figures on a year of 8,760 hours.
      asks b: What are the MTBF…

- name: A shorter year does not flatter an AFR that the data bear out
  all: {afr: 2%}
  claims:
    a: {calculation.hours_per_year: 8000}
    b: {}
    c: {}
  findings:
    - is: fail mismatch in calculation.hours_per_year of a, b, c
      at: {a: [calculation.hours_per_year, afr], b: [calculation.hours_per_year, afr], c: [calculation.hours_per_year,
          afr]}
      says: The hours in a… | 8,000 h (a) against 8,760 h (b and c)
      asks a: What are the MTBF…
    - is: warn weakness in calculation.hours_per_year of a
      at: {a: [calculation.hours_per_year, afr]}
      says: Its year is not… | 8,000 h
      asks a: What are the MTBF…

- name: A year just short enough to pass
  # 8,760 h × 0.98 = 8,584.8 h.
  claims:
    a: {afr: 2%, calculation.hours_per_year: 8585}
  findings: []

- name: Both use the same short year
  all: {afr: 2%, calculation.hours_per_year: 8584}
  claims:
    a: {}
    b: {}
  findings:
    - is: warn weakness in calculation.hours_per_year of a
      at: {a: [calculation.hours_per_year, afr]}
      says: Its year is not… | 8,584 h
      asks a: What are the MTBF…
    - is: warn weakness in calculation.hours_per_year of b
      at: {b: [calculation.hours_per_year, afr]}
      says: Its year is not… | 8,584 h
      asks b: What are the MTBF…

- name: Two usual years can be over 2 % apart, and both are asked
  # 8,900 ÷ 8,600 = 1.035.
  all: {afr: 2%}
  claims:
    a: {calculation.hours_per_year: 8600}
    b: {calculation.hours_per_year: 8900}
  findings:
    - is: fail mismatch in calculation.hours_per_year of a, b
      at: {a: [calculation.hours_per_year, afr], b: [calculation.hours_per_year, afr]}
      says: The hours in a… | 8,600 h (a) against 8,900 h (b)
      asks a, b: What are the MTBF…

- name: The MTBF and AFR imply the year
  # 1,200,000 h × 0.73 % = 8,760 h, and 700,000 h × 0.34 % = 2,380 h.
  all: {base: prediction}
  claims:
    a: {mtbf: 1200000 h, afr: 0.73%}
    b: {mtbf: 700000 h, afr: 0.34%}
  findings:
    - is: fail mismatch in calculation.hours_per_year of a, b
      flatters: [b]
      at: {a: [mtbf, afr], b: [mtbf, afr]}
      says: 'The hours in a year differ: 8,760 h (a) against 2,380 h, implied (b). That flatters
        b. Ask for the figures on a year of 8,760 hours.'
      asks b: What are the MTBF…
    - is: warn weakness in calculation.hours_per_year of b
      flatters: [b]
      at: {b: [mtbf, afr]}
      says: Its year is not 8,760 h but 2,380 h, implied. That flatters the figure given as its
        AFR. Ask for the figures on a year of 8,760 hours.
      asks b: What are the MTBF…

- name: A claim with no figure is computed on 8,760 hours
  claims:
    a: {calculation.hours_per_year: absent}
    b: {afr: 2%, calculation.hours_per_year: 8000}
  findings:
    - is: fail mismatch in calculation.hours_per_year of a, b
      at: {b: [calculation.hours_per_year, afr]}
      says: The hours in a… | 8,760 h (a) against 8,000 h (b)
      asks b: What are the MTBF…
    - is: warn weakness in calculation.hours_per_year of b
      at: {b: [calculation.hours_per_year, afr]}
      says: Its year is not… | 8,000 h
      asks b: What are the MTBF…

- name: The year is neither given nor implied
  claims:
    a: {mtbf: 438000 h, calculation.hours_per_year: absent, failures.total: absent}
    b: {base: prediction, mtbf: absent, afr: 2%}
  findings:
    - is: warn undisclosed in calculation.hours_per_year of a
      says: 'Not disclosed: the hours in a year. Not every vendor''s year has 8,760 hours. Ask
        the vendor.'
      asks a: How many hours a year did you use to convert between AFR and MTBF?
    - is: warn undisclosed in calculation.hours_per_year of b
      says: the hours in a…
      asks b: How many hours a…

- name: A prediction with no AFR needs no year
  claims:
    a: {base: prediction}
  findings: []

- name: A recount puts both on 8,760 hours
  settings: {basis: best_practice}
  all: {afr: 2%}
  claims:
    a: {}
    b: {calculation.hours_per_year: 8000}
  findings:
    - is: note mismatch in calculation.hours_per_year of a, b
      at: {a: [calculation.hours_per_year, afr], b: [calculation.hours_per_year, afr]}
      says: 'No longer counts under the basis best_practice. As stated: The hours in a year differ:
        8,760 h (a) against 8,000 h (b).'
    - is: note weakness in calculation.hours_per_year of b
      at: {b: [calculation.hours_per_year, afr]}
      says: No longer counts under… | best_practice | Its year is not 8,760 h but 8,000 h.

- name: A claim that awaits its recount is not compared
  settings: {basis: best_practice}
  all: {afr: 2%}
  claims:
    a: {}
    b: {calculation.hours_per_year: 8000, failures.definition: all}
  findings:
    - is: warn weakness in calculation.hours_per_year of b
      at: {b: [calculation.hours_per_year, afr]}
      says: Its year is not… | 8,000 h
      asks b: What are the MTBF…

- name: The buyer widens the tolerance
  settings: {rules: {hours-per-year: {tolerance: 10%}}}
  all: {afr: 2%}
  claims:
    a: {}
    b: {calculation.hours_per_year: 8000}
  findings: []

- name: The second's longer year flatters its MTBF
  # 9,200 h ÷ 2 % = 460,000 h, where the data give 438,000 h.
  claims:
    a: {mtbf: 438000 h}
    b: {mtbf: 460000 h, calculation.hours_per_year: 9200}
  findings:
    - is: fail mismatch in calculation.hours_per_year of a, b
      flatters: [b]
      at: {a: [calculation.hours_per_year, mtbf], b: [calculation.hours_per_year, mtbf]}
      says: The hours in a… | 8,760 h (a) against 9,200 h (b) | b
      asks b: What are the MTBF…
    - is: warn weakness in calculation.hours_per_year of b
      flatters: [b]
      at: {b: [calculation.hours_per_year, mtbf]}
      says: Its year is not 8,760 h but 9,200 h. That flatters the figure given as its MTBF. Ask
        for the figures on a year of 8,760 hours.
      asks b: What are the MTBF…

- name: The first's shorter year flatters its AFR
  # 8,000 h ÷ 438,000 h = 1.83 %, where the data give 2 %.
  claims:
    a: {afr: 1.83%, calculation.hours_per_year: 8000}
    b: {afr: 2.00%}
  findings:
    - is: fail mismatch in calculation.hours_per_year of a, b
      flatters: [a]
      at: {a: [calculation.hours_per_year, afr], b: [calculation.hours_per_year, afr]}
      says: The hours in a… | 8,000 h (a) against 8,760 h (b) | a
      asks a: What are the MTBF…
    - is: warn weakness in calculation.hours_per_year of a
      flatters: [a]
      at: {a: [calculation.hours_per_year, afr]}
      says: Its year is not… | 8,000 h | the figure
      asks a: What are the MTBF…

- name: A shorter year understates an MTBF, and flatters nobody
  # 8,000 h ÷ 2 % = 400,000 h, where the data give 438,000 h.
  all: {afr: 2.00%}
  claims:
    a: {mtbf: 438000 h}
    b: {mtbf: 400000 h, calculation.hours_per_year: 8000}
  findings:
    - is: fail mismatch in calculation.hours_per_year of a, b
      at: {a: [calculation.hours_per_year, mtbf, afr], b: [calculation.hours_per_year, mtbf, afr]}
      says: The hours in a… | 8,760 h (a) against 8,000 h (b)
      asks b: What are the MTBF…
    - is: warn weakness in calculation.hours_per_year of b
      at: {b: [calculation.hours_per_year, mtbf, afr]}
      says: Its year is not… | 8,000 h
      asks b: What are the MTBF…

- name: A longer year does not flatter an MTBF that the data bear out
  claims:
    a: {mtbf: 438000 h, calculation.hours_per_year: 9200}
  findings:
    - is: warn weakness in calculation.hours_per_year of a
      at: {a: [calculation.hours_per_year, mtbf]}
      says: Its year is not… | 9,200 h
      asks a: What are the MTBF…

- name: A claim whose data give its figure on 8,760 hours is not asked
  all: {calculation.hours_per_year: absent}
  claims:
    a: {mtbf: 438000 h}
    b: {afr: 2.00%}
    c: {mtbf: 400000 h}
  findings:
    - is: warn undisclosed in calculation.hours_per_year of c
      says: the hours in a…
      asks c: How many hours a…

- name: A bound or a rounding may hide a year of 8,760 hours
  # At face value the years are 10,000, 5,000 and 8,250 h. The last MTBF may be 1,592,727 h.
  all: {base: prediction}
  claims:
    a: {mtbf: 2000000 h, afr: < 0.5%}
    b: {mtbf: "> 1000000 h", afr: 0.50%}
    c: {mtbf: 1500000 h, afr: 0.55%}
    d: {mtbf: 2500000 h, afr: 0.35%}
  findings: []

- name: An MTBF is rounded down by no more than one in its last digit
  # 1,600,000 h × 0.525 % = 8,400 h at the most, and 1,500,000 h × 0.52 % = 7,800 h.
  claims:
    a: {base: prediction, mtbf: 1500000 h, afr: 0.52%}
  findings:
    - is: warn weakness in calculation.hours_per_year of a
      flatters: [a]
      at: {a: [mtbf, afr]}
      says: Its year is not… | 7,800 h, implied | the figure
      asks a: What are the MTBF…

- name: A bound that rules out 8,760 hours
  # 2,100,000 h × 0.205 % = 4,305 h at the most.
  claims:
    a: {base: prediction, mtbf: 2000000 h, afr: < 0.20%}
  findings:
    - is: warn weakness in calculation.hours_per_year of a
      flatters: [a]
      at: {a: [mtbf, afr]}
      says: Its year is not… | 4,000 h, implied | the figure
      asks a: What are the MTBF…
