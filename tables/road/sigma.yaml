table: road.sigma
title: {ru: Вертикальное рассеивание у дороги, en: Vertical spread beside a road}
ref: odm-2019 table 1
basis: printed
columns:
  sun: {title: {ru: Солнечная радиация, en: Sunshine}, key: exact}
  R:
    title: {ru: Расстояние от кромки, en: Distance from the edge}
    key: interpolate
    unit: m
    across: [10, 20, 40, 60, 80, 100, 150, 200, 250]
  sigma: {title: {ru: Стандартное отклонение, en: Standard deviation}, unit: m}
rows:
  - {sun: strong, sigma: [2, 4, 6, 8, 10, 13, 19, 24, 30], title: {ru: сильная, en: strong}, aliases: [ясно, clear]}
  - {sun: weak,   sigma: [1, 2, 4, 6, 8,  10, 14, 18, 22], title: {ru: слабая, en: weak}, aliases: [пасмурно, overcast]}
