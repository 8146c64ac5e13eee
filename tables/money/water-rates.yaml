table: fee.water_rates
title: {ru: Ставки платы за сбросы с 2018 года, en: Fee rates for discharges from 2018}
ref: decree-913
basis: secondary
names_from: fee.water_rates_2003
columns:
  substance: {title: {ru: Вещество, en: Substance}, key: exact}
  rate: {title: {ru: Ставка платы, en: Rate}, unit: rub/t}
invariants: [rate > 0]
rows:
  - {substance: suspended matter, from: 2018-01-01, until: 2024-12-31, rate: 977.2}
  - {substance: oil, from: 2018-01-01, until: 2024-12-31, rate: 14711.7}
  - {substance: ammonium ion, from: 2018-01-01, until: 2024-12-31, rate: 1190.2}
  - {substance: BOD, from: 2018-01-01, until: 2024-12-31, rate: 243}
  - {substance: dry residue, from: 2018-01-01, until: 2024-12-31, rate: 0.5}
