# The example overlay. The figures come from tests/reference_stack.py and the practicum's formula for n.
title: {ru: "Ветви: прежняя формула для n", en: "Branches: the older formula for n"}
method: air.stack
date: 2016-07-01
rules: ../air/overlays/older-n
inputs: {A: 240, M: 12 g/s, H: 35 m, D: 1.4 m, w0: 7 m/s, dT: 40 K}
want: [n]
expect: {n: 1.1470}

variants:
  - {inputs: {dT: 0 K}, expect: {n: 3.0000}}
  - {inputs: {dT: 100 K}, expect: {n: 1.0000}}
