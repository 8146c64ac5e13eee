method: road.air

figures:
  concentration:
    title:
      ru: Концентрации с учётом фона в долях ПДК в зависимости от расстояния до дороги
      en: Concentrations with background, in shares of the limit, against distance from the road
    curve:
      vary: R
      between: [10 m, 250 m]
      rows: pollutants
      of: C / PDK
      limits: {formula: 1, title: {ru: ПДК, en: The limit}}
      marks: gap_air
