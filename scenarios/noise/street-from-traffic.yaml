# The practicum, §3.3, with formulas in place of its graphs. L_eq = 33.010 + 19.646 + 5.965 + 15 = 73.62;
# A1 is the ODM's 6.7196 at 20 m (table Г.10); 40 − 73.62 + 6.72 + 10 = −16.90.
title: {ru: "Шум улицы в жилой комнате по данным о потоке", en: "Street noise in a living room, from the traffic"}
method: noise.street
date: 2026-07-01

inputs:
  time: day
  Q: 2000
  V: 30 km/h
  p: 30 %
  R: 20 m
  cover: loose soil
  window: open vent

expect:
  L_eq: 73.62 dB
  A1: 6.72 dB
  margin: -16.90 dB
