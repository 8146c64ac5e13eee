# No source works this regime; the expected figures come from tests/reference_stack.py.
title: {ru: Холодный выброс вентиляции, en: A cold vent}
method: air.stack
date: 2016-07-01

inputs:
  A: 200
  M: 1 g/s
  H: 20 m
  D: 0.5 m
  w0: 20 m/s
  dT: 0 K
  PDK: 0.05 mg/m^3
  points: [{x: 60 m}, {x: 450 m, y: 75 m}, {x: 3000 m}]

expect:
  Cm: 0.11552 mg/m^3
  Xm: 148.20 m
  Um: 0.65000 m/s
  PDV: 0.43281 g/s
  H_min: 33.429 m
  X_safe: 521.68 m
  X_safe_any_wind: 554.09 m
  C_mouth: 0.11022 g/m^3
  X_influence: 3135.3 m
  minor: no
  height_class: medium
  points.C: [0.061594, 0.049560, 0.0026743]
