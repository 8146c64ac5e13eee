method: air.exposure
title: {ru: Оценка концентраций с учётом суммации, en: Exposure to given concentrations}
results: [pollutants.q, pollutants.excess, q_sum, q_limit, complies]
essential: [q_sum, pollutants.excess]

quantities:
  pollutants:
    title: {ru: Загрязняющие вещества, en: Pollutants}
    type: list
    include: air.limit
    unique: name

  pollutants.name:
    title: {ru: Вещество, en: Substance}
    symbol: {ru: вещество}
    one_of: air.substances
    unless_given: PDK

  pollutants.substance:
    title: {ru: Вещество по таблице, en: Substance in the table}
    symbol: {ru: вещество}
    one_of: air.substances
    ref: dispersion-lab §2.1
    basis: printed
    formula: name

  pollutants.PDK: {given: [name]}

  pollutants.C:
    title: {ru: Концентрация без фона, en: Concentration without background}
    unit: mg/m^3
    valid: C >= 0

  pollutants.C95:
    title: {ru: Измеренная концентрация с уровнем достоверности 95 %, en: Measured concentration at the 95 % level}
    unit: mg/m^3
    valid: C95 >= 0

  pollutants.q:
    title: {ru: Концентрация в долях ПДК, en: Share of the limit}
    ref: dispersion-lab (2), (3)
    basis: printed
    formula: (C + C_bg) / PDK

  pollutants.excess:
    title: {ru: Кратность превышения ПДК, en: Multiple of excess}
    symbol: K
    ref: dispersion-lab (1)
    basis: printed
    formula: C95 / PDK

  q_sum:
    title: {ru: Сумма долей ПДК, en: Sum of the shares}
    symbol: {ru: q_сум}
    ref: dispersion-lab (3)
    basis: printed
    formula: sum(pollutants.q)

  group_limit:
    title: {ru: Предел для группы суммации, en: Limit of the summation group}
    symbol: {ru: q_гр, en: q_group}
    when: all(given(pollutants.name))
    lookup: {table: air.summation, column: limit, where: {members: each(pollutants.name)}, optional: true}

  q_limit:
    title: {ru: Допустимая сумма долей ПДК, en: Allowed sum of the shares}
    symbol: {ru: q_доп}
    input: true
    valid: q_limit > 0
    ref: dispersion-lab (3)
    basis: printed
    cases:
      - {when: defined(group_limit), formula: group_limit}
      - {otherwise: true, formula: 1}
    remark:
      when: count(pollutants) > 1 and not given(q_limit) and not defined(group_limit)
      ru: Эти вещества не образуют ни одной целой группы из таблицы air.summation, и сумма сравнивается с 1. Это верно, только если их действие суммируется.
      en: These substances are not one whole group of the table air.summation, and their sum is judged against 1. That is right only if their effects add up.

  complies:
    title: {ru: Соблюдение ПДК, en: Compliance with the limits}
    type: verdict
    reads:
      true: {ru: нормативы соблюдаются, en: the limits are met}
      false: {ru: нормативы превышены, en: the limits are exceeded}
    ref: dispersion-lab (2), (3)
    basis: printed
    formula: q_sum <= q_limit and max(pollutants.q) <= 1
