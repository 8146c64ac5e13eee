method: transport.haul
title: {ru: Выбросы при перевозке грузов, en: Emissions of haulage by road and rail}
note:
  ru: Удельных выбросов в источнике нет, поэтому их задаёт каждая строка. Любой из четырёх списков можно опустить. Вещество не из перечня считается под своим названием, буква в букву.
  en: The source gives no emission factors, so each row supplies its own. Any of the four lists may be left out. A pollutant that is not among the choices is counted under its name exactly as typed.

results: [pollutants.M_year, M_year]
essential: [M_year]

quantities:
  shunting:
    title: {ru: Маневровые тепловозы по режимам, en: Shunting locomotives by engine mode}
    type: list
    optional: true
    needs: [pollutant, g, hours_per_day, days, count]

  # What exhaust holds, named as in transport.depot; air.substances has no CH and calls Pb lead. Other names stay as typed.
  shunting.pollutant: &pollutant
    title: {ru: Вещество, en: Pollutant}
    symbol: {ru: вещество}
    unless_given: g
    one_of: &substances
      CO: {ru: Углерода оксид, en: Carbon monoxide, aliases: ["0337", углерод оксид, окись углерода, монооксид углерода, угарный газ]}
      CH: {ru: Углеводороды, en: Hydrocarbons, aliases: [HC, CxHy, CnHm, CmHn]}
      NOx: {ru: Азота оксиды, en: Nitrogen oxides, aliases: [окислы азота, Азота оксиды в пересчёте на NO2, Nitrogen oxides as NO2]}
      NO2: {ru: Азота диоксид, en: Nitrogen dioxide, aliases: ["0301", двуокись азота, азот (IV) оксид]}
      NO: {ru: Азота оксид, en: Nitric oxide, aliases: ["0304", азот (II) оксид, монооксид азота, окись азота, nitrogen monoxide]}
      SO2: {ru: Серы диоксид, en: Sulphur dioxide, aliases: ["0330", сера диоксид, двуокись серы, сернистый ангидрид, sulfur dioxide]}
      soot: {ru: Сажа, en: Soot, aliases: ["0328", C, углерод (сажа)]}
      Pb: {ru: Свинец, en: Lead, aliases: ["0184", Свинец и его неорганические соединения, Lead and its inorganic compounds]}
      formaldehyde: {ru: Формальдегид, en: Formaldehyde, aliases: ["1325", HCHO, CH2O]}
      benzo(a)pyrene: {ru: Бенз(а)пирен, en: Benzo(a)pyrene, aliases: ["0703", C20H12, бензапирен, бензпирен, BaP]}
      acrolein: {ru: Акролеин, en: Acrolein, aliases: [C3H4O]}
      petrol: {ru: Бензин, en: Petrol, aliases: ["2704", gasoline]}
      NH3: {ru: Аммиак, en: Ammonia, aliases: ["0303"]}
      suspended matter: {ru: Взвешенные вещества, en: Suspended matter, aliases: ["2902", PM]}

  shunting.g:
    title: {ru: Выброс одного тепловоза в этом режиме, en: Emission of one locomotive in this mode}
    unit: kg/h
    valid: g >= 0

  shunting.hours_per_day:
    title: {ru: Работа в этом режиме за день, en: Time in this mode each day}
    symbol: t
    unit: h
    also_in: h/day
    valid: 0 <= hours_per_day <= 24 h

  shunting.days:
    title: {ru: Дней работы в году, en: Working days in the year}
    symbol: n
    valid: 0 <= days <= 366

  shunting.count:
    title: {ru: Число тепловозов, en: Number of locomotives}
    symbol: k
    valid: count >= 0

  shunting.M_year:
    title: {ru: Выброс маневровых тепловозов за год, en: The year's emission of the shunters}
    symbol: {ru: M_ман, en: M_shunting}
    unit: kg
    ref: gomel-transport topic 2, (1)
    basis: printed
    formula: g * hours_per_day * days * count

  freight:
    title: {ru: Грузовые тепловозы, en: Freight locomotives}
    type: list
    optional: true
    needs: [pollutant, m, cargo, distance]

  freight.pollutant:
    title: {ru: Вещество, en: Pollutant}
    symbol: {ru: вещество}
    unless_given: m
    one_of: *substances

  freight.m:
    title: {ru: "Выброс на единицу грузовой работы (то же число, что в кг на 1000 т·км)", en: Emission for the freight work done (the same number as kg per 1000 t·km)}
    unit: g/(t*km)
    valid: m >= 0

  freight.cargo:
    title: {ru: Груз за год, en: Cargo in the year}
    symbol: P
    unit: t
    also_in: t/year
    valid: cargo >= 0

  freight.distance:
    title: {ru: Длина участка, en: Length of the line}
    symbol: L
    unit: km
    valid: distance >= 0

  freight.k_speed:
    title: {ru: Поправка на скорость поездов, en: Factor for the speed of the trains}
    symbol: k_v
    valid: k_speed > 0
    default: 1

  freight.k_climate:
    title: {ru: Поправка на климат, en: Factor for the climate}
    symbol: k_t
    valid: k_climate > 0
    default: 1

  freight.M_year:
    title: {ru: Выброс грузовых тепловозов за год, en: The year's emission of the freight locomotives}
    symbol: {ru: M_груз, en: M_freight}
    unit: kg
    ref: gomel-transport topic 2, (2)
    basis: printed
    formula: m * cargo * distance * k_speed * k_climate

  on_site:
    title: {ru: Автомобили на территории предприятия, en: Vehicles on the site}
    type: list
    optional: true
    needs: [pollutant, g, distance, count]

  on_site.pollutant: *pollutant

  on_site.g: &per_km
    title: {ru: Пробеговый выброс одного автомобиля, en: Running emission of one vehicle}
    unit: g/km
    valid: g >= 0

  on_site.distance:
    title: {ru: "Условный пробег за цикл, с учётом пуска и стоянки", en: "Notional run in one cycle, allowing for starting and standing"}
    symbol: L
    unit: km
    valid: distance >= 0

  on_site.count:
    title: {ru: Циклов за год у всех автомобилей, en: Cycles of all the vehicles in the year}
    symbol: A
    valid: count >= 0

  on_site.k_mode:
    title: {ru: Поправка на режим движения, en: Factor for the manner of driving}
    symbol: k_c
    valid: k_mode > 0
    default: 1

  on_site.M_year:
    title: {ru: Выброс на территории за год, en: The year's emission on the site}
    symbol: {ru: M_тер, en: M_site}
    unit: kg
    ref: gomel-transport topic 2, (3)
    basis: printed
    formula: g * distance * count * k_mode

  on_road:
    title: {ru: Автомобили на дороге, en: Vehicles on the road}
    type: list
    optional: true
    needs: [pollutant, g, distance, count]

  on_road.pollutant: *pollutant

  on_road.g: *per_km

  on_road.distance:
    title: {ru: Пробег за рейс, en: Length of one trip}
    symbol: L
    unit: km
    valid: distance >= 0

  on_road.count:
    title: {ru: Рейсов за год у всех автомобилей, en: Trips of all the vehicles in the year}
    symbol: A
    valid: count >= 0

  on_road.M_year:
    title: {ru: Выброс на дороге за год, en: The year's emission on the road}
    symbol: {ru: M_дор, en: M_road}
    unit: kg
    ref: gomel-transport topic 2, (4)
    basis: printed
    formula: g * distance * count

  pollutants:
    title: {ru: Загрязняющие вещества, en: Pollutants}
    type: list
    distinct: [shunting.pollutant, freight.pollutant, on_site.pollutant, on_road.pollutant]

  pollutants.name:
    title: {ru: Вещество, en: Pollutant}
    symbol: {ru: строка, en: row}
    type: text

  pollutants.M_year:
    title: {ru: Выброс вещества за год, en: The year's emission of the pollutant}
    symbol: M_i
    unit: kg
    ref: gomel-transport topic 2, (1)-(4)
    basis: printed
    formula: >-
      sum(shunting.M_year where shunting.pollutant == name) + sum(freight.M_year where freight.pollutant == name)
      + sum(on_site.M_year where on_site.pollutant == name) + sum(on_road.M_year where on_road.pollutant == name)

  M_year:
    title: {ru: Выброс всех веществ за год, en: The year's emission of all pollutants}
    symbol: M
    unit: kg
    ref: gomel-transport topic 2, table 1
    basis: printed
    formula: sum(pollutants.M_year)
    refuse:
      when: count(pollutants) == 0
      ru: Не задано ни одной перевозки.
      en: No haulage is given.
      remedy:
        ru: "Задайте строки хотя бы в одном из списков: shunting, freight, on_site, on_road."
        en: Give rows in at least one of shunting, freight, on_site and on_road.
    warn:
      when: any(pollutants.name == "NOx") and any(pollutants.name == "NO2" or pollutants.name == "NO")
      ru: Заданы и NOx, и входящие в них NO2 или NO. Если это выбросы одних и тех же машин, в итоге они учтены дважды.
      en: NOx is given beside NO2 or NO, which are part of it. If they come from the same engines, the total counts them twice.
