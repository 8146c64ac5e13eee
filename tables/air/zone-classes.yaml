table: air.zone_classes
title: {ru: Санитарно-защитная зона по классу предприятия, en: Sanitary zone by class of enterprise}
ref: practicum §1.1
basis: printed
optional_words: [класс, class]
columns:
  class: {title: {ru: Класс, en: Class}, key: exact}
  radius: {title: {ru: Радиус, en: Radius}, unit: m}
rows:
  - {class: 1, aliases: [I],   radius: 1000}
  - {class: 2, aliases: [II],  radius: 500}
  - {class: 3, aliases: [III], radius: 300}
  - {class: 4, aliases: [IV],  radius: 100}
  - {class: 5, aliases: [V],   radius: 50}
