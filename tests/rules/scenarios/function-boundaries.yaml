- name: Case, plurals and spelling make no difference
  claims:
    a: {}
    b:
      scope.function: Chillers
      scope.application: Data-Centre
      scope.includes: [Fan, controllers]
  findings: []

- name: The function differs
  claims:
    a: {}
    b: {scope.function: pump}
  findings:
    - is: fail mismatch in scope.function of a, b
      says: 'The function differs: "chiller" (a) against "pump" (b). If these mean the same, list
        them under synonyms in mtbflint.yaml.'
      asks a, b: Do you have figures for any other function? If so, please send them all.

- name: Three applications, of which the first two are offered as synonyms
  claims:
    a: {scope.application: marine}
    b: {}
    c: {scope.application: rail}
  findings:
    - is: fail mismatch in scope.application of a, b, c
      says: 'The application differs: "marine" (a), "data center" (b) and "rail" (c). If these
        mean the same, list them under synonyms in mtbflint.yaml.'
      asks a, b, c: Do you have figures for any other application? If so, please send them all.

- name: Synonyms make two functions one
  settings: {synonyms: [[chiller, cooler]]}
  claims:
    a: {}
    b: {scope.function: cooler}
  findings: []

- name: No function, and no application
  claims:
    a: {scope.function: absent}
    b: {scope.application: absent}
  findings:
    - is: fail undisclosed in scope.function of a
      says: 'Not disclosed: what the product does. Ask the vendor.'
      asks a: What kind of product does the figure describe?
    - is: warn undisclosed in scope.application of b
      says: 'Not disclosed: where it is used. Ask the vendor.'
      asks b: What application does the figure assume (data center, industrial, marine or other)?

- name: No boundary
  claims:
    a: {}
    b: {scope.includes: absent}
  findings:
    - is: fail undisclosed in scope.includes of b
      says: 'Not disclosed: which components are covered. Whatever is left out makes the figure
        look better. Ask the vendor.'
      asks b: Which components and subsystems does the figure cover? Think of batteries, breakers,
        fuses, units in parallel and controls, where the product has them.

- name: A list of exclusions is a boundary
  claims:
    a: {scope.includes: absent, scope.excludes: [batteries]}
  findings: []

- name: The second leaves out a component, and is flattered
  claims:
    a: {}
    b: {scope.includes: [controller], scope.excludes: [fan]}
  findings:
    - is: fail mismatch in scope.excludes of a, b
      flatters: [b]
      at: {a: [scope.includes], b: [scope.excludes, scope.includes]}
      says: Failures of "fans" are counted by a and left out by b. That flatters b. Ask for a
        figure that includes them.
      asks b: What is the figure when failures of fan are included?

- name: The first leaves out a component, and is flattered
  claims:
    a: {scope.includes: [controller], scope.excludes: [fan]}
    b: {}
  findings:
    - is: fail mismatch in scope.excludes of a, b
      flatters: [a]
      at: {a: [scope.excludes, scope.includes], b: [scope.includes]}
      says: Failures of "{name}" are… | fan | b | a | a
      asks a: What is the figure… | fan

- name: Two of three leave out a component
  claims:
    a: {scope.includes: [controller], scope.excludes: [fans]}
    b: {}
    c: {scope.includes: [controller], scope.excludes: [fans]}
  sets: [[a, c]]
  findings:
    - is: fail mismatch in scope.excludes of a, b, c
      flatters: [a, c]
      at: {a: [scope.excludes, scope.includes], b: [scope.includes], c: [scope.excludes, scope.includes]}
      says: Failures of "{name}" are… | fans | b | a and c | a and c
      asks a, c: What is the figure… | fans

- name: Both leave out the same component
  all: {scope.excludes: [pump]}
  claims:
    a: {}
    b: {}
  findings: []

- name: Each is asked about what only the other mentions
  claims:
    a: {scope.includes: [controller, fans, pump]}
    b: {scope.includes: [controller], scope.excludes: [valves]}
  findings:
    - is: warn undisclosed in scope.includes of a
      says: 'Not disclosed: whether it covers valves. Another claim mentions that. If the claim
        calls it something else, list both names under synonyms in mtbflint.yaml. Ask the vendor.'
      asks a: 'Does the figure count failures of: valves?'
    - is: warn undisclosed in scope.includes of b
      at: {b: [scope.includes, scope.excludes]}
      says: whether it covers {names}… | fans and pump
      asks b: Does the figure count… | fans, pump

