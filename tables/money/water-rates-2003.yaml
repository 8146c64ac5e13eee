table: fee.water_rates_2003
title: {ru: Нормативы платы за сбросы 2003 и 2005 годов, en: "Fee rates for discharges, of 2003 and 2005"}
ref: itmo-2016 appendix 2
basis: printed
note:
  ru: Позиция 54 исключена постановлением № 410. Ставки позиции 71 (сульфиты) не читаются. Нечитаемые заряды ионов опущены.
  en: Decree 410 removed position 54. The rates of position 71 (sulphites) cannot be read. Illegible charges of ions are left out.
names_from: water.substances
columns:
  position: {title: {ru: Позиция, en: Position}}
  substance: {title: {ru: Вещество, en: Substance}, key: exact}
  rate: {title: {ru: Ставка в пределах норматива, en: Rate within the norm}, unit: rub/t}
  rate_limit: {title: {ru: Ставка в пределах лимита, en: Rate within the limit}, unit: rub/t}
  year: {title: {ru: Год установления ставки, en: Year in which the rate was set}}
invariants: [rate_limit == 5 * rate]
rows:
  - {position: 1, substance: ammonium ion, rate: 551, rate_limit: 2755, year: 2005,
     title: {ru: Аммоний-ион (NH4+), en: Ammonium ion},
     aliases: [аммоний, ammonium, NH4, NH4+]}
  - {position: 2, substance: sodium alkyl sulphonates, rate: 552, rate_limit: 2760, year: 2003,
     title: {ru: Алкилсульфонаты натрия (на основе керосина), en: Sodium alkyl sulphonates (kerosene-based)},
     aliases: [sodium alkyl sulfonates],
     note: {ru: Название или марка читается неуверенно.,
            en: The name or grade is doubtful.}}
  - {position: 3, substance: sodium alkyl sulphonate, rate: 552, rate_limit: 2760, year: 2005,
     title: {ru: Алкилсульфонат натрия (в техническом препарате), en: Sodium alkyl sulphonate (in technical preparation)},
     aliases: [sodium alkyl sulfonate]}
  - {position: 4, substance: aluminium, rate: 6887, rate_limit: 34435, year: 2003,
     title: {ru: Алюминий (Al), en: Aluminium},
     aliases: [Al]}
  - {position: 5, substance: ammonia, rate: 5510, rate_limit: 27550, year: 2003,
     title: {ru: Аммиак (по азоту), en: Ammonia (as nitrogen)},
     aliases: [NH3]}
  - {position: 6, substance: aniline, rate: 2754809, rate_limit: 13774045, year: 2005,
     title: {ru: Анилин (аминобензол), en: Aniline (aminobenzene)},
     aliases: [аминобензол, aminobenzene]}
  - {position: 7, substance: acetone, rate: 5510, rate_limit: 27550, year: 2003, title: {ru: Ацетон, en: Acetone}}
  - {position: 8, substance: benzene, rate: 552, rate_limit: 2760, year: 2003,
     title: {ru: Бензол, en: Benzene},
     aliases: [C6H6]}
  - {position: 9, substance: boron, rate: 16205, rate_limit: 81025, year: 2003, title: {ru: Бор (по B), en: Boron (as B)}}
  - {position: 10, substance: boron at sea, rate: 27, rate_limit: 135, year: 2003,
     title: {ru: "Бор (по B, для морских водоемов)", en: "Boron (as B, for marine waters)"}}
  - {position: 11, substance: bismuth, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Висмут, en: Bismuth},
     aliases: [Bi]}
  - {position: 12, substance: vanadium, rate: 275481, rate_limit: 1377405, year: 2003,
     title: {ru: Ванадий, en: Vanadium},
     aliases: [V]}
  - {position: 13, substance: suspended matter, rate: 366, rate_limit: 1830, year: 2003,
     title: {ru: Взвешенные вещества, en: Suspended matter}}
  - {position: 14, substance: tungstate, rate: 344352, rate_limit: 1721760, year: 2005,
     title: {ru: Вольфрамат (W), en: Tungstate},
     aliases: [W],
     basis: corrected,
     note: {ru: "Ставка в пределах лимита напечатана как 1721750, а должна быть впятеро больше основной.",
            en: "The rate within the limit is printed as 1721750, but must be five times the base rate."}}
  - {position: 15, substance: hydrazine hydrate, rate: 918330, rate_limit: 4591650, year: 2005,
     title: {ru: Гидразингидрат, en: Hydrazine hydrate}}
  - {position: 16, substance: glycerol, rate: 276, rate_limit: 1380, year: 2003, title: {ru: Глицерин, en: Glycerol}}
  - {position: 17, substance: dextrin, rate: 276, rate_limit: 1380, year: 2003,
     title: {ru: Декстрин (смесь полисахаридов), en: Dextrin (mixture of polysaccharides)}}
  - {position: 18, substance: "1,2-dichloroethane", rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: "1,2-Дихлорэтан", en: "1,2-dichloroethane"}}
  - {position: 19, substance: Dissolvan 4411, rate: 307, rate_limit: 1535, year: 2003,
     title: {ru: Диссолван 4411 (полиоксиалкиленгликоль), en: Dissolvan 4411 (polyoxyalkylene glycol)}}
  - {position: 20, substance: iron, rate: 2755, rate_limit: 13775, year: 2005,
     title: {ru: Железо (Fe) (все растворимые в воде формы), en: Iron (all water-soluble forms)},
     aliases: [Fe]}
  - {position: 21, substance: isoprene, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: "Изопрен (2-метилбута-1,3-диен)", en: "Isoprene (2-methylbuta-1,3-diene)"}}
  - {position: 22, substance: cadmium, rate: 55096, rate_limit: 275480, year: 2003,
     title: {ru: Кадмий, en: Cadmium},
     aliases: [Cd]}
  - {position: 23, substance: potassium, rate: 6.2, rate_limit: 31, year: 2003,
     title: {ru: Калий (K+), en: Potassium},
     aliases: [K]}
  - {position: 24, substance: calcium, rate: 1.2, rate_limit: 6, year: 2003,
     title: {ru: Кальций (Ca), en: Calcium},
     aliases: [Ca],
     basis: corrected,
     note: {ru: "Потеряна запятая: напечатано 12; верное значение следует из пятикратного соотношения ставок.",
            en: "A comma is lost: 12 is printed; the fivefold ratio of the rates gives the right figure."}}
  - {position: 25, substance: caprolactam, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Капролактам, en: Caprolactam}}
  - {position: 26, substance: direct lightfast turquoise dye K, rate: 6887, rate_limit: 34435, year: 2005,
     title: {ru: Краситель прямой бирюзовый светопрочный К, en: Direct lightfast turquoise dye K}}
  - {position: 27, substance: chrome black dye O, rate: 9183, rate_limit: 45915, year: 2005,
     title: {ru: Краситель хромовый черный О, en: Chrome black dye O}}
  - {position: 28, substance: acid black dye S, rate: 5510, rate_limit: 27550, year: 2005,
     title: {ru: Краситель кислотный черный С, en: Acid black dye S}}
  - {position: 29, substance: direct black dye Z, rate: 1378, rate_limit: 6890, year: 2005,
     title: {ru: Краситель прямой черный З, en: Direct black dye Z},
     note: {ru: Название или марка читается неуверенно.,
            en: The name or grade is doubtful.}}
  - {position: 30, substance: sodium butyl xanthate, rate: 9183, rate_limit: 45915, year: 2003,
     title: {ru: Ксантогенат бутиловый натриевый, en: Sodium butyl xanthate}}
  - {position: 31, substance: xylene, rate: 5510, rate_limit: 27550, year: 2003,
     title: {ru: Ксилол (смесь изомеров), en: Xylene (mixture of isomers)}}
  - {position: 32, substance: cobalt, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Кобальт (Co), en: Cobalt},
     aliases: [Co]}
  - {position: 33, substance: latex BS-85M, rate: 552, rate_limit: 2760, year: 2003,
     title: {ru: Латекс БС-85М, en: Latex BS-85M},
     note: {ru: Название или марка читается неуверенно.,
            en: The name or grade is doubtful.}}
  - {position: 34, substance: latex SKN-40IKhM, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Латекс СКН-40ИХМ, en: Latex SKN-40IKhM}}
  - {position: 35, substance: latex VD VKh BAIk, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: "Латекс сополимера винилиденхлорида, винилхлорида, бутилакрилата и итаконовой кислоты ВД ВХ БАИк 63Е-ПАЛ",
             en: "Latex of vinylidene chloride, vinyl chloride, butyl acrylate and itaconic acid copolymer VD VKh BAIk 63E-PAL"},
     note: {ru: Название или марка читается неуверенно.,
            en: The name or grade is doubtful.}}
  - {position: 36, substance: citric acid, rate: 276, rate_limit: 1380, year: 2003,
     title: {ru: Лимонная кислота, en: Citric acid}}
  - {position: 37, substance: magnesium, rate: 6.9, rate_limit: 34.5, year: 2005,
     title: {ru: Магний (Mg) (все растворимые в воде формы), en: Magnesium (all water-soluble forms)},
     aliases: [Mg]}
  - {position: 38, substance: manganese, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Марганец (Mn), en: Manganese},
     aliases: [Mn]}
  - {position: 39, substance: solar oil, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Масло соляровое, en: Solar oil}}
  - {position: 40, substance: light tall oil, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Масло легкое талловое (ТУ-81-05-100-70), en: Light tall oil (TU-81-05-100-70)}}
  - {position: 41, substance: copper, rate: 275481, rate_limit: 1377405, year: 2003,
     title: {ru: Медь (Cu), en: Copper},
     aliases: [Cu]}
  - {position: 42, substance: methanol, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Метанол, en: Methanol},
     aliases: [CH3OH]}
  - {position: 43, substance: monoethanolamine, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Моноэтаноламин, en: Monoethanolamine}}
  - {position: 44, substance: molybdenum, rate: 229568, rate_limit: 1147840, year: 2003,
     title: {ru: Молибден (Mo), en: Molybdenum},
     aliases: [Mo]}
  - {position: 45, substance: urea, rate: 3.7, rate_limit: 18.5, year: 2003, title: {ru: Мочевина, en: Urea}}
  - {position: 46, substance: arsenic, rate: 5510, rate_limit: 27550, year: 2003,
     title: {ru: Мышьяк, en: Arsenic},
     aliases: [As]}
  - {position: 47, substance: sodium, rate: 2.5, rate_limit: 12.5, year: 2003,
     title: {ru: Натрий (Na+), en: Sodium},
     aliases: [Na],
     basis: corrected,
     note: {ru: "Потеряна запятая: напечатано 125; верное значение следует из пятикратного соотношения ставок.",
            en: "A comma is lost: 125 is printed; the fivefold ratio of the rates gives the right figure."}}
  - {position: 48, substance: oil, rate: 5510, rate_limit: 27550, year: 2003,
     title: {ru: Нефть и нефтепродукты, en: Oil and oil products}}
  - {position: 49, substance: sodium petroleum sulphonate, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Нефтяной сульфанат натрия, en: Sodium petroleum sulphonate},
     aliases: [sodium petroleum sulfonate]}
  - {position: 50, substance: nickel, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Никель (Ni), en: Nickel},
     aliases: [Ni]}
  - {position: 51, substance: nitrate anion, rate: 6.9, rate_limit: 34.5, year: 2005,
     title: {ru: Нитрат-анион, en: Nitrate anion},
     aliases: [нитраты, нитрат, nitrates, nitrate, NO3-],
     basis: corrected,
     note: {ru: "Потеряна запятая: напечатано 69; верное значение следует из пятикратного соотношения ставок.",
            en: "A comma is lost: 69 is printed; the fivefold ratio of the rates gives the right figure."}}
  - {position: 52, substance: nitrite anion, rate: 3444, rate_limit: 17220, year: 2005,
     title: {ru: Нитрит-анион, en: Nitrite anion},
     aliases: [нитриты, нитрит, nitrites, nitrite, NO2-]}
  - {position: 53, substance: tin, rate: 2460, rate_limit: 12300, year: 2005,
     title: {ru: Олово и его соли (по Sn), en: Tin and its salts (as Sn)},
     aliases: [олово, Sn]}
  - {position: 55, substance: OZhK oxylated fatty acids, rate: 71, rate_limit: 355, year: 2003,
     title: {ru: ОЖК-оксилированные жирные кислоты, en: OZhK oxylated fatty acids},
     note: {ru: Название или марка читается неуверенно.,
            en: The name or grade is doubtful.}}
  - {position: 56, substance: OP-7, rate: 918, rate_limit: 4590, year: 2003,
     title: {ru: "ОП-7, полиэтиленгликолевые эфиры моноалкилфенолов",
             en: "OP-7, polyethylene glycol ethers of monoalkylphenols"},
     note: {ru: Название или марка читается неуверенно.,
            en: The name or grade is doubtful.}}
  - {position: 57, substance: OP-10, rate: 552, rate_limit: 2760, year: 2005,
     title: {ru: "ОП-10, СПАВ, смесь моно- и диалкилфеноловых эфиров",
             en: "OP-10, synthetic surfactant, mixture of mono- and dialkylphenol ethers"},
     note: {ru: Название или марка читается неуверенно.,
            en: The name or grade is doubtful.}}
  - {position: 58, substance: yellow iron oxide pigment, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Пигмент железоокисный желтый, en: Yellow iron oxide pigment}}
  - {position: 59, substance: red iron oxide pigment, rate: 552, rate_limit: 2760, year: 2003,
     title: {ru: Пигмент железоокисный красный (марка КБ), en: Red iron oxide pigment (grade KB)}}
  - {position: 60, substance: pyridine, rate: 27548, rate_limit: 137740, year: 2003, title: {ru: Пиридин, en: Pyridine}}
  - {position: 61, substance: thiocyanates, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Роданиды (по CNS), en: Thiocyanates (as CNS)},
     aliases: [CNS-]}
  - {position: 62, substance: mercury, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Ртуть (Hg), en: Mercury},
     aliases: [Hg]}
  - {position: 63, substance: rubidium, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Рубидий (Rb+), en: Rubidium},
     aliases: [Rb]}
  - {position: 64, substance: lead, rate: 45913, rate_limit: 229565, year: 2005,
     title: {ru: Свинец (Pb) (все растворимые в воде формы), en: Lead (all water-soluble forms)},
     aliases: [Pb]}
  - {position: 65, substance: selenium, rate: 137740, rate_limit: 688700, year: 2005,
     title: {ru: Селен (Se) (все растворимые в воде формы), en: Selenium (all water-soluble forms)},
     aliases: [Se]}
  - {position: 66, substance: turpentine, rate: 1378, rate_limit: 6890, year: 2003, title: {ru: Скипидар, en: Turpentine}}
  - {position: 67, substance: styrene, rate: 2755, rate_limit: 13775, year: 2003, title: {ru: Стирол, en: Styrene}}
  - {position: 68, substance: carbon disulphide, rate: 276, rate_limit: 1380, year: 2003,
     title: {ru: Сероуглерод, en: Carbon disulphide},
     aliases: [CS2, carbon disulfide]}
  - {position: 69, substance: sulphates, rate: 2.8, rate_limit: 14, year: 2003,
     title: {ru: Сульфат-анион (сульфаты), en: Sulphate anion (sulphates)},
     aliases: [SO4, SO42-, sulfate anion, сульфаты, sulfates]}
  - {position: 70, substance: sulphide anion, rate: 55096, rate_limit: 275480, year: 2005,
     title: {ru: Сульфид-анион (сульфиды), en: Sulphide anion (sulphides)},
     aliases: [S2-, sulfide anion, сульфиды, sulfides]}
  - {position: 71, substance: sulphite anion, rate: unknown, rate_limit: unknown, year: 2003,
     title: {ru: Сульфит-анион (сульфиты), en: Sulphite anion (sulphites)},
     aliases: [SO32-, sulfite anion, сульфиты, sulfites]}
  - {position: 72, substance: antimony, rate: 5510, rate_limit: 27550, year: 2005,
     title: {ru: Сурьма, en: Antimony},
     aliases: [Sb],
     note: {ru: "Строка выше осталась без чисел, так что эти могли сместиться из неё.",
            en: "The row above has no figures, so these may have slipped from it."}}
  - {position: 73, substance: tannins, rate: 27.5, rate_limit: 137.5, year: 2003,
     title: {ru: Танниды, en: Tannins},
     aliases: [таннины, таниды],
     basis: corrected,
     note: {ru: "Потеряна запятая: напечатано 275; верное значение следует из пятикратного соотношения ставок.",
            en: "A comma is lost: 275 is printed; the fivefold ratio of the rates gives the right figure."}}
  - {position: 74, substance: tetraethyllead, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Тетраэтилсвинец, en: Tetraethyllead}}
  - {position: 75, substance: thiourea, rate: 276, rate_limit: 1380, year: 2003, title: {ru: Тиомочевина, en: Thiourea}}
  - {position: 76, substance: toluene, rate: 552, rate_limit: 2760, year: 2003, title: {ru: Толуол, en: Toluene}}
  - {position: 77, substance: Trilon B, rate: 552, rate_limit: 2760, year: 2003, title: {ru: Трилон-Б, en: Trilon B}}
  - {position: 78, substance: phenol, rate: 275481, rate_limit: 1377405, year: 2003, title: {ru: Фенол, en: Phenol}}
  - {position: 79, substance: tall oil flotation reagent, rate: 5510, rate_limit: 27550, year: 2003,
     title: {ru: Флотореагент таловый, en: Tall oil flotation reagent}}
  - {position: 80, substance: phosphates, rate: 1378, rate_limit: 6890, year: 2003,
     title: {ru: Фосфаты (по P), en: Phosphates (as P)},
     aliases: [PO4, PO43-]}
  - {position: 81, substance: formaldehyde, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Формальдегид, en: Formaldehyde}}
  - {position: 82, substance: phosphorus trichloride, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Фосфор треххлористый, en: Phosphorus trichloride},
     aliases: [PCl3]}
  - {position: 83, substance: phosphorus pentachloride, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Фосфор пятихлористый, en: Phosphorus pentachloride},
     aliases: [PCl5]}
  - {position: 84, substance: fluoride, rate: 368, rate_limit: 1840, year: 2003,
     title: {ru: Фтор (F-), en: Fluorine (fluoride)},
     aliases: [фториды, F-]}
  - {position: 85, substance: furfural, rate: 27548, rate_limit: 137740, year: 2003, title: {ru: Фурфурол, en: Furfural}}
  - {position: 86, substance: free chlorine, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Хлор свободный (хлор активный) (Cl), en: Free chlorine (active chlorine)},
     aliases: [Cl2]}
  - {position: 87, substance: chlorides, rate: 0.9, rate_limit: 4.5, year: 2003,
     title: {ru: Хлориды (Cl-), en: Chlorides},
     aliases: [Cl-]}
  - {position: 88, substance: chromium III, rate: 3935, rate_limit: 19675, year: 2005,
     title: {ru: Хром (Cr3+), en: Chromium (trivalent)},
     aliases: [Cr3+],
     note: {ru: Степень окисления не читается и восстановлена по порядку строк и величине ставок.,
            en: The oxidation state cannot be read; it is inferred from the order of the rows and their rates.}}
  - {position: 89, substance: chromium VI, rate: 13774, rate_limit: 68870, year: 2005,
     title: {ru: Хром (Cr6+), en: Chromium (hexavalent)},
     aliases: [Cr6+],
     note: {ru: Степень окисления не читается и восстановлена по порядку строк и величине ставок.,
            en: The oxidation state cannot be read; it is inferred from the order of the rows and their rates.}}
  - {position: 90, substance: zinc, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Цинк (Zn), en: Zinc},
     aliases: [Zn]}
  - {position: 91, substance: caesium, rate: 276, rate_limit: 1380, year: 2003,
     title: {ru: Цезий (Cs), en: Caesium},
     aliases: [Cs]}
  - {position: 92, substance: cyanides, rate: 5510, rate_limit: 27550, year: 2003,
     title: {ru: Цианиды, en: Cyanides},
     aliases: [CN-]}
  - {position: 93, substance: ethylene glycol, rate: 1102, rate_limit: 5510, year: 2003,
     title: {ru: Этиленгликоль, en: Ethylene glycol}}
  - {position: 94, substance: atrazine, rate: 55096, rate_limit: 275480, year: 2003, title: {ru: Атразин, en: Atrazine}}
  - {position: 95, substance: bentazone, rate: 196, rate_limit: 980, year: 2003, title: {ru: Бентазон, en: Bentazone}}
  - {position: 96, substance: glyphosate, rate: 275481, rate_limit: 1377405, year: 2003,
     title: {ru: Глифосат, en: Glyphosate},
     aliases: [глифосфат]}
  - {position: 97, substance: desmetryn, rate: 550962, rate_limit: 2754810, year: 2003,
     title: {ru: Десметрин, en: Desmetryn}}
  - {position: 98, substance: deltamethrin, rate: 1377404560, rate_limit: 6887022800, year: 2003,
     title: {ru: Дельта-Метрин, en: Deltamethrin},
     aliases: [дельтаметрин]}
  - {position: 99, substance: diazinon, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Диазинон, en: Diazinon}}
  - {position: 100, substance: diquat, rate: 688700, rate_limit: 3443500, year: 2005, title: {ru: Дикват, en: Diquat}}
  - {position: 101, substance: diflubenzuron, rate: 688702, rate_limit: 3443510, year: 2003,
     title: {ru: Дифлубензурон, en: Diflubenzuron}}
  - {position: 102, substance: dichlorprop, rate: 445, rate_limit: 2225, year: 2003,
     title: {ru: Дихлорпроп, en: Dichlorprop}}
  - {position: 103, substance: DDT, rate: 27548091, rate_limit: 137740455, year: 2003, title: {ru: ДДТ, en: DDT}}
  - {position: 104, substance: captan, rate: 459133, rate_limit: 2295665, year: 2005, title: {ru: Каптан, en: Captan}}
  - {position: 105, substance: Kvartazin, rate: 275481, rate_limit: 1377405, year: 2003,
     title: {ru: Квартазин, en: Kvartazin}}
  - {position: 106, substance: Krasnodar 1, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Краснодар 1, en: Krasnodar 1}}
  - {position: 107, substance: lenacil, rate: 688702, rate_limit: 3443510, year: 2003, title: {ru: Ленацил, en: Lenacil}}
  - {position: 108, substance: lambda-cyhalothrin, rate: 13774045600, rate_limit: 68870228000, year: 2003,
     title: {ru: Лямбдацигалотрин, en: lambda-cyhalothrin}}
  - {position: 109, substance: malathion, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Малатион, en: Malathion}}
  - {position: 110, substance: metalaxyl, rate: 27548, rate_limit: 137740, year: 2005,
     title: {ru: Металаксил, en: Metalaxyl}}
  - {position: 111, substance: metol, rate: 459133, rate_limit: 2295665, year: 2003,
     title: {ru: Метол, en: Metol},
     basis: corrected,
     note: {ru: Ставка напечатана как 450133; пятая часть ставки в пределах лимита равна 459133.,
            en: The rate is printed as 450133; a fifth of the rate within the limit is 459133.}}
  - {position: 112, substance: metribuzin, rate: 275480912, rate_limit: 1377404560, year: 2003,
     title: {ru: Метрибузин, en: Metribuzin}}
  - {position: 113, substance: Mival, rate: 276, rate_limit: 1380, year: 2003, title: {ru: Мивал, en: Mival}}
  - {position: 114, substance: molinate, rate: 393545, rate_limit: 1967725, year: 2003, title: {ru: Молинат, en: Molinate}}
  - {position: 115, substance: Nitrafen, rate: 3061, rate_limit: 15305, year: 2003, title: {ru: Нитрафен, en: Nitrafen}}
  - {position: 116, substance: permethrin, rate: 16204759, rate_limit: 81023795, year: 2003,
     title: {ru: Перметрин, en: Permethrin}}
  - {position: 117, substance: pirimicarb, rate: 393545, rate_limit: 1967725, year: 2003,
     title: {ru: Пиримикарб, en: Pirimicarb}}
  - {position: 118, substance: pirimiphos-methyl, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Пиримифосметил, en: Pirimiphos-methyl}}
  - {position: 119, substance: prometryn, rate: 5510, rate_limit: 27550, year: 2003, title: {ru: Прометрин, en: Prometryn}}
  - {position: 120, substance: propargite, rate: 68871, rate_limit: 344355, year: 2003,
     title: {ru: Пропаргит, en: Propargite}}
  - {position: 121, substance: propiconazole, rate: 4591348, rate_limit: 22956740, year: 2003,
     title: {ru: Пропиконазол, en: Propiconazole}}
  - {position: 122, substance: thiabendazole, rate: 550962, rate_limit: 2754810, year: 2003,
     title: {ru: Тиабендазол, en: Thiabendazole}}
  - {position: 123, substance: thiobencarb, rate: 1377405, rate_limit: 6887025, year: 2003,
     title: {ru: Тиобенкарб, en: Thiobencarb}}
  - {position: 124, substance: thiram, rate: 2754809, rate_limit: 13774045, year: 2005, title: {ru: Тирам, en: Thiram}}
  - {position: 125, substance: toxaphene, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Токсафен, en: Toxaphene}}
  - {position: 126, substance: triadimenol, rate: 2755, rate_limit: 13775, year: 2003,
     title: {ru: Триадименол, en: Triadimenol}}
  - {position: 127, substance: triadimefon, rate: 196772, rate_limit: 983860, year: 2003,
     title: {ru: Триадимефон, en: Triadimefon}}
  - {position: 128, substance: triallate, rate: 787088, rate_limit: 3935440, year: 2003,
     title: {ru: Триаллат, en: Triallate}}
  - {position: 129, substance: sodium trichloroacetate, rate: 7871, rate_limit: 39355, year: 2003,
     title: {ru: Трихлорацетат натрия, en: Sodium trichloroacetate}}
  - {position: 130, substance: trifluralin, rate: 918270, rate_limit: 4591350, year: 2003,
     title: {ru: Трифлуралин, en: Trifluralin}}
  - {position: 131, substance: fenvalerate, rate: 2295674267, rate_limit: 11478371335, year: 2003,
     title: {ru: Фенвалерат, en: Fenvalerate}}
  - {position: 132, substance: fenitrothion, rate: 2754809120, rate_limit: 13774045600, year: 2003,
     title: {ru: Фенитротион, en: Fenitrothion}}
  - {position: 133, substance: phenmedipham, rate: 4591348, rate_limit: 22956740, year: 2003,
     title: {ru: Фенмедифам, en: Phenmedipham}}
  - {position: 134, substance: fenthion, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Фентион, en: Fenthion}}
  - {position: 135, substance: fluazifop-P-butyl, rate: 275481, rate_limit: 1377405, year: 2003,
     title: {ru: Флуазифоп-П-бутил, en: Fluazifop-P-butyl}}
  - {position: 136, substance: phosalone, rate: 9182698, rate_limit: 45913490, year: 2003,
     title: {ru: Фозалон, en: Phosalone}}
  - {position: 137, substance: chloridazon, rate: 27548, rate_limit: 137740, year: 2003,
     title: {ru: Хлоридазон, en: Chloridazon}}
  - {position: 138, substance: chlorpyrifos, rate: 27548091, rate_limit: 137740455, year: 2003,
     title: {ru: Хлорпирифос, en: Chlorpyrifos}}
  - {position: 139, substance: cycloate, rate: 2754809, rate_limit: 13774045, year: 2003,
     title: {ru: Циклоат, en: Cycloate}}
  - {position: 140, substance: cypermethrin, rate: 2754809120, rate_limit: 13774045600, year: 2003,
     title: {ru: Циперметрин, en: Cypermethrin}}
  - {position: 141, substance: endosulphan, rate: 11977431, rate_limit: 59887155, year: 2003,
     title: {ru: Эндосульфан, en: Endosulphan},
     aliases: [endosulfan]}
  - {position: 142, substance: EPTC, rate: 3443511, rate_limit: 17217555, year: 2003,
     title: {ru: ЭПТЦ, en: EPTC},
     note: {ru: Название или марка читается неуверенно.,
            en: The name or grade is doubtful.}}
  - {position: 143, substance: strontium, rate: 689, rate_limit: 3445, year: 2005,
     title: {ru: Стронций (Sr) (все растворимые в воде формы), en: Strontium (all water-soluble forms)},
     aliases: [Sr]}

  # From the appendix's note 2.
  - {substance: BOD, rate: 91, rate_limit: 455, year: 2003}
  - {substance: dry residue, rate: 0.2, rate_limit: 1, year: 2003, title: {ru: Сухой остаток, en: Dry residue}}
