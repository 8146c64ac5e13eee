# A rate is never carried into a year that has none.
table: fee.air_rates
title: {ru: Ставки платы за выбросы с 2018 года, en: Fee rates for emissions from 2018}
ref: decree-913
basis: secondary
names_from: air.substances
columns:
  substance: {title: {ru: Вещество, en: Substance}, key: exact}
  rate: {title: {ru: Ставка платы, en: Rate}, unit: rub/t}
invariants: [rate > 0]
rows:
  - substance: NO2
    editions:
      - {from: 2018-01-01, until: 2024-12-31, rate: 138.8, ref: decree-913}
      - {from: 2025-01-01, until: 2025-12-31, rate: 209.59, ref: rates-2025}
      - {from: 2026-01-01, until: 2026-12-31, rate: 219, ref: order-2409}
      - {from: 2027-01-01, until: 2027-12-31, rate: 294.9, ref: order-2409}
      - {from: 2028-01-01, until: 2028-12-31, rate: 491.5, ref: order-2409}
      - {from: 2029-01-01, until: 2029-12-31, rate: 983, ref: order-2409}
      - {from: 2030-01-01, until: 2030-12-31, rate: 1965.9, ref: order-2409}
  - substance: NO
    editions:
      - {from: 2018-01-01, until: 2024-12-31, rate: 93.5, ref: decree-913}
      - {from: 2025-01-01, until: 2025-12-31, rate: unknown, ref: rates-2025}
      - {from: 2026-01-01, until: 2026-12-31, rate: 147.5, ref: order-2409}
      - {from: 2027-01-01, until: 2027-12-31, rate: 147.5, ref: order-2409}
      - {from: 2028-01-01, until: 2028-12-31, rate: 147.5, ref: order-2409}
      - {from: 2029-01-01, until: 2029-12-31, rate: 245.7, ref: order-2409}
      - {from: 2030-01-01, until: 2030-12-31, rate: 491.5, ref: order-2409}
  - substance: SO2
    editions:
      - {from: 2018-01-01, until: 2024-12-31, rate: 45.4, ref: decree-913}
      - {from: 2025-01-01, until: 2025-12-31, rate: 68.55, ref: rates-2025}
      - {from: 2026-01-01, until: 2026-12-31, rate: 78.8, ref: order-2409}
      - {from: 2027-01-01, until: 2027-12-31, rate: 86, ref: order-2409}
      - {from: 2028-01-01, until: 2028-12-31, rate: 93.1, ref: order-2409}
      - {from: 2029-01-01, until: 2029-12-31, rate: 816.6, ref: order-2409}
      - {from: 2030-01-01, until: 2030-12-31, rate: 1626, ref: order-2409}
  - substance: CO
    editions:
      - {from: 2018-01-01, until: 2024-12-31, rate: 1.6, ref: decree-913}
      - {from: 2025-01-01, until: 2025-12-31, rate: 2.42, ref: rates-2025}
      - {from: 2026-01-01, until: 2026-12-31, rate: 3.3, ref: order-2409}
      - {from: 2027-01-01, until: 2027-12-31, rate: 9.8, ref: order-2409}
      - {from: 2028-01-01, until: 2028-12-31, rate: 16.4, ref: order-2409}
      - {from: 2029-01-01, until: 2029-12-31, rate: 32.8, ref: order-2409}
      - {from: 2030-01-01, until: 2030-12-31, rate: 65.5, ref: order-2409}
  - substance: soot
    editions:
      - {from: 2025-01-01, until: 2025-12-31, rate: 209.59, ref: rates-2025}
      - {from: 2026-01-01, until: 2026-12-31, rate: 219, ref: order-2409}
      - {from: 2027-01-01, until: 2027-12-31, rate: 589.8, ref: order-2409}
      - {from: 2028-01-01, until: 2028-12-31, rate: 983, ref: order-2409}
      - {from: 2029-01-01, until: 2029-12-31, rate: 1965.9, ref: order-2409}
      - {from: 2030-01-01, until: 2030-12-31, rate: 3931.8, ref: order-2409}
  - substance: suspended matter
    editions:
      - {from: 2018-01-01, until: 2024-12-31, rate: 36.6, ref: decree-913}
      - {from: 2025-01-01, until: 2025-12-31, rate: unknown, ref: rates-2025}
      - {from: 2026-01-01, until: 2026-12-31, rate: 65.5, ref: order-2409}
      - {from: 2027-01-01, until: 2027-12-31, rate: 196.6, ref: order-2409}
      - {from: 2028-01-01, until: 2028-12-31, rate: 327.7, ref: order-2409}
      - {from: 2029-01-01, until: 2029-12-31, rate: 655.3, ref: order-2409}
      - {from: 2030-01-01, until: 2030-12-31, rate: 1310.6, ref: order-2409}
  - substance: alkanes C12-C19
    editions:
      - {from: 2018-01-01, until: 2024-12-31, rate: 10.8, ref: decree-913}
      - {from: 2025-01-01, until: 2025-12-31, rate: 16.31, ref: rates-2025}
      - {from: 2026-01-01, until: 2026-12-31, rate: 17, ref: order-2409}
      - {from: 2027-01-01, until: 2027-12-31, rate: 29.5, ref: order-2409}
      - {from: 2028-01-01, until: 2028-12-31, rate: 49.1, ref: order-2409}
      - {from: 2029-01-01, until: 2029-12-31, rate: 98.3, ref: order-2409}
      - {from: 2030-01-01, until: 2030-12-31, rate: 196.6, ref: order-2409}
  - substance: benzo(a)pyrene
    editions:
      - {from: 2018-01-01, until: 2024-12-31, rate: 5472968.7, ref: decree-913}
      - {from: 2025-01-01, until: 2025-12-31, rate: unknown, ref: rates-2025}
      - {from: 2026-01-01, until: 2026-12-31, rate: 9829531.5, ref: order-2409}
      - {from: 2027-01-01, until: 2027-12-31, rate: 29488594.4, ref: order-2409}
      - {from: 2028-01-01, until: 2028-12-31, rate: 49147657.4, ref: order-2409}
      - {from: 2029-01-01, until: 2029-12-31, rate: 98295314.7, ref: order-2409}
      - {from: 2030-01-01, until: 2030-12-31, rate: 196590629.4, ref: order-2409}