- name: Silence parts a claim only from those that mention more
  settings: {rules: {function-boundaries: {level: fail}}}
  claims:
    a: {scope.includes: [controller]}
    b: {}
    c: {scope.includes: [controller]}
  sets: [[a, c]]
  findings:
    - is: fail undisclosed in scope.includes of a
      says: whether it covers {names}… | fans
      asks a: Does the figure count… | fans
    - is: fail undisclosed in scope.includes of c
      says: whether it covers {names}… | fans
      asks c: Does the figure count… | fans

- name: A question names at most twenty components
  claims:
    a: {scope.includes: [controller]}
    b:
      scope.includes: [controller, belt, brake, cable, choke, coil, damper, diode, display, filter,
        fuse, gearbox, heater, hose, lamp, meter, motor, pump, relay, seal, sensor, valve]
  findings:
    - is: warn undisclosed in scope.includes of a
      says: whether it covers {names}… | belt, brake, cable, choke, coil and 16 more
      asks a: 'Does the figure count failures of: belt, brake, cable, choke, coil, damper, diode,
        display, filter, fuse, gearbox, heater, hose, lamp, meter, motor, pump, relay, seal, sensor?
        Can you list every component that the figure covers, and any that it omits?'

- name: Capacities twice apart pass
  claims:
    a: {}
    b: {scope.capacity: 0.2 MW}
    c: {scope.capacity: absent}
  findings: []

- name: Capacities over twice apart, with a third between them
  claims:
    a: {scope.capacity: 201 kW}
    b: {scope.capacity: 150 kW}
    c: {}
  findings:
    - is: warn mismatch in scope.capacity of a, c
      flatters: [c]
      says: 'The capacities are over 2 times apart, or in different units: 201 kW (a) against
        100 kW (c). That flatters c, as a smaller product has fewer parts to fail. Ask for figures
        on the rating that you are buying, in one unit.'
      asks a, c: Do you have figures for any other capacity? If so, please send them all.

- name: Capacities in different units
  claims:
    a: {}
    b: {scope.capacity: 100 A}
  findings:
    - is: warn mismatch in scope.capacity of a, b
      says: 'The capacities are over 2 times apart, or in different units: 100 kW (a) against
        100 A (b). Ask for figures on the rating that you are buying, in one unit.'
      asks a, b: Do you have figures…

- name: In size, kVA stand beside kW
  claims:
    a: {}
    b: {scope.capacity: 100 kVA}
  findings: []

- name: Capacities in words
  claims:
    a: {scope.capacity: large}
    b: {scope.capacity: small}
  findings:
    - is: warn mismatch in scope.capacity of a, b
      says: The capacities are over… | 2.0 | large (a) against small (b)
      asks a, b: Do you have figures…

- name: The tender's capacity stands in, and the buyer's limit holds against it too
  settings: {scope: {capacity: 160 kW}, rules: {function-boundaries: {capacity_ratio: 1.5}}}
  claims:
    a: {}
    b: {scope.capacity: absent}
  findings:
    - is: warn weakness in scope.capacity of a
      says: The figure is for "100 kW", but "160 kW" is being bought. Ask for a figure for what
        you are buying.
      asks a: Do you have a figure for the capacity that we are buying for (160 kW)?
    - is: warn undisclosed in scope.capacity of b
      says: 'Not disclosed: its capacity. You assumed "160 kW", but another claim says otherwise.
        Ask the vendor.'
      asks b: What is the rated capacity of the units behind the figure?

- name: The first is smaller, and is flattered
  claims:
    a: {}
    b: {scope.capacity: 500 kW}
  findings:
    - is: warn mismatch in scope.capacity of a, b
      flatters: [a]
      says: The capacities are over… | 2.0 | 100 kW (a) against 500 kW (b) | a
      asks a, b: Do you have figures…

- name: A capacity in words against one with an amount flatters nobody
  claims:
    a: {scope.capacity: small}
    b: {}
  findings:
    - is: warn mismatch in scope.capacity of a, b
      says: The capacities are over… | 2.0 | small (a) against 100 kW (b)
      asks a, b: Do you have figures…

- name: A capacity with an amount against one in words likewise
  claims:
    a: {}
    b: {scope.capacity: small}
  findings:
    - is: warn mismatch in scope.capacity of a, b
      says: The capacities are over… | 2.0 | 100 kW (a) against small (b)
      asks a, b: Do you have figures…

