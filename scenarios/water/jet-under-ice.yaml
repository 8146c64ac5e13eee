# No source works such a case; the expected figures come from tests/reference_outfall.py.
title: {ru: Быстрая струя подо льдом в рыбохозяйственной реке, en: A fast jet under the ice of a fishery river}
method: water.outfall
date: 2016-01-15

inputs:
  Q: 20 m^3/s
  q: 0.063 m^3/s
  v_river: 0.3 m/s
  depth: 2 m
  l_fairway: 500 m
  l_straight: 450 m
  outlet: midstream
  channel: winding
  n_ice: 0.025
  d0: 0.17 m
  use: fishery_1
  fish: other
  T_river: 1 °C
  T_waste: 18 °C
  O_river: 9 g/m^3
  pollutants:
    - {name: BOD, kind: bod, C_waste: 400 g/m^3, C_river: 2 g/m^3}
    - {name: copper, C_waste: 0.2 g/m^3, C_river: 0.0004 g/m^3}
    - {name: zinc, C_waste: 0.5 g/m^3, C_river: 0.02 g/m^3}

expect:
  D: 0.0041637 m^2/s
  n_initial: 5.6190
  n: 84.950
  pollutants.C_allowed: [88.337, 0.051370, 0.010000]
