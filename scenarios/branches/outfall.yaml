# Dilution in a river, and what it allows. The figures come from tests/reference_outfall.py.
title: {ru: "Ветви: выпуск в реку", en: "Branches: an outfall"}
method: water.outfall
date: 2016-07-01
inputs:
  Q: 3 m^3/s
  q: 0.05 m^3/s
  v_river: 0.7 m/s
  depth: 1.2 m
  l_fairway: 400 m
  l_straight: 358 m
  outlet: bank
  use: fishery_1
  T_river: 25 degC
  T_waste: 20 degC
  O_river: 9 g/m^3
  hours: 8784 h
  pollutants:
    - {name: oil, C_river: 0.01 g/m^3, C_waste: 5 g/m^3}
    - {name: ammonium nitrogen, C_river: 0.5 g/m^3, C_waste: 0.2 g/m^3}
    - {name: suspended matter, kind: suspended, C_river: 9 g/m^3, C_waste: 100 g/m^3}
want: [n]
expect:
  n: 23.189
  pollutants.C_allowed: [0.93756 g/m^3, 0.39000 g/m^3, 14.797 g/m^3]
  pollutants.treatment: [81.249 %, 0.0000 %, 85.203 %]
  pollutants.NDS: [168.76 g/h, 70.200 g/h, 2663.5 g/h]
  T_allowed: 94.567 degC
  T_complies: yes

variants:
  # The bed, the ice and the outlet.
  - {inputs: {channel: lowland}, expect: {D: 0.0061151 m^2/s}}
  - {inputs: {n_bed: 0.04, width: 5 m, outlet: midstream}, expect: {D: 0.010114 m^2/s, n: 58.504}}
  - inputs: {n_bed: 0.04, n_ice: 0.02, T_river: 4 degC}
    expect: {D: 0.0078241 m^2/s, T_allowed: 146.66 degC}
  # A jet needs more than 2 m/s: here 1.96 and 2.04. It needs four times the river's speed: 3.93 and 4.07.
  - {inputs: {d0: 0.1802 m, v_river: 0.3 m/s}, expect: {n_initial: 1.0000}}
  - {inputs: {d0: 0.1767 m, v_river: 0.3 m/s}, expect: {n_initial: 3.4813}}
  - {inputs: {d0: 0.1522 m}, expect: {n_initial: 1.0000}}
  - {inputs: {d0: 0.1495 m}, expect: {n_initial: 2.8760}}
  # A jet that is free, and one that the depth stifles.
  - inputs: {d0: 0.1 m, depth: 8 m}
    expect:
      n_initial: 8.2173
      n: 49.897
      l_initial: 10.992 m
      pollutants.C_peak: [1.4422 g/m^3, 1.0829 g/m^3, 46.902 g/m^3]
  - {inputs: {d0: 0.1 m, depth: 0.05 m}, expect: {n_initial: 1.0000}}
  - inputs: {n_initial: 1.02, diffuser: yes}
    expect: {n: 1.0200, pollutants.C_peak: [11.454 g/m^3, 0.48103 g/m^3, 229.48 g/m^3]}
  - {inputs: {n_initial: 1}, expect: {n: 23.189}}
  - {inputs: {n_initial: 1}, want: [pollutants.C_peak], refused: C_peak}
  # Oxygen demand, and a limit for the basin.
  - inputs: {v_river: 0.02 m/s, pollutants: [{name: BOD, kind: bod, C_river: 2 g/m^3, PDK: 3 g/m^3}]}
    expect: {pollutants.C_decay: 6.0588 g/m^3, pollutants.C_oxygen: -4.4689 g/m^3,
             pollutants.C_allowed: 3.0000 g/m^3}
  - inputs: {pollutants: [{name: suspended matter, C_river: 1 g/m^3, NDV: 3 t, mass_others: 1 t}]}
    expect: {pollutants.NDS_basin: 159.38 g/h, pollutants.listed_as_suspended: yes}
  - inputs: {pollutants: [{name: ammonium nitrogen, C_river: 0.1 g/m^3}]}
    expect: {pollutants.as_element: yes}
  # The range of the method: 500 m, and q/Q from 0.0025 to 0.1.
  - inputs: {l_fairway: 490 m, Q: 19.6 m^3/s}
    expect: {l_control_limit: 500.00 m, warns(l_fairway): no, warns(n_main): no}
  - {inputs: {l_fairway: 510 m, Q: 20.4 m^3/s}, expect: {warns(l_fairway): yes, warns(n_main): yes}}
  - {inputs: {Q: 0.51 m^3/s}, expect: {warns(n_main): no}}
  - {inputs: {Q: 0.49 m^3/s}, expect: {warns(n_main): yes}}
  # A cold river with no ice, and a limit above boiling.
  - {inputs: {fish: salmon, T_river: 7.8 degC}, expect: {warns(T_max): yes}}
  - {inputs: {fish: salmon, T_river: 8.2 degC}, expect: {warns(T_max): no}}
  - inputs: {use: drinking, diffuser: yes, n_initial: 24}
    expect: {T_allowed: 97.000 degC, remarks(T_allowed): no}
  - inputs: {use: drinking, diffuser: yes, n_initial: 26}
    expect: {T_allowed: 103.00 degC, remarks(T_allowed): yes}
  # Limits of the inputs.
  - {inputs: {n_bed: 0.99, n_ice: 0.99, T_river: -2 degC, T_waste: -2 degC}, expect: {n: 61.000}}
  - {inputs: {T_river: 100 degC, T_waste: 200 degC}, expect: {n: 23.189}}
  - inputs: {n_initial: 0.99, T_river: -2.05 degC, T_waste: -2.05 degC}
    refused: [n_initial, T_river, T_waste]
  - inputs: {n_bed: 1, n_ice: 1, T_river: 101 degC, T_waste: 201 degC, hours: 8785 h}
    refused: [n_bed, n_ice, T_river, T_waste, hours]
