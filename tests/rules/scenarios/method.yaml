- name: Both are field data
  claims:
    a: {}
    b: {}
  findings: []

- name: The method is not given
  claims:
    a: {}
    b: {method: absent, test.units: 5}
  findings:
    - is: fail undisclosed in method of b
      says: 'Not disclosed: how the figure was obtained. Figures from different methods can differ
        many times over. Ask the vendor.'
      asks b: 'How was the figure obtained: from field data, a prediction, a test, or as a design
        target? For field data, please give the number of units, the period, the number of failures
        and what counted as one. For a prediction, please give the standard and its edition, and
        the temperature, environment and load.'

- name: A prediction against field data
  claims:
    a: {}
    b: {base: prediction}
  findings:
    - is: fail mismatch in method of a, b
      at: {b: [prediction]}
      says: 'The methods differ: field data (a) against a handbook prediction (b). They measure
        different things. Ask for figures by one method, and for field data if there are any.'
      asks b: Do you have field data for this product? If so, how many units were in service,
        over what period, and how many failed?
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from a handbook prediction, not from these units in service. Ask
        for field data.
      asks b: Do you have field…

- name: Each is asked for the strongest method among them, and never for a weaker
  all: {base: prediction, prediction.standard: absent}
  claims:
    a: {method: test, test: {units: 50, duration: 1000 h, failures: 2}}
    b: {method: target}
    c: {method: target}
  findings:
    - is: fail mismatch in method of a, b, c
      at: {a: [method, test]}
      says: 'The methods differ: {values}.… | a laboratory test (a) against a design target (b
        and c)'
      asks b, c: Can you also give a figure based on a laboratory test?
    - is: warn weakness in method of a
      at: {a: [method, test]}
      says: The figure comes from… | a laboratory test
      asks a: Do you have field…
    - is: warn weakness in method of b
      says: The figure comes from… | a design target
      asks b: Do you have field…
    - is: warn weakness in method of c
      says: The figure comes from… | a design target
      asks c: Do you have field…

- name: A similar product against a system model
  claims:
    a: {method: similar_item}
    b: {method: model}
  findings:
    - is: fail mismatch in method of a, b
      says: 'The methods differ: {values}.… | a similar product (a) against a system model (b)'
      asks b: Can you also give… | a similar product
    - is: warn weakness in method of a
      says: The figure comes from… | a similar product
      asks a: Do you have field…
    - is: warn weakness in method of b
      says: The figure comes from… | a system model
      asks b: Do you have field…

- name: A prediction with no standard
  claims:
    a: {base: prediction, method: prediction, prediction.standard: absent}
  findings:
    - is: fail undisclosed in prediction.standard of a
      says: 'Not disclosed: the prediction standard. Ask the vendor.'
      asks a: Which standard, and which edition of it, was used for the prediction?
    - is: warn weakness in method of a
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…

