# The groups of vehicles and their factors. A method that includes this one gives the factors a calculation.
method: transport.parking

quantities:
  fleet:
    title: {ru: Группы автомобилей, en: Groups of vehicles}
    type: list
    unique: name

  fleet.name:
    title: {ru: Название группы, en: Name of the group}
    symbol: {ru: группа, en: group}
    type: text

  fleet.count:
    title: {ru: Число автомобилей, en: Number of vehicles}
    symbol: N
    valid: count >= 0

  has_peak:
    title: {ru: Задан ли час пик, en: Whether the busiest hour is given}
    type: boolean
    reads:
      true: {ru: час пик задан, en: the busiest hour is given}
      false: {ru: час пик не задан, en: the busiest hour is not given}
    ref: gomel-transport
    basis: printed
    formula: any(given(fleet.peak_out) or given(fleet.peak_in))

  fleet.peak_out:
    title: {ru: Выезжает за час пик, en: Vehicles leaving in the busiest hour}
    symbol: {ru: N_выезд, en: N_out}
    valid: peak_out >= 0
    input: true
    when: has_peak
    ref: itmo-2016 (5.8)
    basis: derived
    note:
      ru: Если час пик задан для других групп, то эта в него не выезжает.
      en: Where other groups give the busiest hour, this one does not leave in it.
    formula: 0
    warn:
      - when: not given(peak_out)
        ru: "peak_out не задано, поэтому выезд этой группы в G не входит. Если так и есть, укажите peak_out: 0."
        en: "peak_out is not given, so G leaves out this group's departures. If that is meant, give peak_out: 0."
      - when: peak_out > count
        ru: За час выезжает {peak_out} автомобилей, а в группе их {count}.
        en: "{peak_out} vehicles leave in an hour, but the group has {count}."

  fleet.peak_in:
    title: {ru: Возвращается за час пик, en: Vehicles returning in the busiest hour}
    symbol: {ru: N_въезд, en: N_in}
    valid: peak_in >= 0
    default: 0
    warn:
      when: peak_in > count
      ru: За час возвращается {peak_in} автомобилей, а в группе их {count}.
      en: "{peak_in} vehicles return in an hour, but the group has {count}."

  fleet.factors:
    title: {ru: Удельные выбросы, en: Emission factors}
    type: list
    every: pollutant
    named_by: pollutant

  fleet.factors.pollutant:
    title: {ru: Вещество, en: Pollutant}
    symbol: {ru: вещество}
    one_of:
      CO: {aliases: [оксид углерода]}
      CH: {aliases: [углеводороды]}
      NOx: {aliases: [оксиды азота]}
      SO2: {aliases: [диоксид серы]}
      soot: {ru: сажа, aliases: [C]}
      Pb: {aliases: [свинец, lead]}

  fleet.factors.own:
    title: {ru: Заданы ли свои удельные выбросы, en: Whether the row gives factors of its own}
    symbol: {ru: свои}
    type: boolean
    reads:
      true: {ru: выбросы свои, en: own factors}
      false: {ru: своих нет, en: no own factors}
    ref: itmo-2016 §5.4
    basis: printed
    formula: >-
      given(warm_up_warm) or given(warm_up_cold) or given(warm_up_heated) or given(run_warm) or given(run_cold) or given(idle)

  fleet.factors.emitted:
    title: {ru: Выбрасывается ли вещество, en: Whether the pollutant is emitted}
    symbol: {ru: выброс}
    type: boolean
    reads:
      true: {ru: выбрасывается, en: emitted}
      false: {ru: отсутствует, en: absent}
    input: true
    ref: itmo-2016 §5.4
    basis: printed
    formula: own
    warn:
      when: own and not emitted
      ru: "Указано emitted: no, поэтому заданные удельные выбросы не использованы."
      en: "The row says emitted: no, so the factors that it gives are not used."

  fleet.factors.warm_up_warm:
    title: {ru: Выброс при прогреве в тёплый период, en: Warm-up factor in the warm season}
    symbol: {ru: m_пр_Т, en: m_wu_warm}
    unit: g/min
    valid: warm_up_warm >= 0

  fleet.factors.warm_up_cold:
    title: {ru: Выброс при прогреве в холодный период без подогрева, en: "Warm-up factor in the cold season, unheated"}
    symbol: {ru: m_пр_Х, en: m_wu_cold}
    unit: g/min
    valid: warm_up_cold >= 0

  fleet.factors.warm_up_heated:
    title: {ru: Выброс при прогреве в холодный период с подогревом, en: "Warm-up factor in the cold season, with a heated start"}
    symbol: {ru: m_пр_СП, en: m_wu_heated}
    unit: g/min
    valid: warm_up_heated >= 0

  fleet.factors.run_warm:
    title: {ru: Пробеговый выброс в тёплый период, en: Running factor in the warm season}
    symbol: {ru: m_L_Т, en: m_L_warm}
    unit: g/km
    valid: run_warm >= 0

  fleet.factors.run_cold:
    title: {ru: Пробеговый выброс в холодный период, en: Running factor in the cold season}
    symbol: {ru: m_L_Х, en: m_L_cold}
    unit: g/km
    valid: run_cold >= 0

  fleet.factors.idle:
    title: {ru: Выброс на холостом ходу, en: Idling factor}
    symbol: {ru: m_хх, en: m_idle}
    unit: g/min
    valid: idle >= 0

  k_transitional_season:
    title:
      ru: Переходный период в долях холодного для всех веществ кроме NOx
      en: The transitional season as a share of the cold for all but NOx
    since: 0.2
    symbol: {ru: k_пер, en: k_season}
    valid: 0 < k_transitional_season <= 1
    ref: itmo-2016 §5.4
    basis: printed
    formula: 0.9

  fleet.factors.k_transitional:
    title: {ru: Переходный период в долях холодного, en: The transitional season as a share of the cold}
    symbol: {ru: k_П, en: k_tr}
    ref: itmo-2016 §5.4
    basis: printed
    cases:
      - {when: pollutant == NOx, formula: 1}
      - {when: pollutant != NOx, formula: k_transitional_season}

  fleet.factors.k_warm_up:
    title: {ru: Поправка на оборудование при прогреве, en: Correction for equipment in warm-up}
    symbol: {ru: k_пр, en: k_wu}
    valid: k_warm_up > 0
    default: 1

  fleet.factors.k_run:
    title: {ru: Поправка на оборудование при пробеге и холостом ходе, en: Correction for equipment in running and idling}
    symbol: k_L
    valid: k_run > 0
    default: 1

  fleet.factors.k_control:
    title: {ru: Снижение выброса при контроле, en: Reduction under exhaust control}
    symbol: k
    valid: 0 < k_control <= 1
    default: 1

  fleet.factors.k_up:
    title: {ru: Множитель на подъёме, en: Multiplier on a climb}
    symbol: {ru: k_под}
    valid: k_up >= 0

  fleet.factors.k_down:
    title: {ru: Множитель на спуске, en: Multiplier on a descent}
    symbol: {ru: k_сп}
    valid: k_down >= 0

  fleet.factors.L_leaving:
    title: {ru: Расчётный пробег при выезде, en: Effective run when leaving}
    symbol: {ru: L1_р, en: L1_eff}
    unit: km
    ref: gomel-transport table 2
    basis: derived
    note: &ramp
      ru: Источник даёт только множители. Длина пандуса умножена на них и добавлена к пробегу.
      en: The source gives the multipliers alone. A ramp's length is multiplied by them and added to the run.
    cases:
      - {when: ramp_up > 0 and ramp_down > 0 and ramp_leaving == both, formula: L1 + k_up * ramp_up + k_down * ramp_down}
      - when: ramp_up > 0 and (ramp_leaving == up or (ramp_leaving == both and ramp_down == 0))
        formula: L1 + k_up * ramp_up
      - when: ramp_down > 0 and (ramp_leaving == down or (ramp_leaving == both and ramp_up == 0))
        formula: L1 + k_down * ramp_down
      - {otherwise: true, formula: L1, ref: itmo-2016 (5.2), basis: printed, note: ""}

  fleet.factors.L_returning:
    title: {ru: Расчётный пробег при возврате, en: Effective run when returning}
    symbol: {ru: L2_р, en: L2_eff}
    unit: km
    ref: gomel-transport table 2
    basis: derived
    note: *ramp
    cases:
      - {when: ramp_up > 0 and ramp_down > 0 and ramp_leaving == both, formula: L2 + k_up * ramp_up + k_down * ramp_down}
      - when: ramp_down > 0 and (ramp_leaving == up or (ramp_leaving == both and ramp_up == 0))
        formula: L2 + k_down * ramp_down
      - when: ramp_up > 0 and (ramp_leaving == down or (ramp_leaving == both and ramp_down == 0))
        formula: L2 + k_up * ramp_up
      - {otherwise: true, formula: L2, ref: itmo-2016 (5.3), basis: printed, note: ""}
