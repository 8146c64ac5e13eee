# No source works such an example. By hand: (0.12 + 0.04)/0.2 = 0.8 and 0.3/0.5 = 0.6, against the group's 1.6.
title: {ru: Суммация диоксидов азота и серы, en: Nitrogen and sulphur dioxides as a summation group}
method: air.exposure
date: 2024-07-01

inputs:
  pollutants:
    - {name: NO2, C: 0.12 mg/m^3, C_bg: 0.04 mg/m^3}
    - {name: SO2, C: 0.3 mg/m^3}

expect:
  pollutants.q: [0.800, 0.600]
  q_sum: 1.400
  q_limit: 1.600
  complies: yes
