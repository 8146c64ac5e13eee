table: transport.early_factors
title: {ru: Удельные выбросы автомобилей по практикуму, en: The practicum's emission factors}
note:
  ru: Наша копия таблиц сильно повреждена. Знак вопроса стоит там, где клетка не читается или вызывает сомнение; такой выброс задаётся в fleet.factors.
  en: Our copy of the tables is badly damaged. A question mark stands where a cell is unreadable or in doubt; give that factor in fleet.factors.
ref: practicum table 2.1-2.7
basis: printed
columns:
  category: {title: {ru: Класс, en: Class}, key: exact}
  engine: {title: {ru: Двигатель, en: Engine}, key: exact}
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  warm_up_warm: {title: {ru: "Прогрев, тёплый период", en: "Warm-up, warm"}, unit: g/min}
  warm_up_cold: {title: {ru: "Прогрев, холодный период", en: "Warm-up, cold"}, unit: g/min}
  warm_up_heated: {title: {ru: Прогрев с подогревом, en: "Warm-up, heated start"}, unit: g/min}
  run_warm: {title: {ru: "Пробег, тёплый период", en: "Running, warm"}, unit: g/km}
  run_cold: {title: {ru: "Пробег, холодный период", en: "Running, cold"}, unit: g/km}
  idle: {title: {ru: Холостой ход, en: Idling}, unit: g/min}
invariants:
  - warm_up_warm <= warm_up_heated
  - warm_up_heated <= warm_up_cold
  - warm_up_warm <= warm_up_cold
  - run_cold <= 1.6 * run_warm
  - run_warm <= 1.6 * run_cold
rows:
  # Cars: table 2.2 in the open, which has no column for a heated start; table 2.1 indoors, which is always warm.
  - [car, carburettor, CO, 5.0, 9.1, none, 17.0, 21.3, 4.5]
  - [car, carburettor, CH, 0.4, 1.0, none, 1.7, 2.5, 0.4]
  - [car, carburettor, NOx, 0.05, unknown, none, 0.4, 0.3, 0.05]
  - [car_indoors, carburettor, CO, 5.0, none, none, 17.0, none, 4.5]
  - [car_indoors, carburettor, CH, 0.7, none, none, 1.7, none, 0.4]
  - {category: car_indoors, engine: carburettor, pollutant: NOx,
     warm_up_warm: 0.05, warm_up_cold: none, warm_up_heated: none, run_warm: 0.4, run_cold: none, idle: 0.05,
     basis: derived, note: &zero {
       ru: 'В выбросе при прогреве читается только «05»; 0,05 стоит в табл. 2.2.',
       en: 'Only "05" remains of the warm-up factor; table 2.2 has 0.05.'}}
  # Trucks: warm-up from table 2.4, which breaks off at 6 t; running from table 2.3; idling from table 2.7.
  - [truck_1, carburettor, CO, 4.5, 9.1, unknown, unknown, unknown, 4.5]
  - [truck_1, carburettor, CH, 0.4, 1.0, unknown, unknown, unknown, 0.4]
  - [truck_1, carburettor, NOx, unknown, unknown, unknown, unknown, unknown, 0.05]
  - {category: truck_3, engine: carburettor, pollutant: CO,
     warm_up_warm: 8.1, warm_up_cold: 21.8, warm_up_heated: unknown, run_warm: 27.6, run_cold: 34.4, idle: 8.1,
     basis: printed, note: &example {
       ru: 'Повреждённые клетки прочитаны по примеру из §2.3, где они повторены.',
       en: 'Damaged cells are read from the example of §2.3, which repeats them.'}}
  - {category: truck_3, engine: carburettor, pollutant: CH,
     warm_up_warm: 1.6, warm_up_cold: 3.6, warm_up_heated: unknown, run_warm: 4.9, run_cold: 6.0, idle: 1.6,
     basis: derived, note: &twin {
       ru: 'Повреждённые цифры восстановлены по автобусу, с которым совпадают остальные клетки строки.',
       en: 'Damaged digits are restored from the bus with which the rest of the row agrees.'}}
  - {category: truck_3, engine: carburettor, pollutant: NOx,
     warm_up_warm: 0.1, warm_up_cold: 0.2, warm_up_heated: unknown, run_warm: 0.6, run_cold: 0.5, idle: 0.1,
     basis: derived, note: *twin}
  - {category: truck_3, engine: diesel, pollutant: CO,
     warm_up_warm: 1.54, warm_up_cold: 2.36, warm_up_heated: unknown, run_warm: 3.2, run_cold: 3.9, idle: 1.54,
     basis: printed, note: *example}
  - [truck_3, diesel, CH, 0.2, 0.5, 0.32, unknown, unknown, 0.2]
  - {category: truck_3, engine: diesel, pollutant: NOx,
     warm_up_warm: 0.45, warm_up_cold: unknown, warm_up_heated: 0.45, run_warm: 2.5, run_cold: 2.3, idle: 0.45,
     basis: derived, note: &seven {
       ru: 'Пробеговый выброс 2,5 повреждён; его подтверждают 5,02 кг автопогрузчика в табл. 7.',
       en: 'The running factor 2.5 is damaged; the forklift''s 5.02 kg in table 7 confirms it.'}}
  - [truck_3, diesel, soot, 0.01, 0.08, 0.05, 0.2, 0.3, 0.01]
  - {category: truck_6, engine: carburettor, pollutant: CO,
     warm_up_warm: 18.1, warm_up_cold: 44.5, warm_up_heated: unknown, run_warm: 47.4, run_cold: 59.3, idle: 18.1,
     basis: printed, note: *example}
  - [truck_6, carburettor, CH, 2.9, unknown, 5.4, unknown, 10.3, 2.9]
  - {category: truck_6, engine: carburettor, pollutant: NOx,
     warm_up_warm: 0.2, warm_up_cold: 0.3, warm_up_heated: 0.2, run_warm: 1.0, run_cold: 0.8, idle: 0.2,
     basis: derived, note: *twin}
  - [truck_6, diesel, CO, unknown, 4.37, unknown, unknown, 5.0, 2.8]
  - [truck_6, diesel, CH, 0.3, 0.8, unknown, unknown, 0.9, 0.3]
  - [truck_6, diesel, NOx, 0.62, 0.84, unknown, unknown, unknown, 0.62]
  - [truck_6, diesel, soot, 0.03, 0.21, unknown, 0.2, 0.3, 0.03]
  - {category: truck_heavy, engine: carburettor, pollutant: CO,
     warm_up_warm: unknown, warm_up_cold: unknown, warm_up_heated: unknown, run_warm: 55.3, run_cold: 68.8, idle: 23.4,
     basis: derived, note: &pair {
       ru: 'Пробеговые выбросы читаются как 65,3 и 68,8 у грузовика и как 55,3 и 66,8 у автобуса. Взята пара с отношением 0,8, как у других классов.',
       en: 'The running factors read 65.3 and 68.8 for the truck, 55.3 and 66.8 for the bus. We take the pair whose ratio is 0.8, as in the other classes.'}}
  - [truck_heavy, carburettor, CH, unknown, unknown, unknown, 9.9, 11.9, 3.3]
  - [truck_heavy, carburettor, NOx, unknown, unknown, unknown, 1.2, 0.9, 0.2]
  - {category: truck_heavy, engine: diesel, pollutant: CO,
     warm_up_warm: unknown, warm_up_cold: unknown, warm_up_heated: unknown, run_warm: 5.1, run_cold: 6.2, idle: 2.9,
     basis: printed, note: *example}
  - [truck_heavy, diesel, CH, unknown, unknown, unknown, unknown, unknown, 0.3]
  - [truck_heavy, diesel, NOx, unknown, unknown, unknown, unknown, unknown, 1.0]
  - [truck_heavy, diesel, soot, unknown, unknown, unknown, 0.2, 0.3, 0.04]
  - [road_train, carburettor, CO, unknown, unknown, unknown, 79.0, unknown, 18.1]
  - [road_train, carburettor, CH, unknown, unknown, unknown, 10.2, 12.4, 2.9]
  - [road_train, carburettor, NOx, unknown, unknown, unknown, 1.8, 1.4, 0.2]
  - [road_train, diesel, CO, unknown, unknown, unknown, unknown, unknown, 2.9]
  - [road_train, diesel, CH, unknown, unknown, unknown, 1.1, 1.3, 0.3]
  - [road_train, diesel, NOx, unknown, unknown, unknown, 4.5, 3.5, 1.0]
  - [road_train, diesel, soot, unknown, unknown, unknown, 0.3, 0.4, 0.04]
  # Buses: warm-up from table 2.6, running from table 2.5, idling from table 2.7, which alone sets the Ikarus 250 apart.
  - [bus_extra_small, carburettor, CO, unknown, unknown, unknown, unknown, unknown, 4.5]
  - [bus_extra_small, carburettor, CH, 0.4, unknown, unknown, 3.5, 4.2, 0.4]
  - [bus_extra_small, carburettor, NOx, 0.05, unknown, unknown, unknown, unknown, 0.05]
  - [bus_small, carburettor, CO, 8.1, 21.8, unknown, 27.6, 34.4, 8.1]
  - [bus_small, carburettor, CH, 1.6, 3.6, 2.4, 4.9, 6.0, 1.6]
  - [bus_small, carburettor, NOx, 0.1, 0.2, 0.1, 0.6, 0.5, 0.1]
  - [bus_medium, carburettor, CO, 18.1, 44.5, 26.1, 47.4, 59.3, 18.1]
  - [bus_medium, carburettor, CH, 2.9, 8.7, 5.4, 8.5, 10.3, 2.9]
  - [bus_medium, carburettor, NOx, 0.2, 0.3, 0.2, 1.0, 0.8, 0.2]
  - {category: bus_large, engine: carburettor, pollutant: CO,
     warm_up_warm: 23.4, warm_up_cold: unknown, warm_up_heated: unknown, run_warm: 55.3, run_cold: 68.8, idle: 23.4,
     basis: derived, note: *pair}
  - [bus_large, carburettor, CH, 3.3, 9.1, 6.3, 9.9, 11.9, 3.3]
  - [bus_large, carburettor, NOx, 0.2, 0.3, 0.2, unknown, 0.9, 0.2]
  - [bus_large, diesel, CO, 2.9, unknown, unknown, 5.1, 6.2, 2.9]
  - [bus_large, diesel, CH, 0.4, unknown, unknown, 0.9, 1.1, 0.4]
  - [bus_large, diesel, NOx, 1.0, 2.0, unknown, unknown, unknown, 1.0]
  - [bus_large, diesel, soot, 0.04, unknown, unknown, 0.2, 0.3, 0.04]
  - [ikarus_250, diesel, CO, 2.9, unknown, unknown, 5.1, 6.2, 4.6]
  - [ikarus_250, diesel, CH, 0.4, unknown, unknown, 0.9, 1.1, 0.5]
  - [ikarus_250, diesel, NOx, 1.0, 2.0, unknown, unknown, unknown, 0.61]
  - [ikarus_250, diesel, soot, 0.04, unknown, unknown, 0.2, 0.3, unknown]
  - [bus_extra_large, diesel, CO, unknown, unknown, unknown, 7.5, 9.3, 4.6]
  - [bus_extra_large, diesel, CH, unknown, unknown, unknown, 1.1, 1.3, unknown]
  - [bus_extra_large, diesel, NOx, unknown, unknown, unknown, unknown, unknown, unknown]
  - [bus_extra_large, diesel, soot, unknown, unknown, unknown, 0.3, 0.4, 0.03]
