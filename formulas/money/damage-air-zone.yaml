# The zone of active pollution, and the value of the land within it.
method: damage.air

quantities:
  sigma:
    title: {ru: Относительная опасность загрязнения территории, en: Relative hazard for the land}
    symbol: σ
    valid: sigma >= 0
    given: [land]
    ref: itmo-2016 (4.4)
    basis: printed
    formula: sum(land.share * land.sigma)
    refuse:
      when: abs(share_total - 100 %) > 0.05 %
      ru: Доли территорий (land.share) дают в сумме {share_total}, а не 100 %.
      en: The shares of the land (land.share) total {share_total}, not 100 %.
      remedy:
        ru: Добавьте недостающую территорию или исправьте доли; вместо долей можно задать площади (area).
        en: Add the land that is missing or correct the shares; rows may give their area instead.
    warn:
      when: all(given(land.area)) and abs(area_total - zone_area) > 0.02 * zone_area
      ru: Площади территорий дают {area_total}, а зона активного загрязнения занимает {zone_area}. Доли взяты от суммы площадей.
      en: The areas of the land total {area_total}, but the zone of active pollution covers {zone_area}. The shares are of that total.

  land:
    title: {ru: Территории в зоне, en: Land in the zone}
    type: list
    named_by: type

  land.name:
    title: {ru: Название участка, en: Name of the plot}
    type: text

  land.type:
    title: {ru: Тип территории, en: Type of land}
    symbol: {ru: тип}
    one_of: damage.land
    unless_given: sigma

  land.density:
    title: {ru: Жителей на гектаре, en: Residents per hectare}
    symbol: n
    unit: 1/ha
    valid: density >= 0

  land.irrigated:
    title: {ru: Орошается, en: Irrigated}
    type: boolean
    reads:
      true: {ru: орошается, en: irrigated}
      false: {ru: не орошается, en: not irrigated}
    default: false

  land.sigma_listed:
    title: {ru: Показатель σ по таблице, en: Coefficient σ from the table}
    symbol: {ru: σ_т, en: σ_t}
    lookup: {table: damage.land, column: sigma, where: {type: type}}

  land.per_density:
    title: {ru: Показатель σ на жителя, en: Coefficient σ per resident}
    symbol: {ru: σ_ж, en: σ_r}
    unit: ha
    lookup: {table: damage.land, column: per_density, where: {type: type}}

  land.if_irrigated:
    title: {ru: Множитель при орошении, en: Factor for irrigation}
    symbol: {ru: k_ор, en: k_irr}
    lookup: {table: damage.land, column: if_irrigated, where: {type: type}, optional: true}

  land.sigma:
    title: {ru: Показатель σ участка, en: Coefficient σ of the plot}
    symbol: σ_j
    valid: sigma >= 0
    given: [type]
    ref: itmo-2016 table 4.1
    basis: printed
    cases:
      - {when: not defined(sigma_listed),                                     formula: per_density * density}
      - {when: defined(sigma_listed) and irrigated and defined(if_irrigated), formula: if_irrigated * sigma_listed}
      - {otherwise: true,                                                     formula: sigma_listed}
    warn:
      when: irrigated and (given(sigma) or not defined(if_irrigated))
      ru: Орошение не учтено. Оно удваивает только табличное σ пашен, садов, виноградников и сенокосов.
      en: Irrigation is not counted. It doubles only the table's σ for arable land, orchards, vineyards and hayfields.

  land.area:
    title: {ru: Площадь участка, en: Area of the plot}
    symbol: S_j
    unit: ha
    valid: area >= 0

  land.share:
    title: {ru: Доля зоны, en: Share of the zone}
    symbol: {ru: доля}
    unit: "%"
    valid: 0 <= share <= 100 %
    given: [area]
    tolerance: 2 %
    ref: itmo-2016 (4.4)
    basis: printed
    formula: area / area_total

  area_total:
    title: {ru: Сумма площадей, en: Total of the areas}
    symbol: S
    unit: ha
    ref: itmo-2016 (4.4)
    basis: printed
    formula: sum(land.area)

  share_total:
    title: {ru: Сумма долей, en: Total of the shares}
    unit: "%"
    ref: itmo-2016 (4.4)
    basis: printed
    formula: sum(land.share)

  source:
    title: {ru: Вид источника, en: Kind of source}
    symbol: {ru: источник}
    one_of:
      stack: {ru: труба, en: stack, aliases: [организованный]}
      highway: {ru: автомагистраль, en: highway}
      low_fugitive: {ru: низкий неорганизованный, en: low fugitive}
      high_fugitive: {ru: высокий неорганизованный, en: high fugitive}
    default: stack

  length:
    title: {ru: Длина автомагистрали, en: Length of a highway}
    symbol: L
    unit: m
    valid: length > 0

  perimeter:
    title: {ru: Периметр низкого неорганизованного источника, en: Perimeter of a low fugitive source}
    symbol: P
    unit: m
    valid: perimeter >= 0
    default: 0

  source_area:
    title: {ru: Площадь низкого неорганизованного источника, en: Area of a low fugitive source}
    symbol: S0
    unit: ha
    valid: source_area >= 0
    default: 0

  k_zone_inner:
    title: {ru: Внутренний радиус зоны в высотах факела, en: Inner radius of the zone in heights of the plume}
    since: 0.2
    symbol: {ru: k_внутр, en: k_inner}
    valid: 0 <= k_zone_inner < k_zone_outer
    ref: itmo-2016 (4.5)
    basis: printed
    formula: 2

  k_zone_outer:
    title: {ru: Внешний радиус зоны в высотах факела, en: Outer radius of the zone in heights of the plume}
    since: 0.2
    symbol: {ru: k_внеш, en: k_outer}
    valid: k_zone_outer > 0
    ref: itmo-2016 (4.5)
    basis: printed
    formula: 20

  k_high_fugitive:
    title:
      ru: Радиус зоны высокого неорганизованного источника в его высотах
      en: Radius of a high fugitive source's zone in its heights
    since: 0.2
    symbol: {ru: k_выс, en: k_high}
    valid: k_high_fugitive > 0
    ref: practicum §6.2
    basis: printed
    formula: 20

  r_low_fugitive:
    title: {ru: Ширина зоны вокруг низкого неорганизованного источника, en: Width of the zone around a low fugitive source}
    since: 0.2
    symbol: {ru: r_низ, en: r_low}
    unit: m
    valid: r_low_fugitive > 0
    ref: itmo-2016 §4.2.1
    basis: printed
    formula: 1000 m

  highway_strip:
    title: {ru: Ширина зоны вдоль автомагистрали, en: Width of the zone along a highway}
    since: 0.2
    symbol: b
    unit: m
    valid: highway_strip > 0
    ref: itmo-2016 (4.8)
    basis: printed
    formula: 200 m

  r_inner:
    title: {ru: Внутренний радиус зоны активного загрязнения, en: Inner radius of the zone of active pollution}
    symbol: {ru: r_внутр}
    unit: m
    ref: itmo-2016 (4.5)
    basis: printed
    when: source == stack
    formula: k_zone_inner * phi * H

  r_outer:
    title: {ru: Внешний радиус зоны активного загрязнения, en: Outer radius of the zone of active pollution}
    symbol: {ru: r_внеш}
    unit: m
    basis: printed
    when: source != highway
    cases:
      - {when: source == stack,         formula: k_zone_outer * phi * H, ref: itmo-2016 (4.5)}
      - {when: source == low_fugitive,  formula: r_low_fugitive,         ref: itmo-2016 §4.2.1}
      - {when: source == high_fugitive, formula: k_high_fugitive * H,    ref: practicum §6.2}

  zone_area:
    title: {ru: Площадь зоны активного загрязнения, en: Area of the zone of active pollution}
    symbol: {ru: S_ЗАЗ, en: S_zone}
    unit: ha
    basis: printed
    cases:
      - {when: source == stack,         formula: pi * (r_outer^2 - r_inner^2), ref: itmo-2016 (4.7)}
      - {when: source == highway,       formula: length * highway_strip,       ref: itmo-2016 (4.8)}
      - {when: source == high_fugitive, formula: pi * r_outer^2,               ref: practicum §6.2}
      - when: source == low_fugitive
        ref: itmo-2016 §4.2.1
        basis: derived
        note:
          ru: Источник описывает зону словами; это её площадь для выпуклого контура.
          en: The source describes the zone in words; this is its area around a convex outline.
        formula: source_area + perimeter * r_outer + pi * r_outer^2
