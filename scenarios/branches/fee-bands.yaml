# The bands of a fee, with the rate given. The figures come from tests/reference_money.py.
title: {ru: "Ветви: плата по заданной ставке", en: "Branches: a fee at a given rate"}
method: fee.bands
date: 2016-12-31
inputs:
  K_region: 1.5
  pollutants: [{rate: 100 rub/t, mass: 3 t}]
expect: {fee: 28800 rub}

variants:
  - {date: 2022-12-31, expect: {fee: 35700 rub}}
