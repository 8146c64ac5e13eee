method: mass.air
headings:
  mass: [
    Валовый выброс, Годовой выброс, Фактический выброс, Масса выброса, Выброс, Масса, Annual emission,
    Emission,
  ]
  M: [Средний выброс, Mean emission]
  hours: [Часов в год, Число часов работы, Время работы, Часы работы, Operating hours]
