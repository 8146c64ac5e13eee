# The fee for emissions under each edition. The figures come from tests/reference_money.py.
title: {ru: "Ветви: плата за выбросы", en: "Branches: the fee for emissions"}
method: fee.air
date: 2016-12-31
inputs:
  region: Central
  pollutants:
    - {substance: NO2, mass: 10 t, mass_norm: 4 t, mass_limit: 7 t}
    - {substance: SO2, mass: 5 t}
    - {name: a rate that is given, rate: 100 rub/t, mass: 3 t, mass_norm: 2 t}
expect:
  pollutants.fee: [23775 rub, 10324 rub, 13133 rub]
  fee_federal: 2361.6 rub
  fee_regional: 18893 rub
  fee_local: 25978 rub

variants:
  - {inputs: {federal_city: yes}, expect: {fee: 56679 rub, fee_regional: 53845 rub, fee_local: 0.0000 rub}}
  - date: 2019-12-31
    inputs: {protected_area: yes}
    expect: {pollutants.fee: [27138 rub, 11804 rub, 5616.0 rub]}
  - {date: 2022-12-31, expect: {pollutants.fee: [62600 rub, 27013 rub, 12138 rub]}}
  - {date: 2022-12-31, inputs: {category: 3}, expect: {pollutants.fee: [25436 rub, 6753.2 rub, 3213.0 rub]}}
  # No budget takes more than the whole fee.
  - {assume: {share_federal: 100 %, share_regional: 0 %}, expect: {fee: 47232 rub}}
  - {assume: {share_regional: 95 %}, expect: {fee: 47232 rub}}
  - {assume: {share_federal: 101 %}, refused: share_federal = 101}
  - {assume: {share_regional: 96 %}, refused: share_regional}
