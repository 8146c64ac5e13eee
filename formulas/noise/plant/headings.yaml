method: noise.plant
headings:
  sources.name: ["№ источника", "№ ИШ", Источник, Источник шума, Наименование источника, Source]
  sources.x: [Координата X, Координаты X, Easting]
  sources.y: [Координата Y, Координаты Y, Northing]
  sources.z: [Высота, Координата Z, Координаты Z, Height]
  sources.Lw: [Звуковой мощности, Звуковая мощность, УЗМ, Sound power]
  receptors.name: [
    "№ точки", "№ РТ", Расчётная точка, Точка, РТ, Наименование точки, Point, Receptor, Наименование,
    Название, "№",
  ]
  receptors.x: [Координата X, Координаты X, Easting]
  receptors.y: [Координата Y, Координаты Y, Northing]
  receptors.z: [Высота, Координата Z, Координаты Z, Height]
