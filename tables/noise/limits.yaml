table: noise.limits
title: {ru: Допустимые уровни звука на территории населённых пунктов, en: Permissible sound levels outdoors in settlements}
note: {ru: День длится с 7 до 23 часов. Для площадок отдыха напечатана одна строка; здесь она действует и днём и ночью.,
       en: The day runs from 7:00 to 23:00. A rest area has one printed row; here it serves both day and night.}
ref: odm-2019 table В.1
basis: printed
columns:
  territory: {title: {ru: Территория, en: Territory}, key: exact}
  time: {title: {ru: Время суток, en: Time of day}, key: exact,
         one_of: {day: {ru: день, en: day}, night: {ru: ночь, en: night}}}
  L_eq: {title: {ru: "Эквивалентный уровень звука, дБА", en: "Equivalent sound level, dBA"}, unit: dB}
  L_max: {title: {ru: "Максимальный уровень звука, дБА", en: "Maximum sound level, dBA"}, unit: dB}
invariants: [L_max == L_eq + 15 dB]
rows:
  - {territory: housing, time: day, L_eq: 55, L_max: 70,
     title: {ru: У жилых зданий, en: Next to dwellings}, aliases: [жильё, жилая застройка, dwellings, residential]}
  - {territory: housing, time: night, L_eq: 45, L_max: 60}
  - {territory: rest area, time: day, L_eq: 45, L_max: 60,
     title: {ru: "Площадки отдыха жилых групп, домов отдыха и интернатов; площадки детских садов и школ",
             en: "Rest areas of housing, holiday homes and care homes; grounds of kindergartens and schools"},
     aliases: [площадка отдыха, школа, детский сад, recreation, playground, school, kindergarten]}
  - {territory: rest area, time: night, L_eq: 45, L_max: 60}
  - {territory: hospital, time: day, L_eq: 45, L_max: 60,
     title: {ru: У зданий больниц и санаториев, en: Next to hospitals and sanatoria},
     aliases: [больница, санаторий, hospitals, sanatorium]}
  - {territory: hospital, time: night, L_eq: 35, L_max: 50}
  - {territory: hotel, time: day, L_eq: 60, L_max: 75,
     title: {ru: У зданий гостиниц и общежитий, en: Next to hotels and hostels},
     aliases: [гостиница, общежитие, hotels, hostel]}
  - {territory: hotel, time: night, L_eq: 50, L_max: 65}
  - {territory: hospital rest area, time: day, L_eq: 35, L_max: 50,
     title: {ru: Площадки отдыха больниц и санаториев, en: Rest areas of hospitals and sanatoria},
     aliases: [площадка отдыха больницы, hospital grounds]}
  - {territory: hospital rest area, time: night, L_eq: 35, L_max: 50}
