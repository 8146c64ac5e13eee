# The cleaning, height and distance that a stack needs. The figures come from tests/reference_stack.py.
title: {ru: "Ветви: очистка, высота и расстояния", en: "Branches: cleaning, height and distances"}
method: air.stack
date: 2016-07-01
inputs: {A: 240, M: 12 g/s, H: 35 m, D: 1.4 m, w0: 7 m/s, dT: 100 K, PDK: 0.05 mg/m^3}
want: [PDV]
expect: {cleaning_needed: 77.650 %, C_mouth: 0.24890 g/m^3, H_turning: 2.6192 m, H_iterated: 86.016 m,
         X_safe: 2404.0 m, X_influence: 14563 m}

variants:
  # A source that complies as it is.
  - {inputs: {M: 0.01 g/s}, expect: {cleaning_needed: 0.0000 %, X_safe: 0.0000 m, X_influence: 4304.0 m}}
  - {inputs: {state: dust, M: 60 g/s}, expect: {cleaning_required: 97.765 %}}
  # No stack is lower than 2 m, be it cold, warm or hot.
  - {inputs: {M: 0.0001 g/s, dT: 0 K}, expect: {H_min: 2.0000 m, H_iterated: 2.0000 m}}
  - {inputs: {M: 0.0001 g/s}, expect: {H_iterated: 2.0000 m}}
  - {inputs: {M: 0.0001 g/s, D: 0.1 m, w0: 1 m/s, dT: 400 K}, expect: {H_iterated: 2.0000 m}}
  # The search for a height ends at 1000 m.
  - {inputs: {M: 2208 g/s, w0: 0 m/s}, expect: {H_min: 979.96 m}}
  - {inputs: {M: 2424 g/s, w0: 0 m/s}, want: [H_min], refused: H_min}
  # The approximations stop within 1 m. In each pair a step is just under that, then just over.
  - {inputs: {M: 19.1 g/s, PDK: 0.5 mg/m^3}, expect: {H_iterated: 28.925 m}}
  - {inputs: {M: 18.5 g/s, PDK: 0.5 mg/m^3}, expect: {H_iterated: 28.263 m}}
  - {inputs: {M: 7.3 g/s, PDK: 0.5 mg/m^3, D: 0.5 m, w0: 20 m/s, dT: 0 K}, expect: {H_iterated: 32.162 m}}
  - {inputs: {M: 8.1 g/s, PDK: 0.5 mg/m^3, D: 0.5 m, w0: 20 m/s, dT: 0 K}, expect: {H_iterated: 32.856 m}}
  # They may end within 1 m of the exact height.
  - inputs: {M: 162 g/s, PDK: 0.5 mg/m^3, D: 0.5 m, w0: 20 m/s, dT: 0 K}
    expect: {H_min: 119.24 m, H_iterated: 120.20 m, warns(H_iterated): no}
  - inputs: {M: 175 g/s, PDK: 0.5 mg/m^3, D: 0.5 m, w0: 20 m/s, dT: 0 K}
    expect: {H_min: 123.25 m, H_iterated: 124.26 m, warns(H_iterated): yes}
  # The farthest reach is in the lightest wind, then in a stronger one, then in none.
  - {inputs: {dT: 80 K, M: 25 g/s}, expect: {X_safe_any_wind: 4494.2 m}}
  - {inputs: {dT: 0 K, w0: 1 m/s, M: 12 g/s}, expect: {u_max: 6.0000 m/s, X_safe_any_wind: 2455.4 m}}
  - {inputs: {M: 0.01 g/s, u_max: 0.5 m/s}, expect: {X_safe_any_wind: 0.0000 m}}
  - {inputs: {u_max: 0.49 m/s}, refused: u_max}
  # The method holds to 100 km.
  - {inputs: {M: 2093 g/s}, expect: {X_safe: 97987 m, warns(X_safe): no}}
  - {inputs: {M: 2182 g/s}, expect: {X_safe: 101979 m, warns(X_safe): yes}}
  - {inputs: {M: 1986 g/s}, expect: {X_safe_any_wind: 98004 m, warns(X_safe_any_wind): no}}
  - {inputs: {M: 2071 g/s}, expect: {X_safe_any_wind: 102002 m, warns(X_safe_any_wind): yes}}
  - {inputs: {M: 104.7 g/s}, expect: {X_influence: 98032 m, warns(X_influence): no}}
  - {inputs: {M: 109.1 g/s}, expect: {X_influence: 101979 m, warns(X_influence): yes}}
  # The searches themselves end at 100 000 km, far outside the method.
  - {inputs: {PDK: 2.74e-7 mg/m^3}, expect: {X_safe: 9.8161e7 m, X_safe_in_wind: 9.8161e7 m}}
  - {inputs: {PDK: 2.64e-7 mg/m^3}, want: [X_safe, X_safe_in_wind], refused: [X_safe, X_safe_in_wind]}
  - {inputs: {PDK: 5.48e-6 mg/m^3}, expect: {X_influence: 9.8161e7 m}}
  - {inputs: {PDK: 5.28e-6 mg/m^3}, want: [X_influence], refused: X_faint}
  # The wind rose, whose shares should total 100 % within 2 %.
  - inputs: {wind_rose: [{name: N, P: 70 %}, {name: S, P: 28.05 %}]}
    expect:
      wind_rose.L: [3365.6 m, 1348.7 m]
      wind_rose.L_zone: [3365.6 m, 2404.0 m]
      wind_rose.side: [S, N]
      warns(P0): no
  - inputs: {wind_rose: [{name: N, P: 70 %}, {name: S, P: 27.95 %}]}
    expect: {P_total: 97.950 %, warns(P0): yes}
  - inputs: {L0: 200 m, enterprise_class: 3, wind_rose: [{name: E, P: 100 %}, {name: W, P: 0 %}]}
    expect: {wind_rose.L_zone: [400.00 m, 300.00 m]}
  - {inputs: {wind_rose: [{name: E, P: 101 %}]}, refused: P}
