# A depot whose factors come from the tables. The figures come from tests/reference_depot.py.
title: {ru: "Ветви: автопарк", en: "Branches: a depot"}
method: transport.depot
date: 2026-07-01
inputs:
  fleet:
    - &car {name: cars, vehicle: car, engine_volume: 1.6 l, engine: carburettor, count: 5}
    - &truck {name: trucks, vehicle: truck, payload: 4 t, engine: diesel, count: 3}
    - &bus {name: buses, vehicle: bus, length: 11 m, engine: diesel, count: 2, route_bus: yes}
  # Either side of −5 °C and of −10 °C.
  periods:
    - {name: warm, days: 100, T_air: 15 degC}
    - {name: November, days: 30, T_air: -4.9 degC}
    - {name: December, days: 31, T_air: -5.1 degC}
    - {name: January, days: 25, T_air: -9.8 degC}
    - {name: February, days: 28, T_air: -10.2 degC}
  L1: 0.1 km
  L2: 0.2 km
want: [pollutants.CO.M_year]
expect:
  pollutants.CO.by_group.M_year: [44.795 kg, 17.915 kg, 24.746 kg]
  warns(periods.groups.buses.t_warm): [no, no, no, no, yes]

variants:
  - inputs: {storage: heated_start, control: yes}
    expect: {pollutants.CO.by_group.M_year: [17.325 kg, 9.0255 kg, 13.081 kg]}
  - inputs: {storage: warm_garage, ramp_up: 0.05 km, ramp_down: 0.03 km}
    expect: {pollutants.CO.M_year: 26.478 kg}
  - inputs: {periods: [{days: 100, T_air: 15 degC, t_warm_up: 2 min}]}
    expect: {pollutants.CO.M_year: 12.311 kg}
  - inputs: {fleet: [{vehicle: bus, length: 11 m, engine: diesel, count: 2}]}
    expect: {pollutants.CO.M_year: 30.257 kg}
  # Which tables serve: by Euro class, for an Ikarus, and for gas with and without a row of its own.
  - inputs:
      control: yes
      fleet:
        - {<<: *truck, name: Euro 1, euro: 1}
        - {<<: *truck, name: under Euro 1, euro: 0.98}
        - {<<: *bus, name: Ikarus, origin: foreign, ikarus: yes, euro: 0.98}
        - {<<: *truck, name: gas truck, payload: 6 t, engine: gas}
        - {<<: *truck, name: gas van, payload: 1.5 t, engine: gas}
        - {<<: *car, name: gas car, engine: gas}
    expect:
      pollutants.CO.by_group.M_year: [4.9276 kg, 16.198 kg, 22.343 kg, 77.655 kg, 44.758 kg, 36.511 kg]
  - {inputs: {fleet: [{<<: *bus, ikarus: yes, euro: 1}]}, refused: ikarus}
  - inputs:
      fleet:
        - {<<: *car, name: a, euro: 1}
        - {<<: *car, name: b, euro: 0.98}
        - {<<: *bus, name: c, origin: foreign, euro: 1}
        - {<<: *bus, name: d, origin: foreign, euro: 0.98}
    expect: {warns(fleet.table_origin): [yes, no, no, no], remarks(fleet.table_origin): [no, no, no, yes]}
  # Converters, soot and lead.
  - inputs:
      fleet: [{<<: *car, catalyst: three_way}, {<<: *car, name: gas car, engine: gas, catalyst: two_way}]
    expect: {pollutants.CO.by_group.M_year: [27.529 kg, 27.529 kg]}
  - {inputs: {fleet: [*truck]}, expect: {pollutants.soot.M_year: 0.43221 kg}}
  - inputs: {petrol: AI-93, fleet: [{<<: *truck, payload: 1.5 t, engine: carburettor}]}
    expect: {pollutants.Pb.M_year: 0.064381 kg}
  - inputs: {petrol: A-76, fleet: [{<<: *truck, payload: 1.5 t, engine: carburettor}]}
    expect: {pollutants.Pb.M_year: 0.028667 kg}
  # Factors of a group's own.
  - inputs:
      fleet:
        - name: loaders
          vehicle: truck
          engine: diesel
          count: 3
          factors:
            - {pollutant: CO, warm_up_warm: 5 g/min, warm_up_cold: 9 g/min, warm_up_heated: 6 g/min,
               run_warm: 22 g/km, run_cold: 28 g/km, idle: 4 g/min}
    expect: {pollutants.CO.M_year: 53.551 kg, warns(fleet.factors.CO.k_run): no}
  # Limits of the inputs.
  - inputs: {fleet: [{<<: *car, engine_volume: 20 l}, {<<: *truck, payload: 500 t, euro: 7}]}
    expect: {warns(fleet.vehicle): [no, no]}
  - inputs: {fleet: [{<<: *car, engine_volume: 20.1 l}, {<<: *truck, payload: 501 t, euro: 7.1}]}
    refused: [engine_volume, payload, euro]
