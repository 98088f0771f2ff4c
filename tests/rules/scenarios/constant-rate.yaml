- name: The vendor says that the rate is not constant
  claims:
    a: {failure_rate.assumed_constant: yes}
    b: {failure_rate.assumed_constant: no}
  findings:
    - is: fail weakness in failure_rate.assumed_constant of b
      says: The failure rate is not constant, so no single MTBF describes the product. Ask for
        the failure rate by age.
      asks b: What is the failure rate in each year of the service life?

- name: Shapes from 0.8 to 1.25 pass
  claims:
    a: {failure_rate.weibull_shape: 0.8}
    b: {failure_rate.weibull_shape: 1.25}
  findings: []

- name: A shape a little over 1 rises, and warns
  claims:
    a: {failure_rate.weibull_shape: 1.26}
    b: {failure_rate.weibull_shape: 1.5}
  findings:
    - is: warn weakness in failure_rate.weibull_shape of a
      says: 'The Weibull shape is 1.26, not 1: the failure rate rises with age, so a young fleet
        looks better than it will be. Ask for the failure rate by age.'
      asks a: What is the failure…
    - is: warn weakness in failure_rate.weibull_shape of b
      says: The Weibull shape is… | 1.5
      asks b: What is the failure…

- name: A shape a little under 1 falls, and warns
  claims:
    a: {failure_rate.weibull_shape: 0.79}
    b: {failure_rate.weibull_shape: 0.67}
  findings:
    - is: warn weakness in failure_rate.weibull_shape of a
      says: 'The Weibull shape is 0.79, not 1: the failure rate falls with age, so a fleet past
        its early failures looks better than a new one. Ask for the failure rate by age.'
      asks a: What is the failure…
    - is: warn weakness in failure_rate.weibull_shape of b
      says: The Weibull shape is… | 0.67
      asks b: What is the failure…

- name: A shape far over 1 rises, and fails
  claims:
    a: {failure_rate.weibull_shape: 1.51}
  findings:
    - is: fail weakness in failure_rate.weibull_shape of a
      says: The Weibull shape is… | 1.51
      asks a: What is the failure…

- name: A shape far under 1 falls, and fails
  claims:
    a: {failure_rate.weibull_shape: 0.66}
  findings:
    - is: fail weakness in failure_rate.weibull_shape of a
      says: The Weibull shape is… | 0.66
      asks a: What is the failure…

- name: A range fails by its end nearest 1, and warns by its middle
  # The middles are √(1.05 × 1.48) = 1.247 and √(1.05 × 1.5) = 1.255.
  claims:
    a: {failure_rate.weibull_shape_range: [1.05, 1.48]}
    b: {failure_rate.weibull_shape_range: [1.5, 3]}
    c: {failure_rate.weibull_shape_range: [1.612, 3.456]}
    d: {failure_rate.weibull_shape_range: [1.05, 1.5]}
  findings:
    - is: fail weakness in failure_rate.weibull_shape_range of c
      says: The Weibull shape is… | 1.61 to 3.46
      asks c: What is the failure…
    - is: warn weakness in failure_rate.weibull_shape_range of b
      says: The Weibull shape is… | 1.5 to 3
      asks b: What is the failure…
    - is: warn weakness in failure_rate.weibull_shape_range of d
      says: The Weibull shape is… | 1.05 to 1.5
      asks d: What is the failure…

- name: A range under 1 likewise
  # The middles are √(0.68 × 0.95) = 0.804 and √(0.67 × 0.95) = 0.798.
  claims:
    a: {failure_rate.weibull_shape_range: [0.68, 0.95]}
    b: {failure_rate.weibull_shape_range: [0.3, 0.7]}
    c: {failure_rate.weibull_shape_range: [0.3, 0.6]}
    d: {failure_rate.weibull_shape_range: [0.67, 0.95]}
  findings:
    - is: fail weakness in failure_rate.weibull_shape_range of c
      says: The Weibull shape is… | 0.3 to 0.6
      asks c: What is the failure…
    - is: warn weakness in failure_rate.weibull_shape_range of b
      says: The Weibull shape is… | 0.3 to 0.7
      asks b: What is the failure…
    - is: warn weakness in failure_rate.weibull_shape_range of d
      says: The Weibull shape is… | 0.67 to 0.95
      asks d: What is the failure…

- name: The range outranks the single shape
  all: {failure_rate.weibull_shape: 2}
  claims:
    a: {failure_rate.weibull_shape_range: [0.9, 3]}
    b: {failure_rate.weibull_shape_range: [1.6, 3]}
  findings:
    - is: fail weakness in failure_rate.weibull_shape of b
      at: {b: [failure_rate.weibull_shape, failure_rate.weibull_shape_range]}
      says: The Weibull shape is… | 1.6 to 3
      asks b: What is the failure…

