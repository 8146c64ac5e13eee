# Tables Б.2 to Б.6.
method: road.noise

quantities:
  dL_heavy:
    title: {ru: Поправка на грузовые автомобили и автобусы, en: Correction for trucks and buses}
    symbol: {ru: ΔL_груз, en: ΔL_heavy}
    unit: dB
    input: true
    lookup: {table: road.noise_heavy, column: dL, where: {heavy_share: heavy_share}}

  dL_speed:
    title: {ru: Поправка на скорость, en: Correction for speed}
    symbol: {ru: ΔL_ск, en: ΔL_speed}
    unit: dB
    default: 0 dB
    warn:
      when: not given(dL_speed)
      ru: Поправка на скорость принята нулевой. Таблица Б.3 читается не вся и требует опорной скорости, которой в ОДМ нет. Задайте dL_speed; в таблице она от −3,5 до +2,5 дБА.
      en: The correction for speed is taken as 0. Table Б.3 is partly illegible and needs a reference speed that the ODM does not give. Give dL_speed; the table runs from −3.5 to +2.5 dBA.

  slope:
    title: {ru: Продольный уклон, en: Slope along the road}
    symbol: i
    unit: "%"
    valid: slope >= 0

  dL_slope:
    title: {ru: Поправка на уклон, en: Correction for the slope}
    symbol: {ru: ΔL_ук, en: ΔL_slope}
    unit: dB
    default: 0 dB
    given: [slope]
    lookup: {table: road.noise_slope, column: dL, where: {heavy_share: heavy_share, slope: slope}}
    refuse:
      when: given(slope) and slope > 4 %
      ru: Таблица Б.4 кончается на уклоне 4 %, а задано {slope}.
      en: Table Б.4 ends at a slope of 4 %, and {slope} is given.
      remedy:
        ru: Задайте поправку dL_slope вместо уклона. Если уклон был в промилле, разделите его на 10.
        en: Give the correction dL_slope instead of the slope. If the slope was in per mille, divide it by 10.

  surface:
    title: {ru: Покрытие проезжей части, en: Road surface}
    symbol: {ru: покрытие}
    one_of: road.noise_surface

  car_share:
    title: {ru: Доля легковых автомобилей, en: Share of cars}
    symbol: {ru: p_легк, en: p_car}
    unit: "%"
    ref: odm-2019 table Б.5
    basis: printed
    formula: 100 % - heavy_share

  dL_surface:
    title: {ru: Поправка на покрытие, en: Correction for the surface}
    symbol: {ru: ΔL_покр, en: ΔL_surface}
    unit: dB
    default: 0 dB
    given: [surface]
    lookup: {table: road.noise_surface, column: dL, where: {surface: surface, car_share: car_share}}
    warn:
      when: not given(dL_surface) and not given(surface)
      ru: Покрытие (surface) не задано, поправка на него принята нулевой. По таблице Б.5 она от −2 до +4 дБА.
      en: No surface is given, so its correction is taken as 0. Table Б.5 runs from −2 to +4 dBA.

  median:
    title: {ru: Ширина разделительной полосы, en: Width of the median}
    symbol: {ru: b_рп, en: b_median}
    unit: m
    valid: median >= 0

  dL_median:
    title: {ru: Поправка на разделительную полосу, en: Correction for the median}
    symbol: {ru: ΔL_рп, en: ΔL_median}
    unit: dB
    default: 0 dB
    given: [median]
    lookup: {table: road.noise_median, column: dL, where: {median: median}}
