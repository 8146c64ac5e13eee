method: road.noise

figures:
  noise:
    title: {ru: Уровни звука в зависимости от расстояния до дороги, en: Sound levels against distance from the road}
    curve:
      vary: R
      between: [7.5 m, 100 m]
      of: [L_day, L_night, L_max]
      limits: [L_allowed_day, L_allowed_night, L_allowed_max]
      marks: [gap_day, gap_night, gap_max]
