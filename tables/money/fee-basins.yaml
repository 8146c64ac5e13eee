table: fee.basins
title: {ru: Коэффициент экологической ситуации водных объектов, en: Regional coefficient for bodies of water}
ref: itmo-2016 table 4.7
basis: printed
optional_words: [р, река, бассейн, область, обл, край, республика, river, basin, oblast, region, krai, republic]
columns:
  basin: {title: {ru: Бассейн и регион, en: Basin and region}, key: exact}
  K: {title: {ru: Коэффициент экологической ситуации, en: Regional coefficient}}
rows:
  - {basin: Neva Leningrad, K: 1.51,
     title: {ru: "Нева, Ленинградская область", en: "Neva, Leningrad oblast"},
     aliases: [Ленинградская область, Leningrad oblast, Ладожское озеро, Lake Ladoga]}
  - {basin: Neva Novgorod, K: 1.14,
     title: {ru: "Нева, Новгородская область", en: "Neva, Novgorod oblast"},
     aliases: [Новгородская область, Novgorod oblast, озеро Ильмень, Lake Ilmen]}
  - {basin: Neva Pskov, K: 1.12,
     title: {ru: "Нева, Псковская область", en: "Neva, Pskov oblast"},
     aliases: [Псковская область, Pskov oblast, Чудское озеро, Lake Peipus]}
  - {basin: Volga Tver, K: 1.17,
     title: {ru: "Волга, Тверская область", en: "Volga, Tver oblast"},
     aliases: [Тверская область, Tver oblast],
     basis: derived,
     note: &out_of_line {ru: Числа Каспийского бассейна напечатаны со сдвигом; они сопоставлены строкам по порядку.,
            en: The figures of the Caspian basin are printed out of line; they are paired with the rows in order.}}
  - {basin: Volga Moscow city, K: 1.41,
     title: {ru: "Волга, г. Москва", en: "Volga, Moscow city"},
     aliases: [Москва, Волга Москва, Moscow city],
     basis: derived,
     note: *out_of_line}
  - {basin: Volga Nizhny Novgorod, K: 1.14,
     title: {ru: "Волга, Нижегородская область", en: "Volga, Nizhny Novgorod oblast"},
     aliases: [Нижегородская область, Nizhny Novgorod oblast],
     basis: derived,
     note: *out_of_line}
  - {basin: Volga Samara, K: 1.36,
     title: {ru: "Волга, Самарская область", en: "Volga, Samara oblast"},
     aliases: [Самарская область, Samara oblast],
     basis: derived,
     note: *out_of_line}
  - {basin: Volga Astrakhan, K: 1.31,
     title: {ru: "Волга, Астраханская область", en: "Volga, Astrakhan oblast"},
     aliases: [Астраханская область, Astrakhan oblast],
     basis: derived,
     note: *out_of_line}
  - {basin: Ural Orenburg, K: 1.45,
     title: {ru: "Урал, Оренбургская область", en: "Ural, Orenburg oblast"},
     aliases: [Оренбургская область, Orenburg oblast],
     basis: derived,
     note: *out_of_line}
  - {basin: Ural Chelyabinsk, K: 1.2,
     title: {ru: "Урал, Челябинская область", en: "Ural, Chelyabinsk oblast"},
     aliases: [Челябинская область, Chelyabinsk oblast],
     basis: derived,
     note: *out_of_line}
  - {basin: Don Oryol, K: 1.11,
     title: {ru: "Дон, Орловская область", en: "Don, Oryol oblast"},
     aliases: [Орловская область, Oryol oblast]}
  - {basin: Don Tambov, K: 1.12,
     title: {ru: "Дон, Тамбовская область", en: "Don, Tambov oblast"},
     aliases: [Тамбовская область, Tambov oblast]}
  - {basin: Don Rostov, K: 1.56,
     title: {ru: "Дон, Ростовская область", en: "Don, Rostov oblast"},
     aliases: [Ростовская область, Rostov oblast]}
  - {basin: Don Stavropol, K: 1.53, title: {ru: "Дон, Ставропольский край", en: "Don, Stavropol krai"}}
  - {basin: Kuban Krasnodar, K: 2.2,
     title: {ru: "Кубань, Краснодарский край", en: "Kuban, Krasnodar krai"},
     aliases: [Краснодарский край, Krasnodar krai]}
  - {basin: Kuban Stavropol, K: 1.53, title: {ru: "Кубань, Ставропольский край", en: "Kuban, Stavropol krai"}}
  - {basin: Pechora Komi, K: 1.17,
     title: {ru: "Печора, Республика Коми", en: "Pechora, Komi Republic"},
     aliases: [Республика Коми, Komi Republic]}
  - {basin: Northern Dvina Arkhangelsk, K: 1.34,
     title: {ru: "Северная Двина, Архангельская область", en: "Northern Dvina, Arkhangelsk oblast"},
     aliases: [Архангельская область, Arkhangelsk oblast]}
  - {basin: Terek, K: unknown,
     title: {ru: Терек, en: Terek},
     note: {ru: "Напечатан только диапазон, от 1,11 до 1,48.",
            en: "Only a range is printed, 1.11 to 1.48."}}
  - {basin: Dnieper, K: unknown,
     title: {ru: Днепр, en: Dnieper},
     note: {ru: "Напечатан только диапазон, от 1,05 до 1,33.",
            en: "Only a range is printed, 1.05 to 1.33."}}
  - {basin: other Baltic, K: 1.04, title: {ru: Прочие реки Балтийского моря, en: Other rivers of the Baltic Sea}}
  - {basin: other Caspian, K: 1.06,
     title: {ru: Прочие реки Каспийского моря, en: Other rivers of the Caspian Sea},
     basis: derived,
     note: *out_of_line}
  - {basin: other Black Sea, K: 1.2, title: {ru: Прочие реки Чёрного моря, en: Other rivers of the Black Sea}}
  - {basin: other Azov, K: 1.15, title: {ru: Прочие реки Азовского моря, en: Other rivers of the Sea of Azov}}
  - {basin: other White and Barents, K: 1,
     title: {ru: Прочие реки Белого и Баренцева морей, en: Other rivers of the White and Barents Seas}}
