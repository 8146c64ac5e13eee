table: fee.indexation
title: {ru: Коэффициенты индексации платы, en: Indexation of the fee}
ref: itmo-2016 table 4.5
basis: printed
columns:
  rates_of: {title: {ru: Год установления ставок, en: Year in which the rates were set}, key: exact, type: number}
  K: {title: {ru: Коэффициент индексации, en: Indexation coefficient}}
rows:
  - {rates_of: 2003, from: 2015-01-01, until: 2015-12-31, K: 2.45}
  - {rates_of: 2003, from: 2016-01-01, until: 2016-12-31, K: 2.56}
  - {rates_of: 2003, from: 2017-01-01, until: 2017-12-31, K: 2.67}
  - {rates_of: 2005, from: 2015-01-01, until: 2015-12-31, K: 1.98}
  - {rates_of: 2005, from: 2016-01-01, until: 2016-12-31, K: 2.07}
  - {rates_of: 2005, from: 2017-01-01, until: 2017-12-31, K: 2.16}

  # The rates in force from 2018, whichever act set them.
  - {rates_of: 2018, from: 2018-01-01, until: 2018-12-31, K: 1, ref: fee-rules-2018, basis: secondary}
  - {rates_of: 2018, from: 2019-01-01, until: 2019-12-31, K: 1.04, ref: fee-rules-2018, basis: secondary}
  - {rates_of: 2018, from: 2020-01-01, until: 2021-12-31, K: 1.08, ref: fee-rules-2018, basis: secondary}
  - {rates_of: 2018, from: 2022-01-01, until: 2022-12-31, K: 1.19, ref: fee-rules-2018, basis: secondary}
  - {rates_of: 2018, from: 2023-01-01, until: 2023-12-31, K: 1.26, ref: fee-rules-2018, basis: secondary}
  - {rates_of: 2018, from: 2024-01-01, until: 2024-12-31, K: 1.32, ref: fee-rules-2018, basis: secondary}
  - {rates_of: 2018, from: 2025-01-01, until: 2025-12-31, K: 1.045, ref: fee-rules-2018, basis: secondary}
  - {rates_of: 2018, from: 2026-01-01, K: 1, ref: fee-rules-2018, basis: secondary}
