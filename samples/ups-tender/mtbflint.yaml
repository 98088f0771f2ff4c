title: UPS for hall 2 (invented sample)
fleet: 40
