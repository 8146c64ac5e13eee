# The inventory. Each row is an `air.stack`, so its editions and overlays apply here as they stand.
method: air.site
title: {ru: Поле приземных концентраций предприятия, en: Ground concentrations around a whole plant}
since: 0.2
include:
  - {method: air.stack, only: [A, T_air, eta, terrain_shift, u_max, P0, wind_rose.side], without: [wind_rose.L]}
  - map.grid

results:
  [q_max, complies, zone, zone_stretched, influence,
   screening.Cm_sum, screening.C_bg, screening.PDK, screening.q, screening.passes,
   receptors.pollutants.C, receptors.pollutants.q, receptors.pollutants.wind_from, receptors.pollutants.u,
   receptors.pollutants.contributions.share,
   maxima.q, maxima.x, maxima.y, maxima.wind_from, maxima.u,
   emissions.substance, emissions.M, emissions.Cm, emissions.Xm, emissions.Um, emissions.M_allowed,
   wind_rose.side, wind_rose.L0, wind_rose.L_zone, grid.step]
essential: [q_max]

quantities:
  sources:
    title: {ru: Источники выбросов, en: Sources}
    type: list
    include:
      method: air.stack
      only: [C, Cm, Xm, Um]
      without: [A, region, T_air, eta, terrain_shift, PDK]
      rename: {x: x_along, y: y_across}
    needs: [name, x, y, substance, M]
    named_by: title
    same_for:
      name: [title, kind, x, y, x2, y2, width, H, D, mouth_length, mouth_width, V1, w0, T_gas, dT]

  sources.name: {title: {ru: Номер или название источника, en: Number or name of the source}, type: text}
  sources.title: {title: {ru: Наименование источника, en: Description of the source}, symbol: {ru: наименование}, type: text}

  sources.kind:
    title: {ru: Тип источника, en: Kind of source}
    symbol: {ru: тип}
    one_of:
      point: {ru: точечный, en: point, aliases: [точка, точечн, труба]}
      line: {ru: линейный, en: line, aliases: [линия, линейн, linear]}
      area: {ru: площадной, en: area, aliases: [площадный, площадка, площадн, плоскостной]}
    default: point

  sources.x: {title: {ru: Координата x (на восток), en: Coordinate x (east)}, unit: m}
  sources.y: {title: {ru: Координата y (на север), en: Coordinate y (north)}, unit: m}
  sources.x2: {title: {ru: Координата x конца линии или оси площадки, en: Coordinate x of the end of a line or of an area's middle line}, unit: m}
  sources.y2: {title: {ru: Координата y конца линии или оси площадки, en: Coordinate y of the end of a line or of an area's middle line}, unit: m}
  sources.width: {title: {ru: Ширина площадки, en: Width of an area}, symbol: B, unit: m, valid: width > 0 or (width == 0 and kind != area)}

  sources.substance:
    title: {ru: Вещество, en: Substance}
    symbol: {ru: вещество}
    one_of: air.substances
    open: true

  sources.extended:
    title: {ru: Протяжённость источника, en: Whether the source is extended}
    type: boolean
    reads:
      true: {ru: источник протяжённый, en: the source is extended}
      false: {ru: источник точечный, en: the source is a point}
    ref: ond-86
    basis: secondary
    formula: kind != point
    refuse:
      - when: not given(kind) and ((given(x2) and x2 != x) or (given(y2) and y2 != y) or (given(width) and width > 0))
        ru: У источника {name} есть второй конец или ширина, но не указан тип.
        en: Source {name} has a second end or a width, but no kind.
        remedy: {ru: "Укажите kind: line или area.", en: "Give kind: line or area."}
      - when: kind != point and x2 == x and y2 == y
        ru: У источника {name} совпадают оба конца.
        en: Both ends of source {name} are the same point.
        remedy: {ru: "Исправьте x2 и y2 или укажите kind: point.", en: "Correct x2 and y2, or give kind: point."}
    warn:
      - when: kind == point and ((given(x2) and x2 != x) or (given(y2) and y2 != y) or (given(width) and width > 0))
        ru: Источник точечный, поэтому x2, y2 и width не учтены.
        en: The source is a point, so x2, y2 and width are not used.
      - when: kind == line and given(width) and width > 0
        ru: Источник линейный, поэтому его ширина не учтена.
        en: The source is a line, so its width is not used.

  sources.w0: {default: w0_unstated}

  sources.w0_unstated:
    title: {ru: "Скорость выхода, когда поток не задан", en: Exit speed where no flow is given}
    symbol: w0
    unit: m/s
    ref: ond-86
    basis: secondary
    formula: 0
    refuse:
      when: not extended
      ru: У точечного источника {name} не задан поток.
      en: Point source {name} has no flow.
      remedy: {ru: "Задайте V1 или w0; если потока нет, задайте 0.", en: "Give V1 or w0; give 0 if there is none."}

  # The search for the worst wind sets these.
  sources.x_along: {input: false, symbol: {ru: x_ф, en: x_p}}
  sources.y_across: {input: false, symbol: {ru: y_ф, en: y_p}}
  sources.u: {input: false}

  emissions:
    title: {ru: Выбросы, en: Emissions}
    type: list
    for_each: sources

  emissions.M_allowed:
    title: {ru: Допустимый выброс, en: Allowed emission}
    symbol: {ru: M_доп}
    unit: g/s
    ref: itmo-2016 (1.1)
    basis: derived
    note:
      ru: Все выбросы одного вещества снижаются в одно и то же число раз.
      en: All the emissions of one substance are reduced by the same factor.
    when: all(emitted.C_bg_below_limit where emitted.name == substance)
    formula: M * min(emitted.factor where emitted.name == substance)
