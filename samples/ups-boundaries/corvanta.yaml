# The figure is for two units, of which one is spare.
vendor: Corvanta
product: CT-500
source: Invented, as is the vendor
mtbf: 2,500,000 h
prediction: {standard: Telcordia SR-332 Issue 4}
conditions: {temperature: 40 °C}
scope:
  function: UPS
  application: data center
  capacity: 500 kW
  includes: whole unit
  redundancy: N+1
