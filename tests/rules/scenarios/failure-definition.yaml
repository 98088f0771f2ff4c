- name: A prediction is judged only if it gives a definition
  claims:
    a: {base: prediction}
    b: {base: prediction, failures.definition: best_practice}
  findings:
    - is: warn undisclosed in failures.also_counts.recurring of b
      says: 'Not disclosed: whether repeat failures count. Ask the vendor.'
      asks b: When the same fault recurs on the same unit, is it counted each time?
    - is: warn undisclosed in failures.also_counts.without_contract of b
      says: 'Not disclosed: whether units without a service contract count. Ask the vendor.'
      asks b: Are failures counted when the customer has no maintenance contract?
    - is: warn undisclosed in failures.also_counts.force_majeure of b
      says: 'Not disclosed: whether natural disasters count. Ask the vendor.'
      asks b: Are failures caused by earthquakes, floods and the like counted?
    - is: warn undisclosed in failures.also_counts.custom_units of b
      says: 'Not disclosed: whether customised units count. Ask the vendor.'
      asks b: Are failures of customised units counted?

- name: No definition
  claims:
    a: {}
    b: {failures.definition: absent}
  findings:
    - is: fail undisclosed in failures.definition of b
      says: 'Not disclosed: what counts as a failure. The fewer kinds a vendor counts, the better
        its figure looks. Ask the vendor.'
      asks b: 'Which of these kinds of failure does the figure count, and how many of each kind
        were diagnosed in the period? Type 0: shipping damage, certified installation, uncertified
        installation. Types 1 and 2, each: normal operation, cascading, vendor''s technician,
        third-party technician, customer misuse, consumables, faults since fixed, hardware or
        firmware.'

- name: A definition with one type unknown
  claims:
    a: {failures.definition: {type_1: all, type_2: unknown}}
  findings:
    - is: fail undisclosed in failures.definition of a
      says: 'Not disclosed: what counts as a failure. The fewer kinds a vendor counts, the better
        its figure looks. A definition with one type unknown counts as not given. Ask the vendor.'
      asks a: 'Which of these kinds… | Type 0: shipping damage, certified installation, uncertified
        installation. Types 1 and 2, each: normal operation, cascading, vendor''s technician,
        third-party technician, customer misuse, consumables, faults since fixed, hardware or
        firmware.'

- name: Hardware faults that stop the product are left out
  claims:
    a: {failures.definition: {type_2: all}}
  findings:
    - is: fail weakness in failures.definition of a
      flatters: [a]
      says: Hardware faults that stop the product are not counted, so the figure says nothing
        about the failures that matter most. That flatters the figure. Use a definition that counts
        them, such as best_practice.
      asks a: 'How many first-time failures of each of these kinds were diagnosed in the period,
        whether or not your figure counts them? Type 1: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware; type 2: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware.'

- name: Other best-practice cells are left out
  # It counts 2 of the 10, and gives the count for one.
  claims:
    a: {failures.definition: {type_1: [hardware, since_fixed]}, failures.counts.type_1.hardware: 20}
  findings:
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits 8 of 10 best-practice failure kinds. That flatters the figure.
      asks a: 'How many first-time failures… | Type 1: cascading, vendor''s technician, consumables,
        faults since fixed; type 2: cascading, vendor''s technician, consumables, faults since
        fixed, hardware or firmware'

- name: The second counts more kinds, so the first is flattered
  # 19 cells less the 10 of best practice leave 9.
  claims:
    a: {}
    b: {failures.definition: all}
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [a]
      says: '9 kinds of failure counted by b are left out by a (all of type 0; type 1: normal
        operation, third-party technician, customer misuse; type 2: normal operation, third-party
        technician, customer misuse). That flatters a. Ask a and b for failures by kind, so that
        all can be recounted alike.'
      asks a, b: How many first-time failures… | All of type 0; all of type 1; all of type 2

- name: The first counts one more kind, so the second is flattered
  claims:
    a:
      failures.definition: {type_0: [shipping_damage], type_1: best_practice, type_2: best_practice}
    b: {}
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [b]
      says: '1 kind of failure counted by a is left out by b (type 0: shipping damage). That flatters
        b. Ask a and b for failures by kind, so that all can be recounted alike.'
      asks a, b: 'How many first-time failures… | Type 0: shipping damage; type 1: cascading,
        vendor''s technician, consumables, faults since fixed, hardware or firmware; type 2: cascading,
        vendor''s technician, consumables, faults since fixed, hardware or firmware'

