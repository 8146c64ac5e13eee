table: transport.early_control
title: {ru: Снижение выбросов при контроле по практикуму, en: The practicum's reductions under exhaust control}
note:
  ru: В табл. 3 не видно, к каким столбцам относятся числа. Множитель CO при ТО-2 подтверждает пример; множитель свинца относится к расходу топлива.
  en: Table 3 no longer shows which columns its figures belong to. The example confirms CO's factor at service; that of lead applies to the fuel used.
ref: practicum §2.2, table 3
basis: printed
columns:
  control: {title: {ru: Контроль, en: Control}, key: exact}
  pollutant: {title: {ru: Вещество, en: Pollutant}, key: exact}
  k: {title: {ru: Множитель, en: Factor}}
invariants: [0 < k <= 1]
rows:
  - [service, CO,   0.83]
  - [service, CH,   unknown]
  - [service, soot, unknown]
  - [service, Pb,   0.87]
  - [daily,   CO,   unknown]
  - [daily,   CH,   unknown]
  - [daily,   soot, unknown]
  - [daily,   Pb,   0.79]
