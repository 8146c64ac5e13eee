# Damage from emissions. The figures come from tests/reference_money.py.
title: {ru: "Ветви: ущерб от выбросов", en: "Branches: damage from emissions"}
method: damage.air
date: 2016-07-01
inputs:
  H: 50 m
  T_gas: 160 degC
  T_air: 10 degC
  south_of_45: yes
  land: [{type: industrial, area: 14 ha}, {type: orchard, area: 6 ha, irrigated: yes}]
  pollutants:
    - {substance: acetone, M: 2 g/s, hours: 8784 h, cleaning: 0 %}
    - {substance: soot, mass: 10 t, cleaning: 100 %}
    - {substance: soot, mass: 10 t, cleaning: 80 %}
    - {a: 5, alpha: 2, beta: 1.2, mass: 10 t, cleaning: 50 %}
expect: {sigma: 3.1000, pollutants.damage: [10794 rub, 12762 rub, 69623 rub, 92256 rub], zone_area: 2799.2 ha}

variants:
  - date: 2010-07-01
    inputs: {south_of_45: no}
    expect: {pollutants.damage: [417.84 rub, 1235.0 rub, 6737.7 rub, 8928.0 rub]}
  - inputs:
      pollutants:
        - {settling_speed: 0.5 cm/s, substance: soot, mass: 1 t}
        - {settling_speed: 5 cm/s, substance: soot, mass: 1 t}
        - {settling_speed: 30 cm/s, substance: soot, mass: 1 t}
        - {size: 0.05 um, substance: soot, mass: 1 t}
        - {size: 10 um, substance: soot, mass: 1 t}
        - {size: 200 um, substance: soot, mass: 1 t}
    expect: {pollutants.settling: [slow, medium, fast, slow, medium, fast]}
  # Cleaning does not make a gas settle, which is worth a warning below 90 %.
  - inputs:
      pollutants: [{substance: CO, mass: 1 t, cleaning: 88 %}, {substance: CO, mass: 1 t, cleaning: 92 %}]
    expect: {warns(pollutants.settling): [yes, no]}
  # Other sources. The land's 20 ha should be within 2 % of the zone.
  - {inputs: {source: high_fugitive}, expect: {zone_area: 314.16 ha}}
  - {inputs: {source: low_fugitive}, expect: {zone_area: 314.16 ha}}
  - {inputs: {source: low_fugitive, perimeter: 800 m, source_area: 4 ha}, expect: {zone_area: 398.16 ha}}
  - {inputs: {source: highway, length: 980.9 m}, expect: {zone_area: 19.618 ha, warns(sigma): no}}
  - {inputs: {source: highway, length: 979.9 m}, expect: {warns(sigma): yes}}
  # Shares total 100 % within 0.05 %, and agree with the areas within 2 %.
  - inputs: {land: [{type: industrial, share: 100 %}, {type: orchard, share: 0.049 %}]}
    expect: {share_total: 100.05 %, sigma: 4.0002}
  - {inputs: {land: [{type: industrial, share: 100 %}, {type: orchard, share: 0.051 %}]}, refused: land.share}
  - inputs:
      land: [{type: industrial, area: 1 ha, share: 50.99 %}, {type: orchard, area: 1 ha, share: 51.05 %}]
    expect: {warns(land.share): [no, yes]}
  # Limits of the inputs.
  - {inputs: {T_air: 60 degC}, expect: {zone_area: 1693.3 ha}}
  - {inputs: {T_gas: -273 degC, T_air: -70 degC}, expect: {sigma: 3.1000}}
  - {inputs: {T_gas: -274 degC, T_air: -71 degC}, refused: [T_gas, T_air]}
  - inputs:
      T_air: 61 degC
      land: [{type: industrial, share: 101 %}]
      pollutants: [{substance: soot, M: 1 g/s, hours: 8785 h, cleaning: 101 %}]
    refused: [T_air, share, hours, cleaning]
