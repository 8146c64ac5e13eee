# How far the excess and the influence reach, and the sanitary zone stretched by the wind rose.
method: air.stack

quantities:
  # The far bound of each search only closes the range; an answer beyond 100 km has its warning.
  X_safe:
    title: {ru: Безопасное расстояние при опасной скорости ветра, en: Safe distance at the dangerous wind speed}
    symbol: {ru: X_доп}
    unit: m
    ref: itmo-2016 example 1
    basis: printed
    # Once the limit is passed at all, it is passed as far out as the maximum.
    jump: any
    cases:
      - {when: Cm <= C_allowed, formula: 0}
      - when: Cm > C_allowed
        with: {u: Um}
        solve: {vary: x, least_from_which: C_axis <= C_allowed, between: [Xm, 100000 km]}
    warn:
      when: X_safe > 100 km
      ru: X_safe = {X_safe} больше 100 км, на которые рассчитана методика.
      en: X_safe = {X_safe} is beyond the 100 km that the method covers.
    remark:
      when: X_safe > 0
      ru: X_safe относится только к опасной скорости ветра. При других скоростях превышение может достигать большего расстояния, см. X_safe_any_wind.
      en: X_safe holds at the dangerous wind speed only. Other winds can reach farther; see X_safe_any_wind.

  X_safe_in_wind:
    title: {ru: Безопасное расстояние при данном ветре, en: Safe distance in this wind}
    symbol: {ru: X_доп.u, en: X_safe.u}
    unit: m
    ref: itmo-2016 example 1, (2.37), (2.40)
    basis: derived
    note:
      ru: Расчёт примера, повторённый для другой скорости ветра.
      en: The example's calculation, repeated for another wind speed.
    jump: any
    cases:
      - {when: Cmu <= C_allowed, formula: 0}
      - when: Cmu > C_allowed
        solve: {vary: x, least_from_which: C_axis <= C_allowed, between: [Xmu, 100000 km], samples: 24}

  u_max:
    title: {ru: Наибольшая расчётная скорость ветра, en: Highest wind speed to consider}
    symbol: {ru: u_макс}
    unit: m/s
    valid: u_max >= 0.5 m/s
    default: 6 m/s

  X_safe_any_wind:
    title: {ru: Безопасное расстояние при любом расчётном ветре, en: Safe distance in any wind up to the greatest}
    symbol: {ru: X_доп.макс}
    unit: m
    ref: itmo-2016 §2.2.3
    basis: derived
    note:
      ru: Источник рассматривает только опасную скорость; здесь взято наибольшее расстояние по всем скоростям.
      en: The source considers the dangerous speed only; this is the greatest distance over all speeds.
    solve: {vary: u, maximum_of: X_safe_in_wind, between: [0.5 m/s, u_max], samples: 24}
    warn:
      - when: Um > u_max and Cm > C_allowed
        ru: Опасная скорость ветра {Um} больше u_max = {u_max} и в X_safe_any_wind не учтена, поэтому оно может оказаться меньше X_safe. Если такие ветры бывают, увеличьте u_max.
        en: The dangerous wind speed, {Um}, is above u_max = {u_max} and is left out of X_safe_any_wind, which can therefore be less than X_safe. Raise u_max if such winds occur.
      - when: X_safe_any_wind > 100 km
        ru: X_safe_any_wind = {X_safe_any_wind} больше 100 км, на которые рассчитана методика.
        en: X_safe_any_wind = {X_safe_any_wind} is beyond the 100 km that the method covers.

  influence_share:
    title: {ru: Доля ПДК на границе зоны влияния, en: Share of the limit at the edge of the zone of influence}
    since: 0.2
    symbol: {ru: q_вл, en: q_influence}
    valid: influence_share > 0
    ref: ond-86
    basis: secondary
    formula: 0.05

  k_influence:
    title:
      ru: Наименьший радиус зоны влияния в расстояниях до максимума
      en: Least radius of the zone of influence in distances to the maximum
    since: 0.2
    symbol: {ru: k_вл, en: k_influence}
    valid: k_influence > 0
    ref: ond-86
    basis: secondary
    formula: 10

  C_faint:
    title: {ru: Концентрация на границе зоны влияния, en: Concentration at the edge of the zone of influence}
    symbol: {ru: C_вл}
    unit: mg/m^3
    ref: ond-86
    basis: secondary
    formula: influence_share * PDK

  X_faint:
    title: {ru: Расстояние до этой концентрации, en: Distance to that concentration}
    symbol: X2
    unit: m
    ref: ond-86
    basis: secondary
    jump: any
    cases:
      - {when: Cm <= C_faint, formula: 0}
      - when: Cm > C_faint
        with: {u: Um}
        solve: {vary: x, least_from_which: C_axis <= C_faint, between: [Xm, 100000 km]}

  X_influence:
    title: {ru: Радиус зоны влияния, en: Radius of the zone of influence}
    symbol: {ru: X_вл}
    unit: m
    ref: ond-86
    basis: secondary
    formula: max(k_influence * Xm, X_faint)
    warn:
      when: X_influence > 100 km
      ru: X_influence = {X_influence} больше 100 км, на которые рассчитана методика.
      en: X_influence = {X_influence} is beyond the 100 km that the method covers.

  L0:
    title: {ru: Радиус зоны при круговой розе ветров, en: Radius of the zone for an even wind rose}
    unit: m
    valid: L0 >= 0
    ref: practicum §1.5
    basis: printed
    default: X_safe

  enterprise_class:
    title: {ru: Класс предприятия, en: Class of the enterprise}
    symbol: {ru: класс, en: class}
    one_of: air.zone_classes

  L_class:
    title: {ru: Нормативный радиус зоны, en: Radius of the zone for the class}
    symbol: {ru: L_кл}
    unit: m
    lookup: {table: air.zone_classes, column: radius, where: {class: enterprise_class}}

  wind_rose:
    title: {ru: Роза ветров, en: Wind rose}
    type: list
    needs: [name, P]
    always: [L]
    unique: name

  wind_rose.name:
    title: {ru: Откуда дует ветер, en: Where the wind blows from}
    symbol: {ru: румб, en: from}
    one_of: air.compass

  wind_rose.P:
    title: {ru: Повторяемость направления, en: Frequency of the direction}
    unit: "%"
    valid: 0 <= P <= 100 %

  P0:
    title: {ru: Повторяемость румба при круговой розе, en: Frequency of a direction in an even rose}
    unit: "%"
    ref: practicum §1.5
    basis: printed
    formula: 100 % / count(wind_rose)
    warn:
      when: abs(P_total - 100 %) > 2 %
      ru: Повторяемости в розе ветров дают в сумме {P_total}, а не 100 %. Перечислите все румбы, в процентах и без штилей.
      en: The frequencies of the wind rose total {P_total}, not 100 %. List every direction, in per cent and without calms.
    remark:
      when: true
      ru: Строка розы ветров названа по тому, откуда дует ветер; зона вытягивается в противоположную сторону (side).
      en: A row of the wind rose is named for where the wind blows from; its zone lies on the opposite side (side).

  P_total:
    title: {ru: Сумма повторяемостей, en: Total of the frequencies}
    unit: "%"
    ref: practicum §1.5
    basis: printed
    formula: sum(wind_rose.P)

  wind_rose.L:
    title: {ru: Расстояние с учётом повторяемости, en: Distance weighted by the frequency}
    unit: m
    ref: practicum §1.5
    basis: printed
    formula: L0 * P / P0

  wind_rose.L_zone:
    title: {ru: Размер санитарно-защитной зоны, en: Extent of the sanitary zone}
    symbol: {ru: L_СЗЗ}
    unit: m
    ref: practicum §1.5, §1.6
    basis: printed
    cases:
      - {when: given(enterprise_class), formula: "max(L, L0, L_class)"}
      - {otherwise: true,               formula: "max(L, L0)"}

  wind_rose.side:
    title: {ru: С какой стороны от источника лежит зона, en: Side of the source on which the zone lies}
    symbol: {ru: сторона}
    one_of: air.compass
    lookup: {table: air.compass, column: opposite, where: {direction: name}}
