# ОНД-86's own first example (appendix 3). Its figures are known to us at second hand.
title: {ru: Пример из ОНД-86 на ровной местности, en: OND-86's own example on flat ground}
method: air.stack
date: 2016-07-01

inputs:
  A: 200
  M: 12 g/s
  H: 35 m
  D: 1.4 m
  w0: 7 m/s
  dT: 100 K
  points: [{x: 100 m}, {x: 200 m}, {x: 1000 m}, {x: 3000 m}]

expect:
  Cm: 0.19 mg/m^3
  Xm: 430 m ± 1 m
  points.S1: [0.232 ± 0.001, 0.633 ± 0.002, 0.664 ± 0.002, 0.154 ± 0.001]
