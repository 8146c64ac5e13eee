table: transport.trucks
title: {ru: Удельные выбросы грузовых автомобилей, en: Emission factors of trucks}
ref: itmo-2016 table 5.6–5.11
basis: printed
note:
  ru: >-
    Для бензиновых грузовиков СНГ свыше 2 т свинец дан только для А-92 и А-76.
    Класс включает свою верхнюю границу.
  en: >-
    For CIS petrol trucks over 2 t, lead is given only for A-92 and A-76.
    A class includes its upper edge.
columns:
  origin: {title: {ru: Производство, en: Origin}, key: exact}
  engine: {title: {ru: Двигатель, en: Engine}, key: exact}
  size: {title: {ru: Грузоподъёмность, en: Payload}, key: interval, unit: t}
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
  # CIS petrol, up to 2 t: tables 5.6 to 5.8
  - {origin: cis, engine: petrol, size: "(0, 2]", pollutant: CO, basis: corrected,
     warm_up_warm: 5.0, warm_up_cold: 9.1, warm_up_heated: 6.2, run_warm: 22.7, run_cold: 28.5, idle: 4.5,
     note: &comma {ru: В нашей копии источника в этой строке потеряны запятые.,
                   en: Our copy of the source has lost decimal commas in this row.}}
  - {origin: cis, engine: petrol, size: "(0, 2]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.65, warm_up_cold: 1.00, warm_up_heated: 0.80, run_warm: 2.8, run_cold: 3.5, idle: 0.40,
     note: *comma}
  - [cis, petrol, "(0, 2]", NOx, 0.05, 0.07, 0.05, 0.6, 0.6, 0.05]
  - [cis, petrol, "(0, 2]", soot, none, none, none, none, none, none]
  - [cis, petrol, "(0, 2]", SO2, 0.013, 0.016, 0.014, 0.09, 0.11, 0.012]
  - [cis, petrol, "(0, 2]", Pb AI-93, 0.007, 0.009, 0.008, 0.044, 0.054, 0.007]
  - [cis, petrol, "(0, 2]", Pb A-92, 0.003, 0.004, 0.004, 0.021, 0.026, 0.003]
  # CIS diesel, up to 2 t: tables 5.6 to 5.8
  - {origin: cis, engine: diesel, size: "(0, 2]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.5, warm_up_cold: 2.4, warm_up_heated: 1.9, run_warm: 2.3, run_cold: 2.8, idle: 0.8,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(0, 2]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.20, warm_up_cold: 0.50, warm_up_heated: 0.30, run_warm: 0.6, run_cold: 0.7, idle: 0.20,
     note: *comma}
  - [cis, diesel, "(0, 2]", NOx, 0.40, 0.60, 0.40, 2.2, 2.2, 0.16]
  - [cis, diesel, "(0, 2]", soot, 0.01, 0.040, 0.026, 0.15, 0.20, 0.015]
  - [cis, diesel, "(0, 2]", SO2, 0.054, 0.065, 0.059, 0.33, 0.41, 0.054]
  - [cis, diesel, "(0, 2]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(0, 2]", Pb A-92, none, none, none, none, none, none]
  # CIS petrol, over 2 up to 5 t: tables 5.6 to 5.8
  - [cis, petrol, "(2, 5]", CO, 15.0, 28.1, 18.3, 29.7, 37.3, 10.2]
  - {origin: cis, engine: petrol, size: "(2, 5]", pollutant: CH, basis: corrected,
     warm_up_warm: 1.50, warm_up_cold: 3.80, warm_up_heated: 2.50, run_warm: 5.5, run_cold: 6.9, idle: 1.70,
     note: *comma}
  - [cis, petrol, "(2, 5]", NOx, 0.20, 0.30, 0.20, 0.8, 0.8, 0.20]
  - [cis, petrol, "(2, 5]", soot, none, none, none, none, none, none]
  - [cis, petrol, "(2, 5]", SO2, 0.020, 0.025, 0.022, 0.15, 0.19, 0.020]
  - [cis, petrol, "(2, 5]", Pb AI-93, none, none, none, none, none, none]
  - [cis, petrol, "(2, 5]", Pb A-92, 0.005, 0.006, 0.005, 0.035, 0.043, 0.005]
  # CIS gas, over 2 up to 5 t: tables 5.6 to 5.8
  - {origin: cis, engine: gas, size: "(2, 5]", pollutant: CO, basis: corrected,
     warm_up_warm: 7.6, warm_up_cold: 14.3, warm_up_heated: 9.3, run_warm: 15.2, run_cold: 19.0, idle: 5.2,
     note: *comma}
  - {origin: cis, engine: gas, size: "(2, 5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.89, warm_up_cold: 2.20, warm_up_heated: 1.50, run_warm: 3.3, run_cold: 4.1, idle: 1.00,
     note: *comma}
  - [cis, gas, "(2, 5]", NOx, 0.20, 0.30, 0.20, 0.8, 0.8, 0.20]
  - [cis, gas, "(2, 5]", soot, none, none, none, none, none, none]
  - {origin: cis, engine: gas, size: "(2, 5]", pollutant: SO2, basis: corrected,
     warm_up_warm: 0.018, warm_up_cold: 0.023, warm_up_heated: 0.020, run_warm: 0.14, run_cold: 0.17, idle: 0.018,
     note: {ru: "С подогревом стоит 0,20; значение должно лежать между 0,018 и 0,023",
            en: "The heated start reads 0.20; it must lie between 0.018 and 0.023"}}
  - [cis, gas, "(2, 5]", Pb AI-93, none, none, none, none, none, none]
  - [cis, gas, "(2, 5]", Pb A-92, none, none, none, none, none, none]
  # CIS diesel, over 2 up to 5 t: tables 5.6 to 5.8
  - {origin: cis, engine: diesel, size: "(2, 5]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.9, warm_up_cold: 3.1, warm_up_heated: 2.5, run_warm: 3.5, run_cold: 4.3, idle: 1.5,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(2, 5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.30, warm_up_cold: 0.60, warm_up_heated: 0.40, run_warm: 0.7, run_cold: 0.8, idle: 0.25,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(2, 5]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.50, warm_up_cold: 0.70, warm_up_heated: 0.50, run_warm: 2.6, run_cold: 2.6, idle: 0.50,
     note: *comma}
  - [cis, diesel, "(2, 5]", soot, 0.02, 0.080, 0.040, 0.20, 0.30, 0.020]
  - [cis, diesel, "(2, 5]", SO2, 0.072, 0.086, 0.077, 0.39, 0.49, 0.072]
  - [cis, diesel, "(2, 5]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(2, 5]", Pb A-92, none, none, none, none, none, none]
  # CIS petrol, over 5 up to 8 t: tables 5.6 to 5.8
  - [cis, petrol, "(5, 8]", CO, 18.0, 33.2, 19.5, 47.4, 59.3, 13.5]
  - [cis, petrol, "(5, 8]", CH, 2.60, 6.60, 4.10, 8.7, 10.3, 2.20]
  - [cis, petrol, "(5, 8]", NOx, 0.20, 0.30, 0.20, 1.0, 1.0, 0.20]
  - [cis, petrol, "(5, 8]", soot, none, none, none, none, none, none]
  - [cis, petrol, "(5, 8]", SO2, 0.028, 0.036, 0.032, 0.18, 0.22, 0.029]
  - [cis, petrol, "(5, 8]", Pb AI-93, none, none, none, none, none, none]
  - [cis, petrol, "(5, 8]", Pb A-92, 0.006, 0.008, 0.007, 0.044, 0.054, 0.006]
  # CIS gas, over 5 up to 8 t: tables 5.6 to 5.8
  - {origin: cis, engine: gas, size: "(5, 8]", pollutant: CO, basis: corrected,
     warm_up_warm: 9.2, warm_up_cold: 16.9, warm_up_heated: 10.0, run_warm: 24.2, run_cold: 30.2, idle: 6.9,
     note: *comma}
  - {origin: cis, engine: gas, size: "(5, 8]", pollutant: CH, basis: corrected,
     warm_up_warm: 1.53, warm_up_cold: 3.90, warm_up_heated: 2.40, run_warm: 5.1, run_cold: 6.1, idle: 1.30,
     note: *comma}
  - [cis, gas, "(5, 8]", NOx, 0.20, 0.30, 0.20, 1.0, 1.0, 0.20]
  - [cis, gas, "(5, 8]", soot, none, none, none, none, none, none]
  - [cis, gas, "(5, 8]", SO2, 0.026, 0.033, 0.029, 0.16, 0.20, 0.026]
  - [cis, gas, "(5, 8]", Pb AI-93, none, none, none, none, none, none]
  - [cis, gas, "(5, 8]", Pb A-92, none, none, none, none, none, none]
  # CIS diesel, over 5 up to 8 t: tables 5.6 to 5.8
  - {origin: cis, engine: diesel, size: "(5, 8]", pollutant: CO, basis: corrected,
     warm_up_warm: 2.8, warm_up_cold: 4.4, warm_up_heated: 3.6, run_warm: 5.1, run_cold: 6.2, idle: 2.8,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(5, 8]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.38, warm_up_cold: 0.80, warm_up_heated: 0.50, run_warm: 0.9, run_cold: 1.1, idle: 0.35,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(5, 8]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.60, warm_up_cold: 0.80, warm_up_heated: 0.60, run_warm: 3.5, run_cold: 3.5, idle: 0.60,
     note: *comma}
  - [cis, diesel, "(5, 8]", soot, 0.03, 0.120, 0.060, 0.25, 0.35, 0.030]
  - [cis, diesel, "(5, 8]", SO2, 0.090, 0.108, 0.097, 0.45, 0.56, 0.090]
  - [cis, diesel, "(5, 8]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(5, 8]", Pb A-92, none, none, none, none, none, none]
  # CIS petrol, over 8 up to 16 t: tables 5.6 to 5.8
  - {origin: cis, engine: petrol, size: "(8, 16]", pollutant: CO, basis: corrected,
     warm_up_warm: 18.0, warm_up_cold: 33.2, warm_up_heated: 19.5, run_warm: 79.0, run_cold: 98.8, idle: 13.5,
     note: *comma}
  - [cis, petrol, "(8, 16]", CH, 2.60, 6.60, 4.10, 10.2, 12.4, 2.90]
  - [cis, petrol, "(8, 16]", NOx, 0.20, 0.30, 0.20, 1.8, 1.8, 0.20]
  - [cis, petrol, "(8, 16]", soot, none, none, none, none, none, none]
  - [cis, petrol, "(8, 16]", SO2, 0.028, 0.036, 0.032, 0.24, 0.28, 0.029]
  - [cis, petrol, "(8, 16]", Pb AI-93, none, none, none, none, none, none]
  - [cis, petrol, "(8, 16]", Pb A-92, 0.006, 0.008, 0.007, 0.059, 0.069, 0.006]
  # CIS diesel, over 8 up to 16 t: tables 5.6 to 5.8
  - {origin: cis, engine: diesel, size: "(8, 16]", pollutant: CO, basis: corrected,
     warm_up_warm: 3.0, warm_up_cold: 8.2, warm_up_heated: 5.3, run_warm: 6.1, run_cold: 7.4, idle: 2.9,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(8, 16]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.40, warm_up_cold: 1.10, warm_up_heated: 0.70, run_warm: 1.0, run_cold: 1.2, idle: 0.45,
     note: *comma}
  - [cis, diesel, "(8, 16]", NOx, 1.00, 2.00, 1.00, 4.0, 4.0, 1.00]
  - [cis, diesel, "(8, 16]", soot, 0.04, 0.160, 0.080, 0.30, 0.40, 0.040]
  - [cis, diesel, "(8, 16]", SO2, 0.113, 0.136, 0.122, 0.54, 0.67, 0.100]
  - [cis, diesel, "(8, 16]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(8, 16]", Pb A-92, none, none, none, none, none, none]
  # CIS diesel, over 16 t: tables 5.6 to 5.8
  - {origin: cis, engine: diesel, size: "(16, inf)", pollutant: CO, basis: corrected,
     warm_up_warm: 3.0, warm_up_cold: 8.2, warm_up_heated: 5.3, run_warm: 7.5, run_cold: 9.3, idle: 2.9,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(16, inf)", pollutant: CH, basis: corrected,
     warm_up_warm: 0.40, warm_up_cold: 1.10, warm_up_heated: 0.70, run_warm: 1.1, run_cold: 1.3, idle: 0.45,
     note: *comma}
  - [cis, diesel, "(16, inf)", NOx, 1.00, 2.00, 1.00, 4.5, 4.5, 1.00]
  - [cis, diesel, "(16, inf)", soot, 0.04, 0.160, 0.080, 0.40, 0.50, 0.040]
  - [cis, diesel, "(16, inf)", SO2, 0.113, 0.136, 0.122, 0.78, 0.97, 0.100]
  - [cis, diesel, "(16, inf)", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(16, inf)", Pb A-92, none, none, none, none, none, none]
  # Foreign carburettor, up to 2 t: tables 5.9 to 5.11
  - {origin: foreign, engine: carburettor, size: "(0, 2]", pollutant: CO, basis: corrected,
     warm_up_warm: 4.5, warm_up_cold: 8.8, warm_up_heated: 5.7, run_warm: 15.8, run_cold: 19.8, idle: 3.5,
     note: *comma}
  - {origin: foreign, engine: carburettor, size: "(0, 2]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.44, warm_up_cold: 0.66, warm_up_heated: 0.53, run_warm: 2.0, run_cold: 2.9, idle: 0.35,
     note: *comma}
  - [foreign, carburettor, "(0, 2]", NOx, 0.03, 0.04, 0.03, 0.3, 0.3, 0.03]
  - [foreign, carburettor, "(0, 2]", soot, none, none, none, none, none, none]
  - [foreign, carburettor, "(0, 2]", SO2, 0.012, 0.014, 0.013, 0.080, 0.100, 0.011]
  - [foreign, carburettor, "(0, 2]", Pb AI-93, 0.007, 0.009, 0.008, 0.038, 0.047, 0.006]
  - [foreign, carburettor, "(0, 2]", Pb A-92, 0.003, 0.004, 0.004, 0.018, 0.022, 0.003]
  # Foreign injection, up to 2 t: tables 5.9 to 5.11
  - {origin: foreign, engine: injection, size: "(0, 2]", pollutant: CO, basis: corrected,
     warm_up_warm: 2.9, warm_up_cold: 5.7, warm_up_heated: 3.7, run_warm: 11.2, run_cold: 14.0, idle: 1.9,
     note: *comma}
  - [foreign, injection, "(0, 2]", CH, 0.16, 0.24, 0.21, 1.7, 2.5, 0.15]
  - [foreign, injection, "(0, 2]", NOx, 0.03, 0.04, 0.03, 0.3, 0.3, 0.03]
  - [foreign, injection, "(0, 2]", soot, none, none, none, none, none, none]
  - [foreign, injection, "(0, 2]", SO2, 0.011, 0.013, 0.012, 0.070, 0.090, 0.010]
  - [foreign, injection, "(0, 2]", Pb AI-93, 0.006, 0.008, 0.007, 0.034, 0.043, 0.005]
  - [foreign, injection, "(0, 2]", Pb A-92, 0.003, 0.004, 0.004, 0.016, 0.020, 0.003]
  # Foreign diesel, up to 2 t: tables 5.9 to 5.11
  - [foreign, diesel, "(0, 2]", CO, 0.35, 0.53, 0.42, 1.8, 2.2, 0.22]
  - [foreign, diesel, "(0, 2]", CH, 0.14, 0.17, 0.15, 0.4, 0.5, 0.11]
  - {origin: foreign, engine: diesel, size: "(0, 2]", pollutant: NOx,
     warm_up_warm: 0.13, warm_up_cold: 0.20, warm_up_heated: 0.18, run_warm: 1.9, run_cold: 1.9, idle: 0.12,
     note: {ru: "С подогревом оставлено 0,18, хотя в таких же строках таблиц 5.3 и 5.15 стоит 0,16",
            en: "The heated start stays 0.18, though the like rows of tables 5.3 and 5.15 have 0.16"}}
  - [foreign, diesel, "(0, 2]", soot, 0.005, 0.010, 0.007, 0.10, 0.15, 0.005]
  - [foreign, diesel, "(0, 2]", SO2, 0.048, 0.058, 0.052, 0.250, 0.313, 0.048]
  - [foreign, diesel, "(0, 2]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(0, 2]", Pb A-92, none, none, none, none, none, none]
  # Foreign diesel, over 2 up to 5 t: tables 5.9 to 5.11
  - [foreign, diesel, "(2, 5]", CO, 0.58, 0.87, 0.70, 2.9, 3.5, 0.36]
  - [foreign, diesel, "(2, 5]", CH, 0.25, 0.30, 0.27, 0.5, 0.6, 0.18]
  - [foreign, diesel, "(2, 5]", NOx, 0.22, 0.33, 0.26, 2.2, 2.2, 0.20]
  - [foreign, diesel, "(2, 5]", soot, 0.008, 0.016, 0.011, 0.13, 0.20, 0.008]
  - [foreign, diesel, "(2, 5]", SO2, 0.065, 0.078, 0.070, 0.340, 0.430, 0.065]
  - [foreign, diesel, "(2, 5]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(2, 5]", Pb A-92, none, none, none, none, none, none]
  # Foreign diesel, over 5 up to 8 t: tables 5.9 to 5.11
  - {origin: foreign, engine: diesel, size: "(5, 8]", pollutant: CO, basis: corrected,
     warm_up_warm: 0.86, warm_up_cold: 1.29, warm_up_heated: 1.03, run_warm: 4.1, run_cold: 4.9, idle: 0.54,
     note: *comma}
  - [foreign, diesel, "(5, 8]", CH, 0.38, 0.46, 0.41, 0.6, 0.7, 0.27]
  - [foreign, diesel, "(5, 8]", NOx, 0.32, 0.48, 0.38, 3.0, 3.0, 0.29]
  - [foreign, diesel, "(5, 8]", soot, 0.012, 0.024, 0.016, 0.15, 0.23, 0.012]
  - [foreign, diesel, "(5, 8]", SO2, 0.081, 0.097, 0.087, 0.400, 0.500, 0.081]
  - [foreign, diesel, "(5, 8]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(5, 8]", Pb A-92, none, none, none, none, none, none]
  # Foreign diesel, over 8 up to 16 t: tables 5.9 to 5.11
  - {origin: foreign, engine: diesel, size: "(8, 16]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.34, warm_up_cold: 2.00, warm_up_heated: 1.60, run_warm: 4.9, run_cold: 5.9, idle: 0.84,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(8, 16]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.59, warm_up_cold: 0.71, warm_up_heated: 0.64, run_warm: 0.7, run_cold: 0.8, idle: 0.42,
     note: *comma}
  - [foreign, diesel, "(8, 16]", NOx, 0.51, 0.77, 0.62, 3.4, 3.4, 0.46]
  - [foreign, diesel, "(8, 16]", soot, 0.019, 0.038, 0.025, 0.20, 0.30, 0.019]
  - [foreign, diesel, "(8, 16]", SO2, 0.100, 0.120, 0.108, 0.475, 0.590, 0.100]
  - [foreign, diesel, "(8, 16]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(8, 16]", Pb A-92, none, none, none, none, none, none]
  # Foreign diesel, over 16 t: tables 5.9 to 5.11
  - [foreign, diesel, "(16, inf)", CO, 1.65, 2.50, 2.00, 6.0, 7.2, 1.03]
  - [foreign, diesel, "(16, inf)", CH, 0.80, 0.96, 0.86, 0.8, 1.0, 0.57]
  - {origin: foreign, engine: diesel, size: "(16, inf)", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.62, warm_up_cold: 0.93, warm_up_heated: 0.74, run_warm: 3.9, run_cold: 3.9, idle: 0.56,
     note: *comma}
  - [foreign, diesel, "(16, inf)", soot, 0.023, 0.046, 0.030, 0.30, 0.45, 0.023]
  - [foreign, diesel, "(16, inf)", SO2, 0.112, 0.134, 0.121, 0.690, 0.860, 0.112]
  - [foreign, diesel, "(16, inf)", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(16, inf)", Pb A-92, none, none, none, none, none, none]
