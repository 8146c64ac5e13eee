# A car park with factors of its own. The figures come from tests/reference_depot.py.
title: {ru: "Ветви: стоянка", en: "Branches: parking"}
method: transport.parking
date: 2026-07-01
inputs:
  fleet:
    - name: vans
      count: 10
      peak_out: 4
      factors:
        - &CO {pollutant: CO, warm_up_warm: 5 g/min, warm_up_cold: 9 g/min, warm_up_heated: 6 g/min,
               run_warm: 22 g/km, run_cold: 28 g/km, idle: 4 g/min, k_up: 2, k_down: 0.5}
        - {<<: *CO, pollutant: NOx}
    - {name: cars, count: 3, factors: [*CO]}
  periods:
    - {name: warm, days: 150, T_air: 15 degC, t_warm_up: 3 min}
    - {name: transitional, days: 116, T_air: 0 degC, t_warm_up: 4 min}
    - {name: cold, days: 100, T_air: -12 degC, t_warm_up: 10 min}
  L1: 0.1 km
  L2: 0.2 km
want: [pollutants.CO.M_year]
expect:
  days_total: 366.00
  pollutants.CO.M_year: 268.36 kg
  pollutants.CO.G: 0.10756 g/s
  pollutants.CO.by_group.M_year: [206.43 kg, 61.930 kg]
  pollutants.NO2.M_year: 169.27 kg

variants:
  - {inputs: {storage: heated_start}, expect: {pollutants.CO.M_year: 213.08 kg}}
  # Ramps. The peak tells the way out from the way back.
  - inputs: {ramp_up: 0.3 km, ramp_down: 0.4 km}
    expect: {pollutants.CO.M_year: 456.05 kg, pollutants.CO.G: 0.13244 g/s}
  - inputs: {ramp_up: 0.3 km, ramp_down: 0.4 km, ramp_leaving: up}
    expect: {pollutants.CO.M_year: 362.20 kg, pollutants.CO.G: 0.12622 g/s}
  - inputs: {ramp_up: 0.3 km, ramp_down: 0.4 km, ramp_leaving: down}
    expect: {pollutants.CO.M_year: 362.20 kg, pollutants.CO.G: 0.11378 g/s}
  # A run over 5 km is likely to be metres typed as kilometres.
  - {inputs: {L1: 4.9 km, L2: 4.9 km}, expect: {warns(L1): no, warns(L2): no}}
  - {inputs: {L1: 5.1 km, L2: 5.1 km}, expect: {warns(L1): yes, warns(L2): yes}}
  # Limits of the inputs.
  - inputs:
      ramp_up: 5 km
      ramp_down: 5 km
      release: 1
      fleet: [{count: 1, factors: [{<<: *CO, k_control: 1}]}]
      periods: [{days: 366, T_air: -70 degC, t_warm_up: 20 min}, {days: 0, T_air: 60 degC, t_warm_up: 3 min}]
    assume: {k_transitional_season: 1}
    expect: {pollutants.CO.M_year: 328.08 kg}
  - inputs:
      ramp_up: 5.1 km
      ramp_down: 5.1 km
      release: 1.01
      fleet: [{count: 1, factors: [{<<: *CO, k_control: 1.01}]}]
      periods: [{days: 367, T_air: 61 degC}]
    assume: {k_transitional_season: 1.01}
    refused: [ramp_up, ramp_down, release, k_control, days, T_air, k_transitional_season]
  - {inputs: {periods: [{days: 100, T_air: -71 degC}]}, refused: T_air}
  - inputs:
      periods: [{days: 200, T_air: 9 degC, t_warm_up: 3 min}, {days: 167, T_air: 9 degC, t_warm_up: 3 min}]
    refused: periods.days
