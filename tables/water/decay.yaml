table: water.decay
title: {ru: Константы скорости потребления кислорода, en: Rates of oxygen uptake}
ref: itmo-2016 §3.5
basis: printed
columns:
  T: {title: {ru: Температура, en: Temperature}, unit: degC, key: interpolate}
  k1: {title: {ru: Константа для сточных вод, en: Rate in the wastewater}, unit: 1/day}
  k2: {title: {ru: Константа для речной воды, en: Rate in the river}, unit: 1/day}
invariants: [k2 < k1]
rows:
  - [0,  0.120, 0.04]
  - [5,  0.151, 0.05]
  - [10, 0.190, 0.063]
  - [15, 0.238, 0.08]
  - [20, 0.3,   0.1]
  - [25, 0.377, 0.126]
  - T: 30
    k1: 0.497
    k2: 0.158
    note:
      ru: k1 = 0,497 напечатано так, хотя по ряду выходит 0,475.
      en: k1 = 0.497 is printed so, although the series gives 0.475.
  - [40, 0.752, 0.251]
