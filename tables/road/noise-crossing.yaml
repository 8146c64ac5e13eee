table: road.noise_crossing
title: {ru: Поправка к шуму на регулируемое пересечение, en: Noise correction for a crossing with traffic lights}
ref: odm-2019 table Б.7
basis: printed
columns:
  position: {title: {ru: За стоп-линией (до неё с минусом), en: Past the stop line (negative before it)}, unit: m, key: interpolate}
  heavy_share: {title: {ru: Доля грузовых автомобилей и автобусов, en: Share of trucks and buses}, unit: "%",
                key: interpolate, across: [10, 20, 40, 60, 80], hold_edge: true}
  dL: {title: {ru: Поправка, en: Correction}, unit: dB}
invariants: [dL >= 0]
rows:
  - [-200, [0,   0,   0,   0,   0]]
  - [-100, [0,   0.5, 0.5, 0.5, 0.5]]
  - [-50,  [0,   1,   1,   1.5, 2]]
  - [-25,  [0.5, 1,   1.5, 2,   2.5]]
  - [0,    [1,   1.5, 2,   2.5, 3.5]]
  - [25,   [0.5, 1.5, 2,   3,   3.5]]
  - [50,   [0.5, 1,   2,   3,   3.5]]
  - [100,  [0,   0.5, 1,   2,   2.5]]
  - [150,  [0,   0,   0,   0.5, 1]]
  - [200,  [0,   0,   0,   0,   0]]
