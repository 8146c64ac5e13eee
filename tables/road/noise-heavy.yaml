table: road.noise_heavy
title: {ru: Поправка к шуму на грузовые автомобили и автобусы, en: Noise correction for trucks and buses}
ref: odm-2019 table Б.2
basis: printed
columns:
  heavy_share: {title: {ru: Доля грузовых автомобилей и автобусов, en: Share of trucks and buses}, unit: "%", key: interval}
  dL: {title: {ru: Поправка, en: Correction}, unit: dB}
rows:
  - ["[0, 5)", -3]
  - ["[5, 20)", -2]
  - ["[20, 35)", -1]
  - ["[35, 50)", 0]
  - ["[50, 60)", 1]
  - heavy_share: "[60, 65)"
    dL: 1
    basis: derived
    note:
      ru: Таблица пропускает доли от 60 до 65 %; продлён нижний интервал.
      en: The table skips 60 to 65 %; the lower band is extended.
  - ["[65, 85)", 2]
  - ["[85, 100]", 3]
