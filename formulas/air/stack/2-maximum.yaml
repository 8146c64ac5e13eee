# The highest ground concentration, its distance, and the wind that brings it.
method: air.stack

quantities:
  warm:
    title: {ru: Теплее ли газ воздуха, en: Whether the gas is warmer than the air}
    type: boolean
    reads:
      true: {ru: газ теплее воздуха, en: the gas is warmer than the air}
      false: {ru: перегрева газа нет, en: the gas has no excess heat}
    editions:
      - {edition: ond-86,   formula: flows and dT > 0,      ref: itmo-2016 §2.2.2, basis: printed}
      - {edition: mrr-2017, formula: flows and dT >= 0.5 K, ref: mrr-2017,         basis: secondary}

  f:
    title: {ru: Параметр f, en: Parameter f}
    ref: itmo-2016 (2.7)
    basis: printed
    when: dT > 0
    formula: 1000 * w0^2 * D / (H_calc^2 * dT)
    implied_unit: s^2 * K / m

  vm:
    title: {ru: Параметр нагретого выброса, en: Buoyancy parameter}
    symbol: {ru: v_м, en: v_m}
    unit: m/s
    ref: itmo-2016 (2.8)
    basis: printed
    when: dT > 0
    formula: 0.65 * cbrt(V1_eff * dT / H_calc)
    implied_unit: m^(1/3) / (s^(2/3) * K^(1/3))

  vm_prime:
    title: {ru: Параметр холодного выброса, en: Momentum parameter}
    symbol: {ru: v′_м, en: v′_m}
    unit: m/s
    ref: itmo-2016 (2.9)
    basis: printed
    cases:
      - {when: flows,     formula: 1.3 * w0 * D / H_calc}
      - {when: not flows, formula: 0}

  fe:
    title: {ru: Параметр fₑ, en: Parameter fₑ}
    symbol: f_e
    ref: itmo-2016 (2.10)
    basis: printed
    numeric: {vm_prime: m/s}
    formula: 800 * vm_prime^3

  hot:
    title: {ru: Вид выброса, en: Kind of release}
    type: boolean
    reads:
      true: {ru: выброс нагретый, en: the release is hot}
      false: {ru: выброс холодный, en: the release is cold}
    ref: itmo-2016 §2.2.2
    basis: printed
    formula: warm and f < 100

  v:
    title: {ru: Определяющий параметр, en: Governing parameter}
    unit: m/s
    basis: printed
    cases:
      - {when: hot,     formula: vm,       ref: itmo-2016 §2.2.1}
      - {when: not hot, formula: vm_prime, ref: itmo-2016 §2.2.2}

  m:
    title: {ru: Коэффициент условий выхода m, en: Exit coefficient m}
    basis: printed
    jump:
      - {at: f == 100 and f <= fe, up: 2.8 %}
      - {at: f == 100, up: 2.8 %, down: 79 %}
    cases:
      - {when: f < 100 and f <= fe, formula: 1 / (0.67 + 0.1 * sqrt(f) + 0.34 * cbrt(f)),   ref: itmo-2016 (2.11)}
      - {when: fe < f < 100,        formula: 1 / (0.67 + 0.1 * sqrt(fe) + 0.34 * cbrt(fe)), ref: itmo-2016 (2.11)}
      - {when: f >= 100,            formula: 1.47 / cbrt(f),                                ref: itmo-2016 (2.12)}

  n:
    title: {ru: Коэффициент условий выхода n, en: Exit coefficient n}
    basis: printed
    numeric: {v: m/s}
    jump: {at: v == 2 m/s, up: 0.21 %}
    cases:
      - {when: v < 0.5,      formula: 4.4 * v,                       ref: itmo-2016 (2.13)}
      - {when: 0.5 <= v < 2, formula: 0.532 * v^2 - 2.13 * v + 3.13, ref: itmo-2016 (2.14)}
      - {when: v >= 2,       formula: 1,                             ref: itmo-2016 (2.15)}

  K:
    title: {ru: Коэффициент холодного выброса, en: Cold-release coefficient}
    unit: s/m^2
    ref: itmo-2016 (2.24)
    basis: printed
    when: flows
    formula: D / (8 * V1_eff)

  m_prime:
    title: {ru: Коэффициент слабого выброса, en: Weak-release coefficient}
    symbol: m′
    basis: printed
    cases:
      - {when: hot,     formula: 2.86 * m, ref: itmo-2016 (2.29)}
      - {when: not hot, formula: 0.9,      ref: itmo-2016 (2.30)}

  # A is a plain number in the regulation; each implied unit is what it carries in that formula.
  Cm:
    title: {ru: Максимальная приземная концентрация, en: Maximum ground concentration}
    symbol: {ru: C_м, en: C_m}
    unit: mg/m^3
    basis: printed
    jump: {at: not hot, up: 1.05 %}
    cases:
      - when: hot and v >= 0.5 m/s
        ref: itmo-2016 (2.1)
        formula: A * M * F * m * n * eta / (H_calc^2 * cbrt(V1_eff * dT))
        implied_unit: mg * s^(2/3) * K^(1/3) / g
      - when: not hot and v >= 0.5 m/s
        ref: itmo-2016 (2.23)
        formula: A * M * F * n * eta / H_calc^(4/3) * K
        implied_unit: mg * m^(1/3) / g
      - when: v < 0.5 m/s
        ref: itmo-2016 (2.28)
        formula: A * M * F * m_prime * eta / H_calc^(7/3)
        implied_unit: mg * s / (g * m^(2/3))
    warn:
      when: flows and w0 < 2 * Um
      ru: Скорость выхода {w0} меньше, чем 2 × {Um} (опасная скорость ветра), и ветер пригибает факел у самого устья. Помогает более узкое устье.
      en: The exit speed, {w0}, is under 2 × {Um} (the dangerous wind speed), so the plume is bent down at the mouth. A narrower mouth helps.

  d_flat:
    title: {ru: Коэффициент расстояния на ровной местности, en: Distance coefficient on flat ground}
    symbol: d0
    basis: printed
    numeric: {v: m/s}
    jump:
      - {at: hot and v == 0.5 m/s, down: 0.56 %}
      - {at: not hot and v == 2 m/s, down: 0.76 %}
    cases:
      - when: hot and v <= 0.5
        formula: 2.48 * (1 + 0.28 * cbrt(fe))
        ref: itmo-2016 (2.17); dispersion-lab (18)
        basis: corrected
        note:
          ru: В (2.17) напечатано 0,2·√f вместо 0,28·∛f_e; верная запись дана в (18).
          en: (2.17) prints 0.2·√f for 0.28·∛f_e; (18) has it right.
      - {when: hot and 0.5 < v <= 2,     formula: 4.95 * v * (1 + 0.28 * cbrt(f)),    ref: itmo-2016 (2.18)}
      - {when: hot and v > 2,            formula: 7 * sqrt(v) * (1 + 0.28 * cbrt(f)), ref: itmo-2016 (2.19)}
      - {when: not hot and v <= 0.5,     formula: 5.7,                                ref: itmo-2016 (2.31)}
      - {when: not hot and 0.5 < v <= 2, formula: 11.4 * v,                           ref: itmo-2016 (2.32)}
      - {when: not hot and v > 2,        formula: 16 * sqrt(v),                       ref: itmo-2016 (2.33)}

  d:
    title: {ru: Коэффициент расстояния, en: Distance coefficient}
    jump: {at: eta == 1, up: 0.42 %}
    cases:
      - {when: eta > 1 and terrain_shift, formula: d_flat * 1.1 / sqrt(eta + 0.2), ref: ond-86, basis: secondary}
      - {otherwise: true,                 formula: d_flat,               ref: itmo-2016 §2.2.1, basis: printed}

  Xm:
    title: {ru: Расстояние до максимума, en: Distance to the maximum}
    symbol: {ru: X_м, en: X_m}
    unit: m
    ref: itmo-2016 (2.16)
    basis: printed
    formula: (5 - F) / 4 * d * H_calc

  Um:
    title: {ru: Опасная скорость ветра, en: Dangerous wind speed}
    symbol: {ru: u_м, en: u_m}
    unit: m/s
    basis: printed
    jump: {at: v == 2 m/s, up: 54.6 %}
    cases:
      - {when: hot and v <= 0.5 m/s,             formula: 0.5 m/s,                  ref: itmo-2016 (2.20)}
      - {when: hot and 0.5 m/s < v <= 2 m/s,     formula: v,                        ref: itmo-2016 (2.21)}
      - {when: hot and v > 2 m/s,                formula: v * (1 + 0.12 * sqrt(f)), ref: itmo-2016 (2.22)}
      - {when: not hot and v <= 0.5 m/s,         formula: 0.5 m/s,                  ref: itmo-2016 (2.34)}
      - {when: not hot and 0.5 m/s < v <= 2 m/s, formula: v,                        ref: itmo-2016 (2.35)}
      - {when: not hot and v > 2 m/s,            formula: 2.2 * v,                  ref: itmo-2016 (2.36)}
