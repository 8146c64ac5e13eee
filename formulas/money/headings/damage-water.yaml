method: damage.water
headings:
  pollutants.substance: [
    Код вещества, Код, Вещество, Загрязняющее вещество, Наименование вещества, Substance, Pollutant,
  ]
