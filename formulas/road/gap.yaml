method: road.gap
title: {ru: Санитарный разрыв автомобильной дороги, en: A road's sanitary gap}
include: [road.air, road.noise]

results:
  [gap, governs, gap_air, gap_noise, gap_day, gap_night, gap_max, pollutants.gap,
   L_day, L_night, L_max, pollutants.C,
   points.L_day, points.L_night, points.L_max, points.pollutants.C]
essential: [gap]

quantities:
  N_day:
    title: {ru: Автомобилей в сутки, en: Vehicles a day}
    symbol: {ru: N_сут}
    also_in: 1/day
    given: [traffic]
    ref: odm-2019 Г.2
    basis: printed
    formula: sum(traffic.N_day)

  heavy_share:
    title: {ru: Доля грузовых автомобилей и автобусов, en: Share of trucks and buses}
    symbol: p
    unit: "%"
    given: [traffic]
    tolerance: 2 %
    ref: odm-2019 Г.2
    basis: printed
    formula: sum(traffic.N_day where traffic.vehicle != car) / sum(traffic.N_day)

  R:
    title: {ru: Расстояние от дороги, en: Distance from the road}
    unit: m

  # The noise gap is often past the end of table 1, and a point out there must not cost the run its other results.
  sigma:
    refuse:
      when: R < 10 m or R > 250 m
      ru: Таблица 1 даёт концентрации от 10 до 250 м, а точка стоит на {R}.
      en: Table 1 gives concentrations from 10 to 250 m, and a point is at {R}.
      remedy:
        ru: Для концентраций оставьте точки от 10 до 250 м. Шум и разрывы от этого не зависят.
        en: For concentrations, keep the points within 10 to 250 m. The noise and the gaps do not need that.

  works_width:
    title: {ru: Полоса под очистные сооружения стока, en: Room for treating the run-off}
    symbol: {ru: R_оч, en: R_works}
    unit: m
    valid: works_width >= 0
    default: 0
    remark:
      when: not given(works_width)
      ru: Место под очистные сооружения (works_width) не задано и не учтено.
      en: No room for treating the run-off (works_width) is given, so none is allowed for.

  gap:
    title: {ru: Санитарный разрыв от кромки дороги, en: Sanitary gap from the road's edge}
    symbol: {ru: R_ср, en: R_gap}
    unit: m
    ref: odm-2019 §7
    basis: derived
    note:
      ru: Разрыв по шуму отсчитан от оси ближней полосы и взят как есть, с запасом в половину полосы.
      en: The noise gap runs from the nearest lane's axis and is taken as it is, which is safe by half a lane.
    formula: max(gap_air, gap_noise, works_width)
    warn:
      - when: speed != 90 km/h and any(not given(traffic.factors.m) and defined(traffic.factors.m))
        ru: Удельные выбросы табл. Г.4 даны для 90 км/ч, а скорость потока {speed}. Свои значения задаются в traffic.factors.
        en: The emission factors of table Г.4 are for 90 km/h, and the traffic runs at {speed}. Give your own in traffic.factors.
      - when: given(crossing_N_day)
        ru: Пересекающий поток (crossing_N_day) учтён только в шуме. В разрыв по воздуху его выбросы не входят.
        en: The crossing flow (crossing_N_day) counts for noise only. Its emissions are not in the gap for air.

  governs:
    title: {ru: Определяющий фактор, en: The factor that governs}
    symbol: {ru: фактор}
    one_of:
      noise: {ru: шум, en: noise}
      air: {ru: воздух, en: air}
      works: {ru: очистные сооружения, en: run-off treatment}
    ref: odm-2019 §7
    basis: printed
    cases:
      - {when: gap_noise == gap,                    formula: noise}
      - {when: gap_noise != gap and gap_air == gap, formula: air}
      - {otherwise: true,                           formula: works}
