table: road.noise_green_share
title: {ru: Поправка к шуму на долю зелёного сигнала (примечание 1), en: Noise correction for the share of green (note 1)}
ref: odm-2019 table Б.7
basis: printed
columns:
  green_share: {title: {ru: Доля зелёного сигнала, en: Share of green}, unit: "%", key: interpolate}
  dL: {title: {ru: Поправка, en: Correction}, unit: dB}
rows:
  - [40, 0.5]
  - [60, 0]
  - [80, -0.5]
