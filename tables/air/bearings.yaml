table: air.bearings
title: {ru: Азимуты румбов, en: Bearings of the points of the compass}
since: 0.2
ref: practicum §1.6
basis: derived
note: {ru: Шестнадцать равных частей круга от севера по часовой стрелке., en: Sixteen equal parts of the circle clockwise from north.}
names_from: air.compass
columns:
  direction: {title: {ru: Румб, en: Direction}, key: exact}
  bearing: {title: {ru: Азимут, en: Bearing}, unit: deg}
rows:
  - [N, 0]
  - [NNE, 22.5]
  - [NE, 45]
  - [ENE, 67.5]
  - [E, 90]
  - [ESE, 112.5]
  - [SE, 135]
  - [SSE, 157.5]
  - [S, 180]
  - [SSW, 202.5]
  - [SW, 225]
  - [WSW, 247.5]
  - [W, 270]
  - [WNW, 292.5]
  - [NW, 315]
  - [NNW, 337.5]
