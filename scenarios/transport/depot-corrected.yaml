# Example 5 of itmo-2016, recomputed from its statement. The source has no busiest hour; this one is ours.
# By hand, CO leaving in the cold: a car 8.8·10 + 16.5·0.15 + 3.5 = 93.975 g, a bus 2.23·12 + 5.9·0.15 + 0.93 = 28.575 g,
# the trucks 2.4·12 + 2.8·0.15 + 0.8 = 30.02 g and 8.8·12 + 19.8·0.15 + 3.5 = 112.07 g.
# So G = (93.975·3 + 30.02·5 + 112.07·2 + 28.575·4)/3600 = 0.2140 g/s.
title: {ru: "Автопарк из примера 5, с исправлениями", en: "The depot of example 5, corrected"}
method: transport.depot
date: 2016-07-01

inputs:
  fleet:
    - {name: cars, vehicle: car, engine_volume: 2.5 l, engine: carburettor, count: 7, peak_out: 3}
    - {name: diesel trucks, vehicle: truck, payload: 1.5 t, engine: diesel, count: 11, peak_out: 5}
    - {name: petrol trucks, vehicle: truck, origin: foreign, payload: 1.5 t, engine: carburettor, count: 6, peak_out: 2}
    - {name: buses, vehicle: bus, origin: foreign, length: 11 m, engine: diesel, count: 8, peak_out: 4}
  periods:
    - {name: warm, days: 95, T_air: 15 °C}
    - {name: transitional, days: 72, T_air: 0 °C}
    - {name: cold, days: 93, T_air: -8 °C}
  L1: 0.15 km
  L2: 0.15 km
  release: 0.75
  petrol: A-92

expect:
  periods.cold.groups.emissions.CO.M1: [93.975 g, 30.02 g, 112.07 g, 28.575 g]
  pollutants.CO.M_year: 227.5 kg
  pollutants.CH.M_year: 32.08 kg
  pollutants.NOx.M_year: 26.79 kg
  pollutants.NO2.M_year: 21.44 kg
  pollutants.NO.M_year: 3.483 kg
  pollutants.SO2.M_year: 3.655 kg
  pollutants.soot.M_year: 1.294 kg
  pollutants.CO.G: 0.2140 g/s
