# The figure is for one of the ten modules in the cabinet.
vendor: Alderwick
product: AM-500
source: Invented, as is the vendor
mtbf: 1,000,000 h
prediction: {standard: Telcordia SR-332 Issue 4}
conditions: {temperature: 40 °C}
scope:
  function: UPS
  application: data center
  part: one power module