- name: Volts and amperes are a capacity in watts
  claims:
    a: {scope.capacity: "24 V DC, 10 A"}
    b: {scope.capacity: 240 W}
  findings: []

- name: A name followed by its abbreviation is that name
  claims:
    a: {scope.function: UPS, scope.includes: [static transfer switch]}
    b:
      scope.function: Uninterruptible power supply (UPS)
      scope.includes: [Static transfer switch (STS)]
  findings: []

- name: The second is redundant, and is flattered
  claims:
    a: {scope.redundancy: none}
    b: {scope.redundancy: 2N}
  findings:
    - is: fail mismatch in scope.redundancy of a, b
      flatters: [b]
      says: 'The redundancy differs: N (a) against 2N (b). That flatters b, as a spare unit hides
        a failure. Ask for figures on one arrangement.'
      asks b: What is the figure for a single unit?

- name: The first has more to spare, and is flattered
  claims:
    a: {scope.redundancy: 2N}
    b: {scope.redundancy: N+1}
  findings:
    - is: fail mismatch in scope.redundancy of a, b
      flatters: [a]
      says: 'The redundancy differs: {values}.… | 2N (a) against N+1 (b) | a'
      asks a, b: What is the figure…

- name: Two spare units against everything twice flatters nobody
  claims:
    a: {scope.redundancy: N+2}
    b: {scope.redundancy: 2N}
  findings:
    - is: fail mismatch in scope.redundancy of a, b
      says: 'The redundancy differs: N+2 (a) against 2N (b). Ask for figures on one arrangement.'
      asks a, b: What is the figure…

- name: One redundancy in two spellings
  claims:
    a: {scope.redundancy: N}
    b: {scope.redundancy: none}
  findings: []

- name: Only one gives its redundancy
  claims:
    a: {}
    b: {scope.redundancy: N+1}
  findings:
    - is: fail undisclosed in scope.redundancy of a
      says: 'Not disclosed: the redundancy. Another claim''s figure is with spares, and a spare
        unit hides a failure. Ask the vendor.'
      asks a: Is the figure for a single unit (N), or for a redundant system such as N+1 or 2N?

- name: Only the vendor whose redundancy is not being bought is asked
  settings: {scope: {redundancy: N+1}}
  claims:
    a: {scope.redundancy: N}
    b: {scope.redundancy: N+1}
  findings:
    - is: fail mismatch in scope.redundancy of a, b
      flatters: [b]
      says: 'The redundancy differs: {values}.… | N (a) against N+1 (b) | b'
      asks a: Do you have a figure for a system with N+1 redundancy?
    - is: warn weakness in scope.redundancy of a
      says: The figure is for… | N | N+1
      asks a: Do you have a… | N+1

- name: Only the vendor whose application is not being bought is asked
  settings: {scope: {application: Data Centre}}
  claims:
    a: {}
    b: {scope.application: marine}
  findings:
    - is: fail mismatch in scope.application of a, b
      says: 'The application differs: {values}.… | "data center" (a) against "marine" (b)'
      asks b: Do you have a figure for the application that we are buying for (Data Centre)?
    - is: warn weakness in scope.application of b
      says: The figure is for… | marine | Data Centre
      asks b: Do you have a… | Data Centre

- name: Claims that agree may both be for what is not being bought
  settings: {scope: {capacity: 500 kVA}}
  all: {scope.capacity: 1 kVA}
  claims:
    a: {}
    b: {}
  findings:
    - is: warn weakness in scope.capacity of a
      says: The figure is for… | 1 kVA | 500 kVA
      asks a: Do you have a… | 500 kVA
    - is: warn weakness in scope.capacity of b
      says: The figure is for… | 1 kVA | 500 kVA
      asks b: Do you have a… | 500 kVA

- name: A capacity twice that being bought passes, and a larger one warns
  settings: {scope: {capacity: 100 kW}}
  claims:
    a: {scope.capacity: 200 kW}
    b: {scope.capacity: 201 kW}
  findings:
    - is: warn weakness in scope.capacity of b
      says: The figure is for… | 201 kW | 100 kW
      asks b: Do you have a… | 100 kW

- name: A kind of the product being bought passes
  settings: {scope: {function: chiller}}
  claims:
    a: {scope.function: screw chiller}
  findings: []

