# No source works such a case. By hand: 219·(4 + 25·3 + 100·3) = 83001, and 3.3·20.5 = 67.65.
title: {ru: Плата котельной за выбросы в 2026 году, en: A boiler house's fee for emissions in 2026}
method: fee.air
date: 2026-12-31

inputs:
  pollutants:
    - {substance: NO2, mass: 10 t, mass_norm: 4 t, mass_limit: 7 t}
    - {substance: CO, mass: 20.5 t, mass_norm: 30 t}

expect:
  pollutants.fee: [83001.00 rub, 67.65 rub]
  fee: 83068.65 rub
  fee_federal: 4153.43 rub
