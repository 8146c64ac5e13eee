# The two halves of the calculation that goes with a fee declaration: the masses, then the money.
method: fee.bands

figures:
  masses:
    title: {ru: Массы загрязняющих веществ за год, en: Masses of pollutants in the year}
    table:
      rows: pollutants
      of:
        - {formula: mass_norm, title: {ru: Разрешено, en: Permitted}}
        - {formula: mass_limit, title: {ru: Временно согласовано, en: Temporarily agreed}}
        - {formula: mass, title: {ru: "Фактически, всего", en: "Actual, in all"}, total: true}
        - {formula: part_norm, title: {ru: В пределах норматива, en: Within the norm}, total: true}
        - {formula: part_limit, title: {ru: В пределах лимита, en: Within the limit}, total: true}
        - {formula: part_over, title: {ru: Сверх лимита, en: Over the limit}, total: true}

  fees:
    title: {ru: Расчёт суммы платы, en: The fee by pollutant}
    table:
      rows: pollutants
      of:
        - {formula: rate, title: {ru: Ставка, en: Rate}}
        - {formula: K, title: {ru: Коэффициенты, en: Factors}}
        - {formula: fee_norm, title: {ru: В пределах норматива, en: Within the norm}, total: true}
        - {formula: fee_limit, title: {ru: В пределах лимита, en: Within the limit}, total: true}
        - {formula: fee_over, title: {ru: Сверх лимита, en: Over the limit}, total: true}
        - {formula: fee, title: {ru: Всего, en: In all}, total: true}
