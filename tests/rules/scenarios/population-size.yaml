- name: 500 units are enough
  claims:
    a: {population.units: 500, population.similar_design: yes}
  findings: []

- name: From 100 to 499 units warns
  claims:
    a: {population.units: 499}
    b: {population.units: 100}
  findings:
    - is: warn weakness in population.units of a
      says: The figure rests on 499 units. Under 500 units, luck looms large. Ask for a larger
        population.
      asks a: Can you give the figure for a population of at least 500 units?
    - is: warn weakness in population.units of b
      says: The figure rests on… | 100 units | 500 units
      asks b: Can you give the… | 500 units

- name: Under 100 units fails
  claims:
    a: {population.units: 99}
    b: {population.units: 1}
  findings:
    - is: fail weakness in population.units of a
      says: The figure rests on… | 99 units | 100 units
      asks a: Can you give the… | 100 units
    - is: fail weakness in population.units of b
      says: The figure rests on… | 1 unit | 100 units
      asks b: Can you give the… | 100 units

- name: The number is not given
  claims:
    a: {}
    b: {population.units: absent}
  findings:
    - is: fail undisclosed in population.units of b
      says: 'Not disclosed: the number of units. Ask the vendor.'
      asks b: How many units were in the population?

- name: Mixed designs
  claims:
    a: {population.similar_design: no}
  findings:
    - is: warn weakness in population.similar_design of a
      says: The units are not of one design, so the figure may describe other products. Ask for
        the offered design alone.
      asks a: Can you give the figure for units of the offered design alone?

- name: The buyer moves both limits
  settings: {rules: {population-size: {fail_below: 1000, warn_below: 2000}}}
  claims:
    a: {population.units: 999}
    b: {}
  findings:
    - is: fail weakness in population.units of a
      says: The figure rests on… | 999 units | 1,000 units
      asks a: Can you give the… | 1,000 units
    - is: warn weakness in population.units of b
      says: The figure rests on… | 1,000 units | 2,000 units
      asks b: Can you give the… | 2,000 units

- name: A prediction has no population to judge
  claims:
    a: {base: prediction}
  findings: []
