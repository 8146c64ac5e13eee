# 10 000 t go 120 km, by road in 500 loaded trips and as many empty ones, or by rail with shunting at the works.
# The source prints no factors, so these are illustrative. By hand, in kg:
#   road  CO 5.1·120·1000/1000 + 5.1·2·500·1.2/1000 = 618.12    NOx 3.5·120·1000/1000 + 3.5·2·500·1.2/1000 = 424.2
#   rail  CO 0.05·10·120·1.1 + 0.5·2·50 = 116                   NOx 0.2·10·120·1.1 + 1.5·2·50 = 414
title: {ru: Один груз автомобилями и по железной дороге, en: One cargo by road and by rail}

calculations:
  road:
    method: transport.haul
    title: {ru: Автомобилями, en: By road}
    inputs:
      on_road:
        - {pollutant: CO, g: 5.1 g/km, distance: 120 km, count: 1000}
        - {pollutant: NOx, g: 3.5 g/km, distance: 120 km, count: 1000}
      on_site:
        - {pollutant: CO, g: 5.1 g/km, distance: 2 km, count: 500, k_mode: 1.2}
        - {pollutant: NOx, g: 3.5 g/km, distance: 2 km, count: 500, k_mode: 1.2}
  rail:
    method: transport.haul
    title: {ru: По железной дороге, en: By rail}
    inputs:
      freight:
        - {pollutant: CO, m: 0.05 g/(t*km), cargo: 10000 t, distance: 120 km, k_speed: 1.1}
        - {pollutant: NOx, m: 0.2 g/(t*km), cargo: 10000 t, distance: 120 km, k_speed: 1.1}
      shunting:
        - {pollutant: CO, g: 0.5 kg/h, hours_per_day: 2 h, days: 50, count: 1}
        - {pollutant: NOx, g: 1.5 kg/h, hours_per_day: 2 h, days: 50, count: 1}

expect:
  road.pollutants.CO.M_year: 618.12 kg
  road.pollutants.NOx.M_year: 424.20 kg
  road.M_year: 1042.32 kg
  rail.pollutants.CO.M_year: 116.00 kg
  rail.pollutants.NOx.M_year: 414.00 kg
  rail.M_year: 530.00 kg