- name: Each counts a kind that the other leaves out
  all:
    counts: {stops: 5, faults: 15}
    failures.definition: absent
    failures.definition.type_1: best_practice
    failures.definition.type_2: best_practice
  claims:
    a: {failures.definition.type_0: [certified_installation, uncertified_installation]}
    b: {failures.definition.type_0: [shipping_damage]}
  findings:
    - is: fail mismatch in failures.definition of a, b
      says: '2 kinds of failure counted by a are left out by b (type 0: certified installation,
        uncertified installation). The reverse holds for type 0: shipping damage. Recount them
        alike.'
      asks a, b: How many first-time failures… | All of type 0

- name: Three definitions, of which the widest and narrowest are named
  claims:
    a: {}
    b: {failures.definition: all}
    c: {failures.definition: {type_1: best_practice}, counts: {stops: 20, faults: 0}}
  findings:
    - is: fail mismatch in failures.definition of a, b, c
      flatters: [a, c]
      says: '14 kinds of failure counted by b are left out by c (all of type 0; type 1: normal
        operation, third-party technician, customer misuse; all of type 2). There are 3 definitions
        in all. That flatters a and c. Ask a and b for failures by kind, so that all can be recounted
        alike.'
      asks a, b: How many first-time failures… | All of type 0; all of type 1; all of type 2
      asks c: 'How many first-time failures… | All of type 0; type 1: normal operation, third-party
        technician, customer misuse; type 2: normal operation, third-party technician, customer
        misuse'
    - is: note weakness in failures.definition of c
      says: Omits 5 of 10 best-practice failure kinds, but it saw none of them.

- name: Two vendors share the narrower definition
  claims:
    a: {failures.definition: {type_1: best_practice}}
    b: {counts: {stops: 5, faults: 15}}
    c: {failures.definition: {type_1: best_practice}}
  findings:
    - is: fail mismatch in failures.definition of a, b, c
      flatters: [a, c]
      says: '{count} kinds of failure… | 5 | b | a and c | type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware | a and c | a and c'
      asks a, c: 'How many first-time failures… | Type 1: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware; type 2: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware'
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits {count} of 10… | 5 | the figure
      asks a: 'How many first-time failures… | Type 1: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware; type 2: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware'
    - is: warn weakness in failures.definition of c
      flatters: [c]
      says: Omits {count} of 10… | 5 | the figure
      asks c: 'How many first-time failures… | Type 1: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware; type 2: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware'

- name: The definition alone makes the whole difference
  # 8,760,000 h ÷ 5 = 1,752,000 h, and ÷ 20 = 438,000 h: 300 % more.
  all: {counts: {stops: 5, faults: 15}}
  claims:
    a: {failures.definition: {type_1: best_practice}, failures.total: 5}
    b: {}
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [a]
      says: '5 kinds of failure counted by b are left out by a (type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware). That flatters a by 300 %: counted
        as b counts, both are 438,000 h. Recount them alike.'
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits {count} of 10… | 5 | the figure

- name: The definition makes part of the difference
  # 8,760,000 h ÷ 8 = 1,095,000 h, and ÷ 11 = 796,364 h: 37.5 % more.
  claims:
    a: {counts: {stops: 5, faults: 15}}
    b:
      failures.definition: {type_1: best_practice}
      counts: {stops: 8, faults: 3}
      failures.total: 8
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [b]
      says: '5 kinds of failure counted by a are left out by b (type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware). That flatters b by 37.5 %: counted
        as a counts, it is 796,000 h. Recount them alike.'
    - is: warn weakness in failures.definition of b
      flatters: [b]
      says: Omits {count} of 10… | 5 | the figure

- name: Equal figures are given in full
  # 8,760,000 h ÷ 11 = 796,364 h.
  all: {counts: {stops: 8, faults: 3}, failures.total: absent}
  claims:
    a: {}
    b: {failures.definition: {type_1: best_practice}}
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [b]
      says: '{count} kinds of failure… | 5 | a | b | type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware | 37.5 % | a | 796363.6363636364
        | b'
    - is: warn weakness in failures.definition of b
      flatters: [b]
      says: Omits {count} of 10… | 5 | the figure

