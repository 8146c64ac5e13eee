table: road.noise_base
title: {ru: "Эквивалентный уровень звука потока в 7,5 м", en: Equivalent level of the traffic at 7.5 m}
ref: odm-2019 table Б.1
basis: printed
columns:
  N: {title: {ru: Автомобилей в час, en: Vehicles an hour}, key: interpolate, hold_edge: true}
  L: {title: {ru: Уровень, en: Level}, unit: dB}
rows:
  - [50, 65]
  - [60, 66]
  - [80, 67]
  - [100, 68]
  - [140, 69]
  - [170, 70]
  - [230, 71]
  - [300, 72]
  - [400, 73]
  - [500, 74]
  - [660, 75]
  - [880, 76]
  - [1150, 77]
  - [1650, 78]
  - [2400, 79]
  - [3000, 80]
  - [4000, 82]
  - [5000, 83]
  - [6000, 83]
  - [7000, 84]
  - [8000, 84]
  - {N: 9000, L: 85, note: {ru: Напечатано «свыше 9000»., en: It is printed as "over 9000".}}
