# Each zone's value is its area; its outline goes to maps, GeoJSON and DXF.
method: air.site

quantities:
  zone:
    title: {ru: Зона превышения ПДК, en: Zone where a limit is exceeded}
    symbol: {ru: S_СЗЗ, en: S_zone}
    unit: m^2
    ref: dispersion-lab §2.2
    basis: printed
    when: count(grid) > 0
    search: {contour: {in: nodes, above: 1, with_base: true}}

  q_influence:
    title: {ru: Доля ПДК на границе зоны влияния, en: Share of the limit at the edge of the zone of influence}
    symbol: {ru: q_вл}
    ref: ond-86
    basis: secondary
    formula: 0.05

  influence:
    title: {ru: Зона влияния, en: Zone of influence}
    symbol: {ru: S_вл, en: S_influence}
    unit: m^2
    ref: ond-86
    basis: secondary
    when: count(grid) > 0
    search: {contour: {in: nodes, above: q_influence, with_base: false}}

  wind_rose:
    title: {ru: Роза ветров, en: Wind rose}
    type: list
    needs: [name, P]
    unique: name

  wind_rose.bearing:
    title: {ru: Азимут этой стороны, en: Bearing of that side}
    symbol: α
    unit: deg
    lookup: {table: air.bearings, column: bearing, where: {direction: side}}

  wind_rose.stretch:
    title: {ru: Растяжение зоны в эту сторону, en: Stretch of the zone on that side}
    symbol: k
    ref: practicum §1.5, §1.6
    basis: printed
    formula: max(P / P0, 1)

  wind_rose.L0:
    title: {ru: Размер зоны от источников в эту сторону, en: Reach of the zone from the sources on that side}
    unit: m
    ref: dispersion-lab §2.2
    basis: printed
    when: count(grid) > 0
    search: {reach: {in: zone, bearing: bearing}}

  wind_rose.L_zone:
    title: {ru: Размер санитарно-защитной зоны, en: Extent of the sanitary zone}
    symbol: {ru: L_СЗЗ}
    unit: m
    ref: practicum §1.5, §1.6
    basis: printed
    when: count(grid) > 0
    formula: L0 * stretch

  zone_stretched:
    title: {ru: Зона с учётом розы ветров, en: Zone stretched by the wind rose}
    symbol: {ru: S_роз, en: S_rose}
    unit: m^2
    ref: practicum §1.5, §1.6
    basis: derived
    note:
      ru: Каждая точка контура отодвинута от ближайшего источника; между румбами растяжение меняется линейно.
      en: Each point of the contour moves away from its nearest source; between two directions the stretch changes linearly.
    when: count(grid) > 0 and given(wind_rose)
    search:
      stretched: {in: zone, sides: {rows: wind_rose, bearing: bearing, factor: stretch, frequency: P}}