- name: The rival gives no data to set beside the recount
  claims:
    a: {failures.total: absent}
    b:
      failures.definition: {type_1: best_practice}
      counts: {stops: 8, faults: 3}
      failures.total: 8
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [b]
      says: '5 kinds of failure counted by a are left out by b (type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware). That flatters b by 37.5 %: counted
        as a counts, it is 796,000 h. Ask a for failures by kind, so that all can be recounted
        alike.'
      asks a: 'How many first-time failures… | Type 1: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware; type 2: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware'
    - is: warn weakness in failures.definition of b
      flatters: [b]
      says: Omits {count} of 10… | 5 | the figure

- name: Repeats enter the recount of a vendor that counts them
  # 5 + 5 = 10 failures, and 10 + 15 = 25: 150 % more. 8,760,000 h ÷ 25 = 350,400 h.
  all: {counts: {stops: 5, faults: 15}, failures.also_counts.recurring: yes}
  claims:
    a:
      failures.definition: {type_1: best_practice}
      failures.repeats.type_1.hardware: 5
      failures.total: 10
    b: {}
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [a]
      says: '{count} kinds of failure… | 5 | b | a | type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware | 150 % | b | 350,000 h | a'
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits {count} of 10… | 5 | the figure

- name: Repeats stay out if the vendor does not say
  all: {counts: {stops: 5, faults: 15}}
  claims:
    a:
      failures.definition: {type_1: best_practice}
      failures.repeats.type_1.hardware: 5
      failures.total: 5
      failures.also_counts.recurring: absent
    b: {}
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [a]
      says: '{count} kinds of failure… | 5 | b | a | type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware | 300 % | b | 438000.0 | a'
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits {count} of 10… | 5 | the figure
    - is: warn undisclosed in failures.also_counts.recurring of a
      says: whether repeat failures count…
      asks a: When the same fault…

- name: The narrower saw none of the kinds that it leaves out
  all: {counts: {stops: 20, faults: 0}}
  claims:
    a: {}
    b: {failures.definition: {type_1: best_practice}}
  findings:
    - is: fail mismatch in failures.definition of a, b
      says: '5 kinds of failure counted by a are left out by b (type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware). There were no such failures for
        b. Recount them alike.'
    - is: note weakness in failures.definition of b
      says: Omits {count} of 10… | 5

- name: The narrower saw only the kinds that it leaves out
  all: {counts: {stops: 0, faults: 20}}
  claims:
    a: {}
    b: {failures.definition: {type_1: best_practice}, failures.total: 0}
  findings:
    - is: fail mismatch in failures.definition of a, b
      flatters: [b]
      says: '5 kinds of failure counted by a are left out by b (type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware). That flatters b. Recount them
        alike.'
    - is: warn weakness in failures.definition of b
      flatters: [b]
      says: Omits {count} of 10… | 5 | the figure

- name: The first leaves out repeats
  claims:
    a: {}
    b: {failures.also_counts.recurring: yes}
  findings:
    - is: fail mismatch in failures.also_counts.recurring of a, b
      flatters: [a]
      says: Repeat failures are counted by b and left out by a. That flatters a. Ask each vendor
        how many there were.
      asks a, b: How many repeat failures were there in the period?

- name: The second leaves out units with no contract
  claims:
    a: {}
    b: {failures.also_counts.without_contract: no}
  findings:
    - is: fail mismatch in failures.also_counts.without_contract of a, b
      flatters: [b]
      says: Failures of units with no service contract are counted by a and left out by b. That
        flatters b. Ask each vendor how many there were.
      asks a, b: How many failures of units with no service contract were there in the period?

- name: Two of three leave out natural disasters
  claims:
    a: {}
    b: {failures.also_counts.force_majeure: yes}
    c: {}
  findings:
    - is: fail mismatch in failures.also_counts.force_majeure of a, b, c
      flatters: [a, c]
      says: Failures caused by natural disasters are counted by b and left out by a and c. That
        flatters a and c. Ask each vendor how many there were.
      asks a, b, c: How many failures caused by natural disasters were there in the period?

