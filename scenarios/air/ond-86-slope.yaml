# The same source on a slope (ОНД-86, appendix 3). Its figures are known to us at second hand.
title: {ru: Пример из ОНД-86 на склоне, en: OND-86's own example on a slope}
method: air.stack
date: 2016-07-01

inputs:
  A: 200
  M: 12 g/s
  H: 35 m
  D: 1.4 m
  w0: 7 m/s
  dT: 100 K
  eta: 1.8
  terrain_shift: true

expect:
  Cm: 0.34 mg/m^3
  Xm: 335 m ± 1 m
