- name: For continuous duty either equation will do
  all: {afr: 2%}
  claims:
    a: {calculation.equation: 1}
    b: {calculation.equation: 2}
    c: {calculation.equation: absent}
  findings: []

- name: The duty is not given
  claims:
    a: {}
    b: {operation.duty: absent}
  findings:
    - is: warn undisclosed in operation.duty of b
      says: 'Not disclosed: whether the units run continuously. Idle hours that count as running
        make a figure look better. Ask the vendor.'
      asks b: Do the units run continuously or intermittently?

- name: Continuous duty with too few hours
  # 98 % of 8,760 h is 8,584.8 h.
  claims:
    a: {operation.running_hours: 8584.8}
    b: {operation.running_hours: 8584}
  findings:
    - is: warn undisclosed in operation.duty of b
      at: {b: [operation.duty, operation.running_hours]}
      says: 'Not disclosed: how continuous duty comes to only 8,580 h a year. Idle hours that
        count as running make a figure look better. Ask the vendor.'
      asks b: Were the hours in which the units stood idle counted as running?

- name: The paper's cars, by each equation
  # 8,760 h ÷ 400 h = 21.9.
  all: {operation.duty: intermittent, operation.running_hours: 400}
  claims:
    a: {afr: 14%, calculation.equation: 2}
    b: {afr: 0.65%, calculation.equation: 1}
  findings:
    - is: fail weakness in calculation.equation of b
      flatters: [b]
      at: {b: [calculation.equation, operation.duty, operation.running_hours]}
      says: The product runs part of the time but is rated per unit (Equation 1), so idle hours
        count as running. That flatters the figure 21.9 times over. Use Equation 2, which counts
        running hours only.
      asks b: What is the failure rate per hour of actual running?

- name: Rated per unit, with no running hours
  claims:
    a: {operation.duty: intermittent, afr: 2%}
  findings:
    - is: fail weakness in calculation.equation of a
      flatters: [a]
      at: {a: [calculation.equation, operation.duty]}
      says: The product runs part of the time but is rated per unit (Equation 1), so idle hours
        count as running. That flatters the figure. Use Equation 2, which counts running hours
        only.
      asks a: What is the failure…
    - is: warn undisclosed in operation.running_hours of a
      says: 'Not disclosed: the running hours a year. Ask the vendor.'
      asks a: How many hours a year does a unit run, on average?

- name: The equation is not given
  claims:
    a:
      operation.duty: intermittent
      operation.running_hours: 400
      afr: 2%
      calculation.equation: absent
  findings:
    - is: fail undisclosed in calculation.equation of a
      says: 'Not disclosed: the AFR equation. Idle hours that count as running make a figure look
        better. Ask the vendor.'
      asks a: Was the failure rate calculated per unit (1) or per year of actual operation (2)?

- name: With no stated figure, the equation does not matter
  claims:
    a: {operation.duty: intermittent, operation.running_hours: 400}
  findings: []

- name: The duties differ
  claims:
    a: {}
    b: {operation.duty: intermittent, operation.running_hours: 1000}
  findings:
    - is: fail mismatch in operation.duty of a, b
      at: {b: [operation.duty, operation.running_hours]}
      says: 'The duties differ: continuous (a) against intermittent (b). Starting and stopping
        wear a product in other ways than running does. Ask for figures on the duty that you need.'
      asks a, b: Do you have separate figures for continuous and intermittent duty?

- name: Two intermittent duties against a continuous one
  claims:
    a: {operation.duty: intermittent, operation.running_hours: 1000}
    b: {operation.running_hours: 8760}
    c: {operation.duty: intermittent, operation.running_hours: 1000}
  findings:
    - is: fail mismatch in operation.duty of a, b, c
      at: {a: [operation.duty, operation.running_hours], b: [operation.duty, operation.running_hours],
        c: [operation.duty, operation.running_hours]}
      says: 'The duties differ: {values}.… | intermittent (a and c) against continuous (b)'
      asks a, b, c: Do you have separate…

