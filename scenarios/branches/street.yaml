# Street noise at a house. The figures come from tests/reference_noise.py.
title: {ru: "Ветви: шум улицы", en: "Branches: street noise"}
method: noise.street
date: 2026-07-01
inputs: {Q: 1200, V: 50 km/h, p: 20 %, R: 50 m}
expect: {L_eq: 73.677 dB, margin: -6.9810 dB, complies: no}

variants:
  # The cover counts up to 5 m high, up to 10 m high from 100 m away, and at any height beyond 500 m.
  - {inputs: {cover: shrubs, h_point: 4.9 m}, expect: {A1: 14.035 dB}}
  - {inputs: {cover: shrubs, h_point: 5.1 m}, expect: {A1: 11.696 dB}}
  - {inputs: {cover: shrubs, h_point: 9.8 m, R: 98 m}, expect: {A1: 14.931 dB}}
  - {inputs: {cover: shrubs, h_point: 9.8 m, R: 102 m}, expect: {A1: 18.141 dB}}
  - {inputs: {cover: shrubs, h_point: 10.2 m, R: 490 m}, expect: {A1: 22.170 dB}}
  - {inputs: {cover: shrubs, h_point: 10.2 m, R: 510 m}, expect: {A1: 26.815 dB}}
  - {inputs: {h_point: 20 m, dL_distance: 10 dB}, expect: {warns(A1): no}}
  - {inputs: {h_point: 20 m, dL_distance: 10 dB, cover: shrubs}, expect: {warns(A1): yes}}
  # Screens, trees and windows.
  - {inputs: {screen_height: 2 m, screen_distance: 10 m}, expect: {A2: 9.2159 dB}}
  - {inputs: {screen_height: 1 m, screen_distance: 10 m}, expect: {A2: 0.0000 dB}}
  - {inputs: {A2_left: 8 dB, A2_right: 13 dB}, expect: {A2: 9.7500 dB}}
  - {inputs: {window: paired_6_3, time: night}, expect: {margin: -5.9810 dB}}
  - {inputs: {window: paired_6_3, sealed: yes}, expect: {margin: 6.0190 dB}}
  # The range of the formulas: from 7.5 m, and up to 10 dB for trees.
  - {inputs: {R: 7.4 m}, expect: {warns(dL_distance): yes}}
  - {inputs: {R: 7.6 m}, expect: {warns(dL_distance): no}}
  - {inputs: {R: 200 m, green_width: 123 m}, expect: {A3: 9.8400 dB, warns(dL_green): no}}
  - {inputs: {R: 200 m, green_width: 127 m}, expect: {warns(dL_green): yes}}
  # Limits of the inputs.
  - {inputs: {V: 200 km/h, p: 100 %, K_ground: 1.4}, expect: {L_eq: 84.413 dB}}
  - {inputs: {K_ground: 0.8}, expect: {L_eq: 73.677 dB}}
  - {inputs: {V: 201 km/h, p: 101 %, K_ground: 1.41}, refused: [V, p, K_ground]}
  - {inputs: {K_ground: 0.79}, refused: K_ground}