- name: One of three leaves out customised units
  claims:
    a: {}
    b: {failures.also_counts.custom_units: no}
    c: {}
  findings:
    - is: fail mismatch in failures.also_counts.custom_units of a, b, c
      flatters: [b]
      says: Failures of customised units are counted by a and c and left out by b. That flatters
        b. Ask each vendor how many there were.
      asks a, b, c: How many failures of customised units were there in the period?

- name: A recount cures unlike definitions
  settings: {basis: best_practice}
  all: {counts: {stops: 5, faults: 15}}
  claims:
    a: {failures.definition: {type_1: best_practice}, failures.total: 5}
    b: {}
  findings:
    - is: note mismatch in failures.definition of a, b
      flatters: [a]
      says: 'No longer counts under the basis best_practice. As stated: 5 kinds of failure counted
        by b are left out by a (type 2: cascading, vendor''s technician, consumables, faults since
        fixed, hardware or firmware). That flatters a by 300 %: counted as b counts, both are
        438,000 h.'
    - is: note weakness in failures.definition of a
      flatters: [a]
      says: No longer counts under… | best_practice | Omits 5 of 10 best-practice failure kinds.
        That flatters the figure.

- name: The recount lacks counts, so only the side questions that it cannot cure are compared
  settings: {basis: best_practice}
  claims:
    a: {}
    b:
      failures.definition: all
      failures.counts.type_1: {cascading: 0, vendor_technician: 0, consumable: 0, since_fixed: 0}
      failures.also_counts.recurring: yes
      failures.also_counts.custom_units: no
  findings:
    - is: fail mismatch in failures.also_counts.custom_units of a, b
      flatters: [b]
      says: Failures of customised units… | a | b | b
      asks a, b: How many failures of…
    - is: fail undisclosed in failures.counts of b
      says: 'Not disclosed: its counts of failures (type 1: hardware or firmware; type 2: cascading,
        vendor''s technician, consumables, faults since fixed, hardware or firmware). The recount
        on best_practice needs that. Ask the vendor.'
      asks b: 'How many first-time failures… | Type 1: hardware or firmware; type 2: cascading,
        vendor''s technician, consumables, faults since fixed, hardware or firmware'

- name: The recount lacks repeats
  settings: {basis: a}
  claims:
    a: {failures.also_counts.recurring: yes}
    b: {counts: {stops: 5, faults: 15}}
  findings:
    - is: fail undisclosed in failures.repeats of b
      says: 'Not disclosed: the repeat failures of each kind. The recount on a needs that. Ask
        the vendor.'
      asks b: How many repeat failures (same unit, same fault) of each kind were there?

- name: The recount lacks the share that was diagnosed
  settings: {basis: best_practice}
  claims:
    a: {counts: {stops: 5, faults: 15}, failures.total: absent, diagnosis.extrapolated: yes}
  findings:
    - is: fail undisclosed in diagnosis.completed of a
      says: 'Not disclosed: the share of returns diagnosed. The recount on best_practice needs
        that. Ask the vendor.'
      asks a: What share of the returned units had been diagnosed when the figure was calculated?

- name: The recount lacks the running time
  settings: {basis: best_practice}
  claims:
    a: {counts: {stops: 5, faults: 15}, sample.length: absent, diagnosis.extrapolated: yes}
  findings:
    - is: fail undisclosed in sample.operating_time of a
      says: 'Not disclosed: how long the units ran. The recount on best_practice needs that. Ask
        the vendor.'
      asks a: What was the measured running time of all the units together in that period?

- name: The definitions have no cell in common, and there are no counts
  settings: {basis: common}
  claims:
    a: {failures.definition: {type_1: all}}
    b: {failures.definition: {type_2: all}}
  findings:
    - is: fail weakness in failures.definition of b
      flatters: [b]
      says: Hardware faults that stop… | the figure
      asks b: 'How many first-time failures… | Type 1: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware; type 2: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware'
    - is: fail undisclosed in failures.counts of a
      says: 'Not disclosed: the failures of each kind. The recount on common needs that. Ask the
        vendor.'
      asks a: How many first-time failures of each kind were diagnosed, whether or not the figure
        counts them?
    - is: fail undisclosed in failures.counts of b
      says: the failures of each… | common
      asks b: How many first-time failures…
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits {count} of 10… | 5 | the figure
      asks a: 'How many first-time failures… | Type 1: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware; type 2: cascading, vendor''s technician, consumables,
        faults since fixed, hardware or firmware'

