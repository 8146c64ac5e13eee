# The practicum, §3.3, with the limit that it states: 55 − 73 + 10 = −8.
title: {ru: "Шум улицы у фасада, с исправленным нормативом", en: "Street noise at a facade, with the limit corrected"}
method: noise.street
date: 2026-07-01

inputs:
  territory: housing
  time: day
  L_eq: 73 dB
  A1: 10 dB

expect:
  L_allowed: 55 dB
  margin: -8 dB
