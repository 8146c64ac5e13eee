table: noise.band_limits
title: {ru: Допустимые уровни звукового давления в октавных полосах, en: Permissible sound pressure levels in octave bands}
note: {ru: Для площадок отдыха напечатана одна строка; здесь она действует и днём и ночью.,
       en: A rest area has one printed row; here it serves both day and night.}
ref: odm-2019 table В.1
basis: printed
names_from: noise.limits
columns:
  territory: {title: {ru: Территория, en: Territory}, key: exact}
  time: {title: {ru: Время суток, en: Time of day}, key: exact,
         one_of: {day: {ru: день, en: day}, night: {ru: ночь, en: night}}}
  f: {title: {ru: Частота, en: Frequency}, key: exact, type: number, unit: Hz, across: [31.5, 63, 125, 250, 500, 1000, 2000, 4000, 8000]}
  L: {title: {ru: Уровень звукового давления, en: Sound pressure level}, unit: dB}
rows:
  - [housing,            day,   [90, 75, 66, 59, 54, 50, 47, 45, 44]]
  - [housing,            night, [83, 67, 57, 49, 44, 40, 37, 35, 33]]
  - [rest area,          day,   [83, 67, 57, 49, 44, 40, 37, 35, 33]]
  - [rest area,          night, [83, 67, 57, 49, 44, 40, 37, 35, 33]]
  - [hospital,           day,   [83, 67, 57, 49, 44, 40, 37, 35, 33]]
  - [hospital,           night, [76, 59, 48, 40, 34, 30, 27, 25, 23]]
  - [hotel,              day,   [93, 79, 70, 63, 59, 55, 53, 51, 49]]
  - territory: hotel
    time: night
    L: [86, 71, 61, 54, 49, 45, unknown, 40, 39]
    basis: derived
    note:
      ru: На 31,5 Гц в нашей копии читается «8%». Принято 86 дБ, на 7 дБ ниже дневного, как у жилья и больниц. Остальные числа строки напечатаны.
      en: At 31.5 Hz our copy reads "8%". 86 dB is taken, 7 dB under the day's, as for housing and hospitals. The row's other figures are as printed.
  - [hospital rest area, day,   [76, 59, 48, 40, 34, 30, 27, 25, 23]]
  - [hospital rest area, night, [76, 59, 48, 40, 34, 30, 27, 25, 23]]
