table: water.fishery_temperatures
title: {ru: Наибольшая температура воды рыбохозяйственных объектов, en: Highest water temperature in a fishery}
ref: itmo-2016 §3.6
basis: printed
columns:
  fish: {title: {ru: Рыбы, en: Fish}, key: exact}
  season: {title: {ru: Сезон, en: Season}, key: exact, across: [summer, winter],
           one_of: {summer: {ru: лето}, winter: {ru: зима}}}
  T_max: {title: {ru: Наибольшая температура, en: Highest temperature}, unit: degC}
rows:
  - {fish: salmon, T_max: [20, 5], title: {ru: лососёвые и сиговые, en: salmon and whitefish}, aliases: [лососёвые, сиговые]}
  - {fish: other,  T_max: [28, 8], title: {ru: прочие, en: other}}
  - {fish: burbot, T_max: [28, 2], title: {ru: нерестилище налима, en: burbot spawning ground}, aliases: [налим]}
