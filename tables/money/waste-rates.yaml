table: fee.waste_rates
title: {ru: Ставки платы за размещение отходов, en: Fee rates for waste disposal}
ref: itmo-2016 table 4.8
basis: printed
optional_words: [класс, class]
columns:
  class: {title: {ru: Класс опасности, en: Hazard class}, key: exact}
  rate: {title: {ru: Ставка платы, en: Rate}, unit: rub/t}
rows:
  - class: 1
    title: {ru: I (чрезвычайно опасные), en: I (extremely hazardous)}
    editions:
      - {from: 2015-01-01, until: 2017-12-31, rate: 1739.2}
      - {from: 2018-01-01, until: 2024-12-31, rate: 4643.7, ref: decree-913, basis: secondary}
  - class: 2
    title: {ru: II (высокоопасные), en: II (highly hazardous)}
    editions:
      - {from: 2015-01-01, until: 2017-12-31, rate: 745.2,
         note: {ru: Ставка дана как напечатана и другими источниками не подтверждена., en: The rate is as printed; no other source confirms it.}}
      - {from: 2018-01-01, until: 2024-12-31, rate: 1990.2, ref: decree-913, basis: secondary}
  - class: 3
    title: {ru: III (умеренно опасные), en: III (moderately hazardous)}
    editions:
      - {from: 2015-01-01, until: 2017-12-31, rate: 493,
         note: {ru: Ставка дана как напечатана и другими источниками не подтверждена., en: The rate is as printed; no other source confirms it.}}
      - {from: 2018-01-01, until: 2024-12-31, rate: 1327, ref: decree-913, basis: secondary}
  - class: 4
    title: {ru: IV (малоопасные), en: IV (slightly hazardous)}
    editions:
      - {from: 2015-01-01, until: 2017-12-31, rate: 248.4}
      - {from: 2018-01-01, until: 2024-12-31, rate: 663.2, ref: decree-913, basis: secondary}
  - class: 5
    title: {ru: V (практически неопасные), en: V (practically harmless)}
    rate: none    # by industry, in fee.waste_rates_class_5
