- name: Field claims that state no condition are not judged
  claims:
    a: {}
    b: {}
  findings: []

- name: Temperatures under five degrees apart pass
  all: {base: prediction}
  claims:
    a: {}
    b: {conditions.temperature: 34.9 °C}
    c: {conditions.temperature: 30 °C ambient}
  findings: []

- name: The first is cooler, and is flattered
  # 95 °F is 35 °C.
  all: {base: prediction}
  claims:
    a: {}
    b: {conditions.temperature: 95 °F}
  findings:
    - is: fail mismatch in conditions.temperature of a, b
      flatters: [a]
      says: 'The temperatures differ: 30 °C (a) against 35 °C (b). That flatters a, as cooler
        parts fail less. Ask for figures at one temperature.'
      asks a: Can you also give the figure at 35 °C?
      asks b: Can you also give… | 30 °C

- name: The last two are cooler, and are flattered
  # 100 °F is 37.78 °C.
  all: {base: prediction}
  claims:
    a: {conditions.temperature: 100 °F}
    b: {}
    c: {}
  findings:
    - is: fail mismatch in conditions.temperature of a, b, c
      flatters: [b, c]
      says: 'The temperatures differ: {values}.… | 37.78 °C (a) against 30 °C (b and c) | b and
        c'
      asks a: Can you also give… | 30 °C
      asks b, c: Can you also give… | 37.78 °C

- name: A temperature between two others is left out
  all: {base: prediction}
  claims:
    a: {conditions.temperature: 33}
    b: {}
    c: {conditions.temperature: 27}
  sets: [[a, b], [b, c]]
  findings:
    - is: fail mismatch in conditions.temperature of a, c
      flatters: [c]
      says: 'The temperatures differ: {values}.… | 33 °C (a) against 27 °C (c) | c'
      asks a: Can you also give… | 27 °C
      asks c: Can you also give… | 33 °C

- name: Between two field claims it is a warning
  claims:
    a: {conditions.temperature: 30}
    b: {conditions.temperature: 20}
  findings:
    - is: warn mismatch in conditions.temperature of a, b
      flatters: [b]
      says: 'The temperatures differ: {values}.… | 30 °C (a) against 20 °C (b) | b'
      asks a: Can you also give… | 20 °C
      asks b: Can you also give… | 30 °C

- name: Field data against a prediction fails
  claims:
    a: {conditions.temperature: 20}
    b: {base: prediction}
  findings:
    - is: fail mismatch in conditions.temperature of a, b
      flatters: [a]
      says: 'The temperatures differ: {values}.… | 20 °C (a) against 30 °C (b) | a'
      asks a: Can you also give… | 30 °C
      asks b: Can you also give… | 20 °C

- name: Field data and a prediction under the same conditions pass
  all: {conditions.temperature: 30, conditions.environment: GB}
  claims:
    a: {}
    b: {base: prediction}
  findings: []

- name: A prediction with no temperature fails, and is asked once
  all: {base: prediction}
  claims:
    a: {}
    b: {conditions.temperature: absent}
  findings:
    - is: fail undisclosed in conditions.temperature of b
      says: 'Not disclosed: the temperature. Cooler looks better. Ask the vendor.'
      asks b: At what temperature does the figure hold?

- name: A target with no temperature warns
  claims:
    a: {base: prediction, method: target, conditions.temperature: absent}
  findings:
    - is: warn undisclosed in conditions.temperature of a
      says: the temperature…
      asks a: At what temperature does…

- name: Only one field claim gives a temperature
  claims:
    a: {conditions.temperature: 20}
    b: {}
  findings:
    - is: warn undisclosed in conditions.temperature of b
      says: 'Not disclosed: the temperature. Another claim states it. Ask the vendor.'
      asks b: At what temperature does…

- name: A claim of unknown method need give no temperature
  claims:
    a: {base: prediction, prediction.standard: absent, conditions.temperature: absent}
  findings: []

