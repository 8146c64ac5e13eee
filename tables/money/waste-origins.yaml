table: fee.waste_origins
title: {ru: Понижающие коэффициенты по происхождению отходов, en: Reductions of the waste fee by origin}
ref: itmo-2016 §4.6
basis: printed
columns:
  origin: {title: {ru: Происхождение, en: Origin}, key: exact}
  class: {title: {ru: Класс получившихся отходов, en: Class of the resulting waste}, key: exact, one_of: fee.waste_rates}
  K: {title: {ru: Понижающий коэффициент, en: Reduction}}
rows:
  - {origin: recovered, class: 4, K: 0.5,
     title: {ru: утилизация ранее размещённых отходов, en: recovery of waste disposed of earlier},
     aliases: [утилизация]}
  - {origin: recovered, class: 5, K: 0.5}
  - {origin: treated class 2, class: 3, K: 0.67,
     title: {ru: обезвреживание отходов II класса, en: treatment of class II waste}}
  - {origin: treated class 2, class: 4, K: 0.33}
  - {origin: treated class 3, class: 4, K: 0.49,
     title: {ru: обезвреживание отходов III класса, en: treatment of class III waste}}
