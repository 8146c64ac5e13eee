method: mass.water
title: {ru: Сброс вещества за год, en: A year's discharge of one substance}
results: [mass]

quantities:
  mass:
    title: {ru: Масса за год, en: Mass in the year}
    symbol: m
    unit: t
    also_in: t/year
    valid: mass >= 0
    given: [C]
    ref: itmo-2016 (4.13)
    basis: printed
    formula: C * q * hours

  C:
    title: {ru: Концентрация в сточных водах, en: Concentration in the wastewater}
    unit: g/m^3
    valid: C >= 0

  q:
    title: {ru: Расход сточных вод, en: Wastewater flow}
    unit: m^3/h
    valid: q >= 0

  hours:
    title: {ru: Время сброса за год, en: Hours of discharge in the year}
    symbol: τ
    unit: h
    also_in: h/year
    valid: 0 <= hours <= 8784 h
