method: noise.terms
title:
  ru: "Общее для шума дорог и улиц: расстояние, экран и зелёная полоса"
  en: "What road and street noise share: distance, a screen and a green belt"

results: [dL_distance, dL_screen, dL_green]

quantities:
  R:
    title: {ru: Расстояние от оси ближайшей полосы движения, en: Distance from the nearest lane's axis}
    unit: m
    valid: R > 0

  h_source:
    title: {ru: Высота источника шума, en: Height of the noise source}
    symbol: {ru: H_иш}
    unit: m
    valid: h_source >= 0
    default: 1.5 m

  h_point:
    title: {ru: Высота расчётной точки, en: Height of the point}
    symbol: {ru: H_рт}
    unit: m
    valid: h_point > 0
    default: 1.5 m

  road_length:
    title: {ru: Расчётная длина участка дороги, en: Length of road that counts}
    symbol: L
    unit: m
    ref: odm-2019 (Г.12)
    basis: printed
    formula: 1.41 * R

  dL_distance:
    title: {ru: Снижение с расстоянием, en: Reduction with distance}
    symbol: {ru: ΔL_рас, en: ΔL_distance}
    unit: dB
    input: true
    ref: odm-2019 (Г.11)
    basis: printed
    formula: 10 * lg(atan(road_length / 15 m)) - 10 * lg(atan(road_length / (2 * R))) - 10 * lg(7.5 m / R)
    implied_unit: dB
    warn:
      - when: not given(dL_distance) and R < 7.5 m
        ru: R = {R} меньше 7,5 м, на которых задан шум потока; формула продолжена за свои пределы.
        en: R = {R} is nearer than the 7.5 m at which the traffic's noise is stated; the formula is extrapolated.
      # It stands here since dL_green, being the same at every distance, is not worked for each point.
      - when: not given(dL_green) and green_width > R
        ru: Полоса шириной {green_width} не помещается на расстоянии {R}, но учтена целиком, как в примере ОДМ. Уровень здесь занижен.
        en: A belt {green_width} wide does not fit within {R}, yet it counts in full, as in the ODM's example. The level here is too low.

  screen_height:
    title: {ru: Высота экрана, en: Height of the screen}
    symbol: {ru: H_экр, en: H_screen}
    unit: m
    valid: screen_height >= 0

  screen_distance:
    title: {ru: Расстояние от оси ближайшей полосы до экрана, en: Distance from the nearest lane's axis to the screen}
    symbol: {ru: R_экр, en: R_screen}
    unit: m
    valid: screen_distance > 0

  sight_height:
    title: {ru: Высота прямого луча в месте экрана, en: Height of the line of sight at the screen}
    symbol: {ru: H_луч, en: H_sight}
    unit: m
    ref: odm-2019 (Г.18)
    basis: derived
    note: {ru: Прямая от источника до расчётной точки., en: The straight line from the source to the point.}
    formula: h_source + (h_point - h_source) * screen_distance / R

  path_a:
    title: {ru: Путь от источника до верха экрана, en: Path from the source to the top of the screen}
    symbol: a
    unit: m
    ref: practicum §3.2.4
    basis: printed
    formula: sqrt(screen_distance^2 + (screen_height - h_source)^2)

  path_b:
    title: {ru: Путь от верха экрана до точки, en: Path from the top of the screen to the point}
    symbol: b
    unit: m
    ref: practicum §3.2.4
    basis: printed
    formula: sqrt((R - screen_distance)^2 + (screen_height - h_point)^2)

  path_c:
    title: {ru: Прямой путь от источника до точки, en: Direct path from the source to the point}
    symbol: c
    unit: m
    ref: practicum §3.2.4
    basis: printed
    formula: sqrt(R^2 + (h_point - h_source)^2)

  delta:
    title: {ru: Разность путей звука, en: Path difference}
    symbol: δ
    unit: m
    ref: odm-2019 (Г.19)
    basis: corrected
    note:
      ru: Напечатано a + b + c; таблица Г.9 посчитана с минусом.
      en: It is printed as a + b + c; table Г.9 is worked with the minus.
    formula: path_a + path_b - path_c

  dL_screen:
    title: {ru: Снижение экраном, en: Reduction by the screen}
    symbol: {ru: ΔL_экр, en: ΔL_screen}
    unit: dB
    valid: dL_screen >= 0
    default: 0 dB
    given: [screen_height, screen_distance]
    ref: odm-2019 (Г.18)
    jump:
      - {at: screen_height == sight_height, up: 4.95 dB}
      - {at: R == screen_distance, up: any}
    cases:
      - when: screen_height > 0 and R > screen_distance and screen_height > sight_height
        basis: printed
        formula: 18.2 + 7.8 * lg(delta + 0.02)
        numeric: {delta: m}
        implied_unit: dB
      - otherwise: true
        basis: derived
        note:
          ru: Экран, который не закрывает источник от точки, шума не снижает.
          en: A screen that does not hide the source from the point gives nothing.
        formula: 0
    remark:
      when: not given(dL_screen) and given(screen_height) and screen_height > 0 and dL_screen == 0
      ru: На расстоянии {R} экран не закрывает источник от точки и не учтён.
      en: At {R} the screen does not hide the source from the point, and does not count.

  green_width:
    title: {ru: Ширина полосы зелёных насаждений, en: Width of the green belt}
    symbol: B
    unit: m
    valid: green_width >= 0

  green_loss:
    title: {ru: Затухание звука в насаждениях, en: Attenuation within the green belt}
    symbol: {ru: α_зел, en: α_green}
    unit: dB/m
    valid: green_loss >= 0
    default: 0.08 dB/m

  dL_green:
    title: {ru: Снижение зелёной полосой, en: Reduction by the green belt}
    symbol: {ru: ΔL_зел, en: ΔL_green}
    unit: dB
    valid: dL_green >= 0
    default: 0 dB
    given: [green_width, green_loss]
    ref: odm-2019 (Г.17)
    basis: printed
    formula: green_loss * green_width
    warn:
      - when: dL_green > 10 dB
        ru: Зелёной полосе приписано {dL_green}, а по практикуму даже специальные посадки дают не больше 8–10 дБА.
        en: The green belt is credited with {dL_green}, while the practicum allows even special plantings 8 to 10 dBA at most.
