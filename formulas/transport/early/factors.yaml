# The factors of tables 2.1 to 2.7 and their corrections. A row gives any cell that cannot be read.
method: transport.depot_early

quantities:
  # The practicum does not count sulphur dioxide.
  fleet.factors.pollutant:
    one_of:
      CO: {aliases: [оксид углерода]}
      CH: {aliases: [углеводороды]}
      NOx: {aliases: [оксиды азота]}
      soot: {ru: сажа, aliases: [C]}
      Pb: {aliases: [свинец, lead]}

  fleet.factors.emitted:
    ref: practicum §2.2
    basis: printed
    cases:
      - {when: not own and pollutant == soot, formula: engine == diesel}
      - {when: not own and pollutant == Pb,   formula: engine == carburettor and d_lead > 0}
      - {otherwise: true,                     formula: true}

  fleet.factors.warm_up_warm:
    input: true
    lookup:
      table: transport.early_factors
      column: warm_up_warm
      where: &row {category: category, engine: table_engine, pollutant: pollutant}

  fleet.factors.warm_up_cold:
    input: true
    lookup: {table: transport.early_factors, column: warm_up_cold, where: *row}

  fleet.factors.warm_up_heated:
    input: true
    cases:
      - when: kind == car
        ref: practicum table 2.2
        basis: derived
        note:
          ru: Для легковых таблица не выделяет подогрев, поэтому он сокращает только время прогрева.
          en: The table for cars does not set a heated start apart, so that shortens only the warm-up time.
        formula: warm_up_cold
      - when: kind != car
        lookup: {table: transport.early_factors, column: warm_up_heated, where: *row}

  fleet.factors.run_warm:
    input: true
    lookup: {table: transport.early_factors, column: run_warm, where: *row}

  fleet.factors.run_cold:
    input: true
    lookup: {table: transport.early_factors, column: run_cold, where: *row}

  fleet.factors.idle:
    input: true
    lookup: {table: transport.early_factors, column: idle, where: *row}

  fleet.factors.k_gas:
    title: {ru: Множитель для сжатого газа, en: Multiplier for compressed gas}
    symbol: {ru: k_газ}
    input: true
    valid: k_gas > 0
    ref: practicum table 2.1-2.6
    basis: printed
    cases:
      - when: engine == gas and pollutant == CO
        basis: derived
        note: &idling
          ru: Множитель дан во всех таблицах, кроме 2.7. Он применён и к её холостому ходу, как в таблицах легковых.
          en: Every table but 2.7 gives the multiplier. It is applied to that table's idling too, as it is for cars.
        formula: 0.51
      - {when: engine == gas and pollutant == CH, basis: derived, note: *idling, formula: 0.59}
      - {otherwise: true, formula: 1}
    warn:
      when: not given(k_gas) and own and k_gas < 1
      ru: "Заданные удельные выбросы поняты как бензиновые и умножены на {k_gas}. Если они уже для газа, укажите k_gas: 1."
      en: "The given factors are read as petrol's and multiplied by {k_gas}. If they are for gas already, give k_gas: 1."

  fleet.factors.k_warm_up:
    default: k_gas

  fleet.factors.k_run:
    default: k_gas

  control:
    title: {ru: Контроль токсичности, en: Exhaust control}
    symbol: {ru: контроль}
    one_of:
      "no": {ru: нет, en: no control, aliases: ["false", "none"]}
      service: {ru: при ТО-2, en: at service, aliases: [ТО-2]}
      daily: {ru: при выпуске на линию, en: daily, aliases: [ежедневно]}
    default: '"no"'

  fleet.factors.k_control:
    title: {ru: Снижение выброса при контроле, en: Reduction under exhaust control}
    symbol: k
    input: true
    cases:
      - {when: control == "no" or pollutant == NOx, formula: 1, ref: practicum §2.2, basis: printed}
      - otherwise: true
        lookup: {table: transport.early_control, column: k, where: {control: control, pollutant: pollutant}}
