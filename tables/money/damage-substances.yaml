table: damage.substances
title: {ru: Коэффициент приведения выбросов к монозагрязнителю, en: Emissions in reduced tonnes}
ref: itmo-2016 table 4.2
basis: printed
note:
  ru: Среднесуточные ПДК из табл. 4.2 находятся в air.substances. Строка практикума о мазуте не читается и опущена.
  en: The daily limits of table 4.2 are in air.substances. The practicum's row for fuel oil cannot be read and is left out.
names_from: air.substances
columns:
  substance: {title: {ru: Вещество, en: Substance}, key: exact}
  B: {title: {ru: Коэффициент приведения, en: Reduction coefficient}, unit: reduced_t/t}
  B_south: {title: {ru: Коэффициент приведения южнее 45° с. ш., en: Reduction coefficient south of 45° N}, unit: reduced_t/t}
rows:
  - {substance: NH3, B: 10.4}
  - {substance: acetone, B: 2.22, B_south: 5.55}
  - {substance: benzo(a)pyrene, B: 1260000,
     aliases: ["3,4-бензапирен"],
     basis: derived,
     note: {ru: "Показатель степени в 12,6·10⁵ не читается; он следует из ПДК и соседних строк.",
            en: The exponent of 12.6·10⁵ cannot be read; it follows from the limit and the other rows.}}
  - {substance: organic suspended matter, B: 41.5,
     title: {ru: Взвешенные вещества органического происхождения, en: Suspended matter of organic origin},
     basis: corrected,
     note: {ru: "Напечатано 415; потеряна запятая, как видно по саже с той же ПДК.",
            en: "415 is printed; a comma is lost, as soot with the same limit shows."}}
  - {substance: SO2, B: 22}
  - {substance: wood dust, B: 19.6}
  - {substance: petrol, B: 1.26, B_south: 3.16,
     title: {ru: Летучие углеводороды (пары топлива), en: Volatile hydrocarbons (fuel vapour)},
     aliases: [пары топлива, fuel vapour]}
  - {substance: methyl mercaptan, B: 2896}
  - {substance: mercury, B: 22400}
  - {substance: lead, B: 22400, aliases: [неорганические соединения свинца]}
  - {substance: O3, B: 212}
  - {substance: NO2, B: 41.1,
     title: {ru: Окислы азота (по NO2), en: Nitrogen oxides (as NO2)},
     aliases: [NOx, оксиды азота]}
  - {substance: CO, B: 1}
  - {substance: MgO, B: 26.3}
  - {substance: non-toxic dust, B: 15.2}
  - {substance: soot, B: 41.5}
  - {substance: H2SO4, B: 49}
  - {substance: H2S, B: 54.8}
  - {substance: CS2, B: 164.3}
  - {substance: unleaded exhaust particles, B: 300,
     title: {ru: Твёрдые частицы выхлопа на неэтилированном бензине, en: Exhaust particles from unleaded petrol}}
  - {substance: leaded exhaust particles, B: 500,
     title: {ru: Твёрдые частицы выхлопа на этилированном бензине, en: Exhaust particles from leaded petrol}}
  - {substance: diesel exhaust particles, B: 200,
     title: {ru: Твёрдые частицы выхлопа на дизельном топливе, en: Exhaust particles from diesel fuel}}
  - {substance: phenol, B: 310}
  - {substance: formaldehyde, B: 240}
  - {substance: Cl2, B: 89.4}

  - {substance: SiO2, B: 83.2,
     title: {ru: Кремния диоксид, en: Silicon dioxide},
     aliases: [двуокись кремния],
     ref: "practicum §6.2, table 3"}
  - {substance: manganese, B: 10000, aliases: [марганец и его окислы], ref: "practicum §6.2, table 3"}
  - {substance: nickel, B: 5475,
     title: {ru: Никель и его окислы, en: Nickel and its oxides},
     aliases: [никель, Ni],
     ref: "practicum §6.2, table 3"}
  - {substance: coal dust, B: 40, title: {ru: Пыль каменноугольная, en: Coal dust}, ref: "practicum §6.2, table 3"}
  - {substance: cement dust, B: 45,
     title: {ru: Пыль цементных производств, en: Cement works dust},
     aliases: [цементная пыль],
     ref: "practicum §6.2, table 3"}
