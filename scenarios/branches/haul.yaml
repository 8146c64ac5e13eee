# Haulage with every multiplier left at its default. The figures come from tests/reference_haul.py.
title: {ru: "Ветви: перевозки", en: "Branches: haulage"}
method: transport.haul
date: 2026-07-01
inputs:
  shunting: [{pollutant: NOx, g: 0.002 kg/h, hours_per_day: 24 h, days: 366, count: 2}]
  freight: [{pollutant: NOx, m: 0.3 g/(t*km), cargo: 900 t, distance: 120 km}]
  on_site: [{pollutant: NOx, g: 9 g/km, distance: 1.5 km, count: 2000}]
  on_road: [{pollutant: NOx, g: 7 g/km, distance: 120 km, count: 45}]
expect: {M_year: 132.34 kg}

variants:
  - inputs: {shunting: [{pollutant: NOx, g: 1 kg/h, hours_per_day: 24.1 h, days: 367, count: 2}]}
    refused: [hours_per_day, days]
