# No source works this regime; the expected figures come from tests/reference_stack.py.
title: {ru: Наземный источник без потока по МРР-2017, en: A ground source with no flow under MRR-2017}
method: air.stack
date: 2026-07-01

inputs:
  A: 160
  substance: CO
  M: 0.5 g/s
  H: 1 m
  V1: 0 m^3/s
  points: [{x: 5 m}, {x: 230 m}, {x: 4000 m, y: 100 m}]

expect:
  Cm: 14.287 mg/m^3
  Xm: 11.400 m
  Um: 0.50000 m/s
  PDV: 0.17499 g/s
  H_min: 3.1365 m
  X_safe: 47.203 m
  X_safe_any_wind: 50.675 m
  height_class: ground
  points.C: [14.287, 0.33622, 0.0023667]
