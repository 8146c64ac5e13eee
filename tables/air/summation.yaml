table: air.summation
title: {ru: Группы суммации, en: Summation groups}
ref: dispersion-lab §2.1
basis: printed
note:
  ru: Источник приводит группы как примеры; перечень неполон.
  en: The source gives its groups as examples; the list is not complete.
columns:
  members: {title: {ru: Вещества, en: Members}, key: set, one_of: air.substances}
  code: {title: {ru: Код, en: Code}, type: text}
  limit: {title: {ru: Допустимая сумма долей ПДК, en: Allowed sum of the shares}}
rows:
  - {members: [NO2, SO2, H2S], limit: 1}
  - {members: [H2SO4, HCl, HNO3], limit: 1}
  - members: [ethylene, propylene, butylene, amylene]
    limit: 1
    basis: corrected
    note:
      ru: Последнее вещество читается в источнике как «анилен»; ряд олефинов продолжает амилен.
      en: The last member reads «анилен» in the source; amylene is what continues the series of olefins.
  - {members: [O3, NO2, formaldehyde], limit: 1}
  - {members: [NO2, SO2], code: "6204", limit: 1.6, from: 2021-03-01, ref: sanpin-2021, basis: secondary}
  - {members: [SO2, HF], code: "6205", limit: 1.8, from: 2021-03-01, ref: sanpin-2021, basis: secondary}
