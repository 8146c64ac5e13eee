# Where the practicum's day and totals differ from the shared scheme: ramps, lead and the peak rate.
method: transport.depot_early

quantities:
  # A loader that never leaves the site has a run and an idling time of its own.
  fleet:
    varies: [L1, L2, t_idle, t_idle_return]

  t_idle:
    title: {ru: Холостой ход при выезде, en: Idling when leaving}
    symbol: {ru: t_хх1, en: t_idle1}
    unit: min
    default: 1 min

  t_idle_return:
    title: {ru: Холостой ход при возврате, en: Idling when returning}
    symbol: {ru: t_хх2, en: t_idle2}
    unit: min
    valid: t_idle_return >= 0
    default: t_idle

  t_departure:
    title: {ru: Время разъезда, en: Time in which the fleet leaves}
    symbol: {ru: t_р, en: t_dep}
    unit: min
    valid: 0 < t_departure <= 24 h
    default: 90 min

  k_lead_emitted:
    title: {ru: Доля свинца бензина в выбросе, en: Share of the petrol's lead that is emitted}
    since: 0.2
    symbol: k_Pb
    valid: 0 <= k_lead_emitted <= 1
    ref: practicum §2.2
    basis: printed
    formula: 0.7

  periods.groups.emissions.M_warm_up:
    title: {ru: Выброс при прогреве, en: Emission in warm-up}
    symbol: {ru: M_пр, en: M_wu}
    unit: g
    when: emitted
    ref: practicum §2.2
    basis: printed
    cases:
      - {when: t_warm <= 0,                  formula: 0}
      - {when: t_warm > 0 and not from_fuel, formula: m_warm_up * k_control * t_warm}
      - {when: t_warm > 0 and from_fuel,     formula: k_lead_emitted * d_lead * k_warm_up * q_idle * k_control * t_warm}

  periods.groups.emissions.m_moving:
    title: {ru: Выброс на километр пробега, en: Emission for each kilometre run}
    symbol: {ru: m_км, en: m_km}
    unit: g/km
    when: emitted
    ref: practicum §2.2
    basis: printed
    cases:
      - {when: not from_fuel, formula: m_run}
      - {when: from_fuel,     formula: k_lead_emitted * d_lead * k_run * q_run}

  periods.groups.emissions.m_idle:
    title: {ru: Выброс за минуту холостого хода, en: Emission for each minute of idling}
    symbol: {ru: m_мин, en: m_min}
    unit: g/min
    when: emitted
    ref: practicum §2.2
    basis: printed
    cases:
      - {when: not from_fuel, formula: k_run * idle * k_control}
      - {when: from_fuel,     formula: k_lead_emitted * d_lead * k_run * q_idle * k_control}

  periods.groups.emissions.M1:
    ref: practicum §2.2
    basis: printed
    cases:
      - when: ramp_up + ramp_down > 0 and ramp_leaving == both
        formula: M_warm_up + m_moving * L_leaving + m_idle * t_idle + M_up + M_down
      - when: ramp_up > 0 and ramp_leaving == up
        formula: M_warm_up + m_moving * L_leaving + m_idle * t_idle + M_up
      - when: ramp_down > 0 and ramp_leaving == down
        formula: M_warm_up + m_moving * L_leaving + m_idle * t_idle + M_down
      - otherwise: true
        formula: M_warm_up + m_moving * L_leaving + m_idle * t_idle

  periods.groups.emissions.M2:
    ref: practicum §2.2
    basis: printed
    cases:
      - when: ramp_up + ramp_down > 0 and ramp_leaving == both
        formula: m_moving * L_returning + m_idle * t_idle_return + M_up + M_down
      - when: ramp_down > 0 and ramp_leaving == up
        formula: m_moving * L_returning + m_idle * t_idle_return + M_down
      - when: ramp_up > 0 and ramp_leaving == down
        formula: m_moving * L_returning + m_idle * t_idle_return + M_up
      - otherwise: true
        formula: m_moving * L_returning + m_idle * t_idle_return

  periods.groups.emissions.G:
    title: {ru: Выброс группы при разъезде, en: The group's rate as the fleet leaves}
    unit: g/s
    when: emitted
    ref: practicum §2.2
    basis: printed
    formula: M1 * release * count / t_departure

  T_coldest:
    title: {ru: Температура самого холодного периода, en: Temperature of the coldest period}
    symbol: {ru: T_мин, en: T_min}
    unit: degC
    ref: practicum §2.2
    basis: printed
    formula: min(periods.T_air)
    warn:
      - when: has_peak
        ru: В этой методике весь парк выезжает за время t_departure, поэтому peak_out и peak_in не использованы.
        en: In this method the whole fleet leaves within t_departure, so peak_out and peak_in are not used.
      - when: not any(periods.T_air == T_coldest and periods.days > 0)
        ru: В самом холодном периоде нет рабочих дней, но G взят по нему. Уберите строку, если стоянка закрыта.
        en: The coldest period has no working days, yet G is taken from it. Remove the row if the site is closed.

  pollutants.name:
    one_of: transport.early_pollutants

  pollutants.by_period.G: {ref: practicum §2.2}

  pollutants.G:
    ref: practicum §2.2
    basis: printed
    formula: max(by_period.G where by_period.T_air == T_coldest)
