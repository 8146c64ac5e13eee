method: air.limit
title: {ru: Предельно допустимая концентрация в воздухе, en: Limit of a substance in air}
results: [PDK]

quantities:
  substance:
    title: {ru: Вещество, en: Substance}
    symbol: {ru: вещество}
    one_of: air.substances
    unless_given: PDK

  PDK:
    title: {ru: Максимальная разовая ПДК, en: One-off limit}
    symbol: {ru: ПДК}
    unit: mg/m^3
    valid: PDK > 0
    given: [substance]
    cases:
      - {when: defined(PDK_once), formula: PDK_once, ref: dispersion-lab (2), basis: printed}
      - {otherwise: true, formula: k_daily_limit * PDK_daily, ref: ond-86, basis: secondary}

  PDK_once:
    title: {ru: Максимальная разовая ПДК по таблице, en: One-off limit from the table}
    symbol: {ru: ПДК_мр}
    unit: mg/m^3
    lookup: {table: air.substances, column: once, where: {substance: substance}}

  PDK_daily:
    title: {ru: Среднесуточная ПДК по таблице, en: Daily limit from the table}
    symbol: {ru: ПДК_сс}
    unit: mg/m^3
    lookup: {table: air.substances, column: daily, where: {substance: substance}}
    warn:
      - when: not given(PDK) and not defined(PDK_once) and k_daily_limit == 10
        ru: Для вещества «{substance}» в таблице нет максимальной разовой ПДК, поэтому взята десятикратная среднесуточная, {PDK}. Если разовая установлена, задайте её в PDK.
        en: The table has no one-off limit for "{substance}", so ten times the daily one is used, {PDK}. If a one-off limit exists, give it as PDK.
      - when: not given(PDK) and not defined(PDK_once) and k_daily_limit != 10
        ru: Для вещества «{substance}» в таблице нет максимальной разовой ПДК, поэтому взята среднесуточная с множителем {k_daily_limit}, {PDK}. Если разовая установлена, задайте её в PDK.
        en: The table has no one-off limit for "{substance}", so {k_daily_limit} times the daily one is used, {PDK}. If a one-off limit exists, give it as PDK.

  k_daily_limit:
    title:
      ru: Множитель к среднесуточной ПДК при отсутствии разовой
      en: Multiple of the daily limit that stands for a missing one-off limit
    since: 0.2
    symbol: {ru: k_сс, en: k_daily}
    valid: k_daily_limit > 0
    ref: ond-86
    basis: secondary
    formula: 10

  C_bg:
    title: {ru: Фоновая концентрация, en: Background concentration}
    symbol: {ru: C_ф}
    unit: mg/m^3
    valid: C_bg >= 0
    default: 0
