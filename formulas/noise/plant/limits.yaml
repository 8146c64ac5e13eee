method: noise.plant

quantities:
  territory:
    title: {ru: Территория, en: Territory}
    symbol: {ru: территория}
    one_of: noise.limits
    default: housing

  time:
    title: {ru: "Время суток (день с 7 до 23 часов)", en: "Time of day (the day is from 7:00 to 23:00)"}
    symbol: {ru: время}
    one_of:
      day: {ru: день, en: day}
      night: {ru: ночь, en: night}

  receptors.judged_as:
    title: {ru: Строка таблицы норм для точки, en: The receptor's row in the table of limits}
    symbol: {ru: нормы, en: limits}
    one_of: noise.limits
    ref: odm-2019 table В.1
    basis: printed
    formula: territory
    warn:
      when: indoors
      ru: Точка в помещении, а таблица В.1 даёт нормы для территории; в помещении они строже. Задайте LA_allowed и L_allowed в bands.
      en: The receptor is indoors, but table В.1 holds outdoor limits, and a room's are stricter. Give LA_allowed, and L_allowed in bands.

  receptors.LA_allowed:
    title: {ru: "Допустимый уровень звука, дБА", en: "Permissible sound level, dBA"}
    symbol: {ru: L_Aдоп, en: L_A_allowed}
    unit: dB
    valid: 0 < LA_allowed <= 140 dB
    input: true
    lookup: {table: noise.limits, column: L_eq, where: {territory: judged_as, time: time}}

  receptors.bands.L_allowed:
    title: {ru: Допустимый уровень звукового давления, en: Permissible sound pressure level}
    symbol: {ru: L_доп}
    unit: dB
    valid: 0 < L_allowed <= 140 dB
    input: true
    lookup: {table: noise.band_limits, column: L, where: {territory: judged_as, time: time, f: f}}

  receptors.bands.excess:
    title: {ru: Превышение в полосе (минус означает запас), en: Excess in the band (negative is to spare)}
    symbol: {ru: превышение}
    unit: dB
    ref: practicum topic 3, §3.4
    basis: printed
    formula: L - L_allowed

  receptors.excess:
    title: {ru: "Превышение уровня звука, дБА (минус означает запас)", en: "Excess of the sound level, dBA (negative is to spare)"}
    symbol: {ru: превышение_A, en: excess_A}
    unit: dB
    ref: practicum topic 3, §3.4
    basis: printed
    formula: LA - LA_allowed

  receptors.excess_max:
    title: {ru: Наибольшее из превышений в полосах и в дБА, en: The greatest excess in any band or in dBA}
    symbol: {ru: превышение_макс}
    unit: dB
    ref: practicum topic 3, §3.4
    basis: printed
    formula: max(excess, max(bands.excess))

  receptors.complies:
    title: {ru: Нормы соблюдены во всех полосах и в дБА, en: The limits are met in every band and in dBA}
    type: verdict
    ref: practicum topic 3, §3.4
    basis: printed
    formula: excess_max <= 0
