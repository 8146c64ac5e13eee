table: air.compass
title: {ru: Румбы, en: Points of the compass}
ref: practicum §1.6
basis: printed
columns:
  direction: {title: {ru: Румб, en: Direction}, key: exact}
  opposite: {title: {ru: Противоположный румб, en: Opposite direction}, type: text}
rows:
  - {direction: N,   opposite: S,   title: {ru: С, en: N}, aliases: [север, north]}
  - {direction: NNE, opposite: SSW, title: {ru: ССВ, en: NNE}}
  - {direction: NE,  opposite: SW,  title: {ru: СВ, en: NE}, aliases: [северо-восток, north-east, northeast]}
  - {direction: ENE, opposite: WSW, title: {ru: ВСВ, en: ENE}}
  - {direction: E,   opposite: W,   title: {ru: В, en: E}, aliases: [восток, east]}
  - {direction: ESE, opposite: WNW, title: {ru: ВЮВ, en: ESE}}
  - {direction: SE,  opposite: NW,  title: {ru: ЮВ, en: SE}, aliases: [юго-восток, south-east, southeast]}
  - {direction: SSE, opposite: NNW, title: {ru: ЮЮВ, en: SSE}}
  - {direction: S,   opposite: N,   title: {ru: Ю, en: S}, aliases: [юг, south]}
  - {direction: SSW, opposite: NNE, title: {ru: ЮЮЗ, en: SSW}}
  - {direction: SW,  opposite: NE,  title: {ru: ЮЗ, en: SW}, aliases: [юго-запад, south-west, southwest]}
  - {direction: WSW, opposite: ENE, title: {ru: ЗЮЗ, en: WSW}}
  - {direction: W,   opposite: E,   title: {ru: З, en: W}, aliases: [запад, west]}
  - {direction: WNW, opposite: ESE, title: {ru: ЗСЗ, en: WNW}}
  - {direction: NW,  opposite: SE,  title: {ru: СЗ, en: NW}, aliases: [северо-запад, north-west, northwest]}
  - {direction: NNW, opposite: SSE, title: {ru: ССЗ, en: NNW}}
