method: damage.air
headings:
  pollutants.substance: [
    Код вещества, Код, Вещество, Загрязняющее вещество, Наименование вещества, Substance, Pollutant,
  ]
  H: [Высота, Высота трубы, Height]
  T_gas: [Температура ГВС]
