table: noise.street_windows
title: {ru: Снижение шума окнами, en: Noise reduction by windows}
ref: practicum table 3.6
basis: secondary
columns:
  window: {title: {ru: "Окно и толщина стёкол, мм", en: "Window and its panes, mm"}, key: exact}
  unsealed: {title: {ru: Без уплотнения, en: Without a seal}, unit: dB}
  sealed: {title: {ru: С уплотнением, en: With a seal}, unit: dB}
invariants: [sealed >= unsealed]
rows:
  - {window: open_vent, unsealed: 10, sealed: 10, ref: practicum §3.3, basis: printed,
     title: {ru: открытая форточка, en: open vent}, aliases: [форточка]}
  - {window: single_3, unsealed: 18, sealed: 20, title: {ru: одинарное 3, en: single 3}}
  - {window: single_6, unsealed: 21, sealed: 23, title: {ru: одинарное 6, en: single 6}}
  - {window: paired_3_3, unsealed: 22, sealed: 24, title: {ru: спаренное 3+3, en: paired 3+3}}
  - {window: paired_6_3, unsealed: 26, sealed: 28, title: {ru: спаренное 6+3, en: paired 6+3}}
  - {window: paired_6_4, unsealed: 27, sealed: 29, title: {ru: спаренное 6+4, en: paired 6+4}}
  - {window: separate_3_3, unsealed: 24, sealed: 26, title: {ru: раздельное 3+3, en: separate 3+3}}
  - {window: separate_6_4, unsealed: 28, sealed: 30, title: {ru: раздельное 6+4, en: separate 6+4}}
  - {window: separate_6_3_120, unsealed: 30, sealed: 32,
     title: {ru: раздельное 6+3 с промежутком 120 мм, en: separate 6+3 at 120 mm},
     aliases: [раздельное 6+3, separate 6+3]}
