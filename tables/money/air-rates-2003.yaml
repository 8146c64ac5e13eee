table: fee.air_rates_2003
title: {ru: Нормативы платы за выбросы 2003 и 2005 годов, en: "Fee rates for emissions, of 2003 and 2005"}
ref: itmo-2016 appendix 1
basis: printed
note:
  ru: Позиции 13 и 90 исключены постановлением № 410. Две ставки позиции 137 (неорганическая пыль с SiO2 от 20 %) не читаются. Позиции 12 и 137 разбиты на строки по веществам.
  en: Decree 410 removed positions 13 and 90. Two rates of position 137 (inorganic dust with 20 % SiO2 or more) cannot be read. Positions 12 and 137 have a row for each of their substances.
names_from: air.substances
columns:
  position: {title: {ru: Позиция, en: Position}}
  substance: {title: {ru: Вещество, en: Substance}, key: exact}
  rate: {title: {ru: Ставка в пределах норматива, en: Rate within the norm}, unit: rub/t}
  rate_limit: {title: {ru: Ставка в пределах лимита, en: Rate within the limit}, unit: rub/t}
  year: {title: {ru: Год установления ставки, en: Year in which the rate was set}}
invariants: [rate_limit == 5 * rate]
rows:
  - {position: 1, substance: NO2, rate: 52, rate_limit: 260, year: 2003, title: {ru: Азота диоксид, en: Nitrogen dioxide}}
  - {position: 2, substance: NO, rate: 35, rate_limit: 175, year: 2003, title: {ru: Азота оксид, en: Nitrogen oxide}}
  - {position: 3, substance: acrolein, rate: 68, rate_limit: 340, year: 2003, title: {ru: Акролеин, en: Acrolein}}
  - {position: 4, substance: acrylonitrile, rate: 68, rate_limit: 340, year: 2003,
     title: {ru: Акрилонитрил, en: Acrylonitrile}}
  - {position: 5, substance: propionaldehyde, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Альдегид пропионовый, en: Propionaldehyde}}
  - {position: 6, substance: butyraldehyde, rate: 137, rate_limit: 685, year: 2003,
     title: {ru: Альдегид масляный, en: Butyraldehyde}}
  - {position: 7, substance: aluminium oxide, rate: 205, rate_limit: 1025, year: 2005,
     title: {ru: Алюминий оксид (в пересчёте на алюминий), en: Aluminium oxide (as aluminium)},
     aliases: [алюминия оксид, Al2O3]}
  - {position: 8, substance: NH3, rate: 52, rate_limit: 260, year: 2003, title: {ru: Аммиак, en: Ammonia}}
  - {position: 9, substance: aliphatic amines, rate: 683, rate_limit: 3415, year: 2003,
     title: {ru: Амины алифатические, en: Aliphatic amines}}
  - {position: 10, substance: ammonium nitrate, rate: 7.5, rate_limit: 37.5, year: 2003,
     title: {ru: Аммиачная селитра, en: Ammonium nitrate},
     aliases: [NH4NO3]}
  - {position: 11, substance: maleic anhydride, rate: 40, rate_limit: 200, year: 2003,
     title: {ru: "Ангидрид малеиновый (пары, аэрозоль)", en: "Maleic anhydride (vapour, aerosol)"}}
  - {position: 12, substance: SO2, rate: 21, rate_limit: 105, year: 2005,
     title: {ru: Ангидрид сернистый (серы диоксид), en: Sulphurous anhydride (sulphur dioxide)},
     aliases: ["Ангидрид серный (серы триоксид), ангидрид сернистый (серы диоксид), кислота серная", sulfurous anhydride]}
  - {position: 12, substance: SO3, rate: 21, rate_limit: 105, year: 2005,
     title: {ru: Ангидрид серный (серы триоксид), en: Sulphuric anhydride (sulphur trioxide)},
     aliases: [серы триоксид, sulphur trioxide, sulfur trioxide, sulfuric anhydride]}
  - {position: 12, substance: H2SO4, rate: 21, rate_limit: 105, year: 2005,
     title: {ru: Кислота серная, en: Sulphuric acid},
     aliases: [sulfuric acid]}
  - {position: 14, substance: acetic anhydride, rate: 68, rate_limit: 340, year: 2003,
     title: {ru: Ангидрид уксусный, en: Acetic anhydride}}
  - {position: 15, substance: phthalic anhydride, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: "Ангидрид фталевый (пары, аэрозоль)", en: "Phthalic anhydride (vapour, aerosol)"}}
  - {position: 16, substance: phosphoric anhydride, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: Ангидрид фосфорный, en: Phosphoric anhydride},
     aliases: [P2O5]}
  - {position: 17, substance: aniline, rate: 68, rate_limit: 340, year: 2003, title: {ru: Анилин, en: Aniline}}
  - {position: 18, substance: acetone, rate: 6.2, rate_limit: 31, year: 2003, title: {ru: Ацетон, en: Acetone}}
  - {position: 19, substance: acetaldehyde, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Ацетальдегид (уксусный альдегид), en: Acetaldehyde (acetic aldehyde)},
     aliases: [уксусный альдегид, acetic aldehyde]}
  - {position: 20, substance: acetophenone, rate: 683, rate_limit: 3415, year: 2003,
     title: {ru: Ацетофенон (метилфенилкетон), en: Acetophenone (methyl phenyl ketone)},
     aliases: [метилфенилкетон, methyl phenyl ketone]}
  - {position: 21, substance: barium and its salts, rate: 513, rate_limit: 2565, year: 2005,
     title: {ru: Барий и его соли (в пересчёте на барий), en: Barium and its salts (as barium)},
     aliases: [Ba]}
  - {position: 22, substance: protein of protein-vitamin concentrate dust, rate: 2049, rate_limit: 10245, year: 2003,
     title: {ru: Белок пыли белково-витаминного концентрата (БВК), en: Protein of protein-vitamin concentrate dust (BVK)}}
  - {position: 23, substance: benzo(a)pyrene, rate: 2049801, rate_limit: 10249005, year: 2003,
     title: {ru: "Бенз(а)пирен (3,4-бензпирен)", en: "Benzo(a)pyrene (3,4-benzpyrene)"},
     aliases: ["3,4-бензпирен", "3,4-benzpyrene"]}
  - {position: 24, substance: petrol, rate: 1.2, rate_limit: 6, year: 2003,
     title: {ru: "Бензин (нефтяной, малосернистый в пересчёте на углерод)",
             en: "Gasoline (petroleum, low-sulphur, as carbon)"},
     aliases: [gasoline]}
  - {position: 25, substance: shale gasoline, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: Бензин сланцевый (в пересчёте на углерод), en: Shale gasoline (as carbon)}}
  - {position: 26, substance: benzene, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Бензол, en: Benzene},
     aliases: [C6H6]}
  - {position: 27, substance: "1,3-butadiene", rate: 2.5, rate_limit: 12.5, year: 2003,
     title: {ru: "1,3-Бутадиен", en: "1,3-butadiene"}}
  - {position: 28, substance: butyl acetate, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Бутилацетат, en: Butyl acetate}}
  - {position: 29, substance: butyl chloride, rate: 30, rate_limit: 150, year: 2003,
     title: {ru: Бутил хлористый, en: Butyl chloride}}
  - {position: 30, substance: amorphous boron, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Бор аморфный, en: Amorphous boron},
     aliases: [B]}
  - {position: 31, substance: bromine, rate: 52, rate_limit: 260, year: 2003,
     title: {ru: Бром, en: Bromine},
     aliases: [Br2]}
  - {position: 32, substance: benzyl chloride, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: Бензил хлористый (бензилхлорид), en: Benzyl chloride},
     aliases: [бензилхлорид]}
  - {position: 33, substance: vanadium pentoxide, rate: 1025, rate_limit: 5125, year: 2003,
     title: {ru: Ванадия пятиоксид, en: Vanadium pentoxide},
     aliases: [V2O5]}
  - {position: 34, substance: suspended matter, rate: 13.7, rate_limit: 68.5, year: 2003,
     title: {ru: "Взвешенные твердые вещества (нетоксичные соединения, не содержащие полициклических ароматических углеводородов, металлов и их солей, диоксида кремния)",
             en: "Suspended solids (non-toxic compounds free of polycyclic aromatic hydrocarbons, metals and their salts, and silicon dioxide)"}}
  - {position: 35, substance: vinyl acetate, rate: 13.7, rate_limit: 68.5, year: 2003,
     title: {ru: Винилацетат, en: Vinyl acetate}}
  - {position: 36, substance: vinyl chloride, rate: 410, rate_limit: 2050, year: 2003,
     title: {ru: Винил хлористый, en: Vinyl chloride},
     aliases: [C2H3Cl]}
  - {position: 37, substance: hydrogen bromide, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Водород бромистый, en: Hydrogen bromide},
     aliases: [HBr]}
  - {position: 38, substance: hydrogen arsenide, rate: 1025, rate_limit: 5125, year: 2003,
     title: {ru: Водород мышьяковистый (арсин), en: Hydrogen arsenide (arsine)},
     aliases: [AsH3, арсин, arsine]}
  - {position: 39, substance: hydrogen phosphide, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Водород фосфористый (фосфорин), en: Hydrogen phosphide (phosphine)},
     aliases: [PH3, фосфорин, phosphine]}
  - {position: 40, substance: HCl, rate: 11.2, rate_limit: 56, year: 2003,
     title: {ru: Водород хлористый (соляная кислота), en: Hydrogen chloride (hydrochloric acid)},
     aliases: [соляная кислота, hydrochloric acid]}
  - {position: 41, substance: hydrogen cyanide, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: "Водород цианистый (водорода цианид, синильная кислота)", en: Hydrogen cyanide (hydrocyanic acid)},
     aliases: [HCN, водорода цианид, синильная кислота, hydrocyanic acid]}
  - {position: 42, substance: tungsten, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: "Вольфрам, вольфрама карбид, силицид", en: "Tungsten, tungsten carbide, tungsten silicide"},
     aliases: [вольфрам, вольфрама карбид]}
  - {position: 43, substance: hexamethylenediamine, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Гексаметилендиамин, en: Hexamethylenediamine}}
  - {position: 44, substance: hexane, rate: 0.05, rate_limit: 0.25, year: 2003,
     title: {ru: Гексан, en: Hexane},
     aliases: [C6H14]}
  - {position: 45, substance: hexachlorocyclohexane, rate: 68, rate_limit: 340, year: 2003,
     title: {ru: Гексахлорциклогексан (гексахлоран), en: Hexachlorocyclohexane (hexachlorane)},
     aliases: [гексахлоран, hexachlorane]}
  - {position: 46, substance: dioxane, rate: 30, rate_limit: 150, year: 2003,
     title: {ru: Диоксан (диокись этилена), en: Dioxane (ethylene dioxide)},
     aliases: [диокись этилена, ethylene dioxide]}
  - {position: 47, substance: diphenylmethane diisocyanate, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Дифенилметандиизоцианат, en: Diphenylmethane diisocyanate}}
  - {position: 48, substance: dimethylamine, rate: 410, rate_limit: 2050, year: 2003,
     title: {ru: Диметиламин, en: Dimethylamine}}
  - {position: 49, substance: "4,4-dimethyl-1,3-dioxane", rate: 513, rate_limit: 2565, year: 2003,
     title: {ru: "4,4-Диметилдиоксан-1,3", en: "4,4-dimethyl-1,3-dioxane"}}
  - {position: 50, substance: "O,O-dimethyl O-(4-nitrophenyl) thiophosphate", rate: 257, rate_limit: 1285, year: 2003,
     title: {ru: "О,О-Диметил-О-(4-нитрофенил) тиофосфат", en: "O,O-dimethyl O-(4-nitrophenyl) thiophosphate"}}
  - {position: 51, substance: "O,O-dimethyl O-(1-hydroxy-2,2,2-trichloroethyl) phosphonate", rate: 103, rate_limit: 515, year: 2003,
     title: {ru: "О,О-Диметил-О-(1-окси-2,2,2-трихлорэтил) фосфонат (хлорофос)",
             en: "O,O-dimethyl O-(1-hydroxy-2,2,2-trichloroethyl) phosphonate (chlorophos)"},
     aliases: [хлорофос, chlorophos]}
  - {position: 52, substance: dimethyl sulphide, rate: 26, rate_limit: 130, year: 2003,
     title: {ru: Диметилсульфид, en: Dimethyl sulphide},
     aliases: [dimethyl sulfide]}
  - {position: 53, substance: dimethylformamide, rate: 68, rate_limit: 340, year: 2003,
     title: {ru: Диметилформамид, en: Dimethylformamide}}
  - {position: 54, substance: dinyl, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Динил (смесь 25% дифенила и 75% дифенилоксида),
             en: Dinyl (mixture of 25% diphenyl and 75% diphenyl oxide)}}
  - {position: 55, substance: dichlorofluoromethane, rate: 10, rate_limit: 50, year: 2005,
     title: {ru: Дихлорфторметан (фреон-12), en: Dichlorofluoromethane (Freon 12)},
     aliases: [фреон-12, Freon 12],
     note: {ru: Название дано как напечатано; фреон-12 на деле дихлордифторметан.,
            en: The name is as printed; Freon 12 is in fact dichlorodifluoromethane.}}
  - {position: 56, substance: dibutyl phthalate, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Дибутилфталат, en: Dibutyl phthalate}}
  - {position: 57, substance: divinylbenzene, rate: 513, rate_limit: 2565, year: 2003,
     title: {ru: Дивинилбензол, en: Divinylbenzene}}
  - {position: 58, substance: dioctyl phthalate, rate: 103, rate_limit: 515, year: 2003,
     title: {ru: Диоктилфталат, en: Dioctyl phthalate}}
  - {position: 59, substance: dichloropropane, rate: 11.2, rate_limit: 56, year: 2005,
     title: {ru: Дихлорпропан, en: Dichloropropane}}
  - {position: 60, substance: diethylamine, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: Диэтиламин, en: Diethylamine}}
  - {position: 61, substance: dichloroethane, rate: 5, rate_limit: 25, year: 2005,
     title: {ru: Дихлорэтан, en: Dichloroethane}}
  - {position: 62, substance: diethylbenzene, rate: 21, rate_limit: 105, year: 2005,
     title: {ru: Диэтилбензол, en: Diethylbenzene}}
  - {position: 63, substance: diethyl ether, rate: 7.4, rate_limit: 37, year: 2005,
     title: {ru: Диэтиловый эфир, en: Diethyl ether}}
  - {position: 64, substance: diethylmercury, rate: 6833, rate_limit: 34165, year: 2003,
     title: {ru: Диэтилртуть (в пересчёте на ртуть), en: Diethylmercury (as mercury)}}
  - {position: 65, substance: iron oxides, rate: 52, rate_limit: 260, year: 2005,
     title: {ru: Железа оксиды (в пересчёте на железо), en: Iron oxides (as iron)},
     aliases: [железа оксид, iron oxide, Fe2O3]}
  - {position: 66, substance: iron trichloride, rate: 513, rate_limit: 2565, year: 2003,
     title: {ru: Железа трихлорид (в пересчёте на железо), en: Iron trichloride (as iron)},
     aliases: [FeCl3]}
  - {position: 67, substance: iron sulphate, rate: 293, rate_limit: 1465, year: 2003,
     title: {ru: Железа сульфат (в пересчёте на железо), en: Iron sulphate (as iron)},
     aliases: [iron sulfate]}
  - {position: 68, substance: coal ash, rate: 7, rate_limit: 35, year: 2005,
     title: {ru: "Золы углей: подмосковного, печерского, кузнецкого, экибастузского, марки Б-1 бабаевского и тюльганского месторождений",
             en: "Coal ash: Moscow basin, Pechora, Kuznetsk, Ekibastuz, grade B-1 of the Babaevo and Tyulgan deposits"}}
  - {position: 69, substance: Kuznetsk coal ash, rate: 7, rate_limit: 35, year: 2005,
     title: {ru: Золы углей кузнецких, en: Kuznetsk coal ash}}
  - {position: 70, substance: shale ash, rate: 21, rate_limit: 105, year: 2003, title: {ru: Зола сланцевая, en: Shale ash}}
  - {position: 71, substance: isopropylamine, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Изопропиламин, en: Isopropylamine}}
  - {position: 72, substance: isoprene, rate: 52, rate_limit: 260, year: 2003, title: {ru: Изопрен, en: Isoprene}}
  - {position: 73, substance: isobutylene, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Изобутилен (2-метилпропен), en: Isobutylene (2-methylpropene)},
     aliases: [2-метилпропен, 2-methylpropene]}
  - {position: 74, substance: isopropylbenzene, rate: 147, rate_limit: 735, year: 2003,
     title: {ru: Изопропилбензол (кумол), en: Isopropylbenzene (cumene)},
     aliases: [кумол, cumene]}
  - {position: 75, substance: cadmium oxide, rate: 6833, rate_limit: 34165, year: 2005,
     title: {ru: "Кадмий оксид, кадмия сульфат (в пересчёте на кадмий)",
             en: "Cadmium oxide, cadmium sulphate (as cadmium)"},
     aliases: [кадмия оксид, кадмия сульфат, cadmium sulphate, "cadmium oxide, cadmium sulfate"]}
  - {position: 76, substance: calcium oxide, rate: 7.5, rate_limit: 37.5, year: 2003,
     title: {ru: Кальция оксид, en: Calcium oxide},
     aliases: [CaO]}
  - {position: 77, substance: rosin, rate: 5, rate_limit: 25, year: 2003,
     title: {ru: Канифоль (флюс канифольный активированный), en: Rosin (activated rosin flux)}}
  - {position: 78, substance: potassium hydrogen sulphate, rate: 21, rate_limit: 105, year: 2005,
     title: {ru: "Калий гидросульфат, калий хлорид", en: "Potassium hydrogen sulphate, potassium chloride"},
     aliases: [калия гидросульфат, калия хлорид, potassium chloride, "potassium hydrogen sulfate, potassium chloride"]}
  - {position: 79, substance: caprolactam, rate: 35, rate_limit: 175, year: 2003, title: {ru: Капролактам, en: Caprolactam}}
  - {position: 80, substance: kerosene, rate: 2.5, rate_limit: 12.5, year: 2003, title: {ru: Керосин, en: Kerosene}}
  - {position: 81, substance: HNO3, rate: 13.7, rate_limit: 68.5, year: 2003, title: {ru: Кислота азотная, en: Nitric acid}}
  - {position: 82, substance: acrylic acid, rate: 52, rate_limit: 260, year: 2003,
     title: {ru: Кислота акриловая, en: Acrylic acid}}
  - {position: 83, substance: valeric acid, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Кислота валериановая, en: Valeric acid}}
  - {position: 84, substance: caproic acid, rate: 410, rate_limit: 2050, year: 2003,
     title: {ru: Кислота капроновая, en: Caproic acid}}
  - {position: 85, substance: butyric acid, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Кислота масляная, en: Butyric acid}}
  - {position: 86, substance: boric acid, rate: 103, rate_limit: 515, year: 2003,
     title: {ru: Кислота борная, en: Boric acid},
     aliases: [H3BO3]}
  - {position: 87, substance: orthophosphoric acid, rate: 103, rate_limit: 515, year: 2003,
     title: {ru: Кислота ортофосфорная, en: Orthophosphoric acid},
     aliases: [H3PO4]}
  - {position: 88, substance: propionic acid, rate: 137, rate_limit: 685, year: 2003,
     title: {ru: Кислота пропионовая, en: Propionic acid}}
  - {position: 89, substance: sebacic acid, rate: 26, rate_limit: 130, year: 2003,
     title: {ru: Кислота себациновая, en: Sebacic acid}}
  - {position: 91, substance: terephthalic acid, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Кислота терефталевая, en: Terephthalic acid}}
  - {position: 92, substance: acetic acid, rate: 35, rate_limit: 175, year: 2003,
     title: {ru: Кислота уксусная, en: Acetic acid},
     aliases: [CH3COOH]}
  - {position: 93, substance: m-cresol, rate: 103, rate_limit: 515, year: 2003, title: {ru: м-Крезол, en: m-cresol}}
  - {position: 94, substance: silicon dioxide, rate: 21, rate_limit: 105, year: 2005,
     title: {ru: Кремния диоксид, en: Silicon dioxide},
     aliases: [кремний диоксид, SiO2]}
  - {position: 95, substance: metallic cobalt, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Кобальт металлический, en: Metallic cobalt}}
  - {position: 96, substance: cobalt oxide, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Кобальта оксид, en: Cobalt oxide}}
  - {position: 97, substance: xylenes, rate: 11.2, rate_limit: 56, year: 2003,
     title: {ru: "Ксилол (смесь изомеров о-, м-, п-)", en: "Xylene (mixture of o-, m-, p- isomers)"}}
  - {position: 98, substance: xylidines, rate: 171, rate_limit: 855, year: 2003,
     title: {ru: "Ксилидины (диметиламинобензолы) (мета, орто- и пара- изомеров)",
             en: "Xylidines (dimethylaminobenzenes) (meta, ortho and para isomers)"}}
  - {position: 99, substance: MgO, rate: 21, rate_limit: 105, year: 2005, title: {ru: Магний оксид, en: Magnesium oxide}}
  - {position: 100, substance: manganese, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Марганец и его неорганические соединения (в пересчёте на диоксид марганца),
             en: Manganese and its inorganic compounds (as manganese dioxide)},
     aliases: [Mn]}
  - {position: 101, substance: copper sulphate, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: "Меди сульфат, хлорид (в пересчёте на медь)", en: "Copper sulphate, copper chloride (as copper)"},
     aliases: [меди сульфат, меди хлорид, copper chloride, "copper sulfate, copper chloride"]}
  - {position: 102, substance: copper oxide, rate: 1025, rate_limit: 5125, year: 2003,
     title: {ru: "Медь (оксид меди, в пересчёте на медь)", en: "Copper (copper oxide, as copper)"},
     aliases: [меди оксид, CuO]}
  - {position: 103, substance: arsenic and its inorganic compounds, rate: 683, rate_limit: 3415, year: 2003,
     title: {ru: Мышьяк и его неорганические соединения, en: Arsenic and its inorganic compounds},
     aliases: [As]}
  - {position: 104, substance: mesidine, rate: 683, rate_limit: 3415, year: 2003, title: {ru: Мезидин, en: Mesidine}}
  - {position: 105, substance: methyl chloride, rate: 35, rate_limit: 175, year: 2003,
     title: {ru: Метил хлористый (метила хлорид), en: Methyl chloride},
     aliases: [CH3Cl, метила хлорид]}
  - {position: 106, substance: methane, rate: 50, rate_limit: 250, year: 2005,
     title: {ru: "Метан, в том числе в составе (попутного) газа, сжигаемого установками нефтяного факела",
             en: "Methane, including that in (associated) gas burnt in oil flares"},
     aliases: [метан, CH4],
     note: {ru: "Примечание к строке ссылается на № 410, но датирует редакцию 8 января 2009 года.",
            en: The row's note cites No. 410 but dates its wording from 8 January 2009.}}
  - {position: 107, substance: methylal, rate: 13.7, rate_limit: 68.5, year: 2003, title: {ru: Метилаль, en: Methylal}}
  - {position: 108, substance: methylene chloride, rate: 1, rate_limit: 5, year: 2005,
     title: {ru: Метилен хлористый (метилена хлорид), en: Methylene chloride},
     aliases: [CH2Cl2, метилена хлорид]}
  - {position: 109, substance: methyl mercaptan, rate: 20498, rate_limit: 102490, year: 2003,
     title: {ru: Метилмеркаптан, en: Methyl mercaptan},
     aliases: [CH3SH]}
  - {position: 110, substance: alpha-methylstyrene, rate: 52, rate_limit: 260, year: 2003,
     title: {ru: альфа-Метилстирол, en: alpha-methylstyrene}}
  - {position: 111, substance: methyl ethyl ketone, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Метилэтилкетон, en: Methyl ethyl ketone}}
  - {position: 112, substance: methacrylic acid methyl ester, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Метиловый эфир метакриловой кислоты (метилметакрилат),
             en: Methacrylic acid methyl ester (methyl methacrylate)},
     aliases: [метилметакрилат, methyl methacrylate]}
  - {position: 113, substance: caustic soda, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: "Натр едкий (гидрат оксида натрия, гидрооксид натрия)",
             en: "Caustic soda (sodium oxide hydrate, sodium hydroxide)"},
     aliases: [натрия гидроксид, NaOH, гидрат оксида натрия, гидрооксид натрия, sodium oxide hydrate, sodium hydroxide]}
  - {position: 114, substance: sodium oxide, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Натрия оксид, en: Sodium oxide},
     aliases: [Na2O]}
  - {position: 115, substance: sodium carbonate, rate: 52, rate_limit: 260, year: 2003,
     title: {ru: Натрия карбонат (сода кальцинированная), en: Sodium carbonate (soda ash)},
     aliases: [Na2CO3, сода кальцинированная, soda ash]}
  - {position: 116, substance: naphthalene, rate: 683, rate_limit: 3415, year: 2003, title: {ru: Нафталин, en: Naphthalene}}
  - {position: 117, substance: beta-naphthol, rate: 342, rate_limit: 1710, year: 2003,
     title: {ru: бета-Нафтол, en: beta-naphthol}}
  - {position: 118, substance: alpha-naphthoquinone, rate: 410, rate_limit: 2050, year: 2003,
     title: {ru: альфа-Нафтахинон, en: alpha-naphthoquinone}}
  - {position: 119, substance: metallic nickel, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Никель металлический, en: Metallic nickel}}
  - {position: 120, substance: nickel oxide, rate: 2050, rate_limit: 10250, year: 2003,
     title: {ru: Никеля оксид (в пересчёте на никель), en: Nickel oxide (as nickel)},
     aliases: [NiO]}
  - {position: 121, substance: soluble nickel salts, rate: 10249, rate_limit: 51245, year: 2003,
     title: {ru: "Никель, растворимые соли", en: "Nickel, soluble salts"}}
  - {position: 122, substance: nitrobenzene, rate: 257, rate_limit: 1285, year: 2003,
     title: {ru: Нитробензол, en: Nitrobenzene}}
  - {position: 123, substance: O3, rate: 68.3, rate_limit: 341.5, year: 2003,
     title: {ru: Озон, en: Ozone},
     basis: corrected,
     note: {ru: "Потеряна запятая: напечатано 3415; верное значение следует из пятикратного соотношения ставок.",
            en: "A comma is lost: 3415 is printed; the fivefold ratio of the rates gives the right figure."}}
  - {position: 124, substance: tin chloride, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: Олова хлорид (в пересчёте на олово), en: Tin chloride (as tin)}}
  - {position: 125, substance: pentane, rate: 0.08, rate_limit: 0.4, year: 2003,
     title: {ru: Пентан, en: Pentane},
     aliases: [C5H12]}
  - {position: 126, substance: perchlorobenzene, rate: 683, rate_limit: 3415, year: 2003,
     title: {ru: Перхлорбензол, en: Perchlorobenzene}}
  - {position: 127, substance: propylene, rate: 0.6, rate_limit: 3, year: 2003,
     title: {ru: Пропилен, en: Propylene},
     aliases: [C3H6]}
  - {position: 128, substance: propylene oxide, rate: 26, rate_limit: 130, year: 2003,
     title: {ru: Пропилена окись, en: Propylene oxide}}
  - {position: 129, substance: propylene chlorohydrin, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Пропиленхлоргидрин, en: Propylene chlorohydrin}}
  - {position: 130, substance: pyridine, rate: 26, rate_limit: 130, year: 2003, title: {ru: Пиридин, en: Pyridine}}
  - {position: 131, substance: wood dust, rate: 13.7, rate_limit: 68.5, year: 2003,
     title: {ru: Пыль древесная, en: Wood dust}}
  - {position: 132, substance: lime and gypsum dust, rate: 13.7, rate_limit: 68.5, year: 2003,
     title: {ru: Пыль извести и гипса, en: Lime and gypsum dust}}
  - {position: 133, substance: coal dust, rate: 13.7, rate_limit: 68.5, year: 2003,
     title: {ru: Пыль каменноугольная, en: Coal dust}}
  - {position: 134, substance: coke and sinter dust, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: Пыль коксовая и агломерационная, en: Coke and sinter dust}}
  - {position: 135, substance: bast and cotton dust, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: "Пыль лубяная, хлопчатобумажная, хлопковая, льняная", en: "Bast, cotton fabric, cotton and flax dust"}}
  - {position: 136, substance: wool dust, rate: 68, rate_limit: 340, year: 2003,
     title: {ru: "Пыль шерстяная, пуховая, меховая", en: "Wool, down and fur dust"}}
  - {position: 137, substance: high-silica dust, rate: unknown, rate_limit: unknown, year: 2003,
     title: {ru: Пыль неорганическая с SiO2 выше 70 % (динас и др.),
             en: Inorganic dust with over 70 % SiO2 (dinas and the like)}}
  - {position: 137, substance: silica dust, rate: unknown, rate_limit: unknown, year: 2003,
     title: {ru: "Пыль неорганическая с SiO2 70–20 % (цемент, оливин, апатит, глина, шамот)",
             en: "Inorganic dust with 70–20 % SiO2 (cement, olivine, apatite, clay, chamotte)"}}
  - {position: 137, substance: low-silica dust, rate: 13.7, rate_limit: 68.5, year: 2003,
     title: {ru: "Пыль неорганическая с SiO2 ниже 20 % (доломит, слюда, тальк и др.)",
             en: "Inorganic dust with under 20 % SiO2 (dolomite, mica, talc and the like)"},
     basis: derived,
     note: {ru: "Из трёх пар ставок позиции читается только последняя, 137 и 685; запятые восстановлены по соседним видам пыли.",
            en: "Of the position's three pairs of rates only the last can be read, as 137 and 685; the commas follow the other dusts."}}
  - {position: 138, substance: glass fibre dust, rate: 35, rate_limit: 175, year: 2003,
     title: {ru: Пыль стекловолокна, en: Glass fibre dust}}
  - {position: 139, substance: glass-reinforced plastic dust, rate: 35, rate_limit: 175, year: 2003,
     title: {ru: Пыль стеклопластика, en: Glass-reinforced plastic dust}}
  - {position: 140, substance: moulding powder dust, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Пыль пресс-порошков, en: Moulding powder dust}}
  - {position: 141, substance: cement production dust, rate: 103, rate_limit: 515, year: 2003,
     title: {ru: Пыль цементных производств, en: Cement production dust}}
  - {position: 142, substance: catalyst dust, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: Пыль катализатора, en: Catalyst dust}}
  - {position: 143, substance: mercury, rate: 6833, rate_limit: 34165, year: 2003,
     title: {ru: Соединения ртути (в пересчёте на ртуть), en: Mercury compounds (as mercury)}}
  - {position: 144, substance: metallic mercury, rate: 6833, rate_limit: 34165, year: 2003,
     title: {ru: Ртуть металлическая, en: Metallic mercury}}
  - {position: 145, substance: wood-alcohol solvent, rate: 17.4, rate_limit: 87.0, year: 2003,
     title: {ru: Растворитель древесноспиртовой марки А, en: "Wood-alcohol solvent, grade A"}}
  - {position: 146, substance: soot, rate: 80, rate_limit: 400, year: 2005, title: {ru: Сажа, en: Soot}}
  - {position: 147, substance: lead sulphide, rate: 1206, rate_limit: 6030, year: 2005,
     title: {ru: Свинец сернистый (в пересчёте на свинец), en: Lead sulphide (as lead)},
     aliases: [PbS, lead sulfide]}
  - {position: 148, substance: lead, rate: 6833, rate_limit: 34165, year: 2003,
     title: {ru: "Свинец и его соединения, кроме тетраэтилсвинца (в пересчёте на свинец)",
             en: "Lead and its compounds, except tetraethyl lead (as lead)"},
     aliases: [Pb]}
  - {position: 149, substance: H2S, rate: 257, rate_limit: 1285, year: 2003,
     title: {ru: Сероводород, en: Hydrogen sulphide},
     aliases: [hydrogen sulfide]}
  - {position: 150, substance: CS2, rate: 410, rate_limit: 2050, year: 2003,
     title: {ru: Сероуглерод, en: Carbon disulphide},
     aliases: [carbon disulfide]}
  - {position: 151, substance: synthetic detergents, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Синтетические моющие средства, en: Synthetic detergents}}
  - {position: 152, substance: turpentine, rate: 2.5, rate_limit: 12.5, year: 2003, title: {ru: Скипидар, en: Turpentine}}
  - {position: 153, substance: amyl alcohol, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Спирт амиловый, en: Amyl alcohol}}
  - {position: 154, substance: butyl alcohol, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Спирт бутиловый (бутанол), en: Butyl alcohol (butanol)},
     aliases: [бутанол, butanol]}
  - {position: 155, substance: diacetone alcohol, rate: 7.5, rate_limit: 37.5, year: 2003,
     title: {ru: Спирт диацетоновый, en: Diacetone alcohol},
     basis: corrected,
     note: {ru: "Потеряна запятая: напечатано 75; верное значение следует из пятикратного соотношения ставок.",
            en: "A comma is lost: 75 is printed; the fivefold ratio of the rates gives the right figure."}}
  - {position: 156, substance: isobutyl alcohol, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Спирт изобутиловый, en: Isobutyl alcohol}}
  - {position: 157, substance: isooctyl alcohol, rate: 13.7, rate_limit: 68.5, year: 2003,
     title: {ru: Спирт изооктиловый, en: Isooctyl alcohol}}
  - {position: 158, substance: isopropyl alcohol, rate: 3.7, rate_limit: 18.5, year: 2003,
     title: {ru: Спирт изопропиловый (пропанол-2), en: Isopropyl alcohol (2-propanol)},
     aliases: [пропанол-2, 2-propanol]}
  - {position: 159, substance: methyl alcohol, rate: 5, rate_limit: 25, year: 2003,
     title: {ru: Спирт метиловый (метанол), en: Methyl alcohol (methanol)},
     aliases: [CH3OH, метанол, methanol]}
  - {position: 160, substance: ethyl alcohol, rate: 0.4, rate_limit: 2, year: 2003,
     title: {ru: Спирт этиловый (этанол), en: Ethyl alcohol (ethanol)},
     aliases: [C2H5OH, этанол, ethanol]}
  - {position: 161, substance: styrene, rate: 1025, rate_limit: 5125, year: 2003,
     title: {ru: Стирол, en: Styrene},
     aliases: [винилбензол, C8H8]}
  - {position: 162, substance: tellurium dioxide, rate: 4100, rate_limit: 20500, year: 2003,
     title: {ru: Теллура диоксид, en: Tellurium dioxide},
     aliases: [TeO2]}
  - {position: 163, substance: tetraethyl lead, rate: 51245, rate_limit: 256225, year: 2003,
     title: {ru: Тетраэтилсвинец, en: Tetraethyl lead}}
  - {position: 164, substance: toluidine, rate: 82, rate_limit: 410, year: 2003,
     title: {ru: Толуидин, en: Toluidine},
     note: {ru: Обозначение изомера не читается.,
            en: The isomer's prefix cannot be read.}}
  - {position: 165, substance: tetrahydrofuran, rate: 11.2, rate_limit: 56, year: 2003,
     title: {ru: Тетрагидрофуран, en: Tetrahydrofuran}}
  - {position: 166, substance: tetrachloroethylene, rate: 35, rate_limit: 175, year: 2003,
     title: {ru: Тетрахлорэтилен (перхлорэтилен), en: Tetrachloroethylene (perchloroethylene)},
     aliases: [C2Cl4, перхлорэтилен, perchloroethylene]}
  - {position: 167, substance: titanium dioxide, rate: 5, rate_limit: 25, year: 2003,
     title: {ru: Титана диоксид, en: Titanium dioxide},
     aliases: [TiO2]}
  - {position: 168, substance: toluene diisocyanate, rate: 103, rate_limit: 515, year: 2003,
     title: {ru: Толуилендиизоцианат, en: Toluene diisocyanate}}
  - {position: 169, substance: toluene, rate: 3.7, rate_limit: 18.5, year: 2003,
     title: {ru: Толуол, en: Toluene},
     aliases: [C7H8]}
  - {position: 170, substance: trichloromethane, rate: 68, rate_limit: 340, year: 2003,
     title: {ru: Трихлорметан (хлороформ), en: Trichloromethane (chloroform)},
     aliases: [CHCl3, хлороформ, chloroform]}
  - {position: 171, substance: "1,1,1-trichloroethane", rate: 11.2, rate_limit: 56, year: 2003,
     title: {ru: "1,1,1-Трихлорэтан (метилхлороформ)", en: "1,1,1-trichloroethane (methyl chloroform)"},
     aliases: [метилхлороформ, methyl chloroform]}
  - {position: 172, substance: trichloroethylene, rate: 2.5, rate_limit: 12.5, year: 2005,
     title: {ru: Трихлорэтилен, en: Trichloroethylene},
     aliases: [C2HCl3]}
  - {position: 173, substance: trimethylamine, rate: 13.7, rate_limit: 68.5, year: 2003,
     title: {ru: Триметиламин, en: Trimethylamine}}
  - {position: 174, substance: trichlorobenzene, rate: 257, rate_limit: 1285, year: 2003,
     title: {ru: Трихлорбензол, en: Trichlorobenzene}}
  - {position: 175, substance: triethanolamine, rate: 52, rate_limit: 260, year: 2003,
     title: {ru: Триэтаноламин, en: Triethanolamine}}
  - {position: 176, substance: triethylamine, rate: 5, rate_limit: 25, year: 2003,
     title: {ru: Триэтиламин, en: Triethylamine}}
  - {position: 177, substance: white spirit, rate: 2.5, rate_limit: 12.5, year: 2003,
     title: {ru: Уайт-спирит, en: White spirit}}
  - {position: 178, substance: fuel vapours, rate: 5, rate_limit: 25, year: 2005,
     title: {ru: Летучие низкомолекулярные углеводороды (пары жидких топлив) по углероду,
             en: "Volatile low-molecular-weight hydrocarbons (liquid fuel vapours), as carbon"},
     aliases: [летучие углеводороды]}
  - {position: 179, substance: CO, rate: 0.6, rate_limit: 3, year: 2003,
     title: {ru: Углерода окись (углерода оксид), en: Carbon monoxide},
     aliases: [углерода оксид]}
  - {position: 180, substance: carbon tetrachloride, rate: 3.7, rate_limit: 18.5, year: 2003,
     title: {ru: Углерод четыреххлористый, en: Carbon tetrachloride},
     aliases: [CCl4]}
  - {position: 181, substance: phenol, rate: 683, rate_limit: 3415, year: 2003,
     title: {ru: Фенол, en: Phenol},
     aliases: [C6H5OH]}
  - {position: 182, substance: glycol formal, rate: 0.4, rate_limit: 2, year: 2003,
     title: {ru: "Формальгликоль (диоксолан-1,3)", en: "Glycol formal (1,3-dioxolane)"}}
  - {position: 183, substance: trichlorofluoromethane, rate: 0.2, rate_limit: 1, year: 2003,
     title: {ru: Фтортрихлорметан (фреон-11), en: Trichlorofluoromethane (Freon 11)},
     aliases: [CCl3F, фреон-11, Freon 11]}
  - {position: 184, substance: formaldehyde, rate: 683, rate_limit: 3415, year: 2003,
     title: {ru: Формальдегид, en: Formaldehyde},
     aliases: [HCHO]}
  - {position: 185, substance: HF, rate: 410, rate_limit: 2050, year: 2003,
     title: {ru: Фтора газообразные соединения, en: Gaseous fluorine compounds}}
  - {position: 186, substance: soluble fluorides, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: "Фтористые соединения, хорошо растворимые (гексафторид натрия, фторид натрия)",
             en: "Fluorides, readily soluble (sodium hexafluoride, sodium fluoride)"}}
  - {position: 187, substance: poorly soluble fluorides, rate: 68, rate_limit: 340, year: 2003,
     title: {ru: "Фтористые соединения, плохо растворимые (гексафторалюминат натрия, кальция фторид и алюминия фторид)",
             en: "Fluorides, poorly soluble (sodium hexafluoroaluminate, calcium fluoride and aluminium fluoride)"}}
  - {position: 188, substance: phosgene, rate: 683, rate_limit: 3415, year: 2003,
     title: {ru: Фосген, en: Phosgene},
     aliases: [COCl2]}
  - {position: 189, substance: furfural, rate: 41, rate_limit: 205, year: 2003, title: {ru: Фурфурол, en: Furfural}}
  - {position: 190, substance: Cl2, rate: 68, rate_limit: 340, year: 2003, title: {ru: Хлор, en: Chlorine}}
  - {position: 191, substance: m-chloroaniline, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: м-Хлоранилин, en: m-chloroaniline},
     note: {ru: Обозначение изомера читается неуверенно.,
            en: The isomer's prefix is doubtful.}}
  - {position: 192, substance: chlorobenzene, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Хлорбензол, en: Chlorobenzene}}
  - {position: 193, substance: chloroprene, rate: 1025, rate_limit: 5125, year: 2003,
     title: {ru: Хлоропрен, en: Chloroprene}}
  - {position: 194, substance: chromium, rate: 1366, rate_limit: 6830, year: 2003,
     title: {ru: Хром (Cr), en: Chromium},
     aliases: [Cr],
     note: {ru: Степень окисления не читается.,
            en: The oxidation state cannot be read.}}
  - {position: 195, substance: p-chlorophenol, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: п-Хлорфенол, en: p-chlorophenol},
     note: {ru: Обозначение изомера читается неуверенно.,
            en: The isomer's prefix is doubtful.}}
  - {position: 196, substance: cyclohexane, rate: 1.2, rate_limit: 6, year: 2003, title: {ru: Циклогексан, en: Cyclohexane}}
  - {position: 197, substance: cyclohexanol, rate: 35, rate_limit: 175, year: 2003,
     title: {ru: Циклогексанол, en: Cyclohexanol}}
  - {position: 198, substance: cyclopentane, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Циклопентан, en: Cyclopentane}}
  - {position: 199, substance: "2,5-cyclohexadiene-1,4-dione dioxime", rate: 21, rate_limit: 105, year: 2003,
     title: {ru: "2,5-Циклогексадиен-1,4-диондиоксим", en: "2,5-cyclohexadiene-1,4-dione dioxime"}}
  - {position: 200, substance: zinc oxide, rate: 41, rate_limit: 205, year: 2003,
     title: {ru: Цинка оксид (цинка окись), en: Zinc oxide},
     aliases: [ZnO, цинка окись]}
  - {position: 201, substance: chloroethane, rate: 11.2, rate_limit: 56, year: 2003,
     title: {ru: Хлорэтил (этил хлористый), en: Chloroethane (ethyl chloride)},
     aliases: [C2H5Cl, этил хлористый, ethyl chloride]}
  - {position: 202, substance: cyclohexanone, rate: 52, rate_limit: 260, year: 2003,
     title: {ru: Циклогексанон, en: Cyclohexanone}}
  - {position: 203, substance: epichlorohydrin, rate: 11.2, rate_limit: 56, year: 2003,
     title: {ru: Эпихлоргидрин, en: Epichlorohydrin}}
  - {position: 204, substance: ethyleneamine, rate: 0.7, rate_limit: 3.5, year: 2005,
     title: {ru: Этиленамин, en: Ethyleneamine},
     note: {ru: Название читается неуверенно; по ставке и месту в списке это может быть этилен.,
            en: The name is doubtful; its rate and place suggest ethylene.}}
  - {position: 205, substance: ethyl acetate, rate: 21, rate_limit: 105, year: 2003,
     title: {ru: Этилацетат, en: Ethyl acetate}}
  - {position: 206, substance: ethylbenzene, rate: 103, rate_limit: 515, year: 2003,
     title: {ru: Этилбензол, en: Ethylbenzene}}
  - {position: 207, substance: ethyleneimine, rate: 4100, rate_limit: 20500, year: 2005,
     title: {ru: Этиленимин, en: Ethyleneimine},
     basis: corrected,
     note: {ru: "Ставка в пределах лимита напечатана как 20050, а должна быть впятеро больше основной.",
            en: "The rate within the limit is printed as 20050, but must be five times the base rate."}}
  - {position: 208, substance: ethylene oxide, rate: 68, rate_limit: 340, year: 2003,
     title: {ru: Этилена окись, en: Ethylene oxide}}
  - {position: 209, substance: ethylene glycol, rate: 2.5, rate_limit: 12.5, year: 2003,
     title: {ru: Этиленгликоль, en: Ethylene glycol}}
  - {position: 210, substance: ethylene chlorohydrin, rate: 205, rate_limit: 1025, year: 2003,
     title: {ru: Этиленхлоргидрин, en: Ethylene chlorohydrin}}
  - {position: 211, substance: vulcanization gases of tyre production, rate: 1025, rate_limit: 5125, year: 2005,
     title: {ru: Вулканизационные газы шинного производства, en: Vulcanization gases of tyre production}}
  - {position: 212, substance: dimethyl phthalate, rate: 293, rate_limit: 1465, year: 2005,
     title: {ru: Диметилфталат, en: Dimethyl phthalate}}
  - {position: 213, substance: diethyl phthalate, rate: 293, rate_limit: 1465, year: 2005,
     title: {ru: Диэтилфталат, en: Diethyl phthalate}}
  - {position: 214, substance: isobutyl benzoate, rate: 137, rate_limit: 685, year: 2005,
     title: {ru: Изобутилбензоат, en: Isobutyl benzoate}}
  - {position: 215, substance: potassium nitrate, rate: 68, rate_limit: 340, year: 2005,
     title: {ru: Калий нитрат, en: Potassium nitrate},
     aliases: [KNO3]}
  - {position: 216, substance: calcium hydroxide, rate: 68, rate_limit: 340, year: 2005,
     title: {ru: "Кальций гидрооксид, кальций нитрат", en: "Calcium hydroxide, calcium nitrate"},
     aliases: [кальция гидроксид, кальция нитрат, calcium nitrate]}
  - {position: 217, substance: cobalt salts, rate: 2050, rate_limit: 10250, year: 2005,
     title: {ru: Кобальт (соли кобальта в пересчёте на кобальт), en: "Cobalt (cobalt salts, as cobalt)"}}
  - {position: 218, substance: fuel oil ash of thermal power plants, rate: 1025, rate_limit: 5125, year: 2005,
     title: {ru: Мазутная зола теплоэлектростанций (в пересчёте на ванадий),
             en: Fuel oil ash of thermal power plants (as vanadium)},
     basis: corrected,
     note: {ru: "Ставка в пределах лимита напечатана как 9125, а должна быть впятеро больше основной.",
            en: "The rate within the limit is printed as 9125, but must be five times the base rate."}}
  - {position: 219, substance: methyl acrylate, rate: 205, rate_limit: 1025, year: 2005,
     title: {ru: Метилакрилат, en: Methyl acrylate}}
  - {position: 220, substance: methylamine, rate: 2050, rate_limit: 10250, year: 2005,
     title: {ru: Метиламин (монометиламин), en: Methylamine (monomethylamine)},
     aliases: [CH3NH2, монометиламин, monomethylamine]}
  - {position: 221, substance: polyisocyanate, rate: 205, rate_limit: 1025, year: 2005,
     title: {ru: Полиизоцианат, en: Polyisocyanate}}
  - {position: 222, substance: aminoplast dust, rate: 41, rate_limit: 205, year: 2005,
     title: {ru: Пыль аминопластов, en: Aminoplast dust}}
  - {position: 223, substance: tobacco factory dust, rate: 5125, rate_limit: 25625, year: 2005,
     title: {ru: Пыль выбросов табачных фабрик (в пересчёте на никотин), en: Tobacco factory dust (as nicotine)}}
  - {position: 224, substance: synthetic leather dust, rate: 205, rate_limit: 1025, year: 2005,
     title: {ru: Пыль синтетической кожи, en: Synthetic leather dust}}
  - {position: 225, substance: phenyl isocyanate, rate: 4100, rate_limit: 20500, year: 2005,
     title: {ru: Фенилизоцианат, en: Phenyl isocyanate},
     basis: corrected,
     note: {ru: "Ставка в пределах лимита напечатана как 20050, а должна быть впятеро больше основной.",
            en: "The rate within the limit is printed as 20050, but must be five times the base rate."}}
