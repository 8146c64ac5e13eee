# What the sound loses on its way to a point. Distance, the screen and the green belt are in noise.terms.
method: road.noise

quantities:
  air_loss:
    title: {ru: Поглощение звука в воздухе, en: Absorption of sound in the air}
    symbol: {ru: α_воз, en: α_air}
    unit: dB/km
    valid: air_loss >= 0
    default: 5 dB/km

  dL_air:
    title: {ru: Затухание в воздухе, en: Reduction in the air}
    symbol: {ru: ΔL_воз, en: ΔL_air}
    unit: dB
    valid: dL_air >= 0
    input: true
    ref: odm-2019 (Г.13)
    basis: printed
    formula: air_loss * R

  dL_wind:
    title: {ru: Поправка на турбулентность и ветер, en: Reduction by turbulence and wind}
    symbol: {ru: ΔL_в/т, en: ΔL_wind}
    unit: dB
    input: true
    ref: odm-2019 (Г.14)
    basis: printed
    formula: 3 / (1.6 + 10^5 / R^2)
    numeric: {R: m}
    implied_unit: dB

  ground:
    title: {ru: Поверхность между дорогой и точкой, en: Ground between the road and the point}
    symbol: {ru: поверхность}
    one_of:
      soft: {ru: мягкая, en: soft, aliases: [газон, трава, lawn, grass]}
      hard: {ru: жёсткая, en: hard, aliases: [твёрдая, асфальт, бетон, вода, asphalt, concrete, water]}
    default: soft

  ground_ratio:
    title: {ru: Параметр поглощения поверхностью, en: Parameter of the ground term}
    symbol: {ru: σ_пок, en: σ_ground}
    ref: odm-2019 (Г.16)
    basis: printed
    formula: 1.4 * R * 10^(-0.3 * h_source) / (10 * h_point)
    numeric: {R: m, h_source: m, h_point: m}

  dL_soft_ground:
    title: {ru: Поглощение открытой мягкой поверхностью, en: Absorption by open soft ground}
    symbol: {ru: ΔL_мягк, en: ΔL_soft}
    unit: dB
    ref: odm-2019 (Г.15)
    basis: printed
    formula: 6 * lg(ground_ratio^2 / (1 + 0.01 * ground_ratio^2))
    implied_unit: dB

  dL_ground:
    title: {ru: Снижение поверхностью, en: Reduction by the ground}
    symbol: {ru: ΔL_пок, en: ΔL_ground}
    unit: dB
    input: true
    ref: odm-2019 (Г.15)
    jump: {at: dL_screen == 0, down: any}
    cases:
      - when: ground == soft and dL_screen == 0 and dL_soft_ground > 0
        basis: printed
        formula: dL_soft_ground
      - otherwise: true
        basis: derived
        note:
          ru: Не учитывается над жёсткой поверхностью, за экраном и там, где формула даёт отрицательное число.
          en: It does not count over hard ground, behind a screen, or where the formula is negative.
        formula: 0
    warn:
      when: not given(dL_ground) and ground == soft and 0 < dL_screen < dL_soft_ground
      ru: На расстоянии {R} экран даёт {dL_screen}, а отменяет {dL_soft_ground} поглощения поверхностью, так что по расчёту с ним шумнее, чем без него.
      en: At {R} the screen gains {dL_screen}, less than the ground term of {dL_soft_ground} that it replaces, so the calculated level is higher with it than without.

  dL_screen:
    warn:
      when: given(dL_screen) and (given(screen_height) or given(screen_distance))
      ru: dL_screen задано и взято как есть; screen_height и screen_distance не использованы.
      en: dL_screen is given and used as it is; screen_height and screen_distance are not used.

  dL_buildings:
    title: {ru: "Экранирование зданиями, насыпями и выемками", en: "Screening by buildings, embankments and cuttings"}
    symbol: {ru: ΔL_экр.застр, en: ΔL_buildings}
    unit: dB
    valid: dL_buildings >= 0
    default: 0 dB

  dL_buildings_reflection:
    title: {ru: Отражение придорожной застройкой (с минусом), en: Reflection by roadside buildings (negative)}
    symbol: {ru: ΔL_отр.застр, en: ΔL_roadside}
    unit: dB
    default: 0 dB
    warn:
      when: dL_buildings_reflection > 0
      ru: dL_buildings_reflection = {dL_buildings_reflection} вычитается и снижает уровень. Отражение, которое его повышает, задают с минусом.
      en: dL_buildings_reflection = {dL_buildings_reflection} is subtracted and lowers the level. A reflection that raises it takes a minus.

  at_facade:
    title: {ru: Точка находится у фасада, en: The point is at a facade}
    type: boolean
    reads:
      true: {ru: точка у фасада, en: the point is at a facade}
      false: {ru: точка на открытом месте, en: the point is in the open}
    default: true

  dL_reflection:
    title: {ru: Отражение от фасада, en: Reflection from the facade}
    symbol: {ru: ΔL_отр, en: ΔL_reflection}
    unit: dB
    given: [at_facade]
    ref: odm-2019 (9)
    basis: printed
    cases:
      - {when: at_facade, formula: -3 dB}
      - {otherwise: true, formula: 0}
    warn:
      when: dL_reflection > 0
      ru: dL_reflection = {dL_reflection} вычитается и снижает уровень, как в примере ОДМ. По тексту ОДМ поправка у фасада равна −3 дБА и уровень повышает.
      en: dL_reflection = {dL_reflection} is subtracted and lowers the level, as in the ODM's example. By its text the term at a facade is −3 dBA and raises the level.

  view_angle:
    title: {ru: "Угол, под которым дорога видна из точки", en: Angle over which the road is seen from the point}
    symbol: θ
    unit: deg
    valid: 0 < view_angle <= 180 deg
    default: 180 deg

  dL_view:
    title: {ru: Снижение из-за ограниченного угла видимости, en: Reduction by a limited view of the road}
    symbol: ΔL_θ
    unit: dB
    valid: dL_view >= 0
    given: [view_angle]
    ref: odm-2019 (Г.20)
    basis: printed
    formula: 10 * lg(180 deg / view_angle)
    implied_unit: dB

  dL_path:
    title: {ru: Снижение на пути до точки, en: Reduction on the way to the point}
    symbol: {ru: ΣΔL_пути, en: ΣΔL_path}
    unit: dB
    ref: odm-2019 (9), (10)
    basis: printed
    formula: dL_distance + dL_air + dL_wind + dL_ground + dL_green + dL_screen + dL_buildings + dL_buildings_reflection + dL_reflection + dL_view

  L_day:
    title: {ru: Эквивалентный уровень днём, en: Equivalent level by day}
    symbol: {ru: L_д}
    unit: dB
    ref: odm-2019 (9)
    basis: printed
    formula: L75_day - dL_path

  L_night:
    title: {ru: Эквивалентный уровень ночью, en: Equivalent level by night}
    symbol: {ru: L_н}
    unit: dB
    ref: odm-2019 (9)
    basis: printed
    formula: L75_night - dL_path

  L_max:
    title: {ru: Максимальный уровень, en: Maximum level}
    symbol: {ru: L_макс}
    unit: dB
    ref: odm-2019 (10)
    basis: printed
    formula: L75_max - dL_path

  points:
    title: {ru: Расчётные точки, en: Points}
    type: list
    varies: [R]
    needs: [R]
    always: [L_day]

  points.name:
    title: {ru: Название точки, en: Name of the point}
    type: text
