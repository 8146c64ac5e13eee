method: map.grid
title: {ru: Прямоугольная расчётная сетка, en: A rectangular grid}
since: 0.2
results: [grid.step]

quantities:
  grid:
    title: {ru: Расчётная сетка, en: Grid}
    type: list
    optional: true
    needs: [x_min, x_max, y_min, y_max, step]

  grid.x_min: {title: {ru: Западный край, en: West edge}, symbol: {ru: x_мин}, unit: m}
  grid.x_max: {title: {ru: Восточный край, en: East edge}, symbol: {ru: x_макс}, unit: m, valid: x_max >= x_min}
  grid.y_min: {title: {ru: Южный край, en: South edge}, symbol: {ru: y_мин}, unit: m}
  grid.y_max: {title: {ru: Северный край, en: North edge}, symbol: {ru: y_макс}, unit: m, valid: y_max >= y_min}
  grid.step: {title: {ru: Шаг сетки, en: Step of the grid}, symbol: {ru: шаг}, unit: m, valid: step > 0}
