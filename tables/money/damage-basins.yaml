table: damage.basins
title: {ru: Коэффициент β по водохозяйственным участкам, en: Coefficient β by river basin and region}
ref: itmo-2016 table 4.3
basis: printed
optional_words: [р, река, бассейн, область, обл, край, республика, river, basin, oblast, region, krai, republic]
columns:
  basin: {title: {ru: Бассейн и регион, en: Basin and region}, key: exact}
  beta: {title: {ru: Коэффициент β, en: Coefficient β}}
rows:
  - {basin: Neva Leningrad, beta: 0.47,
     title: {ru: "Нева, Ленинградская область", en: "Neva, Leningrad oblast"},
     aliases: [Ленинградская область, Leningrad oblast]}
  - {basin: Neva Pskov, beta: 0.47,
     title: {ru: "Нева, Псковская область", en: "Neva, Pskov oblast"},
     aliases: [Псковская область, Pskov oblast]}
  - {basin: Dnieper Smolensk, beta: 1.75,
     title: {ru: "Днепр, Смоленская область", en: "Dnieper, Smolensk oblast"},
     aliases: [Смоленская область, Smolensk oblast]}
  - {basin: Dnieper Kiev, beta: 2.33,
     title: {ru: "Днепр, Киевская область", en: "Dnieper, Kiev oblast"},
     aliases: [Киевская область, Kiev oblast]}
  - {basin: Dnieper Kherson, beta: 0.99,
     title: {ru: "Днепр, Херсонская область", en: "Dnieper, Kherson oblast"},
     aliases: [Херсонская область, Kherson oblast]}
  - {basin: Don Oryol, beta: 1.13,
     title: {ru: "Дон, Орловская область", en: "Don, Oryol oblast"},
     aliases: [Орловская область, Oryol oblast]}
  - {basin: Don Tambov, beta: 1.63,
     title: {ru: "Дон, Тамбовская область", en: "Don, Tambov oblast"},
     aliases: [Тамбовская область, Tambov oblast]}
  - {basin: Don Rostov, beta: 1.87,
     title: {ru: "Дон, Ростовская область", en: "Don, Rostov oblast"},
     aliases: [Ростовская область, Rostov oblast]}
  - {basin: Pechora Komi, beta: 0.18,
     title: {ru: "Печора, Республика Коми", en: "Pechora, Komi Republic"},
     aliases: [Республика Коми, Komi Republic]}
  - {basin: Kuban Krasnodar, beta: 2.6,
     title: {ru: "Кубань, Краснодарский край", en: "Kuban, Krasnodar krai"},
     aliases: [Краснодарский край, Krasnodar krai]}
  - {basin: Kuban Stavropol, beta: 2.73,
     title: {ru: "Кубань, Ставропольский край", en: "Kuban, Stavropol krai"},
     aliases: [Ставропольский край, Stavropol krai]}
  - {basin: Volga Tver, beta: 0.91,
     title: {ru: "Волга, Тверская область", en: "Volga, Tver oblast"},
     aliases: [Тверская область, Tver oblast]}
  - {basin: Volga Moscow, beta: 2.6,
     title: {ru: "Волга, Московская область", en: "Volga, Moscow oblast"},
     aliases: [Московская область, Moscow oblast]}
  - {basin: Volga Nizhny Novgorod, beta: unknown,
     title: {ru: "Волга, Нижегородская область", en: "Volga, Nizhny Novgorod oblast"},
     aliases: [Нижегородская область, Nizhny Novgorod oblast],
     note: {ru: "Напечатан только диапазон, от 0,7 до 2,6.",
            en: "Only a range is printed, 0.7 to 2.6."}}
  - {basin: Volga Samara, beta: 0.7,
     title: {ru: "Волга, Самарская область", en: "Volga, Samara oblast"},
     aliases: [Самарская область, Samara oblast]}
  - {basin: Volga Astrakhan, beta: 0.8,
     title: {ru: "Волга, Астраханская область", en: "Volga, Astrakhan oblast"},
     aliases: [Астраханская область, Astrakhan oblast]}
  - {basin: Ural Orenburg, beta: 2.7,
     title: {ru: "Урал, Оренбургская область", en: "Ural, Orenburg oblast"},
     aliases: [Оренбургская область, Orenburg oblast]}
  - {basin: Ural Chelyabinsk, beta: 2.7,
     title: {ru: "Урал, Челябинская область", en: "Ural, Chelyabinsk oblast"},
     aliases: [Челябинская область, Chelyabinsk oblast]}
  - {basin: Ural Guryev, beta: 0.75,
     title: {ru: "Урал, Гурьевская область", en: "Ural, Guryev oblast"},
     aliases: [Гурьевская область, Guryev oblast]}
