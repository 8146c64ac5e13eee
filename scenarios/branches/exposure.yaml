# Summation of effects. The figures come from tests/branches/reckon_air.py.
title: {ru: "Ветви: суммация", en: "Branches: summation"}
method: air.exposure
date: 2026-07-01
inputs:
  pollutants: [{name: CO, C: 2 mg/m^3, C95: 7 mg/m^3}]
expect: {q_sum: 0.40000, q_limit: 1.0000, pollutants.excess: 1.4000, remarks(q_limit): no}

variants:
  - inputs: {pollutants: [{name: CO, C: 2 mg/m^3}, {name: SO2, C: 0.1 mg/m^3}]}
    expect: {remarks(q_limit): yes}
  # Within its group's limit, each substance must still keep its own.
  - inputs: {pollutants: [{name: NO2, C: 0.196 mg/m^3}, {name: SO2, C: 0.1 mg/m^3}]}
    expect: {complies: yes}
  - {inputs: {pollutants: [{name: NO2, C: 0.204 mg/m^3}, {name: SO2, C: 0.1 mg/m^3}]}, expect: {complies: no}}
