# Ulyanov and Sergienko (2016), example 1 and the air part of example 3: untreated dust and its cleaning.
title: {ru: "Пыль оксида магния: безопасное расстояние, ПДВ и очистка", en: "Magnesium oxide dust: safe distance, permissible emission and cleaning"}
method: air.stack
date: 2016-07-01

inputs:
  region: Калининградская область
  substance: MgO
  state: dust
  M: 244 g/s
  H: 50 m
  D: 0.8 m
  V1: 3.5 m^3/s
  T_gas: 160 °C
  T_air: 22.4 °C
  points: [{x: 40 m}, {x: 150 m}, {x: 300 m}, {x: 600 m}, {x: 1000 m}, {x: 1800 m}, {x: 2200 m}]

# The source rounds m and n to 1.15 and 1.20 for its concentrations, hence the tolerances.
expect:
  A: 160
  PDK: 0.400 mg/m^3
  F: 3.00
  dT: 137.6 K
  w0: 6.96 m/s
  f: 0.113
  vm: 1.38 m/s
  m: 1.15
  n: 1.204 ± 0.003
  Cm: 8.25 mg/m^3 ± 0.5 %
  Xm: 194 m
  points.C: [1.57 ± 0.03, 7.93 ± 0.03, 7.11 ± 0.03, 4.16 ± 0.03, 2.09 ± 0.03, 0.60 ± 0.01, 0.36 ± 0.01]
  complies: no
  X_safe: 2103 m ± 4 m
  PDV: 11.771 g/s ± 0.3 %
  cleaning_needed: 95.2 %
  cleaning_required: 92.76 ± 0.03 %
