table: transport.early_ramps
title: {ru: Выбросы на пандусе по практикуму, en: The practicum's factors for a ramp}
note:
  ru: Даны только для легковых. Строка подъёма в нашей копии не читается.
  en: They are given for cars only. The line for a climb cannot be read in our copy.
ref: practicum table 2.1
basis: printed
columns:
  vehicle: {title: {ru: Тип, en: Kind}, key: exact}
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  run_down: {title: {ru: Спуск, en: Descent}, unit: g/km}
  run_up: {title: {ru: Подъём, en: Climb}, unit: g/km}
rows:
  - [car, CO,  4.6,  unknown]
  - [car, CH,  0.4,  unknown]
  - [car, NOx, 0.05, unknown]