- name: One environment in two spellings
  all: {base: prediction}
  claims:
    a: {conditions.environment: GB}
    b: {conditions.environment: Ground benign}
  findings: []

- name: The environments differ
  all: {base: prediction}
  claims:
    a: {conditions.environment: GB}
    b: {conditions.environment: GF}
  findings:
    - is: fail mismatch in conditions.environment of a, b
      flatters: [a]
      says: 'The environments differ: GB (a) against GF (b). That flatters a, as a milder environment
        gives a higher MTBF. Ask for figures at one environment.'
      asks a: Can you also give the figure for the environment GF?
      asks b: Can you also give… | GB

- name: The environments of two fleets differ
  claims:
    a: {conditions.environment: office}
    b: {conditions.environment: foundry}
  findings:
    - is: warn mismatch in conditions.environment of a, b
      says: 'The environments differ: office (a) against foundry (b). Ask for figures at one environment.'
      asks a, b: Do you have figures for any other environment? If so, please send them all.

- name: Loads 10 % apart pass
  all: {base: prediction}
  claims:
    a: {conditions.load: 1 kW}
    b: {conditions.load: 1100 W}
  findings: []

- name: Loads over 10 % apart
  all: {base: prediction}
  claims:
    a: {conditions.load: 1101 W}
    b: {conditions.load: 1 kW}
  findings:
    - is: fail mismatch in conditions.load of a, b
      flatters: [b]
      says: 'The loads differ: 1101 W (a) against 1 kW (b). That flatters b, as a lighter load
        gives a higher MTBF. Ask for figures at one load.'
      asks a: Can you also give the figure at a load of 1 kW?
      asks b: Can you also give… | 1,101 W

- name: The loads of two fleets differ
  claims:
    a: {conditions.load: 50%}
    b: {conditions.load: 100%}
  findings:
    - is: warn mismatch in conditions.load of a, b
      flatters: [a]
      says: 'The loads differ: {values}.… | 50% (a) against 100% (b) | a'
      asks a: Can you also give… | 100 %
      asks b: Can you also give… | 50 %

- name: Loads in different units
  all: {base: prediction}
  claims:
    a: {conditions.load: 1 kW}
    b: {conditions.load: 50%}
  findings:
    - is: warn mismatch in conditions.load of a, b
      says: 'The loads are in different terms: 1 kW (a) against 50% (b). Ask for figures at one
        load.'
      asks a: Can you also give… | 50 %
      asks b: Can you also give… | 1 kW

- name: Loads in different words, and in the same words that give no load
  all: {base: prediction}
  claims:
    a: {conditions.load: typical}
    b: {conditions.load: heavy}
    c: {conditions.load: Typical}
  findings:
    - is: warn mismatch in conditions.load of a, b, c
      says: The loads are in… | typical (a and c) against heavy (b)
      asks a, b, c: Do you have figures for any other load? If so, please send them all.
    - is: warn undisclosed in conditions.load of a
      says: 'Not disclosed: what load "typical" stands for. Another claim uses the same words,
        but may mean something else by them. Ask the vendor.'
      asks a: Exactly what load do you mean by "typical"?
    - is: warn undisclosed in conditions.load of c
      says: what {name} "{text}" stands… | load | Typical
      asks c: Exactly what {name} do… | load | Typical

- name: Temperatures taken in different places
  all: {base: prediction}
  claims:
    a: {conditions.measured_at: ambient}
    b: {conditions.measured_at: case}
  findings:
    - is: warn mismatch in conditions.measured_at of a, b
      flatters: [b]
      says: 'The temperature is measured in different places: ambient (a) against case (b). That
        flatters b, as the air around it is cooler still. Ask for figures by ambient temperature.'
      asks b: To what ambient temperature does the figure correspond?

