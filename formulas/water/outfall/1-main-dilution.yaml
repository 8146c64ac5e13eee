# How far the river dilutes the wastewater by the control section: the Frolov-Rodziller method.
method: water.outfall
title: {ru: Выпуск сточных вод в реку, en: A discharge into a river}

results: [n, pollutants.C_allowed, pollutants.treatment, pollutants.NDS, pollutants.NDS_basin, T_allowed, T_complies]
essential: [n, pollutants.C_allowed]

quantities:
  Q:
    title: {ru: Расход реки, en: River flow}
    unit: m^3/s
    valid: Q > 0

  q:
    title: {ru: Расход сточных вод, en: Wastewater flow}
    unit: m^3/s
    valid: q > 0

  v_river:
    title: {ru: Средняя скорость течения, en: Mean speed of the river}
    symbol: {ru: v_р}
    unit: m/s
    valid: v_river > 0

  depth:
    title: {ru: Средняя глубина, en: Mean depth}
    symbol: H
    unit: m
    valid: depth > 0

  width:
    title: {ru: Средняя ширина, en: Mean width}
    symbol: B
    unit: m
    valid: width > 0

  l_control_limit:
    title: {ru: Наибольшее расстояние до контрольного створа, en: Greatest distance to the control section}
    since: 0.2
    symbol: {ru: l_макс, en: l_max}
    unit: m
    valid: l_control_limit > 0
    ref: itmo-2016 §3.2
    basis: printed
    formula: 500 m

  l_fairway:
    title: {ru: Расстояние до контрольного створа по фарватеру, en: Distance to the control section along the fairway}
    symbol: {ru: l_ф, en: l_f}
    unit: m
    valid: l_fairway > 0
    warn:
      - when: l_fairway > l_control_limit
        ru: Контрольный створ лежит в {l_fairway} от выпуска, а должен быть не дальше {l_control_limit}.
        en: The control section is {l_fairway} from the outlet, but must be within {l_control_limit}.
      - when: l_fairway < l_straight
        ru: Путь по фарватеру, {l_fairway}, короче прямой, {l_straight}. Проверьте, не перепутаны ли они.
        en: The fairway, {l_fairway}, is shorter than the straight line, {l_straight}. Check that they are not swapped.

  l_straight:
    title: {ru: Расстояние до контрольного створа по прямой, en: Distance to the control section in a straight line}
    symbol: {ru: l_пр, en: l_s}
    unit: m
    valid: l_straight > 0

  outlet:
    title: {ru: Место выпуска, en: Place of the outlet}
    symbol: {ru: выпуск}
    one_of:
      bank: {ru: у берега, en: bank, aliases: [берег, береговой]}
      midstream: {ru: в стрежень, en: midstream, aliases: [стрежень, русловой]}

  channel:
    title: {ru: Характер русла, en: Kind of channel}
    symbol: {ru: русло}
    one_of: water.channels

  n_bed:
    title: {ru: Шероховатость ложа, en: Roughness of the bed}
    symbol: {ru: n_ш}
    valid: 0 < n_bed < 1
    given: [channel]
    lookup: {table: water.channels, column: roughness, where: {channel: channel}}

  n_ice:
    title: {ru: Шероховатость нижней поверхности льда, en: Roughness of the ice's underside}
    symbol: {ru: n_л}
    valid: 0 < n_ice < 1

  under_ice:
    title: {ru: Ледостав, en: Ice cover}
    type: boolean
    reads:
      true: {ru: река подо льдом, en: the river is under ice}
      false: {ru: русло открыто, en: the water is open}
    ref: itmo-2016 §3.4.3
    basis: printed
    formula: given(n_ice)

  roughness:
    title: {ru: Расчётная шероховатость, en: Roughness used}
    symbol: {ru: n_пр, en: n_r}
    basis: printed
    cases:
      - {when: not under_ice, formula: n_bed,                                  ref: itmo-2016 (3.20)}
      - {when: under_ice,     formula: n_bed * (1 + (n_ice / n_bed)^1.5)^0.67, ref: itmo-2016 (3.26)}

  R:
    title: {ru: Гидравлический радиус, en: Hydraulic radius}
    unit: m
    basis: printed
    cases:
      - {when: under_ice,                          formula: 0.5 * depth,                         ref: itmo-2016 (3.25)}
      - {when: not under_ice and given(width),     formula: width * depth / (width + 2 * depth), ref: itmo-2016 (3.22)}
      - {when: not under_ice and not given(width), formula: depth,                               ref: itmo-2016 §3.4.3}

  y:
    title: {ru: Показатель степени в формуле Шези, en: Exponent of the Chézy formula}
    ref: itmo-2016 (3.23), (3.28)
    basis: printed
    numeric: {R: m}
    formula: 2.5 * sqrt(roughness) - 0.13 - 0.75 * sqrt(R) * (sqrt(roughness) - 0.1)

  C:
    title: {ru: Коэффициент Шези, en: Chézy coefficient}
    unit: m^(1/2)/s
    ref: itmo-2016 (3.21), (3.27)
    basis: printed
    numeric: {R: m}
    formula: R^y / roughness
    implied_unit: m^(1/2) / s

  D:
    title: {ru: Коэффициент турбулентной диффузии, en: Turbulent diffusion coefficient}
    unit: m^2/s
    basis: printed
    cases:
      - when: under_ice
        ref: itmo-2016 (3.24)
        formula: 9.81 m/s^2 * v_river * R / (37 * roughness * C^2)
      - when: not under_ice and (given(n_bed) or given(channel))
        ref: itmo-2016 (3.20)
        formula: 9.81 m/s^2 * v_river * depth / (37 * roughness * C^2)
      - otherwise: true
        ref: itmo-2016 (3.29)
        note:
          ru: Шероховатость не задана, поэтому принята равнинная река летом.
          en: No roughness is given, so this is a lowland river in summer.
        formula: v_river * depth / 200

  xi:
    title: {ru: Коэффициент места выпуска, en: Outlet coefficient}
    symbol: ξ
    ref: itmo-2016 §3.4.3
    basis: printed
    cases:
      - {when: outlet == bank,      formula: 1}
      - {when: outlet == midstream, formula: 1.5}

  phi:
    title: {ru: Извилистость русла, en: Sinuosity}
    symbol: φ
    ref: itmo-2016 (3.19)
    basis: printed
    formula: l_fairway / l_straight

  Q_unmixed:
    title: {ru: Расход реки за вычетом вовлечённого струёй, en: River flow that the jet has not drawn in}
    symbol: Q′
    unit: m^3/s
    cases:
      - {when: n_jet <= 1, formula: Q, ref: itmo-2016 (3.16), basis: printed}
      - when: n_jet > 1
        ref: itmo-2016 (3.12), (3.16)
        basis: derived
        note:
          ru: Основное разбавление считается от смешанного потока, иначе произведение кратностей превысило бы полное смешение.
          en: The main dilution starts from the mixed flow; otherwise the product could exceed complete mixing.
        formula: (n_full - n_jet) * q

  alpha:
    title: {ru: Коэффициент гидравлических условий смешения, en: Hydraulic mixing coefficient}
    symbol: α
    unit: m^(-1/3)
    ref: itmo-2016 (3.18)
    basis: printed
    formula: xi * phi * cbrt(D / q_mixed)

  beta:
    title: {ru: Вспомогательный коэффициент, en: Auxiliary coefficient}
    symbol: β
    ref: itmo-2016 (3.17)
    basis: printed
    formula: exp(-alpha * cbrt(l_fairway))

  gamma:
    title: {ru: Коэффициент смешения, en: Mixing coefficient}
    symbol: γ
    ref: itmo-2016 (3.16)
    basis: printed
    formula: (1 - beta) / (1 + Q_unmixed / q_mixed * beta)

  n_main:
    title: {ru: Кратность основного разбавления, en: Main dilution}
    symbol: {ru: n_о}
    ref: itmo-2016 (3.15)
    basis: printed
    formula: (gamma * Q_unmixed + q_mixed) / q_mixed
    warn:
      when: not 0.0025 <= q / Q <= 0.1
      ru: Отношение q = {q} к Q = {Q} лежит вне диапазона от 0,0025 до 0,1, в котором, по вторичным источникам, применим метод Фролова — Родзиллера.
      en: The ratio of q = {q} to Q = {Q} is outside 0.0025 to 0.1, the range of the Frolov-Rodziller method by secondary sources.

  diffuser:
    title: {ru: Рассеивающий выпуск, en: The outlet is a diffuser}
    type: boolean
    reads:
      true: {ru: выпуск рассеивающий, en: the outlet is a diffuser}
      false: {ru: выпуск сосредоточенный, en: the outlet is a single pipe}
    default: false

  n:
    title: {ru: Кратность общего разбавления, en: Total dilution}
    basis: printed
    cases:
      - {when: not diffuser, formula: n_jet * n_main, ref: itmo-2016 (3.3)}
      - {when: diffuser,     formula: n_jet,          ref: itmo-2016 §3.2}
    warn:
      when: diffuser and not given(d0) and not given(n_initial)
      ru: У рассеивающего выпуска учитывается только начальное разбавление, а без d0 или n_initial оно равно 1.
      en: A diffuser counts only its initial dilution, which is 1 without d0 or n_initial.
