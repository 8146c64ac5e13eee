# What sets a road's sanitary gap. The figures come from tests/reference_road.py.
title: {ru: "Ветви: санитарный разрыв", en: "Branches: a road's sanitary gap"}
method: road.gap
date: 2026-07-01
inputs:
  traffic: [{vehicle: car, fuel: petrol, N_day: 1500}, {vehicle: truck, fuel: diesel, N_day: 500}]
  V_wind: 3 m/s
  wind_angle: 60 deg
  sun: weak
  speed: 90 km/h
want: [heavy_share]
expect: {gap: 228.93 m, governs: noise, warns(gap): no}

variants:
  - {inputs: {works_width: 900 m, speed: 60 km/h}, expect: {gap: 900.00 m, governs: works, warns(gap): yes}}
  - inputs: {territory: hotel, speed: 60 km/h, pollutants: [{name: NOx, PDK: 0.0008 mg/m^3}]}
    expect: {gap: 233.32 m, governs: air}
  # A share that is given may differ by 2 % from the traffic's 25 %.
  - {inputs: {heavy_share: 25.495 %}, expect: {warns(heavy_share): no}}
  - {inputs: {heavy_share: 25.525 %}, expect: {warns(heavy_share): yes}}
  # Concentrations are tabled from 10 to 250 m.
  - {inputs: {R: 10 m}, expect: {pollutants.CO.C: 0.034038 mg/m^3}}
  - {inputs: {R: 250 m}, expect: {pollutants.CO.C: 0.0015472 mg/m^3}}
  - {inputs: {R: 9.9 m}, want: [pollutants.C], refused: Table 1 gives}
  - {inputs: {R: 251 m}, want: [pollutants.C], refused: Table 1 gives}
