method: damage.prevented
title: {ru: Предотвращённый ущерб и экономия на плате, en: Damage prevented and fee saved}
results: [prevented, fee_saved]

quantities:
  damage_before:
    title: {ru: Ущерб за год до мероприятия, en: The year's damage before the measure}
    symbol: Z1
    unit: rub
    valid: damage_before >= 0

  damage_after:
    title: {ru: Ущерб за год после мероприятия, en: The year's damage after the measure}
    symbol: Z2
    unit: rub
    valid: damage_after >= 0

  fee_before:
    title: {ru: Плата за год до мероприятия, en: The year's fee before the measure}
    symbol: {ru: П1, en: P1}
    unit: rub
    valid: fee_before >= 0

  fee_after:
    title: {ru: Плата за год после мероприятия, en: The year's fee after the measure}
    symbol: {ru: П2, en: P2}
    unit: rub
    valid: fee_after >= 0

  prevented:
    title: {ru: Предотвращённый ущерб за год, en: Damage prevented in a year}
    symbol: {ru: Z_пред, en: Z_prevented}
    unit: rub
    ref: itmo-2016 (4.1)
    basis: printed
    formula: damage_before - damage_after

  fee_saved:
    title: {ru: Экономия на плате за год, en: Fee saved in a year}
    symbol: {ru: ΔП, en: ΔP}
    unit: rub
    ref: itmo-2016 example 3
    basis: printed
    formula: fee_before - fee_after
