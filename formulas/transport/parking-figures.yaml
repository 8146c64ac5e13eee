method: transport.parking

figures:
  # No total: NOx stands here beside the NO2 and NO that are split from it.
  inventory:
    title: {ru: Выбросы загрязняющих веществ для инвентаризации, en: Emissions for the inventory}
    table:
      rows: pollutants
      of: [G, {formula: M_year, unit: t}]

  emission:
    for_each: pollutants
    ranked_by: M_year
    conclusion:
      ru: Валовый выброс {M_year} в год, максимальный разовый {G}.
      en: The year's emission is {M_year}, and the peak rate {G}.