- name: One standard in two spellings, and once with no edition
  all: {base: prediction}
  claims:
    a: {}
    b: {prediction.standard: Telcordia issue 4}
    c: {prediction.standard: SR-332}
  findings:
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…
    - is: warn weakness in method of c
      at: {c: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks c: Do you have field…
    - is: warn undisclosed in prediction.standard of c
      says: 'Not disclosed: the edition of the standard. Another claim gives its edition, and
        each has its own rates for parts. Ask the vendor.'
      asks c: Which edition of the standard did you use?

- name: The standards differ
  all: {base: prediction}
  claims:
    a: {prediction.standard: MIL-HDBK-217F}
    b: {}
    c: {}
  findings:
    - is: fail mismatch in prediction.standard of a, b, c
      says: 'The standards differ: MIL-HDBK-217F (a) against SR-332 Issue 4 (b and c). No factor
        converts one to another. Ask for predictions to one standard.'
      asks a: Can you also give the prediction to Telcordia SR-332 Issue 4?
      asks b, c: Can you also give… | MIL-HDBK-217F
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…
    - is: warn weakness in method of c
      at: {c: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks c: Do you have field…

- name: The editions differ
  all: {base: prediction}
  claims:
    a: {}
    b: {prediction.standard: SR-332 Issue 3}
  findings:
    - is: warn mismatch in prediction.standard of a, b
      says: 'The editions differ: SR-332 Issue 4 (a) against SR-332 Issue 3 (b). Each has its
        own rates for parts. Ask for predictions to one edition.'
      asks a: Can you also give… | Telcordia SR-332 Issue 3
      asks b: Can you also give… | Telcordia SR-332 Issue 4
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: The techniques differ
  all: {base: prediction}
  claims:
    a: {prediction.technique: parts count}
    b: {prediction.technique: parts stress}
  findings:
    - is: warn mismatch in prediction.technique of a, b
      flatters: [b]
      says: 'The techniques differ: parts count (a) against parts stress (b). That flatters b,
        as parts stress usually gives the higher figure. Ask for one technique.'
      asks a, b: Can you give the prediction by both parts count and parts stress?
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: A standard beside field data is not compared
  all: {method: field_data}
  claims:
    a: {prediction.standard: FIDES}
    b: {prediction.standard: SN 29500}
  findings: []

- name: Nor is a standard beside a test
  all: {method: test, test: {units: 50, duration: 1000 h, failures: 2}}
  claims:
    a: {prediction.standard: FIDES}
    b: {prediction.standard: SN 29500}
  findings:
    - is: warn weakness in method of a
      at: {a: [method, test]}
      says: The figure comes from… | a laboratory test
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [method, test]}
      says: The figure comes from… | a laboratory test
      asks b: Do you have field…

- name: One confidence level in two forms
  claims:
    a: {confidence: 90%}
    b: {confidence: 0.9}
  findings: []

- name: The confidence levels differ
  claims:
    a: {confidence: 60%}
    b: {confidence: 99.99%}
    c: {confidence: 99.99%}
  findings:
    - is: fail mismatch in confidence of a, b, c
      flatters: [a]
      says: 'The confidence levels differ: 60 % (a) against 99.99 % (b and c). That flatters a,
        as a lower level gives a higher MTBF. Ask for figures at one level.'
      asks a: What is the figure at 99.99 % confidence?

- name: Only one gives a confidence level
  claims:
    a: {confidence: 90%}
    b: {}
  findings:
    - is: warn undisclosed in confidence of b
      says: 'Not disclosed: the confidence level. Another claim is a lower bound, and a best estimate
        looks better beside it. Ask the vendor.'
      asks b: Is the figure a best estimate or a one-sided confidence bound? If a bound, at what
        level?

- name: Silence parts a claim only from those that give a level
  settings: {rules: {method: {level: fail}}}
  claims:
    a: {}
    b: {confidence: 90%}
    c: {}
  sets: [[a, c]]
  findings:
    - is: fail undisclosed in confidence of a
      says: the confidence level…
      asks a: Is the figure a…
    - is: fail undisclosed in confidence of c
      says: the confidence level…
      asks c: Is the figure a…

- name: A claim that awaits its recount is not compared on confidence
  settings: {basis: best_practice}
  claims:
    a: {}
    b: {confidence: 90%, failures.definition: all}
  findings: []

- name: A test lacks its units, its duration or its failures
  all: {base: prediction, prediction.standard: absent, method: test}
  claims:
    a: {test: {duration: 1000 h, failures: 0}}
    b: {test: {units: 50, failures: 0}}
    c: {test: {units: 50, duration: 1000 h}}
  findings:
    - is: warn weakness in method of a
      at: {a: [method, test]}
      says: The figure comes from… | a laboratory test
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [method, test]}
      says: The figure comes from… | a laboratory test
      asks b: Do you have field…
    - is: warn weakness in method of c
      at: {c: [method, test]}
      says: The figure comes from… | a laboratory test
      asks c: Do you have field…
    - is: warn undisclosed in test.units of a
      says: 'Not disclosed: the number of units tested. Without it nobody can tell what the test
        showed. Ask the vendor.'
      asks a: How many units were tested?
    - is: warn undisclosed in test.duration of b
      says: 'Not disclosed: the test''s duration. Without it nobody can tell what the test showed.
        Ask the vendor.'
      asks b: For how long was each unit tested?
    - is: warn undisclosed in test.failures of c
      says: 'Not disclosed: the failures in the test. Without it nobody can tell what the test
        showed. Ask the vendor.'
      asks c: How many failures occurred in the test?

