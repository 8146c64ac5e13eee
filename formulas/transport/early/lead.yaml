# Lead, which the practicum finds from the petrol burnt.
method: transport.depot_early

quantities:
  petrol:
    title: {ru: Марка бензина, en: Grade of petrol}
    symbol: {ru: бензин}
    one_of: &grades
      unleaded: {ru: неэтилированный, en: unleaded}
      AI-93: {ru: АИ-93, en: AI-93}
      A-76: {ru: А-76, en: A-76}
    default: unleaded

  fleet.grade:
    title: {ru: Марка бензина группы, en: The group's grade of petrol}
    symbol: {ru: марка}
    one_of: *grades
    default: petrol

  fleet.d_lead:
    title: {ru: Содержание свинца в бензине, en: Lead in the petrol}
    symbol: d_c
    unit: g/l
    valid: 0 <= d_lead <= 2 g/l
    input: true
    ref: practicum §2.2
    basis: printed
    cases:
      - {when: grade == unleaded, formula: 0}
      - {when: grade == "AI-93",  formula: 0.37 g/l}
      - {when: grade == "A-76",   formula: 0.17 g/l}

  fleet.factors.from_fuel:
    title: {ru: Считается ли выброс по расходу бензина, en: Whether the emission is found from the petrol burnt}
    symbol: {ru: по_топливу}
    type: boolean
    reads:
      true: {ru: по расходу бензина, en: from the petrol burnt}
      false: {ru: по удельным выбросам, en: from emission factors}
    ref: practicum §2.2
    basis: printed
    formula: pollutant == Pb and not own

  fleet.q_idle_warm:
    title: {ru: Расход бензина при прогреве и на холостом ходу в тёплый период, en: Petrol used in warm-up and idling in the warm season}
    symbol: {ru: q_хх_Т, en: q_idle_warm}
    unit: l/min
    valid: q_idle_warm > 0
    input: true
    lookup: {table: transport.early_fuel, column: q_idle_warm, where: {category: category}}

  fleet.q_idle_transitional:
    title: {ru: Расход бензина при прогреве и на холостом ходу в переходный период, en: Petrol used in warm-up and idling in the transitional season}
    symbol: {ru: q_хх_П, en: q_idle_tr}
    unit: l/min
    valid: q_idle_transitional > 0
    input: true
    lookup: {table: transport.early_fuel, column: q_idle_transitional, where: {category: category}}

  fleet.q_idle_cold:
    title: {ru: Расход бензина при прогреве и на холостом ходу в холодный период, en: Petrol used in warm-up and idling in the cold season}
    symbol: {ru: q_хх_Х, en: q_idle_cold}
    unit: l/min
    valid: q_idle_cold > 0
    input: true
    lookup: {table: transport.early_fuel, column: q_idle_cold, where: {category: category}}

  fleet.q_run_warm:
    title: {ru: Расход бензина при пробеге в тёплый период, en: Petrol used in running in the warm season}
    symbol: {ru: q_L_Т, en: q_L_warm}
    unit: l/km
    valid: q_run_warm > 0
    input: true
    lookup: {table: transport.early_fuel, column: q_run_warm, where: {category: category}}

  fleet.q_run_transitional:
    title: {ru: Расход бензина при пробеге в переходный период, en: Petrol used in running in the transitional season}
    symbol: {ru: q_L_П, en: q_L_tr}
    unit: l/km
    valid: q_run_transitional > 0
    input: true
    lookup: {table: transport.early_fuel, column: q_run_transitional, where: {category: category}}

  fleet.q_run_cold:
    title: {ru: Расход бензина при пробеге в холодный период, en: Petrol used in running in the cold season}
    symbol: {ru: q_L_Х, en: q_L_cold}
    unit: l/km
    valid: q_run_cold > 0
    input: true
    lookup: {table: transport.early_fuel, column: q_run_cold, where: {category: category}}

  periods.groups.q_idle:
    title: {ru: Расход бензина при прогреве и на холостом ходу, en: Petrol used in warm-up and idling}
    symbol: {ru: q_хх, en: q_idle}
    unit: l/min
    ref: practicum §2.2, table 5
    basis: printed
    cases:
      - {when: season == warm,         formula: q_idle_warm}
      - {when: season == transitional, formula: q_idle_transitional}
      - {when: season == cold,         formula: q_idle_cold}

  periods.groups.q_run:
    title: {ru: Расход бензина при пробеге, en: Petrol used in running}
    symbol: {ru: q_L, en: q_L}
    unit: l/km
    ref: practicum §2.2, table 5
    basis: printed
    cases:
      - {when: season == warm,         formula: q_run_warm}
      - {when: season == transitional, formula: q_run_transitional}
      - {when: season == cold,         formula: q_run_cold}
