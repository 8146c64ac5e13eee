# The practicum's boiler house at one of its trial heights (§1.6), with its own formula for n laid over ours.
title: {ru: Котельная с прежней формулой для n (свои правила), en: Boiler house with the older formula for n (an overlay)}
method: air.stack
date: 2016-07-01
rules: overlays/older-n

inputs:
  A: 120
  M: 371.8 g/s
  H: 111.7 m
  D: 2 m
  w0: 2.2 m/s
  dT: 165 K

want: [vm, n, Cm]

expect:
  vm: 1.409 m/s ± 0.002
  n: 1.191 ± 0.001
