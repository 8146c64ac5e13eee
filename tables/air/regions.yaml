table: air.regions
title: {ru: Коэффициент A по регионам, en: Coefficient A by region}
ref: itmo-2016 §2.2.1
basis: printed
note:
  ru: Здесь только области, названные в источнике. Для остальных выберите зону или задайте A.
  en: Only the oblasts that the source names are here. For any other, choose its zone or give A.
optional_words: [область, обл, край, республика, г, oblast, region, krai, republic, of, the]
columns:
  region: {title: {ru: Регион, en: Region}, key: exact}
  A: {title: {ru: Коэффициент стратификации, en: Stratification coefficient}}
rows:
  - {region: Buryatia, A: 250, title: {ru: Бурятия, en: Buryatia}}
  - region: Chita
    A: 250
    title: {ru: Читинская область, en: Chita oblast}
    aliases: [Забайкальский край, Zabaykalsky krai]    # its present name

  - {region: Lower Volga, A: 200, title: {ru: Нижнее Поволжье, en: Lower Volga}}
  - {region: Caucasus, A: 200, title: {ru: Кавказ, en: Caucasus}}
  - {region: Far East, A: 200, title: {ru: Дальний Восток, en: Far East}}
  - region: Siberia
    A: 200
    title: {ru: "Сибирь, кроме Бурятии и Читинской области", en: Siberia outside Buryatia and Chita oblast}
    aliases: [Сибирь]
  - region: Europe south of 50N
    A: 200
    title: {ru: Европейская территория России южнее 50° с. ш., en: European Russia south of 50° N}
    aliases: [ЕТР южнее 50]
  - region: Khabarovsk
    A: 200
    title: {ru: Хабаровский край, en: Khabarovsk krai}
    aliases: [Хабаровская]
    ref: itmo-2016 table 2.2
  - {region: Astrakhan, A: 200, title: {ru: Астраханская область, en: Astrakhan oblast}, ref: itmo-2016 table 2.2}

  - region: Europe and Urals 50N to 52N
    A: 180
    title: {ru: Европейская территория России и Урал от 50 до 52° с. ш., en: European Russia and the Urals from 50 to 52° N}
    aliases: [ЕТР и Урал от 50 до 52]
  - {region: Belgorod, A: 180, title: {ru: Белгородская область, en: Belgorod oblast}, ref: itmo-2016 table 2.2}
  - region: Samara
    A: 180
    title: {ru: Самарская область, en: Samara oblast}
    ref: itmo-2016 table 2.2
    note:
      ru: Так в табл. 2.2, хотя область лежит в основном севернее 52° с. ш., где §2.2.1 даёт 160.
      en: So in table 2.2, although the oblast lies mostly north of 52° N, where §2.2.1 gives 160.

  - region: Europe and Urals north of 52N
    A: 160
    title: {ru: "Европейская территория России и Урал севернее 52° с. ш., кроме центра", en: "European Russia and the Urals north of 52° N, outside the centre"}
    aliases: [ЕТР и Урал севернее 52]
  - {region: Leningrad, A: 160, title: {ru: Ленинградская область, en: Leningrad oblast}, ref: itmo-2016 table 2.2}
  - {region: Murmansk, A: 160, title: {ru: Мурманская область, en: Murmansk oblast}, ref: itmo-2016 table 2.2}
  - {region: Kaliningrad, A: 160, title: {ru: Калининградская область, en: Kaliningrad oblast}, ref: itmo-2016 example 1}

  - {region: Moscow, A: 140, title: {ru: Московская область, en: Moscow oblast}, aliases: [Москва]}
  - {region: Tula, A: 140, title: {ru: Тульская область, en: Tula oblast}}
  - {region: Ryazan, A: 140, title: {ru: Рязанская область, en: Ryazan oblast}}
  - {region: Vladimir, A: 140, title: {ru: Владимирская область, en: Vladimir oblast}}
  - {region: Kaluga, A: 140, title: {ru: Калужская область, en: Kaluga oblast}}
  - {region: Ivanovo, A: 140, title: {ru: Ивановская область, en: Ivanovo oblast}}