- name: A more general name for the product being bought passes
  settings: {scope: {function: screw chiller}}
  claims:
    a: {}
  findings: []

- name: A part of the product being bought is not that product
  settings: {scope: {function: chiller}}
  claims:
    a: {scope.function: chiller pump}
  findings:
    - is: warn weakness in scope.function of a
      says: The figure is for… | chiller pump | chiller
      asks a: Do you have a figure for the function that we are buying for (chiller)?

- name: Nothing excluded against the second's exclusion
  all: {scope.includes: absent}
  claims:
    a: {scope.excludes: none}
    b: {scope.excludes: [batteries]}
  findings:
    - is: fail mismatch in scope.excludes of a, b
      flatters: [b]
      says: Failures of "{name}" are… | batteries | a | b | b
      asks b: What is the figure… | batteries

- name: The first's exception against everything included
  claims:
    a: {scope.includes: all except fans}
    b: {scope.includes: all}
  findings:
    - is: fail mismatch in scope.excludes of a, b
      flatters: [a]
      at: {a: [scope.includes], b: [scope.includes]}
      says: Failures of "{name}" are… | fans | b | a | a
      asks a: What is the figure… | fans

- name: One exception in two spellings
  claims:
    a: {scope.includes: all except fans}
    b: {scope.includes: whole unit, scope.excludes: [fan]}
  findings: []

- name: Everything in three spellings
  claims:
    a: {scope.includes: all}
    b: {scope.includes: whole unit}
    c: {scope.includes: absent, scope.excludes: none}
  findings: []

- name: Everything answers a rival's list, with a note for each
  claims:
    a: {scope.includes: whole unit}
    b: {}
  findings:
    - is: warn undisclosed in scope.excludes of b
      at: {b: [scope.includes]}
      says: 'Not disclosed: whether it leaves anything out. Another claim covers everything, and
        this one lists only what it includes. Ask the vendor.'
      asks b: Which components and subsystems does the figure leave out?
    - is: note undisclosed in scope.includes of a
      says: 'Not disclosed: whether everything includes controller and fans. Another claim names
        that, and a leader must name it too. Ask the vendor.'
      asks a: Does the figure count… | controller, fans

- name: Vague words are no boundary
  claims:
    a: {scope.includes: main components}
  findings:
    - is: fail undisclosed in scope.includes of a
      says: which components are covered…
      asks a: Which components and subsystems…

- name: A question does not quote a rival's own name for a component
  claims:
    a: {}
    b: {scope.includes: [controller, fans, pump, FrostGuard 9]}
  findings:
    - is: warn undisclosed in scope.includes of a
      says: whether it covers {names}… | pump and FrostGuard 9
      asks a: Does the figure count… | pump

- name: A function, an application or an exclusion in words that name nothing
  all: {scope.function: standard, scope.application: typical use, scope.excludes: some parts}
  claims:
    a: {}
  findings:
    - is: warn undisclosed in scope.function of a
      says: 'Not disclosed: what "standard" stands for. Two vendors can mean different things
        by it. Ask the vendor.'
      asks a: What kind of product…
    - is: warn undisclosed in scope.application of a
      says: what "{text}" stands for… | typical use
      asks a: What application does the…
    - is: warn undisclosed in scope.excludes of a
      says: what "{text}" stands for… | some parts
      asks a: Which components and subsystems…

- name: A prediction with no function and no boundary only warns
  all: {base: prediction}
  claims:
    a: {}
    b: {scope.function: absent, scope.includes: absent}
  sets: [[a, b]]
  findings:
    - is: warn undisclosed in scope.function of b
      says: what the product does…
      asks b: What kind of product…
    - is: warn undisclosed in scope.includes of b
      says: which components are covered…
      asks b: Which components and subsystems…

- name: A test with no function and no boundary fails, as it is no prediction
  claims:
    a: {method: test, scope.function: absent, scope.includes: absent}
  findings:
    - is: fail undisclosed in scope.function of a
      says: what the product does…
      asks a: What kind of product…
    - is: fail undisclosed in scope.includes of a
      says: which components are covered…
      asks a: Which components and subsystems…

- name: The second function ends with the first
  claims:
    a: {scope.function: Switch}
    b: {scope.function: Ethernet switch}
  sets: [[a, b]]
  findings:
    - is: warn mismatch in scope.function of a, b
      says: 'The function is worded differently: "Switch" (a) against "Ethernet switch" (b). If
        these mean the same, list them under synonyms in mtbflint.yaml.'

