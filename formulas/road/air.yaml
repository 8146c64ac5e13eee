method: road.air
title: {ru: Загрязнение воздуха у автомобильной дороги, en: Air pollution beside a road}

results: [gap, pollutants.q, pollutants.gap, pollutants.C, points.pollutants.C]
essential: [gap]

misprints:
  - ru: Табл. Г.6 берёт на 60 м σ = 10 м, хотя в табл. 1 стоит 8 м, а NOx на 40 м печатает как 0,357 вместо 0,0357.
    en: Table Г.6 takes σ = 10 m at 60 m, where table 1 has 8 m, and prints NOx at 40 m as 0.357 for 0.0357.
  - ru: Пример снимает разрыв по NOx, 45 м, с графика. По его же таблице ПДК соблюдается уже на 40 м; точное значение 31,5 м.
    en: The example reads 45 m for NOx off a graph. Its own table meets the limit at 40 m; the crossing is at 31.5 m.
  - ru: В табл. Г.4 дизельные столбцы озаглавлены «карбюраторные».
    en: Table Г.4 heads its diesel columns "carburettor".

quantities:
  k_peak_hour:
    title: {ru: Доля суточного потока в час пик, en: Share of a day's traffic in the peak hour}
    since: 0.2
    symbol: {ru: k_пик, en: k_peak}
    valid: 0 < k_peak_hour <= 1
    ref: odm-2019 (2)
    basis: printed
    formula: 0.076

  traffic:
    title: {ru: Транспортный поток, en: Traffic}
    type: list

  traffic.name:
    title: {ru: Название группы, en: Name of the group}
    type: text

  traffic.vehicle:
    title: {ru: Тип автомобиля, en: Kind of vehicle}
    symbol: {ru: тип}
    one_of:
      car: {ru: легковой, en: car}
      truck: {ru: грузовой, en: truck}
      bus: {ru: автобус, en: bus}

  traffic.fuel:
    title: {ru: Топливо, en: Fuel}
    symbol: {ru: топливо}
    one_of:
      petrol: {ru: бензин, en: petrol, aliases: [бензиновый, gasoline]}
      diesel: {ru: дизельное, en: diesel, aliases: [дизель, дизельный]}

  traffic.N_day:
    title: {ru: Автомобилей в сутки, en: Vehicles a day}
    symbol: {ru: N_сут}
    also_in: 1/day
    valid: N_day >= 0

  traffic.N_peak:
    title: {ru: Интенсивность в час пик, en: Traffic in the peak hour}
    symbol: N_i
    unit: 1/h
    ref: odm-2019 (2)
    basis: printed
    formula: k_peak_hour * N_day
    implied_unit: 1 / h

  traffic.factors:
    title: {ru: Удельные выбросы, en: Emission factors}
    type: list
    every: pollutant
    plain: m

  traffic.factors.pollutant:
    title: {ru: Вещество, en: Pollutant}
    symbol: {ru: вещество_i}
    one_of: road.pollutants

  traffic.factors.m:
    title: {ru: Выброс на километр пробега, en: Emission for each kilometre}
    unit: g/km
    valid: m >= 0
    input: true
    lookup: {table: road.factors, column: m, where: {vehicle: vehicle, fuel: fuel, pollutant: pollutant}}

  traffic.factors.q:
    title: {ru: Мощность эмиссии группы, en: Emission of the group}
    symbol: q_i
    unit: mg/(m*s)
    ref: odm-2019 (1)
    basis: printed
    when: defined(m)
    formula: m * N_peak

  V_wind:
    title: {ru: Преобладающая скорость ветра летом, en: Prevailing wind speed in summer}
    symbol: V
    unit: m/s
    valid: V_wind > 0

  wind_angle:
    title: {ru: Угол между ветром и дорогой, en: Angle between the wind and the road}
    symbol: φ
    unit: deg
    valid: 0 <= wind_angle <= 360 deg

  s:
    title: {ru: Поправка на направление ветра, en: Correction for the wind's direction}
    ref: odm-2019 (3)
    basis: printed
    cases:
      - {when: abs(sin(wind_angle)) >= 0.5, formula: abs(sin(wind_angle))}
      - {when: abs(sin(wind_angle)) < 0.5,  formula: 0.5}

  sun:
    title: {ru: Солнечная радиация, en: Sunshine}
    symbol: {ru: радиация}
    one_of: road.sigma

  R:
    title: {ru: Расстояние от кромки проезжей части, en: Distance from the road's edge}
    unit: m
    valid: R > 0

  points:
    title: {ru: Расчётные точки, en: Points}
    type: list
    varies: [R]
    needs: [R]

  points.name:
    title: {ru: Название точки, en: Name of the point}
    type: text

  sigma:
    title: {ru: Вертикальное рассеивание, en: Vertical spread}
    symbol: σ
    unit: m
    lookup: {table: road.sigma, column: sigma, where: {sun: sun, R: R}}

  pollutants:
    title: {ru: Загрязняющие вещества, en: Pollutants}
    type: list
    every: name

  pollutants.name:
    title: {ru: Вещество, en: Pollutant}
    symbol: {ru: вещество}
    one_of: road.pollutants

  pollutants.C_bg:
    title: {ru: Фоновая концентрация, en: Background concentration}
    symbol: {ru: C_ф}
    unit: mg/m^3
    valid: C_bg >= 0
    default: 0

  pollutants.PDK:
    title: {ru: Среднесуточная ПДК, en: Daily limit}
    symbol: {ru: ПДК}
    unit: mg/m^3
    valid: PDK > 0
    input: true
    lookup: {table: road.pollutants, column: PDK, where: {pollutant: name}}

  pollutants.q:
    title: {ru: Мощность эмиссии, en: Emission for each metre of road}
    unit: mg/(m*s)
    ref: odm-2019 (1)
    basis: printed
    formula: sum(traffic.factors.q where traffic.factors.pollutant == name and defined(traffic.factors.q))

  pollutants.C:
    title: {ru: Концентрация с учётом фона, en: Concentration with the background}
    unit: mg/m^3
    ref: odm-2019 (3)
    basis: printed
    formula: 2 * q / (sqrt(2 * pi) * sigma * V_wind * s) + C_bg

  pollutants.C_far:
    title: {ru: Концентрация на конце таблицы 1, en: Concentration where table 1 ends}
    symbol: C_250
    unit: mg/m^3
    ref: odm-2019 (3)
    basis: printed
    with: {R: 250 m}
    formula: C

  pollutants.gap:
    title: {ru: Разрыв по веществу, en: Gap for the pollutant}
    symbol: R_i
    unit: m
    ref: odm-2019 Г.1.2
    basis: derived
    note:
      ru: Источник снимает это расстояние с графика; здесь σ интерполируется линейно.
      en: The source reads this distance off a graph; here σ is interpolated linearly.
    solve: {vary: R, least_from_which: C <= PDK, between: [10 m, 250 m], samples: 25}
    refuse:
      when: C_far > PDK
      ru: "{name}: в 250 м от дороги концентрация {C_far} (фон {C_bg}) всё ещё выше ПДК {PDK}, а таблица 1 на этом кончается."
      en: "{name}: at 250 m from the road it is {C_far} (background {C_bg}), still above the limit of {PDK}, and table 1 ends there."
      remedy:
        ru: Разрыв больше 250 м, и этой методикой он не определяется. Концентрации можно получить через want.
        en: The gap is over 250 m, which this method cannot size. The concentrations can still be had through want.

  gap_air:
    title: {ru: Санитарный разрыв по воздуху, en: Sanitary gap for air}
    symbol: {ru: R_возд, en: R_air}
    unit: m
    ref: odm-2019 Г.1.2
    basis: printed
    formula: max(pollutants.gap)
    remark:
      when: any(pollutants.gap <= 10 m)
      ru: Разрыв 10 м означает «10 м или меньше», так как с этого расстояния начинается таблица 1.
      en: A gap of 10 m means 10 m or less, since table 1 starts there.

  gap:
    title: {ru: Санитарный разрыв, en: Sanitary gap}
    symbol: {ru: R_ср, en: R_gap}
    unit: m
    ref: odm-2019 Г.1.2
    basis: printed
    formula: gap_air
