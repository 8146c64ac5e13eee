# What a group of vehicles is, and so which rows of the tables serve it.
method: transport.depot
title: {ru: Выбросы автопарка, en: Emissions of a vehicle depot}
include: transport.parking

misprints:
  - ru: В примере 5 для легковых автомобилей 1,8–3,5 л взята строка 1,2–1,8 л.
    en: Example 5 takes the row of 1.2 to 1.8 l for cars of 1.8 to 3.5 l.
  - ru: В примере 5 грузовикам и автобусам дано время прогрева легковых автомобилей. С исправлением обеих ошибок CO не 175,1, а 227,5 кг.
    en: Example 5 gives trucks and buses the warm-up times of cars. With both slips put right, CO is 227.5 kg and not 175.1.
  - ru: В примере 5 выброс CH при прогреве иностранного грузовика прочитан как 0,68 г/мин; в таблице 5.9 стоит 0,66.
    en: Example 5 reads the foreign truck's CH in warm-up as 0.68 g/min; table 5.9 has 0.66.
  - ru: Примечание к таблице 5.13 отсылает автобусы Евро к таблице 5.10 вместо 5.16, а к таблице 5.17 отсылает Икарусы к 5.13 вместо 5.14.
    en: The note to table 5.13 sends Euro buses to table 5.10 for 5.16, and that to table 5.17 sends the Ikarus to 5.13 for 5.14.

