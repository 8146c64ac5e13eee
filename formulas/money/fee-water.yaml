method: fee.water
title: {ru: Плата за сбросы в водные объекты, en: Fee for discharges into water}
include: fee.bands

misprints:
  - ru: Пример 4 находит 187,5 т взвешенных веществ, а плату считает за 195 т. За 187,5 т она равна 3,02 млн руб., а не 3,097.
    en: Example 4 finds 187.5 t of suspended matter and charges for 195 t. For 187.5 t the fee is 3.02 million rub, not 3.097.
  - ru: Пример 4 пропускает множитель 1/9,75 для взвешенных веществ из прил. 2; с ним плата равна 1,58 млн руб.
    en: Example 4 omits appendix 2's factor for suspended matter, 1/9.75; with it the fee is 1.58 million rub.

quantities:
  basin:
    title: {ru: Бассейн и регион (до 2018 года), en: Basin and region (before 2018)}
    symbol: {ru: бассейн}
    one_of: fee.basins
    unless_given: K_region

  K_region:
    given: [basin]
    lookup: {table: fee.basins, column: K, where: {basin: basin}}

  K_place:
    warn:
      - when: not old_rules and given(basin)
        ru: С 2018 года бассейн на плату не влияет, поэтому basin не использован.
        en: From 2018 the basin does not change the fee, so basin is not used.
      - when: old_rules and any(given(pollutants.dC_suspended)) and not any(pollutants.suspended)
        ru: "Множитель для взвешенных веществ не применён, так как их нет среди строк. Отметьте строку: suspended: true."
        en: "The factor for suspended matter is not applied, since no row is suspended matter. Mark its row with suspended: true."

  pollutants: {include: mass.water, varies: [dC_suspended, C_river]}

  pollutants.NDS:
    title: {ru: Норматив допустимого сброса, en: Permissible discharge}
    symbol: {ru: НДС}
    unit: g/h
    valid: NDS >= 0

  pollutants.mass_norm:
    given: [NDS]
    ref: itmo-2016 (4.20)
    basis: printed
    formula: NDS * hours
    default: 0

  pollutants.rate:
    editions:
      - {edition: rates-2003, lookup: {table: fee.water_rates_2003, column: rate, where: {substance: substance}}}
      - {edition: from-2018,  lookup: {table: fee.water_rates,      column: rate, where: {substance: substance}}}

  pollutants.listed_year:
    title: {ru: Год норматива по таблице, en: Year of the rate in the table}
    symbol: {ru: год_т, en: year_t}
    when: given(substance)
    lookup: {table: fee.water_rates_2003, column: year, where: {substance: substance}, optional: true}

  pollutants.rate_year:
    ref: itmo-2016 table 4.5
    basis: printed
    cases:
      - {when: defined(listed_year), formula: listed_year}
      - {otherwise: true,            formula: 2003}
    warn:
      when: not given(rate_year) and not defined(listed_year)
      ru: "Ставка не из таблицы и индексируется как норматив 2003 года. Если она 2005 года, укажите rate_year: 2005."
      en: "The rate is not from the table, and is indexed as one of 2003. If it is of 2005, give rate_year: 2005."

  dC_suspended:
    title: {ru: Допустимый прирост взвешенных веществ, en: Allowed rise in suspended matter}
    symbol: {ru: m_доп, en: ΔC}
    unit: g/m^3
    valid: dC_suspended > 0

  C_river:
    title: {ru: Фон взвешенных веществ, en: Suspended matter in the river}
    symbol: {ru: C_р}
    unit: g/m^3
    valid: C_river >= 0

  # Position 13 of the table is suspended matter, under whatever name the row gives it.
  pollutants.suspended:
    title: {ru: Это взвешенные вещества, en: It is suspended matter}
    type: boolean
    reads:
      true: {ru: это взвешенные вещества, en: it is suspended matter}
      false: {ru: это не взвешенные вещества, en: it is not suspended matter}
    input: true
    ref: itmo-2016 appendix 2
    basis: printed
    formula: defined(listed_position) and listed_position == 13

  pollutants.listed_position:
    title: {ru: Позиция в таблице нормативов, en: Position in the table of rates}
    symbol: {ru: позиция, en: position}
    when: given(substance)
    lookup: {table: fee.water_rates_2003, column: position, where: {substance: substance}, optional: true}

  pollutants.K:
    numeric: {dC_suspended: g/m^3, C_river: g/m^3}
    basis: printed
    cases:
      - when: given(dC_suspended) and given(C_river) and old_rules and suspended
        ref: itmo-2016 (4.21), appendix 2
        formula: K_place * K_index / (dC_suspended + C_river)
      - {otherwise: true, formula: K_place * K_index, ref: itmo-2016 (4.21)}
    warn:
      - when: old_rules and suspended and given(dC_suspended) != given(C_river)
        ru: Множитель для взвешенных веществ не применён, так как для него нужны и dC_suspended, и C_river.
        en: The factor for suspended matter is not applied, since it needs both dC_suspended and C_river.
      - when: not old_rules and suspended and (given(dC_suspended) or given(C_river))
        ru: Множитель для взвешенных веществ известен нам только для нормативов до 2018 года и здесь не применён.
        en: We know the factor for suspended matter only for the rates before 2018; it is not applied here.
    remark:
      when: old_rules and suspended and not given(dC_suspended) and not given(C_river)
      ru: Плата за взвешенные вещества делится на dC_suspended + C_river, если задать обе величины.
      en: The fee for suspended matter is divided by dC_suspended + C_river if both are given.
