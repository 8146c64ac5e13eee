# One stack and one fan. The figures come from tests/reference_site.py and tests/reference_noise.py.
title: {ru: Одна санитарно-защитная зона по воздуху и шуму, en: One sanitary zone by air and by noise}
date: 2026-07-01

calculations:
  air:
    method: air.site
    inputs:
      A: 160
      sources:
        - {name: stack, x: 0 m, y: 0 m, H: 15 m, D: 0.6 m, w0: 7 m/s, dT: 90 K, substance: SO2, M: 9 g/s}
      grid: &grid {x_min: -800 m, x_max: 1000 m, y_min: -800 m, y_max: 800 m, step: 20 m}
    want: [q_max, zone]

  noise:
    method: noise.plant
    inputs:
      time: night
      sources:
        - {name: fan, x: 400 m, y: 100 m, z: 6 m, Lw: [95, 98, 100, 102, 101, 99, 95, 90, 84]}
      grid: *grid
    want: [zone]

  both:
    method: map.zone
    inputs:
      zones:
        - {name: air, zone: {from: air.zone}}
        - {name: noise, zone: {from: noise.zone}}

# A ring from 52 to 521 m around the stack, and a circle of 284.6 m around the fan.
expect:
  air.q_max: 2.209 ± 0.3 %
  air.zone: 844200 m^2 ± 0.5 %
  noise.zone: 254500 m^2 ± 0.5 %
  both.zone: 925000 m^2 ± 0.5 %
