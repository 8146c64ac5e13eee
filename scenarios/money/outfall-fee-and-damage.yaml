# Ulyanov and Sergienko (2016), example 4: an outfall's permissible discharges, its fee and its damage.
title: {ru: "Выпуск в Кубань: НДС, плата и ущерб", en: "An outfall on the Kuban: permissible discharge, fee and damage"}
date: 2016-07-01

calculations:
  outfall:
    method: water.outfall
    inputs:
      Q: 3 m^3/s
      q: 30 m^3/h
      v_river: 0.7 m/s
      depth: 1.2 m
      l_fairway: 500 m
      l_straight: 358 m
      outlet: bank
      use: recreation
      pollutants:
        - {name: solids, kind: suspended, C_waste: 1250 g/m^3, C_river: 9 g/m^3}
        - {name: styrene, C_waste: 130 g/m^3, C_river: 0.07 g/m^3, PDK: 0.1 g/m^3}
    want: [n, pollutants.C_allowed, pollutants.NDS]

  damage:
    method: damage.water
    inputs:
      basin: Кубань, Краснодарский край
      pollutants:
        - {substance: suspended matter, C: {from: outfall.pollutants.solids.C_waste}, q: {from: outfall.q}, hours: 5000 h}
        - {substance: styrene, C: {from: outfall.pollutants.styrene.C_waste}, q: {from: outfall.q}, hours: 5000 h}

  fee_as_printed:
    title: {ru: с напечатанными 195 т взвеси, en: with the 195 t of suspended matter that it prints}
    method: fee.water
    inputs:
      basin: Кубань, Краснодарский край
      pollutants:
        - {substance: suspended matter, mass: 195 t, mass_norm: 39.9 t, mass_limit: 195 t}
        - {substance: styrene, mass: 19.5 t, mass_norm: 1.56 t, mass_limit: 19.5 t}
    want: [fee]

  fee:
    title: {ru: "с найденными 187,5 т", en: with the 187.5 t that it finds}
    method: fee.water
    inputs: &fee
      basin: Кубань, Краснодарский край
      pollutants:
        - substance: suspended matter
          mass: {from: damage.pollutants.0.mass}
          mass_limit: {from: damage.pollutants.0.mass}
          NDS: {from: outfall.pollutants.solids.NDS}
          hours: 5000 h
        - substance: styrene
          mass: {from: damage.pollutants.1.mass}
          mass_limit: {from: damage.pollutants.1.mass}
          NDS: {from: outfall.pollutants.styrene.NDS}
          hours: 5000 h

  fee_with_factor:
    title: {ru: с множителем для взвешенных веществ, en: with the factor for suspended matter}
    method: fee.water
    inputs:
      <<: *fee
      dC_suspended: {from: outfall.dC_suspended}
      C_river: {from: outfall.pollutants.solids.C_river}
    want: [fee]

expect:
  outfall.pollutants.NDS: [7980 ± 5 g/h, 312 ± 2 g/h]
  damage.pollutants.mass: [187.5 t, 19.5 t]
  damage.damage: 2760327 rub
  fee_as_printed.fee: 3096798 ± 1 rub
  # By hand, from the source's own masses.
  fee.fee: 3.02e6 rub
  fee_with_factor.fee: 1.58e6 rub
