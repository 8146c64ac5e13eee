# The source itself: what it emits, through what mouth, and how warm.
method: air.stack
title: {ru: Рассеивание выбросов одиночного источника, en: Dispersion from a single stack}
include: air.limit

editions:
  ond-86: {title: {ru: ОНД-86, en: OND-86}, from: 1987-01-01, until: 2017-12-31}
  mrr-2017: {title: {ru: МРР-2017, en: MRR-2017}, from: 2018-01-01}

results:
  [Cm, Xm, Um, complies, PDV, PDV_settlement, cleaning_needed, cleaning_required, H_min, X_safe, X_safe_any_wind,
   C, points.C, wind_rose.L, wind_rose.L_zone, wind_rose.side]
essential: [Cm, H_min]

misprints:
  - ru: В лабораторной работе в (15) стоит лишний n, в (20) f_e вместо f, а в последней ветви (23) X вместо 1 в числителе.
    en: The laboratory guide has a stray n in (15), f_e for f in (20), and X for 1 above the line in the last branch of (23).
  - ru: Практикум находит для котельной трубу 130 м, уточняя холодную высоту 111,9 м вместо нового начала по (2.61); верно 42,2 м.
    en: The practicum finds a 130 m stack for its boiler house by refining the cold formula's 111.9 m instead of starting again from (2.61); the answer is 42.2 m.
  - ru: Практикум печатает M и как 371,8, и как 347,8 г/с; его результаты следуют из 371,8.
    en: The practicum prints M as both 371.8 and 347.8 g/s; its results follow from 371.8.
  - ru: Пример 1 называет C_м = 8,307 мг/м³, а считает с 8,25.
    en: Example 1 names C_m = 8.307 mg/m³ and calculates with 8.25.

