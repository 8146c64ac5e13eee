# The factors of tables 5.3 to 5.17, for a row that does not give its own.
method: transport.depot

quantities:
  fleet.factors.listed_as:
    title: {ru: Столбец таблицы, en: Column of the table}
    symbol: {ru: столбец}
    type: text
    ref: itmo-2016 table 5.3–5.17
    basis: printed
    cases:
      - {when: pollutant != Pb,                       formula: pollutant}
      - {when: pollutant == Pb and grade == "AI-93",  formula: '"Pb AI-93"'}
      - {when: pollutant == Pb and grade != "AI-93",  formula: '"Pb A-92"'}
    warn:
      when: pollutant == Pb and grade == unleaded
      ru: Бензин неэтилированный, но выбросы свинца заданы частично. Остальные взяты из столбца А-92 и А-76; задайте их все или укажите марку (grade).
      en: The petrol is unleaded, yet some factors of lead are given. The rest come from the column for A-92 and A-76; give them all, or give the grade.

  fleet.factors.emitted:
    ref: itmo-2016 table 5.3–5.17
    basis: printed
    cases:
      - {when: own or not tabled,                        formula: own}
      - {when: not own and tabled and pollutant == soot, formula: engine == diesel}
      - {when: not own and tabled and pollutant == Pb,   formula: leaded and defined(idle)}
      - {otherwise: true,                                formula: true}
    warn:
      - when: own and not emitted
        ru: "Указано emitted: no, поэтому заданные удельные выбросы не использованы."
        en: "The row says emitted: no, so the factors that it gives are not used."
      - when: >-
          not given(emitted) and not emitted and not tabled
          and (pollutant != soot or not given(engine) or engine == diesel)
          and (pollutant != Pb or (grade != unleaded and (not given(engine) or leaded)))
        ru: "Вещество не учтено: у группы нет ни его удельных выбросов, ни размера для таблиц. Если так и надо, укажите emitted: no."
        en: "It is not counted: the group gives neither its factors nor a size for the tables. If that is meant, give emitted: no."
      - when: not given(emitted) and not emitted and tabled and pollutant == Pb and leaded
        ru: Свинец не учтён, так как для бензина {grade} у этого класса в таблице прочерк. Укажите группе другую марку (grade) или свои factors.
        en: Lead is not counted, since the table has a dash for {grade} in this class. Give the group another grade, or factors of its own.

  fleet.factors.warm_up_warm:
    input: true
    cases:
      - when: vehicle == car
        lookup:
          table: transport.cars
          column: warm_up_warm
          where: &car {origin: table_origin, engine: table_engine, pollutant: listed_as, size: engine_volume}
      - when: vehicle == truck
        lookup:
          table: transport.trucks
          column: warm_up_warm
          where: &truck {origin: table_origin, engine: table_engine, pollutant: listed_as, size: payload}
      - when: vehicle == bus
        lookup:
          table: transport.buses
          column: warm_up_warm
          where: &bus {origin: table_origin, engine: table_engine, pollutant: listed_as, size: length}

  fleet.factors.warm_up_cold:
    input: true
    cases:
      - {when: vehicle == car,   lookup: {table: transport.cars,   column: warm_up_cold, where: *car}}
      - {when: vehicle == truck, lookup: {table: transport.trucks, column: warm_up_cold, where: *truck}}
      - {when: vehicle == bus,   lookup: {table: transport.buses,  column: warm_up_cold, where: *bus}}

  fleet.factors.warm_up_heated:
    input: true
    cases:
      - {when: vehicle == car,   lookup: {table: transport.cars,   column: warm_up_heated, where: *car}}
      - {when: vehicle == truck, lookup: {table: transport.trucks, column: warm_up_heated, where: *truck}}
      - {when: vehicle == bus,   lookup: {table: transport.buses,  column: warm_up_heated, where: *bus}}

  fleet.factors.run_warm:
    input: true
    cases:
      - {when: vehicle == car,   lookup: {table: transport.cars,   column: run_warm, where: *car}}
      - {when: vehicle == truck, lookup: {table: transport.trucks, column: run_warm, where: *truck}}
      - {when: vehicle == bus,   lookup: {table: transport.buses,  column: run_warm, where: *bus}}

  fleet.factors.run_cold:
    input: true
    cases:
      - {when: vehicle == car,   lookup: {table: transport.cars,   column: run_cold, where: *car}}
      - {when: vehicle == truck, lookup: {table: transport.trucks, column: run_cold, where: *truck}}
      - {when: vehicle == bus,   lookup: {table: transport.buses,  column: run_cold, where: *bus}}

  fleet.factors.idle:
    input: true
    cases:
      - {when: vehicle == car,   lookup: {table: transport.cars,   column: idle, where: *car}}
      - {when: vehicle == truck, lookup: {table: transport.trucks, column: idle, where: *truck}}
      - {when: vehicle == bus,   lookup: {table: transport.buses,  column: idle, where: *bus}}
