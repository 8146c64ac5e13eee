table: noise.bands
title: {ru: Октавные полосы, en: Octave bands}
ref: practicum topic 3, §3.4
basis: printed
columns:
  band: {title: {ru: Полоса, en: Band}, key: exact}
  f: {title: {ru: Среднегеометрическая частота, en: Centre frequency}, unit: Hz}
  beta_air: {title: {ru: Затухание в воздухе, en: Attenuation in air}, unit: dB/km}
  A_weight: {title: {ru: Коррекция А, en: A-weighting}, unit: dB}
rows:
  - {band: 31.5 Hz, f: 31.5, beta_air: 0, A_weight: none, title: {ru: "31,5 Гц", en: 31.5 Hz}}
  - {band: 63 Hz, f: 63, beta_air: 0, A_weight: -26.2, title: {ru: 63 Гц, en: 63 Hz}}
  - {band: 125 Hz, f: 125, beta_air: 0.7, A_weight: -16.1, title: {ru: 125 Гц, en: 125 Hz}}
  - {band: 250 Hz, f: 250, beta_air: 1.5, A_weight: -8.6, title: {ru: 250 Гц, en: 250 Hz},
     basis: corrected, note: {ru: Затухание напечатано как 15., en: The attenuation is printed as 15.}}
  - {band: 500 Hz, f: 500, beta_air: 3, A_weight: -3.2, title: {ru: 500 Гц, en: 500 Hz},
     basis: corrected, note: {ru: Частота напечатана как 512., en: The frequency is printed as 512.}}
  - {band: 1000 Hz, f: 1000, beta_air: 6, A_weight: 0, title: {ru: 1000 Гц, en: 1000 Hz}}
  - {band: 2000 Hz, f: 2000, beta_air: 12, A_weight: 1.2, title: {ru: 2000 Гц, en: 2000 Hz},
     basis: corrected, note: {ru: Затухание напечатано как 120., en: The attenuation is printed as 120.}}
  - {band: 4000 Hz, f: 4000, beta_air: 24, A_weight: 1, title: {ru: 4000 Гц, en: 4000 Hz}}
  - {band: 8000 Hz, f: 8000, beta_air: 48, A_weight: -1.1, title: {ru: 8000 Гц, en: 8000 Hz}}
