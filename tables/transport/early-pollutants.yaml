table: transport.early_pollutants
title: {ru: Вещества в выбросах по практикуму, en: The practicum's pollutants}
note:
  ru: Диоксид серы практикум не считает. Его «NO2» здесь называется NOx; NO2 и NO выделены из NOx по более поздней методике.
  en: The practicum does not count sulphur dioxide. Its "NO2" is called NOx here; NO2 and NO are split from NOx as in the later method.
ref: practicum §2.2
basis: printed
columns:
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  code: {title: {ru: Обозначение в практикуме, en: The practicum's symbol}, type: text}
names_from: transport.pollutants
rows:
  - [CO, CO]
  - [CH, CH]
  - [NOx, NO2]
  - [NO2, none]
  - ["NO", none]
  - [soot, C]
  - [Pb, Pb]
