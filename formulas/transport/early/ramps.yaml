# A ramp has factors of its own here, so it adds a mass and does not lengthen the run.
method: transport.depot_early

quantities:
  fleet.factors.run_up:
    title: {ru: Пробеговый выброс на подъёме, en: Running factor on a climb}
    symbol: {ru: m_под, en: m_up}
    unit: g/km
    valid: run_up >= 0
    input: true
    lookup: {table: transport.early_ramps, column: run_up, where: {vehicle: kind, pollutant: pollutant}}
    warn:
      when: given(run_up) and given(k_up)
      ru: Задан run_up, поэтому k_up не использован.
      en: run_up is given, so k_up is not used.

  periods.groups.emissions.M_up:
    title: {ru: Выброс на подъёме, en: Emission on the climb}
    symbol: {ru: M_под}
    unit: g
    when: emitted
    ref: practicum §2.2
    basis: printed
    cases:
      - {when: ramp_up == 0, formula: 0}
      - when: ramp_up > 0 and given(k_up) and not given(run_up)
        ref: gomel-transport table 2
        basis: derived
        note: &multiplier
          ru: Вместо выброса на пандусе задан множитель к пробеговому, как в более поздней методике.
          en: A multiplier of the running factor is given instead of the ramp's own, as in the later method.
        formula: k_up * m_moving * ramp_up
      - {otherwise: true, formula: k_run * run_up * ramp_up}

  fleet.factors.run_down:
    title: {ru: Пробеговый выброс на спуске, en: Running factor on a descent}
    symbol: {ru: m_сп, en: m_down}
    unit: g/km
    valid: run_down >= 0
    input: true
    lookup: {table: transport.early_ramps, column: run_down, where: {vehicle: kind, pollutant: pollutant}}
    warn:
      when: given(run_down) and given(k_down)
      ru: Задан run_down, поэтому k_down не использован.
      en: run_down is given, so k_down is not used.

  periods.groups.emissions.M_down:
    title: {ru: Выброс на спуске, en: Emission on the descent}
    symbol: {ru: M_сп}
    unit: g
    when: emitted
    ref: practicum §2.2
    basis: printed
    cases:
      - {when: ramp_down == 0, formula: 0}
      - when: ramp_down > 0 and given(k_down) and not given(run_down)
        ref: gomel-transport table 2
        basis: derived
        note: *multiplier
        formula: k_down * m_moving * ramp_down
      - {otherwise: true, formula: k_run * run_down * ramp_down}

  fleet.factors.L_leaving: {formula: L1, ref: practicum §2.2, basis: printed}

  fleet.factors.L_returning: {formula: L2, ref: practicum §2.2, basis: printed}