- name: Only one states the other conditions
  all: {base: prediction}
  claims:
    a: {}
    b: {conditions.measured_at: ambient, conditions.environment: GB, conditions.load: 50%}
  findings:
    - is: warn undisclosed in conditions.measured_at of a
      says: 'Not disclosed: where the temperature is measured. Another claim states it. Ask the
        vendor.'
      asks a: 'Where is that temperature measured: ambient, inlet, case or device?'
    - is: warn undisclosed in conditions.environment of a
      says: 'Not disclosed: the environment. Another claim states it. Ask the vendor.'
      asks a: What operating environment does the figure assume (for example ground benign or
        ground fixed)?
    - is: warn undisclosed in conditions.load of a
      says: 'Not disclosed: the load. Another claim states it. Ask the vendor.'
      asks a: At what load does the figure hold?

- name: A place other than ambient is stated even inside the temperature
  all: {base: prediction}
  claims:
    a: {conditions.temperature: 30 °C case}
    b: {}
  findings:
    - is: warn undisclosed in conditions.measured_at of b
      says: where the temperature is…
      asks b: Where is that temperature…

- name: Silence parts a claim only from those that state the condition
  settings: {rules: {conditions: {level: fail}}}
  claims:
    a: {}
    b: {conditions.load: 50%}
    c: {}
  sets: [[a, c]]
  findings:
    - is: fail undisclosed in conditions.load of a
      says: the load…
      asks a: At what load does…
    - is: fail undisclosed in conditions.load of c
      says: the load…
      asks c: At what load does…

- name: The buyer widens both limits
  settings: {rules: {conditions: {temperature_gap: 11, load_tolerance: 100%}}}
  all: {base: prediction}
  claims:
    a: {conditions.load: 50%}
    b: {conditions.load: 100%, conditions.temperature: 40}
  findings: []

- name: The second's standard holds the milder environment
  all: {base: prediction}
  claims:
    a: {prediction.standard: "MIL HDBK 217F, Ground Fixed"}
    b: {prediction.standard: "MIL HDBK 217F, Ground Benign"}
  findings:
    - is: fail mismatch in conditions.environment of a, b
      flatters: [b]
      says: 'The environments differ: {values}.… | Ground Fixed (a) against Ground Benign (b)
        | b'
      asks a: Can you also give… | GB
      asks b: Can you also give… | GF

- name: An environment two steps milder is flattered
  all: {base: prediction}
  claims:
    a: {conditions.environment: GM}
    b: {conditions.environment: GB}
  findings:
    - is: fail mismatch in conditions.environment of a, b
      flatters: [b]
      says: 'The environments differ: {values}.… | GM (a) against GB (b) | b'
      asks a: Can you also give… | GB
      asks b: Can you also give… | GM

- name: Neither environment is known to be milder
  all: {base: prediction}
  claims:
    a: {conditions.environment: GM}
    b: {conditions.environment: NS}
  findings:
    - is: fail mismatch in conditions.environment of a, b
      says: 'The environments differ: {values}.… | GM (a) against NS (b)'
      asks a: Can you also give… | NS
      asks b: Can you also give… | GM

- name: A temperature inside a standard or an environment is compared
  all: {base: prediction, conditions.temperature: absent}
  claims:
    a: {prediction.standard: "MIL-HDBK-217F, G.B. (40℃)"}
    b: {conditions.environment: GB25}
  findings:
    - is: fail mismatch in conditions.temperature of a, b
      flatters: [b]
      says: 'The temperatures differ: {values}.… | 40 °C (a) against 25 °C (b) | b'
      asks a: Can you also give… | 25 °C
      asks b: Can you also give… | 40 °C

- name: One claim gives two temperatures
  all: {base: prediction}
  claims:
    a: {prediction.standard: MIL-HDBK-217F (25 °C)}
    b: {prediction.standard: MIL-HDBK-217F (86 °F)}
    c: {mtbf: 500000 h @ 40 °C}
  findings:
    - is: fail weakness in conditions.temperature of a
      at: {a: [conditions.temperature, prediction.standard]}
      says: 'It gives the temperature twice: "30" in conditions.temperature, and "25 °C" in prediction.standard.
        Check the claim against its source. A second figure belongs under alternatives.'
      asks a: We have both "30" and "25 °C" as the temperature. Which does the figure assume?
    - is: fail weakness in conditions.temperature of c
      at: {c: [conditions.temperature, mtbf]}
      says: It gives the {name}… | temperature | 30 | conditions.temperature | 40 °C | mtbf
      asks c: We have both "{one}"… | 30 | 40 °C | temperature

