# ОДМ 218.2.100-2019, appendix Г.2 and Г.3. The levels are those of its tables Г.10 and Г.11.
# It takes 3 dBA off for reflection, and reads no gap off its own table: the gaps are worked separately from its formulas.
# At 200 and 250 m its levels are 0.2 to 0.3 dBA above what its own terms give.
title: {ru: "Шум дороги за экраном, как напечатано в ОДМ", en: "A road's noise behind a screen, as the ODM prints it"}
method: road.noise
date: 2026-07-01

inputs:
  N_day: 17000
  heavy_share: 59 %
  speed: 90 km/h
  dL_speed: -3.5 dB
  slope: 2 %
  surface: asphalt
  median: 1 m
  green_width: 20 m
  screen_height: 2 m
  screen_distance: 3 m
  dL_reflection: 3 dB
  points: [{R: 10 m}, {R: 20 m}, {R: 40 m}, {R: 60 m}, {R: 100 m}, {R: 150 m}, {R: 200 m}, {R: 250 m}]

expect:
  L75_day: 78.4 dB
  L75_night: 75.8 dB
  L75_max: 89.2 dB
  points.L_day: [62.0 ± 0.1, 57.8 ± 0.1, 54.1 ± 0.1, 52.0 ± 0.1, 49.2 ± 0.1, 46.9 ± 0.1, 45.3 ± 0.3, 43.9 ± 0.3]
  points.L_night: [59.4 ± 0.1, 55.2 ± 0.1, 51.5 ± 0.1, 49.4 ± 0.1, 46.6 ± 0.1, 44.3 ± 0.1, 42.7 ± 0.3, 41.3 ± 0.3]
  points.L_max: [72.8 ± 0.1, 68.6 ± 0.1, 64.9 ± 0.1, 62.8 ± 0.1, 60.0 ± 0.1, 57.7 ± 0.1, 56.1 ± 0.3, 54.7 ± 0.3]
  gap_day: 33.4 m ± 0.3 m
  gap: 133.3 m ± 0.5 m
