method: mass.water
headings:
  mass: [Годовой сброс, Фактический сброс, Масса сброса, Сброс, Масса, Annual discharge, Discharge]
  C: [Концентрация, Concentration]
  q: [Расход, Расход стоков, Flow]
  hours: [Часов в год, Число часов работы, Время работы, Часы работы, Operating hours]
