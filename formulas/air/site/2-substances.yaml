# Limits, background and summation groups.
method: air.site

quantities:
  substances:
    title: {ru: ПДК и фон, en: Limits and background}
    type: list
    optional: true
    needs: [name]
    unique: name

  substances.name: {title: {ru: Вещество, en: Substance}, symbol: {ru: вещество}, one_of: air.substances, open: true}

  substances.PDK:
    title: {ru: Максимальная разовая ПДК, en: One-off limit}
    symbol: {ru: ПДК}
    unit: mg/m^3
    valid: PDK > 0

  substances.C_bg:
    title: {ru: Фоновая концентрация, en: Background concentration}
    symbol: {ru: C_ф}
    unit: mg/m^3
    valid: C_bg >= 0

  substances.is_used:
    title: {ru: Вещество участвует в расчёте, en: The substance takes part}
    type: boolean
    ref: dispersion-lab §2.1
    basis: printed
    formula: any(emitted.name == name)

  groups:
    title: {ru: Группы суммации, en: Summation groups}
    type: list
    needs: [name, members]
    unique: name
    rows_from:
      table_sets: {table: air.summation, named_by: code, within: {rows: sources, key: substance},
                   name: name, members: members}

  groups.name: {title: {ru: Название группы, en: Name of the group}, symbol: {ru: группа, en: group}, type: text}
  groups.members: {title: {ru: Вещества группы, en: Members of the group}, type: list, plain: name, unique: name, needs: [name]}
  groups.members.name: {title: {ru: Вещество, en: Substance}, symbol: {ru: вещество}, one_of: air.substances, open: true}

  groups.limit_listed:
    title: {ru: Предел для группы по таблице, en: Limit of the group in the table}
    symbol: {ru: q_гр, en: q_group}
    lookup: {table: air.summation, column: limit, where: {members: each(members.name)}, optional: true}

  groups.limit:
    title: {ru: Допустимая сумма долей ПДК, en: Allowed sum of the shares}
    symbol: {ru: q_доп, en: q_limit}
    input: true
    valid: limit > 0
    ref: dispersion-lab (3)
    basis: printed
    cases:
      - {when: defined(limit_listed), formula: limit_listed}
      - {otherwise: true, formula: 1}

  # A group's member that the plant does not emit still counts with its background.
  emitted:
    title: {ru: Вещества, en: Substances}
    type: list
    distinct: [sources.substance, groups.members.name]
    include: {method: air.limit, only: [PDK], rename: {PDK: PDK_listed}}

  emitted.name: {title: {ru: Вещество, en: Substance}, symbol: {ru: вещество}, one_of: air.substances, open: true, input: false}

  emitted.substance:
    title: {ru: Вещество по таблице, en: Substance in the table}
    symbol: {ru: вещество}
    one_of: air.substances
    open: true
    ref: dispersion-lab §2.1
    basis: printed
    formula: name

  # Read only where `substances` gives no limit.
  emitted.PDK_listed:
    given: [name]
    input: false
    refuse:
      when: not defined(particulate)
      ru: Для вещества «{name}» нет ПДК ни в substances, ни в таблице air.substances.
      en: The substance "{name}" has no limit, in substances or in the table air.substances.
      remedy:
        ru: Проверьте название или код либо добавьте в substances строку с name и PDK.
        en: Check its name or code, or add a row with name and PDK to substances.

  emitted.particulate:
    title: {ru: Вещество выбрасывается частицами, en: The substance is emitted as particles}
    type: boolean
    lookup: {table: air.substances, column: particulate, where: {substance: name}, optional: true}

  emitted.PDK:
    title: {ru: Максимальная разовая ПДК, en: One-off limit}
    symbol: {ru: ПДК}
    unit: mg/m^3
    ref: dispersion-lab (2)
    basis: printed
    cases:
      - when: any(substances.name == name and given(substances.PDK))
        formula: max(substances.PDK where substances.name == name)
      - {otherwise: true, formula: PDK_listed}

  emitted.C_bg:
    title: {ru: Фоновая концентрация, en: Background concentration}
    symbol: {ru: C_ф}
    unit: mg/m^3
    ref: dispersion-lab (2)
    basis: printed
    cases:
      - when: any(substances.name == name and given(substances.C_bg))
        formula: max(substances.C_bg where substances.name == name)
      - {otherwise: true, formula: 0}

  emitted.Cm_sum:
    title: {ru: Сумма максимальных концентраций, en: Sum of the maximum concentrations}
    symbol: {ru: ΣC_м, en: ΣC_m}
    unit: mg/m^3
    ref: itmo-2016 (1.1)
    basis: printed
    formula: sum(sources.Cm where sources.substance == name)

  emitted.CmUm_sum:
    title: {ru: Сумма произведений концентрации на опасную скорость, en: Sum of each maximum times its dangerous speed}
    symbol: {ru: ΣCu_м, en: ΣCu_m}
    unit: mg/(m^2*s)
    ref: ond-86
    basis: secondary
    formula: sum(sources.Cm * sources.Um where sources.substance == name)

  emitted.C_bg_below_limit:
    title: {ru: Фон оставляет запас для выброса, en: The background leaves room for an emission}
    symbol: {ru: запас_по_фону}
    type: boolean
    ref: itmo-2016 (1.1), (1.2)
    basis: printed
    formula: all(pollutants.q_bg < 1 where pollutants.parts.name == name)

  emitted.factor:
    title: {ru: "Доля выброса, которую можно оставить", en: Share of the emission that may stay}
    symbol: {ru: k_доп, en: k_allowed}
    ref: itmo-2016 (1.1), (1.2)
    basis: derived
    note:
      ru: Меньшая из долей для самого вещества и для групп, в которые оно входит.
      en: The least of the shares for the substance itself and for the groups that it is in.
    when: C_bg_below_limit
    formula: min(pollutants.factor where pollutants.parts.name == name)

  screening:
    title: {ru: Оценка по сумме максимумов, en: Screening by the sum of the maxima}
    type: list
    for_each: emitted

  screening.q:
    title: {ru: Сумма максимумов с фоном в долях ПДК, en: Sum of the maxima and the background as a share of the limit}
    ref: itmo-2016 (1.1)
    basis: printed
    formula: (Cm_sum + C_bg) / PDK

  screening.passes:
    title: {ru: ПДК соблюдается и без расчёта поля, en: The limit is met with no need of a field}
    symbol: {ru: проходит}
    type: boolean
    ref: itmo-2016 (1.1)
    basis: printed
    formula: Cm_sum + C_bg <= PDK
