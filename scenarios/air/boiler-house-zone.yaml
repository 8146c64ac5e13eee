# The practicum's boiler house again (§1.6): its plume, and its sanitary zone stretched by the wind rose.
title: {ru: Санитарно-защитная зона котельной по розе ветров, en: The boiler house's sanitary zone on a wind rose}
method: air.stack
date: 2016-07-01

inputs:
  A: 120
  M: 371.8 g/s
  H: 40 m
  D: 2 m
  w0: 2.2 m/s
  dT: 165 K
  PDK: 3 mg/m^3
  L0: 600 m             # the source's rounding of X_safe; leave it out to use X_safe itself
  enterprise_class: 4
  points: [{x: 100 m}, {x: 200 m}, {x: 300 m}, {x: 400 m}, {x: 500 m}, {x: 600 m}]
  wind_rose:
    - {name: N,  P: 12 %}
    - {name: NE, P: 8 %}
    - {name: E,  P: 8 %}
    - {name: SE, P: 13 %}
    - {name: S,  P: 18 %}
    - {name: SW, P: 15 %}
    - {name: W,  P: 13 %}
    - {name: NW, P: 13 %}

want: [X_safe, points.C, wind_rose]

expect:
  X_safe: 600 m ± 4 m
  points.C: [0.778 ± 0.6 %, 2.116 ± 0.6 %, 3.037 ± 0.6 %, 3.327 ± 0.6 %, 3.207 ± 0.6 %, 3.009 ± 0.6 %]
  wind_rose.L: [576 m, 384 m, 384 m, 624 m, 864 m, 720 m, 624 m, 624 m]
  wind_rose.L_zone: [600 m, 600 m, 600 m, 624 m, 864 m, 720 m, 624 m, 624 m]
  wind_rose.SE.side: NW
  wind_rose.S.side: N
