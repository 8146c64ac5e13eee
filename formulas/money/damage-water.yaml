method: damage.water
title: {ru: Ущерб от загрязнения водоёма, en: Damage from water pollution}

editions:
  prices-1986: {title: {ru: цены 1986 года, en: prices of 1986}, from: 1986-01-01, until: 2015-12-31}
  prices-2016: {title: {ru: цены 2016 года, en: prices of 2016}, from: 2016-01-01}

results: [damage, pollutants.mass, pollutants.A, pollutants.damage]
essential: [damage]

misprints:
  - ru: Пример 4 называет β = 2,0, а считает с 2,6 из табл. 4.3.
    en: Example 4 names β = 2.0 and calculates with the 2.6 of table 4.3.

quantities:
  price:
    title: {ru: Оценка условной тонны, en: Price of a reduced tonne}
    symbol: ρ
    unit: rub/reduced_t
    valid: price > 0
    input: true
    ref: itmo-2016 (4.12)
    basis: printed
    editions:
      - {edition: prices-1986, formula: 400 rub/reduced_t}
      - {edition: prices-2016, formula: 4133 rub/reduced_t}

  K_prices:
    title: {ru: Индекс цен к году оценки, en: Price index against the year of the price}
    symbol: {ru: K_и}
    valid: K_prices > 0
    default: 1

  basin:
    title: {ru: Бассейн и регион, en: Basin and region}
    symbol: {ru: бассейн}
    one_of: damage.basins
    unless_given: beta

  beta:
    title: {ru: Коэффициент водоёма, en: Coefficient of the body of water}
    symbol: β
    valid: beta > 0
    given: [basin]
    lookup: {table: damage.basins, column: beta, where: {basin: basin}}

  pollutants:
    title: {ru: Загрязняющие вещества, en: Pollutants}
    type: list
    include: mass.water
    named_by: substance

  pollutants.name:
    title: {ru: Название строки, en: Name of the row}
    type: text

  pollutants.substance:
    title: {ru: Вещество, en: Substance}
    symbol: {ru: вещество}
    one_of: water.substances
    unless_given: [A, PDK]

  pollutants.PDK:
    title: {ru: Рыбохозяйственная ПДК вещества вне таблицы, en: Fishery limit of a substance outside the table}
    symbol: {ru: ПДК}
    unit: g/m^3
    valid: PDK > 0

  pollutants.A_listed:
    title: {ru: Относительная опасность по таблице, en: Relative hazard from the table}
    symbol: {ru: A_т, en: A_t}
    unit: reduced_t/t
    when: given(substance)
    lookup: {table: water.substances, column: A, where: {substance: substance}, optional: true}
    remark:
      when: as_element
      ru: Табличное значение дано в пересчёте на азот или фосфор. Задавайте количество элемента, а не иона.
      en: The table's figure is in terms of nitrogen or phosphorus. Give the amount of the element, not of the ion.

  pollutants.as_element:
    title: {ru: Вещество считается по элементу, en: It is counted as its element}
    type: boolean
    lookup: {table: water.substances, column: as_element, where: {substance: substance}, optional: true}

  pollutants.A:
    title: {ru: Относительная опасность, en: Relative hazard}
    unit: reduced_t/t
    valid: A >= 0
    input: true
    basis: printed
    cases:
      - {when: defined(A_listed), formula: A_listed, ref: itmo-2016 table 4.4}
      - otherwise: true
        ref: itmo-2016 (4.14)
        formula: 1 / PDK
        implied_unit: reduced_t * g / (t * m^3)
    warn:
      when: not given(A) and given(PDK) and defined(A_listed)
      ru: Заданная ПДК не использована, так как в таблице есть A = {A}. Чтобы заменить его, задайте A.
      en: The given PDK is not used, since the table has A = {A}. To replace that, give A.

  pollutants.damage:
    title: {ru: Ущерб от вещества за год, en: The year's damage from the substance}
    symbol: Z_i
    unit: rub
    ref: itmo-2016 (4.12)
    basis: printed
    formula: price * beta * K_prices * A * mass

  damage:
    title: {ru: Ущерб за год, en: Damage in the year}
    symbol: Z
    unit: rub
    ref: itmo-2016 (4.12)
    basis: printed
    formula: sum(pollutants.damage)
