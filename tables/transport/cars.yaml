table: transport.cars
title: {ru: Удельные выбросы легковых автомобилей, en: Emission factors of cars}
ref: itmo-2016 table 5.3–5.5
basis: printed
note:
  ru: >-
    Источник даёт одни таблицы для иностранных моделей и для автомобилей СНГ с впрыском; его пример берёт их
    для всех легковых автомобилей. Класс включает свою верхнюю границу.
  en: >-
    The source has one set of tables for foreign models and for CIS cars with fuel injection; its example uses
    them for every car. A class includes its upper edge.
columns:
  origin: {title: {ru: Производство, en: Origin}, key: exact}
  engine: {title: {ru: Двигатель, en: Engine}, key: exact}
  size: {title: {ru: Рабочий объём двигателя, en: Engine volume}, key: interval, unit: l}
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  warm_up_warm: {title: {ru: Прогрев в тёплый период, en: Warm-up in the warm period}, unit: g/min}
  warm_up_cold: {title: {ru: Прогрев в холодный период, en: Warm-up in the cold period}, unit: g/min}
  warm_up_heated: {title: {ru: Прогрев в холодный период с подогревом, en: Warm-up after a heated start}, unit: g/min}
  run_warm: {title: {ru: Пробег в тёплый период, en: Running in the warm period}, unit: g/km}
  run_cold: {title: {ru: Пробег в холодный период, en: Running in the cold period}, unit: g/km}
  idle: {title: {ru: Холостой ход, en: Idling}, unit: g/min}
invariants:
  - warm_up_warm <= warm_up_heated <= warm_up_cold
  - run_warm <= run_cold
