table: water.uses
title: {ru: Требования по видам водопользования, en: Requirements by use of the water}
ref: itmo-2016 §3.5, §3.6
basis: printed
columns:
  use: {title: {ru: Вид водопользования, en: Use}, key: exact}
  dC_suspended: {title: {ru: Допустимый прирост взвешенных веществ, en: Allowed rise in suspended matter}, unit: g/m^3}
  O_min: {title: {ru: Наименьшее содержание кислорода, en: Least dissolved oxygen}, unit: g/m^3}
  dT_allowed: {title: {ru: Допустимый нагрев, en: Allowed warming}, unit: K}
rows:
  - {use: drinking,   dC_suspended: 0.25, O_min: 4, dT_allowed: 3,
     title: {ru: хозяйственно-питьевое, en: drinking}, aliases: [питьевое]}
  - {use: recreation, dC_suspended: 0.75, O_min: 4, dT_allowed: 3,
     title: {ru: культурно-бытовое, en: recreation}, aliases: [рекреационное]}
  - {use: fishery_1,  dC_suspended: 0.25, O_min: 6, dT_allowed: 5,
     title: {ru: рыбохозяйственное высшей и первой категории, en: fishery of the highest or first category},
     aliases: [рыбохозяйственное 1]}
  - {use: fishery_2,  dC_suspended: 0.75, O_min: 6, dT_allowed: 5,
     title: {ru: рыбохозяйственное второй категории, en: fishery of the second category},
     aliases: [рыбохозяйственное 2]}
