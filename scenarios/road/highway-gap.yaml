# ОДМ 218.2.100-2019, appendix Г, with its traffic entered once. The gaps are recomputed from its formulas.
title: {ru: "Автомагистраль: санитарный разрыв", en: "A highway: the sanitary gap"}
method: road.gap
inputs:
  traffic:
    - {vehicle: car, fuel: petrol, N_day: 7000}
    - {vehicle: truck, fuel: petrol, N_day: 5000}
    - {vehicle: truck, fuel: diesel, N_day: 3000}
    - {vehicle: bus, fuel: petrol, N_day: 1200}
    - {vehicle: bus, fuel: diesel, N_day: 800}
  V_wind: 4.7 m/s
  wind_angle: 60 deg
  sun: strong
  pollutants:
    - {name: CO, C_bg: 0.5 mg/m^3}
    - {name: VOC, C_bg: 0.2 mg/m^3}
    - {name: NOx, C_bg: 0.01 mg/m^3}
  speed: 90 km/h
  dL_speed: -3.5 dB
  slope: 2 %
  surface: asphalt
  median: 1 m
  green_width: 20 m
  screen_height: 2 m
  screen_distance: 3 m
  dL_reflection: 3 dB    # as the example has it; its text has −3 dB

expect:
  N_day: 17000
  heavy_share: 59 %
  gap_air: 31.5 m
  gap: 133.3 m ± 0.5 m
  governs: noise
