method: fee.common
title: {ru: "Общее для всех видов платы: индексация и бюджеты", en: "What all fees share: indexation and the budgets"}

editions:
  rates-2003: {title: {ru: постановления № 344 и № 410, en: decrees 344 and 410}, from: 2015-01-01, until: 2017-12-31}
  from-2018: {title: {ru: порядок с 2018 года, en: rules from 2018}, from: 2018-01-01}

results: [fee_federal, fee_regional, fee_local]

quantities:
  old_rules:
    title: {ru: Какой порядок действует, en: Which rules are in force}
    type: boolean
    reads:
      true: {ru: действуют нормативы 2003 и 2005 годов, en: the rates of 2003 and 2005 apply}
      false: {ru: действует порядок с 2018 года, en: the rules from 2018 apply}
    editions:
      - edition: rates-2003
        ref: itmo-2016 §4.3
        basis: printed
        note:
          ru: Так в источнике. По вторичным источникам, позже эти нормативы заменило постановление № 913 (2016).
          en: As the source has it. By secondary sources, decree 913 of 2016 later replaced these rates.
        formula: true
      - {edition: from-2018, formula: false, ref: fee-rules-2018, basis: secondary}

  K_index:
    title: {ru: Коэффициент индексации (до 2018 года для нормативов 2003 года), en: Indexation (before 2018 for the rates of 2003)}
    symbol: {ru: K_ин}
    valid: K_index > 0
    input: true
    editions:
      - {edition: rates-2003, lookup: {table: fee.indexation, column: K, where: {rates_of: 2003}}}
      - {edition: from-2018,  lookup: {table: fee.indexation, column: K, where: {rates_of: 2018}}}

  category:
    title: {ru: Категория объекта, en: Category of the site}
    symbol: {ru: категория}
    one_of: {1: {aliases: [I]}, 2: {aliases: [II]}, 3: {aliases: [III]}, 4: {aliases: [IV]}}

  protected_area:
    title: {ru: Особо охраняемая территория, en: The site is in a protected area}
    type: boolean
    reads:
      true: {ru: территория особо охраняемая, en: the area is protected}
      false: {ru: территория не особо охраняемая, en: the area is not protected}
    default: false

  k_protected_area:
    title: {ru: Множитель для особо охраняемых территорий, en: Multiplier for protected areas}
    since: 0.2
    symbol: {ru: k_оот, en: k_protected}
    valid: k_protected_area > 0
    editions:
      - {edition: rates-2003, formula: 2, ref: itmo-2016 §4.6, basis: printed}
      - {edition: from-2018,  formula: 2, ref: fee-rules-2018, basis: secondary}

  K_protected:
    title: {ru: Коэффициент особо охраняемой территории, en: Coefficient for a protected area}
    symbol: {ru: K_от}
    editions:
      - edition: rates-2003
        ref: itmo-2016 §4.6
        basis: printed
        cases: &protected
          - {when: protected_area,     formula: k_protected_area}
          - {when: not protected_area, formula: 1}
      - {edition: from-2018, cases: *protected, ref: fee-rules-2018, basis: secondary}

  fee:
    title: {ru: Плата за год, en: Fee for the year}
    symbol: {ru: П, en: P}
    unit: rub
    valid: fee >= 0

  federal_city:
    title: {ru: Город федерального значения, en: The site is in a federal city}
    type: boolean
    reads:
      true: {ru: город федерального значения, en: it is a federal city}
      false: {ru: не город федерального значения, en: it is not a federal city}
    default: false

  share_federal:
    title: {ru: Доля федерального бюджета, en: The federal budget's share}
    since: 0.2
    symbol: {ru: d_фед, en: s_federal}
    unit: "%"
    valid: 0 <= share_federal <= 100 %
    ref: itmo-2016 §4.3
    basis: printed
    formula: 5 %

  share_regional:
    title: {ru: Доля бюджета субъекта, en: The regional budget's share}
    since: 0.2
    symbol: {ru: d_рег, en: s_regional}
    unit: "%"
    valid: 0 <= share_regional <= 100 % - share_federal
    ref: itmo-2016 §4.3
    basis: printed
    formula: 40 %

  # The last share is the remainder, so that the three always total the fee to the kopeck.
  fee_federal:
    title: {ru: В федеральный бюджет, en: To the federal budget}
    symbol: {ru: П_фед, en: P_federal}
    unit: rub
    ref: itmo-2016 §4.3
    basis: printed
    formula: share_federal * fee

  fee_regional:
    title: {ru: В бюджет субъекта, en: To the regional budget}
    symbol: {ru: П_рег, en: P_regional}
    unit: rub
    ref: itmo-2016 §4.3
    basis: printed
    cases:
      - {when: not federal_city, formula: share_regional * fee}
      - {when: federal_city,     formula: fee - fee_federal}

  fee_local:
    title: {ru: В местный бюджет (остальное), en: To the local budget (the rest)}
    symbol: {ru: П_мест, en: P_local}
    unit: rub
    ref: itmo-2016 §4.3
    basis: printed
    cases:
      - {when: not federal_city, formula: fee - fee_federal - fee_regional}
      - {when: federal_city,     formula: 0}
