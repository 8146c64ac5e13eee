table: transport.early_warm_up
title: {ru: Время прогрева по практикуму, en: The practicum's warm-up times}
ref: practicum §2.2, table 4
basis: printed
columns:
  T_air: {title: {ru: Температура воздуха, en: Air temperature}, key: interval, unit: degC}
  time: {title: {ru: Время прогрева, en: Warm-up time}, unit: min}
rows:
  - ["(5, inf)", 4]
  - {T_air: "[-5, 5]", time: 6, basis: derived, note: &restored {
       ru: "Цифра повреждена и восстановлена по грузовикам из табл. 5.18 Ульянова и Сергиенко, с которыми совпадают 4 и 20 мин.",
       en: "A damaged digit is restored from the trucks of Ulyanov and Sergienko's table 5.18, with which the 4 and 20 min agree."}}
  - {T_air: "[-10, -5)", time: 12, basis: derived, note: *restored}
  - ["[-15, -10)", 20]
  - ["[-20, -15)", unknown]
  - ["[-25, -20)", unknown]
  - ["(-inf, -25)", unknown]
