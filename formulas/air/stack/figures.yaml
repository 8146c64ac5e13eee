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

  over_permissible:
    when: M > PDV
    conclusion:
      ru: Выброс {M} больше предельно допустимого, {PDV}.
      en: The emission of {M} is over the permissible {PDV}.

  within_permissible:
    when: M <= PDV
    conclusion:
      ru: Выброс {M} не превышает предельно допустимого, {PDV}.
      en: The emission of {M} is within the permissible {PDV}.

  too_low:
    when: H < H_min
    conclusion:
      ru: При этом выбросе ПДК соблюдается, если высота источника не меньше {H_min} (задано {H}).
      en: With this emission the limit is met if the stack is at least {H_min} high ({H} is given).

  greatest_zone:
    for_each: wind_rose
    when: L_zone > L0 and L_zone == max(wind_rose.L_zone)
    conclusion:
      ru: При ветре этого направления зона вытянута дальше всего, до {L_zone} в сторону {side}.
      en: This wind stretches the zone furthest, to {L_zone} towards {side}.
