method: noise.street
title: {ru: Шум улицы у дома и в комнате, en: Street noise at a house and in a room}
note:
  ru: Все уровни даны в дБА. Графики и таблицы приложения в источнике утрачены; каждое слагаемое можно задать самому, иначе его заменяет формула.
  en: All levels are in dBA. The source's graphs and appendix tables are lost; each term may be given, or else a formula stands in for it.
include: noise.terms

results: [L_allowed, L_eq, A1, A2, A3, A4, L_point, margin, complies]
essential: [margin, L_eq]

misprints:
  - ru: Для фасада пример называет допустимый уровень 55 дБА, а считает с 61 дБА.
    en: For the facade the example states a limit of 55 dBA and calculates with 61.

quantities:
  territory:
    title: {ru: Защищаемая территория, en: Territory to protect}
    symbol: {ru: территория}
    one_of: noise.limits
    default: housing

  indoors:
    title: {ru: Точка в жилой комнате, en: The point is in a living room}
    type: boolean
    reads:
      true: {ru: точка в жилой комнате, en: the point is in a living room}
      false: {ru: точка вне здания, en: the point is outdoors}
    default: A4 > 0

  time:
    title: {ru: Время суток, en: Time of day}
    symbol: {ru: время}
    one_of:
      day: {ru: день, en: day, aliases: [днём]}
      night: {ru: ночь, en: night, aliases: [ночью]}
    default: day
    warn:
      when: not given(time)
      ru: Время суток (time) не задано, взят дневной норматив. Ночной бывает строже на 10 дБА.
      en: No time is given, so the day's limit is used. The night's can be 10 dBA stricter.

  L_tabled:
    title: {ru: Допустимый уровень по таблице, en: Allowed level as tabled}
    symbol: {ru: L_табл}
    unit: dB
    cases:
      - when: indoors
        lookup: {table: noise.street_rooms, column: L_eq, where: {time: time}}
      - otherwise: true
        lookup: {table: noise.limits, column: L_eq, where: {territory: territory, time: time}}
    warn:
      when: indoors and territory != housing
      ru: В помещении взят норматив жилой комнаты, а territory не учтена. Для другого помещения задайте L_allowed.
      en: Indoors the limit is that of a living room, and territory does not count. For another kind of room give L_allowed.

  dL_allowed:
    title: {ru: Поправка к допустимому уровню на место, en: Correction to the allowed level for the location}
    symbol: {ru: ΔL_доп, en: ΔL_allowed}
    unit: dB
    default: 0 dB

  L_allowed:
    title: {ru: Допустимый уровень, en: Allowed level}
    symbol: {ru: L_доп}
    unit: dB
    valid: L_allowed > 0
    input: true
    ref: practicum §3.2.1
    basis: printed
    formula: L_tabled + dL_allowed
    warn:
      when: given(L_allowed) and given(dL_allowed)
      ru: L_allowed задан и взят как есть; поправка dL_allowed к нему не прибавлена.
      en: L_allowed is given and used as it is; dL_allowed is not added to it.

  Q:
    title: {ru: Автомобилей в час, en: Vehicles an hour}
    also_in: 1/h
    valid: Q > 0

  V:
    title: {ru: Средняя скорость потока, en: Mean speed of the traffic}
    unit: km/h
    valid: 0 < V <= 200 km/h

  p:
    title: {ru: Доля грузового и общественного транспорта, en: Share of trucks and public transport}
    unit: "%"
    valid: 0 <= p <= 100 %

  dL_slope:
    title: {ru: Поправка на уклон улицы, en: Correction for the street's slope}
    symbol: {ru: ΔL_ук, en: ΔL_slope}
    unit: dB
    default: 0 dB

  dL_surface:
    title: {ru: Поправка на покрытие, en: Correction for the road surface}
    symbol: {ru: ΔL_покр, en: ΔL_surface}
    unit: dB
    default: 0 dB

  L_flow:
    title: {ru: Уровень потока без поправок, en: Level of the traffic before corrections}
    symbol: {ru: L_пот}
    unit: dB
    ref: practicum §3.2.2
    basis: secondary
    note:
      ru: Заменяет номограмму. В одной формуле источника не определено слагаемое, в другой потеряна постоянная; эта даёт 73,6 дБА там, где номограмма даёт 73.
      en: It stands in for the nomogram. One of the source's formulas leaves a term undefined and the other has lost its constant; this one gives 73.6 dBA where the nomogram gives 73.
    formula: 10 * lg(Q) + 13.3 * lg(V) + 4 * lg(1 + p) + 15
    numeric: {V: km/h, p: "%"}
    implied_unit: dB

  L_eq:
    title: {ru: "Эквивалентный уровень потока в 7,5 м", en: Equivalent level of the traffic at 7.5 m}
    symbol: {ru: L_экв}
    unit: dB
    valid: L_eq > 0
    given: [Q, V, p]
    ref: practicum §3.2.2
    basis: printed
    formula: L_flow + dL_slope + dL_surface
    warn:
      when: given(L_eq) and (given(dL_slope) or given(dL_surface))
      ru: L_eq задан и взят как есть; поправки dL_slope и dL_surface к нему не прибавлены.
      en: L_eq is given and used as it is; dL_slope and dL_surface are not added to it.

  L_point:
    title: {ru: Уровень в расчётной точке, en: Level at the point}
    symbol: {ru: L_рт}
    unit: dB
    ref: practicum §3.1
    basis: printed
    formula: L_eq - A1 - A2 - A3 - A4
    refuse:
      - when: given(indoors) and indoors and not given(window) and not given(A4)
        ru: Точка находится в комнате, а окно не задано.
        en: The point is in a room, but no window is given.
        remedy: {ru: Задайте window или A4., en: Give window or A4.}
      - when: given(indoors) and not indoors and A4 > 0
        ru: Точка находится вне здания, а окну приписано снижение {A4}.
        en: The point is outdoors, but a window is credited with {A4}.
        remedy: {ru: "Уберите окно или задайте indoors: да.", en: "Leave out the window, or give indoors: yes."}

  margin:
    title: {ru: Запас до норматива (с минусом — требуемое снижение), en: "Margin to the limit (if negative, the reduction still needed)"}
    symbol: γ
    unit: dB
    ref: practicum §3.1
    basis: printed
    formula: L_allowed - L_point

  complies:
    title: {ru: Шум в пределах нормы, en: The noise is within the limit}
    type: verdict
    reads:
      true: {ru: шум в пределах нормы, en: the noise is within the limits}
      false: {ru: шум выше нормы, en: the noise is over the limits}
    ref: practicum §3.1
    basis: printed
    formula: L_point <= L_allowed
