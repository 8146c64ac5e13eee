# A climb whose factor an overlay supplies. The figures come from tests/reference_depot_early.py.
title: {ru: "Ветви: подъём по своей таблице", en: "Branches: a climb from an overlay's table"}
method: transport.depot_early
date: 2026-07-01
rules: overlays/climb
inputs:
  fleet: [{vehicle: car, engine: carburettor, count: 9}]
  periods: [{days: 100, T_air: 15 degC}]
  L1: 0.1 km
  L2: 0.2 km
  ramp_up: 0.3 km
want: [pollutants.CO.M_year]
expect: {pollutants.CO.M_year: 41.490 kg}

variants:
  - {inputs: {ramp_down: 0.4 km}, expect: {pollutants.CO.M_year: 44.802 kg}}
