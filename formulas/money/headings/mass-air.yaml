method: mass.air
headings:
  mass: [
    Валовый выброс, Годовой выброс, Фактический выброс, Масса выброса, Выброс, Масса, Annual emission,
    Emission,
  ]
  M: [Средний выброс, Выброс, Масса выброса, Mean emission, Emission]
  hours: [Часов в год, Число часов работы, Время работы, Часы работы, Часы, Operating hours]
