# The practicum, §3.3, as printed: 40 − 73 + 10 + 10 = −13. L_eq and A1 are read off its graphs.
title: {ru: "Шум улицы в жилой комнате с открытой форточкой", en: "Street noise in a living room with an open vent"}
method: noise.street
date: 2026-07-01

inputs:
  time: day
  L_eq: 73 dB
  A1: 10 dB
  window: open vent

expect:
  L_allowed: 40 dB
  A4: 10 dB
  margin: -13 dB
