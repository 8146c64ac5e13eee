# The example of practicum §2.3 with its own choices, and those of its figures that recompute. It has no warm-up in
# the warm period and no idling on return. Only CO and lead are wanted: the other factors under control are unreadable.
title: {ru: "Автопарк по ранней методике, как в примере", en: "A depot by the earlier method, as printed"}
method: transport.depot_early

inputs:
  fleet:
    - name: KamAZ
      vehicle: truck
      payload: 8 t
      engine: diesel
      count: 1
      warm_up_time: 3 min
      factors: [{pollutant: CO, warm_up_cold: 4.37 g/min}]    # table 2.4 breaks off at 6 t
    - {name: ZIL, vehicle: truck, payload: 5 t, engine: carburettor, count: 2, warm_up_time: 2 min}
    # The GAZ-53 carries 3.5 t, but the example classes it with the GAZ-52.
    - {name: GAZ, vehicle: truck, payload: 2.5 t, engine: carburettor, count: 2, warm_up_time: 2 min}
    - name: forklift
      vehicle: truck
      payload: 3 t
      engine: diesel
      count: 1
      warm_up_time: 3 min
      L1: 20 km
      L2: 0 km
      t_idle: 30 min
      # The example applies 0.83 to its warm-up alone: 2.36 · 0.83.
      factors: [{pollutant: CO, k_control: 1, warm_up_cold: 1.9588 g/min}]
  periods:
    - {name: warm, days: 79, T_air: 15 degC, t_warm_up: 0 min}
    - {name: transitional, days: 102, T_air: 0 degC}
    - {name: cold, days: 130, T_air: -10 degC}
  L1: 0.2 km
  L2: 0.2 km
  t_idle: 2 min
  t_idle_return: 0 min
  control: service
  petrol: A-76

want: [pollutants.CO.by_period.cold.M, pollutants.CO.G, pollutants.Pb.by_period.cold.M]

expect:
  periods.cold.groups.KamAZ.emissions.CO.M1: 16.9 g
  periods.cold.groups.ZIL.emissions.CO.M1: 115.8 g
  periods.cold.groups.GAZ.emissions.CO.M1: 56.5 g
  periods.cold.groups.forklift.emissions.CO.M1: 130.08 g
  periods.cold.groups.ZIL.emissions.CO.M: 33.19 kg
  periods.warm.groups.ZIL.emissions.Pb.M1: 0.020 g
  periods.cold.groups.ZIL.emissions.Pb.M1: 0.041 g
  pollutants.CO.by_period.cold.M: 68.94 kg ± 0.01 kg
  pollutants.Pb.by_period.cold.M: 0.0222 kg ± 0.0001 kg
  pollutants.CO.G: 0.091 g/s    # printed as 0.059, a slip in the arithmetic
