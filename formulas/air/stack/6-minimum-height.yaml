# The lowest stack that complies: by search, and by the regulation's own approximations.
method: air.stack

quantities:
  H_min:
    title: {ru: Минимальная высота источника, en: Minimum stack height}
    symbol: {ru: H_мин}
    unit: m
    ref: itmo-2016 §2.2.6
    basis: derived
    note:
      ru: Найдена поиском, так как при f = 100 концентрация меняется скачком. Приближения самой методики даёт H_iterated.
      en: Found by search, because the concentration steps at f = 100. H_iterated gives the regulation's own approximations.
    solve: {vary: H, least_from_which: Cm <= C_allowed, between: [2 m, 1000 m]}

  H_cold_start:
    title: {ru: Первое приближение высоты как для холодного выброса, en: First height as for a cold release}
    symbol: {ru: H_х1, en: H_cold1}
    unit: m
    ref: itmo-2016 (2.60)
    basis: printed
    when: flows
    formula: (A * M * F * D * eta / (8 * V1_eff * C_allowed))^(3/4)
    implied_unit: mg^(3/4) * m^(1/4) / g^(3/4)

  H_cold:
    title: {ru: Высота как для холодного выброса, en: Height as for a cold release}
    symbol: {ru: H_х}
    unit: m
    ref: itmo-2016 (2.64)
    basis: printed
    with: {hot: false}
    iterate:
      vary: H
      start: H_cold_start
      next: H * (n / previous(n))^(3/4)
      initially: {n: 1}
      within: 1 m

  H_turning:
    title: {ru: "Высота, выше которой выброс нагретый", en: Height above which the release is hot}
    symbol: {ru: H_гр}
    unit: m
    ref: itmo-2016 §2.2.6
    basis: printed
    when: warm
    formula: w0 * sqrt(10 * D / dT)
    implied_unit: s * K^(1/2) / m^(1/2)

  H_hot_start:
    title: {ru: Первое приближение высоты для нагретого выброса, en: First height for a hot release}
    symbol: {ru: H_н1, en: H_hot1}
    unit: m
    ref: itmo-2016 (2.61)
    basis: printed
    when: warm
    formula: sqrt(A * M * F * eta / (C_allowed * cbrt(V1_eff * dT)))
    implied_unit: mg^(1/2) * s^(1/3) * K^(1/6) / g^(1/2)

  H_hot:
    title: {ru: Высота для нагретого выброса, en: Height for a hot release}
    symbol: {ru: H_н}
    unit: m
    ref: itmo-2016 (2.62), (2.63)
    basis: printed
    iterate:
      vary: H
      start: H_hot_start
      next: H * sqrt(m * n / (previous(m) * previous(n)))
      initially: {m: 1, n: 1}
      within: 1 m

  H_iterated:
    title: {ru: Минимальная высота по приближениям методики, en: Minimum height by the regulation's approximations}
    symbol: {ru: H_прибл}
    unit: m
    when: flows
    # The two sequences of approximations start from different formulas.
    jump: any
    cases:
      - {when: not warm, formula: "max(H_cold, 2 m)", ref: itmo-2016 §2.2.6, basis: printed}
      - when: warm and H_cold <= H_turning
        formula: max(H_cold, 2 m)
        ref: itmo-2016 §2.2.6; ond-86
        basis: secondary
        note: &refined_first
          ru: Холодная высота уточняется до сравнения с граничной.
          en: The cold height is refined before it is compared with the turning height.
      - when: warm and H_cold > H_turning
        formula: max(H_hot, 2 m)
        ref: itmo-2016 §2.2.6; ond-86
        basis: secondary
        note: *refined_first
    warn:
      when: abs(H_iterated - H_min) > 1 m
      ru: Приближения методики дают {H_iterated}, а поиск (H_min) даёт {H_min}. Только H_min гарантирует, что любая более высокая труба тоже проходит.
      en: The regulation's approximations give {H_iterated}, but the search (H_min) gives {H_min}. Only H_min ensures that every taller stack complies too.
