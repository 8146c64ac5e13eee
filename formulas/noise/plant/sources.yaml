method: noise.plant

quantities:
  sources:
    title: {ru: Источники шума, en: Noise sources}
    type: list
    needs: [x, y, z]
    unique: name

  sources.name: {title: {ru: Название источника, en: Name of the source}, type: text}
  sources.x: {title: {ru: Координата x источника, en: Coordinate x of the source}, unit: m}
  sources.y: {title: {ru: Координата y источника, en: Coordinate y of the source}, unit: m}
  sources.z: {title: {ru: Высота источника над землёй, en: Height of the source above the ground}, unit: m, valid: z >= 0}

  sources.kind:
    title: {ru: Вид источника, en: Kind of source}
    symbol: {ru: вид}
    one_of:
      point: {ru: точечный, en: point}
      extended: {ru: протяжённый, en: extended}
    default: point

  sources.K:
    title: {ru: Коэффициент спада с расстоянием, en: Coefficient of the fall with distance}
    unit: dB
    ref: practicum topic 3 (1)
    basis: printed
    cases:
      - {when: kind == point,    formula: 20 dB}
      - {when: kind == extended, formula: 15 dB}

  sources.directivity:
    title: {ru: Фактор направленности источника, en: Directivity of the source}
    symbol: Φ₁
    valid: directivity > 0
    default: 1

  sources.directivity_image:
    title: {ru: Фактор направленности мнимого источника, en: Directivity of the source's image}
    symbol: Φ₂
    valid: directivity_image >= 0
    default: directivity

  sources.Lw:
    title: {ru: Октавные уровни звуковой мощности, en: Octave sound power levels}
    type: list
    every: band
    plain: level

  sources.Lw.band: {title: {ru: Полоса, en: Band}, symbol: {ru: полоса_Lw, en: band_Lw}, one_of: noise.bands}

  sources.Lw.level:
    title: {ru: Уровень звуковой мощности, en: Sound power level}
    symbol: L_w
    unit: dB
    valid: 0 <= level <= 200 dB

  sources.in_building:
    title: {ru: Источник внутри здания, en: The source is inside a building}
    type: boolean
    reads:
      true: {ru: источник в здании, en: the source is in a building}
      false: {ru: источник снаружи, en: the source is outdoors}
    ref: practicum topic 3 (7)
    basis: printed
    formula: given(L_inside)
    refuse:
      - when: not given(Lw) and not given(L_inside)
        ru: У источника не заданы уровни Lw.
        en: The source has no levels Lw.
        remedy: {ru: "Задайте девять уровней от 31,5 до 8000 Гц в Lw, а для источника в здании L_inside, insulation и S.",
                 en: "Give nine levels from 31.5 to 8000 Hz as Lw or, for a source in a building, L_inside, insulation and S."}
      - when: not given(Lw) and given(L_inside) and not given(insulation)
        ru: У источника в здании не задана звукоизоляция ограждения.
        en: The source is in a building, but its wall has no insulation.
        remedy: {ru: "Задайте в insulation девять значений от 31,5 до 8000 Гц.", en: Give nine values from 31.5 to 8000 Hz as insulation.}
      - when: given(Lw) and given(L_inside)
        ru: У источника заданы и Lw, и L_inside.
        en: The source has both Lw and L_inside.
        remedy: {ru: Оставьте Lw для источника снаружи или L_inside для источника в здании.,
                 en: "Keep Lw for a source outdoors, or L_inside for one in a building."}
      - when: not given(L_inside) and (given(S) or given(S_windows) or given(insulation) or given(insulation_windows))
        ru: У источника задано ограждение, но нет уровней в помещении L_inside; к Lw ограждение не применяется.
        en: The source has a wall but no indoor levels L_inside, and a wall does not apply to Lw.
        remedy: {ru: Задайте L_inside вместо Lw или уберите площади и звукоизоляцию.,
                 en: "Give L_inside in place of Lw, or remove the areas and the insulation."}

  sources.S:
    title: {ru: Площадь ограждения вместе с окнами, en: Area of the wall with its windows}
    unit: m^2
    valid: S > 0

  sources.S_windows:
    title: {ru: Площадь окон в ограждении, en: Area of the windows in the wall}
    symbol: {ru: S_ок}
    unit: m^2
    valid: 0 <= S_windows <= S
    default: 0
    warn:
      - when: not given(S_windows)
        ru: Площадь окон S_windows не задана, и ограждение считается глухим. Открытые окна обычно дают основную часть шума.
        en: S_windows is not given, so the wall counts as blind. Open windows usually let out most of the noise.
      - when: S_windows == 0 and given(insulation_windows)
        ru: Окон нет, поэтому insulation_windows не учтена.
        en: There are no windows, so insulation_windows has no effect.

  sources.S_open:
    title: {ru: Площадь открытых окон, en: Area of the open windows}
    symbol: {ru: S_откр}
    unit: m^2
    ref: practicum topic 3 (7)
    basis: printed
    formula: 0.2 * S_windows

  sources.insulation:
    title: {ru: Звукоизоляция ограждения, en: Sound insulation of the wall}
    type: list
    every: band
    plain: R

  sources.insulation.band: {title: {ru: Полоса, en: Band}, symbol: {ru: полоса_R, en: band_R}, one_of: noise.bands}
  sources.insulation.R: {title: {ru: Звукоизоляция, en: Sound insulation}, unit: dB, valid: 0 <= R <= 120 dB}

  sources.insulation_windows:
    title: {ru: Звукоизоляция закрытых окон, en: Sound insulation of the closed windows}
    type: list
    every: band
    plain: R

  sources.insulation_windows.band: {title: {ru: Полоса, en: Band}, symbol: {ru: полоса_R, en: band_R}, one_of: noise.bands}
  sources.insulation_windows.R: {title: {ru: Звукоизоляция, en: Sound insulation}, unit: dB, valid: 0 <= R <= 120 dB}

  sources.L_inside:
    title: {ru: Октавные уровни в помещении у ограждения, en: Octave levels indoors at the wall}
    type: list
    every: band
    plain: level

  sources.L_inside.band: {title: {ru: Полоса, en: Band}, symbol: {ru: полоса_L, en: band_L}, one_of: noise.bands}

  sources.L_inside.level:
    title: {ru: Уровень звукового давления в помещении, en: Sound pressure level indoors}
    symbol: {ru: L_пом, en: L_inside}
    unit: dB
    valid: 0 <= level <= 200 dB

  sources.L_inside.R_wall:
    title: {ru: Звукоизоляция глухой части, en: Insulation of the blind part}
    symbol: {ru: R_ст}
    unit: dB
    ref: practicum topic 3 (7)
    basis: printed
    formula: sum(insulation.R where insulation.band == band)

  sources.L_inside.R_windows:
    title: {ru: Звукоизоляция закрытых окон, en: Insulation of the closed windows}
    symbol: {ru: R_ок}
    unit: dB
    ref: practicum topic 3 (7)
    cases:
      - when: given(insulation_windows)
        basis: printed
        formula: sum(insulation_windows.R where insulation_windows.band == band)
      - otherwise: true
        basis: derived
        note: {ru: Без своих данных закрытые окна изолируют как ограждение., en: "With no figures of their own, closed windows insulate as the wall does."}
        formula: R_wall

  sources.L_inside.R_whole:
    title: {ru: Звукоизоляция ограждения с окнами, en: Insulation of the wall with its windows}
    symbol: {ru: ЗИ, en: R}
    unit: dB
    ref: practicum topic 3 (7)
    basis: derived
    note: {ru: "Глухая часть, закрытые и открытые окна складываются по энергии; у открытых изоляции нет.",
           en: "The blind part, the closed windows and the open ones add by energy; the open ones have no insulation."}
    numeric: {R_wall: dB, R_windows: dB}
    implied_unit: dB
    formula: 10 * lg(S / ((S - S_windows) / 10^(R_wall / 10) + (S_windows - S_open) / 10^(R_windows / 10) + S_open))

  sources.L_inside.power:
    title: {ru: Уровень звуковой мощности ограждения, en: Sound power level of the wall}
    symbol: L_w
    unit: dB
    ref: practicum topic 3 (7)
    basis: printed
    formula: level + 10 dB * lg(S / 1 m^2) - R_whole - 6 dB
