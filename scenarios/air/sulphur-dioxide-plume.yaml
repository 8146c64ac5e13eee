# The laboratory guide's worked example (§3): the maximum, the axis (table 2) and points off it (table 3).
title: {ru: Диоксид серы на оси факела и в стороне от неё, en: Sulphur dioxide along and across the plume}
method: air.stack
date: 2016-07-01

inputs:
  A: 240
  M: 12 g/s
  H: 35 m
  D: 1.4 m
  V1: 10.8 m^3/s
  dT: 100 K
  points:
    - {x: 100 m}
    - {x: 200 m}
    - {x: 300 m}
    - {x: 500 m}
    - {x: 1000 m}
    - {x: 2000 m}
    - {x: 4300 m}
    - {x: 300 m,  y: 50 m}
    - {x: 600 m,  y: 200 m}
    - {x: 1000 m, y: 100 m}
    - {x: 2000 m, y: 500 m}

expect:
  w0: 7.02 m/s
  f: 0.563 ± 0.001
  vm: 2.04 m/s
  vm_prime: 0.365 m/s
  fe: 38.8 ± 0.1
  m: 0.975 ± 0.001
  n: 1.000
  d: 12.3
  Cm: 0.223 mg/m^3
  Xm: 430 m ± 1 m
  Um: 2.2 m/s
  points.C:
    - 52 ± 1 µg/m^3
    - 141 ± 1 µg/m^3
    - 204 ± 1 µg/m^3
    - 214 ± 1 µg/m^3
    - 148 ± 1 µg/m^3
    - 66 ± 1 µg/m^3
    - 18 ± 1 µg/m^3
    - 110 ± 1 µg/m^3
    - 17 ± 1 µg/m^3
    - 119 ± 1 µg/m^3
    - 17 ± 1 µg/m^3
