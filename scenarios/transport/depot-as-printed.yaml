# Example 5 of itmo-2016 with its three slips put in, so that its own figures come out.
# depot-corrected.yaml follows the example's statement instead.
title: {ru: "Автопарк из примера 5, как напечатано", en: "The depot of example 5, as printed"}
method: transport.depot
date: 2016-07-01

inputs:
  fleet:
    # The statement has cars of 1.8 to 3.5 l.
    - {name: cars, vehicle: car, engine_volume: 1.5 l, engine: carburettor, count: 7}
    - {name: diesel trucks, vehicle: truck, payload: 1.5 t, engine: diesel, count: 11}
    # Table 5.9 has 0.66.
    - {name: petrol trucks, vehicle: truck, origin: foreign, payload: 1.5 t, engine: carburettor, count: 6,
       factors: [{pollutant: CH, warm_up_cold: 0.68 g/min}]}
    - {name: buses, vehicle: bus, origin: foreign, length: 11 m, engine: diesel, count: 8}
  # These warm-up times are those of cars.
  periods:
    - {name: warm, days: 95, T_air: 15 °C, t_warm_up: 3 min}
    - {name: transitional, days: 72, T_air: 0 °C, t_warm_up: 4 min}
    - {name: cold, days: 93, T_air: -8 °C, t_warm_up: 10 min}
  L1: 0.15 km
  L2: 0.15 km
  release: 0.75
  petrol: A-92

expect:
  periods.cold.groups.cars.emissions.CO.M: 32.98 kg
  periods.cold.groups.petrol trucks.emissions.CH.M: 3.503 kg
  periods.warm.groups.buses.emissions.NOx.M: 2.48 kg
  pollutants.CO.by_period.M: [28.45 kg ± 0.02 kg, 36.63 kg ± 0.02 kg, 109.99 kg ± 0.02 kg]
  pollutants.CO.M_year: 175.1 kg
  pollutants.CH.M_year: 25.83 kg
  pollutants.NOx.M_year: 22.19 kg
  pollutants.NO2.M_year: 17.75 kg
  pollutants.NO.M_year: 2.88 kg
