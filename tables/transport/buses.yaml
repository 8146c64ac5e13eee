table: transport.buses
title: {ru: Удельные выбросы автобусов, en: Emission factors of buses}
ref: itmo-2016 table 5.12–5.17
basis: printed
note:
  ru: >-
    Напечатаны классы до 5,5; 6–7,5; 8–10; 10–12 и 16,5–24 м; промежуток между ними отнесён к большему.
    Для бензиновых автобусов СНГ длиннее 5,5 м свинец дан только для А-92 и А-76.
    В заголовке таблицы 5.14 выбросы на холостом ходу указаны в г/км вместо г/мин.
  en: >-
    The printed classes are up to 5.5, 6–7.5, 8–10, 10–12 and 16.5–24 m; a gap between two goes to the larger.
    For CIS petrol buses over 5.5 m, lead is given only for A-92 and A-76.
    The heading of table 5.14 gives idling in g/km for g/min.
columns:
  origin: {title: {ru: Производство, en: Origin}, key: exact}
  engine: {title: {ru: Двигатель, en: Engine}, key: exact}
  size: {title: {ru: Длина, en: Length}, key: interval, unit: m}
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
  # CIS petrol, up to 5.5 m: tables 5.12 to 5.14
  - {origin: cis, engine: petrol, size: "(0, 5.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 5.0, warm_up_cold: 9.1, warm_up_heated: 6.2, run_warm: 22.7, run_cold: 28.5, idle: 4.5,
     note: &comma {ru: В нашей копии источника в этой строке потеряны запятые.,
                   en: Our copy of the source has lost decimal commas in this row.}}
  - [cis, petrol, "(0, 5.5]", CH, 0.65, 1.00, 0.80, 2.8, 3.5, 0.40]
  - [cis, petrol, "(0, 5.5]", NOx, 0.05, 0.07, 0.05, 0.6, 0.6, 0.05]
  - [cis, petrol, "(0, 5.5]", soot, none, none, none, none, none, none]
  - [cis, petrol, "(0, 5.5]", SO2, 0.013, 0.016, 0.014, 0.09, 0.11, 0.012]
  - [cis, petrol, "(0, 5.5]", Pb AI-93, 0.007, 0.009, 0.008, 0.040, 0.054, 0.007]
  - [cis, petrol, "(0, 5.5]", Pb A-92, 0.003, 0.004, 0.004, 0.021, 0.026, 0.003]
  # CIS diesel, up to 5.5 m: tables 5.12 to 5.14
  - {origin: cis, engine: diesel, size: "(0, 5.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.5, warm_up_cold: 2.4, warm_up_heated: 1.9, run_warm: 2.3, run_cold: 2.8, idle: 0.8,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(0, 5.5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.20, warm_up_cold: 0.50, warm_up_heated: 0.30, run_warm: 0.6, run_cold: 0.7, idle: 0.20,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(0, 5.5]", pollutant: NOx,
     warm_up_warm: 0.40, warm_up_cold: 0.60, warm_up_heated: 0.40, run_warm: 2.2, run_cold: 2.2, idle: 0.46,
     note: {ru: "Холостой ход оставлен 0,46, хотя в такой же строке таблицы 5.8 стоит 0,16",
            en: "Idling stays 0.46, though the like row of table 5.8 has 0.16"}}
  - [cis, diesel, "(0, 5.5]", soot, 0.010, 0.040, 0.026, 0.15, 0.20, 0.01]
  - [cis, diesel, "(0, 5.5]", SO2, 0.054, 0.065, 0.059, 0.33, 0.41, 0.054]
  - [cis, diesel, "(0, 5.5]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(0, 5.5]", Pb A-92, none, none, none, none, none, none]
  # CIS petrol, over 5.5 up to 7.5 m: tables 5.12 to 5.14
  - [cis, petrol, "(5.5, 7.5]", CO, 15.0, 28.1, 18.3, 29.7, 37.3, 10.2]
  - {origin: cis, engine: petrol, size: "(5.5, 7.5]", pollutant: CH, basis: corrected,
     warm_up_warm: 1.50, warm_up_cold: 3.80, warm_up_heated: 2.50, run_warm: 5.5, run_cold: 6.9, idle: 1.70,
     note: *comma}
  - [cis, petrol, "(5.5, 7.5]", NOx, 0.20, 0.30, 0.20, 0.8, 0.8, 0.20]
  - [cis, petrol, "(5.5, 7.5]", soot, none, none, none, none, none, none]
  - [cis, petrol, "(5.5, 7.5]", SO2, 0.020, 0.025, 0.022, 0.15, 0.19, 0.020]
  - [cis, petrol, "(5.5, 7.5]", Pb AI-93, none, none, none, none, none, none]
  - [cis, petrol, "(5.5, 7.5]", Pb A-92, 0.005, 0.006, 0.005, 0.035, 0.043, 0.005]
  # CIS diesel, over 5.5 up to 7.5 m: tables 5.12 to 5.14
  - {origin: cis, engine: diesel, size: "(5.5, 7.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.9, warm_up_cold: 3.1, warm_up_heated: 2.5, run_warm: 3.5, run_cold: 4.3, idle: 1.5,
     note: *comma}
  - [cis, diesel, "(5.5, 7.5]", CH, 0.30, 0.60, 0.40, 0.7, 0.8, 0.25]
  - [cis, diesel, "(5.5, 7.5]", NOx, 0.50, 0.70, 0.50, 2.6, 2.6, 0.50]
  - [cis, diesel, "(5.5, 7.5]", soot, 0.020, 0.080, 0.040, 0.20, 0.30, 0.02]
  - [cis, diesel, "(5.5, 7.5]", SO2, 0.072, 0.086, 0.077, 0.39, 0.49, 0.072]
  - [cis, diesel, "(5.5, 7.5]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(5.5, 7.5]", Pb A-92, none, none, none, none, none, none]
  # CIS petrol, over 7.5 up to 10 m: tables 5.12 to 5.14
  - {origin: cis, engine: petrol, size: "(7.5, 10]", pollutant: CO, basis: corrected,
     warm_up_warm: 18.0, warm_up_cold: 33.2, warm_up_heated: 19.5, run_warm: 47.4, run_cold: 59.3, idle: 13.5,
     note: *comma}
  - [cis, petrol, "(7.5, 10]", CH, 2.60, 6.60, 4.10, 8.7, 10.3, 2.20]
  - [cis, petrol, "(7.5, 10]", NOx, 0.20, 0.30, 0.20, 1.0, 1.0, 0.25]
  - [cis, petrol, "(7.5, 10]", soot, none, none, none, none, none, none]
  - [cis, petrol, "(7.5, 10]", SO2, 0.028, 0.036, 0.032, 0.18, 0.22, 0.029]
  - [cis, petrol, "(7.5, 10]", Pb AI-93, none, none, none, none, none, none]
  - [cis, petrol, "(7.5, 10]", Pb A-92, 0.005, 0.008, 0.007, 0.044, 0.054, 0.006]
  # CIS diesel, over 7.5 up to 10 m: tables 5.12 to 5.14
  - {origin: cis, engine: diesel, size: "(7.5, 10]", pollutant: CO, basis: corrected,
     warm_up_warm: 2.8, warm_up_cold: 4.4, warm_up_heated: 3.8, run_warm: 5.1, run_cold: 6.2, idle: 2.8,
     note: {ru: "Запятая восстановлена: 4,4; 5,1. С подогревом оставлено 3,8, хотя в такой же строке таблицы 5.6 стоит 3,6",
            en: "Decimal point restored: 4.4, 5.1. The heated start stays 3.8, though the like row of table 5.6 has 3.6"}}
  - {origin: cis, engine: diesel, size: "(7.5, 10]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.40, warm_up_cold: 0.80, warm_up_heated: 0.50, run_warm: 0.9, run_cold: 1.1, idle: 0.30,
     note: *comma}
  - [cis, diesel, "(7.5, 10]", NOx, 0.60, 0.80, 0.60, 3.5, 3.5, 0.60]
  - [cis, diesel, "(7.5, 10]", soot, 0.030, 0.120, 0.068, 0.20, 0.30, 0.03]
  - [cis, diesel, "(7.5, 10]", SO2, 0.090, 0.108, 0.097, 0.45, 0.56, 0.090]
  - [cis, diesel, "(7.5, 10]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(7.5, 10]", Pb A-92, none, none, none, none, none, none]
  # CIS petrol, over 10 up to 12 m: tables 5.12 to 5.14
  - {origin: cis, engine: petrol, size: "(10, 12]", pollutant: CO, basis: corrected,
     warm_up_warm: 22.8, warm_up_cold: 42.0, warm_up_heated: 24.8, run_warm: 55.3, run_cold: 68.8, idle: 17.2,
     note: *comma}
  - [cis, petrol, "(10, 12]", CH, 3.10, 7.70, 5.00, 9.9, 11.9, 2.80]
  - [cis, petrol, "(10, 12]", NOx, 0.20, 0.30, 0.20, 1.2, 1.2, 0.30]
  - [cis, petrol, "(10, 12]", soot, none, none, none, none, none, none]
  - [cis, petrol, "(10, 12]", SO2, 0.033, 0.043, 0.039, 0.22, 0.26, 0.029]
  - [cis, petrol, "(10, 12]", Pb AI-93, none, none, none, none, none, none]
  - [cis, petrol, "(10, 12]", Pb A-92, 0.006, 0.009, 0.008, 0.053, 0.065, 0.007]
  # CIS diesel, over 10 up to 12 m: tables 5.12 to 5.14
  - {origin: cis, engine: diesel, size: "(10, 12]", pollutant: CO, basis: corrected,
     warm_up_warm: 4.6, warm_up_cold: 8.2, warm_up_heated: 5.3, run_warm: 5.1, run_cold: 6.2, idle: 3.5,
     note: *comma}
  - [cis, diesel, "(10, 12]", CH, 0.45, 1.10, 0.70, 0.9, 1.1, 0.40]
  - [cis, diesel, "(10, 12]", NOx, 1.00, 2.00, 1.00, 3.5, 3.5, 0.80]
  - [cis, diesel, "(10, 12]", soot, 0.040, 0.160, 0.080, 0.25, 0.35, 0.04]
  - [cis, diesel, "(10, 12]", SO2, 0.113, 0.136, 0.122, 0.45, 0.56, 0.100]
  - [cis, diesel, "(10, 12]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(10, 12]", Pb A-92, none, none, none, none, none, none]
  # CIS diesel, over 12 up to 24 m: tables 5.12 to 5.14
  - {origin: cis, engine: diesel, size: "(12, 24]", pollutant: CO, basis: corrected,
     warm_up_warm: 4.6, warm_up_cold: 8.2, warm_up_heated: 5.3, run_warm: 7.5, run_cold: 9.3, idle: 3.5,
     note: *comma}
  - {origin: cis, engine: diesel, size: "(12, 24]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.45, warm_up_cold: 1.10, warm_up_heated: 0.70, run_warm: 1.1, run_cold: 1.3, idle: 0.40,
     note: *comma}
  - [cis, diesel, "(12, 24]", NOx, 1.00, 2.00, 1.00, 4.5, 4.5, 0.80]
  - [cis, diesel, "(12, 24]", soot, 0.040, 0.160, 0.080, 0.30, 0.40, 0.04]
  - [cis, diesel, "(12, 24]", SO2, 0.113, 0.136, 0.122, 0.78, 0.97, 0.100]
  - [cis, diesel, "(12, 24]", Pb AI-93, none, none, none, none, none, none]
  - [cis, diesel, "(12, 24]", Pb A-92, none, none, none, none, none, none]
  # Foreign carburettor, up to 5.5 m: tables 5.15 to 5.17
  - {origin: foreign, engine: carburettor, size: "(0, 5.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 4.5, warm_up_cold: 8.8, warm_up_heated: 5.7, run_warm: 15.8, run_cold: 19.8, idle: 3.50,
     note: *comma}
  - {origin: foreign, engine: carburettor, size: "(0, 5.5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.44, warm_up_cold: 0.66, warm_up_heated: 0.53, run_warm: 2.0, run_cold: 2.9, idle: 0.35,
     note: *comma}
  - {origin: foreign, engine: carburettor, size: "(0, 5.5]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.03, warm_up_cold: 0.04, warm_up_heated: 0.03, run_warm: 0.3, run_cold: 0.3, idle: 0.03,
     note: *comma}
  - [foreign, carburettor, "(0, 5.5]", soot, none, none, none, none, none, none]
  - [foreign, carburettor, "(0, 5.5]", SO2, 0.012, 0.014, 0.013, 0.080, 0.100, 0.011]
  - [foreign, carburettor, "(0, 5.5]", Pb AI-93, 0.007, 0.009, 0.008, 0.038, 0.047, 0.006]
  - [foreign, carburettor, "(0, 5.5]", Pb A-92, 0.003, 0.004, 0.004, 0.018, 0.022, 0.003]
  # Foreign injection, up to 5.5 m: tables 5.15 to 5.17
  - {origin: foreign, engine: injection, size: "(0, 5.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 2.9, warm_up_cold: 5.7, warm_up_heated: 3.7, run_warm: 11.2, run_cold: 14.0, idle: 1.90,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(0, 5.5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.16, warm_up_cold: 0.24, warm_up_heated: 0.21, run_warm: 1.7, run_cold: 2.5, idle: 0.15,
     note: *comma}
  - {origin: foreign, engine: injection, size: "(0, 5.5]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.03, warm_up_cold: 0.04, warm_up_heated: 0.03, run_warm: 0.3, run_cold: 0.3, idle: 0.03,
     note: *comma}
  - [foreign, injection, "(0, 5.5]", soot, none, none, none, none, none, none]
  - [foreign, injection, "(0, 5.5]", SO2, 0.011, 0.013, 0.012, 0.070, 0.090, 0.010]
  - {origin: foreign, engine: injection, size: "(0, 5.5]", pollutant: Pb AI-93, exempt: true,
     warm_up_warm: 0.008, warm_up_cold: 0.008, warm_up_heated: 0.007, run_warm: 0.034, run_cold: 0.043, idle: 0.005,
     note: {ru: "С подогревом выброс меньше, чем в тёплый период; оставлено как напечатано",
            en: "A heated start is below the warm period; kept as printed"}}
  - [foreign, injection, "(0, 5.5]", Pb A-92, 0.003, 0.004, 0.004, 0.016, 0.020, 0.003]
  # Foreign diesel, up to 5.5 m: tables 5.15 to 5.17
  - {origin: foreign, engine: diesel, size: "(0, 5.5]", pollutant: CO,
     warm_up_warm: 0.35, warm_up_cold: 0.63, warm_up_heated: 0.42, run_warm: 1.8, run_cold: 2.2, idle: 0.22,
     note: {ru: "Холодный прогрев оставлен 0,63, хотя в таких же строках таблиц 5.3 и 5.9 стоит 0,53",
            en: "Cold warm-up stays 0.63, though the like rows of tables 5.3 and 5.9 have 0.53"}}
  - [foreign, diesel, "(0, 5.5]", CH, 0.14, 0.17, 0.15, 0.4, 0.5, 0.11]
  - [foreign, diesel, "(0, 5.5]", NOx, 0.13, 0.20, 0.16, 1.9, 1.9, 0.12]
  - [foreign, diesel, "(0, 5.5]", soot, 0.005, 0.010, 0.007, 0.10, 0.15, 0.005]
  - [foreign, diesel, "(0, 5.5]", SO2, 0.048, 0.058, 0.052, 0.250, 0.313, 0.048]
  - [foreign, diesel, "(0, 5.5]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(0, 5.5]", Pb A-92, none, none, none, none, none, none]
  # Foreign diesel, over 5.5 up to 7.5 m: tables 5.15 to 5.17
  - {origin: foreign, engine: diesel, size: "(5.5, 7.5]", pollutant: CO, basis: corrected,
     warm_up_warm: 0.48, warm_up_cold: 0.72, warm_up_heated: 0.58, run_warm: 2.9, run_cold: 3.5, idle: 0.30,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(5.5, 7.5]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.21, warm_up_cold: 0.25, warm_up_heated: 0.23, run_warm: 0.5, run_cold: 0.6, idle: 0.15,
     note: *comma}
  - [foreign, diesel, "(5.5, 7.5]", NOx, 0.23, 0.35, 0.28, 2.2, 2.2, 0.21]
  - [foreign, diesel, "(5.5, 7.5]", soot, 0.007, 0.014, 0.010, 0.13, 0.20, 0.007]
  - [foreign, diesel, "(5.5, 7.5]", SO2, 0.056, 0.067, 0.060, 0.340, 0.430, 0.056]
  - [foreign, diesel, "(5.5, 7.5]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(5.5, 7.5]", Pb A-92, none, none, none, none, none, none]
  # Foreign diesel, over 7.5 up to 10 m: tables 5.15 to 5.17
  - {origin: foreign, engine: diesel, size: "(7.5, 10]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.22, warm_up_cold: 1.82, warm_up_heated: 1.46, run_warm: 4.1, run_cold: 4.9, idle: 0.76,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(7.5, 10]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.53, warm_up_cold: 0.64, warm_up_heated: 0.58, run_warm: 0.6, run_cold: 0.7, idle: 0.38,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(7.5, 10]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.57, warm_up_cold: 0.86, warm_up_heated: 0.68, run_warm: 3.0, run_cold: 3.0, idle: 0.52,
     note: *comma}
  - [foreign, diesel, "(7.5, 10]", soot, 0.016, 0.032, 0.021, 0.15, 0.23, 0.016]
  - [foreign, diesel, "(7.5, 10]", SO2, 0.084, 0.100, 0.091, 0.400, 0.500, 0.084]
  - [foreign, diesel, "(7.5, 10]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(7.5, 10]", Pb A-92, none, none, none, none, none, none]
  # Foreign diesel, over 10 up to 12 m: tables 5.15 to 5.17
  - {origin: foreign, engine: diesel, size: "(10, 12]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.49, warm_up_cold: 2.23, warm_up_heated: 1.78, run_warm: 4.9, run_cold: 5.9, idle: 0.93,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(10, 12]", pollutant: CH, basis: corrected,
     warm_up_warm: 0.66, warm_up_cold: 0.79, warm_up_heated: 0.71, run_warm: 0.7, run_cold: 0.8, idle: 0.47,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(10, 12]", pollutant: NOx, basis: corrected,
     warm_up_warm: 0.69, warm_up_cold: 1.04, warm_up_heated: 0.83, run_warm: 3.4, run_cold: 3.4, idle: 0.63,
     note: *comma}
  - [foreign, diesel, "(10, 12]", soot, 0.020, 0.040, 0.030, 0.20, 0.30, 0.020]
  - [foreign, diesel, "(10, 12]", SO2, 0.100, 0.120, 0.108, 0.475, 0.590, 0.100]
  - [foreign, diesel, "(10, 12]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(10, 12]", Pb A-92, none, none, none, none, none, none]
  # Foreign diesel, over 12 up to 24 m: tables 5.15 to 5.17
  - {origin: foreign, engine: diesel, size: "(12, 24]", pollutant: CO, basis: corrected,
     warm_up_warm: 1.49, warm_up_cold: 2.23, warm_up_heated: 1.78, run_warm: 5.5, run_cold: 6.7, idle: 0.93,
     note: *comma}
  - {origin: foreign, engine: diesel, size: "(12, 24]", pollutant: CH,
     warm_up_warm: 0.65, warm_up_cold: 0.79, warm_up_heated: 0.71, run_warm: 0.8, run_cold: 1.0, idle: 0.47,
     note: {ru: "Тёплый прогрев оставлен 0,65, хотя в такой же строке для 10–12 м стоит 0,66",
            en: "Warm-up in the warm period stays 0.65, though the like row for 10–12 m has 0.66"}}
  - [foreign, diesel, "(12, 24]", NOx, 0.69, 1.04, 0.83, 3.8, 3.8, 0.63]
  - [foreign, diesel, "(12, 24]", soot, 0.020, 0.040, 0.030, 0.25, 0.35, 0.020]
  - [foreign, diesel, "(12, 24]", SO2, 0.100, 0.120, 0.108, 0.600, 0.780, 0.100]
  - [foreign, diesel, "(12, 24]", Pb AI-93, none, none, none, none, none, none]
  - [foreign, diesel, "(12, 24]", Pb A-92, none, none, none, none, none, none]
