table: fee.waste_rates_class_5
title: {ru: Ставки платы за отходы V класса, en: Fee rates for waste of class V}
ref: itmo-2016 table 4.8
basis: printed
optional_words: [промышленность]
columns:
  industry: {title: {ru: Отрасль, en: Industry}, key: exact}
  rate: {title: {ru: Ставка платы, en: Rate}, unit: rub/t}
rows:
  - {industry: mining, from: 2015-01-01, until: 2017-12-31, rate: 0.4, title: {ru: добывающая, en: mining}}
  - {industry: processing, from: 2015-01-01, until: 2017-12-31, rate: 15, title: {ru: перерабатывающая, en: processing}}
  - {industry: other, from: 2015-01-01, until: 2017-12-31, rate: 8, title: {ru: прочие, en: other}}
