# The warm-up time, and what changes the tabled factors: a converter, exhaust control and a ramp.
method: transport.depot

quantities:
  fleet.route_bus:
    title: {ru: Маршрутный автобус с периодическим прогревом, en: A route bus that is warmed up at intervals}
    symbol: {ru: маршрутный}
    type: boolean
    default: false

  periods.groups.t_listed:
    title: {ru: Время прогрева по таблице, en: Warm-up time from the table}
    symbol: {ru: t_табл, en: t_table}
    unit: min
    cases:
      - {when: vehicle == car, lookup: {table: transport.warm_up, column: car,   where: {T_air: T_air}}}
      - {when: vehicle != car, lookup: {table: transport.warm_up, column: heavy, where: {T_air: T_air}}}

  periods.groups.t_warm:
    ref: itmo-2016 table 5.18
    basis: printed
    jump: any
    cases:
      - {when: given(t_warm_up), formula: t_warm_up}
      - {when: not given(t_warm_up) and storage == warm_garage, formula: 1.5 min}
      - {when: not given(t_warm_up) and storage == heated_start and T_air < -5 degC and vehicle == car, formula: 4 min}
      - {when: not given(t_warm_up) and storage == heated_start and T_air < -5 degC and vehicle != car, formula: 6 min}
      - {when: not given(t_warm_up) and storage == open and T_air < -10 degC and vehicle == bus and route_bus, formula: 8 min}
      - {otherwise: true, formula: t_listed}
    warn:
      when: not given(t_warm_up) and storage == open and T_air < -10 degC and vehicle == bus and route_bus
      ru: 8 минут предполагают ещё 2–3 прогрева по 15 минут за время стоянки. Они не учтены; чтобы учесть их, вынесите автобусы в отдельный расчёт с t_warm_up.
      en: The 8 minutes assume 2 or 3 more warm-ups of 15 minutes while parked. They are not counted; to count them, run the buses alone with t_warm_up.

  fleet.catalyst:
    title: {ru: Каталитический нейтрализатор, en: Catalytic converter}
    symbol: {ru: нейтрализатор}
    one_of:
      two_way: {ru: двухкомпонентный, en: two-way}
      three_way: {ru: трёхкомпонентный, en: three-way}

  fleet.converts:
    title: {ru: Действует ли нейтрализатор, en: Whether the converter counts}
    symbol: {ru: действует}
    type: boolean
    reads:
      true: {ru: нейтрализатор действует, en: the converter counts}
      false: {ru: нейтрализатор не учитывается, en: the converter does not count}
    ref: itmo-2016 table 5.3–5.17
    cases:
      - when: tabled and engine == gas
        basis: derived
        note:
          ru: Газовый двигатель без своей строки считается как бензиновый без свинца, в том числе с нейтрализатором.
          en: A gas engine with no row of its own counts as one on unleaded petrol, converter and all.
        formula: table_engine != gas
      - {otherwise: true, formula: tabled and engine != diesel and not leaded, basis: printed}
    warn:
      when: not converts
      ru: Нейтрализатор не учтён. Его множители даны только к табличным выбросам на неэтилированном бензине; свои задайте как k_warm_up и k_run в factors.
      en: The converter is not counted. Its multipliers are for the tabled factors on unleaded petrol alone; give others as k_warm_up and k_run in factors.

  fleet.factors.catalyst_warm_up:
    title: {ru: Множитель нейтрализатора при прогреве, en: The converter's multiplier in warm-up}
    symbol: {ru: c_пр, en: c_wu}
    lookup:
      table: transport.catalysts
      column: warm_up
      where: &converter {vehicle: vehicle, origin: table_origin, catalyst: catalyst, pollutant: pollutant}
      optional: true

  fleet.factors.catalyst_run:
    title: {ru: Множитель нейтрализатора при пробеге и холостом ходе, en: The converter's multiplier in running and idling}
    symbol: c_L
    lookup: {table: transport.catalysts, column: run, where: *converter, optional: true}

  fleet.factors.k_warm_up:
    title: {ru: Поправка на нейтрализатор при прогреве, en: Correction for a converter in warm-up}
    symbol: {ru: k_пр, en: k_wu}
    input: true
    ref: itmo-2016 table 5.3–5.17
    basis: printed
    cases:
      - {when: given(catalyst) and converts and defined(catalyst_warm_up), formula: catalyst_warm_up}
      - {otherwise: true, formula: 1}

  fleet.factors.k_run:
    title: {ru: Поправка на нейтрализатор при пробеге и холостом ходе, en: Correction for a converter in running and idling}
    symbol: k_L
    input: true
    ref: itmo-2016 table 5.3–5.17
    basis: printed
    cases:
      - {when: given(catalyst) and converts and defined(catalyst_run), formula: catalyst_run}
      - {otherwise: true, formula: 1}
    warn:
      - when: not given(k_run) and given(catalyst) and converts and pollutant == CO and not defined(catalyst_run)
        ru: Нейтрализатор не учтён ни для одного вещества. Грузовикам и автобусам СНГ таблицы дают множители только для two_way.
        en: The converter is not counted for any pollutant. For CIS trucks and buses the tables have multipliers for two_way alone.
      - when: not given(k_run) and own and k_run < 1
        ru: "Множители нейтрализатора применены и к заданным удельным выбросам. Если он в них уже учтён, укажите k_warm_up: 1 и k_run: 1."
        en: "The converter's multipliers apply to the given factors too. If those allow for it already, give k_warm_up: 1 and k_run: 1."

  control:
    title: {ru: Проводится ли экологический контроль, en: Whether exhaust is inspected}
    symbol: {ru: контроль}
    type: boolean
    reads:
      true: {ru: контроль проводится, en: exhaust is inspected}
      false: {ru: контроля нет, en: exhaust is not inspected}
    default: false

  fleet.factors.k_control:
    title: {ru: Снижение выброса при контроле, en: Reduction under exhaust control}
    symbol: k
    input: true
    cases:
      - {when: not control, formula: 1, ref: itmo-2016 (5.4), basis: printed}
      - when: control and engine == diesel
        lookup: {table: transport.control, column: diesel, where: {pollutant: pollutant}}
      - when: control and (engine == carburettor or engine == injection)
        lookup: {table: transport.control, column: petrol, where: {pollutant: pollutant}}
      - when: control and engine == gas
        ref: itmo-2016 table 5.19
        basis: derived
        note:
          ru: Строки для газа в таблице нет; взята строка бензинового двигателя.
          en: The table has no row for gas; that of a petrol engine is taken.
        lookup: {table: transport.control, column: petrol, where: {pollutant: pollutant}}

  fleet.factors.k_up:
    input: true
    lookup: {table: transport.ramps, column: up, where: {pollutant: pollutant}}

  fleet.factors.k_down:
    input: true
    lookup: {table: transport.ramps, column: down, where: {pollutant: pollutant}}
