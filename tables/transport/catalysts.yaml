table: transport.catalysts
title: {ru: Множители выбросов с каталитическим нейтрализатором, en: Multipliers of emissions with a catalytic converter}
ref: itmo-2016 table 5.3–5.17
basis: printed
note:
  ru: По примечаниям к таблицам, для неэтилированного бензина. Где примечание молчит, множитель равен 1.
  en: From the notes to the tables, for unleaded petrol. Where a note is silent, the multiplier is 1.
columns:
  vehicle: {title: {ru: Вид автомобиля, en: Kind of vehicle}, key: exact}
  origin: {title: {ru: Производство, en: Origin}, key: exact}
  catalyst: {title: {ru: Нейтрализатор, en: Converter}, key: exact}
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  warm_up: {title: {ru: При прогреве, en: In warm-up}}
  run: {title: {ru: При пробеге и на холостом ходу, en: In running and idling}}
invariants: [0 < run <= warm_up <= 1]
rows:
  # Tables 5.3-5.5, which serve every car
  - [car,   foreign, two_way,   CO,  0.7, 0.2]
  - [car,   foreign, two_way,   CH,  0.8, 0.3]
  - [car,   foreign, three_way, CO,  0.7, 0.2]
  - [car,   foreign, three_way, CH,  0.8, 0.3]
  - [car,   foreign, three_way, NOx, 0.8, 0.3]
  # Tables 5.7, 5.8
  - [truck, cis,     two_way,   CO,  1,   0.2]
  - [truck, cis,     two_way,   CH,  1,   0.3]
  # Tables 5.10, 5.11
  - [truck, foreign, two_way,   CO,  1,   0.2]
  - [truck, foreign, two_way,   CH,  1,   0.3]
  - [truck, foreign, three_way, CO,  1,   0.2]
  - [truck, foreign, three_way, CH,  1,   0.3]
  - [truck, foreign, three_way, NOx, 1,   0.3]
  # Tables 5.13, 5.14
  - [bus,   cis,     two_way,   CO,  1,   0.2]
  - [bus,   cis,     two_way,   CH,  1,   0.3]
  # Tables 5.16, 5.17
  - [bus,   foreign, two_way,   CO,  1,   0.2]
  - [bus,   foreign, two_way,   CH,  1,   0.3]
  - [bus,   foreign, three_way, CO,  1,   0.2]
  - [bus,   foreign, three_way, CH,  1,   0.3]
  - [bus,   foreign, three_way, NOx, 1,   0.3]
