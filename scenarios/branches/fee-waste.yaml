# The fee for waste under each edition. The figures come from tests/reference_money.py.
title: {ru: "Ветви: плата за отходы", en: "Branches: the fee for waste"}
method: fee.waste
date: 2016-12-31
inputs:
  region: Central
  wastes:
    - {hazard_class: 3, mass: 12 t, mass_limit: 10 t, origin: treated class 2}
    - {hazard_class: 4, mass: 12 t, mass_limit: 10 t, own_site: yes, K_treated: 1}
    - {hazard_class: 4, mass: 12 t, mass_limit: 10 t, no_impact: yes}
expect: {wastes.fee: [27059 rub, 13227 rub, 0.0000 rub]}

variants:
  - {inputs: {protected_area: yes}, expect: {fee: 80572 rub}}
  - {date: 2019-12-31, expect: {fee: 27460 rub}}
  - {date: 2022-12-31, expect: {fee: 105309 rub}}
  # A discount is no surcharge.
  - inputs: {wastes: [{hazard_class: 4, mass: 1 t, mass_limit: 1 t}]}
    assume: {k_own_site: 1}
    expect: {fee: 1017.4 rub}
  - inputs: {wastes: [{hazard_class: 4, mass: 1 t, mass_limit: 1 t, K_treated: 1.01}]}
    assume: {k_own_site: 1.01}
    refused: [K_treated, k_own_site]
