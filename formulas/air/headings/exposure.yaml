method: air.exposure
headings:
  pollutants.name: [
    Код вещества, Код, Вещество, Загрязняющее вещество, Наименование вещества, Substance, Pollutant,
  ]
  pollutants.C: [Концентрация, Concentration]
