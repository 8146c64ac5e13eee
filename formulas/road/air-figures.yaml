method: road.air

figures:
  concentration:
    title: {ru: Концентрация в зависимости от расстояния до дороги, en: Concentration against distance from the road}
    for_each: pollutants
    curve: {vary: R, between: [10 m, 250 m], of: C, limits: PDK, marks: gap}
