table: damage.land
title: {ru: Относительная опасность загрязнения воздуха по типам территорий, en: Relative hazard of air pollution by type of land}
ref: itmo-2016 table 4.1; practicum §6.2, table 2
basis: printed
columns:
  type: {title: {ru: Тип территории, en: Type of land}, key: exact}
  sigma: {title: {ru: Показатель σ, en: Coefficient σ}}
  per_density: {title: {ru: Показатель σ на одного жителя на гектаре, en: Coefficient σ for each resident per hectare}, unit: ha}
  if_irrigated: {title: {ru: Множитель при орошении, en: Factor if irrigated}}
rows:
  - {type: resort, sigma: 10,
     title: {ru: "Курорты, заповедники, заказники", en: Resorts and nature reserves},
     aliases: [курорт, заповедник, заказник, reserve]}
  - {type: recreation, sigma: 8,
     title: {ru: "Пригородные зоны отдыха, дачные участки", en: Recreation areas and dachas},
     aliases: [зона отдыха, дачи, dachas]}
  - {type: settlement, sigma: none, per_density: 0.1,
     title: {ru: Населённые места, en: Settlements},
     aliases: [населённый пункт, населённые пункты]}
  - {type: city centre, sigma: 8,
     title: {ru: Центр города с населением свыше 300 тысяч, en: Centre of a city of over 300 thousand},
     aliases: [центр города, city center]}
  - {type: industrial, sigma: 4,
     title: {ru: Территории промышленных предприятий, en: Industrial sites},
     aliases: [промзона, промышленные предприятия, industry]}
  - {type: forest 1, sigma: 0.2, title: {ru: Леса 1-й группы, en: Forest of group 1}, aliases: [лес 1]}
  - {type: forest 2, sigma: 0.1, title: {ru: Леса 2-й группы, en: Forest of group 2}, aliases: [лес 2]}
  - {type: forest 3, sigma: 0.025, title: {ru: Леса 3-й группы, en: Forest of group 3}, aliases: [лес 3]}
  - {type: arable south, sigma: 0.25, if_irrigated: 2,
     title: {ru: Пашни южнее 50° с. ш., en: Arable land south of 50° N},
     aliases: [пашня южная]}
  - {type: arable black earth, sigma: 0.15, if_irrigated: 2,
     title: {ru: Пашни Центрального Черноземья и Южной Сибири,
             en: Arable land of the Central Black Earth region and South Siberia},
     aliases: [пашня чернозёмная]}
  - {type: arable other, sigma: 0.1, if_irrigated: 2,
     title: {ru: Пашни прочих районов, en: Arable land elsewhere},
     aliases: [пашня прочая]}
  - {type: pasture, sigma: 0.05, if_irrigated: 2,
     title: {ru: "Пастбища, сенокосы", en: Pastures and hayfields},
     aliases: [пастбище, пастбища, сенокос, hayfield]}
  - {type: orchard, sigma: 0.5, if_irrigated: 2,
     title: {ru: "Сады, виноградники", en: Orchards and vineyards},
     aliases: [сад, сады, виноградник, vineyard]}
