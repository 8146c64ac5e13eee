# What the wastewater may hold, how well it must be treated, and the permissible discharge.
method: water.outfall

quantities:
  use:
    title: {ru: Вид водопользования, en: Use of the water}
    symbol: {ru: водопользование}
    one_of: water.uses

  fishery:
    title: {ru: Рыбохозяйственный ли объект, en: Whether the river is a fishery}
    type: boolean
    reads:
      true: {ru: объект рыбохозяйственный, en: the river is a fishery}
      false: {ru: объект не рыбохозяйственный, en: the river is not a fishery}
    ref: itmo-2016 §3.2
    basis: printed
    formula: given(use) and (use == fishery_1 or use == fishery_2)

  dC_suspended:
    title: {ru: Допустимый прирост взвешенных веществ, en: Allowed rise in suspended matter}
    symbol: {ru: m_доп, en: ΔC}
    unit: g/m^3
    valid: dC_suspended >= 0
    given: [use]
    lookup: {table: water.uses, column: dC_suspended, where: {use: use}}

  O_min:
    title: {ru: Наименьшее допустимое содержание кислорода, en: Least dissolved oxygen allowed}
    symbol: {ru: O_мин}
    unit: g/m^3
    valid: O_min >= 0
    given: [use]
    lookup: {table: water.uses, column: O_min, where: {use: use}}

  O_river:
    title: {ru: Растворённый кислород в реке, en: Dissolved oxygen in the river}
    symbol: {ru: O_р}
    unit: g/m^3
    valid: O_river >= 0

  in_settlement:
    title: {ru: Выпуск в черте населённого пункта, en: The outlet is inside a settlement}
    type: boolean
    reads:
      true: {ru: выпуск в населённом пункте, en: the outlet is inside a settlement}
      false: {ru: выпуск вне населённого пункта, en: the outlet is outside a settlement}
    default: false

  t:
    title: {ru: Время добегания до контрольного створа, en: Travel time to the control section}
    unit: day
    ref: itmo-2016 (3.33)
    basis: printed
    formula: l_fairway / v_river

  k1:
    title: {ru: Скорость потребления кислорода в сточных водах, en: Rate of oxygen uptake in the wastewater}
    unit: 1/day
    valid: k1 >= 0
    given: [T_waste]
    basis: derived
    note: &interpolated
      ru: Между строками источника значения интерполируются линейно.
      en: Values between the source's rows are interpolated linearly.
    lookup: {table: water.decay, column: k1, where: {T: T_waste}}

  k2:
    title: {ru: Скорость потребления кислорода в реке, en: Rate of oxygen uptake in the river}
    unit: 1/day
    valid: k2 >= 0
    given: [T_river]
    basis: derived
    note: *interpolated
    lookup: {table: water.decay, column: k2, where: {T: T_river}}

  pollutants:
    title: {ru: Загрязняющие вещества, en: Pollutants}
    type: list
    always: [C_allowed, NDS, NDS_basin]
    unique: name

  pollutants.name:
    title: {ru: Вещество, en: Substance}
    symbol: {ru: вещество}
    type: text

  pollutants.kind:
    title: {ru: Род вещества, en: Kind of pollutant}
    symbol: {ru: род}
    one_of:
      conservative: {ru: консервативное, en: conservative}
      suspended: {ru: взвешенные вещества, en: suspended matter, aliases: [взвешенные]}
      bod: {ru: БПК, en: BOD}
    default: conservative
    warn:
      when: not given(kind) and listed_as_suspended
      ru: "Вещество считается консервативным. Для взвешенных веществ укажите kind: suspended."
      en: "The pollutant counts as conservative. For suspended matter, give kind: suspended."

  pollutants.listed_as_suspended:
    title: {ru: Это взвешенные вещества, en: It is suspended matter}
    type: boolean
    lookup: {table: water.substances, column: suspended, where: {substance: name}, optional: true}

  pollutants.C_waste:
    title: {ru: Концентрация в сточных водах, en: Concentration in the wastewater}
    symbol: {ru: C_ст}
    unit: g/m^3
    valid: C_waste >= 0

  pollutants.C_river:
    title: {ru: Фоновая концентрация в реке, en: Concentration in the river}
    symbol: {ru: C_р}
    unit: g/m^3
    valid: C_river >= 0

  pollutants.PDK:
    title: {ru: ПДК в воде (по названию только для рыбохозяйственных объектов), en: Limit in the water (by name for fisheries only)}
    symbol: {ru: ПДК}
    unit: g/m^3
    valid: PDK > 0
    input: true
    when: fishery
    lookup: {table: water.substances, column: PDK, where: {substance: name}}
    remark:
      when: not given(PDK) and as_element
      ru: Табличное значение дано в пересчёте на азот или фосфор. Задавайте количество элемента, а не иона.
      en: The table's figure is in terms of nitrogen or phosphorus. Give the amount of the element, not of the ion.

  pollutants.as_element:
    title: {ru: Вещество считается по элементу, en: It is counted as its element}
    type: boolean
    lookup: {table: water.substances, column: as_element, where: {substance: name}, optional: true}

  pollutants.C_limit:
    title: {ru: Норматив в контрольном створе, en: Limit at the control section}
    symbol: {ru: C_норм}
    unit: g/m^3
    basis: printed
    cases:
      - {when: kind == suspended, formula: C_river + dC_suspended, ref: itmo-2016 (3.6)}
      - {when: kind != suspended, formula: PDK,                    ref: itmo-2016 (3.4)}

  pollutants.C_decay:
    title: {ru: Допустимое БПК по самоочищению, en: BOD allowed by decay}
    symbol: {ru: L_1}
    unit: g/m^3
    ref: itmo-2016 (3.32)
    basis: printed
    when: kind == bod
    formula: (n - 1) / 10^(-k1 * t) * (PDK - C_river * 10^(-k2 * t)) + PDK / 10^(-k1 * t)
    warn:
      when: true
      ru: "Учёт самоочищения не нормативный: официальная методика, (3.37) и (3.38), его не учитывает (kind: conservative), а табличное k1 относится к стокам пищевой промышленности."
      en: "Counting the decay is not normative: the official method, (3.37) and (3.38), ignores it (kind: conservative), and the table's k1 is for food-industry wastewater."

  pollutants.C_oxygen:
    title: {ru: Допустимое БПК по кислороду, en: BOD allowed by oxygen}
    symbol: {ru: L_2}
    unit: g/m^3
    ref: itmo-2016 (3.35)
    basis: printed
    when: kind == bod
    formula: (n - 1) / 0.4 * (O_river - 0.4 * C_river - O_min) - O_min / 0.4

  pollutants.C_diluted:
    title: {ru: Концентрация по условию разбавления, en: Concentration that the dilution allows}
    symbol: {ru: C_разб}
    unit: g/m^3
    basis: printed
    cases:
      - {when: kind == conservative, formula: n * (PDK - C_river) + C_river, ref: itmo-2016 (3.5)}
      - {when: kind == suspended,    formula: n * dC_suspended + C_river,    ref: itmo-2016 (3.7)}
      - {when: kind == bod,          formula: "min(C_decay, C_oxygen)",      ref: itmo-2016 §3.7.4}

  pollutants.C_allowed:
    title: {ru: Допустимая концентрация в сточных водах, en: Concentration allowed in the wastewater}
    symbol: {ru: C_доп}
    unit: g/m^3
    ref: itmo-2016 §3.2
    basis: printed
    jump: {at: C_river == C_limit, down: any}
    cases:
      - {when: in_settlement or C_river >= C_limit or C_diluted < C_limit, formula: C_limit}
      - {otherwise: true, formula: C_diluted}
    warn:
      - when: in_settlement
        ru: В населённом пункте норматив {C_limit} относится к самим сточным водам.
        en: Inside a settlement the limit, {C_limit}, applies to the wastewater itself.
      - when: not in_settlement and kind == bod and C_oxygen < C_limit
        ru: Кислорода в реке ({O_river} при норме {O_min}) не хватает на окисление этой нагрузки.
        en: The river's oxygen, {O_river} against a minimum of {O_min}, is too little for this load.
      - when: not in_settlement and (C_river >= C_limit or C_diluted < C_limit)
        ru: Река (фон {C_river}) не может принять эту нагрузку, поэтому норматив {C_limit} относится к самим сточным водам.
        en: The river, at {C_river}, cannot take the load, so the limit, {C_limit}, applies to the wastewater itself.

  pollutants.treatment:
    title: {ru: Необходимая степень очистки, en: Treatment needed}
    symbol: {ru: Э, en: E}
    unit: "%"
    ref: itmo-2016 (3.40)-(3.42)
    basis: printed
    when: given(C_waste)
    cases:
      - {when: C_waste > C_allowed,  formula: (C_waste - C_allowed) / C_waste}
      - {when: C_waste <= C_allowed, formula: 0}

  pollutants.NDS:
    title: {ru: Норматив допустимого сброса, en: Permissible discharge}
    symbol: {ru: НДС}
    unit: g/h
    ref: itmo-2016 (3.43)-(3.45)
    basis: printed
    formula: C_allowed * q
    warn:
      when: NDS > NDS_basin
      ru: НДС по разбавлению, {NDS}, больше, чем оставляет этому выпуску НДВ бассейна, {NDS_basin}.
      en: The discharge that the dilution allows, {NDS}, is more than the basin's limit leaves for this outfall, {NDS_basin}.

  pollutants.NDV:
    title: {ru: Норматив допустимого воздействия на бассейн за год, en: The basin's limit for the year}
    symbol: {ru: НДВ}
    unit: t
    also_in: t/year
    valid: NDV >= 0

  pollutants.mass_others:
    title: {ru: Сброс остальных выпусков бассейна за год, en: The year's discharge from the basin's other outfalls}
    symbol: {ru: M_др}
    unit: t
    also_in: t/year
    valid: mass_others >= 0

  hours:
    title: {ru: Время сброса за год, en: Hours of discharge in the year}
    symbol: τ
    unit: h
    also_in: h/year
    valid: 0 < hours <= 8784 h

  pollutants.NDS_basin:
    title: {ru: Сброс в пределах НДВ бассейна, en: Discharge within the basin's limit}
    symbol: {ru: НДС_басс}
    unit: g/h
    ref: itmo-2016 §3.2
    basis: printed
    when: given(NDV)
    formula: max(0.8 * NDV - mass_others, 0) / hours
