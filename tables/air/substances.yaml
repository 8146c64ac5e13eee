table: air.substances
title: {ru: Вещества и их ПДК в воздухе населённых мест, en: Substances and their limits in ambient air}
note:
  ru: Прочерк значит, что в источнике такой ПДК нет; знак вопроса значит, что она есть, но в источниках не читается или не приведена.
  en: A dash means that the source gives no such limit; a question mark, that there is one but the sources lack it or it cannot be read.
# Cobalt and hafnium, which any letter case would turn into CO and HF.
ambiguous: [Co, Hf]
columns:
  substance: {title: {ru: Вещество, en: Substance}, key: exact}
  code: {title: {ru: Код, en: Code}, type: text, names_row: true}
  formula: {title: {ru: Формула, en: Formula}, type: text, names_row: true}
  particulate: {title: {ru: Частицы, en: Particles}, type: boolean}
  once: {title: {ru: Максимальная разовая ПДК, en: One-off limit}, unit: mg/m^3}
  daily: {title: {ru: Среднесуточная ПДК, en: Daily limit}, unit: mg/m^3}
  annual: {title: {ru: Среднегодовая ПДК, en: Annual limit}, unit: mg/m^3}
invariants:
  - daily <= once
  - annual <= daily
  - annual <= once
rows:
  - substance: NO2
    code: "0301"
    formula: NO2
    title: {ru: Азота диоксид, en: Nitrogen dioxide}
    aliases: [двуокись азота, азот (IV) оксид]
    particulate: false
    editions:
      - until: 2021-02-28
        once: 0.2
        daily: 0.04
        ref: dispersion-lab table 1
        basis: printed
        note:
          ru: В табл. 2.1 Ульянова и Сергиенко и в практикуме стоит прежняя разовая ПДК 0,085 мг/м³.
          en: Table 2.1 of Ulyanov and Sergienko and the practicum have the earlier one-off limit, 0.085 mg/m³.
      - {from: 2021-03-01, once: 0.2, daily: 0.1, annual: 0.04, ref: sanpin-2021, basis: secondary}

  - substance: NO
    code: "0304"
    formula: NO
    title: {ru: Азота оксид, en: Nitric oxide}
    aliases: [азот (II) оксид, монооксид азота, окись азота, nitrogen monoxide]
    particulate: false
    editions:
      - {from: 2021-03-01, once: 0.4, daily: none, annual: 0.06, ref: sanpin-2021, basis: secondary}

  - substance: NH3
    code: "0303"
    formula: NH3
    title: {ru: Аммиак, en: Ammonia}
    particulate: false
    editions:
      - {until: 2021-02-28, once: 0.2, daily: 0.04, ref: itmo-2016 table 2.1, basis: printed}
      - {from: 2021-03-01, once: 0.2, daily: 0.1, annual: 0.04, ref: sanpin-2021, basis: secondary}

  - substance: SO2
    code: "0330"
    formula: SO2
    title: {ru: Серы диоксид, en: Sulphur dioxide}
    aliases: [сера диоксид, двуокись серы, сернистый ангидрид, sulfur dioxide]
    particulate: false
    editions:
      - {until: 2021-02-28, once: 0.5, daily: 0.05, ref: dispersion-lab table 1, basis: printed}
      - {from: 2021-03-01, once: 0.5, daily: 0.05, annual: none, ref: sanpin-2021, basis: secondary}

  - substance: H2S
    code: "0333"
    formula: H2S
    title: {ru: Сероводород, en: Hydrogen sulphide}
    aliases: [дигидросульфид, hydrogen sulfide]
    particulate: false
    editions:
      - {until: 2021-02-28, once: 0.008, daily: 0.008, ref: itmo-2016 table 2.1, basis: printed}
      - {from: 2021-03-01, once: 0.008, daily: none, annual: 0.002, ref: sanpin-2021, basis: secondary}

  - substance: CO
    code: "0337"
    formula: CO
    title: {ru: Углерода оксид, en: Carbon monoxide}
    aliases: [углерод оксид, окись углерода, монооксид углерода, угарный газ]
    particulate: false
    editions:
      - {until: 2021-02-28, once: 5, daily: 3, ref: dispersion-lab table 1, basis: printed}
      - {from: 2021-03-01, once: 5, daily: 3, annual: 3, ref: sanpin-2021, basis: secondary}

  - substance: HF
    code: "0342"
    formula: HF
    title: {ru: Фтористый водород, en: Hydrogen fluoride}
    aliases: [фтороводород, гидрофторид]
    particulate: false
    editions:
      - {from: 2021-03-01, once: 0.02, daily: 0.014, annual: 0.005, ref: sanpin-2021, basis: secondary}

  - substance: H2SO4
    code: "0322"
    formula: H2SO4
    title: {ru: Серная кислота, en: Sulphuric acid}
    aliases: [sulfuric acid]
    editions:
      - {until: 2021-02-28, once: unknown, daily: 0.1, ref: itmo-2016 table 4.2, basis: printed}
      - {from: 2021-03-01, once: 0.3, daily: 0.1, annual: 0.001, ref: sanpin-2021, basis: secondary}

  - substance: soot
    code: "0328"
    formula: C
    title: {ru: Сажа, en: Soot}
    aliases: [углерод (сажа)]
    particulate: true
    editions:
      - {until: 2021-02-28, once: 0.15, daily: 0.05, ref: itmo-2016 table 2.1, basis: printed}
      - {from: 2021-03-01, once: 0.15, daily: 0.05, annual: none, ref: sanpin-2021, basis: secondary}

  - substance: suspended matter
    code: "2902"
    title: {ru: Взвешенные вещества, en: Suspended matter}
    aliases: [PM]
    particulate: true
    editions:
      - {until: 2021-02-28, once: 0.5, daily: 0.05, ref: itmo-2016 table 2.1; odm-2019 table А.1, basis: printed}
      - {from: 2021-03-01, once: 0.5, daily: 0.15, annual: 0.075, ref: sanpin-2021, basis: secondary}

  - substance: silica dust
    code: "2908"
    title: {ru: Пыль неорганическая с 20–70 % SiO2, en: Dust with 20–70 % SiO2}
    aliases: [пыль неорганическая 70-20 % SiO2]
    particulate: true
    editions:
      - {from: 2021-03-01, once: 0.3, daily: 0.1, annual: none, ref: sanpin-2021, basis: secondary}

  - substance: benzo(a)pyrene
    code: "0703"
    formula: C20H12
    title: {ru: Бенз(а)пирен, en: Benzo(a)pyrene}
    aliases: [бензапирен, бензпирен, BaP]
    particulate: true
    editions:
      - {until: 2021-02-28, once: none, daily: 0.000001, ref: "practicum topic 2, table 2", basis: printed}
      - {from: 2021-03-01, once: none, daily: 0.000001, annual: 0.000001, ref: sanpin-2021, basis: secondary}

  - substance: phenol
    code: "1071"
    formula: C6H5OH
    title: {ru: Фенол, en: Phenol}
    aliases: [гидроксибензол]
    particulate: false
    editions:
      - {until: 2021-02-28, once: 0.01, daily: 0.003, ref: itmo-2016 table 2.1, basis: printed}
      - {from: 2021-03-01, once: 0.01, daily: 0.006, annual: 0.003, ref: sanpin-2021, basis: secondary}

  - substance: formaldehyde
    code: "1325"
    formula: HCHO
    title: {ru: Формальдегид, en: Formaldehyde}
    aliases: [CH2O]
    particulate: false
    editions:
      - {until: 2021-02-28, once: 0.035, daily: 0.003, ref: itmo-2016 table 2.1, basis: printed}
      - {from: 2021-03-01, once: 0.05, daily: 0.01, annual: 0.003, ref: sanpin-2021, basis: secondary}

  - substance: xylenes
    code: "0616"
    formula: C8H10
    title: {ru: Ксилолы, en: Xylenes}
    aliases: [ксилол, диметилбензол, xylene]
    particulate: false
    editions:
      - {from: 2021-03-01, once: 0.2, daily: none, annual: 0.1, ref: sanpin-2021, basis: secondary}

  - substance: toluene
    code: "0621"
    formula: C7H8
    title: {ru: Толуол, en: Toluene}
    aliases: [метилбензол]
    particulate: false
    editions:
      - {from: 2021-03-01, once: 0.6, daily: none, annual: 0.4, ref: sanpin-2021, basis: secondary}

  - substance: manganese
    code: "0143"
    formula: Mn
    title: {ru: Марганец и его соединения, en: Manganese and its compounds}
    aliases: [марганец]
    particulate: true
    editions:
      - {from: 2021-03-01, once: 0.01, daily: 0.001, annual: 0.00005, ref: sanpin-2021, basis: secondary}

  - substance: lead
    code: "0184"
    formula: Pb
    title: {ru: Свинец и его неорганические соединения, en: Lead and its inorganic compounds}
    aliases: [свинец]
    particulate: true
    editions:
      - {until: 2021-02-28, once: none, daily: 0.0003, ref: "itmo-2016 table 4.2; practicum topic 2, table 2", basis: printed}
      - {from: 2021-03-01, once: 0.001, daily: 0.0003, annual: 0.00015, ref: sanpin-2021, basis: secondary}

  - substance: petrol
    code: "2704"
    title: {ru: Бензин, en: Petrol}
    aliases: [gasoline]
    particulate: false
    editions:
      - {until: 2021-02-28, once: 5, daily: 1.5, ref: dispersion-lab table 1, basis: printed}
      - {from: 2021-03-01, once: 5, daily: 1.5, annual: none, ref: sanpin-2021, basis: secondary}

  - substance: alkanes C12-C19
    code: "2754"
    title: {ru: Алканы C12–C19, en: Alkanes C12–C19}
    aliases: [углеводороды предельные C12-C19]
    particulate: false
    editions:
      - until: 2021-02-28
        once: unknown
        daily: 1.5
        ref: odm-2019 table А.1
        basis: printed
        note:
          ru: В источнике вместо среднесуточной ПДК алканов стоит ПДК бензина.
          en: The source borrows petrol's daily limit for the alkanes.
      - {from: 2021-03-01, once: 1, daily: none, annual: none, ref: sanpin-2021, basis: secondary}

  # Only in the earlier sources, which print no codes. These have no limit from March 2021: give PDK.

  - substance: NOx
    title: {ru: Азота оксиды в пересчёте на NO2, en: Nitrogen oxides as NO2}
    aliases: [оксиды азота, окислы азота, nitrogen oxides]
    particulate: false
    editions:
      - until: 2021-02-28
        once: 0.2
        daily: 0.04
        ref: itmo-2016 table 4.2; dispersion-lab table 1
        basis: derived
        note:
          ru: Табл. 4.2 считает оксиды по NO2, поэтому взяты его ПДК; в табл. 2.1 стоит прежняя разовая 0,085 мг/м³.
          en: Table 4.2 counts the oxides as NO2, so its limits apply; table 2.1 has the earlier one-off 0.085 mg/m³.

  - substance: non-toxic dust
    title: {ru: Пыль нетоксичная, en: Non-toxic dust}
    particulate: true
    editions:
      - {until: 2021-02-28, once: 0.5, daily: 0.15, ref: dispersion-lab table 1, basis: printed}

  - substance: MgO
    formula: MgO
    title: {ru: Магния оксид, en: Magnesium oxide}
    aliases: [магний оксид, окись магния]
    particulate: true
    editions:
      - {until: 2021-02-28, once: 0.4, daily: 0.05, ref: "itmo-2016 example 1, table 4.2", basis: printed}

  - substance: CS2
    formula: CS2
    title: {ru: Сероуглерод, en: Carbon disulphide}
    aliases: [сульфид углерода, carbon disulfide]
    particulate: false
    editions:
      - {until: 2021-02-28, once: 0.03, daily: 0.005, ref: "practicum topic 2, table 2; itmo-2016 table 4.2", basis: printed}

  - substance: acrolein
    formula: C3H4O
    title: {ru: Акролеин, en: Acrolein}
    particulate: false
    editions:
      - {until: 2021-02-28, once: 0.03, daily: unknown, ref: "practicum topic 2, table 2", basis: printed}

  - substance: O3
    formula: O3
    title: {ru: Озон, en: Ozone}
    particulate: false
    editions:
      - {until: 2021-02-28, once: none, daily: 0.03, ref: itmo-2016 table 4.2, basis: printed}

  - substance: Cl2
    formula: Cl2
    title: {ru: Хлор, en: Chlorine}
    particulate: false
    editions:
      - {until: 2021-02-28, once: none, daily: 0.03, ref: itmo-2016 table 4.2, basis: printed}

  - substance: acetone
    formula: CH3COCH3
    title: {ru: Ацетон, en: Acetone}
    particulate: false
    editions:
      - {until: 2021-02-28, once: none, daily: 0.33, ref: itmo-2016 table 4.2, basis: printed}

  - substance: wood dust
    title: {ru: Пыль древесная, en: Wood dust}
    particulate: true
    editions:
      - {until: 2021-02-28, once: none, daily: 0.15, ref: itmo-2016 table 4.2, basis: printed}

  - substance: mercury
    formula: Hg
    title: {ru: Неорганические соединения ртути, en: Inorganic compounds of mercury}
    aliases: [ртуть]
    editions:
      - {until: 2021-02-28, once: none, daily: 0.0003, ref: itmo-2016 table 4.2, basis: printed}

  # Named by the sources, with no limit that can be read.

  - substance: HCl
    formula: HCl
    title: {ru: Соляная кислота, en: Hydrochloric acid}
    aliases: [хлористый водород, hydrogen chloride]
    particulate: false
    once: unknown
    ref: dispersion-lab §2.1
    basis: printed

  - substance: HNO3
    formula: HNO3
    title: {ru: Азотная кислота, en: Nitric acid}
    once: unknown
    ref: dispersion-lab §2.1
    basis: printed

  - substance: ethylene
    formula: C2H4
    title: {ru: Этилен, en: Ethylene}
    particulate: false
    once: unknown
    ref: dispersion-lab §2.1
    basis: printed

  - substance: propylene
    formula: C3H6
    title: {ru: Пропилен, en: Propylene}
    particulate: false
    once: unknown
    ref: dispersion-lab §2.1
    basis: printed

  - substance: butylene
    formula: C4H8
    title: {ru: Бутилен, en: Butylene}
    particulate: false
    once: unknown
    ref: dispersion-lab §2.1
    basis: printed

  - substance: amylene
    formula: C5H10
    title: {ru: Амилен, en: Amylene}
    particulate: false
    once: unknown
    ref: dispersion-lab §2.1
    basis: printed

  - substance: methyl mercaptan
    formula: CH3SH
    title: {ru: Метилмеркаптан, en: Methyl mercaptan}
    particulate: false
    once: unknown
    ref: itmo-2016 table 4.2
    basis: printed
