vendor: Beckhoff
product: PS9401-2420-0000
source: https://infosys.beckhoff.com/content/1033/ps9401-2420-0000/10010938891.html
notes: Figures and conditions are as printed, model-extracted from the source. The application and technology are filled in. The source's ground benign and ground fixed labels look swapped, and are kept as printed.
scope:
  function: redundancy module
  application: industrial   # filled in
  includes: [dual-input module]
failure_rate: {technology: electronic}   # filled in

mtbf: 10,050,000h
prediction: {standard: "SN 29500, IEC 61709"}
conditions: {temperature: +40 °C, load: 10A}
alternatives:
  - mtbf: 7,895,000h
    conditions: {temperature: +40 °C, load: 20A}
  - mtbf: 16,777,000h
    conditions: {temperature: +25 °C, load: 10A}
  - mtbf: 13,403,000h
    conditions: {temperature: +25 °C, load: 20A}
  - mtbf: 2,030,000h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: +40 °C, load: 10A, environment: Ground Fixed GF40}
  - mtbf: 1,890,000h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: +40 °C, load: 20A, environment: Ground Fixed GF40}
  - mtbf: 2,801,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: +25 °C, load: 10A, environment: Ground Fixed GF25}
  - mtbf: 2,588,000 h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: +25 °C, load: 20A, environment: Ground Fixed GF25}
  - mtbf: 441,000h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: +40 °C, load: 10A, environment: Ground Benign GB40}
  - mtbf: 404,000h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: +40 °C, load: 20A, environment: Ground Benign GB40}
  - mtbf: 604,000h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: +25 °C, load: 10A, environment: Ground Benign GB25}
  - mtbf: 548,000h
    prediction: {standard: MIL HDBK 217F}
    conditions: {temperature: +25 °C, load: 20A, environment: Ground Benign GB25}
