# The dilution within a fast jet. The source reads it off nomograms that are lost; these are their closed forms.
method: water.outfall

quantities:
  d0:
    title: {ru: Диаметр выпуска, en: Outlet diameter}
    unit: m
    valid: d0 > 0

  v0:
    title: {ru: Скорость струи, en: Jet speed}
    unit: m/s
    ref: itmo-2016 §3.4.2
    basis: printed
    formula: 4 * q / (pi * d0^2)

  jet:
    title: {ru: Учитывается ли начальное разбавление, en: Whether the jet dilutes}
    type: boolean
    reads:
      true: {ru: струя быстрая, en: the jet is fast}
      false: {ru: быстрой струи нет, en: there is no fast jet}
    ref: itmo-2016 §3.4.2
    basis: printed
    formula: given(d0) and v0 > 2 m/s and v0 >= 4 * v_river

  m:
    title: {ru: Отношение скоростей реки и струи, en: River speed over jet speed}
    ref: itmo-2016 (3.9)
    basis: printed
    formula: v_river / v0

  x:
    title: {ru: Относительный избыток скорости в конце струи, en: Relative excess speed at the jet's end}
    ref: itmo-2016 (3.8)
    basis: derived
    note:
      ru: Струя кончается там, где её ось на 0,15 м/с быстрее реки; избыток отнесён к начальному.
      en: The jet ends where its axis is 0.15 m/s faster than the river; that excess is taken over the initial one.
    when: jet
    formula: 0.15 m/s / (v0 - v_river)

  delta:
    title: {ru: Относительный диаметр струи, en: Relative diameter of the jet}
    symbol: δ
    ref: lapshev
    basis: secondary
    formula: sqrt(8.1 / ((1 - m) * x^2 / 0.92 + 2 * m * x / 0.96))

  d:
    title: {ru: Диаметр струи в граничном створе, en: Diameter of the jet at its end}
    unit: m
    ref: itmo-2016 §3.4.2
    basis: printed
    when: jet
    formula: delta * d0

  n_free:
    title: {ru: Разбавление нестеснённой струи, en: Dilution in a free jet}
    symbol: {ru: n_св}
    ref: lapshev
    basis: secondary
    formula: 0.248 / (1 - m) * delta^2 * (sqrt(m^2 + 8.1 * (1 - m) / delta^2) - m)

  f:
    title: {ru: Поправка на стеснение струи, en: Correction for confinement}
    cases:
      - {when: d <= depth, formula: 1, ref: itmo-2016 §3.4.2, basis: printed}
      - {when: d > depth,  lookup: {table: water.confinement, column: f, where: {ratio: depth / d}}}

  n_full:
    title: {ru: Кратность при полном смешении, en: Dilution at complete mixing}
    symbol: {ru: n_полн}
    ref: itmo-2016 (3.1)
    basis: printed
    formula: (Q + q) / q

  n_initial:
    title: {ru: Кратность начального разбавления, en: Initial dilution}
    symbol: {ru: n_н}
    valid: n_initial >= 1
    given: [d0]
    default: 1
    ref: itmo-2016 §3.4.2
    basis: printed
    cases:
      - {when: not jet, formula: 1}
      - when: jet
        ref: itmo-2016 (3.10)
        basis: derived
        note:
          ru: Кратность ограничена снизу единицей, а сверху полным смешением.
          en: The dilution is held between 1 and complete mixing.
        formula: min(max(n_free * f, 1), n_full)
    warn:
      when: n_initial > n_full
      ru: Заданное начальное разбавление {n_initial} больше, чем при полном смешении, поэтому принято {n_full}.
      en: The given initial dilution, {n_initial}, is more than complete mixing gives, so {n_full} is used.

  n_jet:
    title: {ru: Расчётное начальное разбавление, en: Initial dilution used}
    symbol: {ru: n′_н, en: n′_initial}
    ref: itmo-2016 (3.1)
    basis: printed
    formula: min(n_initial, n_full)

  q_mixed:
    title: {ru: Расход смеси после начального разбавления, en: Mixed flow after the initial dilution}
    symbol: q′
    unit: m^3/s
    ref: itmo-2016 (3.12)
    basis: printed
    formula: n_jet * q

  l_initial:
    title: {ru: Длина зоны начального разбавления, en: Length of the zone of initial dilution}
    symbol: {ru: l_н}
    unit: m
    ref: itmo-2016 (3.11)
    basis: printed
    when: jet
    formula: d / (0.48 * (1 - 3.12 * m))

  pollutants.C_mean:
    title: {ru: Средняя концентрация в конце этой зоны, en: Mean concentration at the end of that zone}
    symbol: {ru: C_ср}
    unit: g/m^3
    ref: itmo-2016 (3.13)
    basis: printed
    formula: C_river + (C_waste - C_river) / n_jet

  pollutants.C_peak:
    title: {ru: Наибольшая концентрация в конце этой зоны, en: Peak concentration at the end of that zone}
    symbol: {ru: C_макс}
    unit: g/m^3
    ref: itmo-2016 (3.14)
    basis: printed
    when: n_jet > 1
    formula: C_mean / 0.428
    warn:
      when: C_peak > max(C_waste, C_river)
      ru: Формула даёт {C_peak}, а это больше, чем в сточных водах и в реке. При таком слабом разбавлении она неприменима.
      en: The formula gives {C_peak}, more than the wastewater or the river holds. It does not apply to so weak a dilution.
