vendor: Rockwell Automation
product: 1606-XLBRED20
source: https://manualshive.com/en/manual/allen-bradley/1606-xlbred20/2899840?page=8
notes: Figures and conditions are as printed, model-extracted from the source. The application and technology are filled in. The source is a third party's copy of the vendor's manual.
scope:
  function: redundancy module
  application: industrial   # filled in
  includes: [dual-input module]
failure_rate: {technology: electronic}   # filled in

mtbf: 7,837,000 h
prediction: {standard: "SN 29500, IEC 61709"}
conditions: {temperature: 40 °C (104 °F), load: 20 A}
alternatives:
  - mtbf: 20,310,000 h
    conditions: {temperature: 40 °C (104 °F), load: 10 A}
  - mtbf: 19,408,000 h
    conditions: {temperature: 25 °C (77 °F), load: 20 A}
  - mtbf: 46,382,000 h
    conditions: {temperature: 25 °C (77 °F), load: 10 A}
  - mtbf: 1,774,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: 40 °C (104 °F), load: 20 A, environment: Ground Fixed GF40}
  - mtbf: 1,817,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: 40 °C (104 °F), load: 10 A, environment: Ground Fixed GF40}
  - mtbf: 2,709,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: 25 °C (77 °F), load: 20 A, environment: Ground Fixed GF25}
  - mtbf: 2,782,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: 25 °C (77 °F), load: 10 A, environment: Ground Fixed GF25}
  - mtbf: 3,675,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: 40 °C (104 °F), load: 20 A, environment: Ground Benign GB40}
  - mtbf: 3,707,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: 40 °C (104 °F), load: 10 A, environment: Ground Benign GB40}
  - mtbf: 5,620,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: 25 °C (77 °F), load: 20 A, environment: Ground Benign GB25}
  - mtbf: 5,674,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: 25 °C (77 °F), load: 10 A, environment: Ground Benign GB25}