- name: The second runs more, and is flattered
  all: {operation.duty: intermittent}
  claims:
    a: {operation.running_hours: 1000}
    b: {operation.running_hours: 2010}
  findings:
    - is: warn mismatch in operation.running_hours of a, b
      flatters: [b]
      says: 'The yearly running hours are far apart: 1,000 h (a) against 2,010 h (b). That flatters
        b, whose faults of starting and standing are spread over more hours. Ask for figures on
        units that run as yours will.'
      asks a, b: Can you break the failures down by the units' yearly running hours?

- name: The first runs more, and is flattered
  all: {operation.duty: intermittent}
  claims:
    a: {operation.running_hours: 2010}
    b: {operation.running_hours: 1000}
  findings:
    - is: warn mismatch in operation.running_hours of a, b
      flatters: [a]
      says: The yearly running hours… | 2,010 h (a) against 1,000 h (b) | a
      asks a, b: Can you break the…

- name: Of four, each that runs far more than some rival is flattered
  all: {operation.duty: intermittent}
  claims:
    a: {operation.running_hours: 1000}
    b: {operation.running_hours: 5000}
    c: {operation.running_hours: 400}
    d: {operation.running_hours: 5000}
  findings:
    - is: warn mismatch in operation.running_hours of a, b, c, d
      flatters: [a, b, d]
      says: The yearly running hours… | 1,000 h (a), 5,000 h (b and d) and 400 h (c) | a, b and
        d
      asks a, b, c, d: Can you break the…

- name: The buyer moves the limit
  settings: {rules: {equation-choice: {running_ratio: 1.2}}}
  all: {operation.duty: intermittent}
  claims:
    a: {operation.running_hours: 1000}
    b: {operation.running_hours: 1300}
  findings:
    - is: warn mismatch in operation.running_hours of a, b
      flatters: [b]
      says: The yearly running hours… | 1,000 h (a) against 1,300 h (b) | b
      asks a, b: Can you break the…

- name: A prediction need not give its duty
  claims:
    a: {base: prediction}
  findings: []

- name: The duties of two predictions differ
  all: {base: prediction}
  claims:
    a: {operation.duty: continuous}
    b: {operation.duty: intermittent, operation.running_hours: 2080}
  findings:
    - is: warn mismatch in operation.duty of a, b
      at: {b: [operation.duty, operation.running_hours]}
      says: 'The duties differ: {values}.… | continuous (a) against intermittent (b)'
      asks a, b: Do you have separate…

- name: Outside field data, running hours imply the duty
  # 98 % of 8,760 h is 8,584.8 h.
  all: {base: prediction}
  claims:
    a: {operation.running_hours: 8584}
    b: {operation.running_hours: 8585}
  findings:
    - is: warn mismatch in operation.duty of a, b
      at: {a: [operation.running_hours], b: [operation.running_hours]}
      says: 'The duties differ: {values}.… | intermittent (a) against continuous (b)'
      asks a, b: Do you have separate…

- name: A prediction is asked for its duty beside an intermittent one
  all: {base: prediction}
  claims:
    a: {}
    b: {operation.duty: intermittent}
  findings:
    - is: warn undisclosed in operation.duty of a
      says: 'Not disclosed: whether the units run continuously. Another claim is for a product
        that runs only part of the time. Ask the vendor.'
      asks a: Do the units run…

- name: A prediction is not asked for its duty beside a continuous one
  all: {base: prediction}
  claims:
    a: {}
    b: {operation.duty: continuous}
  findings: []

- name: The running hours of two predictions are far apart
  all: {base: prediction}
  claims:
    a: {operation.running_hours: 6000}
    b: {operation.running_hours: 2080}
  findings:
    - is: warn mismatch in operation.running_hours of a, b
      flatters: [a]
      says: The yearly running hours… | 6,000 h (a) against 2,080 h (b) | a
      asks a, b: Can you break the…

- name: A fleet of generators must give its duty
  claims:
    a: {scope.function: diesel generator, operation.duty: absent}
  findings:
    - is: fail undisclosed in operation.duty of a
      says: 'Not disclosed: the units'' duty. Such a product usually stands idle. Idle hours that
        count as running make a figure look better. Ask the vendor.'
      asks a: Do the units run…
