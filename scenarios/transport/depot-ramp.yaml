# The truck of gomel-transport table 2, whose factors are expected below. The abstract's distances are lost; these are ours.
# By hand, CO in the transitional period: M1 = 29.88·0.8·6 + 53.37·(0.1 + 2·0.04) + 13.5·0.8 = 163.83 g,
# M2 = 53.37·(0.1 + 0.5·0.04) + 13.5·0.8 = 17.20 g, and G = (163.83·4 + 17.20·1)/3600 = 0.1868 g/s.
title: {ru: Стоянка грузовиков с пандусом, en: A truck park with a ramp}
method: transport.depot
date: 2016-07-01

inputs:
  fleet:
    - {name: trucks, vehicle: truck, payload: 6 t, engine: carburettor, count: 10, peak_out: 4, peak_in: 1}
  periods:
    - {name: warm, days: 150, T_air: 14 °C}
    - {name: transitional, days: 60, T_air: 1 °C}
    - {name: cold, days: 40, T_air: -7 °C}
  L1: 100 m
  L2: 100 m
  ramp_up: 40 m
  ramp_down: 40 m
  ramp_leaving: up
  control: yes

expect:
  periods.groups.emissions.CO.m_warm_up: [18 g/min, 29.88 g/min, 33.2 g/min]
  periods.groups.emissions.CO.m_run: [47.4 g/km, 53.37 g/km, 59.3 g/km]
  periods.groups.emissions.CH.m_warm_up: [2.6 g/min, 5.94 g/min, 6.6 g/min]
  periods.groups.emissions.CH.m_run: [8.7 g/km, 9.27 g/km, 10.3 g/km]
  periods.groups.emissions.SO2.m_warm_up: [0.028 g/min, 0.0324 g/min, 0.036 g/min]
  periods.groups.emissions.SO2.m_run: [0.18 g/km, 0.198 g/km, 0.22 g/km]
  periods.transitional.groups.trucks.emissions.CO.M1: 163.83 g
  periods.transitional.groups.trucks.emissions.CO.M2: 17.20 g
  pollutants.CO.by_period.transitional.G: 0.1868 g/s