- name: The first function ends with the second, by a synonym
  claims:
    a: {scope.function: DIN rail power supply}
    b: {scope.function: PSU}
  settings: {synonyms: [[PSU, power supply]]}
  sets: [[a, b]]
  findings:
    - is: warn mismatch in scope.function of a, b
      says: The function is worded… | "DIN rail power supply" (a) against "PSU" (b)

- name: A function that only starts with the other fails
  claims:
    a: {scope.function: UPS}
    b: {scope.function: UPS battery}
  sets: []
  findings:
    - is: fail mismatch in scope.function of a, b
      says: 'The function differs: {values}.… | "UPS" (a) against "UPS battery" (b)'
      asks a, b: Do you have figures…

- name: Ending with the same letters is not ending with the same word
  claims:
    a: {scope.function: charger}
    b: {scope.function: turbocharger}
  sets: []
  findings:
    - is: fail mismatch in scope.function of a, b
      says: 'The function differs: {values}.… | "charger" (a) against "turbocharger" (b)'
      asks a, b: Do you have figures…

- name: Two functions that share only their last word fail
  claims:
    a: {scope.function: XFP transceiver}
    b: {scope.function: optical transceiver}
  sets: []
  findings:
    - is: fail mismatch in scope.function of a, b
      says: 'The function differs: {values}.… | "XFP transceiver" (a) against "optical transceiver"
        (b)'
      asks a, b: Do you have figures…

- name: Two functions that end with what is being bought only warn
  claims:
    a: {scope.function: XFP transceiver}
    b: {scope.function: optical transceiver}
  settings: {scope: {function: transceiver}}
  sets: [[a, b]]
  findings:
    - is: warn mismatch in scope.function of a, b
      says: The function is worded… | "XFP transceiver" (a) against "optical transceiver" (b)

- name: Two related functions stand together, and apart from a third
  claims:
    a: {scope.function: switch}
    b: {scope.function: Ethernet switch}
    c: {scope.function: router}
  sets: [[a, b]]
  findings:
    - is: fail mismatch in scope.function of a, b, c
      says: 'The function differs: {values}.… | "switch" (a), "Ethernet switch" (b) and "router"
        (c)'
      asks a, b, c: Do you have figures…
    - is: warn mismatch in scope.function of a, b
      says: The function is worded… | "switch" (a) against "Ethernet switch" (b)

- name: An unknown application that ends with the other still fails
  claims:
    a: {scope.application: mining}
    b: {scope.application: deep mining}
  sets: []
  findings:
    - is: fail mismatch in scope.application of a, b
      says: 'The application differs: {values}.… | "mining" (a) against "deep mining" (b)'
      asks a, b: Do you have figures…

- name: A part against the whole, and against another part
  claims:
    a: {scope.part: one compressor}
    b: {}
    c: {scope.part: per screw compressor}
    d: {scope.part: fan tray}
  sets: [[a, c]]
  findings:
    - is: fail mismatch in scope.part of a, b, c, d
      flatters: [a, c, d]
      says: 'The figures are for different parts: "one compressor" (a), no part named (b), "per
        screw compressor" (c) and "fan tray" (d). That flatters a, c and d, as one part fails
        less often than the whole. Ask for a figure for what you are buying.'
      asks a, c, d: What is the figure for the whole product?
    - is: warn weakness in scope.part of a
      says: The figure is for "one compressor" alone. Ask for a figure for what you are buying.
      asks a: What is the figure…
    - is: warn weakness in scope.part of c
      says: The figure is for… | per screw compressor
      asks c: What is the figure…
    - is: warn weakness in scope.part of d
      says: The figure is for… | fan tray
      asks d: What is the figure…

- name: Words for the whole name no part
  claims:
    a: {scope.part: none}
    b: {scope.part: Whole unit}
    c: {}
  sets: [[a, b, c]]
  findings: []

- name: A part is being bought
  settings: {scope: {part: one compressor}}
  claims:
    a: {scope.part: compressor}
    b: {}
    c: {scope.part: fan tray}
  sets: []
  findings:
    - is: fail mismatch in scope.part of a, b, c
      flatters: [a, c]
      says: The figures are for… | "compressor" (a), no part named (b) and "fan tray" (c) | a
        and c
      asks b, c: Do you have a figure for the part that we are buying (one compressor)?
    - is: warn weakness in scope.part of c
      says: The figure is for… | fan tray
      asks c: Do you have a… | one compressor

