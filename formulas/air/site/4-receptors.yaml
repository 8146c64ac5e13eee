# The worst wind at each control point, and who contributes.
method: air.site

quantities:
  receptors:
    title: {ru: Расчётные точки, en: Receptors}
    type: list
    optional: true
    needs: [x, y]
    unique: name

  receptors.name: {title: {ru: Название точки, en: Name of the receptor}, type: text}
  receptors.x: {title: {ru: Координата x (на восток), en: Coordinate x (east)}, unit: m}
  receptors.y: {title: {ru: Координата y (на север), en: Coordinate y (north)}, unit: m}

  receptors.distance:
    title: {ru: Расстояние до ближайшего источника, en: Distance to the nearest source}
    symbol: R
    unit: m
    ref: ond-86
    basis: secondary
    formula: min(sqrt((sources.x - x)^2 + (sources.y - y)^2))

  receptors.pollutants:
    title: {ru: Концентрации, en: Concentrations}
    type: list
    for_each: pollutants

  receptors.pollutants.wind_from:
    title: {ru: "Опасное направление ветра (откуда, от севера по часовой стрелке)", en: "Worst wind direction (from, clockwise from north)"}
    symbol: φ
    unit: deg
    ref: ond-86
    basis: secondary
    search: {worst_wind: {in: field, layer: name, x: x, y: y, gives: direction}}
    warn:
      when: distance > 100 km
      ru: До ближайшего источника {distance}, а методика рассчитана на 100 км. Проверьте систему координат и не перепутаны ли x и y.
      en: The nearest source is {distance} away, and the method covers 100 km. Check the coordinate system, and whether x and y are swapped.

  receptors.pollutants.u:
    title: {ru: Опасная скорость ветра, en: Worst wind speed}
    unit: m/s
    ref: ond-86
    basis: secondary
    search: {worst_wind: {in: field, layer: name, x: x, y: y, gives: speed}}

  receptors.pollutants.parts:
    title: {ru: Слагаемые, en: Terms}
    type: list
    for_each: parts

  receptors.pollutants.parts.C:
    title: {ru: Сумма концентраций от всех источников, en: Sum of the concentrations from all sources}
    symbol: C_j
    unit: mg/m^3
    ref: itmo-2016 (1.1)
    basis: printed
    search: {sum_in_wind: {in: field, key: name, x: x, y: y, direction: wind_from, speed: u}}

  receptors.pollutants.C:
    title: {ru: Приземная концентрация без фона, en: Ground concentration without background}
    unit: mg/m^3
    ref: itmo-2016 (1.1)
    basis: printed
    when: not is_group
    formula: sum(parts.C)

  receptors.pollutants.q:
    title: {ru: Концентрация с фоном в долях ПДК, en: Share of the limit with background}
    basis: printed
    cases:
      - {when: not is_group, formula: sum((parts.C + parts.C_bg) / parts.PDK),         ref: dispersion-lab (2)}
      - {when: is_group,     formula: sum((parts.C + parts.C_bg) / parts.PDK) / limit, ref: dispersion-lab (3)}

  receptors.pollutants.contributions:
    title: {ru: Вклады источников, en: Contributions of the sources}
    type: list
    input: false
    ranked_by: share
    rows_from:
      contributions:
        in: field
        x: x
        y: y
        direction: wind_from
        speed: u
        parts: {rows: parts, key: name, weight: 1 / PDK, sum: C}
        name: name
        concentration: C
        share: share

  receptors.pollutants.contributions.name: {title: {ru: Источник, en: Source}, type: text, input: false}

  receptors.pollutants.contributions.C:
    title: {ru: Концентрация от источника (для группы всех её веществ вместе), en: Concentration from the source (for a group all its members together)}
    unit: mg/m^3
    input: false

  receptors.pollutants.contributions.share:
    title: {ru: Доля источника без учёта фона, en: Share of the source without background}
    symbol: {ru: вклад}
    unit: "%"
    input: false
