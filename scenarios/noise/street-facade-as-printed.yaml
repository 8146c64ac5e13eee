# The practicum, §3.3, as printed: 61 − 73 + 10 = −2, although it has just stated a limit of 55.
title: {ru: "Шум улицы у фасада, как напечатано", en: "Street noise at a facade, as printed"}
method: noise.street
date: 2026-07-01

inputs:
  L_allowed: 61 dB
  L_eq: 73 dB
  A1: 10 dB

expect:
  margin: -2 dB
