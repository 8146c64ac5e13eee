# Exhaust beside a road. The figures come from tests/reference_road.py.
title: {ru: "Ветви: воздух у дороги", en: "Branches: air beside a road"}
method: road.air
date: 2026-07-01
inputs:
  traffic: [{vehicle: car, fuel: petrol, N_day: 10000}, {vehicle: truck, fuel: diesel, N_day: 2000}]
  V_wind: 3 m/s
  wind_angle: 60 deg
  sun: weak
  R: 30 m
want: [pollutants.C]
expect:
  pollutants.C: [0.071317 mg/m^3, 0.0090767 mg/m^3, 0.028959 mg/m^3, 6.0511e-4 mg/m^3, 0.0023470 mg/m^3]
  pollutants.gap: [10.000 m, 10.000 m, 21.719 m, 10.000 m, 10.000 m]
  remarks(gap_air): yes

variants:
  - inputs: {wind_angle: 360 deg}
    expect: {pollutants.CO.C_far: 0.016844 mg/m^3, pollutants.CO.C: 0.12352 mg/m^3}
  # Within 30° of the road's line the wind counts as at 30°.
  - {inputs: {wind_angle: 29.3 deg}, expect: {pollutants.CO.C: 0.12352 mg/m^3}}
  - {inputs: {wind_angle: 30.7 deg}, expect: {pollutants.CO.C: 0.12097 mg/m^3}}
  # The table runs from 10 to 250 m.
  - inputs:
      pollutants:
        - {name: CO, PDK: 0.2077 mg/m^3}
        - {name: VOC, PDK: 0.02 mg/m^3}
        - {name: PM, PDK: 0.001 mg/m^3}
        - {name: SO2, PDK: 0.005 mg/m^3}
    expect: {pollutants.CO.gap: 10.301 m, remarks(gap_air): no}
  - {inputs: {pollutants: [{name: NOx, PDK: 0.00402 mg/m^3}]}, expect: {gap: 245.14 m}}
  - {inputs: {pollutants: [{name: NOx, PDK: 0.00394 mg/m^3}]}, want: [gap], refused: table 1 ends}
  # Limits of the inputs.
  - inputs: {traffic: [{vehicle: car, fuel: petrol, N_day: 0}]}
    assume: {k_peak_hour: 1}
    expect: {pollutants.CO.C: 0.0000 mg/m^3}
  - {inputs: {wind_angle: 361 deg}, assume: {k_peak_hour: 1.01}, refused: [wind_angle, k_peak_hour]}
