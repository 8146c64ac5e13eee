# What a group of vehicles is, and so which rows of the practicum's tables serve it.
method: transport.depot_early
title: {ru: Выбросы автопарка по ранней методике, en: Emissions of a vehicle depot by the earlier method}
include: transport.parking

misprints:
  - ru: В примере G = 0,059 г/с, а выписанные там слагаемые дают 0,091 г/с.
    en: The example has G = 0.059 g/s, but the terms that it writes out give 0.091 g/s.
  - ru: В разовом выбросе свинца пример берёт 0,12 г/л вместо 0,17.
    en: The example's peak rate of lead takes 0.12 g/l for 0.17.
  - ru: ГАЗ-53 грузоподъёмностью 3,5 т посчитан по классу 1–3 т, а прогрев КамАЗа (8 т) по классу 3–6 т.
    en: The GAZ-53 of 3.5 t is put in the class of 1 to 3 t, and the warm-up of the 8 t KamAZ in that of 3 to 6 t.
  - ru: У автопогрузчика в тёплый период слагаемые дают 102,3 г, а не 44,55; в холодный его холостой ход не умножен на 0,83.
    en: The forklift's terms for the warm period give 102.3 g, not 44.55; in the cold period its idling lacks the factor 0.83.
  - ru: В переходный период пример умножает на 0,9 и холостой ход, а для свинца опускает прогрев.
    en: In the transitional period the example multiplies idling by 0.9 too, and leaves the warm-up out of the lead.
  - ru: По тексту период года учитывается только при выезде, а пример учитывает его и при возврате. Мы следуем примеру.
    en: The text counts the season on leaving only, while the example counts it on returning too. We follow the example.

