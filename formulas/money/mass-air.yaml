method: mass.air
title: {ru: Выброс вещества за год, en: A year's emission of one substance}
results: [mass]

quantities:
  mass:
    title: {ru: Масса за год, en: Mass in the year}
    symbol: m
    unit: t
    also_in: t/year
    valid: mass >= 0
    given: [M]
    ref: itmo-2016 (4.3)
    basis: printed
    formula: M * hours

  M:
    title: {ru: Средняя мощность выброса, en: Mean emission rate}
    unit: g/s
    valid: M >= 0

  hours:
    title: {ru: Время работы за год, en: Operating hours in the year}
    symbol: τ
    unit: h
    also_in: h/year
    valid: 0 <= hours <= 8784 h
