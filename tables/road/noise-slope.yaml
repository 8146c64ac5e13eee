table: road.noise_slope
title: {ru: Поправка к шуму на продольный уклон, en: Noise correction for the slope}
ref: odm-2019 table Б.4
basis: printed
columns:
  heavy_share: {title: {ru: Доля грузовых автомобилей и автобусов, en: Share of trucks and buses}, unit: "%", key: interval}
  slope: {title: {ru: Уклон, en: Slope}, unit: "%", key: interpolate}
  dL: {title: {ru: Поправка, en: Correction}, unit: dB}
rows:
  - heavy_share: "[0, 25)"
    slope: 0
    dL: 0
    basis: derived
    note: &level
      ru: Таблица начинается с уклона 2 %; до него поправка растёт от нуля на ровной дороге.
      en: The table starts at a slope of 2 %; up to that the correction grows from 0 on a level road.
  - ["[0, 25)", 2, 2]
  - ["[0, 25)", 4, 2]
  - {heavy_share: "[25, 50)", slope: 0, dL: 0, basis: derived, note: *level}
  - ["[25, 50)", 2, 2]
  - ["[25, 50)", 4, 3]
  - {heavy_share: "[50, 85)", slope: 0, dL: 0, basis: derived, note: *level}
  - ["[50, 85)", 2, 3]
  - ["[50, 85)", 4, 4]
  - {heavy_share: "[85, 100]", slope: 0, dL: 0, basis: derived, note: *level}
  - ["[85, 100]", 2, 3]
  - ["[85, 100]", 4, 5]