quantities:
  region:
    title: {ru: Регион, en: Region}
    symbol: {ru: регион}
    one_of: air.regions
    unless_given: A

  A:
    title: {ru: Коэффициент температурной стратификации, en: Stratification coefficient}
    valid: A > 0
    given: [region]
    lookup: {table: air.regions, column: A, where: {region: region}}

  M:
    title: {ru: Мощность выброса, en: Emission rate}
    unit: g/s
    valid: M >= 0

  H:
    title: {ru: Высота источника, en: Stack height}
    unit: m
    valid: H > 0

  H_calc:
    title: {ru: Расчётная высота, en: Height used in the formulas}
    symbol: {ru: H_р, en: H_c}
    unit: m
    ref: dispersion-lab §2.3
    basis: printed
    formula: max(H, 2 m)

  height_class:
    title: {ru: Класс источника по высоте, en: Height class}
    symbol: {ru: класс, en: class}
    one_of:
      high: {ru: высокий, en: high}
      medium: {ru: средней высоты, en: medium}
      low: {ru: низкий, en: low}
      ground: {ru: наземный, en: ground}
    ref: itmo-2016 §2.1
    basis: printed
    cases:
      - {when: H > 50 m,          formula: high}
      - {when: 10 m <= H <= 50 m, formula: medium}
      - {when: 2 m <= H < 10 m,   formula: low}
      - {when: H < 2 m,           formula: ground}

  D:
    title: {ru: Диаметр устья, en: Mouth diameter}
    unit: m
    valid: D > 0 or (D == 0 and not flows)
    given: [mouth_length, mouth_width]
    governs: true
    tolerance: 2 %
    ref: itmo-2016 (2.2)
    basis: printed
    formula: 2 * mouth_length * mouth_width / (mouth_length + mouth_width)

  mouth_length:
    title: {ru: Длина прямоугольного устья, en: Length of a rectangular mouth}
    symbol: L
    unit: m
    valid: mouth_length > 0

  mouth_width:
    title: {ru: Ширина прямоугольного устья, en: Width of a rectangular mouth}
    symbol: b
    unit: m
    valid: mouth_width > 0

  rectangular:
    title: {ru: Форма устья, en: Shape of the mouth}
    type: boolean
    reads:
      true: {ru: устье прямоугольное, en: the mouth is rectangular}
      false: {ru: устье круглое, en: the mouth is round}
    ref: itmo-2016 §2.2.1
    basis: printed
    formula: given(mouth_length) or given(mouth_width)

  V1:
    title: {ru: Расход газовоздушной смеси, en: Gas flow}
    unit: m^3/s
    valid: V1 >= 0
    given: [w0]
    basis: printed
    cases:
      - {when: w0 == 0,                    formula: 0,                               ref: itmo-2016 (2.4)}
      - {when: w0 > 0 and not rectangular, formula: pi * D^2 / 4 * w0,               ref: itmo-2016 (2.4)}
      - {when: w0 > 0 and rectangular,     formula: mouth_length * mouth_width * w0, ref: itmo-2016 (2.5)}

  w0:
    title: {ru: Скорость выхода из устья, en: Exit speed}
    unit: m/s
    valid: w0 >= 0
    given: [V1]
    governs: true
    tolerance: 2 %
    basis: printed
    cases:
      - {when: V1 == 0,                    formula: 0,                                 ref: itmo-2016 (2.4)}
      - {when: V1 > 0 and not rectangular, formula: 4 * V1 / (pi * D^2),               ref: itmo-2016 (2.4)}
      - {when: V1 > 0 and rectangular,     formula: V1 / (mouth_length * mouth_width), ref: itmo-2016 (2.5)}

  V1_eff:
    title: {ru: Эффективный расход, en: Effective flow}
    symbol: {ru: V1э, en: V1e}
    unit: m^3/s
    basis: printed
    cases:
      - {when: not rectangular, formula: V1,                ref: itmo-2016 §2.2.1}
      - {when: rectangular,     formula: pi * D^2 / 4 * w0, ref: itmo-2016 (2.3)}

  flows:
    title: {ru: Наличие потока, en: Whether gas flows out}
    type: boolean
    reads:
      true: {ru: поток есть, en: there is a flow}
      false: {ru: потока нет, en: there is no flow}
    ref: itmo-2016 (2.4)
    basis: printed
    cases:
      - {when: given(V1), formula: V1 > 0}
      - {otherwise: true, formula: w0 > 0}

  dT:
    title: {ru: Разность температур газа и воздуха, en: Excess of the gas temperature over the air's}
    symbol: ΔT
    unit: K
    given: [T_gas, T_air]
    ref: itmo-2016 (2.6)
    basis: printed
    formula: T_gas - T_air

  T_gas:
    title: {ru: Температура газа, en: Gas temperature}
    symbol: {ru: T_г}
    unit: degC
    valid: T_gas > -273.15 degC
    warn:
      when: T_gas < -50 degC
      ru: Температура газа {T_gas} неправдоподобна. Проверьте, не перепутаны ли кельвины и градусы Цельсия.
      en: A gas temperature of {T_gas} is implausible. Check for kelvins written in place of degrees Celsius.

  T_air:
    title:
      ru: Температура воздуха (средняя максимальная самого жаркого месяца; для отопительной котельной средняя самого холодного)
      en: Air temperature (the hottest month's mean maximum; for a heating boiler the coldest month's mean)
    symbol: {ru: T_в}
    unit: degC
    valid: T_air > -273.15 degC
    warn:
      when: not -70 degC <= T_air <= 60 degC
      ru: Температура воздуха {T_air} неправдоподобна. Проверьте, не перепутаны ли кельвины и градусы Цельсия.
      en: An air temperature of {T_air} is implausible. Check for a mix-up of kelvins and degrees Celsius.

  F:
    title: {ru: Коэффициент оседания, en: Settling coefficient}
    valid: 1 <= F <= 3
    given: [state]
    ref: itmo-2016 §2.2.1
    basis: printed
    cases:
      - {when: state == gas,  formula: 1}
      - {when: state == dust, formula: F_dust}
    warn:
      - when: not given(F) and not given(state) and given(cleaning)
        ru: "Задана степень очистки, но выброс по умолчанию считается газом, F = {F}. Для пыли укажите state: dust."
        en: "A cleaning is given, but the emission is a gas by default, F = {F}. For dust, give state: dust."
      - when: not given(F) and not given(state) and given(substance) and particulate
        ru: "«{substance}» выбрасывается частицами, но по умолчанию считается газом, F = {F}. Укажите state: dust для пыли или state: gas для тонкого аэрозоля."
        en: "\"{substance}\" is emitted as particles, but is a gas by default, F = {F}. Give state: dust for dust, or state: gas for a fine aerosol."
      - when: given(F) and not given(state) and given(cleaning) and F != F_dust
        ru: Принято заданное F = {F}, хотя для пыли с очисткой {cleaning} оно равно {F_dust}.
        en: The given F = {F} is used, although dust cleaned by {cleaning} has {F_dust}.

  state:
    title: {ru: Состояние вещества, en: State of the substance}
    symbol: {ru: состояние}
    one_of:
      gas: {ru: газ, en: gas, aliases: [газообразное, тонкий аэрозоль, fine aerosol]}
      dust: {ru: пыль, en: dust, aliases: [зола, ash]}
    default: gas

  cleaning:
    title: {ru: Степень очистки от пыли, en: Dust cleaning efficiency}
    symbol: {ru: Э, en: E}
    unit: "%"
    valid: 0 <= cleaning <= 100 %
    default: 0

  F_dust:
    title: {ru: Коэффициент оседания пыли, en: Settling coefficient of dust}
    symbol: {ru: F_п}
    lookup: {table: air.settling, column: F, where: {cleaning: cleaning}}

  particulate:
    title: {ru: Вещество выбрасывается частицами, en: The substance is emitted as particles}
    type: boolean
    lookup: {table: air.substances, column: particulate, where: {substance: substance}, optional: true}