- name: Acceleration factors twice apart pass
  all: {method: test, test.units: 50, test.duration: 1000 h, test.failures: 2}
  claims:
    a: {}
    b: {test.acceleration: 2}
  findings:
    - is: warn weakness in method of a
      at: {a: [method, test]}
      says: The figure comes from… | a laboratory test
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [method, test]}
      says: The figure comes from… | a laboratory test
      asks b: Do you have field…

- name: The second is accelerated over twice as much, and is flattered
  all: {method: test, test.units: 50, test.duration: 1000 h, test.failures: 2}
  claims:
    a: {}
    b: {test.acceleration: 2.1}
  findings:
    - is: warn mismatch in test.acceleration of a, b
      flatters: [b]
      says: 'The tests'' acceleration factors are far apart: none (a) against 2.1 (b). That flatters
        b, whose hours are more assumed than run. Ask how each factor was derived.'
      asks b: How was the acceleration factor derived?
    - is: warn weakness in method of a
      at: {a: [method, test]}
      says: The figure comes from… | a laboratory test
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [method, test]}
      says: The figure comes from… | a laboratory test
      asks b: Do you have field…

- name: The first is accelerated more, and the buyer moves the limit
  settings: {rules: {method: {acceleration_ratio: 1.2}}}
  all: {method: test, test.units: 50, test.duration: 1000 h, test.failures: 2}
  claims:
    a: {test.acceleration: 13}
    b: {test.acceleration: 10}
  findings:
    - is: warn mismatch in test.acceleration of a, b
      flatters: [a]
      says: The tests' acceleration factors… | 13 (a) against 10 (b) | a
      asks a, b: How was the acceleration…
    - is: warn weakness in method of a
      at: {a: [method, test]}
      says: The figure comes from… | a laboratory test
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [method, test]}
      says: The figure comes from… | a laboratory test
      asks b: Do you have field…

