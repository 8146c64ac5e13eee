table: transport.control
title: {ru: Снижение выбросов при экологическом контроле, en: Reduction of emissions under exhaust control}
ref: itmo-2016 table 5.19
basis: printed
columns:
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  petrol: {title: {ru: Бензиновый двигатель, en: Petrol engine}}
  diesel: {title: {ru: Дизель, en: Diesel}}
invariants: [0 < petrol <= 1, 0 < diesel <= 1]
rows:
  - [CO,   0.8,  0.9]
  - [CH,   0.9,  0.9]
  - [NOx,  1,    1]
  - [soot, none, 0.8]
  - [SO2,  0.95, 0.95]
  - [Pb,   0.95, none]
