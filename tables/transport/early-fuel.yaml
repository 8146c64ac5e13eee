table: transport.early_fuel
title: {ru: Расход бензина по практикуму, en: The practicum's petrol consumption}
ref: practicum §2.2, table 5
basis: printed
columns:
  category: {title: {ru: Класс, en: Class}, key: exact}
  q_idle_warm: {title: {ru: "Прогрев и холостой ход, тёплый период", en: "Warm-up and idling, warm"}, unit: l/min}
  q_idle_transitional: {title: {ru: "То же, переходный", en: "The same, transitional"}, unit: l/min}
  q_idle_cold: {title: {ru: "То же, холодный", en: "The same, cold"}, unit: l/min}
  q_run_warm: {title: {ru: "Пробег, тёплый период", en: "Running, warm"}, unit: l/km}
  q_run_transitional: {title: {ru: "Пробег, переходный", en: "Running, transitional"}, unit: l/km}
  q_run_cold: {title: {ru: "Пробег, холодный", en: "Running, cold"}, unit: l/km}
invariants:
  - q_idle_warm < q_idle_transitional < q_idle_cold
  - q_run_warm < q_run_transitional < q_run_cold
rows:
  - [car,             0.023, unknown, 0.028, 0.131, unknown, 0.164]
  - [car_indoors,     0.023, none,    none,  0.131, none,    none]
  - [truck_1,         0.023, 0.025,   0.028, 0.152, 0.171,   0.190]
  - [truck_3,         0.047, 0.052,   0.058, 0.199, 0.224,   0.249]
  - [truck_6,         0.063, 0.070,   0.078, 0.290, 0.327,   0.364]
  - [truck_heavy,     0.063, 0.070,   0.078, 0.342, 0.385,   0.428]
  - [bus_extra_small, 0.023, 0.025,   0.028, 0.136, unknown, 0.171]
  - [bus_small,       0.054, unknown, 0.069, 0.222, 0.250,   0.278]
  - [bus_medium,      0.063, 0.070,   0.078, 0.350, 0.394,   0.439]
  - [bus_large,       0.063, 0.070,   0.078, 0.390, 0.439,   0.489]
