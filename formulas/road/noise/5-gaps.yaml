# The limits of table В.1, and the distances from which they are met.
method: road.noise

quantities:
  territory:
    title: {ru: Защищаемая территория, en: Territory to protect}
    symbol: {ru: территория}
    one_of: noise.limits
    default: housing

  L_allowed_day:
    title: {ru: Допустимый эквивалентный уровень днём, en: Allowed equivalent level by day}
    symbol: {ru: L_доп.д, en: L_allowed.day}
    unit: dB
    valid: L_allowed_day > 0
    given: [territory]
    lookup: {table: noise.limits, column: L_eq, where: {territory: territory, time: day}}

  L_allowed_night:
    title: {ru: Допустимый эквивалентный уровень ночью, en: Allowed equivalent level by night}
    symbol: {ru: L_доп.н, en: L_allowed.night}
    unit: dB
    valid: L_allowed_night > 0
    given: [territory]
    lookup: {table: noise.limits, column: L_eq, where: {territory: territory, time: night}}

  L_allowed_max:
    title: {ru: Допустимый максимальный уровень ночью, en: Allowed maximum level by night}
    symbol: {ru: L_доп.макс, en: L_allowed.max}
    unit: dB
    valid: L_allowed_max > 0
    given: [territory]
    lookup: {table: noise.limits, column: L_max, where: {territory: territory, time: night}}

  quiet:
    title: {ru: Шум в пределах норм, en: The noise is within the limits}
    type: verdict
    reads:
      true: {ru: шум в пределах нормы, en: the noise is within the limits}
      false: {ru: шум выше нормы, en: the noise is over the limits}
    ref: odm-2019 §5
    basis: printed
    formula: L_day <= L_allowed_day and L_night <= L_allowed_night and L_max <= L_allowed_max

  # The level can rise with distance: where a screen starts to count, the ground term stops.
  # So a gap is the last crossing of its limit, not the first. The far bound only closes the range.
  gap_day:
    title: {ru: Разрыв по дневному шуму, en: Gap by the day's noise}
    symbol: {ru: R_д}
    unit: m
    ref: odm-2019 §5
    basis: printed
    solve: {vary: R, least_from_which: L_day <= L_allowed_day, between: [7.5 m, 20 km], samples: 60}
    remark:
      when: gap_day == 7.5 m
      ru: Разрыв по дневному шуму равен 7,5 м или меньше, так как ближе шум не рассчитывается.
      en: The gap by the day's noise is 7.5 m or less; the method starts at that distance.

  gap_night:
    title: {ru: Разрыв по ночному шуму, en: Gap by the night's noise}
    symbol: {ru: R_н}
    unit: m
    ref: odm-2019 §5
    basis: printed
    solve: {vary: R, least_from_which: L_night <= L_allowed_night, between: [7.5 m, 20 km], samples: 60}
    remark:
      when: gap_night == 7.5 m
      ru: Разрыв по ночному шуму равен 7,5 м или меньше, так как ближе шум не рассчитывается.
      en: The gap by the night's noise is 7.5 m or less; the method starts at that distance.

  gap_max:
    title: {ru: Разрыв по максимальному уровню, en: Gap by the maximum level}
    symbol: {ru: R_макс}
    unit: m
    ref: odm-2019 §5
    basis: printed
    solve: {vary: R, least_from_which: L_max <= L_allowed_max, between: [7.5 m, 20 km], samples: 60}
    remark:
      when: gap_max == 7.5 m
      ru: Разрыв по максимальному уровню равен 7,5 м или меньше, так как ближе шум не рассчитывается.
      en: The gap by the maximum level is 7.5 m or less; the method starts at that distance.

  gap_noise:
    title: {ru: Наибольший из разрывов по шуму, en: Largest of the gaps by noise}
    symbol: {ru: R_шум}
    unit: m
    ref: odm-2019 §5
    basis: printed
    formula: max(gap_day, gap_night, gap_max)
    warn:
      - when: not given(dL_ground) and ground == soft and 0 < dL_screen_at_gap < dL_soft_ground_at_gap
        ru: На границе разрыва, {gap_noise}, экран даёт {dL_screen_at_gap}, а отменяет {dL_soft_ground_at_gap} поглощения поверхностью. Без экрана расчётный разрыв был бы меньше.
        en: At the gap of {gap_noise} the screen gains {dL_screen_at_gap}, less than the ground term of {dL_soft_ground_at_gap} that it replaces. Without the screen the calculated gap would be smaller.
      - when: not given(dL_green) and green_width > min(gap_day, gap_night, gap_max)
        ru: Полоса шириной {green_width} учтена целиком, хотя помещается не в каждый из разрывов. Разрыв, который меньше её ширины, занижен.
        en: A belt {green_width} wide counts in full, though it does not fit within each of the gaps. A gap narrower than the belt is too small.

  dL_screen_at_gap:
    title: {ru: Снижение экраном на границе разрыва, en: Reduction by the screen at the gap}
    symbol: {ru: ΔL_экр.ср, en: ΔL_screen.gap}
    unit: dB
    ref: odm-2019 (Г.18)
    basis: printed
    with: {R: gap_noise}
    formula: dL_screen

  dL_soft_ground_at_gap:
    title: {ru: Поглощение открытой мягкой поверхностью на границе разрыва, en: Absorption by open soft ground at the gap}
    symbol: {ru: ΔL_мягк.ср, en: ΔL_soft.gap}
    unit: dB
    ref: odm-2019 (Г.15)
    basis: printed
    with: {R: gap_noise}
    formula: dL_soft_ground

  gap:
    title: {ru: Санитарный разрыв по шуму, en: Sanitary gap by noise}
    symbol: {ru: R_ср}
    unit: m
    ref: odm-2019 §5
    basis: printed
    formula: gap_noise
