# The example of practicum §2.3 with its slips put right: the GAZ-53 is in the class of 3 to 6 t, control reduces the
# forklift's idling, idling is the same in the transitional period, and lead has its warm-up then and 0.17 g/l throughout.
# Its assumptions stay: no warm-up in the warm period and no idling on return. The figures are calculated separately.
title: {ru: "Автопарк по ранней методике, с исправлениями", en: "A depot by the earlier method, corrected"}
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
    - {name: GAZ-52, vehicle: truck, payload: 2.5 t, engine: carburettor, count: 1, warm_up_time: 2 min}
    - {name: GAZ-53, vehicle: truck, payload: 3.5 t, engine: carburettor, count: 1, warm_up_time: 2 min}
    - name: forklift
      vehicle: truck
      payload: 3 t
      engine: diesel
      count: 1
      warm_up_time: 3 min
      L1: 20 km
      L2: 0 km
      t_idle: 30 min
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

# The other pollutants need factors that cannot be read.
want: [pollutants.CO.M_year, pollutants.CO.G, pollutants.Pb.M_year, pollutants.Pb.G]

expect:
  pollutants.CO.M_year: 153.80 kg    # printed as 133
  pollutants.CO.G: 0.10056 g/s
  pollutants.Pb.M_year: 0.04882 kg    # printed as 0.0397
  pollutants.Pb.G: 2.830e-5 g/s
