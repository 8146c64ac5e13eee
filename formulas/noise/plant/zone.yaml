# The zone by noise: a receptor at each node of a grid.
method: noise.plant
include: {method: map.grid, only: [grid], since: 0.2}

quantities:
  grid: {since: 0.2}

  grid.z:
    title: {ru: Высота узлов над землёй, en: Height of the nodes above the ground}
    unit: m
    valid: z >= 0
    ref: practicum topic 3
    basis: derived
    note: {ru: Источник не задаёт высоту для сетки; принята высота уха стоящего человека., en: The source sets no height for a grid; that of a standing person's ear is taken.}
    default: 1.5 m

  nodes:
    title: {ru: Число узлов сетки, en: Number of nodes of the grid}
    since: 0.2
    symbol: {ru: N_узл, en: N_grid}
    ref: practicum topic 3, §3.4
    basis: derived
    note: {ru: Каждый узел считается как точка снаружи на общей территории., en: Each node is worked as a receptor outdoors on the common territory.}
    when: count(grid) > 0
    search:
      row_on_grid:
        grids: {rows: grid, x_min: x_min, x_max: x_max, y_min: y_min, y_max: y_max, step: step, z: z}
        row: {like: receptors, x: x, y: y, z: z, of: excess_max}
        sources: {rows: sources, x: x, y: y}
        receptors: {when: given(receptors), rows: receptors, x: x, y: y}

  zone:
    title: {ru: Зона превышения норм шума, en: Zone where a noise limit is exceeded}
    since: 0.2
    symbol: {ru: S_СЗЗ, en: S_zone}
    unit: m^2
    ref: practicum topic 3, §3.4
    basis: printed
    when: count(grid) > 0
    search: {contour: {in: nodes, above: 0, with_base: false}}
