# What does not depend on the band, worked once for each receptor and source.
method: noise.plant

quantities:
  ground:
    title: {ru: Поверхность земли, en: Ground}
    symbol: {ru: поверхность}
    one_of:
      hard: {ru: твёрдая, en: hard, aliases: [asphalt, concrete, асфальт, бетон]}
      soft: {ru: мягкая, en: soft, aliases: [grass, snow, трава, снег]}
    default: hard

  alpha:
    title: {ru: Коэффициент звукопоглощения земли, en: Sound absorption of the ground}
    symbol: α
    valid: 0 <= alpha <= 1
    given: [ground]
    ref: practicum topic 3 (1)
    basis: printed
    cases:
      - {when: ground == hard, formula: 0.1}
      - {when: ground == soft, formula: 0.3}

  # Along a path, x, y and z are the source's, so the receptor's need other names.
  receptors.x_r: {title: {ru: Координата x точки, en: Coordinate x of the receptor}, symbol: {ru: x_рт}, unit: m,
                  ref: practicum topic 3 (2), basis: printed, formula: x}
  receptors.y_r: {title: {ru: Координата y точки, en: Coordinate y of the receptor}, symbol: {ru: y_рт}, unit: m,
                  ref: practicum topic 3 (2), basis: printed, formula: y}
  receptors.z_r: {title: {ru: Высота точки, en: Height of the receptor}, symbol: {ru: z_рт}, unit: m,
                  ref: practicum topic 3 (2), basis: printed, formula: z}

  receptors.paths:
    title: {ru: Пути от источников, en: Paths from the sources}
    type: list
    for_each: sources

  receptors.paths.d:
    title: {ru: Расстояние в плане, en: Distance in plan}
    unit: m
    ref: practicum topic 3 (2)
    basis: printed
    formula: sqrt((x - x_r)^2 + (y - y_r)^2)

  receptors.paths.r1:
    title: {ru: Расстояние до источника, en: Distance to the source}
    symbol: r₁
    unit: m
    ref: practicum topic 3 (2)
    basis: printed
    formula: sqrt(d^2 + (z - z_r)^2)
    valid: r1 > 0
    refuse:
      when: d == 0 and z == z_r
      ru: Расчётная точка совпадает с источником (x = {x}, y = {y}, z = {z}), где уровень бесконечен.
      en: A receptor is on top of a source (x = {x}, y = {y}, z = {z}), where the level is infinite.
      remedy: {ru: Отодвиньте точку (receptors) от источника (sources)., en: Move that row of receptors away from that row of sources.}
    warn:
      when: r1 < 1 m
      ru: До источника всего {r1}. Так близко формула, не знающая его размеров, ненадёжна.
      en: The source is only {r1} away. So near, a formula that ignores its size is unreliable.

  receptors.paths.r2:
    title: {ru: Расстояние до мнимого источника под землёй, en: Distance to the source's image under the ground}
    symbol: r₂
    unit: m
    ref: practicum topic 3 (3)
    basis: corrected
    note: {ru: "Напечатана разность высот; у мнимого источника они складываются.",
           en: "The heights are printed with a minus; for the image they add."}
    formula: sqrt(d^2 + (z + z_r)^2)

  receptors.paths.dL_distance:
    title: {ru: Спад с расстоянием с учётом отражения от земли, en: "Fall with distance, with the ground's reflection"}
    symbol: ΔL_r
    unit: dB
    ref: practicum topic 3 (1)
    basis: printed
    numeric: {r1: m, r2: m}
    formula: -K / 2 * lg((directivity / r1^2 + (1 - alpha) * directivity_image / r2^2) / (4 * pi))
