method: fee.waste

figures:
  fees:
    title: {ru: Расчёт суммы платы за размещение отходов, en: The fee by waste}
    table:
      rows: wastes
      of:
        - {formula: hazard_class, title: {ru: Класс, en: Class}}
        - {formula: mass_limit, title: {ru: Лимит, en: Limit}}
        - {formula: mass, title: {ru: Размещено, en: Disposed of}, total: true}
        - {formula: rate, title: {ru: Ставка, en: Rate}}
        - {formula: fee_limit, title: {ru: В пределах лимита, en: Within the limit}, total: true}
        - {formula: fee_over, title: {ru: Сверх лимита, en: Over the limit}, total: true}
        - {formula: fee, title: {ru: Всего, en: In all}, total: true}
