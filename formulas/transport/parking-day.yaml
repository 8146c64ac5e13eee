# One cell, a period by a group by a pollutant: `periods.cold.groups.buses.emissions.CO.M1`.
method: transport.parking

quantities:
  periods.groups:
    title: {ru: Группы, en: Groups}
    type: list
    for_each: fleet

  periods.groups.t_warm:
    title: {ru: Время прогрева, en: Warm-up time}
    symbol: {ru: t_пр, en: t_wu}
    unit: min
    ref: itmo-2016 (5.2)
    basis: printed
    formula: t_warm_up

  periods.groups.emissions:
    title: {ru: Выбросы, en: Emissions}
    type: list
    for_each: fleet.factors

  periods.groups.emissions.m_warm_up:
    title: {ru: Удельный выброс при прогреве, en: Warm-up factor}
    symbol: {ru: m_пр, en: m_wu}
    unit: g/min
    when: emitted
    ref: itmo-2016 §5.4
    basis: printed
    cases:
      - {when: season == warm,                                     formula: k_warm_up * warm_up_warm}
      - {when: season == cold and storage != heated_start,         formula: k_warm_up * warm_up_cold}
      - {when: season == cold and storage == heated_start,         formula: k_warm_up * warm_up_heated}
      - {when: season == transitional and storage != heated_start, formula: k_warm_up * k_transitional * warm_up_cold}
      - {when: season == transitional and storage == heated_start, formula: k_warm_up * k_transitional * warm_up_heated}

  periods.groups.emissions.m_run:
    title: {ru: Пробеговый выброс, en: Running factor}
    symbol: m_L
    unit: g/km
    when: emitted
    ref: itmo-2016 §5.4
    basis: printed
    cases:
      - {when: season == warm,         formula: k_run * run_warm}
      - {when: season == cold,         formula: k_run * run_cold}
      - {when: season == transitional, formula: k_run * k_transitional * run_cold}

  periods.groups.emissions.M1:
    title: {ru: Выброс одного автомобиля при выезде, en: One vehicle's emission when leaving}
    unit: g
    when: emitted
    ref: itmo-2016 (5.2), (5.4), (5.5)
    basis: printed
    formula: m_warm_up * k_control * t_warm + m_run * L_leaving + k_run * idle * k_control * t_idle
    refuse:
      when: days_total > 366
      ru: Рабочих дней (periods.days) в сумме {days_total}, а в году их не больше 366.
      en: The working days (periods.days) total {days_total}, but a year has at most 366.
      remedy:
        ru: Исправьте days; периоды не должны перекрываться.
        en: Correct the days; the periods must not overlap.

  periods.groups.emissions.M2:
    title: {ru: Выброс одного автомобиля при возврате, en: One vehicle's emission when returning}
    unit: g
    when: emitted
    ref: itmo-2016 (5.3), (5.5)
    basis: printed
    formula: m_run * L_returning + k_run * idle * k_control * t_idle

  periods.groups.emissions.M:
    title: {ru: Выброс группы за период, en: The group's mass in the period}
    unit: kg
    when: emitted
    ref: itmo-2016 (5.6)
    basis: printed
    formula: release * (M1 + M2) * count * days

  periods.groups.emissions.G:
    title: {ru: Выброс группы в час пик, en: The group's rate in the busiest hour}
    unit: g/s
    when: emitted
    ref: gomel-transport
    basis: printed
    formula: (M1 * peak_out + M2 * peak_in) / 1 h
