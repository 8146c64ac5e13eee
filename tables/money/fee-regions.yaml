table: fee.regions
title: {ru: Коэффициент экологической ситуации по экономическим районам, en: Regional coefficient by economic region}
ref: itmo-2016 table 4.6
basis: printed
optional_words: [экономический, район, economic, region]
columns:
  region: {title: {ru: Экономический район, en: Economic region}, key: exact}
  air: {title: {ru: Коэффициент для воздуха, en: Coefficient for air}}
  soil: {title: {ru: Коэффициент для почв, en: Coefficient for soil}}
invariants: [1 <= air <= 2, 1 <= soil <= 2]
rows:
  - {region: Northern, air: 1.4, soil: 1.4, title: {ru: Северный, en: Northern}}
  - {region: North-Western, air: 1.5, soil: 1.3, title: {ru: Северо-Западный, en: North-Western}}
  - {region: Central, air: 1.9, soil: 1.6, title: {ru: Центральный, en: Central}}
  - {region: Volga-Vyatka, air: 1.1, soil: 1.5,
     title: {ru: Волго-Вятский, en: Volga-Vyatka},
     basis: corrected,
     note: {ru: В источнике потеряна запятая.,
            en: The source has lost a decimal comma here.}}
  - {region: Central Black Earth, air: 1.5, soil: 2,
     title: {ru: Центрально-Чернозёмный, en: Central Black Earth},
     basis: corrected,
     note: {ru: В источнике потеряна запятая.,
            en: The source has lost a decimal comma here.}}
  - {region: Volga, air: 1.9, soil: 1.9,
     title: {ru: Поволжский, en: Volga},
     basis: corrected,
     note: {ru: В источнике потеряна запятая.,
            en: The source has lost a decimal comma here.}}
  - {region: North Caucasus, air: 1.6, soil: 1.9,
     title: {ru: Северо-Кавказский, en: North Caucasus},
     basis: corrected,
     note: {ru: В источнике потеряна запятая.,
            en: The source has lost a decimal comma here.}}
  - {region: Ural, air: 2, soil: 1.7, title: {ru: Уральский, en: Ural}}
  - {region: West Siberian, air: 1.2, soil: 1.2, title: {ru: Западно-Сибирский, en: West Siberian}}
  - {region: East Siberian, air: 1.4, soil: 1.1, title: {ru: Восточно-Сибирский, en: East Siberian}}
  - {region: Far Eastern, air: 1, soil: 1.1, title: {ru: Дальневосточный, en: Far Eastern}}