- name: One claim gives two environments, two loads, two places or two techniques
  all:
    base: prediction
    conditions.environment: GB
    conditions.load: 50%
    conditions.measured_at: ambient
  claims:
    a: {prediction.standard: "SR-332, Ground Fixed"}
    b: {prediction.standard: "SR-332, full load"}
    c: {mtbf: 500000 h @ Tc = 30 °C}
    d: {prediction.standard: SR-332 parts count, prediction.technique: parts stress}
  findings:
    - is: fail weakness in conditions.environment of a
      at: {a: [conditions.environment, prediction.standard]}
      says: It gives the {name}… | environment | GB | conditions.environment | Ground Fixed |
        prediction.standard
      asks a: We have both "{one}"… | GB | Ground Fixed | environment
    - is: fail weakness in conditions.load of b
      at: {b: [conditions.load, prediction.standard]}
      says: It gives the {name}… | load | 50% | conditions.load | full load | prediction.standard
      asks b: We have both "{one}"… | 50% | full load | load
    - is: fail weakness in conditions.measured_at of c
      at: {c: [conditions.measured_at, mtbf]}
      says: It gives the {name}… | place of measuring | ambient | conditions.measured_at | case
        | mtbf
      asks c: We have both "{one}"… | ambient | case | place of measuring
    - is: fail weakness in prediction.technique of d
      at: {d: [prediction.technique, prediction.standard]}
      says: It gives the {name}… | technique | parts stress | prediction.technique | parts count
        | prediction.standard
      asks d: We have both "{one}"… | parts stress | parts count | technique

- name: Field data may contradict themselves too
  claims:
    a: {conditions.environment: GB 25 °C, conditions.temperature: 40}
  findings:
    - is: fail weakness in conditions.temperature of a
      at: {a: [conditions.temperature, conditions.environment]}
      says: It gives the {name}… | temperature | 40 | conditions.temperature | 25 °C | conditions.environment
      asks a: We have both "{one}"… | 40 | 25 °C | temperature

- name: A temperature or a load that is only a ceiling
  all: {base: prediction, conditions.load: 50%}
  claims:
    a: {conditions.temperature: up to 30 °C}
    b: {conditions.load: up to 50%}
    c: {conditions.temperature: over 30 °C, conditions.load: at least 50%}
  findings:
    - is: warn undisclosed in conditions.temperature of a
      flatters: [a]
      says: 'Not disclosed: the actual temperature behind "up to 30 °C". A ceiling allows any
        milder value. That flatters the figure. Ask the vendor.'
      asks a: You gave "up to 30 °C". For exactly what temperature was the figure worked out?
    - is: warn undisclosed in conditions.load of b
      flatters: [b]
      says: the actual {name} behind… | load | up to 50% | the figure
      asks b: You gave "{text}". For… | up to 50% | load

- name: The second draws fewer amperes at one voltage, and is flattered
  all: {base: prediction}
  claims:
    a: {conditions.load: "24V, 10A"}
    b: {conditions.load: "24V, 2A"}
  findings:
    - is: fail mismatch in conditions.load of a, b
      flatters: [b]
      says: 'The loads differ: {values}.… | 24V, 10A (a) against 24V, 2A (b) | b'
      asks a: Can you also give… | 2 A at 24 V
      asks b: Can you also give… | 10 A at 24 V

- name: Volts and amperes are compared as watts
  # 24 V × 10 A = 48 V × 5 A = 240 W.
  all: {base: prediction}
  claims:
    a: {conditions.load: "24 V, 10 A"}
    b: {conditions.load: 240 W}
    c: {conditions.load: 48 V / 5 A}
  findings: []

