# What `transport.depot` and `transport.depot_early` share. Each supplies the factors and the warm-up time.
# This file has the site and the totals; parking-fleet.yaml has the vehicles, and parking-day.yaml one vehicle's day.
method: transport.parking
title: {ru: Выбросы стоянки по заданным удельным выбросам, en: Emissions of a parking site from given factors}

results: [pollutants.M_year, pollutants.G, pollutants.by_period.M, pollutants.by_period.G, pollutants.by_group.M_year]
essential: [pollutants.M_year]

quantities:
  L1:
    title: {ru: Пробег по территории при выезде, en: Run on the site when leaving}
    unit: km
    valid: L1 >= 0
    warn:
      when: L1 > 5 km
      ru: Пробег по территории L1 = {L1} необычно велик. Проверьте единицу; путь за воротами сюда не входит.
      en: The run on the site, L1 = {L1}, is unusually long. Check its unit; the way beyond the gate does not count.

  L2:
    title: {ru: Пробег по территории при возврате, en: Run on the site when returning}
    unit: km
    valid: L2 >= 0
    warn:
      when: L2 > 5 km
      ru: Пробег по территории L2 = {L2} необычно велик. Проверьте единицу; путь за воротами сюда не входит.
      en: The run on the site, L2 = {L2}, is unusually long. Check its unit; the way beyond the gate does not count.

  ramp_up:
    title: {ru: Подъём по пандусам, en: Climb on ramps}
    symbol: {ru: L_под, en: L_up}
    unit: km
    valid: 0 <= ramp_up <= 5 km
    default: 0

  ramp_down:
    title: {ru: Спуск по пандусам, en: Descent on ramps}
    symbol: {ru: L_сп, en: L_down}
    unit: km
    valid: 0 <= ramp_down <= 5 km
    default: 0

  ramp_leaving:
    title: {ru: Куда ведёт пандус при выезде, en: Which way the ramp leads when leaving}
    symbol: {ru: выезд, en: leaving}
    one_of:
      up: {ru: вверх, en: up, aliases: [подъём]}
      down: {ru: вниз, en: down, aliases: [спуск]}
      both: {ru: вверх и вниз, en: up and down}
    default: both
    remark:
      when: not given(ramp_leaving)
      ru: "Подъём и спуск учтены и при выезде, и при возврате. Если выезд только вверх, а возврат вниз, укажите ramp_leaving: up; если наоборот, down."
      en: "Both the climb and the descent count on the way out, and again on the way back. If vehicles climb to leave and descend to return, give ramp_leaving: up; for the reverse, down."

  t_idle:
    title: {ru: Холостой ход при выезде и при возврате, en: "Idling when leaving, and again when returning"}
    symbol: {ru: t_хх}
    unit: min
    valid: t_idle >= 0
    default: 1 min

  release:
    title: {ru: Коэффициент выпуска, en: Share of the fleet that goes out}
    symbol: {ru: α_в, en: α}
    valid: 0 <= release <= 1
    default: 1
    remark:
      when: not all(given(fleet.name))
      ru: Чтобы получить выбросы по группам, дайте каждой группе название (name).
      en: For the emissions by group, give each group a name.

  storage:
    title: {ru: Условия хранения, en: Storage}
    symbol: {ru: хранение}
    one_of:
      open: {ru: без подогрева, en: unheated, aliases: [открытая, БП]}
      heated_start: {ru: с подогревом, en: heated start, aliases: [СП]}
      warm_garage: {ru: тёплая стоянка, en: warm garage, aliases: [тёплый гараж]}
    default: open

  periods:
    title: {ru: Периоды года, en: Periods of the year}
    type: list
    unique: name

  periods.name:
    title: {ru: Название периода, en: Name of the period}
    symbol: {ru: период, en: period}
    type: text

  periods.days:
    title: {ru: Рабочих дней, en: Working days}
    symbol: {ru: D_р, en: D}
    valid: 0 <= days <= 366
    warn:
      when: days == 0 and has_peak
      ru: В периоде нет рабочих дней, но в выборе наибольшего G он участвует. Уберите строку, если стоянка закрыта.
      en: The period has no working days, yet it counts towards the largest G. Remove the row if the site is closed.

  periods.T_air:
    title: {ru: Средняя температура воздуха, en: Mean air temperature}
    symbol: {ru: T_в}
    unit: degC
    valid: -70 degC <= T_air <= 60 degC

  periods.t_warm_up:
    title: {ru: Время прогрева для всех групп, en: Warm-up time for every group}
    symbol: {ru: t_зад, en: t_given}
    unit: min
    valid: t_warm_up >= 0

  periods.season:
    title: {ru: Сезон удельных выбросов, en: Season of the factors}
    symbol: {ru: сезон}
    one_of:
      warm: {ru: тёплый, en: warm}
      transitional: {ru: переходный, en: transitional}
      cold: {ru: холодный, en: cold}
    ref: itmo-2016 §5.4
    basis: printed
    cases:
      - {when: storage == warm_garage or T_air > 5 degC,              formula: warm}
      - {when: storage != warm_garage and -5 degC <= T_air <= 5 degC, formula: transitional}
      - {when: storage != warm_garage and T_air < -5 degC,            formula: cold}

  days_total:
    title: {ru: Рабочих дней в году, en: Working days in the year}
    ref: itmo-2016 (5.7)
    basis: printed
    formula: sum(periods.days)

  pollutants:
    title: {ru: Загрязняющие вещества, en: Pollutants}
    type: list
    every: name

  pollutants.name:
    title: {ru: Вещество, en: Pollutant}
    symbol: {ru: вещество, en: pollutant}
    one_of: transport.pollutants

  pollutants.source:
    title: {ru: Считается по выбросу, en: Counted from the emission of}
    symbol: {ru: основа}
    one_of: [CO, CH, NOx, SO2, soot, Pb]
    lookup: {table: transport.pollutants, column: source, where: {pollutant: name}}

  pollutants.share:
    title: {ru: Доля этого выброса, en: Share of that emission}
    symbol: {ru: доля}
    lookup: {table: transport.pollutants, column: share, where: {pollutant: name}}

  pollutants.by_period:
    title: {ru: По периодам, en: By period}
    type: list
    for_each: periods

  pollutants.by_period.M:
    title: {ru: Валовый выброс за период, en: Mass in the period}
    symbol: M_j
    unit: kg
    ref: itmo-2016 (5.6)
    basis: printed
    formula: share * sum(groups.emissions.M where groups.emissions.pollutant == source and groups.emissions.emitted)

  pollutants.by_period.G:
    title: {ru: Максимальный разовый выброс в периоде, en: Peak rate in the period}
    symbol: G_j
    unit: g/s
    ref: gomel-transport
    basis: printed
    formula: share * sum(groups.emissions.G where groups.emissions.pollutant == source and groups.emissions.emitted)

  pollutants.by_group:
    title: {ru: По группам, en: By group}
    type: list
    for_each: fleet

  pollutants.by_group.M_year:
    title: {ru: Валовый выброс группы за год, en: The group's mass in the year}
    symbol: M_k
    unit: kg
    ref: itmo-2016 (5.7)
    basis: printed
    formula: >-
      share * sum(periods.groups.emissions.M where periods.groups.name == name
      and periods.groups.emissions.pollutant == source and periods.groups.emissions.emitted)

  pollutants.M_year:
    title: {ru: Валовый выброс за год, en: Mass in the year}
    symbol: {ru: M_год}
    unit: kg
    ref: itmo-2016 (5.7)
    basis: printed
    formula: sum(by_period.M)

  pollutants.G:
    title: {ru: Максимальный разовый выброс, en: Peak rate}
    unit: g/s
    ref: itmo-2016 (5.8)
    basis: printed
    formula: max(by_period.G)
