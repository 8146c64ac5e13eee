# One stack in one wind speed, so that each zone is a ring. The figures come from tests/reference_site.py.
title: {ru: "Ветви: площадка", en: "Branches: a whole plant"}
method: air.site
date: 2026-07-01
inputs:
  A: 160
  sources:
    - &stack {name: a, x: 0 m, y: 0 m, H: 15 m, D: 0.6 m, w0: 7 m/s, dT: 90 K, substance: SO2, M: 9 g/s}
  substances: [{name: SO2, C_bg: 0.1 mg/m^3}]
  receptors: [{x: 300 m, y: 0 m}]
  wind_speeds: [1.5 m/s]
want: [screening.q]
expect: {receptors.pollutants.C: 0.80386 mg/m^3, receptors.distance: 300.00 m,
         emissions.M_allowed: 4.4784 g/s, screening.q: 2.4087, substances.is_used: yes,
         emitted.particulate: no, pollutants.key: SO2, wind_step: 1.0000 deg, wind_gap: 30.000 %,
         wind_rivals: 3.0000 %, wind_precision: 0.30000 %}

variants:
  - {inputs: {sources: [{<<: *stack, M: 0 g/s}]}, expect: {pollutants.u_mc: 0.50000 m/s}}
  - {inputs: {groups: [{name: own, members: [SO2, CO]}]}, expect: {groups.limit: 1.0000}}
  # The receptor is at 0.98 of the limit, then at 1.02; then the background alone is.
  - inputs: {substances: [{name: SO2, PDK: 0.820 mg/m^3}]}
    expect: {complies: yes, emissions.M_allowed: 9.0000 g/s}
  - inputs: {substances: [{name: SO2, PDK: 0.788 mg/m^3}]}
    expect: {complies: no, emissions.M_allowed: 8.8225 g/s}
  - inputs: {substances: [{name: SO2, C_bg: 0.49 mg/m^3}]}
    expect: {emissions.M_allowed: 0.11196 g/s, warns(pollutants.q_bg): no}
  - {inputs: {substances: [{name: SO2, C_bg: 0.51 mg/m^3}]}, expect: {warns(pollutants.q_bg): yes}}
  - {inputs: {substances: [{name: SO2, C_bg: 0.51 mg/m^3}]}, want: [emissions.M_allowed], refused: M_allowed}
  - {inputs: {substances: [{name: SO2, C_bg: 0.51 mg/m^3}]}, want: [pollutants.factor], refused: factor}
  # A grid to one side has its maximum in a corner.
  - inputs: {grid: {x_min: 400 m, x_max: 600 m, y_min: 400 m, y_max: 500 m, step: 100 m}}
    expect: {maxima.q: 1.0421, maxima.x: 400.00 m, maxima.y: 400.00 m, maxima.wind_from: 225.00 deg,
             maxima.u: 1.5000 m/s}
  # Contours are drawn between nodes, hence the tolerance.
  - inputs:
      grid: {x_min: -700 m, x_max: 700 m, y_min: -700 m, y_max: 700 m, step: 20 m}
      wind_rose: [{name: N, P: 40 %}, {name: E, P: 30 %}, {name: S, P: 20 %}, {name: W, P: 10 %}]
    expect:
      zone: 1078816 m^2 ± 0.5 %
      zone_stretched: 1596059 m^2 ± 0.5 %
      wind_rose.bearing: [180.00 deg, 270.00 deg, 0.0000 deg, 90.000 deg]
      wind_rose.L_zone: [940.34 m ± 0.5 %, 705.26 m ± 0.5 %, 587.71 m ± 0.5 %, 587.71 m ± 0.5 %]
  - inputs:
      sources: [{<<: *stack, M: 0.5 g/s}]
      grid: {x_min: -700 m, x_max: 700 m, y_min: -700 m, y_max: 700 m, step: 20 m}
    expect: {influence: 900272 m^2 ± 0.5 %}
  # A grid is no use beyond 100 km.
  - inputs: {grid: {x_min: 70000 m, x_max: 70100 m, y_min: -70100 m, y_max: -70000 m, step: 100 m}}
    expect: {grid.distance: 98995 m, warns(nodes): no}
  - inputs: {grid: {x_min: -101100 m, x_max: -101000 m, y_min: 0 m, y_max: 100 m, step: 100 m}}
    expect: {grid.distance: 101000 m, warns(nodes): yes}
  # Nor are sources so far apart.
  - {inputs: {sources: [*stack, {<<: *stack, name: b, x: 99000 m}]}, expect: {warns(field): no}}
  - {inputs: {sources: [*stack, {<<: *stack, name: b, y: 101000 m}]}, expect: {warns(field): yes}}
  # The method holds to 100 km, and a step of over 5° can miss a plume.
  - inputs: {receptors: [{x: 99000 m, y: 0 m}, {x: 101000 m, y: 0 m}]}
    expect: {warns(receptors.pollutants.wind_from): [no, yes]}
  - {inputs: {wind_step: 0.05 deg}, expect: {warns(wind_step): no}}
  - {inputs: {wind_step: 4.9 deg}, expect: {warns(wind_step): no}}
  - {inputs: {wind_step: 5.1 deg}, expect: {warns(wind_step): yes}}
  - {inputs: {wind_step: 360 deg}, expect: {warns(wind_step): yes}}
  - {inputs: {wind_step: 0.049 deg}, refused: wind_step}
  - {inputs: {wind_step: 361 deg}, refused: wind_step}
