table: road.pollutants
title: {ru: Вещества в выбросах у дороги и их ПДК, en: Pollutants beside a road and their limits}
ref: odm-2019 table А.1
basis: printed
columns:
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  PDK: {title: {ru: Среднесуточная ПДК, en: Daily limit}, unit: mg/m^3}
invariants: [PDK > 0]
rows:
  - {pollutant: CO, PDK: 3, title: {ru: Оксид углерода, en: Carbon monoxide}}
  - {pollutant: VOC, PDK: 1.5, title: {ru: Летучие органические соединения, en: Volatile organic compounds},
     aliases: [ЛОС, углеводороды],
     note: {ru: Источник берёт для них ПДК бензина., en: The source takes petrol's limit for these.}}
  - {pollutant: NOx, PDK: 0.04, title: {ru: Оксиды азота, en: Nitrogen oxides}}
  - {pollutant: PM, PDK: 0.05, title: {ru: Твёрдые частицы, en: Particulate matter}, aliases: [сажа, soot]}
  - {pollutant: SO2, PDK: 0.05, title: {ru: Диоксид серы, en: Sulphur dioxide}}
