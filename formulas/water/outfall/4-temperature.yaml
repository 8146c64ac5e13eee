# How warm the wastewater may be.
method: water.outfall

misprints:
  - ru: Пример 2 округляет допустимую концентрацию стирола до 10,4 г/м³, и его НДС 312 г/ч унаследовал это округление.
    en: Example 2 rounds the allowed styrene to 10.4 g/m³, and its NDS of 312 g/h inherits that rounding.

quantities:
  T_river:
    title: {ru: Температура реки, en: Temperature of the river}
    symbol: {ru: T_р}
    unit: degC
    valid: -2 degC <= T_river <= 100 degC

  T_waste:
    title: {ru: Температура сточных вод, en: Temperature of the wastewater}
    symbol: {ru: T_ст}
    unit: degC
    valid: -2 degC <= T_waste <= 200 degC

  dT_allowed:
    title: {ru: Допустимый нагрев реки, en: Allowed warming of the river}
    symbol: {ru: ΔT_доп, en: ΔT_allowed}
    unit: K
    valid: dT_allowed >= 0
    given: [use]
    lookup: {table: water.uses, column: dT_allowed, where: {use: use}}

  fish:
    title: {ru: Рыбы рыбохозяйственного объекта, en: Fish of a fishery}
    symbol: {ru: рыбы}
    one_of: water.fishery_temperatures
    default: other

  season:
    title: {ru: Сезон, en: Season}
    symbol: {ru: сезон}
    one_of: {summer: {ru: лето}, winter: {ru: зима}}
    input: true
    ref: itmo-2016 §3.6
    basis: derived
    note:
      ru: Если сезон не задан, зимой считается время ледостава.
      en: Unless the season is given, it is winter when the river is under ice.
    cases:
      - {when: under_ice,     formula: winter}
      - {when: not under_ice, formula: summer}

  T_max:
    title: {ru: Наибольшая допустимая температура реки, en: Highest temperature allowed in the river}
    symbol: {ru: T_макс}
    unit: degC
    when: fishery or given(fish)
    lookup: {table: water.fishery_temperatures, column: T_max, where: {fish: fish, season: season}}
    warn:
      - when: not given(season) and season == summer and T_river < 8 degC
        ru: "Принят летний предел температуры, хотя в реке {T_river}. Укажите season: winter или season: summer."
        en: "The summer cap on temperature is used, although the river is at {T_river}. Give season: winter or season: summer."
      - when: not given(fish)
        ru: "Принят самый мягкий предел температуры реки, {T_max}. Для лососёвых и сиговых укажите fish: salmon, для нерестилищ налима fish: burbot, для остальных fish: other."
        en: "The mildest cap on the river's temperature is used, {T_max}. Give fish: salmon for salmon and whitefish, fish: burbot for burbot spawning grounds, or fish: other."

  dT_room:
    title: {ru: Расчётный допустимый нагрев, en: Warming left for the outfall}
    symbol: ΔT
    unit: K
    ref: itmo-2016 §3.6
    basis: printed
    cases:
      - {when: not defined(T_max), formula: dT_allowed}
      - {when: defined(T_max),     formula: "max(min(dT_allowed, T_max - T_river), 0)"}

  T_allowed:
    title: {ru: Допустимая температура сточных вод, en: Temperature allowed in the wastewater}
    symbol: {ru: T_доп}
    unit: degC
    ref: itmo-2016 (3.39)
    basis: derived
    note:
      ru: В (3.39) стоит только основное разбавление; здесь, как и для веществ, взято общее.
      en: (3.39) has the main dilution alone; here it is the total, as for the pollutants.
    formula: n * dT_room + T_river
    remark:
      when: T_allowed > 100 degC
      ru: Допустимая температура выше точки кипения, то есть температура сброс не ограничивает.
      en: The allowed temperature is above boiling, so temperature does not limit the discharge.

  T_complies:
    title: {ru: Соблюдение норматива температуры, en: Compliance on temperature}
    type: verdict
    reads:
      true: {ru: охлаждать сточные воды не нужно, en: the wastewater needs no cooling}
      false: {ru: сточные воды нужно охладить, en: the wastewater must be cooled}
    ref: itmo-2016 §3.7.5
    basis: printed
    formula: T_waste <= T_allowed
