# The concentration at one point (x, y) in one wind (u), and at each row of `points`.
method: air.stack

quantities:
  u:
    title: {ru: Скорость ветра, en: Wind speed}
    unit: m/s
    valid: u > 0
    ref: itmo-2016 §2.2.4
    basis: printed
    default: Um
    warn:
      - when: u < 0.5 m/s
        ru: Скорость ветра {u} меньше 0,5 м/с, наименьшей в методике.
        en: The wind speed, {u}, is under 0.5 m/s, the lowest that the method uses.

  k:
    title: {ru: Отношение скорости ветра к опасной, en: Wind speed over the dangerous one}
    ref: itmo-2016 §2.2.3
    basis: printed
    formula: u / Um

  r:
    title: {ru: Поправка концентрации на скорость ветра, en: Wind correction to the concentration}
    basis: printed
    cases:
      - {when: k <= 1, formula: 0.67 * k + 1.67 * k^2 - 1.34 * k^3, ref: itmo-2016 (2.38)}
      - {when: k > 1,  formula: 3 * k / (2 * k^2 - k + 2),          ref: itmo-2016 (2.39)}

  p:
    title: {ru: Поправка расстояния на скорость ветра, en: Wind correction to the distance}
    basis: printed
    cases:
      - {when: k <= 0.25,     formula: 3,                    ref: ond-86, basis: secondary}
      - {when: 0.25 < k <= 1, formula: 8.43 * (1 - k)^5 + 1, ref: itmo-2016 (2.41)}
      - {when: k > 1,         formula: 0.32 * k + 0.68,      ref: itmo-2016 (2.42)}

  Cmu:
    title: {ru: Максимальная концентрация при этом ветре, en: Maximum concentration in this wind}
    symbol: {ru: C_ми, en: C_mu}
    unit: mg/m^3
    ref: itmo-2016 (2.37)
    basis: printed
    formula: r * Cm

  Xmu:
    title: {ru: Расстояние до максимума при этом ветре, en: Distance to the maximum in this wind}
    symbol: {ru: X_ми, en: X_mu}
    unit: m
    ref: itmo-2016 (2.40)
    basis: printed
    formula: p * Xm

  points:
    title: {ru: Расчётные точки, en: Points}
    type: list
    varies: [x, y]
    needs: [x]
    always: [C]

  points.name:
    title: {ru: Название точки, en: Name of the point}
    type: text

  x:
    title: {ru: Расстояние по оси факела, en: Distance along the plume}
    unit: m
    warn:
      when: x > 100 km
      ru: Расстояние {x} больше 100 км, на которые рассчитана методика.
      en: The distance, {x}, is beyond the 100 km that the method covers.

  y:
    title: {ru: Расстояние от оси факела, en: Distance across the plume}
    unit: m
    default: 0

  t:
    title: {ru: Относительное расстояние, en: Relative distance}
    cases:
      - {when: eta > 1 and past_terrain, formula: x / (p * Xm_flat), ref: ond-86,           basis: secondary}
      - {otherwise: true,                formula: x / Xmu,           ref: itmo-2016 §2.2.4, basis: printed}

  S1_tall:
    title: {ru: Доля максимума на оси без поправки на высоту, en: Share of the maximum on the axis before the height correction}
    symbol: {ru: S1в, en: S1t}
    basis: printed
    jump:
      - {edition: ond-86, at: t == 8 and F <= 1.5, down: 2.3 %}
      - {edition: ond-86, at: t == 8 and F > 1.5,  down: 1.35 %}
    cases:
      - {when: t <= 0,     formula: 0,                           ref: itmo-2016 §2.2.4}
      - {when: 0 < t <= 1, formula: 3 * t^4 - 8 * t^3 + 6 * t^2, ref: itmo-2016 (2.44)}
      - {when: 1 < t <= 8, formula: 1.13 / (0.13 * t^2 + 1),     ref: itmo-2016 (2.45)}
      - {when: t > 8,      formula: S1_far,                      ref: itmo-2016 §2.2.4}

  S1_far:
    title: {ru: Доля максимума вдали от источника, en: Share of the maximum far from the source}
    symbol: {ru: S1д, en: S1f}
    when: t > 8
    # Dust settles, so less of it goes far.
    jump:
      - {edition: ond-86,   at: F == 1.5, up: 0.95 %, down: any}
      - {edition: mrr-2017, at: F == 1.5, down: 74 %}
      - {edition: mrr-2017, at: t == 100 and F > 1.5, down: 0.12 %}
    editions:
      - edition: ond-86
        basis: corrected
        note:
          ru: В (2.46) и (2.47) условия по F перепутаны местами; пример 1 там же считает верно.
          en: (2.46) and (2.47) print each other's condition on F; example 1 there uses them rightly.
        cases:
          - {when: F <= 1.5, formula: t / (3.58 * t^2 - 35.2 * t + 120), ref: itmo-2016 (2.47)}
          - {when: F > 1.5,  formula: 1 / (0.1 * t^2 + 2.47 * t - 17.8), ref: itmo-2016 (2.46)}
      - edition: mrr-2017
        ref: mrr-2017
        basis: secondary
        cases:
          - {when: t <= 100 and F <= 1.5, formula: t / (3.556 * t^2 - 35.2 * t + 120)}
          - {when: t <= 100 and F > 1.5,  formula: 1 / (0.1 * t^2 + 2.456 * t - 17.8)}
          - {when: t > 100 and F <= 1.5,  formula: 144.3 * t^(-7/3)}
          - {when: t > 100 and F > 1.5,   formula: 37.76 * t^(-7/3)}

  S1:
    title: {ru: Доля максимума на оси факела, en: Share of the maximum on the plume's axis}
    basis: printed
    numeric: {H_calc: m}
    # A low source is felt from its very foot.
    jump: {at: t == 0, up: any}
    cases:
      - when: H_calc < 10 and 0 < t < 1
        ref: itmo-2016 (2.48)
        formula: 0.125 * (10 - H_calc) + 0.125 * (H_calc - 2) * S1_tall
      - {otherwise: true, formula: S1_tall, ref: itmo-2016 §2.2.4}

  C_axis:
    title: {ru: Концентрация на оси факела, en: Concentration on the plume's axis}
    symbol: {ru: C_ось}
    unit: mg/m^3
    cases:
      - {when: eta > 1 and past_terrain, formula: S1 * Cmu / eta, ref: ond-86,           basis: secondary}
      - {otherwise: true,                formula: S1 * Cmu,       ref: itmo-2016 (2.43), basis: printed}

  ty:
    title: {ru: Аргумент поперечного рассеивания, en: Crosswind argument}
    symbol: t_y
    basis: printed
    when: x > 0
    numeric: {u: m/s}
    cases:
      - {when: u <= 5, formula: u * y^2 / x^2, ref: itmo-2016 (2.51)}
      - {when: u > 5,  formula: 5 * y^2 / x^2, ref: itmo-2016 (2.52)}

  S2:
    title: {ru: Доля осевой концентрации в стороне от оси, en: Share of the axis concentration off the axis}
    basis: printed
    jump: {at: x == 0, up: any}
    cases:
      - {when: x > 0,  formula: 1 / (1 + 5 * ty + 12.8 * ty^2 + 17 * ty^3 + 45.1 * ty^4)^2, ref: itmo-2016 (2.50)}
      - {when: x <= 0, formula: 0, ref: itmo-2016 §2.2.4}

  C:
    title: {ru: Приземная концентрация без фона, en: Ground concentration without background}
    unit: mg/m^3
    ref: itmo-2016 (2.49)
    basis: printed
    jump: {at: x == 0, up: any}
    cases:
      - {when: x > 0,  formula: S2 * C_axis}
      - {when: x <= 0, formula: 0}
