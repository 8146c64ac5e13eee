# A1 to A4: what the street's noise loses on its way to the point.
method: noise.street

quantities:
  h_source: {default: 1 m}

  cover:
    title: {ru: Поверхность между улицей и точкой, en: Ground cover between the street and the point}
    symbol: {ru: поверхность}
    one_of: noise.street_covers

  K_ground:
    title: {ru: Коэффициент поглощения поверхностью, en: Factor for the ground}
    symbol: {ru: K_п}
    valid: 0.8 <= K_ground <= 1.4
    default: 1
    given: [cover]
    lookup: {table: noise.street_covers, column: K, where: {cover: cover}}

  near_ground:
    title: {ru: Звук идёт вдоль земли, en: The sound travels near the ground}
    type: boolean
    reads:
      true: {ru: звук идёт вдоль земли, en: the sound travels near the ground}
      false: {ru: звук идёт высоко над землёй, en: the sound travels high above the ground}
    ref: practicum §3.2.3
    basis: printed
    formula: h_point <= 5 m or (h_point <= 10 m and R >= 100 m) or R > 500 m

  A1:
    title: {ru: Снижение с расстоянием над данной поверхностью, en: Reduction with distance over this ground}
    unit: dB
    input: true
    ref: practicum §3.2.3
    basis: derived
    note:
      ru: Утраченный график (рис. 2) заменён формулой ОДМ.
      en: The ODM's formula stands in for the lost graph (figure 2).
    cases:
      - {when: near_ground, formula: K_ground * dL_distance}
      - {otherwise: true, formula: dL_distance}
    warn:
      - when: not given(A1) and not given(dL_distance)
        ru: A1 найдено по формуле ОДМ взамен утраченного графика. На 20 м она даёт 6,7 дБА, а пример читает с графика 10. Если график у вас есть, задайте A1.
        en: A1 comes from the ODM's formula, a stand-in for the lost graph. At 20 m it gives 6.7 dBA where the example reads 10. Give A1 if you have the graph.
      - when: not given(A1) and not near_ground and K_ground != 1
        ru: На высоте {h_point} и расстоянии {R} поверхность не учитывается, поэтому K_ground = {K_ground} не применён.
        en: At a height of {h_point} and a distance of {R} the ground does not count, so K_ground = {K_ground} is not applied.
      - when: given(A1) and (given(cover) or given(K_ground) or given(dL_distance))
        ru: A1 задано и взято как есть; cover, K_ground и dL_distance на него не влияют.
        en: A1 is given and used as it is; cover, K_ground and dL_distance do not change it.

  A2_left:
    title: {ru: Снижение экраном конечной длины по левой стороне, en: Reduction by a finite screen on its left side}
    symbol: {ru: A2_лев}
    unit: dB
    valid: A2_left >= 0

  A2_right:
    title: {ru: Снижение экраном конечной длины по правой стороне, en: Reduction by a finite screen on its right side}
    symbol: {ru: A2_прав}
    unit: dB
    valid: A2_right >= 0

  A2_difference:
    title: {ru: Разность снижений по двум сторонам, en: Difference between the two sides}
    symbol: ΔA2
    unit: dB
    ref: practicum §3.2.4
    basis: printed
    formula: abs(A2_left - A2_right)

  W:
    title: {ru: Поправка для экрана конечной длины, en: Correction for a screen of finite length}
    unit: dB
    lookup: {table: noise.street_screen_ends, column: W, where: {difference: A2_difference}}

  A2:
    title: {ru: Снижение экранирующим барьером, en: Reduction by a barrier}
    unit: dB
    valid: A2 >= 0
    ref: practicum §3.2.4
    routes:
      - given: [A2_left, A2_right]
        basis: printed
        formula: min(A2_left, A2_right) + W
      - basis: derived
        note:
          ru: Утраченный график (рис. 4) заменён формулой ОДМ для длинного экрана.
          en: The ODM's formula for a long screen stands in for the lost graph (figure 4).
        formula: dL_screen
    warn:
      - when: given(A2) and (given(screen_height) or given(screen_distance) or given(dL_screen))
        ru: A2 задано и взято как есть; остальные данные об экране не использованы.
        en: A2 is given and used as it is; the screen's other inputs are not used.
      - when: not given(A2) and given(A2_left) and (given(screen_height) or given(screen_distance) or given(dL_screen))
        ru: A2 найдено по A2_left и A2_right; данные о длинном экране не использованы.
        en: A2 comes from A2_left and A2_right; the inputs of a long screen are not used.

  A3:
    title: {ru: Снижение зелёными насаждениями, en: Reduction by greenery}
    unit: dB
    valid: A3 >= 0
    input: true
    ref: practicum §3.2.5
    basis: derived
    note:
      ru: Утраченная таблица 3.5 заменена формулой ОДМ.
      en: The ODM's formula stands in for the lost table 3.5.
    formula: dL_green
    warn:
      when: given(A3) and (given(green_width) or given(dL_green))
      ru: A3 задано и взято как есть; остальные данные о зелёной полосе не использованы.
      en: A3 is given and used as it is; the green belt's other inputs are not used.

  window:
    title: {ru: Окно, en: Window}
    symbol: {ru: окно}
    one_of: noise.street_windows

  sealed:
    title: {ru: Окно с уплотняющими прокладками, en: The window has a seal}
    type: boolean
    reads:
      true: {ru: окно с уплотнением, en: the window has a seal}
      false: {ru: окно без уплотнения, en: the window has no seal}
    default: false

  A4:
    title: {ru: Снижение окном, en: Reduction by the window}
    unit: dB
    valid: A4 >= 0
    default: 0 dB
    given: [window, sealed]
    cases:
      - when: sealed
        lookup: {table: noise.street_windows, column: sealed, where: {window: window}}
      - otherwise: true
        lookup: {table: noise.street_windows, column: unsealed, where: {window: window}}
