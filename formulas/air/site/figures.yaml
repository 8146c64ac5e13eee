method: air.site

figures:
  group_members:
    title: {ru: Состав групп суммации, en: Members of the summation groups}
    table:
      rows: groups.members
      of: {formula: limit, title: {ru: Допустимая сумма долей ПДК в группе, en: Allowed sum of the group's shares}}

  at_receptors:
    title: {ru: Концентрации в расчётных точках, en: Concentrations at the receptors}
    table:
      rows: receptors.pollutants
      of:
        - {formula: wind_from, title: {ru: Направление ветра, en: Wind from}}
        - {formula: u, title: {ru: Скорость ветра, en: Wind speed}}
        - {formula: C, title: {ru: Концентрация без фона, en: Concentration without background}}
        - {formula: q, title: {ru: Доля ПДК с фоном, en: Share of the limit with background}}

  highest_on_grid:
    for_each: maxima
    when: q > 1
    ranked_by: q
    conclusion:
      ru: На сетке концентрация с фоном достигает {q} ПДК в точке ({x}; {y}) при ветре {wind_from}, {u}.
      en: On the grid the concentration with background reaches {q} of the limit at ({x}, {y}), in a wind from {wind_from} at {u}.

  over_at_receptor:
    for_each: receptors.pollutants
    when: q > 1
    ranked_by: q
    conclusion:
      ru: Концентрация с фоном достигает {q} ПДК при ветре {wind_from}, {u}.
      en: The concentration with background reaches {q} of the limit, in a wind from {wind_from} at {u}.
