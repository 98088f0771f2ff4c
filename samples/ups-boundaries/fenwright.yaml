# The figure is for one whole unit, and every fault counts.
vendor: Fenwright
product: FP-500
source: Invented, as is the vendor
mtbf: 180,000 h
prediction: {standard: Telcordia SR-332 Issue 4}
conditions: {temperature: 40 °C}
scope:
  function: UPS
  application: data center
  capacity: 500 kW
  includes: whole unit
  redundancy: N
  bypass: no
