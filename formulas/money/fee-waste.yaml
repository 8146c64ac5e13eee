method: fee.waste
title: {ru: Плата за размещение отходов, en: Fee for waste disposal}
include: fee.common

results: [fee, fee_federal, fee_regional, fee_local, wastes.fee_limit, wastes.fee_over, wastes.fee]
essential: [fee]

quantities:
  region:
    title: {ru: Экономический район (до 2018 года), en: Economic region (before 2018)}
    symbol: {ru: район}
    one_of: fee.regions

  K_region:
    title: {ru: Коэффициент экологической ситуации почв (до 2018 года), en: Regional coefficient for soil (before 2018)}
    symbol: {ru: K_э}
    valid: K_region > 0
    given: [region]
    lookup: {table: fee.regions, column: soil, where: {region: region}}

  K_place:
    title: {ru: Коэффициент места, en: Coefficient for the place}
    symbol: {ru: K_м}
    editions:
      - {edition: rates-2003, formula: K_region * K_protected, ref: itmo-2016 §4.6, basis: printed}
      - {edition: from-2018,  formula: K_protected,            ref: fee-rules-2018, basis: secondary}
    warn:
      when: not old_rules and (given(K_region) or given(region))
      ru: С 2018 года коэффициента экологической ситуации нет, поэтому K_region и region не использованы.
      en: From 2018 there is no regional coefficient, so K_region and region are not used.

  k_over:
    title: {ru: Множитель сверх лимита, en: Multiplier beyond the limit}
    symbol: k
    editions:
      - {edition: rates-2003,                 formula: 5,  ref: itmo-2016 (4.24), basis: printed}
      - {from: 2018-01-01, until: 2019-12-31, formula: 5,  ref: fee-rules-2018,   basis: secondary}
      - {from: 2020-01-01,                    formula: 25, ref: fee-rules-2018,   basis: secondary}

  k_own_site:
    title: {ru: Множитель для размещения на своей территории, en: Multiplier for disposal on the producer's own site}
    since: 0.2
    symbol: {ru: k_св, en: k_own}
    valid: 0 <= k_own_site <= 1
    ref: itmo-2016 §4.6
    basis: printed
    formula: 0.3

  wastes:
    title: {ru: Отходы, en: Wastes}
    type: list

  wastes.name:
    title: {ru: Название отхода, en: Name of the waste}
    type: text

  wastes.hazard_class:
    title: {ru: Класс опасности, en: Hazard class}
    symbol: {ru: класс, en: class}
    one_of: fee.waste_rates

  wastes.industry:
    title: {ru: Отрасль (для V класса), en: Industry (for class V)}
    symbol: {ru: отрасль}
    one_of: fee.waste_rates_class_5

  wastes.mass:
    title: {ru: Размещено за год, en: Mass disposed of in the year}
    symbol: m
    unit: t
    also_in: t/year
    valid: mass >= 0

  wastes.mass_limit:
    title: {ru: Лимит на размещение (0 без лимита), en: Limit on disposal (0 with none)}
    symbol: {ru: m_л, en: m_limit}
    unit: t
    also_in: t/year
    valid: mass_limit >= 0

  wastes.origin:
    title: {ru: Происхождение отхода, en: Origin of the waste}
    symbol: {ru: происхождение}
    one_of: fee.waste_origins

  wastes.K_treated:
    title: {ru: Понижающий коэффициент, en: Reduction for treated waste}
    symbol: {ru: K_пон}
    valid: 0 <= K_treated <= 1
    given: [origin]
    lookup: {table: fee.waste_origins, column: K, where: {origin: origin, class: hazard_class}}
    default: 1

  wastes.own_site:
    title: {ru: Размещён на собственной территории, en: Kept on the producer's own site}
    type: boolean
    reads:
      true: {ru: на своей территории, en: on the producer's site}
      false: {ru: не на своей территории, en: off the producer's site}
    default: false

  wastes.no_impact:
    title: {ru: Объект размещения доказанно не вредит среде, en: The disposal site is shown to have no impact}
    type: boolean
    reads:
      true: {ru: воздействие исключено, en: impact is ruled out}
      false: {ru: воздействие не исключено, en: impact is not ruled out}
    default: false

  wastes.exempt:
    title: {ru: Освобождение от платы, en: Exemption}
    type: boolean
    reads:
      true: {ru: плата не взимается, en: no fee is due}
      false: {ru: плата взимается, en: the fee is due}
    ref: itmo-2016 §4.6
    basis: printed
    formula: no_impact or (given(category) and category == "4")

  wastes.rate:
    title: {ru: Ставка платы, en: Rate}
    symbol: {ru: C_л, en: rate}
    unit: rub/t
    valid: rate >= 0
    input: true
    cases:
      - when: hazard_class != "5"
        lookup: {table: fee.waste_rates, column: rate, where: {class: hazard_class}}
      - when: hazard_class == "5"
        lookup: {table: fee.waste_rates_class_5, column: rate, where: {industry: industry}}

  wastes.K_site:
    title: {ru: Коэффициент места размещения, en: Coefficient for the disposal site}
    symbol: {ru: K_м.р}
    ref: itmo-2016 §4.6
    basis: printed
    cases:
      - {when: own_site,     formula: k_own_site}
      - {when: not own_site, formula: 1}

  wastes.fee_limit:
    title: {ru: Плата в пределах лимита, en: Fee within the limit}
    symbol: {ru: П_л, en: P_limit}
    unit: rub
    basis: printed
    cases:
      - {when: exempt, formula: 0, ref: itmo-2016 §4.6}
      - when: not exempt
        ref: itmo-2016 (4.22)
        formula: rate * min(mass, mass_limit) * K_place * K_site * K_treated * K_index

  wastes.fee_over:
    title: {ru: Плата сверх лимита, en: Fee beyond the limit}
    symbol: {ru: П_сл, en: P_over}
    unit: rub
    cases:
      - {when: exempt, formula: 0, ref: itmo-2016 §4.6, basis: printed}
      - when: not exempt
        ref: itmo-2016 (4.24)
        basis: corrected
        note:
          ru: В (4.24) напечатан коэффициент места размещения, но текст допускает его только в пределах лимита.
          en: (4.24) prints the coefficient for the site, but the text allows it within the limit only.
        formula: k_over * rate * max(mass - mass_limit, 0) * K_place * K_treated * K_index

  wastes.fee:
    title: {ru: Плата за отход, en: Fee for the waste}
    symbol: {ru: П_i, en: P_i}
    unit: rub
    ref: itmo-2016 (4.25)
    basis: printed
    formula: fee_limit + fee_over

  fee:
    input: false
    ref: itmo-2016 (4.23), (4.25)
    basis: printed
    formula: sum(wastes.fee)
