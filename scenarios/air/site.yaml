# A made-up plant. The figures come from tests/reference_site.py, to the 3 % that holds for lines and areas.
title: {ru: Асфальтобетонный завод у посёлка, en: An asphalt plant beside a village}
method: air.site
date: 2026-07-01

inputs:
  A: 160
  T_air: 24 degC
  sources:
    - {name: "0001", title: dryer, x: 1312400 m, y: 405200 m, H: 18 m, D: 0.8 m, V1: 4.2 m^3/s, T_gas: 120 degC, substance: NO2, M: 2.4 g/s}
    - {name: "0001", substance: SO2, M: 3.8 g/s}
    - {name: "0002", title: boiler, x: 1312530 m, y: 405110 m, H: 12 m, D: 0.4 m, V1: 0.7 m^3/s, T_gas: 170 degC, substance: NO2, M: 0.45 g/s}
    - {name: "6001", title: stockpile, kind: area, x: 1312260 m, y: 405080 m, x2: 1312360 m, y2: 405050 m, width: 40 m, H: 5 m, substance: "2908", M: 0.5 g/s, F: 3}
    - {name: "6002", title: haul road, kind: line, x: 1312380 m, y: 405020 m, x2: 1312700 m, y2: 404960 m, H: 5 m, substance: NO2, M: 0.06 g/s}
  substances:
    - {name: NO2, C_bg: 0.055 mg/m^3}
  receptors:
    - {name: school, x: 1312950 m, y: 405600 m}
    - {name: farm, x: 1311900 m, y: 404800 m}
  grid:
    - {x_min: 1306000 m, x_max: 1319000 m, y_min: 398600 m, y_max: 411600 m, step: 200 m}
    - {x_min: 1311800 m, x_max: 1313200 m, y_min: 404600 m, y_max: 405800 m, step: 12.5 m}
  wind_rose:
    - {name: N, P: 9 %}
    - {name: NE, P: 7 %}
    - {name: E, P: 8 %}
    - {name: SE, P: 11 %}
    - {name: S, P: 16 %}
    - {name: SW, P: 21 %}
    - {name: W, P: 17 %}
    - {name: NW, P: 11 %}

expect:
  receptors.school.pollutants.q: [0.6730 ± 0.3 %, 0.2236 ± 0.3 %, 0.0677 ± 3 %, 0.5575 ± 0.3 %]
  receptors.farm.pollutants.q: [0.6943 ± 0.3 %, 0.2369 ± 0.3 %, 0.2596 ± 3 %, 0.5798 ± 0.3 %]
  receptors.farm.pollutants.wind_from: [53 deg, 51 deg, 57 deg, 52 deg]
  screening.NO2.Cm_sum: 0.4641 mg/m^3
  screening.passes: [no, yes, no]
  complies: no
