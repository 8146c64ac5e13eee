# Table Б.7 and its three notes.
method: road.noise

quantities:
  stop_line_distance:
    title: {ru: Расстояние вдоль дороги до стоп-линии светофора, en: Distance along the road to the traffic light's stop line}
    symbol: {ru: l_стоп, en: l_stop}
    unit: m
    valid: stop_line_distance >= 0

  stop_line_side:
    title: {ru: До стоп-линии или после неё по ходу движения, en: "Before the stop line or after it, as the traffic goes"}
    symbol: {ru: сторона}
    one_of:
      before: {ru: до, en: before}
      after: {ru: после, en: after}

  green_share:
    title: {ru: Доля зелёного сигнала в цикле светофора, en: Share of green in the traffic light's cycle}
    symbol: {ru: p_зел, en: p_green}
    unit: "%"
    valid: 40 % <= green_share <= 80 %
    default: 60 %

  coordinated:
    title: {ru: Светофоры координированы, en: The traffic lights are coordinated}
    type: boolean
    reads:
      true: {ru: светофоры координированы, en: the lights are coordinated}
      false: {ru: светофоры не координированы, en: the lights are not coordinated}
    default: false

  past_stop_line:
    title: {ru: Положение относительно стоп-линии (до неё с минусом), en: Position past the stop line (negative before it)}
    symbol: {ru: x_стоп, en: x_stop}
    unit: m
    ref: odm-2019 table Б.7
    basis: printed
    cases:
      - {when: stop_line_distance > 0 and stop_line_side == before, formula: -stop_line_distance}
      - {otherwise: true, formula: stop_line_distance}

  dL_stop_line:
    title: {ru: Табличная поправка на светофор, en: Tabled correction for the traffic light}
    symbol: {ru: ΔL_стоп, en: ΔL_stop}
    unit: dB
    lookup: {table: road.noise_crossing, column: dL, where: {position: past_stop_line, heavy_share: heavy_share}}
    warn:
      when: heavy_share < 10 % or heavy_share > 80 %
      ru: Таблица Б.7 охватывает от 10 до 80 % грузовых, а их {heavy_share}; взят крайний столбец.
      en: Table Б.7 covers 10 to 80 % of trucks, and there are {heavy_share}; its nearest column is used.

  dL_green_share:
    title: {ru: Поправка на долю зелёного сигнала, en: Correction for the share of green}
    symbol: {ru: ΔL_фаз, en: ΔL_phase}
    unit: dB
    lookup: {table: road.noise_green_share, column: dL, where: {green_share: green_share}}

  dL_coordinated:
    title: {ru: Поправка на координацию светофоров, en: Correction for coordinated lights}
    symbol: {ru: ΔL_коорд, en: ΔL_coordinated}
    unit: dB
    ref: odm-2019 table Б.7
    basis: printed
    cases:
      - {when: coordinated, formula: -1 dB}
      - {otherwise: true, formula: 0}

  dL_crossing:
    title: {ru: Поправка на регулируемое пересечение, en: Correction for a crossing with traffic lights}
    symbol: {ru: ΔL_перес, en: ΔL_crossing}
    unit: dB
    default: 0 dB
    given: [stop_line_distance, stop_line_side, green_share, coordinated]
    ref: odm-2019 table Б.7
    # The corrections for the light's timing end at once.
    jump: any
    cases:
      - when: stop_line_distance <= 200 m
        basis: printed
        formula: dL_stop_line + dL_green_share + dL_coordinated
      - when: stop_line_distance > 200 m
        basis: derived
        note:
          ru: Таблица сходит к нулю на 200 м; дальше светофор не учитывается.
          en: The table falls to 0 at 200 m; farther away the traffic light does not count.
        formula: 0
    warn:
      when: not given(dL_crossing) and dL_crossing < 0
      ru: По примечаниям к таблице Б.7 поправка вышла отрицательной ({dL_crossing}), то есть светофор делает дорогу тише. Для запаса задайте dL_crossing равной нулю.
      en: The notes to table Б.7 make the correction negative ({dL_crossing}), as if the traffic light made the road quieter. Give dL_crossing as 0 to be safe.
    remark:
      when: given(stop_line_distance) and stop_line_distance <= 200 m and not given(crossing_N_day)
      ru: Шум пересекающей дороги не учтён. Чтобы добавить его, задайте crossing_N_day.
      en: The crossing road's own noise is left out. Give crossing_N_day to add it.

  crossing_N_day:
    title: {ru: Автомобилей в сутки на пересекающей дороге, en: Vehicles a day on the crossing road}
    symbol: {ru: N_перес, en: N_crossing}
    also_in: 1/day
    valid: crossing_N_day > 0

  crossing_heavy_share:
    title: {ru: Доля грузовых и автобусов на пересекающей дороге, en: Share of trucks and buses on the crossing road}
    symbol: {ru: p_перес, en: p_crossing}
    unit: "%"
    valid: 0 <= crossing_heavy_share <= 100 %
    default: heavy_share

  L_crossing_day:
    title: {ru: Уровень пересекающего потока днём, en: Level of the crossing flow by day}
    symbol: {ru: L_перес.д, en: L_crossing.day}
    unit: dB
    ref: odm-2019 (4), table Б.7
    basis: derived
    note: &same_road
      ru: Пересекающая дорога отличается только потоком и считается столь же близкой к точке.
      en: The crossing road differs only in its traffic, and counts as equally near to the point.
    with: {N_day: crossing_N_day, heavy_share: crossing_heavy_share}
    formula: L_base_day + dL_traffic

  L_crossing_night:
    title: {ru: Уровень пересекающего потока ночью, en: Level of the crossing flow by night}
    symbol: {ru: L_перес.н, en: L_crossing.night}
    unit: dB
    ref: odm-2019 (4), table Б.7
    basis: derived
    note: *same_road
    with: {N_day: crossing_N_day, heavy_share: crossing_heavy_share}
    formula: L_base_night + dL_traffic
