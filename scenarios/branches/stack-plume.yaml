# Concentrations along and across a plume whose Xm is 430 m. The figures come from tests/reference_stack.py.
title: {ru: "Ветви: факел и рельеф", en: "Branches: the plume and the terrain"}
method: air.stack
date: 2016-07-01
inputs:
  A: 240
  M: 12 g/s
  H: 35 m
  D: 1.4 m
  w0: 7 m/s
  dT: 100 K
  PDK: 0.05 mg/m^3
  points: [{x: -10 m}, {x: 200 m, y: 60 m}, {x: 1300 m, y: 900 m}, {x: 3530 m}, {x: 9000 m}, {x: 60000 m}]
want: [points.C]
expect:
  points.C: [0.0000 mg/m^3, 0.019166 mg/m^3, 1.1770e-5 mg/m^3, 0.025441 mg/m^3, 0.0049276 mg/m^3,
             4.8137e-4 mg/m^3]
  points.S1: [0.0000, 0.63275, 0.51692, 0.11372, 0.022027, 0.0021518]

variants:
  # Far away, gas and dust differ, and so do the editions.
  - inputs: {F: 2}
    expect:
      points.C: [0.0000 mg/m^3, 0.051046 mg/m^3, 1.6554e-5 mg/m^3, 0.021135 mg/m^3, 0.0034737 mg/m^3,
                 1.1483e-4 mg/m^3]
  - date: 2026-07-01
    expect:
      points.C: [0.0000 mg/m^3, 0.019166 mg/m^3, 1.1770e-5 mg/m^3, 0.026024 mg/m^3, 0.0049826 mg/m^3,
                 3.2035e-4 mg/m^3]
  - date: 2026-07-01
    inputs: {F: 2}
    expect:
      points.C: [0.0000 mg/m^3, 0.051046 mg/m^3, 1.6554e-5 mg/m^3, 0.021289 mg/m^3, 0.0034842 mg/m^3,
                 8.5684e-5 mg/m^3]
  - {inputs: {x: 3360 m}, want: [S1_far], refused: S1_far}
  # Upwind there is no plume.
  - {inputs: {points: [{x: -10 m}]}, expect: {points.S2: 0.0000}}
  # Winds of 0.22, 0.5 and 2.7 times the dangerous one. Above 5 m/s the plume gets no narrower.
  - inputs: {u: 0.49 m/s}
    expect:
      points.C: [0.0000 mg/m^3, 0.0035832 mg/m^3, 0.0045772 mg/m^3, 0.027542 mg/m^3, 0.0074224 mg/m^3,
                 3.5932e-4 mg/m^3]
      warns(u): yes
  - {inputs: {u: 0.51 m/s}, expect: {warns(u): no}}
  - inputs: {u: 1.1 m/s}
    expect:
      points.C: [0.0000 mg/m^3, 0.022227 mg/m^3, 4.8806e-4 mg/m^3, 0.022960 mg/m^3, 0.0042041 mg/m^3,
                 3.6264e-4 mg/m^3]
  - inputs: {u: 6 m/s}
    expect:
      points.C: [0.0000 mg/m^3, 5.3425e-4 mg/m^3, 3.0124e-8 mg/m^3, 0.031600 mg/m^3, 0.0058956 mg/m^3,
                 4.5105e-4 mg/m^3]
  # A source under 10 m, short of its maximum. With no flow Xm is 5.7 H.
  - inputs: {w0: 0 m/s, H: 5 m, points: [{x: 10 m}, {x: 27.2 m}, {x: 29.4 m}]}
    expect: {points.S1: [0.78947, 0.99986, 0.99267]}
  - {inputs: {w0: 0 m/s, H: 9.7 m, points: [{x: 20 m}]}, expect: {points.S1: 0.47813}}
  - {inputs: {w0: 0 m/s, H: 10.3 m, points: [{x: 20 m}]}, expect: {points.S1: 0.42043}}
  # Terrain. With eta = 1.8, flat-ground values return beyond 2387 m.
  - inputs: {eta: 1.8, terrain_shift: yes, points: [{x: 2330 m}, {x: 2440 m}]}
    expect: {Xm: 334.77 m, points.C: [0.062355 mg/m^3, 0.048819 mg/m^3]}
  - inputs: {eta: 1.02, terrain_shift: yes, points: [{x: 1000 m}], x_settlement: 1000 m}
    expect: {Xm: 428.63 m, points.C: 0.14854 mg/m^3, PDV_settlement: 4.0392 g/s}
  - inputs: {eta: 0.98, terrain_shift: yes, points: [{x: 1000 m}]}
    expect: {Xm: 430.40 m, points.past_terrain: no, warns(eta): yes}
  - {inputs: {eta: 1}, expect: {warns(eta): no}}
  - {inputs: {eta: 1.02}, expect: {Xm: 430.40 m, warns(eta): yes}}
  # Housing before and past the maximum.
  - {inputs: {x_settlement: 300 m}, expect: {PDV_settlement: 2.6821 g/s}}
  - {inputs: {x_settlement: 1000 m}, expect: {PDV_settlement: 4.0392 g/s}}
  # The method holds to 100 km.
  - {inputs: {points: [{x: 99000 m}, {x: 101000 m}]}, expect: {warns(points.x): [no, yes]}}
  - {inputs: {x_settlement: 99000 m}, expect: {warns(x_settlement): no}}
  - {inputs: {x_settlement: 101000 m}, expect: {warns(x_settlement): yes}}
