method: damage.air
title: {ru: Ущерб от загрязнения воздуха, en: Damage from air pollution}

editions:
  prices-1986: {title: {ru: цены 1986 года, en: prices of 1986}, from: 1986-01-01, until: 2015-12-31}
  prices-2016: {title: {ru: цены 2016 года, en: prices of 2016}, from: 2016-01-01}

results: [damage, sigma, pollutants.mass, pollutants.f, pollutants.damage, phi, r_inner, r_outer, zone_area]
essential: [damage]

misprints:
  - ru: В условии примера 3 пашни занимают 15 %, а в расчёте 25 %; только так доли дают в сумме 100 %.
    en: Example 3 states 15 % of arable land and calculates with 25 %, which alone makes the shares total 100 %.

quantities:
  price:
    title: {ru: Оценка условной тонны, en: Price of a reduced tonne}
    symbol: ω
    unit: rub/reduced_t
    valid: price > 0
    input: true
    ref: itmo-2016 (4.2)
    basis: printed
    editions:
      - {edition: prices-1986, formula: 2.4 rub/reduced_t}
      - {edition: prices-2016, formula: 24.8 rub/reduced_t}

  K_prices:
    title: {ru: Индекс цен к году оценки, en: Price index against the year of the price}
    symbol: {ru: K_и}
    valid: K_prices > 0
    default: 1

  H:
    title: {ru: Высота источника, en: Height of the source}
    unit: m
    valid: H >= 0

  T_gas:
    title: {ru: Температура газа, en: Gas temperature}
    symbol: {ru: T_г}
    unit: degC
    valid: T_gas > -273.15 degC

  T_air:
    title: {ru: Среднегодовая температура воздуха, en: Annual mean air temperature}
    symbol: {ru: T_в}
    unit: degC
    valid: -70 degC <= T_air <= 60 degC

  dT:
    title: {ru: Среднегодовая разность температур, en: Annual mean excess of the gas temperature}
    symbol: ΔT
    unit: K
    given: [T_gas, T_air]
    ref: itmo-2016 (4.6)
    basis: printed
    formula: T_gas - T_air

  u:
    title: {ru: Среднегодовая скорость ветра, en: Annual mean wind speed}
    unit: m/s
    valid: u >= 0
    default: 3 m/s

  phi:
    title: {ru: Поправка на подъём факела, en: Correction for the plume's rise}
    symbol: φ
    valid: phi > 0
    ref: itmo-2016 (4.6)
    basis: printed
    formula: 1 + dT / 75 K

  pollutants:
    title: {ru: Загрязняющие вещества, en: Pollutants}
    type: list
    include: mass.air
    named_by: substance

  pollutants.name:
    title: {ru: Название строки, en: Name of the row}
    type: text

  pollutants.substance:
    title: {ru: Вещество, en: Substance}
    symbol: {ru: вещество}
    type: text

  pollutants.B:
    title: {ru: Коэффициент приведения, en: Reduction coefficient}
    unit: reduced_t/t
    valid: B >= 0
    routes:
      - given: [a, alpha, beta]
        ref: practicum §6.2
        basis: printed
        formula: a * alpha * beta
        implied_unit: reduced_t / t
      - given: [substance]
        cases:
          - when: defined(B_south) and south_of_45
            ref: itmo-2016 table 4.2
            basis: printed
            formula: B_south
          - otherwise: true
            lookup: {table: damage.substances, column: B, where: {substance: substance}}

  pollutants.B_south:
    title: {ru: Коэффициент приведения южнее 45° с. ш., en: Reduction coefficient south of 45° N}
    symbol: {ru: B_юж}
    unit: reduced_t/t
    lookup: {table: damage.substances, column: B_south, where: {substance: substance}, optional: true}

  south_of_45:
    title: {ru: Источник южнее 45° с. ш. (для ацетона и паров топлива), en: The source is south of 45° N (for acetone and fuel vapour)}
    type: boolean
    reads:
      true: {ru: источник южнее 45° с. ш., en: the source is south of 45° N}
      false: {ru: источник севернее 45° с. ш., en: the source is north of 45° N}

  pollutants.a:
    title: {ru: Опасность при вдыхании, en: Hazard when inhaled}
    valid: a > 0

  pollutants.alpha:
    title: {ru: Поправка на накопление, en: Correction for accumulation}
    symbol: α
    valid: alpha > 0

  pollutants.beta:
    title: {ru: Поправка на действие помимо человека, en: Correction for effects other than on people}
    symbol: β
    valid: beta > 0

  pollutants.settling:
    title: {ru: Скорость оседания (у газов медленная), en: How fast it settles (slowly for a gas)}
    symbol: {ru: оседание}
    one_of:
      slow: {ru: медленное, en: slow, aliases: [gas, газ]}
      medium: {ru: среднее, en: medium, aliases: [liquid fuel, gas fuel, жидкое топливо, газовое топливо]}
      fast: {ru: быстрое, en: fast, aliases: [inorganic dust, wet particles, vehicles, неорганическая пыль, влажные частицы, автотранспорт]}
    ref: itmo-2016 §4.2.1
    basis: printed
    routes:
      - given: [cleaning]
        cases:
          - {when: gas or cleaning >= 90 %,             formula: slow}
          - {when: not gas and 70 % <= cleaning < 90 %, formula: medium}
          - {when: not gas and cleaning < 70 %,         formula: fast}
      - given: [settling_speed]
        cases:
          - {when: settling_speed < 1 cm/s,             formula: slow}
          - {when: 1 cm/s <= settling_speed <= 20 cm/s, formula: medium}
          - {when: settling_speed > 20 cm/s,            formula: fast}
      - given: [size]
        cases:
          - {when: size < 0.1 um,            formula: slow}
          - {when: 0.1 um <= size <= 100 um, formula: medium}
          - {when: size > 100 um,            formula: fast}
    warn:
      when: not given(settling) and given(cleaning) and gas and cleaning < 90 %
      ru: Это газ, поэтому он оседает медленно при любой очистке. Степень очистки относится только к частицам.
      en: This is a gas, so it settles slowly whatever the cleaning. The cleaning classes particles only.

  pollutants.gas:
    title: {ru: Газ ли это по таблице веществ, en: Whether the table of substances lists it as a gas}
    type: boolean
    reads:
      true: {ru: это газ, en: it is a gas}
      false: {ru: среди газов не числится, en: it is not listed as a gas}
    ref: itmo-2016 §4.2.1
    basis: printed
    formula: defined(particulate) and not particulate

  pollutants.particulate:
    title: {ru: Вещество выбрасывается частицами, en: The substance is emitted as particles}
    type: boolean
    reads:
      true: {ru: это частицы, en: it is particles}
      false: {ru: это не частицы, en: it is not particles}
    when: given(substance)
    lookup: {table: air.substances, column: particulate, where: {substance: substance}, optional: true}

  pollutants.cleaning:
    title: {ru: Степень очистки от частиц, en: Efficiency of the particle filter}
    symbol: {ru: Э, en: E}
    unit: "%"
    valid: 0 <= cleaning <= 100 %

  pollutants.settling_speed:
    title: {ru: Скорость оседания частиц, en: Settling speed of the particles}
    unit: cm/s
    valid: settling_speed >= 0

  pollutants.size:
    title: {ru: Размер частиц, en: Particle size}
    unit: um
    valid: size > 0

  pollutants.f:
    title: {ru: Поправка на рассеивание, en: Dispersion factor}
    valid: f > 0
    input: true
    basis: printed
    cases:
      - when: settling == slow
        ref: itmo-2016 (4.9)
        formula: 100 m / (100 m + phi * H) * 4 m/s / (1 m/s + u)
      - when: settling == medium
        ref: itmo-2016 (4.10)
        formula: sqrt(1000 m / (60 m + phi * H)) * 4 m/s / (1 m/s + u)
      - when: settling == fast
        ref: itmo-2016 (4.11)
        formula: 10

  pollutants.damage:
    title: {ru: Ущерб от вещества за год, en: The year's damage from the substance}
    symbol: Z_i
    unit: rub
    ref: itmo-2016 (4.2)
    basis: printed
    formula: price * sigma * K_prices * B * mass * f

  damage:
    title: {ru: Ущерб за год, en: Damage in the year}
    symbol: Z
    unit: rub
    ref: itmo-2016 (4.2)
    basis: printed
    formula: sum(pollutants.damage)
