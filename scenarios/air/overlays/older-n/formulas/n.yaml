# An example overlay: the practicum's older formula for n, in place of (2.13)-(2.15).
method: air.stack
quantities:
  n:
    ref: practicum §1.2 (4)
    basis: printed
    numeric: {v: m/s}
    cases:
      - {when: v < 0.5,       formula: 3}
      - {when: 0.5 <= v <= 2, formula: 3 - sqrt((v - 0.3) * (4.36 - v))}
      - {when: v > 2,         formula: 1}
