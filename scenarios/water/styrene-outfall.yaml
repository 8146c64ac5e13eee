# Ulyanov and Sergienko (2016), example 2, with the permissible discharges of example 4.
title: {ru: Береговой выпуск со взвесью и стиролом, en: A bank outfall with suspended matter and styrene}
method: water.outfall
date: 2016-07-01

inputs:
  Q: 3 m^3/s
  q: 30 m^3/h
  v_river: 0.7 m/s
  depth: 1.2 m
  l_fairway: 500 m
  l_straight: 358 m
  outlet: bank
  use: recreation
  T_river: 22 °C
  T_waste: 29 °C
  pollutants:
    - {name: solids, kind: suspended, C_waste: 1250 g/m^3, C_river: 9 g/m^3}
    - {name: styrene, C_waste: 130 g/m^3, C_river: 0.07 g/m^3, PDK: 0.1 g/m^3}

# The source rounds the sinuosity to 1.4 and the dilution to 343, hence the tolerances.
expect:
  D: 0.0042 m^2/s
  alpha: 1.114 ± 0.004
  gamma: 0.95
  n: 343 ± 0.5
  T_allowed: 1051 ± 1 °C
  T_complies: yes
  pollutants.C_allowed: [266 g/m^3, 10.4 g/m^3]
  pollutants.treatment: [78.7 %, 92 %]
  pollutants.NDS: [7980 ± 5 g/h, 312 ± 2 g/h]