- name: Two in-house methods name no standard
  all: {base: prediction, prediction.standard: in-house method}
  claims:
    a: {}
    b: {}
  sets: []
  findings:
    - is: fail undisclosed in prediction.standard of a
      says: 'Not disclosed: which published standard "in-house method" stands for. Two vendors''
        own methods are not one standard. If you know what it is, list both names under synonyms
        in mtbflint.yaml. Ask the vendor.'
      asks a: Which standard, and which…
    - is: fail undisclosed in prediction.standard of b
      says: which published standard "{text}"… | in-house method
      asks b: Which standard, and which…
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: An invitation to ask names no standard
  claims:
    a: {base: prediction, method: prediction, prediction.standard: contact factory}
  findings:
    - is: fail undisclosed in prediction.standard of a
      says: the prediction standard…
      asks a: Which standard, and which…
    - is: warn weakness in method of a
      at: {a: [method, prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…

- name: Synonyms say what a text stands for
  settings: {synonyms: [[SR-332 Issue 4, house rule 7]]}
  all: {base: prediction}
  claims:
    a: {}
    b: {prediction.standard: House rule 7}
  sets: [[a, b]]
  findings:
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: A standard that only the buyer vouches for is not named to a rival
  settings: {synonyms: [[Acme rules, Acme handbook]]}
  all: {base: prediction}
  claims:
    a: {}
    b: {prediction.standard: Acme handbook}
  findings:
    - is: fail mismatch in prediction.standard of a, b
      says: 'The standards differ: {values}.… | SR-332 Issue 4 (a) against Acme handbook (b)'
      asks a: Do you have predictions to any other standard? If so, please send them all.
      asks b: Can you also give… | Telcordia SR-332 Issue 4
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: Two methods of one handbook
  all: {base: prediction}
  claims:
    a: {prediction.standard: SR-332 Issue 4 Method I Case 1}
    b: {prediction.standard: SR-332 Issue 4 Method III}
  findings:
    - is: warn mismatch in prediction.standard of a, b
      says: 'The standard may have been applied in different ways: SR-332 Issue 4 Method I Case
        1 (a) against SR-332 Issue 4 Method III (b). Ask each vendor how it applied the standard.'
      asks a, b: Which method and case of the standard did you use, and did you change any of
        its rates or factors?
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: One method of a handbook in two spellings
  all: {base: prediction}
  claims:
    a: {prediction.standard: "Telcordia issue 4, method 3"}
    b: {prediction.standard: SR-332 Issue 4 Method III}
  findings:
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: A handbook against a modified one
  all: {base: prediction}
  claims:
    a: {prediction.standard: MIL-HDBK-217F}
    b: {prediction.standard: MIL-HDBK-217F modified by VITA 51.1}
  findings:
    - is: warn mismatch in prediction.standard of a, b
      says: The standard may have… | MIL-HDBK-217F (a) against MIL-HDBK-217F modified by VITA
        51.1 (b)
      asks a, b: Which method and case…
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: Two vendors' own changes to a handbook are not the same
  all: {base: prediction, prediction.standard: MIL-HDBK-217F with own rates}
  claims:
    a: {}
    b: {}
  findings:
    - is: warn mismatch in prediction.standard of a, b
      says: The standard may have… | MIL-HDBK-217F with own rates (a) against MIL-HDBK-217F with
        own rates (b)
      asks a, b: Which method and case…
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: Nor are their in-house changes
  all: {base: prediction, prediction.standard: MIL-HDBK-217F with in-house rates}
  claims:
    a: {}
    b: {}
  findings:
    - is: warn mismatch in prediction.standard of a, b
      says: The standard may have… | MIL-HDBK-217F with in-house rates (a) against MIL-HDBK-217F
        with in-house rates (b)
      asks a, b: Which method and case…
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: One vendor's own changes are the same for its two products
  all: {base: prediction, vendor: Acme, prediction.standard: MIL-HDBK-217F with own rates}
  claims:
    a: {}
    b: {}
  findings:
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: The first's standard holds parts stress, and it is flattered
  all: {base: prediction}
  claims:
    a: {prediction.standard: "SR-332 Issue 4, parts stress"}
    b: {prediction.technique: Parts Count Method}
  findings:
    - is: warn mismatch in prediction.technique of a, b
      flatters: [a]
      says: 'The techniques differ: {values}.… | parts stress (a) against parts count (b) | a'
      asks a, b: Can you give the…
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…

- name: Only one gives a technique
  all: {base: prediction}
  claims:
    a: {prediction.technique: parts count}
    b: {}
  findings:
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      at: {b: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks b: Do you have field…
    - is: warn undisclosed in prediction.technique of b
      says: 'Not disclosed: the prediction technique. Another claim gives it, and parts stress
        usually gives the higher figure. Ask the vendor.'
      asks b: Was the prediction made by parts count or by parts stress?

- name: A model is not asked for a technique
  all: {base: prediction}
  claims:
    a: {prediction.technique: parts count}
    b: {method: model}
  findings:
    - is: fail mismatch in method of a, b
      at: {a: [prediction], b: [method, prediction]}
      says: 'The methods differ: {values}.… | a handbook prediction (a) against a system model
        (b)'
      asks b: Can you also give… | a handbook prediction
    - is: warn weakness in method of a
      at: {a: [prediction]}
      says: The figure comes from… | a handbook prediction
      asks a: Do you have field…
    - is: warn weakness in method of b
      says: The figure comes from… | a system model
      asks b: Do you have field…

- name: The second is a best estimate beside a bound, and is flattered
  claims:
    a: {confidence: 90%}
    b: {confidence: best estimate}
  findings:
    - is: fail mismatch in confidence of a, b
      flatters: [b]
      says: The confidence levels differ:… | 90 % (a) against a best estimate (b) | b
      asks b: What is the figure… | 90 %

- name: A best estimate asks nothing of a claim that gives no level
  claims:
    a: {}
    b: {confidence: best estimate}
  findings: []