- name: The same amperes at half the voltage are the lighter load
  all: {base: prediction}
  claims:
    a: {conditions.load: "12 V, 10 A"}
    b: {conditions.load: "24 V, 10 A"}
  findings:
    - is: fail mismatch in conditions.load of a, b
      flatters: [a]
      says: 'The loads differ: {values}.… | 12 V, 10 A (a) against 24 V, 10 A (b) | a'
      asks a: Can you also give… | 10 A at 24 V
      asks b: Can you also give… | 10 A at 12 V

- name: One share of the load at two voltages
  all: {base: prediction}
  claims:
    a: {conditions.load: "230 V, full load"}
    b: {conditions.load: "115 V, full load"}
  findings:
    - is: warn mismatch in conditions.load of a, b
      says: The loads are in… | 230 V, full load (a) against 115 V, full load (b)
      asks a: Can you also give… | 100 % at 115 V
      asks b: Can you also give… | 100 % at 230 V

- name: Words left over in a load
  all: {base: prediction}
  claims:
    a: {conditions.load: full load}
    b: {conditions.load: "full load, forced air"}
  findings:
    - is: warn mismatch in conditions.load of a, b
      says: The loads are in… | full load (a) against full load, forced air (b)
      asks a, b: Do you have figures…

- name: Words left over in an environment
  all: {base: prediction}
  claims:
    a: {conditions.environment: Ground Benign}
    b: {conditions.environment: "Ground Benign, dust free"}
  findings:
    - is: warn mismatch in conditions.environment of a, b
      says: 'The environments are qualified differently: Ground Benign (a) against Ground Benign,
        dust free (b). Ask for figures at one environment.'
      asks a, b: Do you have figures…

- name: Two predictions name one environment that has no factor
  all: {base: prediction, conditions.environment: office}
  claims:
    a: {}
    b: {}
  findings:
    - is: warn undisclosed in conditions.environment of a
      says: what {name} "{text}" stands… | environment | office
      asks a: Exactly what {name} do… | environment | office
    - is: warn undisclosed in conditions.environment of b
      says: what {name} "{text}" stands… | environment | office
      asks b: Exactly what {name} do… | environment | office

- name: Two fleets may run in one kind of place, but not in a typical one
  claims:
    a: {conditions.environment: office}
    b: {conditions.environment: Office}
    c: {conditions.environment: typical}
    d: {conditions.environment: typical}
  findings:
    - is: warn mismatch in conditions.environment of a, b, c, d
      says: 'The environments differ: {values}.… | office (a and b) against typical (c and d)'
      asks a, b, c, d: Do you have figures…
    - is: warn undisclosed in conditions.environment of c
      says: what {name} "{text}" stands… | environment | typical
      asks c: Exactly what {name} do… | environment | typical
    - is: warn undisclosed in conditions.environment of d
      says: what {name} "{text}" stands… | environment | typical
      asks d: Exactly what {name} do… | environment | typical

- name: Synonyms explain words that give no environment
  settings: {synonyms: [[GB, office]]}
  all: {base: prediction}
  claims:
    a: {conditions.environment: office}
    b: {conditions.environment: office}
    c: {conditions.environment: GB}
  findings: []

- name: The first is measured deeper, and is flattered
  all: {base: prediction}
  claims:
    a: {conditions.measured_at: junction}
    b: {conditions.measured_at: case}
  findings:
    - is: warn mismatch in conditions.measured_at of a, b
      flatters: [a]
      says: The temperature is measured… | device (a) against case (b) | a
      asks a, b: To what ambient temperature…

- name: Inlet against ambient flatters nobody
  all: {base: prediction}
  claims:
    a: {conditions.measured_at: inlet}
    b: {conditions.measured_at: ambient}
  findings:
    - is: warn mismatch in conditions.measured_at of a, b
      says: 'The temperature is measured in different places: inlet (a) against ambient (b). Ask
        for figures by ambient temperature.'
      asks a: To what ambient temperature…

