# A stack's source and its maximum in each regime. The figures come from tests/reference_stack.py.
title: {ru: "Ветви: источник и максимум", en: "Branches: the source and its maximum"}
method: air.stack
date: 2016-07-01
inputs: {A: 240, M: 12 g/s, H: 35 m, D: 1.4 m, w0: 7 m/s, dT: 100 K, PDK: 0.05 mg/m^3}
want: [Cm]
expect: {Cm: 0.22371 mg/m^3, Xm: 430.40 m, Um: 2.2202 m/s, PDV: 2.6821 g/s, complies: no,
         height_class: medium}

variants:
  # Hot, with v in the middle and then low; cold, with v low, in the middle and high.
  - {inputs: {dT: 40 K}, expect: {Cm: 0.30132 mg/m^3, Xm: 341.51 m, Um: 1.5010 m/s}}
  - inputs: {D: 0.2 m, w0: 2 m/s, dT: 2 K}
    expect: {Cm: 2.8470 mg/m^3, Xm: 90.152 m, Um: 0.50000 m/s, PDV: 0.21075 g/s, n: 0.43794}
  - {inputs: {dT: 0 K}, expect: {Cm: 0.64686 mg/m^3, Xm: 199.50 m, Um: 0.50000 m/s, PDV: 0.92756 g/s}}
  - inputs: {dT: 0 K, w0: 20 m/s}
    expect: {Cm: 0.21308 mg/m^3, Xm: 414.96 m, Um: 1.0400 m/s, PDV: 2.8158 g/s}
  - {inputs: {dT: 0 K, w0: 45 m/s, H: 20 m}, expect: {Cm: 0.13402 mg/m^3, Xm: 647.56 m, Um: 9.0090 m/s}}
  # f is 97, then 103.
  - {inputs: {H: 10 m, D: 1 m, w0: 10 m/s, dT: 10.3 K}, expect: {Cm: 2.6001 mg/m^3, m: 0.31075}}
  - {inputs: {H: 10 m, D: 1 m, w0: 10 m/s, dT: 9.7 K}, expect: {Cm: 2.6809 mg/m^3, m: 0.31350}}
  # From 2018 a source is cold below 0.5 K.
  - {date: 2026-07-01, inputs: {w0: 2 m/s, dT: 0.49 K}, expect: {Cm: 0.64686 mg/m^3}}
  - {date: 2026-07-01, inputs: {w0: 2 m/s, dT: 0.51 K}, expect: {Cm: 1.8805 mg/m^3}}
  # Heights.
  - {inputs: {H: 1 m}, expect: {Cm: 18.562 mg/m^3, height_class: ground}}
  - {inputs: {H: 5 m}, expect: {height_class: low}}
  - {inputs: {H: 60 m}, expect: {height_class: high}}
  # Other ways to give the source.
  - {inputs: {w0: 0 m/s}, expect: {Cm: 0.64686 mg/m^3, V1: 0.0000 m^3/s}}
  - {inputs: {w0: null, V1: 0 m^3/s}, expect: {Cm: 0.64686 mg/m^3, w0: 0.0000 m/s}}
  - {inputs: {D: null, mouth_length: 2 m, mouth_width: 1 m}, expect: {Cm: 0.23218 mg/m^3, V1: 14.000 m^3/s}}
  - inputs: {D: null, w0: null, mouth_length: 2 m, mouth_width: 1 m, V1: 10 m^3/s}
    expect: {Cm: 0.28918 mg/m^3}
  - inputs: {A: null, region: Moscow, dT: null, T_gas: 125 degC, T_air: 22 degC}
    expect: {Cm: 0.12970 mg/m^3}
  - date: 2026-07-01
    inputs: {PDK: null, substance: soot, state: dust}
    expect: {PDV: 2.6821 g/s, particulate: yes}
  - date: 2026-07-01
    inputs: {PDK: null, substance: benzo(a)pyrene}
    expect: {PDV: 5.3641e-4 g/s, warns(PDK_daily): yes}
  # Two ways may differ by 2 %: this mouth has D = 1.3333 m, and this flow has w0 = 7.0158 m/s.
  - {inputs: {D: 1.3593 m, mouth_length: 2 m, mouth_width: 1 m}, expect: {warns(D): no}}
  - {inputs: {D: 1.3607 m, mouth_length: 2 m, mouth_width: 1 m}, expect: {warns(D): yes}}
  - {inputs: {w0: 7.153 m/s, V1: 10.8 m^3/s}, expect: {warns(w0): no}}
  - {inputs: {w0: 7.160 m/s, V1: 10.8 m^3/s}, expect: {warns(w0): yes}}
  # The plume is bent down below twice the dangerous wind, here 0.5 m/s.
  - {inputs: {dT: 0 K, w0: 0.98 m/s}, expect: {warns(Cm): yes}}
  - {inputs: {dT: 0 K, w0: 1.02 m/s}, expect: {warns(Cm): no}}
  # A source is minor by Cm·Xm/PDK, 117 and 123 m; then by Cm/PDK, 0.195 and 0.205.
  - {inputs: {PDK: 0.82 mg/m^3}, expect: {minor: yes}}
  - {inputs: {PDK: 0.78 mg/m^3}, expect: {minor: no}}
  - {inputs: {H: 80 m, PDK: 0.2887 mg/m^3}, expect: {minor: yes}}
  - {inputs: {H: 80 m, PDK: 0.2746 mg/m^3}, expect: {minor: no}}
  # Limits of the inputs.
  - {inputs: {F: 1}, expect: {Xm: 430.40 m}}
  - {inputs: {F: 3}, expect: {Xm: 215.20 m}}
  - {inputs: {state: dust, cleaning: 100 %}, expect: {Xm: 322.80 m}}
  - {inputs: {F: 0.99}, refused: F}
  - {inputs: {F: 3.01, cleaning: 101 %}, refused: [F, cleaning]}
  - {inputs: {T_gas: -274 degC, T_air: -274 degC}, refused: [T_gas, T_air]}
  - {inputs: {T_gas: -273 degC, T_air: -273 degC}, expect: {warns(T_gas): yes, warns(T_air): yes}}
  - {inputs: {T_gas: -51 degC, T_air: -71 degC}, expect: {warns(T_gas): yes, warns(T_air): yes}}
  - {inputs: {T_gas: -49 degC, T_air: -69 degC}, expect: {warns(T_gas): no, warns(T_air): no}}
  - {inputs: {T_air: 59 degC}, expect: {warns(T_air): no}}
  - {inputs: {T_air: 61 degC}, expect: {warns(T_air): yes}}
