# No source works this regime; the expected figures come from tests/reference_stack.py.
title: {ru: Слабый нагретый выброс, en: A weak warm release}
method: air.stack
date: 2016-07-01

inputs:
  A: 200
  M: 1 g/s
  H: 30 m
  D: 0.3 m
  w0: 3 m/s
  dT: 5 K
  PDK: 0.1 mg/m^3
  points: [{x: 30 m}, {x: 250 m, y: 40 m}]

expect:
  Cm: 0.25101 mg/m^3
  Xm: 81.942 m
  Um: 0.50000 m/s
  PDV: 0.39839 g/s
  H_min: 45.799 m
  X_safe: 307.98 m
  X_safe_any_wind: 328.51 m
  points.C: [0.11685, 0.11291]
