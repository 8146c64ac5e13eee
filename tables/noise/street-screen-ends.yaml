table: noise.street_screen_ends
title: {ru: Поправка для экрана конечной длины, en: Correction for a screen of finite length}
ref: practicum §3.2.4
basis: printed
columns:
  difference: {title: {ru: Разность снижений по двум сторонам, en: Difference between the two sides}, unit: dB,
               key: interpolate, hold_edge: true}
  W: {title: {ru: Поправка, en: Correction}, unit: dB}
rows:
  - [0, 0]
  - [2, 0.8]
  - [4, 1.5]
  - [6, 2]
  - [8, 2.4]
  - [10, 2.6]
  - [12, 2.8]
  - [14, 2.9]
  - [16, 3]
