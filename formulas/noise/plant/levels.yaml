method: noise.plant
title: {ru: Шум предприятия в расчётных точках, en: Noise of a plant at receptors}

results: [receptors.LA, receptors.LA_allowed, receptors.excess, receptors.complies,
          receptors.bands.L, receptors.bands.L_allowed, receptors.bands.excess, zone]
essential: [receptors.LA, zone]

quantities:
  receptors:
    title: {ru: Расчётные точки, en: Receptors}
    type: list
    needs: [x, y, z]
    unique: name
    varies: [territory, dL_given, dL_screen, dL_green]

  receptors.name: {title: {ru: Название точки, en: Name of the receptor}, type: text}
  receptors.x: {title: {ru: Координата x точки, en: Coordinate x of the receptor}, unit: m}
  receptors.y: {title: {ru: Координата y точки, en: Coordinate y of the receptor}, unit: m}
  receptors.z: {title: {ru: Высота точки над землёй, en: Height of the receptor above the ground}, unit: m, valid: z >= 0}

  receptors.indoors:
    title: {ru: Точка в помещении, en: The receptor is indoors}
    type: boolean
    reads:
      true: {ru: в помещении, en: indoors}
      false: {ru: снаружи, en: outdoors}
    default: false

  receptors.dL_window:
    title: {ru: Снижение открытым окном, en: Reduction by an open window}
    symbol: ΔL(H)
    unit: dB
    valid: dL_window >= 0
    input: true
    ref: practicum topic 3 (1)
    basis: printed
    cases:
      - {when: indoors,     formula: 10 dB}
      - {when: not indoors, formula: 0}

  dL_given:
    title: {ru: "Заданная поправка, прибавляется в каждой полосе", en: "Given correction, added in every band"}
    symbol: ΔL
    unit: dB
    valid: -100 dB <= dL_given <= 100 dB
    default: 0

  sources.dL_given:
    title: {ru: "Поправка этого источника, прибавляется в каждой полосе", en: "This source's own correction, added in every band"}
    symbol: ΔL_i
    unit: dB
    valid: -100 dB <= dL_given <= 100 dB
    default: 0

  # Along a path, dL_given is the source's.
  receptors.dL_common:
    title: {ru: Заданная поправка для всех источников, en: Given correction for all sources}
    symbol: ΔL
    unit: dB
    ref: practicum topic 3 (1)
    basis: printed
    formula: dL_given

  receptors.bands:
    title: {ru: Октавные полосы, en: Octave bands}
    type: list
    every: band

  receptors.bands.band: {title: {ru: Полоса, en: Band}, symbol: {ru: полоса}, one_of: noise.bands}

  receptors.bands.f:
    title: {ru: Среднегеометрическая частота, en: Centre frequency}
    unit: Hz
    lookup: {table: noise.bands, column: f, where: {band: band}}

  receptors.bands.beta_air:
    title: {ru: Затухание в воздухе, en: Attenuation in air}
    symbol: β_a
    unit: dB/km
    lookup: {table: noise.bands, column: beta_air, where: {band: band}}

  receptors.bands.A_weight:
    title: {ru: Коррекция А, en: A-weighting}
    symbol: k
    unit: dB
    lookup: {table: noise.bands, column: A_weight, where: {band: band}}

  receptors.bands.sources:
    title: {ru: Вклады источников, en: Shares of the sources}
    type: list
    for_each: paths

  receptors.bands.sources.power:
    title: {ru: Уровень звуковой мощности в полосе, en: Sound power level in the band}
    symbol: L_w
    unit: dB
    basis: printed
    cases:
      - {when: not in_building, ref: practicum topic 3 (1), formula: sum(Lw.level where Lw.band == band)}
      - {when: in_building,     ref: practicum topic 3 (7), formula: sum(L_inside.power where L_inside.band == band)}

  receptors.bands.sources.L:
    title: {ru: Уровень звукового давления от источника, en: Sound pressure level from the source}
    symbol: L_i
    unit: dB
    ref: practicum topic 3 (1)
    basis: printed
    formula: power - dL_distance - beta_air * r1 + dL_common + dL_given - dL_window - by_screen - by_green

  receptors.bands.L:
    title: {ru: Уровень звукового давления, en: Sound pressure level}
    unit: dB
    ref: practicum topic 3 (6)
    basis: printed
    formula: energy_sum(sources.L)

  receptors.LA:
    title: {ru: "Уровень звука, дБА", en: "Sound level, dBA"}
    symbol: L_A
    unit: dB
    ref: practicum topic 3, §3.4
    basis: printed
    formula: energy_sum(bands.L + bands.A_weight where defined(bands.A_weight))
