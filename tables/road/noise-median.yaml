table: road.noise_median
title: {ru: Поправка к шуму на разделительную полосу, en: Noise correction for the median}
ref: odm-2019 table Б.6
basis: printed
columns:
  median: {title: {ru: Ширина полосы, en: Width of the median}, unit: m, key: interpolate, hold_edge: true}
  dL: {title: {ru: Поправка, en: Correction}, unit: dB}
invariants: [dL <= 0]
rows:
  - [2, 0]
  - [4, -0.5]
  - median: 6
    dL: -0.75
    basis: corrected
    note: {ru: "Напечатано 0,75, без минуса.", en: "0.75 is printed, without its minus."}
  - [10, -1]
  - [20, -1.5]