quantities:
  petrol:
    title: {ru: Марка бензина, en: Grade of petrol}
    symbol: {ru: бензин}
    one_of: &grades
      unleaded: {ru: неэтилированный, en: unleaded}
      AI-93: {ru: АИ-93, en: AI-93}
      A-92: {ru: А-92, en: A-92}
      A-76: {ru: А-76, en: A-76}
    default: unleaded

  # Restated so that a new scenario's row starts with them.
  fleet.name: {type: text}
  fleet.count: {symbol: N}

  fleet.vehicle:
    title: {ru: Вид автомобиля, en: Kind of vehicle}
    symbol: {ru: вид}
    one_of:
      car: {ru: легковой, en: car}
      truck: {ru: грузовой, en: truck, aliases: [грузовик, lorry]}
      bus: {ru: автобус, en: bus}
    warn:
      - when: (given(engine_volume) and vehicle != car) or (given(payload) and vehicle != truck) or (given(length) and vehicle != bus)
        ru: Класс легкового автомобиля задаёт engine_volume, грузового payload, автобуса length. Другой размер не использован.
        en: A car is classed by engine_volume, a truck by payload and a bus by length. The other size is not used.
      - when: route_bus and vehicle != bus
        ru: Это не автобус, поэтому route_bus не использовано.
        en: This is not a bus, so route_bus is not used.

  fleet.origin:
    title: {ru: Производство, en: Origin}
    symbol: {ru: производство}
    one_of: &origins
      cis: {ru: СНГ, en: CIS, aliases: [отечественный]}
      foreign: {ru: иностранное, en: foreign, aliases: [иностранный]}
    default: cis

  fleet.engine:
    title: {ru: Двигатель, en: Engine}
    symbol: {ru: двигатель}
    one_of:
      carburettor: {ru: карбюраторный, en: carburettor, aliases: [carburetor, карбюратор]}
      injection: {ru: с впрыском, en: injection, aliases: [впрыск, инжекторный]}
      diesel: {ru: дизель, en: diesel, aliases: [дизельный]}
      gas: {ru: газовый, en: natural gas, aliases: [газ, CNG]}
    warn:
      - when: given(grade) and grade != unleaded and (engine == diesel or engine == gas)
        ru: Двигатель не бензиновый, поэтому grade не использовано.
        en: The engine does not burn petrol, so grade is not used.
      - when: given(gas_from) and (engine != gas or table_origin == cis)
        ru: gas_from не использовано. Оно нужно газовому двигателю там, где таблицы различают карбюратор и впрыск.
        en: gas_from is not used. It serves a gas engine where the tables tell a carburettor from injection.

  fleet.engine_volume:
    title: {ru: Рабочий объём двигателя легкового автомобиля, en: A car's engine volume}
    symbol: V
    unit: l
    valid: 0 < engine_volume <= 20 l

  fleet.payload:
    title: {ru: Грузоподъёмность грузового автомобиля, en: A truck's payload}
    symbol: Q
    unit: t
    valid: 0 < payload <= 500 t

  fleet.length:
    title: {ru: Длина автобуса, en: A bus's length}
    symbol: l
    unit: m
    valid: length > 0

  fleet.grade:
    title: {ru: Марка бензина этой группы, en: The group's grade of petrol}
    symbol: {ru: марка}
    one_of: *grades
    default: petrol

  fleet.euro:
    title: {ru: Экологический класс Евро, en: Euro class}
    symbol: {ru: Евро, en: Euro}
    valid: 0 <= euro <= 7
    default: 0

  fleet.ikarus:
    title: {ru: Икарус с двигателем D2156 HM6U или HM6UT, en: An Ikarus with the D2156 HM6U or HM6UT engine}
    symbol: {ru: Икарус, en: Ikarus}
    type: boolean
    default: false

  fleet.gas_from:
    title: {ru: Бензиновый аналог газового двигателя, en: The petrol counterpart of a gas engine}
    symbol: {ru: аналог}
    one_of:
      carburettor: {ru: карбюраторный, en: carburettor, aliases: [carburetor, карбюратор]}
      injection: {ru: с впрыском, en: injection, aliases: [впрыск, инжекторный]}
    default: carburettor
    remark:
      when: not given(gas_from)
      ru: "Строки для газа нет, и взяты выбросы карбюраторного двигателя как большие. Для впрыска укажите gas_from: injection."
      en: "There is no row for gas, so a carburettor's factors, the larger, are taken. For injection, give gas_from: injection."

  fleet.tabled:
    title: {ru: Берутся ли выбросы из таблиц, en: Whether the tables serve the group}
    symbol: {ru: по_таблицам}
    type: boolean
    reads:
      true: {ru: по таблицам, en: from the tables}
      false: {ru: только свои, en: its own alone}
    ref: itmo-2016 §5.4
    basis: printed
    formula: not given(factors) or given(engine_volume) or given(payload) or given(length) or not any(factors.own)

  fleet.leaded:
    title: {ru: Работает ли на этилированном бензине, en: Whether it burns leaded petrol}
    symbol: {ru: этил}
    type: boolean
    reads:
      true: {ru: этилированный бензин, en: leaded petrol}
      false: {ru: без свинца, en: no lead}
    ref: itmo-2016 §5.4
    basis: printed
    formula: (engine == carburettor or engine == injection) and grade != unleaded

  fleet.table_origin:
    title: {ru: Таблицы по производству, en: Tables by origin}
    symbol: {ru: таблицы, en: tables}
    one_of: *origins
    basis: printed
    cases:
      - when: vehicle == car
        ref: itmo-2016 §5.4
        note:
          ru: Таблицы легковых автомобилей одни, для иностранных моделей и машин СНГ с впрыском; пример 5 берёт их для всех.
          en: Cars have one set of tables, for foreign models and CIS cars with injection; example 5 uses it for all.
        formula: foreign
      - {when: vehicle != car and ikarus, formula: cis, ref: itmo-2016 table 5.15–5.17}
      - when: not ikarus and engine == diesel and vehicle != car and euro >= 1
        ref: itmo-2016 table 5.6–5.8, 5.12–5.14
        formula: foreign
      - {otherwise: true, formula: origin, ref: itmo-2016 §5.4}
    refuse:
      when: ikarus and (vehicle != bus or engine != diesel or euro >= 1)
      ru: ikarus относится только к дизельному автобусу без класса Евро.
      en: ikarus applies only to a diesel bus with no Euro class.
      remedy: {ru: Уберите ikarus или исправьте строку., en: Remove ikarus or correct the row.}
    warn:
      when: euro >= 1 and (engine != diesel or vehicle == car)
      ru: Класс Евро не использован. Он меняет таблицы только дизельным грузовикам и автобусам; нейтрализатор задаёт catalyst.
      en: The Euro class is not used. It changes the tables for diesel trucks and buses alone; a converter is given as catalyst.
    remark:
      when: vehicle == bus and origin == foreign and engine == diesel and euro < 1 and not given(ikarus)
      ru: "Взяты таблицы иностранных автобусов. Икарусу с двигателем D2156 положены таблицы СНГ: укажите ikarus: yes."
      en: "The tables of foreign buses are used. An Ikarus with a D2156 engine takes the CIS ones: give ikarus: yes."

  fleet.gas_listed:
    title: {ru: Выброс CO на холостом ходу в строке для газа, en: Idling CO in the row for gas}
    symbol: {ru: m_газ, en: m_gas}
    unit: g/min
    when: vehicle == truck
    lookup:
      table: transport.trucks
      column: idle
      where: {origin: table_origin, engine: '"gas"', pollutant: '"CO"', size: payload}
      optional: true

  fleet.table_engine:
    title: {ru: Строка таблиц по двигателю, en: Row of the tables by engine}
    symbol: {ru: строка, en: row}
    one_of:
      petrol: {ru: бензиновый, en: petrol}
      carburettor: {ru: карбюраторный, en: carburettor}
      injection: {ru: с впрыском, en: injection}
      diesel: {ru: дизель, en: diesel}
      gas: {ru: газовый, en: natural gas}
    ref: itmo-2016 §5.4
    basis: printed
    cases:
      - {when: engine == diesel or (engine == gas and defined(gas_listed)), formula: engine}
      - when: engine != diesel and table_origin == cis and not (engine == gas and defined(gas_listed))
        formula: '"petrol"'
      - when: engine == gas and table_origin == foreign and not defined(gas_listed)
        formula: gas_from
      - {otherwise: true, formula: engine}
