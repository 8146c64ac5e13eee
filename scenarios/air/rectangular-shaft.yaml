# No source works this regime; the expected figures come from tests/reference_stack.py.
title: {ru: Прямоугольная шахта при ветре 7 м/с, en: A rectangular shaft in a 7 m/s wind}
method: air.stack
date: 2016-07-01

inputs:
  A: 160
  M: 5 g/s
  H: 18 m
  mouth_length: 2 m
  mouth_width: 0.5 m
  V1: 6 m^3/s
  dT: 40 K
  u: 7 m/s
  points: [{x: 60 m}, {x: 450 m, y: 75 m}, {x: 3000 m}]

expect:
  Cm: 0.52183 mg/m^3
  Xm: 149.09 m
  Um: 1.2255 m/s
  points.C: [0.017937, 0.034416, 0.017134]
