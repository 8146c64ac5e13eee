table: transport.warm_up
title: {ru: Время прогрева на неотапливаемой стоянке, en: Warm-up time at an unheated site}
ref: itmo-2016 table 5.18
basis: printed
columns:
  T_air: {title: {ru: Температура воздуха, en: Air temperature}, key: interval, unit: degC}
  car: {title: {ru: Легковой автомобиль, en: Car}, unit: min}
  heavy: {title: {ru: Грузовой автомобиль или автобус, en: Truck or bus}, unit: min}
invariants: [0 < car < heavy]
rows:
  - ["(5, inf)",    3,  4]
  - ["[-5, 5]",     4,  6]
  - ["[-10, -5)",   10, 12]
  - ["[-15, -10)",  15, 20]
  - ["[-20, -15)",  15, 25]
  - ["[-25, -20)",  20, 30]
  - ["(-inf, -25)", 20, 30]
