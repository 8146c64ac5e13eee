table: road.noise_surface
title: {ru: Поправка к шуму на покрытие проезжей части, en: Noise correction for the road surface}
ref: odm-2019 table Б.5
basis: printed
columns:
  surface: {title: {ru: Покрытие, en: Surface}, key: exact}
  car_share: {title: {ru: Доля легковых автомобилей, en: Share of cars}, unit: "%", key: interval}
  dL: {title: {ru: Поправка, en: Correction}, unit: dB}
rows:
  - {surface: chip_seal, car_share: "[0, 10)", dL: 0,
     title: {ru: шероховатая поверхностная обработка, en: chip seal}, aliases: [поверхностная обработка]}
  - [chip_seal, "[10, 30)", 0.5]
  - [chip_seal, "[30, 55)", 1]
  - [chip_seal, "[55, 75)", 2]
  - [chip_seal, "[75, 90)", 3]
  - [chip_seal, "[90, 100]", 4]
  - {surface: asphalt, car_share: "[0, 15)", dL: 0,
     title: {ru: асфальтобетон, en: asphalt}, aliases: [асфальт, asphalt concrete]}
  - [asphalt, "[15, 45)", 0.5]
  - [asphalt, "[45, 65)", 1]
  - [asphalt, "[65, 90)", 1.5]
  - [asphalt, "[90, 100]", 3]
  - {surface: mastic, car_share: "[0, 55)", dL: -1,
     title: {ru: щебёночно-мастичный асфальтобетон, en: stone mastic asphalt}, aliases: [ЩМА, SMA]}
  - surface: mastic
    car_share: "[55, 100]"
    dL: -2
    basis: corrected
    note: {ru: "Напечатано 2,0, без минуса.", en: "2.0 is printed, without its minus."}
