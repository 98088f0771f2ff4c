# A fault is not counted if the load passed to the bypass.
vendor: Brimvale
product: BX-500
source: Invented, as is the vendor
mtbf: 1,400,000 h
prediction: {standard: Telcordia SR-332 Issue 4}
conditions: {temperature: 40 °C}
scope:
  function: UPS
  application: data center
  capacity: 500 kW
  includes: whole unit
  bypass: yes
