# The field on the grid, its maxima, and the verdict.
method: air.site

quantities:
  grid:
    title: {ru: Расчётная сетка, en: Grid}
    type: list
    needs: [x_min, x_max, y_min, y_max, step]
    rows_from:
      covering_grids:
        in: field
        unless: count(receptors) > 0
        level: q_influence
        x_min: x_min
        x_max: x_max
        y_min: y_min
        y_max: y_max
        step: step

  grid.distance:
    title: {ru: Расстояние от сетки до ближайшего источника, en: Distance from the grid to the nearest source}
    symbol: R
    unit: m
    ref: ond-86
    basis: secondary
    formula: min(sqrt(max(x_min - sources.x, sources.x - x_max, 0)^2 + max(y_min - sources.y, sources.y - y_max, 0)^2))

  nodes:
    title: {ru: Число узлов сетки, en: Number of nodes of the grid}
    symbol: {ru: N_узл, en: N_grid}
    ref: ond-86
    basis: secondary
    when: count(grid) > 0
    search:
      worst_on_grid:
        receptors: {rows: receptors, x: x, y: y}
        grids: {rows: grid, x_min: x_min, x_max: x_max, y_min: y_min, y_max: y_max, step: step}
        in: field
    warn:
      - when: max(grid.distance) > 100 km
        ru: Сетка лежит дальше 100 км от источников, на которые рассчитана методика. Проверьте систему координат и не перепутаны ли x и y.
        en: The grid is farther from the sources than the 100 km that the method covers. Check the coordinate system, and whether x and y are swapped.
      - when: min(grid.step) > min(sources.Xm)
        ru: Шаг сетки больше расстояния до максимума у части источников, и максимум может попасть между узлами. Уменьшите шаг или добавьте расчётные точки.
        en: The grid's step exceeds some sources' distance to their maximum, which can therefore fall between nodes. Use a finer step, or add receptors.

  maxima:
    title: {ru: Максимумы на сетке, en: Maxima on the grid}
    type: list
    for_each: pollutants

  maxima.q_plant:
    title: {ru: Наибольшая концентрация без фона в долях ПДК, en: Highest share of the limit without background}
    symbol: {ru: q_пр, en: q_plant}
    ref: &searched ond-86
    basis: secondary
    when: &on_a_grid count(grid) > 0
    search: {highest: {in: nodes, layer: name, gives: value}}

  maxima.q:
    title: {ru: Наибольшая концентрация с фоном в долях ПДК, en: Highest share of the limit with background}
    ref: dispersion-lab (2), (3)
    basis: printed
    when: *on_a_grid
    formula: q_plant + q_bg

  maxima.x:
    title: {ru: Координата x максимума, en: Coordinate x of the maximum}
    unit: m
    ref: *searched
    basis: secondary
    when: *on_a_grid
    search: {highest: {in: nodes, layer: name, gives: x}}

  maxima.y:
    title: {ru: Координата y максимума, en: Coordinate y of the maximum}
    unit: m
    ref: *searched
    basis: secondary
    when: *on_a_grid
    search: {highest: {in: nodes, layer: name, gives: y}}

  maxima.wind_from:
    title: {ru: "Опасное направление ветра (откуда, от севера по часовой стрелке)", en: "Worst wind direction (from, clockwise from north)"}
    symbol: φ
    unit: deg
    ref: *searched
    basis: secondary
    when: *on_a_grid
    search: {worst_wind: {in: field, layer: name, x: x, y: y, gives: direction}}

  maxima.u:
    title: {ru: Опасная скорость ветра, en: Worst wind speed}
    unit: m/s
    ref: *searched
    basis: secondary
    when: *on_a_grid
    search: {worst_wind: {in: field, layer: name, x: x, y: y, gives: speed}}

  pollutants.q_top:
    title: {ru: Наибольшая доля ПДК на сетке и в расчётных точках, en: Highest share of the limit on the grid and at the receptors}
    symbol: {ru: q_наиб}
    ref: dispersion-lab (2), (3)
    basis: printed
    cases:
      - when: count(receptors) == 0
        formula: max(maxima.q where maxima.name == name)
      - when: count(receptors) > 0 and count(grid) == 0
        formula: max(receptors.pollutants.q where receptors.pollutants.name == name)
      - when: count(receptors) > 0 and count(grid) > 0
        formula: max(max(maxima.q where maxima.name == name), max(receptors.pollutants.q where receptors.pollutants.name == name))

  pollutants.factor:
    title: {ru: "Доля выбросов, при которой ПДК соблюдается", en: Share of the emissions at which the limit is met}
    symbol: k
    ref: itmo-2016 (1.1), (1.2)
    basis: derived
    note:
      ru: Концентрация без фона пропорциональна выбросам.
      en: The concentration without background is proportional to the emissions.
    when: q_bg < 1
    cases:
      - {when: q_top <= 1, formula: 1}
      - {when: q_top > 1,  formula: (1 - q_bg) / (q_top - q_bg)}

  q_max:
    title: {ru: Наибольшая доля ПДК по всем веществам и группам, en: Highest share of the limit of any substance or group}
    symbol: {ru: q_макс}
    ref: dispersion-lab (2), (3)
    basis: printed
    formula: max(pollutants.q_top)

  complies:
    title: {ru: Соблюдение ПДК на сетке и в расчётных точках, en: Compliance on the grid and at the receptors}
    type: verdict
    reads:
      true: {ru: ПДК соблюдаются, en: the limits are met}
      false: {ru: ПДК превышены, en: the limits are exceeded}
    ref: dispersion-lab (2), (3)
    basis: printed
    formula: q_max <= 1
