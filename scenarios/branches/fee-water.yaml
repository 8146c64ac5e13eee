# The fee for discharges under each edition. The figures come from tests/reference_money.py.
title: {ru: "Ветви: плата за сбросы", en: "Branches: the fee for discharges"}
method: fee.water
date: 2016-12-31
inputs:
  K_region: 2.2
  pollutants:
    - {substance: suspended matter, mass: 10 t, mass_norm: 4 t, mass_limit: 7 t}
    - {name: a rate that is given, rate: 100 rub/t, mass: 3 t}
expect: {pollutants.fee: [193763 rub, 42240 rub]}

variants:
  - {date: 2022-12-31, expect: {pollutants.fee: [440727 rub, 35700 rub]}}
  - inputs:
      dC_suspended: 0.75 g/m^3
      C_river: 9 g/m^3
      pollutants: [{substance: suspended matter, mass: 10 t}]
    expect: {fee: 52854 rub}
