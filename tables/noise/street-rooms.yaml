table: noise.street_rooms
title: {ru: Допустимый уровень звука в жилых комнатах, en: Allowed sound level in living rooms}
ref: practicum §3.3
basis: printed
columns:
  time: {title: {ru: Время суток, en: Time of day}, key: exact}
  L_eq: {title: {ru: Эквивалентный уровень, en: Equivalent level}, unit: dB}
rows:
  - {time: day, L_eq: 40, title: {ru: день, en: day}}
  - {time: night, L_eq: 30, title: {ru: ночь, en: night}, ref: practicum table 3.1, basis: secondary}
