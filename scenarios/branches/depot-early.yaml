# A depot by the practicum's method. The figures come from tests/reference_depot_early.py.
title: {ru: "Ветви: автопарк по ранней методике", en: "Branches: a depot by the earlier method"}
method: transport.depot_early
date: 2026-07-01
inputs:
  fleet: [&bus {name: buses, vehicle: bus, length: 9 m, engine: carburettor, count: 4}]
  # Either side of −5 °C, and just short of −15 °C.
  periods:
    - {name: warm, days: 100, T_air: 15 degC}
    - {name: November, days: 30, T_air: -4.9 degC}
    - {name: December, days: 31, T_air: -5.1 degC}
    - {name: January, days: 25, T_air: -14.8 degC}
  L1: 0.1 km
  L2: 0.2 km
want: [pollutants.CO.M_year]
expect: {pollutants.CO.M_year: 251.54 kg, pollutants.CO.G: 0.67706 g/s}

variants:
  # Warm-up.
  - {inputs: {storage: heated_start}, expect: {pollutants.CO.M_year: 119.48 kg}}
  - {inputs: {storage: warm_garage}, expect: {pollutants.CO.M_year: 44.246 kg}}
  - inputs: {fleet: [{<<: *bus, route_bus: yes}]}
    expect: {pollutants.CO.M_year: 176.07 kg, warns(periods.groups.t_listed): [no, no, yes, yes]}
  - {inputs: {periods: [{days: 100, T_air: -15.2 degC}]}, refused: table 4}
  # Fuels.
  - inputs: {fleet: [{<<: *bus, engine: gas}]}
    expect: {pollutants.CO.M_year: 128.28 kg, pollutants.CH.M_year: 27.721 kg,
             pollutants.NOx.M_year: 2.0826 kg}
  - inputs: {fleet: [{<<: *bus, factors: [{pollutant: CO, idle: 18 g/min}]}]}
    expect: {warns(fleet.factors.CO.k_gas): no}
  - {inputs: {petrol: AI-93, control: daily}, expect: {pollutants.Pb.M_year: 0.12970 kg}}
  - {inputs: {petrol: A-76}, expect: {pollutants.Pb.M_year: 0.072720 kg}}
  - {expect: {pollutants.Pb.M_year: 0.0000 kg}}
  - inputs: {fleet: [{vehicle: truck, payload: 2.5 t, engine: diesel, count: 1}]}
    expect: {pollutants.soot.M_year: 0.10391 kg}
  # Ramps, by a car's own factors and by multipliers. The peak tells the way out from the way back.
  - inputs:
      ramp_up: 0.3 km
      ramp_down: 0.4 km
      storage: heated_start
      fleet: [{vehicle: car, engine: carburettor, count: 9, factors: [{pollutant: CO, run_up: 25 g/km}]}]
    expect: {pollutants.CO.M_year: 114.49 kg, pollutants.CO.G: 0.11762 g/s}
  - inputs:
      ramp_up: 0.3 km
      ramp_down: 0.4 km
      ramp_leaving: up
      fleet: [{<<: *bus, factors: [{pollutant: CO, k_up: 2, k_down: 0.5}]}]
    expect: {pollutants.CO.M_year: 282.46 kg, pollutants.CO.G: 0.70341 g/s}
  - inputs:
      ramp_up: 0.3 km
      ramp_down: 0.4 km
      ramp_leaving: down
      fleet: [{<<: *bus, factors: [{pollutant: CO, k_up: 2, k_down: 0.5}]}]
    expect: {pollutants.CO.M_year: 282.46 kg, pollutants.CO.G: 0.68584 g/s}
  - inputs: {ramp_up: 0.3 km, fleet: [{<<: *bus, factors: [{pollutant: CO, k_up: 2, k_down: 0.5}]}]}
    expect: {pollutants.CO.M_year: 297.92 kg}
  - inputs: {ramp_down: 0.4 km, fleet: [{<<: *bus, factors: [{pollutant: CO, k_up: 2, k_down: 0.5}]}]}
    expect: {pollutants.CO.M_year: 267.00 kg}
  # The classes, with each size at its limit.
  - inputs:
      storage: warm_garage
      t_departure: 1440 min
      fleet:
        - {vehicle: car, engine_volume: 20 l, engine: carburettor, count: 1, d_lead: 2 g/l}
        - {vehicle: truck, payload: 1 t, engine: carburettor, count: 1}
        - {vehicle: truck, payload: 3 t, engine: carburettor, count: 1}
        - {vehicle: truck, payload: 6 t, engine: carburettor, count: 1}
        - {vehicle: truck, payload: 100 t, engine: diesel, count: 1}
        - {vehicle: road_train, engine: diesel, count: 1}
        - {vehicle: bus, length: 5.5 m, engine: carburettor, count: 1}
        - {vehicle: bus, length: 7.5 m, engine: carburettor, count: 1}
        - {vehicle: bus, length: 12 m, engine: diesel, count: 1}
        - {vehicle: bus, length: 24 m, engine: diesel, count: 1}
    assume: {k_lead_emitted: 1}
    expect:
      fleet.category: [car_indoors, truck_1, truck_3, truck_6, truck_heavy, road_train, bus_extra_small,
                       bus_small, bus_large, bus_extra_large]
  - inputs:
      t_departure: 1441 min
      fleet: [{<<: *bus, length: 24.1 m, payload: 101 t, engine_volume: 20.1 l, d_lead: 2.01 g/l}]
    assume: {k_lead_emitted: 1.01}
    refused: [t_departure, length, payload, engine_volume, d_lead, k_lead_emitted]
