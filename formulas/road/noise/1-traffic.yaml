# The traffic's noise at 7.5 m from the nearest lane's axis.
method: road.noise
title: {ru: Шум автомобильной дороги и санитарный разрыв по шуму, en: A road's noise and its sanitary gap by noise}
note:
  ru: Все уровни даны в дБА. Расстояния отсчитываются от оси ближайшей полосы движения.
  en: All levels are in dBA. Distances run from the nearest lane's axis.
include: noise.terms

results: [L75_day, L75_night, L75_max, L_day, L_night, L_max, quiet,
          points.L_day, points.L_night, points.L_max, points.quiet, gap_day, gap_night, gap_max, gap]
essential: [gap, L75_day]

misprints:
  - ru: Пример Г.2 вычитает 3 дБА на отражение, хотя по пояснению к (9) поправка равна −3 дБА и уровень повышает.
    en: Example Г.2 takes 3 dBA off for reflection, although by the text of (9) the term is −3 dBA and raises the level.
  - ru: По выводу примера дневной норматив достигается на 150 м, а по его же таблице Г.10 он выполнен уже на 40 м.
    en: The example concludes that the day limit is met at 150 m; its own table Г.10 meets it at 40 m.
  - ru: Таблица Г.10 приводит поглощение поверхностью, но в сумму его не включает. За экраном это верно.
    en: Table Г.10 lists the ground term and leaves it out of the sum, which is right behind a screen.
  - ru: На 200 и 250 м уровни таблиц Г.10 и Г.11 на 0,2–0,3 дБА выше, чем выходит из их же слагаемых.
    en: At 200 and 250 m the levels of tables Г.10 and Г.11 are 0.2 to 0.3 dBA above what their own terms give.

quantities:
  N_day:
    title: {ru: "Интенсивность движения, автомобилей в сутки", en: Vehicles a day}
    symbol: {ru: N_сут}
    also_in: 1/day
    valid: N_day > 0

  heavy_share:
    title: {ru: Доля грузовых автомобилей и автобусов, en: Share of trucks and buses}
    symbol: {ru: p_груз, en: p_heavy}
    unit: "%"
    valid: 0 <= heavy_share <= 100 %

  section:
    title: {ru: Участок дороги, en: Kind of road section}
    symbol: {ru: участок}
    one_of:
      ordinary: {ru: обычный, en: ordinary}
      express: {ru: скоростной, en: express}
      settlement: {ru: в населённом пункте, en: in a settlement}

  speed:
    title: {ru: Скорость потока, en: Speed of the traffic}
    symbol: v
    unit: km/h
    valid: 0 < speed <= 200 km/h
    default: 90 km/h
    given: [section]
    ref: odm-2019 §3
    basis: printed
    cases:
      - {when: section == ordinary,   formula: 90 km/h}
      - {when: section == express,    formula: 110 km/h}
      - {when: section == settlement, formula: 60 km/h}
    warn:
      when: not given(speed) and not given(section)
      ru: Скорость не задана, принята расчётная {speed}. Задайте speed или участок дороги (section).
      en: No speed is given, so the design speed of {speed} is taken. Give speed, or the kind of section.

  k_peak_day:
    title: {ru: Доля суточного потока в час пик днём, en: Share of a day's traffic in the day's peak hour}
    since: 0.2
    symbol: {ru: k_д, en: k_day}
    valid: 0 < k_peak_day <= 1
    ref: odm-2019 (6)
    basis: printed
    formula: 0.076

  k_peak_night:
    title: {ru: Доля суточного потока в час пик ночью, en: Share of a day's traffic in the night's peak hour}
    since: 0.2
    symbol: {ru: k_н, en: k_night}
    valid: 0 < k_peak_night <= 1
    ref: odm-2019 (7)
    basis: printed
    formula: 0.039

  N_hour_day:
    title: {ru: Автомобилей в час пик днём, en: Vehicles in the day's peak hour}
    symbol: {ru: N_д}
    valid: N_hour_day > 0
    input: true
    ref: odm-2019 (6)
    basis: printed
    formula: k_peak_day * N_day

  N_hour_night:
    title: {ru: Автомобилей в час пик ночью, en: Vehicles in the night's peak hour}
    symbol: {ru: N_н}
    valid: N_hour_night > 0
    input: true
    ref: odm-2019 (7)
    basis: printed
    formula: k_peak_night * N_day

  base_by:
    title: {ru: Откуда взят исходный уровень, en: Where the base level comes from}
    symbol: {ru: способ}
    one_of:
      formula: {ru: формула, en: formula}
      table: {ru: таблица, en: table}
    default: formula

  L_base_day:
    title: {ru: Исходный уровень днём, en: Base level by day}
    symbol: {ru: L_трп.д, en: L_base.day}
    unit: dB
    cases:
      - when: base_by == formula
        ref: odm-2019 (5)
        basis: printed
        note:
          ru: Текст велит округлять до 0,5 дБА, пример не округляет; здесь округления нет.
          en: The text rounds to 0.5 dBA and the example does not; it is not rounded here.
        formula: 50 + 8.8 * lg(N_hour_day)
        implied_unit: dB
      - when: base_by == table
        lookup: {table: road.noise_base, column: L, where: {N: N_hour_day}}
    refuse:
      when: base_by == table and N_hour_day < 50
      ru: Таблица Б.1 начинается с 50 автомобилей в час, а днём их {N_hour_day}.
      en: Table Б.1 starts at 50 vehicles an hour, and by day there are {N_hour_day}.
      remedy: &by_formula {ru: "Уберите base_by, чтобы считать по формуле (5).", en: Leave out base_by to use formula (5).}

  L_base_night:
    title: {ru: Исходный уровень ночью, en: Base level by night}
    symbol: {ru: L_трп.н, en: L_base.night}
    unit: dB
    cases:
      - when: base_by == formula
        ref: odm-2019 (5)
        basis: printed
        formula: 50 + 8.8 * lg(N_hour_night)
        implied_unit: dB
      - when: base_by == table
        lookup: {table: road.noise_base, column: L, where: {N: N_hour_night}}
    refuse:
      when: base_by == table and N_hour_night < 50
      ru: Таблица Б.1 начинается с 50 автомобилей в час, а ночью их {N_hour_night}.
      en: Table Б.1 starts at 50 vehicles an hour, and by night there are {N_hour_night}.
      remedy: *by_formula

  L_base_max:
    title: {ru: Исходный максимальный уровень, en: Base maximum level}
    symbol: {ru: L_трп.макс, en: L_base.max}
    unit: dB
    ref: odm-2019 (Г.22)
    basis: printed
    formula: 80 + 32 * lg(speed / 50 km/h)
    implied_unit: dB

  dL_traffic:
    title: {ru: Сумма поправок на поток и дорогу, en: Sum of the corrections for the traffic and the road}
    symbol: {ru: ΣΔL_пот, en: ΣΔL_traffic}
    unit: dB
    ref: odm-2019 (4)
    basis: printed
    formula: dL_heavy + dL_speed + dL_slope + dL_surface + dL_median + dL_crossing

  L75_day:
    title: {ru: "Эквивалентный уровень в 7,5 м днём", en: Equivalent level at 7.5 m by day}
    symbol: {ru: L_пот.д, en: L_traffic.day}
    unit: dB
    valid: L75_day > 0
    input: true
    basis: printed
    cases:
      - when: given(crossing_N_day) or given(crossing_heavy_share)
        ref: odm-2019 table Б.7
        formula: 10 dB * lg(10^((L_base_day + dL_traffic) / 10 dB) + 10^(L_crossing_day / 10 dB))
      - otherwise: true
        ref: odm-2019 (4)
        formula: L_base_day + dL_traffic
    warn:
      when: given(L75_day) and given(crossing_N_day)
      ru: L75_day задан и взят как есть; пересекающий поток (crossing_N_day) к нему не прибавлен.
      en: L75_day is given and used as it is; the crossing flow (crossing_N_day) is not added to it.

  L75_night:
    title: {ru: "Эквивалентный уровень в 7,5 м ночью", en: Equivalent level at 7.5 m by night}
    symbol: {ru: L_пот.н, en: L_traffic.night}
    unit: dB
    valid: L75_night > 0
    input: true
    basis: printed
    cases:
      - when: given(crossing_N_day) or given(crossing_heavy_share)
        ref: odm-2019 table Б.7
        formula: 10 dB * lg(10^((L_base_night + dL_traffic) / 10 dB) + 10^(L_crossing_night / 10 dB))
      - otherwise: true
        ref: odm-2019 (4)
        formula: L_base_night + dL_traffic
    warn:
      when: given(L75_night) and given(crossing_N_day)
      ru: L75_night задан и взят как есть; пересекающий поток (crossing_N_day) к нему не прибавлен.
      en: L75_night is given and used as it is; the crossing flow (crossing_N_day) is not added to it.

  L75_max:
    title: {ru: "Максимальный уровень в 7,5 м", en: Maximum level at 7.5 m}
    symbol: {ru: L_пот.макс, en: L_traffic.max}
    unit: dB
    valid: L75_max > 0
    input: true
    ref: odm-2019 (8)
    basis: printed
    formula: L_base_max + dL_traffic