quantities:
  fleet.vehicle:
    title: {ru: Тип автомобиля, en: Kind of vehicle}
    symbol: {ru: тип}
    one_of:
      car: {ru: легковой, en: car}
      truck: {ru: грузовой, en: truck, aliases: [грузовик, lorry]}
      road_train: {ru: автопоезд, en: road train}
      bus: {ru: автобус, en: bus}

  # These two are read so that a fleet written for transport.depot serves here too.
  fleet.origin:
    title: {ru: Производство (таблицы его не различают), en: Origin (the tables do not depend on it)}
    symbol: {ru: производство}
    one_of:
      cis: {ru: СНГ, en: CIS, aliases: [отечественный]}
      foreign: {ru: иностранное, en: foreign, aliases: [иностранный]}

  fleet.engine_volume:
    title: {ru: Рабочий объём двигателя (таблицы его не различают), en: Engine volume (the tables do not depend on it)}
    symbol: V
    unit: l
    valid: 0 < engine_volume <= 20 l

  fleet.payload:
    title: {ru: Грузоподъёмность, en: Payload}
    symbol: q
    unit: t
    valid: 0 < payload <= 100 t

  fleet.length:
    title: {ru: Длина автобуса, en: Length of a bus}
    symbol: l
    unit: m
    valid: 0 < length <= 24 m

  fleet.category:
    title: {ru: Класс по таблицам, en: Class in the tables}
    symbol: {ru: класс, en: class}
    one_of: transport.early_classes
    input: true
    ref: practicum table 2.1-2.7
    basis: printed
    cases:
      - {when: vehicle == car and storage != warm_garage, formula: car}
      - {when: vehicle == car and storage == warm_garage, formula: car_indoors}
      - {when: vehicle == truck and payload <= 1 t,       formula: truck_1}
      - {when: vehicle == truck and 1 t < payload <= 3 t, formula: truck_3}
      - {when: vehicle == truck and 3 t < payload <= 6 t, formula: truck_6}
      - {when: vehicle == truck and payload > 6 t,        formula: truck_heavy}
      - {when: vehicle == road_train,                     formula: '"road_train"'}
      - {when: vehicle == bus,                            formula: bus_class}
    warn:
      - when: given(category) and (given(payload) or given(length))
        ru: Класс задан прямо, поэтому payload и length не использованы.
        en: The class is given, so payload and length are not used.
      - when: not given(category) and ((given(payload) and vehicle != truck) or (given(length) and vehicle != bus))
        ru: Грузоподъёмность выбирает класс только грузовика, а длина только автобуса; здесь лишний размер не использован.
        en: The payload classes only a truck, and the length only a bus; the other size is not used.
      - when: given(category) and given(vehicle) and vehicle != kind
        ru: Класс «{category}» не относится к типу «{vehicle}». Взят класс.
        en: The class "{category}" is not of the kind "{vehicle}". The class is used.
      - when: given(category) and category == car and storage == warm_garage
        ru: Для закрытой стоянки у легковых своя таблица; её выбирает класс car_indoors.
        en: Cars kept indoors have a table of their own, which the class car_indoors picks.
      - when: given(origin) and origin == foreign
        ru: Таблиц для иностранных машин в этой методике нет, поэтому origin не использовано. Они есть в transport.depot.
        en: This method has no tables for foreign vehicles, so origin is not used. transport.depot has them.
    remark:
      when: given(engine_volume)
      ru: В этой методике у легковых один класс, поэтому engine_volume не использован.
      en: Cars have one class in this method, so engine_volume is not used.

  fleet.bus_class:
    title: {ru: Класс автобуса по длине, en: Class of a bus by its length}
    symbol: {ru: класс_авт}
    one_of: transport.early_classes
    ref: itmo-2016 table 5.12
    basis: derived
    note:
      ru: Практикум называет классы без длин; границы взяты у одноимённых классов более поздней методики.
      en: The practicum names the classes without lengths; the edges are those of the later method's classes of the same names.
    cases:
      - {when: length <= 5.5 m,         formula: bus_extra_small}
      - {when: 5.5 m < length <= 7.5 m, formula: bus_small}
      - {when: 7.5 m < length <= 10 m,  formula: bus_medium}
      - {when: 10 m < length <= 12 m,   formula: bus_large}
      - {when: length > 12 m,           formula: bus_extra_large}

  fleet.kind:
    title: {ru: Тип по классу, en: Kind of the class}
    symbol: {ru: тип_кл}
    one_of: [car, truck, road_train, bus]
    lookup: {table: transport.early_classes, column: vehicle, where: {category: category}}

  fleet.engine:
    title: {ru: Двигатель, en: Engine}
    symbol: {ru: двигатель}
    one_of:
      carburettor: {ru: карбюраторный, en: carburettor, aliases: [carburetor]}
      diesel: {ru: дизельный, en: diesel, aliases: [дизель]}
      gas: {ru: на сжатом газе, en: compressed gas, aliases: [газ, газовый, CNG]}

  fleet.table_engine:
    title: {ru: Двигатель по таблицам, en: Engine in the tables}
    symbol: {ru: двиг_табл}
    one_of:
      carburettor: {ru: карбюраторный, en: carburettor}
      diesel: {ru: дизельный, en: diesel}
    ref: practicum table 2.1-2.6
    basis: printed
    cases:
      - {when: engine == diesel, formula: diesel}
      - {when: engine != diesel, formula: carburettor}

  fleet.route_bus:
    title: {ru: Маршрутный автобус с периодическим прогревом, en: A route bus that is warmed up at intervals}
    symbol: {ru: маршрутный}
    type: boolean
    default: false

  fleet.warm_up_time:
    title: {ru: Замеренное время прогрева группы, en: The group's measured warm-up time}
    symbol: {ru: t_гр, en: t_group}
    unit: min
    valid: warm_up_time >= 0

  periods.groups.t_warm:
    ref: practicum §2.2, table 4
    basis: printed
    cases:
      - {when: given(t_warm_up),                             formula: t_warm_up}
      - {when: not given(t_warm_up) and given(warm_up_time), formula: warm_up_time}
      - {otherwise: true,                                    formula: t_listed}
    remark:
      when: given(t_warm_up) and given(warm_up_time)
      ru: Здесь время прогрева периода (t_warm_up) заменяет время группы (warm_up_time).
      en: Here the period's warm-up time (t_warm_up) replaces the group's (warm_up_time).

  periods.groups.t_listed:
    title: {ru: Время прогрева по таблице, en: Warm-up time from the table}
    symbol: {ru: t_табл, en: t_table}
    unit: min
    ref: practicum §2.2, table 4
    basis: printed
    jump: any
    cases:
      - {when: storage == warm_garage,                             formula: 0.5 min}
      - {when: storage == heated_start and T_air < -5 degC,        formula: 6 min}
      - {when: storage == open and T_air < -5 degC and route_bus,  formula: 8 min}
      - {otherwise: true, lookup: {table: transport.early_warm_up, column: time, where: {T_air: T_air}}}
    refuse:
      - when: route_bus and kind != bus
        ru: route_bus указано для группы, которая не состоит из автобусов.
        en: route_bus is set for a group that is not of buses.
        remedy: {ru: Уберите route_bus., en: Remove route_bus.}
      - when: storage == open and T_air < -15 degC and not route_bus
        ru: Время прогрева ниже −15 °C в нашей копии таблицы 4 не читается.
        en: The warm-up times below −15 °C cannot be read in our copy of table 4.
        remedy: {ru: Задайте периоду t_warm_up., en: Give the period a t_warm_up.}
    warn:
      when: storage == open and T_air < -5 degC and route_bus
      ru: 8 минут предполагают ещё 2–3 прогрева за время стоянки. Они не учтены; чтобы учесть их, задайте warm_up_time.
      en: The 8 minutes assume 2 or 3 more warm-ups while parked. They are not counted; to count them, give warm_up_time.
