title: A 500 kW UPS for hall 3 (invented sample)
scope:
  function: UPS
  application: data center
  capacity: 500 kW
  includes: whole unit
technology: electronic
requires:
  - mtbf: 150,000 h
    standard: Telcordia SR-332
    temperature: 40 °C