- name: With the bypass, without it, and silent
  claims:
    a: {scope.bypass: yes}
    b: {scope.bypass: no}
    c: {}
  sets: [[b, c]]
  findings:
    - is: fail mismatch in scope.bypass of a, b
      flatters: [a]
      says: A fault in which the load passed to the bypass is left out by a and counted by b.
        That flatters a. Ask for a figure without the bypass.
      asks a: What is the figure when a fault counts even though the load passed to the bypass?
    - is: fail undisclosed in scope.bypass of c
      says: 'Not disclosed: whether the bypass is credited. Another claim credits its bypass,
        which can raise a figure tenfold. Ask the vendor.'
      asks c: Does the figure leave out faults in which the load passed to a bypass?

- name: Two with the bypass, which the buyer accepts
  all: {scope.bypass: yes}
  settings: {scope: {bypass: yes}}
  claims:
    a: {}
    b: {}
  sets: [[a, b]]
  findings: []

- name: The buyer does not accept the bypass
  settings: {scope: {bypass: no}}
  claims:
    a: {scope.bypass: yes}
  findings:
    - is: warn weakness in scope.bypass of a
      says: The figure credits the bypass, which you do not accept. Ask for a figure for what
        you are buying.
      asks a: What is the figure…

- name: A bypass in the lists flatters nobody
  claims:
    a: {scope.includes: [fans, static bypass]}
    b: {scope.includes: [fans], scope.excludes: [static bypass]}
  sets: []
  findings:
    - is: fail mismatch in scope.excludes of a, b
      at: {a: [scope.includes], b: [scope.excludes, scope.includes]}
      says: '"static bypass" is included by a and excluded by b. Including it can mean that its
        own failures count, or that faults which it carries do not. Ask which is meant, and enter
        a credit for the bypass as scope.bypass.'
      asks a, b: Does the figure count failures of the bypass itself, and does it leave out faults
        in which the load passed to the bypass?

- name: A single unit beside silence only warns
  claims:
    a: {scope.redundancy: N}
    b: {}
  sets: [[a, b]]
  findings:
    - is: warn undisclosed in scope.redundancy of b
      says: 'Not disclosed: the redundancy. Another claim states it, and a spare unit hides a
        failure. Ask the vendor.'
      asks b: Is the figure for…

- name: A single unit beside silence passes where single units are bought
  settings: {scope: {redundancy: N}}
  claims:
    a: {scope.redundancy: N}
    b: {}
  findings: []

- name: Buying a spare gives a silent figure none
  settings: {scope: {redundancy: 4+1}}
  claims:
    a: {}
    b: {}
  sets: [[a, b]]
  findings:
    - is: warn undisclosed in scope.redundancy of a
      says: 'Not disclosed: the redundancy. You are buying 4+1, but the figure may be for a single
        unit. Ask the vendor.'
      asks a: Is the figure for…
    - is: warn undisclosed in scope.redundancy of b
      says: the redundancy… | 4+1
      asks b: Is the figure for…

- name: Units and spares in numbers
  claims:
    a: {scope.redundancy: 1+1}
    b: {scope.redundancy: N+1 (4+1)}
    c: {scope.redundancy: 12 + 1 redundant}
  findings: []

- name: Repair times 1.5 times apart pass, and further apart fail
  all: {base: prediction, scope.redundancy: N+1}
  claims:
    a: {other.mttr: 4 h}
    b: {other.mttr: 6 h}
    c: {other.mttr: 370 min}
  sets: [[a, b], [b, c]]
  findings:
    - is: fail mismatch in other.mttr of a, c
      flatters: [a]
      says: 'The figures credit spares or a bypass, with repair times that differ: 4 h (a) against
        370 min (c). That flatters a, as a quick repair leaves less time to fail again. Ask for
        figures that assume one repair time.'
      asks a, c: What repair time does the calculation assume, and what is the figure with other
        repair times?

- name: A calculated figure with the bypass gives no repair time
  all: {base: prediction, scope.bypass: yes}
  claims:
    a: {other.mttr: 4 h}
    b: {other.mttr: next business day}
  sets: [[a, b]]
  findings:
    - is: warn undisclosed in other.mttr of b
      says: 'Not disclosed: mean time to repair. With spares or a bypass, halving the repair time
        can double a calculated figure. Ask the vendor.'
      asks b: What repair time does the calculation of the figure assume?

