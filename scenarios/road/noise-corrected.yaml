# ОДМ 218.2.100-2019, appendix Г.2 and Г.3, with the facade's reflection adding 3 dBA as the text of (9) says.
# Every level at a point is 6 dBA above the printed one. The figures are from tests/reference_road.py.
title: {ru: "Шум дороги за экраном, с исправленным знаком отражения", en: "A road's noise behind a screen, with the reflection's sign corrected"}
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
  points: [{R: 40 m}, {R: 100 m}, {R: 150 m}, {R: 250 m}]

expect:
  points.L_day: [60.04 dB, 55.18 dB, 52.85 dB, 49.63 dB]
  points.L_night: [57.49 dB, 52.63 dB, 50.30 dB, 47.08 dB]
  points.L_max: [70.83 dB, 65.97 dB, 63.64 dB, 60.42 dB]
  gap_day: 103.3 m
  gap_night: 339.5 m
  gap_max: 266.2 m
  gap: 339.5 m