- name: Whatever is not electronic may wear out
  claims:
    a: {failure_rate.technology: mechanical}
    b: {failure_rate.technology: electrochemical}
    c: {base: prediction, failure_rate.technology: electromechanical}
  findings:
    - is: warn weakness in failure_rate.technology of a
      says: The product is mechanical, so it may wear out, which young units hide. Ask for a Weibull
        shape and range.
      asks a: What Weibull shape, with its confidence range, do your failure data give?
    - is: warn weakness in failure_rate.technology of b
      says: The product is {kind},… | electrochemical
      asks b: What Weibull shape, with…
    - is: warn weakness in failure_rate.technology of c
      says: The product is {kind},… | electromechanical
      asks c: What Weibull shape, with…

- name: A shape with no range does not clear a mechanical product
  claims:
    a: {failure_rate.technology: mechanical, failure_rate.weibull_shape: 1}
  findings:
    - is: warn weakness in failure_rate.technology of a
      says: The product is {kind},… | mechanical
      asks a: What Weibull shape, with…

- name: A range within 0.67 to 1.5 clears any technology
  all: {failure_rate.weibull_shape_range: [0.67, 1.5]}
  claims:
    a: {failure_rate.technology: mechanical}
    b: {scope.function: UPS, failure_rate.technology: absent}
  findings: []

- name: A wider range does not, and is not asked for again
  all: {failure_rate.technology: mechanical}
  claims:
    a: {failure_rate.weibull_shape_range: [0.66, 1.5]}
    b: {failure_rate.weibull_shape_range: [0.67, 1.51]}
  findings:
    - is: warn weakness in failure_rate.technology of a
      says: The product is mechanical, so it may wear out, which young units hide. Ask for the
        failure rate by age.
      asks a: What is the failure…
    - is: warn weakness in failure_rate.technology of b
      says: The product is {kind},… | mechanical
      asks b: What is the failure…

- name: The technology is not given
  claims:
    a: {scope.function: UPS, failure_rate.technology: absent}
  findings:
    - is: warn undisclosed in failure_rate.technology of a
      says: 'Not disclosed: the technology. A steady failure rate can be taken on trust only for
        electronics. Ask the vendor.'
      asks a: Is the product mainly electronic, electromechanical, mechanical or electrochemical?

- name: The buyer moves the limits
  settings: {rules: {constant-rate: {warn_above: 1.1, fail_below: 0.9}}}
  claims:
    a: {failure_rate.weibull_shape: 1.2}
    b: {failure_rate.weibull_shape: 0.85}
  findings:
    - is: fail weakness in failure_rate.weibull_shape of b
      says: The Weibull shape is… | 0.85
      asks b: What is the failure…
    - is: warn weakness in failure_rate.weibull_shape of a
      says: The Weibull shape is… | 1.2
      asks a: What is the failure…

- name: A wide range excuses a shape far over 1 only if it holds 1
  all: {failure_rate.weibull_shape: 3.4}
  claims:
    a: {failure_rate.weibull_shape_range: [1, 9]}
    b: {failure_rate.weibull_shape_range: [1.2, 9]}
  findings:
    - is: warn weakness in failure_rate.weibull_shape of b
      at: {b: [failure_rate.weibull_shape, failure_rate.weibull_shape_range]}
      says: The Weibull shape is… | 1.2 to 9
      asks b: What is the failure…

- name: A wide range excuses a shape far under 1 only if it holds 1
  all: {failure_rate.weibull_shape: 0.4}
  claims:
    a: {failure_rate.weibull_shape_range: [0.2, 1]}
    b: {failure_rate.weibull_shape_range: [0.2, 0.9]}
  findings:
    - is: warn weakness in failure_rate.weibull_shape of b
      at: {b: [failure_rate.weibull_shape, failure_rate.weibull_shape_range]}
      says: The Weibull shape is… | 0.2 to 0.9
      asks b: What is the failure…

- name: A range may exclude 1 if the shape is near it
  claims:
    a: {failure_rate.weibull_shape: 1.25, failure_rate.weibull_shape_range: [1.1, 3]}
  findings: []

- name: An assumed technology is the buyer's word
  settings: {technology: mechanical}
  claims:
    a: {scope.function: UPS, failure_rate.technology: absent}
  findings:
    - is: warn weakness in failure_rate.technology of a
      says: You assumed that the product is mechanical, so it may wear out, which young units
        hide. Ask for a Weibull shape and range.
      asks a: What Weibull shape, with…

- name: A chiller may wear out although its claim does not say so
  claims:
    a: {scope.function: chiller, failure_rate.technology: absent}
  findings:
    - is: warn weakness in failure_rate.technology of a
      says: Products of this kind are not purely electronic, so they may wear out, which young
        units hide. Ask for a Weibull shape and range.
      asks a: What Weibull shape, with…
