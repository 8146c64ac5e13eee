# The source works no example. The figures come from tests/reference_noise.py.
title: {ru: Два вентилятора и жилой дом ночью, en: Two fans and a house at night}
method: noise.plant
date: 2026-07-01

inputs:
  time: night
  sources:
    - {name: roof fan, x: 0 m, y: 0 m, z: 10 m, Lw: [95, 98, 100, 102, 101, 99, 95, 90, 84]}
    - {name: fan bank, x: 60 m, y: 20 m, z: 2 m, Lw: [88, 90, 92, 90, 88, 85, 80, 76, 70], kind: extended}
  receptors:
    - {name: house, x: 250 m, y: -80 m, z: 1.5 m}

expect:
  receptors.house.LA: 49.60 dB
  receptors.house.excess: 4.60 dB
  receptors.house.bands.L: [47.45 dB, 49.59 dB, 51.43 dB, 50.14 dB, 48.12 dB, 44.80 dB, 38.81 dB, 31.61 dB, 20.09 dB]
  receptors.house.complies: no