- name: The repair time is no term of a count
  all: {scope.redundancy: N+1}
  claims:
    a: {other.mttr: 30 min}
    b: {other.mttr: 8 h}
  findings: []

- name: The repair time is no term of a plain unit
  all: {base: prediction}
  claims:
    a: {other.mttr: 30 min}
    b: {other.mttr: 8 h}
  findings: []

- name: One component beside everything may be a part
  claims:
    a: {scope.includes: [controller]}
    b: {scope.includes: all}
  sets: [[a, b]]
  findings:
    - is: warn undisclosed in scope.part of a
      at: {a: [scope.includes]}
      says: 'Not disclosed: whether the figure is for "controller" alone. Another claim covers
        everything, and this one lists only what it includes. Ask the vendor.'
      asks a: If the figure is for one part alone, such as a power module, which part is it?
    - is: note undisclosed in scope.includes of b
      says: whether everything includes {names}… | controller
      asks b: Does the figure count… | controller

- name: One component that is the product is no part
  claims:
    a: {scope.includes: [chiller]}
    b: {scope.includes: all}
    c: {scope.includes: [chiller], scope.excludes: [fans]}
  findings:
    - is: fail mismatch in scope.excludes of b, c
      flatters: [c]
      at: {b: [scope.includes], c: [scope.excludes, scope.includes]}
      says: Failures of "{name}" are… | fans | b | c | c
      asks c: What is the figure… | fans
    - is: warn undisclosed in scope.includes of a
      says: whether it covers {names}… | fans
      asks a: Does the figure count… | fans
    - is: warn undisclosed in scope.excludes of a
      at: {a: [scope.includes]}
      says: whether it leaves anything…
      asks a: Which components and subsystems…
    - is: note undisclosed in scope.includes of b
      says: whether everything includes {names}… | chiller
      asks b: Does the figure count… | chiller

- name: An assumed whole does not answer an exclusion
  all: {scope.includes: absent}
  settings: {scope: {includes: whole unit}}
  claims:
    a: {}
    b: {}
    c: {scope.excludes: [fans]}
  sets: [[a, b]]
  findings:
    - is: fail undisclosed in scope.includes of a
      says: 'Not disclosed: whether it covers fans. Another claim says the opposite of what you
        assumed for this one. Ask the vendor.'
      asks a: Does the figure count… | fans
    - is: fail undisclosed in scope.includes of b
      says: whether it covers {names}… | fans
      asks b: Does the figure count… | fans

- name: An assumed exclusion flatters nobody
  settings: {scope: {excludes: [fans]}}
  claims:
    a: {scope.includes: absent}
    b: {scope.includes: all}
  sets: []
  findings:
    - is: fail undisclosed in scope.includes of a
      says: whether it covers {names}… | fans
      asks a: Does the figure count… | fans

- name: One observer does not settle an assumption that a rival contradicts
  all: {observer: Depot, scope.includes: absent}
  settings: {scope: {includes: [fans, pump]}}
  claims:
    a: {}
    b: {scope.excludes: [fans]}
  sets: []
  findings:
    - is: fail undisclosed in scope.includes of a
      says: whether it covers {names}… | fans
      asks a: Does the figure count… | fans
    - is: warn undisclosed in scope.includes of b
      at: {b: [scope.excludes]}
      says: 'Not disclosed: whether it covers pump. You named that for the claims that do not
        say what they cover. Ask the observer.'
      asks b: Does the figure count… | pump

- name: An assumed list is the buyer's word
  settings: {scope: {includes: [controller, fans, pump]}}
  claims:
    a: {scope.includes: absent}
    b: {}
  findings:
    - is: warn undisclosed in scope.includes of b
      says: whether it covers {names}… | pump
      asks b: Does the figure count… | pump

- name: An assumed whole is the buyer's word
  settings: {scope: {includes: whole unit}}
  claims:
    a: {scope.includes: absent}
    b: {}
  findings:
    - is: warn undisclosed in scope.excludes of b
      at: {b: [scope.includes]}
      says: 'Not disclosed: whether it leaves anything out. You assumed that the silent claims
        cover everything, and this one lists only what it includes. Ask the vendor.'
      asks b: Which components and subsystems…
    - is: note undisclosed in scope.includes of a
      says: 'Not disclosed: whether it covers controller and fans. Another claim names that, and
        a leader must name it too. Ask the vendor.'
      asks a: Does the figure count… | controller, fans

