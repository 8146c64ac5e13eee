# The stack's own columns are called as in air.stack. A source is named by its number, if it has one.
method: air.site
headings:
  sources.name: [
    "№ источника", "№ источника выброса", "№ ист.", "№ ИЗАВ", "№ ИЗА", Источник номер, Код источника,
    Source number, Source no, Source id, ИЗАВ, ИЗА, Источник, Источник выброса, Source, "№", "No", ID,
    Наименование источника, Наименование источника выброса, Наименование ИЗАВ, Название источника,
    Источник наименование, Наименование, Название, Source name,
  ]
  sources.title: [
    Наименование источника, Наименование источника выброса, Наименование ИЗАВ, Название источника,
    Источник наименование, Наименование, Название, Source name, Описание, Источник, Name, Description,
  ]
  sources.kind: [Тип ИЗАВ, Вид источника, Вид, Type, Source type]
  sources.x: [Координата X, Координаты X, X1, Координата X1, Координаты X1, Easting]
  sources.y: [Координата Y, Координаты Y, Y1, Координата Y1, Координаты Y1, Northing]
  sources.x2: [Координата X2, Координаты X2]
  sources.y2: [Координата Y2, Координаты Y2]
  sources.width: [Ширина, Ширина источника, Ширина площадного источника]
  sources.substance: &substance [
    Код вещества, Код ЗВ, Код загрязняющего вещества, Загрязняющее вещество код, Вещество код, Код в-ва, Код,
    Substance code, Pollutant code, Code, Вещество, Загрязняющее вещество, ЗВ, Наименование вещества,
    Наименование ЗВ, Наименование загрязняющего вещества, Загрязняющее вещество наименование,
    Вещество наименование, Название вещества, Substance, Pollutant,
  ]
  substances.name: *substance
  substances.PDK: [ПДК м.р., ПДКмр, ПДКм.р., ПДК максимальная разовая, MPC, MAC]
  substances.C_bg: [Фон, Сфон, Background, Background concentration]
  groups.name: [Группа, Группа суммации, Код группы, Group]
  groups.members: [Вещества, Состав, Substances]
  groups.limit: [Коэффициент комбинированного действия, Ккд]
  receptors.name: [
    "№ точки", "№ РТ", Расчётная точка, Точка, РТ, Наименование точки, Point, Receptor, Наименование,
    Название, "№",
  ]
  receptors.x: [Координата X, Координаты X, Easting]
  receptors.y: [Координата Y, Координаты Y, Northing]
