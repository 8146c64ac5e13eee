# The source works no example. The figures come from tests/reference_noise.py.
title: {ru: Цех и вентилятор за экраном и лесополосой, en: A workshop and a fan behind a screen and a green belt}
method: noise.plant
date: 2026-07-01

inputs:
  ground: soft
  territory: housing
  time: night
  sources:
    - name: workshop
      x: 0 m
      y: 30 m
      z: 3 m
      L_inside: [88, 90, 92, 93, 91, 88, 84, 80, 74]
      insulation: [25, 30, 34, 38, 42, 48, 54, 58, 58]
      S: 240 m^2
      S_windows: 40 m^2
    - {name: fan, x: 0 m, y: 0 m, z: 2 m, Lw: [95, 98, 100, 102, 101, 99, 95, 90, 84]}
  screens:
    - {name: wall, x1: 15 m, y1: -40 m, x2: 15 m, y2: 70 m, height: 5 m}
  green_belts:
    - {name: poplars, x1: 80 m, y1: -60 m, x2: 80 m, y2: 90 m, width: 20 m, kind: dense}
  receptors:
    - {name: east, x: 150 m, y: 0 m, z: 1.5 m}
    - {name: west, x: -120 m, y: 40 m, z: 1.5 m}

expect:
  receptors.LA: [32.60 dB, 52.68 dB]
  receptors.excess: [-12.40 dB, 7.68 dB]
  receptors.east.bands.L: [36.43 dB, 37.76 dB, 37.72 dB, 36.58 dB, 31.57 dB, 24.74 dB, 15.23 dB, 3.61 dB, -11.62 dB]
  receptors.west.bands.1000 Hz.excess: 8.22 dB
  receptors.complies: [yes, no]