- name: Another condition differs
  claims:
    a: {conditions.other: {mains: poor}}
    b: {conditions.other: {Mains: conditioned}}
  findings:
    - is: warn mismatch in conditions.other of a, b
      says: 'Another condition differs, mains: "poor" (a) against "conditioned" (b). Ask for figures
        on the conditions of your site.'
      asks a: How does the figure change with mains?
      asks b: How does the figure… | Mains

- name: Another condition differs by its sign alone, and a ceiling is asked about
  claims:
    a: {conditions.other: {humidity: < 50%}}
    b: {conditions.other: {humidity: "> 50%"}}
  findings:
    - is: warn mismatch in conditions.other of a, b
      says: Another condition differs, {name}:… | humidity | "< 50%" (a) against "> 50%" (b)
      asks a, b: How does the figure… | humidity
    - is: warn undisclosed in conditions.other of a
      says: 'Not disclosed: the actual humidity behind "< 50%". Ask the vendor.'
      asks a: You gave "< 50%" for humidity. Exactly what does the figure assume?

- name: Another condition in two spellings
  claims:
    a: {conditions.other: {humidity: 50% RH}}
    b: {conditions.other: {Humidity: 50 % rh}}
  findings: []

- name: A condition that only one states counts against that one alone
  claims:
    a: {}
    b: {conditions.other: {humidity: 50%}}
  findings:
    - is: note weakness in conditions.other of b
      says: 'It assumes conditions that not every rival states (humidity: 50%).'
      asks b: What is the figure without the further conditions that you stated?

- name: One load is a smaller share of the second's capacity, which is flattered
  all: {base: prediction, conditions.load: 100 kW}
  claims:
    a: {}
    b: {scope.capacity: 200 kW}
  findings:
    - is: warn mismatch in conditions.load of a, b
      flatters: [b]
      at: {a: [conditions.load, scope.capacity], b: [conditions.load, scope.capacity]}
      says: 'The same load is a different share of each product''s capacity: 100 % (a) against
        50 % (b). That flatters b, as a lighter load gives a higher MTBF. Accept this if it is
        the load at which you will run either product.'
      asks b: Can you also give the figure at full load?

- name: One load is a share over 10 % smaller of the first's capacity
  # 50 kW is 45.0 % of 111 kW, 50 % of 100 kW and 45.5 % of 110 kW.
  all: {base: prediction, conditions.load: 50 kW}
  claims:
    a: {scope.capacity: 111 kW}
    b: {}
    c: {scope.capacity: 110 kW}
  findings:
    - is: warn mismatch in conditions.load of a, b
      flatters: [a]
      at: {a: [conditions.load, scope.capacity], b: [conditions.load, scope.capacity]}
      says: The same load is… | 45 % (a) against 50 % (b) | a
      asks a, b: Can you also give…

- name: Other conditions that differ by a minus or a capital
  claims:
    a: {conditions.other: {supply: -48 V, ripple: 5 mV, output: 24VDC}}
    b: {conditions.other: {supply: 48 V, ripple: 5 MV, output: 24 V DC}}
  findings:
    - is: warn mismatch in conditions.other of a, b
      says: Another condition differs, {name}:… | supply | "-48 V" (a) against "48 V" (b)
      asks a, b: How does the figure… | supply
    - is: warn mismatch in conditions.other of a, b
      says: Another condition differs, {name}:… | ripple | "5 mV" (a) against "5 MV" (b)
      asks a, b: How does the figure… | ripple

- name: Another condition in the same vague words
  all: {conditions.other: {humidity: normal}}
  claims:
    a: {}
    b: {}
  findings:
    - is: warn undisclosed in conditions.other of a
      says: the actual {name} behind… | humidity | normal
      asks a: You gave "{text}" for… | normal | humidity
    - is: warn undisclosed in conditions.other of b
      says: the actual {name} behind… | humidity | normal
      asks b: You gave "{text}" for… | normal | humidity