# `Pb A-92` is the source's one column for A-92 and A-76.
rows:
  # Carburettor, up to 1.2 l: tables 5.3 to 5.5
  - {origin: foreign, engine: carburettor, size: "(0, 1.2]", pollutant: CO, basis: corrected,
     warm_up_warm: 2.3, warm_up_cold: 4.5, warm_up_heated: 2.9, run_warm: 7.5, run_cold: 9.3, idle: 1.5,
     note: &comma {ru: В нашей копии источника в этой строке потеряны запятые.,
                   en: Our copy of the source has lost decimal commas in this row.}}
  - {origin: foreign, engine: carburettor, size: "(0, 1.2]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.18, warm_up_cold: 0.27, warm_up_heated: 0.22, run_warm: 1.0, run_cold: 1.5, idle: 0.15,
     note: *comma}
  - {origin: foreign, engine: carburettor, size: "(0, 1.2]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.01, warm_up_cold: 0.02, warm_up_heated: 0.01, run_warm: 0.14, run_cold: 0.14, idle: 0.01,
     note: *comma}
  - [foreign, carburettor, "(0, 1.2]", soot, none, none, none, none, none, none]
  - [foreign, carburettor, "(0, 1.2]", SO2, 0.008, 0.009, 0.008, 0.036, 0.045, 0.007]
  - [foreign, carburettor, "(0, 1.2]", Pb AI-93, 0.004, 0.005, 0.005, 0.017, 0.021, 0.004]
  - [foreign, carburettor, "(0, 1.2]", Pb A-92, 0.002, 0.003, 0.003, 0.008, 0.010, 0.002]
  # Injection, up to 1.2 l: tables 5.3 to 5.5
  - {origin: foreign, engine: injection, size: "(0, 1.2]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.2, warm_up_cold: 2.4, warm_up_heated: 1.6, run_warm: 5.3, run_cold: 6.6, idle: 0.8,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(0, 1.2]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.08, warm_up_cold: 0.12, warm_up_heated: 0.10, run_warm: 0.8, run_cold: 1.2, idle: 0.07,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(0, 1.2]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.01, warm_up_cold: 0.02, warm_up_heated: 0.01, run_warm: 0.14, run_cold: 0.14, idle: 0.01,
     note: *comma}
  - [foreign, injection, "(0, 1.2]", soot, none, none, none, none, none, none]
  - [foreign, injection, "(0, 1.2]", SO2, 0.007, 0.008, 0.007, 0.032, 0.041, 0.006]
  - [foreign, injection, "(0, 1.2]", Pb AI-93, 0.004, 0.005, 0.005, 0.015, 0.019, 0.004]
  - [foreign, injection, "(0, 1.2]", Pb A-92, 0.002, 0.003, 0.003, 0.007, 0.009, 0.002]
  # Diesel, up to 1.2 l: tables 5.3 to 5.5
  - {origin: foreign, engine: diesel, size: "(0, 1.2]", pollutant: CO, basis: corrected,
     warm_up_warm: 0.14, warm_up_cold: 0.21, warm_up_heated: 0.17, run_warm: 0.8, run_cold: 0.9, idle: 0.1,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(0, 1.2]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.06, warm_up_cold: 0.07, warm_up_heated: 0.06, run_warm: 0.1, run_cold: 0.2, idle: 0.04,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(0, 1.2]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.06, warm_up_cold: 0.09, warm_up_heated: 0.07, run_warm: 0.80, run_cold: 0.80, idle: 0.05,
     note: *comma}
  - [foreign, diesel, "(0, 1.2]", soot, 0.002, 0.004, 0.003, 0.04, 0.06, 0.002]
  - [foreign, diesel, "(0, 1.2]", SO2, 0.032, 0.038, 0.034, 0.143, 0.178, 0.032]
  - [foreign, diesel, "(0, 1.2]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(0, 1.2]", Pb A-92, none, none, none, none, none, none]
  # Carburettor, over 1.2 up to 1.8 l: tables 5.3 to 5.5
  - {origin: foreign, engine: carburettor, size: "(1.2, 1.8]", pollutant: CO, basis: corrected,
     warm_up_warm: 3.0, warm_up_cold: 6.0, warm_up_heated: 3.9, run_warm: 9.4, run_cold: 11.8, idle: 2.0,
     note: *comma}
  - {origin: foreign, engine: carburettor, size: "(1.2, 1.8]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.31, warm_up_cold: 0.47, warm_up_heated: 0.38, run_warm: 1.2, run_cold: 1.8, idle: 0.25,
     note: *comma}
  - {origin: foreign, engine: carburettor, size: "(1.2, 1.8]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.02, warm_up_cold: 0.03, warm_up_heated: 0.02, run_warm: 0.17, run_cold: 0.17, idle: 0.02,
     note: {ru: "Запятая восстановлена: 0,17; 0,17. Пробег в тёплый период читается как 047; пример 5 даёт 0,17",
            en: "Decimal point restored: 0.17, 0.17. Warm running reads 047; example 5 has 0.17"}}
  - [foreign, carburettor, "(1.2, 1.8]", soot, none, none, none, none, none, none]
  - [foreign, carburettor, "(1.2, 1.8]", SO2, 0.010, 0.012, 0.011, 0.054, 0.068, 0.009]
  - [foreign, carburettor, "(1.2, 1.8]", Pb AI-93, 0.006, 0.007, 0.006, 0.025, 0.031, 0.005]
  - [foreign, carburettor, "(1.2, 1.8]", Pb A-92, 0.002, 0.003, 0.003, 0.012, 0.015, 0.002]
  # Injection, over 1.2 up to 1.8 l: tables 5.3 to 5.5
  - {origin: foreign, engine: injection, size: "(1.2, 1.8]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.7, warm_up_cold: 3.4, warm_up_heated: 2.2, run_warm: 6.6, run_cold: 8.3, idle: 1.1,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(1.2, 1.8]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.14, warm_up_cold: 0.21, warm_up_heated: 0.17, run_warm: 1.0, run_cold: 1.5, idle: 0.11,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(1.2, 1.8]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.02, warm_up_cold: 0.03, warm_up_heated: 0.02, run_warm: 0.17, run_cold: 0.17, idle: 0.02,
     note: *comma}
  - [foreign, injection, "(1.2, 1.8]", soot, none, none, none, none, none, none]
  - [foreign, injection, "(1.2, 1.8]", SO2, 0.009, 0.010, 0.009, 0.049, 0.061, 0.008]
  - {origin: foreign, engine: injection, size: "(1.2, 1.8]", pollutant: Pb AI-93, exempt: true,
     warm_up_warm: 0.006, warm_up_cold: 0.006, warm_up_heated: 0.005, run_warm: 0.022, run_cold: 0.028, idle: 0.004,
     note: {ru: "С подогревом выброс меньше, чем в тёплый период; оставлено как напечатано",
            en: "A heated start is below the warm period; kept as printed"}}
  - [foreign, injection, "(1.2, 1.8]", Pb A-92, 0.002, 0.003, 0.003, 0.010, 0.013, 0.002]
  # Diesel, over 1.2 up to 1.8 l: tables 5.3 to 5.5
  - [foreign, diesel, "(1.2, 1.8]", CO, 0.19, 0.29, 0.23, 1.0, 1.2, 0.1]
  - {origin: foreign, engine: diesel, size: "(1.2, 1.8]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.08, warm_up_cold: 0.10, warm_up_heated: 0.09, run_warm: 0.2, run_cold: 0.3, idle: 0.06,
     note: *comma}
  - [foreign, diesel, "(1.2, 1.8]", NOx, 0.08, 0.12, 0.09, 1.10, 1.10, 0.07]
  - [foreign, diesel, "(1.2, 1.8]", soot, 0.003, 0.006, 0.004, 0.06, 0.09, 0.003]
  - [foreign, diesel, "(1.2, 1.8]", SO2, 0.040, 0.048, 0.043, 0.214, 0.268, 0.040]
  - [foreign, diesel, "(1.2, 1.8]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(1.2, 1.8]", Pb A-92, none, none, none, none, none, none]
  # Carburettor, over 1.8 up to 3.5 l: tables 5.3 to 5.5
  - {origin: foreign, engine: carburettor, size: "(1.8, 3.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 4.5, warm_up_cold: 8.8, warm_up_heated: 6.7, run_warm: 13.2, run_cold: 16.5, idle: 3.5,
     note: {ru: "Запятая восстановлена: 4,5; 8,8; 3,5. С подогревом оставлено 6,7, хотя в таких же строках таблиц 5.9 и 5.15 стоит 5,7",
            en: "Decimal point restored: 4.5, 8.8, 3.5. The heated start stays 6.7, though the like rows of tables 5.9 and 5.15 have 5.7"}}
  - {origin: foreign, engine: carburettor, size: "(1.8, 3.5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.44, warm_up_cold: 0.66, warm_up_heated: 0.53, run_warm: 1.7, run_cold: 2.5, idle: 0.35,
     note: *comma}
  - [foreign, carburettor, "(1.8, 3.5]", NOx, 0.03, 0.04, 0.03, 0.24, 0.24, 0.03]
  - [foreign, carburettor, "(1.8, 3.5]", soot, none, none, none, none, none, none]
  - [foreign, carburettor, "(1.8, 3.5]", SO2, 0.012, 0.014, 0.013, 0.063, 0.079, 0.011]
  - [foreign, carburettor, "(1.8, 3.5]", Pb AI-93, 0.007, 0.009, 0.008, 0.032, 0.040, 0.006]
  - [foreign, carburettor, "(1.8, 3.5]", Pb A-92, 0.003, 0.004, 0.004, 0.015, 0.019, 0.003]
  # Injection, over 1.8 up to 3.5 l: tables 5.3 to 5.5
  - {origin: foreign, engine: injection, size: "(1.8, 3.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 2.9, warm_up_cold: 5.7, warm_up_heated: 3.7, run_warm: 9.3, run_cold: 11.7, idle: 1.9,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(1.8, 3.5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.18, warm_up_cold: 0.27, warm_up_heated: 0.22, run_warm: 1.4, run_cold: 2.1, idle: 0.15,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(1.8, 3.5]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.03, warm_up_cold: 0.04, warm_up_heated: 0.03, run_warm: 0.24, run_cold: 0.24, idle: 0.03,
     note: *comma}
  - [foreign, injection, "(1.8, 3.5]", soot, none, none, none, none, none, none]
  - [foreign, injection, "(1.8, 3.5]", SO2, 0.011, 0.013, 0.012, 0.057, 0.071, 0.010]
  - [foreign, injection, "(1.8, 3.5]", Pb AI-93, 0.006, 0.008, 0.007, 0.028, 0.036, 0.005]
  - [foreign, injection, "(1.8, 3.5]", Pb A-92, 0.003, 0.004, 0.004, 0.013, 0.017, 0.003]
  # Diesel, over 1.8 up to 3.5 l: tables 5.3 to 5.5
  - {origin: foreign, engine: diesel, size: "(1.8, 3.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 0.35, warm_up_cold: 0.53, warm_up_heated: 0.42, run_warm: 1.8, run_cold: 2.2, idle: 0.2,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(1.8, 3.5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.14, warm_up_cold: 0.17, warm_up_heated: 0.15, run_warm: 0.4, run_cold: 0.5, idle: 0.10,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(1.8, 3.5]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.13, warm_up_cold: 0.20, warm_up_heated: 0.16, run_warm: 1.90, run_cold: 1.9, idle: 0.12,
     note: *comma}
  - [foreign, diesel, "(1.8, 3.5]", soot, 0.005, 0.010, 0.007, 0.10, 0.15, 0.005]
  - [foreign, diesel, "(1.8, 3.5]", SO2, 0.048, 0.058, 0.052, 0.250, 0.313, 0.048]
  - [foreign, diesel, "(1.8, 3.5]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(1.8, 3.5]", Pb A-92, none, none, none, none, none, none]
  # Carburettor, over 3.5 l: tables 5.3 to 5.5
  - {origin: foreign, engine: carburettor, size: "(3.5, inf)", pollutant: CO, basis: corrected,
     warm_up_warm: 9.0, warm_up_cold: 18.0, warm_up_heated: 11.7, run_warm: 18.8, run_cold: 23.5, idle: 6.0,
     note: *comma}
  - {origin: foreign, engine: carburettor, size: "(3.5, inf)", pollutant: CH, basis: corrected,
     warm_up_warm: 0.88, warm_up_cold: 1.30, warm_up_heated: 1.04, run_warm: 2.4, run_cold: 3.6, idle: 0.70,
     note: *comma}
  - [foreign, carburettor, "(3.5, inf)", NOx, 0.05, 0.06, 0.05, 0.34, 0.34, 0.05]
  - [foreign, carburettor, "(3.5, inf)", soot, none, none, none, none, none, none]
  - {origin: foreign, engine: carburettor, size: "(3.5, inf)", pollutant: SO2, basis: corrected,
     warm_up_warm: 0.016, warm_up_cold: 0.019, warm_up_heated: 0.017, run_warm: 0.097, run_cold: 0.121, idle: 0.015,
     note: *comma}
  - [foreign, carburettor, "(3.5, inf)", Pb AI-93, 0.009, 0.011, 0.010, 0.049, 0.061, 0.008]
  - [foreign, carburettor, "(3.5, inf)", Pb A-92, 0.004, 0.005, 0.005, 0.023, 0.029, 0.004]
  # Injection, over 3.5 l: tables 5.3 to 5.5
  - {origin: foreign, engine: injection, size: "(3.5, inf)", pollutant: CO, basis: corrected,
     warm_up_warm: 4.8, warm_up_cold: 9.6, warm_up_heated: 6.3, run_warm: 13.3, run_cold: 16.6, idle: 3.2,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(3.5, inf)", pollutant: CH, basis: corrected,
     warm_up_warm: 0.39, warm_up_cold: 0.58, warm_up_heated: 0.48, run_warm: 2.0, run_cold: 3.0, idle: 0.31,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(3.5, inf)", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.05, warm_up_cold: 0.06, warm_up_heated: 0.05, run_warm: 0.34, run_cold: 0.34, idle: 0.05,
     note: *comma}
  - [foreign, injection, "(3.5, inf)", soot, none, none, none, none, none, none]
  - [foreign, injection, "(3.5, inf)", SO2, 0.014, 0.017, 0.015, 0.087, 0.109, 0.013]
  - [foreign, injection, "(3.5, inf)", Pb AI-93, 0.008, 0.010, 0.009, 0.044, 0.055, 0.007]
  - [foreign, injection, "(3.5, inf)", Pb A-92, 0.004, 0.005, 0.005, 0.020, 0.025, 0.004]
  # Diesel, over 3.5 l: tables 5.3 to 5.5
  - {origin: foreign, engine: diesel, size: "(3.5, inf)", pollutant: CO, basis: corrected, exempt: true,
     warm_up_warm: 0.60, warm_up_cold: 0.75, warm_up_heated: 0.49, run_warm: 3.1, run_cold: 3.7, idle: 0.4,
     note: {ru: "Запятая восстановлена: 3,7. С подогревом выброс меньше, чем в тёплый период; оставлено как напечатано",
            en: "Decimal point restored: 3.7. A heated start is below the warm period; kept as printed"}}
  - {origin: foreign, engine: diesel, size: "(3.5, inf)", pollutant: CH, basis: corrected,
     warm_up_warm: 0.24, warm_up_cold: 0.29, warm_up_heated: 0.26, run_warm: 0.7, run_cold: 0.8, idle: 0.17,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(3.5, inf)", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.23, warm_up_cold: 0.35, warm_up_heated: 0.28, run_warm: 2.4, run_cold: 2.4, idle: 0.21,
     note: *comma}
  - [foreign, diesel, "(3.5, inf)", soot, 0.009, 0.018, 0.012, 0.15, 0.23, 0.008]
  - [foreign, diesel, "(3.5, inf)", SO2, 0.066, 0.078, 0.070, 0.350, 0.481, 0.065]
  - [foreign, diesel, "(3.5, inf)", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(3.5, inf)", Pb A-92, none, none, none, none, none, none]
