# Damage from discharges. The figures come from tests/reference_money.py.
title: {ru: "Ветви: ущерб от сбросов", en: "Branches: damage from discharges"}
method: damage.water
date: 2016-07-01
inputs:
  beta: 2.6
  pollutants:
    - {substance: oil, C: 5 g/m^3, q: 30 m^3/h, hours: 8784 h}
    - {PDK: 0.4 g/m^3, mass: 2 t}
expect: {pollutants.damage: [283173 rub, 53729 rub]}

variants:
  - {date: 2010-07-01, expect: {pollutants.damage: [27406 rub, 5200.0 rub]}}
  - {inputs: {pollutants: [{substance: ammonium nitrogen, mass: 1 t}]}, expect: {pollutants.as_element: yes}}
  - {inputs: {pollutants: [{substance: oil, C: 5 g/m^3, q: 30 m^3/h, hours: 8785 h}]}, refused: hours}
