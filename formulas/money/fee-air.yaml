method: fee.air
title: {ru: Плата за выбросы в атмосферу, en: Fee for emissions into the air}
include: fee.bands

misprints:
  - ru: В примере 3 в плате 178964,5 руб. потеряна цифра; верно 1789642,5 руб.
    en: The fee of example 3, 178964.5 rub, has lost a digit; it is 1789642.5 rub.

quantities:
  region:
    title: {ru: Экономический район (до 2018 года), en: Economic region (before 2018)}
    symbol: {ru: район}
    one_of: fee.regions

  K_region:
    given: [region]
    lookup: {table: fee.regions, column: air, where: {region: region}}

  city:
    title: {ru: Выброс в городе (до 2018 года), en: The source is in a city (before 2018)}
    type: boolean
    reads:
      true: {ru: источник в городе, en: the source is in a city}
      false: {ru: источник вне города, en: the source is outside a city}
    default: federal_city

  k_city:
    title: {ru: Множитель для города (до 2018 года), en: Multiplier for a city (before 2018)}
    since: 0.2
    symbol: {ru: k_гор, en: k_city}
    valid: k_city > 0
    ref: itmo-2016 table 4.6
    basis: printed
    formula: 1.2

  K_place:
    editions:
      - edition: rates-2003
        cases:
          - {when: not city, formula: K_region, ref: itmo-2016 (4.15), basis: printed}
          - when: city
            ref: itmo-2016 table 4.6
            basis: derived
            note:
              ru: В источнике коэффициент «увеличивается на 1,2»; это понято как умножение.
              en: The source says that the coefficient is "increased by 1.2"; we read that as a factor.
            formula: k_city * K_region
      - {edition: from-2018, formula: K_protected, ref: fee-rules-2018, basis: secondary}
    warn:
      when: not old_rules and ((given(city) and city) or given(region))
      ru: С 2018 года район и город на плату не влияют, поэтому region и city не использованы.
      en: From 2018 neither the region nor a city changes the fee, so region and city are not used.

  pollutants: {include: mass.air}

  pollutants.PDV:
    title: {ru: Предельно допустимый выброс, en: Permissible emission}
    symbol: {ru: ПДВ}
    unit: g/s
    valid: PDV >= 0

  pollutants.mass_norm:
    given: [PDV]
    ref: itmo-2016 example 3
    basis: printed
    formula: PDV * hours
    default: 0

  pollutants.rate:
    editions:
      - {edition: rates-2003, lookup: {table: fee.air_rates_2003, column: rate, where: {substance: substance}}}
      - {edition: from-2018,  lookup: {table: fee.air_rates,      column: rate, where: {substance: substance}}}

  pollutants.listed_year:
    title: {ru: Год норматива по таблице, en: Year of the rate in the table}
    symbol: {ru: год_т, en: year_t}
    when: given(substance)
    lookup: {table: fee.air_rates_2003, column: year, where: {substance: substance}, optional: true}

  pollutants.rate_year:
    ref: itmo-2016 table 4.5
    basis: printed
    cases:
      - {when: defined(listed_year), formula: listed_year}
      - {otherwise: true,            formula: 2003}
    warn:
      when: not given(rate_year) and not defined(listed_year)
      ru: "Ставка не из таблицы и индексируется как норматив 2003 года. Если она 2005 года, укажите rate_year: 2005."
      en: "The rate is not from the table, and is indexed as one of 2003. If it is of 2005, give rate_year: 2005."