- name: An assumed function and application do not answer a rival's
  settings: {scope: {function: chiller, application: data center}}
  claims:
    a: {scope.function: absent, scope.application: absent}
    b: {scope.function: pump, scope.application: marine}
    c: {}
  sets: [[a, c]]
  findings:
    - is: fail mismatch in scope.function of b, c
      says: 'The function differs: {values}.… | "pump" (b) against "chiller" (c)'
      asks b: Do you have a… | chiller
    - is: fail mismatch in scope.application of b, c
      says: 'The application differs: {values}.… | "marine" (b) against "data center" (c)'
      asks b: Do you have a… | data center
    - is: fail undisclosed in scope.function of a
      says: 'Not disclosed: what the product does. You assumed "chiller", but another claim says
        otherwise. Ask the vendor.'
      asks a: What kind of product…
    - is: fail undisclosed in scope.application of a
      says: 'Not disclosed: where it is used. You assumed "data center", but another claim says
        otherwise. Ask the vendor.'
      asks a: What application does the…
    - is: warn weakness in scope.function of b
      says: The figure is for… | pump | chiller
      asks b: Do you have a… | chiller
    - is: warn weakness in scope.application of b
      says: The figure is for… | marine | data center
      asks b: Do you have a… | data center

- name: Two names for one use only warn, and suit the purchase
  settings: {scope: {application: Rechenzentrum}}
  claims:
    a: {scope.application: data centers}
    b: {scope.application: enterprise data center}
  findings:
    - is: warn mismatch in scope.application of a, b
      says: 'The application is worded differently: "data centers" (a) against "enterprise data
        center" (b). If these mean the same, list them under synonyms in mtbflint.yaml.'

- name: Two known kinds fail, though both end with what is being bought
  settings: {scope: {function: switch}}
  claims:
    a: {scope.function: Ethernet switch}
    b: {scope.function: static transfer switch}
  findings:
    - is: fail mismatch in scope.function of a, b
      says: 'The function differs: {values}.… | "Ethernet switch" (a) against "static transfer
        switch" (b)'

- name: Two unknown kinds of what is being bought only warn
  settings: {scope: {function: valve}}
  claims:
    a: {scope.function: ball valve}
    b: {scope.function: gate valve}
  findings:
    - is: warn mismatch in scope.function of a, b
      says: The function is worded… | "ball valve" (a) against "gate valve" (b)

- name: A variant of what is being bought is not that
  settings: {scope: {function: three-phase UPS}}
  claims:
    a: {scope.function: single-phase UPS}
    b: {scope.function: USV-Anlage}
  findings:
    - is: warn mismatch in scope.function of a, b
      says: The function is worded… | "single-phase UPS" (a) against "USV-Anlage" (b)
    - is: warn weakness in scope.function of a
      says: The figure is for… | single-phase UPS | three-phase UPS
      asks a: Do you have a… | three-phase UPS

- name: A credit that is only suggested by other words
  claims:
    a: {scope.function: N+1 chiller}
    b: {scope.application: "data center, per module"}
    c: {conditions.other: {static bypass: credited}}
  findings:
    - is: fail undisclosed in scope.redundancy of a
      at: {a: [scope.function]}
      says: 'Not disclosed: the redundancy behind "N+1 chiller". Those words suggest a credit,
        which can raise a figure tenfold. Enter it as scope.redundancy, or else move them to the
        notes. Ask the vendor.'
      asks a: Is the figure for…
    - is: fail undisclosed in scope.part of b
      at: {b: [scope.application]}
      says: 'Not disclosed: the part behind "data center, per module". Those words suggest a credit,
        which can raise a figure tenfold. Enter it as scope.part, or else move them to the notes.
        Ask the vendor.'
      asks b: If the figure is…
    - is: fail undisclosed in scope.bypass of c
      at: {c: [conditions.other]}
      says: 'Not disclosed: the credit for the bypass behind "static bypass: credited". Those
        words suggest a credit, which can raise a figure tenfold. Enter it as scope.bypass, or
        else move them to the notes. Ask the vendor.'
      asks c: Does the figure leave…
