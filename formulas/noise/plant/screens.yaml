# A screen is a thin upright wall on a segment. u runs along it and v across it.
method: noise.plant

quantities:
  screens:
    title: {ru: Экраны, en: Screens}
    type: list
    optional: true
    needs: [x1, y1, x2, y2, height]

  screens.name: {title: {ru: Название экрана, en: Name of the screen}, type: text}
  screens.x1: {title: {ru: Координата x начала экрана, en: Coordinate x of the screen's start}, unit: m}
  screens.y1: {title: {ru: Координата y начала экрана, en: Coordinate y of the screen's start}, unit: m}
  screens.x2: {title: {ru: Координата x конца экрана, en: Coordinate x of the screen's end}, unit: m}
  screens.y2: {title: {ru: Координата y конца экрана, en: Coordinate y of the screen's end}, unit: m}
  screens.height: {title: {ru: Высота экрана, en: Height of the screen}, symbol: H, unit: m, valid: height > 0}

  screens.length:
    title: {ru: Длина экрана, en: Length of the screen}
    unit: m
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: sqrt((x2 - x1)^2 + (y2 - y1)^2)
    valid: length > 0

  receptors.paths.screens:
    title: {ru: Экраны на пути, en: Screens on the path}
    type: list
    for_each: screens

  receptors.paths.screens.u_s:
    title: {ru: Источник вдоль экрана от начала, en: The source along the screen from its start}
    unit: m
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / length

  receptors.paths.screens.v_s:
    title: {ru: Источник влево от оси экрана, en: The source to the left of the screen's axis}
    unit: m
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: ((y - y1) * (x2 - x1) - (x - x1) * (y2 - y1)) / length

  receptors.paths.screens.u_r:
    title: {ru: Точка вдоль экрана от начала, en: The receptor along the screen from its start}
    unit: m
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: ((x_r - x1) * (x2 - x1) + (y_r - y1) * (y2 - y1)) / length

  receptors.paths.screens.v_r:
    title: {ru: Точка влево от оси экрана, en: The receptor to the left of the screen's axis}
    unit: m
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: ((y_r - y1) * (x2 - x1) - (x_r - x1) * (y2 - y1)) / length

  receptors.paths.screens.t:
    title: {ru: Доля пути до плоскости экрана, en: Share of the path before the screen's plane}
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: v_s / (v_s - v_r)
    when: v_s * v_r < 0

  receptors.paths.screens.blocks:
    title: {ru: Экран закрывает источник, en: The screen hides the source}
    type: boolean
    reads:
      true: {ru: закрывает, en: hides it}
      false: {ru: не закрывает, en: does not hide it}
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Прямая от источника к точке пересекает экран между его концами и ниже кромки.,
           en: The line from the source to the receptor meets the screen between its ends and below its top.}
    formula: v_s * v_r < 0 and 0 <= u_s + t * (u_r - u_s) <= length and z + t * (z_r - z) < height
    warn:
      when: (v_s == 0 and 0 <= u_s <= length and z < height) or (v_r == 0 and 0 <= u_r <= length and z_r < height)
      ru: Источник или точка лежит в самом экране, и он не учтён. Сдвиньте их на нужную сторону.
      en: The source or the receptor lies in the screen itself, which is not counted. Move it to the side that it is on.

  receptors.paths.screens.detour:
    title: {ru: Разность хода через верхнюю кромку, en: Path difference over the top edge}
    symbol: δ_i
    unit: m
    when: blocks
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: "Корень равен a + b, кратчайшему пути через кромку, при любом угле между путём и экраном.",
           en: "The root is a + b, the shortest way over the edge, at any angle between the path and the screen."}
    formula: sqrt((sqrt(v_s^2 + (height - z)^2) + sqrt(v_r^2 + (height - z_r)^2))^2 + (u_r - u_s)^2) - r1
    warn:
      when: detour_end < detour
      ru: >-
        Путь в обход конца экрана короче, чем через верх (разность хода {detour_end} против {detour}), а формула его
        не учитывает. Если этот конец ни к чему не примыкает, снижение завышено.
      en: >-
        The way round an end of the screen is shorter than over its top (a path difference of {detour_end} against
        {detour}), and the formula ignores it. Unless that end adjoins something, the reduction is overstated.

  receptors.paths.screens.detour_end:
    title: {ru: Разность хода в обход ближнего конца, en: Path difference round the nearer end}
    unit: m
    when: blocks
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Нужна только для предупреждения., en: It serves only for a warning.}
    formula: >-
      sqrt(min(sqrt(u_s^2 + v_s^2) + sqrt(u_r^2 + v_r^2),
      sqrt((length - u_s)^2 + v_s^2) + sqrt((length - u_r)^2 + v_r^2))^2 + (z - z_r)^2) - r1

  receptors.paths.delta:
    title: {ru: Разность хода, en: Path difference}
    symbol: δ
    unit: m
    ref: practicum topic 3 (4)
    cases:
      - when: any(screens.blocks)
        basis: derived
        note: {ru: Из нескольких экранов учтён один с наибольшей разностью хода.,
               en: "Of several screens, only that with the greatest path difference counts."}
        formula: max(screens.detour where screens.blocks)
      - {otherwise: true, basis: printed, formula: 0}

  dL_screen:
    title: {ru: Снижение экранами во всех полосах вместо расчётного, en: "Reduction by screens in every band, in place of the calculated one"}
    symbol: {ru: ΔL_экр}
    unit: dB
    valid: dL_screen >= 0
    warn:
      when: given(screens)
      ru: Задано dL_screen, поэтому список screens здесь не учтён.
      en: dL_screen is given, so the list of screens is not used here.

  receptors.bands.sources.N:
    title: {ru: Число Френеля, en: Fresnel number}
    ref: practicum topic 3 (4)
    basis: printed
    formula: 2 * delta / wavelength

  receptors.bands.wavelength:
    title: {ru: Длина волны, en: Wavelength}
    symbol: λ
    unit: m
    ref: practicum topic 3 (4)
    basis: derived
    note: {ru: Скорость звука в источнике не названа; принято 340 м/с., en: The source names no speed of sound; 340 m/s is taken.}
    formula: 340 m/s / f

  receptors.bands.sources.by_screen:
    title: {ru: Снижение экраном, en: Reduction by the screen}
    symbol: ΔL(B)
    unit: dB
    ref: practicum topic 3 (4)
    basis: printed
    jump: {up: 5.01 dB}
    cases:
      - {when: given(dL_screen), formula: dL_screen}
      - when: not given(dL_screen) and delta > 0
        formula: 20 dB * lg(sqrt(2 * pi * N) / tanh(sqrt(2 * pi * N))) + 5 dB
      - {otherwise: true, formula: 0}
