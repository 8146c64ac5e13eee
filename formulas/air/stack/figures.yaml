method: air.stack

figures:
  plume:
    title:
      ru: Приземная концентрация по оси факела при опасной скорости ветра
      en: Ground concentration along the plume in the dangerous wind
    with: {u: Um}
    curve:
      vary: x
      between: [0, 6 * Xm]
      of: {formula: C_axis + C_bg, title: {ru: Концентрация с учётом фона, en: Concentration with background}}
      limits: PDK
      marks: [Xm, X_safe]

  plume_from_above:
    title:
      ru: Факел в плане при расчётной скорости ветра (источник в начале координат)
      en: The plume from above in the chosen wind (the source is at the origin)
    isolines:
      vary: [x, y]
      between: [[0, 6 * Xmu], [-Xmu, Xmu]]
      of: C + C_bg
      limits: PDK
      rows: points

  height:
    title:
      ru: Максимальная концентрация в зависимости от высоты источника
      en: Maximum concentration against stack height
    curve:
      vary: H
      of: Cm
      limits: C_allowed
      marks: [H, H_min]

  wind_rose:
    title: {ru: Роза ветров (откуда дует ветер), en: Wind rose (where the wind blows from)}
    rose: {rows: wind_rose, direction: name, of: P, limits: P0}

  zone:
    title: {ru: Санитарно-защитная зона с учётом розы ветров, en: The sanitary zone stretched by the wind rose}
    rose: {rows: wind_rose, direction: side, of: [L_zone, L], limits: L0}
