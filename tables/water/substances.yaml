table: water.substances
title: {ru: "Вещества в воде: рыбохозяйственные ПДК и относительная опасность", en: "Substances in water: fishery limits and relative hazard"}
ref: itmo-2016 table 4.4
basis: printed
columns:
  substance: {title: {ru: Вещество, en: Substance}, key: exact}
  PDK: {title: {ru: Рыбохозяйственная ПДК, en: Fishery limit}, unit: g/m^3}
  A: {title: {ru: Показатель относительной опасности, en: Relative hazard}, unit: reduced_t/t}
  suspended: {title: {ru: Взвешенные вещества, en: Suspended matter}, type: boolean}
  as_element: {title: {ru: В пересчёте на элемент, en: As the element}, type: boolean}
# A is 1/PDK to the digits printed (4.14).
invariants: [0.94 < A / 1 reduced_t/t * PDK / 1 g/m^3 < 1.06]
rows:
  - {substance: aluminium, PDK: 0.04, A: 25, title: {ru: Алюминий, en: Aluminium}, aliases: [Al, aluminum]}
  - {substance: ammonium nitrogen, PDK: 0.39, A: 2.6, as_element: true,
     title: {ru: Аммоний (по N), en: Ammonium (as N)},
     aliases: [NH4+, NH4, азот аммонийный]}
  - {substance: BOD, PDK: 3, A: 0.33,
     title: {ru: БПК полное, en: Biochemical oxygen demand},
     aliases: [БПК, БПКполн, БПК полн]}
  - {substance: suspended matter, PDK: 3, A: 0.33, suspended: true,
     title: {ru: Взвешенные вещества, en: Suspended matter},
     aliases: [suspended solids]}
  - {substance: iron, PDK: 0.5, A: 10,
     title: {ru: Железо общее, en: "Iron, total"},
     aliases: [Fe, железо],
     exempt: true,
     note: {ru: "A напечатан так, хотя не равен 1/ПДК.",
            en: "A is printed so, although it is not 1/PDK."}}
  - {substance: cadmium, PDK: 0.005, A: 200, title: {ru: Кадмий, en: Cadmium}, aliases: [Cd, Cd2+]}
  - {substance: manganese, PDK: 0.01, A: 100, title: {ru: Марганец, en: Manganese}, aliases: [Mn, Mn2+]}
  - {substance: copper, PDK: 0.001, A: 1000, title: {ru: Медь, en: Copper}, aliases: [Cu, Cu2+]}
  - {substance: oil, PDK: 0.05, A: 20,
     title: {ru: Нефть и её продукты, en: Oil and oil products},
     aliases: [нефть, нефтепродукты, нефть и нефтепродукты, oil products]}
  - {substance: nitrate nitrogen, PDK: 9.1, A: 0.11, as_element: true,
     title: {ru: Нитраты (по N), en: Nitrates (as N)},
     aliases: [NO3, азот нитратный]}
  - {substance: nitrite nitrogen, PDK: 0.02, A: 50, as_element: true,
     title: {ru: Нитриты (по N), en: Nitrites (as N)},
     aliases: [NO2, азот нитритный]}
  - {substance: surfactants, PDK: 0.5, A: 10,
     title: {ru: Поверхностно-активные вещества, en: Surfactants},
     aliases: [ПАВ, СПАВ],
     exempt: true,
     note: {ru: "A напечатан так, хотя не равен 1/ПДК.",
            en: "A is printed so, although it is not 1/PDK."}}
  - {substance: mercury, PDK: 0.00001, A: 100000,
     title: {ru: Ртуть, en: Mercury},
     aliases: [Hg, Hg2+],
     basis: derived,
     note: {ru: Показатель степени ПДК не читается и восстановлен по A.,
            en: The limit's exponent cannot be read; it follows from A.}}
  - {substance: styrene, PDK: 0.1, A: 10,
     title: {ru: Стирол (винилбензол), en: Styrene},
     aliases: [винилбензол, C6H5CH=CH2, C8H8]}
  - {substance: sulphates, PDK: 100, A: 0.01, title: {ru: Сульфаты, en: Sulphates}, aliases: [sulfates, SO4]}
  - {substance: phenol, PDK: 0.001, A: 1000, title: {ru: Фенол, en: Phenol}, aliases: [C6H5OH]}
  - {substance: formaldehyde, PDK: 0.1, A: 10,
     title: {ru: Формальдегид (метаналь), en: Formaldehyde},
     aliases: [метаналь, HCHO]}
  - {substance: phosphates, PDK: 0.2, A: 5, as_element: true,
     title: {ru: Фосфаты (по P), en: Phosphates (as P)}, aliases: [PO4]}
  - {substance: COD, PDK: 15, A: 0.07, title: {ru: ХПК, en: Chemical oxygen demand}}
  - {substance: free chlorine, PDK: 0.00001, A: 100000,
     title: {ru: Хлор свободный, en: Free chlorine},
     aliases: [Cl2],
     basis: derived,
     note: {ru: Показатель степени ПДК не читается и восстановлен по A.,
            en: The limit's exponent cannot be read; it follows from A.}}
  - {substance: chlorides, PDK: 300, A: 0.0033, title: {ru: Хлориды, en: Chlorides}, aliases: [Cl]}
  - {substance: chromium VI, PDK: 0.00143, A: 50,
     title: {ru: Хром шестивалентный, en: Hexavalent chromium},
     aliases: [Cr6+],
     exempt: true,
     note: {ru: "A напечатан так, хотя не равен 1/ПДК.",
            en: "A is printed so, although it is not 1/PDK."}}
  - {substance: chromium III, PDK: 0.005, A: 2,
     title: {ru: Хром трёхвалентный, en: Trivalent chromium},
     aliases: [Cr3+],
     exempt: true,
     note: {ru: "A напечатан так, хотя не равен 1/ПДК.",
            en: "A is printed so, although it is not 1/PDK."}}
  - {substance: cyanides, PDK: 0.05, A: 20, title: {ru: Цианиды, en: Cyanides}, aliases: [CN]}
  - {substance: zinc, PDK: 0.01, A: 100, title: {ru: Цинк, en: Zinc}, aliases: [Zn, Zn2+]}
