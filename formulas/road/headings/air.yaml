method: road.air
headings:
  traffic.N_day: [Интенсивность, Интенсивность движения, Количество в сутки]
  traffic.fuel: [Вид топлива]
  R: [Расстояние, Distance]
  points.name: [
    "№ точки", "№ РТ", Расчётная точка, Точка, РТ, Наименование точки, Point, Receptor, Наименование,
    Название, "№",
  ]
  pollutants.name: [
    Код вещества, Код, Вещество, Загрязняющее вещество, Наименование вещества, Substance, Pollutant,
  ]
  pollutants.C_bg: [Фон, Сфон, Background, Background concentration]
  pollutants.PDK: [ПДК с.с., ПДКсс, ПДКс.с.]
