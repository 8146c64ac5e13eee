# A belt is a rectangle: its axis is the segment. u runs along the axis and v across it.
method: noise.plant

quantities:
  green_belts:
    title: {ru: Полосы зелёных насаждений, en: Green belts}
    type: list
    optional: true
    needs: [x1, y1, x2, y2, width]

  green_belts.name: {title: {ru: Название лесополосы, en: Name of the belt}, type: text}
  green_belts.x1: {title: {ru: Координата x начала лесополосы, en: Coordinate x of the belt's start}, unit: m}
  green_belts.y1: {title: {ru: Координата y начала лесополосы, en: Coordinate y of the belt's start}, unit: m}
  green_belts.x2: {title: {ru: Координата x конца лесополосы, en: Coordinate x of the belt's end}, unit: m}
  green_belts.y2: {title: {ru: Координата y конца лесополосы, en: Coordinate y of the belt's end}, unit: m}
  green_belts.width: {title: {ru: Ширина лесополосы, en: Width of the belt}, symbol: w, unit: m, valid: width > 0}
  green_belts.height: {title: {ru: Высота деревьев, en: Height of the trees}, symbol: H, unit: m, valid: height > 0, default: 5 m}

  green_belts.kind:
    title: {ru: Тип лесополосы, en: Kind of belt}
    symbol: {ru: тип}
    one_of:
      ornamental: {ru: декоративная, en: ornamental}
      dense: {ru: плотная, en: dense}
      special: {ru: шумозащитная, en: special, aliases: [специальная]}
    default: ornamental

  green_belts.beta:
    title: {ru: Снижение на метр лесополосы, en: Reduction for each metre of the belt}
    symbol: β
    unit: dB/m
    ref: practicum topic 3 (5)
    basis: printed
    jump: {up: 0.4 dB/m}
    cases:
      - {when: height < 5 m,                         formula: 0}
      - {when: height >= 5 m and kind == ornamental, formula: 0.08 dB/m}
      - {when: height >= 5 m and kind == dense,      formula: 0.25 dB/m}
      - {when: height >= 5 m and kind == special,    formula: 0.4 dB/m}
    warn:
      when: height < 5 m
      ru: Деревья ниже 5 м, поэтому лесополоса не учтена.
      en: The trees are lower than 5 m, so the belt is not counted.

  green_belts.length:
    title: {ru: Длина лесополосы, en: Length of the belt}
    unit: m
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: sqrt((x2 - x1)^2 + (y2 - y1)^2)
    valid: length > 0

  receptors.paths.green_belts:
    title: {ru: Лесополосы на пути, en: Belts on the path}
    type: list
    for_each: green_belts

  receptors.paths.green_belts.u_s:
    title: {ru: Источник вдоль лесополосы от начала, en: The source along the belt from its start}
    unit: m
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / length

  receptors.paths.green_belts.v_s:
    title: {ru: Источник влево от оси лесополосы, en: The source to the left of the belt's axis}
    unit: m
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: ((y - y1) * (x2 - x1) - (x - x1) * (y2 - y1)) / length

  receptors.paths.green_belts.u_r:
    title: {ru: Точка вдоль лесополосы от начала, en: The receptor along the belt from its start}
    unit: m
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: ((x_r - x1) * (x2 - x1) + (y_r - y1) * (y2 - y1)) / length

  receptors.paths.green_belts.v_r:
    title: {ru: Точка влево от оси лесополосы, en: The receptor to the left of the belt's axis}
    unit: m
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: ((y_r - y1) * (x2 - x1) - (x_r - x1) * (y2 - y1)) / length

  receptors.paths.green_belts.in_ends:
    title: {ru: Доля пути до входа между торцами, en: Share of the path until it is between the ends}
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    # A path that is nearly parallel to an edge meets it far away.
    jump: any
    cases:
      - when: u_r != u_s
        formula: min(-u_s / (u_r - u_s), (length - u_s) / (u_r - u_s))
      - {otherwise: true, formula: 0}

  receptors.paths.green_belts.out_ends:
    title: {ru: Доля пути до выхода за торцы, en: Share of the path until it is past the ends}
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    jump: any
    cases:
      - when: u_r != u_s
        formula: max(-u_s / (u_r - u_s), (length - u_s) / (u_r - u_s))
      - {when: u_r == u_s and 0 <= u_s <= length, formula: 1}
      - {otherwise: true, formula: 0}

  receptors.paths.green_belts.in_sides:
    title: {ru: Доля пути до входа между краями, en: Share of the path until it is between the sides}
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    jump: any
    cases:
      - when: v_r != v_s
        formula: min((-width / 2 - v_s) / (v_r - v_s), (width / 2 - v_s) / (v_r - v_s))
      - {otherwise: true, formula: 0}

  receptors.paths.green_belts.out_sides:
    title: {ru: Доля пути до выхода за края, en: Share of the path until it is past the sides}
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    jump: any
    cases:
      - when: v_r != v_s
        formula: max((-width / 2 - v_s) / (v_r - v_s), (width / 2 - v_s) / (v_r - v_s))
      - {when: v_r == v_s and -width / 2 <= v_s <= width / 2, formula: 1}
      - {otherwise: true, formula: 0}

  receptors.paths.green_belts.l:
    title: {ru: Длина пути в лесополосе, en: Length of the path inside the belt}
    unit: m
    ref: practicum topic 3 (5)
    basis: derived
    note: {ru: Геометрия в плане., en: Geometry in plan.}
    formula: d * max(0, min(1, out_ends, out_sides) - max(0, in_ends, in_sides))
    warn:
      when: >-
        l > 0 and height >= 5 m and
        z + (z_r - z) * (max(0, in_ends, in_sides) + min(1, out_ends, out_sides)) / 2 > height
      ru: Звук идёт в основном над деревьями высотой {height}, но лесополоса учтена целиком. Проверьте height или уберите её.
      en: The sound passes mostly above trees of {height}, yet the belt counts in full. Check its height, or remove it.

  receptors.paths.foliage:
    title: {ru: Сумма β·l по лесополосам, en: Sum of β·l over the belts}
    symbol: βl
    unit: dB
    ref: practicum topic 3 (5)
    basis: printed
    formula: sum(green_belts.beta * green_belts.l)

  dL_green:
    title: {ru: Снижение зеленью во всех полосах частот вместо расчётного, en: "Reduction by greenery in every band, in place of the calculated one"}
    symbol: {ru: ΔL_зел}
    unit: dB
    valid: dL_green >= 0
    warn:
      when: given(green_belts)
      ru: Задано dL_green, поэтому список green_belts здесь не учтён.
      en: dL_green is given, so the list of green_belts is not used here.

  receptors.bands.sources.by_green:
    title: {ru: Снижение зелёными насаждениями, en: Reduction by green belts}
    symbol: ΔL(F)
    unit: dB
    ref: practicum topic 3 (5)
    basis: printed
    cases:
      - {when: given(dL_green), formula: dL_green}
      - {when: not given(dL_green), numeric: {f: Hz}, formula: foliage * cbrt(f) / 8}
