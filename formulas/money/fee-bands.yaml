# What `fee.air` and `fee.water` share. Each adds its masses, its rates and its regional coefficient.
method: fee.bands
title: {ru: Плата за выбросы или сбросы по заданным ставкам, en: Fee for emissions or discharges at given rates}
include: fee.common

results:
  [fee, fee_federal, fee_regional, fee_local,
   pollutants.mass, pollutants.rate, pollutants.fee_norm, pollutants.fee_limit, pollutants.fee_over, pollutants.fee]
essential: [fee]

quantities:
  K_region:
    title: {ru: Коэффициент экологической ситуации (до 2018 года), en: Regional coefficient (before 2018)}
    symbol: {ru: K_э}
    valid: K_region > 0

  K_place:
    title: {ru: Коэффициент места, en: Coefficient for the place}
    symbol: {ru: K_м}
    editions:
      - {edition: rates-2003, formula: K_region,    ref: itmo-2016 (4.15), basis: printed}
      - {edition: from-2018,  formula: K_protected, ref: fee-rules-2018,   basis: secondary}

  k_limit:
    title: {ru: Множитель в пределах лимита, en: Multiplier within the limit}
    symbol: k1
    ref: fee-rules-2018
    basis: secondary
    editions:
      - {from: 2018-01-01, until: 2019-12-31, formula: 5}
      - {from: 2020-01-01,                    formula: 25}

  k_over:
    title: {ru: Множитель сверх лимита, en: Multiplier beyond the limit}
    symbol: k2
    ref: fee-rules-2018
    basis: secondary
    editions:
      - {from: 2018-01-01, until: 2019-12-31, formula: 25}
      - from: 2020-01-01
        cases:
          - {when: given(category) and category == "3", formula: k_over_category_3}
          - {otherwise: true,                           formula: k_over_general}

  k_over_general:
    title: {ru: Общий множитель сверх лимита (с 2020 года), en: General multiplier beyond the limit (from 2020)}
    since: 0.2
    symbol: {ru: k2_общ, en: k2_general}
    valid: k_over_general > 0
    ref: fee-rules-2018
    basis: secondary
    formula: 100

  k_over_category_3:
    title: {ru: Множитель сверх лимита для III категории (с 2020 года), en: Multiplier beyond the limit for category III (from 2020)}
    since: 0.2
    symbol: k2_III
    valid: k_over_category_3 > 0
    ref: fee-rules-2018
    basis: secondary
    formula: 25

  k_limit_2003:
    title: {ru: Множитель в пределах лимита (до 2018 года), en: Multiplier within the limit (before 2018)}
    since: 0.2
    symbol: {ru: k_л, en: k_limit}
    valid: k_limit_2003 > 0
    ref: "itmo-2016 appendix 1, appendix 2"
    basis: printed
    formula: 5

  k_over_2003:
    title:
      ru: Множитель сверх лимита к ставке в его пределах (до 2018 года)
      en: Multiplier beyond the limit on the rate within it (before 2018)
    since: 0.2
    symbol: {ru: k_сл, en: k_over}
    valid: k_over_2003 > 0
    ref: itmo-2016 (4.17)
    basis: printed
    formula: 5

  K_index_given:
    title: {ru: "Индексация, заданная для всех строк", en: Indexation given for every row}
    symbol: {ru: K_ин}
    ref: itmo-2016 (4.15)
    basis: printed
    when: given(K_index) or not old_rules
    formula: K_index

  pollutants:
    title: {ru: Загрязняющие вещества, en: Pollutants}
    type: list
    named_by: substance

  pollutants.name:
    title: {ru: Название строки, en: Name of the row}
    type: text

  pollutants.substance:
    title: {ru: Вещество, en: Substance}
    symbol: {ru: вещество}
    type: text

  pollutants.mass:
    title: {ru: Масса за год, en: Mass in the year}
    symbol: m
    unit: t
    also_in: t/year
    valid: mass >= 0

  pollutants.mass_norm:
    title: {ru: Разрешённая масса (0 без разрешения), en: Permitted mass (0 with no permit)}
    symbol: {ru: m_н, en: m_norm}
    unit: t
    also_in: t/year
    valid: mass_norm >= 0
    default: 0

  pollutants.mass_limit:
    title: {ru: Временно согласованная масса вместе с разрешённой, en: Temporarily agreed mass including the permitted one}
    symbol: {ru: m_л, en: m_limit}
    unit: t
    also_in: t/year
    valid: mass_limit >= 0
    ref: itmo-2016 §4.4
    basis: printed
    default: mass_norm
    warn:
      when: 0 < mass_limit < mass_norm
      ru: Лимит {mass_limit} меньше разрешённой массы {mass_norm} и ни на что не влияет. Он задаётся вместе с ней, а не сверх неё.
      en: The limit, {mass_limit}, is below the permitted mass, {mass_norm}, and has no effect. It includes that mass; it is not an addition to it.

  pollutants.part_norm:
    title: {ru: Масса в пределах норматива, en: Mass within the norm}
    symbol: m1
    unit: t
    ref: itmo-2016 (4.15)
    basis: printed
    formula: min(mass, mass_norm)

  pollutants.part_limit:
    title: {ru: Масса сверх норматива в пределах лимита, en: Mass beyond the norm but within the limit}
    symbol: m2
    unit: t
    ref: itmo-2016 (4.16)
    basis: printed
    formula: max(min(mass, mass_limit) - mass_norm, 0)

  pollutants.part_over:
    title: {ru: Масса сверх лимита, en: Mass beyond the limit}
    symbol: m3
    unit: t
    ref: itmo-2016 (4.17)
    basis: printed
    formula: max(mass - max(mass_norm, mass_limit), 0)
    remark:
      when: part_over > 0 and mass_norm == 0 and mass_limit == 0
      ru: Разрешённой массы (mass_norm) нет, поэтому вся масса оплачивается как сверхлимитная.
      en: There is no permitted mass (mass_norm), so all of it is charged as beyond the limit.

  pollutants.rate:
    title: {ru: Ставка платы, en: Rate}
    symbol: {ru: C_н, en: rate}
    unit: rub/t
    valid: rate >= 0

  pollutants.rate_limit:
    title: {ru: Ставка в пределах лимита, en: Rate within the limit}
    symbol: {ru: C_л}
    unit: rub/t
    valid: rate_limit >= 0
    input: true
    editions:
      - {edition: rates-2003, formula: k_limit_2003 * rate, ref: "itmo-2016 appendix 1, appendix 2", basis: printed}
      - {edition: from-2018,  formula: k_limit * rate,      ref: fee-rules-2018,                     basis: secondary}

  pollutants.rate_over:
    title: {ru: Ставка сверх лимита, en: Rate beyond the limit}
    symbol: {ru: C_сл}
    unit: rub/t
    editions:
      - {edition: rates-2003, formula: k_over_2003 * rate_limit, ref: itmo-2016 (4.17), basis: printed}
      - {edition: from-2018,  formula: k_over * rate,            ref: fee-rules-2018,   basis: secondary}

  pollutants.rate_year:
    title: {ru: Год установления норматива (до 2018 года), en: Year in which the rate was set (before 2018)}
    symbol: {ru: год, en: year}
    valid: rate_year == 2003 or rate_year == 2005
    default: 2003

  pollutants.K_index:
    title: {ru: Коэффициент индексации для вещества, en: Indexation for the substance}
    symbol: {ru: K_ин.i, en: K_index.i}
    valid: K_index > 0
    input: true
    cases:
      - {when: defined(K_index_given), formula: K_index_given, ref: itmo-2016 (4.15), basis: printed}
      - {otherwise: true, lookup: {table: fee.indexation, column: K, where: {rates_of: rate_year}}}

  pollutants.K:
    title: {ru: Произведение коэффициентов, en: Product of the coefficients}
    ref: itmo-2016 (4.15)
    basis: printed
    formula: K_place * K_index

  pollutants.fee_norm:
    title: {ru: Плата в пределах норматива, en: Fee within the norm}
    symbol: {ru: П_н, en: P_norm}
    unit: rub
    ref: itmo-2016 (4.15)
    basis: printed
    formula: rate * part_norm * K

  pollutants.fee_limit:
    title: {ru: Плата в пределах лимита, en: Fee within the limit}
    symbol: {ru: П_л, en: P_limit}
    unit: rub
    ref: itmo-2016 (4.16)
    basis: printed
    formula: rate_limit * part_limit * K

  pollutants.fee_over:
    title: {ru: Плата сверх лимита, en: Fee beyond the limit}
    symbol: {ru: П_сл, en: P_over}
    unit: rub
    ref: itmo-2016 (4.17)
    basis: printed
    formula: rate_over * part_over * K

  pollutants.fee:
    title: {ru: Плата за вещество, en: Fee for the substance}
    symbol: {ru: П_i, en: P_i}
    unit: rub
    ref: itmo-2016 (4.18)
    basis: printed
    formula: fee_norm + fee_limit + fee_over

  fee:
    input: false
    ref: itmo-2016 (4.19), (4.21)
    basis: printed
    formula: sum(pollutants.fee)
    warn:
      - when: not old_rules and given(K_region)
        ru: С 2018 года коэффициента экологической ситуации нет, поэтому K_region не использован.
        en: From 2018 there is no regional coefficient, so K_region is not used.
      - when: old_rules and protected_area
        ru: До 2018 года источник удваивает на особо охраняемых территориях только плату за отходы, поэтому protected_area не использовано.
        en: Before 2018 the source doubles only the waste fee in protected areas, so protected_area is not used.
      - when: category == "4"
        ru: Источник освобождает объекты IV категории от платы в разделе об отходах; здесь она начислена полностью. Проверьте, должна ли она вноситься.
        en: The source exempts sites of category IV in its section on waste; here the fee is charged in full. Check whether it is due.
