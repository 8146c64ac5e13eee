method: map.zone
title: {ru: Объединённая санитарно-защитная зона, en: Sanitary zone joined from several}
since: 0.2
results: [zone]

quantities:
  zones:
    title: {ru: Зоны по отдельным факторам, en: Zones by each factor}
    type: list
    needs: [zone]
    unique: name

  zones.name: {title: {ru: Фактор, en: Factor}, type: text}

  zones.zone:
    title: {ru: "Зона из предыдущего расчёта, {from: …}", en: "Zone of an earlier calculation, {from: …}"}
    symbol: S_i
    unit: m^2

  zone:
    title: {ru: Объединённая зона, en: Joined zone}
    symbol: {ru: S_СЗЗ, en: S_zone}
    unit: m^2
    ref: practicum §1.6
    basis: derived
    note:
      ru: Всё, что лежит хотя бы в одной из зон.
      en: All that lies in at least one of the zones.
    search: {union: {zones: {rows: zones, in: zone}}}