- name: Counts outside the wanted cells are not asked for, and spare no question
  # Best practice has ten cells. One of them is given, so nine are asked for.
  claims:
    a:
      failures.definition: {type_1: best_practice}
      failures.counts.type_0.shipping_damage: 3
      failures.counts.type_1: {customer_misuse: 2, hardware: 20}
  findings:
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits {count} of 10… | 5 | the figure
      asks a: 'How many first-time failures… | Type 1: cascading, vendor''s technician, consumables,
        faults since fixed; type 2: cascading, vendor''s technician, consumables, faults since
        fixed, hardware or firmware'

- name: With every wanted count given, one outside them draws no question
  claims:
    a:
      failures.definition: {type_1: best_practice}
      counts: {stops: 20, faults: 4}
      failures.counts.type_0.shipping_damage: 3
  findings:
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits {count} of 10… | 5 | the figure

- name: The recount asks only for the cells of its basis
  settings: {basis: best_practice}
  claims:
    a:
      failures.definition: all
      failures.counts.type_0.shipping_damage: 3
      failures.counts.type_1: {cascading: 0, vendor_technician: 0, consumable: 0, since_fixed: 0}
      failures.counts.type_2: {cascading: 0, vendor_technician: 0, consumable: 0, since_fixed: 0}
  findings:
    - is: fail undisclosed in failures.counts of a
      says: 'its counts of failures… | type 1: hardware or firmware; type 2: hardware or firmware
        | best_practice'
      asks a: 'How many first-time failures… | Type 1: hardware or firmware; type 2: hardware
        or firmware'

- name: Two vendors share the wider definition, and the first is named in the recount
  # 8,760,000 h ÷ 5 = 1,752,000 h, and ÷ 20 = 438,000 h: 300 % more. c has 292,000 h.
  all: {counts: {stops: 5, faults: 15}}
  claims:
    a: {}
    b: {failures.definition: {type_1: best_practice}, failures.total: 5}
    c: {counts: {stops: 10, faults: 20}, failures.total: 30}
  sets: [[a, c]]
  findings:
    - is: fail mismatch in failures.definition of a, b, c
      flatters: [b]
      says: '{count} kinds of failure… | 5 | a and c | b | type 2: cascading, vendor''s technician,
        consumables, faults since fixed, hardware or firmware | 300 % | a | 438000.0 | b'
    - is: warn weakness in failures.definition of b
      flatters: [b]
      says: Omits {count} of 10… | 5 | the figure

- name: Of two with the narrower definition, only one saw what it leaves out
  # 8,760,000 h ÷ 20 = 438,000 h, and ÷ 25 = 350,400 h: 25 % more.
  all: {failures.definition: {type_1: best_practice}, counts: {stops: 20, faults: 0}}
  claims:
    a: {}
    b: {counts: {stops: 20, faults: 5}}
    c: {failures.definition: best_practice}
  findings:
    - is: fail mismatch in failures.definition of a, b, c
      flatters: [b]
      says: '5 kinds of failure counted by c are left out by a and b (type 2: cascading, vendor''s
        technician, consumables, faults since fixed, hardware or firmware). There were no such
        failures for a. That flatters b by 25 %: counted as c counts, it is 350,000 h. Recount
        them alike.'
    - is: warn weakness in failures.definition of b
      flatters: [b]
      says: Omits {count} of 10… | 5 | the figure
    - is: note weakness in failures.definition of a
      says: Omits {count} of 10… | 5

- name: A repeat in a cell that is left out is a failure seen
  claims:
    a:
      failures.definition: {type_1: best_practice}
      counts: {stops: 20, faults: 0}
      failures.repeats.type_2.hardware: 1
  findings:
    - is: warn weakness in failures.definition of a
      flatters: [a]
      says: Omits {count} of 10… | 5 | the figure

- name: Leaving out hardware faults fails, but flatters nobody who had none
  claims:
    a: {failures.definition: {type_2: best_practice}, counts: {stops: 0, faults: 20}}
  findings:
    - is: fail weakness in failures.definition of a
      says: Hardware faults that stop the product are not counted, so the figure says nothing
        about the failures that matter most. Use a definition that counts them, such as best_practice.
