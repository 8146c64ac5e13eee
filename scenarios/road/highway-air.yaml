# ОДМ 218.2.100-2019, appendix Г.1.
title: {ru: "Автомагистраль: разрыв по качеству воздуха", en: "A highway: the gap for air quality"}
method: road.air
inputs:
  traffic:
    - {vehicle: car, fuel: petrol, N_day: 7000}
    - {vehicle: truck, fuel: petrol, N_day: 5000}
    - {vehicle: truck, fuel: diesel, N_day: 3000}
    - {vehicle: bus, fuel: petrol, N_day: 1200}
    - {vehicle: bus, fuel: diesel, N_day: 800}
  V_wind: 4.7 m/s
  wind_angle: 60 deg
  sun: strong
  pollutants:
    - {name: CO, C_bg: 0.5 mg/m^3}
    - {name: VOC, C_bg: 0.2 mg/m^3}
    - {name: NOx, C_bg: 0.01 mg/m^3}
  points: [{R: 10 m}, {R: 20 m}, {R: 40 m}, {R: 100 m}]

# The source takes 2.78 for 1/0.36, which adds 0.08 %, and cuts its concentrations short.
expect:
  pollutants.CO.q: 5.434122 ± 0.1 %
  pollutants.VOC.q: 0.665956 ± 0.1 %
  pollutants.NOx.q: 0.788919 ± 0.1 %
  pollutants.PM.q: 0.010902 ± 0.1 %
  pollutants.SO2.q: 0.051096 ± 0.1 %
  points.pollutants.CO.C: [1.0326 ± 0.1 %, 0.7663 ± 0.1 %, 0.6775 ± 0.1 %, 0.5819 ± 0.1 %]
  points.pollutants.NOx.C: [0.0873 ± 0.0001, 0.0486 ± 0.0001, 0.0357 ± 0.0001, 0.0218 ± 0.0001]
  gap: 31.5 m    # recomputed; the source reads 45 m off a graph
