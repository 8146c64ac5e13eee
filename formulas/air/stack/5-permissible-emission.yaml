# Whether the source complies, how much it may emit, and how well it must be cleaned.
method: air.stack

quantities:
  complies:
    title: {ru: Соблюдение ПДК, en: Compliance with the limit}
    type: verdict
    reads:
      true: {ru: ПДК соблюдается, en: the limit is met}
      false: {ru: ПДК превышена, en: the limit is exceeded}
    ref: dispersion-lab (2)
    basis: printed
    formula: Cm + C_bg <= PDK

  minor_share:
    title: {ru: Наибольшая доля ПДК у мелкого источника, en: Greatest share of the limit for a minor source}
    since: 0.2
    symbol: {ru: q_мел, en: q_minor}
    valid: minor_share > 0
    ref: itmo-2016 (2.53)
    basis: printed
    formula: 0.2

  minor_reach:
    title: {ru: Наибольшее приведённое расстояние у мелкого источника, en: Greatest weighted distance for a minor source}
    since: 0.2
    symbol: {ru: X_мел, en: X_minor}
    unit: m
    valid: minor_reach > 0
    ref: itmo-2016 (2.54)
    basis: printed
    formula: 120 m

  minor:
    title: {ru: Является ли источник мелким, en: Whether the source is minor}
    type: boolean
    reads:
      true: {ru: источник мелкий, en: the source is minor}
      false: {ru: источник не мелкий, en: the source is not minor}
    ref: itmo-2016 (2.53), (2.54)
    basis: printed
    formula: Cm / PDK <= minor_share or Cm * Xm / PDK <= minor_reach

  C_allowed:
    title: {ru: Допустимый вклад источника, en: Concentration left for the source}
    symbol: {ru: C_доп}
    unit: mg/m^3
    ref: itmo-2016 (1.1)
    basis: printed
    formula: PDK - C_bg
    refuse:
      when: C_bg >= PDK
      ru: Фон C_bg = {C_bg} не меньше ПДК (PDK = {PDK}), поэтому норматив не обеспечить ни выбросом, ни высотой, ни расстоянием.
      en: The background C_bg = {C_bg} is not below the limit PDK = {PDK}, so no emission, height or distance can comply.
      remedy:
        ru: Проверьте C_bg и PDK или запрашивайте только концентрации.
        en: Check C_bg and PDK, or ask for concentrations only.

  PDV:
    title: {ru: Предельно допустимый выброс, en: Permissible emission}
    symbol: {ru: ПДВ}
    unit: g/s
    jump: {at: not hot, down: 1.05 %}
    cases:
      - when: hot and v >= 0.5 m/s
        ref: itmo-2016 (2.55)
        basis: printed
        formula: C_allowed * H_calc^2 / (A * F * m * n * eta) * cbrt(V1_eff * dT)
        implied_unit: g / (mg * s^(2/3) * K^(1/3))
      - when: not hot and v >= 0.5 m/s
        ref: itmo-2016 (2.57)
        basis: corrected
        note:
          ru: В (2.57) напечатан лишний множитель m, которого нет ни в (2.23), ни в (2.58).
          en: (2.57) prints a stray factor m, which neither (2.23) nor (2.58) has.
        formula: C_allowed * H_calc^(4/3) / (A * F * n * eta) * 8 * V1_eff / D
        implied_unit: g / (mg * m^(1/3))
      - when: v < 0.5 m/s
        ref: itmo-2016 (2.28)
        basis: derived
        note:
          ru: Для слабого выброса формулы ПДВ в источнике нет; это (2.28), решённая относительно M.
          en: The source has no PDV for a weak release; this is (2.28) solved for M.
        formula: C_allowed * H_calc^(7/3) / (A * F * m_prime * eta)
        implied_unit: g * m^(2/3) / (mg * s)

  x_settlement:
    title: {ru: Расстояние до жилой застройки, en: Distance to housing}
    symbol: {ru: X_расч}
    unit: m
    valid: x_settlement >= 0
    warn:
      when: x_settlement > 100 km
      ru: Расстояние до жилья {x_settlement} больше 100 км, на которые рассчитана методика.
      en: The distance to housing, {x_settlement}, is beyond the 100 km that the method covers.

  S1_settlement:
    title: {ru: Доля максимума у жилой застройки, en: Share of the maximum at the housing}
    symbol: {ru: S1расч, en: S1s}
    cases:
      - when: x_settlement > Xm
        ref: itmo-2016 (2.56)
        basis: printed
        with: {x: x_settlement, u: Um}
        formula: axis_share
      - when: x_settlement <= Xm
        ref: itmo-2016 (2.55)
        basis: derived
        note:
          ru: Застройка, начинающаяся до точки максимума, получает весь максимум.
          en: Housing that begins before the maximum takes the whole of it.
        formula: 1

  # Not C_axis / Cmu, which a source with M = 0 would make 0 / 0.
  axis_share:
    title: {ru: Доля максимума с учётом рельефа, en: Share of the maximum with the terrain}
    symbol: {ru: S1р, en: S1r}
    cases:
      - {when: eta > 1 and past_terrain, formula: S1 / eta, ref: ond-86,           basis: secondary}
      - {otherwise: true,                formula: S1,       ref: itmo-2016 (2.43), basis: printed}

  PDV_settlement:
    title: {ru: ПДВ по жилой застройке, en: Permissible emission judged at the housing}
    symbol: {ru: ПДВ_расч}
    unit: g/s
    ref: itmo-2016 (2.56), (2.58)
    basis: printed
    formula: PDV / S1_settlement

  C_mouth:
    title: {ru: Допустимая концентрация в устье, en: Permissible concentration at the mouth}
    symbol: {ru: C_мт}
    unit: g/m^3
    ref: itmo-2016 (2.59)
    basis: corrected
    note:
      ru: В источнике единица напечатана как мг/м³, но г/с, делённые на м³/с, дают г/м³.
      en: The source prints the unit as mg/m³, but g/s over m³/s is g/m³.
    when: flows
    formula: PDV / V1

  cleaning_needed:
    title: {ru: Необходимое снижение выброса, en: Reduction of the emission needed}
    symbol: {ru: Э_необх, en: E_needed}
    unit: "%"
    ref: itmo-2016 (2.65)
    basis: printed
    cases:
      - {when: M > PDV,  formula: (M - PDV) / M}
      - {when: M <= PDV, formula: 0}

  PDV_dust:
    title: {ru: ПДВ пыли при данной очистке, en: Permissible emission of dust at this cleaning}
    symbol: {ru: ПДВ′, en: PDV′}
    unit: g/s
    ref: itmo-2016 example 3
    basis: printed
    with: {F: F_dust}
    formula: PDV

  cleaning_required:
    title: {ru: Требуемая очистка пыли с учётом изменения F, en: Dust cleaning required given the F that it brings}
    symbol: {ru: Э_треб, en: E_required}
    unit: "%"
    ref: itmo-2016 example 3
    basis: printed
    note:
      ru: Только для неочищенной пыли; в остальных случаях см. cleaning_needed.
      en: For untreated dust only; otherwise see cleaning_needed.
    when: cleaning == 0 and F == F_dust
    solve: {vary: cleaning, least_from_which: M * (1 - cleaning) <= PDV_dust, between: [0 %, 100 %]}
