# A hot-water boiler house that emits carbon monoxide: the practicum's worked example (§1.6).
title: {ru: "Водогрейная котельная, оксид углерода", en: "Hot-water boiler house, carbon monoxide"}
method: air.stack
date: 2016-07-01

inputs:
  A: 120
  M: 371.8 g/s          # the source also prints 347.8 g/s, but its results follow from this
  H: 40 m
  D: 2 m
  w0: 2.2 m/s
  T_gas: 190 °C
  T_air: 25 °C
  PDK: 3 mg/m^3

want: [Cm, Xm, Um, complies, PDV, H_min]

# The source takes π as 3.14, m as 1.25 and n as 1, hence the tolerances.
expect:
  Cm: 3.337 mg/m^3 ± 0.5 %
  Xm: 430 m
  Um: 1.985 m/s ± 0.001
  complies: no
  PDV: 335.14 g/s ± 0.5 %
  C_mouth: 48.486 g/m^3 ± 0.5 %
  # The source finds 130 m: it refines the cold formula's 111.9 m instead of starting again as for a hot release.
  H_min: 42.2 m
  H_iterated: 42.2 m ± 1 m
